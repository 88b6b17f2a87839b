#include "lib/network/labels.hpp"

#include <algorithm>

namespace retic {

bool describes_edge(std::string_view label) {
    const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
    const auto is_letter = [](char c) { return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c & 0x80) != 0; };
    for (std::size_t at = 0; at < label.size();) {
        const std::size_t end = std::find_if_not(label.begin() + at, label.end(), is_letter) - label.begin();
        const std::string_view word = label.substr(at, end - at);
        const bool is_exponent =
            (word == "e" || word == "E") && at > 0 && is_digit(label[at - 1]) && end < label.size();
        const bool is_missing = word == "NA" || word == "NaN" || word == "nan";
        if (!word.empty() && !is_exponent && !is_missing)
            return label.starts_with('[') || label.find('=') != std::string_view::npos;
        at = end + 1;
    }
    return !label.empty();
}

}  // namespace retic
