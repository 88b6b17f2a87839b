#pragma once

#include "experiments/harness/results/folder.hpp"
#include "experiments/harness/run/plan.hpp"

/// Carrying stored runs over to a config that has changed.
namespace retic::harness {

/// The stored runs that the user wants done again.
struct Redoing {
    std::vector<Status> statuses;
    std::vector<std::string> variants;
};

struct Carried {
    /// Under the numbers that their instances have in the new plan.
    std::vector<Record> runs;
    /// How many of the others were left, and why: "12 runs: no longer planned".
    std::vector<std::string> left;
};

/// The stored runs that the plan has too, on the same instance and measured in the same way. No cell is left
/// to mix two versions: the runs of an outside program that has changed are all left, and those of another
/// build of Retic wherever their cell would get more.
Carried carry_over(const Results& stored, const Config& config, const std::vector<Step>& plan,
                   const Data& manifest, const Redoing& redoing);

}  // namespace retic::harness
