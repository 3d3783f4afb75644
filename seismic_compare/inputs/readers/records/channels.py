"""A record's file, and what a layout finds in it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.tabular.headings import are_one_unit
from seismic_compare.inputs.readers.tabular.table import Line
from seismic_compare.inputs.values.units import is_unit
from seismic_compare.notes import Note

MOST_BYTES = 20_000_000
UNCORRECTED = Note("The file is uncorrected: it has not been filtered.")


class NoHorizontal(InputError):
    """The file is sound, but is something else: a vertical, a velocity, or no record at all."""


class Channel(NamedTuple):
    layout: str
    component: str  # empty if the file does not say
    samples: Array
    unit: str | None
    step: float | None
    vertical: bool = False
    stated_peak: float | None = None  # the header's, in `unit`
    has_offset: bool = False  # the layout's samples are not corrected for their baseline
    must_be_chosen: bool = False  # nothing says that it is a horizontal acceleration
    is_vertical_by_title: bool = False  # or by its file's name, and not by a label of its own
    notes: tuple[Note, ...] = ()
    # All that the header states. Among several, the user must choose.
    units: tuple[str, ...] = ()
    steps: tuple[float, ...] = ()

    @classmethod
    def as_stated(
        cls, layout: str, samples: Array, units: Sequence[str], steps: Sequence[float]
    ) -> "Channel":
        """Units of other quantities are left out, and so is a second spelling of one unit."""
        kept: list[str] = []
        for each in units:
            if is_unit(each, "acceleration") and not any(are_one_unit(each, old) for old in kept):
                kept.append(each)
        unit, step = next(iter(kept), None), next(iter(steps), None)
        return cls(layout, "", samples, unit, step, units=tuple(kept), steps=tuple(steps))


class Source(NamedTuple):
    path: Path
    lines: list[str]  # without the blank ones at the end
    ends_openly: bool = False  # nothing follows the last character, so it may have been cut
    given_unit: str | None = None  # by the user

    @classmethod
    def of(cls, path: Path, text: str, given_unit: str | None) -> "Source":
        if not text.isascii():
            text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹⁻])", "^", text)  # Else 10² would become 102.
            text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("\u200b", "")
        source = cls(path, text.rstrip().split("\n"), not text[-1:].isspace(), given_unit)
        if source.lines == [""]:
            raise source.fault("is empty")
        return source

    def without_end_mark(self) -> "Source":
        """A last line like '*** End Data ***' is left off, but a lost value like NaN stays."""
        is_mark = re.fullmatch(r"\D*\b(?:end|eof|ende|fin|fine|fim)\b\D*", self.lines[-1], re.I)
        return self._replace(lines=self.lines[:-1]) if is_mark else self

    def above(self, row: int) -> list[Line]:
        return [
            Line(number, text) for number, text in enumerate(self.lines[:row], 1) if text.strip()
        ]

    def fault(self, message: str, remedy: str = "Download it again.", row: int = -1) -> InputError:
        """`row` counts from zero."""
        return InputError(Problem(message, remedy, str(self.path), row + 1))

    def other(self, message: str, remedy: str, row: int = -1) -> NoHorizontal:
        return NoHorizontal(Problem(message, remedy, str(self.path), row + 1))

    def not_acceleration(self, quantity: str, row: int = -1) -> NoHorizontal:
        remedy = "Give the file of accelerations from the same download."
        return self.other(f"holds {quantity}, not acceleration", remedy, row)

    def require_acceleration(self, quantity: str) -> None:
        """A quantity that is not known passes."""
        if quantity in ("velocity", "displacement"):
            raise self.not_acceleration(quantity)

    def has_multiplier(self, words: str, row: int) -> InputError:
        remedy = (
            "Remove the factor. If the values still need it, give it as 'scale' in the pier file, "
            "or write them in full."
        )
        return self.fault(f"has a multiplier in its header: '{words[:60]}'", remedy, row)

    def rows_with(self, pattern: str, start: int = 0, end: int | None = None) -> list[int]:
        search = re.compile(pattern, re.I).search
        return [row for row, line in enumerate(self.lines[start:end], start) if search(line)]

    def sections(self, pattern: str) -> Iterator[tuple[int, int]]:
        """The start and the end of each run of rows that begins with the pattern."""
        return pairwise([*self.rows_with(pattern), len(self.lines)])

    def find(self, pattern: str, start: int = 0, end: int | None = None) -> re.Match[str] | None:
        return next(
            filter(None, map(re.compile(pattern, re.I).search, self.lines[start:end])), None
        )

    def require(self, what: str, pattern: str, start: int, end: int) -> re.Match[str]:
        if not (found := self.find(pattern, start, end)):
            raise self.fault(f"is damaged: its header does not give {what}", row=start)
        return found
