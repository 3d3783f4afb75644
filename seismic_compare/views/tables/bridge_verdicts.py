"""A bridge's first table: its piers against its designs."""

from collections.abc import Mapping, Sequence
from itertools import product
from math import ceil
from unicodedata import east_asian_width

from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.display import Display
from seismic_compare.views.numbers import ratio_text
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.bridge_groups import Results, by_design, by_pier
from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.tables.listings import Listing

_SHORT_DIRECTIONS = {"longitudinal": Phrase("long."), "transverse": Phrase("trans.")}
# What a cell holds after its ratio and verdict.
_DIRECTION, _CHECK, _BARE = range(3)
_MOST_PIERS_ABREAST = 8


def is_checked_bridge(results: Results) -> bool:
    return any(each.pier and each.not_checked for each in results)


def verdict_listings(results: Results, display: Display, width: int = 10_000) -> list[Listing]:
    """The fullest cells that fit, with the piers down the side or else along the top.

    Where no cell has room for its check, a further table names each design's worst.
    """
    designs = {name: by_pier(own) for name, own in by_design(results).items()}
    piers = list(by_pier(results))
    turns = (False, True) if len(piers) <= _MOST_PIERS_ABREAST else (False,)
    for detail, turned in product((_DIRECTION, _CHECK, _BARE), turns):
        tables = [_matrix(designs, piers, display, detail, turned)]
        if _width(tables[0]) <= width:
            break
    else:
        names = list(designs)
        for count in range(2, len(names) + 1):
            size = ceil(len(names) / count)
            blocks = (names[start : start + size] for start in range(0, len(names), size))
            tables = [_matrix({n: designs[n] for n in b}, piers, display, _BARE) for b in blocks]
            if max(map(_width, tables)) <= width:
                break
    remark = display.say("Each cell is demand / capacity, in the worse direction and motion.")
    if any(cell.tone == "doubt" for table in tables for row in table.rows for cell in row):
        remark += " " + display.say("OK* is a partial check; see the notes.")
    tables[-1] = tables[-1]._replace(remark=remark)
    return tables + [_worst_piers(designs, display)] * (detail == _BARE)


def _verdict(results: Results) -> str:
    return grid.verdict_key(max(results, key=grid.gravity))


def _governing(results: Results) -> DesignResult | None:
    """There is none if a ratio would hide that a result is missing, or out of its range."""
    if _verdict(results) in ("error", "out_of_scope"):
        return None
    checked = (each for each in results if each.worst)
    return max(checked, key=lambda each: each.worst.ratio if each.worst else 0, default=None)


def _cell(results: Results, display: Display, detail: int) -> Cell:
    if not results:
        return grid.NOTHING
    key, result = _verdict(results), _governing(results)
    text = display.say("OK") + "*" if key == grid.PARTIAL else display.say(grid.VERDICTS[key])
    if result and (check := result.worst):
        text = f"{ratio_text(check.ratio, check.passed)} {text}"
        if detail != _BARE:
            text += " " + display.about([result]).say(check.quantity.label)
        if detail == _DIRECTION:
            text += ", " + display.say(_SHORT_DIRECTIONS[result.direction])
    return Cell(text, grid.verdict_tone(key))


def _matrix(
    designs: Mapping[str, Mapping[str, Results]],
    piers: Sequence[str],
    display: Display,
    detail: int,
    turned: bool = False,
) -> Listing:
    columns = [
        [_cell(own.get(pier, ()), display, detail) for pier in piers] for own in designs.values()
    ]
    if turned:
        rows = [[Cell(name), *cells] for name, cells in zip(designs, columns, strict=True)]
        return Listing("", [display.say("Design"), *piers], rows, ())
    headings = [
        _folded(name, max(_length(cell.text) for cell in cells))
        for name, cells in zip(designs, columns, strict=True)
    ]
    rows = [[Cell(pier), *cells] for pier, *cells in zip(piers, *columns, strict=True)]
    return Listing("", [display.say("Pier"), *headings], rows, ())


def _worst_piers(designs: Mapping[str, Mapping[str, Results]], display: Display) -> Listing:
    def row(name: str, piers: Mapping[str, Results]) -> list[Cell]:
        results = [each for own in piers.values() for each in own]
        passing = sum(all(each.passed for each in own) for own in piers.values())
        worst = _governing(results) or max(results, key=grid.gravity)
        count = display.say("{some} of {all}", some=passing, all=len(piers))
        return [Cell(name), Cell(count), Cell(worst.pier), _cell(results, display, _DIRECTION)]

    headings = "Design", Phrase("Piers OK"), Phrase("Worst"), "Governing check"
    return Listing("", list(map(display.say, headings)), [row(*d) for d in designs.items()], ())


def _folded(name: str, room: int) -> str:
    """A long name breaks after its hyphens and spaces, so that it does not widen its column."""
    lines = [""]
    for part in name.replace("-", "-\n").replace(" ", " \n").split("\n"):
        if lines[-1] and _length(lines[-1] + part.rstrip()) > max(room, 9):
            lines.append("")
        lines[-1] += part
    return "\n".join(map(str.rstrip, lines))


def _length(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (east_asian_width(c) in "WF") for c in text)


def _width(listing: Listing) -> int:
    columns = zip(listing.headings, *listing.rows, strict=True)
    return -2 + sum(
        2 + max(map(_length, (*heading.split("\n"), *(cell.text for cell in cells))))
        for heading, *cells in columns
    )
