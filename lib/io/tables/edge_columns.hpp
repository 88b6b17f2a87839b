#pragma once

#include <optional>

#include "lib/io/records/edge_fields.hpp"
#include "lib/io/text/row.hpp"

namespace retic {

/// Which column of an edge table holds what. The default is that of a list without a header.
struct EdgeColumns {
    static constexpr std::size_t none = SIZE_MAX;

    std::size_t from = 0;
    std::size_t to = 1;
    std::array<std::size_t, edge_fields.size()> values{2, 3, 4};
    std::size_t network = none;
    std::size_t label = none;  ///< of the node in `to`, in a table with a row per node
    std::size_t type = none;   ///< ADMIXTOOLS 2: where it says "admix", the weight is a gamma
    /// Those others that may hold names.
    std::vector<std::size_t> unused;
    /// The header's cells, or 0 without one.
    std::size_t count = 0;
    /// The names are a program's stand-ins, such as V1 and V2, which could be nodes just as well.
    bool is_doubtful = false;
};

/// The columns, if `row` is a header that names both ends of an edge.
std::optional<EdgeColumns> header_columns(const Row& row);

}  // namespace retic
