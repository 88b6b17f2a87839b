#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Whether `head` is a number on a line of its own, and then a row of numbers.
bool is_ntd(std::string_view head);

/// Finds the adjacency lists of ntd (Jansson et al. 2021): the number of nodes, then a row per node with
/// its children. A leaf is named by its number.
Contents scan_ntd(std::string_view text);

}  // namespace retic
