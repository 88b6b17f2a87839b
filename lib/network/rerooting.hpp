#pragma once

#include "lib/network/network.hpp"
#include "lib/network/standard_form.hpp"

namespace retic {

/// The lowest reticulation at or above `v`, or no_node if a path of tree edges joins `v` to the root.
NodeId hybrid_above(const Network& network, NodeId v);

/// The node below an edge that parts these distinct leaves from all others, on whichever side they lie, or
/// no_node. One leaf gives itself. Of several such edges, it takes one that no hybrid lies above, if it can.
/// Hybrid edges may leave the side of these leaves, as long as the other side leads to every other leaf.
NodeId parting_edge(const Network& network, std::span<const NodeId> leaves);

/// The same semidirected network, rooted on the edge into `below`: tree edges on the way to the old root
/// turn round, and hybrid edges keep their directions. That is possible just if hybrid_above(below) is
/// no_node; otherwise throws a Refusal. The new root halves its edge. Values stay with their edges, and
/// so does an inner label that describes the edge above it. O(e) expected time.
Network rooted_at(const Network& network, NodeId below, Form form = Form::standard);

}  // namespace retic
