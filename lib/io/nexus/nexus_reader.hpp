#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Whether a line of `head` is "#NEXUS" or begins a block.
bool is_nexus(std::string_view head);

/// Finds the trees and networks of every block, with the names that the tables of taxa give their
/// leaves. The last block need not end. Damage to a TRANSLATE is thrown at once, as it spoils them all.
Contents scan_nexus(std::string_view text);

}  // namespace retic
