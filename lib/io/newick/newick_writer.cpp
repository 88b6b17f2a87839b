#include "lib/io/newick/newick_writer.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "lib/io/newick/newick_lookalikes.hpp"
#include "lib/io/text/quoting.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// A space is not among them, since an underscore stands for it.
constexpr CharacterSet marks_but_space(std::string_view punctuation) {
    CharacterSet set = blanks_and(punctuation);
    set[' '] = false;
    return set;
}

constexpr CharacterSet needs_quotes = marks_but_space(R"((),:;[]{}=#'"\)");

void append_name(std::string& text, std::string_view name) {
    if (quote_size(name, 0) > 0 || std::ranges::any_of(name, [](char c) { return is_in(needs_quotes, c); })) {
        text += in_quotes(name, '\'');
        return;
    }
    text += name;
    std::replace(text.end() - static_cast<std::ptrdiff_t>(name.size()), text.end(), ' ', '_');
}

/// The shortest digits that give the same number back, without the "e+" that PhyloNet rejects.
void append_number(std::string& text, double value) {
    std::array<char, 320> digits;
    char* end = std::to_chars(digits.begin(), digits.end(), value).ptr;
    if (std::find(digits.data(), end, '+') != end)
        end = std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed).ptr;
    text.append(digits.data(), end);
}

void append_values(std::string& text, const EdgeValues& values) {
    std::size_t colons = 0;
    for (const double value : {values.length, values.support, values.gamma}) {
        ++colons;
        if (std::isnan(value)) continue;
        text.append(std::exchange(colons, 0), ':');
        append_number(text, value);
    }
}

class NewickWriter {
public:
    explicit NewickWriter(const Network& network)
        : network_(network), hybrids_(network.reticulation_count() > 0 ? network.node_count() : 0) {
        for (NodeId v = 0; v < hybrids_.size(); ++v) {
            for (EdgeId e = network.first_edge(v); const NodeId child : network.children(v)) {
                const EdgeValues values = network.edge_values(e);
                if (values.has_subtree) hybrids_[child].subtree_edge = e;
                if (values.kind != HybridKind::hybridization) hybrids_[child].kind = values.kind;
                ++e;
            }
        }
    }

    std::string write() && {
        start(Network::root, unset);
        while (!stack_.empty()) {
            const auto [v, edge, next] = stack_.back();
            if (next < network_.children(v).size()) {
                text_ += next == 0 ? '(' : ',';
                ++stack_.back().next_child;
                start(network_.children(v)[next], network_.first_edge(v) + next);
            } else {
                text_ += ')';
                stack_.pop_back();
                finish(v, edge);
            }
        }
        return std::move(text_ += ';');
    }

private:
    static constexpr EdgeId unset = UINT32_MAX;

    struct Tag {
        std::uint32_t number = 0;
        EdgeId subtree_edge = unset;
        HybridKind kind = HybridKind::hybridization;
    };
    struct Frame {
        NodeId node;
        EdgeId edge;
        std::uint32_t next_child;
    };

    void start(NodeId v, EdgeId edge) {
        bool has_children = !network_.is_leaf(v);
        if (network_.is_reticulation(v)) {
            Tag& tag = hybrids_[v];
            if (tag.number == 0) tag.number = ++tags_;
            if (tag.subtree_edge == unset) tag.subtree_edge = edge;
            has_children = has_children && tag.subtree_edge == edge;
        }
        has_children ? stack_.push_back({v, edge, 0}) : finish(v, edge);
    }

    void finish(NodeId v, EdgeId edge) {
        check_interruption_at(v);
        const std::string_view label = network_.label(v);
        const EdgeValues values = edge == unset ? EdgeValues{} : network_.edge_values(edge);
        // One such name is taken as it stands, but two would be refused as decimal commas.
        if (std::isnan(values.length) && looks_like_decimals(text_, label) && ++like_decimals_ > 1) {
            text_ += in_quotes(label, '\'');
        } else if (network_.is_leaf(v) || !names_a_leaf(label)) {
            append_name(text_, label);
        }
        if (network_.is_reticulation(v)) {
            constexpr std::array signs{"#H", "#LGT", "#R"};
            text_.append(signs[static_cast<int>(hybrids_[v].kind)])
                .append(std::to_string(hybrids_[v].number));
        }
        append_values(text_, values);
    }

    /// Such a label is left out, as it would be read as a hybrid or as a repeated taxon. A support is not.
    [[nodiscard]] bool names_a_leaf(std::string_view label) const {
        const auto taxon = label.empty() ? std::nullopt : network_.taxa().find(label);
        return taxon && !parse_number(label) &&
               std::ranges::binary_search(network_.leaves(), *taxon, {},
                                          [&](NodeId v) { return network_.taxon(v); });
    }

    const Network& network_;
    std::vector<Tag> hybrids_;  // per node, if there are any
    std::uint32_t tags_ = 0;
    std::uint32_t like_decimals_ = 0;
    std::vector<Frame> stack_;
    std::string text_;
};

}  // namespace

std::string to_newick(const Network& network) {
    // With no parenthesis before it, an odd name could be taken for a comment or for another format.
    if (const std::string_view name = network.label(Network::root); network.node_count() == 1) {
        const auto is_plain = [](char c) { return is_word_part(c) || c == '.' || c == ' '; };
        if (is_keyword(name, {"end"}) || !std::ranges::all_of(name, is_plain))
            return in_quotes(name, '\'') + ';';
    }
    return NewickWriter(network).write();
}

}  // namespace retic
