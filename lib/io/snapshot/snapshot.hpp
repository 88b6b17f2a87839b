#pragma once

#include "lib/network/network.hpp"

/// All that a Network holds, as bytes. Python's pickles store them, so every later release must read each
/// version. Version 1 is the line "retic network 1", and then these fields. A number has eight bytes, the
/// lowest first, and a text is its size and its bytes.
///
/// - The name, the place, the rooting mark, and the numbers of nodes and of leaves.
/// - For each leaf, in the order of the taxa: its node.
/// - For each node: its label, its number of children, and for each child: its id, a byte of flags that say
///   which of length, support and gamma follow and whether the subtree was written there, the hybrid's kind
///   as a byte, and those values as IEEE 754 doubles.
namespace retic {

std::string snapshot_of(const Network& network);

/// New names are added to `taxa`. Throws an Error for bytes that are damaged, or from a later release.
Network restore_snapshot(std::string_view bytes, const std::shared_ptr<Taxa>& taxa);

}  // namespace retic
