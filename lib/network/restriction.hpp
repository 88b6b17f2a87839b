#pragma once

#include "lib/network/network.hpp"

namespace retic {

/// The network on some of its taxa: all paths to their leaves from their lowest stable ancestor, in
/// standard form. Taxa that the network lacks are ignored, but it must have one of them. Lengths add up and
/// gammas stay, as bring_to_form() has it, and so do the labels of the nodes that stay. O(e log m) time.
Network restrict_to(const Network& network, std::span<const TaxonId> taxa);

/// The same for its semidirected network, so that the root it has does not matter.
Network restrict_semidirected(const Network& network, std::span<const TaxonId> taxa);

/// The same shape, with the leaf of rank i carrying the taxon `taxon_of_rank[i]` of `taxa`, which are
/// by default the network's own.
Network relabelled(const Network& network, std::span<const TaxonId> taxon_of_rank,
                   const std::shared_ptr<const Taxa>& taxa = nullptr);

}  // namespace retic
