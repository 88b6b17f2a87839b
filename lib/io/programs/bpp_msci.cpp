#include "lib/io/programs/bpp_msci.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "lib/io/records/edge_fields.hpp"
#include "lib/io/text/quoting.hpp"
#include "lib/support/lists.hpp"

namespace retic {
namespace {

/// Rewires a tree that is written in BPP's notation. It asks only about the tree as it was written.
class MsciTree {
public:
    MsciTree(ParsedNewick& parsed, bool is_certain)
        : parsed_(parsed),
          sketch_(parsed.sketch),
          is_certain_(is_certain),
          nodes_(sketch_.places.size()),
          edges_from_(nodes_.size(),
                      [&](const auto& add) {
                          for (EdgeId e = 0; e < sketch_.edges.size(); ++e) add(sketch_.edges[e].tail, e);
                      }),
          goes_(nodes_.size()) {
        for (const Sketch::Leaf& leaf : sketch_.leaves) nodes_[leaf.node].name = leaf.name;
        for (const Sketch::Label& label : sketch_.labels) nodes_[label.node].name = label.text;
        for (auto e = static_cast<EdgeId>(sketch_.edges.size()); e-- > 0;) {
            const auto [tail, head] = sketch_.edges[e];
            Node& node = nodes_[head];
            node.parent = tail;
            node.edge = e;
            if (sketch_.is_annotated()) node.number = sketch_.values[e].length;
            nodes_[tail].last_fork = std::max({nodes_[tail].last_fork, node.last_fork, tail});
        }
        nodes_[0].number = parsed.root_length;
    }

    void rewire() {
        if (is_certain_) find_ghosts();
        for (const Namesake& pair : parsed_.namesakes) join_both_ways(pair.leaf.node, pair.inner.node);
        for (const Namesake& pair : parsed_.namesakes) join(pair.leaf.node, pair.inner.node);
        std::erase_if(parsed_.namesakes,
                      [&](const Namesake& pair) { return nodes_[pair.leaf.node].is_joined; });
        if (is_certain_ && numbers_are_ages()) make_lengths_of_ages();
        if (is_certain_ || !hybrids_.empty()) sketch_.labelling = Sketch::Labels::no_taxa;
        if (hybrids_.empty()) return;
        sketch_.remark("read each repeated label as a hybrid, as BPP writes them: {}", hybrids_,
                       !is_certain_);
        if (has_two_ways_) sketch_.inform("read each two-way gene flow as two hybrids, one on either side");
        std::erase_if(sketch_.leaves, [&](const Sketch::Leaf& leaf) { return nodes_[leaf.node].is_joined; });
        std::erase_if(sketch_.labels,
                      [&](const Sketch::Label& label) { return nodes_[label.node].is_stand_in; });
        const std::vector<NodeId> new_id = sketch_.erase_nodes(goes_);
        for (Namesake& pair : parsed_.namesakes) {
            pair.leaf.node = new_id[pair.leaf.node];
            pair.inner.node = new_id[pair.inner.node];
        }
    }

private:
    struct Node {
        std::string_view name;
        NodeId parent = no_node;
        EdgeId edge = no_edge;
        NodeId last_fork = 0;  // the last node with children at or below it
        NodeId ghost = no_node;
        double number = EdgeValues::absent;  // after its ':'
        bool is_joined = false;
        bool is_stand_in = false;  // for the other side of a two-way flow, whose hybrid it becomes
    };

    [[nodiscard]] std::size_t child_count(NodeId v) const { return edges_from_.of(v).size(); }
    [[nodiscard]] double phi(NodeId v) const {
        return annotated_number(parsed_.comment_after(nodes_[v].name), "phi").value_or(EdgeValues::absent);
    }
    [[nodiscard]] bool is_below(NodeId leaf, NodeId v) const {
        return v <= nodes_[leaf].parent && nodes_[leaf].parent <= nodes_[v].last_fork;
    }
    /// BPP has no quotes, and without its annotations a number is more likely a support.
    [[nodiscard]] bool may_be_hybrid(NodeId v) const {
        const std::string_view name = nodes_[v].name;
        return v != 0 && !nodes_[v].is_joined && parsed_.is_bare(name) &&
               (is_certain_ || !parse_number(name));
    }

    /// The ghosts of a two-way flow do not name the other side, but the two have the same age.
    void find_ghosts() {
        std::map<std::string_view, std::vector<NodeId>> by_age;
        for (const Sketch::Leaf& leaf : sketch_.leaves) {
            const NodeId parent = nodes_[leaf.node].parent;
            if (parent == no_node || !contains(leaf.name, "ghost") || child_count(parent) != 2) continue;
            if (!may_be_hybrid(parent) || !parsed_.is_bare(leaf.name)) continue;
            const std::string name(nodes_[parent].name);
            if (leaf.name == "ghost_" + name) nodes_[parent].ghost = leaf.node;
            if (leaf.name != name + "_ghost") continue;
            const std::string_view rest = parsed_.text.substr(leaf.name.end() - parsed_.text.begin());
            by_age[rest.substr(0, rest.find_first_of(",)"))].push_back(leaf.node);
        }
        for (const auto& [age, ghosts] : by_age) {
            if (ghosts.size() != 2 || nodes_[ghosts[0]].parent == nodes_[ghosts[1]].parent) {
                throw Damage(
                    sketch_.places[ghosts[0]],
                    "this figure file of BPP does not tell the other side of this two-way gene flow; "
                    "give BPP's report or control file");
            }
            cross(ghosts[0], ghosts[1]);
        }
    }

    void join(NodeId leaf, NodeId hybrid) {
        if (!may_be_hybrid(leaf) || !may_be_hybrid(hybrid)) return;
        const NodeId ghost = nodes_[hybrid].ghost;
        const bool has_form = (child_count(hybrid) == 1 || ghost != no_node) && !is_below(leaf, hybrid);
        if (!has_form && std::isnan(phi(leaf)) && std::isnan(phi(hybrid))) return;
        hybrids_.push_back(nodes_[hybrid].name);
        nodes_[leaf].is_joined = nodes_[hybrid].is_joined = goes_[leaf] = true;
        sketch_.edges[nodes_[leaf].edge].head = hybrid;
        if (ghost != no_node) nodes_[ghost].is_joined = goes_[ghost] = true;
        if (!sketch_.is_annotated()) return;
        // In a figure the leaf's edge, like the ghost's, goes down to the present.
        double& length = sketch_.values[nodes_[leaf].edge].length;
        if (ghost != no_node) length = difference(length, nodes_[ghost].number);
        share_phi(nodes_[hybrid].edge, phi(hybrid), nodes_[leaf].edge, phi(leaf));
    }

    void join_both_ways(NodeId x_leaf, NodeId x) {
        const NodeId y = nodes_[x_leaf].parent;
        if (y == no_node || x == y || !may_be_hybrid(x_leaf) || !may_be_hybrid(x) || !may_be_hybrid(y))
            return;
        if (child_count(x) != 2 || child_count(y) > 2 || is_below(x_leaf, x)) return;
        for (const EdgeId e : edges_from_.of(x)) {
            const NodeId child = sketch_.edges[e].head;
            if (nodes_[child].name != nodes_[y].name || !may_be_hybrid(child)) continue;
            if (child_count(child) + child_count(y) == 2) return cross(child, x_leaf);
        }
    }

    /// Each stand-in is a child of one side. It becomes the hybrid of the other, and takes over its children.
    void cross(NodeId one, NodeId other) {
        has_two_ways_ = true;
        for (const auto& [hybrid, partner] : {std::pair(one, other), std::pair(other, one)}) {
            const NodeId side = nodes_[partner].parent;
            hybrids_.push_back(nodes_[side].name);
            nodes_[side].is_joined = nodes_[hybrid].is_joined = nodes_[hybrid].is_stand_in = true;
            nodes_[hybrid].number = nodes_[side].number;
            for (const EdgeId e : edges_from_.of(side)) {
                if (e != nodes_[partner].edge) sketch_.edges[e].tail = hybrid;
            }
            const EdgeId down = sketch_.add_edge(side, hybrid);
            if (!sketch_.is_annotated()) continue;
            if (!std::isnan(nodes_[side].number))
                sketch_.values[down].length = sketch_.values[nodes_[hybrid].edge].length = 0;
            share_phi(down, phi(side), nodes_[hybrid].edge, phi(hybrid));
        }
    }

    void share_phi(EdgeId own, double own_phi, EdgeId other, double other_phi) {
        sketch_.values[own].has_subtree = true;
        sketch_.values[own].gamma = std::isnan(own_phi) ? remaining_gamma(other_phi) : own_phi;
        sketch_.values[other].gamma = std::isnan(other_phi) ? remaining_gamma(own_phi) : other_phi;
    }

    /// For simulations, the number after ':' is a node's age: the root has one, and no tip does.
    [[nodiscard]] bool numbers_are_ages() const {
        return !std::isnan(nodes_[0].number) &&
               std::ranges::all_of(sketch_.leaves, [&](const Sketch::Leaf& leaf) {
                   return nodes_[leaf.node].is_joined || std::isnan(nodes_[leaf.node].number);
               });
    }

    void make_lengths_of_ages() {
        for (const Sketch::Leaf& leaf : sketch_.leaves) {
            if (!nodes_[leaf.node].is_joined) nodes_[leaf.node].number = 0;
        }
        for (EdgeId e = 0; e < sketch_.edges.size(); ++e) {
            const auto [tail, head] = sketch_.edges[e];
            sketch_.values[e].length = difference(nodes_[tail].number, nodes_[head].number);
        }
        sketch_.remark("read the numbers after ':' as ages, as BPP writes them for simulations");
    }

    static double difference(double whole, double part) { return remaining_gamma(part, whole); }

    ParsedNewick& parsed_;
    Sketch& sketch_;
    bool is_certain_;  // that BPP wrote it, or that it was written for BPP
    std::vector<Node> nodes_;
    Lists<> edges_from_;
    std::vector<bool> goes_;
    std::vector<std::string_view> hybrids_;
    bool has_two_ways_ = false;
};

/// A figure's root, at the end of the text, has BPP's spelling of an interval, which BEAST's lacks the blank
/// of.
bool is_bpp_figure(std::string_view text) {
    constexpr std::string_view key = "[&height_95%_HPD={";
    const std::string_view root = text.substr(text.rfind(')') + 1);
    return contains(root, key) && contains(root, ", ") && !contains(root, "height=");
}

}  // namespace

void read_msci(ParsedNewick& parsed) {
    if (!parsed.marks.empty()) return;
    const bool is_figure = parsed.has_comments && is_bpp_figure(parsed.text);
    // BPP's trees are rooted, though its figure files say UTREE.
    if (is_figure) parsed.sketch.rooting = Rooting::rooted;
    if (parsed.namesakes.empty() && !is_figure && !parsed.had_other_marks) return;
    const bool has_annotations =
        parsed.has_comments && (contains(parsed.text, "phi=") || contains(parsed.text, "tau-parent"));
    MsciTree(parsed, is_figure || has_annotations || parsed.had_other_marks).rewire();
}

}  // namespace retic
