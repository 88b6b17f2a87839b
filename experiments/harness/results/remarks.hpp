#pragma once

#include "experiments/harness/results/folder.hpp"

/// What a reader of results should be told, in sentences.
namespace retic::harness {

/// The runs without a value, by arm and status.
std::vector<std::string> remarks_on_runs(const Results& results);

/// "only 3 of the 15 runs are done", unless all are.
std::optional<std::string> missing_runs(const Results& results);

/// What limits the conclusions: missing runs, mixed processors or builds, too few cores, idle settings, and
/// what the runs do not show.
std::vector<std::string> cautions_on(const Results& results);

/// Variants that never run, and a baseline that no run can be set against. `runs` may be planned ones.
std::vector<std::string> idle_settings(const Data& manifest, const std::vector<Record>& runs);

/// What sets the machines of two experiments apart.
std::optional<std::string> machine_difference(const Data& first_manifest, const Data& second_manifest);

}  // namespace retic::harness
