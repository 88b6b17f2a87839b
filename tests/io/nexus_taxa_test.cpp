#include "tests/io/reading.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {
namespace {

std::string with_tree(std::string_view blocks, std::string_view tree, std::string_view commands = "") {
    return std::string("#NEXUS\n")
        .append(blocks)
        .append("\nbegin trees; ")
        .append(commands)
        .append(" tree t = ")
        .append(tree);
}

constexpr std::string_view two_lists =
    "begin taxa; title 'First one'; taxlabels a b c; end; begin taxa; taxlabels c b a; title two; end;";

}  // namespace

TEST_CASE("NEXUS numbers taxa in every way that it declares them", "[io]") {
    for (const char* blocks : {
             "begin data; dimensions ntax=3 nchar=4; matrix\nc ACGT\n'a' AC GT\nb ACGT\n; end;",
             "begin data; dimensions ntax=3 nchar=4; matrix c A{CG}(A T)T a ACGT b AC[3]GT; end;",
             "begin data; dimensions ntax=3 nchar=4; matrix\nc\nAC\nGT\na\nAC\nGT\nb\nAC\nGT; end;",
             "begin data; dimensions ntax=3 nchar=4; format interleave; matrix\nc AC\na AC\nb "
             "AC\n\nGT\nGT\nGT; end;",
             "begin data; dimensions ntax=3 nchar=4; matrix\n[one]\nc AC\na AC\nb AC\n[two]\nc GT\na GT\nb "
             "GT\n;end;",
             "begin data; dimensions ntax=3 nchar=2; format datatype=continuous; matrix c 0.5 1.5 a 1 2 b 3 "
             "4.5; end;",
             "begin data; dimensions ntax=3 nchar=1; format transpose; taxlabels c a b; matrix x ACG; end;",
             "begin taxa; taxlabels a b c; end; begin characters; dimensions newtaxa ntax=3 nchar=1; matrix "
             "c A a A b A; end;",
             "begin taxa; taxlabels c a b; end; begin characters; dimensions nchar=1; matrix a A b A c A; "
             "end;",
             "begin unaligned; dimensions newtaxa ntax=3; matrix c ACG, a A\nCC, b T; end;",
             "begin distances; dimensions newtaxa ntax=3; matrix c 0 a 1 0 b 2 ? 0; end;",
         }) {
        CAPTURE(blocks);
        CHECK(read_as(with_tree(blocks, "((1,02),3);")) == "((a,c),b)");
    }
    CHECK(read_as(with_tree("begin taxa; taxlabels a b c; end;", "((x,b),1);", "translate x 3;")) ==
          "((b,c),a)");
    CHECK(read_as(with_tree("", "((x,3),2);", "translate x a, y b, z c;")) == "((a,c),b)");
    const std::string_view unnamed =
        "begin data; dimensions ntax=2 nchar=1; format nolabels; matrix\nA\nC\n; end;";
    CHECK_THAT(refusal(with_tree(unnamed, "(1,2);")), CONTAINS("taxon number '1' cannot be looked up"));
    CHECK(read_as(with_tree(unnamed, "(a,b);")) == "(a,b)");
}

TEST_CASE("LINK picks one of several blocks of taxa", "[io]") {
    CHECK(read_as(with_tree(two_lists, "((1,2),3);", "LINK Characters = m Taxa = first_ONE;")) ==
          "((a,b),c)");
    CHECK(read_as(with_tree(two_lists, "((1,2),3);", "link taxa = two;")) == "((b,c),a)");
    CHECK_THAT(notes_on(with_tree(two_lists, "((1,2),3);")), CONTAINS("no LINK says which"));
    CHECK_THAT(refusal(with_tree(two_lists, "((1,2),3);", "link taxa = three;")),
               CONTAINS("no block of taxa has the title 'three'"));
}

TEST_CASE("a declared taxon at an inner node becomes a leaf", "[io]") {
    const std::string_view taxa = "begin taxa; taxlabels a b c f; end;";
    for (const auto& [tree, right] : std::initializer_list<Case>{
             {"(((a)f,b),c);", "(((a,f),b),c)"},
             {"((a,b)f,c);", "((a,b,f),c)"},
             {"((a,b),c)f;", "((a,b),c,f)"},
             {"(((1)4,2)90,3);", "(((a,f),b),c)"},
             {"((1,2)4,3);", "((a,b,f),c)"},
             {"((a,f#H1),((b)#H1,c));", "(((b,f)#,a),((b,f)#,c))"},
         }) {
        CHECK(read_as(with_tree(taxa, tree)) == right);
        CHECK(notes_on(with_tree(taxa, tree)) ==
              "in:1: read each taxon at an inner node as a sampled ancestor, and made it a leaf there: 'f'");
    }
    CHECK(read_as(with_tree("", "((1)k,2);", "translate 1 a, 2 b, k f;")) == "((a,f),b)");
}

TEST_CASE("a support is not taken for a taxon's number", "[io]") {
    const std::string_view taxa = "begin taxa; taxlabels a b c f; end;";
    CHECK(notes_on(with_tree(taxa, "((a,b)4,c);")) ==
          "in: it declares taxa that none of its networks has: f");
    CHECK(notes_on(with_tree(taxa, "((1,2)1,(3,4)1);")).empty());
    CHECK(read_as(with_tree(taxa, "((1,2)4,3)90;")) == "((a,b),c)");
    CHECK_THAT(notes_on(with_tree(taxa, "((1,2)4,3)90;")), CONTAINS("not as the missing taxa 'f'"));
}

}  // namespace retic::test
