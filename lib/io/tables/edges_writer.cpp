#include "lib/io/tables/edges_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/io/records/edge_fields.hpp"
#include "lib/io/text/quoting.hpp"
#include "lib/io/text/text.hpp"
#include "lib/io/text/tsv_cell.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// Quotes keep a name from being trimmed, or taken for a comment, a header, a missing value or a formula.
std::string name_cell(std::string_view name) {
    std::string cell = tsv_cell(name);
    const bool plain = cell.find_first_of("\"'#`/,;=+-@") != 0 && trimmed(cell) == cell && cell != "NA" &&
                       cell != "from" && cell.find('"') == std::string::npos;
    return plain ? cell : in_quotes(cell, '"');
}

/// Here a node is known by its name alone. An inner node keeps its label if no other node has it.
std::vector<std::string> node_cells(const Network& network) {
    Taxa taken;
    std::vector<std::string> cells(network.node_count());
    const auto claim = [&](NodeId v, std::string_view name) {
        if (name.empty() || !cells[v].empty() || taken.find(name)) return;
        taken.intern(name);
        cells[v] = name_cell(name);
    };
    for (const NodeId leaf : network.leaves()) claim(leaf, network.label(leaf));
    for (NodeId v = 0; v < network.node_count(); ++v) claim(v, network.label(v));
    std::size_t number = 0;
    for (NodeId v = 0; v < network.node_count(); ++v) {
        while (cells[v].empty()) claim(v, fmt::format("node{}", ++number));
    }
    return cells;
}

std::vector<EdgeField> fields_in_use(std::span<const Network> networks) {
    std::vector<EdgeField> used;
    for (const EdgeField& field : edge_fields) {
        const auto has_field = [&](const Network& network) {
            for (EdgeId e = 0; e < network.edge_count(); ++e) {
                if (!std::isnan(network.edge_values(e).*field.member)) return true;
            }
            return false;
        };
        if (std::ranges::any_of(networks, has_field)) used.push_back(field);
    }
    return used;
}

}  // namespace

std::string to_edge_table(std::span<const Network> networks) {
    const std::vector<EdgeField> fields = fields_in_use(networks);
    std::string text = networks.size() > 1 ? "network\tfrom\tto" : "from\tto";
    for (const EdgeField& field : fields) text.append("\t").append(field.name);
    text += '\n';
    for (std::size_t i = 0; i < networks.size(); ++i) {
        const Network& network = networks[i];
        const auto add_row = [&](std::string_view from, std::string_view to, const EdgeValues& values) {
            if (networks.size() > 1) text += fmt::format("{}\t", i + 1);
            text.append(from).append("\t").append(to);
            for (const EdgeField& field : fields) {
                text += std::isnan(values.*field.member) ? "\tNA" : fmt::format("\t{}", values.*field.member);
            }
            text += '\n';
        };
        const std::vector<std::string> cells = node_cells(network);
        if (network.node_count() == 1) add_row("", cells[0], {});
        for (NodeId v = 0; v < network.node_count(); ++v) {
            check_interruption_at(v);
            EdgeId edge = network.first_edge(v);
            for (const NodeId child : network.children(v))
                add_row(cells[v], cells[child], network.edge_values(edge++));
        }
    }
    return text;
}

}  // namespace retic
