#pragma once

#include <optional>

#include "lib/metrics/exact/leaf_sets.hpp"
#include "lib/network/inheritance.hpp"

namespace retic {

/// A set of leaves, as bits by rank.
using Clade = std::vector<Word>;

std::size_t clade_size(const Clade& clade);

/// A minor edge, seen in the major tree with that one edge added.
struct Hybridisation {
    NodeId node = no_node;
    EdgeId minor_edge = 0;
    Clade clade;
    /// What branches off next to the hybrid, along its major and along its minor edge.
    Clade major_sister;
    Clade minor_sister;
};

/// The clades of a network's major tree, which keeps each reticulation's major edge. O(n m / 64) time.
class MajorClades {
public:
    /// The network must outlive this object. With `unrooted`, nothing that it gives depends on the root.
    MajorClades(const Network& network, bool unrooted);

    [[nodiscard]] Clade below(NodeId v) const { return {sets_.of(v).begin(), sets_.of(v).end()}; }
    /// The clade itself or, if unrooted, the side of its split that lacks the first leaf.
    [[nodiscard]] Clade comparable(Clade clade) const;

    /// The nodes at which the major tree forks below an inner edge, in increasing order.
    [[nodiscard]] std::vector<NodeId> inner_forks() const;
    /// Leaves out a minor edge that has no leaf below it, or that runs beside its major edge, once the
    /// other minor edges are gone.
    [[nodiscard]] std::vector<Hybridisation> hybridisations() const;

private:
    [[nodiscard]] std::optional<Hybridisation> describe(NodeId hybrid,
                                                        const Inheritance::Source& minor) const;

    const Network& network_;
    bool unrooted_;
    Inheritance inheritance_;
    NodeLeafSets sets_;
};

}  // namespace retic
