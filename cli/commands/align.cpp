#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "cli/align/drawing.hpp"
#include "cli/graphviz.hpp"
#include "cli/input.hpp"
#include "experiments/harness/system/output.hpp"
#include "lib/io/text/quoting.hpp"
#include "lib/io/writing/table.hpp"
#include "lib/metrics/distances.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/metrics/taxon_sets.hpp"
#include "lib/network/path_counts.hpp"
#include "lib/network/restriction.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic::cli {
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

void write_pairs(const Network& a, const Network& b, const Alignment& alignment, Output& output) {
    const std::vector<std::string> names_a = node_names(a);
    const std::vector<std::string> names_b = node_names(b);
    output.write("pair\ta\tb\tweight\tkind_a\tkind_b\n");
    std::size_t number = 0;
    for (const Alignment::Pair& pair : alignment.pairs) {
        output.write(fmt::format("{}\t{}\t{}\t{}\t{}\t{}\n", ++number, tsv_cell(names_a[pair.in_a]),
                                 tsv_cell(names_b[pair.in_b]), pair.weight.to_string(), kind_of(a, pair.in_a),
                                 kind_of(b, pair.in_b)));
    }
}

std::string summary(const Network& a, const Network& b, const Alignment& alignment) {
    std::string text = fmt::format("total weight {} over {}", alignment.weight.to_string(),
                                   counted(alignment.pairs.size(), "pair"));
    const Network& larger = a.node_count() > b.node_count() ? a : b;
    const std::size_t left_over = larger.node_count() - larger.leaf_count() - alignment.pairs.size();
    if (left_over > 0)
        text += fmt::format("; {} of {} left unmatched", counted(left_over, "node"), larger.name());
    return text;
}

class Align final : public Command {
public:
    void declare(Options& options) override {
        options.add("A", first_, "A file with one network, or - for standard input").required();
        options.add("B", second_, "A file with one network on the same taxa").required();
        options.add("--draw", picture_, "Draw both networks with the matching, as .svg, .png or .pdf")
            .value_name("FILE");
        options
            .add("--taxa", taxa_,
                 "Demand the same taxa (default), or restrict both networks to the common ones")
            .choices({"same", "common"});
        options.add("-o,--output", output_, "Write the table to this file").value_name("FILE");
        input_.declare(options);
    }

    void run() override {
        if (picture_) (void)picture_format(*picture_);
        if (picture_ == output_) throw UsageError("--draw and --output name the same file");
        auto files = input_.read_groups({{first_}, {second_}});
        Network a = only_network(std::move(files[0]), first_);
        Network b = only_network(std::move(files[1]), second_);
        const bool is_restricted = !have_same_taxa(a, b);
        if (is_restricted) restrict_to_common_taxa(a, b);
        (void)choose_variant(find_measure("alignment"), Workload::pair(a, b));  // refuses what would not fit

        Output output(output_);
        const Alignment alignment = align(a, b);
        if (picture_) render_dot(draw_alignment(a, b, alignment), *picture_);
        write_pairs(a, b, alignment, output);
        output.commit();
        note(summary(a, b, alignment));
        if (alignment.weight.to_double() != 0) return;
        if (const auto doubt = doubt_about_zero(find_measure("alignment"), a, b, is_restricted)) note(*doubt);
    }

private:
    static Network only_network(std::vector<Network> networks, const std::string& path) {
        if (networks.size() == 1) return std::move(networks[0]);
        throw Error(fmt::format(
            "{} holds {} networks, and align takes one from each file; --first takes the first, and "
            "'retic dist -m alignment' weighs many pairs",
            path == "-" ? "stdin" : path, networks.size()));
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
            throw Refusal(fmt::format("{}; --taxa common aligns them on the {} they share",
                                      describe_taxon_mismatch(a, b), common.size()));
        }
        for (Network* network : {&a, &b}) *network = restrict_to(*network, common);
    }

    std::string first_;
    std::string second_;
    std::optional<std::string> picture_;
    std::string taxa_ = "same";
    std::string output_;
    Input input_;
};

const Register<Align> align_command(20, "align", "Match the nodes of two networks by their path counts",
                                    "retic align a.nwk b.nwk --draw alignment.svg");

}  // namespace
}  // namespace retic::cli
