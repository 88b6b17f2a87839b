#include "lib/io/tables/edges_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "lib/io/tables/edge_rows.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

/// A line that begins with '#' is a comment, unless it begins with a node, such as the hybrid #H1.
std::set<std::string_view> marked_nodes(const EdgeLayout& layout, std::string_view text) {
    std::set<std::string_view> nodes;
    Row row;
    while (!text.empty()) {
        const std::string_view line = trimmed(take_line(text));
        if (line.find('#', 1) == std::string_view::npos) continue;
        layout.split(line, row);
        const std::size_t to = layout.columns.to;
        if (to < row.size() && row[to].quote == 0 && row[to].text.size() > 1 && row[to].text[0] == '#')
            nodes.insert(row[to].text);
    }
    return nodes;
}

using EdgeRows = std::vector<EdgeRow>;

/// The runs of rows that have no blank line between them.
std::vector<EdgeRows> paragraphs_of(const EdgeRows& rows) {
    std::vector<EdgeRows> paragraphs(1);
    for (const EdgeRow& row : rows) {
        EdgeRows& last = paragraphs.back();
        std::string_view gap =
            last.empty() ? "" : std::string_view(last.back().text.end() + 1, row.text.begin());
        // Between two rows of one network there may be many of others, and those are not looked at.
        if (!last.empty() && row.number > last.back().number + 1) gap = {};
        bool is_apart = false;
        while (!gap.empty()) is_apart |= trimmed(take_line(gap)).empty();
        (is_apart ? paragraphs.emplace_back() : last).push_back(row);
    }
    return paragraphs;
}

std::set<std::string_view> childless_names(const EdgeLayout& layout, const EdgeRows& rows) {
    std::set<std::string_view> names;
    Row row;
    for (const std::size_t column : {layout.columns.to, layout.columns.from}) {
        for (const EdgeRow& line : rows) {
            layout.split(line.text, row);
            if (column >= row.size()) continue;
            column == layout.columns.to ? void(names.insert(row[column].text))
                                        : void(names.erase(row[column].text));
        }
    }
    return names;
}

/// Blank lines part networks if each run of rows has the same leaves. Otherwise they are only spacing.
void add_records(const std::shared_ptr<const EdgeLayout>& layout, EdgeRows rows, Contents& contents) {
    std::vector<EdgeRows> parts = paragraphs_of(rows);
    const auto leaves = parts.size() > 1 ? childless_names(*layout, parts[0]) : std::set<std::string_view>();
    const auto has_other_leaves = [&](const EdgeRows& part) {
        return childless_names(*layout, part) != leaves;
    };
    const bool is_joined =
        parts.size() > 1 && (leaves.size() < 2 || std::ranges::any_of(parts, has_other_leaves));
    if (is_joined) parts = {std::move(rows)};
    for (EdgeRows& part : parts) {
        const char* start = part[0].text.data();
        contents.add(start, [layout, is_joined, rows = std::move(part)](Sketch& sketch) {
            read_edge_rows(*layout, rows, sketch);
            if (is_joined)
                sketch.remark("its rows were read as one network, across the blank lines among them");
        });
    }
}

/// The rows of each network, in the order of their first rows.
std::vector<EdgeRows> group_rows(const EdgeLayout& layout, std::string_view text) {
    const auto marked = marked_nodes(layout, text);
    std::vector<EdgeRows> groups;
    std::map<std::string_view, std::size_t> group_of;
    Row row;
    for (std::size_t number = 0; !text.empty();) {
        const std::string_view line = layout.take(text);
        if (holds_no_cells(line)) {
            layout.split(line, row);
            if (row.empty() || !marked.contains(row[0].text)) continue;
        }
        if (trimmed(line) == trimmed(layout.header)) {
            group_of.clear();
            continue;
        }
        row.clear();
        if (layout.columns.network != EdgeColumns::none) layout.split(line, row);
        const std::string_view key =
            layout.columns.network < row.size() ? row[layout.columns.network].text : "";
        const std::size_t group = group_of.try_emplace(key, groups.size()).first->second;
        if (group == groups.size()) groups.emplace_back();
        groups[group].push_back({line, ++number});
    }
    return groups;
}

/// The numbers of nodes and edges, in a line such as "nvertices nedges 7 7" or "nodes 7 edges 7".
std::optional<std::array<std::string_view, 2>> counts_in(std::string_view line) {
    std::vector<std::string_view> words = words_of(line.substr(0, 100));
    std::stable_partition(words.begin(), words.end(), [](std::string_view word) { return !is_digits(word); });
    if (words.size() != 4 || !is_digits(words[2]) ||
        !is_keyword(words[0], {"nvertices", "nnodes", "vertices", "nodes"}) ||
        !is_keyword(words[1], {"nedges", "edges"}))
        return std::nullopt;
    return std::array{words[2], words[3]};
}

/// Each list follows a line with its counts.
Contents scan_counted_lists(std::string_view text) {
    Contents contents;
    std::size_t number = 0;
    for (std::string_view line = take_filled_line(text); !line.empty();) {
        const std::string_view head = line;
        EdgeRows rows;
        while (!(line = take_filled_line(text)).empty() && !counts_in(line)) rows.push_back({line, ++number});
        contents.add(head.data(), [head, rows = std::move(rows)](Sketch& sketch) {
            if (rows.empty()) throw Damage(head.data(), "no edges follow these counts");
            read_edge_rows(EdgeLayout::of_list(rows[0].text), rows, sketch);
            const auto [nodes, edges] = counts_in(head).value();
            if (nodes == std::to_string(sketch.places.size()) && edges == std::to_string(sketch.edges.size()))
                return;
            throw Damage(head.data(),
                         fmt::format("{} nodes and {} edges are announced, but the rows have {} and {}",
                                     nodes, edges, sketch.places.size(), sketch.edges.size()));
        });
    }
    return contents;
}

bool begins_with_counts(std::string_view text) {
    return counts_in(take_filled_line(text)).has_value();
}

}  // namespace

bool has_edge_header(std::string_view head) {
    const auto layout = EdgeLayout::of_table(head);
    return layout ? !layout->columns.is_doubtful : begins_with_counts(head);
}

bool could_be_edge_list(std::string_view head) {
    Row row;
    for (int i = 0; i < 2; ++i) {
        const std::string_view line = take_filled_line(head);
        EdgeLayout::of_list(line).split(line, row);
        if (row.size() < 2 || row.size() > widest_list) return false;
    }
    return true;
}

Contents scan_edges(std::string_view text) {
    if (begins_with_counts(text)) return scan_counted_lists(text);
    Contents contents;
    std::string_view rest = text;
    const auto layout = std::make_shared<const EdgeLayout>(
        EdgeLayout::of_table(text).value_or(EdgeLayout::of_list(take_filled_line(rest))));
    while (layout->has_header()) {
        const std::string_view line = take_filled_line(text);
        if (line.data() == layout->header.data()) break;
        contents.pass_over(line);
    }
    for (EdgeRows& group : group_rows(*layout, text)) add_records(layout, std::move(group), contents);
    return contents;
}

}  // namespace retic
