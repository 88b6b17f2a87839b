#include "lib/network/semidirected.hpp"

#include <algorithm>

#include "lib/network/builder.hpp"

namespace retic {
namespace {

/// The network with the edge that its root lies on, if that is given, in place of the root.
Network standard_copy(const Network& network, const std::optional<RootEdge>& whole = std::nullopt) {
    NetworkBuilder builder(network.shared_taxa());
    for (NodeId v = 0; v < network.node_count(); ++v) {
        builder.add_node(network.taxon(v));
        for (EdgeId edge = network.first_edge(v); const NodeId child : network.children(v)) {
            const EdgeValues values = network.edge_values(edge++);
            if (!whole || v != Network::root || child == whole->tail) builder.add_edge(v, child, values);
        }
    }
    if (whole) builder.add_edge(whole->tail, whole->head, whole->values);
    Network result = std::move(builder).build();
    result.name_after(network);
    return result;
}

}  // namespace

std::optional<RootEdge> root_edge(const Network& network, NodeId root, NodeId from) {
    const auto children = network.children(root);
    if (children.size() != 2) return std::nullopt;
    // The child with the lower id has no other parent.
    const auto [first, second] = std::ranges::minmax(children);
    const NodeId tail = from != no_node ? from : network.is_leaf(first) ? second : first;
    const std::uint32_t side = children[0] == tail ? 0 : 1;
    const EdgeId edge = network.first_edge(root);
    return RootEdge{tail, children[1 - side],
                    in_series(network.edge_values(edge + side), network.edge_values(edge + 1 - side))};
}

Network with_root_edge_merged(Network network) {
    while (const std::optional<RootEdge> edge = root_edge(network)) {
        if (!std::ranges::binary_search(network.parents(edge->head), edge->tail)) break;
        network = standard_copy(network, edge);
    }
    return network;
}

Semidirected::Semidirected(const Network& network)
    : standard_(is_in_form(network, Form::standard) ? std::nullopt : std::optional(standard_copy(network))),
      network_(standard_ ? *standard_ : network) {
    const std::optional<RootEdge> edge = root_edge(network_);
    if (!edge || network_.is_leaf(edge->tail)) rootings_.push_back(Network::root);
    // The nodes of the component at or below each node. Its ids are a preorder already.
    std::vector<std::uint32_t> below(network_.node_count());
    below[Network::root] = 1;
    for (NodeId v = 1; v < network_.node_count(); ++v) {
        if (network_.is_leaf(v) || network_.is_reticulation(v) || below[network_.parents(v)[0]] == 0)
            continue;
        below[v] = 1;
        rootings_.push_back(v);
    }
    ends_.assign(rooting_count(), rooting_count());
    for (std::uint32_t i = rooting_count(); --i > 0;) {
        below[network_.parents(rootings_[i])[0]] += below[rootings_[i]];
        ends_[i] = i + below[rootings_[i]];
    }
}

}  // namespace retic
