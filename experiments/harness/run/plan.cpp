#include "experiments/harness/run/plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <tuple>

#include "experiments/harness/worker/instance.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

/// The first run of a new size is often the slowest: a virtual machine must fetch the memory that the next
/// ones find ready. So no value of a parameter may always come first.
void shuffle_points_of_one_size(const Config& config, std::vector<Step>& plan) {
    const auto size_of = [&](const Step& step) {
        const Point& point = config.points[step.point];
        return std::tuple(step.repeat, point.input, point.parameters.get("n", 0).number(),
                          point.parameters.get("count", 0).number());
    };
    for (auto begin = plan.begin(); begin != plan.end();) {
        const auto end = std::find_if(begin, plan.end(),
                                      [&](const Step& step) { return size_of(step) != size_of(*begin); });
        std::vector<Step> steps(std::make_move_iterator(begin), std::make_move_iterator(end));
        Random(~config.seed, steps[0].instance).shuffle(steps);
        begin = std::ranges::move(steps, begin).out;
    }
}

}  // namespace

Shard parse_shard(std::string_view text) {
    Shard shard{0, 0};
    const char* end = text.data() + text.size();
    const char* slash = std::from_chars(text.data(), end, shard.index).ptr;
    const bool is_whole =
        slash != end && *slash == '/' && std::from_chars(slash + 1, end, shard.count).ptr == end;
    if (!is_whole || shard.index < 1 || shard.index > shard.count) {
        throw UsageError(fmt::format("--shard takes I/N with I from 1 to N, such as 2/8, not '{}'", text));
    }
    return shard;
}

std::vector<Step> make_plan(const Config& config, Shard shard) {
    constexpr std::size_t most_runs = 10'000'000;
    if (config.most_repeats > 0 && shard.count > 1)
        throw UsageError(
            "'precision' looks at all runs to decide on more, which a shard cannot; give 'repeats' instead");
    std::vector<Step> plan;
    std::size_t runs = 0;
    for (std::size_t point = 0; point < config.points.size(); ++point) {
        std::vector<std::uint32_t> repeats;
        for (const Arm& arm : config.arms)
            runs += repeats.emplace_back(config.repeats(config.points[point], arm));
        if (runs > most_runs) throw Error(fmt::format("the config has over {} runs; split it", most_runs));
        for (std::uint32_t repeat = 0; repeat < std::ranges::max(repeats); ++repeat) {
            // Along the diagonals, so that each shard gets its share of every size.
            if ((point + repeat) % shard.count + 1 != shard.index) continue;
            Step step{.instance = repeat * config.points.size() + point, .point = point, .repeat = repeat};
            for (std::size_t arm = 0; arm < repeats.size(); ++arm) {
                if (repeat < repeats[arm]) step.arms.push_back(arm);
            }
            step.is_optional = repeat >= config.inputs[config.points[point].input].repeats;
            Random(config.seed, step.instance).shuffle(step.arms);
            plan.push_back(std::move(step));
        }
    }
    if (runs == 0) throw Error("nothing is left to run: each variant's 'only' rules out every point");
    std::ranges::sort(plan, {}, &Step::instance);
    if (config.kind == Kind::timing) shuffle_points_of_one_size(config, plan);
    return plan;
}

std::size_t count_runs(const std::vector<Step>& plan) {
    std::size_t runs = 0;
    for (const Step& step : plan) runs += step.is_optional ? 0 : step.arms.size();
    return runs;
}

Record planned_record(const Config& config, const Step& step, std::size_t arm) {
    const Point& point = config.points[step.point];
    return {.instance = step.instance,
            .input = config.inputs[point.input].label,
            .parameters = point.parameters,
            .derived = point.derived,
            .repeat = step.repeat,
            .seed = instance_seed(config, point, step.repeat),
            .arm = config.arms[arm]};
}

std::vector<operations::Column> plan_columns() {
    using enum operations::Column::Type;
    return {{"instance", count}, {"input"},  {"parameters"}, {"repeat", count},
            {"seed", count},     {"metric"}, {"variant"},    {"threads", count}};
}

void describe_plan(const Config& config, const std::vector<Step>& plan, operations::Rows& rows) {
    for (const Step& step : plan) {
        if (step.is_optional) continue;
        for (const std::size_t arm : step.arms) {
            Record run = planned_record(config, step, arm);
            for (const Data& member : run.derived.members()) run.parameters.set(member.key(), member);
            rows.count(run.instance).text(run.input).text(describe_parameters(run.parameters));
            rows.count(run.repeat)
                .count(run.seed)
                .text(run.arm.metric)
                .text(run.arm.variant)
                .count(run.arm.threads);
        }
    }
}

}  // namespace retic::harness
