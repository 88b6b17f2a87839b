#pragma once

#include <string>
#include <variant>

#include "lib/support/count.hpp"

namespace retic {

/// A distance as it is reported.
class Value {
public:
    /// No value; prints as NA.
    Value() = default;
    static Value integer(Count value) { return Value(value); }
    static Value real(double value) { return Value(value); }
    /// Exact: an integer, or an integer and a half.
    static Value half_of(Count value);
    /// A number beyond Count or double, already written in decimal.
    static Value decimal(std::string digits) { return Value(std::move(digits)); }

    [[nodiscard]] bool is_missing() const { return std::holds_alternative<std::monostate>(value_); }
    [[nodiscard]] bool is_zero() const {
        if (const auto* count = std::get_if<Count>(&value_)) return *count == 0;
        return to_double() == 0;
    }
    /// Null unless it is an integer.
    [[nodiscard]] const Count* count() const { return std::get_if<Count>(&value_); }
    /// NaN if missing.
    [[nodiscard]] double to_double() const;
    /// Integers are exact; other values have 10 significant digits.
    void append_to(std::string& text) const;
    [[nodiscard]] std::string to_string() const;

    bool operator==(const Value&) const = default;

private:
    template <class T>
    explicit Value(T value) : value_(std::move(value)) {}

    std::variant<std::monostate, Count, double, std::string> value_;
};

}  // namespace retic
