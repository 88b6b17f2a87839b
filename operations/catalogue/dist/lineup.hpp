#pragma once

#include "lib/metrics/workload.hpp"
#include "operations/results/roster.hpp"

namespace retic::operations {

/// The pairs of the result in their order, with the gaps: the pairs in which a slot has no network. Slots are
/// numbered as networks are in a Workload: the rows, and then the columns.
class Lineup {
public:
    using Visit = FunctionRef<void(std::size_t row, std::size_t column)>;

    /// Every pair i < j.
    explicit Lineup(Roster slots);
    /// Each row against each column or, if they are paired, against the one at its own place.
    Lineup(Roster rows, const Roster& columns, bool is_paired);

    [[nodiscard]] const Roster& slots() const { return slots_; }
    [[nodiscard]] bool has_two_sides() const { return split_ > 0; }
    [[nodiscard]] bool is_paired() const { return is_paired_; }
    [[nodiscard]] std::span<const Slot> rows() const {
        return std::span(slots_).first(has_two_sides() ? split_ : slots_.size());
    }
    [[nodiscard]] std::span<const Slot> columns() const { return std::span(slots_).subspan(split_); }

    /// The networks that are in some pair without a gap.
    [[nodiscard]] Workload workload() const;
    [[nodiscard]] std::size_t slot_of(std::size_t network) const { return slots_of_networks_[network]; }

    [[nodiscard]] bool has_gaps() const { return slots_of_networks_.size() < slots_.size(); }
    /// Those right before a pair of the workload.
    void visit_gaps_before(std::size_t row, std::size_t column, Visit visit) const;
    /// Those after the last.
    void visit_last_gaps(Visit visit) const;

private:
    using Pair = std::pair<std::size_t, std::size_t>;

    void find_networks();
    [[nodiscard]] std::size_t first_column(std::size_t row) const;
    /// The pair of slots after the last pair of the workload's rows before `row`.
    [[nodiscard]] Pair after_rows(std::size_t row) const;
    void visit_between(Pair from, Pair end, Visit visit) const;

    Roster slots_;
    std::size_t split_ = 0;
    bool is_paired_ = false;
    std::vector<std::size_t> slots_of_networks_;
    std::size_t row_networks_ = 0;  // on two sides
};

}  // namespace retic::operations
