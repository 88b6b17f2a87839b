#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace retic::harness {

/// A regular expression (ECMAScript) with one group, which picks a number out of a program's line.
class AnswerPattern {
public:
    /// Throws a UsageError for anything else, whose text follows the name of the key.
    explicit AnswerPattern(const std::string& expression);

    /// The group in the first match. Nothing if there is none, or the line is too long to search.
    [[nodiscard]] std::optional<std::string_view> find(std::string_view line) const;

private:
    struct Compiled;
    std::shared_ptr<const Compiled> compiled_;
};

}  // namespace retic::harness
