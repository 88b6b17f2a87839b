#include "lib/metrics/measure.hpp"

#include <fmt/format.h>

#include "lib/metrics/level1/marked_tree.hpp"
#include "lib/metrics/trinet/trinet.hpp"

namespace retic::trinet {
namespace {

std::optional<std::string> refusal(const Workload& workload) {
    for (std::size_t i = 0; i < workload.size(); ++i) {
        if (const auto why = why_no_trinets(workload[i])) return *why + "; -m triplet takes any network";
    }
    return std::nullopt;
}

/// Equation 1 of Moulton et al. 2017.
Count diameter(const Workload& workload) {
    return workload.size() == 0 ? 0 : 2 * triple_count(workload[0].leaf_count());
}

std::optional<std::string> zero_caveat(const Network& network) {
    if (network.leaf_count() != 2) return std::nullopt;
    return fmt::format(
        "{} has two leaves, and so no trinets; 0 from trinet does not prove the networks equal",
        network.name());
}

}  // namespace

std::optional<std::string> why_no_trinets(const Network& network) {
    const auto fault = level1::find_fault(network);
    if (!fault) return std::nullopt;
    return fmt::format("{} is not binary level-1, as binets and trinets need: {}", network.name(), *fault);
}

}  // namespace retic::trinet

namespace retic {

Measure trinet_measure() {
    return {.name = "trinet",
            .summary = "Subnetworks on three leaves that are in one network only (binary level-1)",
            .diameter = trinet::diameter,
            .refusal = trinet::refusal,
            .zero_caveat = trinet::zero_caveat,
            .variants = {
                RETIC_VARIANT(trinet_contraction),
                RETIC_VARIANT(trinet_bitset),
                RETIC_VARIANT(trinet_cubic),
                RETIC_VARIANT(trinet_naive),
            }};
}

}  // namespace retic
