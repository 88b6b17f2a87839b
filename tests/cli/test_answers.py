"""A summary is of the networks that the user meant, and a note says what an answer does not show."""
import shutil

import pytest

DAMAGED_FIRST = "((a,a),b);\n((a,b),(c,d));\n((a,c),(b,d));\n"


@pytest.fixture(autouse=True)
def cases(retic, root):
    shutil.copytree(root / "tests/data/answers", retic.folder, dirs_exist_ok=True)


def shares(rows):
    return {(row["kind"], row["clade"]): row["share"] for row in rows}


@pytest.mark.parametrize("thinning", [["--burnin", "25%"], ["--burnin", 5], ["--every", 2], ["--first"]])
def test_thinning_is_for_the_sample(retic, thinning):
    files = "references.nwk", "eight_copies.nwk"
    for first in [], ["--network", 1]:
        assert shares(retic.table("support", *files, *first, *thinning)) == {
            ("edge", "a,b"): "1", ("edge", "c,d"): "1"}
    assert shares(retic.table("support", *files, "--network", 2, *thinning)) == {
        ("edge", "a,c"): "0", ("edge", "b,d"): "0"}


def test_skipping_does_not_shift_the_network_that_is_picked(retic):
    files = retic.file("r", DAMAGED_FIRST), "eight_copies.nwk"
    assert set(shares(retic.table("support", *files, "--network", 2, "--skip-bad")).values()) == {"1"}
    for first in [], ["--network", 1]:
        assert "r:1:5: taxon 'a' appears twice" in retic("support", *files, *first, "--skip-bad",
                                                         status=1).stderr
    retic("draw", "r", "--network", 2, "--skip-bad", "-o", "skipped.svg")
    retic("draw", "eight_copies.nwk", "-o", "meant.svg")
    pictures = [(retic.folder / f"{name}.svg").read_text() for name in ("skipped", "meant")]
    assert pictures[0].replace("r:2", "eight_copies.nwk:1") == pictures[1]


@pytest.mark.parametrize("skipping", [[], ["--skip-bad"]])
def test_an_unrooted_sample_is_not_rooted(retic, skipping):
    options = "--unrooted", "--outgroup", "yew", *skipping
    sample = "boot_outgroup_hybrid.nwk"
    assert shares(retic.table("support", *options, sample, sample))["hybrid", "elm"] == "0.5"
    result = retic("topologies", *options, sample)
    rows = [line.split("\t") for line in result.stdout.splitlines()[1:]]
    assert [(share, newick[:6]) for _, share, _, newick in rows] == [("0.5", "(yew,("), ("0.5", "(elm,(")]
    assert "1 shape cannot be rooted at the outgroup" in result.stderr
    assert "did you mean 'yew'" in retic("topologies", "--unrooted", "--outgroup", "yex", sample,
                                         status=1).stderr


@pytest.mark.parametrize("command", [["topologies"], ["support", "eight_copies.nwk"]])
def test_a_note_gives_the_number_that_shares_are_of(retic, command):
    said = retic(*command, retic.file("s", DAMAGED_FIRST), "absent", "--skip-bad").stderr
    assert "the shares are of 2 networks, without the 1 bad network and the 1 file that --skip-bad" in said
    assert "the shares" not in retic(*command, "references.nwk", "--skip-bad").stderr


@pytest.mark.parametrize("measure", ["mu", "alignment"])
def test_a_zero_is_judged_on_the_networks_as_they_were_compared(retic, measure):
    result = retic("dist", "-m", measure, "--taxa", "common", "zero_after_restriction.nwk")
    assert result.stdout.endswith("\t0\n")
    assert "on the 3 taxa that" in result.stderr and "does not prove the networks equal" in result.stderr
    # What makes the first one doubtful is gone once it is restricted.
    networks = "((a,b),(c,((x,((y)#H2)#H1),(#H1,#H2))));\n((a,b),c);\n"
    assert retic("dist", "-m", measure, "--taxa", "common", "-", stdin=networks).stderr == ""


def test_an_alignment_of_weight_0_may_leave_nodes_out(retic):
    files = retic.file("a", "((a,b),c);"), retic.file("b", "[&R] (a,b,c);")
    for command in ["dist", "-m", "alignment"], ["align"]:
        assert "differ in their number of nodes" in retic(*command, *files).stderr
        assert "does not prove" not in retic(*command, "a", "a").stderr


def test_align_needs_as_many_shared_taxa_as_dist(retic):
    a, b = (retic.file(*pair) for pair in zip("ab", (retic.folder / "two_shared.nwk").read_text().split()))
    assert retic.table("dist", "-m", "alignment", "--taxa", "common", a, b)[0]["alignment"] == "NA"
    assert "they share only 2, which is too few" in retic("align", "--taxa", "common", a, b, status=1).stderr


def test_restriction_treats_networks_as_written_alike(retic):
    files = retic.file("a", "(((a,b)),c);"), retic.file("b", "((((a,b)),c),x);")
    options = "--as-written", "--taxa", "common"
    for pair in files, files[::-1]:
        assert retic.table("dist", *options, *pair)[0]["rf"] == "0"
        assert retic("align", *options, *pair).stderr == "retic: note: total weight 0 over 2 pairs\n"
