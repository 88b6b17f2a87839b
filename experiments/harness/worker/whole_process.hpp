#pragma once

#include "experiments/harness/worker/instance.hpp"
#include "experiments/harness/worker/job.hpp"

/// The two jobs of a run that is measured as a whole process, reading and printing included.
namespace retic::harness {

Outcome stage_program(const Config& config, const Instance& instance, const Job& job);

Outcome launch_program(const Config& config, const Job& job);

/// In place of the launch, for a job with a counter.
Outcome count_program(const Config& config, const Job& job);

}  // namespace retic::harness
