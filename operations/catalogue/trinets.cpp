#include "operations/catalogue/subnetworks.hpp"

namespace retic::operations {
namespace {

using trinet::Rank;

class Trinets final : public ListSubnetworks {
public:
    Trinets() : ListSubnetworks(trinet::trinet_type_names, 3) {}

private:
    [[nodiscard]] std::span<const Count> pick(const trinet::TypeCounts& counts) const override {
        return counts.trinets;
    }

    void list(const trinet::LsaTable& table, Rank leaves, Row row) const override {
        for (Rank a = 0; a < leaves; ++a) {
            for (Rank b = a + 1; b < leaves; ++b) {
                for (Rank c = b + 1; c < leaves; ++c) {
                    const trinet::Trinet found = table.trinet(a, b, c);
                    row(static_cast<std::size_t>(found.type), {found.x, found.y, found.z});
                }
            }
        }
    }
};

const Register<Trinets> trinets({47, "trinets",
                                 "List the three-leaf subnetworks of level-1 networks, by type",
                                 "retic trinets --counts networks.nwk"});

}  // namespace
}  // namespace retic::operations
