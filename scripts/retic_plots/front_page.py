"""One page on a folder of result folders: the papers, the speed beside other programs, and the rest."""
import os
from html import escape
from pathlib import Path
from urllib.parse import quote

from . import words
from .claims import Claim, Finding, Values
from .folder import Table
from .page import write_page
from .papers import PAPERS, Paper
from .results import Results, is_censored, load
from .tables import with_interval
from .text_tables import TextTable

VERDICT_CLASSES = {"Yes": "good", "No": "bad"}


class FrontPage:
    def __init__(self, folder: Path, out: Path) -> None:
        self.out = out
        stored = sorted(path.parent for path in folder.glob("*/manifest.json"))
        self.results = {path: load(path) for path in stored if (path / "summary.csv").exists()}
        self.unfinished = [path for path in stored if path not in self.results
                           or len(self.results[path].runs) < self.results[path].manifest["planned_runs"]]

    def _find(self, name: str, profile: str = "") -> Path | None:
        """The runs of a shipped config in that profile, or without one its fullest."""
        wanted = [profile] if profile else ["full", "quick"]
        found = [(wanted.index(results.manifest["profile"]), path) for path, results in self.results.items()
                 if results.manifest["name"] == name and path not in self.unfinished
                 and results.manifest["profile"] in wanted]
        return min(found)[1] if found else None

    def _judge(self, paper: Paper, claim: Claim | Values) -> tuple[Finding, Path | None]:
        """With the folder that it rests on."""
        name = claim.config or paper.config
        if path := self._find(name, claim.profile):
            finding = claim.judge(self.results[path])
            if finding.figures:
                return finding, path
        command = f"retic run {name}{claim.profile and ' --profile ' + claim.profile}"
        return Finding(claim.text, figures=f"It needs '{command}'."), None

    def findings(self) -> str:
        """As Markdown, or nothing if no paper's config was run."""
        sections = []
        for paper in PAPERS:
            judged = [self._judge(paper, claim) for claim in paper.claims]
            rows = [[finding.text, finding.verdict, finding.figures, path.name if path else ""]
                    for finding, path in judged]
            if any(path for _, path in judged):
                table = TextTable(["Finding", "Holds?", "Figures", "Runs"], rows)
                sections.append(f"## {paper.heading}\n\n{table.markdown()}")
        return "\n".join(sections)

    def _address(self, path: Path) -> str:
        return quote(os.path.relpath(path, self.out))

    def _link(self, path: Path, text: str) -> str:
        page = path / "report.html" if (path / "report.html").exists() else path / "summary.csv"
        return f'<a href="{self._address(page)}">{escape(text)}</a>'

    def _picture(self, path: Path, name: str, meaning: str) -> str:
        picture = path / "figures" / f"{name}.png"
        if not picture.exists():
            return ""
        address = self._address(picture)
        return f'<a href="{address}"><img class=front alt="{escape(meaning)}" src="{address}"></a>'

    def _paper(self, paper: Paper) -> str:
        path = self._find(paper.config)
        judged = [self._judge(paper, claim) for claim in paper.claims]
        sources = list(dict.fromkeys(source for _, source in judged if source))
        parts = [f"<h3>{escape(paper.heading)}</h3><p>{escape(paper.question)}"]
        parts.append("<ul class=findings>" + "".join(
            f"<li><b class={VERDICT_CLASSES.get(finding.verdict, 'open')}>{finding.verdict}</b> "
            f"<span>{escape(finding.text)}. <span class=quiet>{escape(finding.figures)}</span></span>"
            for finding, _ in judged) + "</ul>")
        parts.append(self._picture(path, paper.figure, paper.question) if path else "")
        if sources:
            links = ", ".join(self._link(each, each.name) for each in sources)
            parts.append(f"<p class=quiet>In full: {links}")
        return "\n".join(parts)

    def _speed(self, path: Path, peers: list[str]) -> str:
        results = self.results[path]
        parts = [f"<h3>{self._link(path, results.config.get('title', path.name))}</h3>"]
        for peer in peers:
            if why := results.manifest["programs"][peer].get("absent"):
                parts.append(f"<p class=warning>{escape(peer)} was absent: {escape(why)}.")
        rows = results.select("wall_seconds")
        ours = {results.identity(row): row for row in rows if row["variant"] == "auto"}
        lines = [_race(results, ours[own], row) for row in rows if row["variant"] in peers
                 if (own := results.identity({**row, "variant": "auto"})) in ours]
        parts.append("<ul>" + "".join(f"<li>{escape(line)}" for line in lines) + "</ul>")
        parts += [f"<p class=quiet>The answers of {escape(peer)} are unchecked." for peer in peers
                  if _is_unchecked(results.config["program"][peer].get("answer", {}))]
        if any(row["ok"] for row in rows if row["variant"] in peers):
            parts.append(self._picture(path, "time", "Retic's time beside the other program's"))
        return "\n".join(parts)

    def parts(self) -> list[str]:
        profiles = {results.manifest["profile"] for results in self.results.values()}
        parts = ["<p>Retic compares phylogenetic networks, and measures the algorithms that do so. Every "
                 "verdict and figure on this page is computed from the runs in this folder."]
        if "quick" in profiles:
            parts.append("<p class=fact>Quick runs have small inputs and few repeats, so some questions may "
                         "not be settled. <code>scripts/reproduce full</code> has the papers' sizes.")
        parts += [f"<p class=warning>{escape(path.name)} is unfinished." for path in self.unfinished]
        if any(self._find(paper.config) for paper in PAPERS):
            parts += ["<h2>Five papers: do we agree?</h2>", *map(self._paper, PAPERS)]
        races = {path: peers for path, results in self.results.items() if (peers := _peers(results))}
        if races:
            parts += ["<h2>Speed beside other programs</h2>",
                      "<p>Median wall times of whole processes, and the ratio with its 95% interval.",
                      *(self._speed(path, peers) for path, peers in races.items())]
        return [*parts, "<h2>All experiments</h2><ul>",
                *(f"<li>{self._link(path, path.name)}: {escape(results.config.get('title', ''))}".rstrip(": ")
                  for path, results in self.results.items()), "</ul>"]


def _peers(results: Results) -> list[str]:
    """The outside programs that are not Retic itself."""
    return [name for name in results.manifest["programs"]
            if results.config["program"][name]["command"][0] != "{retic}"]


def _is_unchecked(answer: Table) -> bool:
    return bool(answer.get("ignore") or not answer.get("check", True))


def _race(results: Results, ours: Table, theirs: Table) -> str:
    def time(row: Table) -> str:
        if is_censored(row):
            return "failed"
        return f"{words.number(row['median'], 2)} s" if row["ok"] else "not run"

    size = words.size_text({name: ours[name] for name in results.parameters}, results.instance_of(ours))
    text = f"{', '.join(filter(None, (ours['input'], size)))}: Retic {time(ours)}"
    if theirs["absent"]:
        return text
    is_baseline = words.baseline_of(results) == {"variant": theirs["variant"]}
    has_ratio = is_baseline and ours["speedup"] and not is_censored(ours) and not is_censored(theirs)
    ratio = f", ratio {with_interval(ours, 'speedup', digits=2)}" if has_ratio else ""
    return f"{text}, {theirs['variant']} {time(theirs)}{ratio}"


def write_front_page(folder: Path, out: Path) -> None:
    page = FrontPage(folder, out)
    write_page(out / "report.html", "Retic", page.parts())
    (out / "findings.md").unlink(missing_ok=True)
    if findings := page.findings():
        (out / "findings.md").write_text(findings, encoding="utf-8")
