#pragma once

#include <charconv>
#include <optional>
#include <string_view>
#include <type_traits>

namespace retic {

/// std::from_chars for a double, which libc++ lacks before LLVM 20. It differs in one thing: a number
/// that is out of range sets `value` too, to infinity or to zero.
std::from_chars_result read_real(std::string_view text, double& value);

/// What read_real does where the standard library cannot. The locale plays no part in it.
std::from_chars_result read_real_by_strtod(std::string_view text, double& value);

/// The decimal number that is the whole of `text`, if it is one and fits.
template <class Number>
std::optional<Number> parse_whole_text(std::string_view text) {
    Number value{};
    const char* end = text.data() + text.size();
    std::from_chars_result result{};
    if constexpr (std::is_floating_point_v<Number>) {
        result = read_real(text, value);
    } else {
        result = std::from_chars(text.data(), end, value);
    }
    if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
    return value;
}

/// A number, or one with a percent sign: 0.25 for "25%".
std::optional<double> parse_share(std::string_view text);

}  // namespace retic
