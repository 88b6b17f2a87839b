#pragma once

#include "experiments/harness/config/data.hpp"

namespace retic::harness {

/// The keys of [figure], which a plot may also set for itself.
void check_look(const Data& table);

}  // namespace retic::harness
