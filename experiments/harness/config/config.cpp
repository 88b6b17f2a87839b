#include "experiments/harness/config/config.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/config/presentation.hpp"
#include "experiments/harness/config/sections.hpp"
#include "experiments/harness/config/values.hpp"

namespace retic::harness {

bool matches(const Data& selection, const Data& columns) {
    return std::ranges::all_of(selection.members(), [&](const Data& member) {
        const Data* value = columns.find(member.key());
        return value != nullptr && selects(member, *value);
    });
}

Data columns_of(const Config& config, const Point& point, const Arm& arm) {
    Data columns = point.parameters;
    for (const Data& member : point.derived.members()) columns.set(member.key(), member);
    columns.set("input", config.inputs[point.input].label);
    columns.set("metric", arm.metric);
    columns.set("variant", arm.variant);
    columns.set("threads", arm.threads);
    return columns;
}

bool is_larger(const Point& a, const Point& b) {
    Data rest_a = a.parameters;
    Data rest_b = b.parameters;
    for (const std::string_view size : {"n", "count"}) {
        if (rest_a.get(size, 0).number() < rest_b.get(size, 0).number()) return false;
        rest_a.erase(size);
        rest_b.erase(size);
    }
    return a.input == b.input && rest_a == rest_b && a.parameters != b.parameters;
}

const std::string& plain_name(const Data& where, const std::string& name) {
    const auto is_plain = [](unsigned char c) { return std::isalnum(c) || c == '-' || c == '_' || c == '.'; };
    if (name.empty() || !std::isalnum(static_cast<unsigned char>(name[0])) ||
        !std::ranges::all_of(name, is_plain)) {
        where.fail(fmt::format(
            "the name '{}' must begin with a letter or digit, and hold only those, '-', '_' and '.'", name));
    }
    return name;
}

std::vector<std::string> Input::all_files() const {
    std::vector<std::string> all = files;
    if (reading.rename) all.push_back(*reading.rename);
    for (const auto& list : {reading.keep_taxa, reading.drop_taxa}) {
        if (list && list->starts_with('@')) all.push_back(list->substr(1));
    }
    return all;
}

const Program* Config::find_program(std::string_view program) const {
    const auto found = std::ranges::find(programs, program, &Program::name);
    return found == programs.end() ? nullptr : &*found;
}

std::uint32_t Config::repeats(const Point& point, const Arm& arm) const {
    const std::uint32_t most = std::max(inputs[point.input].repeats, most_repeats);
    const Data* rules = document.root.find("variant");
    const Data* rule = rules == nullptr ? nullptr : rules->find(arm.variant);
    if (rule == nullptr) return most;
    if (const Data* only = rule->find("only")) {
        const Data columns = columns_of(*this, point, arm);
        if (std::ranges::none_of(only->each(), [&](const Data& one) { return matches(one, columns); }))
            return 0;
    }
    return std::min<std::uint32_t>(most, rule->get("repeats", most).whole());
}

Kind kind_named(const Data& name) {
    return static_cast<Kind>(name.choice({"timing", "distribution", "structure"}));
}

Config read_config(Document document) {
    Config config{.document = std::move(document)};
    const Data& root = config.document.root;
    root.allow_keys(top_level_keys());
    config.name = plain_name(root.at("name"), root.at("name").text());
    config.kind = kind_named(root.get("kind", "timing"));
    config.seed = root.get("seed", 1).whole(0, (std::uint64_t{1} << 53) - 1);

    const Data limits = root.get("limits", Data::table());
    limits.allow_keys(limit_keys());
    config.seconds_limit = limits.get("seconds", 600).positive();
    config.bytes_limit = parse_bytes(limits.get("memory", "8GB"));

    read_inputs(config);
    read_programs(config);
    read_measure(config);
    read_precision(config);
    check_programs_fit(config);
    const Names parameters = parameter_names(config);
    const Names quantities = quantity_names(config);
    check_presentation(root, {.kind = config.kind,
                              .parameters = {parameters.begin(), parameters.end()},
                              .metrics = config.metrics,
                              .quantities = {quantities.begin(), quantities.end()},
                              .only_input = config.inputs[0].label,
                              .has_matrices = config.keep_matrix});
    return config;
}

}  // namespace retic::harness
