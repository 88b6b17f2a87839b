"""Exact and fast distances between phylogenetic networks.

>>> import retic
>>> a, b = retic.parse("((oak,(elm)#H1),(#H1,ash)); ((oak,elm),ash);")
>>> retic.distance(a, b, "rf")
2
"""
from . import _native
from ._distances import distance, distances, set_threads
from ._messages import Error, Note
from ._network import Network
from ._operations import FUNCTIONS as _FUNCTIONS
from ._results import load_results
from ._sources import from_networkx, parse, read

globals().update(_FUNCTIONS)
__all__ = ["Error", "Network", "Note", "distance", "distances", "from_networkx", "load_results", "parse",
           "read", "set_threads", *_FUNCTIONS]
__version__: str = _native.version()
