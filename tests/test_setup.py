"""scripts/setup, on made-up systems: apt and dpkg-query are stand-ins, and nothing is installed."""
import os
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("dpkg"), reason="versions are compared by dpkg")

PACKAGES = """# job package evidence
build  tool>=3.25              program:retic-made-up-tool
build  boost>=1.81|boost1.81   program:retic-made-up-boost
test   new-name|old-name       program:retic-made-up-tester
lint   tool>=3.25              program:retic-made-up-tool
"""
STAND_INS = {
    "id": "echo 0",
    "dpkg-query": """awk -v name="${!#}" '$1 == name { print "installed", $2 }' installed""",
    "apt-cache": """awk -v name="${!#}" '$1 == name { print "  Candidate:", $2 }' offered""",
    "apt-get": """[ "$1" != --simulate ] || exec cat trial
        echo "$*" >>calls; [ "$1" != --no-remove ] || shift; echo "chatter of $1"; [ ! -e "$1-fails" ]""",
}
CURRENT = {"tool": "3.28.3-1", "boost": "1.83.0.1", "boost1.81": "1.81.0", "new-name": "3", "old-name": "3"}
OLDER = {"tool": "3.25.1-1", "boost": "1.74.0", "boost1.81": "1.81.0", "new-name": "(none)", "old-name": "2"}
TOO_OLD = {"tool": "3.22.1-1", "boost": "1.74.0.3", "old-name": "2"}


class System:
    def __init__(self, folder, root):
        self.folder = folder
        shutil.copy(root / "scripts/setup", folder)
        (folder / "packages.txt").write_text(PACKAGES)
        (folder / "trial").write_text("Inst tool (3.28.3-1 Debian:12 [amd64])\n")
        for name, script in STAND_INS.items():
            self.program(name, script)

    def program(self, name, script=""):
        (self.folder / name).write_text(f"#!/usr/bin/env bash\n{script}\n")
        (self.folder / name).chmod(0o755)

    def set_up(self, *jobs, offered, installed={"apt": "2.6"}, status=0):
        for name, versions in ("offered", offered), ("installed", installed):
            (self.folder / name).write_text("".join(f"{key} {value}\n" for key, value in versions.items()))
        (self.folder / "calls").write_text("")
        result = subprocess.run(["./setup", *jobs], cwd=self.folder, capture_output=True, text=True,
                                env={"PATH": f"{self.folder}:{os.environ['PATH']}"})
        assert result.returncode == status, result.stderr
        self.calls = (self.folder / "calls").read_text()
        return result.stdout + result.stderr


@pytest.fixture
def system(tmp_path, root):
    return System(tmp_path, root)


@pytest.mark.parametrize("offered, names",
                         [(CURRENT, "tool boost new-name"), (OLDER, "tool boost1.81 old-name")])
def test_takes_the_first_name_that_is_new_enough_and_says_one_line(system, offered, names):
    assert system.set_up("build", "test", "lint", offered=offered) == f"Installing {names}\n"
    assert system.calls.endswith(f" {names}\n")


def test_any_installed_choice_will_do_unless_it_is_too_old(system):
    installed = {"apt": "2.6", "tool": "4.0", "boost1.81": "1.81.0"}
    assert system.set_up("build", offered=CURRENT, installed=installed) == ""
    assert system.calls == ""
    installed["tool"] = "3.9"
    assert system.set_up("build", offered=CURRENT, installed=installed) == "Installing tool\n"


def test_an_old_release_is_told_what_it_lacks(system):
    said = system.set_up("build", "test", offered=TOO_OLD, status=1)
    assert "\n  tool>=3.25\n  boost>=1.81 or boost1.81\nRetic needs Debian 12" in said
    assert "install" not in system.calls


def test_an_old_release_may_have_newer_software_from_elsewhere(system):
    system.program("retic-made-up-tool")
    system.program("retic-made-up-boost")
    assert system.set_up("build", offered=TOO_OLD) == ""
    assert system.calls == ""


def test_the_log_is_shown_only_if_installing_fails(system):
    (system.folder / "update-fails").touch()
    assert system.set_up("test", offered=CURRENT) == "Installing new-name\n"
    (system.folder / "install-fails").touch()
    said = system.set_up("test", offered=CURRENT, status=1)
    assert "chatter of update" in said and "chatter of install" in said


def test_without_apt_it_names_what_is_missing(system):
    system.program("retic-made-up-tool")
    said = system.set_up("build", offered={}, installed={}, status=1)
    assert "boost>=1.81 or boost1.81" in said and "tool" not in said
    assert system.calls == ""


def test_apt_is_forbidden_to_remove(system):
    system.set_up("build", offered=CURRENT)
    [install] = [call.split() for call in system.calls.splitlines() if "install" in call.split()]
    assert "--no-remove" in install


def test_it_stops_and_names_what_apt_would_remove(system):
    (system.folder / "trial").write_text(
        "Remv python3-scipy [1.10.1-2]\nRemv boost [1.74.0]\nInst tool (3)\n")
    said = system.set_up("build", offered=OLDER, status=1)
    assert "would have to remove:\n  python3-scipy\n  boost\n" in said
    assert "install" not in system.calls
