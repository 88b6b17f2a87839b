#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/config/sections.hpp"
#include "experiments/harness/config/shared_options.hpp"
#include "experiments/harness/config/structure_properties.hpp"
#include "experiments/harness/config/values.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

bool has_variant(std::string_view metric, std::string_view name) {
    return name == "auto" || std::ranges::count(find_measure(metric).variants, name, &Variant::name) > 0;
}

/// The variants of the config's measures, its programs, and last `auto`.
Names variant_names(const Config& config) {
    Names names;
    for (const std::string& metric : config.metrics) {
        for (const Variant& variant : find_measure(metric).variants) {
            if (std::ranges::count(names, variant.name) == 0) names.push_back(variant.name);
        }
    }
    for (const Program& program : config.programs) {
        if (program.name == "auto" || std::ranges::count(names, program.name) > 0) {
            config.document.root.at("program")
                .at(program.name)
                .fail(fmt::format("'{}' is a built-in variant; give the program another name", program.name));
        }
        names.emplace_back(program.name);
    }
    names.emplace_back("auto");
    return names;
}

std::vector<std::string> read_choices(const Data& list, std::string_view kind, const Names& choices) {
    std::vector<std::string> chosen;
    for (const Data& name : axis_values(list)) {
        if (std::ranges::count(choices, name.text()) == 0)
            name.fail(unknown_name(kind, name.text(), choices));
        chosen.push_back(name.text());
    }
    return chosen;
}

std::vector<std::string> read_variants(const Data& table, const Config& config) {
    const Names names = variant_names(config);
    if (const Data* listed = table.find("variants")) return read_choices(*listed, "variant", names);
    if (config.kind == Kind::distribution) return {"auto"};
    return {names.begin(), names.end() - 1};
}

/// Whether a variant that the config did not list by name is left out.
bool is_ruled_out(const Data& table, const Config& config, const std::string& measure,
                  const std::string& variant) {
    return config.comparing.exact && table.find("variants") == nullptr && variant != "auto" &&
           config.find_program(variant) == nullptr && !find_variant(find_measure(measure), variant).exact;
}

void check_requests(const Data& table, const Config& config) {
    for (const Arm& arm : config.arms) {
        for (const std::string& measure : arm.metric.empty() ? config.metrics : std::vector{arm.metric}) {
            try {
                (void)config.comparing.request(
                    measure, config.find_program(arm.variant) != nullptr ? "auto" : arm.variant);
            } catch (const UsageError& error) {
                table.fail(with_keys(error.what()));
            }
        }
    }
}

void read_arms(const Data& table, Config& config) {
    config.metrics = read_choices(table.at("metric"), "metric", measure_names());
    config.comparing = read_comparing_options(table);
    const std::vector<Data> thread_counts = axis_values(config.document.root.get("threads", 1));
    const auto add = [&](const std::string& metric, const std::string& variant) {
        for (const Data& threads : thread_counts) {
            config.arms.push_back({metric, variant, static_cast<unsigned>(threads.whole(1, 4096))});
        }
    };
    const std::vector<std::string> variants = read_variants(table, config);
    for (const std::string& metric : config.metrics) {
        const std::size_t before = config.arms.size();
        for (const std::string& variant : variants) {
            const bool applies = config.find_program(variant) != nullptr || has_variant(metric, variant);
            if (config.kind == Kind::timing && applies && !is_ruled_out(table, config, metric, variant))
                add(metric, variant);
            if (config.kind != Kind::timing && !applies) {
                table.at("variants")
                    .fail(fmt::format("a distribution's variants serve all its measures, and {} has no '{}'",
                                      metric, variant));
            }
        }
        if (config.kind == Kind::timing && config.arms.size() == before) {
            table.at("variants").fail(fmt::format("none of these is a variant of {}", metric));
        }
    }
    if (config.kind != Kind::timing) {
        for (const std::string& variant : variants) add("", variant);
    }
    check_requests(table, config);
}

void read_timing(const Data& table, Config& config) {
    const bool has_program = std::ranges::any_of(
        config.arms, [&](const Arm& arm) { return config.find_program(arm.variant) != nullptr; });
    const Data scope = table.get("scope", has_program ? "process" : "algorithm");
    config.whole_process = scope.choice({"algorithm", "process"}) == 1;
    if (has_program && !config.whole_process) {
        scope.fail("outside programs are compared whole process against whole process; remove 'scope'");
    }
    config.include_preparation = table.get("include_preparation", true).flag();
    config.details = table.get("details", false).flag();
    config.instructions = table.get("instructions", false).flag();
    config.min_seconds = table.get("min_seconds", 0.02).positive();
    if (config.whole_process && (!config.include_preparation || config.details)) {
        table.fail("a whole process always includes preparation, and gives no details");
    }
}

void read_distribution(const Data& table, Config& config) {
    const bool has_files =
        std::ranges::any_of(config.inputs, [](const Input& in) { return in.model.empty(); });
    config.keep_matrix = table.get("keep_matrix", has_files).flag();
}

void check_selection(const Data& selection, const Config& config) {
    Names keys = parameter_names(config);
    keys.insert(keys.end(), {"input", "metric", "threads"});
    selection.allow_keys(keys);
    if (const Data* metric = selection.find("metric")) {
        (void)read_choices(*metric, "metric", {config.metrics.begin(), config.metrics.end()});
    }
    if (const Data* input = selection.find("input"))
        (void)read_choices(*input, "input", input_labels(config.document.root, config.inputs[0].label));
}

void check_variant_rules(const Config& config) {
    const Data rules = config.document.root.get("variant", Data::table());
    const Names names = variant_names(config);
    for (const Data& rule : rules.members()) {
        if (std::ranges::count(names, rule.key()) == 0) rule.fail(unknown_name("variant", rule.key(), names));
        rule.allow_keys(variant_keys());
        (void)rule.get("repeats", 1).whole(1);
        const Data only = rule.get("only", Data::list());
        for (const Data& selection : only.each()) check_selection(selection, config);
    }
}

}  // namespace

Names measure_names() {
    Names names;
    for (const Measure& measure : measures()) names.push_back(measure.name);
    return names;
}

Names running_variants(const Config& config) {
    Names variants;
    for (const Arm& arm : config.arms) {
        if (std::ranges::count(variants, arm.variant) == 0) variants.emplace_back(arm.variant);
    }
    return variants;
}

Names quantity_names(const Config& config) {
    if (config.kind == Kind::distribution) return {"distance", "networks", "pairs", "sum"};
    if (config.kind == Kind::structure) return {config.properties.begin(), config.properties.end()};
    Names names{"cpu_seconds", "wall_seconds", "peak_bytes", "distance"};
    if (!config.whole_process) names.insert(names.end(), {"prepare_seconds", "compare_seconds"});
    if (config.instructions) names.emplace_back("instructions");
    const auto reports_time = [&](const Arm& arm) {
        const Program* program = config.find_program(arm.variant);
        return program != nullptr && program->answer.seconds;
    };
    if (std::ranges::any_of(config.arms, reports_time)) names.emplace_back("reported_seconds");
    if (config.details) names.insert(names.end(), {"size_a", "size_b", "shared"});
    names.insert(names.end(), config.properties.begin(), config.properties.end());
    return names;
}

bool is_cost(std::string_view quantity) {
    return quantity.ends_with("_seconds") || quantity.ends_with("_bytes") || quantity == "instructions";
}

void read_measure(Config& config) {
    const Data& table = config.document.root.at("measure");
    table.allow_keys(measure_keys(config.kind));
    if (config.kind == Kind::structure) {
        (void)table.at("properties");
        config.arms.emplace_back();
    } else {
        read_arms(table, config);
        (config.kind == Kind::distribution ? read_distribution : read_timing)(table, config);
    }
    if (const Data* listed = table.find("properties")) {
        config.properties = read_choices(*listed, "property", structure_names());
    }
    check_variant_rules(config);
}

}  // namespace retic::harness
