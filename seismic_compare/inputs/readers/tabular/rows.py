"""Lines of text become rows of cells, whatever parts them."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sized
from typing import NamedTuple

from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.readers.tabular.headings import as_unit
from seismic_compare.inputs.values.numbers import tidy
from seismic_compare.notes import Wording

SPACES = " "
_SEPARATORS = ("\t", ";", "|", ",", SPACES)
_NUMBER = re.compile(
    r"[+-]?(?:[1-9]\d{0,2}(?:[.,' ]\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+|\.)?|[.,]\d+)"
    r"(?:[eEdD][+-]?\d+)?"
)
# As spreadsheets write them in any language: #REF!, #DIV/0!, #NAME?, #N/A, #NV, and ####.
_ERROR = re.compile(r"#[¡¿]?[\w/]+[!?]|#[NН][/.]?[ABDVД]|#GETTING_DATA|#{4,}|Err:\d+")
_TOUCHING = re.compile(r"(?<=\d)-(?=\d*\.\d)")


class Row(NamedTuple):
    line: int
    cells: list[str]


def wrong_length(cells: Sized, width: int) -> Wording:
    return Wording("has {count} cells under {width} headings", count=len(cells), width=width)


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def is_value(cell: str) -> bool:
    """A value is a number, with or without its unit."""
    return bool(number_and_unit(cell)[0])


def number_and_unit(cell: str) -> tuple[str, str]:
    """The number and its unit, both empty if the cell is no value."""
    if not (found := _NUMBER.match(cell)):
        return "", ""
    rest = cell[found.end() :].strip()
    unit = as_unit(rest) if 0 < len(rest) < 12 and not re.search(r"^-|[(\[]", rest) else ""
    return (found[0], unit) if unit or not rest else ("", "")


def is_error(cell: str) -> bool:
    return bool(_ERROR.fullmatch(cell))


def _words(line: str) -> list[str]:
    """Numbers of a fixed width may touch, and then a minus sign parts them."""
    return (_TOUCHING.sub(" -", line) if "-" in line else line).replace('"', " ").split()


def separators_in(sample: Iterable[str]) -> list[str]:
    """The separators, ranked. A line votes for those that leave most of its digits in numbers."""
    votes, present = Counter[str](), Counter[str]()
    for typed in sample:
        line = re.sub(r'"[^"]*"', lambda quoted: re.sub(r"[\t;|, ]", ".", quoted[0]), typed[:2000])
        line, digits = line.replace('"', ""), {}
        marks = [mark for mark in _SEPARATORS[:-1] if mark in line]
        present.update(marks)
        for mark in *marks, SPACES:
            cells = list(map(tidy, _words(line) if mark == SPACES else line.split(mark)))
            values = list(filter(is_value, cells))
            # Every sentence has spaces, so they must part numbers and little else.
            is_spaced = len(values) == len(cells) > 1 if marks else 2 * len(values) > len(cells)
            if mark != SPACES or is_spaced:
                digits[mark] = sum(map(str.isdigit, "".join(values)))
        most = max(digits.values(), default=0)
        votes.update(mark for mark, count in digits.items() if count == most > 0)
    return sorted(_SEPARATORS, key=lambda mark: (-votes[mark], -present[mark]))


def split_rows(lines: Iterable[str], file: str, separator: str) -> Iterator[Row]:
    """The rows that are not empty, without their trailing empty cells."""
    if separator == SPACES:
        numbered = enumerate(map(_words, lines), 1)
        yield from (Row(line, cells) for line, cells in numbered if cells)
        return
    raw: list[str] = []  # the lines of the row in hand

    def recorded() -> Iterator[str]:
        for line in lines:
            raw.append(line)
            yield line

    reader = csv.reader(recorded(), delimiter=separator, skipinitialspace=True)
    try:
        for typed in reader:
            if '"' in raw[0] and (fault := _stray_quote(typed, raw, separator)):
                remedy = "Close the quote, or remove it. In place of a ditto mark, repeat the text."
                raise InputError(Problem(fault, remedy, file, reader.line_num - len(raw) + 1))
            raw.clear()
            cells = list(map(str.strip, typed))
            while cells and not cells[-1]:
                cells.pop()
            if cells and (reader.line_num > 1 or cells[0][:4].lower() != "sep="):
                yield Row(reader.line_num, cells)
    except csv.Error as error:
        remedy = "Check its quotes, or save it again as CSV."
        raise InputError(Problem(f"is not CSV: {error}", remedy, file, reader.line_num)) from None


def _stray_quote(cells: list[str], lines: list[str], separator: str) -> str:
    """A ditto or inch mark opens a quote, which runs on to the next such mark."""
    if len(lines) > 1 and _swallows_rows(cells, lines, separator):
        return "opens a quote that takes in the rows below it"
    is_open = cells[-1:] and cells[-1].startswith(separator) and lines[0].count('"') % 2
    if is_open or any(cell[:1] == separator == cell.rstrip(" ")[-1:] for cell in cells):
        return "opens a quote that takes in the cells beside it"
    return ""


def _swallows_rows(cells: list[str], lines: list[str], separator: str) -> bool:
    """A remark may run over several lines, but they do not look like rows of numbers."""
    number = re.compile(re.escape(separator) + r" ?\d")

    def is_row(line: str, separators: int) -> bool:
        return line.count(separator) >= max(separators, 1) and bool(number.search(line))

    inner = (line for cell in cells for line in cell.splitlines()[1:])
    return (
        any(is_row(line, len(cells) - 2) for line in inner)
        or sum(is_row(line, len(cells) - 1) for line in lines) > 1
        or any(cell.startswith(separator) for cell in cells)
    )
