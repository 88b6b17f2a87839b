#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lib/network/standard_form.hpp"

namespace retic {

/// What the notes on one file may be about.
enum class Topic {
    encoding,
    accents,
    passed_over,
    doubts,
    choosing,
    roles,
    thinning,
    remarks,
    vacancies,
    skipping
};

/// A file's notes on one topic.
struct FileNotes {
    Topic topic;
    /// Each names the file.
    std::vector<std::string> sentences;
    /// How many networks they concern.
    std::size_t networks = 0;
    /// The place of a sentence that tells of a guess or a loss.
    std::optional<std::size_t> doubt;
};

/// A row of a table that gave no network.
struct Vacancy {
    std::string name;
    Provenance provenance;
    /// The networks that were read before it.
    std::size_t position = 0;
};

/// What a user should hear about the inputs that were read.
struct ReadReport {
    /// The files that have had notes on a topic.
    struct Tally {
        std::size_t in_full = 0;
        std::vector<std::string> other_files;
        std::size_t other_networks = 0;
    };
    struct FailedFile {
        std::string name;
        std::string fault;
    };

    /// A topic's notes are kept in full for two files, and summed up for the rest.
    void add(const std::string& file, FileNotes on_file);
    /// Counts the network if its root looks arbitrary.
    void check_root(const Network& network);

    /// The networks that were given, and the sources that were tables of them.
    std::size_t networks = 0;
    std::size_t tables = 0;
    /// Only if a table's columns were asked for.
    std::vector<Vacancy> vacancies;
    /// The networks that the sources hold, and those of them that were left out as bad.
    std::size_t records = 0;
    std::size_t skipped = 0;
    FormChanges changes;
    /// Networks whose root looks arbitrary: marked [&U], or with three children and not marked [&R].
    std::size_t unrooted = 0;
    std::string first_unrooted;
    /// What was left out, passed over or guessed, in sentences that name the file.
    std::vector<std::string> notes;
    std::map<Topic, Tally> tallies;
    /// Files that gave no network, and were skipped.
    std::vector<FailedFile> failed_files;
    /// Sentences on the taxa that options name, and that no network has.
    std::vector<std::string> idle_names;
};

/// Throws an Error if these notes have a doubt, as the option "strict" asks.
void refuse_doubts(const FileNotes& notes);

/// The report's own notes and their sums, then one each on the files that failed, on what the standard
/// form changed, and, if the root matters to what is done with the networks, on arbitrary roots.
std::vector<std::string> notes_of(const ReadReport& report, bool root_matters = true);

}  // namespace retic
