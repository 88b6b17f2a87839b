#include "lib/network/standard_form.hpp"

#include <algorithm>
#include <cmath>

#include "lib/support/hash_map.hpp"

namespace retic {
namespace {

double sum_of_present(double a, double b) {
    if (std::isnan(a)) return b;
    return std::isnan(b) ? a : a + b;
}

EdgeValues in_parallel(const EdgeValues& a, const EdgeValues& b) {
    const double gamma = a.gamma + b.gamma;
    double length = gamma > 0 ? (a.length * a.gamma + b.length * b.gamma) / gamma : (a.length + b.length) / 2;
    if (std::isnan(length)) length = std::isnan(a.length) ? b.length : a.length;
    return {length, std::isnan(a.support) ? b.support : a.support, gamma, a.kind,
            a.has_subtree || b.has_subtree};
}

/// The live edges on one side of a node. Their XOR is the edge itself once only one is left.
struct Side {
    std::uint32_t degree = 0;
    EdgeId edge = 0;

    void add(EdgeId e) {
        ++degree;
        edge ^= e;
    }
    void remove(EdgeId e) {
        --degree;
        edge ^= e;
    }
};

class Reduction {
public:
    explicit Reduction(Draft& draft) : draft_(draft), in_(draft.taxon.size()), out_(draft.taxon.size()) {
        for (EdgeId e = 0; e < draft.edges.size(); ++e) {
            out_[draft.edges[e].tail].add(e);
            in_[draft.edges[e].head].add(e);
        }
        for (EdgeId e = 0; e < draft.edges.size(); ++e) merge_if_parallel(e);
    }

    void suppress_one_child_nodes() {
        for (NodeId v = 0; v < in_.size(); ++v) {
            if (out_[v].degree == 1) pending_.push_back(v);
        }
        while (!pending_.empty()) {
            const NodeId v = pending_.back();
            pending_.pop_back();
            if (out_[v].degree != 1 || in_[v].degree > 1) continue;
            const EdgeId lower = out_[v].edge;
            const NodeId child = draft_.edges[lower].head;
            remove_edge(lower);
            if (in_[v].degree == 0) {
                ++changes_.dropped_roots;
                pending_.push_back(child);
                continue;
            }
            ++changes_.suppressed_nodes;
            const EdgeId upper = in_[v].edge;
            move_head(upper, child);
            if (has_values()) draft_.values[upper] = in_series(draft_.values[upper], draft_.values[lower]);
            merge_if_parallel(upper);
        }
    }

    void lift_hybrid_leaves() {
        const auto original_count = static_cast<NodeId>(in_.size());
        for (NodeId v = 0; v < original_count; ++v) {
            if (in_[v].degree < 2 || out_[v].degree > 0) continue;
            ++changes_.hybrid_leaves;
            const auto leaf = static_cast<NodeId>(draft_.taxon.size());
            draft_.taxon.push_back(draft_.taxon[v]);
            draft_.taxon[v] = no_taxon;
            draft_.edges.push_back({v, leaf});
            if (has_values()) draft_.values.emplace_back();
            if (!draft_.labels.empty()) draft_.labels.emplace_back();
            in_.push_back({.degree = 1});
            out_.emplace_back();
        }
    }

    FormChanges compact() {
        Draft kept;
        std::vector<NodeId> new_id(in_.size());
        for (NodeId v = 0; v < in_.size(); ++v) {
            if (in_[v].degree == 0 && out_[v].degree == 0 && draft_.taxon[v] == no_taxon) continue;
            new_id[v] = static_cast<NodeId>(kept.taxon.size());
            kept.taxon.push_back(draft_.taxon[v]);
            if (!draft_.labels.empty()) kept.labels.push_back(std::move(draft_.labels[v]));
        }
        for (EdgeId e = 0; e < draft_.edges.size(); ++e) {
            const Edge edge = draft_.edges[e];
            if (edge.head == no_node) continue;
            kept.edges.push_back({new_id[edge.tail], new_id[edge.head]});
            if (!has_values()) continue;
            kept.values.push_back(draft_.values[e]);
            if (in_[edge.head].degree == 1) kept.values.back().gamma = EdgeValues::absent;
        }
        draft_ = std::move(kept);
        return changes_;
    }

private:
    [[nodiscard]] bool has_values() const { return !draft_.values.empty(); }

    void remove_edge(EdgeId e) {
        out_[draft_.edges[e].tail].remove(e);
        in_[draft_.edges[e].head].remove(e);
        draft_.edges[e].head = no_node;
    }

    void move_head(EdgeId e, NodeId head) {
        in_[draft_.edges[e].head].remove(e);
        draft_.edges[e].head = head;
        in_[head].add(e);
    }

    /// An entry of `edge_between_` goes stale only when one of its ends is removed for good.
    void merge_if_parallel(EdgeId e) {
        const auto [tail, head] = draft_.edges[e];
        if (in_[head].degree < 2) return;
        const auto [entry, is_new] = edge_between_.emplace(std::uint64_t{tail} << 32 | head, e);
        if (is_new) return;
        ++changes_.merged_edges;
        const EdgeId twin = entry->second;
        if (has_values()) draft_.values[twin] = in_parallel(draft_.values[twin], draft_.values[e]);
        remove_edge(e);
        pending_.push_back(tail);
        pending_.push_back(head);
    }

    Draft& draft_;
    std::vector<Side> in_;
    std::vector<Side> out_;
    HashMap<std::uint64_t, EdgeId> edge_between_;  // edges into reticulations only
    std::vector<NodeId> pending_;
    FormChanges changes_;
};

}  // namespace

EdgeValues in_series(const EdgeValues& upper, const EdgeValues& lower) {
    EdgeValues joined = lower;
    joined.length = sum_of_present(upper.length, lower.length);
    if (std::isnan(lower.support)) joined.support = upper.support;
    return joined;
}

bool is_in_form(const Network& network, Form form) {
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (network.is_reticulation(v)) {
            const auto parents = network.parents(v);
            if (std::ranges::adjacent_find(parents) != parents.end()) return false;
            if (form == Form::standard && network.is_leaf(v)) return false;
        } else if (form == Form::standard && network.children(v).size() == 1) {
            return false;
        }
    }
    return true;
}

FormChanges& FormChanges::operator+=(const FormChanges& other) {
    merged_edges += other.merged_edges;
    suppressed_nodes += other.suppressed_nodes;
    dropped_roots += other.dropped_roots;
    hybrid_leaves += other.hybrid_leaves;
    return *this;
}

FormChanges bring_to_form(Draft& draft, Form form) {
    Reduction reduction(draft);
    if (form == Form::standard) {
        reduction.suppress_one_child_nodes();
        reduction.lift_hybrid_leaves();
    }
    return reduction.compact();
}

}  // namespace retic
