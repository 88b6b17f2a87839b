#include "lib/network/properties.hpp"
#include "lib/support/names.hpp"
#include "operations/operation.hpp"

namespace retic::operations {
namespace {

/// The one column that is no number has no function.
std::vector<Property> info_columns() {
    std::vector<Property> columns{{"name", false, nullptr}};
    columns.insert(columns.end(), properties().begin(), properties().end());
    return columns;
}

Column::Type type_of(const Property& property) {
    if (property.compute == nullptr) return Column::Type::text;
    return property.is_class ? Column::Type::flag : Column::Type::count;
}

class Info final : public Operation {
public:
    void declare(Options& options) override {
        std::vector<std::string_view> names;
        for (const Property& column : info_columns()) names.push_back(column.name);
        options.add("networks", origins_, "Files of networks").shown_as("FILE").required();
        options.add("columns", names_, "Compute and give only these, from: " + list_names(names));
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        const std::vector<Property> known = info_columns();
        std::vector<Property> chosen = names_.empty() ? known : std::vector<Property>();
        for (const std::string& name : names_) chosen.push_back(find_named(known, "column", name));
        std::vector<Column> columns;
        columns.reserve(chosen.size());
        for (const Property& property : chosen)
            columns.push_back({std::string(property.name), type_of(property)});
        const std::vector<Network> networks = inputs.read(origins_);
        outlet.table(columns, networks.size(), [&](std::size_t i, Rows& rows) {
            for (const Property& property : chosen) {
                if (property.compute == nullptr) {
                    rows.text(networks[i].name());
                } else {
                    const std::uint32_t value = property.compute(networks[i]);
                    property.is_class ? rows.flag(value != 0) : rows.count(value);
                }
            }
        });
    }

private:
    std::vector<Origin> origins_;
    std::vector<std::string> names_;
};

const Register<Info> info({30, "info", "Give the size and classes of each network",
                           "retic info --columns name,leaves,level,tree_child networks.nwk"});

}  // namespace
}  // namespace retic::operations
