#include "lib/network/leaf_order.hpp"

#include <algorithm>

#include "lib/network/blocks.hpp"
#include "lib/network/planarity.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// Lemma 7: a cycle is its own outline. Its two sides are listed down one and up the other.
std::vector<NodeId> cycle_outline(const Network& network, NodeId root, NodeId reticulation) {
    std::vector<NodeId> outline{reticulation};
    for (const NodeId parent : network.parents(reticulation)) {
        std::ranges::reverse(outline);
        for (NodeId v = parent; v != root; v = network.parents(v)[0]) outline.push_back(v);
    }
    return outline;
}

/// The members of a block that have a child outside it or are leaves, in the order in which they
/// follow the block's root around one face. Lemma 5 joins them all to a new vertex.
std::optional<std::vector<NodeId>> block_outline(const Network& network, const Blocks& blocks,
                                                 BlockId block) {
    const auto members = blocks.members(block);
    const NodeId root = blocks.root(block);
    if (blocks.reticulation_count(block) == 1 && network.parents(members.back()).size() == 2) {
        return cycle_outline(network, root, members.back());
    }
    const auto root_vertex = static_cast<NodeId>(members.size());
    const NodeId apex = root_vertex + 1;
    const auto vertex = [&](NodeId v) {
        return v == root ? root_vertex
                         : static_cast<NodeId>(std::ranges::lower_bound(members, v) - members.begin());
    };
    const auto is_outside = [&](NodeId v) { return blocks.block_of(v) != block; };
    std::vector<Edge> edges{{apex, root_vertex}};
    for (NodeId i = 0; i < members.size(); ++i) {
        const NodeId v = members[i];
        for (const NodeId parent : network.parents(v)) edges.push_back({vertex(parent), i});
        if (network.is_leaf(v) || std::ranges::any_of(network.children(v), is_outside))
            edges.push_back({apex, i});
    }
    auto outline = planar_rotation(apex + 1, edges, apex);
    if (!outline) return std::nullopt;
    std::rotate(outline->begin(), std::ranges::find(*outline, root_vertex), outline->end());
    outline->erase(outline->begin());
    for (NodeId& v : *outline) v = members[v];
    return outline;
}

}  // namespace

LeafOrder depth_first_order(const Network& network) {
    LeafOrder order;
    order.reserve(network.leaf_count());
    std::vector<bool> visited(network.node_count());
    std::vector<NodeId> stack{Network::root};
    while (!stack.empty()) {
        const NodeId v = stack.back();
        stack.pop_back();
        if (visited[v]) continue;
        visited[v] = true;
        if (network.is_leaf(v)) order.push_back(v);
        const auto children = network.children(v);
        stack.insert(stack.end(), children.rbegin(), children.rend());
    }
    return order;
}

/// Blocks meet only at single nodes, so each is drawn by itself, and the drawings are nested.
std::optional<LeafOrder> outerplanar_order(const Network& network) {
    const Blocks blocks(network);
    LeafOrder order;
    order.reserve(network.leaf_count());
    std::vector<NodeId> stack{Network::root};
    while (!stack.empty()) {
        check_interruption();
        const NodeId v = stack.back();
        stack.pop_back();
        if (network.is_leaf(v)) order.push_back(v);
        for (const NodeId child : network.children(v)) {
            const BlockId block = blocks.block_of(child);
            if (block == no_block) {
                stack.push_back(child);
            } else if (blocks.members(block).front() == child) {
                const auto outline = block_outline(network, blocks, block);
                if (!outline) return std::nullopt;
                stack.insert(stack.end(), outline->begin(), outline->end());
            }
        }
    }
    return order;
}

LeafOrder compact_order(const Network& network) {
    auto order = outerplanar_order(network);
    return order ? std::move(*order) : depth_first_order(network);
}

std::vector<std::uint32_t> taxon_positions(const Network& network, const LeafOrder& order) {
    std::vector<std::uint32_t> position(network.taxa().size(), UINT32_MAX);
    std::uint32_t next = 0;
    for (const NodeId leaf : order) position[network.taxon(leaf)] = next++;
    for (std::uint32_t& place : position) {
        if (place == UINT32_MAX) place = next++;
    }
    return position;
}

}  // namespace retic
