#include "operations/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "operations/operation.hpp"

namespace retic::operations {
namespace {

/// The declarations alone, without the variables that they were bound to.
const std::map<std::string, Option, std::less<>>& declarations() {
    static const auto all = [] {
        std::map<std::string, Option, std::less<>> by_name;
        for (const OperationInfo& info : all_operations()) {
            const Invocation invocation(info);
            for (Option option : invocation.options().all()) {
                option.store = nullptr;
                option.origins = nullptr;
                by_name.try_emplace(option.name, option);
            }
        }
        return by_name;
    }();
    return all;
}

std::string as_flag(const Option& option, std::string_view value) {
    const bool is_short = !option.aliases.empty() && option.aliases[0].size() == 1;
    const std::string& name = is_short ? option.aliases[0] : option.name;
    return fmt::format("{}{}{}{}", name.size() == 1 ? "-" : "--", name, value.empty() ? "" : " ", value);
}

std::string as_assignment(const Option& option, std::string_view value, Spelling spelling) {
    const bool is_python = spelling == Spelling::keywords;
    const std::string& name = is_python || option.config_key.empty() ? option.keyword : option.config_key;
    const char* equals = is_python ? "=" : " = ";
    if (value.empty() && option.type == Type::flag) return name + equals + (is_python ? "True" : "true");
    if (value.empty()) return name;
    const bool is_bare = std::ranges::none_of(value, [](char c) { return c >= 'a' && c <= 'z'; });
    return fmt::format("{0}{1}{2}{3}{2}", name, equals, is_bare ? "" : "\"", value);
}

}  // namespace

std::string spelled(std::string_view message, Spelling spelling) {
    std::string text;
    for (std::size_t start = 0; (start = message.find(mention_start)) != std::string_view::npos;) {
        text += message.substr(0, start);
        message.remove_prefix(start + 1);
        const std::size_t equals = message.find('=');
        const std::size_t end = message.find(mention_end, equals);
        const auto declared = declarations().find(message.substr(0, equals));
        if (end == std::string_view::npos || declared == declarations().end()) {
            text += mention_start;  // it came with the user's own text
            continue;
        }
        const std::string_view value = message.substr(equals + 1, end - equals - 1);
        text += spelling == Spelling::flags ? as_flag(declared->second, value)
                                            : as_assignment(declared->second, value, spelling);
        message.remove_prefix(end + 1);
    }
    return text += message;
}

}  // namespace retic::operations
