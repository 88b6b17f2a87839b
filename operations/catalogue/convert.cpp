#include <fmt/format.h>

#include <algorithm>

#include "lib/io/text/text.hpp"
#include "lib/io/writing/write.hpp"
#include "operations/operation.hpp"

namespace retic::operations {
namespace {

class Convert final : public Operation {
public:
    void declare(Options& options) override {
        options.add("networks", origins_, "Files of networks").shown_as("FILE").required();
        options.add("to", format_, "Format to write").one_of(output_formats());
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        const std::vector<Network> networks = inputs.read(origins_, {.annotations = true});
        outlet.text(write_networks(networks, format_));
        if (format_ == "ntd") note_ntd_losses(networks, outlet);
        if (format_ == "qpgraph") note_qpgraph_losses(networks, outlet);
        if (format_ == "enewick") note_lost_rooting(networks, outlet);
    }

private:
    /// A mark is missed only where the shape alone suggests the opposite.
    static void note_lost_rooting(const std::vector<Network>& networks, Outlet& outlet) {
        const auto needs_mark = [](const Network& network) {
            return network.looks_unrooted() != (network.children(Network::root).size() == 3);
        };
        if (std::ranges::any_of(networks, needs_mark))
            outlet.note(fmt::format(
                "enewick has no [&R] or [&U], which several programs reject; {} keeps them on trees",
                mention("to", "nexus")));
    }

    static void note_ntd_losses(const std::vector<Network>& networks, Outlet& outlet) {
        const Network& first = networks[0];
        if (!std::ranges::all_of(first.leaves(), [&](NodeId leaf) { return is_digits(first.label(leaf)); }) ||
            !first.taxa().find("0") || !first.taxa().find(std::to_string(first.leaf_count() - 1))) {
            outlet.note("ntd keeps no names: the taxa are numbered from 0, in the order of their names");
        }
        note_several(networks, "the ntd program", outlet);
    }

    static void note_qpgraph_losses(const std::vector<Network>& networks, Outlet& outlet) {
        const auto has_length = [](const Network& network) {
            return !std::isnan(network.edge_values(0).length);
        };
        if (std::ranges::any_of(networks, has_length))
            outlet.note("the lengths are left out, since qpGraph fits its own");
        note_several(networks, "qpGraph", outlet);
    }

    static void note_several(const std::vector<Network>& networks, std::string_view program, Outlet& outlet) {
        if (networks.size() > 1)
            outlet.note(fmt::format("wrote {} networks one after another, but {} takes one per file",
                                    networks.size(), program));
    }

    std::vector<Origin> origins_;
    std::string format_ = "enewick";
};

const Register<Convert> convert({54,
                                 "convert",
                                 "Write networks in another format",
                                 "retic convert snaq.out --outgroup Xmayae --to nexus -o rooted.nex",
                                 Gives::text,
                                 {}});

}  // namespace
}  // namespace retic::operations
