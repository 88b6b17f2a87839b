#include <fmt/format.h>

#include <algorithm>

#include "lib/io/newick/newick_writer.hpp"
#include "lib/support/error.hpp"
#include "lib/support/memory.hpp"
#include "operations/operation.hpp"
#include "operations/options/shared.hpp"
#include "summaries/displayed_trees.hpp"

namespace retic::operations {
namespace {

class Trees final : public Operation {
public:
    void declare(Options& options) override {
        options.add("networks", origins_, "Files of networks").shown_as("FILE").required();
        options.add("major", major_, "Only the tree of the major edges");
        options.add("unrooted", unrooted_, "Count the rootings of one tree as one");
        options
            .add("probabilities", probabilities_,
                 "Give a table, with each tree's network and its probability under the gammas")
            .changing_result();
        options.add("limit", limit_, "The most trees to try in one network");
        declare_carry(options, carry_).changing_result();
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        probabilities_ = probabilities_ || !outlet.format().empty() || !carry_.empty();
        const std::vector<Network> networks =
            inputs.read(origins_, {.annotations = true, .root = false, .carry = carry_});
        const std::vector<DisplayedTrees> displayed(networks.begin(), networks.end());
        // A major tree's probability takes in the other switchings that give it.
        const bool tries_all = !major_ || probabilities_;
        for (std::size_t i = 0; i < networks.size() && tries_all; ++i) check_size(networks[i], displayed[i]);
        note_missing_gammas(networks, displayed, outlet);

        struct Found {
            std::size_t network;
            std::size_t number;  // among the trees of that network
            DisplayedTrees::Tree tree;
        };
        std::vector<Found> found;
        for (std::size_t i = 0; i < networks.size(); ++i) {
            std::size_t number = 0;
            for (const auto& tree :
                 tries_all ? displayed[i].distinct(unrooted_) : std::vector<DisplayedTrees::Tree>(1)) {
                if (!major_ || tree.switching == 0) found.push_back({i, ++number, tree});
            }
        }
        const auto make = [&](std::size_t i) {
            Network tree = displayed[found[i].network].tree(found[i].tree.switching);
            tree.set_name(fmt::format("{}:tree{}", networks[found[i].network].name(), found[i].number));
            return tree;
        };
        if (!probabilities_) return outlet.networks(found.size(), make);

        const Roster roster = inputs.roster(networks);
        std::vector<std::pair<const Slot*, const Found*>> lines;
        auto next = found.begin();
        for (const Slot& slot : roster) {
            if (slot.network == nullptr) lines.emplace_back(&slot, nullptr);
            for (; next != found.end() && &networks[next->network] == slot.network; ++next)
                lines.emplace_back(&slot, &*next);
        }
        std::vector<Column> columns{{"network"}, {"probability", Column::Type::real}, {"newick"}};
        const CarriedColumns carried(carry_, roster, "", columns);
        outlet.table(columns, lines.size(), [&](std::size_t i, Rows& rows) {
            const auto [slot, one] = lines[i];
            rows.text(*slot->name);
            one == nullptr ? rows.missing().missing()
                           : rows.real(one->tree.probability).text(to_newick(make(one - found.data())));
            carried.write(*slot, rows);
        });
    }

private:
    void check_size(const Network& network, const DisplayedTrees& trees) const {
        const double count = trees.switching_count();
        const std::string size = fmt::format("{} has {} reticulations, and so up to {:.7g} displayed trees",
                                             network.name(), network.reticulation_count(), count);
        if (count > static_cast<double>(limit_)) {
            throw Refusal(fmt::format("{}; the limit is {}. {} raises it, and {} alone takes any network",
                                      size, limit_, mention("limit"), mention("major")));
        }
        if (const auto why = memory_shortfall(count * (200 + 24.0 * network.leaf_count())))
            throw Refusal(fmt::format("{}, which {}", size, *why));
    }

    void note_missing_gammas(const std::vector<Network>& networks,
                             const std::vector<DisplayedTrees>& displayed, Outlet& outlet) const {
        const auto lacks = [](const DisplayedTrees& trees) { return !trees.has_gammas(); };
        const auto first = std::ranges::find_if(displayed, lacks);
        if (first == displayed.end() || (!major_ && !probabilities_)) return;
        outlet.note(
            fmt::format("in {} of {} networks, first in {}, a hybrid has a negative gamma, or no gammas that "
                        "add up to 1; {}",
                        std::ranges::count_if(displayed, lacks), networks.size(),
                        networks[first - displayed.begin()].name(),
                        major_ ? "without any, the major edge is the one that its children are written at"
                               : "the probabilities are NA there"));
    }

    std::vector<Origin> origins_;
    std::vector<std::string> carry_;
    bool major_ = false;
    bool unrooted_ = false;
    bool probabilities_ = false;
    std::uint64_t limit_ = 1 << 20;
};

const Register<Trees> trees({36, "trees", "Give the trees that each network displays",
                             "retic trees network.nwk | retic dist genes.nwk -", Gives::networks,
                             table_formats(), "Write the table of probabilities in this format"});

}  // namespace
}  // namespace retic::operations
