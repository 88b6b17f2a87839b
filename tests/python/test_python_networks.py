import gzip
import os
import pickle

import networkx
import pytest

import retic

pytestmark = pytest.mark.filterwarnings("error::retic.Note")
HYBRID = "((oak:1,(elm:0.5)#H1:0.25::0.75):2,(#H1:0.25::0.25,ash:1):2);"


def test_a_network_has_the_properties_that_the_program_prints(program, root):
    for name in ("cryptococcus", "viola_F"):
        path = root / f"experiments/data/{name}.nwk"
        [network] = retic.read(path)
        shown = {key: {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)
                 for key, value in network.properties().items()}
        assert [{"name": network.name, **shown}] == program.table("info", path)


def test_a_network_shows_itself():
    [network] = retic.parse(HYBRID)
    assert network.taxa == ["ash", "elm", "oak"]
    assert network.newick() == HYBRID
    assert (network.leaves, network.level, network.tree_child) == (3, 1, True)
    assert repr(network) == f"<retic.Network {network.name}: leaves=3, reticulations=1>"


def test_a_network_is_pickled_whole():
    [network] = retic.parse("(((oak:1)n1:2,('red, elm')#H1:::0.25),(#H1:::0.75,ash));", as_written=True)
    again = pickle.loads(pickle.dumps(network))
    assert (again.name, again.newick()) == (network.name, network.newick())


def test_a_pickle_keeps_the_major_edge_and_the_marks():
    [network] = retic.parse("[&U] ((oak,#LGT1),((elm)#LGT1,ash));")
    again = pickle.loads(pickle.dumps(network))
    assert again.newick() == "((oak,#LGT1),((elm)#LGT1,ash));"
    with pytest.warns(retic.Note, match="looks unrooted"):
        retic.distance(again, *retic.parse("((oak,elm),ash);"))


def test_a_pickle_of_release_1_1_opens(root):
    [network] = pickle.loads((root / "tests/python/released-1.1.pickle").read_bytes())
    assert network.name == "text1:1"
    assert network.newick() == "(((oak:1)x:2,('red, elm')#H1:::0.25),(#H1:::0.75,ash));"


def test_reading_takes_the_input_options_of_the_program(program):
    file = program.file("many.nwk", "".join(f"(a,b,(c,(d,e{i})));\n" for i in range(10)) + "(a,a);\n")
    program.file("names.tsv", "a\toak\n")
    expected = program("convert", file, "--burnin", "2", "--every", "2", "--skip-bad", "--outgroup", "d",
                       "--rename", "names.tsv")
    for rename in (program.folder / "names.tsv", {"a": "oak"}):
        with pytest.warns(retic.Note) as notes:
            networks = retic.read(program.folder / file, burnin=2, every=2, skip_bad=True, outgroup="d",
                                  rename=rename)
        assert [network.newick() for network in networks] == expected.stdout.split()
        assert [network.name for network in networks] == [f"many.nwk:{place}" for place in (3, 5, 7, 9)]
        assert len(notes) == expected.stderr.count("retic: note:") == 2
        assert notes[0].filename == __file__


def test_a_study_in_many_files_names_the_one_that_failed(tmp_path):
    for replicate, text in enumerate(["((a,b),c);(a,(b,c));", "", "((a,c),b);"]):
        (tmp_path / str(replicate)).mkdir()
        (tmp_path / f"{replicate}/net.out").write_text(text)
    files = sorted(tmp_path.glob("*/net.out"))
    with pytest.raises(retic.Error, match="1/net.out holds no network.*skip_bad=True"):
        retic.read(files)
    with pytest.warns(retic.Note, match="skipped 1 file"):
        networks = retic.read(iter(files), first=True, skip_bad=True, outgroup=["b"])
    assert [network.name for network in networks] == [f"{files[0]}:1", f"{files[2]}:1"]


def test_bytes_are_decoded_as_a_file_is():
    assert retic.parse(gzip.compress("(ché,b);".encode("utf-16")))[0].taxa == ["b", "ché"]


def test_a_path_need_not_be_utf_8(tmp_path):
    path = tmp_path / os.fsdecode(b"\xe9.nwk")
    with pytest.raises(retic.Error, match=r"\\xe9.nwk: No such file"):
        retic.read(path)
    path.write_text("(a,b);")
    assert retic.read(path)[0].name == r"\xe9.nwk:1"


@pytest.mark.parametrize("call, message", [
    (lambda: retic.parse("((a,b),a);"), r"text\d+:1:8: taxon 'a' appears twice"),
    (lambda: retic.parse("(a,b);", format="newik"), "did you mean 'enewick'"),
    (lambda: retic.parse("(a,b);", every=-1), "every: '-1' is not a whole number"),
    (lambda: retic.parse("(a,b);", skip_bad="maybe"), 'skip_bad="maybe": .* yes or no'),
    (lambda: retic.parse("(a,b);", outgroup=[]), "needs the name of a taxon"),
    (lambda: retic.parse("(a,b);", rename={"a b": "x", "a_b": "y"}), "two new names"),
    (lambda: retic.read([]), "no file to read"),
    (lambda: retic.read("a\0b"), "null character"),
    (lambda: retic.generate("tre", n=4), "did you mean 'tree'"),
    (lambda: retic.generate("tree", n=4, leaves=3), "has no parameter 'leaves'"),
    (lambda: retic.generate("tree", n=4, count=10**15), "of memory"),
])
def test_bad_input_raises_our_message(call, message):
    with pytest.raises(retic.Error, match=message):
        call()


@pytest.mark.parametrize("model, options, flags", [
    ("tree-child", {"n": 20, "count": 5, "seed": 7}, "-n 20 --count 5 --seed 7"),
    ("level1-growth", {"n": 9, "stem": True, "moves": 2, "count": 3}, "-n 9 --stem yes --moves 2 --count 3"),
    ("edge-insertion", {"n": 9, "e": 3, "p": 0.5}, "-n 9 -e 3 -p 0.5"),
    ("all-tree-child", {"n": 3}, "-n 3"),
    ("all-tree-child", {"n": 3, "count": 4}, "-n 3 --count 4"),
])
def test_a_seed_gives_the_networks_of_the_program(program, model, options, flags):
    expected = program("generate", model, *flags.split()).stdout.split()
    assert expected and [network.newick() for network in retic.generate(model, **options)] == expected


def test_a_graph_goes_to_networkx_and_back():
    [network] = retic.parse(HYBRID)
    graph = network.to_networkx()
    assert sorted(gamma for _, _, gamma in graph.edges(data="gamma") if gamma) == [0.25, 0.75]
    assert retic.from_networkx(graph).newick() == HYBRID


@pytest.mark.parametrize("attribute", ["label", "name", "taxon"])
def test_leaves_are_named_by_an_attribute_or_by_themselves(attribute):
    graph = networkx.DiGraph([(0, 1), (0, 2), (1, 3), (1, 4)])
    assert retic.from_networkx(graph).newick() == "((3,4),2);"
    networkx.set_node_attributes(graph, {2: "oak", 3: "elm", 4: "ash"}, attribute)
    networkx.set_edge_attributes(graph, {(0, 1): 0.5}, "weight")
    assert retic.from_networkx(graph).newick() == "((elm,ash):0.5,oak);"
    assert retic.from_networkx(graph, label=None, rename={"2": "two"}).taxa == ["3", "4", "two"]
    assert retic.distance(graph, retic.parse("(elm,(ash,oak));")[0]) == 2
    with pytest.raises(retic.Error, match="no leaf of this graph has the attribute 'species'"):
        retic.from_networkx(graph, label="species")


def test_parallel_edges_are_merged_with_a_note():
    with pytest.warns(retic.Note, match="merged 1 parallel edge"):
        network = retic.from_networkx(networkx.MultiDiGraph([("r", "a"), ("r", "a"), ("r", "b")]))
    assert network.newick() == "(a,b)r;"


def half_labelled():
    graph = networkx.DiGraph([(0, 1), (0, 2)])
    graph.nodes[1]["label"] = "oak"
    return graph


@pytest.mark.parametrize("graph, message", [
    (networkx.Graph([(0, 1), (0, 2)]), "undirected"),
    (networkx.DiGraph(), "has no nodes"),
    (networkx.DiGraph([(0, 2), (1, 2)]), "neither '0' nor '1' has a parent"),
    (networkx.DiGraph([(0, 1), (1, 1), (1, 2)]), "node '1': directed cycle"),
    (networkx.DiGraph([(0, 1), (0, "1")]), "two nodes have the id '1'"),
    (networkx.DiGraph([(0, "a b"), (0, "a_b")]), "appears twice"),
    (networkx.DiGraph([(0, 1, {"length": "long"}), (0, 2)]), "length of the edge from 0 to 1 is not"),
    (half_labelled(), "the leaf '2' has no name"),
])
def test_a_graph_that_is_no_network_is_refused(graph, message):
    with pytest.raises(retic.Error, match=message):
        retic.from_networkx(graph)
