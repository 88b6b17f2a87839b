"""Shards, their merge, and the Snakemake workflow."""
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from lab import SMALL, answers, edit_json, run, runs


def test_shards_merge_into_the_plain_run(retic):
    run(retic, SMALL)
    for index in (1, 2, 3):
        run(retic, SMALL, "--shard", f"{index}/3", out=f"s{index}")
    instances = [{record["instance"] for record in runs(retic, f"s{index}")} for index in (1, 2, 3)]
    assert all(instances) and sum(map(len, instances)) == 4

    def merge(*shards, **expected):
        return retic("merge", *shards, "--out", "m", "--no-plot", **expected).stderr

    assert "shard 2/3 is missing" in merge("s1", "s3", status=1)
    assert "given twice" in merge("s1", "s1", status=1)
    assert "not run with --shard" in merge("r", status=1)
    run(retic, SMALL, "--shard", "3/3", "--set", "seed=2", out="other")
    assert "another config" in merge("s1", "s2", "other", status=1)
    shutil.copytree(retic.folder / "s3", retic.folder / "cut")
    retic.file("cut/runs.jsonl", "")
    assert "holds 0 of its 2 runs" in merge("s1", "s2", "cut", status=1)

    edit_json(retic.folder / "s2/manifest.json", lambda manifest: manifest["machines"][0].update(cpu="Z80"))
    assert "different CPUs" in merge("s3", "s1", "s2")
    merge("s1", "s2", "s3")
    assert answers(runs(retic, "m")) == answers(runs(retic))
    machines = json.loads((retic.folder / "m/manifest.json").read_text())["machines"]
    on_z80 = {r["instance"] for r in runs(retic, "m") if machines[r.get("machine", 0)]["cpu"] == "Z80"}
    assert on_z80 == instances[1]


@pytest.fixture
def snakemake(retic, unsanitized):
    if not shutil.which("snakemake"):
        pytest.skip("Snakemake is not installed")
    workflow = Path(retic.program).parents[1] / "share/retic/workflow/Snakefile"

    def start(config, shards, *more, out="the whole"):
        settings = [f"experiment={retic.file('c.toml', config)}", f"shards={shards}", f"out={out}", *more]
        return subprocess.run(
            ["snakemake", "-s", workflow, "--cores", "1", "--scheduler", "greedy", "--config", *settings],
            cwd=retic.folder, env={**os.environ, "XDG_CACHE_HOME": str(retic.folder)}, text=True,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    return start


def test_snakemake_gives_the_results_of_the_config_as_it_is_now(retic, snakemake):
    config = SMALL + '[[plot]]\nx = "n"\ny = "cpu_seconds"\n'
    run(retic, config)

    def merged(text, shards):
        done = snakemake(text, shards)
        assert done.returncode == 0, done.stdout
        return runs(retic, "the whole")

    first = merged(config, 2)
    assert answers(first) == answers(runs(retic))
    assert merged(config, 3) == first
    assert {record["parameters"]["n"] for record in merged(config.replace("[8, 16]", "[9]"), 1)} == {9}
    assert merged('title = "Once more"\n' + config, 2) == first
    assert "Once more" in (retic.folder / "the whole/report.html").read_text()

    plain = runs(retic)
    refused = snakemake(config.replace("[8, 16]", "[9]"), 1, out="r")
    assert refused.returncode != 0 and "r holds other results" in refused.stdout and runs(retic) == plain


def test_snakemake_takes_values_as_they_were_typed(retic, snakemake):
    (retic.folder / "2024").mkdir()
    retic.file("2024/t.nwk", "((a,b),c); ((a,c),b);")
    config = 'name = "t"\ninput.files = "t.nwk"\nmeasure = { metric = "rf", variants = ["naive", "auto"] }'
    done = snakemake(config, 1, "set=title=RF: second try", "data=2024", out="2026.10")
    assert done.returncode == 0, done.stdout
    assert "<h1>RF: second try</h1>" in (retic.folder / "2026.10/report.html").read_text()
    for more, message in [("set=[title=RF: x]", "'set' must be text"),
                          ("set=precision=0.1", "a shard cannot"),
                          ("shards=1.5", "must be a whole number")]:
        done = snakemake(config, 1, "data=2024", more)
        assert done.returncode != 0 and message in done.stdout
