#pragma once

#include <array>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace retic {

using CharacterSet = std::array<bool, 256>;

/// The space, the control characters, and `punctuation`.
constexpr CharacterSet blanks_and(std::string_view punctuation) {
    CharacterSet set{};
    for (int c = 0; c <= ' '; ++c) set[c] = true;
    for (const char c : punctuation) set[static_cast<unsigned char>(c)] = true;
    return set;
}

constexpr bool is_in(const CharacterSet& set, char c) {
    return set[static_cast<unsigned char>(c)];
}
constexpr bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
constexpr char to_lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
/// A letter of any script, a digit, or an underscore.
constexpr bool is_word_part(char c) {
    return is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z') || c == '_' || (c & 0x80) != 0;
}
constexpr bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Keywords are given in lower case, and match in any case.
bool starts_with_keyword(std::string_view text, std::string_view keyword);
bool is_keyword(std::string_view text, std::initializer_list<std::string_view> keywords);
bool is_digits(std::string_view text);

std::string_view trimmed(std::string_view text);
/// Takes the next line off `text`, and gives it without its line end.
std::string_view take_line(std::string_view& text);
/// Takes the next blank-separated word off `text`; empty if there is none.
std::string_view take_word(std::string_view& text);
std::vector<std::string_view> words_of(std::string_view text);
/// The position of the line end at or after `at`, or the size of the text.
std::size_t line_end(std::string_view text, std::size_t at);
std::ptrdiff_t count_newlines(std::string_view text);

/// A decimal number; NaN for a mark of a missing value, such as NA; nothing for any other text.
std::optional<double> parse_number(std::string_view text);

/// `text` in quotes for a message: on one line, and cut if it is long.
std::string excerpt(std::string_view text);

}  // namespace retic
