#include "experiments/harness/config/data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "experiments/harness/config/keys.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {

Data Data::list(std::vector<Data> items) {
    Data data;
    data.type_ = Type::list;
    data.items_ = std::move(items);
    return data;
}

Data Data::table(std::initializer_list<std::pair<std::string_view, Data>> members) {
    Data data;
    data.type_ = Type::table;
    for (const auto& [key, value] : members) data.set(key, value);
    return data;
}

void Data::set_origins(const std::string& origin) {
    origin_ = origin;
    for (Data& item : items_) item.set_origins(origin);
}

void Data::set_key(std::string_view key) {
    key_ = key;
    if (!is(Type::list)) return;
    for (Data& item : items_) item.set_key(key);
}

void Data::fail(std::string_view cause) const {
    throw Error(origin_.empty() ? std::string(cause) : fmt::format("{}: {}", origin_, cause));
}

void Data::expect(Type type, std::string_view what) const {
    if (!is(type)) fail(fmt::format("'{}' must be {}, not {:.60}", key_, what, to_json(*this)));
}

bool Data::flag() const {
    expect(Type::flag, "true or false");
    return number_ != 0;
}

double Data::number() const {
    expect(Type::number, "a number");
    return number_;
}

double Data::positive() const {
    if (number() <= 0) fail(fmt::format("'{}' must be above 0, not {}", key_, number_));
    return number_;
}

std::uint64_t Data::whole(std::uint64_t least, std::uint64_t most) const {
    expect(Type::number, "a whole number");
    if (number_ != std::floor(number_) || number_ < static_cast<double>(least) ||
        number_ > static_cast<double>(most)) {
        fail(fmt::format("'{}' must be a whole number from {} to {}, not {}", key_, least, most, number_));
    }
    return static_cast<std::uint64_t>(number_);
}

const std::string& Data::text() const {
    expect(Type::text, "text in quotes");
    return text_;
}

std::size_t Data::choice(const Names& choices) const {
    const auto found = std::ranges::find(choices, text());
    if (found == choices.end()) fail(unknown_name(key_, text_, choices));
    return found - choices.begin();
}

std::string Data::spelled() const {
    return is(Type::text) ? text_ : to_json(*this);
}

std::span<const Data> Data::each() const {
    return is(Type::list) ? std::span<const Data>(items_) : std::span<const Data>(this, 1);
}

std::vector<std::string> Data::texts() const {
    std::vector<std::string> texts;
    for (const Data& item : each()) texts.push_back(item.text());
    return texts;
}

void Data::push(Data item) {
    items_.push_back(std::move(item));
}

std::span<const Data> Data::members() const {
    expect(Type::table, "a table");
    return items_;
}

const Data* Data::find(std::string_view key) const {
    const auto found = std::ranges::find(members(), key, &Data::key_);
    return found == members().end() ? nullptr : &*found;
}

Data* Data::find(std::string_view key) {
    return const_cast<Data*>(std::as_const(*this).find(key));
}

const Data& Data::at(std::string_view key) const {
    const Data* found = find(key);
    if (found != nullptr) return *found;
    fail(key_.empty() ? fmt::format("'{}' is missing", key) : fmt::format("'{}' needs '{}'", key_, key));
}

Data Data::get(std::string_view key, Data otherwise) const {
    if (const Data* found = find(key)) return *found;
    otherwise.set_key(key);
    if (otherwise.origin_.empty()) otherwise.set_origins(origin_);
    return otherwise;
}

void Data::allow_keys(const Names& keys) const {
    for (const Data& member : members()) {
        if (std::ranges::find(keys, member.key_) != keys.end()) continue;
        const std::optional<std::string> home = home_of(member.key_);
        if (!home) member.fail(unknown_name("key", member.key_, keys));
        const std::optional<std::string_view> nearest = nearest_name(member.key_, keys);
        member.fail(fmt::format("unknown key '{}' here; it belongs {}{}", member.key_, *home,
                                nearest ? fmt::format(", or did you mean '{}'?", *nearest) : ""));
    }
}

Data& Data::set(std::string_view key, Data value) {
    value.set_key(key);
    if (Data* found = find(key)) return *found = std::move(value);
    return items_.emplace_back(std::move(value));
}

void Data::erase(std::string_view key) {
    std::erase_if(items_, [&](const Data& item) { return item.key_ == key; });
}

bool Data::operator==(const Data& other) const {
    if (type_ != other.type_ || number_ != other.number_ || text_ != other.text_) return false;
    if (!is(Type::table)) return items_ == other.items_;
    return items_.size() == other.items_.size() && std::ranges::all_of(items_, [&](const Data& item) {
               const Data* match = other.find(item.key_);
               return match != nullptr && item == *match;
           });
}

double rounded(double value, int digits) {
    return std::strtod(fmt::format("{:.{}g}", value, digits).c_str(), nullptr);
}

}  // namespace retic::harness
