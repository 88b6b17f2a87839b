// The variants of `hardwired-unrooted`, which differ in how they name clusters.
//
// Only the edges of the root component turn round with the root. Pointing down, the edge into v has v's
// cluster on its far side. Pointing up, it has the leaves that some path from the root reaches without
// passing v: all but those that v dominates.

#include <algorithm>

#include "lib/metrics/exact/leaf_sets.hpp"
#include "lib/metrics/fingerprints/cluster_fingerprints.hpp"
#include "lib/metrics/hardwired/rooting_sweep.hpp"
#include "lib/metrics/totals.hpp"
#include "lib/network/dominators.hpp"
#include "lib/network/semidirected.hpp"
#include "lib/support/interner.hpp"

namespace retic {
namespace {

/// Both classes name the two sets of leaves of a node by numbers that are equal for equal sets.
class SummedSides {
public:
    explicit SummedSides(const Network& network)
        : clusters_(cluster_fingerprints(network)), dominated_(network.node_count()) {
        for (const NodeId leaf : network.leaves()) dominated_[leaf] = clusters_[leaf];
        const std::vector<NodeId> dominator = immediate_dominators(network);
        for (NodeId v = network.node_count(); --v > 0;) dominated_[dominator[v]] += dominated_[v];
    }

    [[nodiscard]] Fingerprint cluster(NodeId v) const { return clusters_[v]; }
    [[nodiscard]] Fingerprint undominated(NodeId v) const {
        return dominated_[Network::root] - dominated_[v];
    }

private:
    std::vector<Fingerprint> clusters_;
    std::vector<Fingerprint> dominated_;
};

class InternedSides {
public:
    InternedSides(const Network& network, Interner& table)
        : table_(table), clusters_(cluster_sets(network)), dominated_(network) {
        const std::vector<NodeId> dominator = immediate_dominators(network);
        for (NodeId v = network.node_count(); --v > 0;) dominated_.unite(dominator[v], v);
    }

    [[nodiscard]] Fingerprint cluster(NodeId v) const { return table_.id(clusters_.of(v)); }
    [[nodiscard]] Fingerprint undominated(NodeId v) const {
        std::vector<Word> rest(dominated_.words());
        std::ranges::transform(dominated_.of(Network::root), dominated_.of(v), rest.begin(), std::bit_xor());
        return table_.id<Word>(rest);
    }

private:
    Interner& table_;
    NodeLeafSets clusters_;
    NodeLeafSets dominated_;
};

template <class Sides>
RootingSweep sweep_of(const Semidirected& view, const Sides& sides) {
    const Network& network = view.network();
    std::vector<RootingSweep::Change> changes;
    changes.reserve(inner_node_count(network) + 4 * std::size_t{view.rooting_count()});
    std::uint32_t next = 0;
    for (NodeId v = 0; v < network.node_count(); ++v) {
        const bool is_rooting = next < view.rooting_count() && view.rooting(next) == v;
        const std::uint32_t first = is_rooting ? next++ : 0;
        if (network.is_leaf(v) || !view.has_node(v) || v == view.top()) continue;
        const Fingerprint down = sides.cluster(v);
        changes.push_back({down, 0, true, network.is_reticulation(v)});
        if (!is_rooting) continue;
        const Fingerprint up = sides.undominated(v);
        changes.insert(changes.end(), {{up, first, true}, {down, first, false}});
        const std::uint32_t end = view.rooting_end(first);
        if (end < view.rooting_count()) changes.insert(changes.end(), {{down, end, true}, {up, end, false}});
    }
    return {view.rooting_count(), std::move(changes)};
}

template <class MakeSides>
std::unique_ptr<Prepared> prepare_sweeps(const Workload& workload, const MakeSides& sides_of) {
    const auto prepare = [&](const Network& network) {
        const Semidirected view(network);
        return sweep_of(view, sides_of(view.network()));
    };
    return prepare_each(workload, prepare,
                        [](const RootingSweep& a, const RootingSweep& b) { return a.compare(b); });
}

}  // namespace

/// Two different clusters get the same 128-bit sum with probability 2^-128.
Variant hardwired_unrooted_fingerprint() {
    return {.name = "fingerprint",
            .complexity = "O(e log e + h min(k, n) / 8), and up to O(m^2) more if clusters repeat",
            .source = "Retic",
            .exact = false,
            .prepare = [](const Workload& workload) {
                return prepare_sweeps(workload, [](const Network& network) { return SummedSides(network); });
            }};
}

Variant hardwired_unrooted_bitset() {
    return {.name = "bitset",
            .complexity = "O(e log e + n e / 64), and up to O(m^2) more if clusters repeat",
            .source = "Retic",
            .memory =
                [](const Workload& workload) {
                    return 2 * leaf_set_bytes(workload,
                                              static_cast<double>(total_over(workload, inner_node_count)));
                },
            .prepare =
                [](const Workload& workload) {
                    Interner table;
                    return prepare_sweeps(
                        workload, [&](const Network& network) { return InternedSides(network, table); });
                }};
}

}  // namespace retic
