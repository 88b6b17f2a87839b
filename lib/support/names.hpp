#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/support/error.hpp"

namespace retic {

/// Edits (insert, delete, replace, swap neighbours) between two names, ignoring ASCII case.
std::size_t edit_distance(std::string_view a, std::string_view b);

/// "a, b, c", or "a, b and 3 more" when there are over `most`.
std::string list_names(const std::vector<std::string_view>& names, std::size_t most = 1000);

/// The choice that `name` most likely stands for: by a slip of the finger, its initials, or a word that they
/// share. Nothing if none comes near.
std::optional<std::string_view> nearest_name(std::string_view name,
                                             const std::vector<std::string_view>& choices);

/// "unknown model 'tre'; did you mean 'tree'? (choices: ...)"
std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string_view>& choices);

/// The item with that `name` member. Throws a UsageError with the message above if there is none.
template <class Item>
const Item& find_named(const std::vector<Item>& items, std::string_view kind, std::string_view name) {
    std::vector<std::string_view> names;
    for (const Item& item : items) {
        if (item.name == name) return item;
        names.push_back(item.name);
    }
    throw UsageError(unknown_name(kind, name, names));
}

/// "1 taxon", "2 taxa". An empty `many` adds an s.
std::string counted(std::size_t count, std::string_view one, std::string_view many = {});

}  // namespace retic
