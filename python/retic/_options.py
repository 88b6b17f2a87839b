"""Keywords from the library's declarations of its options, and their values as it takes them."""
import functools
import inspect
import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from . import _native
from ._messages import UnknownKeyword

Path = str | os.PathLike[str]
Result = TypeVar("Result")

OPERATIONS = _native.operations()
_DECLARED = {option.keyword: option for operation in OPERATIONS for option in operation.options}
_GROUPED = {option.keyword: option for operation in OPERATIONS
            for option in operation.options if option.group}
_HINTS = {"flag": "bool", "count": "int", "number": "float", "amount": "float | str", "text": "str",
          "list": "str | Iterable[str]", "file": "Path", "names": "Mapping[str, str] | Path",
          "networks": "Networks"}


class Source(str):
    """A type as a signature shows it, without quotes."""

    __repr__ = str.__str__


def _hint(option: _native.Option) -> Source:
    hint = _HINTS[option.type]
    if option.choices and option.type == "text":
        hint = f"Literal[{', '.join(map(repr, option.choices))}]"
        hint += " | bool" if "yes" in option.choices else ""
    return Source(hint if option.is_required or option.type == "flag" else f"{hint} | None")


def _default(option: _native.Option) -> object:
    if option.is_required:
        return inspect.Parameter.empty
    if option.type == "flag":
        return option.default == "yes"
    if option.type in ("count", "number", "amount") and option.default:
        return int(option.default) if option.default.isdigit() else float(option.default)
    return option.default or None


def parameter(option: _native.Option, by_place: bool = False) -> inspect.Parameter:
    kind = inspect.Parameter.POSITIONAL_OR_KEYWORD if by_place else inspect.Parameter.KEYWORD_ONLY
    return inspect.Parameter(option.keyword, kind, default=_default(option), annotation=_hint(option))


def describe(options: Iterable[_native.Option]) -> str:
    """A line of a docstring for each."""
    return "\n".join(f"{option.keyword}: {option.help}.".replace("\n", "\n    ") for option in options)


def check_keywords(name: str, keywords: Iterable[str], signature: inspect.Signature) -> None:
    for keyword in keywords:
        if keyword not in signature.parameters:
            import difflib

            near = difflib.get_close_matches(keyword, signature.parameters, 1)
            way_out = f"did you mean '{near[0]}'?" if near else f"help(retic.{name}) lists them"
            raise UnknownKeyword(f"{name} has no parameter '{keyword}'; {way_out}")


def with_options(group: str) -> Callable[[Callable[..., Result]], Callable[..., Result]]:
    """Puts a keyword for each option of the group in the place of a function's **options."""
    options = [option for option in _GROUPED.values() if option.group == group]

    def extend(function: Callable[..., Result]) -> Callable[..., Result]:
        own = inspect.signature(function)
        fixed = [each.replace(annotation=Source(each.annotation)) for each in own.parameters.values()][:-1]
        signature = inspect.Signature([*fixed, *map(parameter, options)],
                                      return_annotation=Source(own.return_annotation))

        @functools.wraps(function)
        def call(*arguments: Any, **keywords: Any) -> Result:
            check_keywords(function.__name__, keywords, signature)
            return function(*arguments, **keywords)

        setattr(call, "__signature__", signature)
        call.__doc__ = f"{inspect.getdoc(function)}\n{describe(options)}"
        return call

    return extend


def _spelled(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsdecode(value)
    return ",".join(map(str, value)) if isinstance(value, Iterable) else str(value)


def as_options(keywords: Mapping[str, object]) -> tuple[dict[str, bytes], dict[str, str]]:
    """The options, of which None leaves one out, and the new names of the taxa."""
    options, names = {}, {}
    for keyword, value in keywords.items():
        option = _DECLARED[keyword]
        if option.type == "names" and isinstance(value, Mapping):
            names = {str(old): str(new) for old, new in value.items()}
        elif value is not None:
            text = _spelled(value)
            options[option.name] = os.fsencode(text) if option.type in ("file", "names") else text.encode()
    return options, names
