#include "generators/random.hpp"
#include "lib/io/writing/write.hpp"
#include "lib/network/unfolding.hpp"
#include "lib/support/error.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/agreement.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {
namespace {

/// A valid file in each format. A name that stands between < and > is no taxon by the format's own rules: it
/// is in a comment, a heading, a key or a setting, or is the name of the network.
// NOLINTBEGIN(bugprone-suspicious-missing-comma)
const std::vector<std::string_view> sound_files{
    "<[&R]> ((oak:1,(elm:1)#H1:0.5::0.7)95:1e-2,(#H1<[&gamma=0.3]>:0.2::0.3,'red ash':1):1);\n",
    "((oak,elm),ash);\n((oak,ash),elm);\n",
    "#NEXUS\n<begin taxa;>\n<dimensions ntax=3;>\ntaxlabels oak elm ash;\nend;\n<begin trees;>\n"
    "translate <1> oak, <2> elm, <3> ash;\n<tree t => ((1:0.1,(2)#H1:0.2),(#H1,3));\nend;\n",
    "#nexus\n<BEGIN NETWORK;>\n<DIMENSIONS nNodes=3 nEdges=2;>\nNODES id=1 <x=>'0.5', id=2 label='oak', id=3 "
    "label=elm;\n"
    "EDGES <id=1> sid=1 tid=2, <id=2> sid=1 tid=3 <weight=>0.5;\nEND;\n",
    "r u\nr v\nu oak\nu h\nv h\nv ash\nh elm\n",
    "nvertices nedges 5 4\nr u tree\nr ash tree\nu oak tree\nu elm tree\n",
    "<from,to,length,note>\nr,u,1.5,\nr,ash,1,7\nu,oak,1,\nu,elm,NA,\n",
    "<digraph G {>\n<node [shape=box];>\nr -> u [<length=>2];\nr -> ash;\nu -> x;\nu -> elm;\nx "
    "[<label=>\"oak\"];\n}\n",
    "graph [\ndirected 1\nnode [ id 1 ]\nnode [ id 2 label \"oak\" ]\nnode [ id 3 label \"elm\" ]\n"
    "edge [ source 1 target 2 <weight> 1.5 ]\nedge [ source 1 target 3 ]\n]\n",
    "root R\nlabel oak O\nlabel elm E\nlabel ash A\n<edge a> R U\n<edge b> R V\n<edge c> U O 0.25\n<edge d> "
    "V A\n"
    "admix H U V 70 30\n<edge e> H E\n",
    "((oak:0.1,elm:0.2):0.05,ash:0.3);\n0.3 0.29 0.01 0.001 ash:0.3 (oak:0.1,elm:0.2):0.05\n",
    "5\n0\n1\n2\n3 4 2\n4 0 1\n",
    "#retic-mu 1\nnetwork\noak\telm\n1\t1\n1\t0\n0\t1\n",
    "<rep,net>\n<1,>\"((oak,elm),ash);\"\n<2,>\"((oak,ash),elm)\"\n",
};
// NOLINTEND(bugprone-suspicious-missing-comma)

/// The text without its marks, and the places between its words at which a name may be planted.
std::pair<std::string, std::vector<std::size_t>> places_in(std::string_view marked) {
    std::string text;
    std::vector<std::size_t> places;
    bool is_exempt = false;
    const auto is_in_word = [](char c) { return std::isalnum(c) != 0 || c == '.'; };
    for (char last = ' '; const char c : marked) {
        const bool is_mark = c == '<' || (c == '>' && is_exempt);
        const bool is_between = !is_in_word(last) || !is_in_word(c);
        if (!is_exempt && !is_mark && is_between && (last != '>' || text.ends_with('>')))
            places.push_back(text.size());
        is_mark ? void(is_exempt = !is_exempt) : text.push_back(c);
        last = c;
    }
    places.push_back(text.size());
    return {text, places};
}

}  // namespace

TEST_CASE("a name that is planted anywhere is a taxon, or is in a note or an error", "[io]") {
    Random random(23, 0);
    for (const std::string_view marked : sound_files) {
        const auto [text, places] = places_in(marked);
        CAPTURE(text);
        REQUIRE_THAT(refusal(text, {.strict = true}), CONTAINS("accepted as"));
        int accepted = 0;
        for (int trial = 0; trial < 400; ++trial) {
            const std::array forms{"sedge", " sedge", "sedge ", " sedge ", ",sedge", "\nsedge\n"};
            const std::string planted = std::string(text).insert(places[random.below(places.size())],
                                                                 forms.at(random.below(forms.size())));
            CAPTURE(planted);
            try {
                const std::string told = read_as(planted) + notes_on(planted);
                CHECK_THAT(told, CONTAINS("sedge"));
                ++accepted;
            } catch (const Error& error) {
                CHECK(std::string_view(error.what()).starts_with("in"));
            }
        }
        CHECK((accepted > 0 || text.starts_with("5")));
    }
}

TEST_CASE("folding the unfolding of a tree-child network gives it back", "[io]") {
    std::size_t hybrids = 0;
    for (const std::vector<Network>& group : model_groups("tree-child", {}, 2, 12, 20)) {
        for (const Network& network : group) {
            const std::array tree{unfold(network).tree};
            std::string text = write_networks(tree, "enewick");
            for (std::size_t dot = 0; (dot = text.find('.')) != std::string::npos;)
                text.erase(dot, text.find_first_of(",)", dot) - dot);
            CAPTURE(text);
            const auto folded =
                read_networks({"in", text}, "in", std::make_shared<Taxa>(), {.strict = true, .fold = true});
            CHECK(shape_of(folded[0]) == shape_of(network));
            CHECK(folded[0].node_count() == network.node_count());
            hybrids += network.reticulation_count();
        }
    }
    CHECK(hybrids > 50);
}

}  // namespace retic::test
