#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "experiments/harness/results/comparison.hpp"
#include "experiments/harness/results/matching.hpp"
#include "experiments/harness/results/verdicts.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

std::vector<double> logarithms(std::vector<double> values) {
    std::erase_if(values, [](double value) { return value <= 0; });
    for (double& value : values) value = std::log(value);
    return values;
}

/// The logarithm of a ratio. It is paired by instance where the two cells share instances, which takes the
/// instances' spread out of the test.
std::pair<Shift, bool> estimate_shift(const Match& match, std::string_view quantity) {
    const Estimate paired = paired_log_ratio(*match.before, *match.after, quantity);
    if (paired.freedom > 0) return {{paired, paired.freedom + 1}, true};
    const std::vector<double> first = logarithms(match.before->samples(quantity));
    const std::vector<double> second = logarithms(match.after->samples(quantity));
    return {{estimate_difference(first, second),
             1 / (1 / static_cast<double>(first.size()) + 1 / static_cast<double>(second.size()))},
            false};
}

/// The figures of one row.
struct Line {
    double before = NAN;
    double after = NAN;
    Estimate log_ratio;
    Judgement judgement;
    std::string_view change;
    /// Of the side that has fewer.
    double repeats = 0;

    /// To two digits, since it is a rough figure.
    [[nodiscard]] double repeats_to_settle() const {
        if (change != "inconclusive" || std::isnan(judgement.growth)) return NAN;
        return std::max(repeats + 1, rounded(std::ceil(repeats * judgement.growth), 2));
    }

    void write(operations::Rows& rows) const {
        for (const double value : {before, after, std::exp(log_ratio.value), std::exp(log_ratio.low()),
                                   std::exp(log_ratio.high()), judgement.p_value})
            rows.real(value, table_digits);
        rows.text(change);
        std::isfinite(repeats_to_settle()) ? rows.count(static_cast<Count>(repeats_to_settle()))
                                           : rows.missing();
    }
};

class ChangeTable {
public:
    ChangeTable(Matching matching, std::string_view quantity, double threshold)
        : matches_(std::move(matching.matches)),
          threshold_(std::log1p(threshold)),
          changes_{.gaps = std::move(matching.gaps), .notes = std::move(matching.notes)} {
        std::vector<Shift> shifts(matches_.size());
        std::array<std::vector<Shift*>, 2> by_pairing;  // whose variances are not alike
        for (std::size_t i = 0; i < shifts.size(); ++i) {
            bool is_paired = false;
            std::tie(shifts[i], is_paired) = estimate_shift(matches_[i], quantity);
            by_pairing.at(is_paired ? 1 : 0).push_back(&shifts[i]);
            own_estimates_.push_back(shifts[i].estimate);
        }
        for (const std::vector<Shift*>& alike : by_pairing) share_variance(alike);
        const std::vector<Judgement> judgements = judge_shifts(shifts, threshold_);
        for (std::size_t i = 0; i < shifts.size(); ++i) {
            const auto [before, after] = matches_[i];
            lines_.push_back(
                {median(before->samples(quantity)), median(after->samples(quantity)), shifts[i].estimate,
                 judgements[i], verdict_on(matches_[i], judgements[i]),
                 static_cast<double>(std::min(before->count(Status::ok), after->count(Status::ok)))});
            changes_.regressions += is_regression(lines_.back().change) ? 1 : 0;
        }
        add_gaps(quantity);
    }

    void write_points(operations::Rows& rows) const {
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            const Record& run = matches_[i].after->first();
            rows.text(run.input).text(describe_parameters(run.parameters));
            rows.text(run.arm.metric).text(run.arm.variant).count(run.arm.threads);
            lines_[i].write(rows);
        }
    }

    /// For matches of one variant. What is wrong at any point is wrong with the whole.
    void write_whole(operations::Rows& rows) {
        Line whole = pooled([](const Arm&) { return true; });
        const std::string_view on_average = whole.change;
        if (on_average == "worse" && changes_.regressions == 0) ++changes_.regressions;
        if (!changes_.gaps.empty() && on_average != "worse") whole.change = "untested";
        for (const std::string_view regression : regression_words()) {
            if (std::ranges::count(lines_, regression, &Line::change) > 0) whole.change = regression;
        }
        if (whole.change == "worse" && on_average != "worse")
            changes_.notes.emplace_back("the whole is worse since some point is, though the average is not");
        if (whole.change == "inconclusive") {
            changes_.notes.push_back(
                fmt::format("the whole is inconclusive: the ratio may be as high as {:.3g}; about {:.0f} "
                            "repeats would settle it",
                            std::exp(whole.log_ratio.high()), whole.repeats_to_settle()));
        }
        check_sharpness(whole, "the whole");
        const auto is_shared = [&](const auto& member) {
            return std::ranges::all_of(matches_, [&](const Match& match) {
                return member(match.after->first()) == member(matches_[0].after->first());
            });
        };
        const Record& run = matches_[0].after->first();
        rows.text(is_shared([](const Record& any) { return any.input; }) ? run.input : "all").text("all");
        rows.text(is_shared([](const Record& any) { return any.arm.metric; }) ? run.arm.metric : "all");
        rows.text(run.arm.variant);
        is_shared([](const Record& any) { return any.arm.threads; }) ? rows.count(run.arm.threads)
                                                                     : rows.missing();
        whole.write(rows);
    }

    /// For matches of several variants.
    void sum_up() {
        std::vector<double> needed;
        std::vector<Arm> arms;
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            if (!std::isnan(lines_[i].repeats_to_settle())) needed.push_back(lines_[i].repeats_to_settle());
            const Arm& arm = matches_[i].after->first().arm;
            if (std::ranges::count(arms, arm) == 0) arms.push_back(arm);
        }
        for (const Arm& arm : arms)
            check_sharpness(pooled([&](const Arm& any) { return any == arm; }), describe_arm(arm));
        if (needed.empty()) return;
        changes_.notes.push_back(fmt::format(
            "{} of {} inconclusive; about {:.0f} repeats in both folders would settle half of those, and the "
            "column 'repeats' has each one's number",
            needed.size(), counted(lines_.size(), "row is", "rows are"), std::ceil(median(needed))));
    }

    Changes changes() && { return std::move(changes_); }

private:
    /// The points have equal weight. One with a failed run is left out, as its other runs are the easier
    /// ones.
    [[nodiscard]] Line pooled(FunctionRef<bool(const Arm&)> takes) const {
        std::vector<Estimate> estimates;
        std::array<std::vector<double>, 2> medians;
        Line whole{.repeats = INFINITY};
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            const auto [before, after] = matches_[i];
            if (!takes(after->first().arm) || !(own_estimates_[i].freedom > 0)) continue;
            if (before->is_censored() || after->is_censored()) continue;
            estimates.push_back(own_estimates_[i]);
            medians[0].push_back(lines_[i].before);
            medians[1].push_back(lines_[i].after);
            whole.repeats = std::min(whole.repeats, lines_[i].repeats);
        }
        whole.before = std::exp(estimate_mean(logarithms(medians[0])).value);
        whole.after = std::exp(estimate_mean(logarithms(medians[1])).value);
        whole.log_ratio = average(estimates);
        whole.judgement = judge_shifts(std::array{Shift{whole.log_ratio}}, threshold_)[0];
        whole.change = word_for(whole.judgement);
        return whole;
    }

    [[nodiscard]] double gross_slowdown() const { return std::max(std::log(gross_ratio), threshold_); }

    void check_sharpness(const Line& line, const std::string& name) {
        if (line.change != "inconclusive" || line.log_ratio.high() <= gross_slowdown()) return;
        changes_.gaps.push_back(
            fmt::format("{} is so noisy that its ratio may be as high as {:.3g}; add repeats", name,
                        std::exp(line.log_ratio.high())));
    }

    void add_gaps(std::string_view quantity) {
        std::map<std::string, std::vector<const Cell*>> by_cause;
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            std::optional<std::string> cause = why_untested(matches_[i], lines_[i].change, quantity);
            if (!cause && lines_[i].change == "inconclusive" && lines_[i].log_ratio.value > gross_slowdown())
                cause = "it looks far worse, but is too noisy to tell; add repeats";
            if (cause) by_cause[*cause].push_back(matches_[i].after);
        }
        for (const auto& [cause, cells] : by_cause) {
            changes_.gaps.push_back(fmt::format("{} of {}, first {}: {}", cells.size(),
                                                counted(lines_.size(), "row"), describe_cell(*cells[0]),
                                                cause));
        }
        const auto is_tested = [](const Line& line) { return line.change != "untested"; };
        if (changes_.gaps.empty() && std::ranges::none_of(lines_, is_tested))
            changes_.gaps.emplace_back("both sides refuse every instance");
    }

    std::vector<Match> matches_;
    double threshold_;  // its logarithm
    std::vector<Line> lines_;
    std::vector<Estimate> own_estimates_;  // before variances were shared, and so independent
    Changes changes_;
};

}  // namespace

std::vector<operations::Column> change_columns() {
    using enum operations::Column::Type;
    return {{"input"},     {"parameters"}, {"metric"},        {"variant"},   {"threads", count},
            {"old", real}, {"new", real},  {"ratio", real},   {"low", real}, {"high", real},
            {"p", real},   {"change"},     {"repeats", count}};
}

Changes compare_results(const Results& before, const Results& after, std::string_view quantity,
                        double threshold, operations::Rows& rows) {
    const Cells old_cells(before.records);
    const Cells new_cells(after.records);
    ChangeTable table(match_folders(before, old_cells, after, new_cells), quantity, threshold);
    table.write_points(rows);
    table.sum_up();
    return std::move(table).changes();
}

Changes compare_variants(const Results& results, const std::string& old_variant,
                         const std::string& new_variant, std::string_view quantity, double threshold,
                         operations::Rows& rows) {
    const Cells cells(results.records);
    ChangeTable table(match_variants(results, cells, old_variant, new_variant), quantity, threshold);
    table.write_points(rows);
    table.write_whole(rows);
    return std::move(table).changes();
}

}  // namespace retic::harness
