#pragma once

#include "lib/io/records/name_map.hpp"
#include "lib/io/records/sketch.hpp"

namespace retic {

/// Why the leaf `node` has the name of another, where the file does not show it, or the way out.
/// `written` has not been renamed, and `rename` may be null.
std::string cause_of_repeat(const Sketch& written, NodeId node, const NameMap* rename);

}  // namespace retic
