import itertools
import math
from concurrent.futures import ThreadPoolExecutor

import numpy
import pytest

import retic

pytestmark = pytest.mark.filterwarnings("error::retic.Note")


@pytest.mark.filterwarnings("ignore:.*does not prove")
def test_every_measure_gives_the_values_of_the_program(program):
    file = program.file("sample.nwk", program("generate", "level1-growth", "-n", 9, "--count", 6).stdout)
    read = retic.read(program.folder / file)
    # Each from a call of its own, so that no two number their taxa alike.
    apart = [retic.parse(network.newick())[0] for network in read[:3]]
    apart += retic.generate("level1-growth", n=9, count=6)[3:]
    measures = {row["metric"] for row in program.table("list", "--format", "tsv")}
    assert len(measures) > 10
    for measure in measures:
        expected = [float(row[measure]) for row in program.table("dist", "-m", measure, file)]
        assert retic.distances(read, measure) == pytest.approx(expected, rel=1e-9)
        assert retic.distances(apart, measure, exact=True) == pytest.approx(expected, rel=1e-9)
        pairs = itertools.combinations(apart, 2)
        assert [retic.distance(a, b, measure) for a, b in pairs] == pytest.approx(expected)


def test_counts_are_ints_and_the_rest_floats(root):
    [a], [b] = (retic.read(root / f"experiments/data/viola_{name}.nwk") for name in ("F", "small"))
    values = [retic.distance(a, b), retic.distance(a, b, "triplet", variant="ntd-second", halve=True),
              retic.distance(a, b, "tripartition")]
    assert values == [30, 312, pytest.approx(0.2810457516)]
    assert [type(value) for value in values] == [int, float, float]
    assert retic.distance(a, b, normalize="size") == 30 / (a.nodes + b.nodes)


def test_a_count_beyond_a_float_is_exact():
    leaves = 400_003
    [star] = retic.parse("(" + ",".join(f"t{i}" for i in range(1, leaves + 1)) + ");")
    [tree] = retic.generate("tree", n=leaves)
    assert retic.distance(star, tree, "triplet") == 2 * math.comb(leaves, 3) > 2**54
    with pytest.warns(retic.Note, match="may round"):
        retic.distances([star, tree], "triplet")


def test_a_study_is_scored_against_one_network_or_several():
    networks = retic.generate("tree-child", n=8, count=5)
    square = numpy.array([[retic.distance(a, b, "mu") for b in networks] for a in networks])
    assert numpy.array_equal(retic.distances(networks, "mu"), square[numpy.triu_indices(5, 1)])
    assert numpy.array_equal(retic.distances(networks[1:], "mu", against=networks[0]), square[1:, 0])
    assert numpy.array_equal(retic.distances(iter(networks[:2]), "mu", against=networks), square[:2])
    assert retic.distances([], against=networks).shape == (0, 5)
    assert retic.distances(networks[:1]).shape == retic.distances([]).shape == (0,)


def test_different_taxa_are_refused_unless_asked():
    [a], [b], [c] = map(retic.parse, ["((a,b),(c,d));", "((a,c),(b,x));", "(a,(x,y));"])
    with pytest.raises(retic.Error, match=f"{a.name} lacks 1 taxon of {b.name}"):
        retic.distance(a, b)
    assert retic.distance(a, b, taxa="common") == 2
    assert retic.distance(a, b, taxa="union") == 8
    with pytest.warns(retic.Note, match="fewer than 3 taxa in common"):
        assert math.isnan(retic.distance(a, c, taxa="common"))


def test_an_arbitrary_root_is_noted_only_where_it_matters():
    [a], [b] = retic.parse("(a,b,(c,d));"), retic.parse("(c,d,(a,b));")
    assert retic.distance(a, b, "hardwired-unrooted") == 0
    with pytest.warns(retic.Note, match="and 1 more look unrooted"):
        assert retic.distance(a, b) == 2


def test_a_zero_that_proves_nothing_is_noted():
    networks = retic.parse("(((oak,((elm)#H2)#H1),#H1),#H2);"
                           "(((oak,(elm)#H1),(#H1)#H2),#H2);")
    with pytest.warns(retic.Note, match="a mu distance of 0 does not prove"):
        assert retic.distances(networks, "mu").tolist() == [0]


def test_wrong_arguments_are_named():
    a, b = networks = retic.parse("((a,b),c);(a,b,c);")
    with pytest.raises(retic.Error, match="did you mean 'triplet'"):
        retic.distances([], "triplets")
    with pytest.raises(retic.Error, match="exclude each other"):
        retic.distance(a, b, halve=True, normalize="size")
    with pytest.raises(TypeError, match="and not list; retic.read and retic.parse give a list"):
        retic.distance(networks, b)
    with pytest.raises(TypeError, match="takes a list of networks"):
        retic.distances(a)


def test_threads_may_share_networks():
    networks = retic.generate("tree", n=40, count=30)
    expected = retic.distances(networks, "triplet").tolist()
    retic.set_threads(1)
    try:
        with ThreadPoolExecutor(4) as pool:
            pairs = itertools.combinations(networks, 2)
            assert list(pool.map(lambda pair: retic.distance(*pair, "triplet"), pairs)) == expected
    finally:
        retic.set_threads(0)


def test_scipy_takes_the_vector_as_it_is():
    from scipy.cluster.hierarchy import fcluster, linkage
    from scipy.spatial.distance import squareform

    networks = [network for seed in (1, 2) for network in retic.generate("tree", n=30, count=4, swaps=1,
                                                                         seed=seed)]
    vector = retic.distances(networks, "triplet")
    assert numpy.array_equal(squareform(vector), retic.distances(networks, "triplet", against=networks))
    groups = fcluster(linkage(vector, "average"), 2, "maxclust").tolist()
    assert groups in ([1] * 4 + [2] * 4, [2] * 4 + [1] * 4)
