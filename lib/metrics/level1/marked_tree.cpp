#include "lib/metrics/level1/marked_tree.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/network/blocks.hpp"
#include "lib/network/classes.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic::level1 {
namespace {

std::string describe_degrees(const Network& network, NodeId v) {
    const std::size_t parents = network.parents(v).size();
    const std::size_t children = network.children(v).size();
    const bool kept_as_written = parents > 1 ? children == 0 : children == 1;
    return fmt::format("{} has {} and {}{}", describe_node(network, v), counted(parents, "parent"),
                       counted(children, "child", "children"),
                       kept_as_written ? fmt::format(", which only {} keeps", mention("as-written")) : "");
}

}  // namespace

std::optional<std::string> find_fault(const Network& network) {
    if (const auto v = find_non_binary(network)) return describe_degrees(network, *v);
    const Blocks blocks(network);
    for (BlockId block = 0; block < blocks.size(); ++block) {
        if (blocks.reticulation_count(block) > 1) {
            return fmt::format("the block that starts at {} has {} reticulations",
                               describe_node(network, blocks.root(block)), blocks.reticulation_count(block));
        }
    }
    return std::nullopt;
}

class MarkedTree::Builder {
public:
    Builder(const Network& network, MarkedTree& tree)
        : network_(network), tree_(tree), images_(network.node_count()) {}

    void build() {
        for (NodeId v = network_.node_count(); v-- > 0;) measure(v);
        for (NodeId v = 0; v < network_.node_count(); ++v) write(v);
    }

private:
    /// Where a subtree starts, among the nodes and among the leaves.
    struct Place {
        std::uint32_t node = 0;
        std::uint32_t leaf = 0;
    };
    /// The subtree for the leaves that a node of the network dominates.
    struct Image {
        std::uint32_t leaves = 1;
        NodeId cycle = no_node;  ///< the reticulation of the cycle that the edges into the node lie on
        Place place;
    };

    /// The leaves that a node adds to its parent's. A reticulation's are added at the top of its cycle.
    [[nodiscard]] std::uint32_t passed_up(NodeId v) const {
        return images_[v].cycle == v ? 0 : images_[v].leaves;
    }
    [[nodiscard]] bool share_cycle(NodeId a, NodeId b) const {
        return images_[a].cycle != no_node && images_[a].cycle == images_[b].cycle;
    }

    void measure(NodeId v) {
        const auto children = network_.children(v);
        if (children.size() == 1) images_[v] = {images_[children[0]].leaves, v};
        if (children.size() != 2) return;
        const NodeId cycle = std::min(images_[children[0]].cycle, images_[children[1]].cycle);
        const std::uint32_t leaves = passed_up(children[0]) + passed_up(children[1]);
        images_[v] = share_cycle(children[0], children[1]) ? Image{leaves + images_[cycle].leaves}
                                                           : Image{leaves, cycle};
    }

    void write(NodeId v) {
        const auto children = network_.children(v);
        Place place = images_[v].place;
        if (children.empty()) {
            tree_.nodes_[place.node] = {{place.leaf, place.leaf + 1}, Kind::leaf};
            tree_.ranks_[place.leaf] = network_.rank(v);
            return;
        }
        NodeId a = children.front();
        NodeId b = children.back();
        if (a == b) {
            images_[a].place = place;
            return;
        }
        if (images_[a].cycle != no_node) std::swap(a, b);
        Kind kind = images_[b].cycle == no_node ? Kind::fork : Kind::chain;
        const std::uint32_t leaves = passed_up(a) + passed_up(b);
        if (share_cycle(a, b)) {
            place = add_node(Kind::top, place, images_[v].leaves, images_[a].cycle);
            kind = Kind::sides;
        }
        if (passed_up(a) == 0) std::swap(a, b);
        if (passed_up(b) == 0) {
            images_[a].place = place;
        } else {
            images_[b].place = add_node(kind, place, leaves, a);
        }
    }

    /// Returns the place of the second child.
    Place add_node(Kind kind, Place place, std::uint32_t leaves, NodeId first_child) {
        tree_.nodes_[place.node] = {{place.leaf, place.leaf + leaves}, kind};
        Image& child = images_[first_child];
        child.place = {place.node + 1, place.leaf};
        return {place.node + 2 * child.leaves, place.leaf + child.leaves};
    }

    const Network& network_;
    MarkedTree& tree_;
    std::vector<Image> images_;
};

MarkedTree::MarkedTree(const Network& network)
    : nodes_(2 * network.leaf_count() - 1), ranks_(network.leaf_count()) {
    Builder(network, *this).build();
}

}  // namespace retic::level1
