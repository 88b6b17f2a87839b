#include "lib/metrics/measure.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/network/classes.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"

namespace retic {
namespace {

/// Checks that the network is in one of the classes that Proposition 2 bounds.
std::size_t largest_in_degree(const Network& network) {
    const auto refuse = [&](std::string_view fault) {
        throw Refusal(fmt::format(
            "mu has a diameter only on tree-child networks without one-child tree nodes, and {} {}; "
            "{} works on any network",
            network.name(), fault, mention("normalize", "size")));
    };
    if (!is_tree_child(network)) refuse("is not tree-child");
    std::size_t most = 1;
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (!network.is_reticulation(v) && network.children(v).size() == 1) refuse("has such a node");
        most = std::max(most, network.parents(v).size());
    }
    return most;
}

/// Cardona et al. 2009, Proposition 2, with trees in the class of in-degree 2. Its bound is not reached
/// on two leaves, where every network has the vector (1, 1).
Count mu_diameter(const Workload& workload) {
    Count in_degree = 2;
    for (std::size_t i = 0; i < workload.size(); ++i) {
        in_degree = std::max<Count>(in_degree, largest_in_degree(workload[i]));
    }
    const Count leaves = workload[0].leaf_count();
    return leaves == 2 ? 2 * in_degree : 2 * (in_degree + 1) * (leaves - 1);
}

/// Theorem 4.1.
std::optional<std::string> mu_zero_caveat(const Network& network) {
    if (is_tree_child(network)) return std::nullopt;
    return fmt::format("{} is not tree-child, so a mu distance of 0 does not prove the networks equal",
                       network.name());
}

}  // namespace

Measure mu_measure() {
    return {.name = "mu",
            .summary = "Vectors of path counts to the leaves that are in one network only",
            .allows_different_taxa = true,
            .diameter = mu_diameter,
            .zero_caveat = mu_zero_caveat,
            .variants = {
                RETIC_VARIANT(mu_fingerprint),
                RETIC_VARIANT(mu_verified),
                RETIC_VARIANT(mu_dense),
            }};
}

}  // namespace retic
