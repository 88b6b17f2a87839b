#include <fmt/format.h>

#include <algorithm>

#include "cli/results.hpp"
#include "experiments/harness/config/document.hpp"
#include "experiments/harness/config/doubts.hpp"
#include "experiments/harness/results/remarks.hpp"
#include "experiments/harness/run/growth.hpp"
#include "experiments/harness/run/runner.hpp"
#include "experiments/harness/system/machine.hpp"
#include "experiments/harness/system/resources.hpp"
#include "experiments/harness/worker/job.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic::cli {
namespace {

using namespace harness;

class Run final : public Operation {
public:
    void declare(Options& options) override {
        options.add("config", config_, "A config file, or the name of a shipped one").argument();
        options.add("out", out_, "The result folder (default out/NAME, or out/NAME-PROFILE)").shown_as("DIR");
        options.add("profile", profile_, "quick, full, or another that the config has").shown_as("NAME");
        options.add("set", overrides_, "Override a value, as in input.n=[10,20]; may be repeated")
            .of_type(Type::repeated)
            .shown_as("KEY=VALUE");
        options.add("data", data_, "The folder that input files are in (default the config's)")
            .shown_as("DIR");
        options.add("shard", shard_, "Run the Ith of N parts, for 'retic merge'").shown_as("I/N");
        options.add("dry-run", dry_run_, "Check the config, print the plan, and run nothing");
        options.add("manifest", manifest_, "Print the manifest that the run would store, and run nothing");
        options.add("replace", replace_, "Discard the results in the folder, instead of resuming them");
        options.add("extend", extend_,
                    "Keep the stored runs that a changed config still plans, and do the rest");
        options.add("retry", retry_, "Extend, and do the stored runs with these statuses again")
            .shown_as("STATUS,...");
        options.add("rerun", rerun_, "Extend, and do all stored runs of these variants again")
            .shown_as("VARIANT,...");
        options.add("no-plot", no_plot_, "Draw no figures and no report");
        options.add("list", list_, "Print the names of the shipped configs");
    }

    void run(Inputs& /*inputs*/, Outlet& outlet) override {
        if (config_ == worker_word) return serve_job();
        if (!outlet.format().empty() && !dry_run_) throw UsageError("--format is for the plan of --dry-run");
        if (list_) return list(outlet);
        if (config_.empty())
            throw UsageError("CONFIG is required; 'retic run --list' names the shipped ones");
        const std::vector<Status> retry = statuses_to_retry();
        const bool extends = extend_ || !retry.empty() || !rerun_.empty();
        if (extends && replace_)
            throw UsageError("--replace discards the runs that --extend, --retry and --rerun keep");
        const std::optional<Shard> shard = shard_ ? std::optional(parse_shard(*shard_)) : std::nullopt;
        const Config config = read_config(load_document(config_, profile_, overrides_, data_));
        const std::vector<Step> plan = make_plan(config, shard.value_or(Shard{}));
        check_variants_to_rerun(config);
        warn_of_threads(config, outlet);
        for (const std::string& doubt : doubts_about(config)) outlet.note(doubt);
        check_files(config, outlet);
        const Data manifest = make_manifest(config, profile_, shard, plan);
        if (manifest_) return outlet.text(to_json(manifest, true) + '\n');
        if (dry_run_) return show(config, plan, manifest, outlet);

        std::vector<std::string> left;
        const auto select = [&](const Results& stored) {
            Carried carried = carry_over(stored, config, plan, manifest, {retry, rerun_});
            left = std::move(carried.left);
            return std::move(carried.runs);
        };
        ResultFolder folder(out_.empty() ? default_folder(config, shard) : out_, manifest,
                            replace_  ? Opening::replace
                            : extends ? Opening::extend
                                      : Opening::resume,
                            select);
        for (const std::string& text : left)
            outlet.note(fmt::format("set aside in {}: {}", folder.earlier().value(), text));
        if (const std::size_t done = folder.results().records.size()) {
            outlet.note(fmt::format("{} of {} are already in {}", done,
                                    counted(std::max(done, count_runs(plan)), "run"), folder.path()));
        }
        run_plan(config, plan, folder, std::ranges::count(retry, Status::skipped) == 0);
        present_results(folder.results(), folder.path(), folder.path(), !no_plot_ && !shard, outlet);
    }

private:
    static void list(Outlet& outlet) {
        std::string text;
        for (const std::string& name : shipped_config_names()) text += name + '\n';
        outlet.text(text);
    }

    [[nodiscard]] std::vector<Status> statuses_to_retry() const {
        const Names choices(status_names().begin() + 1, status_names().end());  // all but ok
        std::vector<Status> statuses;
        for (const std::string& name : retry_) {
            const auto found = std::ranges::find(choices, name);
            if (found == choices.end()) throw UsageError(unknown_name("status to retry", name, choices));
            statuses.push_back(static_cast<Status>(found - choices.begin() + 1));
        }
        return statuses;
    }

    void check_variants_to_rerun(const Config& config) const {
        const Names variants = running_variants(config);
        for (const std::string& name : rerun_) {
            if (std::ranges::count(variants, name) == 0)
                throw UsageError(unknown_name("variant", name, variants));
        }
    }

    static void warn_of_threads(const Config& config, Outlet& outlet) {
        const unsigned most = std::ranges::max(config.arms, {}, &Arm::threads).threads;
        if (most > usable_cores()) {
            outlet.note(fmt::format("the config asks for {} threads, but only {} can run at once here", most,
                                    usable_cores()));
        }
    }

    /// Bad files are refused before a folder is made, and their notes are printed once.
    static void check_files(const Config& config, Outlet& outlet) {
        for (std::size_t point = 0; point < config.points.size(); ++point) {
            if (config.inputs[config.points[point].input].files.empty()) continue;
            const std::string notes =
                run_job(config, {.action = Job::Action::inspect, .point = point}).message;
            if (!notes.empty()) outlet.note(notes);
        }
    }

    static void show(const Config& config, const std::vector<Step>& plan, const Data& manifest,
                     Outlet& outlet) {
        outlet.note(fmt::format("{} on {}", counted(count_runs(plan), "run"),
                                counted(std::ranges::count(plan, false, &Step::is_optional), "instance")));
        if (config.most_repeats > 0)
            outlet.note(fmt::format("'precision' may add repeats, up to {} in all", config.most_repeats));
        for (const Data& program : manifest.at("programs").members()) {
            if (const Data* why = program.find("absent")) {
                outlet.note(fmt::format("{} is absent: {}", program.key(), why->text()));
            }
        }
        std::vector<Record> first_runs;
        for (const Step& step : plan) {
            if (step.repeat > 0) break;
            for (const std::size_t arm : step.arms) first_runs.push_back(planned_record(config, step, arm));
        }
        for (const std::string& text : idle_settings(manifest, first_runs)) outlet.note(text);
        outlet.table(plan_columns(), [&](Rows& rows) { describe_plan(config, plan, rows); });
    }

    [[nodiscard]] std::string default_folder(const Config& config, std::optional<Shard> shard) const {
        std::string folder = "out/" + config.name;
        if (profile_ != full_profile) folder += '-' + profile_;
        if (shard) folder += fmt::format("-shard-{}-of-{}", shard->index, shard->count);
        return folder;
    }

    std::string config_;
    std::string out_;
    std::string profile_{full_profile};
    std::vector<std::string> overrides_;
    std::string data_;
    std::optional<std::string> shard_;
    bool dry_run_ = false;
    bool manifest_ = false;
    bool extend_ = false;
    std::vector<std::string> retry_;
    std::vector<std::string> rerun_;
    bool replace_ = false;
    bool no_plot_ = false;
    bool list_ = false;
};

const Register<Run> run({70, "run", "Run an experiment, or the rest of one, and draw its report",
                         "retic run rf-timing --profile quick --out rf", Gives::folder,
                         operations::table_formats(), "Format of the plan of a dry run; without it, tsv"});

}  // namespace
}  // namespace retic::cli
