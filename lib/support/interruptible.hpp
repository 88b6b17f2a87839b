#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "lib/support/interruption.hpp"

/// Steps of the standard library that take seconds on large inputs, in forms that can be interrupted.
namespace retic {

template <class Range, class Less = std::ranges::less, class Key = std::identity>
void sort_interruptibly(Range&& items, Less less = {}, Key key = {}) {
    constexpr std::ptrdiff_t soon_sorted = 1 << 20;  // counting would slow these by a fifth
    if (std::ssize(items) <= soon_sorted) {
        std::ranges::sort(items, less, key);
        return check_interruption();
    }
    std::size_t comparisons = 0;
    const auto counting = [&](const auto& a, const auto& b) {
        check_interruption_at(comparisons++);
        return less(a, b);
    };
    std::ranges::sort(items, counting, key);
}

/// A table of quadratic size spends its first seconds being filled, a page at a time.
template <class Item>
std::vector<Item> large_table(std::size_t size, const Item& value = {}) {
    constexpr std::size_t step = std::size_t{1} << 22;
    std::vector<Item> table;
    table.reserve(size);
    while (size - table.size() > step) {
        table.resize(table.size() + step, value);
        check_interruption();
    }
    table.resize(size, value);
    return table;
}

}  // namespace retic
