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
void keep_partners(std::vector<Network>& first, std::vector<Network>& second, Outlet& outlet) {
    const auto drop_lone = [&](std::vector<Network>& networks, const std::vector<Network>& others) {
        std::set<std::size_t> places;
        for (const Network& other : others) places.insert(other.place());
        return std::erase_if(networks,
                             [&](const Network& network) { return !places.contains(network.place()); });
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
        options.add("details", details_, "Add the counts of shared and unshared features");
        comparing_.declare(options);
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        is_matrix_ = outlet.format() == "matrix" || outlet.format() == "phylip";
        check_options(outlet.format());
        std::vector<DistanceRequest> requests = comparing_.requests();
        const bool root_matters = std::ranges::any_of(
            requests, [](const DistanceRequest& request) { return !request.measure->ignores_root; });
        std::vector<std::vector<Network>> groups = inputs.read_groups(sides(), {.root = root_matters});
        if (paired_ && inputs.request().skip_bad) keep_partners(groups[0], groups[1], outlet);
        const PairSource pairs(make_workload(groups), paired_, std::move(requests));
        is_matrix_ ? give_matrix(pairs, outlet) : give_pair_table(pairs, details_, outlet);
        for (const std::string& text : pairs.notes()) outlet.note(text);
    }

private:
    [[nodiscard]] bool has_two_sides() const { return !others_.empty() && !pool_; }

    [[nodiscard]] std::vector<Inputs::Origins> sides() const {
        if (has_two_sides()) return {first_, others_};
        Inputs::Origins all = first_;
        all.insert(all.end(), others_.begin(), others_.end());
        return {all};
    }

    void check_options(const std::string& format) const {
        if (paired_ && pool_)
            throw UsageError(fmt::format("{} and {} exclude each other", mention("paired"), mention("pool")));
        if (paired_ && (first_.size() != 1 || others_.size() != 1))
            throw UsageError(mention("paired") + " needs two files");
        if (is_matrix_ && (comparing_.measures.size() > 1 || details_ || paired_)) {
            throw UsageError(fmt::format("{} holds one measure, without {} or {}", mention("format", format),
                                         mention("details"), mention("paired")));
        }
        if (format == "phylip" && has_two_sides())
            throw UsageError(fmt::format("{} is square, so it takes one file, or {}",
                                         mention("format", format), mention("pool")));
    }

    [[nodiscard]] Workload make_workload(const std::vector<std::vector<Network>>& groups) const {
        if (has_two_sides()) {
            if (paired_ && groups[0].size() != groups[1].size()) {
                throw Error(fmt::format("{} needs equally many networks, but {} has {} and {} has {}",
                                        mention("paired"), name_of(first_[0]), groups[0].size(),
                                        name_of(others_[0]), groups[1].size()));
            }
            return Workload::between(groups[0], groups[1]);
        }
        if (groups[0].size() == 1) {
            if (first_.size() + others_.size() > 1)
                throw Error("the files give only one network, so there is no pair to compare");
            throw Error(fmt::format("{} gives only one network; name a second file to compare it with",
                                    name_of(first_[0])));
        }
        // A larger square would not fit in memory. It is streamed instead, which computes each pair twice.
        constexpr std::size_t largest_held_square = 4000;
        if (is_matrix_ && groups[0].size() > largest_held_square)
            return Workload::between(groups[0], groups[0]);
        return Workload::within(groups[0]);
    }

    std::vector<Origin> first_;
    std::vector<Origin> others_;
    Comparing comparing_;
    bool paired_ = false;
    bool pool_ = false;
    bool details_ = false;
    bool is_matrix_ = false;
};

const Register<Dist> dist({10, "dist", "Give the distances between networks",
                           "retic dist -m rf,triplet true.nwk inferred.nwk", Gives::table,
                           table_formats({"matrix", "phylip"})});

}  // namespace
}  // namespace retic::operations
