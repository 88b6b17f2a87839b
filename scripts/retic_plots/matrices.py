"""A set's distance matrix, as a heat map and by multidimensional scaling."""
from itertools import combinations
from typing import Any

from matplotlib.ticker import MaxNLocator

from . import words
from .folder import Table
from .results import Results, group
from .samples import metrics, samples
from .sheet import Sheet
from .style import PALETTE, colour_map, own_colours, points

MOST_NAMED = 30
ONE_RUN = "Each panel has 1 run, the first."


def _panels(results: Results, spec: Table) -> list[tuple[str, str, list[str], Table]]:
    """The title, measure, network names and stored matrix of each set's first repeat."""
    sets = [(sample.name, sample.distributions[0]) for sample in samples(results, spec)]
    return [(title, words.value_text(metric, spec["names"]), first["names"], first["measures"][metric])
            for metric in metrics(results, spec) for title, first in sets
            if "names" in first and metric in first["measures"]]


def _source(name: str) -> str:
    return name.rpartition(":")[0]


def _short(names: list[str]) -> list[str]:
    """Networks of one file go by their places in it."""
    if len(set(map(_source, names))) == 1:
        return [name.rpartition(":")[2] for name in names]
    return [name if len(name) <= 24 else "…" + name[-23:] for name in names]


def draw_heatmaps(results: Results, spec: Table) -> Sheet | None:
    panels = _panels(results, spec)
    if not panels:
        return None
    sheet = Sheet(spec, len(panels), 2 if len(panels) == 4 else 3, (3.9, 3.3))
    for axes, (title, metric, names, measure) in zip(sheet.axes, panels):
        size = len(names)
        matrix = [[0.0] * size for _ in names]
        for (i, j), distance in zip(combinations(range(size), 2), measure["matrix"]):
            matrix[i][j] = matrix[j][i] = distance
        image = axes.imshow(matrix, cmap=colour_map(spec), interpolation="none", vmin=0,
                            vmax=measure["max"] or 1, extent=(0.5, size + 0.5, size + 0.5, 0.5))
        sheet.figure.colorbar(image, ax=axes, label=words.distance_label(results, metric), shrink=0.85)
        if size <= MOST_NAMED:
            axes.set_xticks(range(1, size + 1), _short(names), rotation=90, size=points(7.5))
            axes.set_yticks(range(1, size + 1), _short(names), size=points(7.5))
        axes.set(title=title, xlabel="Network", ylabel="Network")
    sheet.notes = [ONE_RUN]
    return sheet


def _name_points(axes: Any, names: list[str], xs: list[float], ys: list[float]) -> None:
    """Networks that fall close together share one label, which names the first and counts the rest."""
    reach = 0.07 * max(max(xs) - min(xs), max(ys) - min(ys))
    spots: list[list[int]] = []
    for i, (x, y) in enumerate(zip(xs, ys)):
        near = (spot for spot in spots if abs(xs[spot[0]] - x) <= 2 * reach and abs(ys[spot[0]] - y) <= reach)
        if (spot := next(near, None)) is None:
            spots.append([i])
        else:
            spot.append(i)
    for first, *others in spots:
        axes.annotate(names[first] + (f" (+{len(others)})" if others else ""), (xs[first], ys[first]),
                      xytext=(0, 5), textcoords="offset points", ha="center", size=points(7.5))


def draw_scalings(results: Results, spec: Table) -> Sheet | None:
    panels = _panels(results, spec)
    if not panels:
        return None
    sheet = Sheet(spec, len(panels), 2 if len(panels) == 4 else 3, (3.5, 3.1))
    sources = list(dict.fromkeys(_source(name) for panel in panels for name in panel[2]))
    is_mixed = any(len(set(map(_source, panel[2]))) > 1 for panel in panels)
    is_coloured = is_mixed and len(sources) <= len(PALETTE)
    for axes, (title, metric, names, measure) in zip(sheet.axes, panels):
        xs, ys, explained = (measure["mds"][key] for key in ("x", "y", "explained"))
        for source, members in group(range(len(names)), lambda i: _source(names[i])).items():
            place = sources.index(source) if is_coloured else 0
            colour, marker = PALETTE[place]
            if own := own_colours(spec):
                colour = own[place % len(own)]
            dots = axes.scatter([xs[i] for i in members], [ys[i] for i in members], s=22, color=colour,
                                marker=marker, alpha=0.75, linewidths=0)
            if is_coloured:
                sheet.legend[words.value_text(source, spec["names"])] = dots
        if len(names) <= MOST_NAMED:
            _name_points(axes, _short(names), xs, ys)
        axes.set_aspect("equal", adjustable="datalim")
        axes.margins(0.15)
        axes.xaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        axes.grid(True)
        axes.set(title=", ".join(filter(None, (title, words.distance_label(results, metric)))),
                 xlabel=f"MDS axis 1 ({explained[0]:.0%})", ylabel=f"MDS axis 2 ({explained[1]:.0%})")
    sheet.notes = ["Classical scaling, in units of distance. In brackets: share of the positive eigenvalues.",
                   ONE_RUN]
    return sheet
