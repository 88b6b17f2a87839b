#include "lib/io/records/edge_fields.hpp"

#include <algorithm>

#include "lib/io/text/text.hpp"

namespace retic {

std::optional<FieldMatch> edge_field_named(std::string_view key) {
    static const std::array<std::vector<std::string_view>, edge_fields.size()> names{
        {{"length", "branchlength", "edgelength", "len", "weight", "distance"},
         {"support", "bootstrap", "confidence", "posterior"},
         {"gamma", "inheritance", "probability", "prob"}}};
    const std::string plain = plain_key(key);
    for (std::size_t field = 0; field < names.size(); ++field) {
        const auto found = std::ranges::find(names[field], plain);
        if (found != names[field].end())
            return FieldMatch{field, static_cast<std::size_t>(found - names[field].begin())};
    }
    return std::nullopt;
}

bool is_about_looks(std::string_view key) {
    const std::string plain = plain_key(key);
    for (const char* ending : {"type", "kind", "color", "colour", "style", "shape", "fontname"}) {
        if (plain.ends_with(ending)) return true;
    }
    return plain.starts_with("arrow") ||
           is_keyword(plain,
                      {"fill",     "font",     "stroke",    "outline",  "dir",      "headport",   "tailport",
                       "rank",     "pos",      "path",      "class",    "group",    "constraint", "fixedsize",
                       "regular",  "labelloc", "labeljust", "ordering", "decorate", "labelfloat", "headclip",
                       "tailclip", "directed", "hybrid",    "ismajor",  "isleaf",   "leaf",       "istip"});
}

std::string plain_key(std::string_view key) {
    std::string plain;
    for (const char c : key) plain.append(contains(" _.-", {&c, 1}) ? 0 : 1, to_lower(c));
    return plain;
}

}  // namespace retic
