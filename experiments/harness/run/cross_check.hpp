#pragma once

#include "experiments/harness/results/folder.hpp"
#include "experiments/harness/run/plan.hpp"

namespace retic::harness {

/// `runs` are those of the step's arms. If two disagree, or one and its reference, it saves the instance,
/// and throws an Error with the first pair on which they differ.
void cross_check(const Config& config, const Step& step, const std::vector<const Record*>& runs,
                 const ResultFolder& folder);

}  // namespace retic::harness
