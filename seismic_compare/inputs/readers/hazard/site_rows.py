"""An export with one curve to a row, and its accelerations in the headings."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from seismic_compare.errors import Refusal
from seismic_compare.inputs.readers.hazard.frequencies import Frequency
from seismic_compare.inputs.readers.hazard.series import Reading, in_g
from seismic_compare.inputs.readers.tabular.rows import Row, wrong_length


class Export(NamedTuple):
    path: Path
    titles: list[Row]
    heading: Row
    below: list[Row]

    @property
    def rows(self) -> Iterable[Row]:
        """The rows without comments, and without the headings repeated."""
        headings = self.heading.cells
        return (row for row in self.below if row.cells != headings and row.cells[0][:2] != "# ")

    def site(self, row: Row, places: Iterable[int]) -> tuple[str, ...]:
        named = [(self.heading.cells[at], row.cells[at]) for at in places if at < len(row.cells)]
        return tuple(cell if key.lower() == "name" else f"{key} {cell}" for key, cell in named)

    def reading(
        self, row: Row, levels: dict[int, str], frequency: Frequency, may_end_early: bool = False
    ) -> Reading:
        """`levels` holds the acceleration, in g, at each place in the row."""
        cells: Sequence[str | None] = row.cells
        width = len(self.heading.cells)
        lacking = width - len(cells)
        if lacking < 0 or (lacking and not may_end_early and len(cells) <= max(levels)):
            raise Refusal(wrong_length(cells, width), "Export the curve again.")
        cells = [*cells, *[None] * lacking]
        return Reading(frequency, in_g(levels.values(), (cells[at] for at in levels), row.line))
