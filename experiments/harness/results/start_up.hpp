#pragma once

#include <set>

#include "experiments/harness/results/cells.hpp"

namespace retic::harness {

/// The cells of whole processes in which start-up takes over half of the wall time.
///
/// Where a program reports its own time, start-up is the rest. Otherwise the curve tells: work grows at least
/// in proportion to n, since the input must be read, so what grows less between two sizes is start-up.
std::set<const Cell*> cells_ruled_by_start_up(const Data& manifest, const Cells& cells);

/// Whether the quantity covers a whole process' start-up.
bool includes_start_up(std::string_view quantity);

}  // namespace retic::harness
