#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "experiments/harness/config/file_patterns.hpp"
#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/config/sections.hpp"
#include "experiments/harness/config/shared_options.hpp"
#include "experiments/harness/config/values.hpp"
#include "experiments/harness/system/files.hpp"
#include "generators/generator.hpp"
#include "generators/registry.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

constexpr std::size_t most_points = 100'000;

bool is_setting(std::string_view key) {
    return std::ranges::count(input_keys(), key) > 0;
}

bool is_for_files(std::string_view key) {
    return key == "files" || (key != "outgroup" && input_defaults().find(key) != nullptr);
}

/// The parameters of the series' model; none for files.
std::vector<Parameter> model_parameters(const Data& series) {
    const Data* model = series.find("model");
    if (model == nullptr) return {};
    try {
        return parameters_of(find_model(model->text()));
    } catch (const UsageError& error) {
        model->fail(error.what());
    }
}

Names with_parameters(Names names, const Data& series) {
    for (const Parameter& parameter : model_parameters(series)) {
        if (std::ranges::count(names, parameter.name) == 0) names.push_back(parameter.name);
    }
    return names;
}

/// The series with the shared settings that apply to it.
Data inherit(Data series, const Data& shared) {
    const bool has_files = series.find("files") != nullptr;
    if (!has_files && !series.find("model") && shared.find("model")) series.set("model", shared.at("model"));
    Names keys = with_parameters(input_keys(), series);
    if (has_files)
        std::erase_if(keys = input_keys(), [](std::string_view key) {
            return key == "model" || key == "files" || key == "count" || key == "cases";
        });
    const bool has_model = series.find("model") != nullptr;
    if (has_model) std::erase_if(keys, is_for_files);
    // An outgroup names taxa of the files, or is a flag for a model.
    if (shared.get("outgroup", false).is(Data::Type::flag) != has_model) std::erase(keys, "outgroup");
    for (const std::string_view key : keys) {
        const Data* value = shared.find(key);
        // A series may have been given its name before a parameter was.
        if (!series.find(key) && value != nullptr && !is_series(*value)) series.set(key, *value);
    }
    return series;
}

std::vector<Data> all_series(const Data& table) {
    std::vector<Data> all;
    Names known = input_keys();
    for (const Data& member : table.members()) {
        if (!is_series(member)) continue;
        known = with_parameters(known, all.emplace_back(inherit(member, table)));
        known.emplace_back(member.key());
    }
    if (all.empty()) return {table};
    table.allow_keys(known);
    return all;
}

Input read_input(const Data& series, const Config& config) {
    series.allow_keys(with_parameters(input_keys(), series));
    const Data* model = series.find("model");
    if ((model == nullptr) == (series.find("files") == nullptr)) {
        series.fail(fmt::format("'{}' needs either 'model' or 'files'", series.key()));
    }
    Input input{.label = plain_name(series, series.key()), .unfold = series.get("unfold", false).flag()};
    if (model != nullptr) {
        input.model = model->text();
        input.outgroup = series.get("outgroup", false).flag();
        for (const Data& member : series.members()) {
            if (is_for_files(member.key())) member.fail(fmt::format("'{}' is for files", member.key()));
        }
    } else {
        input.reading = read_input_options(series, config.document.data_folder);
        for (const std::string& path : input.all_files()) {
            if (path_exists(path)) continue;
            (path == input.reading.rename ? series.at("rename") : series)
                .fail(fmt::format("there is no file {}; paths start from the config's folder, or from --data",
                                  path));
        }
    }
    if (input.label == "input") input.label = model != nullptr ? input.model : "files";
    input.repeats = series.get("repeats", config.document.root.get("repeats", 1)).whole(1, 1'000'000);

    const bool is_random = model != nullptr && find_model(input.model).draw != nullptr;
    if (input.outgroup && !is_random) series.at("outgroup").fail("'outgroup' is for random models");
    const bool is_pair = input.unfold || (is_random && config.kind == Kind::timing);
    const Data shape = series.get("instance", is_pair ? "pair" : "matrix");
    input.shape = static_cast<Shape>(shape.choice({"pair", "grid", "matrix", "paired"}));
    if (input.unfold && (model != nullptr || input.shape != Shape::pair)) {
        series.fail("'unfold' makes one pair from a file; it goes with no model and no other instance");
    }
    if (model != nullptr && !is_random && input.shape != Shape::matrix) {
        shape.fail(
            fmt::format("model '{}' lists a whole family, so its instance is \"matrix\"", input.model));
    }
    if (input.shape == Shape::paired && config.kind != Kind::distribution)
        shape.fail("'paired' is for the kind \"distribution\"");
    if (input.reading.columns.size() == 2 && input.shape != Shape::paired)
        series.at("column").fail("two columns are the pair of each row, so they need instance = \"paired\"");
    if (model == nullptr) find_files(input, series.at("files"), config.document.data_folder);
    return input;
}

/// Each of `points` with each value of an axis.
std::vector<Point> crossed(const std::vector<Point>& points, const Data& axis) {
    std::vector<Point> all;
    const std::vector<Data> values = axis_values(axis);
    if (points.size() * values.size() > most_points) axis.fail(fmt::format("over {} points", most_points));
    for (const Point& point : points) {
        // A case's own value stands.
        if (point.parameters.find(axis.key()) != nullptr) {
            all.push_back(point);
            continue;
        }
        for (const Data& value : values) all.emplace_back(point).parameters.set(axis.key(), value);
    }
    return all;
}

void derive(Point& point, const std::vector<Parameter>& parameters) {
    for (const Parameter& parameter : parameters) {
        const Data* value = point.parameters.find(parameter.name);
        if (value == nullptr || parameter.kind == Parameter::Kind::choice) continue;
        if (parameter.name == "n" || !value->is(Data::Type::text)) {
            (void)value->number();
            continue;
        }
        const double result = evaluate_formula(*value, point.parameters.at("n").number());
        const bool is_count = parameter.kind == Parameter::Kind::count;
        point.derived.set(parameter.name, is_count ? std::floor(rounded(result, 12)) : rounded(result));
        point.parameters.erase(parameter.name);
    }
}

void check_point(const Point& point, const Input& input, const Data& series, Kind kind) {
    const bool needs_count =
        !input.model.empty() && find_model(input.model).draw && input.shape != Shape::pair;
    const Data* count = point.parameters.find("count");
    if (needs_count && count == nullptr)
        series.fail("this input needs 'count', the number of networks to draw");
    if (!needs_count && count != nullptr)
        count->fail("'count' is for a grid or matrix of random networks, or paired ones");
    if (needs_count) (void)count->whole(input.shape == Shape::matrix && kind != Kind::structure ? 2 : 1);
    if (input.model.empty()) return;
    const Settings settings = model_settings(point);
    if (input.shape == Shape::paired && !settings.choice("moves") && !settings.choice("swaps"))
        series.fail("'paired' sets a network against changed copies of it, so it needs 'moves' or 'swaps'");
    try {
        Generator::check(input.model, settings);
    } catch (const BadValue& error) {
        const Data* value = point.parameters.find(error.parameter());
        (value != nullptr ? *value : series).fail(error.what());
    } catch (const UsageError& error) {
        series.fail(error.what());
    }
}

std::vector<Point> read_points(const Data& series, const Input& input, Kind kind) {
    const Names axes = with_parameters({"count"}, series);
    std::vector<Point> points;
    const Data cases = series.get("cases", Data::list({Data::table()}));
    if (!cases.is(Data::Type::list)) cases.fail("'cases' must be a list, such as [{ n = 230, e = 50 }]");
    for (const Data& values : axis_values(cases)) {
        values.allow_keys(axes);
        points.push_back({.parameters = values});
    }
    for (const Data& member : series.members()) {
        if (member.key() == "count" || !is_setting(member.key())) points = crossed(points, member);
    }
    for (Point& point : points) {
        if (!input.model.empty() && !point.parameters.find("n")) series.fail("this input needs 'n'");
        derive(point, model_parameters(series));
        check_point(point, input, series, kind);
    }
    std::ranges::stable_sort(points, {}, [](const Point& point) {
        return std::pair(point.parameters.get("n", 0).number(), point.parameters.get("count", 0).number());
    });
    return points;
}

}  // namespace

Settings model_settings(const Point& point) {
    Settings settings;
    for (const Data* table : {&point.parameters, &point.derived}) {
        for (const Data& member : table->members()) {
            if (member.key() != "count") settings.set(member.key(), member.spelled());
        }
    }
    return settings;
}

bool is_series(const Data& member) {
    if (!member.is(Data::Type::table)) return false;
    if (member.find("files") != nullptr || member.find("model") != nullptr) return true;
    // A range starts from a number, and a series is read from a format.
    const bool is_range = member.get("from", {}).is(Data::Type::number) ||
                          std::ranges::any_of(Names{"to", "step", "factor"}, [&](std::string_view key) {
                              return member.find(key) != nullptr;
                          });
    return !is_range && !is_setting(member.key());
}

void read_inputs(Config& config) {
    const Data& table = config.document.root.at("input");
    if (table.is(Data::Type::list)) table.fail("several inputs are written [input.NAME], not [[input]]");
    for (const Data& series : all_series(table)) {
        if (!series.get("enabled", true).flag()) continue;
        const Input& input = config.inputs.emplace_back(read_input(series, config));
        for (Point& point : read_points(series, input, config.kind)) {
            point.input = config.inputs.size() - 1;
            config.points.push_back(std::move(point));
        }
    }
    if (config.inputs.empty()) table.fail("no input is enabled");
}

Names input_labels(const Data& root, std::string_view only_input) {
    Names labels;
    for (const Data& member : root.at("input").members()) {
        if (is_series(member)) labels.emplace_back(member.key());
    }
    if (labels.empty()) labels.push_back(only_input);
    return labels;
}

Names parameter_names(const Config& config) {
    Names names;
    for (const Point& point : config.points) {
        for (const Data* table : {&point.parameters, &point.derived}) {
            for (const Data& member : table->members()) {
                if (std::ranges::count(names, member.key()) == 0) names.emplace_back(member.key());
            }
        }
    }
    return names;
}

}  // namespace retic::harness
