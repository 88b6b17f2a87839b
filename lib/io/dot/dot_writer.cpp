#include "lib/io/dot/dot_writer.hpp"

#include <fmt/format.h>

#include <cmath>

#include "lib/io/records/edge_fields.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

constexpr std::string_view style = R"(  graph [rankdir=LR, nodesep=0.08, ranksep=0.3];
  node [shape=point, width=0.05, label="", fontname="Helvetica", fontsize=11];
  edge [arrowhead=none, arrowsize=0.6, fontname="Helvetica", fontsize=9];
)";

/// Aligned leaves, curves and labels on edges take Graphviz minutes on a large network.
bool is_large(const Network& network) {
    return network.edge_count() > 300;
}

std::string inner_node(const Network& network, NodeId v) {
    std::string attributes;
    if (network.is_reticulation(v)) attributes += R"( color="#d55e00" width=0.09)";
    if (!network.label(v).empty()) attributes += " label=" + dot_label(network.label(v));
    return attributes.empty() ? "" : fmt::format("  n{} [{}];\n", v, attributes.substr(1));
}

std::string edge(const Network& network, NodeId tail, NodeId head, const EdgeValues& values) {
    std::string attributes;
    for (const EdgeField& field : edge_fields) {
        if (!std::isnan(values.*field.member))
            attributes += fmt::format(R"( {}="{}")", field.name, values.*field.member);
    }
    if (network.is_leaf(head)) attributes += " headport=w";
    if (network.is_reticulation(head)) {
        attributes += R"( color="#d55e00" arrowhead=normal)";
        if (values.gamma < 0.5) attributes += " style=dashed";
        if (!std::isnan(values.gamma) && !is_large(network)) {
            attributes += fmt::format(R"( fontcolor="#d55e00" label="{:.2g}")", values.gamma);
        }
    }
    if (attributes.empty()) return fmt::format("  n{} -> n{};\n", tail, head);
    return fmt::format("  n{} -> n{} [{}];\n", tail, head, attributes.substr(1));
}

}  // namespace

std::string dot_label(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        if (c == '&') {
            quoted += "&amp;";
        } else if (c == '\n') {
            quoted += "\\n";
        } else {
            if (c == '"' || c == '\\') quoted += '\\';
            quoted += c;
        }
    }
    return quoted += '"';
}

std::string to_dot(const Network& network) {
    std::string text = fmt::format("digraph {} {{\n{}", dot_label(network.name()), style);
    text += is_large(network) ? "  graph [splines=line, nslimit=1, mclimit=0.2];\n  {\n"
                              : "  {\n    rank=same;\n";
    text += "    node [shape=plaintext, height=0.2, margin=\"0.05,0\"];\n";
    for (NodeId v = 0; v < network.node_count(); ++v) {
        check_interruption_at(v);
        if (network.is_leaf(v)) text += fmt::format("    n{} [label={}];\n", v, dot_label(network.label(v)));
    }
    text += "  }\n";
    for (NodeId v = 0; v < network.node_count(); ++v) {
        check_interruption_at(v);
        if (!network.is_leaf(v)) text += inner_node(network, v);
        EdgeId e = network.first_edge(v);
        for (const NodeId child : network.children(v))
            text += edge(network, v, child, network.edge_values(e++));
    }
    return text += "}\n";
}

}  // namespace retic
