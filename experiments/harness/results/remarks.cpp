#include "experiments/harness/results/remarks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "experiments/harness/results/cells.hpp"
#include "experiments/harness/results/limitations.hpp"
#include "experiments/harness/results/provenance.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

std::set<std::string> values_of_machines(const Data& manifest, std::string_view key) {
    std::set<std::string> values;
    for (const Data& machine : manifest.at("machines").each()) values.insert(machine.at(key).spelled());
    return values;
}

std::optional<std::string> too_few_cores(const Results& results) {
    const auto machines = results.manifest.at("machines").each();
    for (const Record& run : results.records) {
        if (run.machine >= machines.size()) continue;
        const std::uint64_t cores = machines[run.machine].at("cores").whole();
        if (run.arm.threads <= cores) continue;
        return fmt::format("only {} could be used, so the runs on {} threads do not show what those gain",
                           counted(cores, "core"), run.arm.threads);
    }
    return std::nullopt;
}

/// "1a2b3c4d: 12 runs; ...", each version with the commit of the build that has its checksum.
std::string count_versions(const std::map<std::string, std::size_t>& runs_by_version, const Data& builds) {
    std::string text;
    for (const auto& [version, count] : runs_by_version) {
        text += fmt::format("{}{:.8}", text.empty() ? "" : "; ", version);
        for (const Data& build : builds.each()) {
            if (build.at("checksum").text() == version) text += ", commit " + build.at("commit").text();
        }
        text += ": " + counted(count, "run");
    }
    return text;
}

/// A single origin needs a word too, if it is not the one that the manifest shows.
void add_mixed_origins(const Results& results, std::vector<std::string>& cautions) {
    std::map<std::string, std::size_t> builds;
    std::map<std::string, std::map<std::string, std::size_t>> programs;
    for (const Record& run : results.records) {
        ++builds[run.build];
        if (!run.program.empty()) ++programs[run.arm.variant][run.program];
    }
    Data known = results.manifest.get("earlier_builds", Data::list());
    known.push(results.manifest.at("build"));
    Record current;
    name_origin(current, results.manifest);
    if (builds.size() > builds.count(current.build)) {
        cautions.push_back(fmt::format("{} runs come from another build of Retic than the last one used ({})",
                                       builds.contains(current.build) ? "some" : "all",
                                       count_versions(builds, known)));
    }
    for (const auto& [name, versions] : programs) {
        current = {.arm = {.variant = name}};
        name_origin(current, results.manifest);
        if (versions.size() == versions.count(current.program)) continue;
        cautions.push_back(
            fmt::format("{} runs of '{}' come from another version of its command or files ({})",
                        versions.contains(current.program) ? "some" : "all", name,
                        count_versions(versions, Data::list())));
    }
}

void add_missing_pairs(const Results& results, std::vector<std::string>& cautions) {
    std::map<std::string, std::uint64_t> missing;
    for (const Record& run : results.records) {
        if (run.outcome.answer && run.outcome.answer->missing > 0)
            missing[run.input] = run.outcome.answer->missing;
    }
    for (const auto& [input, pairs] : missing) {
        cautions.push_back(fmt::format("input '{}': left out {} with fewer than {} taxa in common", input,
                                       counted(pairs, "pair"), Distances::least_common_taxa));
    }
}

std::optional<std::string> idle_baseline(const Data& baseline, const std::vector<Record>& runs) {
    const Cells cells(runs);
    bool is_planned = false;
    for (const Cell& cell : cells.all()) {
        const Cell* base = cells.find(cell.first(), baseline_for(cell.first().arm, baseline));
        if (base != nullptr && base->count(Status::ok) > 0) return std::nullopt;
        is_planned = is_planned || base != nullptr;
    }
    return fmt::format("there are no speed-ups, since the baseline '{}' {}",
                       describe_arm(baseline_for(runs[0].arm, baseline)),
                       is_planned ? "completed no run"
                                  : "does not run; list it in measure.variants, or change summary.baseline");
}

}  // namespace

std::vector<std::string> remarks_on_runs(const Results& results) {
    struct Kind {
        std::size_t count = 0;
        std::string first;
    };
    std::map<std::pair<std::string, Status>, Kind> kinds;
    const auto count = [&](const Record& run, const Arm& arm, const Outcome& outcome) {
        if (outcome.status == Status::ok || outcome.status == Status::skipped) return;
        Kind& kind = kinds[{describe_arm(arm), outcome.status}];
        if (kind.count++ == 0) kind.first = fmt::format("{}: {}", run.describe_point(), outcome.message);
    };
    const std::vector<std::string> metrics = results.manifest.at("metrics").texts();
    for (const Record& run : results.records) {
        count(run, run.arm, run.outcome);
        if (run.outcome.measured().empty()) continue;
        for (const std::string& metric : metrics)
            count(run, {metric, run.arm.variant, run.arm.threads}, run.outcome.of_measure(metric));
    }
    std::vector<std::string> remarks;
    remarks.reserve(kinds.size());
    for (const auto& [key, kind] : kinds) {
        remarks.push_back(fmt::format("{}{}{} in {}, first at {}", key.first, key.first.empty() ? "" : ": ",
                                      name_of(key.second), counted(kind.count, "run"), kind.first));
    }
    return remarks;
}

std::vector<std::string> idle_settings(const Data& manifest, const std::vector<Record>& runs) {
    std::vector<std::string> notes;
    if (runs.empty() || manifest.find("shard") != nullptr) return notes;
    for (const std::string& variant : manifest.at("variants").texts()) {
        if (std::ranges::any_of(runs, [&](const Record& run) { return run.arm.variant == variant; }))
            continue;
        notes.push_back(fmt::format("'{0}' never runs, since variant.{0}.only matches no point", variant));
    }
    const Data summary = manifest.at("config").get("summary", Data::table());
    if (const Data* baseline = summary.find("baseline")) {
        if (auto note = idle_baseline(*baseline, runs)) notes.push_back(*note);
    }
    return notes;
}

std::optional<std::string> missing_runs(const Results& results) {
    const std::uint64_t planned = results.manifest.at("planned_runs").whole();
    if (results.records.size() >= planned) return std::nullopt;
    return fmt::format("only {} of the {} runs are done", results.records.size(), planned);
}

std::vector<std::string> cautions_on(const Results& results) {
    std::vector<std::string> cautions;
    if (const auto missing = missing_runs(results)) {
        cautions.push_back("unfinished: " + *missing);
    } else {
        cautions = idle_settings(results.manifest, results.records);
    }
    if (results.repeated_lines > 0) {
        cautions.push_back(
            fmt::format("runs.jsonl repeats runs on {}; each run counts once, by its first line",
                        counted(results.repeated_lines, "line")));
    }
    if (const auto cpus = values_of_machines(results.manifest, "cpu"); cpus.size() > 1) {
        cautions.push_back(fmt::format(
            "these runs come from different CPUs ({}; {}), so their times do not compare, except within an "
            "instance",
            *cpus.begin(), *cpus.rbegin()));
    }
    if (auto caution = too_few_cores(results)) cautions.push_back(*caution);
    add_mixed_origins(results, cautions);
    add_missing_pairs(results, cautions);
    std::ranges::move(limitations_of(results), std::back_inserter(cautions));
    return cautions;
}

std::optional<std::string> machine_difference(const Data& first_manifest, const Data& second_manifest) {
    const auto differ = [&](std::string_view key) {
        return values_of_machines(first_manifest, key) != values_of_machines(second_manifest, key);
    };
    if (differ("cpu")) return "the two folders come from different CPUs, which alone changes times";
    if (differ("cores")) return "the two folders had different numbers of cores, which can change times";
    return std::nullopt;
}

}  // namespace retic::harness
