#pragma once

#include "lib/io/records/sketch.hpp"

namespace retic {

/// Remarks on each name of a sketch that is not among its taxa, whichever reader filled it: the labels of
/// inner nodes, and the words that were passed over. It is quiet on what describes an edge, and on a
/// program's own ids of nodes. O(n log n) time.
void account_for_names(Sketch& sketch);

}  // namespace retic
