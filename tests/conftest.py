"""Fixtures for the tests that run the program as a user does."""
import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


class Retic:
    """Runs the program named by $RETIC in a scratch folder."""

    def __init__(self, folder):
        self.folder = folder
        self.program = str(Path(os.environ.get("RETIC", ROOT / "build/bin/retic")).resolve())

    def __call__(self, *arguments, stdin="", status=0, **options):
        result = subprocess.run(
            [self.program, *map(str, arguments)],
            input=stdin, capture_output=True, encoding="utf-8", cwd=self.folder, **options)
        assert result.returncode == status, result.stderr
        return result

    def table(self, *arguments, **options):
        """The rows of TSV output, each a dict by column."""
        header, *rows = (line.split("\t") for line in self(*arguments, **options).stdout.splitlines())
        return [dict(zip(header, row, strict=True)) for row in rows]

    def file(self, name, content):
        """Writes text or bytes to the scratch folder, and gives the name back."""
        (self.folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return name


@pytest.fixture
def retic(tmp_path):
    return Retic(tmp_path)


@pytest.fixture
def root():
    """The top of the source tree."""
    return ROOT


@pytest.fixture
def cases(retic):
    """The program, in a folder with small files as other programs write them."""
    for kind in ("read", "write"):
        shutil.copytree(ROOT / "tests/data" / kind, retic.folder, dirs_exist_ok=True)
    return retic


@pytest.fixture
def plots(monkeypatch):
    """Lets a test import the package retic_plots."""
    monkeypatch.syspath_prepend(ROOT / "scripts")


@pytest.fixture
def real():
    """A folder of other people's files, named by $RETIC_REAL_FILES. They are not ours to ship."""
    if not os.environ.get("RETIC_REAL_FILES"):
        pytest.skip("RETIC_REAL_FILES is not set")
    return Path(os.environ["RETIC_REAL_FILES"]).resolve()


@pytest.fixture
def unsanitized():
    """For tests that limit or measure memory, which a sanitizer's own maps would swamp."""
    if os.environ.get("RETIC_SANITIZE") == "1":
        pytest.skip("not under a sanitizer")
