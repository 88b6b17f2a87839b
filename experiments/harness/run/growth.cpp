#include "experiments/harness/run/growth.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "experiments/harness/config/shared_options.hpp"
#include "experiments/harness/results/instance_kinds.hpp"
#include "experiments/harness/results/provenance.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

/// Why no run under the `old` manifest gives what the new one asks for.
std::optional<std::string> measuring_difference(const Data& old, const Data& now) {
    for (const char* key : {"kind", "scope", "includes_preparation"}) {
        if (old.get(key, {}) != now.get(key, {}))
            return fmt::format("'{}' was {} and is now {}", key, to_json(old.get(key, {})),
                               to_json(now.get(key, {})));
    }
    const Data* counter = old.find("instruction_counter");
    if (counter != nullptr && *counter != now.get("instruction_counter", *counter))
        return "instructions were counted in another way";
    const bool is_distribution = now.at("kind").text() == "distribution";
    const char* recorded = is_distribution ? "metrics" : "quantities";
    for (const Data& name : now.at(recorded).each()) {
        // A program that begins to report its time is another version, and no other is concerned.
        if (name.text() != "reported_seconds" && std::ranges::count(old.at(recorded).each(), name) == 0)
            return fmt::format("'{}' was not recorded", name.text());
    }
    const Data& was = old.at("config").at("measure");
    const Data& is = now.at("config").at("measure");
    for (const Data& usual : comparing_defaults().members()) {
        if (was.get(usual.key(), usual) != is.get(usual.key(), usual))
            return fmt::format("'{}' has changed", usual.key());
    }
    if (was.get("keep_matrix", {}) != is.get("keep_matrix", {}) && is.get("keep_matrix", true).flag())
        return "'keep_matrix' has changed";
    return std::nullopt;
}

std::string identity_of_instance(const Record& run) {
    return fmt::format("{} | {} | {} {}", run.describe_point(), describe_parameters(run.derived), run.repeat,
                       run.seed);
}

class Carrier {
public:
    Carrier(const Results& stored, const Config& config, const std::vector<Step>& plan, const Data& manifest,
            const Redoing& redoing)
        : stored_(stored),
          config_(config),
          manifest_(manifest),
          redoing_(redoing),
          difference_(measuring_difference(stored.manifest, manifest)) {
        for (const Step& step : plan)
            steps_[identity_of_instance(planned_record(config, step, step.arms[0]))] = &step;
        for (const Record& run : stored.records) rivals_[run.instance].push_back(&run);
    }

    [[nodiscard]] Carried carry() const {
        std::vector<std::optional<std::string>> reasons;
        std::set<std::string> cleared;  // of a failure that may have had others skipped
        for (const Record& run : stored_.records) {
            if (reasons.emplace_back(reason_to_leave(run)) && is_failure(run.outcome.status))
                cleared.insert(run.input + ' ' + describe_arm(run.arm));
        }
        for (std::size_t i = 0; i < reasons.size(); ++i) {
            const Record& run = stored_.records[i];
            if (!reasons[i] && run.outcome.status == Status::skipped &&
                cleared.contains(run.input + ' ' + describe_arm(run.arm))) {
                reasons[i] = "skipped for a failure that no longer stands";
            }
        }
        leave_cells_that_would_mix(reasons);
        Carried carried;
        std::map<std::string, std::size_t> counts;
        for (std::size_t i = 0; i < reasons.size(); ++i) {
            const Record& run = stored_.records[i];
            if (reasons[i]) {
                ++counts[*reasons[i]];
            } else {
                carried.runs.emplace_back(run).instance = step_of(run).instance;
            }
        }
        for (const auto& [reason, count] : counts)
            carried.left.push_back(fmt::format("{}: {}", counted(count, "run"), reason));
        return carried;
    }

private:
    [[nodiscard]] std::optional<std::string> reason_to_leave(const Record& run) const {
        if (difference_) return difference_;
        const auto step = steps_.find(identity_of_instance(run));
        const auto is_its_arm = [&](std::size_t arm) { return config_.arms[arm] == run.arm; };
        if (step == steps_.end() || std::ranges::none_of(step->second->arms, is_its_arm))
            return "no longer planned";
        if (const auto why = instance_difference(stored_.manifest, manifest_, run))
            return fmt::format("input '{}' has changed: {}", run.input, *why);
        if (std::ranges::count(redoing_.variants, run.arm.variant) > 0)
            return fmt::format("'{}' is to be run again", run.arm.variant);
        for (const Status status : redoing_.statuses) {
            const auto has_it = [&](const std::string& metric) {
                return run.outcome.of_measure(metric).status == status;
            };
            if (run.outcome.status == status || std::ranges::any_of(config_.metrics, has_it))
                return fmt::format("{}, to be retried", name_of(status));
        }
        const Record fresh = with_new_origin(run);
        if (!run.program.empty() && !fresh.program.empty() && run.program != fresh.program)
            return fmt::format("'{}' has changed since", run.arm.variant);
        const auto disputes = [&](const Record* rival) { return disputed_measure(run, *rival).has_value(); };
        if (fresh.build != run.build &&
            (run.defies_reference() || std::ranges::any_of(rivals_.at(run.instance), disputes)))
            return "disputed answer of a build that has changed since";
        return std::nullopt;
    }

    void leave_cells_that_would_mix(std::vector<std::optional<std::string>>& reasons) const {
        std::map<std::string, std::vector<std::size_t>> kept;
        for (std::size_t i = 0; i < reasons.size(); ++i) {
            const Record& run = stored_.records[i];
            if (!reasons[i]) kept[run.describe_point() + '\n' + describe_arm(run.arm)].push_back(i);
        }
        for (const auto& [cell, places] : kept) {
            const Record& first = stored_.records[places[0]];
            if (config_.find_program(first.arm.variant) != nullptr) continue;
            const bool grows =
                places.size() < config_.repeats(config_.points[step_of(first).point], first.arm);
            const bool is_mixed = std::ranges::any_of(
                places, [&](std::size_t i) { return stored_.records[i].build != first.build; });
            const std::string build = with_new_origin(first).build;
            for (const std::size_t i : places) {
                if ((grows || is_mixed) && stored_.records[i].build != build)
                    reasons[i] = "their cell would mix two builds of Retic";
            }
        }
    }

    [[nodiscard]] const Step& step_of(const Record& run) const {
        return *steps_.at(identity_of_instance(run));
    }

    [[nodiscard]] Record with_new_origin(const Record& run) const {
        Record fresh{.arm = run.arm};
        name_origin(fresh, manifest_);
        return fresh;
    }

    const Results& stored_;
    const Config& config_;
    const Data& manifest_;
    const Redoing& redoing_;
    std::optional<std::string> difference_;
    std::map<std::string, const Step*> steps_;
    std::map<std::size_t, std::vector<const Record*>> rivals_;  // by the stored number of their instance
};

}  // namespace

Carried carry_over(const Results& stored, const Config& config, const std::vector<Step>& plan,
                   const Data& manifest, const Redoing& redoing) {
    return Carrier(stored, config, plan, manifest, redoing).carry();
}

}  // namespace retic::harness
