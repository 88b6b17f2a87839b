#pragma once

#include <string>
#include <string_view>

namespace retic {

constexpr char mention_start = '\x01';
constexpr char mention_end = '\x02';

/// How a message names an option, with a value if one is given. Each front spells that in its own way before
/// a user sees it (operations/spelling.hpp). A value in capitals stands for any.
inline std::string mention(std::string_view option, std::string_view value = {}) {
    return std::string(1, mention_start).append(option).append(1, '=').append(value) + mention_end;
}

}  // namespace retic
