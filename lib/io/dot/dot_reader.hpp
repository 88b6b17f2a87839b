#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Whether a line of `head` opens a graph in the DOT language.
bool is_dot(std::string_view head);

/// Finds the digraphs of a Graphviz file. A childless node is a taxon, named by its label or else its id.
/// An edge counts as it is drawn: `dir=back` turns it round, and `style=invis` removes it.
Contents scan_dot(std::string_view text);

}  // namespace retic
