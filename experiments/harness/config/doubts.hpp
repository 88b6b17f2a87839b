#pragma once

#include "experiments/harness/config/config.hpp"

namespace retic::harness {

/// Notes on what a config may say, but hardly means: a program that never runs, a name or filter that
/// matches nothing, a script that its program will not find. A profile can leave such things behind on
/// purpose, so they are no errors.
std::vector<std::string> doubts_about(const Config& config);

}  // namespace retic::harness
