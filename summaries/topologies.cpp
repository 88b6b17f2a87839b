#include "summaries/topologies.hpp"

#include <algorithm>

#include "lib/network/semidirected.hpp"
#include "lib/support/interner.hpp"
#include "lib/support/lists.hpp"
#include "lib/support/mix.hpp"
#include "lib/support/parallel.hpp"
#include "summaries/canonical_form.hpp"

namespace retic {
namespace {

using Key = std::vector<std::uint32_t>;

/// A network, or its semidirected network under a root that does not depend on the root it was given.
class Shape {
public:
    explicit Shape(const Network& network) : network_(network), is_turned_(network.node_count()) {
        children_ = Lists<>(network.node_count(), [&](const auto& add) {
            for (NodeId v = 0; v < network.node_count(); ++v) {
                for (const NodeId child : network.children(v)) add(v, child);
            }
        });
        order_nodes(Network::root);
    }

    explicit Shape(const Semidirected& view) : network_(view.network()), is_turned_(network_.node_count()) {
        if (network_.node_count() > 1) choose_root(view);
        children_ = Lists<>(network_.node_count(), [&](const auto& add) {
            view.for_each_edge(
                [&](NodeId tail, NodeId head) { is_turned_[head] ? add(head, tail) : add(tail, head); });
        });
        order_nodes(view.top());
    }

    Key key() && { return unplaced_.empty() && order_children() ? by_traversal() : by_nauty(); }

private:
    void order_nodes(NodeId top) {
        // Edges lead to higher ids, but for the one that the root lay on, and the turned ones.
        for (NodeId v = network_.node_count(); v-- > 1;) {
            if (!is_turned_[v] && v != top) bottom_up_.push_back(v);
        }
        bottom_up_.push_back(top);
        for (NodeId v = 0; v < network_.node_count(); ++v) {
            if (is_turned_[v]) bottom_up_.push_back(v);
        }
    }

    /// The node beside the first taxon that can have the root beside it.
    void choose_root(const Semidirected& view) {
        std::vector<bool> can_be_root(network_.node_count());
        for (std::uint32_t i = 0; i < view.rooting_count(); ++i) can_be_root[view.rooting(i)] = true;
        const auto leaves = network_.leaves();
        const auto leaf = std::ranges::find_if(leaves, [&](NodeId v) { return can_be_root[view.parent(v)]; });
        if (leaf == leaves.end()) {
            unplaced_ = std::move(can_be_root);
            return;
        }
        for (NodeId v = view.parent(*leaf); v != view.top(); v = view.parent(v)) is_turned_[v] = true;
    }

    /// Sorts each node's children by a hash of what they unfold to. False if that leaves a tie. Isomorphic
    /// networks have the same hashes, and so the same order and the same ties; no key relies on their
    /// differing.
    bool order_children() {
        std::vector<std::uint64_t> hashes(network_.node_count());
        for (const NodeId v : bottom_up_) {
            const std::span children(children_.items.data() + children_.first[v], children_.of(v).size());
            std::uint64_t sum = network_.taxon(v);
            for (const NodeId child : children) sum += hashes[child];
            hashes[v] = scramble(sum + 1);
            std::ranges::sort(children, {}, [&](NodeId child) { return hashes[child]; });
            const auto ties = [&](NodeId a, NodeId b) { return a != b && hashes[a] == hashes[b]; };
            if (std::ranges::adjacent_find(children, ties) != children.end()) return false;
        }
        return true;
    }

    /// Breadth first: each node's degree, and then its taxon or the places of its children.
    [[nodiscard]] Key by_traversal() const {
        Key key{0};
        key.reserve(2 * bottom_up_.size() + children_.items.size() + 1);
        std::vector<NodeId> places(network_.node_count(), no_node);
        std::vector<NodeId> queue{bottom_up_.back()};
        queue.reserve(bottom_up_.size());
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const auto children = children_.of(queue[next]);
            key.push_back(static_cast<std::uint32_t>(children.size()));
            if (children.empty()) key.push_back(network_.taxon(queue[next]));
            for (const NodeId child : children) {
                if (places[child] == no_node) {
                    places[child] = static_cast<NodeId>(queue.size());
                    queue.push_back(child);
                }
                key.push_back(places[child]);
            }
        }
        return key;
    }

    /// A node's colour is its taxon or else its height, which gives each edge its direction. The nodes that
    /// could be the root, if none was chosen, share one colour, so that the edges among them have none.
    [[nodiscard]] Key by_nauty() const {
        constexpr std::uint32_t any_root = UINT32_MAX;
        constexpr std::uint32_t second_edge = UINT32_MAX - 1;
        const std::uint32_t taxa = network_.taxa().size();
        std::vector<NodeId> places(network_.node_count());
        std::vector<std::uint32_t> colours;
        std::vector<Edge> edges;
        for (const NodeId v : bottom_up_) {
            const NodeId place = places[v] = static_cast<NodeId>(colours.size());
            colours.push_back(network_.is_leaf(v) ? network_.taxon(v) : taxa);
            std::vector<NodeId> children(children_.of(v).begin(), children_.of(v).end());
            std::ranges::sort(children);
            const bool is_unplaced = !unplaced_.empty() && unplaced_[v];
            for (std::size_t i = 0; i < children.size(); ++i) {
                const NodeId child = places[children[i]];
                colours[place] = is_unplaced ? any_root : std::max(colours[place], colours[child] + 1);
                if (i > 0 && children[i] == children[i - 1]) {  // left by a root that stood in a triangle
                    edges.push_back({static_cast<NodeId>(colours.size()), child});
                    edges.push_back({place, static_cast<NodeId>(colours.size())});
                    colours.push_back(second_edge);
                } else {
                    edges.push_back({place, child});
                }
            }
        }
        Key key = canonical_form(colours, edges);
        key.insert(key.begin(), 1);
        return key;
    }

    const Network& network_;
    std::vector<bool> is_turned_;  // the edge into the node
    std::vector<bool> unplaced_;   // the nodes that could be the root; empty once one is chosen
    Lists<> children_;
    std::vector<NodeId> bottom_up_;  // ends with the root
};

}  // namespace

std::vector<std::uint32_t> topology_key(const Network& network, bool unrooted) {
    return unrooted ? Shape(Semidirected(network)).key() : Shape(network).key();
}

std::vector<Topology> count_topologies(std::span<const Network> networks, bool unrooted) {
    Interner keys;
    std::vector<std::uint32_t> ids(networks.size());
    parallel_for(ids.size(), [&](std::size_t i) {
        ids[i] = keys.id<std::uint32_t>(topology_key(networks[i], unrooted));
    });
    std::vector<Topology> topologies(ids.empty() ? 0 : std::ranges::max(ids) + 1);
    for (std::size_t i = 0; i < ids.size(); ++i) {
        if (topologies[ids[i]].count++ == 0) topologies[ids[i]].first = i;
    }
    std::erase_if(topologies, [](const Topology& topology) { return topology.count == 0; });
    std::ranges::sort(topologies, [](const Topology& a, const Topology& b) {
        return a.count != b.count ? a.count > b.count : a.first < b.first;
    });
    return topologies;
}

}  // namespace retic
