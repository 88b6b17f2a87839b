#pragma once

#include <optional>

#include "lib/network/network.hpp"

/// A network's *semidirected network* keeps the directions of the hybrid edges only. A root with two children
/// is no node of it: the root then lies on an edge, and the two edges at the root are that one.
namespace retic {

/// The edge that a root with two children lies on. If it is a hybrid edge, `head` is its hybrid.
struct RootEdge {
    NodeId tail;
    NodeId head;
    /// Those of its two halves together.
    EdgeValues values;
};

/// Nothing unless `root` has two children. A network as written may have one-child nodes above its root.
/// The tail is `from`, if that is given, and otherwise an inner node where there is one.
std::optional<RootEdge> root_edge(const Network& network, NodeId root = Network::root, NodeId from = no_node);

/// The semidirected network in standard form, under some root. Where the root lies on one of two parallel
/// edges, those are merged as they would be under any other root.
Network with_root_edge_merged(Network network);

/// The semidirected network, as a view of a network in standard form whose node ids it shares. O(m) time.
///
/// It can be rooted at the nodes of the *root component*: the inner nodes that tree edges alone join to the
/// root. These rootings are numbered in preorder of the component, hung from top(). Against that rooting, the
/// edge into rooting(i) is turned round just in the rootings from i to before rooting_end(i).
class Semidirected {
public:
    /// `network` must outlive this object.
    explicit Semidirected(const Network& network);
    Semidirected(const Semidirected&) = delete;

    /// The one that was given, or its standard form.
    [[nodiscard]] const Network& network() const { return network_; }

    /// The root, or the tail of the edge that it lies on. A tree of two leaves has no inner node, and keeps
    /// its root.
    [[nodiscard]] NodeId top() const { return rootings_[0]; }
    /// False only for a root that lies on an edge.
    [[nodiscard]] bool has_node(NodeId v) const { return v != Network::root || top() == Network::root; }
    /// The other end of the edge into a node that is neither top() nor a reticulation.
    [[nodiscard]] NodeId parent(NodeId v) const { return stand_in(network_.parents(v)[0]); }

    /// Calls `visit(tail, head)` for each edge, directed as under the rooting at top(). Two may be parallel.
    template <class Visit>
    void for_each_edge(const Visit& visit) const {
        for (NodeId v = 0; v < network_.node_count(); ++v) {
            for (const NodeId child : network_.children(v)) {
                if (child != top()) visit(stand_in(v), child);
            }
        }
    }

    [[nodiscard]] std::uint32_t rooting_count() const { return static_cast<std::uint32_t>(rootings_.size()); }
    /// Increasing with `index`.
    [[nodiscard]] NodeId rooting(std::uint32_t index) const { return rootings_[index]; }
    [[nodiscard]] std::uint32_t rooting_end(std::uint32_t index) const { return ends_[index]; }

private:
    [[nodiscard]] NodeId stand_in(NodeId v) const { return v == Network::root ? top() : v; }

    std::optional<Network> standard_;
    const Network& network_;
    std::vector<NodeId> rootings_;
    std::vector<std::uint32_t> ends_;
};

}  // namespace retic
