#pragma once

#include "experiments/harness/results/record.hpp"
#include "operations/results/rows.hpp"

namespace retic::harness {

struct Shard {
    std::uint32_t index = 1;  ///< from 1 to `count`
    std::uint32_t count = 1;
};

/// "2/8". Throws a UsageError.
Shard parse_shard(std::string_view text);

/// One instance and the runs on it. They stay together, in one shard.
struct Step {
    std::size_t instance = 0;
    std::size_t point = 0;
    std::uint32_t repeat = 0;
    /// Places in the config's arms, shuffled by the seed.
    std::vector<std::size_t> arms;
    /// It is taken only while the config's precision is not reached.
    bool is_optional = false;
};

/// Every point gets its first repeat before any gets its second. A drift in the machine's speed then
/// spreads over all sizes, and a run that is cut short still covers them all.
std::vector<Step> make_plan(const Config& config, Shard shard);

/// Those that are not optional.
std::size_t count_runs(const std::vector<Step>& plan);

/// A run's record, without its outcome.
Record planned_record(const Config& config, const Step& step, std::size_t arm);

/// The plan as a table, with a row for each run that is not optional.
std::vector<operations::Column> plan_columns();
void describe_plan(const Config& config, const std::vector<Step>& plan, operations::Rows& rows);

}  // namespace retic::harness
