"""A NetworkX graph as the lists that the library takes."""
import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from . import _native
from ._messages import Error

if TYPE_CHECKING:
    import networkx

#: The attributes that may hold an edge's length, support and gamma. The first that is there counts.
ATTRIBUTES = (("length", "branch_length", "weight"), ("support", "confidence"), ("gamma", "probability"))


def is_graph(value: object) -> bool:
    """Without importing NetworkX, which a user need not have."""
    return hasattr(value, "is_directed") and hasattr(value, "nodes")


def _node_rows(graph: "networkx.DiGraph", label: str | Iterable[str] | None) -> list[tuple[str, str]]:
    """The id and label of each node, by the first of the attributes `label` that a leaf has."""
    if not graph.is_directed():
        raise Error("this graph is undirected; Retic needs a DiGraph, with edges from parent to child")
    for attribute in [label] if isinstance(label, str) else label or []:
        labels = {node: values.get(attribute) for node, values in graph.nodes(data=True)}
        if any(text is not None and not graph.succ[node] for node, text in labels.items()):
            return [(str(node), "" if text is None else str(text)) for node, text in labels.items()]
    if isinstance(label, str):
        raise Error(f"no leaf of this graph has the attribute '{label}'")
    # An inner node's number would pass for a support.
    return [(str(node), str(node) if isinstance(node, str) or not graph.succ[node] else "") for node in graph]


def _number(edge: tuple[Any, Any, dict[str, Any]], names: tuple[str, ...]) -> float:
    parent, child, values = edge
    name = next((name for name in names if values.get(name) is not None), None)
    try:
        return math.nan if name is None else float(values[name])
    except (TypeError, ValueError):
        raise Error(f"the {name} of the edge from {parent!r} to {child!r} is not a number") from None


def _edge_rows(graph: "networkx.DiGraph") -> "list[_native.Edge]":
    place = {node: index for index, node in enumerate(graph)}
    length, support, gamma = ATTRIBUTES
    return [(place[edge[0]], place[edge[1]],
             _number(edge, length), _number(edge, support), _number(edge, gamma))
            for edge in graph.edges(data=True)]


def _is_clade(node: object) -> bool:
    """A node of a graph from Biopython's Phylo.to_networkx."""
    return hasattr(node, "clades") and hasattr(node, "branch_length")


def _from_clades(graph: "networkx.Graph") -> "networkx.DiGraph":
    """Clades hold their own names and values. They also tell the directions, which the graph of an unrooted
    tree lacks. Their str() does not serve, since it cuts names short."""
    import networkx

    ids = {clade: f"{clade.name or 'Clade'} (node {place + 1})" for place, clade in enumerate(graph)}
    plain = networkx.MultiDiGraph()
    plain.add_nodes_from((ids[clade], {"name": clade.name, **graph.nodes[clade]}) for clade in graph)
    own = {(clade, child) for clade in graph for child in clade.clades}
    for parent, child, values in graph.edges(data=True):
        if not graph.is_directed() and (parent, child) not in own:
            parent, child = child, parent
            if (parent, child) not in own:
                raise Error(f"the edge between {ids[parent]} and {ids[child]} has no direction")
        if (parent, child) in own:
            values = {"confidence": child.confidence, **values}
            if not child.branch_length and values.get("weight") == 1:  # what Biopython has for 0 or none
                values["weight"] = child.branch_length
        plain.add_edge(ids[parent], ids[child], **values)
    return plain


def rows(graph: "networkx.Graph",
         label: str | Iterable[str] | None) -> "tuple[list[tuple[str, str]], list[_native.Edge]]":
    if len(graph) > 0 and all(map(_is_clade, graph)):
        graph, label = _from_clades(graph), label or "name"
        if not isinstance(label, str) and not any(name for _, name in graph.nodes(data="name")):
            raise Error("the clades of this graph have no names")
    return _node_rows(graph, label), _edge_rows(graph)
