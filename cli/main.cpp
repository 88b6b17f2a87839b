// The program's entry point, and the only file that includes CLI11.

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <cstdio>

#include "cli/command.hpp"
#include "experiments/harness/system/output.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"
#include "lib/support/numbers.hpp"
#include "lib/support/parallel.hpp"

namespace retic::cli {

Options::Option& Options::Option::required() {
    option_->required();
    return *this;
}

Options::Option& Options::Option::choices(const std::vector<std::string>& values) {
    const auto check = [values](const std::string& value) {
        if (std::ranges::find(values, value) != values.end()) return std::string();
        return unknown_name("value", value, {values.begin(), values.end()});
    };
    option_->check(check)->type_name(CLI::detail::join(values, "|"));
    return *this;
}

Options::Option& Options::Option::value_name(const std::string& name) {
    option_->type_name(name);
    return *this;
}

Options::Option& Options::Option::comma_separated() {
    option_->delimiter(',');
    return *this;
}

void Options::flag(const std::string& name, bool& value, const std::string& help) {
    app_.add_flag(name, value, help);
}

Options::Option Options::add(const std::string& name, std::string& value, const std::string& help) {
    return Option(app_.add_option(name, value, help)->type_name(name[0] == '-' ? "TEXT" : ""));
}

Options::Option Options::add(const std::string& name, std::optional<std::string>& value,
                             const std::string& help) {
    const auto store = [&value](const std::string& text) { value = text; };
    return Option(
        app_.add_option_function<std::string>(name, store, help)->type_name(name[0] == '-' ? "TEXT" : ""));
}

Options::Option Options::add(const std::string& name, std::vector<std::string>& values,
                             const std::string& help) {
    // CLI11's own list handling would take a value in square brackets apart.
    const auto store = [&values](const CLI::results_t& results) {
        values = results;
        return true;
    };
    CLI::Option* option = app_.add_option(name, store, help)->take_all();
    if (name[0] == '-') return Option(option->type_name("TEXT"));
    return Option(option->expected(1, -1)->allow_extra_args());
}

namespace {

/// CLI11 would read 010 as octal, and -1 as a huge count.
template <class Number>
CLI::Option* add_number(CLI::App& app, const std::string& name, Number& value, const std::string& help,
                        const char* kind) {
    const auto store = [&value, name, kind](const std::string& text) {
        const std::optional<Number> parsed = parse_whole_text<Number>(text);
        if (!parsed || std::isnan(static_cast<double>(*parsed))) {
            throw CLI::ValidationError(name, fmt::format("'{}' is not {}", text, kind));
        }
        value = *parsed;
    };
    return app.add_option_function<std::string>(name, store, help);
}

}  // namespace

Options::Option Options::add(const std::string& name, std::uint64_t& value, const std::string& help) {
    return Option(add_number(app_, name, value, help, "a whole number of 0 or more")->type_name("N"));
}

Options::Option Options::add(const std::string& name, double& value, const std::string& help) {
    return Option(add_number(app_, name, value, help, "a number")->type_name("X"));
}

void Options::output(std::string& path) {
    add("-o,--output", path, "Write to this file").value_name("FILE");
}

void Options::threads() {
    static std::uint64_t count = 0;
    add("--threads", count, "Threads to use (default all cores)");
    app_.final_callback(
        [] { set_thread_count(static_cast<unsigned>(std::min<std::uint64_t>(count, UINT32_MAX))); });
}

std::vector<CommandInfo>& commands() {
    static std::vector<CommandInfo> all;
    return all;
}

void note(std::string_view text) {
    std::fputs(fmt::format("retic: note: {}\n", text).c_str(), stderr);
}

namespace {

/// Newer releases of CLI11 would reflow an example, and break its command line.
void keep_footers_as_written(auto& formatter) {
    if constexpr (requires { formatter.enable_footer_formatting(false); })
        formatter.enable_footer_formatting(false);
}

void run_program(int argc, char** argv) {
    CLI::App app("Retic compares phylogenetic networks, and measures the algorithms that do so.", "retic");
    // Newer releases of CLI11 spell this heading otherwise. The man page finds the commands by it.
    app.group("Subcommands");
    keep_footers_as_written(*app.get_formatter());
    app.set_version_flag("--version", "retic " RETIC_VERSION);
    app.require_subcommand(1);
    std::ranges::sort(commands(), {}, &CommandInfo::place);

    std::vector<std::string_view> names;
    std::vector<std::unique_ptr<Command>> made;
    for (const CommandInfo& info : commands()) {
        CLI::App* subcommand = app.add_subcommand(info.name, info.summary);
        subcommand->footer(fmt::format("Example:\n  {}", info.example));
        Options options(*subcommand);
        made.emplace_back(info.make())->declare(options);
        names.emplace_back(info.name);
    }
    app.footer(
        "Example:\n  retic dist -m rf,triplet first.nwk second.nwk\n\n"
        "Run 'retic COMMAND --help' for a command's options.");

    const bool has_command = argc > 1 && argv[1][0] != '-';
    const std::size_t chosen = has_command ? std::ranges::find(names, argv[1]) - names.begin() : 0;
    if (chosen == names.size()) throw UsageError(unknown_name("command", argv[1], names));
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        Output output;
        output.write(text.str());
        output.commit();
        return;
    } catch (const CLI::ParseError& error) {
        throw UsageError(fmt::format("{}; see 'retic {}{}--help'", error.what(), has_command ? argv[1] : "",
                                     has_command ? " " : ""));
    }
    for (std::size_t i = 0; i < made.size(); ++i) {
        if (app.got_subcommand(commands()[i].name)) made[i]->run();
    }
}

int complain(const char* message, int status) {
    std::fprintf(stderr, "retic: %s\n", message);
    return status;
}

}  // namespace
}  // namespace retic::cli

int main(int argc, char** argv) {
    using retic::cli::complain;
    // A closed pipe and a file size limit then show as failed writes.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        retic::cli::run_program(argc, argv);
        return 0;
    } catch (const retic::ClosedPipe&) {
        return 0;
    } catch (const retic::UsageError& error) {
        return complain(error.what(), 2);
    } catch (const std::bad_alloc&) {
        return complain("out of memory", 1);
    } catch (const std::exception& error) {
        return complain(error.what(), 1);
    }
}
