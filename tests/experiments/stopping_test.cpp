#include <boost/random/normal_distribution.hpp>
#include <random>

#include "experiments/harness/statistics/estimates.hpp"
#include "tests/support/catch.hpp"

namespace retic::harness {
namespace {

/// How often the interval misses the true ratio, if a run adds rounds until `stops` holds, as the runner
/// does.
template <class Stops>
double share_of_misses(std::size_t points, double noise, const Stops& stops) {
    constexpr int trials = 2000;
    std::mt19937_64 engine(points);
    boost::random::normal_distribution<double> draw(0, noise);
    int misses = 0;
    for (int trial = 0; trial < trials; ++trial) {
        std::vector<std::vector<double>> log_ratios(points);
        std::vector<Estimate> estimates(points);
        Estimate whole;
        for (int round = 0; round < 100 && !stops(whole); ++round) {
            for (std::size_t point = 0; point < points; ++point) {
                log_ratios[point].push_back(draw(engine));
                estimates[point] = estimate_mean(log_ratios[point]);
            }
            whole = average(estimates);
        }
        misses += std::abs(whole.value) > whole.margin() ? 1 : 0;
    }
    return static_cast<double>(misses) / trials;
}

TEST_CASE("stopping at a precision keeps the error rate of 5%", "[harness]") {
    const auto rule = [](const Estimate& whole) { return is_sharp(whole, 0.02); };
    double sum = 0;
    for (const std::size_t points : {1, 4}) {
        for (const double noise : {0.02, 0.06, 0.12}) {
            const double share = share_of_misses(points, noise, rule);
            CAPTURE(points, noise);
            CHECK(share < 0.065);  // three standard errors above 5%
            sum += share;
        }
    }
    CHECK(std::abs(sum / 6 - 0.05) < 0.007);
}

TEST_CASE("stopping at the first narrow interval would not", "[harness]") {
    CHECK(share_of_misses(1, 0.03, [](const Estimate& whole) { return whole.margin() <= 0.02; }) > 0.08);
}

}  // namespace
}  // namespace retic::harness
