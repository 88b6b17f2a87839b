#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <string_view>

#include "lib/support/mix.hpp"

namespace retic {

/// The table goes by a hash's low bits, so a number is mixed first.
struct KeyHash {
    using is_transparent = void;
    std::size_t operator()(std::uint64_t number) const { return folded_product(number); }
    std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>()(text); }
};

/// A flat table. It is a heavy header, for .cpp files only.
template <class Key, class Mapped, class Hash = KeyHash>
using HashMap = tsl::robin_map<Key, Mapped, Hash, std::equal_to<>>;

/// The same for keys that are slow to hash or to compare, as texts are: each entry keeps its hash.
template <class Key, class Mapped>
using TextMap =
    tsl::robin_map<Key, Mapped, KeyHash, std::equal_to<>, std::allocator<std::pair<Key, Mapped>>, true>;

}  // namespace retic
