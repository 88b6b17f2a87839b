#include "lib/io/dot/dot_parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "lib/io/dot/dot_tokens.hpp"
#include "lib/io/records/edge_fields.hpp"
#include "lib/io/records/named_graph.hpp"

namespace retic {
namespace {

/// The attributes that bear on the network.
struct Attributes {
    DotToken label;
    DotToken xlabel;
    EdgeValues values;
    bool is_reversed = false;
    bool is_invisible = false;

    /// False for one that is not read, and that may hold a name.
    bool set(std::string_view key, const DotToken& token) {
        if (key == "label") label = token;
        if (key == "xlabel") xlabel = token;
        if (key == "dir") is_reversed = token.id() == "back";
        if (key == "style") is_invisible = contains(token.text, "invis");
        // These two are Graphviz's own, for the layout.
        const auto field = key == "weight" || key == "len" ? std::nullopt : edge_field_named(key);
        if (field)
            values.*edge_fields.at(field->field).member =
                parse_number(token.id()).value_or(EdgeValues::absent);
        // qpGraph writes an admixture proportion as "30%".
        if (key == "label" && token.text.ends_with("%\"")) {
            const std::string_view percent = trimmed(token.text.substr(1, token.text.size() - 3));
            values.gamma = parse_number(percent).value_or(EdgeValues::absent) / 100;
        }
        return key == "label" || key == "xlabel" || is_about_looks(key);
    }
};

class DotParser {
public:
    DotParser(std::string_view text, Sketch& sketch) : rest_(text), sketch_(sketch), graph_(sketch) {
        advance();
    }

    void parse() {
        const char* start = token_.text.data();
        accept("strict");
        if (token_.is("graph"))
            throw Damage(start,
                         "this graph is undirected; Retic needs a digraph, with edges from parent to child");
        std::string_view name = rest_;
        const bool has_name_of_qpgraph = take_dot_token(name).text == "G";
        if (token_.is("digraph")) take_graph_name(rest_);
        expect("digraph");
        if (token_.is_id()) advance();
        expect("{");
        scopes_.emplace_back();
        while (!scopes_.empty()) step();
        if (graph_.node_count() == 0) throw Damage(start, "this graph has no nodes");
        if (has_name_of_qpgraph && has_figures_on_all_edges_) find_populations();
        graph_.finish();
    }

private:
    /// A range of `mentions_`: the nodes on one side of an arrow.
    using Operand = std::pair<std::size_t, std::size_t>;

    /// The graph or a subgraph, with its statement under way.
    struct Scope {
        Attributes node_defaults;
        Attributes edge_defaults;
        std::size_t first_mention = 0;
        std::vector<Operand> chain;
    };

    DotToken advance() { return std::exchange(token_, take_dot_token(rest_)); }

    bool accept(std::string_view text) {
        if (!token_.is(text)) return false;
        advance();
        return true;
    }

    [[noreturn]] void unexpected(std::string_view wanted) const {
        const char* place = token_.text.data();
        if (token_.kind == DotToken::Kind::unclosed) throw Damage(place, never_closed);
        if (token_.kind == DotToken::Kind::end)
            throw Damage(place, fmt::format("the graph is cut short: {} should follow", wanted));
        throw Damage(place, fmt::format("expected {} but found {}", wanted, excerpt(token_.text)));
    }

    void expect(std::string_view text) {
        if (!accept(text)) unexpected(excerpt(text));
    }

    DotToken expect_id(std::string_view wanted) {
        if (!token_.is_id()) unexpected(wanted);
        return advance();
    }

    /// Reads one operand, brace or statement of attributes.
    void step() {
        Scope& scope = scopes_.back();
        const bool is_between_statements = scope.chain.empty();
        if (is_between_statements && (accept(";") || read_defaults(scope))) return;
        if (is_between_statements && accept("}")) {
            const std::size_t first = scope.first_mention;
            scopes_.pop_back();
            if (!scopes_.empty()) add_operand(first, true);
        } else if (token_.is("subgraph") || token_.is("{")) {
            if (accept("subgraph") && token_.is_id()) advance();
            expect("{");
            if (scopes_.size() == most_depth) unexpected("fewer nested subgraphs");
            scopes_.push_back({scope.node_defaults, scope.edge_defaults, mentions_.size()});
        } else {
            const std::size_t first = mentions_.size();
            const DotToken id = expect_id(is_between_statements ? "a node or '}'" : "a node");
            if (is_between_statements && accept("=")) return static_cast<void>(expect_id("a value"));
            mention(id);
            while (accept(",")) mention(expect_id("a node"));
            add_operand(first, false);
        }
    }

    bool read_defaults(Scope& scope) {
        Attributes unused;
        Attributes* target = token_.is("node")   ? &scope.node_defaults
                             : token_.is("edge") ? &scope.edge_defaults
                                                 : &unused;
        if (target == &unused && !token_.is("graph")) return false;
        advance();
        if (!token_.is("[")) unexpected("'['");
        read_attributes(*target, false);
        return true;
    }

    void read_attributes(Attributes& attributes, bool may_hold_names) {
        while (accept("[")) {
            while (!accept("]")) {
                const DotToken key = expect_id("an attribute or ']'");
                if (!accept("=")) {
                    if (!is_about_looks(key.text)) pass_over(key);
                } else if (const DotToken value = expect_id("a value");
                           !attributes.set(key.id(), value) && may_hold_names) {
                    pass_over(value);
                }
                if (!accept(",")) accept(";");
            }
        }
    }

    void pass_over(const DotToken& token) {
        if (token.is_id()) sketch_.pass_over(sketch_.keep(token.id()));
    }

    /// qpGraph's pictures have a drift or a share on every edge. They label the populations, which may be
    /// inner vertices; newer ones label each other vertex too, with its id.
    void find_populations() {
        std::vector<NodeId> labelled;
        for (NodeId v = 0; v < ids_.size(); ++v) {
            if (!has_label_[v] && !graph_.has_children(v)) return;
            if (has_label_[v] && graph_.has_children(v) && !graph_.label(v).empty()) labelled.push_back(v);
        }
        if (std::ranges::count(has_label_, false) == 0) {
            std::erase_if(labelled,
                          [&](NodeId v) { return plain_key(graph_.label(v)) == plain_key(ids_[v]); });
        } else {
            sketch_.labelling = Sketch::Labels::no_taxa;
        }
        graph_.add_populations(labelled, true);
    }

    void mention(const DotToken& token) {
        while (accept(":")) expect_id("a port");
        const std::string_view id =
            token.kind == DotToken::Kind::word ? token.text : sketch_.keep(token.id());
        const NodeId node = graph_.node(id, token.text.data());
        mentions_.push_back(node);
        if (node < ids_.size()) return;
        ids_.push_back(id);
        has_label_.push_back(false);
        label(node, scopes_.back().node_defaults);
    }

    void label(NodeId node, const Attributes& attributes) {
        const bool is_blank_label = attributes.label.text == "\"\"" && attributes.xlabel.is_id();
        const DotToken& token = is_blank_label ? attributes.xlabel : attributes.label;
        if (!is_blank_label) pass_over(attributes.xlabel);
        if (!token.is_id()) return;
        has_label_[node] = true;
        graph_.set_label(
            node, sketch_.keep(token.kind == DotToken::Kind::html ? token.id()
                                                                  : dot_label_text(token.id(), ids_[node])));
    }

    void add_operand(std::size_t first, bool is_subgraph) {
        Scope& scope = scopes_.back();
        scope.chain.emplace_back(first, mentions_.size());
        if (accept("->")) return;
        Attributes attributes = scope.chain.size() > 1 ? scope.edge_defaults : Attributes{};
        read_attributes(attributes, true);
        if (scope.chain.size() > 1 && !attributes.is_invisible) {
            pass_over(attributes.label);
            pass_over(attributes.xlabel);
            const std::string figure = attributes.label.is_id() ? attributes.label.id() : "";
            has_figures_on_all_edges_ &= is_digits(trimmed(figure)) || figure.ends_with('%');
        }
        if (scope.chain.size() == 1 && !is_subgraph) {
            for (std::size_t i = first; i < mentions_.size(); ++i) label(mentions_[i], attributes);
        }
        for (std::size_t i = 1; i < scope.chain.size() && !attributes.is_invisible; ++i) {
            connect(scope.chain[attributes.is_reversed ? i : i - 1],
                    scope.chain[attributes.is_reversed ? i - 1 : i], attributes.values);
        }
        scope.chain.clear();
        if (scopes_.size() == 1) mentions_.clear();
    }

    [[nodiscard]] std::vector<NodeId> nodes_of(Operand operand) const {
        std::vector<NodeId> nodes(mentions_.data() + operand.first, mentions_.data() + operand.second);
        std::ranges::sort(nodes);
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        return nodes;
    }

    void connect(Operand tails, Operand heads, const EdgeValues& values) {
        const std::vector<NodeId> children = nodes_of(heads);
        for (const NodeId tail : nodes_of(tails)) {
            for (const NodeId head : children) graph_.add_edge(tail, head, values);
        }
    }

    static constexpr std::size_t most_depth = 10'000;

    std::string_view rest_;
    DotToken token_;
    Sketch& sketch_;
    NamedGraph graph_;
    std::vector<Scope> scopes_;
    std::vector<NodeId> mentions_;
    std::vector<std::string_view> ids_;  // per node
    std::vector<bool> has_label_;
    bool has_figures_on_all_edges_ = true;
};

}  // namespace

bool take_graph_name(std::string_view& text) {
    std::string_view rest = text;
    const DotToken name = take_dot_token(rest);
    if (name.is("{")) return true;
    if (std::string_view after = rest; !name.is_id() || !take_dot_token(after).is("{")) {
        const std::string_view path = text.substr(0, text.substr(0, 1000).find_first_of("{\n"));
        after = rest = text.substr(path.size());
        if (contains(path, "->") || !take_dot_token(after).is("{")) return false;
    }
    text = rest;
    return true;
}

void parse_dot(std::string_view text, Sketch& sketch) {
    DotParser(text, sketch).parse();
}

}  // namespace retic
