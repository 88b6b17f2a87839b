"""What the operations do for a user of Python, beyond what the program does."""
import io
import os
import subprocess
import sys
from pathlib import Path

import networkx
import pytest
from Bio import Phylo

import retic

pytestmark = pytest.mark.filterwarnings("error::retic.Note")
HYBRID = "((oak,(elm)#H1:::0.7),(#H1:::0.3,ash));"


def test_cells_have_the_types_of_their_columns():
    true, *others = retic.parse(HYBRID + "((oak,elm),ash);(oak,(elm,(fir,yew)));")
    with pytest.warns(retic.Note, match="NA stands for 1 pair"):
        rows = retic.dist(true, others, measures=["rf", "tripartition"], taxa="common")
    assert [[type(cell) for cell in row.values()] for row in rows] == [
        [str, str, int, float], [str, str, type(None), type(None)]]
    assert retic.info(true, columns=["binary"])[0]["binary"] is True
    assert retic.support(true, true)[0]["clade"] == ["oak", "elm"]


def test_networks_from_different_calls_meet_with_their_values():
    [a], [b] = retic.parse(HYBRID), retic.parse("((ash,#H2:::0.6),((elm)#H2:::0.4,oak));")
    assert [tree.newick()
            for tree in retic.trees([a, b], major=True)] == ["((oak,elm),ash);", "((ash,elm),oak);"]
    assert retic.topologies([a, b.to_networkx()])[0]["count"] == 2


def test_a_network_keeps_the_form_that_it_was_read_in():
    [network] = retic.parse("(((a),b),c);", as_written=True)
    assert retic.info(network)[0]["nodes"] == network.nodes == 6


def test_a_fault_in_a_list_names_its_network():
    networks = retic.parse("((a,b),c);((a,b),d);")
    with pytest.raises(retic.Error,
                       match=f"^{networks[1].name}: the outgroup 'c' is not.*; skip_bad=True goes on"):
        retic.info(networks, outgroup="c")
    with pytest.warns(retic.Note, match="skipped 1 bad network of 2"):
        assert len(retic.info(networks, outgroup="c", skip_bad=True)) == 1
    with pytest.raises(retic.Error, match=f"^{networks[0].name}: .*renaming merged"):
        retic.info(networks, rename={"a": "b"})


@pytest.mark.parametrize("call, kind, message", [
    (lambda two: retic.dist(two, []), retic.Error, "the input 'b' is empty"),
    (lambda two: retic.dist(two, measure="mu"), TypeError, "did you mean 'measures'"),
    (lambda two: retic.dist(two, [two]), TypeError, "and not list"),
    (lambda two: retic.dist(None, two), TypeError, "and not NoneType"),
    (lambda two: retic.info(None), retic.Error, "the input 'networks' is required"),
    (lambda two: retic.info("a\0b"), retic.Error, "null character"),
    (lambda two: retic.dist(two, halve=True, normalize="size"), retic.Error,
     "halve=True and normalize exclude"),
    (lambda two: retic.support([two[0], "file"], two), retic.Error, "one file, or one list"),
    (lambda two: retic.align(two, two[0]), retic.Error, "the list 'a' holds 2 networks"),
    (lambda two: retic.dist(two * 300_000), retic.Error, "output=FILE streams it"),
])
def test_a_wrong_call_says_why(call, kind, message):
    with pytest.raises(kind, match=message):
        call(retic.parse("((a,b),c);(a,(b,c));"))


def test_a_network_shows_itself_in_a_notebook(tmp_path, monkeypatch):
    [network] = retic.parse("(oak,elm,ash);")
    assert ">oak</text>" in network._repr_svg_()
    assert retic.draw(network, tmp_path / "a.png", outgroup="oak") is None
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert retic.generate("tree", n=300)[0]._repr_svg_() is None
    monkeypatch.setenv("PATH", str(tmp_path))
    assert network._repr_svg_() is None


@pytest.mark.parametrize("rooted", [True, False])
@pytest.mark.parametrize("text, expected", [
    ("((fern,moss),reed);", "((fern,moss),reed);"),
    (f"(({'long' * 20}:1,moss:0)90:0.5,(reed:2,rush)90);",
     f"(({'long' * 20}:1,moss:0):0.5:90,(reed:2,rush)::90);"),
    ("((a,b)x,(c,d)x);", "((a,b)x,(c,d)x);"),
])
def test_a_graph_from_biopython_keeps_its_names_and_invents_no_lengths(text, expected, rooted):
    graph = Phylo.to_networkx(Phylo.read(io.StringIO(text), "newick", rooted=rooted))
    assert retic.from_networkx(graph).newick() == expected


def test_an_edge_that_is_added_to_such_a_graph_needs_a_direction():
    tree = Phylo.read(io.StringIO("((a,b)x,((c)h,d));"), "newick", rooted=True)
    graph = Phylo.to_networkx(tree)
    graph.add_edge(tree.find_any("x"), tree.find_any("h"), gamma=0.25)
    assert retic.from_networkx(graph).reticulations == 1
    with pytest.raises(retic.Error, match="has no direction"):
        retic.from_networkx(networkx.Graph(graph))


def test_a_type_checker_knows_the_keywords_and_the_results(tmp_path):
    (tmp_path / "use.py").write_text("""import retic
sample = retic.read("a.nwk", skip_bad=True, outgroup=["oak"])
rows: list[dict[str, object]] = retic.dist(sample[0], sample, measures=["mu"], taxa="common")
trees: list[retic.Network] = retic.trees(sample, major=True)
text: str = retic.info(sample, format="csv")
retic.dist(sample, taxa="comon")
retic.read("a.nwk", skipbad=True)
count: int = retic.topologies(sample)
""")
    path = {"PYTHONPATH": str(Path(retic.__file__).parent.parent)}
    said = subprocess.run([sys.executable, "-m", "mypy", "--cache-dir", os.devnull, "use.py"], cwd=tmp_path,
                          env={**os.environ, **path}, capture_output=True, text=True).stdout
    assert [line.split(":")[1] for line in said.splitlines() if ": error: " in line] == ["6", "7", "8"], said
