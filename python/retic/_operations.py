"""A function for each operation of the library, made from its declaration."""
import inspect
import os
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from . import _native
from ._messages import warn
from ._options import OPERATIONS, Path, Source, as_options, check_keywords, describe, parameter
from ._sources import Comparable, is_network, member_of, networks_of

Networks: TypeAlias = "Comparable | Path | Iterable[Comparable | Path]"
Row: TypeAlias = dict[str, Any]

#: For a name that Python has taken.
RENAMED = {"list": "measures"}
RESULTS = {"table": ("list[Row]", "a list with a dict for each row"),
           "networks": ("list[Network]", "a list of networks"),
           "text": ("str", "the text"),
           "picture": ("str", "the picture as SVG")}


def _is_path(value: object) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def _inputs(given: Any) -> "list[_native.PathOrMember]":
    inputs: list[_native.PathOrMember] = []
    is_one = _is_path(given) or is_network(given) or not isinstance(given, Iterable)
    for each in [given] if is_one else given:
        if not _is_path(each) and not is_network(each):
            raise TypeError(f"expected a path, a Network or a NetworkX graph, and not {type(each).__name__}")
        inputs.append((os.fsencode(each), None, 0) if _is_path(each) else (b"", *member_of(each)))
    return inputs


def _docstring(operation: _native.Operation) -> str:
    text = f"{operation.summary}.\n\nIt returns {RESULTS[operation.gives][1]}, or None with output."
    if any(option.name == "format" for option in operation.options):
        text += " With format it returns text."
    if any(option.type == "networks" for option in operation.options):
        text += "\nA network, or a list of them, can stand for a file."
    return f"{text}\n\n{describe(operation.options)}"


def _function(operation: _native.Operation) -> Callable[..., Any]:
    name = RENAMED.get(operation.name, operation.name)
    sides = [option.keyword for option in operation.options if option.type == "networks"]
    placed = "output" if operation.gives == "picture" else None
    parameters = [parameter(each, each.is_argument or each.name == placed) for each in operation.options]
    signature = inspect.Signature(sorted(parameters, key=lambda each: each.kind),
                                  return_annotation=Source(RESULTS[operation.gives][0]))

    def call(*arguments: Any, **keywords: Any) -> Any:
        check_keywords(name, keywords, signature)
        given = signature.bind(*arguments, **keywords).arguments
        inputs = [given.pop(side, None) for side in sides]
        while inputs and inputs[-1] is None:
            inputs.pop()
        result, notes = _native.run(operation.name, list(map(_inputs, inputs)), *as_options(given))
        warn(notes)
        return networks_of(result) if isinstance(result, _native.Collection) else result

    call.__name__ = call.__qualname__ = name
    call.__module__ = "retic"
    call.__doc__ = _docstring(operation)
    setattr(call, "__signature__", signature)
    return call


FUNCTIONS = {function.__name__: function for function in map(_function, OPERATIONS)}
