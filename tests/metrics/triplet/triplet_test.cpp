#include <fmt/format.h>

#include <algorithm>

#include "generators/generator.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/metrics/triplet/bitset/leaf_sets.hpp"
#include "lib/metrics/triplet/bitset/linkage.hpp"
#include "lib/metrics/triplet/bitset/packed.hpp"
#include "lib/metrics/triplet/listing.hpp"
#include "lib/metrics/triplet/tree/contraction.hpp"
#include "lib/network/unfolding.hpp"
#include "lib/support/bits.hpp"
#include "lib/support/error.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mention.hpp"
#include "tests/metrics/triplet/reference.hpp"
#include "tests/support/agreement.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {
namespace {

/// S(A,A), S(B,B), S(A,B) and the distance.
std::string counts(const Comparison& c) {
    return fmt::format("{} {} {} {}", c.size_a, c.size_b, c.size_a - c.only_a, c.only_a + c.only_b);
}

std::string counts(const Network& a, const Network& b, std::string_view variant) {
    return counts(compare(find_measure("triplet"), a, b, variant));
}

Settings settings(std::initializer_list<std::pair<const char*, const char*>> values) {
    Settings result;
    for (const auto& [name, value] : values) result.set(name, value);
    return result;
}

Group edge_insertion_group(std::uint32_t leaves, const char* p, const char* e) {
    return std::move(
        model_groups("edge-insertion", settings({{"p", p}, {"e", e}}), leaves, leaves, 1).front());
}

std::string_view chosen(const Workload& workload) {
    return choose_variant(find_measure("triplet"), workload).name;
}

}  // namespace

TEST_CASE("triplet gives the expected values", "[triplet]") {
    check_expected_pairs("triplet", {"tree", "contraction"});
}

TEST_CASE("triplet gives rows E and F of Jansson et al.'s Table 2", "[triplet]") {
    const Unfolding e = unfold(parse(published("viola_E.nwk")));
    const Unfolding f = unfold(parse(published("viola_F.nwk")));
    for (const Variant& variant : find_measure("triplet").variants) {
        if (variant.name == "tree" || variant.name == "contraction") continue;
        INFO(variant.name);
        CHECK(counts(e.tree, e.network, variant.name) == "1540 1996 983 1570");
        CHECK(counts(f.tree, f.network, variant.name) == "19600 43710 16553 30204");
    }
}

TEST_CASE("triplet agrees with its definition on networks of any shape", "[triplet]") {
    for (const Form form : {Form::standard, Form::as_written}) {
        check_agreement("triplet", wild_groups(1, 9, 90, form), &plain_triplet_comparison,
                        {"tree", "contraction"});
    }
}

TEST_CASE("triplet agrees with its definition on long sides and many blocks", "[triplet]") {
    const auto check = [](std::string_view model, const Settings& values) {
        check_agreement("triplet", model_groups(model, values, 8, 17, 10), &plain_triplet_comparison,
                        {"tree", "contraction"});
    };
    check("edge-insertion", settings({{"p", "0"}, {"e", "4"}}));
    check("edge-insertion", settings({{"p", "0.4"}, {"e", "2"}}));
    check("level-k", settings({{"level", "2"}}));
    check("level1-growth", {});
}

TEST_CASE("triplet agrees with its definition on level-1 networks and the extreme shapes", "[triplet]") {
    check_agreement("triplet", model_groups("level1-uniform", {}, 1, 10, 30), &plain_triplet_comparison,
                    {"tree"});
    check_agreement("triplet", extreme_groups(1, 9, {"caterpillar", "triangles", "cycle"}),
                    &plain_triplet_comparison, {"tree"});
    check_agreement("triplet", extreme_groups(2, 6, {"star", "ladder", "funnel", "rails", "arg"}),
                    &plain_triplet_comparison, {"tree", "contraction"});
}

TEST_CASE("triplet agrees with its definition on trees of any degrees", "[triplet]") {
    for (const char* p : {"0", "0.3", "0.6", "0.9"}) {
        check_agreement("triplet", model_groups("edge-insertion", settings({{"p", p}}), 1, 18, 18),
                        &plain_triplet_comparison, {"contraction"});
    }
    const auto as_written = parse_all(
        "(((a)),(b,c),((d,(e)),f));  ((((a,b),((c)),d,e,f)));  (a,(b),(c),d,((e,f)));  (f,((e,(d,c,b)),a));",
        Form::as_written);
    check_agreement("triplet", {as_written}, &plain_triplet_comparison, {"contraction"});
}

TEST_CASE("bitset agrees with the paper's algorithms past one word, on every SIMD target", "[triplet]") {
    // The first has slots that fill more than a word, and the second has rows of over one cache line.
    for (const Group& group : {edge_insertion_group(120, "0", "90"), edge_insertion_group(520, "0.3", "6")}) {
        const bool is_small = group[0].leaf_count() < 200;
        if (is_small)
            REQUIRE(triplet::Slots(triplet::Layout(group[0]).skeletons.front()).width.back() > word_bits);
        const std::string expected = counts(group[0], group[1], is_small ? "ntd-first" : "ntd-second");
        for_each_simd_target([&](std::string_view target) {
            INFO(target);
            CHECK(counts(group[0], group[1], "bitset") == expected);
            if (!is_small) return;
            CHECK(counts(triplet::prepare_packed(Workload::pair(group[0], group[1]))->compare(0, 1)) ==
                  expected);
        });
    }
}

TEST_CASE("bitset agrees with ntd-first on networks with more reticulations than leaves", "[triplet]") {
    for (const Group& group : model_groups("binary", settings({{"reticulations", "25"}}), 3, 12, 10)) {
        CHECK(counts(group[0], group[1], "bitset") == counts(group[0], group[1], "ntd-first"));
    }
}

TEST_CASE("bitset reuses the slots of dead sides, in time and in memory", "[triplet]") {
    for (const char* width : {"2", "6", "40"}) {
        const Settings arg = settings({{"shape", "arg"}, {"reticulations", "45"}, {"width", width}});
        for (const Group& group : model_groups("extreme", arg, 12, 14, 3)) {
            CHECK(counts(group[0], group[1], "bitset") == counts(group[0], group[1], "ntd-first"));
        }
    }
    const Generator rails("extreme", {{"shape", "rails"}, {"n", "4"}, {"reticulations", "20000"}});
    const triplet::Footprint footprint = triplet::LeafSets::footprint(rails.draw(1, 0));
    CHECK(footprint.kept + footprint.passing < 1e5);
}

TEST_CASE("tree and bitset agree on large trees, with any number of threads", "[triplet]") {
    for (const char* p : {"0", "0.5", "0.95"}) {
        const Group group = edge_insertion_group(600, p, "0");
        for (const unsigned threads : {1, 0}) {
            set_thread_count(threads);
            CHECK(counts(group[0], group[1], "tree") == counts(group[0], group[1], "bitset"));
            CHECK(counts(group[2], group[0], "tree") == counts(group[2], group[0], "bitset"));
        }
    }
}

TEST_CASE("tree takes the deepest and the widest trees", "[triplet]") {
    constexpr std::uint32_t leaves = 50'000;
    std::string star = "(t1";
    for (std::uint32_t i = 2; i <= leaves; ++i) star += fmt::format(",t{}", i);
    const auto [ladder, fan] = parse_pair(caterpillar(leaves), star + ");");
    const std::uint64_t all = std::uint64_t{leaves} * (leaves - 1) * (leaves - 2) / 6;
    for (const Network* a : {&ladder, &fan}) {
        for (const Network* b : {&ladder, &fan}) {
            CHECK(counts(*a, *b, "auto") ==
                  fmt::format("{0} {0} {1} {2}", all, a == b ? all : 0, a == b ? 0 : 2 * all));
        }
    }
}

TEST_CASE("tree counts past 2^64", "[triplet]") {
    constexpr std::uint32_t many = 1 << 29;
    CHECK(triplet::Fork{0, many, 2 * many}.with_absent_outgroup(many) == Count{1} << 88);
    CHECK(triplet::Prong{0, many, 0, 2 * many}.with_absent_outgroup(many) == Count{1} << 87);
}

TEST_CASE("the listed triplets are those of the definition, each once", "[triplet]") {
    for (const Group& group : wild_groups(1, 9, 45, Form::as_written)) {
        std::vector<PlainTriplet> listed;
        std::size_t fans = 0;
        for_each_triplet(group[0], [&](const Triplet& t) {
            listed.push_back({t.x, t.y, t.z, t.is_fan ? 1U : 0U});
            fans += t.is_fan ? 1 : 0;
        });
        std::ranges::sort(listed);
        const std::set<PlainTriplet> expected = plain_triplets(group[0]);
        REQUIRE(listed == std::vector(expected.begin(), expected.end()));
        CHECK(count_triplets(group[0]).fans == fans);
        CHECK(count_triplets(group[0]).resolved == listed.size() - fans);
    }
}

TEST_CASE("auto picks the triplet variant by class and size", "[triplet]") {
    const Group trees = edge_insertion_group(200, "0", "0");
    const Group networks = edge_insertion_group(200, "0", "3");
    const Group tiny = edge_insertion_group(4, "0", "1");
    const std::vector<Network> many_trees(100, edge_insertion_group(20, "0", "0").front());
    CHECK(chosen(Workload::within(trees)) == "tree");
    CHECK(chosen(Workload::within(many_trees)) == "bitset");
    CHECK(chosen(Workload::within(networks)) == "bitset");
    CHECK(chosen(Workload::within(model_groups("level1-growth", {}, 600, 600, 1).front())) == "contraction");
    CHECK(chosen(Workload::pair(tiny[0], tiny[1])) == "ntd-first");
}

TEST_CASE("stored graphs that 32 bits cannot number are refused", "[triplet]") {
    const Group group = edge_insertion_group(900, "0", "800");
    for (const char* variant : {"ntd-first-stored", "ntd-second-stored"})
        CHECK_THROWS_WITH(counts(group[0], group[1], variant), CONTAINS("fewer than 2^32"));
}

TEST_CASE("a triplet variant that would not fit names one that does", "[triplet]") {
    struct Cap {
        Cap() { cap_memory_budget(10e6); }
        ~Cap() { cap_memory_budget(0); }
    } const cap;
    const Group group = edge_insertion_group(230, "0", "50");
    for (const char* variant : {"ntd-first", "ntd-second", "ntd-first-stored", "ntd-second-stored"}) {
        CHECK_THROWS_WITH(counts(group[0], group[1], variant),
                          CONTAINS(mention("variant", "bitset") + " can do it"));
    }
    // Too many for their packed tables, these are compared without them.
    const std::vector<Network> many(200, edge_insertion_group(100, "0", "3").front());
    CHECK_FALSE(triplet::packing_pays(Workload::within(many)));
    CHECK(chosen(Workload::within(many)) == "bitset");
    CHECK_THROWS_AS(check_room_for_triplets(parse(caterpillar(10'000))), Refusal);
}

}  // namespace retic::test
