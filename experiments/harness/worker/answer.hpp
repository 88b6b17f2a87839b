#pragma once

#include <cstdint>

#include "lib/metrics/value.hpp"

namespace retic::harness {

/// All the distances of an instance in constant space. Two variants agree if these are equal.
struct Answer {
    /// Those that have a distance.
    std::uint64_t pairs = 0;
    double sum = 0;
    /// Of each distance as `retic dist` prints it, and of its place.
    std::uint64_t checksum = 0;
    /// The pairs with too few taxa in common.
    std::uint64_t missing = 0;

    [[nodiscard]] std::uint64_t size() const { return pairs + missing; }

    /// `place` counts pairs in the order of `retic dist`. They may be added in any order.
    void add(std::uint64_t place, const Value& distance);
    void add(const Answer& other);

    [[nodiscard]] bool agrees_with(const Answer& other) const {
        return pairs == other.pairs && checksum == other.checksum;
    }
};

}  // namespace retic::harness
