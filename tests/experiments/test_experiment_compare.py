"""The ranks and verdicts of `retic compare`."""
import json
from pathlib import Path

import pytest
from lab import SMALL, edit_json, run, runs, stored


def test_ranking(retic):
    first, second = retic.table("compare", stored(retic))
    assert (first["rank"], first["variant"], first["slowdown"], first["wins"]) == (
        "1", "fingerprint", "1", "4")
    assert (second["variant"], second["slowdown"], second["worst"], second["failed"], second["common"]) == (
        "naive", "141.4", "200", "2", "2")


def ranking(retic, **costs):
    """Each variant has a cost, a status or None at each of the sizes 10, 20, 40 and 80."""
    models = [record for record in runs(retic, stored(retic)) if record["variant"] == "fingerprint"]
    lines = []
    for variant, row in costs.items():
        for record in models:
            cost = row[[10, 20, 40, 80].index(record["parameters"]["n"])]
            outcome = {"status": cost} if isinstance(cost, str) else {"values": {"cpu_seconds": cost}}
            lines += [] if cost is None else [json.dumps({**record, "variant": variant, **outcome}) + "\n"]
    retic.file("r/runs.jsonl", "".join(lines))
    return {row["variant"]: (row["rank"], row["slowdown"]) for row in retic.table("compare", "r")}


def test_being_spared_the_large_sizes_earns_no_rank(retic):
    assert ranking(retic, best=[1, 1, 1, 1], spared=[4, 4, None, None], whole=[2, 2, 50, 100]) == {
        "best": ("1", "1"), "whole": ("2", "2"), "spared": ("3", "4")}


def test_a_failure_counts_only_against_those_that_were_given_that_point(retic):
    found = ranking(retic, spared=[4, 4, None, None], brave=[2, 2, 2, "timeout"], never=["refused"] * 4)
    assert found == {"brave": ("1", "1"), "spared": ("2", "2"), "never": ("NA", "NA")}


def test_a_variant_with_one_point_does_not_decide_between_the_others(retic):
    found = ranking(retic, small=[9, None, None, None], early=[1, 8, 8, 8], late=[2, 2, 2, 2])
    assert list(found) == ["late", "early", "small"]


def scaled(*factors):
    def change(record):
        if record["variant"] == "fingerprint":
            record["values"]["cpu_seconds"] *= factors[record["repeat"]]
    return change


def wrong(record):
    if "answer" in record:
        record["answer"]["checksum"] = "1"


def crashed(record):
    if record["variant"] == "fingerprint":
        record["status"] = "crash"


@pytest.mark.parametrize("change, verdict, status", [
    (None, "same", 0), (scaled(1.5, 1.52, 1.49), "worse", 1), (scaled(0.5, 0.51, 0.5), "better", 0),
    (scaled(1.02, 1.02, 1.021), "same", 0), (scaled(0.7, 3, 1.6), "inconclusive", 1),
    (scaled(0.9, 1.1, 1), "inconclusive", 0),
    (wrong, "answer-changed", 1), (crashed, "now-fails", 1)])
def test_changes(retic, change, verdict, status):
    for folder in (stored(retic, "old"), stored(retic, "new", change)):
        # Without `naive`, whose failures on both sides leave it untested.
        kept = [json.dumps(one) + "\n" for one in runs(retic, folder) if one["variant"] == "fingerprint"]
        retic.file(f"{folder}/runs.jsonl", "".join(kept))
        edit_json(retic.folder / folder / "manifest.json", lambda manifest: manifest.update(planned_runs=12))
    rows = retic.table("compare", "old", "new", "--fail-on-regression", status=status)
    assert [row["change"] for row in rows] == [verdict] * 4
    retic("compare", "old", "new")


def test_failures_on_both_sides_are_no_test(retic):
    result = retic("compare", stored(retic, "old"), stored(retic, "new"), "--fail-on-regression", status=1)
    assert "2 of 8 rows" in result.stderr and "runs fail on both sides" in result.stderr


def test_an_inconclusive_row_says_how_many_repeats_would_settle_it(retic):
    stored(retic, "old")
    result = retic("compare", "old", stored(retic, "rough", scaled(0.9, 1.1, 1)))
    assert "4 of 8 rows are inconclusive; about" in result.stderr
    stored(retic, "rougher", scaled(0.8, 1.25, 1))
    rough, rougher = ({row["variant"]: row["repeats"] for row in retic.table("compare", "old", folder)}
                      for folder in ("rough", "rougher"))
    assert rough["naive"] == "NA" and 10 < int(rough["fingerprint"]) < int(rougher["fingerprint"]) / 3


def test_a_real_slowdown_in_one_cell_is_found(retic):
    """slow5x/ has two runs of one config by Retic 1.0, on a busy machine."""
    folder = Path(__file__).with_name("slow5x")
    rows = retic.table("compare", folder / "old", folder / "new", "--fail-on-regression", status=1)
    assert [round(float(row["ratio"]), 1) for row in rows if row["change"] == "worse"] == [4.9]
    assert all(1 / 1.05 <= float(row["low"]) and float(row["high"]) <= 1.05
               for row in rows if row["change"] == "same")


@pytest.mark.parametrize("setting, cause", [
    ("input.instance=grid", '''its 'instance' was "matrix" and is now "grid"'''),
    ("input.outgroup=true", "its 'outgroup' was false"), ("input.own.model=tree", "its 'model' was")])
def test_other_instances_under_one_name_are_not_compared(retic, setting, cause):
    config = SMALL.replace('model = "binary"', 'own.model = "binary"\ninstance = "matrix"\ncount = 3')
    run(retic, config, "--set", "repeats=1", out="old")
    run(retic, config, "--set", "repeats=1", "--set", setting, out="new")
    assert f"input 'own' cannot be compared: {cause}" in retic("compare", "old", "new", status=1).stderr


def test_an_input_whose_file_has_changed_is_left_out(retic):
    config = ('name = "f"\ninput = { kept.files = "k.nwk", edited.files = "e.nwk" }\n'
              'measure = { metric = "rf", variants = "auto", min_seconds = 0.0001 }')
    retic.file("k.nwk", "((a,b),c); ((a,c),b);")
    for out, text in [("old", "((a,b),c); ((a,c),b);"), ("new", "((a,b),c); ((a,b),c);")]:
        retic.file("e.nwk", text)
        run(retic, config, out=out)
    result = retic("compare", "old", "new", "--fail-on-regression", status=1)
    assert "input 'edited' cannot be compared: its files differ" in result.stderr
    assert [line.split("\t")[0] for line in result.stdout.splitlines()] == ["input", "kept"]
