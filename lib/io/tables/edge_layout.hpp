#pragma once

#include "lib/io/tables/edge_columns.hpp"

namespace retic {

/// Both ends, and the edge's values.
constexpr std::size_t widest_list = 2 + edge_fields.size();

/// How the rows of an edge list or table are written.
struct EdgeLayout {
    char separator = ' ';
    EdgeColumns columns;
    std::string_view header;
    /// The cells before the first named column: R's write.table gives row names no heading.
    std::size_t shift = 0;

    /// For a list without a header, by its first row.
    static EdgeLayout of_list(std::string_view row);
    /// The layout that a header among the first rows gives.
    static std::optional<EdgeLayout> of_table(std::string_view text);

    [[nodiscard]] bool has_header() const { return columns.count > 0; }
    std::string_view take(std::string_view& text) const;
    void split(std::string_view line, Row& row) const;
};

/// A comment, or a row of empty cells.
bool holds_no_cells(std::string_view line);

/// Takes lines off `text` up to the first that holds cells, and gives that; empty if there is none.
std::string_view take_filled_line(std::string_view& text);

}  // namespace retic
