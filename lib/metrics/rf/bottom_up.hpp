#pragma once

#include "lib/network/network.hpp"
#include "lib/support/interruption.hpp"

namespace retic {

/// The queue of Algorithms 1 and 2 of Asano et al. 2012. Calls `start(leaf)` for each leaf, and then
/// `unite(parent, child)` for each edge, once the child has had all its own children.
template <class Start, class Unite>
void traverse_bottom_up(const Network& network, const Start& start, const Unite& unite) {
    std::vector<NodeId> queue(network.leaves().begin(), network.leaves().end());
    queue.reserve(network.node_count());
    for (const NodeId leaf : network.leaves()) start(leaf);
    std::vector<std::uint32_t> visited_children(network.node_count());
    for (std::size_t next = 0; next < queue.size(); ++next) {
        if (next % 256 == 255) check_interruption();
        const NodeId v = queue[next];
        for (const NodeId parent : network.parents(v)) {
            unite(parent, v);
            if (++visited_children[parent] == network.children(parent).size()) queue.push_back(parent);
        }
    }
}

}  // namespace retic
