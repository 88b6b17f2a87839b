#include "lib/metrics/measure.hpp"

#include <fmt/format.h>

#include "lib/network/classes.hpp"
#include "lib/support/combinations.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"

namespace retic {
namespace {

/// A star and a binary tree share no triplet.
Count triplet_diameter(const Workload& workload) {
    const Network* other =
        workload.find_failing([](const Network& n) { return n.reticulation_count() == 0; });
    if (other != nullptr) {
        throw Refusal(
            fmt::format("triplet has a known diameter on trees only, and {} has reticulations; use {}",
                        other->name(), mention("normalize", "size")));
    }
    return workload.size() == 0 ? 0 : 2 * triple_count(workload[0].leaf_count());
}

std::optional<std::string> triplet_zero_caveat(const Network& network) {
    if (is_phylogenetic_tree(network)) return std::nullopt;
    return fmt::format("{} has {}, so a triplet distance of 0 does not prove the networks equal",
                       network.name(),
                       network.reticulation_count() > 0 ? "reticulations" : "nodes with one child");
}

}  // namespace

Measure triplet_measure() {
    return {.name = "triplet",
            .summary = "Rooted triplets, fan or resolved, that are in one network only",
            .detail_names = {"S(A,A)", "S(B,B)", "S(A,B)"},
            .diameter = triplet_diameter,
            .zero_caveat = triplet_zero_caveat,
            .variants = {
                RETIC_VARIANT(triplet_tree),
                RETIC_VARIANT(triplet_contraction),
                RETIC_VARIANT(triplet_bitset),
                RETIC_VARIANT(triplet_ntd_second),
                RETIC_VARIANT(triplet_ntd_first),
                RETIC_VARIANT(triplet_ntd_second_stored),
                RETIC_VARIANT(triplet_ntd_first_stored),
            }};
}

}  // namespace retic
