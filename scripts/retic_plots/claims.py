"""Whether stored results bear a claim out."""
import math
from dataclasses import dataclass, field
from typing import Any

from . import words
from .folder import Table
from .results import Results, is_censored, varying
from .tables import PAPER_COLUMNS, paper_rows

#: A value, and the two ends of its 95% interval.
Estimate = tuple[float, float, float]
RATIOS = ("mean", "deviation", "speedup")


@dataclass(frozen=True)
class Finding:
    text: str
    #: "Yes", "No", "Not settled" or "Not run".
    verdict: str = "Not run"
    figures: str = ""


def _sum(terms: list[Estimate]) -> Estimate:
    """Margins add in squares, which keeps 95% or more for independent terms (Banerjee 1961)."""
    total = sum(value for value, _, _ in terms)
    return (total, total - math.hypot(*(value - low for value, low, _ in terms)),
            total + math.hypot(*(high - value for value, _, high in terms)))


def _points(points: list[Table]) -> str:
    if len(points[0]) == 1 and len(points) < 8:
        (column, _), = points[0].items()
        return words.describe({column: [point[column] for point in points]})
    return "; ".join(map(words.describe, points)) if len(points) < 4 else f"{len(points)} points"


@dataclass(frozen=True)
class Claim:
    """That the rows `higher` add up to more than the rows `lower`, at every point within `where`.

    It is Yes only if each point's interval shows that, and No if any shows the opposite.
    """
    text: str
    where: Table
    higher: list[Table]
    lower: list[Table] = field(default_factory=list)
    quantity: str = "cpu_seconds"
    statistic: str = "mean"
    #: The config whose runs decide, where it is not the paper's, and a profile that is made for the claim.
    config: str = ""
    profile: str = ""
    #: Whether the runs are the very data that the claim is about, and so no sample.
    is_exact: bool = False

    def _scaled(self, value: Any) -> float:
        return math.log(value) if self.statistic in RATIOS else float(value)

    def _estimate(self, row: Table, sign: int) -> Estimate:
        prefix = "" if self.statistic == "mean" else self.statistic + "_"
        value = row[self.statistic]
        ends = [value if self.is_exact else row.get(prefix + end) for end in ("low", "high")]
        if any(end is None or (self.statistic in RATIOS and end <= 0) for end in ends):
            return sign * self._scaled(value), -math.inf, math.inf
        low, high = sorted(sign * self._scaled(end) for end in ends)
        return sign * self._scaled(value), low, high

    def _contrasts(self, results: Results) -> list[tuple[Table, Estimate]]:
        """One for each point at which all the rows completed their runs."""
        terms = [(1, side) for side in self.higher] + [(-1, side) for side in self.lower]
        found = [{**row, "term": place} for place, (_, side) in enumerate(terms)
                 for row in results.select(self.quantity, {**self.where, **side})
                 if row[self.statistic] and not is_censored(row)]
        free = [column for column in results.columns if not any(column in side for _, side in terms)]
        whole = [(point, rows) for point, rows in results.split(found, free)
                 if [row["term"] for row in rows] == list(range(len(terms)))]
        shown = [column for column in free if varying([point for point, _ in whole], [column])] or ["n"]
        return [({column: point.get(column) for column in shown},
                 _sum([self._estimate(row, terms[row["term"]][0]) for row in rows])) for point, rows in whole]

    def _show(self, point: Table, contrast: Estimate) -> str:
        is_ratio = self.statistic in RATIOS
        value, low, high = (words.number(math.exp(each) if is_ratio else each) for each in contrast)
        interval = f" [{low}, {high}]" if math.isfinite(contrast[1]) and low != high else ""
        unit = f" {words.describe_quantity(self.quantity)[1]}" if self.statistic == "difference" else ""
        place = words.describe(point)
        return f"{'ratio' if is_ratio else self.statistic} {value}{interval}{unit}{place and ' at ' + place}"

    def judge(self, results: Results) -> Finding:
        if not (contrasts := self._contrasts(results)):
            return Finding(self.text)
        against = [point for point, (_, _, high) in contrasts if high < 0]
        undecided = [point for point, (_, low, high) in contrasts if low <= 0 <= high]
        holding = [point for point, (_, low, _) in contrasts if low > 0]
        ordered = sorted(contrasts, key=lambda pair: pair[1][0])
        figures = self._show(*ordered[0])
        if len(contrasts) > 1:
            parts = [f"{word} {_points(points)}." for word, points in (
                ("Holds at", holding), ("Open at", undecided), ("Fails at", against)) if points]
            figures = f"{' '.join(parts)} From {figures} to {self._show(*ordered[-1]).partition(' ')[2]}"
        return Finding(self.text, "No" if against else "Not settled" if undecided else "Yes",
                       f"{figures[0].upper()}{figures[1:]}.")


@dataclass(frozen=True)
class Values:
    """That we get the [[paper]] values of a config."""
    text: str
    config: str = ""
    profile: str = ""

    def judge(self, results: Results) -> Finding:
        rows = [dict(zip(PAPER_COLUMNS, row)) for row in paper_rows(results)]
        if not (verdicts := [row["Agreement"] for row in rows if row["Agreement"]]):
            return Finding(self.text)
        lacking = sum(row["Ours"] == "not run" for row in rows)
        verdict = "No" if "differs" in verdicts else "Not settled" if lacking else "Yes"
        how = "are equal" if set(verdicts) <= {"equal", "differs"} else "are within the config's tolerance"
        met = len(verdicts) - verdicts.count("differs")
        return Finding(self.text, verdict, f"{met} of {len(verdicts) + lacking} values {how}.")
