#include "experiments/harness/run/references.hpp"

#include <algorithm>

#include "experiments/harness/config/shared_options.hpp"
#include "experiments/harness/worker/job.hpp"

namespace retic::harness {

void References::add_to(Record& run, const Step& step, const std::vector<const Record*>& earlier) {
    const Program* program = config_.find_program(run.arm.variant);
    if (program == nullptr || !program->answer.check || !run.outcome.answer) return;
    const auto is_auto = [&](std::size_t arm) {
        return config_.arms[arm].metric == run.arm.metric && config_.arms[arm].variant == "auto";
    };
    if (std::ranges::any_of(step.arms, is_auto)) return;
    for (const Record* other : earlier) {
        if (other->arm.metric != run.arm.metric) continue;
        const bool is_ours = config_.find_program(other->arm.variant) == nullptr;
        run.reference = is_ours ? other->outcome.answer : other->reference;
        if (run.reference) return;
    }
    const Outcome ours = solve(step, run.arm.metric);
    run.reference = ours.answer;
    run.unchecked = with_keys(ours.message);
}

Outcome References::solve(const Step& step, const std::string& metric) {
    for (const auto& [measure, point] : failed_points_) {
        if (measure == metric &&
            (point == step.point || is_larger(config_.points[step.point], config_.points[point])))
            return {.status = Status::skipped,
                    .message = "it failed at " + describe_parameters(config_.points[point].parameters)};
    }
    Outcome ours = run_job(config_, {.action = Job::Action::solve,
                                     .point = step.point,
                                     .repeat = step.repeat,
                                     .arm = step.arms[0],
                                     .metric = metric});
    if (is_failure(ours.status)) failed_points_.emplace(metric, step.point);
    return ours;
}

}  // namespace retic::harness
