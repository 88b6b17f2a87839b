#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace retic {

/// What a network is in the report of an inference program. In any other file it has no role.
enum class Role : std::uint8_t { none, start, run, best, other };

constexpr std::array<std::string_view, 5> role_names{"", "start", "run", "best", "other"};

constexpr std::string_view name_of(Role role) {
    return role_names.at(static_cast<std::size_t>(role));
}

/// Where a network stands in its file. Places and lines count from 1, and are 0 if it came from no file.
struct Provenance {
    /// Skipping others does not shift it.
    std::size_t place = 0;
    std::size_t line = 0;
    Role role = Role::none;
    /// The cells that were asked for from its row, if it stands in a table.
    std::shared_ptr<const std::vector<std::string>> carried;
};

}  // namespace retic
