#include "lib/io/records/named_graph.hpp"

#include <fmt/format.h>

#include "lib/io/records/namesakes.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/hash_map.hpp"

namespace retic {

struct NamedGraph::Index : TextMap<std::string_view, NodeId> {};

NamedGraph::NamedGraph(Sketch& sketch) : sketch_(sketch), index_(std::make_unique<Index>()) {
    sketch.labelling = Sketch::Labels::required;
}
NamedGraph::~NamedGraph() = default;

NodeId NamedGraph::node(std::string_view id, const char* place) {
    const auto [entry, is_new] = index_->try_emplace(id, static_cast<NodeId>(nodes_.size()));
    if (is_new) {
        sketch_.add_node(place);
        nodes_.push_back({id, id});
    }
    return entry->second;
}

std::optional<NodeId> NamedGraph::find(std::string_view id) const {
    const auto entry = index_->find(id);
    if (entry == index_->end()) return std::nullopt;
    return entry->second;
}

void NamedGraph::add_edge(NodeId tail, NodeId head, const EdgeValues& values) {
    sketch_.set_values(sketch_.add_edge(tail, head), values);
    nodes_[tail].has_children = true;
    nodes_[head].has_parent = true;
}

void NamedGraph::add_populations(const std::vector<NodeId>& inner, bool is_guess) {
    std::vector<std::string_view> names;
    for (const NodeId v : inner) {
        names.push_back(nodes_[v].label);
        const NodeId leaf = sketch_.add_node(sketch_.places[v]);
        nodes_.push_back({names.back(), names.back()});
        add_edge(v, leaf, {.length = 0});
        set_label(v, nodes_[v].id == names.back() ? "" : nodes_[v].id);
    }
    if (names.empty()) return;
    sketch_.remark(names.size() == 1 ? "population {} is an inner vertex, and was made a leaf below it"
                                     : "populations {} are inner vertices, and were made leaves below them",
                   names, is_guess);
}

void NamedGraph::finish() {
    const Node* root = nullptr;
    for (NodeId v = 0; v < nodes_.size(); ++v) {
        const Node& node = nodes_[v];
        if (!node.has_parent && root != nullptr) {
            throw Damage(
                sketch_.places[v],
                fmt::format("more than one root: neither {} nor {} has a parent; edges must run from "
                            "parent to child",
                            excerpt(root->id), excerpt(node.id)));
        }
        if (!node.has_parent) root = &node;
        if (node.has_children) {
            const bool needs_name = node.label.empty() && sketch_.detail == Sketch::Detail::hybrid_names;
            sketch_.set_label(v, needs_name ? node.id : node.label);
        } else if (node.label.empty()) {
            throw Damage(sketch_.places[v], fmt::format("the leaf {} has no name", excerpt(node.id)));
        } else {
            sketch_.leaves.push_back({node.label, v});
        }
    }
    if (has_labels_) remark_on_namesakes(find_namesakes(sketch_), sketch_);
}

}  // namespace retic
