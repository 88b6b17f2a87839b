#include "operations/catalogue/sample.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lib/metrics/taxon_sets.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic::operations {

void require_same_taxa(const Network& model, std::span<const Network> sample) {
    for (const Network& network : sample) {
        if (have_same_taxa(model, network)) continue;
        throw Error(fmt::format("a sample needs networks on the same taxa: {}; {} can mend names",
                                describe_taxon_mismatch(model, network), mention("rename")));
    }
}

void note_arbitrary_roots(std::span<const Network> networks, Outlet& outlet) {
    const auto first = std::ranges::find_if(networks, &Network::looks_unrooted);
    if (first == networks.end()) return;
    const auto others = std::ranges::count_if(networks, &Network::looks_unrooted) - 1;
    outlet.note(fmt::format("{}{} unrooted, but the root counts here; {} ignores it, and {} sets it",
                            first->name(), others == 0 ? " looks" : fmt::format(" and {} more look", others),
                            mention("unrooted"), mention("outgroup")));
}

void note_whole_of_shares(std::size_t sample_size, const ReadReport& report, Outlet& outlet) {
    std::vector<std::string> lost;
    if (report.skipped > 0) lost.push_back(counted(report.skipped, "bad network"));
    if (!report.failed_files.empty()) lost.push_back(counted(report.failed_files.size(), "file"));
    if (lost.empty()) return;
    outlet.note(fmt::format("the shares are of {}, without the {} that {} left out",
                            counted(sample_size, "network"), fmt::join(lost, " and the "),
                            mention("skip-bad")));
}

std::size_t picked_place(std::optional<std::uint64_t> number) {
    if (number == 0) throw UsageError(mention("network") + " counts from 1");
    return number.value_or(0);
}

}  // namespace retic::operations
