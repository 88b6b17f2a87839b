#include "operations/catalogue/subnetworks.hpp"

namespace retic::operations {
namespace {

using trinet::Rank;

class Binets final : public ListSubnetworks {
public:
    Binets() : ListSubnetworks(trinet::binet_type_names, 2) {}

private:
    [[nodiscard]] std::span<const Count> pick(const trinet::TypeCounts& counts) const override {
        return counts.binets;
    }

    void list(const trinet::LsaTable& table, Rank leaves, Row row) const override {
        for (Rank a = 0; a < leaves; ++a) {
            for (Rank b = a + 1; b < leaves; ++b) {
                const trinet::Binet found = table.binet(a, b);
                row(static_cast<std::size_t>(found.type), {found.x, found.y});
            }
        }
    }
};

const Register<Binets> binets({46, "binets", "List the two-leaf subnetworks of level-1 networks, by type",
                               "retic binets network.nwk"});

}  // namespace
}  // namespace retic::operations
