"""Results for many piers: a row of CSV or a line of JSON for each design."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from seismic_compare.caching import replace
from seismic_compare.errors import Problem
from seismic_compare.notes import Note
from seismic_compare.sheets.results import LARGEST_RATIO, DesignResult
from seismic_compare.studies.many.runner import Outcome
from seismic_compare.views.data.csv_view import csv_text
from seismic_compare.views.data.json_view import FORMAT, abutment_records, design_record
from seismic_compare.views.display import Display
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.bridge_groups import by_pier
from seismic_compare.views.tables.remarks import labels_by_remark, omissions

BAD_INPUT = "bad_input"
VALUES = {
    **dict.fromkeys(("width", "depth"), "length"),
    **dict.fromkeys(("steel_ratio", "confinement_ratio", "elastic_coefficient"), "factor"),
    "period": "time",
    **dict.fromkeys(("design_moment", "nominal_moment", "plastic_moment"), "moment"),
    **dict.fromkeys(
        ("lateral_demand", "lateral_capacity", "shear_demand", "shear_capacity"), "force"
    ),
    **dict.fromkeys(
        ("yield_displacement", "ultimate_displacement", "residual_displacement"), "length"
    ),
    "allowable_ductility": "factor",
}
SIZED_VALUES = {"concrete_volume": "volume", "steel_mass": "mass", "cost": "count"}
CHECKS = (
    *("strength", "displacement", "ductility", "residual_displacement"),
    *("shear", "p_delta", "confinement"),
)


class SummaryRow(NamedTuple):
    """One design of one pier, as the summary and the plot need it."""

    pier: str
    design: str
    status: str
    governing: str
    ratio: float
    cells: tuple[str, ...] = ()
    shown: float | None = None  # the value that a sweep follows


class Rendered(NamedTuple):
    piers: int
    texts: list[str]  # one for each of the layout's styles
    summary_rows: list[SummaryRow]
    complaints: list[tuple[str, Problem]]
    notes: Counter[str]
    items: int = 0  # a bridge is one item, and several piers


class Layout(NamedTuple):
    """`axes` head the columns that place a row in a sweep."""

    styles: tuple[str, ...]
    display: Display
    axes: tuple[str, ...] = ()
    sized: bool = False
    followed: str = "ratio"
    workings: bool = False
    read: tuple[Note, ...] = ()  # what was read of an inventory, and what was not

    @property
    def values(self) -> dict[str, str]:
        return VALUES | (SIZED_VALUES if self.sized else {})

    def csv_header(self) -> str:
        units = {key: self.display.unit(kind) for key, kind in self.values.items()}
        headings = [
            *(self.axes or ("pier", "source")),
            *(
                "design",
                "code",
                "direction",
                "status",
                "passed",
                "governing",
                "ratio",
                "bars",
                "ties",
            ),
            *(f"{key} ({unit})" if unit else key for key, unit in units.items()),
            *(f"{check}_check" for check in CHECKS),
            *("unverified_provisions", "notes", "complete"),
        ]
        return csv_text([headings])


def render(outcomes: Sequence[Outcome], layout: Layout) -> Rendered:
    items, outcomes = len(outcomes), [pier for each in outcomes for pier in _piers(each)]
    texts = [
        csv_text(_csv_rows(outcomes, layout))
        if style == "csv"
        else "".join(
            json.dumps(r, allow_nan=False) + "\n" for o in outcomes for r in _records(o, layout)
        )
        for style in layout.styles
    ]
    summary_rows = [brief for each in outcomes for brief in _summary_rows(each, layout)]
    complaints = [(each.item.name, problem) for each in outcomes for problem in each.problems]
    notes = Counter(
        text for each in outcomes for text in labels_by_remark(each.results, layout.display)
    )
    heading = layout.display.say("Required by the code, and not checked here")
    notes.update(
        f"{heading} ({code}): {text}"
        for each in outcomes
        for code, text in omissions(each.results, layout.display)
    )
    return Rendered(len(outcomes), texts, summary_rows, complaints, notes, items)


def _piers(outcome: Outcome) -> list[Outcome]:
    """A bridge counts as its piers."""
    return [outcome._replace(results=own) for own in by_pier(outcome.results).values()] or [outcome]


def _ratio(result: DesignResult) -> float:
    worst = result.worst
    return min(worst.ratio, LARGEST_RATIO) if worst and not result.error else 0.0


def _summary_rows(outcome: Outcome, layout: Layout) -> Iterator[SummaryRow]:
    name, cells = outcome.item.name, outcome.item.cells
    if outcome.item.shares_name:
        name += f" (row {outcome.item.source.rpartition(':')[2]})"
    if outcome.problems:
        yield SummaryRow(name, "-", BAD_INPUT, outcome.problems[0].field or "-", 0.0, cells)
    for result in outcome.results:
        ratio = _ratio(result)
        shown = ratio if layout.followed == "ratio" else result.numbers([layout.followed])[0]
        answered = result.meets_checks or not (layout.sized or result.error)
        governing = grid.governing_label(result, layout.display)
        yield SummaryRow(
            f"{name} {result.pier}" if result.pier else name,
            result.label.removeprefix(f"{result.pier} ") if result.pier else result.label,
            grid.verdict_key(result),
            governing,
            ratio,
            cells,
            shown if answered else None,
        )


def _place(outcome: Outcome, layout: Layout) -> dict[str, Any]:
    item = outcome.item
    if not layout.axes:
        support = outcome.results[0].pier if outcome.results else ""
        return {"pier": support or item.name, "source": item.source}
    return dict(zip(layout.axes, map(as_number, item.cells), strict=True))


def as_number(cell: str) -> float | str:
    return (
        float(cell) if cell.lstrip("-").replace(".", "", 1).isdecimal() and len(cell) < 30 else cell
    )


def _records(outcome: Outcome, layout: Layout) -> Iterator[dict[str, Any]]:
    start = {"format": FORMAT} | _place(outcome, layout)
    if outcome.problems:
        yield start | {
            "passed": False,
            "status": BAD_INPUT,
            "notes": list(map(str, (*outcome.problems, *layout.read))),
        }
    for result in outcome.results:
        # A row may be seen apart from the others, so each says where it came from.
        said = replace(result, notes=(*result.notes, *layout.read))
        abutments = {"abutments": abutment_records([result])} if result.pier else {}
        yield start | design_record(said, layout.workings) | abutments


def _csv_rows(outcomes: Sequence[Outcome], layout: Layout) -> Iterator[list[Any]]:
    values, read = layout.values, list(map(str, layout.read))
    factors = list(map(layout.display.factor, values.values()))
    for outcome in outcomes:
        place = _place(outcome, layout).values()
        if outcome.problems:
            blanks = [None] * (5 + len(values) + len(CHECKS))
            message = " ".join(" ".join([*map(str, outcome.problems), *read]).split())
            yield [*place, None, None, None, BAD_INPUT, False, *blanks, message, None]
        for result in outcome.results:
            checks = {check.quantity.key: check for check in result.checks}
            notes = map(str, (*result.out_of_scope, *result.left_out, *result.notes))
            numbers = zip(result.numbers(values), factors, strict=True)
            yield [
                *place,
                *(result.label, result.code, result.direction, result.status, result.passed),
                *((None, None) if result.error else (result.governing, _ratio(result))),
                *(result.facts["bars"].text, result.facts["ties"].text),
                *[number and number * factor for number, factor in numbers],
                *[check and min(check.ratio, LARGEST_RATIO) for check in map(checks.get, CHECKS)],
                result.unverified,
                " ".join(filter(None, [result.error, *notes, *read])),
                result.complete,
            ]
