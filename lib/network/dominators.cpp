#include "lib/network/dominators.hpp"

#include <utility>

#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// A tree that grows by leaves and finds common ancestors in O(log m), by one skew-binary jump
/// pointer per node (Myers 1983).
class GrowingTree {
public:
    explicit GrowingTree(std::uint32_t size) : nodes_(size) {}

    void attach(NodeId v, NodeId parent) {
        const Node& above = nodes_[parent];
        const Node& hop = nodes_[above.jump];
        const bool equal_hops = above.depth - hop.depth == hop.depth - nodes_[hop.jump].depth;
        nodes_[v] = {parent, equal_hops ? hop.jump : parent, above.depth + 1};
    }

    [[nodiscard]] NodeId common_ancestor(NodeId a, NodeId b) const {
        if (nodes_[a].depth < nodes_[b].depth) std::swap(a, b);
        const std::uint32_t depth = nodes_[b].depth;
        while (nodes_[a].depth > depth) {
            a = nodes_[nodes_[a].jump].depth >= depth ? nodes_[a].jump : nodes_[a].parent;
        }
        while (a != b) {
            const bool far = nodes_[a].jump != nodes_[b].jump;
            a = far ? nodes_[a].jump : nodes_[a].parent;
            b = far ? nodes_[b].jump : nodes_[b].parent;
        }
        return a;
    }

private:
    struct Node {
        NodeId parent = Network::root;
        NodeId jump = Network::root;
        std::uint32_t depth = 0;
    };
    std::vector<Node> nodes_;
};

}  // namespace

std::vector<NodeId> immediate_dominators(const Network& network) {
    std::vector<NodeId> dominator(network.node_count(), no_node);
    GrowingTree tree(network.node_count());
    for (NodeId v = 1; v < network.node_count(); ++v) {
        check_interruption_at(v);
        const auto parents = network.parents(v);
        NodeId lowest = parents[0];
        for (const NodeId parent : parents.subspan(1)) lowest = tree.common_ancestor(lowest, parent);
        dominator[v] = lowest;
        if (!network.is_leaf(v)) tree.attach(v, lowest);
    }
    return dominator;
}

}  // namespace retic
