#include "experiments/harness/results/versions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "experiments/harness/system/checksum.hpp"
#include "experiments/harness/system/machine.hpp"
#include "experiments/harness/worker/command_line.hpp"

namespace retic::harness {
namespace {

/// Without what is hidden or cached, which changes when a program is merely run or looked at.
void add_files_below(const std::string& path, std::vector<std::string>& files) {
    if (!is_folder(path)) return files.push_back(path);
    for (const std::string& name : list_folder(path)) {
        const std::filesystem::path inner = std::filesystem::path(path) / name;
        const bool may_loop = std::filesystem::is_symlink(inner) && is_folder(inner);
        if (name[0] != '.' && name != "__pycache__" && !may_loop) add_files_below(inner, files);
    }
}

/// Throws a Refusal if the program is not installed.
std::vector<std::string> files_of(const Program& program, const Config& config) {
    const Arm& arm = *std::ranges::find(config.arms, program.name, &Arm::variant);
    std::vector<std::string> files = fill_in(program.command, program, config, config.points[0], arm);
    std::erase_if(files, [](const std::string& path) {
        return path[0] != '/' || !path_exists(path) || is_folder(path);
    });
    for (const std::string& entry : program.depends) {
        const std::size_t before = files.size();
        for (const std::string& path :
             matching_paths(fill_in(entry, program, config, {}, arm), config.document.config_folder))
            add_files_below(path, files);
        if (files.size() > before) continue;
        config.document.root.at("program")
            .at(program.name)
            .at("depends")
            .fail(fmt::format("'{}' depends on {}, which names no file; paths start from the config's folder",
                              program.name, entry));
    }
    return files;
}

std::string checksum_of(const std::vector<std::string>& files) {
    std::uint64_t sum = 0;
    for (const std::string& path : files) sum = checksum(path_exists(path) ? file_checksum(path) : "", sum);
    return fmt::format("{:016x}", sum);
}

std::string stamp_of(const std::vector<std::string>& files) {
    std::string stamp;
    for (const std::string& path : files) {
        std::error_code ignored;
        if (!std::filesystem::is_regular_file(path, ignored)) continue;
        stamp += fmt::format("{} {} ", std::filesystem::file_size(path, ignored),
                             std::filesystem::last_write_time(path, ignored).time_since_epoch().count());
    }
    return stamp;
}

void probe(const Program& program, const Config& config) {
    const File errors;
    const Exit exit = run_process(
        {.arguments = fill_in(program.probe, program, config, {}, {}), .errors = &errors, .seconds = 60});
    if (exit.succeeded()) return;
    blame_machine_for(exit, errors.read());
    throw Refusal("its probe ended with " + exit.describe());
}

}  // namespace

Data describe_programs(const Config& config) {
    Data programs = Data::table();
    for (const Program& program : config.programs) {
        if (std::ranges::count(config.arms, program.name, &Arm::variant) == 0) continue;
        try {
            const std::string sum = checksum_of(files_of(program, config));
            if (!program.probe.empty()) probe(program, config);
            programs.set(program.name, Data::table({{"checksum", sum}}));
        } catch (const Refusal& refusal) {
            programs.set(program.name, Data::table({{"absent", without_paths(refusal.what())}}));
        }
    }
    return programs;
}

VersionWatch::VersionWatch(const Config& config, const Data& programs) {
    for (const Data& program : programs.members()) {
        if (const Data* sum = program.find("checksum"))
            programs_[program.key()] = {files_of(*config.find_program(program.key()), config), sum->text()};
    }
}

void VersionWatch::require_same(const std::string& variant) {
    const auto found = programs_.find(variant);
    if (found == programs_.end()) return;
    Watched& watched = found->second;
    const std::string stamp = stamp_of(watched.files);
    if (stamp != watched.stamp && checksum_of(watched.files) != watched.checksum) {
        throw Error(
            fmt::format("a file that the command or 'depends' of '{}' names has changed during the "
                        "experiment, so this run is not stored; --extend runs the new version from the start",
                        variant));
    }
    watched.stamp = stamp;
}

}  // namespace retic::harness
