#include "experiments/harness/results/summary.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "experiments/harness/results/cells.hpp"
#include "experiments/harness/results/pooling.hpp"
#include "experiments/harness/results/start_up.hpp"
#include "experiments/harness/statistics/linear_algebra.hpp"
#include "lib/io/writing/table.hpp"

namespace retic::harness {
namespace {

void add_name(Names& names, std::string_view name) {
    if (std::ranges::count(names, name) == 0) names.push_back(name);
}

Data identify(const Cell& cell) {
    const Record& first = cell.first();
    Data row = Data::table({{"input", first.input}});
    for (const Data& member : first.parameters.members()) row.set(member.key(), member);
    for (const Data& member : first.derived.members()) row.set(member.key(), member);
    row.set("metric", first.arm.metric);
    row.set("variant", first.arm.variant);
    row.set("threads", first.arm.threads);
    return row;
}

class Summary {
public:
    explicit Summary(const Results& results)
        : cells_(results.records),
          mostly_start_up_(cells_ruled_by_start_up(results.manifest, cells_)),
          settings_(results.manifest.at("config").get("summary", Data::table())) {
        for (const Cell& cell : cells_.all()) curves_[curve_of(cell)].push_back(&cell);
        for (const Data& quantity : results.manifest.at("quantities").each())
            quantities_.emplace_back(quantity.text());
    }

    [[nodiscard]] const std::vector<Cell>& cells() const { return cells_.all(); }

    [[nodiscard]] std::vector<Data> rows_of(const Cell& cell) const {
        std::vector<Status> statuses;
        statuses.reserve(cell.runs.size());
        for (const Record* run : cell.runs) statuses.push_back(run->outcome.status);
        std::vector<Data> rows;
        for (const std::string_view quantity : quantities_) {
            Data& row = rows.emplace_back(identify(cell));
            row.set("quantity", quantity);
            count_statuses(row, statuses);
            describe_samples(row, cell.samples(quantity), is_cost(quantity));
            if (!is_cost(quantity)) continue;
            add_baseline(row, cell, quantity);
            add_growth(row, cell, quantity);
        }
        return rows;
    }

private:
    void add_baseline(Data& row, const Cell& cell, std::string_view quantity) const {
        const Data* given = settings_.find("baseline");
        if (given == nullptr) return;
        const Cell* baseline = cells_.find(cell.first(), baseline_for(cell.first().arm, *given));
        if (baseline == nullptr) return;
        const auto pairs = cell.paired_with(*baseline, quantity);
        const Estimate ratio = estimate_mean(log_ratios(pairs));
        row.set("speedup", rounded(std::exp(ratio.value), 4));
        row.set("speedup_low", rounded(std::exp(ratio.low()), 4));
        row.set("speedup_high", rounded(std::exp(ratio.high()), 4));
        std::vector<double> savings;
        savings.reserve(pairs.size());
        for (const auto& [value, base] : pairs) savings.push_back(base - value);
        set_estimate(row, "difference", estimate_mean(savings));
    }

    /// Each size counts once, by its median, so the interval shows how far the curve is from a power law.
    void add_growth(Data& row, const Cell& cell, std::string_view quantity) const {
        const auto shows_no_growth = [&](const Cell* any) {
            return includes_start_up(quantity) && mostly_start_up_.contains(any);
        };
        if (shows_no_growth(&cell)) return;
        std::vector<double> sizes;
        std::vector<double> costs;
        for (const Cell* other : curves_.at(curve_of(cell))) {
            const double n = other->first().parameters.get("n", 0).number();
            const double cost = median(other->samples(quantity));
            if (n < settings_.get("fit_from", 1).number() || !(cost > 0) || other->is_censored()) continue;
            if (shows_no_growth(other)) continue;
            sizes.push_back(std::log(n));
            costs.push_back(std::log(cost));
        }
        set_estimate(row, "exponent", fit_slope(sizes, costs));
    }

    static void set_estimate(Data& row, const std::string& column, const Estimate& estimate) {
        row.set(column, rounded(estimate.value, 4));
        row.set(column + "_low", rounded(estimate.low(), 4));
        row.set(column + "_high", rounded(estimate.high(), 4));
    }

    Cells cells_;
    std::set<const Cell*> mostly_start_up_;
    Data settings_;
    Names quantities_;
    std::map<std::string, std::vector<const Cell*>> curves_;
};

Names columns_of(const Results& results) {
    Names columns{"input"};
    for (const Data& name : results.manifest.at("parameters").each()) add_name(columns, name.text());
    columns.insert(columns.end(), {"metric", "variant", "threads", "quantity"});
    columns.insert(columns.end(), status_names().begin(), status_names().end());
    columns.insert(columns.end(), {"median", "mean", "low", "high", "deviation", "min", "max", "speedup",
                                   "speedup_low", "speedup_high", "difference", "difference_low",
                                   "difference_high", "exponent", "exponent_low", "exponent_high"});
    if (results.manifest.at("kind").text() == "distribution")
        columns.insert(columns.end(), {"deviation_low", "deviation_high"});
    return columns;
}

void append_row(std::string& text, const Data& row, const Names& columns) {
    for (const std::string_view column : columns) {
        const Data value = row.get(column, {});
        if (value.is(Data::Type::text)) text += csv_cell(value.text());
        if (value.is(Data::Type::number)) text += fmt::to_string(value.number());
        text += ',';
    }
    text.back() = '\n';
}

}  // namespace

void count_statuses(Data& row, const std::vector<Status>& statuses) {
    for (std::size_t i = 0; i < status_names().size(); ++i)
        row.set(status_names()[i], std::ranges::count(statuses, static_cast<Status>(i)));
}

void describe_samples(Data& row, const std::vector<double>& samples, bool positive) {
    if (samples.empty()) return;
    const auto brief = [](double value) { return value == std::floor(value) ? value : rounded(value, 6); };
    const Estimate mean = estimate_mean(samples);
    const double factor = std::exp(mean.margin() / mean.value);
    row.set("median", brief(median(samples)));
    row.set("mean", brief(mean.value));
    row.set("low", brief(positive ? mean.value / factor : mean.low()));
    row.set("high", brief(positive ? mean.value * factor : mean.high()));
    row.set("deviation", rounded(sample_deviation(samples), 4));
    row.set("min", brief(std::ranges::min(samples)));
    row.set("max", brief(std::ranges::max(samples)));
}

std::string summarise(const Results& results) {
    const Summary summary(results);
    const Names columns = columns_of(results);
    const bool is_distribution = results.manifest.at("kind").text() == "distribution";
    std::string text = fmt::format("{}\n", fmt::join(columns, ","));
    for (const Cell& cell : summary.cells()) {
        for (const Data& row : is_distribution
                                   ? pooled_rows(cell, identify(cell), results.manifest.at("metrics").texts())
                                   : summary.rows_of(cell)) {
            append_row(text, row, columns);
        }
    }
    return text;
}

}  // namespace retic::harness
