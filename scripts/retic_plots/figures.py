"""Which figures a result folder gets, and their files."""
import io
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib
from PIL import Image

from . import words
from .boxes import draw_boxes
from .correlations import correlation_table
from .distributions import draw_histograms, draw_scatter
from .folder import Table
from .lines import draw_lines
from .matrices import draw_heatmaps, draw_scalings
from .results import Results, as_list, varying
from .style import settings_for
from .tables import pivot_table
from .text_tables import TextTable

DRAWERS = {"line": draw_lines, "box": draw_boxes, "histogram": draw_histograms, "scatter": draw_scatter,
           "heatmap": draw_heatmaps, "mds": draw_scalings}
TABLES = {"table": pivot_table, "correlations": correlation_table}
DOTS_PER_INCH = 160


@dataclass(frozen=True)
class Drawn:
    name: str
    title: str
    caption: str
    #: A table, or the PNG of a figure. None if no run has anything for it.
    content: TextTable | bytes | None
    files: str


def default_plots(results: Results) -> list[Table]:
    manifest = results.manifest
    if manifest["kind"] == "distribution":
        first, *others = manifest["metrics"]
        has_matrix = any("names" in run.get("distribution", {}) for run in results.runs)
        correlations = [{"type": "correlations"}] if others else []
        if any(results.instance_of(row) == "paired" for row in results.rows):
            x = next(iter(varying(results.rows, ["moves", "swaps"])), "input")
            return [{"type": "box", "x": x, "y": "distance", "facet": "metric"}, *correlations]
        return [{"type": "histogram"}, *({"type": "scatter", "x": first, "y": other} for other in others),
                *([{"type": "heatmap"}, {"type": "mds"}] if has_matrix else []), *correlations]
    complete = [name for name in results.parameters if all(row[name] is not None for row in results.rows)]
    axes = sorted(varying(results.rows, [*complete, "threads"]), key=lambda column: column != "n")
    x = axes[0] if axes else "input"
    if manifest["kind"] == "structure":
        return [{"x": x, "y": quantity, "series": axes[1:2]} for quantity in manifest["quantities"]]
    time = "wall_seconds" if any(row["threads"] > 1 for row in results.rows) else "cpu_seconds"
    more = [name for name in ("reported_seconds", "instructions") if name in manifest["quantities"]]
    return [{"x": x, "y": quantity, "log": "xy" if x == "n" else "y"}
            for quantity in (time, *more, "peak_bytes")]


def _save(figure: Any, stem: Path, formats: list[str], dpi: int | None) -> bytes:
    """Writes the files, and returns the picture for the report."""
    stem.parent.mkdir(exist_ok=True)
    raw = io.BytesIO()
    figure.savefig(raw, format="png", dpi=DOTS_PER_INCH, pil_kwargs={"compress_level": 0})
    figure.set_layout_engine(None)  # the layout is found, and holds for the other formats
    # A palette takes a third of the space, and result folders get committed.
    packed = io.BytesIO()
    Image.open(raw).convert("RGB").quantize(256, method=1, dither=0).save(packed, "png")
    for form in formats:
        if form == "png" and dpi is None:
            Path(f"{stem}.png").write_bytes(packed.getvalue())
        else:
            undated = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}.get(form)
            figure.savefig(f"{stem}.{form}", dpi=dpi or DOTS_PER_INCH, metadata=undated)
    return packed.getvalue()


def _name(spec: Table, kind: str, taken: set[str]) -> str:
    stem = str(spec["y"]).replace("_", "-") if kind in ("line", "table") else kind
    name, copy = stem, 1
    while name in taken:
        copy += 1
        name = f"{stem}-{copy}"
    taken.add(name)
    return name


def _draw(results: Results, spec: Table, kind: str, name: str, out: Path) -> Drawn:
    content: TextTable | bytes | None = None
    if kind in TABLES:
        files = f"tables/{name}.md, .tex"
        table = TABLES[kind](results, spec)
        table.save(out, name)
        content = table if table.rows else None
    else:
        formats = as_list(spec.get("formats", ["png", "pdf"]))
        files = f"figures/{name}" + ", ".join(f".{form}" for form in formats)
        with matplotlib.rc_context(settings_for(results, spec)):
            sheet = DRAWERS[kind](results, spec)
            for form in formats:  # one that is not drawn anew would pass for the new one
                (out / "figures" / f"{name}.{form}").unlink(missing_ok=True)
            if sheet is not None:
                content = _save(sheet.finish(), out / "figures" / name, formats, spec.get("dpi"))
    if content is None:
        print(f"no run has anything for the figure '{name}'", file=sys.stderr)
    return Drawn(name, spec.get("title", name), spec.get("caption", ""), content, files)


def draw_all(results: Results, out: Path) -> list[Drawn]:
    matplotlib.rcdefaults()
    warnings.filterwarnings("ignore", "Glyph .* missing from")
    warnings.formatwarning = lambda message, *_place, **_more: f"{message}\n"
    specs = as_list(results.config.get("plot") or default_plots(results))
    taken = {spec["name"] for spec in specs if "name" in spec}
    drawn = []
    for own in specs:
        spec: Table = {**results.config.get("figure", {}), **own, "names": words.names_of(results, own)}
        kind = spec.get("type", "histogram" if results.manifest["kind"] == "distribution" else "line")
        drawn.append(_draw(results, spec, kind, spec.get("name") or _name(spec, kind, taken), out))
    return drawn
