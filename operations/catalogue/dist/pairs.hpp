#pragma once

#include "lib/metrics/pair_source.hpp"
#include "operations/catalogue/dist/lineup.hpp"
#include "operations/results/outlet.hpp"

/// The results of `dist`. Pairs are computed and formatted on all threads, and streamed.
namespace retic::operations {

struct PairColumns {
    bool details = false;
    std::vector<std::string> carry;
    /// The two networks of a pair stand in one row of a table.
    bool share_rows = false;
};

/// A row for each pair. `pairs` are those of the lineup's workload.
void give_pair_table(const PairSource& pairs, const Lineup& lineup, const PairColumns& wanted,
                     Outlet& outlet);

/// The first measure in the outlet's format, "matrix" or "phylip". All pairs within one set make a square;
/// they are held in memory, so that each is computed once.
void give_matrix(const PairSource& pairs, const Lineup& lineup, Outlet& outlet);

}  // namespace retic::operations
