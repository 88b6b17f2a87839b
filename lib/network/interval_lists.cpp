#include "lib/network/interval_lists.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/memory.hpp"

namespace retic {
namespace {

/// Leaves the interval list of `v` in `list`, given those of its children.
template <class ListOf>
void unite_children(const Network& network, NodeId v, std::span<const std::uint32_t> position_of_taxon,
                    const ListOf& list_of, std::vector<Interval>& list) {
    const auto children = network.children(v);
    list.clear();
    if (children.empty()) {
        const std::uint32_t position = position_of_taxon[network.taxon(v)];
        list.push_back({position, position});
        return;
    }
    const auto by_start = [](Interval a, Interval b) { return a.first < b.first; };
    if (children.size() == 2) {
        const std::span<const Interval> left = list_of(children[0]);
        const std::span<const Interval> right = list_of(children[1]);
        list.resize(left.size() + right.size());
        std::ranges::merge(left, right, list.begin(), by_start);
    } else {
        // Merging one child after another would take quadratic time at a large polytomy.
        for (const NodeId child : children)
            list.insert(list.end(), list_of(child).begin(), list_of(child).end());
        if (children.size() > 1) std::ranges::sort(list, by_start);
    }
    std::size_t kept = 0;
    for (const Interval next : list) {
        if (next.first > list[kept].last + 1) {
            list[++kept] = next;
        } else {
            list[kept].last = std::max(list[kept].last, next.last);
        }
    }
    list.resize(kept + 1);
}

/// A vector that grows holds its old and its new array at once, and a pair has two networks.
void check_room(const Network& network, std::size_t intervals) {
    constexpr std::size_t always_fits = 1 << 20;
    const auto bytes = static_cast<double>(intervals * sizeof(Interval));
    if (intervals > always_fits && 5 * bytes > memory_budget()) {
        throw Refusal(fmt::format("the interval lists of {} do not fit in {} of memory", network.name(),
                                  format_bytes(memory_budget())));
    }
}

}  // namespace

IntervalLists::IntervalLists(const Network& network, std::span<const std::uint32_t> position_of_taxon)
    : end_(network.node_count() + 1) {
    intervals_.reserve(network.node_count());
    std::vector<Interval> list;
    for (NodeId v = network.node_count(); v-- > 0;) {
        check_interruption();
        unite_children(
            network, v, position_of_taxon, [&](NodeId child) { return of(child); }, list);
        if (intervals_.size() + list.size() > intervals_.capacity()) check_room(network, intervals_.size());
        intervals_.insert(intervals_.end(), list.begin(), list.end());
        end_[v] = intervals_.size();
        spread_ = std::max(spread_, static_cast<std::uint32_t>(list.size()));
    }
}

std::uint32_t spread(const Network& network, std::span<const std::uint32_t> position_of_taxon,
                     std::uint32_t limit) {
    std::vector<std::vector<Interval>> lists(network.node_count());
    std::vector<Interval> list;
    std::size_t most = 0;
    for (NodeId v = network.node_count(); v-- > 0 && most <= limit;) {
        check_interruption();
        unite_children(
            network, v, position_of_taxon, [&](NodeId child) { return std::span(lists[child]); }, list);
        lists[v] = list;
        most = std::max(most, list.size());
        for (const NodeId child : network.children(v)) {
            if (network.parents(child).front() == v) lists[child] = std::vector<Interval>();
        }
    }
    return static_cast<std::uint32_t>(most);
}

}  // namespace retic
