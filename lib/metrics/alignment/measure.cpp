#include "lib/metrics/measure.hpp"

#include <cmath>

#include "lib/network/classes.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"

namespace retic {
namespace {

/// Scale::size gives the weight per inner node of both networks, which can exceed 1.
Value alignment_value(const Comparison& comparison, Scale scale, Count /*diameter*/) {
    const Count nodes = comparison.size_a + comparison.size_b;
    if (!comparison.weight || nodes == 0) return Value::integer(0);
    if (scale != Scale::size) return *comparison.weight;
    const double weight = comparison.weight->to_double();
    if (std::isinf(weight))
        throw Refusal("an alignment weighs over 10^308, too much to divide; leave out " +
                      mention("normalize"));
    return Value::real(weight / static_cast<double>(nodes));
}

/// Remark 6 of Cardona et al. 2009, for networks of one size.
std::optional<std::string> alignment_zero_caveat(const Network& network) {
    if (is_tree_child(network)) return std::nullopt;
    return network.name() +
           " is not tree-child, so an alignment of weight 0 does not prove the networks equal";
}

/// The nodes that the larger network has to spare cost nothing.
std::optional<std::string> alignment_pair_caveat(const Network& a, const Network& b) {
    if (a.node_count() == b.node_count()) return std::nullopt;
    return a.name() + " and " + b.name() +
           " differ in their number of nodes, so an alignment of weight 0 does not prove the networks equal";
}

}  // namespace

Measure alignment_measure() {
    return {.name = "alignment",
            .summary = "Least total difference in path counts over the matchings of inner nodes",
            .detail_names = {"alignment_nodes_a", "alignment_nodes_b", "alignment_pairs"},
            .can_halve = false,
            .has_features = false,
            .value = alignment_value,
            .zero_caveat = alignment_zero_caveat,
            .pair_zero_caveat = alignment_pair_caveat,
            .variants = {
                RETIC_VARIANT(alignment_hungarian),
            }};
}

}  // namespace retic
