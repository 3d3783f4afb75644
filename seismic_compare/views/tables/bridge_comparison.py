"""The tables of a comparison of bridges."""

from collections.abc import Iterator

from seismic_compare.inputs.pier import Pier
from seismic_compare.notes import Phrase
from seismic_compare.project.variants import SHORT_DIRECTIONS
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.studies.comparison import yardstick
from seismic_compare.studies.comparison.outcome import Comparison
from seismic_compare.studies.sizing import quantities as amounts
from seismic_compare.studies.sizing.outcome import Sized
from seismic_compare.views.display import Display
from seismic_compare.views.tables import comparison as lone
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.grid import NOTHING, Cell, value_cell
from seismic_compare.views.tables.listings import Listing, with_units


def listings(comparison: Comparison, display: Display, short: bool) -> list[Listing]:
    found = [_designs(comparison, display)]
    if comparison.baseline:
        found += _failures(comparison, display), _rates(comparison, display)
    if not short and any(each.found for each in comparison.sized):
        found += _sections(comparison, display), lone.matrix_listing(comparison, display)
    return found


def built_piers(sized: Sized) -> Iterator[tuple[str, Pier]]:
    """The piers of a bridge by their names. There are none if no section was found."""
    if sized.found and (bridge := sized.design.bridge):
        yield from ((bridge.supports[at].name, pier) for at, pier in bridge.piers.items())


def _fact(result: DesignResult, quantity: Quantity) -> str:
    return fact.text if (fact := result.facts.get(quantity.key)) else ""


def _designs(comparison: Comparison, display: Display) -> Listing:
    shown = {amounts.steel_mass.quantity: Phrase("Steel"), amounts.cost.quantity: "Cost"}
    rows, say = [], display.say
    for sized, result in zip(comparison.sized, comparison.results, strict=True):
        numbers = [value_cell(result, each, display) for each in shown]
        verdict, pier = grid.verdict_cell(result, display), _fact(result, yardstick.GOVERNING_PIER)
        if not sized.found:
            numbers, verdict = [NOTHING] * len(shown), Cell(say("NOT FOUND"), "bad")
        governing = Cell(f"{pier}: {grid.governing_label(result, display)}")
        rows.append([Cell(result.label), *numbers, verdict, governing])
    headings = (say("Design"), *with_units(shown, display), say("Verdict"), say("Governing check"))
    remark = say("The steel and the cost are those of all the piers.")
    return Listing(say("What each code builds"), headings, rows, (1, 2), remark)


def _failures(comparison: Comparison, display: Display) -> Listing:
    shown = {yardstick.PERIOD: Phrase("Period"), yardstick.MEDIAN: Phrase("Median Sa")}
    rows, say = [], display.say
    for result in comparison.results:
        if pier := _fact(result, yardstick.FIRST_PIER):
            way = Cell(say(SHORT_DIRECTIONS[_fact(result, yardstick.WORSE_DIRECTION)]))
            numbers = (value_cell(result, each, display) for each in shown)
            cause = lone.failure_mode(result, display)
            rows.append([Cell(result.label), way, Cell(pier), cause, *numbers])
    headings = [*map(say, ("Design", Phrase("Direction"), Phrase("Fails first"), Phrase("By")))]
    headings += with_units(shown, display)
    remark = say(
        "Records are scaled until a pier fails, in each direction by itself. The direction with "
        "the higher rate is shown. Sa is at each bridge's own period."
    )
    return Listing(say("How each bridge fails"), headings, rows, (4, 5), remark)


def _rates(comparison: Comparison, display: Display) -> Listing:
    say = display.say
    rows = [
        [
            Cell(result.label),
            value_cell(result, yardstick.COLLAPSES, display),
            *lone.risk_cells(result, display),
        ]
        for result in comparison.results
        if yardstick.FIRST_PIER.key in result.facts
    ]
    remarks = (
        say("Collapses are under the records scaled to the site's spectrum."),
        lone.risk_remark(comparison, display),
    )
    headings = say("Design"), say("Collapses"), *lone.risk_headings(display)
    return Listing(say("One yardstick"), headings, rows, range(1, 5), " ".join(remarks))


def _sections(comparison: Comparison, display: Display) -> Listing:
    rows, say = [], display.say
    for sized in comparison.sized:
        for name, pier in built_piers(sized):
            size, ties = lone.size_and_ties(pier, display)
            bars = Cell(display.number(pier.steel_area / pier.section.area, q.STEEL_RATIO.kind))
            rows.append([Cell(sized.design.label), Cell(name), size, bars, ties])
    headings = say("Design"), say("Pier"), *with_units(lone.SECTION, display)
    return Listing(say("The piers, at their bases"), headings, rows, (2, 3, 4))
