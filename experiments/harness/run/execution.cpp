#include "experiments/harness/run/execution.hpp"

namespace retic::harness {

Outcome run_whole_process(const Config& config, Job job, const ResultFolder& folder) {
    job.folder = folder.make_scratch();
    job.action = Job::Action::stage;
    Outcome outcome = run_job(config, job);
    if (outcome.status == Status::ok) {
        const Data staged = outcome.values;
        job.action = Job::Action::launch;
        job.pairs = staged.at("pairs").whole(0, UINT64_MAX);
        outcome = run_job(config, job);
        for (const std::string& name : config.properties) outcome.values.set(name, staged.at(name));
    }
    remove_scratch(job.folder);
    return outcome;
}

Outcome measure_arm(const Config& config, Job job, const ResultFolder& folder) {
    Outcome outcome = config.whole_process ? run_whole_process(config, job, folder) : run_job(config, job);
    if (!config.instructions || outcome.status != Status::ok) return outcome;
    const bool has_hardware =
        folder.results().manifest.at("instruction_counter").text() == name_of(Counter::hardware);
    job.counter = has_hardware ? Counter::hardware : Counter::valgrind;
    if (!config.whole_process) job.folder = folder.make_scratch();
    const Outcome counted =
        config.whole_process ? run_whole_process(config, job, folder) : run_job(config, job);
    if (!config.whole_process) remove_scratch(job.folder);
    if (counted.status == Status::ok) outcome.values.set("instructions", counted.values.at("instructions"));
    outcome.message = counted.message;
    return outcome;
}

}  // namespace retic::harness
