#include "lib/io/text/quoting.hpp"

namespace retic {

std::size_t quoted_end(std::string_view text, std::size_t at) {
    const std::size_t size = quote_size(text, at);
    const std::string_view close = size < 3 ? text.substr(at, size) : text.substr(at, 3) == "‘" ? "’" : "”";
    for (std::size_t i = at + size; i < text.size(); ++i) {
        if (text[i] == '\n' && text[i - 1] == ';') break;
        if (size == 3 && text.substr(i, size) == text.substr(at, size)) break;
        if (text[i] != close[0] || text.substr(i, size) != close) continue;
        if (size > 1 || text.substr(i + 1, 1) != close) return i + size;
        ++i;
    }
    return unclosed;
}

std::string in_quotes(std::string_view text, char quote) {
    std::string quoted(1, quote);
    for (const char c : text) quoted.append(c == quote ? 2 : 1, c);
    return quoted += quote;
}

std::string undoubled(std::string_view text, char quote) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); i += text[i] == quote ? 2 : 1) plain += text[i];
    return plain;
}

std::size_t comment_end(std::string_view text, std::size_t at, bool within_line) {
    static constexpr CharacterSet matters = blanks_and("[]\"'");
    const bool is_annotation = text.substr(at, 2) == "[&";
    std::size_t depth = 0;
    for (std::size_t i = at; i < text.size(); ++i) {
        const char c = text[i];
        if (!is_in(matters, c)) continue;
        if (c == '[') ++depth;
        if (c == ']' && --depth == 0) return i + 1;
        if (c == '\n' && within_line) break;
        if (is_annotation && (c == '"' || c == '\'') && contains("=,{ ", text.substr(i - 1, 1))) {
            const std::size_t close = text.find_first_of(c == '"' ? "\"\n" : "'\n", i + 1);
            if (close < text.size() - 1 && text[close] == c && contains(",}] ", text.substr(close + 1, 1)))
                i = close;
        }
    }
    return unclosed;
}

std::optional<double> annotated_number(std::string_view comment, std::string_view key) {
    for (std::size_t at = comment.find(key, 1); at != std::string_view::npos;
         at = comment.find(key, at + 1)) {
        const std::string_view rest = trimmed(comment.substr(at + key.size()));
        if (!contains("[&, ", comment.substr(at - 1, 1)) || !rest.starts_with('=')) continue;
        return parse_number(trimmed(rest.substr(1, rest.find_first_of(",]") - 1)));
    }
    return std::nullopt;
}

std::optional<double> support_in_comments(std::string_view text) {
    for (std::size_t at = text.find('['); at != std::string_view::npos;) {
        const std::size_t end = comment_end(text, at);
        if (end == unclosed) break;
        const std::string_view comment = text.substr(at, end - at);
        for (const char* key : {"posterior", "prob", "support", "bootstrap"}) {
            if (const auto value = annotated_number(comment, key)) return value;
        }
        if (const std::size_t field = comment.find(":B=");
            comment.starts_with("[&&NHX") && field < comment.size())
            return parse_number(
                comment.substr(field + 3, comment.find_first_of(":]", field + 1) - field - 3));
        if (at > 0 && is_digit(text[at - 1]) && text[0] == ':' && is_digit(comment[1]))
            return parse_number(comment.substr(1, comment.size() - 2));
        at = text.find('[', end);
    }
    return std::nullopt;
}

std::size_t CommentFinder::end(std::size_t at, bool within_line) {
    if (at < bad_line_end_) return unclosed;
    const std::size_t end = comment_end(text_, at, within_line || ran_off_the_end_);
    if (end == unclosed) {
        ran_off_the_end_ = ran_off_the_end_ || !within_line;
        bad_line_end_ = line_end(text_, at);
    }
    return end;
}

}  // namespace retic
