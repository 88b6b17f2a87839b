"""Other figures and tables from stored results, fit for a paper."""
import os
import re
import shutil
import statistics
import subprocess
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import pytest
from lab import SMALL, run, runs, stored

FIGURES = """\
[figure]
width = "89mm"
height = "2.5in"
formats = "svg"
font_size = 7
grey = true
show_title = false
show_footnote = false
style = "journal.mplstyle"
names = { naive = "Listed & slow_50%" }

[[plot]]
name = "small"
title = "Unwanted"
x = "n"
y = "cpu_seconds"
x_label = "Taxa"
y_label = "Seconds"
y_range = [0, 7]

[[plot]]
name = "times"
type = "table"
x = "n"
y = "cpu_seconds"
statistic = "median"
"""


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def texts(path):
    return {"".join(text.itertext()).strip() for text in ElementTree.parse(path).iterfind(".//{*}text")}


def test_a_folder_of_release_1_gives_a_figure_and_a_table_for_a_journal(retic):
    before = contents(retic.folder / stored(retic))
    retic.file("journal.mplstyle", "font.family: serif\nsavefig.bbox: tight\n")
    result = retic("plot", "r", "--config", retic.file("f.toml", FIGURES), "--out", "paper")
    assert result.stdout == "paper/report.html\n" and contents(retic.folder / "r") == before

    figure, = (retic.folder / "paper/figures").iterdir()
    size = [float(ElementTree.parse(figure).getroot().get(side)[:-2]) for side in ("width", "height")]
    assert size == pytest.approx([89 / 25.4 * 72, 2.5 * 72], abs=0.01)
    words = {text for text in texts(figure) if len(text) > 2}
    assert words == {"Taxa", "Seconds", "Listed & slow_50%", "fingerprint"} and "7" in texts(figure)
    svg = figure.read_text()
    assert "7px" in svg and "DejaVu Serif" in svg
    assert all(colour[:2] * 3 == colour for colour in re.findall(r": #(\w{6})", svg))

    assert (retic.folder / "paper/tables/times.tex").read_text().splitlines()[1:] == [
        r"\begin{tabular}{rrr}", r"\hline", r"Leaves, n & Listed \& slow\_50\% & fingerprint \\", r"\hline",
        r"10 & 0.1 & 0.001 \\", r"20 & 0.4 & 0.002 \\", r"40 & timeout & 0.004 \\",
        r"80 & skipped & 0.008 \\", r"\hline", r"\end{tabular}"]
    assert r"| Leaves, n | Listed \& slow\_50% | fingerprint |" in (
        retic.folder / "paper/tables/times.md").read_text()


@pytest.mark.parametrize("setting, status, message", [
    ("figure.width=89", 1, 'such as "89mm"'), ("figure.widht=89mm", 1, "did you mean 'width'"),
    ("figure.formats=tiff", 1, "tiff"), ("figure.style=none.mplstyle", 1, "there is no style file"),
    ("figure.style=bad.mplstyle", 1, "font.famly"), ("plot.tme.log=y", 1, "did you mean 'time'"),
    ("plot.time.y_range=[0,1]", 1, "must start above 0"), ("plot.time.x=edges", 1, "edges"),
    ("input.n=5", 2, "stored results can be given only")])
def test_a_mistake_in_the_presentation_is_named(retic, setting, status, message):
    retic.file("bad.mplstyle", "font.famly: serif\n")
    assert message in retic("plot", stored(retic), "--set", setting, status=status).stderr


def test_another_result_folder_is_not_drawn_over(retic):
    assert "holds other results" in retic("plot", stored(retic), "--out", stored(retic, "s"), status=1).stderr


def test_a_property_as_the_axis_and_a_style_that_outlives_its_file(retic):
    style = retic.folder / retic.file("own.mplstyle", "font.family: serif\n")
    run(retic, SMALL + 'properties = "edges"\n[figure]\nformats = "svg"\nstyle = "own.mplstyle"\n'
                       '[[plot]]\nname = "f"\nx = "edges"\ny = "cpu_seconds"\n'
                       '[[plot]]\ntype = "box"\nx = "n"\ny = "peak_bytes"\n')
    style.unlink()
    retic("plot", "r", "--set", "plot.f.title=Anew")
    svg = (retic.folder / "r/figures/f.svg").read_text()
    assert "DejaVu Serif" in svg and 'id="axes_2"' not in svg
    assert {"Edges", "Anew", "30"} <= texts(retic.folder / "r/figures/f.svg")
    assert {"Peak memory (MB)", "naive", "16"} <= texts(retic.folder / "r/figures/box.svg")


def ranks(values):
    return [sum(other < value for other in values) + (values.count(value) + 1) / 2 for value in values]


def test_correlations_and_a_normalised_axis(retic):
    retic.file("c.toml", 'name = "d"\nkind = "distribution"\nrepeats = 2\nfigure.formats = "svg"\n'
                         'input = { model = "tree-child", n = 9, count = 8 }\n'
                         'measure = { metric = ["rf", "triplet"], normalize = "size" }\n'
                         'plot = [{ type = "correlations" },'
                         ' { type = "line", x = "metric", y = "distance" }]')
    retic("run", "c.toml", "--out", "r")
    rows = []
    for record in runs(retic):
        networks = retic("generate", "tree-child", "-n", 9, "--count", 8, "--seed", record["seed"]).stdout
        rows += retic.table("dist", "-m", "rf,triplet", "--normalize", "size", "-", stdin=networks)
    x, y = ([float(row[metric]) for row in rows] for metric in ("rf", "triplet"))
    expected = statistics.correlation(x, y), statistics.correlation(ranks(x), ranks(y))
    last = (retic.folder / "r/tables/correlations.md").read_text().splitlines()[-1]
    assert last == "| rf | triplet | 56 | {:.3f} | {:.3f} |".format(*expected)
    assert "Distance / size" in texts(retic.folder / "r/figures/distance.svg")


def test_boxes_and_numbers_in_latex(plots):
    from retic_plots.boxes import box_of
    from retic_plots.text_tables import TextTable
    values = [1, 2, 2, 3, 5, 5, 5, 6, 7, 30]
    box = box_of(Counter(values))
    assert [box["q1"], box["med"], box["q3"]] == statistics.quantiles(values, method="inclusive")
    assert (box["whislo"], box["whishi"], box["fliers"]) == (1, 7, [30])
    assert r"{}[a] & $-$1.5$\times10^{-5}$ \\" in TextTable(["x", "y"], [["[a]", "-1.5e-05"]]).latex()


def test_tables_compile_whatever_their_names_hold(retic, root, plots):
    from retic_plots.latex import SIGNS
    if not shutil.which("pdflatex"):
        pytest.skip("LaTeX is not installed")
    retic("run", root / "tests/data/harness/latex-names.toml", "--out", "r")
    assert r"$\mu$-vectors" in (retic.folder / "r/tables/speed-and-growth.tex").read_text()
    names = "".join(sign for sign in SIGNS if sign > " " and sign != "\\") + " Rosselló ệ µ x² ½ 樹"
    result = retic("plot", "r", "--out", "s", "--config",
                   retic.file("n.toml", f"figure.names.naive = '{names}'"))
    assert "LaTeX has no '樹'" in result.stderr
    assert r"Rossell\'{o}" in (retic.folder / "s/tables/speed-and-growth.tex").read_text()
    retic.file("t.tex", r"\documentclass{article}\begin{document}\input{r/tables/speed-and-growth}"
                        r"\input{s/tables/speed-and-growth}\end{document}")
    done = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=batchmode", "-draftmode", "t.tex"],
                          cwd=retic.folder, env={**os.environ, "TEXMFVAR": str(retic.folder)})
    assert done.returncode == 0, (retic.folder / "t.log").read_text(errors="replace")[-2000:]


def test_each_figure_says_how_many_runs_a_point_has(retic):
    retic("plot", stored(retic), "--set", "figure.formats=svg")
    assert "Each point has 2 to 3 runs." in " ".join(sorted(texts(retic.folder / "r/figures/time.svg")))
    retic.file("c.toml", 'name = "d"\nkind = "distribution"\nrepeats = 2\n'
                         'figure = { formats = "svg", width = "20in" }\n'
                         'input = { model = "tree", n = 9, count = 5 }\n'
                         'measure = { metric = ["rf", "mu"], keep_matrix = true }')
    retic("run", "c.toml", "--out", "d")
    for name, runs_shown in {"histogram": "2 runs", "scatter": "2 runs", "heatmap": "1 run",
                             "mds": "1 run"}.items():
        assert f"Each panel has {runs_shown}" in (retic.folder / f"d/figures/{name}.svg").read_text()


def test_the_front_page_judges_the_papers_and_names_absent_peers(retic):
    shutil.copytree(Path(__file__).with_name("slow5x") / "old", retic.folder / "all/rf")
    retic("plot", "all/rf")
    retic.file("c.toml", 'name = "race"\ninput = { model = "tree", n = 1200 }\nsummary.baseline = "peer"\n'
                         'repeats = 2\nmeasure = { metric = "rf", variants = ["auto", "peer", "gone"] }\n'
                         'program.peer = { command = ["true"], answer.ignore = true }\n'
                         'program.gone.command = ["no-such-program"]\nfigure.formats = ["png", "svg"]\n'
                         'plot = [{ name = "time", x = "variant", y = "wall_seconds" }]')
    retic("run", "c.toml", "--out", "all/race")
    shown = texts(retic.folder / "all/race/figures/time.svg")
    assert "Retic" in shown and "auto" not in shown and any("1,200" in text for text in shown)

    assert retic("plot", "all").stdout == "all/report.html\n"
    page = (retic.folder / "all/report.html").read_text()
    for text in ("Yes</b> <span>Table 4", "Not run</b> <span>Fig. 10a", "answers of peer are unchecked",
                 "6 of 6 values are equal", "retic run triplet-timing --profile ninety",
                 "gone was absent: there is no executable"):
        assert text in page
    assert re.search(r"1,200 leaves: Retic [\d.]+ s, peer [\d.e-]+ s, ratio ", page)
    links = re.findall(r'(?:src|href)="(.*?)"', page)
    assert "rf/figures/time.png" in links and all((retic.folder / "all" / link).exists() for link in links)
