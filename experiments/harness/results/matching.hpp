#pragma once

#include "experiments/harness/results/cells.hpp"
#include "experiments/harness/results/folder.hpp"

/// Which cells are set against each other, to find changes.
namespace retic::harness {

struct Match {
    const Cell* before;
    const Cell* after;
};

struct Matching {
    std::vector<Match> matches;
    /// Sentences on what the old side has and the new one cannot be tested for.
    std::vector<std::string> gaps;
    std::vector<std::string> notes;
};

/// The cells that both results have, but for inputs that only share their name.
/// Both throw an Error if nothing matches.
Matching match_folders(const Results& before, const Cells& old_cells, const Results& after,
                       const Cells& new_cells);

/// The cells of two variants of one experiment.
Matching match_variants(const Results& results, const Cells& cells, const std::string& old_variant,
                        const std::string& new_variant);

/// "trees n=100, rf naive"
std::string describe_cell(const Cell& cell);

}  // namespace retic::harness
