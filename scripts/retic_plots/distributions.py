"""Histograms of distances, and one measure against another."""
import math
from typing import Any

import matplotlib
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from . import words
from .bins import Bars, make_bars
from .correlations import pearson
from .folder import Table
from .results import Results
from .samples import Sample, joint_counts, metrics, samples
from .sheet import Sheet
from .style import BLUE, GREYS, VERMILION, colour_map, own_colours, points


def _draw_histogram(axes: Any, results: Results, spec: Table, sample: Sample, metric: str,
                    bars: Bars) -> float:
    """Returns the highest share."""
    pairs = sum(bars.counts.values())
    middles = sorted(bars.counts)
    shares = [bars.counts[middle] / pairs for middle in middles]
    fill, line = (GREYS[2], GREYS[0]) if spec.get("grey") else [*own_colours(spec), BLUE, VERMILION][:2]
    has_gaps = len(middles) < 20 and "bin_width" not in spec
    axes.bar(middles, shares, bars.width * (0.85 if has_gaps else 1), color=fill, linewidth=0)
    row = next(row for row in results.select("distance", {**sample.where, "metric": metric}) if row["ok"])
    axes.axvline(row["mean"], color=line, linestyle="--", linewidth=1, ymax=0.8)
    axes.text(0.03, 0.99, f"mean {words.number(row['mean'], 4)}, s.d. {words.number(row['deviation'])}\n"
              f"{pairs:,} pairs", transform=axes.transAxes, va="top", size=points(8.5))
    if middles[-1] - middles[0] < 12 * bars.width and all(middle == int(middle) for middle in middles):
        axes.set_xticks(middles)
    elif not any(measure["max"] < 1e4 for measure in sample.measures(metric)):
        axes.xaxis.set_major_locator(MaxNLocator(4))
    axes.set(title=sample.name, xlabel=words.distance_label(results, words.value_text(metric, spec["names"])))
    axes.grid(True, axis="y")
    return max(shares)


def _comb_note(metric: str, step: float) -> str:
    is_unit_fraction = step < 1 and math.isclose(1 / step, round(1 / step), rel_tol=1e-6)
    apart = f"1/{round(1 / step):,}" if is_unit_fraction else f"{step:.3g}"
    return f"The values of {metric} lie {apart} apart, so the bins hold unequally many, and form a comb."


def _is_scaled(results: Results) -> bool:
    return bool(results.config["measure"].get("normalize", "none") != "none")


def draw_histograms(results: Results, spec: Table) -> Sheet | None:
    chosen = samples(results, spec)
    panels = [(sample, metric, make_bars(sample.measures(metric), spec.get("bin_width")))
              for metric in metrics(results, spec) for sample in chosen if sample.measures(metric)]
    if not panels:
        return None
    # Shares compare only between bins of one width.
    is_alike = _is_scaled(results) and len({round(bars.width, 9) for _, _, bars in panels}) == 1
    sheet = Sheet(spec, len(panels), len(chosen) if 1 < len(chosen) <= 4 else 3, (3.3, 2.4),
                  share_x=_is_scaled(results), share_y=is_alike)
    tops = [_draw_histogram(axes, results, spec, *panel) for axes, panel in zip(sheet.axes, panels)]
    for place, (axes, top) in enumerate(zip(sheet.axes, tops)):
        axes.set_ylim(0, 1.28 * (max(tops) if is_alike else top))
        if place % sheet.columns == 0:
            axes.set_ylabel("Share of pairs")
    sheet.notes = ["The dashed line is the mean.",
                   words.count_note("panel", [len(one.measures(name)) for one, name, _ in panels], "run")]
    if "bin_width" in spec:
        sheet.notes.append(f"Bins are {spec['bin_width']:g} wide.")
    sheet.notes += dict.fromkeys(_comb_note(metric, bars.uneven_step)
                                 for _, metric, bars in panels if bars.uneven_step)
    return sheet


def draw_scatter(results: Results, spec: Table) -> Sheet | None:
    chosen = [sample for sample in samples(results, spec) if sample.joints(spec["x"], spec["y"])]
    if not chosen:
        return None
    sheet = Sheet(spec, len(chosen), 2 if len(chosen) == 4 else 3, (3.6, 2.9), share_x=_is_scaled(results),
                  share_y=_is_scaled(results))
    for axes, sample in zip(sheet.axes, chosen):
        counts = joint_counts([joint for joint, _ in sample.joints(spec["x"], spec["y"])], spec["x"])
        cells = sorted(counts, key=counts.__getitem__)
        scale = matplotlib.colors.LogNorm(1, max(10, *counts.values()))
        dots = axes.scatter(*zip(*cells), c=[counts[cell] for cell in cells], norm=scale,
                            cmap=colour_map(spec), s=points(70 if len(cells) < 150 else 12), linewidths=0)
        bar = sheet.figure.colorbar(dots, ax=axes, label="Pairs", aspect=25)
        bar.ax.yaxis.set_major_formatter(FuncFormatter(lambda value, _place: words.number(value)))
        bar.ax.yaxis.set_minor_formatter(NullFormatter())
        linear = pearson(sample, spec["x"], spec["y"])
        correlation = "" if linear is None else f"r = {linear:.2f}"
        axes.set_title(", ".join(filter(None, (sample.name, correlation))))
        for axis, values in zip((axes.xaxis, axes.yaxis), zip(*cells)):
            axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 4, 5, 10],
                                               integer=all(value == int(value) for value in values)))
    sheet.label(*(words.distance_label(results, words.value_text(spec[axis], spec["names"]))
                  for axis in "xy"))
    runs = [len(sample.joints(spec["x"], spec["y"])) for sample in chosen]
    sheet.notes = ["r is Pearson's correlation over all pairs of a panel.",
                   words.count_note("panel", runs, "run")]
    return sheet
