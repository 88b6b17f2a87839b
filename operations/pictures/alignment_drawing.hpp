#pragma once

#include "lib/metrics/alignment/alignment.hpp"

namespace retic::operations {

/// DOT text that shows the networks facing each other. The two nodes of a pair carry its place in the
/// alignment, counted from 1, and its weight unless that is 0.
std::string draw_alignment(const Network& a, const Network& b, const Alignment& alignment);

}  // namespace retic::operations
