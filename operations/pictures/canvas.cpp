#include "operations/pictures/canvas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/io/dot/dot_writer.hpp"

namespace retic::operations {
namespace {

std::string coordinates(Spot spot) {
    return fmt::format("{:.2f},{:.2f}", spot.x, spot.y);
}

Spot towards(Spot from, Spot to, double share) {
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
}

}  // namespace

std::size_t Canvas::node(Spot at, std::string_view style) {
    body_ += fmt::format("  n{} [pos=\"{}\" {}];\n", nodes_, coordinates(at), style);
    return nodes_++;
}

void Canvas::line(Spot from, Spot to, std::string_view style) {
    taken_.push_back(
        {{std::min(from.x, to.x), std::min(from.y, to.y)}, {std::max(from.x, to.x), std::max(from.y, to.y)}});
    const std::size_t tail = node(from);
    body_ += fmt::format("  n{0} -> n{1} [pos=\"{2} {2} {3} {3}\" {4}];\n", tail, node(to), coordinates(from),
                         coordinates(to), style);
}

void Canvas::arrow(Spot from, Spot bend, Spot to, std::string_view style) {
    const double last_leg = std::max(std::hypot(to.x - bend.x, to.y - bend.y), 1.0);
    const Spot tip = towards(to, bend, 2.5 / last_leg);
    const Spot base = towards(to, bend, 9 / last_leg);
    const std::size_t tail = node(from);
    body_ += fmt::format("  n{} -> n{} [pos=\"e,{} {} {} {} {}\" arrowhead=normal {}];\n", tail, node(to),
                         coordinates(tip), coordinates(from), coordinates(towards(from, bend, 2.0 / 3)),
                         coordinates(towards(base, bend, 2.0 / 3)), coordinates(base), style);
}

void Canvas::dot(Spot at, std::string_view style) {
    node(at, fmt::format("shape=point width=0.06 height=0.06 {}", style));
}

/// Somewhat wider than the text is in any common font.
Canvas::Box Canvas::box_of(Spot at, Align align, std::string_view content, double size) {
    double width = 0;
    for (const char c : content) {
        const bool is_broad = std::string_view("WMwm@%").find(c) != std::string_view::npos;
        width += size * (is_broad ? 1 : c >= 'A' && c <= 'Z' ? 0.78 : 0.64);
    }
    const double left = at.x - (align == Align::left ? 0 : width);
    return {{left, at.y - 0.7 * size}, {left + width, at.y + 0.7 * size}};
}

/// Graphviz places a node by its centre, so the text is aligned within a box.
void Canvas::text(Spot at, Align align, std::string_view content, double size, std::string_view style) {
    if (content.empty()) return;
    const Box box = taken_.emplace_back(box_of(at, align, content, size));
    std::string label = dot_label(content);
    label.insert(label.size() - 1, align == Align::left ? "\\l" : "\\r");
    node(towards(box.low, box.high, 0.5), fmt::format("label={} fontsize={} width={:.3f} {}", label, size,
                                                      (box.high.x - box.low.x) / 72, style));
}

void Canvas::text_beside(std::span<const Spot> spots, std::string_view content, double size,
                         std::string_view style) {
    constexpr double gap = 4;
    std::pair<Spot, Align> best;
    std::ptrdiff_t least = PTRDIFF_MAX;
    for (std::size_t i = 0; i < 2 * spots.size() && least > 0 && !content.empty(); ++i) {
        const Align align = i % 2 == 0 ? Align::left : Align::right;
        const Spot at{spots[i / 2].x + (align == Align::left ? gap : -gap), spots[i / 2].y};
        const Box box = box_of(at, align, content, size);
        const auto covered = std::ranges::count_if(taken_, [&](const Box& other) {
            return box.low.x <= other.high.x && other.low.x <= box.high.x && box.low.y <= other.high.y &&
                   other.low.y <= box.high.y;
        });
        if (covered < least) best = {at, align};
        least = std::min(least, covered);
    }
    text(best.first, best.second, content, size, style);
}

std::string Canvas::finish(std::string_view name) const {
    return fmt::format(R"(digraph {} {{
  graph [layout=nop2, pad=0.12, outputorder=edgesfirst];
  node [shape=plaintext, label="", width=0, height=0, margin=0, fontname="Helvetica"];
  edge [arrowhead=none, arrowsize=0.65, penwidth=1.2];
{}}}
)",
                       dot_label(name), body_);
}

}  // namespace retic::operations
