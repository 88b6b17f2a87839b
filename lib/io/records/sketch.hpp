#pragma once

#include <forward_list>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/io/source/limits.hpp"
#include "lib/network/draft.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"

namespace retic {

constexpr EdgeId no_edge = UINT32_MAX;

/// A fault at a place in the text. Lines are counted only for the few that a user gets to see.
class Damage : public Error {
public:
    Damage(const char* place, const std::string& cause) : Error(cause), place_(place) {}
    [[nodiscard]] const char* place() const { return place_; }

private:
    const char* place_;
};

/// One network as a reader found it. Its leaves have names but no taxa yet, so readers share no state.
class Sketch {
public:
    /// What is kept besides the shape.
    enum class Detail {
        none,
        annotations,
        /// Also gives each hybrid the label by which a message can point to it.
        hybrid_names,
    };
    /// What the labels of inner nodes are there for.
    enum class Labels {
        /// Nothing needs them, so each was put there to say something.
        optional,
        /// The format needs a name for each node.
        required,
        /// A program made them up, or they have been accounted for before.
        no_taxa,
    };
    struct Leaf {
        std::string_view name;
        NodeId node;
    };
    struct Remark {
        std::string_view text;
        std::vector<std::string> names;  ///< as a message shows them
        bool is_doubt = true;
    };
    struct Label {
        NodeId node;
        std::string_view text;
    };

    Sketch(Detail detail, const Limits& limits) : detail(detail), limits(limits) {}

    NodeId add_node(const char* place) {
        if (places.size() >= limits.nodes) refuse_size(place);
        check_interruption_at(places.size());
        places.push_back(place);
        return static_cast<NodeId>(places.size() - 1);
    }
    /// `name` must lie in the source, or come from keep().
    NodeId add_leaf(const char* place, std::string_view name) {
        const NodeId node = add_node(place);
        leaves.push_back({name, node});
        return node;
    }
    EdgeId add_edge(NodeId tail, NodeId head) {
        if (edges.size() >= 2 * limits.nodes) refuse_size(places[tail]);
        check_interruption_at(edges.size());
        edges.push_back({tail, head});
        if (is_annotated()) values.emplace_back();
        return static_cast<EdgeId>(edges.size() - 1);
    }
    void set_values(EdgeId edge, const EdgeValues& given) {
        if (is_annotated()) values[edge] = given;
    }
    void set_label(NodeId v, std::string_view label) {
        if (label.empty()) return;
        if (labels.empty()) labels.reserve(leaves.capacity());
        labels.push_back({v, label});
    }
    /// Tells the user of a guess or a loss. `text` is a literal, with {} for the names.
    void remark(std::string_view text, const std::vector<std::string_view>& names = {}, bool is_doubt = true);
    /// The same for what the file leaves no doubt about.
    void inform(std::string_view text, const std::vector<std::string_view>& names = {}) {
        remark(text, names, false);
    }
    /// For a word in a field that the reader has no use for. It must last as long as the sketch.
    void pass_over(std::string_view word) {
        if (!word.empty()) unused.push_back(word);
    }
    /// A view that lasts as long as the sketch, for a name that is not spelled out in the source.
    std::string_view keep(std::string name) { return kept_.emplace_front(std::move(name)); }
    [[nodiscard]] bool is_annotated() const { return detail != Detail::none; }
    [[nodiscard]] std::vector<std::uint32_t> child_counts() const;
    [[nodiscard]] std::vector<std::uint32_t> parent_counts() const;

    /// For sampled ancestors: moves each of these labels to a new leaf below its node, with a remark.
    void make_taxa_of(const std::vector<std::size_t>& places_in_labels);
    /// Removes childless nodes, which `leaves` must no longer list, and the edges into them.
    /// Gives the new id of each node.
    std::vector<NodeId> erase_nodes(const std::vector<bool>& goes);

    Detail detail;
    Limits limits;
    std::vector<const char*> places;  ///< per node: where it stands in the source
    std::vector<Leaf> leaves;
    std::vector<Edge> edges;
    std::vector<EdgeValues> values;  ///< per edge, if annotated
    std::vector<Label> labels;  ///< of inner nodes; needed even if not annotated, as one may name a taxon
    Labels labelling = Labels::optional;
    std::vector<std::string_view> unused;
    Rooting rooting = Rooting::unstated;
    /// It is built as written, whatever form was asked for.
    bool keeps_form = false;
    std::vector<Remark> remarks;
    /// The places of the leaves whose names were written with a comment in or at the end of them.
    std::vector<const char*> bracketed;

private:
    [[noreturn]] void refuse_size(const char* place) const;

    std::forward_list<std::string> kept_;
};

/// Reads one network into an empty sketch, or throws Damage. Records run in any order, on any thread.
using Record = std::function<void(Sketch&)>;

/// One that gives `network` again, which must outlive it.
Record record_of(const Network& network);

/// Gives the nodes of a sketch the names that a table elsewhere in the file has for them.
using Naming = std::function<void(Sketch&)>;

}  // namespace retic
