#include <fmt/format.h>

#include <algorithm>

#include "cli/draw/rectangular.hpp"
#include "cli/graphviz.hpp"
#include "cli/input.hpp"
#include "cli/sample.hpp"
#include "lib/io/dot/dot_writer.hpp"
#include "lib/support/error.hpp"

namespace retic::cli {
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
        "'retic convert --to dot' writes any size",
        network.name(), network.edge_count(), crossed, most_edges, most_crossed_layers));
}

Captions inner_labels(const Network& network) {
    Captions captions(network);
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (!network.is_leaf(v)) captions.at_node[v] = network.label(v);
    }
    return captions;
}

class Draw final : public Command {
public:
    void declare(Options& options) override {
        options.add("FILE", path_, "File with the network; - is standard input").required();
        options.add("-o,--output", output_, "The picture, named *.svg, *.png or *.pdf")
            .value_name("FILE")
            .required();
        options.add("--network", number_,
                    "The place of the network in its file, from 1 (default the first that is read)");
        options
            .add("--style", style_,
                 "A layered graph (the default), or the major tree with arrows for minor edges")
            .choices({"graph", "rectangular"});
        input_.declare(options);
    }

    void run() override {
        picture_format(output_);
        const std::vector<Network> networks =
            input_.read({path_}, {.annotations = true, .roles = {{.place = picked_place(number_, 0)}}});
        const Network& network = networks[0];
        if (style_ == "rectangular") {
            render_dot(rectangular_dot(network, inner_labels(network)), output_);
        } else {
            check_size(network);
            render_dot(to_dot(network), output_);
        }
        if (number_ == no_number && networks.size() > 1) {
            note(fmt::format("drew the first of {} networks, {}; --network N picks another", networks.size(),
                             network.name()));
        }
        if (number_ != no_number && (input_.request().burnin != "0" || input_.request().every != 1))
            note(fmt::format("drew {}; --network counts the places in the file, before any thinning",
                             network.name()));
    }

private:
    std::string path_;
    std::string output_;
    std::string style_ = "graph";
    std::uint64_t number_ = no_number;
    Input input_;
};

const Register<Draw> draw(55, "draw", "Draw a network, through Graphviz",
                          "retic draw network.nwk --style rectangular -o network.svg");

}  // namespace
}  // namespace retic::cli
