#include "lib/io/gml/gml_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/gml/gml_tokens.hpp"
#include "lib/io/records/edge_fields.hpp"
#include "lib/io/records/named_graph.hpp"
#include "lib/io/records/node_ids.hpp"
#include "lib/io/text/markup.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

/// The plain values of a node or an edge.
class GmlEntry {
public:
    explicit GmlEntry(const GmlPair& entry) : kind_(entry.key) {
        std::string_view list = entry.value;
        if (!entry.is_list) throw Damage(place(), fmt::format("expected '[' after {}", excerpt(kind_)));
        while (const auto pair = take_gml_pair(list)) {
            // A lost ']' would hide the entries that follow.
            if (pair->is_list && is_keyword(pair->key, {"node", "edge"}))
                throw Damage(place(), fmt::format("this {} has no closing ']'", kind_));
            if (!pair->is_list) pairs_.push_back(*pair);
        }
    }

    [[nodiscard]] const char* place() const { return kind_.data(); }

    /// The value of the first of `keys` that is there and not empty.
    [[nodiscard]] std::string_view find(std::initializer_list<std::string_view> keys) const {
        for (const std::string_view key : keys) {
            for (const GmlPair& pair : pairs_) {
                if (is_keyword(pair.key, {key}) && !pair.value.empty()) return pair.value;
            }
        }
        return {};
    }

    [[nodiscard]] std::string_view get(std::string_view key) const {
        const std::string_view value = find({key});
        if (value.empty()) throw Damage(place(), fmt::format("this {} has no '{}'", kind_, key));
        return value;
    }

    [[nodiscard]] EdgeValues values() const {
        EdgeValues values;
        std::array<std::size_t, edge_fields.size()> vagueness{SIZE_MAX, SIZE_MAX, SIZE_MAX};
        for (const GmlPair& pair : pairs_) {
            const auto match = edge_field_named(pair.key);
            if (!match || pair.value.empty() || match->vagueness >= vagueness.at(match->field)) continue;
            const auto number = parse_number(pair.value);
            if (!number)
                throw Damage(pair.value.data(), fmt::format("{} is not a number", excerpt(pair.value)));
            values.*edge_fields.at(match->field).member = *number;
            vagueness.at(match->field) = match->vagueness;
        }
        return values;
    }

    void pass_over_all_but(std::string_view used, Sketch& sketch) const {
        for (const GmlPair& pair : pairs_) {
            if (pair.value.data() == used.data() || is_keyword(pair.key, {"id", "source", "target"}) ||
                is_about_looks(pair.key))
                continue;
            if (!looks_like_id(pair.value) && !parse_number(pair.value))
                sketch.pass_over(sketch.keep(without_markup(pair.value)));
        }
    }

private:
    std::string_view kind_;
    std::vector<GmlPair> pairs_;
};

/// NetworkX writes a node's key as its label, and so has the taxon in another attribute if the keys are ids.
bool are_labels_ids(const std::vector<GmlEntry>& nodes, const NamedGraph& graph) {
    bool has_name = false;
    for (NodeId v = 0; v < nodes.size(); ++v) {
        if (graph.has_children(v)) continue;
        const std::string_view label = nodes[v].find({"label"});
        if (!label.empty() && !looks_like_id(label)) return false;
        has_name = has_name || !nodes[v].find({"name", "taxon"}).empty();
    }
    return has_name;
}

void name_gml_nodes(const std::vector<GmlEntry>& nodes, NamedGraph& graph, Sketch& sketch) {
    const bool goes_by_name = are_labels_ids(nodes, graph);
    std::vector<std::string_view> labels;
    for (const GmlEntry& node : nodes) {
        const std::string_view name = node.find({"name", "taxon"});
        const std::string_view label = node.find({"label"});
        labels.push_back(goes_by_name || label.empty() ? name : label);
        node.pass_over_all_but(labels.back(), sketch);
    }
    if (std::ranges::all_of(labels, &std::string_view::empty)) {
        sketch.remark("no node has a label, so the taxa are named by their ids");
        return;
    }
    for (NodeId v = 0; v < labels.size(); ++v) graph.set_label(v, sketch.keep(without_markup(labels[v])));
}

void add_gml_edge(const GmlEntry& entry, NamedGraph& graph, Sketch& sketch) {
    const auto end = [&](std::string_view key) {
        const std::string_view id = entry.get(key);
        if (const auto node = graph.find(id)) return *node;
        throw Damage(id.data(), fmt::format("no node has the id {}", excerpt(id)));
    };
    const NodeId tail = end("source");
    const NodeId head = end("target");
    graph.add_edge(tail, head, entry.values());
    entry.pass_over_all_but({}, sketch);
}

void parse_gml_graph(std::string_view text, bool is_directed, Sketch& sketch) {
    const char* start = text.data();
    std::string_view list = take_gml_pair(text).value().value;
    for (std::string_view rest; !(rest = take_gml_token(text)).empty();) {
        if (rest == "]" || is_keyword(rest, {"node", "edge"}))
            throw Damage(rest.data(), "this stands outside any graph [ ... ]");
        // In files that were joined, these belong to the next graph.
        is_keyword(rest, {"creator", "version", "directed"}) ? void(take_line(text)) : sketch.pass_over(rest);
    }
    std::vector<GmlEntry> nodes;
    std::vector<GmlPair> edges;
    while (const auto pair = take_gml_pair(list)) {
        if (is_keyword(pair->key, {"node"})) nodes.emplace_back(*pair);
        if (is_keyword(pair->key, {"edge"})) edges.push_back(*pair);
        if (is_keyword(pair->key, {"directed"})) is_directed = pair->value == "1";
    }
    if (!is_directed) {
        throw Damage(start,
                     "this graph is undirected; Retic needs 'directed 1', and edges from parent to child");
    }
    if (nodes.empty()) throw Damage(start, "this graph has no nodes");
    NamedGraph graph(sketch);
    for (const GmlEntry& node : nodes) {
        const std::string_view id = node.get("id");
        if (graph.find(id)) throw Damage(id.data(), fmt::format("two nodes have the id {}", excerpt(id)));
        graph.node(id, node.place());
    }
    for (const GmlPair& edge : edges) add_gml_edge(GmlEntry(edge), graph, sketch);
    name_gml_nodes(nodes, graph, sketch);
    graph.finish();
}

/// "graph [" and a key. DOT has the same words, but then a '=' follows.
bool opens_gml_graph(std::string_view text) {
    text = text.substr(0, 1000);
    if (!is_keyword(take_gml_token(text), {"graph"}) || take_gml_token(text) != "[") return false;
    return !contains(take_gml_token(text), "=") && !take_gml_token(text).starts_with('=');
}

}  // namespace

bool is_gml(std::string_view head) {
    for (; !head.empty(); take_line(head)) {
        if (opens_gml_graph(head)) return true;
    }
    return false;
}

Contents scan_gml(std::string_view text) {
    // A graph reaches up to the next one, so that a lost bracket spoils no other.
    std::vector<const char*> starts;
    Contents contents;
    bool is_directed = false;
    for (std::string_view rest = text; !rest.empty();) {
        if (starts.empty() && !opens_gml_graph(rest)) {
            std::string_view line = take_line(rest);
            const std::string_view key = take_gml_token(line);
            // OGDF says this above the graph.
            if (key == "directed") is_directed = take_gml_token(line) == "1";
            if (!is_keyword(key, {"", "creator", "version", "directed"})) contents.pass_over(key);
            continue;
        }
        const std::string_view token = take_gml_token(rest);
        if (is_keyword(token, {"graph"}) && opens_gml_graph({token.begin(), text.end()}))
            starts.push_back(token.data());
    }
    starts.push_back(text.data() + text.size());
    for (std::size_t i = 1; i < starts.size(); ++i) {
        contents.add(starts[i - 1], [graph = std::string_view(starts[i - 1], starts[i]), is_directed](
                                        Sketch& sketch) { parse_gml_graph(graph, is_directed, sketch); });
    }
    return contents;
}

}  // namespace retic
