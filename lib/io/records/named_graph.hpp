#pragma once

#include <memory>
#include <optional>

#include "lib/io/records/sketch.hpp"

namespace retic {

/// Fills a sketch from a format that lists edges between named nodes.
class NamedGraph {
public:
    explicit NamedGraph(Sketch& sketch);
    ~NamedGraph();

    /// The node with this id, which is added at `place` if it is new. Until set_label(), the id is its label.
    /// Ids and labels must last as long as the sketch.
    NodeId node(std::string_view id, const char* place);
    NodeId node(std::string_view id_in_source) { return node(id_in_source, id_in_source.data()); }
    [[nodiscard]] std::optional<NodeId> find(std::string_view id) const;
    [[nodiscard]] bool has_children(NodeId v) const { return nodes_[v].has_children; }
    [[nodiscard]] std::string_view label(NodeId v) const { return nodes_[v].label; }
    [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }

    void set_label(NodeId v, std::string_view label) {
        nodes_[v].label = label;
        has_labels_ = true;
    }
    void add_edge(NodeId tail, NodeId head, const EdgeValues& values = {});
    /// The labels of these inner nodes are taxa: hangs a leaf below each, with a remark.
    void add_populations(const std::vector<NodeId>& inner, bool is_guess);

    /// Makes the childless nodes leaves, named by their labels. Throws Damage for several roots.
    void finish();

private:
    struct Node {
        std::string_view id;
        std::string_view label;
        bool has_parent = false;
        bool has_children = false;
    };
    struct Index;

    Sketch& sketch_;
    std::vector<Node> nodes_;
    std::unique_ptr<Index> index_;
    bool has_labels_ = false;  // without them, no two nodes have one name
};

}  // namespace retic
