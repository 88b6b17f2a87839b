#include "lib/network/path_counts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/support/big_integer.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/memory.hpp"

namespace retic {
namespace {

double log2_of_sum(std::span<const NodeId> nodes, const std::vector<double>& log2_of) {
    if (nodes.size() == 1) return log2_of[nodes[0]];
    double largest = 0;
    for (const NodeId v : nodes) largest = std::max(largest, log2_of[v]);
    double sum = 0;
    for (const NodeId v : nodes) sum += std::exp2(log2_of[v] - largest);
    return largest + std::log2(sum);
}

/// The margin is far above the rounding error of the logarithm.
std::size_t bits_for(double log2) {
    return static_cast<std::size_t>(log2 + 0.25) + 1;
}

std::string decimal(std::uint64_t count) {
    return count < 10 ? std::string(1, static_cast<char>('0' + count)) : std::to_string(count);
}

std::string decimal(const BigInteger& count) {
    return count.str();
}

template <class Number>
void spell_mu_vectors(const Network& network, double bytes_each,
                      FunctionRef<void(NodeId, std::span<const std::string>)> take) {
    const std::vector<NodeId> inner = inner_nodes(network);
    const double bytes = bytes_each * static_cast<double>(inner.size() * network.leaf_count());
    if (const auto why = memory_shortfall(bytes)) {
        throw Refusal(fmt::format("the path counts of {} {}", network.name(), *why));
    }
    const std::vector<Number> counts = mu_vectors<Number>(network);
    std::vector<std::string> row(network.leaf_count());
    auto count = counts.begin();
    for (const NodeId v : inner) {
        check_interruption();
        for (std::string& digits : row) digits = decimal(*count++);
        take(v, row);
    }
}

}  // namespace

/// No node has more paths to a leaf than the root has.
PathBits path_bits(const Network& network) {
    std::vector<double> from_root(network.node_count());
    double most = 0;
    for (NodeId v = 1; v < network.node_count(); ++v) {
        from_root[v] = log2_of_sum(network.parents(v), from_root);
        most = std::max(most, from_root[v]);
    }
    return {bits_for(most), bits_for(log2_of_sum(network.leaves(), from_root))};
}

std::vector<NodeId> inner_nodes(const Network& network) {
    std::vector<NodeId> inner;
    inner.reserve(network.node_count() - network.leaf_count());
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (!network.is_leaf(v)) inner.push_back(v);
    }
    return inner;
}

void for_each_mu_vector(const Network& network,
                        FunctionRef<void(NodeId, std::span<const std::string>)> take) {
    const std::size_t bits = path_bits(network).to_one_leaf;
    if (bits <= 64) {
        spell_mu_vectors<std::uint64_t>(network, sizeof(std::uint64_t), take);
    } else {
        spell_mu_vectors<BigInteger>(network, big_integer_bytes(bits), take);
    }
}

}  // namespace retic
