"""The spread of a quantity, as a box for each value of a column."""
from bisect import bisect_right
from collections import Counter
from itertools import accumulate
from typing import Any

from matplotlib.patches import Patch

from . import words
from .folder import Table
from .lines import facet_sheet, name_places, series_and_facets
from .results import Results, as_list, group, is_censored, matches
from .samples import samples
from .sheet import Sheet
from .style import PALETTE, look, own_colours, points

HATCHES = ["", "////", "....", "xxxx"]


def box_of(counts: Counter[float]) -> Table:
    """Tukey's box of counted values. Quartiles are interpolated, as R and NumPy do by default."""
    values = sorted(counts)
    ends = list(accumulate(counts[value] for value in values))

    def quantile(share: float) -> float:
        place, part = divmod(share * (ends[-1] - 1), 1)
        low, high = (values[bisect_right(ends, min(rank, ends[-1] - 1))] for rank in (place, place + 1))
        return low + part * (high - low)

    first, median, third = map(quantile, (0.25, 0.5, 0.75))
    reach = 1.5 * (third - first)
    inside = [value for value in values if first - reach <= value <= third + reach]
    return {"q1": first, "med": median, "q3": third, "whislo": min(inside[0], first),
            "whishi": max(inside[-1], third),
            "fliers": [value for value in values if not inside[0] <= value <= inside[-1]]}


def _values(results: Results, spec: Table, rows: list[Table]) -> dict[tuple[Any, ...], Counter[float]]:
    """By cell: its runs' values, or the distances of all its pairs."""
    counts = {results.identity(row): Counter[float]() for row in rows}
    if results.manifest["kind"] == "distribution":
        for sample in samples(results, spec):
            for row in (row for row in rows if matches(row, sample.where)):
                for measure in sample.measures(row["metric"]):
                    counts[results.identity(row)].update(
                        {value + measure["bin_width"] / 2: count for value, count in measure["histogram"]})
        return counts
    unit = words.unit_of(spec["y"], "mean")
    for run in results.runs:
        if run["status"] != "ok" or results.identity(run) not in counts:
            continue
        answer = run.get("answer")
        mean = answer["sum"] / answer["pairs"] if answer and answer["pairs"] else []
        found = {**run["values"], "distance": mean}
        counts[results.identity(run)].update(value / unit for value in as_list(found.get(spec["y"], [])))
    return counts


def _fills(results: Results, spec: Table, keys: list[str], series: list[Table]) -> list[Table]:
    own = own_colours(spec)
    fills = []
    for place, values in enumerate(series):
        colour = PALETTE[place % len(PALETTE)][0]
        if len(keys) == 1 and len(series) > 1:
            colour = look(results, keys[0], values[keys[0]], [each[keys[0]] for each in series])[0]
        fill = {"facecolor": own[place % len(own)] if own else colour, "alpha": 0.6}
        if spec.get("grey"):
            fill = {"facecolor": "white", "hatch": HATCHES[place % len(HATCHES)]}
        fills.append({**fill, "edgecolor": "black", "linewidth": 0.8})
    return fills


def draw_boxes(results: Results, spec: Table) -> Sheet | None:
    x, names = spec["x"], spec["names"]
    rows = [row for row in results.select(spec["y"], spec.get("where")) if row[x] is not None and row["ok"]]
    counts = _values(results, spec, rows)
    rows = [row for row in rows if counts[results.identity(row)]]
    if not rows:
        return None
    keys, facets = series_and_facets(results, spec, rows)
    places = results.ordered(x, (row[x] for row in rows))
    series = [values for values, _ in results.split(rows, keys)]
    fills = _fills(results, spec, keys, series)
    panels = results.split(rows, facets)
    sheet = facet_sheet(spec, panels, facets)
    step = 0.8 / len(series)
    for axes, (values, shown) in zip(sheet.axes, panels):
        for row in shown:
            place = series.index({key: row[key] for key in keys})
            axes.bxp([box_of(counts[results.identity(row)])],
                     [places.index(row[x]) + (place - (len(series) - 1) / 2) * step], min(0.5, 0.8 * step),
                     patch_artist=True, manage_ticks=False, boxprops=fills[place],
                     medianprops={"color": "black", "linewidth": points(1.6)},
                     flierprops={"markersize": points(2.5), "markeredgewidth": 0.6})
        name_places(axes, [words.value_text(place, names) for place in places])
        axes.set(title=words.describe(values, names), yscale="log" if spec.get("log") == "y" else "linear")
        axes.grid(True, axis="y")
    sheet.label(words.column_label(x), words.measured_label(results, spec["y"]))
    if len(series) > 1:
        sheet.legend = {words.describe(values, names): Patch(**fill) for values, fill in zip(series, fills)}
    sheet.notes = ["Medians and quartiles; whiskers reach the last value within 1.5 box lengths.",
                   _sizes_note(x, names, rows, [counts[results.identity(row)].total() for row in rows])]
    if any(row["ok"] != counts[results.identity(row)].total() for row in rows):
        sheet.notes.append(words.count_note("box", [row["ok"] for row in rows], "run"))
    if any(map(is_censored, rows)):
        sheet.notes.append("Runs that failed are left out.")
    return sheet


def _sizes_note(x: str, names: Table, rows: list[Table], sizes: list[int]) -> str:
    """Unequal sizes may mean that a method failed where it was hard, so they are shown."""
    by_place = group(zip(rows, sizes), lambda pair: words.value_text(pair[0][x], names))
    if min(sizes) == max(sizes):
        return f"Each box has {sizes[0]:,} values."
    if len(by_place) > 8 or any(len({size for _, size in same}) > 1 for same in by_place.values()):
        return f"A box has from {min(sizes):,} to {max(sizes):,} values."
    return "Values: " + ", ".join(f"{same[0][1]:,} for {place}" for place, same in by_place.items()) + "."
