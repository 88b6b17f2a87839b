#pragma once

#include <span>

#include "lib/io/records/sketch.hpp"
#include "lib/io/tables/edge_layout.hpp"

namespace retic {

struct EdgeRow {
    std::string_view text;
    /// Among the rows of its file, from 1.
    std::size_t number;
};

/// Reads the rows of one network.
void read_edge_rows(const EdgeLayout& layout, std::span<const EdgeRow> rows, Sketch& sketch);

}  // namespace retic
