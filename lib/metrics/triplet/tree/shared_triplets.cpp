#include "lib/metrics/triplet/tree/shared_triplets.hpp"

#include <algorithm>

#include "lib/metrics/triplet/tree/contraction.hpp"
#include "lib/support/halving_stack.hpp"
#include "lib/support/interruption.hpp"

namespace retic::triplet {
namespace {

/// Consecutive pieces of the first tree, with the second tree contracted to their leaves.
struct Part {
    const HeavyPaths::Piece* first;
    const HeavyPaths::Piece* last;
    Cut cut;
    std::uint32_t begin;              ///< of its leaves' positions in the first tree
    std::uint32_t absent;             ///< in all
    std::span<std::uint32_t> leaves;  ///< those positions, in the second tree's order
    std::span<Fork> forks;
    std::span<Prong> prongs;
};

class Counter {
public:
    Counter(const HeavyPaths& first, const Network& second)
        : pieces_(first.pieces.data()),
          leaves_(second.leaf_count(), 1),
          forks_(second.leaf_count(), 1),
          prongs_(second.leaf_count(), 2),
          lower_before_(second.leaf_count() + 1) {
        const std::vector<std::uint32_t> size = subtree_sizes(second);
        for (NodeId v = 0; v < second.node_count(); ++v) {  // in preorder
            const auto begin = static_cast<std::uint32_t>(leaves_.items().size());
            const auto children = second.children(v);
            if (children.empty()) leaves_.push(first.position[second.rank(v)]);
            if (children.size() == 2) forks_.push({begin, begin + size[v + 1], begin + size[v]});
            if (children.size() < 3) continue;
            std::uint32_t next = begin;
            for (const NodeId child : children) {
                prongs_.push({next, next + size[child], begin, begin + size[v]});
                next += size[child];
            }
        }
    }

    Count run() {
        std::vector<Part> waiting;
        Part part{pieces_, pieces_ + 1, Cut::levels, 0, 0, leaves_.items(), forks_.items(), prongs_.items()};
        while (true) {
            check_interruption();
            if (part.leaves.size() < 2) {
                if (waiting.empty()) return doubled_ / 2;
                part = waiting.back();
                waiting.pop_back();
            } else if (part.last - part.first == 1) {
                enter_piece(part);
            } else {
                split(part, waiting.emplace_back());
            }
        }
    }

private:
    /// Any two leaves of a subtree have each absent leaf as an outgroup, and that is the last that the
    /// absent leaves have to do with it.
    template <class Node>
    void leave_absent_behind(std::span<Node> nodes, std::uint32_t absent) {
        Count doubled = 0;
        for (Node& node : nodes) {
            doubled += node.with_absent_outgroup(absent);
            node.forget_absent();
        }
        doubled_ += doubled;
    }

    void enter_piece(Part& part) {
        const HeavyPaths::Piece& piece = *part.first;
        if (piece.is_subtree) {
            leave_absent_behind(part.forks, part.absent);
            leave_absent_behind(part.prongs, part.absent);
            part.absent = 0;
        }
        part.first = pieces_ + piece.first_part;
        part.last = pieces_ + piece.last_part;
        part.cut = piece.is_subtree ? Cut::levels : Cut::siblings;
    }

    /// The first piece of the upper part, for the cut nearest to the middle of the leaves.
    static const HeavyPaths::Piece* find_cut(const Part& part) {
        const std::uint32_t middle = part.begin + static_cast<std::uint32_t>(part.leaves.size() / 2);
        const auto* across =
            std::ranges::upper_bound(part.first, part.last, middle, {}, &HeavyPaths::Piece::end);
        if (across == part.first) return across + 1;
        if (across + 1 == part.last) return across;
        return middle - across[-1].end <= across->end - middle ? across : across + 1;
    }

    /// Makes `part` the smaller of its two parts.
    void split(Part& part, Part& larger) {
        const HeavyPaths::Piece* cut = find_cut(part);
        const std::uint32_t boundary = cut[-1].end;
        const std::uint32_t lower_size = boundary - part.begin;
        const std::uint32_t upper_size = static_cast<std::uint32_t>(part.leaves.size()) - lower_size;
        const bool lower_is_larger = lower_size >= upper_size;
        larger = part;
        Part& lower = lower_is_larger ? larger : part;
        Part& upper = lower_is_larger ? part : larger;
        lower.last = upper.first = cut;
        upper.begin = boundary;
        upper.absent += lower_size;
        split_leaves(lower.leaves, upper.leaves, lower_is_larger, boundary);
        if (part.cut == Cut::levels) {
            split_nodes<Cut::levels>(lower.forks, upper.forks, lower_is_larger);
            split_nodes<Cut::levels>(lower.prongs, upper.prongs, lower_is_larger);
        } else {
            lower.absent += upper_size;
            split_nodes<Cut::siblings>(lower.forks, upper.forks, lower_is_larger);
            split_nodes<Cut::siblings>(lower.prongs, upper.prongs, lower_is_larger);
        }
    }

    /// Both spans come in as the whole list. Here and below, an item is written to both parts, and a
    /// part keeps it by moving on.
    void split_leaves(std::span<std::uint32_t>& lower, std::span<std::uint32_t>& upper, bool lower_is_larger,
                      std::uint32_t boundary) {
        const std::span leaves = lower;
        std::uint32_t* to_lower = place_of_part(leaves, lower_is_larger);
        std::uint32_t* to_upper = place_of_part(leaves, !lower_is_larger);
        std::uint32_t* lower_before = lower_before_.data();
        std::size_t count = 0;
        for (std::size_t i = 0; i < leaves.size(); ++i) {
            const std::uint32_t leaf = leaves[i];
            to_lower[count] = to_upper[i - count] = leaf;
            count += leaf < boundary ? 1 : 0;
            lower_before[i + 1] = static_cast<std::uint32_t>(count);
        }
        lower = {to_lower, count};
        upper = {to_upper, leaves.size() - count};
    }

    template <Cut Kind, class Node>
    void split_nodes(std::span<Node>& lower, std::span<Node>& upper, bool lower_is_larger) {
        const std::span nodes = lower;
        Node* lower_begin = place_of_part(nodes, lower_is_larger);
        Node* upper_begin = place_of_part(nodes, !lower_is_larger);
        Node* to_lower = lower_begin;
        Node* to_upper = upper_begin;
        const std::uint32_t* lower_before = lower_before_.data();
        Count doubled = 0;
        for (const Node& node : nodes) {
            Node in_lower;
            Node in_upper;
            doubled += node.template split<Kind>(lower_before, in_lower, in_upper);
            *to_lower = in_lower;
            *to_upper = in_upper;
            to_lower += in_lower.branches();
            to_upper += in_upper.branches();
        }
        doubled_ += doubled;
        lower = {lower_begin, to_lower};
        upper = {upper_begin, to_upper};
    }

    const HeavyPaths::Piece* pieces_;
    HalvingStack<std::uint32_t> leaves_;
    HalvingStack<Fork> forks_;
    HalvingStack<Prong> prongs_;
    std::vector<std::uint32_t> lower_before_;
    Count doubled_ = 0;
};

}  // namespace

Count shared_triplets(const HeavyPaths& first, const Network& second) {
    return Counter(first, second).run();
}

}  // namespace retic::triplet
