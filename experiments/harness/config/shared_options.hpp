#pragma once

#include "experiments/harness/config/data.hpp"
#include "operations/options/shared.hpp"

/// The options that a config shares with `retic dist`. Their keys come from their declarations.
namespace retic::harness {

/// Tables with the default of each input option, and of each comparing option; null where it has none.
const Data& input_defaults();
const Data& comparing_defaults();
Names keys_of(const Data& table);

/// Both throw an Error that names the line. A path starts from `folder`.
InputRequest read_input_options(const Data& series, const std::string& folder);
operations::Comparing read_comparing_options(const Data& table);

/// The comparing options that `table` gives, as arguments for `retic dist`.
std::vector<std::string> comparing_flags(const Data& table);

/// The message with the options that it mentions as keys of a config.
std::string with_keys(std::string_view message);

}  // namespace retic::harness
