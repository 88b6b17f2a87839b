#include "lib/io/reading/selection.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

Role role_of(const Entry& entry) {
    return entry.provenance.role;
}

class Selection {
public:
    Selection(Contents& contents, const std::string& source, const ReadOptions& options)
        : entries_(contents.entries),
          source_(source),
          options_(options),
          is_among_unknown_text_(contents.other_lines > 0 && !contents.is_known && contents.columns.empty()) {
    }

    std::vector<FileNotes> run() && {
        if (options_.place > 0) {
            pick();
        } else if (!options_.first || !take_best()) {
            keep_role();
            const bool had_choice = entries_.size() > 1;
            thin();
            options_.first ? note_first(had_choice) : note_roles();
        }
        return std::move(notes_);
    }

private:
    void keep_only(std::size_t index) {
        std::swap(entries_[0], entries_[index]);
        entries_.resize(1);
    }

    void guess(const std::string& text) {
        notes_.push_back({Topic::choosing, {fmt::format("{}: {}", source_, text)}, 1, 0});
    }

    [[nodiscard]] std::string way_to_pick() const {
        return fmt::format("{}:N takes the network at place N", source_);
    }

    /// "1 start, 2 run"
    [[nodiscard]] std::vector<std::string> counts_of_roles() const {
        std::vector<std::string> counts;
        for (const Role role : {Role::start, Role::run, Role::best, Role::other}) {
            if (const auto count = std::ranges::count(entries_, role, role_of))
                counts.push_back(fmt::format("{} {}", count, name_of(role)));
        }
        return counts;
    }

    void pick() {
        if (options_.place > entries_.size()) {
            throw Error(fmt::format("there is no network {}, since {} gave {}", options_.place, source_,
                                    counted(entries_.size(), "network")));
        }
        keep_only(options_.place - 1);
    }

    bool take_best() {
        const auto best = std::ranges::find(entries_, Role::best, role_of);
        if (best == entries_.end() || (options_.role != Role::none && options_.role != Role::best))
            return false;
        if (const auto count = std::ranges::count(entries_, Role::best, role_of); count > 1) {
            guess(fmt::format(
                "it has {} best networks, of as many reports, and the first is taken as a guess; {}", count,
                way_to_pick()));
        }
        keep_only(best - entries_.begin());
        return true;
    }

    void keep_role() {
        const std::vector<std::string> counts = counts_of_roles();
        if (options_.role == Role::none) {
            std::erase_if(entries_, [](const Entry& entry) { return entry.is_aside; });
        } else if (!counts.empty()) {
            std::erase_if(entries_, [&](const Entry& entry) { return role_of(entry) != options_.role; });
            if (!entries_.empty()) return;
            throw Error(fmt::format("{} has no network with the role '{}', but {}", source_,
                                    name_of(options_.role), list_names({counts.begin(), counts.end()})));
        } else if (entries_.size() > 1) {
            guess(fmt::format("its networks have no roles, so {} keeps them all", mention("role")));
        }
    }

    void thin() {
        const std::size_t total = entries_.size();
        if (options_.first && options_.burnin == 0) entries_.resize(1);
        if (entries_.size() == 1 || (options_.burnin == 0 && options_.every == 1)) return;
        // The margin keeps 0.29 of 100 from being 28.
        const double burnin =
            options_.burnin < 1 ? options_.burnin * static_cast<double>(total) + 1e-9 : options_.burnin;
        if (burnin >= static_cast<double>(total))
            throw Error(
                fmt::format("{} holds {}, and the burn-in leaves none", source_, counted(total, "network")));
        const std::size_t step = options_.first ? total : std::min(options_.every, total);
        std::vector<Entry> kept;
        for (auto i = static_cast<std::size_t>(burnin); i < total; i += step)
            kept.push_back(std::move(entries_[i]));
        entries_ = std::move(kept);
        notes_.push_back({Topic::thinning,
                          {fmt::format("{}: kept {} of {} networks", source_, entries_.size(), total)},
                          entries_.size()});
    }

    void note_first(bool had_choice) {
        const Provenance& taken = entries_[0].provenance;
        if (taken.role != Role::none && options_.role == Role::none) {
            guess(fmt::format(
                "the report has no best network, so network {}, with the role '{}', is taken as a guess; "
                "did its program finish?",
                taken.place, name_of(taken.role)));
        } else if (had_choice && is_among_unknown_text_) {
            guess(
                fmt::format("no program that Retic knows wrote this text, so it is guessing that network {} "
                            "is the best; {}",
                            taken.place, way_to_pick()));
        }
    }

    void note_roles() {
        const std::vector<std::string> counts = counts_of_roles();
        if (counts.size() < 2) return;
        notes_.push_back(
            {Topic::roles,
             {fmt::format("{}: its networks have several roles ({}); {} keeps one kind{}", source_,
                          list_names({counts.begin(), counts.end()}), mention("role", "ROLE"),
                          std::ranges::count(entries_, Role::best, role_of) > 0
                              ? fmt::format(", and {} takes the best", mention("first"))
                              : "")}});
    }

    std::vector<Entry>& entries_;
    const std::string& source_;
    const ReadOptions& options_;
    bool is_among_unknown_text_;
    std::vector<FileNotes> notes_;
};

}  // namespace

std::vector<FileNotes> select_entries(Contents& contents, const std::string& source,
                                      const ReadOptions& options) {
    return Selection(contents, source, options).run();
}

}  // namespace retic
