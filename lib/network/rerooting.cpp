#include "lib/network/rerooting.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "lib/network/blocks.hpp"
#include "lib/network/builder.hpp"
#include "lib/network/classes.hpp"
#include "lib/network/labels.hpp"
#include "lib/network/semidirected.hpp"

namespace retic {
namespace {

class Rerooting {
public:
    /// `top` is the highest node with several children. Those above it have ids below its own, and go.
    Rerooting(const Network& network, NodeId below, NodeId top)
        : network_(network),
          builder_(network.shared_taxa()),
          below_(below),
          top_(top),
          on_path_(network.node_count(), no_node) {
        for (NodeId v = below; v != top; v = network.parents(v)[0]) on_path_[network.parents(v)[0]] = v;
        old_root_ = root_edge(network, top, on_path_[top]);
    }

    Network build(Form form) && {
        builder_.reserve(network_.node_count() + 1, network_.edge_count() + 1);
        const NodeId root = builder_.add_node();
        for (NodeId v = old_root_ ? top_ + 1 : top_; v < network_.node_count(); ++v) add_node(v);
        const NodeId parent = network_.parents(below_)[0];
        EdgeValues half = values_between(parent, below_);
        half.length /= 2;
        builder_.add_edge(root, new_id(below_), half);
        builder_.add_edge(root, new_id(parent), {.length = half.length});
        for (NodeId v = old_root_ ? top_ + 1 : top_; v < network_.node_count(); ++v) add_edges_from(v);
        Network rooted = std::move(builder_).build(form);
        rooted.name_after(network_);
        return rooted;
    }

private:
    [[nodiscard]] NodeId new_id(NodeId v) const { return v - top_ + (old_root_ ? 0 : 1); }

    [[nodiscard]] EdgeValues values_between(NodeId tail, NodeId head) const {
        EdgeId edge = network_.first_edge(tail);
        while (network_.children(tail)[edge - network_.first_edge(tail)] != head) ++edge;
        return network_.edge_values(edge);
    }

    void add_node(NodeId v) {
        builder_.add_node(network_.taxon(v));
        if (network_.is_leaf(v)) return;
        std::string_view label = network_.label(v);
        const auto support_of = [&](NodeId u) {
            return !network_.is_leaf(u) && describes_edge(network_.label(u)) ? network_.label(u) : "";
        };
        if (label.empty() || describes_edge(label)) {
            if (on_path_[v] != no_node) label = support_of(on_path_[v]);
            if (old_root_ && v == old_root_->head && label.empty()) label = support_of(on_path_[top_]);
        }
        if (!label.empty()) builder_.set_label(new_id(v), std::string(label));
    }

    void add_edges_from(NodeId v) {
        EdgeId edge = network_.first_edge(v);
        for (const NodeId child : network_.children(v)) {
            if (child != on_path_[v]) builder_.add_edge(new_id(v), new_id(child), network_.edge_values(edge));
            ++edge;
        }
        if (on_path_[v] == no_node || v == top_) return;
        const NodeId parent = network_.parents(v)[0];
        if (parent == top_ && old_root_) {
            builder_.add_edge(new_id(v), new_id(old_root_->head), old_root_->values);
        } else {
            builder_.add_edge(new_id(v), new_id(parent), values_between(parent, v));
        }
    }

    const Network& network_;
    NetworkBuilder builder_;
    NodeId below_;
    NodeId top_;
    std::optional<RootEdge> old_root_;  // the edge that the top lies on, if it is no node
    std::vector<NodeId> on_path_;       // per node on the path from the top: its child on that path
};

/// For each node, whether a path of tree edges joins it to the root.
std::vector<bool> in_reach_of_root(const Network& network) {
    std::vector<bool> in_reach(network.node_count(), true);
    for (NodeId v = 1; v < network.node_count(); ++v)
        in_reach[v] = !network.is_reticulation(v) && in_reach[network.parents(v)[0]];
    return in_reach;
}

/// Whether, with the root above `below`, the side without the given leaves leads to all the others.
bool leads_to_the_others(const Network& network, NodeId below, bool are_below, std::size_t others) {
    std::vector<bool> is_led_to(network.node_count(), are_below);
    for (NodeId v = 1; v < network.node_count(); ++v) {
        is_led_to[v] =
            std::ranges::any_of(network.parents(v), [&](NodeId parent) { return bool{is_led_to[parent]}; });
        if (v == below) is_led_to[v] = !are_below;
    }
    return std::cmp_equal(
        std::ranges::count_if(network.leaves(), [&](NodeId v) { return bool{is_led_to[v]}; }), others);
}

/// A tree edge on a cycle, where the given leaves are donors. Of a path of such edges it takes the one
/// next to those leaves, so that the present root makes no difference.
NodeId parting_tree_edge(const Network& network, std::span<const NodeId> leaves,
                         const std::vector<bool>& in_reach) {
    std::vector<std::array<std::size_t, 2>> below(network.node_count());  // by tree edges: given, and others
    for (const NodeId leaf : network.leaves()) below[leaf] = {0, 1};
    for (const NodeId leaf : leaves) below[leaf] = {1, 0};
    for (NodeId v = network.node_count(); --v > 0;) {
        for (const int kind : {0, 1}) below[network.parents(v)[0]][kind] += in_reach[v] ? below[v][kind] : 0;
    }
    const auto [given, others] = below[Network::root];
    if (given < leaves.size() || others == 0) return no_node;
    NodeId found = no_node;
    for (NodeId v = network.node_count(); --v > 0 && (found == no_node || below[found][0] == 0);) {
        if (in_reach[v] && (below[v] == std::array<std::size_t, 2>{given, 0} ||
                            below[v] == std::array<std::size_t, 2>{0, others}))
            found = v;
    }
    const bool parts = found != no_node &&
                       leads_to_the_others(network, found, below[found][0] > 0, network.leaf_count() - given);
    return parts ? found : no_node;
}

}  // namespace

NodeId hybrid_above(const Network& network, NodeId v) {
    for (; v != Network::root; v = network.parents(v)[0]) {
        if (network.is_reticulation(v)) return v;
    }
    return no_node;
}

NodeId parting_edge(const Network& network, std::span<const NodeId> leaves) {
    if (leaves.size() == 1) return leaves[0];
    const auto others = static_cast<std::uint32_t>(network.leaf_count() - leaves.size());
    if (others == 0) return no_node;
    // Below a bridge, a subtree of the spanning tree holds all that the node reaches.
    // Each subtree counts the given leaves, and the others.
    std::vector<std::array<std::uint32_t, 2>> below(network.node_count());
    for (const NodeId leaf : network.leaves()) below[leaf] = {0, 1};
    for (const NodeId leaf : leaves) below[leaf] = {1, 0};
    const Blocks blocks(network);
    const std::vector<bool> in_reach = in_reach_of_root(network);
    NodeId found = no_node;
    for (NodeId v = network.node_count(); --v > 0;) {
        const auto [given, other] = below[v];
        below[network.parents(v).back()][0] += given;
        below[network.parents(v).back()][1] += other;
        const bool parts = (given == leaves.size() && other == 0) || (given == 0 && other == others);
        // Of two such bridges, one may lie below a hybrid and the other not.
        if (parts && blocks.block_of(v) == no_block && (found == no_node || in_reach[v])) found = v;
    }
    return found != no_node ? found : parting_tree_edge(network, leaves, in_reach);
}

Network rooted_at(const Network& network, NodeId below, Form form) {
    if (hybrid_above(network, below) != no_node) {
        throw Refusal(
            fmt::format("{} lies below a hybrid, so no root fits above it", describe_node(network, below)));
    }
    NodeId top = Network::root;
    while (network.children(top).size() == 1) top = network.children(top)[0];
    const bool is_there = below <= top || (root_edge(network, top) && network.parents(below)[0] == top);
    return is_there ? network : Rerooting(network, below, top).build(form);
}

}  // namespace retic
