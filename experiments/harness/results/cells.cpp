#include "experiments/harness/results/cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>

namespace retic::harness {
namespace {

std::string key_of(const Record& record, const Arm& arm) {
    return record.describe_point() + '\n' + describe_arm(arm);
}

/// "distance" is the mean over the instance's pairs.
std::vector<double> values_of(const Record& record, std::string_view quantity) {
    const Outcome& outcome = record.outcome;
    std::vector<double> values;
    if (outcome.status != Status::ok) return values;
    if (quantity == "distance" && outcome.answer) {
        values.push_back(outcome.answer->sum / static_cast<double>(outcome.answer->pairs));
    } else if (const Data* found = outcome.values.find(quantity)) {
        for (const Data& value : found->each()) values.push_back(value.number());
    }
    return values;
}

}  // namespace

std::size_t Cell::count(Status status) const {
    return std::ranges::count(runs, status, [](const Record* run) { return run->outcome.status; });
}

bool Cell::is_censored() const {
    return count(Status::skipped) > 0 ||
           std::ranges::any_of(runs, [](const Record* run) { return is_failure(run->outcome.status); });
}

bool Cell::mixes_versions() const {
    std::set<std::string_view> versions;
    for (const Record* run : runs) {
        if (run->outcome.status == Status::ok) versions.insert(run->version());
    }
    return versions.size() > 1;
}

std::vector<double> Cell::samples(std::string_view quantity) const {
    std::vector<double> all;
    for (const Record* run : runs) {
        for (const double value : values_of(*run, quantity)) all.push_back(value);
    }
    return all;
}

std::vector<std::pair<double, double>> Cell::paired_with(const Cell& other, std::string_view quantity) const {
    std::map<std::uint64_t, const Record*> by_seed;
    for (const Record* run : other.runs) by_seed[run->seed] = run;
    std::vector<std::pair<double, double>> pairs;
    for (const Record* run : runs) {
        const auto match = by_seed.find(run->seed);
        if (match == by_seed.end()) continue;
        const std::vector<double> own = values_of(*run, quantity);
        const std::vector<double> others = values_of(*match->second, quantity);
        if (!own.empty() && !others.empty()) pairs.emplace_back(own[0], others[0]);
    }
    return pairs;
}

std::string curve_of(const Cell& cell) {
    Data others = cell.first().parameters;
    others.erase("n");
    return fmt::format("{} {} {}", cell.first().input, describe_parameters(others),
                       describe_arm(cell.first().arm));
}

Cells::Cells(const std::vector<Record>& records) {
    std::vector<const Record*> sorted;
    sorted.reserve(records.size());
    for (const Record& record : records) sorted.push_back(&record);
    std::ranges::sort(sorted, {}, [](const Record* record) {
        return std::tie(record->instance, record->arm.metric, record->arm.variant, record->arm.threads);
    });
    for (const Record* record : sorted) {
        const auto [place, is_new] = places_.try_emplace(key_of(*record, record->arm), cells_.size());
        if (is_new) cells_.emplace_back();
        cells_[place->second].runs.push_back(record);
    }
}

const Cell* Cells::find(const Record& record, const Arm& arm) const {
    const auto place = places_.find(key_of(record, arm));
    return place == places_.end() ? nullptr : &cells_[place->second];
}

std::vector<double> log_ratios(const std::vector<std::pair<double, double>>& pairs) {
    std::vector<double> logs;
    for (const auto& [first, second] : pairs) {
        if (first > 0 && second > 0) logs.push_back(std::log(second / first));
    }
    return logs;
}

Estimate paired_log_ratio(const Cell& first, const Cell& second, std::string_view quantity) {
    return estimate_mean(log_ratios(first.paired_with(second, quantity)));
}

Arm baseline_for(const Arm& arm, const Data& baseline) {
    const Data wanted = baseline.is(Data::Type::table) ? baseline : Data::table({{"variant", baseline}});
    return {wanted.get("metric", arm.metric).text(), wanted.get("variant", arm.variant).text(),
            static_cast<unsigned>(wanted.get("threads", arm.threads).whole())};
}

}  // namespace retic::harness
