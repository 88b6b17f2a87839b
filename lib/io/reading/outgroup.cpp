#include "lib/io/reading/outgroup.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/text/text.hpp"
#include "lib/network/rerooting.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

/// The leaves that have these names, each once.
std::vector<NodeId> leaves_named(const Network& network, const std::vector<std::string_view>& names) {
    std::vector<NodeId> found;
    for (const std::string_view name : names) {
        const TaxonId taxon = network.taxa().find(name).value_or(no_taxon);
        const auto leaf =
            std::ranges::lower_bound(network.leaves(), taxon, {}, [&](NodeId v) { return network.taxon(v); });
        if (leaf != network.leaves().end() && network.taxon(*leaf) == taxon) found.push_back(*leaf);
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

std::vector<NodeId> outgroup_leaves(const Network& network, std::string_view outgroup) {
    return leaves_named(network,
                        network.taxa().find(outgroup) ? std::vector{outgroup} : outgroup_names(outgroup));
}

std::string describe_outgroup(const Network& network, std::span<const NodeId> leaves) {
    if (leaves.size() == 1) return excerpt(network.label(leaves[0]));
    std::vector<std::string_view> names;
    for (const NodeId leaf : leaves) names.push_back(network.label(leaf));
    return fmt::format("({})", list_names(names, 4));
}

[[noreturn]] void refuse_absent_outgroup(const Network& network, std::string_view outgroup) {
    std::vector<std::string_view> names = outgroup_names(outgroup);
    if (names.size() > 1) names.push_back(outgroup);
    std::string hint;
    std::size_t least = SIZE_MAX;
    for (const std::string_view name : names) {
        for (const NodeId leaf : network.leaves()) {
            const std::size_t distance = edit_distance(name, network.label(leaf));
            if (distance >= least || distance > name.size() / 3) continue;
            hint = fmt::format(" (did you mean {}?)", excerpt(network.label(leaf)));
            least = distance;
        }
    }
    throw Refusal(fmt::format("the outgroup {} is not in this network{}", excerpt(outgroup), hint));
}

std::string possible_outgroups(const Network& network) {
    std::vector<bool> below_hybrid(network.node_count());
    std::vector<std::string_view> possible;
    for (NodeId v = 1; v < network.node_count(); ++v) {
        below_hybrid[v] = network.is_reticulation(v) || below_hybrid[network.parents(v)[0]];
        if (network.is_leaf(v) && !below_hybrid[v]) possible.push_back(network.label(v));
    }
    return possible.empty() ? "no taxon would do for this network"
                            : "this network can be rooted at " + list_names(possible, 4);
}

[[noreturn]] void refuse_hybrid_outgroup(const Network& named, std::string_view outgroup) {
    const std::vector<NodeId> leaves = outgroup_leaves(named, outgroup);
    const std::string_view hybrid = named.label(hybrid_above(named, parting_edge(named, leaves)));
    throw Refusal(fmt::format(
        "the {}outgroup {} lies below {}, so no root on {} edge keeps the directions of the hybrid edges; {}",
        leaves.size() == 1 ? "" : "edge to the ", describe_outgroup(named, leaves),
        hybrid.empty() ? "a hybrid" : "the hybrid " + excerpt(hybrid), leaves.size() == 1 ? "its" : "that",
        possible_outgroups(named)));
}

}  // namespace

std::vector<std::string_view> outgroup_names(std::string_view list) {
    std::vector<std::string_view> names;
    for (std::size_t start = 0; start < list.size();) {
        const std::size_t end = std::min(list.find(',', start), list.size());
        if (const auto name = trimmed(list.substr(start, end - start)); !name.empty()) names.push_back(name);
        start = end + 1;
    }
    return names;
}

NodeId outgroup_edge(const Network& network, std::string_view outgroup,
                     FunctionRef<Network()> with_hybrid_names) {
    const std::vector<NodeId> leaves = outgroup_leaves(network, outgroup);
    if (leaves.empty()) refuse_absent_outgroup(network, outgroup);
    const NodeId below = parting_edge(network, leaves);
    if (below == no_node && leaves.size() == network.leaf_count())
        throw Refusal("the outgroup holds every taxon of this network");
    if (below == no_node) {
        throw Refusal(fmt::format("no edge parts the outgroup {} from the other taxa; {}",
                                  describe_outgroup(network, leaves), possible_outgroups(network)));
    }
    if (hybrid_above(network, below) != no_node) refuse_hybrid_outgroup(with_hybrid_names(), outgroup);
    return below;
}

std::optional<Network> rooted_if_possible(const Network& network, std::string_view outgroup, Form form) {
    const std::vector<NodeId> leaves = outgroup_leaves(network, outgroup);
    if (leaves.empty()) refuse_absent_outgroup(network, outgroup);
    const NodeId below = parting_edge(network, leaves);
    if (below == no_node || hybrid_above(network, below) != no_node) return std::nullopt;
    return rooted_at(network, below, form);
}

}  // namespace retic
