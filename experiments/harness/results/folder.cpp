#include "experiments/harness/results/folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <map>

#include "experiments/harness/results/provenance.hpp"
#include "lib/io/writing/output.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

const std::string manifest_name = "/manifest.json";
const std::string log_name = "/runs.jsonl";
const std::string scratch_name = "/scratch";

Data read_manifest(const std::string& folder) {
    const std::string path = folder + manifest_name;
    if (!is_result_folder(folder))
        throw Error(fmt::format("{} is not a result folder: it has no manifest.json", folder));
    Data manifest = parse_json(read_file(path), path);
    const std::uint64_t version = manifest.at("format_version").whole(1);
    if (version > format_version) {
        throw Error(fmt::format("{} has format version {}, and this retic reads up to {}; use a newer retic",
                                folder, version, format_version));
    }
    return manifest;
}

/// Returns the length of the lines that were read. Only a last line without its end may be torn.
/// Of the lines of one run, as after joining copies of a log, the first stands.
std::size_t parse_log(std::string_view text, const std::string& name, Results& results) {
    std::map<std::pair<std::size_t, std::string>, std::uint64_t> seeds;
    std::size_t start = 0;
    for (std::size_t line = 1; start < text.size(); ++line) {
        const std::size_t end = std::min(text.size(), text.find('\n', start));
        const std::string place = fmt::format("{}:{}", name, line);
        Record record;
        try {
            record = Record::load(parse_json(text.substr(start, end - start), place));
        } catch (const Error&) {
            if (end < text.size()) throw;
            return start;
        }
        const auto [first, is_new] =
            seeds.try_emplace({record.instance, describe_arm(record.arm)}, record.seed);
        if (first->second != record.seed) {
            throw Error(
                fmt::format("{}: instance {} has another seed on an earlier line; the file mixes two "
                            "experiments",
                            place, record.instance));
        }
        if (record.build.empty()) name_origin(record, results.manifest);  // Retic 1.0 mixed none
        if (is_new) results.records.push_back(std::move(record));
        results.repeated_lines += is_new ? 0 : 1;
        start = end + 1;
    }
    return text.size();
}

/// A folder without a manifest may hold only what a run leaves if it is killed as it starts.
std::string claim(const std::string& folder) {
    make_folders(folder);
    if (is_result_folder(folder)) {
        read_manifest(folder);
        return folder + log_name;
    }
    for (const std::string& name : list_folder(folder)) {
        const bool is_empty_log = '/' + name == log_name && File(folder + log_name, O_RDONLY).size() == 0;
        if (is_empty_log || is_unfinished_output(name)) continue;
        throw Error(
            fmt::format("{} holds {} and no manifest.json; give --out a new or empty folder", folder, name));
    }
    return folder + log_name;
}

}  // namespace

bool is_result_folder(const std::string& folder) {
    return path_exists(folder + manifest_name);
}

Results read_results(const std::string& folder) {
    Results results{.manifest = read_manifest(folder)};
    parse_log(read_file(folder + log_name), folder + log_name, results);
    return results;
}

std::optional<std::string> find_mismatch(const Data& a, const Data& b) {
    if (a.at("config_checksum") != b.at("config_checksum")) return "another config, profile or input file";
    if (a.at("build") != b.at("build")) return "another build of retic";
    if (a.get("instruction_counter", {}) != b.get("instruction_counter", {}))
        return "another way of counting instructions";
    for (const Data& program : a.at("programs").members()) {
        if (program.get("checksum", {}) != b.at("programs").at(program.key()).get("checksum", {})) {
            return fmt::format("another installation of the program '{}'", program.key());
        }
    }
    return std::nullopt;
}

std::size_t enter_machine(Data& manifest, const Data& machine) {
    Data& machines = *manifest.find("machines");
    const std::size_t place = std::ranges::find(machines.each(), machine) - machines.each().begin();
    if (place == machines.each().size()) machines.push(machine);
    return place;
}

ResultFolder::ResultFolder(const std::string& path, Data manifest, Opening opening, const Selection& select)
    : path_(path), first_log_(claim(path), O_RDWR | O_CREAT | O_APPEND) {
    lock(first_log_);
    if (opening == Opening::replace) {
        remove_drawings();
        for (const char* name : {"/disagreements", "/earlier"}) remove_path(path_ + name);
        if (ftruncate(log().descriptor(), 0) != 0)
            throw Error(fmt::format("cannot empty {}{}", path_, log_name));
    } else if (log().size() > 0) {
        take_up(manifest, opening, select);
    }
    results_.manifest = std::move(manifest);
    write_manifest();
    remove_scratch(path_ + scratch_name);
}

ResultFolder::~ResultFolder() {
    fdatasync(log().descriptor());
    remove_scratch(path_ + scratch_name);
}

/// Not flock, whose lock would live on in a child between its fork and its exec.
void ResultFolder::lock(const File& file) const {
    if (lockf(file.descriptor(), F_TLOCK, 0) == 0) return;
    if (errno == EACCES || errno == EAGAIN) throw Error(fmt::format("another retic is writing {}", path_));
    throw Error(fmt::format("cannot lock {}{}: {}", path_, log_name, std::strerror(errno)));
}

/// Each step leaves a sound folder, should a kill follow. The copy comes first. The new log then holds only
/// runs that the old manifest describes too, and the new manifest comes last.
void ResultFolder::take_up(Data& manifest, Opening opening, const Selection& select) {
    results_.manifest = read_manifest(path_);
    const Data& old = results_.manifest;
    if (old.get("shard", {}) != manifest.get("shard", {})) {
        throw Error(fmt::format(
            "{} holds the results of another shard; choose another --out, or discard them with --replace",
            path_));
    }
    if (const auto mismatch = find_mismatch(old, manifest); mismatch && opening == Opening::resume) {
        throw Error(
            fmt::format("{} holds the results of {}; choose another --out, {}or discard them with --replace",
                        path_, *mismatch, select ? "keep the runs that still apply with --extend, " : ""));
    }
    for (const char* key : {"started", "machines"}) manifest.set(key, old.at(key));
    take_over_builds(manifest, old);

    const std::string text = log().read();
    const std::size_t sound = parse_log(text, path_ + log_name, results_);
    if (select) {
        std::vector<Record> kept = select(results_);
        const bool is_same =
            std::ranges::equal(kept, results_.records, {}, &Record::instance, &Record::instance);
        if (opening == Opening::extend || !is_same) {
            remove_drawings();
            if (kept.size() < results_.records.size() + results_.repeated_lines) set_aside(old, text);
            results_ = {.records = std::move(kept)};
            return rewrite_log();
        }
    }
    if (ftruncate(log().descriptor(), static_cast<off_t>(sound)) != 0) {
        throw Error(fmt::format("cannot mend {}{}: {}", path_, log_name, std::strerror(errno)));
    }
    if (sound > 0 && text[sound - 1] != '\n') log().write("\n");
}

void ResultFolder::set_aside(const Data& manifest, std::string_view log_text) {
    for (int number = 1; !earlier_ || is_result_folder(*earlier_); ++number)
        earlier_ = fmt::format("{}/earlier/{}", path_, number);
    make_folders(*earlier_);
    write_file(*earlier_ + log_name, log_text);
    write_file(*earlier_ + manifest_name, to_json(manifest, true) + '\n');
    std::error_code none_there;
    std::filesystem::rename(path_ + "/disagreements", *earlier_ + "/disagreements", none_there);
}

/// It comes before any change to the runs, so that nothing outlives the data that it was drawn from.
void ResultFolder::remove_drawings() {
    if (std::exchange(is_undrawn_, true)) return;
    for (const char* name : {"/summary.csv", "/report.html"}) remove_path(path_ + name);
    for (const std::string& folder : {path_ + "/figures", path_ + "/tables"}) {
        if (!is_folder(folder)) continue;
        for (const char* drawn : {"*.png", "*.pdf", "*.svg", "*.md", "*.tex"}) {
            for (const std::string& path : matching_paths(drawn, folder)) remove_path(path);
        }
        if (list_folder(folder).empty()) remove_path(folder);
    }
}

void ResultFolder::rewrite_log() {
    std::string lines;
    for (const Record& record : results_.records) lines += to_json(record.store()) + '\n';
    File& next = new_log_.emplace(path_ + "/.retic-runs.part", O_RDWR | O_CREAT | O_TRUNC | O_APPEND);
    lock(next);
    next.write(lines);
    next.move_to(path_ + log_name);
}

void ResultFolder::write_manifest() const {
    for (const std::string& name : list_folder(path_)) {
        if (is_unfinished_output(name)) remove_path(path_ + '/' + name);
    }
    write_file(path_ + manifest_name, to_json(results_.manifest, true) + '\n');
}

std::size_t ResultFolder::enter_machine(const Data& machine) {
    const std::size_t place = harness::enter_machine(results_.manifest, machine);
    write_manifest();
    return place;
}

void ResultFolder::plan_runs(std::size_t count) {
    if (results_.manifest.at("planned_runs").whole() == count) return;
    results_.manifest.set("planned_runs", count);
    write_manifest();
}

void ResultFolder::append(Record record) {
    remove_drawings();
    log().write(to_json(record.store()) + '\n');
    results_.records.push_back(std::move(record));
}

std::string ResultFolder::make_scratch() const {
    make_folders(path_ + scratch_name);
    std::string path = absolute_path(path_ + scratch_name + "/XXXXXX");
    if (mkdtemp(path.data()) == nullptr)
        throw Error(fmt::format("cannot make {}: {}", path, std::strerror(errno)));
    return path;
}

}  // namespace retic::harness
