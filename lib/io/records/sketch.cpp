#include "lib/io/records/sketch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/text/text.hpp"
#include "lib/network/standard_form.hpp"

namespace retic {

void Sketch::remark(std::string_view text, const std::vector<std::string_view>& names, bool is_doubt) {
    const auto known = std::ranges::find(remarks, text, &Remark::text);
    Remark& remark = known != remarks.end() ? *known : remarks.emplace_back(Remark{text, {}, is_doubt});
    for (const std::string_view name : names) remark.names.push_back(excerpt(name));
}

std::vector<std::uint32_t> Sketch::child_counts() const {
    std::vector<std::uint32_t> counts(places.size());
    for (const Edge edge : edges) ++counts[edge.tail];
    return counts;
}

std::vector<std::uint32_t> Sketch::parent_counts() const {
    std::vector<std::uint32_t> counts(places.size());
    for (const Edge edge : edges) ++counts[edge.head];
    return counts;
}

void Sketch::make_taxa_of(const std::vector<std::size_t>& places_in_labels) {
    if (places_in_labels.empty()) return;
    std::vector<std::string_view> names;
    for (const std::size_t place : places_in_labels) {
        Label& label = labels[place];
        set_values(add_edge(label.node, add_leaf(places[label.node], label.text)), {.length = 0});
        names.push_back(label.text);
        label.text = {};
    }
    inform("read each taxon at an inner node as a sampled ancestor, and made it a leaf there: {}", names);
}

std::vector<NodeId> Sketch::erase_nodes(const std::vector<bool>& goes) {
    std::vector<NodeId> new_id(places.size(), no_node);
    NodeId nodes = 0;
    for (NodeId v = 0; v < places.size(); ++v) {
        if (goes[v]) continue;
        new_id[v] = nodes;
        places[nodes++] = places[v];
    }
    places.resize(nodes);
    EdgeId kept = 0;
    for (EdgeId e = 0; e < edges.size(); ++e) {
        if (goes[edges[e].head]) continue;
        if (is_annotated()) values[kept] = values[e];
        edges[kept++] = {new_id[edges[e].tail], new_id[edges[e].head]};
    }
    edges.resize(kept);
    if (is_annotated()) values.resize(kept);
    for (Leaf& leaf : leaves) leaf.node = new_id[leaf.node];
    for (Label& label : labels) label.node = new_id[label.node];
    return new_id;
}

void Sketch::refuse_size(const char* place) const {
    throw Damage(place, fmt::format("the network has more than {} nodes or {} edges, the limit{}",
                                    limits.nodes, 2 * limits.nodes,
                                    limits.nodes < Limits::most_nodes ? " in this much memory" : ""));
}

Record record_of(const Network& network) {
    return [&network](Sketch& sketch) {
        sketch.keeps_form = !is_in_form(network, Form::standard);
        sketch.labelling = Sketch::Labels::no_taxa;
        sketch.rooting = network.rooting();
        for (const NodeId leaf : network.leaves()) sketch.leaves.push_back({network.label(leaf), leaf});
        for (NodeId v = 0; v < network.node_count(); ++v) {
            sketch.add_node(network.name().data());
            if (!network.is_leaf(v)) sketch.set_label(v, network.label(v));
            for (EdgeId edge = network.first_edge(v); const NodeId child : network.children(v))
                sketch.set_values(sketch.add_edge(v, child), network.edge_values(edge++));
        }
    };
}

}  // namespace retic
