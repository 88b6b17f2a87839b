#pragma once

#include "experiments/harness/results/matching.hpp"
#include "experiments/harness/statistics/shifts.hpp"

/// The words of the column `change`.
namespace retic::harness {

/// A comparison that leaves room for a ratio as high as this has tested too little to pass a gate.
constexpr double gross_ratio = 1.5;

std::string_view word_for(const Judgement& judgement);

/// Answers and failures come first, and then the judgement on the values.
std::string_view verdict_on(const Match& match, const Judgement& judgement);

/// The gravest comes last.
const Names& regression_words();
bool is_regression(std::string_view verdict);

/// What keeps a match from being a test. Nothing does if both sides refuse its instances, since there is
/// then nothing to test.
std::optional<std::string> why_untested(const Match& match, std::string_view verdict,
                                        std::string_view quantity);

}  // namespace retic::harness
