#include "experiments/harness/results/verdicts.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace retic::harness {
namespace {

/// Whether `holds` is true of the outcomes, old and new, on some instance.
template <class Predicate>
bool on_any_instance(const Match& match, const Predicate& holds) {
    std::map<std::uint64_t, const Outcome*> old;
    for (const Record* run : match.before->runs) old[run->seed] = &run->outcome;
    return std::ranges::any_of(match.after->runs, [&](const Record* run) {
        const auto found = old.find(run->seed);
        return found != old.end() && holds(*found->second, run->outcome);
    });
}

bool refuses_all(const Cell& cell) {
    return cell.count(Status::refused) == cell.runs.size();
}

}  // namespace

std::string_view word_for(const Judgement& judgement) {
    return Names{"untested", "same", "inconclusive", "worse", "better"}[static_cast<int>(judgement.verdict)];
}

std::string_view verdict_on(const Match& match, const Judgement& judgement) {
    const auto differ = [](const Outcome& old, const Outcome& now) {
        return old.answer && now.answer && !old.answer->agrees_with(*now.answer);
    };
    const auto is_now_refused = [](const Outcome& old, const Outcome& now) {
        return old.status == Status::ok && now.status == Status::refused;
    };
    const auto [before, after] = match;
    if (on_any_instance(match, differ)) return "answer-changed";
    if (after->count(Status::absent) > 0) return "untested";
    if (on_any_instance(match, is_now_refused) || (before->count(Status::ok) > 0 && refuses_all(*after)))
        return "now-fails";
    if (after->is_censored() != before->is_censored())
        return after->is_censored() ? "now-fails" : "now-completes";
    return after->is_censored() ? "untested" : word_for(judgement);
}

const Names& regression_words() {
    static const Names words{"worse", "now-fails", "answer-changed"};
    return words;
}

bool is_regression(std::string_view verdict) {
    return std::ranges::count(regression_words(), verdict) > 0;
}

std::optional<std::string> why_untested(const Match& match, std::string_view verdict,
                                        std::string_view quantity) {
    const auto [before, after] = match;
    for (const auto& [cell, side] : {std::pair(after, "new"), std::pair(before, "old")}) {
        for (const Record* run : cell->runs) {
            if (run->outcome.status == Status::absent)
                return fmt::format("the {} program is absent: {}", side, run->outcome.message);
        }
        if (cell->mixes_versions()) return fmt::format("the {} side mixes two versions of its program", side);
    }
    if (verdict != "untested" || (refuses_all(*before) && refuses_all(*after))) return std::nullopt;
    if (after->is_censored()) return "runs fail on both sides";
    const std::size_t old_values = before->samples(quantity).size();
    const std::size_t new_values = after->samples(quantity).size();
    if (std::min(old_values, new_values) > 1) return fmt::format("a ratio needs {} above 0", quantity);
    return fmt::format("a test needs 2 repeats or more with {} on each side, and the {} one has {}", quantity,
                       new_values <= old_values ? "new" : "old", std::min(old_values, new_values));
}

}  // namespace retic::harness
