#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "lib/support/names.hpp"
#include "operations/catalogue/dist/pairs.hpp"
#include "operations/operation.hpp"
#include "operations/options/shared.hpp"

namespace retic::operations {
namespace {

/// After bad networks were skipped, pairs are still made by place in the file.
void keep_partners(Roster& first, Roster& second, Outlet& outlet) {
    const auto drop_lone = [&](Roster& slots, const Roster& others) {
        std::set<std::size_t> places;
        for (const Slot& other : others) places.insert(other.provenance->place);
        return std::erase_if(slots,
                             [&](const Slot& slot) { return !places.contains(slot.provenance->place); });
    };
    std::size_t lone = drop_lone(first, second);
    lone += drop_lone(second, first);
    if (first.empty()) throw Error(mention("paired") + ": no place holds a good network in both files");
    if (lone > 0)
        outlet.note(
            fmt::format("{}: left out {} without a partner", mention("paired"), counted(lone, "network")));
}

class Dist final : public Operation {
public:
    void declare(Options& options) override {
        options.add("a", first_, "File of networks. Alone: all its pairs").required();
        options.add("b", others_, "More files: each network of the first against each of theirs");
        comparing_.declare_measures(options);
        comparing_.declare_variants(options);
        options.add("paired", paired_,
                    "Compare only the i-th network of one file with the i-th of the other");
        options.add("pool", pool_, "Compare all pairs among the networks of all the files");
        options.add("details", columns_.details, "Add the counts of shared and unshared features");
        declare_carry(options, columns_.carry);
        comparing_.declare(options);
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        is_matrix_ = outlet.format() == "matrix" || outlet.format() == "phylip";
        columns_.share_rows = inputs.request().columns.size() == 2;
        check_options(outlet.format());
        std::vector<DistanceRequest> requests = comparing_.requests();
        const bool root_matters = std::ranges::any_of(
            requests, [](const DistanceRequest& request) { return !request.measure->ignores_root; });
        std::vector<InputRole> roles(2, {.ignores_root = !root_matters});
        for (std::size_t side = 0; side < 2 && columns_.share_rows; ++side) roles[side].column = side;
        const std::vector<std::vector<Network>> groups =
            inputs.read_groups(sides(), {.root = root_matters, .roles = roles, .carry = columns_.carry});
        const Lineup lineup = groups.size() == 1 ? line_up(inputs.roster(groups[0]), groups[0].size())
                                                 : line_up(inputs.roster(groups[0]),
                                                           inputs.roster(groups[1], 1), inputs, outlet);
        const PairSource pairs(lineup.workload(), lineup.is_paired(), std::move(requests));
        is_matrix_ ? give_matrix(pairs, lineup, outlet) : give_pair_table(pairs, lineup, columns_, outlet);
        for (const std::string& text : pairs.notes()) outlet.note(text);
    }

private:
    [[nodiscard]] bool has_two_sides() const { return !others_.empty() && !pool_ && !columns_.share_rows; }

    [[nodiscard]] std::vector<Inputs::Origins> sides() const {
        if (has_two_sides()) return {first_, others_};
        Inputs::Origins all = first_;
        all.insert(all.end(), others_.begin(), others_.end());
        return std::vector(columns_.share_rows ? 2 : 1, all);
    }

    void check_options(const std::string& format) const {
        if (paired_ && pool_)
            throw UsageError(fmt::format("{} and {} exclude each other", mention("paired"), mention("pool")));
        if (columns_.share_rows && (pool_ || is_matrix_)) {
            throw UsageError(
                fmt::format("{} with two columns gives a row for each of the table's, so it goes with "
                            "neither {} nor a matrix",
                            mention("column"), mention("pool")));
        }
        if (is_matrix_ && !columns_.carry.empty())
            throw UsageError(
                fmt::format("{} has no room for {}", mention("format", format), mention("carry")));
        if (paired_ && !columns_.share_rows && (first_.size() != 1 || others_.size() != 1))
            throw UsageError(mention("paired") + " needs two files");
        if (is_matrix_ && (comparing_.measures.size() > 1 || columns_.details || paired_)) {
            throw UsageError(fmt::format("{} holds one measure, without {} or {}", mention("format", format),
                                         mention("details"), mention("paired")));
        }
        if (format == "phylip" && has_two_sides())
            throw UsageError(fmt::format("{} is square, so it takes one file, or {}",
                                         mention("format", format), mention("pool")));
    }

    [[nodiscard]] Lineup line_up(Roster rows, Roster columns, const Inputs& inputs, Outlet& outlet) const {
        const bool is_paired = paired_ || columns_.share_rows;
        const bool may_be_shifted = inputs.report().skipped > 0 || rows.size() != columns.size();
        if (paired_ && !columns_.share_rows && inputs.request().skips() && may_be_shifted)
            keep_partners(rows, columns, outlet);
        if (is_paired && rows.size() != columns.size()) {
            throw Error(fmt::format("{} needs equally many networks, but {} has {} and {} has {}",
                                    mention("paired"), name_of(first_[0]), rows.size(),
                                    name_of(others_.empty() ? first_[0] : others_[0]), columns.size()));
        }
        return {std::move(rows), columns, is_paired};
    }

    [[nodiscard]] Lineup line_up(Roster slots, std::size_t networks) const {
        if (networks == 1) {
            if (first_.size() + others_.size() > 1)
                throw Error("the files give only one network, so there is no pair to compare");
            throw Error(fmt::format("{} gives only one network; name a second file to compare it with",
                                    name_of(first_[0])));
        }
        // A larger square would not fit in memory. It is streamed instead, which computes each pair twice.
        constexpr std::size_t largest_held_square = 4000;
        if (is_matrix_ && slots.size() > largest_held_square) return {slots, slots, false};
        return Lineup(std::move(slots));
    }

    std::vector<Origin> first_;
    std::vector<Origin> others_;
    Comparing comparing_;
    bool paired_ = false;
    bool pool_ = false;
    PairColumns columns_;
    bool is_matrix_ = false;
};

const Register<Dist> dist({10, "dist", "Give the distances between networks",
                           "retic dist -m rf,triplet true.nwk inferred.nwk", Gives::table,
                           table_formats({"matrix", "phylip"})});

}  // namespace
}  // namespace retic::operations
