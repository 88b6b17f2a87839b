"""Outside programs as variants, and the cross-check."""
import json
import os

import pytest
from lab import SMALL, run, runs, with_programs

RF = '"$0" dist "$1" "$2" | tail -n +2 | cut -f3'


def test_answers_are_read_in_every_way_and_agree(retic):
    run(retic, with_programs({
        "plain": (RF, ""),
        "halved": (f'echo "took 3 s"; echo "D = $(( $({RF}) / 2 )) (half)"',
                   "answer = { pattern = 'D = (\\d+)', scale = 2 }"),
        "filed": (f'printf "i j d\\r\\n 0  1  %s.0\\r\\n" $({RF}) > out.txt',
                  'answer = { file = "out.txt", column = 3, skip = 1 }'),
        "unnamed": (f'printf "\\t%s\\t0\\n" $({RF})', "answer.column = 2"),
    }, built_in=["auto"]))
    records = runs(retic)
    assert [record["status"] for record in records] == ["ok"] * 5
    assert len({json.dumps(record["answer"]) for record in records}) == 1
    manifest = (retic.folder / "r/manifest.json").read_text()
    assert json.loads(manifest)["scope"] == "process"
    assert all("prepare_seconds" not in record["values"] for record in records)


def test_a_planted_disagreement_fails_the_run_and_saves_the_instance(retic):
    config = with_programs({"liar": (f'echo $(( $({RF}) + ($3 == 9) ))', "")}, built_in=["naive"],
                           inputs='model = "binary"\nn = [8, 9, 10]')
    message = run(retic, config, status=1).stderr
    assert "disagree on binary n=9" in message and "r/disagreements/instance-1" in message
    assert len(runs(retic)) == 4
    saved = "r/disagreements/instance-1/"
    truth = next(record for record in runs(retic)[2:] if record["variant"] == "naive")
    assert retic.table("dist", saved + "a.nwk", saved + "b.nwk")[0]["rf"] == str(truth["answer"]["sum"])
    drawn = retic("generate", "binary", "-n", 9, "--count", 2, "--seed", truth["seed"]).stdout
    assert drawn == "".join((retic.folder / saved / name).read_text() for name in ("a.nwk", "b.nwk"))
    assert "disagree" in run(retic, config, status=1).stderr
    assert "disagree" in retic("compare", "r", status=1).stderr


@pytest.mark.parametrize("reorder, status", [("cat", 0), ("tac", 1)])
def test_a_matrix_is_checked_pair_by_pair_in_order(retic, reorder, status):
    config = with_programs({"all": (f'"$0" dist "$1" | tail -n +2 | {reorder}', "answer.column = 3")},
                           inputs='model = "binary"\nn = 9\ninstance = "matrix"\ncount = 6',
                           built_in=["auto"])
    run(retic, config.replace('"{a}", "{b}"', '"{all}"'), status=status)
    assert {(record["answer"]["pairs"], record["answer"]["sum"]) for record in runs(retic)} == {
        (15, runs(retic)[0]["answer"]["sum"])}


@pytest.mark.parametrize("shape, files, pair", [
    ("matrix", '"{all}"', "all.nwk:3 and all.nwk:4"), ("grid", '"{a}", "{b}"', "a.nwk:2 and b.nwk:8")])
def test_a_disagreement_names_the_first_pair_that_differs(retic, shape, files, pair):
    script = '"$0" dist "$@" | awk "NR > 1 { print \\$3 + 2 * (NR == 19 || NR == 30) }"'
    config = with_programs({"mine": (script, "")}, built_in=["auto"],
                           inputs=f'model = "tree"\nn = 10\ninstance = "{shape}"\ncount = 10')
    message = run(retic, config.replace('"{a}", "{b}", "{n}"', files), status=1).stderr
    saved = sorted((retic.folder / "r/disagreements/instance-0").glob("*.nwk"))
    row = retic.table("dist", *saved)[17]
    assert f"{row['a']} and {row['b']}" == pair
    values = {"auto": int(row["rf"]), "mine": int(row["rf"]) + 2}
    first, second = (values[record["variant"]] for record in runs(retic))
    assert f"{first} against {second} for pair 18 ({pair})" in message


def test_a_disagreement_among_built_in_variants_is_tried_again(retic):
    run(retic, SMALL, "--set", "input.instance=grid", "--set", "input.count=2", "--set", "repeats=1")
    records = runs(retic)
    records[0]["answer"]["checksum"] = "1"
    retic.file("r/runs.jsonl", "".join(json.dumps(record) + "\n" for record in records))
    result = run(retic, SMALL, "--set", "input.instance=grid", "--set", "input.count=2", "--set", "repeats=1",
                 status=1)
    assert "a second try did not show which pair" in result.stderr


@pytest.mark.parametrize("keys, status", [
    ("answer.tolerance = 1e-3", 0), ("answer.tolerance = 1e-8", 1), ("", 1)])
def test_the_tolerance(retic, keys, status):
    script = '"$0" dist -m tripartition "$1" "$2" | tail -n +2 | awk "{ print \\$3 + 0.0001 }"'
    run(retic, with_programs({"rough": (script, keys)}, measure='metric = "tripartition"', built_in=["auto"],
                             inputs='model = "binary"\nn = 9'), status=status)


def test_output_without_an_answer_is_never_taken_for_one(retic):
    run(retic, with_programs({"mute": ("true", ""), "wordy": ("echo hello", ""),
                              "twice": ("echo 1; echo 1", ""),
                              "lost": ("true", 'answer.file = "out.txt"')}))
    assert {record["variant"]: record["message"][:25] for record in runs(retic)} == {
        "mute": "it gave 0 answers for 1 p", "wordy": "line 1 of its answer has ",
        "twice": "it gave 2 answers for 1 p", "lost": "it left no file out.txt"}
    assert {record["status"] for record in runs(retic)} == {"crash"}


FOUND = """\
name = "found"
input = { model = "tree", n = 5 }
measure = { metric = "rf", variants = ["missing", "unset", "probed", "named"] }
[program]
missing.command = ["no-such-program", "{a}"]
unset.command = ["${RETIC_TEST_UNSET}"]
probed = { command = ["true"], probe = ["false"] }
named = { command = ["${RETIC_TEST_TOOL}", "{a}; false", "FOLDER/x"], format = "nexus", answer.check = false }
"""


def test_programs_are_found_or_absent(retic):
    tool = retic.folder / "tool"
    tool.write_text('#!/bin/sh\n[ "$1" = "a.nexus; false" ] && grep -c NEXUS a.nexus\n')
    tool.chmod(0o755)
    config = FOUND.replace("FOLDER", str(retic.folder))
    result = run(retic, config, env={**os.environ, "RETIC_TEST_TOOL": str(tool)})
    assert {record["variant"]: record["status"] for record in runs(retic)} == {
        "missing": "absent", "unset": "absent", "probed": "absent", "named": "ok"}
    assert "RETIC_TEST_UNSET is not set" in result.stderr
    assert all(str(retic.folder) not in path.read_text() for path in (retic.folder / "r").iterdir())
    assert "another installation of the program 'named'" in run(retic, config, status=1).stderr


def test_an_outgroup_hangs_from_the_root_and_leaves_rf_as_it_was(retic):
    config = with_programs({"p": (f"grep -q ',t9);$' $1 && {RF}", "")}, built_in=["auto"])
    run(retic, config, "--set", "input.outgroup=true")
    run(retic, config, out="plain")
    plain = {record["status"]: record.get("answer") for record in runs(retic, "plain")}
    assert set(plain) == {"ok", "crash"}
    assert [record["answer"] for record in runs(retic)] == [plain["ok"]] * 2
