#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Finds the Newick networks in a list of them, or among the prose of a program's report. Whatever looks
/// like part of a network gets a record, so that damage is reported and not taken for prose. Known
/// programs then have their say. A zero must follow `text`.
Contents scan_newick(std::string_view text);

}  // namespace retic
