#include "lib/io/reading/folding.hpp"

#include <algorithm>
#include <cmath>

#include "lib/network/standard_form.hpp"
#include "lib/support/hash_map.hpp"
#include "lib/support/lists.hpp"

namespace retic {
namespace {

class Folding {
public:
    Folding(Sketch& sketch, std::vector<TaxonId>& taxa)
        : sketch_(sketch),
          taxa_(taxa),
          edges_from_(sketch.places.size(),
                      [&](const auto& add) {
                          for (EdgeId e = 0; e < sketch.edges.size(); ++e) add(sketch.edges[e].tail, e);
                      }),
          first_copy_(sketch.places.size()) {}

    /// The nodes below `root`, parents first.
    [[nodiscard]] std::vector<NodeId> nodes_below(NodeId root) const {
        std::vector<NodeId> order{root};
        for (std::size_t i = 0; i < order.size(); ++i) {
            for (const EdgeId e : edges_from_.of(order[i])) order.push_back(sketch_.edges[e].head);
        }
        return order;
    }

    void run(const std::vector<NodeId>& order) {
        find_copies(order);
        const std::vector<Link> links = links_of_first_copies();
        std::vector<bool> goes(first_copy_.size());
        for (NodeId v = 0; v < goes.size(); ++v) goes[v] = first_copy_[v] != v;
        std::size_t kept = 0;
        for (std::size_t i = 0; i < taxa_.size(); ++i) {
            if (goes[sketch_.leaves[i].node]) continue;
            sketch_.leaves[kept] = sketch_.leaves[i];
            taxa_[kept++] = taxa_[i];
        }
        sketch_.leaves.resize(kept);
        taxa_.resize(kept);
        std::erase_if(sketch_.labels, [&](const Sketch::Label& label) { return bool{goes[label.node]}; });
        add_edges(links);
        goes.resize(sketch_.places.size());
        sketch_.erase_nodes(goes);
    }

private:
    struct Link {
        NodeId tail;
        NodeId head;
        EdgeValues values;
    };

    /// The edge `e`, and those through the one-child nodes below it, as one.
    [[nodiscard]] Link link_of(EdgeId e) const {
        const auto values_of = [&](EdgeId any) {
            return sketch_.is_annotated() ? sketch_.values[any] : EdgeValues{};
        };
        Link link{sketch_.edges[e].tail, first_copy_[sketch_.edges[e].head], values_of(e)};
        while (edges_from_.of(sketch_.edges[e].head).size() == 1) {
            e = edges_from_.of(sketch_.edges[e].head)[0];
            link.values = in_series(link.values, values_of(e));
        }
        return link;
    }

    /// The children of `v` by their first copies, with the lengths of the edges to them.
    [[nodiscard]] std::vector<std::pair<NodeId, double>> children_of(NodeId v) const {
        std::vector<std::pair<NodeId, double>> children;
        for (const EdgeId e : edges_from_.of(v)) {
            const Link link = link_of(e);
            children.emplace_back(link.head, std::isnan(link.values.length) ? -1 : link.values.length);
        }
        std::ranges::sort(children);
        return children;
    }

    void find_copies(const std::vector<NodeId>& order) {
        HashMap<std::uint64_t, NodeId> by_taxon;
        for (std::size_t i = 0; i < taxa_.size(); ++i) {
            const NodeId leaf = sketch_.leaves[i].node;
            first_copy_[leaf] = by_taxon.try_emplace(taxa_[i], leaf).first->second;
        }
        TextMap<std::string, NodeId> by_children;
        for (std::size_t i = order.size(); i-- > 0;) {
            check_interruption_at(i);
            const NodeId v = order[i];
            const auto edges = edges_from_.of(v);
            if (edges.size() == 1) first_copy_[v] = first_copy_[sketch_.edges[edges[0]].head];
            if (edges.size() < 2) continue;
            const auto children = children_of(v);
            std::string key;
            for (const auto& [child, length] : children)
                key.append(reinterpret_cast<const char*>(&child), sizeof child);
            first_copy_[v] = by_children.try_emplace(std::move(key), v).first->second;
            if (first_copy_[v] != v && children != children_of(first_copy_[v]))
                sketch_.remark(
                    "the copies of a subtree differ in their lengths, and those of one copy were kept");
            if (std::ranges::adjacent_find(children, {}, &std::pair<NodeId, double>::first) != children.end())
                sketch_.remark("equal subtrees that are sisters became one, without a hybrid");
        }
    }

    [[nodiscard]] std::vector<Link> links_of_first_copies() const {
        std::vector<Link> links;
        for (EdgeId e = 0; e < sketch_.edges.size(); ++e) {
            if (first_copy_[sketch_.edges[e].tail] == sketch_.edges[e].tail) links.push_back(link_of(e));
        }
        return links;
    }

    void add_edges(const std::vector<Link>& links) {
        sketch_.edges.clear();
        sketch_.values.clear();
        std::vector<std::uint32_t> parents(first_copy_.size());
        for (const Link& link : links) ++parents[link.head];
        std::vector<NodeId> hybrid_above(first_copy_.size(), no_node);
        for (const auto& [tail, head, values] : links) {
            if (parents[head] > 1 && hybrid_above[head] == no_node) {
                hybrid_above[head] = sketch_.add_node(sketch_.places[head]);
                const double length = std::isnan(values.length) ? EdgeValues::absent : 0;
                sketch_.set_values(sketch_.add_edge(hybrid_above[head], head), {.length = length});
            }
            sketch_.set_values(sketch_.add_edge(tail, parents[head] > 1 ? hybrid_above[head] : head), values);
        }
    }

    Sketch& sketch_;
    std::vector<TaxonId>& taxa_;
    Lists<> edges_from_;
    /// For each node, the one that stands for all with its subtree.
    std::vector<NodeId> first_copy_;
};

}  // namespace

void fold(Sketch& sketch, std::vector<TaxonId>& taxa) {
    std::vector<TaxonId> sorted = taxa;
    std::ranges::sort(sorted);
    if (std::ranges::adjacent_find(sorted) == sorted.end()) return;
    const std::vector<std::uint32_t> parents = sketch.parent_counts();
    if (const auto hybrid = std::ranges::max_element(parents); *hybrid > 1)
        throw Damage(sketch.places[hybrid - parents.begin()],
                     "only a tree can be folded, and this node has several parents");
    // Building tells what is wrong with a graph that is no tree.
    const auto root = std::ranges::find(parents, 0);
    if (root == parents.end()) return;
    Folding folding(sketch, taxa);
    const std::vector<NodeId> order = folding.nodes_below(root - parents.begin());
    if (order.size() == parents.size()) folding.run(order);
}

}  // namespace retic
