#pragma once

#include <string>
#include <vector>

namespace retic {

/// What is wanted of a table that has networks in its cells.
struct TableRequest {
    /// The columns that the table must have. Without any, all that hold networks are read.
    std::vector<std::string> columns;
    /// The place in `columns` of the one to read.
    std::size_t chosen = 0;
    std::vector<std::string> carry;

    /// Whether the user has spoken of a table.
    [[nodiscard]] bool is_given() const { return !columns.empty() || !carry.empty(); }
};

}  // namespace retic
