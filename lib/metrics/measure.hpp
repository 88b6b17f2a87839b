#pragma once

#include "lib/metrics/variant.hpp"

namespace retic {

enum class Scale {
    plain,
    half,
    size,      ///< divided by the features in both networks
    diameter,  ///< divided by the largest distance within the networks' class
    mean,      ///< the mean of the two networks' shares of unmatched features
};

/// The value of a measure that counts unmatched features. `diameter` is read for Scale::diameter only.
Value count_unmatched(const Comparison& comparison, Scale scale, Count diameter);

/// For a zero_caveat: "a.nwk:1 `fault`, so 0 from `measure` does not prove the networks equal".
std::string zero_proves_nothing(const Network& network, std::string_view fault, std::string_view measure);

/// A distance between networks, and the algorithms that compute it.
struct Measure {
    std::string_view name;
    std::string_view summary;
    /// Names for size_a, size_b and the shared count under --details; empty for the common ones.
    std::vector<std::string_view> detail_names;
    /// Whether it is defined for networks on different taxa. If so, its variants index leaves by
    /// taxon id. The variants of other measures only ever see networks on the same taxa.
    bool allows_different_taxa = false;
    /// False if a feature may match several in the other network, so that the two networks can have
    /// different numbers of matched features.
    bool matches_one_to_one = true;
    /// Whether Scale::half means anything.
    bool can_halve = true;
    /// False if its value is not made of unmatched features, so that Scale::mean means nothing.
    bool has_features = true;
    /// Whether all rootings of a semidirected network give the same values.
    bool ignores_root = false;

    Value (*value)(const Comparison&, Scale, Count diameter) = count_unmatched;
    /// The diameter of the smallest class that holds the workload, whose networks have the same
    /// taxa. Throws a Refusal where no such class has one. Null: none has.
    Count (*diameter)(const Workload&) = nullptr;
    /// Why the measure is not defined on the workload, naming the network at fault. Null: never.
    std::optional<std::string> (*refusal)(const Workload&) = nullptr;
    /// A warning, if a distance of 0 between this network and another need not mean they are equal.
    /// Every measure has one.
    std::optional<std::string> (*zero_caveat)(const Network&) = nullptr;
    /// The same where the doubt lies in the pair, and in neither network alone. O(1) time. Null: never.
    std::optional<std::string> (*pair_zero_caveat)(const Network&, const Network&) = nullptr;

    /// Fastest first: `auto` takes the first that applies, fits in memory and suits the workload.
    std::vector<Variant> variants;
};

/// Why a distance of 0 between these two, as they were compared, does not prove them equal.
std::optional<std::string> doubt_about_zero(const Measure& measure, const Network& a, const Network& b,
                                            bool are_restricted);

}  // namespace retic
