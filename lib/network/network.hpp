#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lib/network/provenance.hpp"
#include "lib/network/taxa.hpp"

namespace retic {

using NodeId = std::uint32_t;
using EdgeId = std::uint32_t;
constexpr NodeId no_node = UINT32_MAX;

/// The event that a hybrid's tag names in extended Newick: #H, #LGT or #R.
enum class HybridKind : std::uint8_t { hybridization, transfer, recombination };

/// What a file gives for an edge; NaN for a number that it does not give. No measure reads it.
struct EdgeValues {
    static constexpr double absent = std::numeric_limits<double>::quiet_NaN();
    double length = absent;
    double support = absent;
    double gamma = absent;
    /// Of the hybrid that the edge enters.
    HybridKind kind = HybridKind::hybridization;
    /// Newick wrote that hybrid's children at this edge, which some programs take as the major one.
    bool has_subtree = false;
};

/// What a file says of a network's root: [&R], [&U], or nothing. No measure reads it.
enum class Rooting { unstated, rooted, unrooted };

/// A rooted DAG without parallel edges whose leaves carry distinct taxa. NetworkBuilder makes one.
///
/// Node ids are topological: the root is 0, and every edge runs to a larger id. They are also a
/// preorder of the spanning tree that hangs each node below its last (largest) parent, so a subtree
/// of that tree is a range of ids. Children keep the order in which they were written.
///
/// Unless it was built as written, a network is in standard form: every one-child node is a
/// reticulation, and no leaf is.
class Network {
public:
    static constexpr NodeId root = 0;

    [[nodiscard]] std::uint32_t node_count() const { return static_cast<std::uint32_t>(taxon_.size()); }
    [[nodiscard]] std::uint32_t edge_count() const { return static_cast<std::uint32_t>(children_.size()); }
    [[nodiscard]] std::uint32_t leaf_count() const { return static_cast<std::uint32_t>(leaves_.size()); }
    /// The nodes with several parents.
    [[nodiscard]] std::uint32_t reticulation_count() const { return reticulation_count_; }

    [[nodiscard]] std::span<const NodeId> children(NodeId v) const {
        return {children_.data() + first_child_[v], children_.data() + first_child_[v + 1]};
    }
    /// In increasing order.
    [[nodiscard]] std::span<const NodeId> parents(NodeId v) const {
        return {parents_.data() + first_parent_[v], parents_.data() + first_parent_[v + 1]};
    }
    [[nodiscard]] bool is_leaf(NodeId v) const { return taxon_[v] != no_taxon; }
    [[nodiscard]] bool is_reticulation(NodeId v) const { return first_parent_[v + 1] - first_parent_[v] > 1; }

    /// A leaf's id in taxa(), which may hold the taxa of other networks too; no_taxon for other nodes.
    [[nodiscard]] TaxonId taxon(NodeId v) const { return taxon_[v]; }
    /// The leaves in order of taxon id. Networks on the same taxa agree on this order.
    [[nodiscard]] std::span<const NodeId> leaves() const { return leaves_; }
    /// A leaf's position in leaves().
    [[nodiscard]] std::uint32_t rank(NodeId leaf) const { return rank_.empty() ? taxon_[leaf] : rank_[leaf]; }
    [[nodiscard]] const Taxa& taxa() const { return *taxa_; }
    [[nodiscard]] const std::shared_ptr<const Taxa>& shared_taxa() const { return taxa_; }

    /// The edge to children(v)[i] has the id first_edge(v) + i.
    [[nodiscard]] EdgeId first_edge(NodeId v) const { return first_child_[v]; }
    [[nodiscard]] EdgeValues edge_values(EdgeId edge) const {
        return edge_values_.empty() ? EdgeValues{} : edge_values_[edge];
    }
    /// A leaf's taxon name, or the label that an inner node was given, which may be empty.
    [[nodiscard]] std::string_view label(NodeId v) const {
        if (is_leaf(v)) return taxa_->name(taxon_[v]);
        return labels_.empty() ? std::string_view{} : labels_[v];
    }

    /// What output and messages call this network.
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const Provenance& provenance() const { return provenance_; }
    [[nodiscard]] std::size_t place() const { return provenance_.place; }
    void set_name(std::string name, Provenance provenance = {}) {
        name_ = std::move(name);
        provenance_ = std::move(provenance);
    }
    /// For a network that is made from `original` and stands for it.
    void name_after(const Network& original) { set_name(original.name_, original.provenance_); }
    [[nodiscard]] Rooting rooting() const { return rooting_; }
    void set_rooting(Rooting rooting) { rooting_ = rooting; }
    /// By its mark, or else by a root with three children.
    [[nodiscard]] bool looks_unrooted() const {
        return rooting_ == Rooting::unstated ? children(root).size() == 3 : rooting_ == Rooting::unrooted;
    }

private:
    friend class NetworkBuilder;
    Network() = default;

    std::vector<EdgeId> first_child_;
    std::vector<NodeId> children_;
    std::vector<EdgeId> first_parent_;
    std::vector<NodeId> parents_;
    std::vector<TaxonId> taxon_;
    std::vector<NodeId> leaves_;
    std::vector<std::uint32_t> rank_;  // empty where ranks equal taxon ids
    std::vector<EdgeValues> edge_values_;
    std::vector<std::string> labels_;
    std::uint32_t reticulation_count_ = 0;
    std::shared_ptr<const Taxa> taxa_;
    std::string name_;
    Provenance provenance_;
    Rooting rooting_ = Rooting::unstated;
};

}  // namespace retic
