#pragma once

#include <string>

#include "lib/metrics/workload.hpp"

namespace retic {

bool have_same_taxa(const Network& a, const Network& b);

/// In increasing order.
std::vector<TaxonId> common_taxa(const Network& a, const Network& b);

/// "a.nwk:1 lacks 2 taxa of b.nwk:1 (elm, fir)", the other way round too, and any names that nearly
/// match in spelling or case.
std::string describe_taxon_mismatch(const Network& a, const Network& b);

/// The networks on each set of taxa, in their order. O(n) expected time for each.
std::vector<std::vector<std::uint32_t>> classes_by_taxa(const Workload& workload);

/// The first compared pair whose taxa differ.
std::optional<std::pair<const Network*, const Network*>> find_pair_on_different_taxa(
    const Workload& workload);

/// The description of that pair.
std::optional<std::string> find_taxon_mismatch(const Workload& workload);

}  // namespace retic
