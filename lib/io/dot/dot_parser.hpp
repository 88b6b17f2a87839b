#pragma once

#include "lib/io/records/sketch.hpp"

namespace retic {

constexpr const char* never_closed = "this string or comment is never closed";

/// Takes a graph's name off `text`, and tells whether a '{' follows. TriLoNet writes the path of its input
/// there, without the quotes that DOT asks for.
bool take_graph_name(std::string_view& text);

/// Reads one graph, from its keyword to its last brace.
void parse_dot(std::string_view text, Sketch& sketch);

}  // namespace retic
