"""Options that change each network as it is read: taxa to keep, weak edges, and folding."""
import pytest

NETWORK = "(yew:1,((oak:1,(elm:1)#H1:1::0.7)90:1,((#H1:1::0.3,ash:1):1,fir:1)80:1)70:1);"


def converted(retic, text, *options):
    return retic("convert", "-", *options, stdin=text).stdout.strip()


def test_taxa_are_kept_or_dropped_and_lengths_add_up(retic):
    expected = "((oak:1,(elm:1)#H1:1::0.7)90:1,(#H1:2::0.3,fir:1)80:1)70;"
    assert converted(retic, NETWORK, "--drop-taxa", "yew,ash") == expected
    retic.file("list", '\ufeff# wanted\r\n"oak",\r\n\r\nelm;fir\r\n')
    assert converted(retic, NETWORK, "--keep-taxa", "@list") == expected
    assert converted(retic, NETWORK, "--keep-taxa", "oak,elm,fir", "--drop-taxa", "elm") == "(oak:2,fir:2)70;"
    assert converted(retic, "((red_oak,b),c);", "--drop-taxa",
                     "@" + retic.file("one", "red oak\n")) == "(b,c);"


def test_an_outgroup_can_root_and_then_go(retic):
    assert converted(retic, "(a,b,(c,(d,out)));", "--outgroup", "out", "--drop-taxa",
                     "out") == "(d,(c,(a,b)));"


def test_a_restriction_leaves_a_root_as_arbitrary_as_it_was(retic):
    assert "looks unrooted" in retic("info", "-", "--drop-taxa", "a", stdin="(a,b,(c,d));").stderr
    assert retic("info", "-", "--drop-taxa", "d", stdin="((a,b,c),d);").stderr == ""


def test_dropping_gives_what_common_taxa_give(retic):
    retic.file("n", retic("generate", "binary", "-n", 7, "--reticulations", 3, "--count", 30).stdout)
    retic.file("t", "((t1,t2),(t3,t4));")
    for measure in ("mu", "hardwired-unrooted"):
        assert retic.table("dist", "-m", measure, "t", "n", "--drop-taxa", "t5,t6,t7") == retic.table(
            "dist", "-m", measure, "t", "n", "--taxa", "common")


@pytest.mark.parametrize("options, status, message", [
    (["--keep-taxa", "box"], 1, "leaves this network no taxon"), (["--keep-taxa", ","], 2, "needs the name"),
    (["--drop-taxa", "@none"], 1, "cannot read none"), (["--min-gamma", "5"], 2, "a share from 0 to 1")])
def test_a_request_that_cannot_be_met_is_refused(retic, options, status, message):
    assert message in retic("info", "-", *options, stdin=NETWORK, status=status).stderr


def test_a_tiny_gamma_leaves_the_major_tree(cases):
    cases.file("major", cases("trees", "--major", "tiny_gamma.nwk").stdout)
    assert [cases.table("dist", "-m", "hardwired", "--min-gamma", least, "tiny_gamma.nwk",
                        "major")[0]["hardwired"]
            for least in ("0.01", "0.1%")] == ["0", "4"]


@pytest.mark.parametrize("text, least, expected", [
    (NETWORK, "1", "(yew:1,((oak:1,elm:2)90:1,(ash:2,fir:1)80:1)70:1);"),
    ("((a,(b)#H1:::0.9),(#H1,c));", "0.1", "((a,(b)#H1:::0.9),(#H1,c));"),
    ("((a,(b)#H1:::0.6),(#H1:::0.2,c),(#H1:::0.2,d));", "0.25", "((a,b),c,d);"),
    ("((a,(b)#H1:::0.675),(#H1:::0.225,c),(#H1:::0.1,d));", "0.2", "((a,(b)#H1:::0.75),(#H1:::0.25,c),d);"),
    ("((a,(b)#H1:::0.99),((#H1:::0.01)#H2:::0.5,c),(#H2:::0.5,d));", "0.1", "((a,b),c,d);")])
def test_weak_edges_go_and_the_rest_are_scaled(retic, text, least, expected):
    assert converted(retic, text, "--min-gamma", least) == expected


def test_a_polyploid_tree_is_folded(cases):
    assert "--fold reads a tree with repeated taxa" in cases("info", "multree.nwk", status=1).stderr
    row, = cases.table("dist", "-m", "mu", "--fold", "--strict", "multree.nwk", "truth.nwk")
    assert row["mu"] == "0"
    assert converted(cases, "((a:1,(b:1,c:1):2):1,((c:1,b:1):3,d:1):1);", "--fold", "--strict") in (
        "((a:1,((b:1,c:1):0)#H1:2):1,(#H1:3,d:1):1);", "((a:1,((c:1,b:1):0)#H1:2):1,(#H1:3,d:1):1);")
    cases.file("names", "b_1 b\nb_2 b\n")
    assert converted(cases, "((a,b_1),(b_2,c));", "--fold", "--rename", "names") == "((a,(b)#H1),(#H1,c));"
    assert converted(cases, NETWORK, "--fold") == NETWORK


@pytest.mark.parametrize("text, status, message", [
    ("((a,a),b);", 0, "sisters became one"), ("((a,(b:1,c:1)),((b:2,c:1),d));", 0, "differ in their lengths"),
    ("((a,(b)#H1),(#H1,a));", 1, "only a tree can be folded")])
def test_folding_tells_what_it_cannot_keep(retic, text, status, message):
    assert message in retic("convert", "-", "--fold", stdin=text, status=status).stderr
