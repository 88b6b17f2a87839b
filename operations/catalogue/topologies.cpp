#include "summaries/topologies.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/newick/newick_writer.hpp"
#include "lib/io/reading/outgroup.hpp"
#include "lib/support/names.hpp"
#include "lib/support/parallel.hpp"
#include "operations/catalogue/sample.hpp"
#include "operations/operation.hpp"

namespace retic::operations {
namespace {

class Topologies final : public Operation {
public:
    void declare(Options& options) override {
        options.add("networks", origins_, "Files of networks").shown_as("FILE").required();
        options.add("unrooted", unrooted_, "Count the rootings of one semidirected network as one");
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        const std::vector<Network> networks =
            inputs.read(origins_, {.root = false, .roles = {{.is_unrooted = unrooted_}}});
        note_whole_of_shares(networks.size(), inputs.report(), outlet);
        require_same_taxa(networks[0], networks);
        if (!unrooted_) note_arbitrary_roots(networks, outlet);
        const std::vector<Topology> topologies = count_topologies(networks, unrooted_);
        std::vector<std::optional<Network>> rooted(topologies.size());
        if (unrooted_ && inputs.request().outgroup)
            root_for_show(networks, topologies, inputs.request(), rooted, outlet);
        const std::vector<Column> columns{
            {"count", Column::Type::count}, {"share", Column::Type::real}, {"first"}, {"newick"}};
        outlet.table(columns, topologies.size(), [&](std::size_t i, Rows& rows) {
            const std::size_t count = topologies[i].count;
            const Network& first = networks[topologies[i].first];
            rows.count(count).real(static_cast<double>(count) / static_cast<double>(networks.size()));
            rows.text(first.name()).text(to_newick(rooted[i] ? *rooted[i] : first));
        });
    }

private:
    /// The shapes were counted without their roots, and are shown with the outgroup's where it fits.
    static void root_for_show(const std::vector<Network>& networks, const std::vector<Topology>& topologies,
                              const InputRequest& request, std::vector<std::optional<Network>>& rooted,
                              Outlet& outlet) {
        parallel_for(topologies.size(), [&](std::size_t i) {
            rooted[i] = rooted_if_possible(networks[topologies[i].first], request.outgroup.value_or(""),
                                           request.as_written ? Form::as_written : Form::standard);
        });
        if (const auto left = std::ranges::count(rooted, false, &std::optional<Network>::has_value))
            outlet.note(fmt::format("{} cannot be rooted at the outgroup, and kept the root that was written",
                                    counted(left, "shape")));
    }

    std::vector<Origin> origins_;
    bool unrooted_ = false;
};

const Register<Topologies> topologies({32, "topologies", "Count the distinct shapes in a sample of networks",
                                       "retic topologies --unrooted bootstrap.net"});

}  // namespace
}  // namespace retic::operations
