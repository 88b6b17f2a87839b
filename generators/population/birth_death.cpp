#include <fmt/format.h>

#include <array>
#include <numeric>

#include "generators/model.hpp"
#include "generators/population/lineages.hpp"
#include "generators/random_tree.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

enum class Event { birth, death, generative, degenerative, neutral };

/// The rates of the events for one lineage or one pair, in the order of Event.
using Rates = std::array<double, 5>;

Rates rates_of(const Settings& settings) {
    Rates rates{settings.rate("birth").value_or(1), settings.rate("death").value_or(0),
                settings.rate("generative").value_or(1), settings.rate("degenerative").value_or(1),
                settings.rate("neutral").value_or(1)};
    if (rates[0] == 0) throw BadValue("birth", "birth must be above 0, or the first lineage stays alone");
    const double weights = rates[2] + rates[3] + rates[4];
    if (weights == 0) throw UsageError("one of generative, degenerative and neutral must be above 0");
    for (double& rate : std::span(rates).last(3))
        rate *= settings.rate("hybridisation").value_or(0.1) / weights;
    return rates;
}

/// One try, forwards from one lineage.
class Radiation {
public:
    explicit Radiation(std::uint32_t leaves)
        : leaves_(leaves), history_{leaves + 1, {}}, lineages_{{leaves}} {}

    [[nodiscard]] std::size_t size() const { return lineages_.nodes.size(); }

    void step(Rates rates, Random& random) {
        for (double& rate : std::span(rates).last(3)) rate *= static_cast<double>(size() - 1) / 2;
        std::size_t event = 0;
        while (!random.chance(rates[event] / std::accumulate(rates.begin() + event, rates.end(), 0.0)))
            ++event;
        apply(static_cast<Event>(event), random);
    }

    /// Deals the taxa to the lineages, and leaves out what has no living descendant.
    Network finish(const Model::SharedTaxa& taxa, Random& random) {
        for (NodeId leaf = 0; leaf < leaves_; ++leaf)
            history_.edges.push_back({lineages_.take(random), leaf});
        std::vector<NodeId> kept_as(history_.node_count, no_node);
        std::iota(kept_as.begin(), kept_as.begin() + leaves_, 0);
        History kept{.node_count = leaves_};
        // The edges are in the order of time, so a node's own come after those into it.
        for (auto edge = history_.edges.rbegin(); edge != history_.edges.rend(); ++edge) {
            check_interruption();
            if (kept_as[edge->head] == no_node) continue;
            if (kept_as[edge->tail] == no_node) kept_as[edge->tail] = kept.node_count++;
            kept.edges.push_back({kept_as[edge->tail], kept_as[edge->head]});
        }
        return network_from_edges(taxa, kept.node_count, kept.edges);
    }

private:
    NodeId add_below(std::initializer_list<NodeId> parents) {
        for (const NodeId parent : parents) history_.edges.push_back({parent, history_.node_count});
        return history_.node_count++;
    }

    /// One branch of a fork lives on as a lineage, and the caller gets the other.
    NodeId fork(NodeId lineage) { return lineages_.nodes.emplace_back(add_below({lineage})); }

    void apply(Event event, Random& random) {
        NodeId first = lineages_.take(random);
        if (event == Event::death) return;
        if (event == Event::birth) {
            const NodeId branch = fork(first);
            return lineages_.nodes.push_back(branch);
        }
        NodeId second = lineages_.take(random);
        if (event != Event::degenerative) first = fork(first);
        if (event == Event::generative) second = fork(second);
        lineages_.nodes.push_back(add_below({first, second}));
    }

    std::uint32_t leaves_;
    History history_;
    Lineages lineages_;
};

Network draw_birth_death(const Model::SharedTaxa& taxa, const Settings& settings, Random& random) {
    const std::uint32_t leaves = taxa->size();
    const Rates rates = rates_of(settings);
    const std::uint64_t most_events = 10'000'000 + 10 * std::uint64_t{leaves};
    Radiation radiation(leaves);
    for (std::uint64_t events = 0; radiation.size() < leaves; ++events) {
        if (events == most_events) {
            throw Refusal(
                fmt::format("model 'birth-death' has not reached {} lineages in {} events; lower death "
                            "or hybridisation",
                            leaves, most_events));
        }
        radiation.step(rates, random);
        if (radiation.size() == 0) radiation = Radiation(leaves);
    }
    return radiation.finish(taxa, random);
}

}  // namespace

Model birth_death_model() {
    constexpr auto rate = Parameter::Kind::rate;
    return {
        .name = "birth-death",
        .summary = "Speciation, extinction and hybridisation, as in SiPhyNetwork (Justison et al. 2023)",
        .parameters = {{"birth", rate, "Rate of speciation of a lineage (default 1)"},
                       {"death", rate, "Rate of extinction of a lineage (default 0)"},
                       {"hybridisation", rate, "Rate of hybridisation of a pair of lineages (default 0.1)"},
                       {"generative", rate, "Weight of the hybridisations that add a lineage (default 1)"},
                       {"degenerative", rate, "Weight of those that merge the two (default 1)"},
                       {"neutral", rate, "Weight of those in which one gives to the other (default 1)"}},
        .check = [](std::uint32_t /*leaves*/, const Settings& settings) { (void)rates_of(settings); },
        .draw = draw_birth_death};
}

}  // namespace retic
