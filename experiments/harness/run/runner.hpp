#pragma once

#include "experiments/harness/results/folder.hpp"
#include "experiments/harness/run/plan.hpp"

namespace retic::harness {

/// The manifest of a new result folder.
Data make_manifest(const Config& config, std::string_view profile, std::optional<Shard> shard,
                   const std::vector<Step>& plan);

/// Carries out the runs of the plan that the folder lacks, one child process after another, and the optional
/// ones until the precision is reached.
/// At the first instance on which variants disagree, it saves that instance and throws an Error.
/// Without `heeds_stored_failures`, only a new failure has larger sizes skipped.
void run_plan(const Config& config, const std::vector<Step>& plan, ResultFolder& folder,
              bool heeds_stored_failures);

}  // namespace retic::harness
