#include <fmt/format.h>

#include <algorithm>

#include "cli/results.hpp"
#include "experiments/harness/results/comparison.hpp"
#include "experiments/harness/results/remarks.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"
#include "lib/support/numbers.hpp"

namespace retic::cli {
namespace {

using namespace harness;

class Compare final : public Operation {
public:
    void declare(Options& options) override {
        options.add("dir", folder_, "A result folder, whose variants are ranked").argument().required();
        options.add("later", later_, "A later folder, whose changes from the first are listed instead")
            .argument()
            .shown_as("LATER");
        options.add("old", old_variant_, "The variant of DIR that changes are measured from")
            .shown_as("VARIANT");
        options
            .add("new", new_variant_,
                 "The variant of DIR whose changes are listed, with a verdict on the whole")
            .shown_as("VARIANT");
        options.add("quantity", quantity_, "What to compare")
            .one_of({"cpu_seconds", "wall_seconds", "prepare_seconds", "compare_seconds", "reported_seconds",
                     "instructions", "peak_bytes"});
        options
            .add("threshold", threshold_,
                 "The least change that counts: 2% or 0.02 (default 5%, or 0.5% of instructions)")
            .of_type(Type::amount)
            .shown_as("SHARE");
        options.add("fail-on-regression", fails_,
                    "Exit with status 1 if anything got worse, or could not be tested");
    }

    void run(Inputs& /*inputs*/, Outlet& outlet) override {
        check_usage();
        const double least = threshold(outlet);
        const Results first = read(folder_, outlet);
        if (!later_ && !new_variant_)
            return outlet.table(ranking_columns(),
                                [&](Rows& rows) { rank_variants(first, quantity_, rows); });
        Results second;
        if (later_) check_comparable(first.manifest, (second = read(*later_, outlet)).manifest, outlet);
        Changes changes;
        outlet.table(change_columns(), [&](Rows& rows) {
            changes = later_ ? compare_results(first, second, quantity_, least, rows)
                             : compare_variants(first, old_variant_.value(), new_variant_.value(), quantity_,
                                                least, rows);
        });
        conclude(changes, later_.value_or(new_variant_.value_or("")), outlet);
    }

private:
    void check_usage() const {
        if (old_variant_.has_value() != new_variant_.has_value())
            throw UsageError("--old and --new go together");
        if (new_variant_ && later_)
            throw UsageError("--old and --new name two variants of one folder; give only that");
        if (new_variant_ && old_variant_ == new_variant_)
            throw UsageError("--old and --new name the same variant");
        if (fails_ && !later_ && !new_variant_)
            throw UsageError("--fail-on-regression needs two folders, or two variants by --old and --new");
    }

    [[nodiscard]] double threshold(Outlet& outlet) const {
        if (!threshold_) return quantity_ == "instructions" ? 0.005 : 0.05;
        const double share = parse_share(*threshold_).value_or(-1);
        if (share < 0)
            throw UsageError(
                fmt::format("--threshold must be 0 or more, as in 5% or 0.05, not '{}'", *threshold_));
        if (share >= 1 && !threshold_->ends_with('%')) {
            outlet.note(
                fmt::format("--threshold {0} means {1:g}%, so even a ratio of {2:g} counts as the same; for "
                            "{0} percent, write {0}%",
                            *threshold_, 100 * share, 1 + share));
        }
        return share;
    }

    void conclude(const Changes& changes, const std::string& subject, Outlet& outlet) const {
        for (const std::string& text : changes.notes) outlet.note(text);
        std::string message;
        if (changes.regressions > 0)
            message = fmt::format("{} in {}", counted(changes.regressions, "regression"), subject);
        if (!changes.gaps.empty()) {
            message +=
                fmt::format("{}not all of {} could be tested:", message.empty() ? "" : ", and ", subject);
            for (const std::string& gap : changes.gaps) message += "\n  " + gap;
        }
        if (message.empty()) return;
        if (fails_) throw Error(message);
        outlet.note(message);
    }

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

    void check_comparable(const Data& first, const Data& second, Outlet& outlet) const {
        for (const char* key : {"scope", "includes_preparation"}) {
            if (first.at(key) == second.at(key)) continue;
            throw Error(
                fmt::format("the two folders time different things: '{}' is {} in one and {} in the other",
                            key, first.at(key).spelled(), second.at(key).spelled()));
        }
        if (quantity_ == "instructions" &&
            first.at("instruction_counter") != second.at("instruction_counter"))
            throw Error(
                "the processor's counters and Valgrind count differently, and the two folders have one each");
        if (const auto difference = machine_difference(first, second)) outlet.note(*difference);
    }

    std::string folder_;
    std::optional<std::string> later_;
    std::optional<std::string> old_variant_;
    std::optional<std::string> new_variant_;
    std::string quantity_ = "cpu_seconds";
    std::optional<std::string> threshold_;
    bool fails_ = false;
};

const Register<Compare> compare(
    {74, "compare", "Rank an experiment's variants, or find changes between two of them or two folders",
     "retic compare out/mine --old main --new branch --threshold 2% --fail-on-regression"});

}  // namespace
}  // namespace retic::cli
