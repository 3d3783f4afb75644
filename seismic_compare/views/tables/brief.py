"""The answer on one screen: the verdict first, and the few rows that explain it."""

from collections.abc import Callable, Iterator, Sequence

from seismic_compare.notes import Phrase, listed
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import Criterion, DesignResult, Quantity
from seismic_compare.views.display import Display
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.grid import NOTHING, Cell, Row, fact_cell, ratio_cell, value_cell
from seismic_compare.views.tables.listings import Listing, with_units

Results = Sequence[DesignResult]

_MAIN_CHECKS = q.STRENGTH_CHECK, q.DISPLACEMENT_CHECK, q.SHEAR_CHECK, q.RESIDUAL_CHECK
_SECTION = {
    q.DEPTH: "Section",
    q.BARS: "Bars",
    q.STEEL_RATIO: Phrase("Steel"),
    q.TIE_SPACING: "Ties",
}
_FIGURES = {q.PERIOD: "Period", q.LATERAL_DEMAND: "Demand", q.LATERAL_CAPACITY: "Capacity"}
_COST = "cost"


def _outline(result: DesignResult, display: Display) -> Cell:
    sizes = (result.number(each.key) * display.factor("length") for each in (q.WIDTH, q.DEPTH))
    return Cell("{:.4g} x {:.4g}".format(*sizes))


def _ties(result: DesignResult, display: Display) -> Cell:
    spacing = display.number(result.number(q.TIE_SPACING.key), "detail")
    ties = result.facts[q.TIES.key].text
    assert isinstance(ties, Phrase)
    size, *legs = ties.fields.values()
    return Cell(display.say(listed([f"{size}@{spacing}", *legs])))


def _is_sized(results: Results) -> bool:
    return any(_COST in result.values for result in results)


def side_by_side(results: Results, display: Display) -> list[list[Row]]:
    """The rows, in groups. Any check that fails has rows of its own."""

    def row(label: str, cell: Callable[[DesignResult], Cell]) -> Row:
        return Row(label, tuple(map(cell, results)))

    def rows(*quantities: Quantity) -> Iterator[Row]:
        for each in quantities:
            show = fact_cell if each.kind == "text" else value_cell
            cells = tuple(show(result, each, display) for result in results)
            if set(cells) != {NOTHING}:
                yield Row(display.heading(each), cells)

    verdict = [
        row(display.say("Verdict"), lambda r: grid.verdict_cell(r, display)),
        row(display.say("Governing check"), lambda r: Cell(grid.governing_label(r, display))),
    ]
    section = [
        row(display.heading(Quantity("", "Section", "length")), lambda r: _outline(r, display)),
        *rows(*(q.BARS, q.LAYOUT) * _is_sized(results), q.STEEL_RATIO),
    ]
    if _is_sized(results):
        section.append(
            row(display.heading(q.TIES._replace(kind="detail")), lambda r: _ties(r, display))
        )
    section += rows(q.PERIOD, q.ELASTIC_COEFFICIENT, q.FORCE_REDUCTION, q.FAILURE_MODE)
    made = dict.fromkeys(check.quantity for result in results for check in result.checks)
    failed = {c.quantity for result in results for c in result.failures}
    main = [each for each in _MAIN_CHECKS if each in made]
    checks = [part for each in main for part in grid.check_rows(each, results, display)]
    for each in made:
        if each in failed and each not in main:
            cells = tuple(ratio_cell(result.check(each.key)) for result in results)
            checks.append(Row(display.say(each.label), cells))
    checks.append(row(display.say("Other checks"), lambda r: _folded(r, {*main, *failed}, display)))
    checks.append(
        row(display.say("Unverified provisions"), lambda r: grid.unverified_cell(r, display))
    )
    return [verdict, section, checks]


def _folded(result: DesignResult, shown: set[Criterion], display: Display) -> Cell:
    count = sum(check.quantity not in shown for check in result.checks)
    return Cell(display.say("{count} OK", count=count), "ok") if count else NOTHING


def one_to_a_row(results: Results, display: Display) -> list[Listing]:
    """The tables for more designs than fit side by side."""

    def listing(headings: Sequence[str], rows: Sequence[list[Cell]], numbers_from: int) -> Listing:
        labelled = [[Cell(result.label), *row] for result, row in zip(results, rows, strict=True)]
        numeric = range(numbers_from, len(headings) + 1)
        return Listing("", [display.say("Design"), *headings], labelled, numeric)

    headings = list(map(display.say, ("Verdict", "Governing check", Phrase("Ratio"))))
    found = [listing(headings, [_verdict(result, display) for result in results], 3)]
    sections = [_section(result, display) for result in results]
    if _is_sized(results) or any(section != sections[0] for section in sections):
        found.append(listing(with_units(_SECTION, display), sections, 1))
    headings = with_units(_FIGURES, display)
    headings += map(display.say, ("Shear", Phrase("Displ."), "Residual"))
    return [*found, listing(headings, [_figures(result, display) for result in results], 1)]


def _verdict(result: DesignResult, display: Display) -> list[Cell]:
    label, governing = grid.governing_label(result, display), grid.governing_check(result)
    if more := sum(not check.passed and check is not governing for check in result.checks):
        label += display.say(", and {count} more NG", count=more)
    return [grid.verdict_cell(result, display), Cell(label), Cell(grid.governing_ratio(result))]


def _section(result: DesignResult, display: Display) -> list[Cell]:
    steel = fact_cell(result, q.BARS, display), value_cell(result, q.STEEL_RATIO, display)
    return [_outline(result, display), *steel, _ties(result, display)]


def _figures(result: DesignResult, display: Display) -> list[Cell]:
    movements = (
        c for c in result.checks if c.quantity in (q.DISPLACEMENT_CHECK, q.DUCTILITY_CHECK)
    )
    return [
        *(value_cell(result, quantity, display) for quantity in _FIGURES),
        ratio_cell(result.check(q.SHEAR_CHECK.key)),
        ratio_cell(max(movements, key=lambda check: check.ratio, default=None)),
        ratio_cell(result.check(q.RESIDUAL_CHECK.key)),
    ]
