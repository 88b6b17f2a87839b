#include "summaries/topologies.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/input.hpp"
#include "cli/sample.hpp"
#include "cli/table_output.hpp"
#include "lib/io/newick/newick_writer.hpp"
#include "lib/io/reading/outgroup.hpp"
#include "lib/support/names.hpp"
#include "lib/support/parallel.hpp"

namespace retic::cli {
namespace {

class Topologies final : public Command {
public:
    void declare(Options& options) override {
        options.add("FILE", paths_, "Files of networks, or - for standard input").required();
        options.flag("--unrooted", unrooted_, "Count the rootings of one semidirected network as one");
        declare_table_format(options, format_);
        options.output(output_);
        options.threads();
        input_.declare(options);
    }

    void run() override {
        const std::vector<Network> networks =
            input_.read(paths_, {.root = false, .roles = {{.is_unrooted = unrooted_}}});
        note_whole_of_shares(networks.size(), input_.report);
        require_same_taxa(networks[0], networks);
        if (!unrooted_) note_arbitrary_roots(networks);
        const std::vector<Topology> topologies = count_topologies(networks, unrooted_);
        std::vector<std::optional<Network>> rooted(topologies.size());
        if (unrooted_ && input_.request().outgroup) root_for_show(networks, topologies, rooted);
        Output output(output_);
        write_table(
            output, format_, {"count", "share", "first", "newick"}, topologies.size(), [&](std::size_t i) {
                const auto count = static_cast<double>(topologies[i].count);
                const Network& first = networks[topologies[i].first];
                return std::vector<TableCell>{count, count / static_cast<double>(networks.size()),
                                              first.name(), to_newick(rooted[i] ? *rooted[i] : first)};
            });
        output.commit();
    }

private:
    /// The shapes were counted without their roots, and are shown with the outgroup's where it fits.
    void root_for_show(const std::vector<Network>& networks, const std::vector<Topology>& topologies,
                       std::vector<std::optional<Network>>& rooted) const {
        const InputRequest& request = input_.request();
        parallel_for(topologies.size(), [&](std::size_t i) {
            rooted[i] = rooted_if_possible(networks[topologies[i].first], request.outgroup.value_or(""),
                                           request.as_written ? Form::as_written : Form::standard);
        });
        if (const auto left = std::ranges::count(rooted, false, &std::optional<Network>::has_value))
            note(fmt::format("{} cannot be rooted at the outgroup, and kept the root that was written",
                             counted(left, "shape")));
    }

    std::vector<std::string> paths_;
    bool unrooted_ = false;
    std::string format_ = "tsv";
    std::string output_;
    Input input_;
};

const Register<Topologies> topologies(32, "topologies", "Count the distinct shapes in a sample of networks",
                                      "retic topologies --unrooted bootstrap.net");

}  // namespace
}  // namespace retic::cli
