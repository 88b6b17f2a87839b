#include "lib/metrics/exact/leaf_sets.hpp"

#include <algorithm>

#include "lib/support/interner.hpp"
#include "lib/support/interruptible.hpp"
#include "lib/support/parallel.hpp"

namespace retic {

NodeLeafSets::NodeLeafSets(const Network& network)
    : words_(words_for(network.leaf_count())), bits_(large_table<Word>(words_ * network.node_count())) {
    for (const NodeId leaf : network.leaves()) set_bit(&bits_[leaf * words_], network.rank(leaf));
}

NodeLeafSets cluster_sets(const Network& network) {
    NodeLeafSets sets(network);
    for (NodeId v = network.node_count(); v-- > 0;) {
        check_interruption();
        for (const NodeId child : network.children(v)) sets.unite(v, child);
    }
    return sets;
}

double leaf_set_bytes(const Workload& workload, double interned_sets) {
    std::size_t most_nodes = 0;
    for (std::size_t i = 0; i < workload.size(); ++i)
        most_nodes = std::max<std::size_t>(most_nodes, workload[i].node_count());
    const auto rows =
        static_cast<double>(most_nodes * std::min<std::size_t>(thread_count(), workload.size()));
    const auto row_bytes = static_cast<double>(sizeof(Word) * words_for(workload[0].leaf_count()));
    return rows * row_bytes + interned_sets * (row_bytes + Interner::bytes_each);
}

}  // namespace retic
