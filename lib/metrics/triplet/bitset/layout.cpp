#include "lib/metrics/triplet/bitset/layout.hpp"

#include <utility>

#include "lib/network/blocks.hpp"
#include "lib/network/dominators.hpp"
#include "lib/support/interruption.hpp"

namespace retic::triplet {
namespace {

bool is_unit(const Blocks& blocks, NodeId v, NodeId dominator) {
    return blocks.block_of(v) == no_block || blocks.root(blocks.block_of(v)) == dominator;
}

/// Gives every range its size. All begin at 0.
void size_ranges(Layout& layout, const std::vector<NodeId>& dominator) {
    for (NodeId v = layout.network.node_count(); v-- > 0;) {
        check_interruption_at(v);
        Layout::Node& node = layout.nodes[v];
        if (layout.network.is_leaf(v)) node.dominated.end = node.hanging.end = 1;
        if (v == Network::root) break;
        Layout::Node& above = layout.nodes[dominator[v]];
        above.dominated.end += node.dominated.end;
        if (!is_unit(layout.blocks, v, dominator[v])) continue;
        above.hanging.end += node.dominated.end;
        node.next_unit = std::exchange(above.first_unit, v);
        const BlockId block = layout.blocks.block_of(v);
        if (block != no_block) layout.skeletons[block].leaves.end += node.dominated.end;
    }
}

/// Moves a range to `next`, and `next` past it.
void place(Range& range, std::uint32_t& next) {
    range = {next, next + range.size()};
    next = range.end;
}

/// Below each node come first the leaves that hang from it, block by block, and then the rest.
void place_ranges(Layout& layout, const std::vector<NodeId>& dominator) {
    std::vector<std::uint32_t> next_hanging(layout.nodes.size());
    std::vector<std::uint32_t> next_other(layout.nodes.size());
    std::vector<std::uint32_t> next_in_block(layout.blocks.size());
    for (NodeId v = 1; v < layout.nodes.size(); ++v) {
        check_interruption_at(v);
        Layout::Node& node = layout.nodes[v];
        const BlockId block = layout.blocks.block_of(v);
        const NodeId above = dominator[v];
        node.unit = is_unit(layout.blocks, v, above) ? v : layout.nodes[above].unit;
        if (block == no_block) {
            place(node.dominated, next_hanging[above]);
        } else if (node.unit != v) {
            place(node.dominated, next_other[above]);
        } else {
            if (layout.blocks.members(block).front() == v) {
                next_in_block[block] = next_hanging[above];
                place(layout.skeletons[block].leaves, next_hanging[above]);
            }
            place(node.dominated, next_in_block[block]);
        }
        next_hanging[v] = next_other[v] = node.dominated.begin;
        place(node.hanging, next_other[v]);
    }
}

void find_sides(Layout& layout, BlockId block, const std::vector<std::uint32_t>& children) {
    const Network& network = layout.network;
    const NodeId root = layout.blocks.root(block);
    std::vector<Side>& sides = layout.skeletons[block].sides;
    sides.push_back({root});
    for (const NodeId v : layout.blocks.members(block)) {
        Layout::Node& node = layout.nodes[v];
        const NodeId above = network.parents(v).front();
        if (!network.is_reticulation(v) && above != root && children[v] == 1 && children[above] == 1) {
            layout.nodes[above].next_on_side = v;
            node.side = layout.nodes[above].side;
            sides[node.side].leaves.end = node.hanging.end;
            continue;
        }
        node.side = static_cast<std::uint32_t>(sides.size());
        sides.push_back({v, node.hanging});
        for (const NodeId parent : network.parents(v)) {
            sides.back().parents.push_back(parent == root ? 0 : layout.nodes[parent].side);
        }
    }
    for (std::uint32_t side = 1; side < sides.size(); ++side) {
        if (sides[side].leaves.size() > 0) layout.skeletons[block].ports.push_back(side);
    }
}

}  // namespace

Layout::Layout(const Network& source)
    : network(source),
      blocks(source),
      nodes(source.node_count()),
      skeletons(blocks.size()),
      rank_at(source.leaf_count()) {
    const std::vector<NodeId> dominator = immediate_dominators(network);
    size_ranges(*this, dominator);
    place_ranges(*this, dominator);
    const std::vector<std::uint32_t> children = children_in_block(network, blocks);
    for (BlockId block = 0; block < blocks.size(); ++block) find_sides(*this, block, children);
    for (std::uint32_t rank = 0; rank < rank_at.size(); ++rank) rank_at[position(rank)] = rank;
    for (NodeId v = 0; v < nodes.size(); ++v) has_fans = has_fans || network.children(v).size() > 2;
}

}  // namespace retic::triplet
