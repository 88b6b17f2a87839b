#pragma once

#include <string>

#include "lib/network/network.hpp"
#include "lib/support/function_ref.hpp"
#include "lib/support/interruptible.hpp"

/// A node's mu-vector holds the number of paths from it to each leaf (Cardona, Rosselló and Valiente
/// 2009, section 4). The counts can grow exponentially with the reticulations.
namespace retic {

/// Bits that are enough for a count, found in O(e) time without counting. At most one too many.
struct PathBits {
    std::size_t to_one_leaf = 0;    ///< for any entry of any mu-vector
    std::size_t to_all_leaves = 0;  ///< for the sum of any mu-vector
};
PathBits path_bits(const Network& network);

/// About the bytes that an arbitrary-precision integer of so many bits takes.
constexpr double big_integer_bytes(std::size_t bits) {
    return bits <= 128 ? 32 : 64 + static_cast<double>(bits) / 8;
}

/// In increasing order.
std::vector<NodeId> inner_nodes(const Network& network);

/// Algorithm 1: the mu-vectors of inner_nodes(), as rows of `width` numbers one after another.
/// `column_of(leaf)` places a leaf within a row. O(e * width) additions.
template <class Number, class Column>
std::vector<Number> mu_vectors(const Network& network, std::size_t width, const Column& column_of) {
    std::size_t rows_left = network.node_count() - network.leaf_count();
    std::vector<Number> counts = large_table<Number>(rows_left * width);
    std::vector<const Number*> row_of(network.node_count());
    for (NodeId v = network.node_count(); v-- > 0;) {
        check_interruption();
        if (network.is_leaf(v)) continue;
        Number* row = counts.data() + --rows_left * width;
        row_of[v] = row;
        for (const NodeId child : network.children(v)) {
            if (const Number* below = row_of[child]) {
                for (std::size_t i = 0; i < width; ++i) row[i] += below[i];
            } else {
                ++row[column_of(child)];
            }
        }
    }
    return counts;
}

/// The same, with a column for each of leaves().
template <class Number>
std::vector<Number> mu_vectors(const Network& network) {
    return mu_vectors<Number>(network, network.leaf_count(), [&](NodeId leaf) { return network.rank(leaf); });
}

/// Hands over the mu-vector of each inner node, top-down, in decimal and in the order of leaves().
/// Throws a Refusal if the vectors would not fit in memory.
void for_each_mu_vector(const Network& network, FunctionRef<void(NodeId, std::span<const std::string>)> take);

}  // namespace retic
