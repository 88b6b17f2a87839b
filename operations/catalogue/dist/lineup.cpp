#include "operations/catalogue/dist/lineup.hpp"

#include "lib/support/interruption.hpp"

namespace retic::operations {

Lineup::Lineup(Roster slots) : slots_(std::move(slots)) {
    find_networks();
}

Lineup::Lineup(Roster rows, const Roster& columns, bool is_paired)
    : slots_(std::move(rows)), split_(slots_.size()), is_paired_(is_paired) {
    slots_.insert(slots_.end(), columns.begin(), columns.end());
    find_networks();
}

void Lineup::find_networks() {
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
        const std::size_t partner = is_paired_ ? (slot + split_) % slots_.size() : slot;
        if (slots_[slot].network == nullptr || slots_[partner].network == nullptr) continue;
        slots_of_networks_.push_back(slot);
        row_networks_ += slot < split_ ? 1 : 0;
    }
}

Workload Lineup::workload() const {
    std::vector<const Network*> networks;
    networks.reserve(slots_of_networks_.size());
    for (const std::size_t slot : slots_of_networks_) networks.push_back(slots_[slot].network);
    return {std::move(networks), row_networks_};
}

std::size_t Lineup::first_column(std::size_t row) const {
    return is_paired_ ? split_ + row : has_two_sides() ? split_ : row + 1;
}

Lineup::Pair Lineup::after_rows(std::size_t row) const {
    if (row == 0) return {0, first_column(0)};
    return {slot_of(row - 1),
            (is_paired_ ? slot_of(row_networks_ + row - 1) : slots_of_networks_.back()) + 1};
}

void Lineup::visit_between(Pair from, Pair end, Visit visit) const {
    for (auto [row, column] = from; Pair(row, column) < end;) {
        if (column < (is_paired_ ? first_column(row) + 1 : slots_.size())) {
            visit(row, column++);
        } else {
            check_interruption();
            column = first_column(++row);
        }
    }
}

void Lineup::visit_gaps_before(std::size_t row, std::size_t column, Visit visit) const {
    const bool begins_row = is_paired_ || column == (has_two_sides() ? row_networks_ : row + 1);
    visit_between(begins_row ? after_rows(row) : Pair(slot_of(row), slot_of(column - 1) + 1),
                  {slot_of(row), slot_of(column)}, visit);
}

void Lineup::visit_last_gaps(Visit visit) const {
    visit_between(after_rows(has_two_sides() ? row_networks_ : slots_of_networks_.size() - 1),
                  {rows().size(), 0}, visit);
}

}  // namespace retic::operations
