#pragma once

#include "lib/io/records/sketch.hpp"

namespace retic {

/// One numbered place of a file.
struct Entry {
    /// Empty for the row of a table that has no network.
    Record record;
    const char* start = nullptr;
    /// Its place is filled in later, and so is its line if it has a start.
    Provenance provenance;
    /// It repeats another network, and is read only if it is asked for by its role or its place.
    bool is_aside = false;
    /// In a table: its row from 1, and a place in Contents::columns.
    std::size_t row = 0;
    std::size_t column = 0;
};

/// What a reader's first, quick pass finds in a text. It refers to that text.
struct Contents {
    std::vector<Entry> entries;
    /// Lines that are neither part of a network nor comments.
    std::size_t other_lines = 0;
    /// Where the first few begin.
    std::vector<const char*> first_other_lines;
    /// Anything else that was left out: "1 copy for Dendroscope".
    std::string left_out;
    /// A known program wrote it, so nothing is in doubt about what was passed over.
    bool is_known = false;
    /// The taxa that it lists apart from its networks.
    std::vector<std::string> declared_taxa;
    /// For a table: the headings of the columns whose networks are read.
    std::vector<std::string> columns;
    /// What else the reader had to guess, in phrases that follow the file's name.
    std::vector<std::string> doubts;

    Entry& add(const char* start, Record record) {
        return entries.emplace_back(Entry{std::move(record), start});
    }
    /// It holds the place of a network that cannot be read.
    Entry& add(const Damage& damage) {
        return add(damage.place(), [damage](Sketch&) { throw Damage(damage); });
    }
    void pass_over(std::string_view line) {
        if (other_lines++ < 3) first_other_lines.push_back(line.data());
    }
};

}  // namespace retic
