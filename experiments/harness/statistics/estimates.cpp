#include "experiments/harness/statistics/estimates.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <numeric>

namespace retic::harness {
namespace {

using Student = boost::math::students_t_distribution<
    double, boost::math::policies::policy<boost::math::policies::promote_double<false>>>;

double mean(std::span<const double> samples) {
    return std::accumulate(samples.begin(), samples.end(), 0.0) / static_cast<double>(samples.size());
}

}  // namespace

double Estimate::margin() const {
    return freedom > 0 ? quantile(Student(freedom), 0.975) * error : NAN;
}

double Estimate::p_value() const {
    if (!(freedom > 0) || std::isnan(value / error)) return value == 0 && error == 0 ? 1 : NAN;
    return error == 0 ? 0 : 2 * cdf(Student(freedom), -std::abs(value / error));
}

double median(std::vector<double> samples) {
    if (samples.empty()) return NAN;
    std::ranges::sort(samples);
    return (samples[(samples.size() - 1) / 2] + samples[samples.size() / 2]) / 2;
}

double sample_deviation(std::span<const double> samples) {
    if (samples.size() < 2) return NAN;
    if (std::ranges::min(samples) == std::ranges::max(samples)) return 0;
    const double centre = mean(samples);
    double squares = 0;
    for (const double sample : samples) squares += (sample - centre) * (sample - centre);
    return std::sqrt(squares / static_cast<double>(samples.size() - 1));
}

Estimate estimate_mean(std::span<const double> samples) {
    if (samples.empty()) return {};
    const auto count = static_cast<double>(samples.size());
    return {mean(samples), sample_deviation(samples) / std::sqrt(count), count - 1};
}

Estimate estimate_difference(std::span<const double> first, std::span<const double> second) {
    const Estimate a = estimate_mean(first);
    const Estimate b = estimate_mean(second);
    const double error = std::hypot(a.error, b.error);
    if (!(error > 0)) return {b.value - a.value, error, std::min(a.freedom, b.freedom)};
    const double weight = std::pow(a.error / error, 4) / a.freedom + std::pow(b.error / error, 4) / b.freedom;
    return {b.value - a.value, error, 1 / weight};
}

Estimate average(std::span<const Estimate> estimates) {
    double count = 0;
    double sum = 0;
    double variance = 0;
    double weight = 0;
    double freedom = 0;
    for (const Estimate& estimate : estimates) {
        if (!(estimate.freedom > 0)) continue;
        ++count;
        sum += estimate.value;
        variance += std::pow(estimate.error, 2);
        weight += std::pow(estimate.error, 4) / estimate.freedom;
        freedom += estimate.freedom;
    }
    if (count == 0) return {};
    return {sum / count, std::sqrt(variance) / count, weight > 0 ? variance * variance / weight : freedom};
}

bool is_sharp(const Estimate& estimate, double margin) {
    constexpr double least_freedom = 30 - 1e-6;
    return estimate.freedom >= least_freedom && estimate.margin() <= margin;
}

std::vector<double> adjust_p_values(std::vector<double> values) {
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!std::isnan(values[i])) order.push_back(i);
    }
    std::ranges::sort(order, {}, [&](std::size_t i) { return values[i]; });
    double least = 1;
    for (std::size_t rank = order.size(); rank > 0; --rank) {
        double& value = values[order[rank - 1]];
        value = least =
            std::min(least, value * static_cast<double>(order.size()) / static_cast<double>(rank));
    }
    return values;
}

}  // namespace retic::harness
