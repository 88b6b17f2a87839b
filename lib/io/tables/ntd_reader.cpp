#include "lib/io/tables/ntd_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "lib/io/records/named_graph.hpp"
#include "lib/io/text/row.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

/// Takes lines off `text` up to the first that is neither empty nor a comment, and gives that.
std::string_view take_ntd_row(std::string_view& text) {
    while (!text.empty()) {
        if (const std::string_view line = trimmed(take_line(text)); !line.empty() && !is_comment_line(line))
            return line;
    }
    return text;
}

std::size_t node_count(std::string_view line) {
    std::size_t count = 0;
    if (is_digits(line)) std::from_chars(line.data(), line.data() + line.size(), count);
    return count;
}

void parse_list(std::string_view text, Sketch& sketch) {
    const std::string_view first = take_ntd_row(text);
    const std::size_t count = node_count(first);
    if (count == 0)
        throw Damage(first.data(), fmt::format("expected the number of nodes but found {}", excerpt(first)));
    NamedGraph graph(sketch);
    const auto node = [&](std::string_view word) {
        if (!is_digits(word))
            throw Damage(word.data(), fmt::format("expected a node's number but found {}", excerpt(word)));
        return graph.node(word);
    };
    std::vector<bool> has_row;
    for (std::string_view row = take_ntd_row(text); !row.empty(); row = take_ntd_row(text)) {
        const std::string_view id = take_word(row);
        const NodeId parent = node(id);
        while (!row.empty()) graph.add_edge(parent, node(take_word(row)));
        has_row.resize(graph.node_count());
        if (has_row[parent]) throw Damage(id.data(), fmt::format("node {} has two rows", excerpt(id)));
        has_row[parent] = true;
        if (graph.has_children(parent)) graph.set_label(parent, "");
    }
    const auto rowless = std::find(has_row.begin(), has_row.end(), false);
    if (rowless != has_row.end())
        throw Damage(sketch.places[rowless - has_row.begin()], "this node has no row of its own");
    if (has_row.size() != count) {
        throw Damage(first.data(),
                     fmt::format("{} nodes are announced, but {} have a row", count, has_row.size()));
    }
    graph.finish();
}

}  // namespace

bool is_ntd(std::string_view head) {
    if (!is_digits(take_ntd_row(head))) return false;
    const auto words = words_of(take_ntd_row(head));
    return !words.empty() && std::ranges::all_of(words, is_digits);
}

Contents scan_ntd(std::string_view text) {
    Contents contents;
    for (std::string_view first = take_ntd_row(text); !first.empty(); first = take_ntd_row(text)) {
        // Without a count there is no telling where the next list begins.
        const std::size_t count = node_count(first);
        for (std::size_t row = 0; (row < count || count == 0) && !text.empty(); ++row) take_ntd_row(text);
        contents.add(first.data(), [list = std::string_view(first.data(), text.data())](Sketch& sketch) {
            parse_list(list, sketch);
        });
    }
    return contents;
}

}  // namespace retic
