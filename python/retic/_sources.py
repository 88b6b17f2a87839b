"""Where networks come from."""
from __future__ import annotations

import itertools
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _graphs, _native
from ._messages import Error, warn
from ._network import Network
from ._options import Path, as_options, with_options

if TYPE_CHECKING:
    import networkx

Comparable: TypeAlias = "Network | networkx.DiGraph"

_texts = itertools.count(1)
_unnamed_graphs = itertools.count(1)


def networks_of(collection: _native.Collection) -> list[Network]:
    warn(collection.notes())
    return [Network(collection, index) for index in range(len(collection))]


def is_network(value: object) -> bool:
    return isinstance(value, Network) or _graphs.is_graph(value)


def member_of(network: Comparable) -> tuple[_native.Collection, int]:
    own: Network = network if isinstance(network, Network) else from_networkx(network)
    return own._collection, own._index


@with_options("input")
def read(paths: Path | Iterable[Path], *, format: str | None = None, **options: Any) -> list[Network]:
    """The networks of a file, or of several, in any format that Retic reads.

    format: another name for from_.
    """
    if isinstance(paths, (str, bytes, os.PathLike)):
        paths = [paths]
    files = [os.fsencode(path) for path in paths]
    if any(b"\0" in file for file in files):
        raise Error("a path holds a null character")
    return networks_of(_native.read(files, *as_options({"from_": format, **options})))


@with_options("input")
def parse(text: str | bytes, *, format: str | None = None, **options: Any) -> list[Network]:
    """The networks of a text, as read gives those of a file.

    format: another name for from_.
    """
    if not isinstance(text, (str, bytes)):
        raise TypeError(f"parse takes text, and not {type(text).__name__}; read takes a path")
    return networks_of(_native.parse(text, f"text{next(_texts)}", *as_options({"from_": format, **options})))


@with_options("input")
def from_networkx(graph: networkx.Graph, *, label: str | Iterable[str] | None = ("label", "name", "taxon"),
                  **options: Any) -> Network:
    """The network of a directed graph whose edges run from parent to child, or of a graph from Biopython.

    label: the attribute that holds the taxa. Of a list, the first that a leaf has is taken; if there is
    none, or with label=None, the leaves themselves are the taxa.
    """
    if not _graphs.is_graph(graph):
        raise TypeError(f"expected a NetworkX graph, and not {type(graph).__name__}")
    name = str(graph.name or f"graph{next(_unnamed_graphs)}")
    return networks_of(_native.from_graph(name, *_graphs.rows(graph, label), *as_options(options)))[0]
