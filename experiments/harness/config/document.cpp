#include "experiments/harness/config/document.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/config/sections.hpp"
#include "experiments/harness/system/files.hpp"
#include "experiments/harness/system/resources.hpp"
#include "lib/io/source/source.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

/// Tables are merged key by key. Lists and whole ranges replace what was there.
void merge(Data& base, const Data& layer) {
    for (const Data& member : layer.members()) {
        Data* old = base.find(member.key());
        const bool merges = old != nullptr && old->is(Data::Type::table) && member.is(Data::Type::table) &&
                            (member.find("from") == nullptr || member.find("to") == nullptr);
        if (merges) {
            merge(*old, member);
        } else {
            base.set(member.key(), member);
        }
    }
}

/// A layer's shared input setting holds for every series, even one that had a value of its own.
void clear_series_settings(Data& inputs, const Data& layer) {
    Names labels;
    for (const Data& member : inputs.members()) {
        if (is_series(member)) labels.emplace_back(member.key());
    }
    for (const Data& member : layer.members()) {
        if (!is_series(member)) {
            for (const std::string_view label : labels) inputs.find(label)->erase(member.key());
        } else if (!inputs.find(member.key()) && !member.find("model") && !member.find("files")) {
            member.fail(unknown_name("input", member.key(), labels));
        }
    }
}

void lay_over(Data& root, const Data& layer) {
    if (layer.find("input") && root.find("input"))
        clear_series_settings(*root.find("input"), layer.at("input"));
    merge(root, layer);
}

void apply_profile(Data& root, std::string_view profile) {
    const Data profiles = root.get("profile", Data::table());
    root.erase("profile");
    if (const Data* layer = profiles.find(profile)) return lay_over(root, *layer);
    if (profile == full_profile) return;
    Names names{full_profile};
    for (const Data& member : profiles.members()) {
        if (member.key() != full_profile) names.emplace_back(member.key());
    }
    throw UsageError(unknown_name("profile", profile, names));
}

/// A TOML value, or else plain text, which spares the quotes that a shell would eat.
Data override_value(const std::string& text, const std::string& origin) {
    try {
        return parse_toml("value = " + text, origin).at("value");
    } catch (const Error&) {
        if (text.find_first_of("[{\"") == 0) {
            throw UsageError(
                fmt::format("{}: '{}' is not a TOML value; text in a list needs quotes", origin, text));
        }
        return text;
    }
}

Data override_layer(const std::string& assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == 0 || equals == std::string::npos) {
        throw UsageError(fmt::format("--set takes key=value, as in input.n=[10,20], not '{}'", assignment));
    }
    std::string path = assignment.substr(0, equals);
    const std::string origin = "--set " + path;
    Data layer = override_value(assignment.substr(equals + 1), origin);
    if (path.ends_with(".files")) {
        layer.set_origins(origin);
        Data files = Data::list();
        for (const std::string& file : layer.texts()) files.push(absolute_path(file));
        layer = files;
    }
    if ((path.ends_with(".style") || path.ends_with(".rename")) && layer != Data("") &&
        layer.is(Data::Type::text))
        layer = absolute_path(layer.text());
    for (std::size_t dot = 0; dot != std::string::npos;) {
        dot = path.rfind('.');
        layer = Data::table({{std::string_view(path).substr(dot + 1), layer}});
        path = path.substr(0, dot);
    }
    layer.set_origins(origin);
    return layer;
}

/// A list has no keys, so plot.NAME.KEY reaches into the plot of that name.
void apply_override(Data& root, const std::string& assignment) {
    Data layer = override_layer(assignment);
    const Data* plot = layer.find("plot");
    if (plot != nullptr && plot->is(Data::Type::table) && plot->members().size() == 1 &&
        plot->members()[0].is(Data::Type::table) && root.get("plot", {}).is(Data::Type::list)) {
        const Data change = plot->members()[0];
        Data plots = Data::list();
        std::vector<std::string> names;
        for (Data each : root.at("plot").each()) {
            if (each.find("name") != nullptr && names.emplace_back(each.at("name").text()) == change.key())
                merge(each, change);
            plots.push(std::move(each));
        }
        if (std::ranges::count(names, change.key()) == 0)
            change.fail(unknown_name("plot", change.key(), {names.begin(), names.end()}));
        layer.set("plot", plots);
    }
    lay_over(root, layer);
}

std::string locate(const std::string& path_or_name) {
    if (path_exists(path_or_name) && !is_folder(path_or_name)) return path_or_name;
    if (path_or_name.find_first_of("./") != std::string::npos) return path_or_name;
    return shipped_config(path_or_name);
}

Document read_document(const std::string& path_or_name) {
    const std::string path = locate(path_or_name);
    const Source source = load_source(path);
    return {.root = parse_toml(source.text, source.name), .config_folder = folder_of(path)};
}

}  // namespace

Document load_document(const std::string& path_or_name, std::string_view profile,
                       const std::vector<std::string>& overrides, const std::string& data_folder) {
    Document document = read_document(path_or_name);
    document.data_folder = data_folder.empty() ? document.config_folder : absolute_path(data_folder);
    apply_profile(document.root, profile);
    for (const std::string& assignment : overrides) apply_override(document.root, assignment);
    return document;
}

void lay_presentation_over(Document& stored, const std::optional<std::string>& path_or_name,
                           std::string_view profile, const std::vector<std::string>& overrides) {
    if (path_or_name) {
        Document given = read_document(*path_or_name);
        const bool has_profile = given.root.get("profile", Data::table()).find(profile) != nullptr;
        apply_profile(given.root, has_profile ? profile : full_profile);
        given.root.allow_keys(top_level_keys());
        for (const std::string_view key : presentation_keys()) {
            if (given.root.find("input") != nullptr) stored.root.erase(key);
            if (const Data* value = given.root.find(key)) merge(stored.root, Data::table({{key, *value}}));
        }
        stored.config_folder = given.config_folder;
    }
    for (const std::string& assignment : overrides) {
        const std::string key = assignment.substr(0, assignment.find_first_of(".="));
        if (std::ranges::count(presentation_keys(), key) == 0) {
            throw UsageError(fmt::format("--set {}: stored results can be given only another {}", assignment,
                                         list_names(presentation_keys())));
        }
        apply_override(stored.root, assignment);
    }
}

}  // namespace retic::harness
