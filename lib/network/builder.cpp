#include "lib/network/builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/support/interruption.hpp"
#include "lib/support/lists.hpp"

namespace retic {
namespace {

/// The edges that leave each node of a draft, in the order they were added.
Lists<> out_edges(const Draft& draft) {
    return {draft.taxon.size(), [&](const auto& add) {
                for (EdgeId e = 0; e < draft.edges.size(); ++e) add(draft.edges[e].tail, e);
            }};
}

std::string called(const Draft& draft, NodeId v) {
    return draft.labels.empty() || draft.labels[v].empty() ? "" : fmt::format(" '{}'", draft.labels[v]);
}

/// Every node still `waiting` has a waiting parent, so a long enough walk upwards ends on a cycle.
[[noreturn]] void report_cycle(const Draft& draft, const std::vector<std::uint32_t>& waiting) {
    std::vector<NodeId> parent(waiting.size(), no_node);
    NodeId v = no_node;
    for (const Edge edge : draft.edges) {
        if (waiting[edge.tail] > 0) parent[v = edge.head] = edge.tail;
    }
    for (std::size_t step = 0; step < waiting.size(); ++step) v = parent[v];
    throw InvalidNetwork(fmt::format("directed cycle: the node{} lies below itself", called(draft, v)), v);
}

/// Kahn's algorithm. Its stack makes the result a preorder.
std::vector<NodeId> top_down_order(const Draft& draft, const Lists<>& out,
                                   std::vector<std::uint32_t> waiting) {
    std::vector<NodeId> stack;
    for (NodeId v = 0; v < waiting.size(); ++v) {
        if (waiting[v] > 0) continue;
        if (!stack.empty()) {
            throw InvalidNetwork(fmt::format("more than one root: the node{} has no parent, like the root{}",
                                             called(draft, v), called(draft, stack[0])),
                                 v);
        }
        stack.push_back(v);
    }
    std::vector<NodeId> order;
    order.reserve(waiting.size());
    while (!stack.empty()) {
        const NodeId v = stack.back();
        stack.pop_back();
        check_interruption_at(order.size());
        order.push_back(v);
        const auto edges = out.of(v);
        for (std::size_t i = edges.size(); i-- > 0;) {
            const NodeId child = draft.edges[edges[i]].head;
            if (--waiting[child] == 0) stack.push_back(child);
        }
    }
    if (order.size() < waiting.size()) report_cycle(draft, waiting);
    return order;
}

[[noreturn]] void report_repeated(const Draft& draft, const Taxa& taxa, TaxonId taxon) {
    const auto first = std::ranges::find(draft.taxon, taxon);
    const auto second = std::find(first + 1, draft.taxon.end(), taxon);
    throw InvalidNetwork(fmt::format("taxon '{}' appears twice", taxa.name(taxon)),
                         static_cast<NodeId>(second - draft.taxon.begin()));
}

bool says_nothing(const EdgeValues& values) {
    return std::isnan(values.length) && std::isnan(values.support) && std::isnan(values.gamma) &&
           values.kind == HybridKind::hybridization && !values.has_subtree;
}

}  // namespace

void NetworkBuilder::set_label(NodeId v, std::string label) {
    if (draft_.labels.size() <= v) draft_.labels.resize(v + 1);
    draft_.labels[v] = std::move(label);
}

void NetworkBuilder::set_values(EdgeId edge, const EdgeValues& values) {
    if (draft_.values.size() <= edge) {
        // Values take more room than all the rest of a network, so one that has none keeps none.
        if (says_nothing(values)) return;
        draft_.values.resize(edge + 1);
    }
    draft_.values[edge] = values;
}

Network NetworkBuilder::build(Form form, FormChanges* changes) && {
    if (draft_.taxon.empty()) throw InvalidNetwork("the network has no nodes", no_node);
    if (!draft_.labels.empty()) draft_.labels.resize(draft_.taxon.size());
    if (!draft_.values.empty()) draft_.values.resize(draft_.edges.size());
    {
        Network network = assemble();
        if (is_in_form(network, form)) return network;
    }
    const FormChanges made = bring_to_form(draft_, form);
    if (changes != nullptr) *changes += made;
    return assemble();
}

Network NetworkBuilder::assemble() const {
    const std::uint32_t nodes = node_count();
    const Lists<> out = out_edges(draft_);
    std::vector<std::uint32_t> in_degree(nodes);
    for (const Edge edge : draft_.edges) ++in_degree[edge.head];
    const std::vector<NodeId> order = top_down_order(draft_, out, in_degree);

    Network network;
    network.taxa_ = taxa_;
    network.taxon_.resize(nodes);
    network.first_child_.resize(nodes + 1);
    network.first_parent_.resize(nodes + 1);
    network.children_.resize(draft_.edges.size());
    network.parents_.resize(draft_.edges.size());
    network.edge_values_.resize(draft_.values.size());
    network.labels_.resize(draft_.labels.size());

    // first_parent_[v + 1] starts at the beginning of v's list, and reaches its end as the list fills.
    std::vector<NodeId> new_id(nodes);
    EdgeId parents_so_far = 0;
    for (NodeId v = 0; v < nodes; ++v) {
        new_id[order[v]] = v;
        network.first_parent_[v + 1] = parents_so_far;
        parents_so_far += in_degree[order[v]];
        network.reticulation_count_ += in_degree[order[v]] > 1 ? 1 : 0;
    }
    EdgeId next = 0;
    for (NodeId v = 0; v < nodes; ++v) {
        check_interruption_at(v);
        const NodeId old = order[v];
        const TaxonId taxon = network.taxon_[v] = draft_.taxon[old];
        if (out.of(old).empty() != (taxon != no_taxon)) {
            throw InvalidNetwork(taxon == no_taxon
                                     ? "a leaf has no name"
                                     : fmt::format("taxon '{}' has children", taxa_->name(taxon)),
                                 old);
        }
        for (const EdgeId e : out.of(old)) {
            const NodeId child = new_id[draft_.edges[e].head];
            if (!draft_.values.empty()) network.edge_values_[next] = draft_.values[e];
            network.children_[next++] = child;
            network.parents_[network.first_parent_[child + 1]++] = v;
        }
        network.first_child_[v + 1] = next;
        if (!draft_.labels.empty()) network.labels_[v] = draft_.labels[old];
    }
    index_leaves(network);
    return network;
}

void NetworkBuilder::index_leaves(Network& network) const {
    std::uint32_t leaf_count = 0;
    TaxonId taxon_end = 0;
    for (const TaxonId taxon : network.taxon_) {
        leaf_count += taxon != no_taxon ? 1 : 0;
        taxon_end = std::max(taxon_end, taxon + 1);  // no_taxon wraps to 0
    }
    auto& leaves = network.leaves_;
    if (taxon_end <= leaf_count) {
        leaves.assign(leaf_count, no_node);
        for (NodeId v = 0; v < network.node_count(); ++v) {
            if (!network.is_leaf(v)) continue;
            if (leaves[network.taxon(v)] != no_node) report_repeated(draft_, *taxa_, network.taxon(v));
            leaves[network.taxon(v)] = v;
        }
        return;
    }
    leaves.reserve(leaf_count);
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (network.is_leaf(v)) leaves.push_back(v);
    }
    std::ranges::sort(leaves, {}, [&](NodeId v) { return network.taxon(v); });
    network.rank_.resize(network.node_count());
    for (std::uint32_t i = 0; i < leaf_count; ++i) {
        const TaxonId taxon = network.taxon(leaves[i]);
        if (i > 0 && taxon == network.taxon(leaves[i - 1])) report_repeated(draft_, *taxa_, taxon);
        network.rank_[leaves[i]] = i;
    }
}

}  // namespace retic
