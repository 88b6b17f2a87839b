#include <algorithm>
#include <cmath>
#include <map>

#include "lib/io/records/edge_fields.hpp"
#include "lib/io/writing/write.hpp"
#include "lib/network/builder.hpp"
#include "lib/network/classes.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/networks.hpp"

namespace retic::test {
namespace {

std::string awkward_name(Random& random) {
    static const std::vector<std::string_view> parts{"oak",
                                                     " ",
                                                     "_",
                                                     "'",
                                                     "\"",
                                                     "(",
                                                     ")",
                                                     ",",
                                                     ";",
                                                     ":",
                                                     "[",
                                                     "]",
                                                     "#H1",
                                                     "#",
                                                     "\\",
                                                     "\\N",
                                                     "\t",
                                                     "\n",
                                                     "=1",
                                                     "+",
                                                     "-",
                                                     "@",
                                                     "$x$",
                                                     "<b>",
                                                     "&amp;",
                                                     "é",
                                                     "树",
                                                     "‘",
                                                     "1",
                                                     "0.5",
                                                     "NA",
                                                     "n1",
                                                     "->",
                                                     "//",
                                                     "from",
                                                     "node1",
                                                     "end",
                                                     "{",
                                                     "}",
                                                     "|",
                                                     "%",
                                                     "*",
                                                     "```",
                                                     "#NEXUS",
                                                     "digraph {",
                                                     "network",
                                                     "Dendroscope:",
                                                     "[&U]"};
    std::string name;
    for (std::uint64_t count = 1 + random.below(3); count > 0; --count)
        name += parts[random.below(parts.size())];
    // A quoted name cannot hold this pair, which ends a network.
    return name.find(";\n") == std::string::npos ? name : "elm";
}

Network with_values(const Network& shape, Random& random) {
    const auto maybe = [&](double value) { return random.chance(0.5) ? value : EdgeValues::absent; };
    const auto fraction = [&] { return static_cast<double>(random.below(1'000'003)) / 1'000'003; };
    NetworkBuilder builder(shape.shared_taxa());
    for (NodeId v = 0; v < shape.node_count(); ++v) {
        builder.add_node(shape.taxon(v));
        for (const NodeId child : shape.children(v)) {
            const double length = maybe(std::ldexp(fraction(), static_cast<int>(random.below(80)) - 60));
            const double support = maybe(100 * fraction());
            const double gamma = shape.is_reticulation(child) ? maybe(fraction()) : EdgeValues::absent;
            builder.set_values(builder.add_edge(v, child), {length, support, gamma});
        }
    }
    return std::move(builder).build(Form::as_written);
}

std::string underscored(std::string_view name) {
    std::string text(name);
    std::ranges::replace(text, ' ', '_');
    return text;
}

/// Equal node for node, which also asks for the same order of children.
bool is_identical(const Network& a, const Network& b, bool with_names_and_values) {
    if (a.node_count() != b.node_count()) return false;
    for (NodeId v = 0; v < a.node_count(); ++v) {
        if (!std::ranges::equal(a.children(v), b.children(v))) return false;
        if (with_names_and_values && a.is_leaf(v) && underscored(a.label(v)) != underscored(b.label(v)))
            return false;
    }
    for (EdgeId e = 0; with_names_and_values && e < a.edge_count(); ++e) {
        for (const EdgeField& field : edge_fields) {
            const double x = a.edge_values(e).*field.member;
            const double y = b.edge_values(e).*field.member;
            if (x != y && !(std::isnan(x) && std::isnan(y))) return false;
        }
    }
    return true;
}

}  // namespace

TEST_CASE("what is written is read back, with awkward names", "[io]") {
    std::map<std::string, int> checked;
    for (std::uint64_t seed = 0; seed < 600; ++seed) {
        Random random(seed);
        const auto taxa = std::make_shared<Taxa>();
        for (const auto leaves = 1 + random.below(7); taxa->size() < leaves;)
            taxa->intern(awkward_name(random));
        const Form form = seed % 3 == 0 ? Form::as_written : Form::standard;
        std::vector<Network> networks;
        while (networks.size() <= seed % 2)
            networks.push_back(with_values(wild_network(taxa, random, form), random));
        for (const std::string& format : output_formats()) {
            if (format == "mu" && !std::ranges::all_of(networks, is_tree_child)) continue;
            std::string text;
            try {
                text = write_networks(networks, format);
            } catch (const Refusal&) {
                REQUIRE(format == "qpgraph");
                continue;
            }
            CAPTURE(seed, text);
            const auto again =
                read_networks({"in", text}, "in", format == "qpgraph" ? taxa : std::make_shared<Taxa>(),
                              {.form = form, .annotations = true});
            REQUIRE(std::ranges::equal(networks, again, [&](const Network& a, const Network& b) {
                return format == "mu" || format == "qpgraph" ? shape_of(a) == shape_of(b)
                                                             : is_identical(a, b, format != "ntd");
            }));
            ++checked[format];
        }
    }
    for (const std::string& format : output_formats())
        CHECK(checked[format] > (format == "qpgraph" ? 30 : 100));
}

TEST_CASE("the lines of a quoted name do not decide the format, wherever its network stands", "[io]") {
    for (const std::string lines : {"#NEXUS\nbegin trees", "digraph {\na -> b }", "graph [\ndirected 1 ]",
                                    "from\tto\nx\ty", "edge a R U\nedge b R V\nedge c R W\nedge d R X"}) {
        for (const std::string& network : {"'a\n" + lines + "\n';\n", "('a\n" + lines + "\n',b);\n"}) {
            const auto taxa = std::make_shared<Taxa>();
            CAPTURE(network);
            CHECK(read_networks({"in", "oak;\n" + network}, "in", taxa).size() == 2);
            CHECK(taxa->find("a\n" + lines + "\n"));
        }
    }
}

TEST_CASE("names that look like the format's own marks are read back", "[io]") {
    for (const char* text :
         {"';';", "'\"';", "'//';", "'end';", "'BZh91AY&SY';", "'BZh91AY';", "'%PDF';", "(to,b)from;",
          "'a,from,to,b';", "('a\v','\fb');", "('a\nedge a R U\nedge b R V\nedge c R W\n',b);",
          "'a\nfrom to\n';", "('trees;',b)begin;", "('{',b)digraph;", "(a,'b NOT_MIG c');", "(',',b)';';",
          "(a:4,'0',b:4,'1');", "(x:::0.5,a:4,'0',b:4,'1');"}) {
        for (const char* format : {"enewick", "nexus", "edges", "dot"}) {
            const auto networks =
                read_networks({"in", text}, "in", std::make_shared<Taxa>(), {.annotations = true});
            CAPTURE(text, format);
            CHECK(underscored(read_as(write_networks(networks, format))) ==
                  underscored(shape_of(networks[0])));
        }
    }
}

}  // namespace retic::test
