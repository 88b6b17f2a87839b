// The worker's side of job.hpp.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/time.h>

#include <algorithm>

#include "experiments/harness/config/shared_options.hpp"
#include "experiments/harness/system/machine.hpp"
#include "experiments/harness/worker/distances.hpp"
#include "experiments/harness/worker/distribution.hpp"
#include "experiments/harness/worker/job.hpp"
#include "experiments/harness/worker/listing.hpp"
#include "experiments/harness/worker/structure.hpp"
#include "experiments/harness/worker/timing.hpp"
#include "experiments/harness/worker/whole_process.hpp"
#include "lib/io/source/source.hpp"
#include "lib/io/writing/output.hpp"
#include "lib/support/error.hpp"
#include "lib/support/memory.hpp"

namespace retic::harness {
namespace {

/// SIGALRM ends the worker after this long, which run_job() reads as a timeout. 0 calls it off.
void set_alarm(double seconds) {
    const auto microseconds = static_cast<std::int64_t>(std::ceil(std::min(seconds, 1e8) * 1e6));
    const itimerval timer{.it_value = {microseconds / 1'000'000, microseconds % 1'000'000}};
    setitimer(ITIMER_REAL, &timer, nullptr);
}

Outcome measure_timing(const Config& config, const Instance& instance, const Arm& arm) {
    if (auto obstacle = find_obstacle(config.comparing.request(arm.metric, arm.variant), instance))
        return *obstacle;
    // The limit is for one pass. Google Benchmark repeats short ones, so the alarm leaves room for that.
    set_alarm(config.seconds_limit + std::min(config.seconds_limit, longest_warm_up) +
              5 * config.min_seconds);
    Outcome outcome = time_variant(config, instance, arm);
    set_alarm(0);
    const Data& values = outcome.values;
    if (values.at("prepare_seconds").number() + values.at("compare_seconds").number() >
        config.seconds_limit) {
        return over_limit(Status::timeout, config);
    }
    if (values.at("peak_bytes").number() > config.bytes_limit)
        return over_limit(Status::out_of_memory, config);
    measure_structure(std::span(instance.networks).first(1), config.properties, outcome.values);
    return outcome;
}

Outcome solve(const Config& config, const Instance& instance, const Job& job) {
    const DistanceRequest request = config.comparing.request(job.metric, "auto");
    if (auto obstacle = find_obstacle(request, instance)) return *obstacle;
    set_alarm(config.seconds_limit);
    Listing listing(job.listing);
    for_each_distance(pairs_of(instance, request), [&](const Value& distance) { listing.add(distance); });
    return {.answer = listing.finish()};
}

Outcome measure(const Config& config, const Instance& instance, const Job& job,
                const OwnInstructions& counter) {
    const Arm& arm = config.arms[job.arm];
    if (job.action == Job::Action::solve) return solve(config, instance, job);
    if (job.counter != Counter::none) return count_variant(config, instance, arm, counter);
    if (config.kind == Kind::timing) return measure_timing(config, instance, arm);
    set_alarm(config.seconds_limit);
    if (config.kind == Kind::distribution) return measure_distribution(config, instance, arm);
    Outcome outcome;
    measure_structure(instance.networks, config.properties, outcome.values);
    return outcome;
}

/// An Error that leaves this function is about the input or the machine, and stops the experiment.
Outcome carry_out(const Config& config, const Job& job) {
    const Point& point = config.points.at(job.point);
    const Arm& arm = config.arms.at(job.arm);
    if (job.action == Job::Action::launch && job.counter != Counter::none) return count_program(config, job);
    const OwnInstructions counter(job.action == Job::Action::measure ? job.counter : Counter::none,
                                  job.folder);
    set_thread_count(arm.threads);
    if (job.action == Job::Action::launch) return launch_program(config, job);
    const Instance instance = load_instance(config, point, job.repeat);
    if (job.action == Job::Action::save) {
        save_instance(instance, job.folder);
        return {};
    }
    if (job.action == Job::Action::locate) return {.message = name_saved_pair(instance, job.pairs)};
    if (job.action == Job::Action::inspect)
        return {.message = fmt::to_string(fmt::join(instance.notes, "\n"))};
    cap_memory_budget(config.bytes_limit);
    if (job.action == Job::Action::stage) return stage_program(config, instance, job);
    if (job.action == Job::Action::list) {
        list_distances(config, instance, {job.metric, arm.variant}, job.listing);
        return {};
    }
    try {
        return measure(config, instance, job, counter);
    } catch (const Refusal& refusal) {
        return {.status = Status::refused, .message = refusal.what()};
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        blame_machine_for(error.what());
        return {.status = Status::crash, .message = error.what()};
    }
}

}  // namespace

void serve_job() {
    const Data request = parse_json(load_source("-").text, "the worker's job");
    const Config config = read_config(
        {request.at("config"), request.at("config_folder").text(), request.at("data_folder").text()});
    const Job job{.action = static_cast<Job::Action>(
                      request.at("action").whole(0, static_cast<int>(Job::Action::locate))),
                  .point = request.at("point").whole(),
                  .repeat = static_cast<std::uint32_t>(request.at("repeat").whole()),
                  .arm = request.at("arm").whole(),
                  .folder = request.at("folder").text(),
                  .pairs = request.at("pairs").whole(0, UINT64_MAX),
                  .metric = request.at("metric").text(),
                  .listing = request.at("listing").text(),
                  .counter = static_cast<Counter>(request.at("counter").whole(0, 2))};
    Data reply = Data::table();
    try {
        carry_out(config, job).store(reply);
    } catch (const std::bad_alloc&) {
        if (memory_budget() < config.bytes_limit) {
            const MachineFailure failure(
                fmt::format("an allocation failed, and the machine allows only {} of the {} in limits.memory",
                            format_bytes(memory_budget()), format_bytes(config.bytes_limit)));
            reply.set("error", failure.what());
        } else {
            Outcome{.status = Status::out_of_memory, .message = "an allocation failed"}.store(reply);
        }
    } catch (const Error& error) {
        reply.set("error", with_keys(error.what()));
    }
    set_alarm(0);
    Output output;
    output.write(to_json(reply));
    output.commit();
}

}  // namespace retic::harness
