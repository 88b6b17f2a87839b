"""Retic's errors and notes."""
import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class Error(Exception):
    """Bad input, a wrong name, or networks that a measure does not apply to."""

    __module__ = "retic"


class UnknownKeyword(Error, TypeError):
    """A keyword that names no option."""


class Note(UserWarning):
    """Something that was left out or guessed, or that bears on how to read a distance."""

    __module__ = "retic"


def warn(notes: Iterable[str]) -> None:
    """Each warning points to the caller's line, and not into this package."""
    for note in notes:
        level = 1
        frame: FrameType | None = sys._getframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(note, Note, stacklevel=level)
