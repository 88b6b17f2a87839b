#include "lib/metrics/triplet/listing.hpp"
#include "operations/operation.hpp"

namespace retic::operations {
namespace {

void add_triplet_counts(const Network& network, const Outlet& /*outlet*/, Rows& rows) {
    const TripletCounts counts = count_triplets(network);
    rows.text(network.name()).count(counts.resolved).count(counts.fans);
}

void add_triplets(const Network& network, const Outlet& outlet, Rows& rows) {
    const Label name = outlet.label(network.name());
    const Label resolved = outlet.label("resolved");
    const Label fan = outlet.label("fan");
    const std::vector<Label> taxa = outlet.taxon_labels(network);
    for_each_triplet(network, [&](const Triplet& triplet) {
        rows.text(name).text(triplet.is_fan ? fan : resolved);
        rows.text(taxa[triplet.x]).text(taxa[triplet.y]).text(taxa[triplet.z]);
    });
}

class Triplets final : public Operation {
public:
    void declare(Options& options) override {
        options.add("networks", origins_, "Files of networks").shown_as("FILE").required();
        options.add("counts", counts_,
                    "Give only how many are resolved and how many fans, a row per network");
    }

    /// One network at a time, since each may take all the memory.
    void run(Inputs& inputs, Outlet& outlet) override {
        const std::vector<Network> networks = inputs.read(origins_);
        for (const Network& network : networks) check_room_for_triplets(network);
        const std::vector<Column> count_columns{
            {"network"}, {"resolved", Column::Type::count}, {"fan", Column::Type::count}};
        const std::vector<Column> list_columns{{"network"}, {"type"}, {"x"}, {"y"}, {"z"}};
        outlet.table(counts_ ? count_columns : list_columns, [&](Rows& rows) {
            for (const Network& network : networks)
                (counts_ ? add_triplet_counts : add_triplets)(network, outlet, rows);
        });
    }

private:
    std::vector<Origin> origins_;
    bool counts_ = false;
};

const Register<Triplets> triplets({45, "triplets", "List the rooted triplets of networks: xy|z and x|y|z",
                                   "retic triplets network.nwk"});

}  // namespace
}  // namespace retic::operations
