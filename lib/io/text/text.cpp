#include "lib/io/text/text.hpp"

#include <algorithm>
#include <limits>

#include "lib/support/numbers.hpp"

namespace retic {

bool starts_with_keyword(std::string_view text, std::string_view keyword) {
    return std::ranges::equal(text.substr(0, keyword.size()), keyword, {}, to_lower);
}

bool is_keyword(std::string_view text, std::initializer_list<std::string_view> keywords) {
    return std::ranges::any_of(keywords, [&](std::string_view keyword) {
        return text.size() == keyword.size() && starts_with_keyword(text, keyword);
    });
}

bool is_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    return text;
}

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::string_view take_word(std::string_view& text) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    const std::string_view word = text.substr(0, std::ranges::find_if(text, is_blank) - text.begin());
    text.remove_prefix(word.size());
    return word;
}

std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    for (auto word = take_word(text); !word.empty(); word = take_word(text)) words.push_back(word);
    return words;
}

std::ptrdiff_t count_newlines(std::string_view text) {
    // A search skips through long lines far faster than a count of each character.
    std::ptrdiff_t count = 0;
    for (auto at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) ++count;
    return count;
}

std::size_t line_end(std::string_view text, std::size_t at) {
    return std::min(text.find('\n', at), text.size());
}

std::optional<double> parse_number(std::string_view text) {
    if (text.starts_with('+')) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = read_real(text, value);
    if (end == text.data() + text.size() && error != std::errc::invalid_argument) return value;
    if (is_keyword(text, {"na", "n/a", "#n/a", "none", "null", "missing"})) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    return std::nullopt;
}

std::string excerpt(std::string_view text) {
    std::size_t size = std::min<std::size_t>(text.size(), 60);
    while (size > 0 && size < text.size() && (text[size] & 0xC0) == 0x80) --size;
    std::string shown(text.substr(0, size));
    std::ranges::replace_if(
        shown, [](unsigned char c) { return c < ' '; }, '?');
    return "'" + shown + (size < text.size() ? "...'" : "'");
}

}  // namespace retic
