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

}  // namespace retic::harness
