#include "lib/io/reading/read.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/detection/formats.hpp"
#include "lib/io/reading/assembly.hpp"
#include "lib/io/reading/remarks.hpp"
#include "lib/io/source/encoding.hpp"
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
        Contents contents = scan();
        note_left_out(contents);
        return take_all(std::move(contents.records), taxa);
    }

    /// In place of the text's own.
    std::vector<Network> read(std::span<const Network* const> held, const std::shared_ptr<Taxa>& taxa) && {
        held_ = held;
        std::vector<Record> records;
        records.reserve(held.size());
        for (const Network* network : held) records.push_back(record_of(*network));
        return take_all(std::move(records), taxa);
    }

private:
    std::vector<Network> take_all(std::vector<Record> records, const std::shared_ptr<Taxa>& taxa) {
        records_ = records.size();
        options_.place > 0 ? pick(records) : thin(records);
        networks_.reserve(records.size());
        // Few sketches wait for the names of the first batch, and little is read in vain after an error.
        constexpr std::size_t largest_batch = 4096;
        std::span<const Record> rest = records;
        for (std::size_t size = 2; !rest.empty(); size = std::min(16 * size, largest_batch)) {
            const auto batch = rest.first(std::min(size, rest.size()));
            for (Outcome& outcome : assemble(batch, taxa, options_)) take(outcome, records.size());
            rest = rest.subspan(batch.size());
        }
        if (FileNotes notes = remarks_.notes(); notes.networks > 0) notes_.push_back(std::move(notes));
        note_skipped();
        report();
        return std::move(networks_);
    }

    [[nodiscard]] std::string position(const char* place) const {
        return source_.position(place - source_.text.data());
    }
    [[nodiscard]] std::string name_of(std::size_t number) const {
        return held_.empty() ? fmt::format("{}:{}", label_, number) : held_[number - 1]->name();
    }
    [[nodiscard]] std::string message(const Damage& damage, std::size_t number = 0) const {
        return fmt::format("{}: {}", held_.empty() ? position(damage.place()) : name_of(number),
                           damage.what());
    }

    [[nodiscard]] Contents scan() const {
        try {
            return scan_source(source_, options_.format);
        } catch (const Damage& damage) {
            throw Error(message(damage));
        }
    }

    void note_left_out(const Contents& contents) {
        if (source_.first_legacy_byte != std::string::npos) {
            note(Topic::encoding, fmt::format("{}: not UTF-8, so read as Latin-1 (Windows-1252)",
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
        std::string left_out = contents.left_out;
        if (contents.other_lines > 0) {
            left_out +=
                fmt::format("{}{} of other text, from {}", left_out.empty() ? "" : " and ",
                            counted(contents.other_lines, "line"), position(contents.first_other_line));
        }
        if (!left_out.empty())
            note(Topic::passed_over, fmt::format("{}: passed over {}", source_.name, left_out));
    }

    void pick(std::vector<Record>& records) {
        if (options_.place > records.size()) {
            throw Error(fmt::format("there is no network {}, since {} gave {}", options_.place, source_.name,
                                    counted(records.size(), "network")));
        }
        place_ = options_.place - 1;
        records = {std::move(records[place_])};
    }

    void thin(std::vector<Record>& records) {
        const std::size_t total = records.size();
        if (options_.first && options_.burnin == 0) records.resize(1);
        if (records.size() == 1 || (options_.burnin == 0 && options_.every == 1)) return;
        // The margin keeps 0.29 of 100 from being 28.
        const double burnin =
            options_.burnin < 1 ? options_.burnin * static_cast<double>(total) + 1e-9 : options_.burnin;
        if (burnin >= static_cast<double>(total)) {
            throw Error(fmt::format("{} holds {}, and the burn-in leaves none", source_.name,
                                    counted(total, "network")));
        }
        place_ = static_cast<std::size_t>(burnin);
        step_ = options_.first ? total : std::min(options_.every, total);
        std::vector<Record> kept;
        for (std::size_t i = place_; i < total; i += step_) kept.push_back(std::move(records[i]));
        records = std::move(kept);
        note(Topic::thinning, fmt::format("{}: kept {} of {} networks", source_.name, records.size(), total),
             records.size());
    }

    void take(Outcome& outcome, std::size_t total) {
        const std::size_t number = place_ + 1;
        place_ += step_;
        if (outcome.damage) {
            if (!options_.skip_bad || options_.place > 0)
                throw Error(
                    message(*outcome.damage, number) +
                    (total > 1 ? fmt::format("; {} goes on without this network", mention("skip-bad")) : ""));
            if (skipped_++ < most_shown) faults_.push_back(message(*outcome.damage, number));
            return;
        }
        Network& network = networks_.emplace_back(std::move(outcome.network.value()));
        network.set_name(name_of(number), number);
        changes_ += outcome.changes;
        remarks_.add(network.name(), std::move(outcome.remarks));
    }

    void note_skipped() {
        if (skipped_ == 0) return;
        if (networks_.empty())
            throw Error(faults_[0] + (skipped_ > 1 ? "; no network of the file can be read" : ""));
        std::string text = fmt::format("{}: skipped {} of {}", source_.name, counted(skipped_, "bad network"),
                                       skipped_ + networks_.size());
        for (const std::string& fault : faults_) text += "\n  " + fault;
        if (skipped_ > most_shown) text += fmt::format("\n  and {} more", skipped_ - most_shown);
        note(Topic::skipping, std::move(text), skipped_);
    }

    void note(Topic topic, std::string sentence, std::size_t networks = 0) {
        notes_.push_back({topic, {std::move(sentence)}, networks});
    }

    /// Only a source that gave networks is reported on.
    void report() {
        for (FileNotes& notes : notes_) report_.add(source_.name, std::move(notes));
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
    std::size_t place_ = 0;  // of the next record among all of the source
    std::size_t records_ = 0;
    std::size_t step_ = 1;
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
