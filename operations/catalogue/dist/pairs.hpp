#pragma once

#include "lib/metrics/pair_source.hpp"
#include "operations/results/outlet.hpp"

/// The results of `dist`. Pairs are computed and formatted on all threads, and streamed.
namespace retic::operations {

/// A row for each pair.
void give_pair_table(const PairSource& pairs, bool details, Outlet& outlet);

/// The first measure in the outlet's format, "matrix" or "phylip". All pairs within one set make a square;
/// they are held in memory, so that each is computed once.
void give_matrix(const PairSource& pairs, Outlet& outlet);

}  // namespace retic::operations
