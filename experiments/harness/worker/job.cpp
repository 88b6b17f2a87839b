#include "experiments/harness/worker/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>

#include "experiments/harness/system/machine.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/memory.hpp"

namespace retic::harness {

Outcome over_limit(Status status, const Config& config) {
    const std::string limit = status == Status::timeout ? fmt::format("{} s", config.seconds_limit)
                                                        : format_bytes(config.bytes_limit);
    return {.status = status, .message = "over the limit of " + limit};
}

Outcome failure_of(const Exit& exit, const File& errors, const Config& config) {
    if (exit.cause == Exit::Cause::timeout) return over_limit(Status::timeout, config);
    if (exit.cause == Exit::Cause::memory) return over_limit(Status::out_of_memory, config);
    constexpr std::size_t kept = 300;
    std::string tail = without_paths(errors.read(errors.size() - std::min(errors.size(), 10 * kept)));
    tail.erase(0, tail.size() - std::min(tail.size(), kept));
    tail = std::string(trimmed(tail));
    blame_machine_for(exit, tail);
    return {.status = Status::crash, .message = exit.describe() + (tail.empty() ? "" : ": " + tail)};
}

Outcome run_job(const Config& config, const Job& job) {
    const Document& document = config.document;
    const File request(to_json(Data::table({{"config", document.root},
                                            {"config_folder", document.config_folder},
                                            {"data_folder", document.data_folder},
                                            {"action", static_cast<int>(job.action)},
                                            {"point", job.point},
                                            {"repeat", job.repeat},
                                            {"arm", job.arm},
                                            {"folder", job.folder},
                                            {"pairs", job.pairs},
                                            {"metric", job.metric},
                                            {"listing", job.listing},
                                            {"counter", static_cast<int>(job.counter)}})));
    const File reply;
    const File errors;
    const bool is_measuring = job.action == Job::Action::measure || job.action == Job::Action::solve;
    // A worker keeps the time limit itself, since making the instance does not count against it.
    Launch launch{.arguments = {own_executable(), "run", std::string(worker_word)},
                  .input = &request,
                  .output = &reply,
                  .errors = &errors,
                  .bytes = is_measuring ? config.bytes_limit : 0,
                  .stays_small = job.action == Job::Action::launch};
    if (is_measuring && job.counter == Counter::valgrind) put_under_valgrind(launch, job.folder);
    Exit exit = run_process(launch);
    if (exit.succeeded()) {
        const Data outcome = parse_json(reply.read(), "a worker's reply");
        if (const Data* error = outcome.find("error")) throw Error(error->text());
        return Outcome::load(outcome);
    }
    if (exit.cause == Exit::Cause::signalled && exit.code == SIGALRM) exit.cause = Exit::Cause::timeout;
    if (is_measuring && exit.peak_bytes > config.bytes_limit && exit.code == SIGKILL)
        exit.cause = Exit::Cause::memory;
    Outcome outcome = failure_of(exit, errors, config);
    // No algorithm runs in the other workers, nor in one that could not be started.
    const bool has_started = exit.cause != Exit::Cause::exited || exit.code != 127;
    if (!is_measuring || !has_started) throw MachineFailure("a worker ended with " + outcome.message);
    return outcome;
}

}  // namespace retic::harness
