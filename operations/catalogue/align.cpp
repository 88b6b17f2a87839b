#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "lib/io/text/quoting.hpp"
#include "lib/metrics/distances.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/metrics/taxon_sets.hpp"
#include "lib/network/path_counts.hpp"
#include "lib/network/restriction.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"
#include "operations/operation.hpp"
#include "operations/pictures/alignment_drawing.hpp"
#include "operations/pictures/graphviz.hpp"

namespace retic::operations {
namespace {

/// Quoted as in Newick if it could be mistaken for part of a list.
std::string listed_name(std::string_view name) {
    if (name.find_first_of(",*'") == std::string_view::npos) return std::string(name);
    return in_quotes(name, '\'');
}

/// Each inner node's leaves in order of name, with the number of paths where there are several: "ash,elm*2".
std::vector<std::string> node_names(const Network& network) {
    const auto label = [&](std::size_t rank) { return network.label(network.leaves()[rank]); };
    std::vector<std::size_t> ranks(network.leaf_count());
    std::iota(ranks.begin(), ranks.end(), 0);
    std::ranges::sort(ranks, {}, label);
    std::vector<std::string> names(network.node_count());
    for_each_mu_vector(network, [&](NodeId v, std::span<const std::string> paths) {
        for (const std::size_t rank : ranks) {
            if (paths[rank][0] == '0') continue;
            names[v].append(names[v].empty() ? "" : ",").append(listed_name(label(rank)));
            if (paths[rank] != "1") names[v].append("*").append(paths[rank]);
        }
    });
    return names;
}

std::string_view kind_of(const Network& network, NodeId v) {
    return network.is_reticulation(v) ? "reticulation" : "tree";
}

void give_matching(const Network& a, const Network& b, const Alignment& alignment, Outlet& outlet) {
    const std::vector<std::string> names_a = node_names(a);
    const std::vector<std::string> names_b = node_names(b);
    const std::vector<Column> columns{{"pair", Column::Type::count},  {"a"},      {"b"},
                                      {"weight", Column::Type::real}, {"kind_a"}, {"kind_b"}};
    outlet.table(columns, alignment.pairs.size(), [&](std::size_t i, Rows& rows) {
        const Alignment::Pair& pair = alignment.pairs[i];
        rows.count(i + 1).text(names_a[pair.in_a]).text(names_b[pair.in_b]).value(pair.weight);
        rows.text(kind_of(a, pair.in_a)).text(kind_of(b, pair.in_b));
    });
}

std::string total_of(const Network& a, const Network& b, const Alignment& alignment) {
    std::string text = fmt::format("total weight {} over {}", alignment.weight.to_string(),
                                   counted(alignment.pairs.size(), "pair"));
    const Network& larger = a.node_count() > b.node_count() ? a : b;
    const std::size_t left_over = larger.node_count() - larger.leaf_count() - alignment.pairs.size();
    if (left_over > 0)
        text += fmt::format("; {} of {} left unmatched", counted(left_over, "node"), larger.name());
    return text;
}

class Align final : public Operation {
public:
    void declare(Options& options) override {
        options.add("a", first_, "A file with one network").single().required();
        options.add("b", second_, "A file with one network on the same taxa").single().required();
        options.add("draw", picture_, "Draw both networks with the matching, as .svg, .png or .pdf")
            .of_type(Type::file);
        options.add("taxa", taxa_, "Demand the same taxa, or restrict both networks to the common ones")
            .one_of({"same", "common"});
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        if (picture_) (void)picture_format(*picture_);
        if (picture_ == outlet.path())
            throw UsageError(fmt::format("{} and {} name the same file", mention("draw"), mention("output")));
        auto files = inputs.read_groups({first_, second_});
        Network a = only_network(std::move(files[0]), first_[0]);
        Network b = only_network(std::move(files[1]), second_[0]);
        const bool is_restricted = !have_same_taxa(a, b);
        if (is_restricted) restrict_to_common_taxa(a, b);
        (void)choose_variant(find_measure("alignment"), Workload::pair(a, b));  // refuses what would not fit

        const Alignment alignment = align(a, b);
        if (picture_) write_picture(draw_alignment(a, b, alignment), *picture_);
        give_matching(a, b, alignment, outlet);
        outlet.note(total_of(a, b, alignment));
        if (alignment.weight.to_double() != 0) return;
        if (const auto doubt = doubt_about_zero(find_measure("alignment"), a, b, is_restricted))
            outlet.note(*doubt);
    }

private:
    static Network only_network(std::vector<Network> networks, const Origin& origin) {
        if (networks.size() == 1) return std::move(networks[0]);
        throw Error(
            fmt::format("{} holds {} networks, and align takes one from each file; {} takes the first, and "
                        "dist with {} weighs many pairs",
                        name_of(origin), networks.size(), mention("first"), mention("measure", "alignment")));
    }

    void restrict_to_common_taxa(Network& a, Network& b) const {
        const std::vector<TaxonId> common = common_taxa(a, b);
        if (common.size() < Distances::least_common_taxa) {
            throw Refusal(
                fmt::format("{}; they share {}, which is too few: an alignment takes {} shared taxa",
                            describe_taxon_mismatch(a, b),
                            common.empty() ? "no taxon" : fmt::format("only {}", common.size()),
                            Distances::least_common_taxa));
        }
        if (taxa_ != "common") {
            throw Refusal(fmt::format("{}; {} aligns them on the {} they share",
                                      describe_taxon_mismatch(a, b), mention("taxa", "common"),
                                      common.size()));
        }
        for (Network* network : {&a, &b}) *network = restrict_to(*network, common);
    }

    std::vector<Origin> first_;
    std::vector<Origin> second_;
    std::optional<std::string> picture_;
    std::string taxa_ = "same";
};

const Register<Align> align_operation({20, "align", "Match the nodes of two networks by their path counts",
                                       "retic align a.nwk b.nwk --draw alignment.svg"});

}  // namespace
}  // namespace retic::operations
