#include <fmt/format.h>

#include <algorithm>

#include "lib/io/dot/dot_writer.hpp"
#include "lib/support/error.hpp"
#include "operations/catalogue/sample.hpp"
#include "operations/operation.hpp"
#include "operations/pictures/graphviz.hpp"
#include "operations/pictures/rectangular.hpp"

namespace retic::operations {
namespace {

/// Graphviz lays out a point for each layer that an edge crosses, and its time grows faster than their
/// number.
void check_size(const Network& network) {
    constexpr std::size_t most_edges = 5000;
    constexpr std::size_t most_crossed_layers = 100'000;
    std::vector<std::uint32_t> layer(network.node_count());
    std::size_t crossed = 0;
    for (NodeId v = 0; v < network.node_count(); ++v) {
        for (const NodeId parent : network.parents(v)) layer[v] = std::max(layer[v], layer[parent] + 1);
        for (const NodeId parent : network.parents(v)) crossed += layer[v] - layer[parent] - 1;
    }
    if (network.edge_count() <= most_edges && crossed <= most_crossed_layers) return;
    throw Refusal(fmt::format(
        "{} is too large to draw: it has {} edges that cross {} layers, and the limits are {} and {}; "
        "convert with {} writes any size",
        network.name(), network.edge_count(), crossed, most_edges, most_crossed_layers,
        mention("to", "dot")));
}

Captions inner_labels(const Network& network) {
    Captions captions(network);
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (!network.is_leaf(v)) captions.at_node[v] = network.label(v);
    }
    return captions;
}

class Draw final : public Operation {
public:
    void declare(Options& options) override {
        options.add("networks", origins_, "File with the network").shown_as("FILE").single().required();
        options.add(
            "network", number_,
            "The place of the network in its file, from 1; without it, a report's best, or else the first");
        options.add("style", style_, "A layered graph, or the major tree with arrows for minor edges")
            .one_of({"graph", "rectangular"});
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        const bool has_file = !outlet.path().empty() && outlet.path() != "-";
        const std::string format = has_file ? picture_format(outlet.path()) : "svg";
        const std::vector<Network> networks =
            inputs.read(origins_, {.annotations = true, .roles = {{.place = picked_place(number_)}}});
        const auto best =
            std::ranges::find(networks, Role::best, [](const Network& any) { return any.provenance().role; });
        const Network& network = best != networks.end() ? *best : networks[0];
        if (style_ == "graph") check_size(network);
        outlet.text(render_dot(
            style_ == "graph" ? to_dot(network) : rectangular_dot(network, inner_labels(network)), format));
        if (!number_ && networks.size() > 1) {
            outlet.note(fmt::format("drew the {} of {} networks, {}; {} picks another",
                                    best != networks.end() ? "best" : "first", networks.size(),
                                    network.name(), mention("network", "N")));
        }
        if (number_ && (inputs.request().burnin != "0" || inputs.request().every != 1)) {
            outlet.note(fmt::format("drew {}; {} counts the places in the file, before any thinning",
                                    network.name(), mention("network")));
        }
    }

private:
    std::vector<Origin> origins_;
    std::string style_ = "graph";
    std::optional<std::uint64_t> number_;
};

const Register<Draw> draw({55,
                           "draw",
                           "Draw a network, through Graphviz",
                           "retic draw network.nwk --style rectangular -o network.svg",
                           Gives::picture,
                           {}});

}  // namespace
}  // namespace retic::operations
