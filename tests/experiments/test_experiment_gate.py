"""`retic compare` as a gate: it passes only what it has tested."""
import json
import math
import random
import statistics

import pytest
from lab import edit_json, run, runs, stored, with_programs

GATE = "--fail-on-regression"
VARIANTS = ("--old", "naive", "--new", "fingerprint")
SIZES = (10, 20, 40, 80)


def made_up(retic, name, factor, repeats=3, noise=0.0, keep=lambda record: True):
    """A folder in which `fingerprint` takes factor(n) times as long as `naive`."""
    draw = random.Random(name)
    model = next(record for record in runs(retic, stored(retic, name)) if record["status"] == "ok")
    records = []
    for repeat in range(repeats):
        for place, n in enumerate(SIZES):
            for variant in ("naive", "fingerprint"):
                time = n * (1 + repeat % 3) * math.exp(draw.gauss(0, noise))
                time *= factor(n) if variant == "fingerprint" else 1
                records.append({**model, "instance": 4 * repeat + place, "repeat": repeat, "variant": variant,
                                "parameters": {**model["parameters"], "n": n}, "seed": 4 * repeat + place,
                                "values": {"cpu_seconds": time}})
    retic.file(f"{name}/runs.jsonl", "".join(json.dumps(record) + "\n" for record in records if keep(record)))
    edit_json(retic.folder / name / "manifest.json", lambda old: old.update(planned_runs=len(records)))
    return name


@pytest.mark.parametrize("factor, change, status", [(1, "same", 0), (1.2, "worse", 1), (0.8, "better", 0)])
def test_two_variants_get_one_verdict(retic, factor, change, status):
    folder = made_up(retic, "r", lambda n: factor, noise=0.005)
    *points, whole = retic.table("compare", folder, *VARIANTS, GATE, status=status)
    assert list(whole) == list(retic.table("compare", folder, folder)[0])
    assert [row["change"] for row in points] == [change] * 4
    assert (whole["parameters"], whole["variant"], whole["change"]) == ("all", "fingerprint", change)
    assert float(whole["low"]) < factor < float(whole["high"])


def test_the_whole_is_the_mean_of_the_paired_logarithms(retic):
    whole = retic.table("compare", made_up(retic, "r", lambda n: 1.1, 9, 0.1), *VARIANTS)[-1]
    times = [record["values"]["cpu_seconds"] for record in runs(retic)]
    logs = [math.log(new / old) for old, new in zip(times[::2], times[1::2])]
    error = math.sqrt(sum(statistics.variance(logs[place::4]) / 9 for place in range(4))) / 4
    assert float(whole["ratio"]) == pytest.approx(math.exp(statistics.mean(logs)), rel=1e-3)
    assert 2.01 < math.log(float(whole["high"]) / float(whole["ratio"])) / error < 2.15  # t, 14 to 32 degrees


def test_pooling_finds_what_no_point_shows(retic):
    folder = made_up(retic, "r", lambda n: 1.1, 12, 0.08)
    *points, whole = retic.table("compare", folder, *VARIANTS, "--threshold", "2%", GATE, status=1)
    assert whole["change"] == "worse" and "inconclusive" in [row["change"] for row in points]


def test_a_gain_elsewhere_does_not_hide_a_point_that_is_worse(retic):
    folder = made_up(retic, "r", lambda n: 2 if n == 80 else 0.5, noise=0.01)
    whole = retic.table("compare", folder, *VARIANTS, GATE, status=1)[-1]
    assert whole["change"] == "worse" and float(whole["high"]) < 1


@pytest.mark.parametrize("keys, lack", [
    ({"repeats": 1}, "a test needs 2 repeats or more"),
    ({"keep": lambda record: record["instance"] == 0}, "only 2 of the 24 runs are done"),
    ({"keep": lambda record: record["instance"] % 4 or record["variant"] == "naive"}, "lacks 1 cell"),
    ({"repeats": 2, "noise": 1}, "; add repeats")])
@pytest.mark.parametrize("sides", [("old", "new"), ("new", *VARIANTS)], ids=["folders", "variants"])
def test_a_gate_that_could_not_test_fails_and_says_what_it_lacks(retic, keys, lack, sides):
    made_up(retic, "old", lambda n: 1, keys.get("repeats", 3))
    made_up(retic, "new", lambda n: 1.9 if keys == {"repeats": 1} else 1, **keys)
    assert lack in retic("compare", *sides, GATE, status=1).stderr
    assert lack in retic("compare", *sides).stderr


def test_an_absent_program_fails_the_gate(retic):
    config = with_programs({"a": ("true", "answer.ignore = true"), "b": ("true", "answer.ignore = true")},
                           "repeats = 2")
    run(retic, config, out="old")
    run(retic, config, "--set", 'program.b.command=["no-such-program"]', out="new")
    for sides in (("old", "new"), ("new", "--old", "a", "--new", "b")):
        result = retic("compare", *sides, GATE, status=1)
        assert "the new program is absent" in result.stderr and "untested" in result.stdout


def test_a_threshold_is_a_share_or_a_percentage(retic):
    folder = made_up(retic, "r", lambda n: 1.9, noise=0.01)
    for threshold in ("5%", "0.05"):
        assert retic.table("compare", folder, *VARIANTS, "--threshold", threshold)[-1]["change"] == "worse"
    assert "for 5 percent, write 5%" in retic("compare", folder, *VARIANTS, "--threshold", "5").stderr
    assert "as in 5% or 0.05" in retic("compare", folder, *VARIANTS, "--threshold", "five", status=2).stderr


@pytest.mark.parametrize("options, message", [
    (["--old", "naive"], "go together"), (["--old", "naive", "--new", "naive"], "the same variant"),
    (["--old", "naive", "--new", "fingerprnt"], "did you mean 'fingerprint'"), ([GATE], "needs two folders"),
    (["r", *VARIANTS], "two variants of one folder")])
def test_a_comparison_that_makes_no_sense_is_refused(retic, options, message):
    assert message in retic("compare", stored(retic), *options, status=2).stderr


def test_a_ranking_has_intervals_in_its_last_columns(retic):
    first, second = retic.table("compare", made_up(retic, "r", lambda n: 3, 9, 0.05))
    assert list(first)[-3:] == ["common", "low", "high"] and (first["low"], first["high"]) == ("1", "1")
    assert 2.8 < float(second["low"]) < float(second["slowdown"]) < float(second["high"]) < 3.2
    assert retic.table("compare", made_up(retic, "once", lambda n: 3, 1))[1]["low"] == "NA"
