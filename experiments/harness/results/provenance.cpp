#include "experiments/harness/results/provenance.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <ctime>

#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/system/checksum.hpp"
#include "experiments/harness/system/machine.hpp"

namespace retic::harness {
namespace {

Data without_paths_in(const Data& data) {
    if (data.is(Data::Type::text)) return without_paths(data.text());
    Data copy = data.is(Data::Type::list) ? Data::list() : data;
    if (data.is(Data::Type::list)) {
        for (const Data& item : data.each()) copy.push(without_paths_in(item));
    } else if (data.is(Data::Type::table)) {
        for (const Data& member : data.members()) copy.set(member.key(), without_paths_in(member));
    }
    return copy;
}

}  // namespace

Data describe_build() {
    const BuildFacts facts = build_facts();
    return Data::table({{"version", facts.version},
                        {"commit", facts.commit},
                        {"compiler", facts.compiler},
                        {"flags", facts.flags},
                        {"checksum", file_checksum(own_executable())}});
}

Data describe_machine() {
    utsname system{};
    uname(&system);
    std::string cpu = proc_field("/proc/cpuinfo", "model name");
    if (cpu.empty()) cpu = fmt::format("{} {}", system.machine, proc_field("/proc/cpuinfo", "CPU part"));
    const double bytes =
        static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
    const std::string_view release = system.release;
    return Data::table({{"cpu", cpu},
                        {"cores", usable_cores()},
                        {"installed_cores", sysconf(_SC_NPROCESSORS_ONLN)},
                        {"memory_bytes", rounded(bytes, 2)},
                        {"system", fmt::format("{} {} {}", system.sysname,
                                               release.substr(0, release.find('-')), system.machine)}});
}

Data publishable_config(const Document& document) {
    return without_paths_in(document.root);
}

std::string config_checksum(const Config& config) {
    Data deciding = publishable_config(config.document);
    for (const std::string_view key : presentation_keys()) deciding.erase(key);
    std::uint64_t sum = checksum(to_json(deciding));
    for (const Input& input : config.inputs) {
        for (const std::string& path : input.all_files()) sum = checksum(file_checksum(path), sum);
    }
    return fmt::format("{:016x}", sum);
}

Data describe_files(const Config& config) {
    Data sums = Data::table();
    for (const Input& input : config.inputs) {
        if (input.files.empty()) continue;
        Data& list = sums.set(input.label, Data::list());
        for (const std::string& path : input.all_files()) {
            const std::size_t file = list.each().size();
            const std::size_t place = file < input.places.size() ? input.places[file] : 0;
            list.push(file_checksum(path) + (place > 0 ? fmt::format(":{}", place) : ""));
        }
    }
    return sums;
}

void name_origin(Record& run, const Data& manifest) {
    run.build = manifest.at("build").at("checksum").text();
    const Data* program = manifest.at("programs").find(run.arm.variant);
    if (program == nullptr || program->find("checksum") == nullptr) return;
    const std::string definition = to_json(manifest.at("config").at("program").at(run.arm.variant));
    run.program = fmt::format("{:016x}", checksum(definition + program->at("checksum").text()));
}

void take_over_builds(Data& manifest, const Data& other) {
    Data builds = manifest.get("earlier_builds", Data::list());
    Data offered = other.get("earlier_builds", Data::list());
    offered.push(other.at("build"));
    for (const Data& build : offered.each()) {
        if (build != manifest.at("build") && std::ranges::count(builds.each(), build) == 0)
            builds.push(build);
    }
    if (!builds.each().empty()) manifest.set("earlier_builds", builds);
}

std::string timestamp() {
    const std::time_t now = std::time(nullptr);
    std::array<char, 32> text{};
    std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", std::gmtime(&now));
    return text.data();
}

}  // namespace retic::harness
