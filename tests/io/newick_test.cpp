#include "lib/io/newick/newick_writer.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/networks.hpp"

namespace retic::test {

TEST_CASE("Newick dialects keep their values", "[io]") {
    for (const auto& [text, right] : std::initializer_list<Case>{
             {"((a:1e-3,b:+2.):.5:90,c:-1.25)r:7;", "((a:0.001,b:2):0.5:90,c:-1.25)r;"},
             {"(a:0.12345678901234567,b:NaN,c:NA,d:);", "(a:0.12345678901234566,b,c,d);"},
             {"(a[&x=1]:[&y=2]1[&&NHX:S=x],b : 2);", "(a:1,b:2);"},
             {"((a,(b)h#0.3:1),(h#0.3:2,c));", "((a,(b)h#H1:1::0.3),(h#H1:2::0.7,c));"},
             {"((a,#H1[&h=1]),((b)#H1[&gamma=0.7,gamma_mean=0.1]:1,c));",
              "((a,#H1:::0.3),((b)#H1:1::0.7,c));"},
             {"((a,(b)##LGT1),(#LGT1,c));", "((a,(b)#LGT1),(#LGT1,c));"},
             {"('it''s',\"a \"\"b\"\"\",d'Urville);", "('it''s','a \"b\"','d''Urville');"},
             {"(‘red oak’,“elm”,''N. alba'');", "(red_oak,elm,N._alba);"},
             {"(a[x[y]],b[&n=5\"]);", "(a,b);"},
             {"(\n  (a,\n   b\n  )\n  x:1,\n  c\n)\nroot;", "((a,b)x:1,c)root;"},
             {"((1,2):10,3);", "((1,2):10,3);"},
         }) {
        CHECK(read_as(text, annotated) == right);
    }
}

TEST_CASE("bad Newick is refused with its place and cause", "[io]") {
    for (const auto& [text, message] : std::initializer_list<Case>{
             {"(é,b:1x);", "in:1:6: '1x' is not a number"},
             {"(a:12345678901x,b);", "in:1:4: '12345678901x' is not a number"},
             {"(a:.,b);", "in:1:4: '.' is not a number"},
             {"(a:1:2:3:4,b);", "in:1:9: expected ',' or ')'"},
             {"(red\toak,b);",
              "in:1:6: expected ',' or ')' but found 'oak'; a name with spaces needs quotes"},
             {"(a:1 b:2);", "a comma may be missing"},
             {"(red\noak,b);", "a line break splits a name"},
             {"(a,('b,c),('d',e));", "expected ',' or ')'"},
             {"((a,b),c;", "in:1:9: expected ',' or ')' but found ';'; a '(' is still open"},
             {"(a,b));", "in:1:6: expected ';' but found ')'"},
             {"(a,b)(c,d);", "in:1:6: expected ';'"},
             {"(a,\n b", "in:2:3: the network is cut short"},
             {"('a,b);\n('a',b);", "in:1:2: this quoted name has no closing quote"},
             {"(‘a,‘b’,c);", "in:1:2: this quoted name has no closing quote"},
             {"(a[,b);", "in:1:3: this comment has no closing"},
             {"();", "in:1:2: expected a leaf's name"},
             {"(a,#H1,#H1);", "neither children nor a name"},
             {"(a#1,b#1);", "a name that holds '#' needs quotes"},
             {"(a,#H1)#H1;", "directed cycle"},
             {"((a,(b)'#H1'),('#H1',c));", "its tag must stand outside the quotes"},
             {"((a:0,5,b:0,25):1,75,c:2,1);", "in:1:6: the lengths seem to have decimal commas"},
         }) {
        CHECK_THAT(refusal(text), CONTAINS(std::string(message)));
    }
}

TEST_CASE("networks are found among prose", "[io]") {
    for (const auto& [text, right] : std::initializer_list<Case>{
             {"(a,b);(c,d); (e,f)", "(a,b) (c,d) (e,f)"},
             {"(a,b)\n(c,d)\n", "(a,b) (c,d)"},
             {"a;\n'b c':1;\n(d);", "a b c d"},
             {"InferNetwork_ML (g1,g2) 1 -pl 4;\nInferred Network #1:\n((a,b),c);\nTotal: -5.5", "((a,b),c)"},
             {"(c) 2020, as in (Smith, 2020); see f(x,y);\n1) it's here, too\n((a,b),c);", "((a,b),c)"},
             {"Trees sampled from run 1 to run 2\nand some more words on a line below\n(a,b);", "(a,b)"},
             {"Rank = 0; MAP = -2.5:[0.03]((a,b),c); Ave=-3; [0.02](a:1,b:1);", "((a,b),c) (a,b)"},
             {"0;    -255.5;    0.0;\n[0.036]((a,b),c);", "((a,b),c)"},
             {"id,tree\n1,\"((a,b),c);\"\n2,\"(a,b);\"\n", "((a,b),c) (a,b)"},
             {"[1] \"((a,b),c);\"", "((a,b),c)"},
             {"1\t(a, b, c);\nsecond = (a, b);\nrange: (0,1)\n", "(a,b,c) (a,b)"},
             {">first\n(a,b);", "(a,b)"},
             {"# (a,b);\n[(c,d);\n(e,f);]\n(g,h);\nEnd;", "(g,h)"},
             {"(a,b);\nVisualize in Dendroscope : (a,b);\n(c,d);\n Dendroscope: (c,d);", "(a,b) (c,d)"},
             {"Dendroscope: (a,b);\nDendroscope: (c,d);", "(a,b) (c,d)"},
         }) {
        CHECK(read_as(text) == right);
    }
    CHECK(notes_on("(a,b); score 3\n Dendroscope: (a,b);\nElapsed: 3 s\n\n---\n") ==
          "in: passed over 1 copy for Dendroscope and 3 lines of other text, from in:1:8 ('score 3', "
          "'Elapsed: 3 s', '---')");
    CHECK(notes_on("# a remark\n(a,b);\n\n[another]\n").empty());
}

TEST_CASE("counters, ranges and unmatched parentheses are prose", "[io]") {
    for (const std::string prose :
         {"(1/2) Searching;", "(1/2) Searching for the best; done;", "(run 1, seed 3) Result:", "(2):",
          "loci [ 1 - 8), load 3", "[0,1), [1,2)", "(0,1]", "x in (0.5, 1];", "1) first step;",
          "a) one, b) two", "steps a), b) and c)", "sad :-(", "glad :-)", "(see below", "a note (see",
          "a note (which goes on,\nand ends here);", "call f(x,y", "at (time 12:30"}) {
        for (const std::string& text : {prose + "\n((a,b),c);\n[end]\n", "((a,b),c);\n" + prose + "\n"}) {
            CAPTURE(text);
            CHECK(refusal(text) == "accepted as ((a,b),c)");
        }
    }
    check_readings({{"(1/2) Result: ((a,b),c);", "((a,b),c)"},
                    {"(run 1, seed 3) Result: ((a,b),c);", "((a,b),c)"},
                    {"(best: ((a,b),c);", "((a,b),c)"},
                    {"Run 3 (best = ((a,b),c);)", "((a,b),c)"},
                    {"((a,b),c) has the score 3.5\n((a,c),b) root\n", "((a,b),c) ((a,c),b)"},
                    {"tree = (\n(a,b),\nc);", "((a,b),c)"},
                    {"(Q. alba,\n Q. nigra);", "(Q. alba,Q. nigra)"}});
    check_refusals({{"(1/2) Result: ((a,b),c", "cut short"},
                    {"(a,b);\nResult: (out", "cut short"},
                    {"(a,b);\nbest (a:1,b:2", "cut short"},
                    {"(a,b);\n(Q. alba, (Q. nigra, Q. ru", "cut short"},
                    {"(a,b);\nalba, Q. nigra);", "closes no '('"}});
}

TEST_CASE("a guess about a name gets a note, once for all networks", "[io]") {
    check_readings(
        {{"(red oak ,(Q. a b[x]:1, c)my clade);", "((Q. a b,c),red oak)"}, {"('a b'_1,c);", "(a b_1,c)"}});
    CHECK(notes_on("(a,b);\n(red oak,b);\n(red oak,c);\n(old elm,c);") ==
          "in:2 and 2 more: read words without quotes or a comma between them as one name, as in 'red oak', "
          "'old elm'");
    check_notes({{"('a'x,c);", "joined a quoted name and the text after it: 'ax'"}});
    CHECK(read_as("((a,b)'[q=1]'/95:1,c);", annotated) == "((a,b)'[q=1]/95':1,c);");
}

TEST_CASE("a network that has lost its beginning or its end is never taken for prose", "[io]") {
    const std::string whole = "((oak:1.5,('red elm',fir)#H1:2)x,(#H1[&g=1],(ash,yew)));";
    const ReadOptions skipping{.skip_bad = true};
    for (std::size_t cut = 1; cut + 1 < whole.size(); ++cut) {
        for (const std::string& part : {whole.substr(0, cut), whole.substr(cut)}) {
            const std::string text = "(a,b);\n" + part + "\n((c,d),e);\n";
            CAPTURE(text);
            CHECK_THAT(refusal(text), CONTAINS("in:"));
            CHECK(read_as(text, skipping) == "(a,b) ((c,d),e)");
            CHECK_THAT(notes_on(text, skipping), CONTAINS("skipped 1 bad network of 3"));
        }
    }
}

TEST_CASE("a semicolon inside a network is one fault", "[io]") {
    CHECK_THAT(notes_on("((a,b);c);\n(d,e);", {.skip_bad = true}), CONTAINS("skipped 1 bad network of 2"));
}

TEST_CASE("depth is no limit to reading or writing", "[io]") {
    const std::string text = caterpillar(200'000);
    CHECK((to_newick(parse(text)) == text));
}

}  // namespace retic::test
