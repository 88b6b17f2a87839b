#include "summaries/support.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cli/draw/rectangular.hpp"
#include "cli/graphviz.hpp"
#include "cli/input.hpp"
#include "cli/sample.hpp"
#include "cli/table_output.hpp"
#include "lib/io/newick/newick_writer.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"

namespace retic::cli {
namespace {

NameList names_in(const Clade& clade, const Network& network) {
    NameList names;
    for (const NodeId leaf : network.leaves()) {
        if (test_bit(clade.data(), network.rank(leaf))) names.push_back(network.label(leaf));
    }
    return names;
}

Captions support_captions(const Network& reference, const Support& support) {
    // Rounding must not show a doubtful feature as certain, nor a rare one as absent.
    const auto percent = [&](std::size_t count) {
        const bool is_extreme = count == 0 || count == support.sample_size;
        const double value = std::round(100 * support.share(count));
        return is_extreme || (value > 0 && value < 100) ? fmt::format("{:.0f}", value)
               : value == 0                             ? "<1"
                                                        : ">99";
    };
    Captions captions(reference);
    for (const Support::TreeEdge& edge : support.edges) captions.at_node[edge.node] = percent(edge.count);
    for (const Support::Hybrid& hybrid : support.hybrids) {
        captions.at_hybrid[hybrid.event.node] = percent(hybrid.count);
        captions.on_minor_edge[hybrid.event.minor_edge] = percent(hybrid.with_minor_sister);
    }
    captions.legend = {fmt::format("Percent of {}: in black, that have the edge in their major tree;",
                                   counted(support.sample_size, "network")),
                       "in bold, that have the hybrid clade; on an arrow, that also have its sister there."};
    return captions;
}

class SupportCommand final : public Command {
public:
    void declare(Options& options) override {
        options.add("REFERENCE", reference_, "File with the network whose features are counted").required();
        options.add("SAMPLE", paths_, "Files of the sample's networks, or - for standard input").required();
        options.flag("--unrooted", unrooted_, "Ignore the roots: edges and sisters are splits");
        options.add("--network", number_, "The place of the reference in its file, from 1 (default 1)");
        options.add("--min-share", least_share_,
                    "List the hybrid clades that the reference lacks from this share on (default 0.05)");
        options.add("--annotate", annotated_, "Write the reference with its supports, as extended Newick")
            .value_name("FILE");
        options.add("--draw", picture_, "Draw it with them, to a file named *.svg, *.png or *.pdf")
            .value_name("FILE");
        declare_table_format(options, format_);
        options.output(output_);
        options.threads();
        input_.declare(options);
    }

    void run() override {
        check_options();
        const auto groups =
            input_.read_groups({{reference_}, paths_},
                               {.annotations = true,
                                .root = false,
                                .roles = {{.place = picked_place(number_, 1)}, {.is_unrooted = unrooted_}}});
        const Network& reference = groups[0][0];
        if (number_ == no_number && input_.first_records > 1) {
            note(fmt::format("the reference is {}, the first of {} networks; --network N picks another",
                             reference.name(), input_.first_records));
        }
        note_whole_of_shares(groups[1].size(), input_.report);
        require_same_taxa(reference, groups[1]);
        if (!unrooted_) note_arbitrary_roots(groups[1]);
        const Support support = measure_support(reference, groups[1], unrooted_);
        note_doubts(reference, groups[1], support);

        Output output(output_);
        if (picture_) render_dot(rectangular_dot(reference, support_captions(reference, support)), *picture_);
        if (annotated_) {
            Output file(*annotated_);
            file.write(to_newick(with_support(reference, support)) + '\n');
            file.commit();
        }
        write(output, reference, support);
        output.commit();
    }

private:
    void check_options() const {
        if (picture_) (void)picture_format(*picture_);
        if (!(least_share_ >= 0 && least_share_ <= 1))
            throw UsageError("--min-share takes a share from 0 to 1");
        const auto place = [](const std::string& path) { return path.empty() ? "-" : path; };
        if (picture_ == output_ ||
            (annotated_ && (place(*annotated_) == place(output_) || annotated_ == picture_)))
            throw UsageError("--draw, --annotate and the table must each go to a file of its own");
    }

    static void note_doubts(const Network& reference, std::span<const Network> sample,
                            const Support& support) {
        const auto lacks_gammas = [](const Network& network) { return !Inheritance(network).has_gammas(); };
        if (const auto lacking = std::ranges::count_if(sample, lacks_gammas) + lacks_gammas(reference)) {
            note(fmt::format(
                "in {}, a hybrid has no gammas that add up to 1; without any, the major edge is the one "
                "that its children are written at",
                counted(lacking, "network")));
        }
        if (support.unseen_in_reference + support.unseen_in_sample > 0) {
            note(fmt::format(
                "left out {} of the reference and {} of the sample, which by themselves join no two "
                "branches of the major tree",
                counted(support.unseen_in_reference, "minor edge"), support.unseen_in_sample));
        }
    }

    void write(Output& output, const Network& reference, const Support& support) const {
        std::vector<std::vector<TableCell>> rows;
        const auto add = [&](const char* kind, std::size_t count, const Clade& clade) -> auto& {
            return rows.emplace_back(
                std::vector<TableCell>{kind, support.share(count), names_in(clade, reference)});
        };
        for (const Support::TreeEdge& edge : support.edges) {
            if (!edge.is_repeat) add("edge", edge.count, edge.clade).resize(8, NameList());
        }
        const auto add_hybrid = [&](const char* kind, const Support::Hybrid& hybrid) {
            auto& row = add(kind, hybrid.count, hybrid.event.clade);
            row.insert(row.end(), {support.share(hybrid.with_both), support.share(hybrid.with_major_sister),
                                   support.share(hybrid.with_minor_sister),
                                   names_in(hybrid.event.major_sister, reference),
                                   names_in(hybrid.event.minor_sister, reference)});
        };
        for (const Support::Hybrid& hybrid : support.hybrids) add_hybrid("hybrid", hybrid);
        for (const Support::Hybrid& hybrid : support.other_hybrids) {
            if (support.share(hybrid.count) >= least_share_) add_hybrid("other-hybrid", hybrid);
        }
        write_table(output, format_,
                    {"kind", "share", "clade", "same_sisters", "major_edge", "minor_edge", "major_sister",
                     "minor_sister"},
                    rows.size(), [&](std::size_t i) { return rows[i]; });
    }

    std::string reference_;
    std::vector<std::string> paths_;
    bool unrooted_ = false;
    std::uint64_t number_ = no_number;
    double least_share_ = 0.05;
    std::optional<std::string> annotated_;
    std::optional<std::string> picture_;
    std::string format_ = "tsv";
    std::string output_;
    Input input_;
};

const Register<SupportCommand> support(34, "support",
                                       "Tell how much of a sample has each edge and hybrid of a network",
                                       "retic support best.net bootstrap.net --unrooted --draw support.svg");

}  // namespace
}  // namespace retic::cli
