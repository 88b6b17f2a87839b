#pragma once

#include <string_view>

namespace retic {

/// Whether the label of an inner node is about the edge above it, and so no name: a support such as 95,
/// 0.9/80 or 75%, a mark such as *, or an annotation such as [pp1=0.9;q1=0.8].
bool describes_edge(std::string_view label);

}  // namespace retic
