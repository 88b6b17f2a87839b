"""A table of plain text, and its forms as Markdown and LaTeX."""
import re
from dataclasses import dataclass
from pathlib import Path

from . import latex

NUMBER = r"-?\d[\d,]*(?:\.\d+)?(?:e[-+]\d+)?"


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(rf"≈?{NUMBER}%?(?: \[{NUMBER}, {NUMBER}\])?", text))


def _latex(text: str) -> str:
    escaped = latex.escape(text)
    if _is_number(text):
        escaped = re.sub(r"e\+?(-?)0*(\d+)", r"$\\times10^{\1\2}$", escaped)
        return re.sub(r"(?<!\{)-", "$-$", escaped).replace("$$", "")
    # After the end of a row, these would be read as its options.
    return "{}" + escaped if escaped.startswith(("[", "*")) else escaped


def _markdown(text: str) -> str:
    """An interval keeps its brackets bare, since it makes no link."""
    signs = rf"\[{NUMBER}, {NUMBER}\](?![(\[])|([\\`*_\[\]<>|~$&])"
    return re.sub(signs, lambda found: "\\" * bool(found[1]) + found[0], text).replace("\n", " ")


@dataclass(frozen=True)
class TextTable:
    header: list[str]
    rows: list[list[str]]
    #: What the cells hold, where the header does not say it.
    content: str = ""

    def trimmed(self) -> "TextTable":
        """Without the columns that are empty throughout."""
        kept = [place for place in range(len(self.header)) if any(row[place] for row in self.rows)]
        return TextTable([self.header[i] for i in kept], [[row[i] for i in kept] for row in self.rows],
                         self.content)

    def _numeric(self) -> list[bool]:
        return [any(_is_number(row[place]) for row in self.rows) for place in range(len(self.header))]

    def markdown(self) -> str:
        header, *rows = ([_markdown(cell) for cell in row] for row in (self.header, *self.rows))
        rule = ["---:" if is_numeric else "---" for is_numeric in self._numeric()]
        lead = f"{_markdown(self.content)}\n\n" if self.content else ""
        return lead + "".join(f"| {' | '.join(row)} |\n" for row in (header, rule, *rows))

    def latex(self) -> str:
        """A tabular that needs no package."""
        header, *rows = (" & ".join(map(_latex, row)) + " \\\\\n" for row in (self.header, *self.rows))
        columns = "".join("r" if is_numeric else "l" for is_numeric in self._numeric())
        lead = f"% {_latex(self.content)}\n" if self.content else ""
        return (f"{lead}\\begin{{tabular}}{{{columns}}}\n\\hline\n{header}\\hline\n{''.join(rows)}\\hline\n"
                "\\end{tabular}\n")

    def save(self, out: Path, name: str) -> None:
        """An empty table leaves no file, and takes away that of an earlier one."""
        for ending, form in (("md", self.markdown), ("tex", self.latex)):
            path = out / "tables" / f"{name}.{ending}"
            path.unlink(missing_ok=True)
            if self.rows:
                path.parent.mkdir(exist_ok=True)
                path.write_text(form(), encoding="utf-8")
