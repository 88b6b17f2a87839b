#pragma once

#include "experiments/harness/config/config.hpp"
#include "experiments/harness/system/instructions.hpp"
#include "experiments/harness/worker/outcome.hpp"

namespace retic::harness {

/// What one worker, a fresh process of this program, is asked to do.
struct Job {
    enum class Action {
        measure,  ///< make the instance, and measure the arm in the worker itself
        stage,    ///< write the files for the arm's program into `folder`
        launch,   ///< run that program there; the worker stays small, so that the program's peak is true
        save,     ///< write the instance into `folder` for a person to look at
        inspect,  ///< read the instance, and give its notes as the message, a line each
        list,     ///< write the arm's distances under `metric` to `listing`
        solve,    ///< give Retic's own answer under `metric`, and write it to `listing` unless that is empty
        locate,   ///< give the names that `save` gives the pair at the place `pairs`, as the message
    };
    Action action = Action::measure;
    std::size_t point = 0;
    std::uint32_t repeat = 0;
    std::size_t arm = 0;
    std::string folder;
    /// For `launch`: the answers to expect, which `stage` gives as the value "pairs".
    std::uint64_t pairs = 0;
    std::string metric;
    /// The path of a Listing. `launch` writes the program's distances there too, unless it is empty.
    std::string listing;
    /// With one, `measure` and `launch` give the value "instructions" alone. Both then need a `folder`.
    Counter counter = Counter::none;
};

/// `retic run` with this for its config becomes a worker.
constexpr std::string_view worker_word = ":worker";

/// Starts a worker and waits for it. Throws an Error for bad input and for a failure of the machine,
/// which are no variant's fault.
Outcome run_job(const Config& config, const Job& job);

/// The worker's side: a job on standard input, its outcome on standard output.
void serve_job();

/// The outcome of a process that broke a limit.
Outcome over_limit(Status status, const Config& config);

/// The outcome of a process that did not succeed, with the end of what it wrote to `errors`.
/// Throws a MachineFailure if the fault is not its own.
Outcome failure_of(const Exit& exit, const File& errors, const Config& config);

}  // namespace retic::harness
