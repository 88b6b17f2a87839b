#pragma once

#include "experiments/harness/results/folder.hpp"
#include "experiments/harness/worker/job.hpp"

namespace retic::harness {

/// Stages and launches the program of the job's arm, in a scratch folder of its own.
Outcome run_whole_process(const Config& config, Job job, const ResultFolder& folder);

/// Measures the job's arm as the config asks. Instructions are counted in a run of their own, after the timed
/// one. If that fails, the outcome stays ok, and its message says why it lacks them.
Outcome measure_arm(const Config& config, Job job, const ResultFolder& folder);

}  // namespace retic::harness
