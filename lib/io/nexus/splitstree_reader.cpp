#include "lib/io/nexus/splitstree_reader.hpp"

#include <fmt/format.h>

#include "lib/io/nexus/nexus_tokens.hpp"
#include "lib/io/records/edge_fields.hpp"
#include "lib/io/records/named_graph.hpp"
#include "lib/io/text/markup.hpp"

namespace retic {
namespace {

/// The key=value pairs of one node or edge, or of DIMENSIONS.
struct KeyValues {
    const char* place = nullptr;
    std::vector<std::pair<NexusToken, NexusToken>> pairs;
    bool is_last = false;

    [[nodiscard]] std::optional<std::string> find(std::string_view key) const {
        for (const auto& [name, value] : pairs) {
            if (name.is(key)) return value.name();
        }
        return std::nullopt;
    }
    [[nodiscard]] std::string get(std::string_view key) const {
        if (auto value = find(key)) return std::move(*value);
        throw Damage(place, fmt::format("this entry lacks '{}='", key));
    }
};

KeyValues read_entry(NexusTokens& tokens) {
    NexusToken key = tokens.next();
    KeyValues entry{.place = key.place()};
    for (; !key.ends_command() && key.text != ","; key = tokens.next()) {
        const bool has_sign = tokens.next().text == "=";
        const NexusToken value = tokens.next();
        if (!has_sign || !value.is_name())
            throw Damage(key.place(), fmt::format("expected key=value at {}", excerpt(key.text)));
        entry.pairs.emplace_back(key, value);
    }
    if (key.text.empty()) throw Damage(key.place(), "the NETWORK block is cut short");
    entry.is_last = key.text == ";";
    return entry;
}

template <class Visit>
void for_each_entry(NexusTokens& tokens, const Visit& visit) {
    for (KeyValues entry; !entry.is_last;) {
        entry = read_entry(tokens);
        if (!entry.pairs.empty()) visit(entry);
    }
}

void pass_over_others(const KeyValues& entry, Sketch& sketch) {
    for (const auto& [key, value] : entry.pairs) {
        if (!is_keyword(key.text, {"id", "sid", "tid"}) && !is_about_looks(key.text))
            sketch.pass_over(sketch.keep(without_markup(value.name())));
    }
}

void add_node(const KeyValues& entry, NamedGraph& graph, Sketch& sketch) {
    const std::string_view id = sketch.keep(entry.get("id"));
    if (graph.find(id)) throw Damage(entry.place, fmt::format("node {} is listed twice", excerpt(id)));
    const std::string label = entry.find("label").value_or(entry.find("text").value_or(""));
    graph.set_label(graph.node(id, entry.place), sketch.keep(without_markup(label)));
    pass_over_others(entry, sketch);
}

void add_edge(const KeyValues& entry, NamedGraph& graph, Sketch& sketch) {
    pass_over_others(entry, sketch);
    const auto end = [&](std::string_view key) {
        if (const auto node = graph.find(entry.get(key))) return *node;
        throw Damage(entry.place, fmt::format("node {} is not among the NODES", excerpt(entry.get(key))));
    };
    const NodeId tail = end("sid");
    graph.add_edge(tail, end("tid"),
                   {.length = parse_number(entry.find("weight").value_or("")).value_or(EdgeValues::absent)});
}

void check_count(const KeyValues& dimensions, std::string_view key, std::size_t count) {
    const auto stated = dimensions.find(key);
    if (!stated || *stated == std::to_string(count)) return;
    throw Damage(dimensions.place,
                 fmt::format("DIMENSIONS gives {} as {}, but {} are listed", key, excerpt(*stated), count));
}

}  // namespace

NetworkBlock scan_network_block(std::string_view text) {
    NexusTokens tokens(text);
    auto kind = NetworkBlock::Kind::rooted;
    while (true) {
        const NexusToken command = tokens.next();
        if (is_keyword(command.text, {"", "end", "endblock", "begin"}))
            return {kind, {text.data(), command.place()}};
        if (is_keyword(command.text, {"network", "tree"})) return {NetworkBlock::Kind::newick, {}};
        if (command.is("vertices")) kind = NetworkBlock::Kind::unrooted;
        if (command.is("type") && tokens.peek().text == "=") tokens.next();
        if (command.is("type") && starts_with_keyword(tokens.peek().name(), "haplotype"))
            kind = NetworkBlock::Kind::unrooted;
        if (command.text != ";") tokens.skip_command();
    }
}

void parse_network_block(std::string_view text, Sketch& sketch) {
    NexusTokens tokens(text);
    NamedGraph graph(sketch);
    KeyValues dimensions;
    for (NexusToken command = tokens.next(); !command.text.empty(); command = tokens.next()) {
        if (command.is("dimensions")) {
            dimensions = read_entry(tokens);
        } else if (command.is("nodes")) {
            for_each_entry(tokens, [&](const KeyValues& entry) { add_node(entry, graph, sketch); });
        } else if (command.is("edges")) {
            for_each_entry(tokens, [&](const KeyValues& entry) { add_edge(entry, graph, sketch); });
        } else if (is_keyword(command.text, {"type", "properties", "format", "title", "link", "draw"})) {
            tokens.skip_command();
        } else {
            for (; !command.ends_command(); command = tokens.next()) sketch.pass_over(command.text);
        }
    }
    if (graph.node_count() == 0) throw Damage(text.data(), "this NETWORK block lists no NODES");
    check_count(dimensions, "nnodes", graph.node_count());
    check_count(dimensions, "nedges", sketch.edges.size());
    graph.finish();
}

}  // namespace retic
