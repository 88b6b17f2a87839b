#pragma once

#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace retic::harness {

using Names = std::vector<std::string_view>;

/// A TOML or JSON value that knows where it was written. Asking it for what it is not throws an
/// Error that names that place. Tables keep their order.
class Data {
public:
    enum class Type { null, flag, number, text, list, table };

    Data() = default;
    /// A number that is not finite becomes null, as JSON has no other place for it.
    template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
    Data(Number value)
        : type_(std::is_same_v<Number, bool> ? Type::flag : Type::number),
          number_(static_cast<double>(value)) {
        if (!std::isfinite(number_)) *this = Data();
    }
    Data(std::string text) : type_(Type::text), text_(std::move(text)) {}
    Data(std::string_view text) : Data(std::string(text)) {}
    Data(const char* text) : Data(std::string(text)) {}
    static Data list(std::vector<Data> items = {});
    static Data table(std::initializer_list<std::pair<std::string_view, Data>> members = {});

    [[nodiscard]] bool is(Type type) const { return type_ == type; }
    /// Its key in the table above, through any list between them.
    [[nodiscard]] const std::string& key() const { return key_; }
    /// "scaling.toml:14"
    [[nodiscard]] const std::string& origin() const { return origin_; }
    void set_origin(std::string origin) { origin_ = std::move(origin); }
    /// Sets the origin of everything inside it too.
    void set_origins(const std::string& origin);
    [[noreturn]] void fail(std::string_view cause) const;

    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double positive() const;
    [[nodiscard]] std::uint64_t whole(std::uint64_t least = 0, std::uint64_t most = UINT32_MAX) const;
    [[nodiscard]] const std::string& text() const;
    /// The place of its text among `choices`.
    [[nodiscard]] std::size_t choice(const Names& choices) const;
    /// A number or text as it would be typed on a command line.
    [[nodiscard]] std::string spelled() const;

    /// The items of a list; any other value counts as a list of one.
    [[nodiscard]] std::span<const Data> each() const;
    [[nodiscard]] std::vector<std::string> texts() const;
    void push(Data item);

    [[nodiscard]] std::span<const Data> members() const;
    [[nodiscard]] const Data* find(std::string_view key) const;
    Data* find(std::string_view key);
    [[nodiscard]] const Data& at(std::string_view key) const;
    [[nodiscard]] Data get(std::string_view key, Data otherwise) const;
    /// Fails at the first key that is not listed, and says where it belongs or names the nearest one.
    void allow_keys(const Names& keys) const;
    Data& set(std::string_view key, Data value);
    void erase(std::string_view key);

    /// Equal in content, wherever they were written.
    bool operator==(const Data& other) const;

private:
    void expect(Type type, std::string_view what) const;
    void set_key(std::string_view key);

    Type type_ = Type::null;
    double number_ = 0;
    std::string text_;
    std::vector<Data> items_;
    std::string key_;
    std::string origin_;
};

/// Both throw an Error that begins with `name`. Every TOML value gets `name` and its line as origin.
Data parse_toml(std::string_view text, const std::string& name);
Data parse_json(std::string_view text, const std::string& name);

/// On one line, or indented.
std::string to_json(const Data& data, bool indented = false);

/// Rounded to some significant digits, which keeps stored results small.
double rounded(double value, int digits = 5);

}  // namespace retic::harness
