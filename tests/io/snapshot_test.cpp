#include "lib/io/snapshot/snapshot.hpp"

#include "lib/io/newick/newick_writer.hpp"
#include "lib/io/reading/read.hpp"
#include "lib/support/error.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/networks.hpp"

namespace retic::test {
namespace {

Network marked_network() {
    const Source source{"x", "(a,b);[&U] ((oak:1.5,#LGT1:::0.5)90:2,((elm)#LGT1:0:7:0.5,ash)top);"};
    return read_networks(source, "x", std::make_shared<Taxa>(), {.annotations = true})[1];
}

}  // namespace

TEST_CASE("a snapshot keeps the whole network", "[snapshot]") {
    const Network network = marked_network();
    const Network restored = restore_snapshot(snapshot_of(network), std::make_shared<Taxa>());
    CHECK(to_newick(restored) == to_newick(network));
    CHECK(restored.name() == "x:2");
    CHECK(restored.place() == 2);
    CHECK(restored.rooting() == Rooting::unrooted);

    Random random(3);
    for (int i = 0; i < 200; ++i) {
        const std::string bytes = snapshot_of(wild_network(numbered_taxa(6), random, Form::as_written));
        REQUIRE(snapshot_of(restore_snapshot(bytes, std::make_shared<Taxa>())) == bytes);
    }
}

TEST_CASE("a damaged or newer snapshot is refused", "[snapshot]") {
    const auto restore = [](std::string_view bytes) {
        return restore_snapshot(bytes, std::make_shared<Taxa>());
    };
    const std::string bytes = snapshot_of(marked_network());
    for (std::size_t size = 0; size < bytes.size(); ++size)
        REQUIRE_THROWS_WITH(restore(bytes.substr(0, size)), "this stored network is damaged");
    CHECK_THROWS_WITH(restore("retic network 2\n"),
                      "this network was stored by a later release; use a newer Retic");
    std::size_t refused = 0;
    for (std::size_t place = 0; place < bytes.size(); ++place) {
        std::string changed = bytes;
        changed[place] ^= 5;
        try {
            restore(changed);
        } catch (const Error&) {
            ++refused;
        }
    }
    CHECK(refused > bytes.size() / 2);
}

}  // namespace retic::test
