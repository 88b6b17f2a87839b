#include "experiments/harness/worker/tally.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "lib/support/hash_map.hpp"
#include "lib/support/mix.hpp"

namespace retic::harness {
namespace {

/// The slack keeps 0.3 in the bin that begins at 0.3, though 0.3 / 0.1 falls short of 3.
double lower_edge(double value, double width) {
    return width == 0 ? value : std::floor(value / width + 1e-7) * width;
}

}  // namespace

struct Tally::KeyHash {
    std::size_t operator()(const Key& key) const {
        return folded_product(scramble(std::bit_cast<std::uint64_t>(key[0])) +
                              std::bit_cast<std::uint64_t>(key[1]));
    }
};

struct Tally::Counts : HashMap<Key, std::uint64_t, KeyHash> {};

Tally::Tally(std::size_t most_cells, double base, double resolution)
    : counts_(std::make_unique<Counts>()), most_cells_(most_cells), base_(base), resolution_(resolution) {}

Tally::Tally(Tally&&) noexcept = default;
Tally::~Tally() = default;

void Tally::add(double x, double y) {
    ++(*counts_)[{lower_edge(x, widths_[0]), lower_edge(y, widths_[1])}];
    if (counts_->size() > most_cells_) coarsen();
}

void Tally::coarsen() {
    const std::vector<Cell> old = cells();
    for (const std::size_t axis : {0, 1}) {
        const auto range = std::ranges::minmax(old, {}, [&](const Cell& cell) { return cell.key[axis]; });
        const double span = range.max.key[axis] - range.min.key[axis];
        if (span == 0) continue;
        const double width = std::pow(base_, std::ceil(std::log(span / resolution_) / std::log(base_)));
        widths_[axis] = std::max(widths_[axis], width);
    }
    counts_->clear();
    for (const Cell& cell : old) {
        (*counts_)[{lower_edge(cell.key[0], widths_[0]), lower_edge(cell.key[1], widths_[1])}] += cell.count;
    }
}

std::vector<Tally::Cell> Tally::cells() const {
    std::vector<Cell> cells;
    cells.reserve(counts_->size());
    for (const auto& [key, count] : *counts_) cells.push_back({key, count});
    std::ranges::sort(cells, {}, &Cell::key);
    return cells;
}

}  // namespace retic::harness
