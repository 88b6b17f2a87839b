"""How columns, quantities and numbers are put to a reader."""
from collections.abc import Sequence
from typing import Any

from .folder import Table
from .results import Results, as_list

COLUMNS = {"n": "Leaves, n", "e": "Added edges, e", "p": "Probability, p", "count": "Networks"}

#: The name, the unit, and the stored units in one of that.
QUANTITIES = {
    "cpu_seconds": ("CPU time", "s", 1.0),
    "wall_seconds": ("Wall time", "s", 1.0),
    "prepare_seconds": ("Preparation time", "s", 1.0),
    "compare_seconds": ("Comparison time", "s", 1.0),
    "reported_seconds": ("Reported time", "s", 1.0),
    "instructions": ("Instructions", "millions", 1e6),
    "peak_bytes": ("Peak memory", "MB", 1e6),
    "non_leaf_blocks": ("Non-leaf blocks", "", 1.0),
    "size_a": ("Features of the first", "", 1.0),
    "size_b": ("Features of the second", "", 1.0),
    "shared": ("Shared features", "", 1.0),
}


def column_label(column: str) -> str:
    return COLUMNS.get(column, column.replace("_", " ").capitalize())


def describe_quantity(quantity: str) -> tuple[str, str, float]:
    return QUANTITIES.get(quantity, (column_label(quantity), "", 1.0))


def quantity_label(quantity: str) -> str:
    name, unit, _ = describe_quantity(quantity)
    return f"{name} ({unit})" if unit else name


def number(value: float | None, digits: int = 3) -> str:
    if value is None:
        return ""
    if abs(value) < 1e15 and (value == int(value) or abs(value) >= 10 ** (digits - 1)):
        return f"{value:,.0f}"
    return f"{value:.{digits}g}"


def value_text(value: Any, names: Table | None = None) -> str:
    text = value if isinstance(value, str) else number(value, 6)
    return str((names or {}).get(text, text))


def describe(values: Table, names: Table | None = None) -> str:
    """As in "networks, e = 10, 2 threads". `names` replace columns, values, or whole parts."""
    names = names or {}
    parts = []
    for column, value in values.items():
        text = ", ".join(value_text(each, names) for each in as_list(value))
        if column == "threads":
            parts.append(f"{text} thread{'' if value == 1 else 's'}")
        elif column in ("input", "metric", "variant"):
            parts += [] if value is None else [text]
        elif value is not None:
            parts.append(f"{names.get(column, column)} = {text}")
    return ", ".join(names.get(part, part) for part in parts)


def size_text(parameters: Table, instance: str | None) -> str:
    """As in "50 networks of 1,000 leaves, e = 10"."""
    count = {"grid": "{0} × {0} networks", "paired": "{0} pairs"}.get(instance or "", "{0} networks")
    size = " of ".join(form.format(number(parameters[key]))
                       for key, form in (("count", count), ("n", "{0} leaves")) if parameters.get(key))
    rest = describe({key: value for key, value in parameters.items() if key not in ("count", "n")})
    return ", ".join(filter(None, (size, rest)))


def count_note(whole: str, counts: Sequence[float], part: str) -> str:
    """As in "Each point has 3 to 10 runs."."""
    least, most = min(counts), max(counts)
    amount = number(most) if least == most else f"{number(least)} to {number(most)}"
    return f"Each {whole} has {amount} {part}{'s' * (most != 1)}."


def names_of(results: Results, spec: Table | None = None) -> Table:
    """What to call the values of columns. Beside other programs, our choice of a variant is just Retic."""
    usual = {"auto": "Retic"} if results.manifest.get("scope") == "process" else {}
    return {**usual, **results.config.get("figure", {}).get("names", {}), **(spec or {}).get("names", {})}


def baseline_of(results: Results) -> Table:
    baseline = results.config.get("summary", {}).get("baseline", {})
    return {"variant": baseline} if isinstance(baseline, str) else dict(baseline)


def distance_label(results: Results, metric: str = "") -> str:
    scale = results.config["measure"].get("normalize", "none")
    suffix = {"none": "", "mean": ", mean share"}.get(scale, f" / {scale}")
    if results.config["measure"].get("halve"):
        suffix = " / 2"
    return (f"{metric} distance" if metric else "Distance") + suffix


def measured_label(results: Results, quantity: str) -> str:
    """A normalised distance says that it is."""
    return distance_label(results) if quantity == "distance" else quantity_label(quantity)


def statistic_label(results: Results, quantity: str, statistic: str, names: Table) -> str:
    name, unit, _ = describe_quantity(quantity)
    baseline = describe(baseline_of(results), names)
    if statistic == "speedup":
        return f"{name} ratio,\n{baseline} / this"
    if statistic == "difference":
        return f"{name} saved\nagainst {baseline} ({unit})"
    if statistic == "exponent":
        return f"{name}: growth exponent"
    label = measured_label(results, quantity)
    return label if statistic == "mean" else f"{label}, {statistic}"


def unit_of(quantity: str, statistic: str) -> float:
    """The stored units in one that is shown."""
    return 1.0 if statistic in ("speedup", "exponent") else describe_quantity(quantity)[2]


def timing_scope(results: Results) -> str:
    """What a time covers; empty if nothing was timed."""
    if "scope" not in results.manifest:
        return ""
    if results.manifest["scope"] == "process":
        return "Whole process, with reading, preparation and printing."
    return f"Preparation {'included' if results.manifest['includes_preparation'] else 'not included'}."
