#pragma once

#include "lib/network/draft.hpp"
#include "lib/network/standard_form.hpp"
#include "lib/support/error.hpp"

namespace retic {

/// A graph that is no network. It names the builder's node at fault, so that a reader can say where
/// that node stands in its file.
class InvalidNetwork : public Error {
public:
    InvalidNetwork(const std::string& cause, NodeId node) : Error(cause), node_(node) {}
    /// no_node if the graph is empty.
    [[nodiscard]] NodeId node() const { return node_; }

private:
    NodeId node_;
};

/// Collects nodes and edges in any order, and checks that they form a network.
class NetworkBuilder {
public:
    explicit NetworkBuilder(std::shared_ptr<const Taxa> taxa) : taxa_(std::move(taxa)) {}

    void reserve(std::size_t nodes, std::size_t edges) {
        draft_.taxon.reserve(nodes);
        draft_.edges.reserve(edges);
    }

    /// Nodes are numbered from 0 as they are added. Exactly the childless ones must get a taxon.
    NodeId add_node(TaxonId taxon = no_taxon) {
        draft_.taxon.push_back(taxon);
        return node_count() - 1;
    }
    EdgeId add_edge(NodeId tail, NodeId head) {
        draft_.edges.push_back({tail, head});
        return static_cast<EdgeId>(draft_.edges.size() - 1);
    }
    void add_edge(NodeId tail, NodeId head, const EdgeValues& values) {
        set_values(add_edge(tail, head), values);
    }
    void set_taxon(NodeId v, TaxonId taxon) { draft_.taxon[v] = taxon; }
    void set_label(NodeId v, std::string label);
    void set_values(EdgeId edge, const EdgeValues& values);

    [[nodiscard]] std::uint32_t node_count() const { return static_cast<std::uint32_t>(draft_.taxon.size()); }

    /// Renumbers the nodes and adds what the form changed to `changes`. O(e) expected time.
    /// Throws InvalidNetwork for no root or several, a directed cycle, a leaf without a taxon, an
    /// inner node with one, or a taxon on two leaves.
    Network build(Form form = Form::standard, FormChanges* changes = nullptr) &&;

private:
    [[nodiscard]] Network assemble() const;
    void index_leaves(Network& network) const;

    std::shared_ptr<const Taxa> taxa_;
    Draft draft_;
};

}  // namespace retic
