// Flags and help from the declarations. It is the only file that includes CLI11.

#include "cli/flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>

#include "lib/support/names.hpp"

namespace retic::cli {
namespace {

using operations::Option;
using operations::Type;

std::string placeholder_of(const Option& option) {
    if (!option.placeholder.empty()) return option.placeholder;
    if (option.is_argument)
        return CLI::detail::join(
            option.name, [](char c) { return static_cast<char>(std::toupper(c)); }, "");
    if (!option.choices.empty()) return fmt::to_string(fmt::join(option.choices, "|"));
    if (option.type == Type::count || option.type == Type::amount) return "N";
    if (option.type == Type::file || option.type == Type::names) return "FILE";
    return option.type == Type::number ? "X" : option.type == Type::list ? "NAME,..." : "TEXT";
}

std::string flags_of(const Option& option) {
    if (option.is_argument) return placeholder_of(option);
    const auto flag = [](const std::string& name) { return (name.size() == 1 ? "-" : "--") + name; };
    std::string flags = flag(option.name);
    for (const std::string& alias : option.aliases) flags += ',' + flag(alias);
    return flags;
}

std::string help_of(const Option& option) {
    if (option.type == Type::networks) return option.help + " (- is standard input)";
    if (option.type == Type::flag || option.default_value.empty()) return option.help;
    return fmt::format("{} (default {})", option.help, option.default_value);
}

/// Of several arguments, only the last can take several words.
void add_flag_for(CLI::App& command, const Option& option, bool is_last_argument) {
    CLI::Option* added = nullptr;
    if (option.type == Type::flag) {
        const auto store = [&option](std::int64_t count) { option.set({count > 0 ? "yes" : "no"}); };
        added = command.add_flag_function(flags_of(option), store, option.help)->take_last();
    } else {
        // CLI11's own conversions would take a value in square brackets apart, and read 010 as octal.
        const auto store = [&option](const CLI::results_t& results) {
            option.set(results);
            return true;
        };
        added = command.add_option(flags_of(option), store, help_of(option));
        if (!option.is_argument) added->type_name(placeholder_of(option));
    }
    const bool takes_many = option.type == Type::list || option.type == Type::repeated ||
                            (option.type == Type::networks && is_last_argument && !option.takes_one_origin);
    if (takes_many) added->take_all();
    if (takes_many && option.is_argument) added->expected(1, -1)->allow_extra_args();
    if (option.is_required) added->required();
    if (option.group == "input") added->group("Input options");
}

/// Newer releases of CLI11 would reflow an example, and break its command line.
void keep_footers_as_written(auto& formatter) {
    if constexpr (requires { formatter.enable_footer_formatting(false); })
        formatter.enable_footer_formatting(false);
}

}  // namespace

std::unique_ptr<operations::Invocation> parse_command_line(int argc, char** argv) {
    CLI::App app("Retic compares phylogenetic networks, and measures the algorithms that do so.", "retic");
    // Newer releases of CLI11 spell this heading otherwise. The man page finds the commands by it.
    app.group("Subcommands");
    keep_footers_as_written(*app.get_formatter());
    app.set_version_flag("--version", "retic " RETIC_VERSION);
    app.require_subcommand(1);

    const auto word =
        std::find_if(argv + std::min(argc, 1), argv + argc, [](const char* any) { return any[0] != '-'; });
    const std::string chosen = word == argv + argc ? "" : *word;
    std::vector<std::string_view> names;
    std::unique_ptr<operations::Invocation> invocation;
    for (const operations::OperationInfo& info : operations::all_operations()) {
        CLI::App* command = app.add_subcommand(info.name, info.summary);
        if (names.emplace_back(info.name) != chosen) continue;
        command->footer(fmt::format("Example:\n  {}", info.example));
        invocation = std::make_unique<operations::Invocation>(info);
        const auto& all = invocation->options().all();
        auto arguments = std::ranges::count(all, true, &Option::is_argument);
        for (const Option& option : all)
            add_flag_for(*command, option, option.is_argument && --arguments == 0);
    }
    app.footer(
        "Example:\n  retic dist -m rf,triplet first.nwk second.nwk\n\n"
        "Run 'retic COMMAND --help' for a command's options.");

    if (word == argv + 1 && argc > 1 && !invocation) throw UsageError(unknown_name("command", chosen, names));
    const auto with_help = [&](const char* fault) {
        return UsageError(fmt::format("{}; see 'retic {}--help'", fault, invocation ? chosen + ' ' : ""));
    };
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        Output output;
        output.write(text.str());
        output.commit();
        return nullptr;
    } catch (const CLI::ParseError& error) {
        throw with_help(error.what());
    } catch (const UsageError& error) {
        throw with_help(error.what());
    }
    return invocation;
}

}  // namespace retic::cli
