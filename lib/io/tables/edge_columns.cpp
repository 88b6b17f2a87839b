#include "lib/io/tables/edge_columns.hpp"

#include <algorithm>

namespace retic {
namespace {

std::array<std::size_t, edge_fields.size()> value_columns(const Row& row) {
    std::array<std::size_t, edge_fields.size()> columns{EdgeColumns::none, EdgeColumns::none,
                                                        EdgeColumns::none};
    auto vagueness = columns;
    for (std::size_t column = 0; column < row.size(); ++column) {
        const auto match = edge_field_named(row[column].text);
        if (!match || match->vagueness >= vagueness.at(match->field)) continue;
        columns.at(match->field) = column;
        vagueness.at(match->field) = match->vagueness;
    }
    return columns;
}

}  // namespace

std::optional<EdgeColumns> header_columns(const Row& row) {
    std::vector<std::string> names;
    for (const Cell& cell : row) names.push_back(plain_key(cell.text));
    const auto column = [&](std::initializer_list<std::string_view> choices) {
        for (const std::string_view choice : choices) {
            const auto found = std::ranges::find(names, choice);
            if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
        }
        return EdgeColumns::none;
    };
    EdgeColumns columns{
        .from = column({"from", "parent", "source", "tail", "ancestor", "src", "fromnode", "parentnode",
                        "sourcenode", "parentid"}),
        .to = column({"to", "child", "target", "head", "descendant", "dst", "tonode", "childnode",
                      "targetnode", "childid", "node"}),
        .values = value_columns(row),
        .network = column({"network", "graph", "tree", "net", "replicate", "networkid", "treeid"}),
        .type = column({"type"}),
        .count = row.size()};
    if (columns.from == EdgeColumns::none && columns.to == EdgeColumns::none) {
        columns.from = column({"v1", "x1", "node1", "u"});
        columns.to = column({"v2", "x2", "node2", "v"});
        columns.is_doubtful = true;
    }
    if (columns.from == EdgeColumns::none || columns.to == EdgeColumns::none) return std::nullopt;
    if (columns.to == column({"node"})) columns.label = column({"label", "name"});
    for (std::size_t i = 0; i < row.size(); ++i) {
        const std::array used{columns.from,  columns.to,        columns.network,   columns.type,
                              columns.label, columns.values[0], columns.values[1], columns.values[2]};
        if (std::ranges::count(used, i) == 0 && !is_about_looks(row[i].text)) columns.unused.push_back(i);
    }
    return columns;
}

}  // namespace retic
