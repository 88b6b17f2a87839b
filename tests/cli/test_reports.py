"""The networks in a program's report have roles, and any network can be picked by its place."""
import pytest

TREES = ["((a,b),c);", "((a,c),b);", "((b,c),a);", "(a,b,c);"]
# The lines are those that each program's source writes; see docs/formats.md for the versions.
REPORTS = {
    "SNaQ's .out": ("{} -Ploglik = 2.8\n Dendroscope: {}\n Elapsed time: 2 seconds\n-------\n"
                    "List of estimated networks for all runs (sorted by log-pseudolik):\n"
                    " {}, with -loglik 2.8\n {}, with -loglik 3\n-------\n", "best run run"),
    "SNaQ's .networks": ("{}, with -loglik 2.8 (best network found, remaining sorted by log-pseudolik; the "
                         "smaller, the better)\n{}, with -loglik 3\n", "best other"),
    "PhyloNet's bootstrap": ("Results after run #1\n-9.5: {}\n-9.7: {}\n\nInferred Network:\n{}\n"
                             "Visualize in Dendroscope : {}\n", "run run best"),
    "PhyloNet's list": ("Inferred Network #1:\n{}\nTotal log probability: -1\nInferred Network #2:\n{}\n"
                        "Inferred Network #10:\n{}\n", "best other other"),
    "PhyNEST": ("Starting Topology: {}\n(1/1) Estimated topology in this run: {}\n\nSummary:\n"
                "Run\tComposite likelihood\tNetwork estimated\n1\t2.5\t\t{}\n\nBest topology: {})\nEnd;\n",
                "start run run best"),
    "BPP's A00": ("Initial species tree: {}\n\nSpecies tree network:\n{}\n\nSpecies tree network with "
                  "attributes (thetas and tau 95% HPD), and branch lengths (tau difference):\n{}\n\n"
                  "Species tree network with taus and thetas:\n{}\n", "start other best other"),
    "BPP's A01": ("Initial species tree: {}\n(A) Best trees in the sample (1 distinct trees in all)\n"
                  "  9 1.0 1.0 {}\n\n(C) Majority-rule consensus tree\n{}\n\n(D) Best tree (or trees from "
                  "the mastertree file) with support values\n{}   [P = 1.0]\n", "start other other best"),
    "BPP's A11": ("Initial species tree: {}\n\n(A) List of best models (count postP #species SpeciesTree)\n"
                  "9 0.9 0.9 3  (a b c)  {}\n1 0.1 1.0 3  (a b c)  {}\n", "start best other"),
}


def places(retic, *arguments, **keys):
    return [row["name"].rpartition(":")[2]
            for row in retic.table("info", "--columns", "name", *arguments, **keys)]


@pytest.mark.parametrize("program", REPORTS)
def test_roles(retic, program):
    text, roles = REPORTS[program]
    report = retic.file("report", text.format(*TREES))
    assert [row["role"] for row in retic.table("info", "--columns", "role", report)] == roles.split()
    assert "several roles" in retic("info", report).stderr
    assert places(retic, report, "--first", "--strict") == [str(roles.split().index("best") + 1)]


@pytest.mark.parametrize("report, measure, place", [
    ("phylonet_runs.txt", "hardwired", 3), ("snaq_run.log", "hardwired-unrooted", 4)])
def test_the_best_network_is_taken(cases, report, measure, place):
    assert cases.table("dist", "-m", measure, "--first", "truth.nwk", report) == [
        {"a": "truth.nwk:1", "b": f"{report}:{place}", measure: "0"}]
    drawn = cases("draw", report)
    assert f"drew the best of {place} networks, {report}:{place}" in drawn.stderr
    assert drawn.stdout == cases("draw", f"{report}:{place}").stdout
    assert f"the reference is {report}:{place}, the best" in cases("support", report, "truth.nwk").stderr
    assert cases.table("dist", "-m", measure, "--paired", "--first", "--skip-bad", "truth.nwk", report)


def test_roles_and_lines_are_columns_on_request(cases):
    assert "role" not in cases.table("info", "snaq_run.log")[0]
    rows = cases.table("info", "--columns", "role,line", "snaq_run.log", "truth.nwk", "nx_a.gml")
    assert [(row["role"], row["line"]) for row in rows] == [
        ("start", "1"), ("run", "4"), ("run", "7"), ("best", "9"), ("NA", "1"), ("NA", "1")]


def test_one_role_is_kept_under_its_own_numbers(cases):
    assert places(cases, "--role", "run", "--strict", "snaq_run.log", "truth.nwk") == ["2", "3", "1"]
    assert places(cases, "--role", "run", "--first", "snaq_run.log") == ["2"]
    assert "no network with the role 'other', but 1 start, 2 run, 1 best" in cases(
        "info", "--role", "other", "snaq_run.log", status=1).stderr
    assert "have no roles" in cases("info", "--role", "best", "-", stdin="".join(TREES)).stderr


def test_the_best_of_a_chain_is_read_only_on_request(cases):
    assert places(cases, "mcmc_with_summary.txt") == ["1", "2"]
    for request in (["--first"], ["--role", "best"], ["--first", "--burnin", "1"]):
        assert cases.table("info", "--columns", "name,line", "mcmc_with_summary.txt", *request) == [
            {"name": "mcmc_with_summary.txt:3", "line": "6"}]


@pytest.mark.parametrize("text, guess", [
    ("Round 1: {}\nWinner: {}\n", "it is guessing that network 1 is the best"),
    ("BEGIN: 2 runs on starting tree {}\n", "no best network, so network 1, with the role 'start'"),
    ("MaxNet is {}\nMaxNet is {}\n", "it has 2 best networks")])
def test_a_guess_at_the_best_is_told(retic, text, guess):
    report = retic.file("report", text.format(*TREES))
    assert guess in retic("info", "--first", report).stderr
    retic("info", "--first", "--strict", report, status=1)
    assert retic("info", "--first", "--strict", "-", stdin="\n".join(TREES[:3])).stderr == ""


def test_a_network_is_picked_by_the_name_that_it_is_given(retic):
    retic.file("t.nwk", "((a,b),c;\n" + "\n".join(TREES))
    assert retic.table("dist", "t.nwk:2", "t.nwk:3", "--burnin",
                       4) == [{"a": "t.nwk:2", "b": "t.nwk:3", "rf": "2"}]
    assert retic("convert", "stdin:2", stdin="".join(TREES)).stdout == TREES[1] + "\n"
    assert "there is no network 6, since t.nwk gave 5" in retic("info", "t.nwk:6", status=1).stderr
    assert "t.nwk:1:9" in retic("info", "t.nwk:1", "--skip-bad", status=1).stderr
    assert "count from 1" in retic("info", "t.nwk:0", status=2).stderr
    assert "different networks" in retic("draw", "t.nwk:2", "--network", 3, status=2).stderr
    assert "cannot read u.nwk:2" in retic("info", "u.nwk:2", status=1).stderr
    assert retic("convert", retic.file("t.nwk:2", "(x,y);")).stdout == "(x,y);\n"
