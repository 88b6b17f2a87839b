#include <algorithm>
#include <numeric>

#include "generators/model.hpp"
#include "generators/random_tree.hpp"
#include "lib/support/hash_map.hpp"

namespace retic {
namespace {

/// Contracts the edge above each inner node but the root with the given probability.
ParentList contract_edges(const ParentList& tree, std::uint32_t leaves, double probability, Random& random) {
    std::vector<NodeId> new_id(tree.size(), no_node);
    std::vector<NodeId> kept;
    for (NodeId v = 0; v < tree.size(); ++v) {
        if (v >= leaves && tree[v] != no_node && random.chance(probability)) continue;
        new_id[v] = static_cast<NodeId>(kept.size());
        kept.push_back(v);
    }
    ParentList contracted;
    contracted.reserve(kept.size());
    for (const NodeId v : kept) {
        NodeId above = tree[v];
        while (above != no_node && new_id[above] == no_node) above = tree[above];
        for (NodeId u = tree[v]; u != above; u = tree[u]) new_id[u] = new_id[above];
        contracted.push_back(above == no_node ? no_node : new_id[above]);
    }
    return contracted;
}

/// The pairs of inner nodes with the tail shallower than the head, numbered without listing them.
class CandidateEdges {
public:
    CandidateEdges(const ParentList& tree, std::uint32_t leaves) : by_depth_(tree.size() - leaves) {
        const std::vector<std::uint32_t> depth = depths(tree);
        std::iota(by_depth_.begin(), by_depth_.end(), leaves);
        std::ranges::stable_sort(by_depth_, {}, [&](NodeId v) { return depth[v]; });
        std::size_t shallower = 0;
        for (std::size_t i = 0; i < by_depth_.size(); ++i) {
            if (depth[by_depth_[i]] != depth[by_depth_[shallower]]) shallower = i;
            first_of_head_.push_back(first_of_head_.back() + shallower);
        }
    }

    [[nodiscard]] std::uint64_t size() const { return first_of_head_.back(); }

    Edge operator[](std::uint64_t index) const {
        const auto first = std::ranges::upper_bound(first_of_head_, index) - 1;
        return {by_depth_[index - *first], by_depth_[first - first_of_head_.begin()]};
    }

private:
    std::vector<NodeId> by_depth_;
    std::vector<std::uint64_t> first_of_head_{0};
};

Network draw_edge_insertion(const Model::SharedTaxa& taxa, const Settings& settings, Random& random) {
    const std::uint32_t leaves = taxa->size();
    const ParentList binary = uniform_tree(leaves, random);
    const ParentList tree = contract_edges(binary, leaves, settings.probability("p").value_or(0), random);
    std::vector<Edge> edges = edges_of(tree);

    // A Fisher-Yates shuffle of the candidates that stores only the places it has changed.
    const CandidateEdges candidates(tree, leaves);
    HashMap<std::uint64_t, std::uint64_t> moved;
    const auto at = [&](std::uint64_t place) {
        const auto found = moved.find(place);
        return found == moved.end() ? place : found->second;
    };
    std::uint32_t wanted = settings.count("e").value_or(0);
    for (std::uint64_t left = candidates.size(); left > 0 && wanted > 0; --left) {
        const std::uint64_t place = random.below(left);
        const Edge edge = candidates[at(place)];
        moved.insert_or_assign(place, at(left - 1));
        if (tree[edge.head] == edge.tail) continue;
        edges.push_back(edge);
        --wanted;
    }
    return network_from_edges(taxa, tree.size(), edges);
}

}  // namespace

Model edge_insertion_model() {
    return {
        .name = "edge-insertion",
        .summary =
            "A uniform tree, contracted, with edges from shallower to deeper inner nodes "
            "(Jansson et al. 2021)",
        .parameters = {{"p", Parameter::Kind::probability,
                        "Chance that an inner edge is contracted (default 0)"},
                       {"e", Parameter::Kind::count, "Edges to add, or all that fit if fewer (default 0)"}},
        .draw = draw_edge_insertion};
}

}  // namespace retic
