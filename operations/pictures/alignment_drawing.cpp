#include "operations/pictures/alignment_drawing.hpp"

#include <fmt/format.h>

#include <array>

#include "lib/io/dot/dot_writer.hpp"

namespace retic::operations {
namespace {

constexpr std::string_view style =
    R"(  graph [rankdir=LR, nodesep=0.12, ranksep=0.25, fontname="Helvetica", fontsize=11, pad=0.1];
  node [shape=circle, width=0.26, height=0.26, margin=0, style=filled, fontname="Helvetica", fontsize=10];
  edge [arrowhead=none, arrowtail=none, arrowsize=0.6];
)";

constexpr std::string_view legend =
    "Matched nodes share a number: grey if they agree, coloured and with their weight if not.\n"
    "Dashed nodes are unmatched. Squares are reticulations.";

/// Light enough for black text on them.
constexpr std::array colours{"#ffd166", "#8ecae6", "#f4a6c6", "#a7e0a0",
                             "#ffab76", "#c3b1f0", "#7fdccb", "#e6e66e"};

/// One of the two networks. The right one is mirrored, by turning its edges round.
struct Side {
    const Network& network;
    char prefix;
    std::vector<std::string> looks;  ///< attributes of each matched node

    Side(const Network& shown, char letter) : network(shown), prefix(letter), looks(shown.node_count()) {}

    void append_nodes(std::string& text) const {
        text +=
            "  {\n    rank=same;\n    node [shape=plaintext, style=\"\", height=0.2, margin=\"0.05,0\"];\n";
        for (NodeId v = 0; v < network.node_count(); ++v) {
            if (network.is_leaf(v))
                text += fmt::format("    {}{} [label={}];\n", prefix, v, dot_label(network.label(v)));
        }
        text += "  }\n";
        for (NodeId v = 0; v < network.node_count(); ++v) {
            if (network.is_leaf(v)) continue;
            text += fmt::format("  {}{} [{}{}];\n", prefix, v,
                                looks[v].empty() ? R"(label="" style=dashed)" : looks[v],
                                network.is_reticulation(v) ? " shape=square" : "");
        }
    }

    void append_edges(std::string& text, bool mirrored) const {
        for (NodeId v = 0; v < network.node_count(); ++v) {
            for (const NodeId child : network.children(v)) {
                text +=
                    fmt::format("  {0}{1} -> {0}{2} [", prefix, mirrored ? child : v, mirrored ? v : child);
                if (network.is_leaf(child)) text += mirrored ? "tailport=e " : "headport=w ";
                if (network.is_reticulation(child)) {
                    text += R"(color="#d55e00" )";
                    text += mirrored ? "dir=back arrowtail=normal" : "arrowhead=normal";
                }
                text += "];\n";
            }
        }
    }
};

/// Long weights would crowd out the networks; the table has them in full.
std::string short_weight(const Value& weight) {
    const std::string digits = weight.to_string();
    const std::size_t whole = std::min(digits.find('.'), digits.size());
    if (whole > 6) return fmt::format("{}.{}e{}", digits[0], digits.substr(1, 2), whole - 1);
    return whole > 3 ? digits.substr(0, whole) : fmt::format("{:.4g}", weight.to_double());
}

}  // namespace

std::string draw_alignment(const Network& a, const Network& b, const Alignment& alignment) {
    Side left(a, 'a');
    Side right(b, 'b');
    std::size_t differing = 0;
    for (std::size_t i = 0; i < alignment.pairs.size(); ++i) {
        const Alignment::Pair& pair = alignment.pairs[i];
        left.looks[pair.in_a] = right.looks[pair.in_b] =
            pair.weight.to_double() == 0
                ? fmt::format(R"(label="{}" fillcolor="#eeeeee" color="#888888")", i + 1)
                : fmt::format(R"(label=<<b>{}</b><br/><font point-size="7">{}</font>> fillcolor="{}")", i + 1,
                              short_weight(pair.weight), colours[differing++ % colours.size()]);
    }
    const std::string caption = fmt::format("\n{} (left) and {} (right): total weight {}\n{}", a.name(),
                                            b.name(), alignment.weight.to_string(), legend);
    std::string text = fmt::format("digraph alignment {{\n{}  label={};\n", style, dot_label(caption));
    left.append_nodes(text);
    right.append_nodes(text);
    left.append_edges(text, false);
    right.append_edges(text, true);
    for (std::size_t i = 0; i < a.leaf_count(); ++i) {
        text += fmt::format("  a{}:e -> b{}:w [color=\"#bbbbbb\" minlen=4];\n", a.leaves()[i], b.leaves()[i]);
    }
    return text += "}\n";
}

}  // namespace retic::operations
