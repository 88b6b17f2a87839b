// Cutting the edges into the reticulations leaves disjoint trees. A cluster is the node's own subtree
// and the trees of the reticulations that it reaches, so its fingerprint is a sum over those. The set of
// reached reticulations changes only at reticulations and at forks, and need only cover one block,
// and in it the reticulations whose trees have leaves.

#include "lib/metrics/fingerprints/cluster_fingerprints.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "lib/network/blocks.hpp"
#include "lib/support/bits.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// Sums of subsets of up to 64 fingerprints.
class SubsetSums {
public:
    void assign(std::span<const Fingerprint> weights) {
        weights_ = weights;
        terms_added_ = 0;
        has_tables_ = false;
    }

    Fingerprint operator()(Word subset) {
        Fingerprint sum = 0;
        if (has_tables_) {
            for (const auto& table : tables_) {
                sum += table[subset & 0xFF];
                subset >>= 8;
            }
            return sum;
        }
        for (; subset != 0; subset &= subset - 1, ++terms_added_) sum += weights_[std::countr_zero(subset)];
        // The tables are built once going without has cost as much as they do.
        if (terms_added_ > 8 * 256) build_tables();
        return sum;
    }

private:
    void build_tables() {
        tables_.resize(8);
        for (std::size_t bit = 0; bit < weights_.size(); ++bit) {
            auto& table = tables_[bit / 8];
            const std::size_t known = std::size_t{1} << bit % 8;
            for (std::size_t i = 0; i < known; ++i) table[known + i] = table[i] + weights_[bit];
        }
        has_tables_ = true;
    }

    std::span<const Fingerprint> weights_;
    std::vector<std::array<Fingerprint, 256>> tables_;
    std::size_t terms_added_ = 0;
    bool has_tables_ = false;
};

/// The reticulations and forks of a part of the network, listed bottom-up. Each step stands for a set
/// of reticulations, and so for the sum over their trees.
class Skeleton {
public:
    /// The step of a node that reaches no reticulation.
    static constexpr std::uint32_t nothing = 0;

    void clear(std::size_t reticulations) {
        steps_.assign(1, {});
        steps_.reserve(3 * reticulations);
        weights_.clear();
        step_of_weight_.clear();
    }

    /// A step that reaches what both earlier steps reach.
    std::uint32_t unite(std::uint32_t left, std::uint32_t right) {
        if (std::min(left, right) == nothing || left == right) return left | right;
        steps_.push_back({0, left, right});
        return static_cast<std::uint32_t>(steps_.size() - 1);
    }

    /// A step that reaches `below`, and a tree whose leaves sum to `weight`.
    std::uint32_t add_reticulation(std::uint32_t below, Fingerprint weight) {
        if (weight == 0) return below;
        const auto step = static_cast<std::uint32_t>(steps_.size());
        steps_.push_back({weight, below, nothing});
        weights_.push_back(weight);
        step_of_weight_.push_back(step);
        return step;
    }

    void solve() {
        subtract_overlaps();
        for (Step& step : steps_) step.sum += steps_[step.left].sum + steps_[step.right].sum;
    }

    /// After solve().
    [[nodiscard]] Fingerprint sum(std::uint32_t step) const { return steps_[step].sum; }

private:
    struct Step {
        Fingerprint sum = 0;
        std::uint32_t left = nothing;
        std::uint32_t right = nothing;  // nothing for a reticulation
    };

    static constexpr std::size_t most_words = 4;

    /// Takes from each fork what both its sides reach. That is a pass over the steps for every few words
    /// of reticulations, or else for each fork that may have an overlap.
    void subtract_overlaps() {
        const std::size_t passes = words_for(weights_.size()) / most_words;
        if (passes < 2) return subtract_by_words<1>();
        const std::vector<std::uint32_t> forks = forks_that_may_overlap(passes);
        if (forks.size() == passes) return subtract_by_words<most_words>();
        for (const std::uint32_t fork : forks) subtract_at(fork);
    }

    /// Up to `most` of the forks whose two sides reach reticulations in ranges of steps that meet.
    [[nodiscard]] std::vector<std::uint32_t> forks_that_may_overlap(std::size_t most) const {
        struct Range {
            std::uint32_t least = UINT32_MAX;
            std::uint32_t greatest = 0;
        };
        std::vector<Range> ranges(steps_.size());
        std::vector<std::uint32_t> forks;
        for (std::uint32_t i = 1; i < steps_.size() && forks.size() < most; ++i) {
            const Range left = ranges[steps_[i].left];
            const Range right = steps_[i].right == nothing ? Range{i, i} : ranges[steps_[i].right];
            ranges[i] = {std::min(left.least, right.least), std::max(left.greatest, right.greatest)};
            if (left.least <= right.greatest && right.least <= left.greatest) forks.push_back(i);
        }
        return forks;
    }

    void subtract_at(std::uint32_t fork) {
        check_interruption();
        constexpr std::uint8_t from_left = 1;
        constexpr std::uint8_t from_right = 2;
        std::vector<std::uint8_t> reached(fork);
        reached[steps_[fork].left] = from_left;
        reached[steps_[fork].right] = from_right;
        for (std::uint32_t i = fork; --i > 0;) {
            const Step& step = steps_[i];
            if (step.right == nothing && reached[i] == (from_left | from_right)) steps_[fork].sum -= step.sum;
            reached[step.left] |= reached[i];
            reached[step.right] |= reached[i];
        }
    }

    template <std::size_t Words>
    void subtract_by_words() {
        reached_.resize(Words * steps_.size());
        for (std::size_t first = 0, cleared = 0; first < weights_.size(); first += Words * word_bits) {
            check_interruption();
            const std::size_t count = std::min(Words * word_bits, weights_.size() - first);
            for (std::size_t bit = 0; bit < count; bit += word_bits) {
                sums_[bit / word_bits].assign(
                    std::span(weights_).subspan(first + bit, std::min(word_bits, count - bit)));
            }
            const std::size_t start = step_of_weight_[first];
            std::fill(&reached_[Words * cleared], &reached_[Words * start], 0);
            cleared = start;
            for (std::size_t i = start, bit = 0; i < steps_.size(); ++i) {
                unite_words<Words>(i);
                if (bit < count && steps_[i].right == nothing) set_bit(&reached_[Words * i], bit++);
            }
        }
    }

    template <std::size_t Words>
    void unite_words(std::size_t i) {
        Step& step = steps_[i];
        std::array<Word, Words> left;
        std::array<Word, Words> right;
        std::copy_n(&reached_[Words * step.left], Words, left.begin());
        std::copy_n(&reached_[Words * step.right], Words, right.begin());
        Word overlaps = 0;
        for (std::size_t w = 0; w < Words; ++w) {
            reached_[Words * i + w] = left[w] | right[w];
            overlaps |= left[w] & right[w];
        }
        if (overlaps == 0) return;
        for (std::size_t w = 0; w < Words; ++w) {
            if ((left[w] & right[w]) != 0) step.sum -= sums_[w](left[w] & right[w]);
        }
    }

    std::vector<Step> steps_;
    std::vector<Fingerprint> weights_;
    std::vector<std::uint32_t> step_of_weight_;
    std::vector<Word> reached_;  // by step, a bit for each reticulation of the pass
    std::array<SubsetSums, most_words> sums_;
};

/// Every node but the root, in the shape of a block's list of members.
struct AllBelowRoot {
    [[nodiscard]] std::size_t size() const { return nodes - 1; }
    NodeId operator[](std::size_t i) const { return static_cast<NodeId>(i + 1); }
    std::uint32_t nodes;
};

class Summation {
public:
    explicit Summation(const Network& network)
        : network_(network), sum_(network.node_count()), step_(network.node_count()) {
        const TaxonKey key;
        const auto leaves = network.leaves();
        // Taxon order is random in memory, which costs less than a branch until the caches overflow.
        if (leaves.size() < 1 << 16) {
            for (const NodeId leaf : leaves) sum_[leaf] = key(network.taxon(leaf));
            return;
        }
        for (NodeId v = 0; v < network.node_count(); ++v) {
            sum_[v] = key(network.taxon(v)) & -Fingerprint{network.is_leaf(v)};
        }
    }

    std::vector<Fingerprint> as_one_part() && {
        finish(AllBelowRoot{network_.node_count()}, Network::root, network_.reticulation_count());
        return std::move(sum_);
    }

    std::vector<Fingerprint> block_by_block() && {
        const Blocks blocks(network_);
        for (NodeId v = network_.node_count(); --v > 0;) {
            check_interruption_at(v);
            const BlockId block = blocks.block_of(v);
            if (block == no_block) {
                sum_[network_.parents(v)[0]] += sum_[v];
            } else if (blocks.members(block).front() == v) {
                finish(blocks.members(block), blocks.root(block), blocks.reticulation_count(block));
            }
        }
        return std::move(sum_);
    }

private:
    /// Each member's sum must cover what hangs from it outside the part.
    template <class Members>
    void finish(const Members& members, NodeId root, std::size_t reticulations) {
        skeleton_.clear(reticulations);
        for (std::size_t i = members.size(); i-- > 0;) {
            const NodeId v = members[i];
            const auto parents = network_.parents(v);
            if (parents.size() == 1) {
                sum_[parents[0]] += sum_[v];
                step_[parents[0]] = skeleton_.unite(step_[parents[0]], step_[v]);
                continue;
            }
            const std::uint32_t step = skeleton_.add_reticulation(step_[v], sum_[v]);
            for (const NodeId parent : parents) step_[parent] = skeleton_.unite(step_[parent], step);
        }
        if (reticulations == 0) return;
        skeleton_.solve();
        for (std::size_t i = 0; i < members.size(); ++i) sum_[members[i]] += skeleton_.sum(step_[members[i]]);
        sum_[root] += skeleton_.sum(std::exchange(step_[root], Skeleton::nothing));
    }

    const Network& network_;
    std::vector<Fingerprint> sum_;
    std::vector<std::uint32_t> step_;
    Skeleton skeleton_;
};

}  // namespace

std::vector<Fingerprint> cluster_fingerprints(const Network& network) {
    // Blocks only keep the sets small. While the sets are cheap anyway, finding them costs more.
    const std::uint64_t reticulations = network.reticulation_count();
    const std::uint64_t with_leaves = std::min<std::uint64_t>(reticulations, network.leaf_count());
    if (reticulations * with_leaves <= word_bits * network.node_count())
        return Summation(network).as_one_part();
    return Summation(network).block_by_block();
}

}  // namespace retic
