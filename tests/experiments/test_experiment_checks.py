"""No run goes unchecked in silence, and no cell mixes two versions of a program."""
import json

import pytest
from lab import SMALL, run, runs, summary, with_programs

RF = '"$0" dist "$1" "$2" | tail -n +2 | cut -f3'


@pytest.mark.parametrize("case, point", [("unchecked-alone", "n=100"), ("unchecked-large", "n=200")])
def test_a_program_that_prints_42_disagrees_with_retic(retic, root, case, point):
    message = retic("run", root / f"tests/data/harness/{case}.toml", "--out", "r", status=1).stderr
    assert f"and Retic's own answer disagree on binary {point}" in message and ": 42 against " in message
    assert "disagree" in retic("compare", "r", status=1).stderr
    retic("plot", "r")
    report = (retic.folder / "r/report.html").read_text()
    assert "DISAGREE" in report and "answers agree" not in report


def test_a_right_program_is_checked_though_it_runs_alone(retic):
    result = retic("run", retic.file("c.toml", with_programs({"mine": (RF, "")}, "repeats = 2")), "--out",
                   "r")
    assert "unchecked" not in result.stderr
    assert all(record["reference"] == record["answer"] for record in runs(retic))
    assert "agree in all 2 cross-checks" in (retic.folder / "r/report.html").read_text()


@pytest.mark.parametrize("keys, metric, cause", [
    ("answer.ignore = true", "rf", "answer.ignore is set"),
    ("answer.check = false", "rf", "answer.check is off"),
    ("", "trinet", "Retic has no answer at")])
def test_runs_that_could_not_be_checked_are_counted(retic, keys, metric, cause):
    config = with_programs({"mine": ("echo 42", keys)}, "repeats = 2", measure=f'metric = "{metric}"',
                           inputs='model = "binary"\nn = 9\nreticulations = 9')
    result = retic("run", retic.file("c.toml", config), "--out", "r")
    report = (retic.folder / "r/report.html").read_text().replace("&#x27;", "'")
    for text in (result.stderr, retic("compare", "r").stderr, report):
        assert f"2 runs of 'mine' are unchecked: {cause}" in text
    assert "answers agree" not in report


def reading(retic, text, keys='depends = ["lib"]'):
    """A program that reports the time that a file of its own holds."""
    (retic.folder / "lib/deep").mkdir(parents=True, exist_ok=True)
    retic.file("lib/deep/time", f"took {text}\n")
    answer = "answer = { ignore = true, seconds = 'took (.*)' }"
    return with_programs({"mine": ("cat {config}/lib/deep/time", f"{keys}\n{answer}")}, "repeats = 2",
                         built_in=["auto"])


def reported(retic):
    return [record["values"]["reported_seconds"] for record in runs(retic) if record["variant"] == "mine"]


def test_a_changed_dependency_has_all_of_a_program_run_again(retic):
    run(retic, reading(retic, 1))
    ours = [record for record in runs(retic) if record["variant"] == "auto"]
    assert "another installation of the program 'mine'" in run(retic, reading(retic, 2), status=1).stderr
    result = run(retic, reading(retic, 2), "--set", "repeats=3", "--extend")
    assert "2 runs: 'mine' has changed since" in result.stderr
    assert reported(retic) == [2, 2, 2] and runs(retic)[:2] == ours
    assert "did not take turns" in retic("compare", "r", "--old", "auto", "--new", "mine").stderr


def test_one_variant_can_be_run_again(retic):
    run(retic, reading(retic, 1, keys=""))
    run(retic, reading(retic, 2, keys=""), "--extend")
    assert reported(retic) == [1, 1]
    assert "2 runs: 'mine' is to be run again" in run(retic, reading(retic, 2, ""), "--rerun", "mine").stderr
    assert reported(retic) == [2, 2] and len(runs(retic, "r/earlier/1")) == 4
    assert "did you mean 'mine'" in run(retic, reading(retic, 2, ""), "--rerun", "mien", status=2).stderr


def test_a_dependency_must_exist_and_stay_as_it_is(retic):
    assert "depends on lob, which names no file" in run(retic, reading(retic, 1, 'depends = "lob"'),
                                                        status=1).stderr
    config = reading(retic, 1).replace("cat {config}", "echo more >> {config}/lib/deep/time; cat {config}")
    assert "has changed during the experiment" in run(retic, config, status=1).stderr
    assert reported(retic) == []


def test_a_cell_of_another_build_does_not_grow(retic):
    run(retic, SMALL)
    retic.file("r/runs.jsonl", "".join(json.dumps({**one, "build": "0ld"}) + "\n" for one in runs(retic)))
    result = run(retic, SMALL, "--set", "repeats=3", "--set", "variant.naive.repeats=2", "--extend")
    assert "4 runs: their cell would mix two builds" in result.stderr
    assert {(record["variant"], record["build"] == "0ld") for record in runs(retic)} == {
        ("naive", True), ("bitset", False)}


def test_no_table_or_figure_outlives_its_data(retic):
    config = with_programs({"p": ("[ -e {config}/quick ] || sleep 9", "answer.ignore = true")},
                           "limits.seconds = 0.5", built_in=["auto"])
    retic("run", retic.file("c.toml", config), "--out", "r")
    assert list((retic.folder / "r").glob("*/*.tex")) and list((retic.folder / "r").glob("*/*.png"))
    retic.file("quick", "")
    run(retic, config, "--set", "limits.seconds=60", "--retry", "timeout")
    assert {path.name for path in (retic.folder / "r").iterdir()} == {
        "manifest.json", "runs.jsonl", "summary.csv", "earlier"}
    assert [row["ok"] for row in summary(retic, "cpu_seconds")] == ["1", "1"]


def test_a_plot_that_has_lost_its_content_loses_its_files(retic):
    plots = "".join(f'[[plot]]\nname = "{kind}"\ntype = "{kind}"\nx = "n"\ny = "cpu_seconds"\n'
                    for kind in ("line", "table"))
    retic("run", retic.file("c.toml", SMALL + plots), "--out", "r")

    def files():
        return [path for name in ("line", "table") for path in (retic.folder / "r").glob(f"*/{name}.*")]

    assert len(files()) == 4
    retic("plot", "r", "--set", "plot.line.where.n=9", "--set", "plot.table.where.n=9")
    assert files() == []


@pytest.mark.parametrize("old, new, hint", [
    ('"rf"', '"robinson-foulds"', "did you mean 'rf'"),
    ("min_seconds = 0.0001", '[[plot]]\nx = "n"\ny = "time"', "did you mean 'cpu_seconds'"),
    ("min_seconds = 0.0001", "repeats = 3", "it belongs at the top level")])
def test_a_mistake_gets_the_right_hint(retic, old, new, hint):
    assert hint in run(retic, SMALL.replace(old, new), "--dry-run", status=1).stderr


@pytest.mark.parametrize("more, doubt", [
    ('[program.idle]\ncommand = ["true"]', "the program 'idle' never runs"),
    ('[figure]\nnames = { naiv = "Lists" }', "is called 'naiv'; did you mean 'naive'"),
    ('[[plot]]\nx = "n"\ny = "cpu_seconds"\nwhere.n = 9', "no planned run matches where")])
def test_a_dry_run_names_what_would_go_unnoticed(retic, more, doubt):
    assert run(retic, SMALL, "--dry-run").stderr.count("\n") == 1
    assert doubt in run(retic, SMALL + more, "--dry-run").stderr


def test_a_dry_run_names_a_script_by_a_relative_path(retic):
    config = SMALL.replace('"bitset"', '"mine"').replace("min_seconds = 0.0001", "")
    result = run(retic, config + '[program.mine]\ncommand = ["sh", "mine.sh", "{a}"]', "--dry-run")
    assert 'write "{config}/mine.sh"' in result.stderr


def test_no_value_of_a_parameter_always_goes_first(retic):
    plan = retic.table("run", retic.file("c.toml", SMALL), "--dry-run", "--set", "input.reticulations=[1,2]",
                       "--set", "repeats=40")
    points = [row["parameters"] for row in plan[::2]]
    assert all("n=8" in point for point in points[0::4] + points[1::4])
    assert 10 < sum("reticulations=1" in point for point in points[::4]) < 30
