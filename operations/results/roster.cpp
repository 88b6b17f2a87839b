#include "operations/results/roster.hpp"

#include <algorithm>

#include "lib/io/text/text.hpp"

namespace retic::operations {
namespace {

std::string_view cell_of(const Slot& slot, std::size_t column) {
    return slot.provenance->carried ? std::string_view(slot.provenance->carried->at(column)) : "";
}

bool is_missing_cell(std::string_view cell) {
    return cell.empty() || cell == "NA";
}

/// By JSON's grammar of numbers, so that 007 stays text.
Column::Type type_of_cell(std::string_view cell) {
    const auto take_digits = [&] {
        const std::string_view digits = cell.substr(0, cell.find_first_not_of("0123456789"));
        cell.remove_prefix(digits.size());
        return digits;
    };
    const auto take = [&](std::string_view signs) {
        const bool is_there = !cell.empty() && contains(signs, cell.substr(0, 1));
        cell.remove_prefix(is_there ? 1 : 0);
        return is_there;
    };
    const bool is_count = is_digits(cell);
    take("-");
    const std::string_view whole = take_digits();
    bool is_number = whole.size() == 1 || (!whole.empty() && whole[0] != '0');
    if (take(".")) is_number = !take_digits().empty() && is_number;
    if (take("eE")) {
        take("+-");
        is_number = !take_digits().empty() && is_number;
    }
    return !is_number || !cell.empty() ? Column::Type::text
           : is_count                  ? Column::Type::count
                                       : Column::Type::real;
}

}  // namespace

bool CarriedColumns::has_any(std::span<const Slot> slots) {
    return std::ranges::any_of(slots, [](const Slot& slot) { return slot.provenance->carried != nullptr; });
}

CarriedColumns::CarriedColumns(const std::vector<std::string>& names, std::span<const Slot> slots,
                               std::string_view suffix, std::vector<Column>& columns) {
    if (names.empty() || !has_any(slots)) return;
    for (std::string name : names) {
        Column::Type type = Column::Type::count;
        for (const Slot& slot : slots) {
            const std::string_view cell = cell_of(slot, types_.size());
            if (type == Column::Type::text || is_missing_cell(cell)) continue;
            if (const Column::Type own = type_of_cell(cell); own != Column::Type::count) type = own;
        }
        types_.push_back(type);
        for (name += suffix; std::ranges::count(columns, name, &Column::name) > 0;) name += "_carried";
        columns.push_back({name, type});
    }
}

void CarriedColumns::write(const Slot& slot, std::size_t column, Rows& rows) const {
    const std::string_view cell = cell_of(slot, column);
    is_missing_cell(cell)                  ? rows.missing()
    : types_[column] == Column::Type::text ? rows.text(cell)
                                           : rows.digits(cell, parse_number(cell).value_or(NAN));
}

}  // namespace retic::operations
