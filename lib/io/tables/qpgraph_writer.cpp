// The limits are those of qreadit() in AdmixTools, qpGraph version 7960.

#include "lib/io/tables/qpgraph_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/io/text/text.hpp"
#include "lib/network/classes.hpp"
#include "lib/network/inheritance.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"

namespace retic {
namespace {

constexpr std::size_t most_sources = 4;
constexpr std::size_t longest_population = 100;  // a line may have 127 bytes

std::string population_of(const Network& network, NodeId leaf) {
    std::string name(network.label(leaf));
    std::ranges::replace(name, ' ', '_');
    if (name.size() > longest_population || name[0] == '#' ||
        std::ranges::any_of(name, [](unsigned char c) { return c < ' '; }))
        throw Refusal(fmt::format("qpGraph cannot take {} as a population; {} can give it another name",
                                  excerpt(name), mention("rename")));
    return name;
}

void check_degrees(const Network& network, NodeId v) {
    const auto is_by_drift = [&](NodeId child) { return !network.is_reticulation(child); };
    if (std::ranges::count_if(network.children(v), is_by_drift) > 2) {
        throw Refusal(
            fmt::format("qpGraph takes two children at most, but in {} {} has {}{}", network.name(),
                        describe_node(network, v), network.children(v).size(),
                        v == Network::root ? "; " + mention("outgroup") + " roots an unrooted network" : ""));
    }
    if (network.parents(v).size() > most_sources) {
        throw Refusal(fmt::format("qpGraph takes {} parents at most, but in {} {} has {}", most_sources,
                                  network.name(), describe_node(network, v), network.parents(v).size()));
    }
}

}  // namespace

std::string to_qpgraph(const Network& network) {
    if (network.node_count() == 1)
        throw Refusal(fmt::format("qpGraph needs an edge, and {} has none", network.name()));
    // A vertex begins with a letter, or it would be taken for a weight. None has the name of a population,
    // since qpGraph's pictures show both alike.
    std::string stem = "v";
    const auto is_taken = [&](NodeId leaf) {
        return network.label(leaf).starts_with(stem) && is_digits(network.label(leaf).substr(stem.size()));
    };
    while (std::ranges::any_of(network.leaves(), is_taken)) stem += 'v';

    std::string text = fmt::format("root {}0\n", stem);
    for (const NodeId leaf : network.leaves())
        text += fmt::format("label {} {}{}\n", population_of(network, leaf), stem, leaf);
    const Inheritance inheritance(network);
    check_degrees(network, Network::root);
    for (NodeId v = 1; v < network.node_count(); ++v) {
        check_degrees(network, v);
        const auto sources = inheritance.sources(v);
        if (sources.size() == 1) {
            text += fmt::format("edge e{1} {0}{2} {0}{1}\n", stem, v, sources[0].parent);
            continue;
        }
        text += fmt::format("admix {}{}", stem, v);
        for (const auto& source : sources) text += fmt::format(" {}{}", stem, source.parent);
        for (const auto& source : sources)
            text += std::isnan(source.gamma) ? "" : fmt::format(" {:.10g}", 100 * source.gamma);
        text += '\n';
    }
    return text;
}

}  // namespace retic
