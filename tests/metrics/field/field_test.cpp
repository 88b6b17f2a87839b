#include <fmt/format.h>

#include "generators/generator.hpp"
#include "lib/io/newick/newick_writer.hpp"
#include "lib/metrics/distances.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/network/rerooting.hpp"
#include "lib/network/switchings.hpp"
#include "lib/support/memory.hpp"
#include "tests/io/reading.hpp"
#include "tests/metrics/field/reference.hpp"
#include "tests/support/agreement.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {
namespace {

struct Defined {
    std::string_view measure;
    Comparison (*reference)(const Network&, const Network&);
};

constexpr std::array field_measures{
    Defined{"hardwired", plain::hardwired}, Defined{"hardwired-unrooted", plain::hardwired_unrooted},
    Defined{"hybrids", plain::hybrids},     Defined{"softwired", plain::softwired},
    Defined{"nested", plain::nested},       Defined{"mu-extended", plain::mu_extended}};

/// The value that every variant must give.
std::uint64_t agreed(std::string_view name, const Network& a, const Network& b) {
    const Measure& measure = find_measure(name);
    const std::uint64_t value = unmatched(compare(measure, a, b));
    for (const Variant& variant : measure.variants)
        REQUIRE(unmatched(compare(measure, a, b, variant.name)) == value);
    return value;
}

std::uint64_t agreed(std::string_view name, std::string_view a, std::string_view b,
                     Form form = Form::standard) {
    const NetworkPair pair = parse_pair(a, b, form);
    return agreed(name, pair.first, pair.second);
}

/// The network rooted on each edge that can take a root, unless that merges parallel edges.
std::vector<Network> rerootings(const Network& network) {
    std::vector<Network> all;
    for (NodeId v = 1; v < network.node_count(); ++v) {
        if (hybrid_above(network, v) != no_node) continue;
        Network moved = rooted_at(network, v);
        if (moved.edge_count() - moved.node_count() == network.edge_count() - network.node_count())
            all.push_back(std::move(moved));
    }
    return all;
}

/// Two ladders, with a reticulation between each pair of rungs. Each ladder has 2^level softwired clusters.
std::string ladders(int level) {
    std::string left = std::string(level, '(') + "a";
    std::string right = std::string(level, '(') + "b";
    for (int i = 1; i <= level; ++i) {
        left += fmt::format(",(t{0})#H{0})", i);
        right += fmt::format(",#H{})", i);
    }
    return fmt::format("({},{});", left, right);
}

}  // namespace

TEST_CASE("the field's measures give the expected values", "[field]") {
    for (const Defined& defined : field_measures)
        check_expected_pairs(defined.measure, {}, "field_pairs.tsv");
}

TEST_CASE("the field's measures agree with their definitions", "[field]") {
    for (const auto& groups : {wild_groups(1, 9, 90), model_groups("tree", {}, 2, 12, 11),
                               model_groups("level1-growth", {}, 3, 12, 10),
                               model_groups("binary", {{"reticulations", "5"}}, 3, 14, 24),
                               model_groups("level-k", {{"level", "3"}}, 5, 9, 5)}) {
        for (const auto& [measure, reference] : field_measures) check_agreement(measure, groups, reference);
    }
}

TEST_CASE("they take networks as written", "[field]") {
    const std::vector<Group> groups = wild_groups(1, 7, 42, Form::as_written);
    for (const auto& [measure, reference] : field_measures) {
        if (measure != "hardwired-unrooted") check_agreement(measure, groups, reference);
    }
    CHECK(agreed("hardwired", "((((a,b)),c));", "((a,b),c);", Form::as_written) == 2);
    CHECK(agreed("hardwired-unrooted", "(((((a,b)),c),d));", "((a,b),(c,d));", Form::as_written) == 0);
}

TEST_CASE("their variants agree on sets of several words", "[field]") {
    for (const Group& group : model_groups("binary", {{"reticulations", "12"}}, 127, 130, 4)) {
        for (const Defined& defined : field_measures) {
            agreed(defined.measure, group[0], group[2]);
            agreed(defined.measure, group[0], group[1]);
        }
    }
}

TEST_CASE("the root does not matter to hardwired-unrooted and hybrids", "[field]") {
    std::size_t moved_roots = 0;
    for (const Group& group : wild_groups(3, 9, 150)) {
        for (const Network& moved : rerootings(group[0])) {
            INFO(to_newick(group[0]) << " and " << to_newick(moved));
            moved_roots += agreed("hardwired", moved, group[0]) > 0 ? 1 : 0;
            for (const char* measure : {"hardwired-unrooted", "hybrids"}) {
                REQUIRE(agreed(measure, moved, group[0]) == 0);
                REQUIRE(agreed(measure, moved, group[1]) == agreed(measure, group[0], group[1]));
            }
        }
    }
    CHECK(moved_roots > 300);
}

TEST_CASE("nor does it once they are restricted to common taxa", "[field]") {
    const auto on_common_taxa = [](const char* measure, const Network& a, const Network& b) {
        const Workload pair = Workload::pair(a, b);
        Comparison comparison;
        Value value;
        Distances(pair, {.measure = &find_measure(measure), .taxa = TaxonPolicy::common})
            .compute(0, 1, {&comparison, 1}, {&value, 1});
        return value.to_string();
    };
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        Random random(seed);
        const Network network = seed % 2 == 0 ? wild_network(numbered_taxa(7), random)
                                              : Generator("level1-growth", {{"n", "7"}}).draw(seed, 0);
        const NetworkPair pair = parse_pair(to_newick(network), "((t1,t2),(t3,t4));");
        for (const Network& moved : rerootings(pair.first)) {
            INFO(to_newick(network) << " and " << to_newick(moved));
            for (const char* measure : {"hardwired-unrooted", "hybrids"})
                REQUIRE(on_common_taxa(measure, moved, pair.second) ==
                        on_common_taxa(measure, pair.first, pair.second));
        }
    }
}

TEST_CASE("hardwired-unrooted is no metric", "[field]") {
    const char* one = "(t3,((t0,t2),t1));";
    const char* other = "(((t1,((t0,(t3)#H2))#H1),#H1),(t2,#H2));";
    const char* between = "(t0,(((t1,(t3)#H1),t2),#H1));";
    CHECK(agreed("hardwired-unrooted", one, other) == 6);
    CHECK(agreed("hardwired-unrooted", one, between) == 2);
    CHECK(agreed("hardwired-unrooted", between, other) == 2);
}

TEST_CASE("a distance of 0 without a caveat means equal networks", "[field]") {
    std::vector<Group> groups = wild_groups(2, 5, 1500);
    // Time-consistent and tree-child, but the edge from the root to #H2 changes no cluster.
    groups.push_back(
        parse_all("((a,#H1,#H2),(b,#H2),(c,(d)#H2)#H1,#H2);((a,#H1,#H2),(b,#H2),(c,(d)#H2)#H1);"));
    groups.push_back(parse_all("((((t2,(t1)#H2))#H1,(t0,#H1)),#H2);(((t2,(t1)#H2))#H1,((t0,#H1),#H2));"));
    for (const char* name : {"rf", "hardwired", "softwired", "nested", "mu-extended"}) {
        const Measure& measure = find_measure(name);
        std::size_t proven = 0;
        for (const Group& group : groups) {
            const Network& a = group[0];
            const Network& b = group[1];
            if (unmatched(compare(measure, a, b)) > 0 || measure.zero_caveat(a) || measure.zero_caveat(b))
                continue;
            INFO(name << " on " << to_newick(a) << " and " << to_newick(b));
            REQUIRE(shape_of(a) == shape_of(b));
            ++proven;
        }
        CHECK(proven > 50);
    }
}

TEST_CASE("softwired lists the clusters of a tangled block, and refuses too many at once", "[field]") {
    // The i-th rung has a or b with any subset of the first i hybrids. All but the bare two are clusters.
    const NetworkPair pair = parse_pair(ladders(12), ladders(12));
    CHECK(compare(find_measure("softwired"), pair.first, pair.second).size_a == 2 * ((1U << 12) - 1));
    CHECK(agreed("softwired", pair.first, pair.second) == 0);

    CHECK_THROWS_WITH(agreed("softwired", ladders(31), ladders(31)),
                      CONTAINS("test:1 is of level 31, so one node can have 2^31 softwired clusters"));
    CHECK_THROWS_WITH(agreed("softwired", ladders(30), ladders(30)),
                      CONTAINS("level 30, and has up to 4.3e+09"));
    cap_memory_budget(1e9);
    CHECK_THROWS_WITH(agreed("softwired", ladders(25), ladders(25)), CONTAINS("GB of memory"));
    cap_memory_budget(0);
}

TEST_CASE("the sets below a node are counted without being listed", "[field]") {
    std::size_t many = 0;
    std::vector<Switchings::Set> sets;
    for (const Group& group : model_groups("binary", {{"reticulations", "14"}}, 5, 24, 20)) {
        const Switchings switchings(group[0]);
        for (NodeId v = 0; v < group[0].node_count(); ++v) {
            switchings.sets_below(v, sets);
            REQUIRE(switchings.most_sets_below(v) >= sets.size());
            if (sets.size() <= 16) continue;
            REQUIRE(switchings.most_sets_below(v) == sets.size());
            ++many;
        }
    }
    CHECK(many > 100);
}

TEST_CASE("mu-extended counts paths beyond any machine integer", "[field]") {
    // Each diamond doubles the paths. In the second network the lowest has its hybrid in two steps.
    const auto diamonds = [](int count, std::string text) {
        for (int i = 1; i <= count; ++i) text = fmt::format("((a{0},({1})#H{0}),(b{0},#H{0}))", i, text);
        return text + ';';
    };
    for (const int count : {3, 5, 13, 29, 61, 140}) {
        const std::string one = diamonds(count, "((x,#H0),(y,#H0),(z)#H0)");
        const std::string other = diamonds(count, "((x,#H0),(y,#H999),((z)#H999)#H0)");
        CHECK(agreed("mu-extended", one, one) == 0);
        CHECK(agreed("mu", one, other) == 1);
        // All four nodes of each diamond, the fork below them, the node above x, and the new hybrid.
        CHECK(agreed("mu-extended", one, other) == 8U * count + 5);
    }
}

TEST_CASE("no depth is too much for the field's measures", "[field]") {
    const std::string ladder = caterpillar(50'000);
    const NetworkPair pair = parse_pair(ladder, ladder);
    for (const Defined& defined : field_measures)
        CHECK(unmatched(compare(find_measure(defined.measure), pair.first, pair.second)) == 0);
}

}  // namespace retic::test
