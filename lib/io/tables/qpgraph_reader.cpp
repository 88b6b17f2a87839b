#include "lib/io/tables/qpgraph_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "lib/io/records/named_graph.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

using Words = std::vector<std::string_view>;

Words statement_of(std::string_view line) {
    Words words = words_of(line);
    words.erase(std::ranges::find_if(words, [](std::string_view word) { return word[0] == '#'; }),
                words.end());
    return words;
}

bool is_edge(std::string_view keyword) {
    return is_keyword(keyword, {"edge", "ledge", "redge"});
}

bool is_statement(std::string_view keyword) {
    return is_edge(keyword) || is_keyword(keyword, {"root", "vertex", "label", "admix", "lock", "edgelock"});
}

void require(const Words& words, std::size_t count, std::string_view form) {
    if (words.size() < count) throw Damage(words[0].data(), fmt::format("expected '{} {}'", words[0], form));
}

/// admix CHILD PARENT... [WEIGHT...] [lock], with weights on any scale.
void add_admixture(Words words, NamedGraph& graph) {
    constexpr std::string_view form = "CHILD PARENT PARENT [WEIGHT WEIGHT]";
    if (words.size() > 4 && words.back() == "lock") words.pop_back();
    require(words, 4, form);
    std::size_t parents = words.size() - 2;
    std::vector<double> weights;
    if (parents > 2 && parse_number(words.back())) {
        if (parents % 2 == 1 && parents > 3) require(words, words.size() + 1, form);
        parents = (parents + 1) / 2;
        for (std::size_t i = 2 + parents; i < words.size(); ++i) {
            const auto weight = parse_number(words[i]);
            if (!weight) throw Damage(words[i].data(), fmt::format("{} is not a number", excerpt(words[i])));
            weights.push_back(*weight);
        }
    }
    const double total = weights.size() == parents ? std::accumulate(weights.begin(), weights.end(), 0.0) : 0;
    const NodeId child = graph.node(words[1]);
    for (std::size_t i = 0; i < parents; ++i) {
        graph.add_edge(graph.node(words[2 + i]), child,
                       {.gamma = total > 0 ? weights[i] / total : EdgeValues::absent});
    }
}

/// The input style has "label POPULATION VERTEX", and the output style the reverse.
void add_labels(const std::vector<Words>& labels, bool vertex_first, NamedGraph& graph) {
    std::vector<bool> is_labelled(graph.node_count());
    std::vector<NodeId> inner;
    for (const Words& words : labels) {
        require(words, 2, vertex_first ? "VERTEX POPULATION" : "POPULATION VERTEX");
        const std::string_view second = words[std::min<std::size_t>(2, words.size() - 1)];
        const std::string_view id = vertex_first ? words[1] : second;
        const std::string_view population = vertex_first ? second : words[1];
        const auto vertex = graph.find(id);
        if (!vertex)
            throw Damage(id.data(), fmt::format("the vertex {} has a label but no edge", excerpt(id)));
        if (is_labelled[*vertex])
            throw Damage(id.data(), fmt::format("the vertex {} has two labels", excerpt(id)));
        is_labelled[*vertex] = true;
        graph.set_label(*vertex, population);
        if (graph.has_children(*vertex)) inner.push_back(*vertex);
    }
    graph.add_populations(inner, false);
}

/// The words of a statement from the `first` on, of which qpGraph takes numbers and a few keywords.
void pass_over_rest(const Words& words, std::size_t first, Sketch& sketch) {
    for (std::size_t i = first; i < words.size(); ++i) {
        if (!is_keyword(words[i], {"lock", "zero"})) sketch.pass_over(words[i]);
    }
}

void parse_graph(std::string_view text, Sketch& sketch) {
    const char* start = text.data();
    NamedGraph graph(sketch);
    std::vector<Words> labels;
    bool has_root = false;
    bool has_vertices = false;
    while (!text.empty()) {
        const Words words = statement_of(take_line(text));
        if (words.empty()) continue;
        if (is_keyword(words[0], {"root", "vertex"})) {
            require(words, 2, "NAME");
            graph.node(words[1]);
            pass_over_rest(words, 2, sketch);
            (is_keyword(words[0], {"root"}) ? has_root : has_vertices) = true;
        } else if (is_edge(words[0])) {
            require(words, 4, "NAME PARENT CHILD");
            const std::string_view drift = words.size() > 4 ? words[4].substr(0, words[4].find(':')) : "";
            pass_over_rest(words, 4, sketch);
            const NodeId parent = graph.node(words[2]);
            graph.add_edge(parent, graph.node(words[3]),
                           {.length = parse_number(drift).value_or(EdgeValues::absent)});
        } else if (is_keyword(words[0], {"admix"})) {
            add_admixture(words, graph);
        } else if (is_keyword(words[0], {"label"})) {
            labels.push_back(words);
            pass_over_rest(words, 3, sketch);
        } else if (!is_statement(words[0])) {
            throw Damage(
                words[0].data(),
                fmt::format("expected root, vertex, label, edge or admix but found {}", excerpt(words[0])));
        }
    }
    if (graph.node_count() == 0) throw Damage(start, "this graph has no vertices");
    if (!labels.empty()) sketch.labelling = Sketch::Labels::no_taxa;
    add_labels(labels, has_vertices && !has_root, graph);
    graph.finish();
}

}  // namespace

bool is_qpgraph(std::string_view head) {
    int balance = 0;
    bool has_edge = false;
    while (!head.empty()) {
        const Words words = statement_of(take_line(head).substr(0, 1000));
        if (words.empty()) continue;
        balance += is_statement(words[0]) ? 1 : -1;
        has_edge = has_edge || (is_edge(words[0]) && words.size() >= 4);
    }
    return has_edge && balance > 0;
}

Contents scan_qpgraph(std::string_view text) {
    Contents contents;
    const char* start = nullptr;
    const auto end_graph = [&](const char* end) {
        if (start == nullptr) return;
        contents.add(start,
                     [graph = std::string_view(start, end)](Sketch& sketch) { parse_graph(graph, sketch); });
    };
    // In files that were joined, a graph begins where the keyword of the first line comes again after an
    // edge.
    std::string_view opening;
    bool has_edge = false;
    while (!text.empty()) {
        const std::string_view line = take_line(text);
        const Words words = statement_of(line);
        if (words.empty()) continue;
        if (start == nullptr && !is_statement(words[0])) {
            contents.pass_over(line);
        } else if (start == nullptr ||
                   (has_edge && words[0] == opening && is_keyword(opening, {"root", "vertex"}))) {
            end_graph(line.data());
            start = line.data();
            opening = words[0];
            has_edge = false;
        }
        has_edge = has_edge || is_edge(words[0]);
    }
    end_graph(text.data());
    return contents;
}

}  // namespace retic
