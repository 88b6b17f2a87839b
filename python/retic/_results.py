"""A result folder as rows."""
from __future__ import annotations

import os
from pathlib import Path
from typing import Any, Literal

from . import _folder
from ._messages import Error

NESTED = ("parameters", "derived", "values", "answer")


def _flat(run: dict[str, Any]) -> dict[str, Any]:
    return {**{key: value for key, value in run.items() if key not in NESTED},
            **run.get("values", {}), **run.get("answer", {})}


def _with_counts(row: dict[str, Any], counts: set[str]) -> dict[str, Any]:
    return {column: int(cell) if column in counts and isinstance(cell, float) and cell.is_integer() else cell
            for column, cell in row.items()}


def load_results(folder: str | os.PathLike[str],
                 table: Literal["runs", "summary"] = "runs") -> list[dict[str, Any]]:
    """The runs of a folder that `retic run` wrote, or the rows of its summary, for pandas.DataFrame.

    A run's parameters, measured values and answer are columns of their own.
    """
    if table not in ("runs", "summary"):
        raise Error(f"unknown table {table!r} (choices: runs, summary)")
    try:
        manifest = _folder.read_manifest(Path(folder))
        if table == "runs":
            return [_flat(run) for run in _folder.read_runs(Path(folder))]
        counts = {"threads", *manifest["parameters"], *_folder.STATUSES}
        return [_with_counts(row, counts) for row in _folder.read_summary(Path(folder))]
    except _folder.BadResults as error:
        raise Error(str(error)) from None
