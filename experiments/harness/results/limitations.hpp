#pragma once

#include "experiments/harness/results/folder.hpp"

namespace retic::harness {

/// Sentences on what the runs that are ok do not show: answers that were not checked, times that are mostly
/// start-up, instructions that were not counted, and a precision that was not reached.
std::vector<std::string> limitations_of(const Results& results);

}  // namespace retic::harness
