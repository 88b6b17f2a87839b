#pragma once

#include <fmt/format.h>

#include "lib/metrics/trinet/lsa_table.hpp"
#include "lib/support/memory.hpp"
#include "operations/operation.hpp"

namespace retic::operations {

/// What `binets` and `trinets` share: a row for each subnetwork, or a row of counts for each network.
class ListSubnetworks : public Operation {
public:
    void declare(Options& options) final {
        options.add("networks", origins_, "Files of binary level-1 networks").shown_as("FILE").required();
        options.add("counts", counts_, "Give only how many there are of each type, a row per network");
    }

    void run(Inputs& inputs, Outlet& outlet) final {
        const std::vector<Network> networks = inputs.read(origins_);
        for (const Network& network : networks) check(network);
        counts_ ? give_counts(networks, outlet) : give_list(networks, outlet);
    }

protected:
    using Row = FunctionRef<void(std::size_t type, std::initializer_list<trinet::Rank> leaves)>;

    ListSubnetworks(std::span<const std::string_view> type_names, std::size_t leaves)
        : type_names_(type_names), leaves_(leaves) {}

    [[nodiscard]] virtual std::span<const Count> pick(const trinet::TypeCounts& counts) const = 0;
    virtual void list(const trinet::LsaTable& table, trinet::Rank leaves, Row row) const = 0;

private:
    void check(const Network& network) const {
        if (const auto why = trinet::why_no_trinets(network)) {
            throw Refusal(*why + "; retic triplets takes any network");
        }
        if (const auto why = memory_shortfall(counts_ ? 0 : trinet::LsaTable::bytes(network))) {
            throw Refusal(
                fmt::format("listing {} {}; {} needs next to none", network.name(), *why, mention("counts")));
        }
    }

    void give_counts(const std::vector<Network>& networks, Outlet& outlet) const {
        std::vector<Column> columns{{"network"}};
        for (const std::string_view name : type_names_)
            columns.push_back({std::string(name), Column::Type::count});
        outlet.table(columns, networks.size(), [&](std::size_t i, Rows& rows) {
            const trinet::TypeCounts counts = trinet::count_types(networks[i]);
            rows.text(networks[i].name());
            for (const Count count : pick(counts)) rows.count(count);
        });
    }

    void give_list(const std::vector<Network>& networks, Outlet& outlet) const {
        std::vector<Column> columns{{"network"}, {"type"}, {"x"}, {"y"}, {"z"}};
        columns.resize(2 + leaves_);
        std::vector<Label> types;
        for (const std::string_view name : type_names_) types.push_back(outlet.label(name));
        outlet.table(columns, [&](Rows& rows) {
            for (const Network& network : networks) {
                const Label name = outlet.label(network.name());
                const std::vector<Label> taxa = outlet.taxon_labels(network);
                const auto row = [&](std::size_t type, std::initializer_list<trinet::Rank> leaves) {
                    rows.text(name).text(types[type]);
                    for (const trinet::Rank leaf : leaves) rows.text(taxa[leaf]);
                };
                list(trinet::LsaTable(network), network.leaf_count(), row);
            }
        });
    }

    std::span<const std::string_view> type_names_;
    std::size_t leaves_;
    std::vector<Origin> origins_;
    bool counts_ = false;
};

}  // namespace retic::operations
