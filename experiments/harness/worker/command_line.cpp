#include "experiments/harness/worker/command_line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "experiments/harness/config/placeholders.hpp"
#include "experiments/harness/config/shared_options.hpp"
#include "experiments/harness/system/process.hpp"
#include "experiments/harness/worker/instance.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

std::string environment_value(std::string_view inside) {
    const std::size_t mark = inside.find(":-");
    const std::string name(inside.substr(0, mark));
    const char* value = std::getenv(name.c_str());
    if (value != nullptr && *value != '\0') return value;
    if (mark == std::string_view::npos) throw Refusal(fmt::format("the variable {} is not set", name));
    return std::string(inside.substr(mark + 2));
}

}  // namespace

Program program_of(const Config& config, const Point& point, const Arm& arm) {
    if (const Program* outside = config.find_program(arm.variant)) return *outside;
    Program own{
        .name = arm.variant,
        .command = {"{retic}", "dist", "-m", "{metric}", "--variant", arm.variant, "--threads", "{threads}"},
        .answer = {.column = 3, .skip = 1}};
    std::ranges::move(comparing_flags(config.document.root.at("measure")), std::back_inserter(own.command));
    if (config.inputs[point.input].reading.as_written) own.command.emplace_back("--as-written");
    const bool is_matrix = config.inputs[point.input].shape == Shape::matrix;
    own.command.emplace_back(is_matrix ? "{all}" : "{a}");
    if (!is_matrix) own.command.emplace_back("{b}");
    return own;
}

std::string fill_in(const std::string& argument, const Program& program, const Config& config,
                    const Point& point, const Arm& arm) {
    const auto placeholder = [&](std::string_view name) -> std::string {
        if (is_instance_part(name)) return instance_file_name(name, program.format);
        if (name == "metric") return arm.metric;
        if (name == "threads") return std::to_string(arm.threads);
        if (name == "retic") return own_executable();
        if (name == "config") return config.document.config_folder;
        return point.parameters.get(name, point.derived.get(name, "")).spelled();
    };
    return expand_argument(argument, placeholder, [](auto inside) { return environment_value(inside); });
}

std::vector<std::string> fill_in(const std::vector<std::string>& arguments, const Program& program,
                                 const Config& config, const Point& point, const Arm& arm) {
    std::vector<std::string> filled;
    filled.reserve(arguments.size());
    for (const std::string& argument : arguments)
        filled.push_back(fill_in(argument, program, config, point, arm));
    const std::vector<std::string> found = find_executables(filled[0]);
    if (found.empty()) {
        const bool is_beside_config = path_exists(config.document.config_folder + '/' + filled[0]);
        throw Refusal(
            fmt::format("there is no executable {}{}", filled[0],
                        is_beside_config ? "; the file beside the config is {config}/" + filled[0] : ""));
    }
    filled[0] = found[0];
    return filled;
}

}  // namespace retic::harness
