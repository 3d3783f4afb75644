"""A plain table has columns of numbers under headings, with any titles and comments around them."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import InputError, Problem, Refusal
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.tabular.decimal_marks import Convention
from seismic_compare.inputs.readers.tabular.headings import dimension_of, name_and_unit
from seismic_compare.inputs.readers.tabular.rows import (
    Row,
    is_error,
    is_number,
    is_value,
    number_and_unit,
    wrong_length,
)
from seismic_compare.inputs.values.numbers import read_number
from seismic_compare.inputs.values.units import UNITS, unit_factor

_MOST_FAULTS, _MOST_REMARKS = 1000, 200
_SETTING = re.compile(r"[#%!/ ]*([^:=,;\t]{1,40}?) *[:=,;\t][:=,;\t ]*([^:=]{1,20})")


class Line(NamedTuple):
    number: int
    text: str


@dataclass(frozen=True, eq=False)
class Column:
    place: int  # in each row, from 0
    heading: str  # with the rows above or below it joined on; empty if there is none
    cells: Sequence[str]  # one for each row
    convention: Convention
    given_unit: str = ""  # by the user or by a neighbour, for a heading that has none

    @property
    def name(self) -> str:
        return name_and_unit(self.heading)[0]

    @cached_property
    def unit(self) -> str:
        """The heading's unit, or else the one that the cells all carry."""
        if unit := name_and_unit(self.heading)[1] or self.given_unit:
            return unit
        if any(map(is_number, self.cells)):
            return ""
        return next((unit for cell in self.cells[:3] if (unit := number_and_unit(cell)[1])), "")

    @property
    def dimension(self) -> str:
        return dimension_of(self.unit)

    @property
    def label(self) -> str:
        return self.heading or f"#{self.place + 1}"

    @cached_property
    def constant(self) -> str:
        """The column's only value, whether given once or on every row, or else nothing."""
        values = set(self.cells) - {""}
        return values.pop() if len(values) == 1 else ""

    @cached_property
    def numbers(self) -> Array:
        """The numbers in the column's unit, with NaN where a cell holds no such number."""
        text, mark = "\n".join(self.cells), self.convention.mark
        if mark and "_" not in text and {".": ",", ",": "."}[mark] not in text:
            with suppress(ValueError):
                found = np.array(text.replace(",", ".").split("\n"), dtype=float)
                if len(found) == len(self.cells):
                    return np.where(np.isfinite(found), found, math.nan)
        return np.array(list(map(self._number_or_nan, self.cells)))

    @property
    def is_numeric(self) -> bool:
        return any(map(is_value, self.cells))

    @property
    def counts_rows(self) -> bool:
        return not self.unit and self.numbers[0] in (0, 1) and all(np.diff(self.numbers) == 1)

    def number_in(self, cell: str) -> float:
        if not cell:
            raise Refusal(
                "has no value under '{label}'", "Fill it in, or remove the row.", label=self.label
            )
        if is_error(cell):
            remedy = "Mend the cell in the spreadsheet, and save it again."
            raise Refusal("'{cell}' is a spreadsheet error", remedy, cell=cell)
        typed, own = number_and_unit(cell)
        if not typed:
            remedy = "Write a number, or start a row of remarks with #."
            raise Refusal("'{cell}' is not a number", remedy, cell=cell[:40])
        settled = self.convention.settled(f"{typed} {own or self.unit}").split(" ")
        number = read_number(" ".join(settled[:-1]).lower().replace("d", "e"))
        if own in ("", self.unit):
            return number
        if own == "%" and self.unit in ("", "-"):
            return number / 100
        if not (dimension_of(own) == self.dimension in UNITS):
            raise Refusal(
                "'{cell}' is not in the unit of its column", "Give them all one unit.", cell=cell
            )
        return number * unit_factor(own, self.dimension) / unit_factor(self.unit, self.dimension)

    def _number_or_nan(self, cell: str) -> float:
        try:
            return self.number_in(cell)
        except Refusal:
            return math.nan


@dataclass(frozen=True)
class Table:
    """A damaged row stays among the rows, so that whoever needs its cells refuses it by line."""

    file: str
    separator: str
    titles: Sequence[Line]  # above the rows, apart from the headings
    comments: Sequence[Line]  # among the rows
    rows: Sequence[Row]
    columns: Sequence[Column]  # without those that are wholly empty

    @property
    def has_headings(self) -> bool:
        return any(column.heading for column in self.columns)

    def settings(self) -> Iterator[tuple[str, str]]:
        """The names and values that a whole line or a whole column states."""
        for title in self.titles:
            if found := _SETTING.fullmatch(title.text):
                yield found[1], re.sub(r"[,;\t ]+(?!\d)", " ", found[2])
        yield from ((each.heading, each.constant) for each in self.columns if each.constant)

    def remarks(self) -> Iterator[Line]:
        """All the free text: the titles, the comments, and the cells that hold words."""
        yield from (*self.titles[:_MOST_REMARKS], *self.comments[:_MOST_REMARKS])
        worded = [each for each in self.columns if not all(map(is_value, each.cells[:3]))]
        for index, row in enumerate(self.rows[:_MOST_REMARKS]):
            if text := " ".join(each.cells[index] for each in worded).strip():
                yield Line(row.line, text)
        for column in self.columns:
            if column.constant:
                yield Line(self.rows[0].line, f"{column.heading} = {column.constant}")
        # A value may stand below its name.
        for names, values in pairwise(self.titles[:_MOST_REMARKS]):
            pairs = zip(
                *(each.text.split(self.separator) for each in (names, values)), strict=False
            )
            yield from (Line(values.number, f"{k} = {v}") for k, v in pairs if is_value(v))

    def only(self, indices: Sequence[int]) -> "Table":
        """The table of these rows alone."""
        columns = [replace(c, cells=[c.cells[index] for index in indices]) for c in self.columns]
        return replace(self, rows=[self.rows[index] for index in indices], columns=columns)

    def require_no_long_rows(self) -> None:
        """A decimal comma between commas makes a row too long, and shifts its cells."""
        width = self.columns[-1].place + 1
        remedy = "Give each column a heading, and quote a number that has a comma."
        if problems := [
            Problem(wrong_length(cells, width), remedy, self.file, line)
            for line, cells in self.rows
            if len(cells) > width
        ]:
            raise InputError(problems[:_MOST_FAULTS])

    def require_numbers(self, column: Column, may_be_empty: bool = False) -> Array:
        """The column's numbers. An error names each line that has none."""
        self._require([column], lambda index: may_be_empty and not column.cells[index])
        return column.numbers

    def require_pairs(self, first: Column, second: Column) -> tuple[Array, Array]:
        """Beside a longer curve, a row may hold nothing of this one. Both are then NaN."""
        self._require([first, second], lambda i: not (first.cells[i] or second.cells[i]))
        return first.numbers, second.numbers

    def _require(self, columns: list[Column], is_spared: Callable[[int], bool]) -> None:
        problems = []
        for index in np.flatnonzero(np.isnan([c.numbers for c in columns]).any(axis=0)).tolist():
            try:
                for column in [] if is_spared(index) else columns:
                    column.number_in(column.cells[index])
            except Refusal as why:
                problems.append(Problem(why.message, why.remedy, self.file, self.rows[index].line))
        if problems:
            raise InputError(problems[:_MOST_FAULTS])
