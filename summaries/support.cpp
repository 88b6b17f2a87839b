#include "summaries/support.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "lib/network/builder.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/parallel.hpp"

namespace retic {
namespace {

/// Counts each network once, given that they come in order.
struct Networks {
    void add(std::size_t network) { count += std::exchange(last, network) != network ? 1 : 0; }

    std::size_t count = 0;
    std::size_t last = SIZE_MAX;
};

/// What the sample says of each hybrid clade.
class HybridTally {
public:
    explicit HybridTally(const MajorClades& reference) : reference_(reference) {}

    void add(std::size_t network, const Hybridisation& event) {
        Entry& entry = entries_[event.clade];
        entry.networks.add(network);
        const Sisters sisters = sisters_of(event);
        entry.by_sister[sisters.first].add(network);
        entry.by_sister[sisters.second].add(network);
        Ways& ways = entry.by_sisters[sisters];
        ways.networks.add(network);
        if (ways.networks.count == 1) ways.example = event;
    }

    [[nodiscard]] Support::Hybrid support_of(const Hybridisation& event) {
        Entry& entry = entries_[event.clade];
        return {event, entry.networks.count, entry.by_sister[reference_.comparable(event.major_sister)].count,
                entry.by_sister[reference_.comparable(event.minor_sister)].count,
                entry.by_sisters[sisters_of(event)].networks.count};
    }

    /// Each clade that is not listed, with its most frequent sisters.
    [[nodiscard]] std::vector<Support::Hybrid> others(const std::vector<Support::Hybrid>& listed) {
        for (const Support::Hybrid& hybrid : listed) entries_.erase(hybrid.event.clade);
        std::vector<Support::Hybrid> others;
        others.reserve(entries_.size());
        for (const auto& entry : entries_) {
            const auto most = std::ranges::max_element(
                entry.second.by_sisters, {}, [](const auto& ways) { return ways.second.networks.count; });
            others.emplace_back(support_of(most->second.example)).event.node = no_node;
        }
        std::ranges::stable_sort(others, std::greater(), &Support::Hybrid::count);
        return others;
    }

private:
    using Sisters = std::pair<Clade, Clade>;
    struct Ways {
        Networks networks;
        Hybridisation example;
    };
    struct Entry {
        Networks networks;
        std::map<Clade, Networks> by_sister;
        std::map<Sisters, Ways> by_sisters;
    };

    /// In an order that does not tell the major from the minor.
    [[nodiscard]] Sisters sisters_of(const Hybridisation& event) const {
        Sisters sisters{reference_.comparable(event.major_sister), reference_.comparable(event.minor_sister)};
        if (sisters.second < sisters.first) std::swap(sisters.first, sisters.second);
        return sisters;
    }

    const MajorClades& reference_;
    std::map<Clade, Entry> entries_;
};

std::size_t minor_edge_count(const Network& network) {
    return network.edge_count() + 1 - network.node_count();
}

void check_room_for_clades(const Network& reference) {
    const double each = static_cast<double>(reference.node_count()) * reference.leaf_count() / 8;
    if (const auto why = memory_shortfall(each * (2 + thread_count())))
        throw Refusal(fmt::format("the clades of {} {}", reference.name(), *why));
}

}  // namespace

Support measure_support(const Network& reference, std::span<const Network> sample, bool unrooted) {
    check_room_for_clades(reference);
    const MajorClades own(reference, unrooted);
    Support support{.sample_size = sample.size()};
    std::map<Clade, std::size_t> edge_places;
    for (const NodeId fork : own.inner_forks()) {
        const bool is_new =
            edge_places.try_emplace(own.comparable(own.below(fork)), support.edges.size()).second;
        support.edges.push_back({.node = fork, .clade = own.below(fork), .is_repeat = !is_new});
    }

    struct Found {
        std::vector<std::size_t> edges;
        std::vector<Hybridisation> events;
    };
    std::vector<Found> found(sample.size());
    parallel_for(sample.size(), [&](std::size_t i) {
        const MajorClades clades(sample[i], unrooted);
        for (const NodeId fork : clades.inner_forks()) {
            const auto place = edge_places.find(clades.comparable(clades.below(fork)));
            if (place != edge_places.end()) found[i].edges.push_back(place->second);
        }
        found[i].events = clades.hybridisations();
    });
    std::vector<Networks> by_edge(support.edges.size());
    HybridTally tally(own);
    for (std::size_t i = 0; i < sample.size(); ++i) {
        check_interruption_at(i);
        for (const std::size_t edge : found[i].edges) by_edge[edge].add(i);
        for (const Hybridisation& event : found[i].events) tally.add(i, event);
        support.unseen_in_sample += minor_edge_count(sample[i]) - found[i].events.size();
    }

    for (Support::TreeEdge& edge : support.edges)
        edge.count = by_edge[edge_places.at(own.comparable(edge.clade))].count;
    for (const Hybridisation& event : own.hybridisations())
        support.hybrids.push_back(tally.support_of(event));
    support.other_hybrids = tally.others(support.hybrids);
    support.unseen_in_reference = minor_edge_count(reference) - support.hybrids.size();
    return support;
}

Network with_support(const Network& reference, const Support& support) {
    const auto brief = [&](std::size_t count) { return std::round(support.share(count) * 1e4) / 1e4; };
    const Inheritance inheritance(reference);
    std::vector<double> by_edge(reference.edge_count(), EdgeValues::absent);
    for (const Support::Hybrid& hybrid : support.hybrids) {
        const NodeId v = hybrid.event.node;
        std::fill_n(by_edge.begin() + reference.first_edge(v), reference.children(v).size(),
                    brief(hybrid.count));
    }
    for (const Support::Hybrid& hybrid : support.hybrids) {
        by_edge[inheritance.major(hybrid.event.node).edge] = brief(hybrid.with_major_sister);
        by_edge[hybrid.event.minor_edge] = brief(hybrid.with_minor_sister);
    }
    NetworkBuilder builder(reference.shared_taxa());
    for (NodeId v = 0; v < reference.node_count(); ++v) builder.add_node(reference.taxon(v));
    for (const Support::TreeEdge& edge : support.edges) {
        if (!reference.is_reticulation(edge.node))
            builder.set_label(edge.node, fmt::format("{}", brief(edge.count)));
    }
    for (NodeId v = 0; v < reference.node_count(); ++v) {
        for (const NodeId child : reference.children(v)) {
            const EdgeId edge = builder.add_edge(v, child);  // the edges come in the order of their ids
            EdgeValues values = reference.edge_values(edge);
            values.support = by_edge[edge];
            builder.set_values(edge, values);
        }
    }
    return std::move(builder).build(Form::as_written);
}

}  // namespace retic
