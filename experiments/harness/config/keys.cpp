#include "experiments/harness/config/keys.hpp"

#include <algorithm>

#include "experiments/harness/config/shared_options.hpp"

namespace retic::harness {
namespace {

Names followed_by(Names names, const Names& more) {
    names.insert(names.end(), more.begin(), more.end());
    return names;
}

}  // namespace

Names top_level_keys() {
    return followed_by({"name", "kind", "seed", "repeats", "precision", "threads", "limits", "input",
                        "measure", "variant", "program", "profile"},
                       presentation_keys());
}

const Names& presentation_keys() {
    static const Names keys{"title", "description", "summary", "figure", "plot", "paper"};
    return keys;
}

Names limit_keys() {
    return {"seconds", "memory", "repeats"};
}

Names input_keys() {
    return followed_by({"model", "files", "instance", "count", "cases", "unfold", "repeats", "enabled"},
                       keys_of(input_defaults()));
}

Names measure_keys(Kind kind) {
    if (kind == Kind::structure) return {"properties"};
    const Names own = kind == Kind::distribution
                          ? Names{"metric", "variants", "keep_matrix"}
                          : Names{"metric",      "variants", "scope",        "include_preparation",
                                  "min_seconds", "details",  "instructions", "properties"};
    return followed_by(own, keys_of(comparing_defaults()));
}

Names variant_keys() {
    return {"repeats", "only"};
}

Names program_keys() {
    return {"command", "depends", "probe", "format", "answer"};
}

Names answer_keys() {
    return {"file",      "pattern", "column", "skip",    "scale",
            "tolerance", "check",   "ignore", "seconds", "time_unit"};
}

Names summary_keys() {
    return {"baseline", "fit_from"};
}

const Names& look_keys() {
    static const Names keys{"width", "height", "font_size",  "formats",       "dpi",
                            "style", "grey",   "show_title", "show_footnote", "names"};
    return keys;
}

std::optional<std::string> home_of(std::string_view key) {
    const std::vector<std::pair<const char*, Names>> homes{
        {"at the top level, above the first table", top_level_keys()},
        {"in [limits]", limit_keys()},
        {"in [input]", input_keys()},
        {"in [measure] of a timing experiment", measure_keys(Kind::timing)},
        {"in [measure] of a distribution", measure_keys(Kind::distribution)},
        {"in [variant.NAME]", variant_keys()},
        {"in [program.NAME]", program_keys()},
        {"in a program's 'answer'", answer_keys()},
        {"in [summary]", summary_keys()},
        {"in [figure]", look_keys()}};
    for (const auto& [home, keys] : homes) {
        if (std::ranges::count(keys, key) > 0) return home;
    }
    return std::nullopt;
}

}  // namespace retic::harness
