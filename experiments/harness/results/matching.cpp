#include "experiments/harness/results/matching.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/results/instance_kinds.hpp"
#include "experiments/harness/results/remarks.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

/// The cells of one side that the other lacks.
struct Unmatched {
    std::vector<const Cell*> old_only;
    std::vector<const Cell*> new_only;

    void report(Matching& matching) const {
        if (!old_only.empty()) {
            matching.gaps.push_back(fmt::format("the new side lacks {} of the old one, first {}",
                                                counted(old_only.size(), "cell"),
                                                describe_cell(*old_only[0])));
        }
        if (!new_only.empty()) {
            matching.notes.push_back(
                fmt::format("the old side has nothing to set against {} of the new one, first {}",
                            counted(new_only.size(), "cell"), describe_cell(*new_only[0])));
        }
    }
};

/// The runs of an instance follow each other in the log, unless some were done again later.
std::size_t pairs_out_of_turn(const Results& results, const std::vector<Match>& matches) {
    std::vector<std::size_t> turns(results.records.size());
    for (std::size_t i = 1; i < turns.size(); ++i)
        turns[i] = turns[i - 1] + (results.records[i].instance != results.records[i - 1].instance ? 1 : 0);
    std::size_t apart = 0;
    for (const auto& [before, after] : matches) {
        std::map<std::size_t, std::size_t> old_turns;
        for (const Record* run : before->runs) old_turns[run->instance] = turns[run - results.records.data()];
        for (const Record* run : after->runs) {
            const auto old = old_turns.find(run->instance);
            apart += old != old_turns.end() && old->second != turns[run - results.records.data()] ? 1 : 0;
        }
    }
    return apart;
}

}  // namespace

std::string describe_cell(const Cell& cell) {
    return fmt::format("{}, {}", cell.first().describe_point(), describe_arm(cell.first().arm));
}

Matching match_folders(const Results& before, const Cells& old_cells, const Results& after,
                       const Cells& new_cells) {
    Matching matching;
    Unmatched unmatched;
    for (const Cell& cell : new_cells.all()) {
        const Cell* old = old_cells.find(cell.first(), cell.first().arm);
        if (old == nullptr) {
            unmatched.new_only.push_back(&cell);
        } else if (const auto why = instance_difference(before.manifest, after.manifest, cell.first())) {
            const std::string gap =
                fmt::format("input '{}' cannot be compared: {}", cell.first().input, *why);
            if (std::ranges::count(matching.gaps, gap) == 0) matching.gaps.push_back(gap);
        } else {
            matching.matches.push_back({old, &cell});
        }
    }
    if (matching.matches.empty()) {
        throw Error(matching.gaps.empty() ? "the two folders have no input, parameters and variant in common"
                                          : matching.gaps[0]);
    }
    for (const Cell& cell : old_cells.all()) {
        if (new_cells.find(cell.first(), cell.first().arm) == nullptr) unmatched.old_only.push_back(&cell);
    }
    unmatched.report(matching);
    if (const auto missing = missing_runs(before)) matching.gaps.push_back("in the old folder, " + *missing);
    if (const auto missing = missing_runs(after)) matching.gaps.push_back("in the new folder, " + *missing);
    return matching;
}

Matching match_variants(const Results& results, const Cells& cells, const std::string& old_variant,
                        const std::string& new_variant) {
    const std::vector<std::string> variants = results.manifest.at("variants").texts();
    for (const std::string& name : {old_variant, new_variant}) {
        if (std::ranges::count(variants, name) == 0)
            throw UsageError(unknown_name("variant", name, {variants.begin(), variants.end()}));
    }
    Matching matching;
    Unmatched unmatched;
    for (const Cell& cell : cells.all()) {
        const Arm& arm = cell.first().arm;
        const bool is_new = arm.variant == new_variant;
        if (!is_new && arm.variant != old_variant) continue;
        const Cell* other =
            cells.find(cell.first(), {arm.metric, is_new ? old_variant : new_variant, arm.threads});
        if (other == nullptr) (is_new ? unmatched.new_only : unmatched.old_only).push_back(&cell);
        if (other != nullptr && is_new) matching.matches.push_back({other, &cell});
    }
    if (matching.matches.empty())
        throw Error(fmt::format("'{}' and '{}' ran at no point in common", old_variant, new_variant));
    unmatched.report(matching);
    if (const auto missing = missing_runs(results)) matching.gaps.push_back(*missing);
    if (const Data* shard = results.manifest.find("shard");
        shard != nullptr && shard->at("count").whole() > 1)
        matching.gaps.emplace_back("this is one shard alone; merge it with the others");
    if (const std::size_t apart = pairs_out_of_turn(results, matching.matches)) {
        matching.notes.push_back(
            fmt::format("on {} the two did not take turns, so a change in the machine's speed can pass for "
                        "one of theirs; "
                        "'retic run --rerun {},{}' runs both again",
                        counted(apart, "instance"), old_variant, new_variant));
    }
    return matching;
}

}  // namespace retic::harness
