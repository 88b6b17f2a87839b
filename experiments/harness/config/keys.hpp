#pragma once

#include <optional>

#include "experiments/harness/config/config.hpp"

/// Which keys each table of a config takes.
namespace retic::harness {

Names top_level_keys();
/// Those of the top level that say how results are shown, and change no run.
const Names& presentation_keys();
Names limit_keys();
/// Without the parameters of models.
Names input_keys();
Names measure_keys(Kind kind);
Names variant_keys();
Names program_keys();
Names answer_keys();
Names summary_keys();
/// Those of [figure], which a plot takes too.
const Names& look_keys();

/// Where a key belongs, as in "in [limits]"; nothing if no table takes it.
std::optional<std::string> home_of(std::string_view key);

}  // namespace retic::harness
