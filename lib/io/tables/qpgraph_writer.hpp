#pragma once

#include <string>

#include "lib/network/network.hpp"

namespace retic {

/// A graph file for qpGraph, without the lengths, which that program fits. Gammas are its starting weights.
/// Throws a Refusal for a shape or a name that qpGraph does not take.
std::string to_qpgraph(const Network& network);

}  // namespace retic
