#pragma once

#include "experiments/harness/system/instructions.hpp"
#include "experiments/harness/worker/instance.hpp"
#include "experiments/harness/worker/outcome.hpp"

namespace retic::harness {

/// A first pass that is shorter, in CPU seconds, only warms the caches and the heap, and is not counted.
constexpr double longest_warm_up = 0.5;

/// Times a built-in variant in this process, through Google Benchmark. The values are for one pass
/// over the whole instance; the peak memory includes the networks, but not their making.
Outcome time_variant(const Config& config, const Instance& instance, const Arm& arm);

/// The instructions of one such pass, after another that warms up.
Outcome count_variant(const Config& config, const Instance& instance, const Arm& arm,
                      const OwnInstructions& counter);

}  // namespace retic::harness
