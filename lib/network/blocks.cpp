#include "lib/network/blocks.hpp"

#include <algorithm>

#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// Disjoint sets of the spanning tree's edges, each edge named by its lower node. A set is named by
/// its smallest node, whose parent is the top of the set. Edges on no cycle belong to no set.
class EdgeSets {
public:
    explicit EdgeSets(std::uint32_t nodes) : leader_(nodes, no_node) {}

    [[nodiscard]] bool is_on_cycle(NodeId v) const { return leader_[v] != no_node; }

    NodeId find(NodeId v) {
        if (leader_[v] == no_node) leader_[v] = v;
        while (leader_[v] != v) v = leader_[v] = leader_[leader_[v]];
        return v;
    }

    NodeId join(NodeId a, NodeId b) { return leader_[std::max(a, b)] = std::min(a, b); }

private:
    std::vector<NodeId> leader_;
};

/// Joins the tree edges on the cycle that the edge from `tail` to `head` closes.
void close_cycle(const Network& network, EdgeSets& sets, NodeId tail, NodeId head) {
    NodeId cycle = sets.find(head);
    while (tail != head) {
        NodeId& lower = tail > head ? tail : head;
        const NodeId set = sets.find(lower);
        lower = network.parents(set).back();
        cycle = sets.join(cycle, set);
    }
}

}  // namespace

Blocks::Blocks(const Network& network) : block_of_(network.node_count(), no_block) {
    if (network.reticulation_count() == 0) return;
    EdgeSets sets(network.node_count());
    for (NodeId v = 0; v < network.node_count(); ++v) {
        check_interruption_at(v);
        if (!network.is_reticulation(v)) continue;
        const auto parents = network.parents(v);
        for (const NodeId parent : parents.first(parents.size() - 1)) close_cycle(network, sets, parent, v);
    }
    for (NodeId v = 0; v < network.node_count(); ++v) {
        check_interruption_at(v);
        if (!sets.is_on_cycle(v)) continue;
        const NodeId first = sets.find(v);
        if (first == v) {
            block_of_[v] = size();
            root_.push_back(network.parents(v).back());
            reticulations_.push_back(0);
        }
        const BlockId block = block_of_[v] = block_of_[first];
        reticulations_[block] += network.is_reticulation(v) ? 1 : 0;
    }
    members_ = Lists<>(size(), [&](const auto& add) {
        for (NodeId v = 0; v < network.node_count(); ++v) {
            if (block_of_[v] != no_block) add(block_of_[v], v);
        }
    });
}

std::uint32_t Blocks::level() const {
    return reticulations_.empty() ? 0 : *std::ranges::max_element(reticulations_);
}

std::vector<std::uint32_t> children_in_block(const Network& network, const Blocks& blocks) {
    std::vector<std::uint32_t> count(network.node_count());
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (blocks.block_of(v) == no_block) continue;
        for (const NodeId child : network.children(v)) {
            count[v] += blocks.block_of(child) == blocks.block_of(v) ? 1 : 0;
        }
    }
    return count;
}

}  // namespace retic
