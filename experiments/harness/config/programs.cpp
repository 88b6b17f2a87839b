#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/config/placeholders.hpp"
#include "experiments/harness/config/sections.hpp"
#include "lib/io/writing/write.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

std::optional<AnswerPattern> read_pattern(const Data* pattern) {
    if (pattern == nullptr) return std::nullopt;
    const std::string& expression = pattern->text();
    try {
        return AnswerPattern(expression);
    } catch (const UsageError& error) {
        pattern->fail(fmt::format("'{}' {}", pattern->key(), error.what()));
    }
}

AnswerFormat read_answer(const Data& table) {
    table.allow_keys(answer_keys());
    const std::size_t unit = table.get("time_unit", "s").choice({"s", "ms", "us", "ns"});
    AnswerFormat answer{.ignore = table.get("ignore", false).flag(),
                        .check = table.get("check", true).flag(),
                        .file = table.get("file", "").text(),
                        .pattern = read_pattern(table.find("pattern")),
                        .column = table.get("column", 1).whole(1),
                        .skip = table.get("skip", 0).whole(),
                        .scale = table.get("scale", 1).positive(),
                        .seconds = read_pattern(table.find("seconds")),
                        .time_unit = std::pow(1e-3, unit)};
    if (const Data* tolerance = table.find("tolerance")) answer.tolerance = tolerance->positive();
    if (answer.pattern && table.find("column") != nullptr) table.fail("give 'pattern' or 'column', not both");
    if (!answer.seconds && table.find("time_unit") != nullptr)
        table.fail("'time_unit' is that of the time that the pattern 'seconds' finds");
    return answer;
}

Names fixed_placeholders() {
    return {"a", "b", "all", "metric", "threads", "retic", "config"};
}

void check_arguments(const Data& list, const Names& known) {
    for (const Data& argument : list.each()) {
        try {
            check_placeholders(argument.text(), known);
        } catch (const UsageError& error) {
            argument.fail(error.what());
        }
    }
}

std::vector<std::string> read_arguments(const Data& list) {
    if (!list.is(Data::Type::list) || list.each().empty()) {
        list.fail(
            fmt::format("'{}' must be a list of arguments, such as [\"tool\", \"{{a}}\", \"{{b}}\"]; "
                        "no shell is involved",
                        list.key()));
    }
    return list.texts();
}

/// The program must be able to take the instances of every point that it runs on.
void check_fit(const Data& table, const Program& program, const Config& config) {
    const std::vector<std::string> parts = instance_parts(program);
    const bool takes_sides = std::ranges::count(parts, "a") + std::ranges::count(parts, "b") > 0;
    for (const Arm& arm : config.arms) {
        for (const Point& point : config.points) {
            if (arm.variant != program.name || config.repeats(point, arm) == 0) continue;
            const Input& input = config.inputs[point.input];
            if (takes_sides && input.shape == Shape::matrix) {
                table.fail(
                    fmt::format("input '{}' is a matrix, which has {{all}} but no {{a}} or {{b}}; use "
                                "{{all}}, or instance = \"pair\"",
                                input.label));
            }
            Names known = fixed_placeholders();
            for (const Data& member : point.parameters.members()) known.emplace_back(member.key());
            for (const Data& member : point.derived.members()) known.emplace_back(member.key());
            check_arguments(table.at("command"), known);
        }
    }
}

}  // namespace

void check_programs_fit(const Config& config) {
    for (const Program& program : config.programs) {
        check_fit(config.document.root.at("program").at(program.name), program, config);
    }
}

void read_programs(Config& config) {
    const Data programs = config.document.root.get("program", Data::table());
    for (const Data& table : programs.members()) {
        if (config.kind != Kind::timing) table.fail("outside programs take part in the kind \"timing\" only");
        table.allow_keys(program_keys());
        Program program{.name = plain_name(table, table.key()),
                        .command = read_arguments(table.at("command")),
                        .answer = read_answer(table.get("answer", Data::table()))};
        if (const Data* depends = table.find("depends")) {
            program.depends = depends->texts();
            check_arguments(*depends, {"retic", "config"});
        }
        if (const Data* probe = table.find("probe")) {
            program.probe = read_arguments(*probe);
            check_arguments(*probe, {"retic", "config"});
        }
        if (const Data* format = table.find("format")) {
            const std::vector<std::string> formats = output_formats();
            program.format = formats[format->choice({formats.begin(), formats.end()})];
        }
        config.programs.push_back(std::move(program));
    }
}

}  // namespace retic::harness
