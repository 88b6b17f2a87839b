#pragma once

#include <algorithm>

#include "lib/metrics/level1/regions.hpp"
#include "lib/metrics/workload.hpp"
#include "lib/support/count.hpp"
#include "lib/support/halving_stack.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/parallel.hpp"

namespace retic::level1 {

/// Sums what two networks share over all triples of leaves, in O(n log n) time and O(n) space. The first
/// tree is cut until its parts are single leaves, and each part carries the second tree contracted to it.
/// A triple is counted at the cut that separates its last two leaves, when the third is absent.
///
/// `Rules` says what is counted. It is made from the number of leaves, and has:
/// - the types `Fork` and `Pendant`, which may add counters to those of regions.hpp;
/// - `start_path(leaves)`, called when a part has become a whole heavy path;
/// - `start_cut(cut)` and `finish_cut()`, and between them `count(item, lower, upper)` for each fork from
///   the top down, and for each pendant. The last two are the item as the halves will have it.
template <class Rules>
class Contraction {
public:
    Contraction(const MarkedTree& first, const MarkedTree& second)
        : root_(first.nodes().front()),
          size_(root_.leaves.size()),
          rules_(size_),
          leaves_(size_, 1),
          forks_(size_, 1),
          pendants_(size_, 2),
          marks_(size_),
          lower_before_(size_ + 1) {
        std::vector<std::uint32_t> place(size_);
        for (std::uint32_t i = 0; i < size_; ++i) place[first.ranks()[i]] = i;
        for (const std::uint32_t rank : second.ranks()) leaves_.push(place[rank]);
        for (const Node& v : second.nodes()) {
            if (v.kind != Kind::leaf) add_items(v);
        }
    }

    /// At most, for the pairs that are compared at once.
    static double bytes(const Workload& workload) {
        constexpr double per_leaf = 2 * sizeof(RulesFork) + 4 * sizeof(RulesPendant) + 100;
        const std::size_t pairs = std::min<std::size_t>(thread_count(), workload.pair_count());
        return pairs == 0 ? 0 : per_leaf * workload[0].leaf_count() * static_cast<double>(pairs);
    }

    Count run() && {
        std::vector<Part> waiting;
        Part part{&root_, {}, leaves_.items(), forks_.items(), pendants_.items()};
        mark_leaves(root_, marks_);
        while (true) {
            check_interruption();
            if (part.leaves.size() < 2) {
                if (waiting.empty()) return total_;
                part = waiting.back();
                waiting.pop_back();
            } else if (part.absent().own > 0 && !part.highest->is_inside_cycle()) {
                part.for_each_item([](auto& item) { item.leave_cycle(); });
            } else if (heavy_child(*part.highest).leaves.size() == part.absent().below) {
                enter_light_child(part);
            } else {
                split(part, waiting.emplace_back());
            }
        }
    }

private:
    using Node = MarkedTree::Node;
    using Kind = MarkedTree::Kind;
    using RulesFork = typename Rules::Fork;
    using RulesPendant = typename Rules::Pendant;

    struct Part {
        const Node* highest;
        Regions<1> whole;
        std::span<std::uint32_t> leaves;
        std::span<RulesFork> forks;
        std::span<RulesPendant> pendants;

        Absent& absent() { return whole.regions[0].absent; }

        template <class Visit>
        void for_each_item(const Visit& visit) {
            visit(whole);
            for (RulesFork& fork : forks) visit(fork);
            for (RulesPendant& pendant : pendants) visit(pendant);
        }
    };

    void add_items(const Node& v) {
        const Node& first = MarkedTree::first(v);
        const Node& second = MarkedTree::second(v);
        RulesFork fork{};
        fork.regions = {Region{first.leaves}, Region{second.leaves}};
        fork.is_top = v.kind == Kind::top;
        forks_.push(fork);
        // A cycle with a single pendant has no trinet S1 or S2.
        if (v.kind != Kind::top || !second.is_inside_cycle()) return;
        if (second.kind == Kind::chain) return add_pendants(second, first.leaves, {});
        add_pendants(MarkedTree::first(second), first.leaves, MarkedTree::second(second).leaves);
        add_pendants(MarkedTree::second(second), first.leaves, MarkedTree::first(second).leaves);
    }

    void add_pendants(const Node& side, Span hybrid, Span opposite) {
        for (const Node* v = &side;; v = &MarkedTree::second(*v)) {
            const Span self = v->kind == Kind::chain ? MarkedTree::first(*v).leaves : v->leaves;
            RulesPendant pendant{};
            pendant.regions = {Region{self}, Region{hybrid}, Region{opposite},
                               Region{{side.leaves.begin, self.begin}}, Region{{self.end, side.leaves.end}}};
            pendants_.push(pendant);
            if (v->kind != Kind::chain) return;
        }
    }

    void enter_light_child(Part& part) {
        const Mark mark = mark_at(*part.highest);
        part.for_each_item([mark](auto& item) { item.leave_path(mark); });
        part.highest = &light_child(*part.highest);
        mark_leaves(*part.highest, marks_);
        rules_.start_path(part.highest->leaves);
    }

    /// Makes `part` the smaller of its two halves.
    void split(Part& part, Part& larger) {
        const Node& below_cut = find_cut(*part.highest, part.absent().below);
        const Cut cut{part.leaves, marks_, below_cut.leaves, part.absent(),
                      below_cut.is_inside_cycle() && !part.highest->is_inside_cycle()};
        const std::uint32_t lower_size = below_cut.leaves.size() - cut.absent.below;
        const auto upper_size = static_cast<std::uint32_t>(cut.leaves.size()) - lower_size;
        const bool lower_is_larger = lower_size >= upper_size;
        larger = part;
        Part& lower = lower_is_larger ? larger : part;
        Part& upper = lower_is_larger ? part : larger;
        lower.highest = &below_cut;
        add_halves(lower.absent(), upper.absent(), lower_size, upper_size, cut.is_below_top);

        std::uint32_t lower_count = 0;
        for (std::size_t i = 0; i < cut.leaves.size(); ++i) {
            lower_before_[i + 1] = lower_count += cut.is_lower(cut.leaves[i]) ? 1 : 0;
        }
        rules_.start_cut(cut);
        split_items(lower.forks, upper.forks, lower_is_larger, cut.is_below_top);
        split_items(lower.pendants, upper.pendants, lower_is_larger, cut.is_below_top);
        rules_.finish_cut();
        split_leaves(lower.leaves, upper.leaves, lower_is_larger);
    }

    /// Each half becomes absent to the other.
    static void add_halves(Absent& lower, Absent& upper, std::uint32_t lower_size, std::uint32_t upper_size,
                           bool is_below_top) {
        upper.below += lower_size;
        lower.own += is_below_top ? upper_size : 0;
        lower.above += is_below_top ? 0 : upper_size;
    }

    /// Both spans come in as the whole list. Here and below, an item is written to both halves, and a
    /// half keeps it by moving on.
    template <class Item>
    void split_items(std::span<Item>& lower, std::span<Item>& upper, bool lower_is_larger,
                     bool is_below_top) {
        const std::span items = lower;
        Item* const lower_begin = place_of_part(items, lower_is_larger);
        Item* const upper_begin = place_of_part(items, !lower_is_larger);
        Item* to_lower = lower_begin;
        Item* to_upper = upper_begin;
        Count total = 0;
        for (const Item& item : items) {
            Item in_lower = item;
            Item in_upper = item;
            for (std::size_t i = 0; i < item.regions.size(); ++i) {
                Region& low = in_lower.regions[i];
                Region& up = in_upper.regions[i];
                up.begin -= low.begin = lower_before_[low.begin];
                up.end -= low.end = lower_before_[low.end];
                add_halves(low.absent, up.absent, low.size(), up.size(), is_below_top);
            }
            total += rules_.count(item, in_lower, in_upper);
            *to_lower = in_lower;
            *to_upper = in_upper;
            to_lower += in_lower.is_needed();
            to_upper += in_upper.is_needed();
        }
        total_ += total;
        lower = {lower_begin, to_lower};
        upper = {upper_begin, to_upper};
    }

    void split_leaves(std::span<std::uint32_t>& lower, std::span<std::uint32_t>& upper,
                      bool lower_is_larger) {
        const std::span leaves = lower;
        const std::uint32_t lower_size = lower_before_[leaves.size()];
        std::uint32_t* to_lower = place_of_part(leaves, lower_is_larger);
        std::uint32_t* to_upper = place_of_part(leaves, !lower_is_larger);
        for (std::size_t i = 0; i < leaves.size(); ++i) {
            const std::uint32_t leaf = leaves[i];
            to_lower[lower_before_[i]] = to_upper[i - lower_before_[i]] = leaf;
        }
        lower = {to_lower, lower_size};
        upper = {to_upper, leaves.size() - lower_size};
    }

    const Node& root_;
    std::uint32_t size_;
    Rules rules_;
    HalvingStack<std::uint32_t> leaves_;
    HalvingStack<RulesFork> forks_;
    HalvingStack<RulesPendant> pendants_;
    std::vector<Mark> marks_;
    std::vector<std::uint32_t> lower_before_;  // the lower leaves among the first so many of a part
    Count total_ = 0;
};

}  // namespace retic::level1
