#include "summaries/support.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/io/newick/newick_writer.hpp"
#include "lib/support/error.hpp"
#include "lib/support/names.hpp"
#include "operations/catalogue/sample.hpp"
#include "operations/operation.hpp"
#include "operations/pictures/graphviz.hpp"
#include "operations/pictures/rectangular.hpp"

namespace retic::operations {
namespace {

std::vector<std::string_view> names_in(const Clade& clade, const Network& network) {
    std::vector<std::string_view> names;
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

class SupportOperation final : public Operation {
public:
    void declare(Options& options) override {
        options.add("reference", reference_, "File with the network whose features are counted")
            .single()
            .required();
        options.add("sample", origins_, "Files of the sample's networks").required();
        options.add("unrooted", unrooted_, "Ignore the roots: edges and sisters are splits");
        options.add("network", number_,
                    "The place of the reference in its file, from 1; without it, the first");
        options.add("min-share", least_share_,
                    "List the hybrid clades that the reference lacks from this share on");
        options.add("annotate", annotated_, "Write the reference with its supports, as extended Newick")
            .of_type(Type::file);
        options.add("draw", picture_, "Draw it with them, to a file named *.svg, *.png or *.pdf")
            .of_type(Type::file);
    }

    void run(Inputs& inputs, Outlet& outlet) override {
        check_options(outlet.path());
        const auto groups = inputs.read_groups(
            {reference_, origins_},
            {.annotations = true,
             .root = false,
             .roles = {{.place = picked_place(number_), .ignores_root = unrooted_, .is_reference = true},
                       {.is_unrooted = unrooted_, .ignores_root = unrooted_}}});
        const Network& reference = groups[0][0];
        if (!number_ && origin_named(reference_[0].path).place == 0 && inputs.size_of_first_group() > 1) {
            outlet.note(fmt::format("the reference is {}, the {} of {} networks; {} picks another",
                                    reference.name(),
                                    reference.provenance().role == Role::best ? "best" : "first",
                                    inputs.size_of_first_group(), mention("network", "N")));
        }
        note_whole_of_shares(groups[1].size(), inputs.report(), outlet);
        require_same_taxa(reference, groups[1]);
        if (!unrooted_) note_arbitrary_roots(groups[1], outlet);
        const Support support = measure_support(reference, groups[1], unrooted_);
        note_doubts(reference, groups[1], support, outlet);

        if (picture_)
            write_picture(rectangular_dot(reference, support_captions(reference, support)), *picture_);
        if (annotated_) {
            Output file(*annotated_);
            file.write(to_newick(with_support(reference, support)) + '\n');
            file.commit();
        }
        give_table(reference, support, outlet);
    }

private:
    void check_options(const std::string& output) const {
        if (picture_) (void)picture_format(*picture_);
        if (!(least_share_ >= 0 && least_share_ <= 1))
            throw UsageError(mention("min-share") + " takes a share from 0 to 1");
        const auto place = [](const std::string& path) { return path.empty() ? "-" : path; };
        if (picture_ == output ||
            (annotated_ && (place(*annotated_) == place(output) || annotated_ == picture_)))
            throw UsageError(fmt::format("{}, {} and the table must each go to a file of its own",
                                         mention("draw"), mention("annotate")));
    }

    static void note_doubts(const Network& reference, std::span<const Network> sample, const Support& support,
                            Outlet& outlet) {
        const auto lacks_gammas = [](const Network& network) { return !Inheritance(network).has_gammas(); };
        if (const auto lacking = std::ranges::count_if(sample, lacks_gammas) + lacks_gammas(reference)) {
            outlet.note(fmt::format(
                "in {}, a hybrid has no gammas that add up to 1; without any, the major edge is the one "
                "that its children are written at",
                counted(lacking, "network")));
        }
        if (support.unseen_in_reference + support.unseen_in_sample > 0) {
            outlet.note(fmt::format(
                "left out {} of the reference and {} of the sample, which by themselves join no two "
                "branches of the major tree",
                counted(support.unseen_in_reference, "minor edge"), support.unseen_in_sample));
        }
    }

    void give_table(const Network& reference, const Support& support, Outlet& outlet) const {
        using enum Column::Type;
        const std::vector<Column> columns{{"kind"},
                                          {"share", real},
                                          {"clade", names},
                                          {"same_sisters", real},
                                          {"major_edge", real},
                                          {"minor_edge", real},
                                          {"major_sister", names},
                                          {"minor_sister", names}};
        outlet.table(columns, [&](Rows& rows) {
            const auto begin = [&](const char* kind, std::size_t count, const Clade& clade) {
                rows.text(kind).real(support.share(count)).names(names_in(clade, reference));
            };
            for (const Support::TreeEdge& edge : support.edges) {
                if (edge.is_repeat) continue;
                begin("edge", edge.count, edge.clade);
                for (std::size_t column = 3; column < columns.size(); ++column) rows.missing();
            }
            const auto add_hybrid = [&](const char* kind, const Support::Hybrid& hybrid) {
                begin(kind, hybrid.count, hybrid.event.clade);
                for (const std::size_t count :
                     {hybrid.with_both, hybrid.with_major_sister, hybrid.with_minor_sister})
                    rows.real(support.share(count));
                rows.names(names_in(hybrid.event.major_sister, reference));
                rows.names(names_in(hybrid.event.minor_sister, reference));
            };
            for (const Support::Hybrid& hybrid : support.hybrids) add_hybrid("hybrid", hybrid);
            for (const Support::Hybrid& hybrid : support.other_hybrids) {
                if (support.share(hybrid.count) >= least_share_) add_hybrid("other-hybrid", hybrid);
            }
        });
    }

    std::vector<Origin> reference_;
    std::vector<Origin> origins_;
    bool unrooted_ = false;
    std::optional<std::uint64_t> number_;
    double least_share_ = 0.05;
    std::optional<std::string> annotated_;
    std::optional<std::string> picture_;
};

const Register<SupportOperation> support(
    {34, "support", "Tell how much of a sample has each edge and hybrid of a network",
     "retic support best.net bootstrap.net --unrooted --draw support.svg"});

}  // namespace
}  // namespace retic::operations
