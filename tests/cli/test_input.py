"""Encodings, input options, rooting and limits, as a user meets them."""
import gzip
import re
import itertools
import resource
import shutil
import subprocess

import pytest

TEXT = "((Salix_×_ficta,Érable),ash);\n((Salix_×_ficta,ash),Érable);\n"


def memory_limit(size):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (size, size))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "latin-1"])
def test_encodings_and_line_ends(retic, encoding):
    for line_end, pack in (("\r\n", bytes), ("\r", gzip.compress)):
        result = retic("convert", retic.file("input", pack(TEXT.replace("\n", line_end).encode(encoding))))
        assert result.stdout == TEXT
        assert ("Latin-1" in result.stderr) == (encoding == "latin-1")


def test_gzip_members_and_damage(retic):
    packed = gzip.compress(TEXT.encode())
    assert retic("convert", retic.file("two", packed + packed)).stdout == 2 * TEXT
    assert "cut short" in retic("convert", retic.file("cut", packed[:-4]), status=1).stderr
    assert "damaged" in retic("convert", retic.file("sum", packed[:-8] + bytes(8)), status=1).stderr


def test_gzip_bomb_is_refused_early(retic):
    bomb = retic.file("bomb", gzip.compress(b" " * 10_000_000) * 1000)
    assert "the limit for gzip" in retic("info", bomb, status=1).stderr


def test_file_beyond_the_limit_is_refused_unread(retic):
    with open(retic.folder / "sparse", "wb") as file:
        file.truncate(9 * 10**9)
    assert "the limit for one file" in retic("info", "sparse", status=1).stderr


def test_from_overrides_detection(retic):
    assert "holds no network" in retic("convert", "-", stdin="r a\n", status=1).stderr
    assert retic("convert", "-", "--from", "edges", stdin="r a\n").stdout == "a;\n"


def test_each_kind_of_note_comes_once(retic):
    name = retic.file("a.nwk", "(((a),b,c));\n(a,b,((c)#H1,#H1));\n")
    assert retic("dist", name, name).stderr.splitlines() == [
        "retic: note: standard form: merged 2 parallel edges, suppressed 6 one-child nodes, "
        "dropped 2 one-child roots (see --as-written)",
        "retic: note: a.nwk:1 and 3 more look unrooted (a root with three children, or [&U]); "
        "most distances depend on the root: set it with --outgroup, or compare with -m hardwired-unrooted"]


def test_skip_bad_counts_what_it_skips(retic):
    name = retic.file("a.nwk", "((a,b),c);\n((a,b),a);\n((a,c),b);\n")
    assert re.search("a.nwk:2:8: taxon 'a' appears twice; .*--skip-bad", retic("dist", name, status=1).stderr)
    result = retic("dist", name, "--skip-bad")
    assert result.stdout == "a\tb\trf\na.nwk:1\ta.nwk:3\t2\n"
    assert "skipped 1 bad network of 3" in result.stderr


def test_burnin_and_every(retic):
    name = retic.file("a.nwk", "(a,b);\n" * 8)
    for burnin in ("2", "0.25", "25%"):
        rows = retic.table("info", name, "--burnin", burnin, "--every", 4)
        assert [row["name"] for row in rows] == ["a.nwk:3", "a.nwk:7"]
    for option in ("--burnin=1.5", "--burnin=-1", "--burnin=100%", "--burnin=x", "--every=0"):
        retic("info", name, option, status=2)


def test_rename_maps_names_and_tells_of_those_unused(retic):
    names = retic.file("names.csv", "Q._robur,oak\nU. minor,elm\nF_excelsior,fraxinus\n")
    first = retic.file("a", "((Q._robur,U._minor),ash);")
    result = retic("dist", first, "-", "--rename", names, stdin="((oak,elm),ash);")
    assert result.stdout.endswith("\t0\n")
    assert "no network has F_excelsior" in result.stderr


def test_one_semidirected_network_from_three_roots(retic):
    name = retic.file("snaq.net", "(C,D,((O,(E,#H7:::0.2)),(B,(A)#H7:::0.8)));\n"
                                  "(O,(E,#H7:::0.2),((C,D),(B,(A)#H7:::0.8)));\n"
                                  "(B,(A)#H7:::0.8,((D,C),(O,(#H7:::0.2,E))));\n")
    assert all(row["rf"] != "0" for row in retic.table("dist", name))
    for outgroup in "BCDEO":
        rows = retic.table("dist", "-m", "rf,mu,triplet", name, "--outgroup", outgroup)
        assert [(row["rf"], row["mu"], row["triplet"]) for row in rows] == [("0", "0", "0")] * 3
    assert "the hybrid '#H7'" in retic("dist", name, "--outgroup", "A", status=1).stderr


@pytest.mark.skipif(not shutil.which("raxmlHPC"), reason="RAxML is not installed")
def test_rf_with_an_outgroup_is_the_unrooted_value_of_raxml(retic):
    # RAxML wants three children at the root.
    parts = retic("generate", "tree", "-n", 6, "--count", 20).stdout.splitlines()
    trees = (f"({x},{tree[1:].replace(x, 't7')}\n" for tree, x in zip(parts, itertools.cycle(["t1", "t2"])))
    name = retic.file("trees.nwk", "".join(trees))
    subprocess.run(["raxmlHPC", "-f", "r", "-m", "GTRCAT", "-z", name, "-n", "rf"],
                   cwd=retic.folder, check=True, capture_output=True)
    theirs = [line.split()[2] for line in (retic.folder / "RAxML_RF-Distances.rf").read_text().splitlines()]
    assert len(set(theirs)) > 2
    for outgroup in ("t1", "t5"):
        assert [row["rf"] for row in retic.table("dist", name, "--outgroup", outgroup)] == theirs


def caterpillar(order):
    first, *rest = order
    return "(" * len(rest) + f"t{first}" + "".join(f",t{i})" for i in rest) + ";\n"


def test_caterpillars_of_a_million_leaves_within_4_gb(retic, unsanitized):
    size = 10**6
    name = retic.file("deep.nwk", caterpillar(range(size)) + caterpillar([2, 1, 0, *range(3, size)]))
    rows = retic.table("dist", name, "--threads", 2, preexec_fn=memory_limit(4 * 10**9))
    assert [row["rf"] for row in rows] == ["2"]


def test_too_little_memory_ends_cleanly(retic, unsanitized):
    name = retic.file("deep.nwk", caterpillar(range(400_000)))
    result = retic("info", name, "--threads", 1, preexec_fn=memory_limit(70 * 10**6), status=1)
    assert "memory" in result.stderr
