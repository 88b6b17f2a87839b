#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace retic::operations {

/// In points, with y upwards.
struct Spot {
    double x = 0;
    double y = 0;
};

/// Collects lines and texts as a DOT graph, which Graphviz only has to render. A `style` is DOT attributes.
class Canvas {
public:
    enum class Align { left, right };

    void line(Spot from, Spot to, std::string_view style = {});
    /// A curve whose middle is drawn towards `bend`.
    void arrow(Spot from, Spot bend, Spot to, std::string_view style);
    void dot(Spot at, std::string_view style);
    void text(Spot at, Align align, std::string_view content, double size, std::string_view style = {});

    /// A text to the left or right of the first of `spots` at which it covers least of the lines and texts so
    /// far.
    void text_beside(std::span<const Spot> spots, std::string_view content, double size,
                     std::string_view style);

    [[nodiscard]] std::string finish(std::string_view name) const;

private:
    struct Box {
        Spot low;
        Spot high;
    };

    static Box box_of(Spot at, Align align, std::string_view content, double size);
    std::size_t node(Spot at, std::string_view style = {});

    std::string body_;
    std::vector<Box> taken_;
    std::size_t nodes_ = 0;
};

}  // namespace retic::operations
