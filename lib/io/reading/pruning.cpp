#include "lib/io/reading/pruning.hpp"

#include "lib/network/restriction.hpp"
#include "lib/network/weak_edges.hpp"
#include "lib/support/mention.hpp"

namespace retic {
namespace {

/// The number of the root's children may have changed, and would then tell the opposite.
Network rooted_like(const Network& original, Network pruned) {
    pruned.set_rooting(original.rooting());
    if (pruned.looks_unrooted() != original.looks_unrooted())
        pruned.set_rooting(original.looks_unrooted() ? Rooting::unrooted : Rooting::rooted);
    return pruned;
}

}  // namespace

Network with_strong_edges(Network network, const ReadOptions& options, Form form, Sketch& sketch) {
    if (options.least_gamma == 0 || network.reticulation_count() == 0) return network;
    const Inheritance inheritance(network);
    if (!inheritance.has_gammas())
        sketch.remark("a hybrid has no gammas that add up to 1, so it keeps all its edges, however weak");
    return rooted_like(network, without_weak_edges(network, inheritance, options.least_gamma, form));
}

Network on_wanted_taxa(Network network, const ReadOptions& options) {
    if (options.keep == nullptr && options.drop == nullptr) return network;
    std::vector<TaxonId> wanted;
    for (const NodeId leaf : network.leaves()) {
        const std::string_view name = network.label(leaf);
        if ((options.keep == nullptr || options.keep->find(name)) &&
            (options.drop == nullptr || !options.drop->find(name)))
            wanted.push_back(network.taxon(leaf));
    }
    if (wanted.size() == network.leaf_count()) return network;
    if (wanted.empty())
        throw Refusal(mention(options.keep != nullptr ? "keep-taxa" : "drop-taxa") +
                      " leaves this network no taxon");
    const bool has_no_root = options.ignores_root || network.looks_unrooted();
    return rooted_like(network, (has_no_root ? restrict_semidirected : restrict_to)(network, wanted));
}

}  // namespace retic
