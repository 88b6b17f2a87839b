#pragma once

#include "lib/network/network.hpp"
#include "operations/results/rows.hpp"

namespace retic::operations {

/// A network, or the row of a table that gave none and keeps its place in the result.
struct Slot {
    const std::string* name;
    const Provenance* provenance;
    const Network* network = nullptr;
};

using Roster = std::vector<Slot>;

/// The columns that are copied from the tables of some slots to the result. Numbers keep their digits, and a
/// column of them is one of numbers to JSON and to Python.
class CarriedColumns {
public:
    /// Adds none to `columns` if no slot is in a table. Each name gets the suffix, and "_carried" while it is
    /// taken.
    CarriedColumns(const std::vector<std::string>& names, std::span<const Slot> slots,
                   std::string_view suffix, std::vector<Column>& columns);
    CarriedColumns() = default;

    void write(const Slot& slot, Rows& rows) const {
        for (std::size_t i = 0; i < types_.size(); ++i) write(slot, i, rows);
    }

    static bool has_any(std::span<const Slot> slots);

private:
    void write(const Slot& slot, std::size_t column, Rows& rows) const;

    std::vector<Column::Type> types_;
};

}  // namespace retic::operations
