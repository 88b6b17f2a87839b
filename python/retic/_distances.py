"""Distances between networks."""
from __future__ import annotations

import array
import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from . import _native
from ._messages import Error, warn
from ._options import as_options, with_options
from ._sources import Comparable, is_network, member_of

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray


def _held(networks: Iterable[Comparable]) -> list[tuple[_native.Collection, int]]:
    held = []
    for network in networks:
        if not is_network(network):
            raise TypeError(f"expected a Network or a NetworkX graph, and not {type(network).__name__}; "
                            "retic.read and retic.parse give a list of networks")
        held.append(member_of(network))
    return held


def _compare(rows: Iterable[Comparable], columns: Iterable[Comparable] | None, out: object, measure: str,
             **options: object) -> tuple[bool, dict[int, str]]:
    """Fills `out`. Gives whether the values are counts, and the digits of those that a float may round."""
    are_counts, large_counts, notes = _native.compare(
        _held(rows), None if columns is None else _held(columns), out, measure, as_options(options)[0])
    warn(notes)
    return are_counts, large_counts


@with_options("comparing")
def distance(a: Comparable, b: Comparable, measure: str = "rf", *, variant: str = "auto",
             **options: Any) -> int | float:
    """One distance. A count is an int, exact at any size; a share, a weight or a half is a float.

    It is nan if the networks are restricted to their common taxa, and have fewer than 3.

    variant: the algorithm, as retic.measures() lists them.
    """
    out = array.array("d", [0])
    are_counts, large_counts = _compare([a], [b], out, measure, variant=variant, **options)
    return int(large_counts.get(0, out[0])) if are_counts and not math.isnan(out[0]) else out[0]


@with_options("comparing")
def distances(networks: Iterable[Comparable], measure: str = "rf", *,
              against: Comparable | Iterable[Comparable] | None = None, variant: str = "auto",
              **options: Any) -> NDArray[numpy.float64]:
    """All pairs among the networks, in the order of scipy's pdist. Each is prepared once, on all threads.

    against: one network gives a vector with the distance of each to it. Several give a matrix with a row
    for each of `networks` and a column for each of them, as cdist does.
    variant: the algorithm, as retic.measures() lists them.
    """
    import numpy

    if is_network(networks):
        raise TypeError("distances takes a list of networks; distance compares two")
    rows = list(networks)
    others: Any = [against] if is_network(against) else against
    columns = None if others is None else list(others)
    values = numpy.empty(math.comb(len(rows), 2) if columns is None else len(rows) * len(columns))
    _, large_counts = _compare(rows, columns, values, measure, variant=variant, **options)
    if large_counts:
        warn(["a float may round counts from 2^53 on; retic.distance gives them exactly"])
    return values if columns is None or is_network(against) else values.reshape(len(rows), len(columns))


def set_threads(count: int) -> None:
    """Caps the threads that each call uses. 0, the default, means all cores."""
    if count < 0:
        raise Error(f"the number of threads is 0 or more, and not {count}")
    _native.set_threads(min(count, 1 << 16))
