"""report.html: one file, which needs no other and runs no script."""
import base64
import json
import struct
from collections import Counter
from html import escape
from pathlib import Path

from . import noise, tables, words
from .figures import DOTS_PER_INCH, Drawn
from .folder import FAILURES, STATUSES
from .page import html_table, write_page
from .results import Results, group
from .text_tables import TextTable

#: A longer table is left to summary.csv.
MOST_ROWS = 400
MOST_NOISY_ROWS = 10


def _section(title: str, table: TextTable, lead: str = "") -> str:
    return f"<h2>{escape(title)}</h2>{lead and f'<p>{escape(lead)}'}{html_table(table)}" if table.rows else ""


def _figure(figure: Drawn) -> str:
    if figure.content is None:
        return f"<p class=quiet>{escape(figure.title)}: no run has anything for this figure."
    if isinstance(figure.content, TextTable):
        body = f"<h3>{escape(figure.title)}</h3>{escape(figure.content.content)}{html_table(figure.content)}"
    else:
        width = struct.unpack(">I", figure.content[16:20])[0] * 110 // DOTS_PER_INCH
        body = (f'<img alt="{escape(figure.title)}" width={width} '
                f'src="data:image/png;base64,{base64.b64encode(figure.content).decode()}">')
    return (f"<figure>{body}<figcaption>{escape(figure.caption)} "
            f"<span class=quiet>{escape(figure.files)}</span></figcaption></figure>")


def _verdicts(results: Results, cautions: list[str]) -> list[tuple[str, str]]:
    """What to know before trusting the figures, each with its CSS class."""
    counts = Counter(run["status"] for run in results.runs)
    outcomes = ", ".join(f"{counts[status]:,} {status}" for status in STATUSES if counts[status])
    notes = [("warning" if any(counts[status] for status in FAILURES) else "fact",
              f"Runs: {outcomes or 'none'}. {words.timing_scope(results)}")]
    answers = group((run for run in results.runs if "answer" in run),
                    lambda run: (run["instance"], run.get("metric"),
                                 *run.get("distribution", {}).get("measures", ())))
    given = [[run[key]["checksum"] for run in runs for key in ("answer", "reference") if key in run]
             for runs in answers.values()]
    checked = [set(checksums) for checksums in given if len(checksums) > 1]
    if wrong := sum(len(checksums) > 1 for checksums in checked):
        notes.append(("warning", f"Answers DISAGREE in {wrong} of {len(checked)} cross-checks. "
                                 "The instances are in the folder disagreements."))
    elif checked:
        rest = f" On {len(given) - len(checked):,} more instances there was only one answer."
        notes.append(("fact", f"The answers agree in all {len(checked):,} cross-checks."
                              + rest * (len(given) > len(checked))))
    manifest = results.manifest
    if shard := manifest.get("shard"):
        notes.append(("warning", f"This is shard {shard['index']} of {shard['count']} alone."))
    if results.unmeasured:
        partial = ", ".join(dict.fromkeys(run["metric"] for run in results.unmeasured))
        notes.append(("warning", f"Some runs have no values for {partial}."))
    notes += [("warning", f"{caution[0].upper()}{caution[1:]}.") for caution in cautions]
    if manifest["kind"] == "timing":
        notes += [("warning", text) for text in noise.noise_warnings(results)]
    return notes


def _summaries(results: Results) -> str:
    parts = ["<h2>All values</h2>"]
    for place, quantity in enumerate(results.manifest["quantities"]):
        rows = results.select(quantity)
        label = escape(words.measured_label(results, quantity))
        if len(rows) > MOST_ROWS:
            parts.append(f"<p class=quiet>{label}: {len(rows):,} rows, in summary.csv.")
        elif rows:
            state = " open" if place == 0 and len(rows) <= 30 else ""
            parts.append(f"<details{state}><summary>{label}</summary>"
                         f"{html_table(tables.summary_table(results, quantity, rows))}</details>")
    return "\n".join(parts)


def _growth(results: Results, out: Path) -> str:
    if results.manifest["kind"] != "timing":
        return ""
    start = results.config.get("summary", {}).get("fit_from")
    table = tables.largest_size_table(results, noise.time_quantity(results))
    table.save(out, "speed-and-growth")
    return _section("Speed and growth", table,
                    "Each variant at the largest size that it completed; a speed-up at the largest that the "
                    "baseline completed too. The exponent is the slope of log time against log n"
                    + (f", from n = {start:,}." if start else "."))


def _noise(results: Results) -> str:
    if results.manifest["kind"] != "timing":
        return ""
    rows = noise.noisy_cells(results)[:MOST_NOISY_ROWS]
    return _section("The noisiest cells", tables.noise_table(results, noise.time_quantity(results), rows),
                    "A speed-up is paired by instance, and can be sharp where these means are not.")


def write_report(results: Results, figures: list[Drawn], cautions: list[str], out: Path) -> None:
    config = results.config
    paper = tables.paper_table(results)
    paper.save(out, "beside-the-paper")
    write_page(out / "report.html", config.get("title", results.manifest["name"]), [
        *(f"<p>{escape(text)}" for text in config.get("description", "").split("\n\n") if text.strip()),
        *(f"<p class={kind}>{escape(text)}" for kind, text in _verdicts(results, cautions)),
        "<h2>Figures</h2>", *map(_figure, figures),
        _section("Beside the paper", paper),
        _growth(results, out),
        _noise(results),
        _section("Runs without a value", tables.incomplete_table(results), "None enters any average."),
        _summaries(results),
        _section("Provenance", tables.provenance_table(results)),
        "<details><summary>The config as it was run</summary>",
        f"<pre>{escape(json.dumps(config, indent=1, ensure_ascii=False), quote=False)}</pre>",
        "</details>",
    ])
