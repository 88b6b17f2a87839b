#include "lib/metrics/tripartition/subnetworks.hpp"

#include "lib/network/blocks.hpp"
#include "lib/network/dominators.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

void append_whole(Subnetworks& graph, const Network& network,
                  const std::vector<std::uint32_t>& index_of_rank) {
    const Blocks blocks(network);
    const std::vector<NodeId> dominator = immediate_dominators(network);
    std::vector<std::uint32_t> dominated(network.node_count(), 1);
    for (NodeId v = network.node_count(); v-- > 1;) dominated[dominator[v]] += dominated[v];

    const NodeId offset = graph.size();
    std::vector<std::uint32_t> next_free(network.node_count());
    for (NodeId v = 0; v < network.node_count(); ++v) {
        const std::uint32_t first = v == Network::root ? 0 : next_free[dominator[v]];
        if (v != Network::root) next_free[dominator[v]] += dominated[v];
        next_free[v] = first + 1;
        const bool is_sub_root = blocks.block_of(v) == no_block;
        graph.nodes.push_back(
            {is_sub_root ? offset + v : graph.nodes[offset + network.parents(v)[0]].sub_root,
             network.is_leaf(v) ? index_of_rank[network.rank(v)] : no_node, first, first + dominated[v]});
        for (const NodeId parent : network.parents(v)) graph.parent_list.push_back(offset + parent);
        graph.first_parent.push_back(static_cast<EdgeId>(graph.parent_list.size()));
    }
}

bool dominates(const Subnetworks::Node& upper, const Subnetworks::Node& lower) {
    return upper.dominated_first <= lower.dominated_first && lower.dominated_first < upper.dominated_end;
}

}  // namespace

Subnetworks whole_networks(const Network& a, const Network& b) {
    std::vector<std::uint32_t> index_of_rank(a.leaf_count());
    std::uint32_t next_index = 0;
    for (NodeId v = 0; v < a.node_count(); ++v) {
        if (a.is_leaf(v)) index_of_rank[a.rank(v)] = next_index++;
    }
    Subnetworks graph;
    graph.nodes.reserve(a.node_count() + b.node_count());
    append_whole(graph, a, index_of_rank);
    append_whole(graph, b, index_of_rank);
    return graph;
}

void Induction::operator()(const Subnetworks& larger, std::uint32_t first, std::uint32_t end,
                           Subnetworks& induced, std::vector<Slot>& stamp_slots) {
    find_live(larger, first, end);
    contract(larger, induced);
    find_stamps(larger, stamp_slots);
}

void Induction::find_live(const Subnetworks& larger, std::uint32_t first, std::uint32_t end) {
    check_interruption();
    state_.assign(larger.size(), {});
    live_.clear();
    const auto add_branch = [&](NodeId at, NodeId branch) {
        State& component = state_[larger.nodes[at].sub_root];
        ++component.branches;
        component.branch = branch;
    };
    for (NodeId v = larger.size(); v-- > 0;) {
        const Subnetworks::Node& node = larger.nodes[v];
        if (node.leaf_index - first < end - first) {
            add_branch(v, v);
        } else if (state_[v].live_children == 0) {
            continue;
        }
        live_.push_back(v);
        for (const NodeId parent : larger.parents(v)) {
            ++state_[parent].live_children;
            state_[parent].live_child = v;
            if (node.sub_root == v) add_branch(parent, v);
        }
    }
}

/// The induced component tree has the leaves, and the components where they branch. In those, the
/// nodes with one parent and one child are contracted, which leaves the size that Lemma 9 states.
void Induction::contract(const Subnetworks& larger, Subnetworks& induced) {
    check_interruption();
    induced.nodes.clear();
    induced.first_parent.resize(1);
    induced.parent_list.clear();
    for (auto live = live_.rbegin(); live != live_.rend(); ++live) {
        Subnetworks::Node node = larger.nodes[*live];
        State& state = state_[*live];
        auto parents = larger.parents(*live);
        const bool branches = state_[node.sub_root].branches > 1;
        state.is_kept =
            node.leaf_index != no_node ||
            (branches && (node.sub_root == *live || parents.size() > 1 || state.live_children > 1));
        if (!state.is_kept) {
            if (!parents.empty()) state.image = state_[parents[0]].image;
            continue;
        }
        state.image = induced.size();
        node.sub_root = branches ? state_[node.sub_root].image : state.image;
        induced.nodes.push_back(node);
        // A leaf with several parents may be all that is kept of its component.
        if (!branches && parents.size() > 1) parents = parents.first(1);
        for (const NodeId parent : parents) {
            if (state_[parent].image != no_node) induced.parent_list.push_back(state_[parent].image);
        }
        induced.first_parent.push_back(static_cast<EdgeId>(induced.parent_list.size()));
    }
}

void Induction::find_stamps(const Subnetworks& larger, std::vector<Slot>& slots) const {
    check_interruption();
    slots.assign(slot_count(larger.size()), empty_slot);
    for (const NodeId v : live_) {
        const State& state = state_[v];
        const State& component = state_[larger.nodes[v].sub_root];
        Slot& d = slots[d_slot(v)];
        Slot& b = slots[b_slot(v)];
        if (state.is_kept) {  // Lemma 11
            d = d_slot(state.image);
            b = b_slot(state.image);
        } else if (component.branches > 1) {  // Lemma 12
            d = slots[d_slot(state.live_child)];
            b = larger.parents(state.live_child).size() > 1 ? d : slots[b_slot(state.live_child)];
        } else {  // Lemma 13
            d = slots[d_slot(component.branch)];
            b = dominates(larger.nodes[v], larger.nodes[component.branch]) ? empty_slot : d;
        }
    }
}

}  // namespace retic
