#include "lib/io/reading/notes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

std::string summary_of(Topic topic, std::size_t networks) {
    switch (topic) {
        case Topic::encoding:
            return "read text that is not UTF-8 as Latin-1";
        case Topic::accents:
            return "found accents that are characters of their own";
        case Topic::passed_over:
            return "passed over other text";
        case Topic::doubts:
            return "had doubts about the columns or the taxa";
        case Topic::choosing:
            return "had to guess which networks were meant";
        case Topic::roles:
            return "read networks in several roles";
        case Topic::vacancies:
            return fmt::format("found {} without a network", counted(networks, "row"));
        case Topic::thinning:
            return "kept " + counted(networks, "network");
        case Topic::remarks:
            return fmt::format("had to choose how to read {}", counted(networks, "network"));
        case Topic::skipping:
            return "skipped " + counted(networks, "bad network");
    }
    return {};
}

void note_sums(const ReadReport& report, std::vector<std::string>& notes) {
    for (const auto& [topic, tally] : report.tallies) {
        const std::vector<std::string>& files = tally.other_files;
        if (files.empty()) continue;
        notes.push_back(fmt::format("{} in {} ({})", summary_of(topic, tally.other_networks),
                                    counted(files.size(), "more file"),
                                    list_names({files.begin(), files.end()}, 3)));
    }
}

/// Every one is named, since a study has to account for each replicate.
void note_failed_files(std::span<const ReadReport::FailedFile> failed, std::vector<std::string>& notes) {
    if (failed.empty()) return;
    const std::size_t with_cause = std::min<std::size_t>(failed.size(), 5);
    std::string text = fmt::format("skipped {} that gave no network", counted(failed.size(), "file"));
    for (const auto& file : failed.first(with_cause)) text += "\n  " + file.fault;
    std::vector<std::string_view> others;
    for (const auto& file : failed.subspan(with_cause)) others.push_back(file.name);
    if (!others.empty()) text += "\n  and " + list_names(others, others.size());
    notes.push_back(std::move(text));
}

void note_changes(const FormChanges& changes, std::vector<std::string>& notes) {
    std::vector<std::string> parts;
    const auto add = [&](std::string_view verb, std::size_t count, std::string_view one,
                         std::string_view many = {}) {
        if (count > 0) parts.push_back(fmt::format("{} {}", verb, counted(count, one, many)));
    };
    add("merged", changes.merged_edges, "parallel edge");
    add("suppressed", changes.suppressed_nodes, "one-child node");
    add("dropped", changes.dropped_roots, "one-child root");
    add("put a hybrid node above", changes.hybrid_leaves, "leaf with several parents",
        "leaves with several parents");
    if (parts.empty()) return;
    const bool is_optional = parts.size() > (changes.merged_edges > 0 ? 1 : 0);
    notes.push_back(fmt::format("standard form: {}{}", list_names({parts.begin(), parts.end()}),
                                is_optional ? fmt::format(" (see {})", mention("as-written")) : ""));
}

void note_rooting(const ReadReport& report, std::vector<std::string>& notes) {
    if (report.unrooted == 0) return;
    const std::string which =
        report.unrooted == 1 ? " looks" : fmt::format(" and {} more look", report.unrooted - 1);
    notes.push_back(fmt::format(
        "{}{} unrooted (a root with three children, or [&U]); most distances depend on the "
        "root: set it with {}, or compare with {}",
        report.first_unrooted, which, mention("outgroup"), mention("measure", "hardwired-unrooted")));
}

}  // namespace

void ReadReport::add(const std::string& file, FileNotes on_file) {
    Tally& tally = tallies[on_file.topic];
    if (tally.in_full < 2) {
        ++tally.in_full;
        std::ranges::move(on_file.sentences, std::back_inserter(notes));
    } else {
        tally.other_files.push_back(file);
        tally.other_networks += on_file.networks;
    }
}

void ReadReport::check_root(const Network& network) {
    if (network.looks_unrooted() && unrooted++ == 0) first_unrooted = network.name();
}

void refuse_doubts(const FileNotes& notes) {
    if (notes.doubt)
        throw Error(fmt::format("{}; {} allows no guess and no loss", notes.sentences.at(*notes.doubt),
                                mention("strict")));
}

std::vector<std::string> notes_of(const ReadReport& report, bool root_matters) {
    std::vector<std::string> notes = report.notes;
    note_sums(report, notes);
    note_failed_files(report.failed_files, notes);
    note_changes(report.changes, notes);
    if (root_matters) note_rooting(report, notes);
    notes.insert(notes.end(), report.idle_names.begin(), report.idle_names.end());
    return notes;
}

}  // namespace retic
