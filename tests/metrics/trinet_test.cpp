#include "lib/metrics/trinet/trinet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "generators/generator.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/metrics/trinet/lsa_table.hpp"
#include "lib/metrics/trinet/sliced_matrix.hpp"
#include "lib/network/restriction.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mention.hpp"
#include "tests/support/agreement.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/unfolded.hpp"

namespace retic::test {
namespace {

using namespace trinet;

/// Fig. 3 of Moulton et al. 2017, in the order of TrinetType.
constexpr std::array<std::string_view, 8> shapes{"(({0},{1}),{2});",
                                                 "((({0},{1}),#H1),({2})#H1);",
                                                 "(({2},#H1),(({0},{1}))#H1);",
                                                 "({2},(({1},#H1),({0})#H1));",
                                                 "((#H2,(({1},#H1),({0})#H1)),({2})#H2);",
                                                 "(({2},#H2),((({1},#H1),({0})#H1))#H2);",
                                                 "(({0},#H1),({1},({2})#H1));",
                                                 "(({0},({1},#H1)),({2})#H1);"};

/// Each shape with each order of three taxa: 48 networks, of which 12 repeat another.
std::vector<Network> all_labellings() {
    std::string text;
    for (const std::string_view shape : shapes) {
        std::string taxa = "abc";
        do {
            text += fmt::format(fmt::runtime(shape), taxa[0], taxa[1], taxa[2]);
        } while (std::ranges::next_permutation(taxa).found);
    }
    return parse_all(text);
}

void for_each_triple(const Network& network, FunctionRef<void(Rank, Rank, Rank)> visit) {
    for (Rank c = 0; c < network.leaf_count(); ++c) {
        for (Rank b = 0; b < c; ++b) {
            for (Rank a = 0; a < b; ++a) visit(a, b, c);
        }
    }
}

std::string restricted(const Network& network, std::vector<Rank> leaves) {
    for (Rank& leaf : leaves) leaf = network.taxon(network.leaves()[leaf]);
    return unfolded(restrict_to(network, leaves));
}

Comparison by_definition(const Network& first, const Network& second) {
    Count triples = 0;
    Count shared = 0;
    for_each_triple(first, [&](Rank a, Rank b, Rank c) {
        ++triples;
        if (restricted(first, {a, b, c}) == restricted(second, {a, b, c})) ++shared;
    });
    return Comparison::sharing(triples, triples, shared);
}

const Measure& measure() {
    return find_measure("trinet");
}

/// All of a workload's distances, with its rows asked for from all threads.
std::vector<std::vector<std::uint64_t>> matrix(const Workload& workload, const Prepared& prepared) {
    std::vector<std::vector<std::uint64_t>> rows(workload.row_count());
    parallel_for(rows.size(), [&](std::size_t row) {
        std::vector<Comparison> cells(workload.size() - workload.first_column(row));
        prepared.compare_row(row, workload.first_column(row), cells);
        for (const Comparison& cell : cells) rows[row].push_back(unmatched(cell));
    });
    return rows;
}

std::vector<std::vector<std::uint64_t>> matrix(const Workload& workload, std::string_view variant) {
    return matrix(workload, *choose_variant(measure(), workload, variant).prepare(workload));
}

/// Independent networks, and near copies of them.
std::vector<Network> collection(std::string_view model, std::uint32_t leaves, std::size_t size) {
    const Generator generator(model, {{"n", std::to_string(leaves)}});
    Random random(leaves);
    std::vector<Network> networks;
    for (std::size_t i = 0; i < size; ++i) {
        networks.push_back(i % 3 == 0 ? generator.draw(1, i) : near_network(networks.back(), random));
    }
    return networks;
}

/// A ladder on the leaves in `order`. If `saturated`, each inner node is a triangle whose
/// reticulation is above the rest of the ladder.
std::string ladder(const std::vector<int>& order, bool saturated) {
    std::string text = fmt::format("t{}", order[0]);
    for (std::size_t i = 1; i < order.size(); ++i) {
        text = saturated ? fmt::format("((t{1},#H{1}),({0})#H{1})", text, order[i])
                         : fmt::format("({},t{})", text, order[i]);
    }
    return text + ';';
}

struct MemoryCap {
    explicit MemoryCap(double bytes) { cap_memory_budget(bytes); }
    ~MemoryCap() { cap_memory_budget(0); }
};

}  // namespace

TEST_CASE("trinet gives the expected values", "[trinet]") {
    check_expected_pairs("trinet");
}

TEST_CASE("trinet agrees with its definition", "[trinet]") {
    check_agreement("trinet", model_groups("level1-uniform", {}, 1, 8, 32), &by_definition);
    check_agreement("trinet", model_groups("level1-growth", {}, 3, 9, 14), &by_definition);
    check_agreement("trinet", model_groups("level1-pieces", {{"pieces", "10"}, {"p", "0.8"}}, 7, 10, 8),
                    &by_definition);
    check_agreement("trinet", extreme_groups(3, 8, {"caterpillar", "triangles", "cycle"}), &by_definition);
}

TEST_CASE("all 36 trinets are told apart", "[trinet]") {
    const std::vector<Network> networks = all_labellings();
    std::set<std::string> distinct;
    for (const Network& network : networks) distinct.insert(unfolded(network));
    REQUIRE(distinct.size() == 36);
    for (const Variant& variant : measure().variants) {
        const auto rows = matrix(Workload::within(networks), variant.name);
        for (std::size_t i = 0; i < networks.size(); ++i) {
            for (std::size_t j = i + 1; j < networks.size(); ++j) {
                INFO(variant.name << " on " << i << " and " << j);
                const std::uint64_t expected = unfolded(networks[i]) == unfolded(networks[j]) ? 0 : 2;
                REQUIRE(rows[i][j - i - 1] == expected);
                REQUIRE(unmatched(compare(measure(), networks[i], networks[j], variant.name)) == expected);
            }
        }
    }
}

TEST_CASE("listed binets and trinets are the restrictions, and their counts add up", "[trinet]") {
    for (const std::uint32_t leaves : {1, 2, 3, 5, 12}) {
        for (const Network& network : collection("level1-uniform", leaves, 15)) {
            const LsaTable table(network);
            const auto name = [&](Rank leaf) { return network.label(network.leaves()[leaf]); };
            TypeCounts listed;
            for_each_triple(network, [&](Rank a, Rank b, Rank c) {
                const Trinet found = table.trinet(a, b, c);
                const auto type = static_cast<std::size_t>(found.type);
                ++listed.trinets[type];
                const auto text =
                    fmt::format(fmt::runtime(shapes[type]), name(found.x), name(found.y), name(found.z));
                REQUIRE(unfolded(parse(text)) == restricted(network, {a, b, c}));
            });
            for (Rank b = 0; b < leaves; ++b) {
                for (Rank a = 0; a < b; ++a) {
                    const Binet found = table.binet(a, b);
                    ++listed.binets[static_cast<std::size_t>(found.type)];
                    const char* shape = found.type == BinetType::t0 ? "({0},{1});" : "(({1},#H1),({0})#H1);";
                    const auto text = fmt::format(fmt::runtime(shape), name(found.x), name(found.y));
                    REQUIRE(unfolded(parse(text)) == restricted(network, {a, b}));
                }
            }
            const TypeCounts counted = count_types(network);
            REQUIRE(fmt::format("{}", fmt::join(counted.binets, " ")) ==
                    fmt::format("{}", fmt::join(listed.binets, " ")));
            REQUIRE(fmt::format("{}", fmt::join(counted.trinets, " ")) ==
                    fmt::format("{}", fmt::join(listed.trinets, " ")));
        }
    }
}

TEST_CASE("trinet bitset agrees with cubic on pairs of several words, on every SIMD target", "[trinet]") {
    for (const std::uint32_t leaves : {63, 64, 65, 66, 131}) {
        const std::vector<Network> networks = collection("level1-uniform", leaves, 4);
        const Workload workload = Workload::within(networks);
        const auto expected = matrix(workload, "cubic");
        for_each_simd_target([&](std::string_view target) {
            INFO(target << " at n = " << leaves);
            REQUIRE(matrix(workload, "bitset") == expected);
        });
    }
}

TEST_CASE("a sliced trinet matrix agrees with cubic across groups, bands and blocks", "[trinet]") {
    for (const auto& size : std::vector<std::pair<std::uint32_t, std::size_t>>{
             {3, 65}, {4, 2}, {6, 530}, {8, 64}, {17, 130}, {50, 11}, {70, 4}}) {
        const std::vector<Network> networks = collection("level1-uniform", size.first, size.second);
        const std::span all(networks);
        const std::size_t last = all.size() - 1;
        for (const Workload& workload :
             {Workload::within(all), Workload::between(all.first(last), all.last(1)),
              Workload::between(all.first(1), all.last(last))}) {
            const auto expected = matrix(workload, "cubic");
            for_each_simd_target([&](std::string_view target) {
                INFO(target << " at n = " << size.first);
                const auto prepared = prepare_sliced(workload);
                REQUIRE((matrix(workload, *prepared) == expected));
                REQUIRE(unmatched(prepared->compare(0, last)) == expected[0].back());
            });
            set_thread_count(1);
            const auto on_one_thread = matrix(workload, *prepare_sliced(workload));
            set_thread_count(0);
            REQUIRE((on_one_thread == expected));
        }
    }
}

TEST_CASE("trinet bitset is right on rows of several cache lines", "[trinet]") {
    const std::vector<Network> networks = collection("level1-growth", 530, 2);
    const Workload workload = Workload::within(networks);
    const auto expected = matrix(workload, "cubic");
    REQUIRE(expected[0][0] > 0);
    for_each_simd_target([&](std::string_view) { REQUIRE(matrix(workload, "bitset") == expected); });
}

TEST_CASE("a trinet matrix can be asked for in any order, in parts, and again", "[trinet]") {
    const std::vector<Network> networks = collection("level1-growth", 6, 2100);
    const Workload workload = Workload::within(networks);
    const auto prepared = prepare_sliced(workload);
    Random random(1);
    for (int i = 0; i < 60; ++i) {
        const std::size_t row = random.below(networks.size() - 1);
        const std::size_t column = row + 1 + random.below(networks.size() - row - 1);
        Comparison cell;
        prepared->compare_row(row, column, {&cell, 1});
        REQUIRE(unmatched(cell) == unmatched(by_definition(networks[row], networks[column])));
    }
}

TEST_CASE("trinet keeps less when memory is short, and refuses before it runs out", "[trinet]") {
    const std::vector<Network> networks = collection("level1-growth", 100, 4);
    const Workload workload = Workload::within(networks);
    const auto expected = matrix(workload, "cubic");
    {
        const MemoryCap cap(300e3);
        CHECK(matrix(workload, "cubic") == expected);
        CHECK(matrix(workload, "bitset") == expected);
    }
    const MemoryCap cap(150e3);
    CHECK_THROWS_WITH(matrix(workload, "cubic"), CONTAINS("would need") && CONTAINS("can do it"));
}

TEST_CASE("the extreme pairs of Moulton et al. reach both diameters", "[trinet]") {
    std::vector<int> order{1, 2};
    for (std::uint64_t n = 3; n <= 12; ++n) {
        order.push_back(static_cast<int>(n));
        const NetworkPair unlike = parse_pair(ladder(order, false), ladder(order, true));
        const std::uint64_t diameter = n * (n - 1) * (n - 2) / 3;
        CHECK(static_cast<std::uint64_t>(measure().diameter(Workload::pair(unlike.first, unlike.second))) ==
              diameter);
        for (const Variant& variant : measure().variants) {
            CHECK(unmatched(compare(measure(), unlike.first, unlike.second, variant.name)) == diameter);
        }
        // The ladders share only the trivial clusters, and no leaf is right below a reticulation in both.
        const NetworkPair saturated =
            parse_pair(ladder(order, true), ladder({order.rbegin(), order.rend()}, true));
        CHECK(unmatched(compare(find_measure("rf"), saturated.first, saturated.second)) == 6 * n - 10);
    }
}

TEST_CASE("trinet names the node or block that it cannot take", "[trinet]") {
    const auto against_tree = [](std::string_view text, Form form = Form::standard) {
        const NetworkPair pair = parse_pair("(((a,b),c),d);", text, form);
        return unmatched(compare(measure(), pair.first, pair.second));
    };
    CHECK_THROWS_WITH(
        against_tree("((a,b,c),d);"),
        CONTAINS("test:2 is not binary level-1") && CONTAINS("above a, b, c has 1 parent and 3 children"));
    CHECK_THROWS_WITH(against_tree("((a,#H1),(d,(b,c)#H1));"),
                      CONTAINS("above b, c has 2 parents and 2 children"));
    CHECK_THROWS_WITH(against_tree("(d,(((a)#H1,(b)#H2),(#H1,(#H2,c))));"),
                      CONTAINS("block that starts at the node above a, b, c has 2 reticulations"));
    CHECK_THROWS_WITH(against_tree("((((a),b),c),d);", Form::as_written), CONTAINS(mention("as-written")));
    CHECK_THROWS_WITH(against_tree("(((a,b#H1),(#H1,c)),d);", Form::as_written),
                      CONTAINS(mention("as-written")));
    CHECK(against_tree("(((a,c),b),d);", Form::as_written) == 2);
}

}  // namespace retic::test
