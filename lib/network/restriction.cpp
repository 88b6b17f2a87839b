#include "lib/network/restriction.hpp"

#include <algorithm>

#include "lib/network/builder.hpp"
#include "lib/network/dominators.hpp"
#include "lib/network/semidirected.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

std::vector<bool> mark_leaves(const Network& network, std::span<const TaxonId> taxa) {
    std::vector<bool> marked(network.node_count());
    const auto leaves = network.leaves();
    for (const TaxonId taxon : taxa) {
        const auto leaf =
            std::ranges::lower_bound(leaves, taxon, {}, [&](NodeId v) { return network.taxon(v); });
        if (leaf != leaves.end() && network.taxon(*leaf) == taxon) marked[*leaf] = true;
    }
    return marked;
}

NodeId lowest_stable_ancestor(const Network& network, const std::vector<bool>& leaves) {
    const auto total = static_cast<std::uint32_t>(std::count(leaves.begin(), leaves.end(), true));
    const std::vector<NodeId> dominator = immediate_dominators(network);
    std::vector<std::uint32_t> dominated(leaves.begin(), leaves.end());
    NodeId v = network.node_count() - 1;
    for (; dominated[v] < total; --v) dominated[dominator[v]] += dominated[v];
    return v;
}

}  // namespace

Network restrict_to(const Network& network, std::span<const TaxonId> taxa) {
    const std::vector<bool> kept = mark_leaves(network, taxa);
    const NodeId top = lowest_stable_ancestor(network, kept);
    NetworkBuilder builder(network.shared_taxa());
    std::vector<NodeId> copy(network.node_count(), no_node);
    // Every ancestor of a wanted leaf is above `top` or below it, so ids alone tell which.
    for (NodeId v = network.node_count(); v-- > top;) {
        check_interruption_at(v);
        if (kept[v]) copy[v] = builder.add_node(network.taxon(v));
        for (EdgeId edge = network.first_edge(v); const NodeId child : network.children(v)) {
            const EdgeValues values = network.edge_values(edge++);
            if (copy[child] == no_node) continue;
            if (copy[v] == no_node) {
                copy[v] = builder.add_node();
                if (!network.label(v).empty()) builder.set_label(copy[v], std::string(network.label(v)));
            }
            builder.add_edge(copy[v], copy[child], values);
        }
    }
    Network result = std::move(builder).build();
    result.name_after(network);
    return result;
}

Network restrict_semidirected(const Network& network, std::span<const TaxonId> taxa) {
    return with_root_edge_merged(restrict_to(network, taxa));
}

Network relabelled(const Network& network, std::span<const TaxonId> taxon_of_rank,
                   const std::shared_ptr<const Taxa>& taxa) {
    NetworkBuilder builder(taxa ? taxa : network.shared_taxa());
    builder.reserve(network.node_count(), network.edge_count());
    for (NodeId v = 0; v < network.node_count(); ++v) {
        builder.add_node(network.is_leaf(v) ? taxon_of_rank[network.rank(v)] : no_taxon);
        for (const NodeId child : network.children(v)) builder.add_edge(v, child);
    }
    Network result = std::move(builder).build(Form::as_written);
    result.name_after(network);
    return result;
}

}  // namespace retic
