#pragma once

#include "experiments/harness/results/folder.hpp"

namespace retic::harness {

/// The text of summary.csv: a row for each point, arm and quantity.
std::string summarise(const Results& results);

/// Sets a row's column for each status to the runs that have it.
void count_statuses(Data& row, const std::vector<Status>& statuses);

/// Sets the columns mean, low, high, median, deviation, min and max of a row. The interval of a
/// `positive` quantity is taken on the log scale, so that it stays above 0.
void describe_samples(Data& row, const std::vector<double>& samples, bool positive);

}  // namespace retic::harness
