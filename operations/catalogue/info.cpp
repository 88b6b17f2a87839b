#include <algorithm>

#include "lib/network/properties.hpp"
#include "lib/support/names.hpp"
#include "operations/operation.hpp"
#include "operations/options/shared.hpp"

namespace retic::operations {
namespace {

/// A column on where a network stands, or one on its shape.
struct InfoColumn {
    std::string_view name;
    Column::Type type;
    void (*write)(const Slot&, Rows&) = nullptr;
    const Property* property = nullptr;
    bool is_usual = true;
};

std::vector<InfoColumn> info_columns() {
    using enum Column::Type;
    std::vector<InfoColumn> columns{
        {"name", text, [](const Slot& slot, Rows& rows) { rows.text(*slot.name); }}};
    for (const Property& property : properties())
        columns.push_back(
            {.name = property.name, .type = property.is_class ? flag : count, .property = &property});
    const auto write_role = [](const Slot& slot, Rows& rows) {
        slot.provenance->role == Role::none ? rows.missing()
                                            : rows.text(retic::name_of(slot.provenance->role));
    };
    const auto write_line = [](const Slot& slot, Rows& rows) {
        slot.provenance->line == 0 ? rows.missing() : rows.count(slot.provenance->line);
    };
    columns.push_back({.name = "role", .type = text, .write = write_role, .is_usual = false});
    columns.push_back({.name = "line", .type = count, .write = write_line, .is_usual = false});
    return columns;
}

void write_info(const InfoColumn& column, const Slot& slot, Rows& rows) {
    if (column.write != nullptr) return column.write(slot, rows);
    if (slot.network == nullptr) return static_cast<void>(rows.missing());
    const std::uint32_t value = column.property->compute(*slot.network);
    column.property->is_class ? rows.flag(value != 0) : rows.count(value);
}

class Info final : public Operation {
public:
    void declare(Options& options) override {
        std::vector<std::string_view> names;
        for (const InfoColumn& column : info_columns()) names.push_back(column.name);
        options.add("networks", origins_, "Files of networks").shown_as("FILE").required();
        options.add("columns", names_, "Compute and give only these, from: " + list_names(names));
        declare_carry(options, carry_);
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        const std::vector<InfoColumn> known = info_columns();
        std::vector<InfoColumn> chosen;
        if (names_.empty()) std::ranges::copy_if(known, std::back_inserter(chosen), &InfoColumn::is_usual);
        for (const std::string& name : names_) chosen.push_back(find_named(known, "column", name));
        std::vector<Column> columns;
        columns.reserve(chosen.size());
        for (const InfoColumn& column : chosen) columns.push_back({std::string(column.name), column.type});
        const std::vector<Network> networks = inputs.read(origins_, {.carry = carry_});
        const Roster roster = inputs.roster(networks);
        const CarriedColumns carried(carry_, roster, "", columns);
        outlet.table(columns, roster.size(), [&](std::size_t i, Rows& rows) {
            for (const InfoColumn& column : chosen) write_info(column, roster[i], rows);
            carried.write(roster[i], rows);
        });
    }

private:
    std::vector<Origin> origins_;
    std::vector<std::string> names_;
    std::vector<std::string> carry_;
};

const Register<Info> info({30, "info", "Give the size and classes of each network",
                           "retic info --columns name,leaves,level,tree_child networks.nwk"});

}  // namespace
}  // namespace retic::operations
