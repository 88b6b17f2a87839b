#pragma once

#include <cstddef>

#include "lib/network/draft.hpp"

namespace retic {

enum class Form {
    standard,
    /// Keeps one-child nodes and leaves with several parents. Parallel edges are still merged.
    as_written,
};

/// What bringing networks to their form has changed.
struct FormChanges {
    std::size_t merged_edges = 0;
    std::size_t suppressed_nodes = 0;
    std::size_t dropped_roots = 0;
    std::size_t hybrid_leaves = 0;

    FormChanges& operator+=(const FormChanges& other);
};

bool is_in_form(const Network& network, Form form);

/// The values of the one edge that two in a row become.
EdgeValues in_series(const EdgeValues& upper, const EdgeValues& lower);

/// Until nothing changes, merges parallel edges, suppresses nodes with one parent and one child, and
/// drops a root with one child; then puts a reticulation above each leaf with several parents.
/// Lengths add up along a suppressed node. Merged edges add their gammas and average their lengths
/// by them. `draft` must be a DAG with one root. O(e) expected time.
FormChanges bring_to_form(Draft& draft, Form form);

}  // namespace retic
