#include "experiments/harness/run/runner.hpp"

#include <algorithm>
#include <map>

#include "experiments/harness/config/presentation.hpp"
#include "experiments/harness/results/precision.hpp"
#include "experiments/harness/results/provenance.hpp"
#include "experiments/harness/results/versions.hpp"
#include "experiments/harness/run/cross_check.hpp"
#include "experiments/harness/run/execution.hpp"
#include "experiments/harness/run/progress.hpp"
#include "experiments/harness/run/references.hpp"

namespace retic::harness {
namespace {

Data list_of(const Names& names) {
    return Data::list({names.begin(), names.end()});
}

Counter counter_for(const Config& config) {
    try {
        return find_counter();
    } catch (const Error& error) {
        config.document.root.at("measure").at("instructions").fail(error.what());
    }
}

/// For a config that names none: the first arm, in whatever first tells the arms apart.
Data first_baseline(const Config& config) {
    const Arm& first = config.arms[0];
    if (std::ranges::count(config.arms, first.variant, &Arm::variant) < std::ssize(config.arms))
        return first.variant;
    return Data::table({{"metric", first.metric}, {"threads", first.threads}});
}

class Runner {
public:
    Runner(const Config& config, const std::vector<Step>& plan, ResultFolder& folder,
           bool heeds_stored_failures)
        : config_(config),
          folder_(folder),
          heeds_stored_failures_(heeds_stored_failures),
          progress_(config, plan),
          references_(config),
          versions_(config, folder.results().manifest.at("programs")),
          failed_points_(config.arms.size()) {
        for (std::size_t i = 0; i < records().size(); ++i) {
            places_[{records()[i].instance, describe_arm(records()[i].arm)}] = i;
        }
    }

    /// Whether a round of optional steps is to be taken: it was begun before, or it can sharpen a ratio that
    /// is not yet as precise as asked.
    [[nodiscard]] bool needs(std::span<const Step> round) const {
        const auto has = [&](const auto& is_wanted) {
            return std::ranges::any_of(round, [&](const Step& step) {
                return std::ranges::any_of(
                    step.arms, [&](std::size_t arm) { return is_wanted(step, config_.arms[arm]); });
            });
        };
        if (has([&](const Step& step, const Arm& arm) {
                return places_.contains({step.instance, describe_arm(arm)});
            }))
            return true;
        const auto runs = [&](const Arm& one) {
            return has([&](const Step&, const Arm& arm) { return arm == one; });
        };
        return std::ranges::any_of(overall_ratios(folder_.results()), [&](const OverallRatio& ratio) {
            // Two rounds give a variance, unless one side has no values.
            const bool can_be_known = ratio.logarithm.freedom > 0 || round[0].repeat < 2;
            return can_be_known && runs(ratio.arm) && runs(ratio.baseline) &&
                   !is_sharp(ratio.logarithm, std::log1p(ratio.wanted));
        });
    }

    void take(const Step& step) {
        std::vector<std::size_t> places;
        for (const std::size_t arm : step.arms) {
            const auto stored = places_.find({step.instance, describe_arm(config_.arms[arm])});
            const bool is_new = stored == places_.end();
            progress_.finish(step.point, arm, is_new ? run(step, arm, records_at(places)) : NAN);
            places.push_back(is_new ? records().size() - 1 : stored->second);
            if (is_failure(records()[places.back()].outcome.status) && (is_new || heeds_stored_failures_))
                failed_points_[arm].push_back(step.point);
        }
        cross_check(config_, step, records_at(places), folder_);
    }

private:
    [[nodiscard]] const std::vector<Record>& records() const { return folder_.results().records; }

    [[nodiscard]] std::vector<const Record*> records_at(const std::vector<std::size_t>& places) const {
        std::vector<const Record*> runs;
        runs.reserve(places.size());
        for (const std::size_t place : places) runs.push_back(&records()[place]);
        return runs;
    }

    /// Returns the seconds that it took.
    double run(const Step& step, std::size_t arm, const std::vector<const Record*>& earlier) {
        if (!machine_) machine_ = folder_.enter_machine(describe_machine());
        Record record = planned_record(config_, step, arm);
        progress_.show(record);
        const double start = seconds_now();
        record.machine = *machine_;
        name_origin(record, folder_.results().manifest);
        record.outcome = outcome_of({.point = step.point, .repeat = step.repeat, .arm = arm});
        versions_.require_same(record.arm.variant);
        references_.add_to(record, step, earlier);
        folder_.append(std::move(record));
        return seconds_now() - start;
    }

    [[nodiscard]] Outcome outcome_of(const Job& job) const {
        const Data* program = folder_.results().manifest.at("programs").find(config_.arms[job.arm].variant);
        if (program != nullptr && program->find("absent") != nullptr) {
            return {.status = Status::absent, .message = program->at("absent").text()};
        }
        for (const std::size_t failed : failed_points_[job.arm]) {
            if (!is_larger(config_.points[job.point], config_.points[failed])) continue;
            return {.status = Status::skipped,
                    .message = "it failed at " + describe_parameters(config_.points[failed].parameters)};
        }
        return measure_arm(config_, job, folder_);
    }

    const Config& config_;
    ResultFolder& folder_;
    bool heeds_stored_failures_;
    Progress progress_;
    References references_;
    VersionWatch versions_;
    std::map<std::pair<std::size_t, std::string>, std::size_t> places_;  // of the runs done before
    std::vector<std::vector<std::size_t>> failed_points_;                // by arm
    std::optional<std::size_t> machine_;
};

}  // namespace

Data make_manifest(const Config& config, std::string_view profile, std::optional<Shard> shard,
                   const std::vector<Step>& plan) {
    Data manifest = Data::table({{"format_version", format_version},
                                 {"name", config.name},
                                 {"kind", config.document.root.get("kind", "timing")},
                                 {"profile", profile},
                                 {"started", timestamp()},
                                 {"planned_runs", count_runs(plan)}});
    if (shard) manifest.set("shard", Data::table({{"index", shard->index}, {"count", shard->count}}));
    if (config.kind == Kind::timing) {
        manifest.set("scope", config.whole_process ? "process" : "algorithm");
        manifest.set("includes_preparation", config.include_preparation);
    }
    if (config.instructions) manifest.set("instruction_counter", name_of(counter_for(config)));
    if (config.most_repeats > 0) {
        const Data summary = config.document.root.get("summary", Data::table());
        manifest.set("precision", Data::table({{"baseline", summary.get("baseline", first_baseline(config))},
                                               {"shares", config.precision}}));
    }
    manifest.set("metrics", list_of({config.metrics.begin(), config.metrics.end()}));
    manifest.set("variants", list_of(running_variants(config)));
    manifest.set("parameters", list_of(parameter_names(config)));
    manifest.set("quantities", list_of(quantity_names(config)));
    manifest.set("limits", Data::table({{"seconds", config.seconds_limit}, {"bytes", config.bytes_limit}}));
    manifest.set("build", describe_build());
    manifest.set("machines", Data::list());
    manifest.set("programs", describe_programs(config));
    manifest.set("files", describe_files(config));
    manifest.set("config_checksum", config_checksum(config));
    manifest.set("config", publishable_config(config.document));
    manifest.set("styles", read_styles(config.document.root, config.document.config_folder));
    return manifest;
}

void run_plan(const Config& config, const std::vector<Step>& plan, ResultFolder& folder,
              bool heeds_stored_failures) {
    Runner runner(config, plan, folder, heeds_stored_failures);
    std::size_t planned = count_runs(plan);
    for (auto begin = plan.begin(); begin != plan.end();) {
        const auto end = std::ranges::upper_bound(begin, plan.end(), begin->repeat, {}, &Step::repeat);
        const std::span<const Step> round(begin, end);
        const bool takes_all = std::ranges::any_of(round, &Step::is_optional) && runner.needs(round);
        for (const Step& step : round) planned += takes_all && step.is_optional ? step.arms.size() : 0;
        if (planned >= folder.results().records.size()) folder.plan_runs(planned);
        for (const Step& step : round) {
            if (takes_all || !step.is_optional) runner.take(step);
        }
        if (!takes_all && std::ranges::all_of(round, &Step::is_optional)) break;
        begin = end;
    }
}

}  // namespace retic::harness
