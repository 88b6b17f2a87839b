#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "experiments/harness/results/cells.hpp"
#include "experiments/harness/results/comparison.hpp"
#include "experiments/harness/statistics/estimates.hpp"

namespace retic::harness {
namespace {

/// The logarithm of a median, by point.
using Costs = std::map<std::string, double>;

struct Standing {
    std::string variant;
    /// A point with a failed run costs infinitely much. One that it declined is not listed.
    Costs costs;
    std::map<std::string, const Cell*> cells;
    std::size_t declined = 0;
    std::size_t defeats = 0;
    double log_slowdown = NAN;

    [[nodiscard]] bool completed(const std::string& point) const {
        const auto found = costs.find(point);
        return found != costs.end() && std::isfinite(found->second);
    }
    [[nodiscard]] std::size_t failed() const {
        return std::ranges::count_if(costs, [](const auto& entry) { return std::isinf(entry.second); });
    }
    [[nodiscard]] std::size_t points() const { return costs.size() - failed(); }

    /// On the points that both have: fewer failures, or as many and the lower geometric mean.
    [[nodiscard]] bool beats(const Standing& other) const {
        int more_failures = 0;
        double log_ratios = 0;
        for (const auto& [point, cost] : costs) {
            const auto theirs = other.costs.find(point);
            if (theirs == other.costs.end()) continue;
            more_failures += int{std::isinf(cost)} - int{std::isinf(theirs->second)};
            if (std::isfinite(cost) && std::isfinite(theirs->second)) log_ratios += cost - theirs->second;
        }
        return std::pair(more_failures, log_ratios) < std::pair(0, 0.0);
    }
};

/// The variants of one input, measure and thread count.
class Ranking {
public:
    Ranking(const std::vector<const Cell*>& group, std::string_view quantity) : quantity_(quantity) {
        for (const Cell* cell : group) enter(*cell);
        for (const auto& [point, cost] : best_) {
            const std::string& name = point;
            const auto has_it = [&](const Standing& one) { return one.points() == 0 || one.completed(name); };
            if (std::ranges::all_of(standings_, has_it)) common_.push_back(point);
        }
        for (Standing& standing : standings_) standing.log_slowdown = mean_log_slowdown(standing);
        order();
    }

    void add_rows(const Record& group, operations::Rows& rows) const {
        for (std::size_t place = 0; place < standings_.size(); ++place) {
            const Standing& standing = standings_[place];
            double worst = 0;
            std::size_t wins = 0;
            for (const auto& [point, best] : best_) {
                if (!standing.completed(point)) continue;
                worst = std::max(worst, standing.costs.at(point) - best);
                wins += standing.costs.at(point) == best ? 1 : 0;
            }
            const bool is_ranked = standing.points() > 0;
            rows.text(group.input).text(group.arm.metric).count(group.arm.threads);
            is_ranked ? rows.count(place + 1) : rows.missing();
            rows.text(standing.variant).real(std::exp(standing.log_slowdown), table_digits);
            rows.real(is_ranked ? std::exp(worst) : NAN, table_digits).count(standing.points()).count(wins);
            rows.count(standing.failed()).count(standing.declined).count(is_ranked ? common_.size() : 0);
            for (const double end : interval_of(standing)) rows.real(std::exp(end), table_digits);
        }
    }

private:
    void enter(const Cell& cell) {
        const std::string& variant = cell.first().arm.variant;
        auto standing = std::ranges::find(standings_, variant, &Standing::variant);
        if (standing == standings_.end()) standing = standings_.insert(standing, {.variant = variant});
        const std::string point = cell.first().describe_point();
        const double cost = median(cell.samples(quantity_));
        if (cell.is_censored()) {
            standing->costs[point] = INFINITY;
        } else if (cell.count(Status::ok) < cell.runs.size()) {
            ++standing->declined;  // the instances that it takes are not a fair sample
        } else if (cost > 0) {
            standing->costs[point] = std::log(cost);
            double& best = best_.try_emplace(point, INFINITY).first->second;
            standing->cells[point] = &cell;
            if (std::log(cost) < best) winners_[point] = &cell;
            best = std::min(best, std::log(cost));
        }
    }

    /// A slowdown is taken over the common points, or over a variant's own if there are none.
    [[nodiscard]] bool counts(const Standing& standing, const std::string& point) const {
        return standing.completed(point) && (common_.empty() || std::ranges::binary_search(common_, point));
    }

    [[nodiscard]] double mean_log_slowdown(const Standing& standing) const {
        std::vector<double> logs;
        for (const auto& [point, best] : best_) {
            if (counts(standing, point)) logs.push_back(standing.costs.at(point) - best);
        }
        return estimate_mean(logs).value;
    }

    /// That of the paired ratios to each point's winner, widened to hold the ratio of the medians.
    [[nodiscard]] std::array<double, 2> interval_of(const Standing& standing) const {
        std::vector<Estimate> ratios;
        for (const auto& [point, winner] : winners_) {
            if (!counts(standing, point)) continue;
            ratios.push_back(paired_log_ratio(*winner, *standing.cells.at(point), quantity_));
            if (!(ratios.back().freedom > 0)) return {NAN, NAN};
        }
        const Estimate overall = average(ratios);
        return {std::min(overall.low(), standing.log_slowdown),
                std::max(overall.high(), standing.log_slowdown)};
    }

    /// Each place goes to the variant that the fewest of the remaining ones beat. That is none, unless
    /// they beat each other in a circle.
    void order() {
        for (auto next = standings_.begin(); next != standings_.end(); ++next) {
            const std::span remaining(next, standings_.end());
            for (Standing& standing : remaining) {
                standing.defeats = std::ranges::count_if(remaining, [&](const Standing& other) {
                    return other.points() > 0 && other.beats(standing);
                });
            }
            std::ranges::stable_sort(remaining, {}, [](const Standing& standing) {
                const bool never_ran = standing.points() == 0;
                return std::tuple(never_ran, standing.defeats, never_ran ? 0 : standing.log_slowdown);
            });
        }
    }

    std::string_view quantity_;
    std::vector<Standing> standings_;
    Costs best_;
    std::map<std::string, const Cell*> winners_;
    std::vector<std::string> common_;  // the points that every ranked variant completed, sorted
};

}  // namespace

std::vector<operations::Column> ranking_columns() {
    using enum operations::Column::Type;
    return {{"input"},           {"metric"},        {"threads", count}, {"rank", count}, {"variant"},
            {"slowdown", real},  {"worst", real},   {"points", count},  {"wins", count}, {"failed", count},
            {"declined", count}, {"common", count}, {"low", real},      {"high", real}};
}

void rank_variants(const Results& results, std::string_view quantity, operations::Rows& rows) {
    const Cells cells(results.records);
    std::map<std::string, std::vector<const Cell*>> groups;
    for (const Cell& cell : cells.all()) {
        const Record& first = cell.first();
        groups[fmt::format("{}\t{}\t{}", first.input, first.arm.metric, first.arm.threads)].push_back(&cell);
    }
    for (const auto& [name, group] : groups) Ranking(group, quantity).add_rows(group[0]->first(), rows);
}

}  // namespace retic::harness
