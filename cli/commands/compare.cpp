#include <fmt/format.h>

#include <algorithm>

#include "cli/results.hpp"
#include "experiments/harness/results/comparison.hpp"
#include "experiments/harness/results/remarks.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic::cli {
namespace {

using namespace harness;

class Compare final : public Operation {
public:
    void declare(Options& options) override {
        options.add("dir", folder_, "A result folder, whose variants are ranked").argument().required();
        options.add("new", later_, "A later folder, whose changes from the first are listed instead")
            .argument();
        options.add("quantity", quantity_, "What to compare")
            .one_of({"cpu_seconds", "wall_seconds", "prepare_seconds", "compare_seconds", "peak_bytes"});
        options.add("threshold", threshold_, "The least change that counts, as a share");
        options.add("fail-on-regression", fails_, "Exit with status 1 if anything got worse");
    }

    void run(Inputs& /*inputs*/, Outlet& outlet) override {
        if (threshold_ < 0) throw UsageError("--threshold must be 0 or more");
        if (fails_ && !later_)
            throw UsageError("--fail-on-regression needs two folders, the old and the new");
        const Results first = read(folder_, outlet);
        if (!later_)
            return outlet.table(ranking_columns(),
                                [&](Rows& rows) { rank_variants(first, quantity_, rows); });

        const Results second = read(*later_, outlet);
        check_comparable(first.manifest, second.manifest, outlet);
        Changes changes;
        outlet.table(change_columns(), [&](Rows& rows) {
            changes = compare_results(first, second, quantity_, threshold_, rows);
        });
        for (const std::string& text : changes.notes) outlet.note(text);
        if (changes.regressions == 0) return;
        const std::string message =
            fmt::format("{} in {}", counted(changes.regressions, "regression"), *later_);
        if (fails_) throw Error(message);
        outlet.note(message);
    }

private:
    [[nodiscard]] Results read(const std::string& folder, Outlet& outlet) const {
        Results results = read_results(folder);
        if (std::ranges::count(results.manifest.at("quantities").texts(), quantity_) == 0) {
            throw Error(fmt::format("{} holds no {}; it has {}", folder, quantity_,
                                    to_json(results.manifest.at("quantities"))));
        }
        require_agreement(results.records, folder);
        for (const std::string& caution : cautions_on(results))
            outlet.note(fmt::format("{}: {}", folder, caution));
        return results;
    }

    static void check_comparable(const Data& first, const Data& second, Outlet& outlet) {
        for (const char* key : {"scope", "includes_preparation"}) {
            if (first.at(key) == second.at(key)) continue;
            throw Error(
                fmt::format("the two folders time different things: '{}' is {} in one and {} in the other",
                            key, first.at(key).spelled(), second.at(key).spelled()));
        }
        if (const auto difference = machine_difference(first, second)) outlet.note(*difference);
    }

    std::string folder_;
    std::optional<std::string> later_;
    std::string quantity_ = "cpu_seconds";
    double threshold_ = 0.05;
    bool fails_ = false;
};

const Register<Compare> compare({74, "compare",
                                 "Rank an experiment's variants, or find changes between two runs",
                                 "retic compare before after --fail-on-regression"});

}  // namespace
}  // namespace retic::cli
