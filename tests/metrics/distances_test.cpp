#include "lib/metrics/distances.hpp"

#include "lib/metrics/pair_source.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/network/restriction.hpp"
#include "summaries/topologies.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/networks.hpp"

namespace retic::test {
namespace {

void visit_all(const PairSource& pairs, FunctionRef<void(const Segment&)> take) {
    for (std::size_t part = 0; part < pairs.part_count(); ++part) pairs.visit(part, take);
}

std::vector<std::string> all_values(const PairSource& pairs) {
    std::vector<std::string> values;
    visit_all(pairs, [&](const Segment& segment) {
        for (const Value& value : segment.values[0]) values.push_back(value.to_string());
    });
    return values;
}

}  // namespace

TEST_CASE("a distance of 0 without a note proves two networks equal", "[distances]") {
    const Form form = GENERATE(Form::standard, Form::as_written);
    const auto taxa = numbered_taxa(GENERATE(2, 3, 4));
    Random random(20);
    std::vector<Network> networks;
    networks.reserve(150);
    for (int i = 0; i < 150; ++i) networks.push_back(wild_network(taxa, random, form));
    for (const Measure& measure : measures()) {
        INFO(measure.name);
        std::vector<const Network*> taken;
        for (const Network& network : networks) {
            if (measure.refusal == nullptr || !measure.refusal(Workload::pair(network, network)))
                taken.push_back(&network);
        }
        if (taken.size() < 2) continue;
        const Workload workload(taken, 0);
        const PairSource pairs(workload, false, {{.measure = &measure}});
        std::size_t unfounded = 0;
        visit_all(pairs, [&](const Segment& segment) {
            for (std::size_t i = 0; i < segment.size; ++i) {
                const Network& a = workload[segment.row];
                const Network& b = workload[segment.first + i];
                if (!segment.values[0][i].is_zero() || doubt_about_zero(measure, a, b, false)) continue;
                unfounded +=
                    topology_key(a, measure.ignores_root) != topology_key(b, measure.ignores_root) ? 1 : 0;
            }
        });
        CHECK(unfounded == 0);
    }
}

TEST_CASE("networks on the same taxa are prepared once, whatever others there are", "[distances][parallel]") {
    const auto taxa = numbered_taxa(7);
    const std::vector<std::vector<TaxonId>> subsets{{0, 1, 2, 3, 4}, {1, 2, 3, 4, 5, 6}, {0, 1, 6}};
    Random random(21);
    std::vector<Network> networks;
    networks.reserve(30);
    for (std::size_t i = 0; i < 30; ++i)
        networks.push_back(restrict_to(wild_network(taxa, random), subsets[i == 17 ? 2 : random.below(2)]));
    const std::size_t rows = GENERATE(0, 12);
    const Workload workload =
        Workload::between(std::span(networks).first(rows), std::span(networks).subspan(rows));
    for (const char* name : {"rf", "triplet", "hardwired-unrooted", "alignment"}) {
        INFO(name);
        const DistanceRequest request{.measure = &find_measure(name), .taxa = TaxonPolicy::common};
        std::vector<std::string> one_by_one;
        for (std::size_t row = 0; row < workload.row_count(); ++row) {
            for (std::size_t column = workload.first_column(row); column < workload.size(); ++column)
                one_by_one.push_back(
                    all_values({Workload::pair(workload[row], workload[column]), false, {request}})[0]);
        }
        CHECK(all_values({workload, false, {request}}) == one_by_one);
        CHECK(Distances(workload, request).prepared_networks() == 29);
    }
}

}  // namespace retic::test
