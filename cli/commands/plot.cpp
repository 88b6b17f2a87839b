#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "cli/results.hpp"
#include "experiments/harness/results/redrawing.hpp"
#include "experiments/harness/results/report.hpp"
#include "lib/support/error.hpp"

namespace retic::cli {
namespace {

using namespace harness;

class Plot final : public Operation {
public:
    void declare(Options& options) override {
        options.add("dir", folder_, "A result folder; or a folder of them, which gets a front page")
            .argument()
            .required();
        options.add("config", config_, "Draw the plots and summary of this file, or of a shipped config")
            .shown_as("FILE");
        options.add("set", overrides_, "Override a value, as in figure.width=89mm; may be repeated")
            .of_type(Type::repeated)
            .shown_as("KEY=VALUE");
        options.add("out", out_, "Write there, and leave DIR untouched").shown_as("DIR2");
    }

    void run(Inputs& /*inputs*/, Outlet& outlet) override {
        if (out_.empty()) out_ = folder_;
        std::error_code ignored;
        if (is_result_folder(out_) && !std::filesystem::equivalent(out_, folder_, ignored))
            throw Error(fmt::format(
                "{} holds other results, whose report would be lost; choose another --out", out_));
        const bool is_changed = config_ || !overrides_.empty();
        if (holds_result_folders()) {
            if (is_changed)
                throw UsageError("--config and --set are for one result folder, and not for a front page");
            make_folders(out_);
            return present_report(draw_front_page(folder_, out_), out_, outlet);
        }
        Results results = read_results(folder_);
        if (is_changed) change_presentation(results, folder_, config_, overrides_);
        make_folders(out_);
        present_results(results, folder_, out_, true, outlet);
    }

private:
    [[nodiscard]] bool holds_result_folders() const {
        if (!is_folder(folder_) || is_result_folder(folder_)) return false;
        return std::ranges::any_of(list_folder(folder_), [&](const std::string& name) {
            return is_result_folder(folder_ + '/' + name);
        });
    }

    std::string folder_;
    std::optional<std::string> config_;
    std::vector<std::string> overrides_;
    std::string out_;
};

const Register<Plot> plot(
    {72,
     "plot",
     "Draw the summary, figures, tables and report of stored results",
     "retic plot out/rf-timing --set figure.width=89mm --set figure.formats=svg --out paper",
     Gives::folder,
     {}});

}  // namespace
}  // namespace retic::cli
