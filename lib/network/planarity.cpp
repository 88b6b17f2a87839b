#include "lib/network/planarity.hpp"

#include <algorithm>
#include <utility>

#include "lib/support/interruption.hpp"
#include "lib/support/lists.hpp"

namespace retic {
namespace {

constexpr std::uint32_t none = UINT32_MAX;

/// A depth-first search along `edges_at`. `enter(v, edge)` gives the vertex to descend to, or none;
/// `leave(v, edge)` follows once that edge, and all below it, is done. Stops if `leave` returns false.
template <class Enter, class Leave>
bool search(const Lists<>& edges_at, NodeId root, const Enter& enter, const Leave& leave) {
    std::vector<std::pair<NodeId, std::uint32_t>> path{{root, edges_at.first[root]}};
    while (true) {
        check_interruption();
        const auto [v, next] = path.back();
        if (next == edges_at.first[v + 1]) {
            path.pop_back();
            if (path.empty()) return true;
        } else if (const NodeId below = enter(v, edges_at.items[next]); below != none) {
            path.emplace_back(below, edges_at.first[below]);
            continue;
        }
        if (!leave(path.back().first, edges_at.items[path.back().second++])) return false;
    }
}

class LeftRightTest {
public:
    LeftRightTest(std::uint32_t vertices, std::span<const Edge> edges, NodeId root)
        : root_(root), height_(vertices, none), parent_arc_(vertices, none), arcs_(edges.size()) {
        orient(edges);
    }

    /// Looks for sides for the back arcs under which none cross.
    bool partition() {
        const Lists<> out = arcs_in_nesting_order();
        const auto enter = [&](NodeId, EdgeId a) {
            arcs_[a].stack_bottom = static_cast<std::uint32_t>(conflicts_.size());
            if (is_tree_arc(a)) return arcs_[a].head;
            arcs_[a].lowest_return = a;
            conflicts_.push_back({.right = {a, a}});
            return none;
        };
        const auto leave = [&](NodeId v, EdgeId a) {
            if (is_tree_arc(a)) finish_tree_arc(a);
            if (arcs_[a].low >= height_[v]) return true;
            if (a != out.items[out.first[v]]) return add_constraints(a, arcs_[parent_arc_[v]]);
            arcs_[parent_arc_[v]].lowest_return = arcs_[a].lowest_return;
            return true;
        };
        return search(out, root_, enter, leave);
    }

    /// Around the root lie the back arcs on the left, those on the right, and its one tree arc.
    std::vector<NodeId> rotation_at_root() {
        resolve_sides();
        std::vector<NodeId> rotation;
        std::vector<NodeId> right;
        NodeId child = none;
        const auto enter = [&](NodeId v, EdgeId a) {
            if (v == root_) child = arcs_[a].head;
            if (arcs_[a].head == root_) (arcs_[a].flipped ? rotation : right).push_back(v);
            return is_tree_arc(a) ? arcs_[a].head : none;
        };
        search(arcs_in_nesting_order(), root_, enter, [](NodeId, EdgeId) { return true; });
        rotation.insert(rotation.end(), right.begin(), right.end());
        rotation.push_back(child);
        return rotation;
    }

private:
    struct Arc {
        NodeId tail = none;
        NodeId head = none;
        std::uint32_t low = 0;  // the least height that a back arc from here or below returns to
        std::uint32_t second_low = 0;
        std::uint32_t stack_bottom = 0;
        EdgeId lowest_return = none;
        EdgeId reference = none;  // this arc's side is given relative to that one's
        bool flipped = false;
    };
    /// Back arcs that must lie on one side, linked by `reference` from the highest to the lowest.
    struct Run {
        EdgeId low = none;
        EdgeId high = none;
        [[nodiscard]] bool empty() const { return low == none; }
    };
    /// Two runs that must lie on opposite sides.
    struct Conflict {
        Run left;
        Run right;
    };

    [[nodiscard]] bool is_tree_arc(EdgeId a) const { return parent_arc_[arcs_[a].head] == a; }

    void orient(std::span<const Edge> edges) {
        const Lists<> incident(height_.size(), [&](const auto& add) {
            for (EdgeId e = 0; e < edges.size(); ++e) {
                add(edges[e].tail, e);
                add(edges[e].head, e);
            }
        });
        height_[root_] = 0;
        const auto enter = [&](NodeId v, EdgeId e) {
            if (arcs_[e].tail != none) return none;
            const NodeId w = edges[e].tail ^ edges[e].head ^ v;
            arcs_[e] = {v, w, std::min(height_[v], height_[w]), height_[v]};
            if (height_[w] != none) return none;
            height_[w] = height_[v] + 1;
            parent_arc_[w] = e;
            return w;
        };
        const auto leave = [&](NodeId v, EdgeId e) {
            const Arc& arc = arcs_[e];
            if (arc.tail != v || v == root_) return true;
            Arc& parent = arcs_[parent_arc_[v]];
            const std::uint32_t other = arc.low == parent.low ? none : std::max(arc.low, parent.low);
            parent.second_low = std::min({parent.second_low, arc.second_low, other});
            parent.low = std::min(parent.low, arc.low);
            return true;
        };
        search(incident, root_, enter, leave);
    }

    /// The arcs out of each vertex: those on the left from the inside out, then those on the right from
    /// the outside in.
    [[nodiscard]] Lists<> arcs_in_nesting_order() const {
        const std::size_t middle = 2 * height_.size();
        const Lists<> by_depth(2 * middle + 1, [&](const auto& add) {
            for (EdgeId a = 0; a < arcs_.size(); ++a) {
                const Arc& arc = arcs_[a];
                const std::size_t depth =
                    2 * std::size_t{arc.low} + (arc.second_low < height_[arc.tail] ? 1 : 0);
                add(arc.flipped ? middle - depth : middle + depth, a);
            }
        });
        return {height_.size(), [&](const auto& add) {
                    for (const EdgeId a : by_depth.items) add(arcs_[a].tail, a);
                }};
    }

    void append(Run& run, Run lower) {
        if (lower.empty()) return;
        (run.empty() ? run.high : arcs_[run.low].reference) = lower.high;
        run.low = lower.low;
    }

    bool add_constraints(EdgeId a, const Arc& parent) {
        Conflict merged;
        for (; conflicts_.size() > arcs_[a].stack_bottom; conflicts_.pop_back()) {
            const Conflict& own = conflicts_.back();
            if (!own.left.empty() && !own.right.empty()) return false;
            const Run run = own.left.empty() ? own.right : own.left;
            if (arcs_[run.low].low > parent.low) {
                append(merged.right, run);
            } else {
                arcs_[run.low].reference = parent.lowest_return;
            }
        }
        const auto crosses = [&](Run run) { return !run.empty() && arcs_[run.high].low > arcs_[a].low; };
        for (; !conflicts_.empty(); conflicts_.pop_back()) {
            Conflict& earlier = conflicts_.back();
            if (!crosses(earlier.left) && !crosses(earlier.right)) break;
            if (crosses(earlier.right)) std::swap(earlier.left, earlier.right);
            if (crosses(earlier.right)) return false;
            append(merged.right, earlier.right);
            append(merged.left, earlier.left);
        }
        if (!merged.left.empty() || !merged.right.empty()) conflicts_.push_back(merged);
        return true;
    }

    /// Drops the back arcs that end at the arc's tail, and gives the arc the side of its highest other one.
    void finish_tree_arc(EdgeId a) {
        const NodeId tail = arcs_[a].tail;
        const auto ends_here = [&](Run run) { return run.empty() || arcs_[run.low].low == height_[tail]; };
        for (; !conflicts_.empty(); conflicts_.pop_back()) {
            const Conflict& top = conflicts_.back();
            if (!ends_here(top.left) || !ends_here(top.right)) break;
            if (!top.left.empty()) arcs_[top.left.low].flipped = true;
        }
        if (conflicts_.empty()) return;
        Conflict& top = conflicts_.back();
        trim(top.left, top.right, tail);
        trim(top.right, top.left, tail);
        if (arcs_[a].low >= height_[tail]) return;
        const bool left_is_higher =
            !top.left.empty() && (top.right.empty() || arcs_[top.left.high].low > arcs_[top.right.high].low);
        arcs_[a].reference = left_is_higher ? top.left.high : top.right.high;
    }

    void trim(Run& run, Run opposite, NodeId end) {
        while (run.high != none && arcs_[run.high].head == end) run.high = arcs_[run.high].reference;
        if (run.high != none || run.empty()) return;
        arcs_[run.low].reference = opposite.low;
        arcs_[run.low].flipped = true;
        run.low = none;
    }

    void resolve_sides() {
        std::vector<EdgeId> chain;
        for (EdgeId start = 0; start < arcs_.size(); ++start) {
            for (EdgeId a = start; arcs_[a].reference != none; a = arcs_[a].reference) chain.push_back(a);
            for (; !chain.empty(); chain.pop_back()) {
                Arc& arc = arcs_[chain.back()];
                arc.flipped = arc.flipped != arcs_[std::exchange(arc.reference, none)].flipped;
            }
        }
    }

    NodeId root_;
    std::vector<std::uint32_t> height_;
    std::vector<EdgeId> parent_arc_;
    std::vector<Arc> arcs_;
    std::vector<Conflict> conflicts_;
};

}  // namespace

std::optional<std::vector<NodeId>> planar_rotation(std::uint32_t vertices, std::span<const Edge> edges,
                                                   NodeId centre) {
    LeftRightTest test(vertices, edges, centre);
    if (!test.partition()) return std::nullopt;
    return test.rotation_at_root();
}

}  // namespace retic
