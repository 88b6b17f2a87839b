#pragma once

#include "lib/network/inheritance.hpp"
#include "lib/network/standard_form.hpp"

namespace retic {

/// The network without its hybrid edges whose gamma is below `least`, and without what only led to them. A
/// hybrid keeps its major edge, and all its edges if it has no gammas. Those that stay are scaled to add up
/// to 1. O(e) expected time.
Network without_weak_edges(const Network& network, const Inheritance& inheritance, double least, Form form);

}  // namespace retic
