#include "lib/metrics/measure.hpp"

#include <fmt/format.h>

#include "lib/network/blocks.hpp"
#include "lib/network/classes.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"

namespace retic {
namespace {

/// Moulton et al. 2017.
Count level_one_diameter(const Workload& workload) {
    const Network* outside = workload.find_failing(
        [](const Network& network) { return is_binary(network) && Blocks(network).level() <= 1; });
    if (outside != nullptr) {
        throw Refusal(fmt::format(
            "rf has a known diameter on binary level-1 networks only, and {} is {}; "
            "{} works for any networks",
            outside->name(),
            is_binary(*outside) ? fmt::format("of level {}", Blocks(*outside).level()) : "not binary",
            mention("normalize", "size")));
    }
    const Count leaves = workload[0].leaf_count();
    return leaves < 2 ? 0 : 6 * leaves - 10;
}

std::optional<std::string> rf_zero_caveat(const Network& network) {
    if (const auto fault = why_clusters_leave_doubt(network))
        return zero_proves_nothing(network, *fault, "rf");
    return std::nullopt;
}

}  // namespace

Measure rf_measure() {
    return {.name = "rf",
            .summary = "Robinson-Foulds: clusters that are in one network only",
            .allows_different_taxa = true,
            .diameter = level_one_diameter,
            .zero_caveat = rf_zero_caveat,
            .variants = {
                RETIC_VARIANT(rf_fingerprint),
                RETIC_VARIANT(rf_bitset),
                RETIC_VARIANT(rf_day),
                RETIC_VARIANT(rf_interval),
                RETIC_VARIANT(rf_db_label),
                RETIC_VARIANT(rf_naive),
                RETIC_VARIANT(rf_vector),
                RETIC_VARIANT(rf_cardona),
            }};
}

}  // namespace retic
