#include "operations/pictures/rectangular.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/network/inheritance.hpp"
#include "lib/support/error.hpp"
#include "operations/pictures/canvas.hpp"

namespace retic::operations {
namespace {

constexpr double row_height = 20;
constexpr std::string_view hybrid_colour = R"(color="#d55e00" fontcolor="#d55e00")";

class RectangularDrawing {
public:
    RectangularDrawing(const Network& network, const Captions& captions)
        : network_(network), captions_(captions), inheritance_(network), spots_(network.node_count()) {
        place_rows();
        if (!place_by_lengths()) place_by_heights();
        for (const Spot spot : spots_) right_ = std::max(right_, spot.x);
    }

    std::string draw() && {
        for (NodeId v = 0; v < network_.node_count(); ++v) draw_branch(v);
        for (NodeId v = 1; v < network_.node_count(); ++v) {
            for (const Inheritance::Source& minor : inheritance_.sources(v).subspan(1))
                draw_minor_edge(minor, v);
        }
        draw_footer();
        return canvas_.finish(network_.name());
    }

private:
    [[nodiscard]] std::vector<NodeId> major_children(NodeId v) const {
        std::vector<NodeId> children(network_.children(v).begin(), network_.children(v).end());
        std::erase_if(children, [&](NodeId child) { return inheritance_.major(child).parent != v; });
        return children;
    }

    /// A node with only minor edges below it gets a row of its own, as a leaf does.
    void place_rows() {
        for (std::vector<NodeId> stack{Network::root}; !stack.empty();) {
            const NodeId v = stack.back();
            stack.pop_back();
            const std::vector<NodeId> children = major_children(v);
            stack.insert(stack.end(), children.rbegin(), children.rend());
            if (children.empty()) spots_[v].y = bottom_ -= row_height;
        }
        for (NodeId v = network_.node_count(); v-- > 0;) {
            const std::vector<NodeId> children = major_children(v);
            if (!children.empty()) spots_[v].y = (spots_[children.front()].y + spots_[children.back()].y) / 2;
        }
    }

    bool place_by_lengths() {
        constexpr double width = 420;
        double deepest = 0;
        for (NodeId v = 1; v < network_.node_count(); ++v) {
            const double length = network_.edge_values(inheritance_.major(v).edge).length;
            if (!(length >= 0)) return false;
            spots_[v].x = spots_[inheritance_.major(v).parent].x + length;
            deepest = std::max(deepest, spots_[v].x);
        }
        if (!(deepest > 0 && std::isfinite(deepest))) return false;
        points_per_length_ = width / deepest;
        for (Spot& spot : spots_) spot.x *= points_per_length_;
        return true;
    }

    /// Over the minor edges too, so that every arrow points towards the leaves.
    void place_by_heights() {
        std::vector<double> heights(network_.node_count());
        for (NodeId v = network_.node_count(); v-- > 0;) {
            for (const NodeId child : network_.children(v))
                heights[v] = std::max(heights[v], heights[child] + 1);
        }
        const double step = std::clamp(900 / std::max(heights[0], 1.0), 4.0, 30.0);
        for (NodeId v = 0; v < network_.node_count(); ++v) spots_[v].x = (heights[0] - heights[v]) * step;
    }

    void draw_branch(NodeId v) {
        const Spot at = spots_[v];
        const bool is_hybrid = network_.is_reticulation(v);
        const double start = v == Network::root ? -8 : spots_[inheritance_.major(v).parent].x;
        canvas_.line({start, at.y}, at, is_hybrid ? hybrid_colour : "");
        if (const std::vector<NodeId> children = major_children(v); children.size() > 1)
            canvas_.line({at.x, spots_[children.front()].y}, {at.x, spots_[children.back()].y});
        canvas_.text({at.x - 2, at.y + 6}, Canvas::Align::right, captions_.at_node[v], 8);
        if (is_hybrid) {
            canvas_.dot(at, hybrid_colour);
            canvas_.text({at.x + 4, at.y - 7}, Canvas::Align::left, captions_.at_hybrid[v], 9,
                         fmt::format(R"({} fontname="Helvetica-Bold")", hybrid_colour));
        }
        if (!network_.is_leaf(v)) return;
        if (at.x < right_ - 2)
            canvas_.line({at.x + 2, at.y}, {right_, at.y}, R"(color="#aaaaaa" style=dotted)");
        canvas_.text({right_ + 5, at.y}, Canvas::Align::left, network_.label(v), 11);
    }

    /// It bends away from the leaves, and so never hides behind a straight branch.
    void draw_minor_edge(const Inheritance::Source& minor, NodeId hybrid) {
        const Spot from = spots_[minor.parent];
        const Spot to = spots_[hybrid];
        const double length = std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
        const double away = (to.y > from.y ? 1 : -1) * std::clamp(0.15 * length, 8.0, 30.0) / length;
        const Spot bend{(from.x + to.x) / 2 - (to.y - from.y) * away,
                        (from.y + to.y) / 2 + (to.x - from.x) * away};
        canvas_.arrow(from, bend, to, fmt::format("{} style=dashed", hybrid_colour));
        std::string text = std::isnan(minor.gamma) ? "" : fmt::format("γ = {:.2g}", minor.gamma);
        if (const std::string& caption = captions_.on_minor_edge[minor.edge]; !caption.empty())
            text = text.empty() ? caption : fmt::format("{} ({})", caption, text);
        std::vector<Spot> along;  // from the middle of the curve outwards
        for (int step = 0; step < 37; ++step) {
            const double t = 0.5 + (step % 2 == 0 ? step : -step - 1) / 80.0;
            along.push_back({std::lerp(std::lerp(from.x, bend.x, t), std::lerp(bend.x, to.x, t), t),
                             std::lerp(std::lerp(from.y, bend.y, t), std::lerp(bend.y, to.y, t), t)});
        }
        canvas_.text_beside(along, text, 8, hybrid_colour);
    }

    void draw_footer() {
        double y = bottom_ - row_height;
        if (points_per_length_ > 0) {
            const double length = std::pow(10, std::floor(std::log10(right_ / points_per_length_ / 3)));
            canvas_.line({0, y}, {length * points_per_length_, y});
            canvas_.text({length * points_per_length_ + 5, y}, Canvas::Align::left,
                         fmt::format("{:g}", length), 9);
            y -= row_height;
        }
        for (const std::string& line : captions_.legend) {
            canvas_.text({-8, y}, Canvas::Align::left, line, 8, R"(fontcolor="#444444")");
            y -= 11;
        }
    }

    const Network& network_;
    const Captions& captions_;
    Inheritance inheritance_;
    std::vector<Spot> spots_;
    double bottom_ = 0;
    double right_ = 0;
    double points_per_length_ = 0;  // 0 if it is not to scale
    Canvas canvas_;
};

}  // namespace

std::string rectangular_dot(const Network& network, const Captions& captions) {
    constexpr std::size_t most_edges = 5000;
    if (network.edge_count() > most_edges) {
        throw Refusal(fmt::format("{} is too large to draw: it has {} edges, and the limit is {}",
                                  network.name(), network.edge_count(), most_edges));
    }
    return RectangularDrawing(network, captions).draw();
}

}  // namespace retic::operations
