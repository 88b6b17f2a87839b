#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Whether a line of `head` opens a graph in GML.
bool is_gml(std::string_view head);

/// Finds the directed graphs of a GML file, as PhyloSketch 2, NetworkX and igraph write it. A childless
/// node is a taxon, named by its `label` or `name`, or by its `id` if no node has either.
Contents scan_gml(std::string_view text);

}  // namespace retic
