#include "experiments/harness/results/limitations.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/results/precision.hpp"
#include "experiments/harness/results/start_up.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

using Notes = std::vector<std::string>;

/// Runs by their variant, of which a note names the first.
struct RunCounts {
    std::map<std::string, std::vector<const Record*>> by_variant;
    void add(const Record& run) { by_variant[run.arm.variant].push_back(&run); }
};

std::string why_unchecked(const Record& run, const Data& manifest) {
    if (!run.outcome.answer) return "answer.ignore is set, so its output was not read";
    const Data answer = manifest.at("config").at("program").at(run.arm.variant).get("answer", Data::table());
    if (!answer.get("check", true).flag())
        return "answer.check is off, so only other variants could contradict it";
    if (!run.unchecked.empty())
        return fmt::format("Retic has no answer at {}: {}", run.describe_point(), run.unchecked);
    return fmt::format("no variant of Retic gave an answer at {}", run.describe_point());
}

void note_unchecked(const Results& results, Notes& notes) {
    const Data& programs = results.manifest.at("programs");
    std::set<std::pair<std::size_t, std::string>> solved;
    for (const Record& run : results.records) {
        const bool is_ours = programs.find(run.arm.variant) == nullptr;
        if (run.reference || (is_ours && run.outcome.answer)) solved.emplace(run.instance, run.arm.metric);
    }
    RunCounts unchecked;
    for (const Record& run : results.records) {
        if (run.outcome.status != Status::ok || programs.find(run.arm.variant) == nullptr) continue;
        if (!run.outcome.answer || !solved.contains({run.instance, run.arm.metric})) unchecked.add(run);
    }
    for (const auto& [variant, runs] : unchecked.by_variant) {
        notes.push_back(fmt::format("{} of '{}' {} unchecked: {}", counted(runs.size(), "run"), variant,
                                    runs.size() == 1 ? "is" : "are",
                                    why_unchecked(*runs[0], results.manifest)));
    }
}

void note_uncounted(const Results& results, Notes& notes) {
    if (results.manifest.find("instruction_counter") == nullptr) return;
    RunCounts uncounted;
    for (const Record& run : results.records) {
        if (run.outcome.status == Status::ok && run.outcome.values.find("instructions") == nullptr)
            uncounted.add(run);
    }
    for (const auto& [variant, runs] : uncounted.by_variant) {
        notes.push_back(fmt::format("the instructions of {} of '{}' could not be counted: {}",
                                    counted(runs.size(), "run"), variant, runs[0]->outcome.message));
    }
}

void note_start_up(const Results& results, Notes& notes) {
    const Cells cells(results.records);
    RunCounts ruled;
    for (const Cell* cell : cells_ruled_by_start_up(results.manifest, cells)) ruled.add(cell->first());
    const auto leaves = [](const Record* run) { return run->parameters.get("n", 0).number(); };
    for (const auto& [variant, runs] : ruled.by_variant) {
        notes.push_back(fmt::format(
            "start-up is most of the time of '{}' in {}, up to {}; such times say little of "
            "an algorithm, and enter no growth exponent",
            variant, counted(runs.size(), "cell"), std::ranges::max(runs, {}, leaves)->describe_point()));
    }
}

void note_precision(const Results& results, Notes& notes) {
    for (const OverallRatio& ratio : overall_ratios(results)) {
        const double reached = std::expm1(ratio.logarithm.margin());
        if (reached <= ratio.wanted) continue;
        notes.push_back(fmt::format(
            "the precision of {:.3g}% was not reached: the ratio of {} to {} in {} {}", 100 * ratio.wanted,
            describe_arm(ratio.arm), describe_arm(ratio.baseline), ratio.quantity,
            std::isnan(reached)
                ? "is not known, for want of runs that both completed"
                : fmt::format("is known to ±{:.3g}%; limits.repeats allows more repeats", 100 * reached)));
    }
}

}  // namespace

std::vector<std::string> limitations_of(const Results& results) {
    Notes notes;
    for (const auto note : {note_unchecked, note_uncounted, note_start_up, note_precision})
        note(results, notes);
    return notes;
}

}  // namespace retic::harness
