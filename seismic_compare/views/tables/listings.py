"""Tables with a row for each design, as text for the terminal, Markdown and HTML to lay out."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.views.display import Display
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.grid import Cell


class Listing(NamedTuple):
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    numeric: Sequence[int]  # the columns to align on the right
    remark: str = ""


def with_units(shown: Mapping[Quantity, str], display: Display) -> list[str]:
    """The headings of these quantities' columns, each with its unit on a line of its own."""
    return [
        f"{display.say(label)}\n{display.unit(quantity.kind)}".strip()
        for quantity, label in shown.items()
    ]


def narrow_heading(label: str, kind: str, display: Display) -> str:
    """The heading has a word to a line, and then the unit."""
    return "\n".join([*display.say(label).split(), display.unit(kind)]).strip()


def summary(results: Sequence[DesignResult], display: Display) -> Listing:
    def row(result: DesignResult) -> list[Cell]:
        return [
            Cell(result.label),
            grid.verdict_cell(result, display),
            Cell(grid.governing_label(result, display)),
            Cell(grid.governing_ratio(result)),
            grid.unverified_cell(result, display),
        ]

    headings = "Design", "Verdict", "Governing check", Phrase("Ratio"), Phrase("Unverified")
    return Listing("", list(map(display.say, headings)), list(map(row, results)), (3, 4))
