#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Whether one of the first lines is a header such as "from,to" or "parent child", or the first has counts.
bool has_edge_header(std::string_view head);

/// Whether the first two rows have two to five cells each.
bool could_be_edge_list(std::string_view head);

/// Finds the networks of an edge list or table: a row per edge, from parent to child. The childless nodes
/// are the taxa. A `network` column, or a repeat of the header, divides it into several.
Contents scan_edges(std::string_view text);

}  // namespace retic
