// PhyloNet's searches list the results of each run, and then the inferred networks, best first. Its MCMC
// commands follow their samples with the best one, and with two networks for each topology.

#include <algorithm>

#include "lib/io/programs/program.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

/// A file that holds only the summary is read for it.
void leave_out_summary(Findings& findings) {
    const auto is_best = [&](const Finding& network) {
        return network.lead.size() < 100 && trimmed(network.lead).empty() &&
               findings.line_above(network).starts_with("Overall MAP = ");
    };
    const auto is_in_summary = [&](const Finding& network) {
        return network.lead.starts_with("Rank = ") || is_best(network);
    };
    for (Finding& network : findings.networks) network.role = is_best(network) ? Role::best : network.role;
    if (std::ranges::all_of(findings.networks, is_in_summary)) return;
    std::ranges::copy_if(findings.networks, std::back_inserter(findings.asides), is_best);
    findings.leave_out(is_in_summary, "network of PhyloNet's summary", "networks of PhyloNet's summary");
}

void read_phylonet_report(Findings& findings) {
    leave_out_summary(findings);
    bool is_among_runs = false;
    findings.give_roles([&](std::string_view before, std::string_view /*after*/) {
        if (before.ends_with("Inferred Network #1:") || before.ends_with("Inferred Network:")) {
            is_among_runs = false;
            return Role::best;
        }
        if (contains(before, "Inferred Network #")) return Role::other;
        is_among_runs = is_among_runs || contains(before, "Results after run #");
        return is_among_runs ? Role::run : Role::none;
    });
}

}  // namespace

const Program programs::phylonet{.read_report = read_phylonet_report};

}  // namespace retic
