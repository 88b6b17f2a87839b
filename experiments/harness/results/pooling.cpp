#include "experiments/harness/results/pooling.hpp"

#include <algorithm>

#include "experiments/harness/results/summary.hpp"
#include "experiments/harness/statistics/estimates.hpp"

namespace retic::harness {
namespace {

std::vector<double> numbers(const std::vector<const Data*>& tables, std::string_view key) {
    std::vector<double> values;
    values.reserve(tables.size());
    for (const Data* table : tables) values.push_back(table->at(key).number());
    return values;
}

/// Exact unless the histograms are binned; then it is the middle of a bin.
double pooled_median(const std::vector<const Data*>& measures) {
    std::map<double, double> counts;
    double total = 0;
    for (const Data* measure : measures) {
        for (const Data& bin : measure->at("histogram").each()) {
            if (bin.each().size() != 2) bin.fail("a histogram's entry must be a value and a count");
            counts[bin.each()[0].number() + measure->at("bin_width").number() / 2] += bin.each()[1].number();
            total += bin.each()[1].number();
        }
    }
    double below = 0;
    double lower = NAN;
    for (const auto& [value, count] : counts) {
        below += count;
        if (std::isnan(lower) && 2 * below >= total) lower = value;
        if (2 * below > total) return (lower + value) / 2;
    }
    return NAN;
}

/// All repeats have equally many pairs.
void pool_distances(Data& row, const std::vector<const Data*>& measures) {
    const std::vector<double> means = numbers(measures, "mean");
    describe_samples(row, means, false);
    if (measures.empty()) return;
    const double mean = row.at("mean").number();
    double variance = 0;
    for (const Data* measure : measures) {
        variance +=
            std::pow(measure->at("deviation").number(), 2) + std::pow(measure->at("mean").number() - mean, 2);
    }
    const double deviation = std::sqrt(variance / static_cast<double>(measures.size()));
    const double factor = std::exp(estimate_mean(numbers(measures, "deviation")).margin() / deviation);
    row.set("deviation", rounded(deviation, 6));
    row.set("deviation_low", rounded(deviation / factor, 4));
    row.set("deviation_high", rounded(deviation * factor, 4));
    row.set("median", rounded(pooled_median(measures), 10));
    row.set("min", std::ranges::min(numbers(measures, "min")));
    row.set("max", std::ranges::max(numbers(measures, "max")));
}

}  // namespace

std::vector<Data> pooled_rows(const Cell& cell, const Data& identity,
                              const std::vector<std::string>& metrics) {
    std::vector<Data> rows;
    for (const std::string& metric : metrics) {
        std::vector<const Data*> distributions;
        std::vector<const Data*> measures;
        std::vector<Status> statuses;
        for (const Record* run : cell.runs) {
            if (statuses.emplace_back(run->outcome.of_measure(metric).status) != Status::ok) continue;
            distributions.push_back(&run->outcome.distribution);
            measures.push_back(&distributions.back()->at("measures").at(metric));
        }
        const auto add_row = [&](std::string_view quantity) -> Data& {
            Data& row = rows.emplace_back(identity);
            row.set("metric", metric);
            row.set("quantity", quantity);
            count_statuses(row, statuses);
            return row;
        };
        pool_distances(add_row("distance"), measures);
        describe_samples(add_row("networks"), numbers(distributions, "networks"), false);
        describe_samples(add_row("pairs"), numbers(measures, "pairs"), false);
        describe_samples(add_row("sum"), numbers(measures, "sum"), false);
    }
    return rows;
}

}  // namespace retic::harness
