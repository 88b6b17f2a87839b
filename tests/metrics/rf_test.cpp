#include <algorithm>
#include <map>
#include <set>

#include "generators/generator.hpp"
#include "lib/metrics/fingerprints/cluster_fingerprints.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/metrics/rf/cluster_collection.hpp"
#include "lib/network/builder.hpp"
#include "lib/network/interval_lists.hpp"
#include "lib/network/leaf_order.hpp"
#include "lib/network/restriction.hpp"
#include "lib/support/bits.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mention.hpp"
#include "tests/support/agreement.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {
namespace {

using Cluster = std::set<TaxonId>;

std::multiset<Cluster> cluster_collection(const Network& network) {
    std::vector<Cluster> clusters(network.node_count());
    for (NodeId v = network.node_count(); v-- > 0;) {
        if (network.is_leaf(v)) clusters[v] = {network.taxon(v)};
        for (const NodeId child : network.children(v))
            clusters[v].insert(clusters[child].begin(), clusters[child].end());
    }
    return {clusters.begin(), clusters.end()};
}

Comparison reference(const Network& a, const Network& b) {
    std::vector<Cluster> shared;
    std::ranges::set_intersection(cluster_collection(a), cluster_collection(b), std::back_inserter(shared));
    return Comparison::sharing(a.node_count(), b.node_count(), shared.size());
}

void check_rf(const std::vector<Group>& groups, const std::vector<std::string_view>& may_refuse = {"day"}) {
    check_agreement(
        "rf", groups, [](const Network& a, const Network& b) { return reference(a, b); }, may_refuse);
}

std::uint64_t rf(const Network& a, const Network& b, std::string_view variant = "auto") {
    return unmatched(compare(find_measure("rf"), a, b, variant));
}

}  // namespace

TEST_CASE("rf gives the expected values", "[rf]") {
    check_expected_pairs("rf", {"day"});
}

TEST_CASE("the radix sort agrees with a comparison sort", "[rf]") {
    Random random(1, 0);
    for (int round = 0; round < 60; ++round) {
        // Mostly zeros, as in vectors, with repeats, prefixes of each other, and bytes above 127.
        std::vector<std::string> texts(random.below(400));
        for (std::string& text : texts) {
            text.resize(round % 2 == 0 ? 40 : random.below(40));
            for (std::uint64_t marks = text.empty() ? 0 : random.below(4); marks > 0; --marks)
                text[random.below(text.size())] = static_cast<char>(85 * random.below(4));
        }
        ClusterBytes found(texts.begin(), texts.end());
        ClusterBytes expected = found;
        radix_sort(found);
        std::ranges::sort(expected);
        REQUIRE(found == expected);
    }
}

TEST_CASE("rf agrees with its definition", "[rf]") {
    check_rf(wild_groups(1, 12, 200));
    check_rf(wild_groups(1, 8, 100, Form::as_written));
    check_rf(model_groups("tree", {}, 1, 70, 70), {});
    check_rf(model_groups("binary", {{"reticulations", "1"}}, 2, 20, 40), {});
    check_rf(model_groups("binary", {{"reticulations", "3"}}, 2, 20, 60));
    check_rf(model_groups("edge-insertion", {{"p", "0.3"}, {"e", "12"}}, 5, 40, 40));
}

TEST_CASE("rf agrees with its definition on blocks of several hundred reticulations", "[rf]") {
    check_rf(model_groups("binary", {{"reticulations", "400"}}, 130, 131, 2));
    check_rf(model_groups("edge-insertion", {{"e", "600"}}, 150, 151, 2));
}

TEST_CASE("rf agrees with its definition on the extreme shapes", "[rf]") {
    check_rf(extreme_groups(1, 9));
}

TEST_CASE("rf fingerprints are right on blocks of thousands of reticulations", "[rf]") {
    // Few forks of a ladder can overlap, most do in the next, and the last has few reticulations with leaves.
    for (const Generator& generator :
         {Generator("extreme", {{"shape", "ladder"}, {"n", "1500"}}),
          Generator("tree-child", {{"n", "1500"}, {"reticulations", "1400"}}),
          Generator("extreme", {{"shape", "arg"}, {"n", "90"}, {"reticulations", "3000"}})}) {
        const Network network = generator.draw(1, 0);
        const IntervalLists lists(
            network, taxon_positions(network, LeafOrder(network.leaves().begin(), network.leaves().end())));
        const TaxonKey key;
        std::vector<Fingerprint> before{0};
        for (TaxonId taxon = 0; taxon < network.leaf_count(); ++taxon)
            before.push_back(before.back() + key(taxon));
        std::vector<Fingerprint> expected(network.node_count());
        for (NodeId v = 0; v < network.node_count(); ++v) {
            for (const Interval run : lists.of(v)) expected[v] += before[run.last + 1] - before[run.first];
        }
        CHECK((cluster_fingerprints(network) == expected));
    }
}

TEST_CASE("an exact rf of large networks takes interval lists only if they are short", "[rf]") {
    const auto chosen = [](const Generator& generator) {
        const std::vector networks{generator.draw(1, 0), generator.draw(1, 1)};
        return choose_variant(find_measure("rf"), Workload::within(networks), "auto", true).name;
    };
    CHECK(chosen(Generator("extreme", {{"shape", "ladder"}, {"n", "4000"}, {"swaps", "3"}})) == "interval");
    CHECK(chosen(Generator("extreme", {{"shape", "ladder"}, {"n", "4000"}})) == "db-label");
}

TEST_CASE("rf agrees with its definition on networks of very many blocks", "[rf]") {
    check_rf(model_groups("level-k", {{"level", "4"}, {"p", "1"}}, 400, 401, 2));

    // Small networks of no class, hung side by side from one root, which some of their blocks share.
    Random random(5);
    const auto taxa = numbered_taxa(900);
    NetworkBuilder builder(taxa);
    builder.add_node();
    for (TaxonId first = 0; first < taxa->size(); first += 3) {
        Network part = wild_network(numbered_taxa(3), random);
        while (part.reticulation_count() < 2) part = wild_network(numbered_taxa(3), random);
        const NodeId offset = builder.node_count() - 1;
        for (NodeId v = 0; v < part.node_count(); ++v) {
            if (v > 0) builder.add_node(part.is_leaf(v) ? first + part.taxon(v) : no_taxon);
            for (const NodeId child : part.children(v))
                builder.add_edge(v == 0 ? 0 : offset + v, offset + child);
        }
    }
    Group group{std::move(builder).build()};
    group.push_back(near_network(group[0], random));
    check_rf({group});
}

TEST_CASE("rf compares networks on different taxa", "[rf]") {
    Random random(3);
    std::vector<Group> groups = wild_groups(4, 10, 60);
    for (Group& group : groups) {
        for (Network& network : group) {
            std::vector<TaxonId> kept{static_cast<TaxonId>(random.below(network.leaf_count()))};
            for (TaxonId taxon = 0; taxon < network.leaf_count(); ++taxon) {
                if (random.chance(0.8)) kept.push_back(taxon);
            }
            network = restrict_to(network, kept);
        }
    }
    check_rf(groups, {"day", "db-label"});
}

TEST_CASE("an rf matrix with rare, frequent and repeated clusters equals its single pairs", "[rf]") {
    const Generator generator("binary", {{"n", "150"}, {"reticulations", "40"}});
    Random random(1);
    std::vector<Network> networks;
    for (std::size_t i = 0; i < 120; ++i) {
        networks.push_back(i % 30 == 0 ? generator.draw(1, i)
                                       : near_network(networks[random.below(i)], random));
    }
    const Workload workload = Workload::within(networks);
    const auto exact = find_variant(find_measure("rf"), "naive").prepare(workload);
    for_each_simd_target([&](std::string_view target) {
        INFO(target);
        for (const char* name : {"fingerprint", "bitset"}) {
            const auto prepared = find_variant(find_measure("rf"), name).prepare(workload);
            for (std::size_t row = 0; row + 8 < networks.size(); row += 9) {
                std::vector<Comparison> part(networks.size() - row - 8);
                prepared->compare_row(row, row + 4, part);
                for (std::size_t i = 0; i < part.size(); ++i) {
                    REQUIRE((part[i].only_a == exact->compare(row, row + 4 + i).only_a));
                }
            }
        }
    });
}

TEST_CASE("Example 1 of Asano et al.", "[rf]") {
    const Network network = parse(published("cryptococcus.nwk"));
    const std::vector<std::vector<int>> printed{
        {2, 10, 12, 14, 18, 20, 22, 23, 25, 26, 27, 28, 33, 34, 36, 37, 42, 43, 45, 46, 47},
        {10, 12, 14, 18, 20, 22, 23, 25, 26, 27, 28, 33, 34, 36, 37, 42, 43, 45, 46, 47},
        {10, 12, 20, 22, 23, 27, 28, 33, 34, 36, 37, 42, 43, 45, 46, 47},
        {14, 18, 25, 26, 33, 34, 36, 37, 42, 43, 45, 46, 47},
        {10, 20, 27, 28, 34, 42, 43, 45, 46, 47},
        {12, 22, 23, 33, 34, 36, 37, 42, 43, 45, 46, 47},
        {14, 18, 25, 26},
        {20, 27, 28, 34, 42, 43, 45, 46, 47},
        {22, 23, 33, 34, 36, 37, 42, 43, 45, 46, 47},
        {18, 25, 26},
        {20, 27, 28},
        {22, 23},
        {33, 34, 36, 37, 42, 43, 45, 46, 47},
        {33, 34, 36, 37, 42, 43, 45, 46, 47},
        {25, 26},
        {27, 28},
        {34, 42, 43, 45, 46, 47},
        {34, 42, 43, 45, 46, 47},
        {33, 36, 37},
        {36, 37},
        {42, 43, 45, 46, 47},
        {42, 43, 45, 46, 47},
        {42, 45},
        {43, 46, 47},
        {45},
        {46, 47}};
    const LeafOrder order = depth_first_order(network);
    const IntervalLists lists(network, taxon_positions(network, order));
    std::multiset<std::vector<int>> found;
    for (NodeId v = 0; v < network.node_count(); ++v) {
        std::vector<int> cluster;
        for (const Interval run : lists.of(v)) {
            for (auto i = run.first; i <= run.last; ++i)
                cluster.push_back(std::stoi(std::string(network.label(order[i]).substr(1))));
        }
        std::ranges::sort(cluster);
        if (!network.is_leaf(v)) found.insert(cluster);
    }
    CHECK(found == std::multiset(printed.begin(), printed.end()));
}

TEST_CASE("day refuses two networks of larger spread, and names a way out", "[rf]") {
    const std::string text = published("cryptococcus.nwk");
    const NetworkPair pair = parse_pair(text, text);
    CHECK_THROWS_WITH(rf(pair.first, pair.second, "day"),
                      CONTAINS("neither test:1 nor test:2 is leaf-outerplanar") &&
                          CONTAINS(mention("variant", "fingerprint")));
}

TEST_CASE("a variant that would not fit in memory is refused before it allocates", "[rf]") {
    const NetworkPair pair = parse_pair(caterpillar(20'000), caterpillar(20'000));
    cap_memory_budget(50e6);
    for (const char* name : {"cardona", "naive", "vector", "bitset"}) {
        CHECK_THROWS_WITH(rf(pair.first, pair.second, name),
                          CONTAINS("of memory") && CONTAINS(mention("variant", "fingerprint")));
    }
    CHECK(choose_variant(find_measure("rf"), Workload::pair(pair.first, pair.second), "auto", true).name ==
          "day");
    cap_memory_budget(0);
}

TEST_CASE("rf does not recurse on a deep tree", "[rf]") {
    constexpr std::uint32_t leaves = 200'000;
    const Network first = parse(caterpillar(leaves));
    std::vector<TaxonId> taxa;
    for (TaxonId taxon = 0; taxon < leaves; ++taxon) taxa.push_back(taxon);
    std::swap(taxa.front(), taxa.back());
    const Network second = relabelled(first, taxa);
    for (const char* name : {"fingerprint", "day", "interval"})
        CHECK(rf(first, second, name) == 2 * (leaves - 2));
}

}  // namespace retic::test
