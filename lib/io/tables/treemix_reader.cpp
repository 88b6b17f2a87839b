#include "lib/io/tables/treemix_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "lib/io/newick/newick_reader.hpp"
#include "lib/io/records/edge_fields.hpp"
#include "lib/io/text/row.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

/// Takes the weight, its jackknife estimate and error, and the p-value (perhaps "<2e-308") off a line.
std::optional<double> take_weight(std::string_view& line) {
    const auto weight = parse_number(take_word(line));
    for (int i = 0; i < 3; ++i) {
        const std::string_view word = weight ? take_word(line) : "";
        if (!parse_number(word.starts_with('<') ? word.substr(1) : word)) return std::nullopt;
    }
    return weight;
}

/// Finds the node of a tree that has the leaves of a subtree.
class Clades {
public:
    explicit Clades(const Sketch& tree) : limits_(tree.limits) {
        std::vector<Range> below(tree.places.size(), {SIZE_MAX, 0});
        for (std::size_t i = 0; i < tree.leaves.size(); ++i) {
            position_[tree.leaves[i].name] = i;
            below[tree.leaves[i].node] = {i, i};
        }
        for (auto edge = tree.edges.rbegin(); edge != tree.edges.rend(); ++edge)
            extend(below[edge->tail], below[edge->head]);
        for (NodeId v = 0; v < below.size(); ++v) node_[below[v]] = v;
    }

    [[nodiscard]] NodeId find(std::string_view subtree, Sketch& tree) const {
        Sketch sketch(Sketch::Detail::none, limits_);
        read_newick(subtree, sketch);
        for (const Sketch::Label& label : sketch.labels) tree.pass_over(tree.keep(std::string(label.text)));
        Range range{SIZE_MAX, 0};
        for (const Sketch::Leaf& leaf : sketch.leaves) {
            const auto found = position_.find(leaf.name);
            if (found == position_.end())
                throw Damage(sketch.places[leaf.node],
                             fmt::format("the tree has no population {}", excerpt(leaf.name)));
            extend(range, {found->second, found->second});
        }
        const auto found = node_.find(range);
        if (found == node_.end() || range.second - range.first + 1 != sketch.leaves.size()) {
            throw Damage(subtree.data(), "this end of the migration is not a clade of the tree");
        }
        return found->second;
    }

private:
    /// The first and the last leaf, in the order written.
    using Range = std::pair<std::size_t, std::size_t>;

    static void extend(Range& range, const Range& other) {
        range = {std::min(range.first, other.first), std::max(range.second, other.second)};
    }

    Limits limits_;
    std::map<std::string_view, std::size_t> position_;
    std::map<Range, NodeId> node_;
};

struct Migration {
    const char* place;
    double weight;
    NodeId source;
    NodeId target;
};

std::vector<Migration> read_migrations(std::string_view text, Sketch& tree) {
    const Clades clades(tree);
    std::vector<Migration> migrations;
    while (!text.empty()) {
        std::string_view line = trimmed(take_line(text));
        if (line.empty() || is_comment_line(line)) continue;
        const char* place = line.data();
        const auto weight = take_weight(line);
        const auto ends = words_of(line);
        if (!weight || ends.size() != 2)
            throw Damage(place, "expected a migration: its weight, three statistics, and two subtrees");
        migrations.push_back({place, *weight, clades.find(ends[0], tree), clades.find(ends[1], tree)});
        if (migrations.back().source == 0 || migrations.back().target == 0)
            throw Damage(place, "a migration cannot begin or end above the root");
    }
    return migrations;
}

/// Puts a new node right above `v`, and gives it. The edge's length stays above the new node.
NodeId subdivide(NodeId v, std::vector<EdgeId>& edge_above, const char* place, Sketch& sketch) {
    const NodeId middle = sketch.add_node(place);
    sketch.edges[edge_above[v]].head = middle;
    edge_above.push_back(edge_above[v]);
    edge_above[v] = sketch.add_edge(middle, v);
    sketch.set_values(edge_above[v], {.length = 0});
    return middle;
}

std::string without_tip_lengths(std::string_view tree) {
    std::string rest;
    for (std::size_t colon = 0; (colon = tree.find(':')) != std::string_view::npos;) {
        const std::size_t end = std::min(tree.find_first_of(",);", colon), tree.size());
        rest += tree.substr(0, colon > 0 && tree[colon - 1] == ')' ? end : colon);
        tree.remove_prefix(end);
    }
    return rest += tree;
}

/// With -noss, TreeMix writes its tree again, with the effect of the sample sizes taken off the tips.
bool is_trimmed_copy(std::string_view second, std::string_view first) {
    return contains(first, ":") && without_tip_lengths(second) == without_tip_lengths(first);
}

void parse_treemix(std::string_view tree, std::string_view text, Sketch& sketch) {
    read_newick(tree, sketch);
    if (contains(tree, ";")) sketch.pass_over(trimmed(tree.substr(tree.rfind(';') + 1)));
    if (sketch.edges.size() + 1 != sketch.places.size())
        throw Damage(tree.data(), "TreeMix writes a tree here, without hybrids");
    sketch.rooting = Rooting::rooted;
    std::vector<Migration> migrations = read_migrations(text, sketch);
    std::vector<EdgeId> edge_above(sketch.places.size());
    for (EdgeId e = 0; e < sketch.edges.size(); ++e) edge_above[sketch.edges[e].head] = e;

    // Sources come first, since TreeMix lets a migration enter at the very bottom of an edge.
    std::vector<bool> is_source(sketch.places.size());
    for (Migration& migration : migrations) {
        if (is_source[migration.source]) {
            sketch.remark(
                "two migrations leave one edge, in an order that the file does not give; the first was put "
                "higher");
        }
        is_source[migration.source] = true;
        migration.source = subdivide(migration.source, edge_above, migration.place, sketch);
    }
    std::vector<NodeId> hybrid_above(is_source.size(), no_node);
    for (const Migration& migration : migrations) {
        NodeId& hybrid = hybrid_above[migration.target];
        if (hybrid == no_node) hybrid = subdivide(migration.target, edge_above, migration.place, sketch);
        sketch.set_values(sketch.add_edge(migration.source, hybrid),
                          {.length = 0, .gamma = migration.weight});
        if (!sketch.is_annotated()) continue;
        double& rest = sketch.values[edge_above[hybrid]].gamma;
        rest = remaining_gamma(migration.weight, std::isnan(rest) ? 1 : rest);
    }
}

}  // namespace

bool is_treemix(std::string_view text) {
    while (!text.empty()) {
        std::string_view line = trimmed(take_line(text));
        if (line.empty() || !is_digit(line[0])) continue;
        const bool has_gaps = contains(line.substr(0, 40), " NA NA NA");
        if (take_weight(line) && (has_gaps || (contains(line, ":") && !contains(line, ";")))) return true;
    }
    return false;
}

Contents scan_treemix(std::string_view text) {
    Contents contents;
    std::size_t copies = 0;
    const auto at_tree = [&] { return trimmed(text.substr(0, 100)).starts_with('('); };
    while (!text.empty()) {
        const std::string_view line = trimmed(take_line(text));
        if (line.starts_with('(')) {
            if (std::string_view rest = text; at_tree() && is_trimmed_copy(trimmed(take_line(rest)), line)) {
                text = rest;
                ++copies;
            }
            const char* migrations = text.data();
            while (!text.empty() && !at_tree()) take_line(text);
            contents.add(line.data(), [line, rest = std::string_view(migrations, text.data())](
                                          Sketch& sketch) { parse_treemix(line, rest, sketch); });
        } else if (is_treemix(line) || contains(line, ");")) {
            contents.add(Damage(line.data(), "expected the tree that begins a TreeMix graph"));
        } else if (!line.empty() && !is_comment_line(line)) {
            contents.pass_over(line);
        }
    }
    if (copies > 0)
        contents.left_out = counted(copies, "copy of a tree with its tips trimmed",
                                    "copies of trees with their tips trimmed");
    contents.is_known = contents.other_lines == 0;
    return contents;
}

}  // namespace retic
