#include "experiments/harness/config/file_patterns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "experiments/harness/config/values.hpp"
#include "experiments/harness/system/files.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

struct FileMatch {
    std::string path;
    /// For each name in the pattern that has wildcards, the text from the first of them to the last.
    std::vector<std::string> wild_texts;
    std::size_t place = 0;
};

void add_match(Input& input, const FileMatch& match) {
    input.files.push_back(match.path);
    input.places.push_back(match.place);
}

std::vector<std::string> wild_texts_of(std::string_view pattern, std::string_view path) {
    const auto take_last_name = [](std::string_view& text) {
        const std::string_view name = text.substr(text.rfind('/') + 1);
        text.remove_suffix(std::min(text.size(), name.size() + 1));
        return name;
    };
    std::vector<std::string> texts;
    while (!pattern.empty()) {
        const std::string_view form = take_last_name(pattern);
        const std::string_view name = take_last_name(path);
        const std::size_t before = form.find_first_of("*?[");
        const std::size_t last = form.find_last_of("*?]");
        if (before == std::string_view::npos || last == std::string_view::npos) continue;
        texts.emplace(texts.begin(), name.substr(before, name.size() - before - (form.size() - last - 1)));
    }
    return texts;
}

/// A file whose own name has such characters is taken as it is.
std::vector<FileMatch> matches_of(const std::string& pattern, const std::string& folder, std::size_t place) {
    const std::string path = (pattern.starts_with('/') ? "" : folder + '/') + pattern;
    if (path_exists(path) && !is_folder(path)) return {{path, {}, place}};
    std::vector<FileMatch> matches;
    for (const std::string& match : matching_paths(pattern, folder)) {
        if (!is_folder(match)) matches.push_back({match, wild_texts_of(pattern, match), place});
    }
    return matches;
}

std::vector<FileMatch> matches_of(const Data& entry, const std::string& folder) {
    std::vector<FileMatch> matches = matches_of(entry.text(), folder, 0);
    if (const auto split = matches.empty() ? split_place(entry.text()) : std::nullopt)
        matches = matches_of(split->first, folder, split->second);
    if (matches.empty()) {
        entry.fail(fmt::format("there is no file {}{}; paths start from the config's folder, or from --data",
                               entry.text().starts_with('/') ? "" : folder + '/', entry.text()));
    }
    return matches;
}

/// By the text of their wildcards and not by their order, so that one missing file shifts no other.
void pair_files(Input& input, const std::vector<FileMatch>& firsts, const std::vector<FileMatch>& seconds) {
    std::map<std::vector<std::string>, std::vector<const FileMatch*>> partners;
    for (const FileMatch& first : firsts) partners[first.wild_texts];
    for (const FileMatch& second : seconds) {
        std::vector<std::string> key = second.wild_texts;
        key.resize(std::min(key.size(), firsts[0].wild_texts.size()));
        const auto found = partners.find(key);
        if (found == partners.end()) {
            input.lone_files.push_back(second.path);
        } else {
            found->second.push_back(&second);
        }
    }
    for (const FileMatch& first : firsts) {
        const std::vector<const FileMatch*>& own = partners[first.wild_texts];
        if (own.empty()) input.lone_files.push_back(first.path);
        for (const FileMatch* second : own) {
            add_match(input, first);
            add_match(input, *second);
        }
    }
}

}  // namespace

void find_files(Input& input, const Data& entries, const std::string& folder) {
    std::vector<std::vector<FileMatch>> groups;
    for (const Data& entry : axis_values(entries)) groups.push_back(matches_of(entry, folder));
    if (input.shape == Shape::grid && groups.size() != 2)
        entries.fail("a grid takes two files or patterns: the rows, and the columns");
    const bool has_pairs_in_rows = input.reading.columns.size() == 2;
    if (input.shape != Shape::paired || has_pairs_in_rows) {
        input.row_files = groups[0].size();
        for (const std::vector<FileMatch>& group : groups) {
            for (const FileMatch& match : group) {
                add_match(input, match);
                if (has_pairs_in_rows) add_match(input, match);
            }
        }
        return;
    }
    if (groups.size() != 2)
        entries.fail("'paired' takes two files or patterns: the networks, and their partners");
    pair_files(input, groups[0], groups[1]);
    if (input.files.empty() || (!input.lone_files.empty() && !input.reading.skips())) {
        entries.fail(fmt::format("{} no partner whose wildcards stand for the same text ({}){}",
                                 counted(input.lone_files.size(), "file has", "files have"),
                                 list_names({input.lone_files.begin(), input.lone_files.end()}, 3),
                                 input.files.empty() ? "" : "; skip_bad = true leaves such files out"));
    }
}

}  // namespace retic::harness
