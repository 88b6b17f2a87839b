#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/results/cells.hpp"
#include "experiments/harness/results/comparison.hpp"
#include "experiments/harness/results/instance_kinds.hpp"
#include "experiments/harness/statistics/shifts.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

struct Change {
    const Cell* before;
    const Cell* after;
};

/// The cells that both results have, but for inputs that only share their name.
std::vector<Change> match_cells(const Results& before, const Cells& old_cells, const Results& after,
                                const Cells& new_cells, std::vector<std::string>& notes) {
    std::vector<Change> changes;
    for (const Cell& cell : new_cells.all()) {
        const Cell* old = old_cells.find(cell.first(), cell.first().arm);
        if (old == nullptr) continue;
        if (const auto why = instance_difference(before.manifest, after.manifest, cell.first())) {
            const std::string note =
                fmt::format("input '{}' cannot be compared: {}", cell.first().input, *why);
            if (std::ranges::count(notes, note) == 0) notes.push_back(note);
        } else {
            changes.push_back({old, &cell});
        }
    }
    if (!changes.empty()) return changes;
    throw Error(notes.empty() ? "the two folders have no input, parameters and variant in common" : notes[0]);
}

std::vector<double> logarithms(std::vector<double> values) {
    std::erase_if(values, [](double value) { return value <= 0; });
    for (double& value : values) value = std::log(value);
    return values;
}

/// The logarithms of the ratios. They are paired by instance where the two share instances, which takes
/// the instances' spread out of the test. So the two kinds share their variances apart.
std::vector<Shift> estimate_shifts(const std::vector<Change>& changes, std::string_view quantity) {
    std::vector<Shift> shifts(changes.size());
    std::vector<Shift*> paired;
    std::vector<Shift*> unpaired;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const auto [before, after] = changes[i];
        const std::vector<double> ratios = log_ratios(before->paired_with(*after, quantity));
        if (ratios.size() > 1) {
            shifts[i] = {estimate_mean(ratios), static_cast<double>(ratios.size())};
            paired.push_back(&shifts[i]);
        } else {
            const std::vector<double> first = logarithms(before->samples(quantity));
            const std::vector<double> second = logarithms(after->samples(quantity));
            shifts[i] = {estimate_difference(first, second), 1 / (1 / static_cast<double>(first.size()) +
                                                                  1 / static_cast<double>(second.size()))};
            unpaired.push_back(&shifts[i]);
        }
    }
    share_variance(paired);
    share_variance(unpaired);
    return shifts;
}

bool answers_differ(const Change& change) {
    for (const Record* old : change.before->runs) {
        for (const Record* run : change.after->runs) {
            if (old->seed != run->seed || !old->outcome.answer || !run->outcome.answer) continue;
            if (!old->outcome.answer->agrees_with(*run->outcome.answer)) return true;
        }
    }
    return false;
}

std::string_view verdict(const Change& change, const Judgement& judgement) {
    if (answers_differ(change)) return "answer-changed";
    const bool did_run = change.before->count(Status::ok) > 0;
    const bool now_refuses = change.after->count(Status::refused) == change.after->runs.size();
    if (change.after->is_censored() != change.before->is_censored()) {
        return change.after->is_censored() ? "now-fails" : "now-completes";
    }
    if (did_run && now_refuses) return "now-fails";
    if (change.after->is_censored()) return "untested";
    return Names{"untested", "same", "inconclusive", "worse", "better"}[static_cast<int>(judgement.verdict)];
}

/// To two digits, since it is a rough figure.
double repeats_to_settle(const Change& change, const Judgement& judgement) {
    const auto done =
        static_cast<double>(std::min(change.before->count(Status::ok), change.after->count(Status::ok)));
    if (std::isnan(judgement.growth)) return NAN;
    return std::max(done + 1, rounded(std::ceil(done * judgement.growth), 2));
}

}  // namespace

std::vector<operations::Column> change_columns() {
    using enum operations::Column::Type;
    return {{"input"},     {"parameters"}, {"metric"},        {"variant"},   {"threads", count},
            {"old", real}, {"new", real},  {"ratio", real},   {"low", real}, {"high", real},
            {"p", real},   {"change"},     {"repeats", count}};
}

Changes compare_results(const Results& before, const Results& after, std::string_view quantity,
                        double threshold, operations::Rows& rows) {
    Changes result;
    const Cells old_cells(before.records);
    const Cells new_cells(after.records);
    const std::vector<Change> changes = match_cells(before, old_cells, after, new_cells, result.notes);
    const std::vector<Shift> shifts = estimate_shifts(changes, quantity);
    const std::vector<Judgement> judgements = judge_shifts(shifts, std::log1p(threshold));

    std::vector<double> needed;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const Change& change = changes[i];
        const Estimate& log_ratio = shifts[i].estimate;
        const Record& run = change.after->first();
        const std::string_view word = verdict(change, judgements[i]);
        result.regressions += std::ranges::count(Names{"worse", "now-fails", "answer-changed"}, word);
        const double repeats = word == "inconclusive" ? repeats_to_settle(change, judgements[i]) : NAN;
        if (!std::isnan(repeats)) needed.push_back(repeats);
        rows.text(run.input).text(describe_parameters(run.parameters));
        rows.text(run.arm.metric).text(run.arm.variant).count(run.arm.threads);
        for (const double value :
             {median(change.before->samples(quantity)), median(change.after->samples(quantity)),
              std::exp(log_ratio.value), std::exp(log_ratio.low()), std::exp(log_ratio.high()),
              judgements[i].p_value}) {
            rows.real(value, table_digits);
        }
        rows.text(word);
        std::isfinite(repeats) ? rows.count(static_cast<Count>(repeats)) : rows.missing();
    }
    if (!needed.empty()) {
        result.notes.push_back(fmt::format(
            "{} of {} inconclusive; about {:.0f} repeats in both folders would settle half of those, and the "
            "column 'repeats' has each one's number",
            needed.size(), counted(changes.size(), "row is", "rows are"), std::ceil(median(needed))));
    }
    return result;
}

}  // namespace retic::harness
