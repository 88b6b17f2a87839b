"""A file that cannot be removed is named."""
import os
import subprocess

import pytest

from lab import SMALL, run, runs, with_programs


def run_without_privileges(retic, config, *options):
    """Root may remove anything, unless it gives that up."""
    prefix = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    if subprocess.run([*prefix, "true"]).returncode != 0:
        pytest.skip("root cannot give up its privileges here")
    command = [*prefix, retic.program, "run", retic.file("c.toml", config), "--out", "r", "--no-plot"]
    result = subprocess.run([*command, *options], cwd=retic.folder, capture_output=True, text=True)
    subprocess.run(["chmod", "-R", "u+w", retic.folder], check=True)
    return result


def test_runs_are_not_replaced_while_their_figures_stay(retic):
    run(retic, SMALL)
    before = runs(retic)
    (retic.folder / "r/figures").mkdir()
    retic.file("r/figures/old.png", "")
    (retic.folder / "r/figures").chmod(0o555)
    result = run_without_privileges(retic, SMALL, "--replace")
    assert result.returncode == 1
    assert result.stderr == "retic: cannot remove r/figures/old.png: Permission denied\n"
    assert runs(retic) == before


def test_scratch_that_stays_costs_a_note_and_no_run(retic):
    script = 'mkdir locked && touch locked/file && chmod a-w locked'
    result = run_without_privileges(retic, with_programs({"messy": (script, "answer.ignore = true")}))
    assert result.returncode == 0 and "retic: note: cannot remove r/scratch" in result.stderr
    assert [record["status"] for record in runs(retic)] == ["ok"]
