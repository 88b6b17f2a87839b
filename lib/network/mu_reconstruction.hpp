#pragma once

#include <algorithm>
#include <numeric>

#include "lib/network/builder.hpp"
#include "lib/support/interruption.hpp"

/// A tree-child network from the multiset of its mu-vectors (Cardona, Rosselló and Valiente 2009,
/// Theorem 4.1).
namespace retic {

template <class Number>
struct PathCount {
    std::uint32_t column;
    Number paths;
};

/// The entries that are not 0, in order of column.
template <class Number>
using MuVector = std::vector<PathCount<Number>>;

/// Lexicographic order, which extends the entrywise one.
template <class Number>
bool is_lexicographically_greater(const MuVector<Number>& a, const MuVector<Number>& b) {
    return std::ranges::lexicographical_compare(b, a, [](const auto& x, const auto& y) {
        return x.column != y.column ? x.column > y.column : x.paths < y.paths;
    });
}

/// A graph whose node i has the vector i.
struct MuGraph {
    std::vector<Edge> edges;
    std::vector<NodeId> leaves;  ///< per column
};

/// Algorithm 2. O(m^2 n) time for m vectors, and far less unless many start in the same column.
/// The node that an InvalidNetwork names is a place in `vectors`.
template <class Number>
class MuReconstruction {
public:
    /// `names` has the taxon of each column. No vector is all 0.
    MuReconstruction(const std::vector<MuVector<Number>>& vectors, std::span<const std::string_view> names)
        : vectors_(vectors), names_(names), order_(vectors.size()), rest_(names.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(
            order_, [&](NodeId u, NodeId v) { return is_lexicographically_greater(vectors[u], vectors[v]); });
        first_in_column_.assign(names.size() + 1, 0);
        for (const auto& vector : vectors) ++first_in_column_[vector[0].column + 1];
        std::partial_sum(first_in_column_.begin(), first_in_column_.end(), first_in_column_.begin());
    }

    /// Throws InvalidNetwork if the vectors are no tree-child network's.
    MuGraph run() && {
        std::vector<NodeId> leaves;
        // The last vector to start in a column is the smallest, and must be the leaf.
        for (std::size_t column = 0; column < names_.size(); ++column) {
            const std::size_t end = first_in_column_[column + 1];
            if (end == first_in_column_[column] || !is_unit(vectors_[order_[end - 1]])) {
                throw InvalidNetwork("no vector is that of the leaf '" + std::string(names_[column]) + "'",
                                     no_node);
            }
            leaves.push_back(order_[end - 1]);
        }
        for (std::size_t column = 0; column < names_.size(); ++column) {
            const std::size_t leaf = first_in_column_[column + 1] - 1;
            for (std::size_t place = first_in_column_[column]; place < leaf; ++place) find_children(place);
        }
        check_class();
        return {std::move(edges_), std::move(leaves)};
    }

private:
    static bool is_unit(const MuVector<Number>& vector) { return vector.size() == 1 && vector[0].paths == 1; }

    /// Lemma 7: the first later vector that fits in what is left is a child. Only a vector that starts
    /// in the first column left can empty that column, so the others are skipped.
    void find_children(std::size_t place) {
        check_interruption();
        const NodeId v = order_[place];
        for (const auto& entry : vectors_[v]) rest_[entry.column] = entry.paths;
        for (const auto& entry : vectors_[v]) {
            std::size_t later = std::max(place + 1, first_in_column_[entry.column]);
            for (; rest_[entry.column] != 0; ++later) {
                if (later == first_in_column_[entry.column + 1]) {
                    throw InvalidNetwork("this vector is not the sum of those that would be its children", v);
                }
                if (subtract_if_it_fits(vectors_[order_[later]])) edges_.push_back({v, order_[later]});
            }
        }
    }

    bool subtract_if_it_fits(const MuVector<Number>& vector) {
        const auto fits = [&](const PathCount<Number>& entry) { return entry.paths <= rest_[entry.column]; };
        if (!std::ranges::all_of(vector, fits)) return false;
        for (const auto& entry : vector) rest_[entry.column] -= entry.paths;
        return true;
    }

    /// The graph has these mu-vectors by construction, but so may others unless it is tree-child.
    void check_class() const {
        std::vector<std::uint32_t> parents(vectors_.size());
        std::vector<bool> has_tree_child(vectors_.size());
        for (const Edge edge : edges_) ++parents[edge.head];
        for (const NodeId v : std::span(order_).subspan(1)) {
            if (parents[v] == 0) throw InvalidNetwork("this vector would be a second root", v);
        }
        for (const Edge edge : edges_) {
            if (parents[edge.head] == 1) has_tree_child[edge.tail] = true;
        }
        for (const Edge edge : edges_) {
            if (!has_tree_child[edge.tail]) {
                throw InvalidNetwork("every child of this vector would be a reticulation", edge.tail);
            }
        }
    }

    const std::vector<MuVector<Number>>& vectors_;
    std::span<const std::string_view> names_;
    std::vector<NodeId> order_;                 // decreasing
    std::vector<std::size_t> first_in_column_;  // places in order_, by a vector's first column
    std::vector<Number> rest_;                  // of the vector whose children are sought; else all 0
    std::vector<Edge> edges_;
};

}  // namespace retic
