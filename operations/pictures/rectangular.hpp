#pragma once

#include "lib/network/network.hpp"

namespace retic::operations {

/// The texts in a drawing, besides the taxa and the gammas.
struct Captions {
    explicit Captions(const Network& network)
        : at_node(network.node_count()),
          at_hybrid(network.node_count()),
          on_minor_edge(network.edge_count()) {}

    std::vector<std::string> at_node;
    std::vector<std::string> at_hybrid;
    std::vector<std::string> on_minor_edge;
    /// Lines below the drawing.
    std::vector<std::string> legend;
};

/// The major tree with its leaves aligned, and the minor edges as arrows, as DOT with every position given.
/// It is to scale if all major edges have lengths. Throws a Refusal for a network too large to draw.
std::string rectangular_dot(const Network& network, const Captions& captions);

}  // namespace retic::operations
