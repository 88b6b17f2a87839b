#include "lib/support/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <string>

namespace retic {
namespace {

/// Takes `start` off the text if it is there, with its letters in either case.
bool take_start(std::string_view& text, std::string_view start) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
    if (!std::ranges::equal(text.substr(0, start.size()), start, {}, lower)) return false;
    text.remove_prefix(start.size());
    return true;
}

std::string_view take_run(std::string_view& text, std::string_view characters) {
    const std::string_view run = text.substr(0, text.find_first_not_of(characters));
    text.remove_prefix(run.size());
    return run;
}

std::string_view take_decimal_digits(std::string_view& text) {
    return take_run(text, "0123456789");
}

std::optional<double> take_infinity_or_nan(std::string_view& text) {
    if (take_start(text, "infinity") || take_start(text, "inf"))
        return std::numeric_limits<double>::infinity();
    if (!take_start(text, "nan")) return std::nullopt;
    if (std::string_view rest = text; take_start(rest, "(")) {
        take_run(rest, "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
        if (take_start(rest, ")")) text = rest;
    }
    return std::numeric_limits<double>::quiet_NaN();
}

/// 0 if there is none.
std::int64_t take_exponent(std::string_view& text) {
    constexpr std::int64_t beyond_any_text = std::int64_t{1} << 50;
    std::string_view rest = text;
    if (!take_start(rest, "e")) return 0;
    const bool is_negative = !take_start(rest, "+") && take_start(rest, "-");
    const std::string_view digits = take_decimal_digits(rest);
    if (digits.empty()) return 0;
    text = rest;
    std::int64_t size = 0;
    for (const char digit : digits) size = std::min(10 * size + (digit - '0'), beyond_any_text);
    return is_negative ? -size : size;
}

}  // namespace

std::from_chars_result read_real(std::string_view text, double& value) {
#ifdef __cpp_lib_to_chars
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    if (result.ec != std::errc::result_out_of_range) return result;
#endif
    return read_real_by_strtod(text, value);
}

std::from_chars_result read_real_by_strtod(std::string_view text, double& value) {
    const char* start = text.data();
    const double sign = take_start(text, "-") ? -1 : 1;
    if (const auto special = take_infinity_or_nan(text)) {
        value = std::copysign(*special, sign);
        return {text.data(), std::errc()};
    }
    std::string digits(take_decimal_digits(text));
    const std::string_view fraction = take_start(text, ".") ? take_decimal_digits(text) : "";
    digits += fraction;
    if (digits.empty()) return {start, std::errc::invalid_argument};
    const bool is_zero = digits.find_first_not_of('0') == std::string::npos;

    // strtod expects the decimal mark of the host program's locale, so it gets a number that has none.
    digits += 'e';
    digits += std::to_string(take_exponent(text) - std::ssize(fraction));
    value = sign * std::strtod(digits.c_str(), nullptr);
    const bool fits = is_zero || (value != 0 && !std::isinf(value));
    return {text.data(), fits ? std::errc() : std::errc::result_out_of_range};
}

std::optional<double> parse_share(std::string_view text) {
    const bool is_percent = text.ends_with('%');
    if (is_percent) text.remove_suffix(text.ends_with(" %") ? 2 : 1);
    const std::optional<double> number = parse_whole_text<double>(text);
    if (!number || !std::isfinite(*number)) return std::nullopt;
    return is_percent ? *number / 100 : *number;
}

}  // namespace retic
