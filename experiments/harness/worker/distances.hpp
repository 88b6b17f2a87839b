#pragma once

#include "experiments/harness/worker/instance.hpp"
#include "experiments/harness/worker/outcome.hpp"
#include "lib/metrics/pair_source.hpp"

/// What the kinds of run share in computing an instance's distances.
namespace retic::harness {

/// Why a variant will not take the instance: its class, or the memory that it knows it would need.
std::optional<Outcome> find_obstacle(const DistanceRequest& request, const Instance& instance);

/// The instance's pairs, as `retic dist` has them.
PairSource pairs_of(const Instance& instance, const DistanceRequest& request);

/// Hands over each of their distances, in order.
void for_each_distance(const PairSource& pairs, FunctionRef<void(const Value&)> take);

}  // namespace retic::harness
