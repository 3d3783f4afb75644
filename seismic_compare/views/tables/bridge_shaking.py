"""The tables of `shake` for a bridge."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from seismic_compare.codes.rules.in_bridge import BEARING_FORCE
from seismic_compare.notes import Phrase
from seismic_compare.project.variants import SHORT_DIRECTIONS
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.studies.dynamics import bridge_summary, pier_model, summary
from seismic_compare.studies.dynamics.bridge_runs import PierOfBridge
from seismic_compare.studies.dynamics.runs import Run
from seismic_compare.studies.dynamics.shaken_design import ShakenDesign
from seismic_compare.views.display import Display
from seismic_compare.views.grouping import grouped
from seismic_compare.views.tables import shaking
from seismic_compare.views.tables.grid import NOTHING, Cell, fact_cell
from seismic_compare.views.tables.listings import Listing, narrow_heading
from seismic_compare.views.tables.shaking import BACKBONE, figure_cells, figure_text, headings_of

_PEAKS: Mapping[Quantity, str] = {
    summary.PEAK: Phrase("Deck"),
    summary.DUCTILITY: Phrase("Ductility"),
    summary.BASE_SHEAR: Phrase("Shear"),
    bridge_summary.UTILISATION: Phrase("Utilisation"),
    BEARING_FORCE: Phrase("Bearing force"),
    summary.BEARING_MOVEMENT: Phrase("Bearing movement"),
}
_Piers = Sequence[ShakenDesign]


def listings(designs: Sequence[ShakenDesign], display: Display) -> list[Listing]:
    bridges = grouped(
        designs, lambda each: f"{each.result.of_design} {SHORT_DIRECTIONS[each.result.direction]}"
    )
    # A bridge's first pier stands for the whole of it.
    wholes = [
        piers[0]._replace(result=replace(piers[0].result, label=label))
        for label, piers in bridges.items()
    ]
    tables = [
        list(_of_bridge(labels, bridges[first.result.label], display))
        for labels, first in shaking.alike(wholes)
    ]
    found = shaking.remarked_once(tables)
    if any(design.ida_curves for design in designs):
        found.append(shaking.fragilities(wholes, display))
    return [*found, _outcomes(wholes, list(bridges.values()), display)]


def _of_bridge(label: str, piers: _Piers, display: Display) -> Iterator[Listing]:
    say, first = display.say, piers[0]
    yield _models(label, piers, display)
    yield from shaking.scalings(label, first, display)
    if first.runs[0].joint:
        yield shaking.orders(label, first, display)
    yield _records(label, piers, display)
    remark = (
        "Deck is its displacement at that support. Shear is at the base. A utilisation of 1 is a "
        "failure. >: it stopped at a collapse."
    )
    title = say("{label}: mean peaks of the supports", label=label)
    if len(first.runs) > 1:
        yield _supports(title, piers, "", display)
    title = say("{label}: worst peaks of the supports", label=label)
    yield _supports(title, piers, "worst_", display)._replace(remark=say(remark))
    if first.ida_curves:
        table = shaking.scaled_to_failure(label, first, display)
        rows = [
            [*row, Cell(each.failed_pier), Cell(say(each.cause))]
            for row, each in zip(table.rows, first.ida_curves, strict=True)
        ]
        yield table._replace(headings=[*table.headings, say("Fails first"), say("By")], rows=rows)


def _models(label: str, piers: _Piers, display: Display) -> Listing:
    rows = [
        [
            Cell(result.pier),
            *figure_cells(result, BACKBONE, display),
            fact_cell(result, pier_model.CAUSE, display),
        ]
        for result, *_ in piers
    ]
    headings = headings_of(BACKBONE, display)
    title = display.say("{label}: each pier, pushed alone", label=label)
    return Listing(title, [display.say("Pier"), *headings, display.say("By")], rows, range(1, 4))


def _used(run: Run) -> float:
    return run.in_bridge.utilisation if run.in_bridge else 0.0


def _records(label: str, piers: _Piers, display: Display) -> Listing:
    say, rows = display.say, []
    for runs in zip(*(each.runs for each in piers), strict=True):
        run, used = runs[0], list(map(_used, runs))
        name = run.failed_pier or piers[used.index(max(used))].result.pier
        time = NOTHING if run.failed_at is None else Cell(display.number(run.failed_at, "time"))
        rows.append(
            [
                Cell(run.name),
                Cell(display.number(run.figures.spectral_acceleration, "acceleration")),
                Cell(name),
                Cell(display.number(max(used), "factor")),
                shaking.ending(run, display),
                time,
            ]
        )
    headings = [say("Record"), narrow_heading("Sa", "acceleration", display), say("Worst pier")]
    headings += say("Utilisation"), say("Collapse"), narrow_heading("Time", "time", display)
    return Listing(say("{label}: time histories", label=label), headings, rows, (1, 3, 5))


def _supports(title: str, piers: _Piers, prefix: str, display: Display) -> Listing:
    first, fallen = piers[0], any(run.cause for run in piers[0].runs)
    assert isinstance(first.pier, PierOfBridge)

    def cell(number: float, quantity: Quantity) -> Cell:
        text = figure_text(number, quantity.kind, display)
        return Cell(">" * (fallen and any(digit in text for digit in "123456789")) + text)

    rows = {
        result.pier: [cell(result.number(prefix + each.key), each) for each in _PEAKS]
        for result, *_ in piers
    }
    felt = [run.in_bridge.abutments for run in first.runs if run.in_bridge]
    for mean, *each_run in zip(first.result.abutments, *felt, strict=True):
        numbers = [max(each[i] for each in each_run) if prefix else mean[i] for i in (2, 3)]
        rows[mean.name] = [*[NOTHING] * 4, *map(cell, map(float, numbers), list(_PEAKS)[4:])]
    headings = headings_of(_PEAKS, display)
    ordered = [[Cell(s.name), *rows[s.name]] for s in first.pier.whole.bridge.supports]
    return Listing(title, [display.say("Support"), *headings], ordered, range(1, 7))


def _first_to_fail(result: DesignResult, display: Display) -> Cell:
    if not (pier := result.facts.get(bridge_summary.FIRST_PIER.key)):
        return NOTHING
    return Cell(f"{pier.text} ({display.say(result.facts[bridge_summary.FIRST_CAUSE.key].text)})")


def _most_used(piers: _Piers, display: Display) -> Cell:
    """The pier that comes nearest to failing in any motion, with its utilisation."""
    used = {each.result.pier: max(map(_used, each.runs)) for each in piers if each.runs}
    if not used:
        return NOTHING
    name = max(used, key=lambda each: used[each])
    return Cell(f"{name} ({display.number(used[name], 'factor')})")


def _outcomes(wholes: _Piers, bridges: Sequence[_Piers], display: Display) -> Listing:
    rows = [
        [
            Cell(whole.result.label),
            shaking.figure_cell(whole.result, q.PERIOD.key, display),
            _most_used(piers, display),
            _first_to_fail(whole.result, display),
            shaking.outcome(max(piers, key=lambda each: bool(each.result.out_of_scope)), display),
        ]
        for whole, piers in zip(wholes, bridges, strict=True)
    ]
    say = display.say
    headings = [
        say("Design"),
        narrow_heading("Period", "time", display),
        say("Worst pier"),
        say("Fails first"),
    ]
    remark = say("--ida finds the first pier to fail, even in a bridge that stands.")
    if any(each.ida_curves for each in wholes):
        remark = say(
            "The pier named is the one that most often fails first as the motions are scaled up."
        )
    return Listing(say("Over all motions"), [*headings, say("Outcome")], rows, (1,), remark)
