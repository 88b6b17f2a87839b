#include "experiments/harness/worker/whole_process.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include "experiments/harness/config/placeholders.hpp"
#include "experiments/harness/system/machine.hpp"
#include "experiments/harness/worker/answer_reader.hpp"
#include "experiments/harness/worker/command_line.hpp"
#include "experiments/harness/worker/distances.hpp"
#include "experiments/harness/worker/listing.hpp"
#include "experiments/harness/worker/structure.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

constexpr std::string_view standard_output = "standard-output";
constexpr std::string_view standard_error = "standard-error";

/// A checksum cannot be nearly equal. So each distance within the tolerance of ours is taken to be
/// ours, and any other stays as it is and fails the cross-check.
void read_with_tolerance(AnswerReader& reader, double tolerance, const Config& config, const Job& job,
                         FunctionRef<void(const Value&)> take) {
    const Instance instance = load_instance(config, config.points[job.point], job.repeat);
    const DistanceRequest request = config.comparing.request(config.arms[job.arm].metric, "auto");
    if (find_obstacle(request, instance)) return;
    for_each_distance(pairs_of(instance, request), [&](const Value& ours) {
        const std::optional<Value> theirs = reader.next();
        if (!theirs) return;
        const double gap = std::abs(theirs->to_double() - ours.to_double());
        take(gap <= tolerance * std::max(1.0, ours.to_double()) ? ours : *theirs);
    });
}

Answer read_answer(const AnswerFormat& format, const Config& config, const Job& job) {
    AnswerReader reader(fmt::format("{}/{}", job.folder, format.file.empty() ? standard_output : format.file),
                        format);
    Listing listing(job.listing);
    const auto take = [&](const Value& distance) { listing.add(distance); };
    if (format.tolerance > 0) read_with_tolerance(reader, format.tolerance, config, job, take);
    while (const std::optional<Value> distance = reader.next()) take(*distance);
    const Answer answer = listing.finish();
    if (answer.size() != job.pairs) {
        throw Refusal(
            fmt::format("it gave {} for {}", counted(answer.size(), "answer"), counted(job.pairs, "pair")));
    }
    return answer;
}

/// The arm's program, ready to start in the job's folder.
struct Start {
    Start(const Config& config, const Job& job)
        : program(program_of(config, config.points[job.point], config.arms[job.arm])),
          output(keeps_output() ? fmt::format("{}/{}", job.folder, standard_output) : "/dev/null",
                 O_WRONLY | O_CREAT),
          errors(fmt::format("{}/{}", job.folder, standard_error), O_RDWR | O_CREAT),
          launch{.arguments = fill_in(program.command, program, config, config.points[job.point],
                                      config.arms[job.arm]),
                 .folder = job.folder,
                 .output = &output,
                 .errors = &errors,
                 .seconds = config.seconds_limit,
                 .bytes = config.bytes_limit,
                 .is_foreign = true} {}

    [[nodiscard]] bool keeps_output() const {
        return program.answer.seconds || (!program.answer.ignore && program.answer.file.empty());
    }

    Program program;
    File output;
    File errors;
    Launch launch;
};

}  // namespace

Outcome stage_program(const Config& config, const Instance& instance, const Job& job) {
    const Arm& arm = config.arms[job.arm];
    if (config.find_program(arm.variant) == nullptr) {
        if (auto obstacle = find_obstacle(config.comparing.request(arm.metric, arm.variant), instance))
            return *obstacle;
    }
    const Program program = program_of(config, config.points[job.point], arm);
    try {
        for (const std::string& part : instance_parts(program)) {
            write_instance_part(instance, part, program.format, job.folder);
        }
    } catch (const Refusal& refusal) {
        return {.status = Status::refused, .message = refusal.what()};
    }
    Outcome outcome{.values = Data::table({{"pairs", instance.workload().pair_count()}})};
    measure_structure(std::span(instance.networks).first(1), config.properties, outcome.values);
    return outcome;
}

Outcome launch_program(const Config& config, const Job& job) {
    const Start start(config, job);
    const AnswerFormat& format = start.program.answer;
    const Exit exit = run_process(start.launch);
    require_room(job.folder);
    if (exit.peak_bytes > config.bytes_limit) return over_limit(Status::out_of_memory, config);
    if (!exit.succeeded()) return failure_of(exit, start.errors, config);
    if (exit.wall_seconds > config.seconds_limit) return over_limit(Status::timeout, config);

    Outcome outcome{.values = Data::table({{"cpu_seconds", rounded(exit.cpu_seconds)},
                                           {"wall_seconds", rounded(exit.wall_seconds)},
                                           {"peak_bytes", exit.peak_bytes}})};
    try {
        if (!format.ignore) outcome.answer = read_answer(format, config, job);
        if (format.seconds) {
            outcome.values.set(
                "reported_seconds",
                read_reported_seconds(job.folder, {standard_output, standard_error, format.file}, format));
        }
    } catch (const Refusal& fault) {
        return {.status = Status::crash, .message = without_paths(fault.what())};
    }
    return outcome;
}

Outcome count_program(const Config& config, const Job& job) {
    const Start start(config, job);
    try {
        const auto [exit, instructions] = run_counted(start.launch, job.counter, job.folder);
        require_room(job.folder);
        if (!exit.succeeded()) return failure_of(exit, start.errors, config);
        return {.values = Data::table({{"instructions", instructions}})};
    } catch (const Refusal& refusal) {
        return {.status = Status::refused, .message = refusal.what()};
    }
}

}  // namespace retic::harness
