#pragma once

#include "experiments/harness/config/config.hpp"

/// The keys of a config that say how results are shown, and change no run.
namespace retic::harness {

/// What those keys can refer to, besides what the config itself names. Stored results have it too, whose
/// models and input files need not be at hand.
struct Vocabulary {
    Kind kind = Kind::timing;
    std::vector<std::string> parameters;
    std::vector<std::string> metrics;
    std::vector<std::string> quantities;
    /// The label of an input that has no name.
    std::string only_input;
    bool has_matrices = false;
};

void check_presentation(const Data& root, const Vocabulary& vocabulary);

/// The text of each matplotlib style file that the figures name, by the name that a manifest has for it.
/// One that is not in `folder` may be among the `known` ones.
Data read_styles(const Data& root, const std::string& folder, const Data& known = Data::table());

}  // namespace retic::harness
