#pragma once

#include "lib/io/records/sketch.hpp"

namespace retic {

/// Makes a network of a tree in which taxa repeat (Huber and Moulton 2006): equal subtrees become one, below
/// a hybrid. One-child nodes go first. `taxa` has one for each leaf of the sketch, before and after. A sketch
/// without repeats stays as it is, and one that has hybrids too is Damage. O(n log n) expected time.
void fold(Sketch& sketch, std::vector<TaxonId>& taxa);

}  // namespace retic
