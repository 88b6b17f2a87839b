"""One network."""
import math
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from . import _native
from ._messages import Error

if TYPE_CHECKING:
    import networkx

EDGE_VALUES = ("length", "support", "gamma")
MOST_EDGES_SHOWN = 500
Value = TypeVar("Value", int, bool)


class _Column(Generic[Value]):
    """A column of `retic info`, as an attribute."""

    def __init__(self, kind: type[Value], meaning: str) -> None:
        self._kind: type[Value] = kind
        self.__doc__ = meaning

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, network: "Network | None", owner: type | None = None) -> Value:
        if network is None:
            return self  # type: ignore[return-value]
        return self._kind(network._collection.property(network._index, self._name))


class Network:
    """A rooted network, which never changes. It comes from read, parse, generate or from_networkx."""

    __module__ = "retic"
    __slots__ = ("_collection", "_index")

    leaves = _Column(int, "The number of leaves.")
    nodes = _Column(int, "The number of nodes.")
    edges = _Column(int, "The number of edges.")
    reticulations = _Column(int, "The number of nodes with several parents.")
    level = _Column(int, "The most reticulations in one block.")
    blocks = _Column(int, "The number of biconnected components that hold a cycle.")
    binary = _Column(bool, "Whether it is binary.")
    tree_child = _Column(bool, "Whether each inner node has a child that is no reticulation.")
    tree_sibling = _Column(bool, "Whether each reticulation has a sibling that is none.")
    time_consistent = _Column(bool, "Whether its nodes can be dated so that no time passes on a hybrid edge.")
    leaf_outerplanar = _Column(bool, "Whether it can be drawn flat, with the root and all leaves outside.")
    spread = _Column(int, "The most intervals that a cluster takes, in the best leaf order found.")

    def __init__(self, collection: _native.Collection, index: int) -> None:
        self._collection = collection
        self._index = index

    @property
    def name(self) -> str:
        """Its file and its place there, as in "genes.nwk:3"."""
        return self._collection.name(self._index)

    @property
    def taxa(self) -> list[str]:
        """The names of its leaves, sorted."""
        labels, edges = self._collection.graph(self._index)
        parents = {edge[0] for edge in edges}
        return sorted(label for node, label in enumerate(labels) if node not in parents)

    def properties(self) -> dict[str, int | bool]:
        """Each of the counts and classes above, by its name."""
        return {name: getattr(self, name) for name, value in vars(Network).items()
                if isinstance(value, _Column)}

    def newick(self) -> str:
        """Extended Newick, with the lengths and gammas that were read."""
        return self._collection.newick(self._index)

    def to_networkx(self) -> "networkx.DiGraph":
        """Nodes count from 0, the root, and have any label. Edges have any length, support and gamma."""
        import networkx

        labels, edges = self._collection.graph(self._index)
        graph = networkx.DiGraph(name=self.name)
        graph.add_nodes_from((node, {"label": label} if label else {}) for node, label in enumerate(labels))
        for edge in edges:
            given = {key: value for key, value in zip(EDGE_VALUES, edge[2:]) if not math.isnan(value)}
            graph.add_edge(edge[0], edge[1], **given)
        return graph

    def __repr__(self) -> str:
        return f"<retic.Network {self.name}: leaves={self.leaves}, reticulations={self.reticulations}>"

    def _repr_svg_(self) -> str | None:
        """How a notebook shows it. It falls back on the line above for a large one, and without Graphviz."""
        if self.edges > MOST_EDGES_SHOWN:
            return None
        try:
            return str(_native.run("draw", [[(b"", self._collection, self._index)]], {}, {})[0])
        except Error:
            return None

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self._collection.snapshot(self._index),)


# Stored pickles name these two functions, so they keep their names and their place.
def _restore(snapshot: bytes) -> Network:
    return Network(_native.from_snapshot(snapshot), 0)


def _unpickle(name: str, labels: list[str], edges: "list[_native.Edge]") -> Network:
    """Opens a pickle of release 1.1."""
    nodes = [(str(node), label) for node, label in enumerate(labels)]
    return Network(_native.from_graph(name, nodes, edges, {"as-written": b"yes"}, {}), 0)
