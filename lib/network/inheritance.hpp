#pragma once

#include "lib/network/network.hpp"

namespace retic {

/// The edges into each node, with the share of its genome that comes by each. O(e) time.
class Inheritance {
public:
    struct Source {
        NodeId parent = no_node;
        EdgeId edge = 0;
        /// NaN unless the gammas into the node make up a whole, and none is negative. One of them may be left
        /// out.
        double gamma = 1;
    };

    explicit Inheritance(const Network& network);

    /// The major edge comes first: the one with the largest gamma or, among equals and without gammas, the
    /// one at which Newick wrote the node's children.
    [[nodiscard]] std::span<const Source> sources(NodeId v) const {
        return {sources_.data() + first_[v], sources_.data() + first_[v + 1]};
    }
    /// For any node but the root.
    [[nodiscard]] const Source& major(NodeId v) const { return sources_[first_[v]]; }
    /// Whether every reticulation has its gammas.
    [[nodiscard]] bool has_gammas() const { return has_gammas_; }

private:
    std::vector<std::size_t> first_;
    std::vector<Source> sources_;
    bool has_gammas_ = true;
};

}  // namespace retic
