#include "lib/network/inheritance.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace retic {
namespace {

/// Fills in one that is missing, and takes out the rounding of the others. False if they make no whole.
bool complete_gammas(std::span<Inheritance::Source> sources) {
    constexpr double rounding = 0.011;  // of gammas that are written with two decimals
    double sum = 0;
    std::size_t missing = 0;
    for (const auto& source : sources) {
        if (source.gamma < 0) return false;
        missing += std::isnan(source.gamma) ? 1 : 0;
        sum += std::isnan(source.gamma) ? 0 : source.gamma;
    }
    if (missing > 1 || sum > 1 + rounding || (missing == 0 && sum < 1 - rounding)) return false;
    const double whole = missing == 0 ? sum : std::max(sum, 1.0);
    for (auto& source : sources)
        source.gamma = (std::isnan(source.gamma) ? whole - sum : source.gamma) / whole;
    return true;
}

}  // namespace

Inheritance::Inheritance(const Network& network)
    : first_(network.node_count() + 1), sources_(network.edge_count()) {
    for (NodeId v = 0; v < network.node_count(); ++v) first_[v + 1] = first_[v] + network.parents(v).size();
    std::vector<std::size_t> next = first_;
    for (NodeId v = 0; v < network.node_count(); ++v) {
        for (EdgeId edge = network.first_edge(v); const NodeId child : network.children(v)) {
            sources_[next[child]++] = {v, edge,
                                       network.is_reticulation(child) ? network.edge_values(edge).gamma : 1};
            ++edge;
        }
    }
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (!network.is_reticulation(v)) continue;
        const std::span own(sources_.data() + first_[v], network.parents(v).size());
        const bool is_whole = complete_gammas(own);
        std::ranges::stable_sort(own, std::greater(), [&](const Source& source) {
            return std::tuple(std::isnan(source.gamma) ? -1 : source.gamma,
                              network.edge_values(source.edge).has_subtree);
        });
        if (is_whole) continue;
        has_gammas_ = false;
        for (Source& source : own) source.gamma = NAN;
    }
}

}  // namespace retic
