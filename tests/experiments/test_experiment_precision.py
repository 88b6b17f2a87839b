"""Telling small changes from noise: `precision`, `instructions`, and the time that a program reports."""
import os
import shutil

import pytest
from lab import SMALL, run, runs, summary, with_programs

TOOK = "answer = { ignore = true, seconds = 'took (\\S+)' }"


def noisy(top, spread):
    """`new` reports 1.1 times the time of `old`, give or take a share that follows from the instance."""
    script = f"cksum < $1 | awk '{{{{ print \"took\", 1.1 * exp({spread} * ($1 % 201 / 100 - 1)) }}'"
    return with_programs({"old": ("echo took 1", TOOK), "new": (script, TOOK)}, top,
                         'model = "tree"\nn = [20, 30]')


def whole(retic):
    return retic.table("compare", "r", "--old", "old", "--new", "new", "--quantity", "reported_seconds")[-1]


def test_repeats_are_added_until_the_ratio_is_sharp(retic):
    config = noisy('precision.reported_seconds = "2%"', 0.13)
    assert "not reached" not in run(retic, config).stderr
    done, row = runs(retic), whole(retic)
    assert 20 * 4 < len(done) < 45 * 4 and len(done) % 4 == 0
    assert 1.018 < float(row["high"]) / float(row["ratio"]) <= 1.0205
    assert "unfinished" not in run(retic, config).stderr and runs(retic) == done

    lines = (retic.folder / "r/runs.jsonl").read_text().splitlines(keepends=True)
    retic.file("r/runs.jsonl", "".join(lines[:41]))
    assert "are done" in retic("compare", "r", "--old", "old", "--new", "new", "--fail-on-regression",
                               status=1).stderr
    run(retic, config)
    assert whole(retic) == row and len(runs(retic)) == len(done)


def test_a_precision_that_the_limit_forbids_is_reported(retic):
    result = run(retic, noisy("precision.reported_seconds = 0.02\nlimits.repeats = 4", 0.5))
    assert len(runs(retic)) == 16
    for text in (result.stderr, retic("compare", "r").stderr):
        assert "the precision of 2% was not reached: the ratio of rf new to rf old" in text


@pytest.mark.parametrize("options, status, message", [
    (["--set", "precision=2"], 1, "a share between 0 and 1"),
    (["--set", "precision.distance=0.1"], 1, "unknown key 'distance'"),
    (["--set", "limits.repeats=9"], 1, "bounds the repeats that 'precision' adds"),
    (["--set", "precision=0.1", "--set", "measure.variants=naive"], 1, "two variants or more"),
    (["--set", "precision=0.1", "--shard", "1/2"], 2, "which a shard cannot")])
def test_a_precision_that_makes_no_sense_is_refused(retic, options, status, message):
    assert message in run(retic, SMALL, *options, status=status).stderr


def test_a_reported_time_is_read_beside_the_answer_or_is_a_crash(retic):
    distance = '"$0" dist "$1" "$2" | tail -n 1 | cut -f3'
    pattern = "answer.seconds = 'took (\\S+)'"
    run(retic, with_programs({
        "line": (f"echo took 250 ms; {distance}", pattern + '\nanswer.time_unit = "ms"'),
        "errors": (f"{distance}; echo took 1.5e-3 >&2", pattern),
        "mute": (distance, pattern), "twice": ("echo took 1; echo took 2", TOOK),
        "wordy": ("echo took ages", TOOK)}))
    found = {one["variant"]: one.get("message") or one["values"]["reported_seconds"] for one in runs(retic)}
    assert (found["line"], found["errors"]) == (0.25, 0.0015)
    assert "no line" in found["mute"] and "several lines" in found["twice"] and "no time" in found["wordy"]


def test_start_up_gets_a_warning_and_no_exponent(retic):
    config = with_programs({"idle": ("sleep 0.02; echo took 0.0000$3", TOOK), "busy": ("echo took $3", TOOK)},
                           inputs='model = "tree"\nn = [10, 20, 40]')
    notes = run(retic, config).stderr
    assert "start-up is most of the time of 'idle' in 3 cells, up to tree n=40" in notes
    assert "time of 'busy'" not in notes
    assert {row["variant"] for row in summary(retic, "wall_seconds") if row["exponent"]} == {"busy"}
    assert {row["exponent"] for row in summary(retic, "reported_seconds")} == {"1"}


@pytest.fixture
def counter(unsanitized):
    if not shutil.which("valgrind"):
        pytest.skip("Valgrind is not installed")


def test_instructions_show_a_change_of_one_percent(retic, counter):
    loop = "exec awk 'BEGIN {{ for (i = 0; i < %d; i++) s += i }'"
    run(retic, with_programs({"old": (loop % 200000, "answer.ignore = true"),
                              "new": (loop % 202000, "answer.ignore = true")},
                             "repeats = 2", measure='metric = "rf"\ninstructions = true'))
    row = retic.table("compare", "r", "--old", "old", "--new", "new", "--quantity", "instructions",
                      "--fail-on-regression", status=1)[-1]
    assert row["change"] == "worse" and 1.008 < float(row["low"]) <= float(row["high"]) < 1.011


def test_the_instructions_of_an_algorithm_leave_the_rest_of_its_process_out(retic, counter):
    run(retic, SMALL, "--set", "measure.instructions=true", "--set", "input.n=[200,2000]",
        "--set", "input.model=tree", "--set", "repeats=1", "--set", "measure.variants=fingerprint")
    small, large = (record["values"]["instructions"] for record in runs(retic))
    assert 200 * 20 < small < 200 * 5000 and 6 < large / small < 14


def test_instructions_that_cannot_be_counted_are_refused_at_once(retic):
    options = "--set", "measure.instructions=true", "--manifest"
    try:
        result = run(retic, SMALL, *options, env={**os.environ, "PATH": ""}, status=1)
    except AssertionError:
        assert '"instruction_counter": "hardware"' in run(retic, SMALL, *options).stdout
    else:
        assert "the processor's counters" in result.stderr and "install the package valgrind" in result.stderr
