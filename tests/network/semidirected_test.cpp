#include "lib/network/semidirected.hpp"

#include "lib/io/newick/newick_writer.hpp"
#include "lib/io/reading/read.hpp"
#include "lib/network/rerooting.hpp"
#include "lib/network/restriction.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/networks.hpp"

namespace retic::test {
namespace {

std::string restricted_newick(const std::string& text, std::initializer_list<const char*> names,
                              Network (*restrict)(const Network&, std::span<const TaxonId>)) {
    const Network network =
        read_networks({"x", text}, "x", std::make_shared<Taxa>(), {.annotations = true})[0];
    std::vector<TaxonId> taxa;
    for (const char* name : names) taxa.push_back(network.taxa().find(name).value());
    return to_newick(restrict(network, taxa));
}

/// The degrees of the nodes, which no rooting changes.
std::vector<std::uint32_t> semidirected_degrees(const Semidirected& view) {
    std::vector<std::uint32_t> degrees(view.network().node_count());
    view.for_each_edge([&](NodeId tail, NodeId head) {
        ++degrees[tail];
        ++degrees[head];
    });
    if (!view.has_node(Network::root)) degrees.erase(degrees.begin());
    std::ranges::sort(degrees);
    return degrees;
}

}  // namespace

TEST_CASE("a restriction keeps lengths and gammas", "[semidirected]") {
    const std::string text = "(((a:1,x:1):2,(b:1)#H1:1::0.75):1,((#H1:3::0.25,y:1):1,c:1):4);";
    CHECK(restricted_newick(text, {"a", "b", "c"}, restrict_to) ==
          "((a:3,(b:1)#H1:1::0.75):1,(#H1:4::0.25,c:1):4);");
    // The two ways to b have the lengths 1 and 9.
    CHECK(restricted_newick(text, {"a", "x", "b"}, restrict_to) ==
          "(((a:1,x:1):2,(b:1)#H1:1::0.75):1,#H1:8::0.25);");
    CHECK(restricted_newick(text, {"a", "x", "b"}, restrict_semidirected) == "((a:1,x:1):2,b:4);");
}

TEST_CASE("the semidirected view does not depend on the root", "[semidirected]") {
    Random random(21);
    std::size_t compared = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const Network network = with_root_edge_merged(wild_network(numbered_taxa(6), random));
        const Semidirected view(network);
        for (NodeId v = 1; v < network.node_count(); ++v) {
            if (hybrid_above(network, v) != no_node) continue;
            const Network turned = rooted_at(network, v);
            const Semidirected other(turned);
            REQUIRE(semidirected_degrees(other) == semidirected_degrees(view));
            REQUIRE(other.rooting_count() == view.rooting_count());
            ++compared;
        }
    }
    CHECK(compared > 300);
}

}  // namespace retic::test
