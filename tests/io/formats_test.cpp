#include "tests/io/reading.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/paths.hpp"

namespace retic::test {

TEST_CASE("every format's sample is told by its content, and holds the same network", "[io]") {
    for (const auto& [file, format] : std::initializer_list<Case>{{"enewick", "enewick"},
                                                                  {"nexus", "nexus"},
                                                                  {"splitstree", "nexus"},
                                                                  {"edge_list", "edges"},
                                                                  {"edge_table", "edges"},
                                                                  {"dot", "dot"},
                                                                  {"gml", "gml"},
                                                                  {"qpgraph", "qpgraph"},
                                                                  {"treemix", "treemix"},
                                                                  {"mu", "mu"}}) {
        CAPTURE(file);
        const std::string text = load_source(source_path("tests/data/formats/").append(file) + ".txt").text;
        std::string shape = read_as(text);
        CHECK(read_as(text, {.format = std::string(format)}) == shape);
        shape[shape.find("oak") - 1] = '_';
        CHECK(shape == "(((elm)#,ash),((elm)#,red_oak))");
    }
}

TEST_CASE("NEXUS", "[io]") {
    check_readings({
        {"#NEXUS begin taxa; taxlabels a b 'c d'; end; begin trees; tree * 't=1' = (3,(2,1)); end;",
         "((a,b),c d)"},
        {"#NEXUS begin taxa; taxlabels 2 1 3; end; begin trees; tree t = (1,(2,3)); end;", "((2,3),1)"},
        {"#NEXUS begin trees; translate 1 a, 2 b; tree t = (1,2); end; begin trees; tree u = (1,2); end;",
         "(a,b) (1,2)"},
        {"#NEXUS begin trees; translate 1 a, 2 b,; tree t = (1,2);\nEnd;\ntree u = (2,(1,c));",
         "(a,b) ((a,c),b)"},
        {"#NEXUS begin trees; translate 1 a, 2 b; tree t = (1,2);\n#NEXUS begin trees; translate 1 c, 2 d; "
         "tree t = (1,2);",
         "(a,b) (c,d)"},
        {"My trees\nbegin trees;\n[tree old = (x,y);]\ntree t = (a,b)\ntree u = (c,d)\nend;", "(a,b) (c,d)"},
        {"#NEXUS begin data; matrix d'Urville A(CG)T; end; begin network; network n = (a,b); end;", "(a,b)"},
        {"#NEXUS begin st_trees; translate 1 a, 2 b; tree t = (1,2); end; begin x; translate 1 2 3;",
         "(a,b)"},
        {"#NEXUS begin trees; tree t = (a,b); end; begin view; options; tree = 1; end;", "(a,b)"},
    });
    check_refusals({
        {"#NEXUS\nbegin trees; translate 1 a, 2 b;\ntree t = (1,3);",
         "in:3:13: taxon number '3' is not in TRANSLATE"},
        {"#NEXUS\nbegin trees; translate 1 a, 1 b; tree t = (1,2);", "TRANSLATE gives '1' two names"},
        {"#NEXUS\nbegin trees; translate 1 red oak, 2 b; tree t = (1,2);", "a name with spaces needs quotes"},
        {"#NEXUS\nbegin trees; tree t = (a,b);\ntre u = (a,b);", "in:3:1: expected TREE or NETWORK"},
        {"#NEXUS\nbegin trees; tree t = (a,b);\ntree u (a,b);", "in:3:1: expected a name, '='"},
        {"#NEXUS\nbegin data; matrix a ACGT; end;", "has no tree or network command"},
        {"#NEXUS\nbegin network; vertices 1 0 0; edges 1 1 1; end;", "unrooted split or haplotype network"},
        {"#NEXUS\nbegin network; dimensions nNodes=2; nodes id=1 label=a; end;",
         "DIMENSIONS gives nnodes as '2'"},
        {"#NEXUS\nbegin network; nodes id=1; edges id=1 sid=1 tid=2; end;",
         "node '2' is not among the NODES"},
    });
    CHECK_THAT(refusal("translate\n1 a,\n2 b;\ntree t = (1,2);"), CONTAINS("table of names outside NEXUS"));
}

TEST_CASE("a NEXUS run cut anywhere in its last tree keeps the others", "[io]") {
    const std::string start = "#NEXUS\nbegin trees;\ntranslate 1 a, 2 b;\ntree s0 = (1,2);\n";
    const std::string last = "tree s1 [&lnP=-1] = [&R] (1:0.5,2[&r=1]:0.5";
    for (std::size_t size = 4; size <= last.size(); ++size) {
        CHECK_THAT(refusal(start + last.substr(0, size)), CONTAINS("in:5:"));
        CHECK(read_as(start + last.substr(0, size), {.skip_bad = true}) == "(a,b)");
    }
}

TEST_CASE("edge lists and tables", "[io]") {
    check_readings({
        {"root a\nroot edge\nedge b\nedge c\n", "((b,c),a)"},
        {"v1 v2\nv1 a\nv2 b\nv2 c\n", "((b,c),a)"},
        {"V1 V2\nr a\nr b\n", "(a,b)"},
        {"r -> a # first\nr\t\tb\nr c {'weight': 1, 'x': 2}\n", "(a,b,c)"},
        {"r u\nr v\nu #H1\nv #H1\n# u x\n#H1 b\nu a\nv c\n", "(((b)#,a),((b)#,c))"},
        {"r\tred oak\nr\tViola (s.str.)\n", "(Viola (s.str.),red oak)"},
        {"My table\nsep=;\nChild;Parent;note\na;r;x\n;;\nb;r\nr;NA\n", "(a,b)"},
        {"\"\",\"from\",\"to\"\n\"1\",\"r\",\"a,1\"\n\"2\",\"r\",\"b\"\n", "(a,1,b)"},
        {"\"from\" \"to\"\n\"1\" \"r\" \"a\"\n\"2\" \"r\" \"b\"\n", "(a,b)"},
        {"parent,node,label\n3,1,a\n3,2,b\n3,3,NA\n", "(a,b)"},
        {"network,from,to\n1,r,a\n2,r,c\n1,r,b\n2,r,d\n", "(a,b) (c,d)"},
        {"from,to\nr,a\nr,b\nfrom,to\nr,c\nr,d\n", "(a,b) (c,d)"},
        {"```csv\nfrom,to\nr,a\nr,b\n```\n", "(a,b)"},
    });
    check_readings(
        {{"from;to;length\nr;a;0,5\nr;b;\n", "(a:0.5,b)r;"},
         {"from to type weight\nr u edge 2\nr h admix 0.3\nu h admix 0.7\nu a edge 1\nh b edge 1\n",
          "(((b:1)h#H1:::0.7,a:1)u:2,h#H1:::0.3)r;"}},
        annotated);
    check_refusals({
        {"r a\nr red oak\n", "in:2:1: expected 2 cells"},
        {"r a b\nb c d\n", "in:1:5: 'b' is not a number"},
        {"a r\nb r\n", "edges must run from parent to child"},
        {"from,to\nr,a\nr,\n", "in:3:1: this row of an edge list names no child"},
        {"from,to\nr,a\nr,b,c\n", "in:3:1: expected 2 cells"},
        {"from,to\nr,a\nr,\"b\nr,c\n", "does not close at the end of its cell (row 2, column 'to')"},
        {"r a\na b\nb a\nb c\n", "directed cycle"},
        {"from,to\n", "its table has no rows"},
    });
}

TEST_CASE("DOT", "[io]") {
    check_readings({
        {"digraph /runs//a-1.txt {r->a;r->b}\ndigraph C:\\My runs\\b\n{r->c;r->d}", "(a,b) (c,d)"},
        {"digraph{r->a;r->b}digraph{r->{c d}}", "(a,b) (c,d)"},
        {"digraph { r -> a.1, \"b\" + \"c\"; r:e -> -1.5 }", "(-1.5,a.1,bc)"},
        {"digraph { node [label=\"\\N!\"]; r -> a; { node [label=x] r -> b } r -> c }", "(a!,c!,x)"},
        {"digraph { r -> a; b -> r [dir=back]; a -> b [style=invis] }", "(a,b)"},
        {"digraph { r -> a; r -> b; a [label=\"x &amp; \\\"y\\\"\\l\"]; b [label=\"\" xlabel=z] }",
         "(x & \"y\",z)"},
    });
    check_refusals({
        {"graph { a -- b }", "undirected"},
        {"digraph { r -> a; r -> b", "cut short"},
        {"digraph { r -> a; r -> b }\nr -> c }", "in:2:1: this stands outside any digraph"},
        {"digraph { r -> a; r -> \"b }", "never closed"},
        {"digraph { r -> a; r -> b }\n/* digraph { r -> c }",
         "in:2:1: this string or comment is never closed"},
        {"digraph { r -> a; r -> b; legend }", "neither 'r' nor 'legend' has a parent"},
    });
    CHECK(read_as("digraph { r -> a\ndigraph { r -> c; r -> d }", {.skip_bad = true}) == "(c,d)");
}

TEST_CASE("GML", "[io]") {
    const std::string edges =
        " edge [ source 0 target 1 weight 2 confidence 90 ] edge [ source 0 target 2 ] ]\n";
    const std::string whole =
        R"(graph [ directed 1 node [ id 0 ] node [ id 1 label "&#233;]" ] node [ id 2 label `b"` ])" + edges;
    CHECK(read_as(whole + whole, annotated) == R"(('é]':2:90,'b"'); ('é]':2:90,'b"');)");
    const std::string unnamed = "directed 1\ngraph\n[ node [ id 0 ] node [ id 1 ] node [ id 2 ]" + edges;
    CHECK(read_as(unnamed) == "(1,2)");
    CHECK_THAT(notes_on(unnamed), CONTAINS("named by their ids"));
    CHECK(read_as("graph [ directed 1 node [ id 0\n" + whole, {.skip_bad = true}) == R"((b",é]))");
    check_refusals({
        {"graph [ node [ id 1 ] ]", "this graph is undirected"},
        {"graph [ directed 1 node [ id 1 ]", "in:1:1: this 'graph' is cut short"},
        {"graph [ directed 1 node [ id 1 ] node [ id 1 ] ]", "two nodes have the id '1'"},
        {"graph [ directed 1 node [ id 1 ] edge [ source 1 target 2 ] ]", "no node has the id '2'"},
        {"graph [ directed 1 node [ id 1 ] edge [ source 1 ] ]", "this edge has no 'target'"},
        {"graph [ directed 1 node [ id 1 ] ] node [ id 2 ] ]", "this stands outside any graph"},
        {"graph [ directed 1 node [ id 1 node [ id 2 ] ] ]", "this node has no closing ']'"},
    });
}

TEST_CASE("qpGraph", "[io]") {
    const std::string_view output_style =
        "vertex O 0\nvertex R 0\nlabel O Out\nlabel A oak 10\nledge o O R 0.5\nledge a R A 0.25\nredge b R B "
        "0.125\n";
    CHECK(read_as(output_style, annotated) == "((oak:0.25,B:0.125)R:0.5,Out:0)O;");
    CHECK_THAT(notes_on(output_style), CONTAINS("population 'Out' is an inner vertex"));
    check_readings(
        {{"root R\nedge a R A\nedge b R B\nroot R\nedge a R C\nedge b R D\n", "(A,B) (C,D)"},
         {"root R\nedge a R U\nedge b R V\nedge c U A\nedge d V B\nadmix H U V\n", "(((H)#,A),((H)#,B))"}});
    check_refusals(
        {{"root R\nlabel oak X\nedge a R A\nedge b R B\n", "in:2:11: the vertex 'X' has a label but no edge"},
         {"root R\nedge a R A\nedge b R B\negde c R C\n", "in:4:1: expected root"},
         {"root R\nedge a R A\nedge b R\n", "in:3:1: expected 'edge NAME PARENT CHILD'"}});
}

TEST_CASE("TreeMix", "[io]") {
    const std::string tree = "((a:1,b:1):1,(c:1,d:1):1);\n";
    CHECK(read_as(tree + "0.25 NA NA NA a:1 (c:1,d:1):1\n0.5 NA NA NA b:1 (d:1,c:1):1\n", annotated) ==
          "(((a:0,((c:1,d:1):0)#H1:0::0.25):1,(b:0,#H1:0::0.5):1):1,#H1:1::0.25);");
    // A migration that leaves an edge does so above one that enters it.
    CHECK(read_as(tree + "0.1 NA NA NA c:1 a:1\n0.1 NA NA NA a:1 d:1\n") ==
          "((((a)#,(d)#),b),(((a)#,c),(d)#))");
    CHECK(read_as("(a:1,b:1);\n" + tree + "0.1 NA NA NA a:1 c:1\n") == "(a,b) ((((c)#,a),b),((c)#,d))");
    CHECK_THAT(notes_on(tree + "0.1 NA NA NA a:1 c:1\n0.1 NA NA NA a:1 d:1\n"),
               CONTAINS("two migrations leave one edge"));
    CHECK_THAT(refusal(tree + "0.1 NA NA NA (b:1,c:1):1 d:1\n"),
               CONTAINS("in:2:14: this end of the migration is not a clade"));
    CHECK_THAT(refusal(tree + "0.1 NA NA NA a:1\n"), CONTAINS("in:2:1: expected a migration"));
    CHECK_THAT(refusal(tree + "0.1 NA NA NA a:1 e:1\n"), CONTAINS("the tree has no population 'e'"));
}

TEST_CASE("ntd", "[io]") {
    check_readings({{"3\n2 0 1 \n0 \n1 \n1\n0\n", "(0,1) 0"}});
    check_refusals({{"3\n2 0 1\n0\n", "in:2:5: this node has no row"},
                    {"4\n2 0 1\n0\n1\n", "4 nodes are announced, but 3 have a row"},
                    {"3\n2 0 1\n0\n0\n", "node '0' has two rows"}});
}

TEST_CASE("formats that are not read are refused by name", "[io]") {
    check_refusals({
        {"<?xml version=\"1.0\"?>\n<nex:nexml>", "in is NeXML"},
        {"<?xml version=\"1.0\"?>\n<phyloxml>", "in is phyloXML"},
        {"<beast><tree newick=\"((a,b),c);\"/></beast>", "in is a BEAST XML input"},
        {">oak voucher 1\nACGT\n>elm\nACGA\n", "in is FASTA"},
        {"2 4\noak ACGT\nelm ACGA\n", "in is a PHYLIP alignment"},
        {"{\"nodes\": []}", "in is JSON"},
        {"PK\x03\x04", "in is a ZIP archive"},
        {"10 9 0.02 1 NOT_MIG 0 1\n", "give the .treeout.gz file"},
        {"hello world\n", "in holds no network in a format that Retic knows"},
        {" \n", "it is empty"},
    });
}

}  // namespace retic::test
