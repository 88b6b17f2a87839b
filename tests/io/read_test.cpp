#include "lib/io/reading/read.hpp"

#include <fmt/format.h>

#include "lib/io/reading/name_map.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/parallel.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/networks.hpp"

namespace retic::test {
namespace {

std::string numbered_trees(int count) {
    std::string text;
    for (int i = 1; i <= count; ++i) text += fmt::format("t{};\n", i);
    return text;
}

}  // namespace

TEST_CASE("burn-in and thinning keep networks' places as their names", "[io]") {
    const std::string text = numbered_trees(10);
    CHECK(read_as(text, {.burnin = 3, .every = 3}) == "t4 t7 t10");
    CHECK(read_as(text, {.burnin = 0.85}) == "t9 t10");
    CHECK(read_as(numbered_trees(100), {.burnin = 0.29, .every = 1000}) == "t30");
    CHECK(read_as("t1;", {.burnin = 5}) == "t1");
    CHECK_THAT(refusal(text, {.burnin = 10}), CONTAINS("the burn-in leaves none"));
    const auto kept = read_networks({"in", text}, "in", std::make_shared<Taxa>(), {.burnin = 3, .every = 3});
    CHECK(kept[1].name() == "in:7");
    CHECK(kept[1].place() == 7);
}

TEST_CASE("skipping needs one good network", "[io]") {
    CHECK_THAT(refusal("(a,a);\n(b,);", {.skip_bad = true}),
               CONTAINS("as a network; no network of the file"));
}

TEST_CASE("taxon ids, notes and errors do not depend on the thread count", "[io]") {
    std::string text;
    for (int i = 0; i < 700; ++i)
        text += fmt::format("((a{},b{}),{});\n", i / 3, i % 50, i % 97 == 60 ? "" : "c");
    const auto summary = [&](unsigned threads) {
        set_thread_count(threads);
        const auto taxa = std::make_shared<Taxa>();
        read_networks({"in", text}, "in", taxa, {.skip_bad = true});
        std::string all = refusal(text) + '\n' + notes_on(text, {.skip_bad = true}) + '\n';
        for (TaxonId taxon = 0; taxon < taxa->size(); ++taxon) all.append(taxa->name(taxon)).append(" ");
        return all;
    };
    const std::string serial = summary(1);
    CHECK(summary(0) == serial);
    CHECK(serial.starts_with("in:61:"));
    CHECK_THAT(serial, CONTAINS("skipped 7 bad networks of 700"));
    CHECK_THAT(serial, CONTAINS("\na0 b0 c b1 b2 a1 b3 "));
}

TEST_CASE("renaming comes before rooting, and may swap names", "[io]") {
    NameMap names;
    read_name_map({"names", "# old, new\na\tb\nb,a\nc_1 'red oak'\n"}, names);
    CHECK(read_as("((a,'c 1'),(b,d));", {.outgroup = "red_oak", .rename = &names}) == "(((a,d),b),red oak)");
    CHECK_THROWS_WITH(read_name_map({"names", "x y\nx z\n"}, names),
                      CONTAINS("names:2:1: 'x' is given two new names"));
    CHECK_THROWS_WITH(read_name_map({"names", "oak red oak\n"}, names),
                      CONTAINS("names:1:1: expected an old name"));
}

TEST_CASE("a root that looks arbitrary is reported", "[io]") {
    const auto unrooted = [](std::string_view text, const ReadOptions& options = {}) {
        ReadReport report;
        read_as(text, options, &report);
        return report.unrooted;
    };
    CHECK(unrooted("(a,b,(c,d));\n[&U] (a,(b,c));\n(a,(b,c));\n[&R] (a,b,c);") == 2);
    CHECK(unrooted("#NEXUS begin trees; utree t = (a,b); tree u = [&U] (a,b);") == 2);
    CHECK(unrooted("(a,b,(c,d));", {.outgroup = "a"}) == 0);
}

TEST_CASE("a string is decoded as a file is", "[io]") {
    using namespace std::string_view_literals;
    CHECK(read_as("\xEF\xBB\xBF(a,b);\r\xEF\xBB\xBF(c,d);\r\r\n\x1A") == "(a,b) (c,d)");
    CHECK(read_as("\xFF\xFE(\0\xE9\0,\0\x3C\xD8\x33\xDF)\0"sv) == "(é,🌳)");
    CHECK(read_as("\x1B[1;32m(a,\xC2\xA0"
                  "b);\x1B[0m") == "(a,b)");
    CHECK(read_as("(caf\xE9,\x8A);") == "(café,Š)");
    CHECK(notes_on("(caf\xE9,b);") == "in:1:5: not UTF-8, so read as Latin-1 (Windows-1252)");
    CHECK_THAT(refusal("(a,b);\r\r\n(a,b);\r(a,);"), CONTAINS("in:3:4:"));
    CHECK_THAT(refusal("(a,b);\n\0\0"sv), CONTAINS("in:2:1: a zero byte"));
    CHECK_THAT(refusal("\xFF\xFE(\0\x3C\xD8"sv), CONTAINS("damaged UTF-16"));
}

TEST_CASE("a network too large for the memory is refused", "[io]") {
    cap_memory_budget(80'000);
    const std::string fits = refusal(caterpillar(500));
    const std::string too_large = refusal(caterpillar(501));
    cap_memory_budget(0);
    CHECK(fits.starts_with("accepted"));
    CHECK_THAT(too_large, CONTAINS("more than 1000 nodes or 2000 edges, the limit in this much memory"));
}

}  // namespace retic::test
