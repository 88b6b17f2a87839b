#pragma once

#include "experiments/harness/config/config.hpp"

namespace retic::harness {

/// The program for an arm that runs as a whole process. For a built-in variant it is `retic dist`.
Program program_of(const Config& config, const Point& point, const Arm& arm);

/// One argument with its placeholders and variables filled in. Throws a Refusal if a variable is not set.
std::string fill_in(const std::string& argument, const Program& program, const Config& config,
                    const Point& point, const Arm& arm);

/// The arguments, filled in, with the executable's path first.
/// Throws a Refusal if the executable is not found or a variable is not set.
std::vector<std::string> fill_in(const std::vector<std::string>& arguments, const Program& program,
                                 const Config& config, const Point& point, const Arm& arm);

}  // namespace retic::harness
