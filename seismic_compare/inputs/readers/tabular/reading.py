"""The numbers of a plain table show where its rows start, and so which lines are its headings."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import reduce
from itertools import takewhile, zip_longest

from seismic_compare.inputs.readers.tabular import vocabulary
from seismic_compare.inputs.readers.tabular.decimal_marks import Convention, marks_in
from seismic_compare.inputs.readers.tabular.headings import as_unit, dimension_of, name_and_unit
from seismic_compare.inputs.readers.tabular.rows import (
    SPACES,
    Row,
    is_error,
    is_number,
    is_value,
    number_and_unit,
    separators_in,
    split_rows,
)
from seismic_compare.inputs.readers.tabular.table import Column, Line, Table
from seismic_compare.inputs.values.numbers import tidy

_SAMPLE = 40
_COMMENT_MARKS = ("#", "%", "!", "//")
_RULE = re.compile(r"(?m)^(?:```\w*|[ \t|:+]*(?:---|===)[-= \t|:+]*)$")  # from Markdown, or drawn
_NOT_FINITE = re.compile(r"[+-]?(?:nan|inf(?:inity)?)|\*{3,}", re.I)
_SPACED_HEADINGS = (
    r"[^\t]+",
    r"\S+(?: \S+)*",
    r"[^\s(\[]+(?: *[(\[][^)\]]*[)\]])*|[(\[][^)\]]*[)\]]",
    r"[^\s(\[][^(\[]*(?: *[(\[][^)\]]*[)\]])+",
)


def without_fences(text: str) -> str:
    """Text that is pasted from Markdown may keep the lines that fence it."""
    return re.sub(r"(?m)^```\w*$", "", text) if "```" in text else text


def read_rows(text: str, file: str) -> tuple[list[Row], str]:
    """Every row with its separator, for a layout that is known by its own headings."""
    has_rules = any(rule in text for rule in ("```", "---", "==="))
    lines = (_RULE.sub("", text) if has_rules else text).split("\n")
    filled = [line for line in lines if line.strip() and not line.startswith(_COMMENT_MARKS)]
    sample = filled[:: max(len(filled) // _SAMPLE, 1)]
    separator = separators_in(sample)[0]
    numeric = [line for line in sample if not line.strip("0123456789.,+-eE \t")]
    if _spaces_fit_better(separator, numeric):
        separator = SPACES
    rows = list(split_rows(lines, file, separator))
    if not text.isascii():
        rows = [r if "".join(r.cells).isascii() else _tidied(r) for r in rows]
    return rows, separator


def _tidied(row: Row) -> Row:
    return Row(row.line, list(map(tidy, row.cells)))


def _spaces_fit_better(separator: str, lines: list[str]) -> bool:
    """Tabs may only pad the numbers, and one column may have decimal commas."""
    if separator == ",":
        is_one_number = all(re.fullmatch(r" *[+-]?\d+(,\d+([eE][+-]?\d+)?)? *", s) for s in lines)
        return is_one_number and any(re.search(r",0\d|-0,", line) for line in lines)
    by_tabs = {len(line.rstrip().split("\t")) for line in lines}
    is_even = len({len(line.split()) for line in lines}) == 1
    return separator == "\t" and is_even and len(by_tabs) > 1


def read_table(text: str, file: str, may_have_footer: bool = False) -> Table:
    """A text with no rows of numbers gives a table with no rows and no columns.

    With `may_have_footer`, lines of words below the last row count as comments.
    """
    rows, separator = read_rows(text, file)
    lines = text.split("\n")

    def as_lines(some: Sequence[Row]) -> list[Line]:
        if separator == SPACES:
            return [Line(line, tidy(lines[line - 1])) for line, _ in some]
        return [Line(line, separator.join(cells).strip(separator)) for line, cells in some]

    places, width = _shape(rows)
    first = _first_full_row(rows, places)
    top = rows[:first]
    if separator == SPACES:
        top = [Row(row.line, _spaced(lines[row.line - 1], width) or row.cells[:1]) for row in top]
    heading_rows = _heading_rows(top, places, width)
    # A damaged row just above the first full one is no title.
    start, least = first, heading_rows[-1].line if heading_rows else 0
    for index in reversed(range(first)):
        if rows[index].line > least and _holds_data(rows[index], places, bool(heading_rows)):
            start = index
        elif not heading_rows:
            break
    comments = [r for r in rows[start:] if r.cells[0].startswith(_COMMENT_MARKS) and _is_comment(r)]
    if may_have_footer:
        footer = takewhile(lambda row: _is_comment(row) or _is_prose(row, places), rows[:start:-1])
        comments = sorted({row.line: row for row in (*comments, *footer)}.values())
    skipped = {row.line for row in comments}
    body = [row for row in rows[start:] if row.line not in skipped] if skipped else rows[start:]
    headings = _joined([_uncommented(row.cells) for row in heading_rows])
    titles = [row for row in rows[:start] if row.line not in (r.line for r in heading_rows)]
    columns = _columns(body, headings or [""] * width, separator)
    return Table(file, separator, as_lines(titles), as_lines(comments), body, columns)


def table_of(file: str, headings: list[str], rows: list[Row]) -> Table:
    """A known layout's numbers are refused by line, as those of a plain table are."""
    return Table(file, ",", [], [], rows, _columns(rows, headings, ","))


def _columns(body: list[Row], headings: list[str], separator: str) -> list[Column]:
    if not body:
        return []
    cells = [
        [row[place] if place < len(row) else "" for _, row in body]
        for place in range(len(headings))
    ]
    numeric = (each for each in cells if any(map(is_value, each[:_SAMPLE])))
    convention = Convention(marks_in(map("\n".join, numeric)), separator)
    return [
        Column(place, heading, own, convention)
        for place, (heading, own) in enumerate(zip(headings, cells, strict=True))
        if heading or any(own)
    ]


def _is_comment(row: Row) -> bool:
    """A spreadsheet's error starts with # too, and so may a number that did not fit its cell."""
    first, *others = row.cells if row.cells[0].startswith(_COMMENT_MARKS) else [""]
    is_banner = not first.strip("#") and not (others and all(map(_is_datum, filter(None, others))))
    return bool(first) and (is_banner or not is_error(first))


def _is_prose(row: Row, places: list[int]) -> bool:
    has_word = re.match(r"\W*(?:[^\W\d]{4}|[^\W\x00-\x7f]{2})", row.cells[0])
    return bool(has_word) and not any(map(_is_datum, _cells_at(row, places)))


def _is_datum(cell: str) -> bool:
    """A heading may be a value too, like '475 yr', but it is seldom one of these."""
    is_acceleration = dimension_of(number_and_unit(cell)[1]) == "acceleration"
    return is_number(cell) or is_acceleration or is_error(cell) or bool(_NOT_FINITE.fullmatch(cell))


def _shape(rows: list[Row]) -> tuple[list[int], int]:
    """The places that hold numbers in most rows, and the usual length of those rows."""
    sample = [row.cells for row in rows[:: max(len(rows) // _SAMPLE, 1)] if not _is_comment(row)]
    shapes = [(tuple(p for p, c in enumerate(cells) if is_value(c)), cells) for cells in sample]
    # Titles may outnumber a short table's rows, but they stand above it.
    shapes = [shape for shape in shapes if shape[0]]
    shapes = shapes[len(shapes) // 2 :] if len(shapes) > 6 else shapes[-3:]
    counts = Counter(place for places, _ in shapes for place in places)
    places = sorted(place for place, count in counts.items() if 2 * count >= len(shapes))
    widths = Counter(len(cells) for _, cells in shapes)
    return places, max(widths, key=lambda width: (widths[width], width), default=0)


def _cells_at(row: Row, places: list[int]) -> list[str]:
    return [row.cells[place] if place < len(row.cells) else "" for place in places]


def _first_full_row(rows: list[Row], places: list[int]) -> int:
    """One row of numbers that has other headings below it belongs to the titles."""
    for index, row in enumerate(rows if places else []):
        cells = _cells_at(row, places)
        is_full = all(map(is_value, cells))
        if places == [0]:  # Above a single column, a title may start with a number.
            is_full = is_full and all(map(_is_datum, row.cells))
        if is_full and not _is_comment(row):
            below = rows[index + 1].cells if index + 1 < len(rows) else []
            is_new = below not in (earlier.cells for earlier in rows[:index])
            has_units = sum(map(_has_unit, below)) > 1 and not any(map(is_value, below))
            if not (is_new and has_units):
                return index
    return len(rows)


def _holds_data(row: Row, places: list[int], is_under_headings: bool) -> bool:
    cells = _cells_at(row, places)
    # A NaN that stands alone is a filler, and holds no part of a point.
    is_filler = len(row.cells) < len(places) and all(map(_NOT_FINITE.fullmatch, row.cells))
    if _is_comment(row) or is_filler or not cells:
        return False
    if is_under_headings:
        return any(map(_is_datum, cells)) or is_value(cells[0])
    is_as_long = len(row.cells) <= places[-1] + 1
    return is_as_long and (_is_datum(cells[0]) or 2 * sum(map(_is_datum, cells)) > len(cells))


def headings_over(table: Table, lines: Sequence[str]) -> list[str]:
    """The last line's cell for each column, if it has just those, and else nothing.

    This is for rows that were read apart from their titles. A line of units needs the line above.
    """
    places = [column.place for column in table.columns]
    found: list[list[str]] = []
    for line in reversed(lines[-2:]):
        quoted = re.sub(r'"[^"]*"', lambda cell: cell[0].replace(table.separator, "\0"), line)
        parts = [part.replace("\0", table.separator) for part in quoted.split(table.separator)]
        cells = _uncommented([part.strip('" \t') for part in parts])
        filled = [place for place, cell in enumerate(cells) if cell.strip("#%!")]
        fits = filled[-1:] == places[-1:] and set(places[1:]) <= set(filled)
        if table.separator != SPACES and fits:
            cells = _cells_at(Row(0, cells), places)
        elif len(places) == 1:
            cells = _uncommented([line.strip('",; \t')])
        elif table.separator in (",", ";") or not (cells := _spaced(line, len(places))):
            break
        found.insert(0, cells)
        if not all(as_unit(cell) for cell in cells if cell):
            break
    return _joined(found)


def _spaced(line: str, width: int) -> list[str]:
    """Between spaces, a line is headings only if some way of parting it fits the columns."""
    line = line.replace('"', " ").lstrip("#%!/ \t")
    ways = (re.findall(pattern, line) for pattern in _SPACED_HEADINGS)
    return next((list(map(tidy, cells)) for cells in ways if len(cells) == width), [])


def _uncommented(cells: list[str]) -> list[str]:
    return [re.sub(r"^(?:#+|//) *", "", cells[0]) or cells[0], *cells[1:]]


def _has_unit(cell: str) -> bool:
    return not is_value(cell) and bool(name_and_unit(cell)[1].strip("-"))


def _is_telling(row: Row) -> bool:
    axes = vocabulary.TIME, vocabulary.PERIOD
    return any(_has_unit(cell) or any(w.found_in(cell) for w in axes) for cell in row.cells)


def _heading_rows(top: list[Row], places: list[int], width: int) -> list[Row]:
    """The headings are the nearest row that spans the numbers, with any row that completes it."""
    if len(places) == 1 == width:
        nearest = [row for row in top if not _is_datum(row.cells[0])][-1:]
        is_title = r"[:=]|(?<![\w^*-])\d|.{41}"
        return [r for r in nearest if len(r.cells) == 1 and not re.search(is_title, r.cells[0])]

    def rank(row: Row) -> tuple[bool, bool, int]:
        has_numbers = any(map(_is_datum, _cells_at(row, places)))
        is_telling = _is_telling(row)
        return is_telling or not has_numbers, is_telling or not _is_comment(row), row.line

    def spans(row: Row) -> bool:
        lead, least = _cells_at(row, places)[0], 1 if _is_telling(row) else max(1, *places[:2])
        is_row = _is_datum(lead) or (is_value(lead) and not _is_telling(row))
        return len(row.cells) > least and not is_row and any(map(str.isalpha, "".join(row.cells)))

    last = max(filter(spans, top), key=rank, default=None) if places else None
    if not last or not (rank(last)[0] or len(places) > 2):
        return []
    found = [last]
    for row in reversed(top[: top.index(last)][-2:]):
        if len(row.cells) < 2 or not _needs(_joined([r.cells for r in found]), row, places):
            break
        found.insert(0, row)
    return found


def _needs(headings: list[str], upper: Row, places: list[int]) -> bool:
    """Headings need the row above if they are only units, or are missing, or repeat."""
    named = [name_and_unit(heading) for heading in _cells_at(Row(0, headings), places)]
    if any(unit and not name for name, unit in named) and not any(map(all, named)):
        return not is_value(_cells_at(upper, places)[0])
    spans = len(upper.cells) > places[1] if len(places) > 1 else False
    return spans and (("", "") in named or (len(set(named)) < len(named) and len(upper.cells) > 2))


def _joined(rows: list[list[str]]) -> list[str]:
    """A heading over several columns is written only above the first, as merged cells are saved."""
    if not rows:
        return []
    *groups, last = rows
    width = max(map(len, rows))
    spread = [[_over(row, place) for place in range(width)] for row in groups]
    if groups and any(map(as_unit, last)):
        last = [f"({cell.strip('()[] ')})" if cell.strip("-") else "" for cell in last]
    return [reduce(_extended, parts) for parts in zip_longest(*spread, last, fillvalue="")]


def _extended(heading: str, part: str) -> str:
    return heading if heading.endswith(part) else f"{heading} {part}".strip()


def _over(cells: list[str], place: int) -> str:
    return next(filter(None, cells[place::-1]), "")
