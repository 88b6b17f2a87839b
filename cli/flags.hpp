#pragma once

#include "operations/operation.hpp"

namespace retic::cli {

/// The operation that is asked for, with its options set. Null once the help or the version is printed.
/// Throws a UsageError.
std::unique_ptr<operations::Invocation> parse_command_line(int argc, char** argv);

}  // namespace retic::cli
