#pragma once

#include <cmath>
#include <span>
#include <vector>

/// Estimates with 95% intervals from Student's t. What too few samples cannot give is NaN.
namespace retic::harness {

struct Estimate {
    double value = NAN;
    double error = NAN;  ///< the standard error
    double freedom = 0;

    [[nodiscard]] double margin() const;
    [[nodiscard]] double low() const { return value - margin(); }
    [[nodiscard]] double high() const { return value + margin(); }
    /// The two-sided p-value of the hypothesis that the true value is 0.
    [[nodiscard]] double p_value() const;
};

double median(std::vector<double> samples);
/// With n - 1 in the denominator.
double sample_deviation(std::span<const double> samples);
Estimate estimate_mean(std::span<const double> samples);

/// The second mean minus the first, from unpaired samples (Welch).
Estimate estimate_difference(std::span<const double> first, std::span<const double> second);

/// The mean of independent estimates, each with the same weight, and with Satterthwaite's degrees of freedom.
/// Those without an error are left out.
Estimate average(std::span<const Estimate> estimates);

/// Whether sampling may stop, since the margin is at most `margin`. Stopping at a variance that happens to be
/// small would make the interval too narrow, so that variance must rest on 30 degrees of freedom.
bool is_sharp(const Estimate& estimate, double margin);

/// Each p-value raised so that a cut at 0.05 holds the false discovery rate to 5% (Benjamini and
/// Hochberg 1995). NaN is no test, and stays.
std::vector<double> adjust_p_values(std::vector<double> values);

}  // namespace retic::harness
