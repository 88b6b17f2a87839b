"""--extend and --retry keep what still holds, and hide nothing."""
import json
import shutil
from pathlib import Path

import pytest
from lab import SMALL, answers, run, runs, with_programs

IGNORED = "answer.ignore = true"
GROWN = ["--set", "input.n=[4,8,16]", "--set", "repeats=3",
         "--set", 'measure.variants=["naive","bitset","auto"]']


def measurements(records):
    """All of a run but its number, which follows the plan."""
    return {json.dumps({**record, "instance": 0}) for record in records}


def statuses(retic):
    return [record["status"] for record in sorted(runs(retic), key=lambda record: record["instance"])]


def test_extending_keeps_every_stored_run_and_does_the_rest(retic):
    run(retic, SMALL)
    before = runs(retic)
    assert "with --extend" in run(retic, SMALL, *GROWN, status=1).stderr
    assert "8 of 27 runs are already in r" in run(retic, SMALL, *GROWN, "--extend").stderr
    assert measurements(before) < measurements(runs(retic))
    run(retic, SMALL, *GROWN, out="fresh")
    assert answers(runs(retic)) == answers(runs(retic, "fresh"))
    assert not (retic.folder / "r/earlier").exists()
    assert "27 of 27" in run(retic, SMALL, *GROWN).stderr


@pytest.mark.parametrize("setting, kept, reason", [
    ("input.n=[16]", 4, "4 runs: no longer planned"), ("seed=2", 0, "8 runs: no longer planned"),
    ("input.outgroup=true", 0, "its 'outgroup' was false and is now true"),
    ("measure.include_preparation=false", 0, "'includes_preparation' was true and is now false"),
    ("measure.properties=edges", 0, "'edges' was not recorded")])
def test_runs_that_no_longer_apply_are_set_aside_whole(retic, setting, kept, reason):
    run(retic, SMALL)
    before = runs(retic)
    assert reason in run(retic, SMALL, "--set", setting, "--extend").stderr
    assert len(measurements(before) & measurements(runs(retic))) == kept
    assert runs(retic, "r/earlier/1") == before
    assert len(retic.table("compare", "r/earlier/1")) == 2


@pytest.mark.parametrize("then", [[], [*GROWN, "--extend"]])
def test_a_kill_between_the_new_log_and_the_new_manifest_loses_nothing(retic, then):
    run(retic, SMALL)
    before, manifest = runs(retic), (retic.folder / "r/manifest.json").read_text()
    run(retic, SMALL, *GROWN, "--extend")
    retic.file("r/runs.jsonl", "".join(json.dumps(record) + "\n" for record in runs(retic)[:8]))
    retic.file("r/manifest.json", manifest)
    retic.file("r/.retic-runs.part", "torn")
    assert "8 of " in run(retic, SMALL, *then).stderr
    assert measurements(before) <= measurements(runs(retic))
    run(retic, SMALL, *then, out="fresh")
    assert answers(runs(retic)) == answers(runs(retic, "fresh"))


def slow_from_8(seconds):
    return with_programs({"p": ('[ "$3" = 4 ] || sleep 1.2', IGNORED)}, f"limits.seconds = {seconds}",
                         'model = "tree"\nn = [4, 8, 16]')


def test_a_timeout_is_retried_under_a_higher_limit_with_what_it_had_skipped(retic):
    run(retic, slow_from_8(1))
    first = runs(retic)[0]
    run(retic, slow_from_8(60), "--extend")
    assert statuses(retic) == ["ok", "timeout", "skipped"]
    assert "1 run: timeout, to be retried" in run(retic, slow_from_8(61), "--retry", "timeout,crash").stderr
    assert statuses(retic) == ["ok"] * 3 and runs(retic)[0] == first


def test_skipped_runs_can_be_tried_after_all(retic):
    config = with_programs({"p": ('[ "$3" != 4 ]', IGNORED)}, inputs='model = "tree"\nn = [4, 8]')
    run(retic, config)
    run(retic, config, "--retry", "skipped")
    assert statuses(retic) == ["crash", "ok"]


def script_config(retic, script):
    if script is not None:
        (retic.folder / retic.file("tool", f"#!/bin/sh\n{script}\n")).chmod(0o755)
    return ('name = "s"\ninput = { model = "tree", n = [6, 8] }\n'
            'measure = { metric = "rf", variants = ["auto", "mine"] }\n'
            'program.mine.command = ["{config}/tool", "{retic}", "{a}", "{b}", "{n}"]')


RF = '"$1" dist "$2" "$3" | tail -n 1 | cut -f3'


def test_a_newly_installed_peer_and_a_mended_script(retic):
    run(retic, script_config(retic, None))
    ours = measurements(record for record in runs(retic) if record["variant"] == "auto")
    result = run(retic, script_config(retic, f'[ "$4" = 6 ] && {RF}'), "--retry", "absent")
    assert sorted(statuses(retic)) == ["crash", "ok", "ok", "ok"] and "another version" not in result.stderr
    result = run(retic, script_config(retic, RF), "--retry", "crash")
    assert statuses(retic) == ["ok"] * 4 and ours < measurements(runs(retic))
    assert "1 run: 'mine' has changed since" in result.stderr
    assert len({record["program"] for record in runs(retic) if record["variant"] == "mine"}) == 1


def test_a_wrong_answer_of_a_script_does_not_outlive_its_mending(retic):
    assert "disagree" in run(retic, script_config(retic, "echo 99"), status=1).stderr
    assert "disagree" in run(retic, script_config(retic, "echo 99"), "--extend", status=1).stderr
    run(retic, script_config(retic, RF), "--extend")
    assert statuses(retic) == ["ok"] * 4


def test_a_folder_of_release_1_grows_and_its_build_is_named(retic):
    shutil.copytree(Path(__file__).with_name("slow5x") / "old", retic.folder / "r")
    old = runs(retic)
    build = json.loads((retic.folder / "r/manifest.json").read_text())["build"]
    result = retic("run", "rf-timing", "--profile", "quick", "--set", "input.n=[10,100,400,1000]",
                   "--out", "r", "--extend")
    assert [record.get("values") for record in runs(retic)[:len(old)]] == [
        record.get("values") for record in old]
    assert [record["build"] == build["checksum"] for record in runs(retic)] == [True] * 144 + [False] * 48
    for text in (result.stderr, (retic.folder / "r/report.html").read_text()):
        assert "runs come from another build of Retic" in text and f"{build['commit']}: 144 runs" in text


def test_options_that_make_no_sense_are_refused(retic):
    assert "did you mean 'timeout'" in run(retic, SMALL, "--retry", "timeouts", status=2).stderr
    assert "--replace discards" in run(retic, SMALL, "--extend", "--replace", status=2).stderr
