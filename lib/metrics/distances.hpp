#pragma once

#include "lib/metrics/measure.hpp"
#include "lib/support/function_ref.hpp"

namespace retic {

/// What to do about networks whose taxa differ.
enum class TaxonPolicy {
    same,    ///< refuse them
    common,  ///< restrict each pair to the taxa it shares
    united,  ///< compare them as they are; only some measures can
};

/// From "none", "half", "size", "diameter" or "mean", and from "same", "common" or "union". Both throw a
/// UsageError that names the nearest valid name.
Scale scale_named(std::string_view name);
TaxonPolicy taxon_policy_named(std::string_view name);

/// How one measure is to be computed and reported.
struct DistanceRequest {
    const Measure* measure = nullptr;
    std::string variant = "auto";
    bool exact = false;
    Scale scale = Scale::plain;
    TaxonPolicy taxa = TaxonPolicy::same;
    /// The caller has made sure that the networks have the same taxa and that a named variant takes them, so
    /// neither is checked again. That keeps the checks out of a variant's measured time.
    bool is_vetted = false;

    /// Throws a UsageError if no input could meet the request.
    void check() const;
    /// Whether all its values are whole numbers.
    [[nodiscard]] bool gives_counts() const {
        return scale == Scale::plain && measure->value == count_unmatched;
    }
};

/// One measure over a workload. Making it checks the input and prepares the networks, so that bad
/// input is refused before any value is out. The exception is TaxonPolicy::common on taxa that do differ.
/// The networks on one set of taxa are then prepared together, and any other pair is restricted, checked and
/// prepared when it is asked for.
class Distances {
public:
    /// Restricted to fewer taxa than this, all trees look alike.
    static constexpr std::size_t least_common_taxa = 3;

    /// Is told a column whose distance is 0, and the two networks as they were compared.
    using OnZero = FunctionRef<void(std::size_t column, const Network&, const Network&)>;

    /// `workload` must outlive this object.
    Distances(const Workload& workload, DistanceRequest request);

    /// Fills both spans for `row` against the networks from `first` on. A value is missing where a pair
    /// shares too few taxa. Thread-safe.
    void compute(std::size_t row, std::size_t first, std::span<Comparison> comparisons,
                 std::span<Value> values, OnZero on_zero) const;
    void compute(std::size_t row, std::size_t first, std::span<Comparison> comparisons,
                 std::span<Value> values) const {
        compute(row, first, comparisons, values, [](std::size_t, const Network&, const Network&) {});
    }

    /// The one that serves all pairs; null if their taxa differ.
    [[nodiscard]] const Variant* variant() const { return variant_; }

    /// How many networks were prepared once, for all their pairs on the same taxa.
    [[nodiscard]] std::size_t prepared_networks() const;

private:
    /// Networks that are prepared together.
    struct Group {
        Workload workload;
        std::unique_ptr<Prepared> prepared;  // null if its pairs are prepared one by one
    };
    struct Seat {
        std::uint32_t group = 0;
        std::uint32_t place = 0;
    };

    void prepare_by_taxa();
    [[nodiscard]] Seat seat(std::size_t network) const;
    void compute_alone(std::size_t row, std::size_t column, Comparison& comparison, Value& value,
                       OnZero on_zero) const;

    const Workload& workload_;
    DistanceRequest request_;
    Count diameter_ = 0;
    const Variant* variant_ = nullptr;
    std::unique_ptr<Prepared> prepared_;
    // In place of those three, if taxa differ:
    std::vector<Group> groups_;
    std::vector<Seat> seats_;  // by network
};

}  // namespace retic
