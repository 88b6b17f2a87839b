"""A quantity against a parameter, with intervals, and with failed runs drawn as such."""
from dataclasses import dataclass
from typing import Any

from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from . import words
from .folder import FAILURES, STATUSES, Table
from .results import Results, as_list, is_censored, matches, varying
from .sheet import Sheet
from .style import DASHES, PALETTE, look, own_colours, points

SIGNS = {"timeout": "T", "out-of-memory": "M", "crash": "C", "skipped": "S"}
INTERVALS = {"mean": ("low", "high"), "speedup": ("speedup_low", "speedup_high"),
             "difference": ("difference_low", "difference_high"),
             "exponent": ("exponent_low", "exponent_high"), "deviation": ("deviation_low", "deviation_high")}
CENTRES = {"speedup": "Geometric means", "exponent": "Log-log fits", "deviation": "Standard deviations"}


@dataclass
class Series:
    name: str
    colour: Any
    marker: str
    dashes: str
    #: Its sideways shift where x is a name, so that series do not hide each other.
    shift: float
    rows: list[Table]


def series_and_facets(results: Results, spec: Table, rows: list[Table]) -> tuple[list[str], list[str]]:
    """The columns that get a series each, and those that get a panel each."""
    given = as_list(spec.get("facet", []))
    series = as_list(spec.get("series", [] if "variant" in (spec["x"], *given) else ["variant"]))
    # A measured x follows from the size, which then runs along the line as well.
    free = [column for column in varying(rows, ["n", *results.parameters]) if column not in (*series, *given)]
    x = spec["x"] if spec["x"] in results.columns else next(iter(free), "input")
    return series, results.facets(rows, x, series, given)


def facet_sheet(spec: Table, panels: list[tuple[Table, list[Table]]], facets: list[str]) -> Sheet:
    columns = len({values[facets[-1]] for values, _ in panels}) if len(facets) > 1 else 0
    if not 1 < columns <= 4 or len(panels) % columns:
        columns = 2 if len(panels) == 4 else 4 if len(panels) > 9 else 3
    return Sheet(spec, len(panels), columns, share_x=True, share_y=True)


def name_places(axes: Any, labels: list[str]) -> None:
    long = sum(map(len, labels)) > 30
    axes.set_xticks(range(len(labels)), labels, rotation=30 if long else 0, ha="right" if long else "center")
    axes.set_xlim(-0.5, len(labels) - 0.5)


class LinePlot:
    def __init__(self, results: Results, spec: Table, rows: list[Table]) -> None:
        self.results = results
        self.spec = spec
        self.rows = rows
        self.x: str = spec["x"]
        self.statistic: str = spec.get("statistic", "mean")
        self.names: Table = spec["names"]
        self.unit = words.unit_of(spec["y"], self.statistic)
        self.places = results.ordered(self.x, (row[self.x] for row in rows))
        self.is_named = any(not isinstance(place, float) for place in self.places)
        self.keys, self.facets = series_and_facets(results, spec, rows)

    def _series(self) -> list[Series]:
        groups = self.results.split(self.rows, self.keys)
        styled = sorted(self.keys, key=lambda column: column != "variant")
        first = self.results.ordered(styled[0], (row[styled[0]] for row in self.rows)) if styled else []
        rests = list(dict.fromkeys(tuple(values[column] for column in styled[1:]) for values, _ in groups))
        series = []
        for place, (values, rows) in enumerate(groups):
            colour, marker = look(self.results, styled[0], values[styled[0]], first) if styled else PALETTE[0]
            dashes = DASHES[rests.index(tuple(values[column] for column in styled[1:])) % len(DASHES)]
            if values.get("variant") == "auto" and not styled[1:]:
                dashes = ":"  # it lies on the line of the variant that it takes
            if colours := own_colours(self.spec):
                colour = colours[place % len(colours)]
            if self.spec.get("grey") and not styled[1:]:
                dashes = DASHES[place % len(DASHES)]
            shift = (place - (len(groups) - 1) / 2) * min(0.14, 0.7 / len(groups))
            series.append(Series(words.describe(values, self.names), colour, marker, dashes, shift, rows))
        return series

    def _position(self, row: Table, series: Series) -> float:
        return self.places.index(row[self.x]) + series.shift if self.is_named else float(row[self.x])

    def _has_value(self, row: Table) -> bool:
        value = row[self.statistic]
        return value is not None and (value > 0 or "y" not in self.spec.get("log", ""))

    def _draw_values(self, axes: Any, series: Series, rows: list[Table]) -> None:
        rows = sorted(filter(self._has_value, rows), key=lambda row: self._position(row, series))
        xs = [self._position(row, series) for row in rows]
        ys = [row[self.statistic] / self.unit for row in rows]
        axes.plot(xs, ys, color=series.colour, marker=series.marker,
                  markersize=points(6) if self.is_named else None,
                  linestyle="none" if self.is_named else series.dashes)
        hollow = [(x, y) for x, y, row in zip(xs, ys, rows) if is_censored(row)]
        if hollow:
            axes.plot(*zip(*hollow), color=series.colour, marker=series.marker, linestyle="none",
                      markerfacecolor="white", markersize=points(6))

    def _draw_intervals(self, axes: Any, series: Series, rows: list[Table]) -> None:
        if self.statistic not in INTERVALS:
            return
        keys = (self.statistic, *INTERVALS[self.statistic])
        bars = []
        for row in rows:
            if not self._has_value(row) or None in map(row.get, keys):
                continue
            x = self._position(row, series)
            value, low, high = (row[key] / self.unit for key in keys)
            bars.append([(x, low), (x, high)])
            # An interval from two or three runs can span many decades. It may then leave the panel.
            floor = value / 3 if axes.get_yscale() == "log" else value - 2 * abs(value)
            axes.update_datalim([(x, max(low, floor)), (x, min(high, value + 2 * abs(value)))])
        axes.add_collection(LineCollection(bars, colors=[series.colour], linewidths=1), autolim=False)

    def _draw_failures(self, axes: Any, parts: list[tuple[Series, list[Table]]]) -> int:
        """Signs in lanes above the panel, where they cannot be taken for values. Returns the lanes."""
        failing = [(series, rows) for series, rows in parts if any(map(is_censored, rows))]
        for lane, (series, rows) in enumerate(failing):
            for row in filter(is_censored, rows):
                sign = "".join(SIGNS[status] for status in FAILURES if row[status]) or SIGNS["skipped"]
                x = self._position(row, series)
                axes.update_datalim([(x, 1)], updatey=False)
                axes.annotate(sign, (x, 1), xycoords=axes.get_xaxis_transform(), textcoords="offset points",
                              xytext=(0, points(2 + 9 * lane)), ha="center", color=series.colour,
                              weight="bold", size=points(9), annotation_clip=False)
        return len(failing)

    def _set_scales(self, axes: Any) -> None:
        log = self.spec.get("log", "")
        if self.is_named:
            name_places(axes, [words.value_text(place, self.names) for place in self.places])
        elif "x" in log and self.places[0] > 0:
            axes.set_xscale("log")
        elif all(place == int(place) for place in self.places):
            axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
        if "y" in log and any(map(self._has_value, self.rows)):
            axes.set_yscale("log")
        axes.grid(True)
        if self.statistic in ("speedup", "difference"):
            axes.axhline(1 if self.statistic == "speedup" else 0, color="#888", linewidth=0.8, zorder=1)

    def _notes(self, all_series: list[Series]) -> list[str]:
        notes = []
        if any(row.get(INTERVALS.get(self.statistic, ("", ""))[0]) is not None for row in self.rows):
            notes.append(f"{CENTRES.get(self.statistic, 'Means')} with 95% intervals.")
        if counts := [row["ok"] for row in self.rows if self._has_value(row)]:
            notes.append(words.count_note("point", counts, "run"))
        if self.spec["y"] in ("cpu_seconds", "wall_seconds", "instructions"):
            notes.append(words.timing_scope(self.results))
        fixed = {name: self.rows[0][name] for name in self.results.parameters
                 if not varying(self.rows, [name]) and name not in (self.x, *self.keys, *self.facets)}
        if size := words.size_text(fixed, self.results.instance_of(self.rows[0])):
            notes.append(f"Input: {size}.")
        signs = [f"{sign} {status}" for status, sign in SIGNS.items()
                 if any(row[status] for row in self.rows)]
        if signs:
            notes.append(f"Above the panel: {', '.join(signs)}.")
        if any(is_censored(row) and self._has_value(row) for row in self.rows):
            notes.append("A hollow marker leaves out such runs.")
        for series in all_series:
            total = sum(row[status] for row in series.rows for status in STATUSES)
            if refused := sum(row["refused"] for row in series.rows):
                notes.append(f"{series.name} refused {refused:.0f} of {total:.0f} instances.".lstrip())
            if any(row["absent"] for row in series.rows):
                notes.append(f"{series.name} is absent.".lstrip())
        return notes

    def draw(self) -> Sheet:
        panels = self.results.split(self.rows, self.facets)
        all_series = self._series()
        sheet = facet_sheet(self.spec, panels, self.facets)
        for axes, (values, _) in zip(sheet.axes, panels):
            parts = [(series, [row for row in series.rows if matches(row, values)]) for series in all_series]
            self._set_scales(axes)
            for series, rows in parts:
                self._draw_values(axes, series, rows)
                self._draw_intervals(axes, series, rows)
            lanes = self._draw_failures(axes, parts)
            axes.set_title(words.describe(values, self.names), pad=points(6 + 9 * lanes))
        for axes in sheet.axes:
            axes.autoscale_view()
            self._fix_limits(axes)
        sheet.label(words.column_label(self.x),
                    words.statistic_label(self.results, self.spec["y"], self.statistic, self.names))
        sheet.legend = {series.name: Line2D([], [], color=series.colour, marker=series.marker,
                                            linestyle="none" if self.is_named else series.dashes)
                        for series in all_series if series.name}
        sheet.notes = self._notes(all_series)
        return sheet

    def _fix_limits(self, axes: Any) -> None:
        low, high = axes.get_ylim()
        starts_at_zero = axes.get_yscale() == "linear" and self.statistic != "difference"
        axes.set_ylim((0, high) if starts_at_zero and high > 0 else (low, high))


def draw_lines(results: Results, spec: Table) -> Sheet | None:
    rows = results.select(spec["y"], spec.get("where"))
    if spec["x"] not in results.columns:
        means = {results.identity(row): row["mean"] for row in results.select(spec["x"])}
        rows = [{**row, spec["x"]: means[results.identity(row)]} for row in rows]
    rows = [row for row in rows if row[spec["x"]] is not None]
    if spec.get("statistic") == "difference":
        baseline = words.baseline_of(results)
        rows = [row for row in rows if any(row[column] != value for column, value in baseline.items())]
    statistic = spec.get("statistic", "mean")
    has_content = any(row[statistic] is not None or is_censored(row) for row in rows)
    return LinePlot(results, spec, rows).draw() if has_content else None
