"""Writes the package's signatures for type checkers and editors. The build runs it."""
import inspect
import sys
import textwrap
from pathlib import Path
from typing import Any

import retic

from ._operations import RENAMED
from ._options import OPERATIONS, Source

HEAD = """import os
from collections.abc import Iterable, Mapping
from typing import Any, Literal, overload

import networkx  # type: ignore
import numpy
from numpy.typing import NDArray

from ._messages import Error as Error, Note as Note
from ._network import Network as Network
from ._operations import Networks, Row
from ._options import Path
from ._sources import Comparable

__version__: str
"""


def _definition(function: Any, signature: inspect.Signature) -> str:
    parameters = [each.replace(annotation=Source(each.annotation)) for each in signature.parameters.values()]
    signature = inspect.Signature(parameters, return_annotation=Source(signature.return_annotation))
    body = textwrap.indent(f'"""{inspect.getdoc(function)}\n"""', "    ")
    return f"def {function.__name__}{signature}:\n{body}\n"


def _definitions(function: Any, changing: list[str]) -> str:
    """The type of the result is known unless one of the keywords `changing` is given."""
    signature = inspect.signature(function)
    if not changing:
        return _definition(function, signature)
    usual = [each for each in signature.parameters.values() if each.name not in changing]
    return "".join("@overload\n" + _definition(function, each) for each in (
        signature.replace(parameters=usual), signature.replace(return_annotation="Any")))


def stub() -> str:
    changing = {RENAMED.get(operation.name, operation.name):
                [option.keyword for option in operation.options if option.changes_result]
                for operation in OPERATIONS}
    functions = filter(inspect.isfunction, (getattr(retic, name) for name in retic.__all__))
    return "\n".join([HEAD, *(_definitions(each, changing.get(each.__name__, [])) for each in functions)])


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(stub(), encoding="utf-8")
