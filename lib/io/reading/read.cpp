#include "lib/io/reading/read.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lib/io/detection/formats.hpp"
#include "lib/io/reading/assembly.hpp"
#include "lib/io/reading/remarks.hpp"
#include "lib/io/reading/selection.hpp"
#include "lib/io/records/name_map.hpp"
#include "lib/io/source/encoding.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

/// Reads one input, and keeps account of all that does not become a network.
class Reading {
public:
    /// `source` must be decoded.
    Reading(const Source& source, std::string_view label, const ReadOptions& options, ReadReport& report)
        : source_(source), label_(label), options_(options), report_(report) {}

    std::vector<Network> read(const std::shared_ptr<Taxa>& taxa) && {
        contents_ = scan();
        count_lines();
        note_left_out();
        return take_all(taxa);
    }

    /// In place of the text's own.
    std::vector<Network> read(std::span<const Network* const> held, const std::shared_ptr<Taxa>& taxa) && {
        held_ = held;
        for (const Network* network : held) {
            const Provenance& old = network->provenance();
            contents_.add(nullptr, record_of(*network)).provenance = {.line = old.line, .role = old.role};
        }
        return take_all(taxa);
    }

private:
    std::vector<Network> take_all(const std::shared_ptr<Taxa>& taxa) {
        std::vector<Entry>& entries = contents_.entries;
        records_ = entries.size();
        for (std::size_t i = 0; i < records_; ++i) entries[i].provenance.place = i + 1;
        std::ranges::move(select_entries(contents_, source_.name, options_), std::back_inserter(notes_));
        networks_.reserve(entries.size());
        // Few sketches wait for the names of the first batch, and little is read in vain after an error.
        constexpr std::size_t largest_batch = 4096;
        std::span<const Entry> rest = entries;
        for (std::size_t size = 2; !rest.empty(); size = std::min(16 * size, largest_batch)) {
            const auto batch = rest.first(std::min(size, rest.size()));
            auto outcomes = assemble(batch, taxa, options_);
            for (std::size_t i = 0; i < batch.size(); ++i) take(batch[i], outcomes[i]);
            rest = rest.subspan(batch.size());
        }
        if (FileNotes notes = remarks_.notes(); notes.networks > 0) notes_.push_back(std::move(notes));
        if (entries.size() == records_ && skipped_ == 0) note_idle_taxa(*taxa);
        note_skipped();
        note_empty_rows();
        report();
        return std::move(networks_);
    }

    void count_lines() {
        const char* counted_to = source_.text.data();
        std::ptrdiff_t line = 1;
        for (Entry& entry : contents_.entries) {
            const auto [from, to] = std::minmax(counted_to, entry.start);
            line += count_newlines({from, to}) * (entry.start < counted_to ? -1 : 1);
            entry.provenance.line = line;
            counted_to = entry.start;
        }
    }

    [[nodiscard]] std::string position(const char* place) const {
        return source_.position(place - source_.text.data());
    }
    [[nodiscard]] std::string rest_of_line(const char* place) const {
        std::string_view rest(place, source_.text.data() + source_.text.size());
        return excerpt(trimmed(take_line(rest)));
    }
    [[nodiscard]] std::string name_of(std::size_t number) const {
        return held_.empty() ? fmt::format("{}:{}", label_, number) : held_[number - 1]->name();
    }
    [[nodiscard]] std::string message(const Damage& damage, const Entry& entry) const {
        if (!held_.empty()) return fmt::format("{}: {}", name_of(entry.provenance.place), damage.what());
        const std::string cell = entry.row == 0 ? ""
                                                : fmt::format("row {}, column {}: ", entry.row,
                                                              excerpt(contents_.columns[entry.column]));
        return fmt::format("{}: {}{}", position(damage.place()), cell, damage.what());
    }

    [[nodiscard]] Contents scan() const {
        try {
            return scan_source(source_, options_.format, options_.table);
        } catch (const Damage& damage) {
            throw Error(message(damage, {}));
        }
    }

    void note_left_out() {
        if (source_.first_legacy_byte != std::string::npos) {
            doubt(Topic::encoding, fmt::format("{}: not UTF-8, so read as Latin-1 (Windows-1252)",
                                               source_.position(source_.first_legacy_byte)));
        }
        if (source_.first_loose_accent != std::string::npos) {
            note(Topic::accents,
                 fmt::format(
                     "{}: this accent is a character of its own (decomposed Unicode), so the name differs "
                     "from one that "
                     "looks the same but has an accented letter; 'uconv -x nfc' or {} makes them one",
                     source_.position(source_.first_loose_accent), mention("rename")));
        }
        std::string left_out = contents_.left_out;
        if (contents_.other_lines > 0) {
            std::vector<std::string> shown;
            for (const char* line : contents_.first_other_lines) shown.push_back(rest_of_line(line));
            left_out +=
                fmt::format("{}{} of other text, from {}{}", left_out.empty() ? "" : " and ",
                            counted(contents_.other_lines, "line"), position(contents_.first_other_lines[0]),
                            contents_.is_known ? "" : fmt::format(" ({})", fmt::join(shown, ", ")));
        }
        if (!left_out.empty()) {
            note(Topic::passed_over, fmt::format("{}: passed over {}", source_.name, left_out));
            if (!contents_.is_known) notes_.back().doubt = 0;
        }
        for (const std::string& text : contents_.doubts)
            doubt(Topic::doubts, fmt::format("{}: {}", source_.name, text));
    }

    void note_idle_taxa(const Taxa& taxa) {
        std::vector<std::string_view> idle;
        for (const std::string& name : contents_.declared_taxa) {
            if (!taxa.find(options_.rename != nullptr ? options_.rename->find(name).value_or(name) : name))
                idle.emplace_back(name);
        }
        if (!idle.empty())
            doubt(Topic::doubts, fmt::format("{}: it declares taxa that none of its networks has: {}",
                                             source_.name, list_names(idle, 20)));
    }

    void take(const Entry& entry, Outcome& outcome) {
        std::string name = name_of(entry.provenance.place);
        if (outcome.network) {
            Network& network = networks_.emplace_back(std::move(*outcome.network));
            network.set_name(std::move(name), entry.provenance);
            changes_ += outcome.changes;
            remarks_.add(network.name(), std::move(outcome.remarks));
            return;
        }
        if (!outcome.damage) {
            empty_rows_.push_back(&entry);
        } else if (options_.skip_bad && options_.place == 0) {
            if (skipped_++ < most_shown) faults_.push_back(message(*outcome.damage, entry));
        } else {
            const bool could_go_on = contents_.entries.size() > 1 && !options_.strict;
            throw Error(
                message(*outcome.damage, entry) +
                (could_go_on ? fmt::format("; {} goes on without this network", mention("skip-bad")) : ""));
        }
        if (keeps_rows())
            vacancies_.push_back({std::move(name), entry.provenance, report_.networks + networks_.size()});
    }

    [[nodiscard]] bool keeps_rows() const {
        return options_.table.is_given() && !contents_.columns.empty() && options_.place == 0;
    }

    void note_empty_rows() {
        if (empty_rows_.empty()) return;
        const Entry& first = *empty_rows_[0];
        const std::string text =
            fmt::format("{}: {} no network in the column {}, {}row {} (line {}: {})", source_.name,
                        counted(empty_rows_.size(), "row has", "rows have"), excerpt(contents_.columns[0]),
                        empty_rows_.size() > 1 ? "first " : "", first.row, first.provenance.line,
                        rest_of_line(first.start));
        if (networks_.empty() && !keeps_rows()) throw Error(text);
        doubt(Topic::vacancies, text, empty_rows_.size());
    }

    void note_skipped() {
        if (skipped_ == 0) return;
        if (networks_.empty() && !keeps_rows())
            throw Error(faults_[0] + (skipped_ > 1 ? "; no network of the file can be read" : ""));
        std::string text = fmt::format("{}: skipped {} of {}", source_.name, counted(skipped_, "bad network"),
                                       contents_.entries.size());
        for (const std::string& fault : faults_) text += "\n  " + fault;
        if (skipped_ > most_shown) text += fmt::format("\n  and {} more", skipped_ - most_shown);
        note(Topic::skipping, std::move(text), skipped_);
    }

    void note(Topic topic, std::string sentence, std::size_t networks = 0) {
        notes_.push_back({topic, {std::move(sentence)}, networks});
    }

    void doubt(Topic topic, std::string sentence, std::size_t networks = 0) {
        note(topic, std::move(sentence), networks);
        notes_.back().doubt = 0;
    }

    /// Only a source that gave networks is reported on.
    void report() {
        if (options_.strict) std::ranges::for_each(notes_, refuse_doubts);
        for (FileNotes& notes : notes_) report_.add(source_.name, std::move(notes));
        std::ranges::move(vacancies_, std::back_inserter(report_.vacancies));
        report_.networks += networks_.size();
        report_.tables += contents_.columns.empty() ? 0 : 1;
        report_.changes += changes_;
        report_.records += records_;
        report_.skipped += skipped_;
        for (const Network& network : networks_) report_.check_root(network);
    }

    static constexpr std::size_t most_shown = 5;

    const Source& source_;
    std::string_view label_;
    std::span<const Network* const> held_;
    const ReadOptions& options_;
    ReadReport& report_;
    std::vector<Network> networks_;
    Contents contents_;
    std::vector<const Entry*> empty_rows_;
    std::vector<Vacancy> vacancies_;
    std::size_t records_ = 0;  // before any were thinned
    std::size_t skipped_ = 0;
    std::vector<std::string> faults_;
    FormChanges changes_;
    Remarks remarks_;
    std::vector<FileNotes> notes_;
};

}  // namespace

std::vector<Network> read_networks(const Source& source, std::string_view label,
                                   const std::shared_ptr<Taxa>& taxa, const ReadOptions& options,
                                   ReadReport* report) {
    std::optional<Source> decoded;
    if (!source.is_decoded) decode(decoded.emplace(source));
    ReadReport unheard;
    return Reading(decoded ? *decoded : source, label, options, report != nullptr ? *report : unheard)
        .read(taxa);
}

std::vector<Network> read_networks(std::span<const Network* const> held, const std::string& name,
                                   const std::shared_ptr<Taxa>& taxa, const ReadOptions& options,
                                   ReadReport& report) {
    if (held.empty()) throw Error(name + " holds no network");
    return Reading({.name = name}, name, options, report).read(held, taxa);
}

}  // namespace retic
