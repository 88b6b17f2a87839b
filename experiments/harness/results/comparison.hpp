#pragma once

#include "experiments/harness/results/folder.hpp"
#include "operations/results/rows.hpp"

namespace retic::harness {

/// The significant digits of a measured figure in these tables.
constexpr int table_digits = 4;

/// Ranks the variants of each input, measure and thread count. Any two are judged on the points
/// that both were given, so being spared the hard ones earns nothing.
void rank_variants(const Results& results, std::string_view quantity, operations::Rows& rows);
std::vector<operations::Column> ranking_columns();

struct Changes {
    std::size_t regressions = 0;
    /// What could not be tested, and why.
    std::vector<std::string> gaps;
    std::vector<std::string> notes;
};

/// A row for each point and arm that both results have.
/// A change counts if its interval lies beyond `threshold` (0.05 for 5%), with the false discovery rate
/// over all rows held to 5%. New failures and changed answers are regressions too.
Changes compare_results(const Results& before, const Results& after, std::string_view quantity,
                        double threshold, operations::Rows& rows);

/// The same for two variants of one experiment, with a last row on all points together.
Changes compare_variants(const Results& results, const std::string& old_variant,
                         const std::string& new_variant, std::string_view quantity, double threshold,
                         operations::Rows& rows);
std::vector<operations::Column> change_columns();

}  // namespace retic::harness
