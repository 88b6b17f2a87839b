#pragma once

#include <map>

#include "experiments/harness/results/record.hpp"
#include "experiments/harness/statistics/estimates.hpp"

namespace retic::harness {

/// The runs of one arm at one point. It refers to the records.
struct Cell {
    std::vector<const Record*> runs;

    [[nodiscard]] const Record& first() const { return *runs[0]; }
    [[nodiscard]] std::size_t count(Status status) const;
    /// Whether some run broke a limit, crashed or was skipped, so that the others are a biased sample.
    [[nodiscard]] bool is_censored() const;
    /// Whether its values come from several versions of a program, as releases before 1.2 allowed.
    [[nodiscard]] bool mixes_versions() const;
    /// A quantity's values in the runs that are ok.
    [[nodiscard]] std::vector<double> samples(std::string_view quantity) const;
    /// For each instance that both cells completed: this cell's value, and the other's.
    [[nodiscard]] std::vector<std::pair<double, double>> paired_with(const Cell& other,
                                                                     std::string_view quantity) const;
};

/// Cells with the same one differ in n alone.
std::string curve_of(const Cell& cell);

/// Records by point and arm: points in the order of the plan, and arms by name.
class Cells {
public:
    explicit Cells(const std::vector<Record>& records);

    [[nodiscard]] const std::vector<Cell>& all() const { return cells_; }
    /// The cell of `arm` at the point of `record`, or null.
    [[nodiscard]] const Cell* find(const Record& record, const Arm& arm) const;

private:
    std::vector<Cell> cells_;
    std::map<std::string, std::size_t> places_;
};

/// The logarithms of second / first, for the pairs in which both are above 0.
std::vector<double> log_ratios(const std::vector<std::pair<double, double>>& pairs);

/// The mean logarithm of `second` over `first`, paired by instance.
Estimate paired_log_ratio(const Cell& first, const Cell& second, std::string_view quantity);

/// The arm that `arm` is set against under the config's `summary.baseline`.
Arm baseline_for(const Arm& arm, const Data& baseline);

}  // namespace retic::harness
