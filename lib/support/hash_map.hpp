#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <memory>
#include <string_view>

#include "lib/support/interruption.hpp"
#include "lib/support/mix.hpp"

namespace retic {

/// The table goes by a hash's low bits, so a number is mixed first.
struct KeyHash {
    using is_transparent = void;
    std::size_t operator()(std::uint64_t number) const { return folded_product(number); }
    std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>()(text); }
};

/// The first touch of a large table's pages takes seconds, so it is made here, where it can be interrupted.
template <class Item>
struct TableAllocator {
    using value_type = Item;

    TableAllocator() = default;
    template <class Other>
    TableAllocator(const TableAllocator<Other>& /*other*/) {}
    bool operator==(const TableAllocator&) const = default;

    Item* allocate(std::size_t count) {
        constexpr std::size_t page = 4096;
        Item* const items = std::allocator<Item>().allocate(count);
        try {
            for (std::size_t i = 0; i < count * sizeof(Item) / page; ++i) {
                check_interruption_at(i);
                reinterpret_cast<volatile char*>(items)[i * page] = 0;
            }
        } catch (const WorkStopped&) {
            deallocate(items, count);
            throw;
        }
        return items;
    }
    void deallocate(Item* items, std::size_t count) { std::allocator<Item>().deallocate(items, count); }
};

/// A flat table. It is a heavy header, for .cpp files only.
template <class Key, class Mapped, class Hash = KeyHash>
using HashMap = tsl::robin_map<Key, Mapped, Hash, std::equal_to<>, TableAllocator<std::pair<Key, Mapped>>>;

/// The same for keys that are slow to hash or to compare, as texts are: each entry keeps its hash.
template <class Key, class Mapped>
using TextMap =
    tsl::robin_map<Key, Mapped, KeyHash, std::equal_to<>, TableAllocator<std::pair<Key, Mapped>>, true>;

}  // namespace retic
