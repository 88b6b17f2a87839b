#include "lib/network/weak_edges.hpp"

#include "lib/network/builder.hpp"

namespace retic {

Network without_weak_edges(const Network& network, const Inheritance& inheritance, double least, Form form) {
    constexpr double rounding = 1e-12;  // 1 - 0.9 is below 0.1
    NetworkBuilder builder(network.shared_taxa());
    std::vector<bool> stays(network.edge_count());
    std::vector<double> gammas(network.edge_count());
    std::vector<NodeId> copy(network.node_count(), no_node);
    for (NodeId v = network.node_count(); v-- > 0;) {
        if (network.is_leaf(v)) copy[v] = builder.add_node(network.taxon(v));
        for (EdgeId edge = network.first_edge(v); const NodeId child : network.children(v)) {
            if (stays[edge]) {
                if (copy[v] == no_node) copy[v] = builder.add_node();
                EdgeValues values = network.edge_values(edge);
                values.gamma = gammas[edge];
                builder.add_edge(copy[v], copy[child], values);
            }
            ++edge;
        }
        if (copy[v] == no_node) continue;
        if (!network.is_leaf(v) && !network.label(v).empty())
            builder.set_label(copy[v], std::string(network.label(v)));

        // The major edge comes first, and the weakest last.
        const std::span<const Inheritance::Source> sources = inheritance.sources(v);
        std::span<const Inheritance::Source> kept = sources;
        while (kept.size() > 1 && kept.back().gamma < least - rounding) kept = kept.first(kept.size() - 1);
        double whole = 0;
        for (const Inheritance::Source& source : kept) whole += source.gamma;
        for (const Inheritance::Source& source : kept) {
            stays[source.edge] = true;
            gammas[source.edge] = kept.size() == sources.size() ? network.edge_values(source.edge).gamma
                                  : kept.size() > 1             ? source.gamma / whole
                                                                : EdgeValues::absent;
        }
    }
    Network result = std::move(builder).build(form);
    result.name_after(network);
    return result;
}

}  // namespace retic
