#include "experiments/harness/config/answer_pattern.hpp"

#include <fmt/format.h>

// With AddressSanitizer, GCC takes the matcher of a state that has none for an uninitialised one.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <regex>
#pragma GCC diagnostic pop

#include "lib/support/error.hpp"

namespace retic::harness {

struct AnswerPattern::Compiled {
    std::regex regex;
};

AnswerPattern::AnswerPattern(const std::string& expression) {
    try {
        compiled_ = std::make_shared<const Compiled>(Compiled{std::regex(expression)});
    } catch (const std::regex_error& error) {
        throw UsageError(fmt::format("is not a regular expression: {}", error.what()));
    }
    if (compiled_->regex.mark_count() != 1)
        throw UsageError("needs exactly one group in brackets, around the number");
}

std::optional<std::string_view> AnswerPattern::find(std::string_view line) const {
    constexpr std::size_t longest_line = 2000;  // std::regex recurses on the length of a match
    if (line.size() > longest_line) return std::nullopt;
    std::cmatch match;
    if (!std::regex_search(line.data(), line.data() + line.size(), match, compiled_->regex))
        return std::nullopt;
    return std::string_view(match[1].first, match[1].second);
}

}  // namespace retic::harness
