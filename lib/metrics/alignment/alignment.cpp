#include "lib/metrics/alignment/alignment.hpp"

#include <fmt/format.h>

#include <Eigen/Core>
#include <bit>
#include <boost/multiprecision/eigen.hpp>

#include "lib/metrics/alignment/assignment.hpp"
#include "lib/network/path_counts.hpp"
#include "lib/support/big_integer.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

template <class Cost>
using Row = Eigen::Array<Cost, 1, Eigen::Dynamic>;
template <class Cost>
using Table = Eigen::Array<Cost, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// The inner nodes of a network, by the leaves below them. Most leaves have few ancestors.
template <class Cost>
struct Ancestors {
    struct OfLeaf {
        Row<Cost> all;  ///< the paths from every inner node, unless few have one
        std::vector<std::pair<Eigen::Index, Cost>> few;
    };
    std::vector<OfLeaf> of_leaf;
    Row<Cost> paths;  ///< to all leaves
    Row<Cost> is_reticulation;

    explicit Ancestors(const Network& network) : of_leaf(network.leaf_count()) {
        const std::vector<NodeId> inner = inner_nodes(network);
        const std::vector<Cost> counts = mu_vectors<Cost>(network);
        const Eigen::Map<const Table<Cost>> mu(counts.data(), std::ssize(inner), network.leaf_count());
        paths = mu.rowwise().sum().transpose();
        is_reticulation.resize(mu.rows());
        for (Eigen::Index i = 0; i < mu.rows(); ++i) {
            check_interruption();
            is_reticulation[i] = network.is_reticulation(inner[i]) ? 1 : 0;
            for (Eigen::Index leaf = 0; leaf < mu.cols(); ++leaf) {
                if (mu(i, leaf) != 0) add(of_leaf[leaf], i, mu(i, leaf));
            }
        }
    }

    void add(OfLeaf& leaf, Eigen::Index node, const Cost& count) const {
        if (leaf.all.size() > 0) {
            leaf.all[node] = count;
            return;
        }
        leaf.few.emplace_back(node, count);
        if (4 * std::ssize(leaf.few) <= paths.size()) return;
        leaf.all.setZero(paths.size());
        for (const auto& entry : std::exchange(leaf.few, {})) leaf.all[entry.first] = entry.second;
    }
};

template <class Cost>
void add_minima(Row<Cost>& sums, const Row<Cost>& counts, const Cost& most) {
    if constexpr (std::is_same_v<Cost, std::int64_t>) {
        // Eigen 5.0's own minimum is wrong on SSE2, where it compares the lower halves as signed numbers.
        sums += counts.unaryExpr([most](Cost count) { return std::min(count, most); });
    } else {
        sums += counts.min(most);
    }
}

/// 2n times the weight of each inner node of `a` against each of `b`. The L1 distance of two vectors is
/// their two sums less twice their entrywise minimum, which only the leaves below both add to.
template <class Cost>
Table<Cost> pair_weights(const Network& a, const Network& b) {
    const Ancestors<Cost> in_b(b);
    const std::vector<NodeId> inner = inner_nodes(a);
    const std::vector<Cost> counts = mu_vectors<Cost>(a);
    const Eigen::Map<const Table<Cost>> mu(counts.data(), std::ssize(inner), a.leaf_count());
    const Cost scale = 2 * Cost(a.leaf_count());
    Table<Cost> weights(mu.rows(), in_b.paths.size());
    Row<Cost> shared(weights.cols());
    for (Eigen::Index i = 0; i < mu.rows(); ++i) {
        check_interruption();
        shared.setZero();
        for (Eigen::Index leaf = 0; leaf < mu.cols(); ++leaf) {
            const Cost& count = mu(i, leaf);
            if (count == 0) continue;
            const auto& ancestors = in_b.of_leaf[leaf];
            if (ancestors.all.size() > 0) add_minima(shared, ancestors.all, count);
            for (const auto& entry : ancestors.few) shared[entry.first] += std::min(entry.second, count);
        }
        const Cost kind = a.is_reticulation(inner[i]) ? 1 : 0;
        // The kinds are 0 or 1, so the square stands in for abs, which libc++ lacks for 128 bits.
        weights.row(i) =
            (in_b.paths - shared - shared + mu.row(i).sum()) * scale + (in_b.is_reticulation - kind).square();
    }
    return weights;
}

/// Whole numbers are exact. From 10^9 on, ten significant digits would lose the fraction, so the whole
/// part is written out, with up to ten decimals.
Value unscaled(const BigInteger& scaled, std::uint64_t scale) {
    const BigInteger whole = scaled / scale;
    const auto rest = static_cast<std::uint64_t>(scaled % scale);
    if (rest == 0)
        return whole <= ~Count{0} ? Value::integer(static_cast<Count>(whole)) : Value::decimal(whole.str());
    if (whole < 1'000'000'000) return Value::real(static_cast<double>(scaled) / static_cast<double>(scale));
    const std::string fraction =
        fmt::format("{:.10f}", static_cast<double>(rest) / static_cast<double>(scale));
    return Value::decimal(whole.str() + fraction.substr(1, fraction.find_last_not_of('0')));
}

/// The rows and columns of the table that are still to be matched.
struct Open {
    std::vector<Eigen::Index> rows;
    std::vector<Eigen::Index> columns;
};

/// Weights obey the triangle inequality, so some best alignment has any given pair of weight 0.
template <class Cost, class Match>
Open match_equal_nodes(const Table<Cost>& weights, const Match& match) {
    Open open;
    for (Eigen::Index j = 0; j < weights.cols(); ++j) open.columns.push_back(j);
    for (Eigen::Index i = 0; i < weights.rows(); ++i) {
        check_interruption();
        const auto equal =
            std::ranges::find_if(open.columns, [&](Eigen::Index j) { return weights(i, j) == 0; });
        if (equal == open.columns.end()) {
            open.rows.push_back(i);
        } else {
            match(i, *equal, Cost{});
            open.columns.erase(equal);
        }
    }
    return open;
}

template <class Cost>
Alignment align_into(const Network& smaller, const Network& larger, std::size_t weight_bits) {
    const std::vector<NodeId> row_nodes = inner_nodes(smaller);
    const std::vector<NodeId> column_nodes = inner_nodes(larger);
    const std::uint64_t scale = 2 * std::uint64_t{smaller.leaf_count()};
    Alignment alignment;
    BigInteger total;
    const auto match = [&](Eigen::Index row, Eigen::Index column, const Cost& weight) {
        alignment.pairs.push_back({row_nodes[row], column_nodes[column], unscaled(weight, scale)});
        total += weight;
    };

    Table<Cost> weights = pair_weights<Cost>(smaller, larger);
    const Open open = match_equal_nodes(weights, match);
    // The open part moves to the front of the table, so that no second one is needed.
    const std::span costs(weights.data(), open.rows.size() * open.columns.size());
    auto cost = costs.begin();
    for (const Eigen::Index i : open.rows) {
        for (const Eigen::Index j : open.columns) *cost++ = weights(i, j);
    }
    const std::vector<std::size_t> column_of =
        Assignment<Cost>(costs, open.columns.size(), weight_bits).solve();
    for (std::size_t i = 0; i < column_of.size(); ++i) {
        match(open.rows[i], open.columns[column_of[i]], costs[i * open.columns.size() + column_of[i]]);
    }
    alignment.weight = unscaled(total, scale);
    return alignment;
}

Alignment align_into(const Network& smaller, const Network& larger) {
    const std::size_t bits = std::max(AlignmentSize(smaller).weight_bits, AlignmentSize(larger).weight_bits);
    if (bits + assignment_spare_bits <= 32) return align_into<std::int32_t>(smaller, larger, bits);
    if (bits + assignment_spare_bits <= 64) return align_into<std::int64_t>(smaller, larger, bits);
    if (bits + assignment_spare_bits <= 128) return align_into<__int128_t>(smaller, larger, bits);
    return align_into<BigInteger>(smaller, larger, bits);
}

}  // namespace

Alignment align(const Network& a, const Network& b) {
    if (std::min(a.node_count(), b.node_count()) == 1) return {{}, Value::integer(0)};
    const bool reversed = a.node_count() > b.node_count();
    Alignment alignment = reversed ? align_into(b, a) : align_into(a, b);
    if (reversed) {
        for (Alignment::Pair& pair : alignment.pairs) std::swap(pair.in_a, pair.in_b);
    }
    std::ranges::sort(alignment.pairs, {}, &Alignment::Pair::in_a);
    return alignment;
}

/// An L1 distance is at most twice the paths from the root that has more.
AlignmentSize::AlignmentSize(const Network& network)
    : leaves(network.leaf_count()),
      inner_nodes(network.node_count() - leaves),
      weight_bits(path_bits(network).to_all_leaves + 1 + std::bit_width(2 * leaves)) {}

double alignment_memory(const AlignmentSize& a, const AlignmentSize& b) {
    const std::size_t bits = std::max(a.weight_bits, b.weight_bits) + assignment_spare_bits;
    const double bytes_each = bits <= 128
                                  ? static_cast<double>(std::bit_ceil(std::max<std::size_t>(bits, 32))) / 8
                                  : big_integer_bytes(bits);
    const auto larger = static_cast<double>(std::max(a.inner_nodes, b.inner_nodes));
    const auto smaller = static_cast<double>(std::min(a.inner_nodes, b.inner_nodes));
    const auto leaves = static_cast<double>(a.leaves);
    return bytes_each * std::max(smaller * larger + (smaller + larger) * leaves, 2 * larger * leaves);
}

}  // namespace retic
