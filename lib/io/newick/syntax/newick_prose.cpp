#include "lib/io/newick/syntax/newick_prose.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace retic {
namespace {

/// Whether `before` ends as the name of a value does, or as the cell before it.
bool is_introduced(std::string_view before) {
    const std::size_t last = before.find_last_not_of(' ');
    return last != std::string_view::npos && contains("=:\t", before.substr(last, 1));
}

/// Whether a blank stands between two words.
bool has_words(std::string_view text) {
    for (std::size_t i = 1; i + 1 < text.size(); ++i) {
        if (text[i] == ' ' && !contains("(,:", text.substr(i - 1, 1)) && is_word_part(text[i + 1]))
            return true;
    }
    return false;
}

bool is_balanced(std::string_view text) {
    return std::ranges::count(text, '(') == std::ranges::count(text, ')');
}

}  // namespace

/// The look of the text from a '(' to its ')', or to the end of the line.
struct NewickProse::Group {
    std::size_t end = 0;
    bool is_closed = false;
    bool is_nested = false;
    bool has_comma = false;
    bool has_tight_comma = false;  // no blank follows it, as one would in prose
    bool has_value = false;        // a length or a hybrid's tag
    bool has_words = false;        // a blank between two of them
};

NewickProse::Group NewickProse::group_at(std::size_t at) {
    Group group;
    std::size_t depth = 0;
    char previous = '(';
    while (at < text_.size() && text_[at] != '\n' && !group.is_closed) {
        const char c = text_[at];
        const char next = at + 1 < text_.size() ? text_[at + 1] : '\n';
        if (c == '(' && ++depth > 1) group.is_nested = true;
        if (c == ')' && --depth == 0) group.is_closed = true;
        if (c == ',') group.has_comma = true;
        if (c == ',' && !is_blank(next)) group.has_tight_comma = true;
        if ((c == ':' && is_digit(next)) || (c == '#' && next == 'H')) group.has_value = true;
        if (is_blank(c) && !precedes_name(previous) && is_word_part(next)) group.has_words = true;
        const std::size_t after = extent_.step(at, previous);
        at = after == unclosed ? line_end(text_, at) : after;
        if (!is_blank(c) && c != '[') previous = c;
    }
    group.end = at;
    return group;
}

/// Whether no more than a root's label and length lie between `at` and a semicolon.
bool NewickProse::is_terminated(std::size_t at) {
    // BPP puts blanks before the '#' of a value and after a ':', as in ") #0.003: 0.01;".
    constexpr int most_parts = 4;
    for (int part = 0; part < most_parts; ++part) {
        const std::size_t end = extent_.label_end(at);
        at = text_.find_first_not_of(" \t", end);
        if (at >= text_.size() || (text_[at] != '#' && text_[at] != ':' && text_[end - 1] != ':')) break;
    }
    return at < text_.size() && text_[at] == ';';
}

std::optional<std::size_t> NewickProse::range_end(std::size_t at) const {
    if (text_[at] != '[' && text_[at] != '(') return std::nullopt;
    const std::string_view inside = text_.substr(at + 1, 64);
    const std::size_t size = inside.find_first_not_of("0123456789 .,;+-eEInf");
    if (size == 0 || size >= inside.size() || inside[size] != (text_[at] == '[' ? ')' : ']'))
        return std::nullopt;
    if (inside.substr(0, size).find_first_of("0123456789") >= size) return std::nullopt;
    return at + size + 2;
}

/// A line that ends as a network does may still begin with a counter, as in "(1/2) Result: (a,b);".
std::optional<std::size_t> NewickProse::counter_end(std::size_t at, std::size_t end) {
    if (text_.data()[at + 1 + std::strcspn(text_.data() + at + 1, "();")] != ')') return std::nullopt;
    const Group group = group_at(at);
    if (!group.is_closed || group.is_nested || group.end >= end || is_terminated(group.end))
        return std::nullopt;
    const std::string_view rest = text_.substr(group.end, end - group.end);
    if (!is_balanced(rest) || !contains(" \t:", rest.substr(0, 1))) return std::nullopt;
    const std::size_t next = rest.find('(');
    const bool is_counter = group.has_comma ? next < rest.size() && !trimmed(rest.substr(0, next)).empty()
                                            : next < rest.size() || is_word_part(trimmed(rest)[0]);
    if (!is_counter) return std::nullopt;
    return group.end;
}

/// In Newick only a comma or another '(' comes before a '(', unlike in "(best: (a,b);".
bool NewickProse::encloses_prose(std::size_t at) const {
    const std::size_t next = text_.find_first_of("(),['\"\n", at + 1);
    if (next == std::string_view::npos || text_[next] != '(') return false;
    const std::string_view between = text_.substr(at + 1, next - at - 1);
    return !trimmed(between).empty() && contains(" \t:=", between.substr(between.size() - 1));
}

bool NewickProse::is_closed_network(std::size_t at, const Group& group, bool follows_prose) {
    const bool terminated = is_terminated(group.end);
    if (group.has_words && !group.has_tight_comma)
        return terminated && group.has_comma && (group.is_nested || !follows_prose);
    if (!follows_prose) return terminated || group.is_nested || group.has_tight_comma || group.has_value;
    if (group.is_nested) return group.has_comma && (terminated || !is_call(at));
    if (is_introduced(text_.substr(0, at)))
        return group.has_comma && (terminated || (group.has_value && group.has_tight_comma));
    return group.has_value ? group.has_comma && (terminated || group.has_tight_comma)
                           : group.has_tight_comma && terminated && !is_call(at);
}

/// A group that its line does not close is a network that is cut off, or that goes on below, or prose.
bool NewickProse::is_open_network(std::size_t at, const Group& group, bool follows_prose) {
    const bool has_place_of_network = !follows_prose || is_introduced(text_.substr(0, at));
    if (group.is_nested && (group.has_tight_comma || !group.has_words)) return true;
    if (group.is_nested && group.has_comma && has_place_of_network) return true;
    if (group.has_value && group.has_tight_comma) return true;
    if (!group.has_words && has_place_of_network) return true;
    if (!group.has_words && (group.has_value || (group.has_tight_comma && !is_call(at)))) return true;
    if (group.has_tight_comma && !follows_prose) return true;
    return (has_place_of_network || !group.has_words) && closes_as_network(at);
}

bool NewickProse::closes_as_network(std::size_t at) {
    if (at < searched_to_) return false;
    searched_to_ = extent_.end(at);
    const std::string_view whole = text_.substr(at, searched_to_ - at);
    return whole.ends_with(';') && contains(whole, ",") && is_balanced(whole) &&
           !has_words(whole.substr(whole.rfind(')') + 1));
}

std::optional<std::size_t> NewickProse::remark_end(std::size_t at, bool follows_prose) {
    if (const auto end = follows_prose ? std::nullopt : extent_.end_of_simple_line(at)) {
        if (!encloses_prose(at) || is_balanced(text_.substr(at, *end - at))) return counter_end(at, *end);
    }
    if (encloses_prose(at)) return at + 1;
    const Group group = group_at(at);
    if (group.is_closed ? is_closed_network(at, group, follows_prose)
                        : is_open_network(at, group, follows_prose))
        return std::nullopt;
    has_open_remark_ = !group.is_closed;
    return group.end;
}

bool NewickProse::is_network_tail(std::size_t begin, std::size_t end) {
    const std::string_view text = trimmed(text_.substr(begin, end - begin));
    const bool closes_remark = std::exchange(has_open_remark_, false);
    const std::size_t last = text.rfind(')');
    const bool ends_as_network = text.ends_with(';') && !has_words(trimmed(text.substr(last + 1)));
    if (has_words(text) && closes_remark && std::ranges::count(text, ')') == 1) return false;
    if (contains(text, "));")) return true;
    // Names may hold spaces too, but then a comma or a length shows them to be a network's.
    if (ends_as_network) return !has_words(text) || text.find_first_of(",:") != std::string_view::npos;
    return !has_words(text) && (contains(text, ");") || contains(text, "),") || contains(text, "))"));
}

}  // namespace retic
