#include "lib/io/newick/syntax/newick_parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "lib/io/records/edge_fields.hpp"
#include "lib/io/text/quoting.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

constexpr CharacterSet ends_word = blanks_and("(),:;[]#");

const char* skip_word(const char* at) {
    while (!is_in(ends_word, *at)) ++at;
    return at;
}

/// Lengths are most of a typical file, so their digits are passed eight at a time.
const char* skip_digits(const char* at, const char* end) {
    constexpr std::uint64_t ones = 0x0101010101010101;
    for (std::uint64_t bytes = 0; end - at >= 8; at += 8) {
        std::memcpy(&bytes, at, 8);
        bytes ^= '0' * ones;
        if ((((bytes + 0x76 * ones) | bytes) & 0x80 * ones) != 0) break;
    }
    while (is_digit(*at)) ++at;
    return at;
}

/// What may have gone wrong where a word follows `before` after a `gap`.
std::string_view advice_on_gap(std::string_view before, std::string_view gap, char next) {
    const std::size_t last = before.find_last_not_of("0123456789.eE+-");
    const bool follows_number = last < before.size() && before[last] == ':';
    if (!contains(gap, "\n"))
        return follows_number ? "; a comma may be missing" : "; a name with spaces needs quotes";
    if (!follows_number) return "; a line break splits a name, or a comma is missing";
    return is_digit(next) || contains(".eE+-", {&next, 1}) ? "; a line break splits a number"
                                                           : "; a comma may be missing";
}

/// The position travels in and out of each function by value, so that it stays in a register.
class NewickParser {
public:
    NewickParser(std::string_view text, Sketch& sketch)
        : text_(text), end_(text.data() + text.size()), sketch_(sketch), parsed_{text, sketch} {}

    ParsedNewick parse() && {
        reserve();
        const char* at = skip_blanks(text_.data());
        const std::string_view lead(text_.data(), at);
        if (contains(lead, "[&R]") || contains(lead, "[&r]")) sketch_.rooting = Rooting::rooted;
        if (contains(lead, "[&U]") || contains(lead, "[&u]")) sketch_.rooting = Rooting::unrooted;
        at = parse_nodes(at);
        if (at != end_ && *at != ';') unexpected(at, "';'");
        return std::move(parsed_);
    }

private:
    struct Name {
        std::string_view text;
        const char* end;
    };

    [[nodiscard]] std::size_t offset(const char* at) const { return at - text_.data(); }

    /// Commas bound the leaves. In a short text they are not worth counting, and a guess will do.
    void reserve() {
        const std::size_t commas =
            text_.size() < (1 << 20) ? text_.size() / 6 : std::ranges::count(text_, ',');
        const std::size_t leaves = std::min(commas + 2, sketch_.limits.nodes / 2);
        sketch_.leaves.reserve(leaves);
        sketch_.places.reserve(2 * leaves);
        sketch_.edges.reserve(2 * leaves);
    }

    /// Waits for the first mark, so that a tree does not pay for the count.
    void reserve_marks(const char* first) {
        const std::size_t signs = std::count(first, end_, '#');
        parsed_.marks.reserve(std::min(signs, sketch_.edges.capacity()));
    }

    const char* parse_nodes(const char* at) {
        std::vector<EdgeId> open;  // the edges into the nodes whose ')' is still to come
        NodeId parent = no_node;
        const auto link = [&](NodeId child) {
            return parent == no_node ? no_edge : sketch_.add_edge(parent, child);
        };
        while (true) {
            for (; *at == '('; at = skip_blanks(at + 1)) {
                const NodeId node = sketch_.add_node(at);
                open.push_back(link(node));
                parent = node;
            }
            at = finish_node(at, at, no_node, link(no_node));
            while (*at == ')' && !open.empty()) {
                const EdgeId edge = open.back();
                open.pop_back();
                at = finish_node(at + 1, skip_blanks(at + 1), parent, edge);
                parent = edge == no_edge ? no_node : sketch_.edges[edge].tail;
            }
            if (open.empty()) return at;
            if (*at != ',') unexpected(at, "',' or ')'");
            at = skip_blanks(at + 1);
        }
    }

    /// Reads the name, mark and numbers that follow a closed `node`, or that make up a childless one.
    /// Blanks and comments reach from `gap` to `start`.
    [[gnu::always_inline]] const char* finish_node(const char* gap, const char* start, NodeId node,
                                                   EdgeId edge) {
        const Name name = read_name(start, node != no_node);
        const char* at = skip_blanks(name.end);
        if (*at == '#') return read_mark(at, {start, name.text, {}, node, edge});
        if (node != no_node) {
            sketch_.set_label(node, name.text);
        } else {
            if (name.text.empty()) unexpected(at, "a leaf's name");
            const NodeId leaf = sketch_.add_leaf(start, name.text);
            if (edge != no_edge) sketch_.edges[edge].head = leaf;
        }
        const bool has_values = *at == ':';
        if (has_values) at = read_values(at, edge);
        if (parsed_.has_comments && node != no_node)
            read_comments({is_quoted(start) ? name.end : gap, at}, name, edge);
        return has_values && *at == '#'
                   ? read_mark(at,
                               {.place = at, .name = name.text, .node = node, .edge = edge, .is_late = true})
                   : at;
    }

    [[nodiscard]] bool is_quoted(const char* start) const { return quote_size(text_, offset(start)) > 0; }

    /// `rest` is what follows an inner node's ')' or its quoted name.
    void read_comments(std::string_view rest, const Name& name, EdgeId edge) {
        if (rest.data() == name.end && !name.text.empty() && rest.starts_with('['))
            parsed_.comments_after_quotes[name.text.data()] = rest.substr(0, comment_end(rest, 0));
        if (sketch_.is_annotated() && edge != no_edge && std::isnan(sketch_.values[edge].support))
            sketch_.values[edge].support = support_in_comments(rest).value_or(EdgeValues::absent);
    }

    /// SplitsTree doubles the '#' on the edge that accepts a transfer.
    const char* read_mark(const char* sign, Mark mark) {
        const char* tag = sign + (sign[1] == '#' ? 2 : 1);
        if (end_ - tag > 1 && *tag == ' ' && (is_digit(tag[1]) || tag[1] == '.')) ++tag;
        const char* tag_end = skip_word(tag);
        if (tag_end == tag) unexpected(tag, "a hybrid's tag");
        const char* end = skip_blanks(tag_end);
        if (!mark.is_late) end = read_values(end, mark.edge);
        mark.tag = {tag, tag_end};
        mark.rest = {tag_end, end};
        if (parsed_.has_comments && mark.node != no_node) read_comments(mark.rest, {}, mark.edge);
        mark.is_apart = tag[-1] == ' ' || (sign != text_.data() && is_blank(sign[-1]));
        if (parsed_.marks.empty()) reserve_marks(sign);
        parsed_.marks.push_back(mark);
        return end;
    }

    const char* read_values(const char* at, EdgeId edge) {
        for (const EdgeField& field : edge_fields) {
            if (*at != ':') break;
            const char* start = skip_blanks(at + 1);
            at = skip_digits(start, end_);
            if (*at == '.' && at != start) at = skip_digits(at + 1, end_);
            if (!is_in(ends_word, *at) || (sketch_.is_annotated() && at != start)) {
                at = skip_word(at);
                const auto value = parse_number({start, at});
                if (!value) throw Damage(start, fmt::format("{} is not a number", excerpt({start, at})));
                if (sketch_.is_annotated() && edge != no_edge) sketch_.values[edge].*field.member = *value;
                if (sketch_.is_annotated() && edge == no_edge && field.member == &EdgeValues::length)
                    parsed_.root_length = *value;
            }
            at = skip_blanks(at);
        }
        return at;
    }

    [[gnu::always_inline]] Name read_name(const char* start, bool is_inner) {
        if (is_quoted(start)) return read_quoted_name(start, is_inner);
        const char* end = skip_word(start);
        if (*end != '[' && *end != ' ') return {{start, end}, end};
        return *end == ' ' ? read_name_with_spaces(start, end)
                           : read_name_around_comments({{start, end}, end}, is_inner);
    }

    Name read_name_with_spaces(const char* start, const char* first_end) {
        const char* end = first_end;
        for (const char* next = end; end != start; next = end) {
            while (next != end_ && *next == ' ') ++next;
            if (next == end_ || is_in(ends_word, *next) || quote_size(text_, offset(next)) > 0) break;
            end = skip_word(next);
        }
        if (end != first_end && !std::exchange(parsed_.has_spaced_names, true))
            sketch_.remark("read words without quotes or a comma between them as one name, as in {}",
                           {std::string_view(start, end)});
        return {{start, end}, end};
    }

    Name read_name_around_comments(Name name, bool is_inner) {
        if (!is_inner && name.end[1] != '&') sketch_.bracketed.push_back(name.text.data());
        std::string rest;
        while (*name.end == '[') {
            const char* part = skip_comment(name.end);
            name.end = skip_word(part);
            rest.append(part, name.end);
        }
        if (!rest.empty()) name.text = sketch_.keep(std::string(name.text) + rest);
        return name;
    }

    Name read_quoted_name(const char* start, bool is_inner) {
        const std::size_t end = quoted_end(text_, offset(start));
        if (end == unclosed) throw Damage(start, "this quoted name has no closing quote");
        const std::size_t quote = quote_size(text_, offset(start));
        std::string_view name(start + quote, text_.data() + end - quote);
        if (quote == 1 && contains(name, {start, 1})) name = sketch_.keep(undoubled(name, *start));
        // IQ-TREE appends its support to a quoted label. Another quote would rather mean that one was lost.
        const std::string_view added(text_.data() + end, skip_word(text_.data() + end));
        if (added.empty() || added.find_first_of("'\"\xE2") != std::string_view::npos)
            return {name, added.data()};
        name = sketch_.keep(std::string(name).append(added));
        if (!is_inner) sketch_.remark("joined a quoted name and the text after it: {}", {name});
        return {name, added.data() + added.size()};
    }

    [[gnu::always_inline]] const char* skip_blanks(const char* at) {
        while ((is_blank(*at) || *at == '[') && at != end_) at = *at == '[' ? skip_comment(at) : at + 1;
        return at;
    }

    const char* skip_comment(const char* at) {
        parsed_.has_comments = true;
        const std::size_t end = comment_end(text_, offset(at));
        if (end == unclosed) throw Damage(at, "this comment has no closing ']'");
        return text_.data() + end;
    }

    [[noreturn]] void unexpected(const char* at, std::string_view wanted) const {
        const std::string_view before = trimmed({text_.data(), at});
        const char* gap = before.data() + before.size();
        if (at == end_) throw Damage(gap, fmt::format("the network is cut short: {} should follow", wanted));
        const bool is_word = !is_in(ends_word, *at);
        std::string_view advice;
        if (is_word && gap != at) advice = advice_on_gap(before, {gap, at}, *at);
        if (*at == ')' && wanted == "';'") advice = ", which closes no '('";
        if (*at == ';' && wanted == "',' or ')'") advice = "; a '(' is still open";
        throw Damage(at, fmt::format("expected {} but found {}{}", wanted,
                                     excerpt({at, is_word ? skip_word(at) : at + 1}), advice));
    }

    std::string_view text_;
    const char* end_;
    Sketch& sketch_;
    ParsedNewick parsed_;
};

}  // namespace

void ParsedNewick::drop_marks() {
    for (const Mark& mark : marks) {
        if (mark.is_late) continue;
        if (mark.node != no_node) {
            sketch.set_label(mark.node, mark.name);
            continue;
        }
        const NodeId leaf = sketch.add_leaf(mark.place, mark.name);
        if (mark.edge != no_edge) sketch.edges[mark.edge].head = leaf;
    }
    marks.clear();
    had_other_marks = true;
}

bool ParsedNewick::is_bare(std::string_view name) const {
    const std::less_equal<> is_at_most;
    if (name.empty() || !is_at_most(text.begin(), name.begin()) || !is_at_most(name.end(), text.end()))
        return false;
    return name.begin() == text.begin() || is_in(ends_word, name.data()[-1]);
}

std::string_view ParsedNewick::comment_after(std::string_view name) const {
    if (const auto found = comments_after_quotes.find(name.data()); found != comments_after_quotes.end())
        return found->second;
    if (!is_bare(name)) return {};
    const std::size_t start = text.find_first_not_of(' ', name.end() - text.begin());
    if (start >= text.size() || text[start] != '[') return {};
    return text.substr(start, comment_end(text, start) - start);
}

ParsedNewick parse_newick(std::string_view text, Sketch& sketch) {
    return NewickParser(text, sketch).parse();
}

}  // namespace retic
