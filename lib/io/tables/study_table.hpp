#pragma once

#include <optional>

#include "lib/io/records/contents.hpp"
#include "lib/io/tables/table_request.hpp"

/// Tables that have a network in Newick in a cell of each row, as simulation studies keep them.
namespace retic {

/// An entry for each row, or nothing if no line near the top is a header with the first of the columns.
/// Throws Damage if it lacks another, or one to carry.
std::optional<Contents> scan_named_column(std::string_view text, const TableRequest& request);

/// The same for a text that has the look of such a table in every row. Where several columns hold networks,
/// it has an entry for each network, row by row. Throws Damage if columns are asked for, since it lacks one.
std::optional<Contents> scan_unnamed_columns(std::string_view text, const TableRequest& request);

}  // namespace retic
