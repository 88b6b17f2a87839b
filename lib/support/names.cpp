#include "lib/support/names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace retic {
namespace {

char in_lower_case(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

bool same_letter(char a, char b) {
    return in_lower_case(a) == in_lower_case(b);
}

/// The words of a name in lower case, each as Retic would say it.
std::vector<std::string> usual_words(std::string_view name) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> usual{{{"time", "seconds"},
                                                                                  {"runtime", "seconds"},
                                                                                  {"memory", "bytes"},
                                                                                  {"multiplicity", "mu"},
                                                                                  {"measure", "metric"},
                                                                                  {"replicates", "repeats"}}};
    std::vector<std::string> words(1);
    for (const char c : name) {
        c == '-' || c == '_' || c == ' ' ? void(words.emplace_back())
                                         : words.back().push_back(in_lower_case(c));
    }
    std::erase(words, "");
    for (std::string& word : words) {
        for (const auto& [other, own] : usual) word = word == other ? own : word;
    }
    return words;
}

/// How unlikely it is that `choice` was meant, from 0 to 1; or nothing if the two are unrelated.
std::optional<double> remoteness(std::string_view name, std::string_view choice) {
    const auto longer = static_cast<double>(std::max({name.size(), choice.size(), std::size_t{1}}));
    const double edited = static_cast<double>(edit_distance(name, choice)) / longer;
    if (edited <= 0.34) return edited;
    const std::vector<std::string> given = usual_words(name);
    const std::vector<std::string> own = usual_words(choice);
    std::string initials;
    for (const std::string& word : given) initials += word[0];
    if (given.size() > 1 && initials == choice) return 0.35;
    const auto shared = std::ranges::count_if(
        given, [&](const std::string& word) { return std::ranges::count(own, word) > 0; });
    if (shared > 0) return 0.35 + 0.1 / static_cast<double>(shared);
    if (name.size() > 2 && (choice.starts_with(name) || (choice.size() > 2 && name.starts_with(choice))))
        return 0.46;
    return edited <= 0.5 ? std::optional(edited) : std::nullopt;
}

}  // namespace

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    auto previous = row;
    auto before = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        before.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replace = previous[j - 1] + (same_letter(a[i - 1], b[j - 1]) ? 0 : 1);
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, replace});
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1])) {
                row[j] = std::min(row[j], before[j - 2] + 1);
            }
        }
    }
    return row.back();
}

std::string list_names(const std::vector<std::string_view>& names, std::size_t most) {
    std::string text;
    for (std::size_t i = 0; i < std::min(names.size(), most); ++i) {
        if (i > 0) text += ", ";
        text += names[i];
    }
    if (names.size() > most) text += fmt::format(" and {} more", names.size() - most);
    return text;
}

std::optional<std::string_view> nearest_name(std::string_view name,
                                             const std::vector<std::string_view>& choices) {
    std::optional<std::string_view> nearest;
    double least = 1;
    for (const std::string_view choice : choices) {
        const double own = remoteness(name, choice).value_or(1);
        if (own < least) nearest = choice;
        least = std::min(least, own);
    }
    return nearest;
}

std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string_view>& choices) {
    std::string text = fmt::format("unknown {} '{}'", kind, name);
    if (const auto nearest = nearest_name(name, choices))
        text += fmt::format("; did you mean '{}'?", *nearest);
    return choices.empty() ? text : fmt::format("{} (choices: {})", text, list_names(choices));
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
    if (count == 1) return fmt::format("1 {}", one);
    return many.empty() ? fmt::format("{} {}s", count, one) : fmt::format("{} {}", count, many);
}

}  // namespace retic
