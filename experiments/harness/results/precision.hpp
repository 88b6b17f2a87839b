#pragma once

#include "experiments/harness/results/cells.hpp"
#include "experiments/harness/results/folder.hpp"

namespace retic::harness {

/// An arm's ratio to its baseline over all points, in a quantity that the config's `precision` names.
struct OverallRatio {
    Arm arm;
    Arm baseline;
    std::string quantity;
    Estimate logarithm;
    /// The margin that is asked of it, as a share.
    double wanted = 0;
};

/// None for results without a precision.
std::vector<OverallRatio> overall_ratios(const Results& results);

}  // namespace retic::harness
