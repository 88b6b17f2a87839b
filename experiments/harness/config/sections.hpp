#pragma once

#include "experiments/harness/config/config.hpp"

/// The parts of read_config(), in the order in which it calls them.
namespace retic::harness {

/// [input]: fills `inputs` and `points`.
void read_inputs(Config& config);
/// [program.NAME]
void read_programs(Config& config);
/// [measure] and [variant.NAME]: fills `metrics`, `arms` and the settings.
void read_measure(Config& config);
/// `precision` and `limits.repeats`
void read_precision(Config& config);
/// Whether each program can take the instances that it is to run on.
void check_programs_fit(const Config& config);

/// Whether a member of [input] is a named series, and not a setting that all series share.
bool is_series(const Data& member);
Names measure_names();
/// The labels of the inputs, with those that are not enabled. `only_input` stands for one without a name.
Names input_labels(const Data& root, std::string_view only_input);
/// Fails unless a name is fit for a file and for a column's value.
const std::string& plain_name(const Data& where, const std::string& name);

}  // namespace retic::harness
