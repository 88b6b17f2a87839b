// Different fingerprints prove two mu-vectors different, so only equal ones need a check. No vector is
// written out for that: each distinct one is known as the sum of a few earlier ones, and a difference is
// expanded through those sums until it cancels.

#include "lib/metrics/mu/verified.hpp"

#include <algorithm>
#include <queue>

#include "lib/support/big_integer.hpp"
#include "lib/support/hash_map.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// Numbers the distinct mu-vectors of some networks. Those of the leaves are numbered by taxon, and any
/// other comes after its terms.
class VectorNumbers {
public:
    using Number = std::size_t;

    /// There is room for `sums` at once, since a table that grows holds its memory twice.
    VectorNumbers(std::size_t taxa, std::size_t sums) : taxa_(taxa), vectors_(taxa) {
        by_fingerprint_.max_load_factor(0.8F);
        by_fingerprint_.reserve(sums);
    }

    /// By node.
    std::vector<Number> add(const Network& network, std::span<const Fingerprint> fingerprints) {
        std::vector<Number> numbers(network.node_count());
        for (NodeId v = network.node_count(); v-- > 0;) {
            check_interruption_at(v);
            const auto children = network.children(v);
            if (children.size() < 2) {
                numbers[v] = children.empty() ? network.taxon(v) : numbers[children[0]];
                continue;
            }
            const std::size_t first_term = terms_.size();
            for (const NodeId child : children) terms_.push_back(numbers[child]);
            numbers[v] = number_of_sum(first_term, static_cast<std::uint64_t>(fingerprints[v]));
        }
        return numbers;
    }

private:
    static constexpr Number none = SIZE_MAX;

    struct Vector {
        std::size_t end_of_terms = 0;
        Number same_fingerprint = none;  ///< an earlier one
    };

    /// The sum of the last terms, which are dropped unless it is new.
    Number number_of_sum(std::size_t first_term, std::uint64_t fingerprint) {
        Number& latest = by_fingerprint_.try_emplace(fingerprint, none).first.value();
        for (Number known = latest; known != none; known = vectors_[known].same_fingerprint) {
            if (!is_sum(known, std::span(terms_).subspan(first_term))) continue;
            terms_.resize(first_term);
            return known;
        }
        vectors_.push_back({terms_.size(), latest});
        return latest = vectors_.size() - 1;
    }

    [[nodiscard]] std::span<const Number> terms_of(Number vector) const {
        return {terms_.data() + vectors_[vector - 1].end_of_terms,
                terms_.data() + vectors_[vector].end_of_terms};
    }

    /// The latest vector in the difference is replaced by its terms, until only those of leaves are left.
    /// What both sides have in common cancels on the way, and is not expanded.
    bool is_sum(Number known, std::span<const Number> terms) {
        if (std::ranges::equal(terms_of(known), terms)) return true;
        coefficients_.resize(vectors_.size());
        add_to_difference(known, -1);
        for (const Number term : terms) add_to_difference(term, 1);
        while (!open_.empty()) {
            check_interruption();
            const Number latest = open_.top();
            open_.pop();
            const BigInteger coefficient = std::exchange(coefficients_[latest], 0);
            if (coefficient.is_zero()) continue;
            for (const Number term : terms_of(latest)) add_to_difference(term, coefficient);
        }
        bool cancels = true;
        for (const Number leaf : leaves_met_) cancels &= std::exchange(coefficients_[leaf], 0).is_zero();
        leaves_met_.clear();
        return cancels;
    }

    void add_to_difference(Number vector, const BigInteger& times) {
        if (coefficients_[vector].is_zero()) {
            if (vector < taxa_) {
                leaves_met_.push_back(vector);
            } else {
                open_.push(vector);
            }
        }
        coefficients_[vector] += times;
    }

    std::size_t taxa_;
    std::vector<Vector> vectors_;
    std::vector<Number> terms_;
    HashMap<std::uint64_t, Number> by_fingerprint_;
    std::vector<BigInteger> coefficients_;  // of the difference; zero between checks
    std::priority_queue<Number> open_;
    std::vector<Number> leaves_met_;
};

class Verified final : public Prepared {
public:
    Verified(const Workload& workload, NodeFingerprints fingerprints) : sorted_(workload.size()) {
        if (workload.size() == 0) return;
        const std::size_t inner_nodes = workload[0].node_count() - workload[0].leaf_count();
        VectorNumbers numbers(workload[0].taxa().size(), 2 * inner_nodes);
        for (std::size_t i = 0; i < workload.size(); ++i) {
            sorted_[i] = numbers.add(workload[i], fingerprints(workload[i]));
        }
        parallel_for(sorted_.size(), [&](std::size_t i) { std::ranges::sort(sorted_[i]); });
    }

    [[nodiscard]] Comparison compare(std::size_t a, std::size_t b) const override {
        const auto& in_a = sorted_[a];
        const auto& in_b = sorted_[b];
        std::size_t shared = 0;
        for (std::size_t i = 0, j = 0; i < in_a.size() && j < in_b.size();) {
            const VectorNumbers::Number left = in_a[i];
            const VectorNumbers::Number right = in_b[j];
            shared += left == right ? 1 : 0;
            i += left <= right ? 1 : 0;
            j += left >= right ? 1 : 0;
        }
        return Comparison::sharing(in_a.size(), in_b.size(), shared);
    }

private:
    std::vector<std::vector<VectorNumbers::Number>> sorted_;
};

}  // namespace

std::unique_ptr<Prepared> prepare_verified(const Workload& workload, NodeFingerprints fingerprints) {
    return std::make_unique<Verified>(workload, fingerprints);
}

/// The mu-distance on fingerprints, with a proof of each match. A proof takes a step for each edge that it
/// expands, which for two trees is each edge once in all.
Variant mu_verified() {
    return {.name = "verified",
            .complexity = "O(e log e) on trees, O(m e log e) at worst",
            .source = "Retic",
            .prepare = [](const Workload& workload) {
                return prepare_verified(workload, mu_fingerprints_for(workload));
            }};
}

}  // namespace retic
