"""A plain record is a full grid of numbers, so all that stands above its first row is text."""

import re
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import InputError
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.records.channels import Source
from seismic_compare.inputs.readers.records.samples import numbers
from seismic_compare.inputs.readers.tabular.reading import headings_over, read_table
from seismic_compare.inputs.readers.tabular.rows import is_error, is_number
from seismic_compare.inputs.readers.tabular.table import Column, Line, Table
from seismic_compare.notes import Note

_AS_PLAIN_TEXT = "save the record as text, in a column of times and one of accelerations."
_LOST = re.compile(r"[+-]?(?:nan|inf|infinity)", re.I)
_UNFILLED = re.compile(r"(?=.*\d)(?=.*n/a)(?:n/a|[\d\s.,;|\"+-])+", re.I)  # like 0,n/a
_MOST_COLUMNS = 1000
_STAMP = re.compile(r"\d{4}[/-]\d\d[/-]\d\d[ T]\d\d:\d\d:[\d.]+Z?(?=[\s,;]+[+-]?[\d.])")


class Grid(NamedTuple):
    above: list[Line]
    headings: list[str]  # one for each column of `values`, and empty where there is none
    values: Array  # If the last line is short, it ends with NaN.
    lines: list[int]  # each row's line in the file
    worded: list[str]  # the columns that hold no numbers, as of dates
    notes: tuple[Note, ...] = ()


def read_grid(source: Source) -> Grid:
    lines = source.without_end_mark().lines
    start = next((row for row, line in enumerate(lines) if _holds_values(line)), len(lines))
    above = [line for line in source.above(start) if re.search(r"\w", line.text)]
    notes = []
    if above and _UNFILLED.fullmatch(above[-1].text):
        remark = "Line {line} lacks a value, so the record starts below it."
        notes.append(Note(remark, {"line": above.pop().number}))
    first = "".join(lines[start : start + 1]).strip(",; \t")
    cells = re.split(r"[\s;]+" if re.search(r";|\d\s", first) else r",\s*", first)
    if len(lines) == start + 1 and all(map(is_number, cells)):  # One line can only be one series.
        values = numbers(source, [start], [[cell.replace(",", ".") for cell in cells]])
        return Grid(above, [""], values[:, None], [start + 1] * len(cells), [])
    if len(cells) > _MOST_COLUMNS:
        raise no_table(source, f"holds {len(cells)} values", start + 1)
    table = read_table("\n" * start + "\n".join(lines[start:]), str(source.path))
    columns = [column for column in table.columns if column.is_numeric]
    if not columns:
        remedy = f"Give a layout that 'seiscmp record --help' lists, or {_AS_PLAIN_TEXT}"
        raise source.other("is not a record: it has no lines of numbers", remedy)
    if table.rows[0].line > start + 1:
        raise no_table(source, "is unlike those below it", start + 1)
    _require_full(source, table, columns)
    headings = headings_over(table, [line.text[:999].lstrip("#%!/ ") for line in above])
    # A setting, like 'Time step: 0.01 s', may happen to have a word for each column.
    is_setting = r"[:=]$" if len(headings) > 1 else r"[:=]|.{41}"
    if not headings or any(re.search(is_setting, heading) for heading in headings):
        headings = [""] * len(table.columns)
    named = dict(zip(table.columns, headings, strict=True))
    values = np.column_stack([column.numbers for column in columns])
    worded = [heading or each.label for each, heading in named.items() if each not in columns]
    row_lines = [row.line for row in table.rows]
    return Grid(above, [named[c] for c in columns], values, row_lines, worded, tuple(notes))


def no_table(source: Source, fault: str, line: int) -> InputError:
    """The file may be a sound one in a layout that we do not know, so it is not called damaged."""
    message = f"is in no known layout, and is not a plain table: this line {fault}"
    remedy = f"Mend the line, or put # before it if it is a remark. Otherwise {_AS_PLAIN_TEXT}"
    return source.fault(message, remedy, line - 1)


def _holds_values(line: str) -> bool:
    """A damaged first row must not pass for a title, so most of its cells are enough."""
    line = _STAMP.sub("0", line.replace('"', "").strip())
    cells = [cell for cell in re.split(r"[\s,;|]+|(?<=\d)(?=-\d*\.)", line) if cell]
    found = [is_number(cell) or is_error(cell) or bool(_LOST.fullmatch(cell)) for cell in cells]
    if not any(map(is_number, cells)) or not (found[0] or re.match(r"[\d-]", line)):
        return False
    return 2 * sum(found) > len(found) or (found == [True, False] and cells[0].startswith("0."))


def _require_full(source: Source, table: Table, columns: list[Column]) -> None:
    width, last = table.columns[-1].place + 1, len(table.rows) - 1
    long_rows = (index for index, row in enumerate(table.rows) if len(row.cells) > width)
    faults = [(index, "holds more values than most") for index in long_rows]
    for column in columns:
        is_lost = np.isnan(column.numbers)
        if re.search(r"[^\d\s.,eEdD+-]", "".join(column.cells)):  # A cell may not bring a unit.
            is_lost |= [not is_number(cell) for cell in column.cells]
        for index in np.flatnonzero(is_lost)[:1].tolist():
            if cell := column.cells[index]:
                faults.append((index, f"has '{cell[:30]}', which is not a number"))
            elif index < last or table.rows[index].cells[column.place :]:
                faults.append((index, "lacks a value"))
    if faults:
        index, fault = min(faults)
        raise no_table(source, fault, table.rows[index].line)
