#pragma once

#include "lib/network/inheritance.hpp"

namespace retic {

/// A *switching* keeps one edge into each reticulation. Without what then leads to no leaf, it is a tree that
/// the network displays. The switchings are numbered from 0, which keeps the major edges.
class DisplayedTrees {
public:
    struct Tree {
        /// The likeliest switching that gives it, or else the first.
        std::uint64_t switching = 0;
        /// Over all that give it; NaN without gammas.
        double probability = 0;
    };

    /// The network must outlive this object.
    explicit DisplayedTrees(const Network& network) : network_(network), inheritance_(network) {}

    [[nodiscard]] bool has_gammas() const { return inheritance_.has_gammas(); }
    [[nodiscard]] double switching_count() const;
    /// Lengths add up along the edges that it joins. O(e) time.
    [[nodiscard]] Network tree(std::uint64_t switching) const;
    [[nodiscard]] double probability(std::uint64_t switching) const;
    /// The different topologies, the likeliest first. It goes through every switching, on all threads.
    [[nodiscard]] std::vector<Tree> distinct(bool unrooted) const;

private:
    /// By node.
    [[nodiscard]] std::vector<const Inheritance::Source*> kept_edges(std::uint64_t switching) const;

    const Network& network_;
    Inheritance inheritance_;
};

}  // namespace retic
