"""Each design's force-displacement line, as numbers for the template's SVG.

Lengths are in mm on paper, from the origin. As in SVG, y runs downwards.
"""

from collections.abc import Iterator
from typing import NamedTuple

from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.studies.capacity_lines import CapacityLine, Point
from seismic_compare.studies.dossier import Dossier
from seismic_compare.views.display import Display
from seismic_compare.views.report.diagrams import verdicts
from seismic_compare.views.report.scales import Ticks, axis
from seismic_compare.views.tables.grid import Cell, governing_label, verdict_cell

WIDTH, HEIGHT = 68, 40

_FORCE = Quantity("force", "Lateral force", "force")
_OWN = Quantity("displacement", "The pier's own displacement", "length")
_DECK = Quantity("displacement", "Elastic displacement of the deck", "length")
_CHECKS = q.STRENGTH_CHECK, q.DISPLACEMENT_CHECK, q.DUCTILITY_CHECK, q.RESIDUAL_CHECK


class Trace(NamedTuple):
    role: str
    name: str
    figures: str
    points: list[tuple[float, float]]
    dot: tuple[float, float] | None = None


class CapacityPlot(NamedTuple):
    label: str
    verdict: Cell
    failing: str  # the worst failure, which may be a check that is not drawn
    headings: tuple[str, str]
    across: Ticks
    up: Ticks
    traces: list[Trace]
    verdicts: list[tuple[str, Cell]]


def capacity_plots(dossier: Dossier, display: Display) -> list[CapacityPlot]:
    pairs = zip(dossier.results, dossier.lines, strict=True)
    return [_plot(result, line, display) for result, line in pairs if line]


def _plot(result: DesignResult, found: CapacityLine, display: Display) -> CapacityPlot:
    points = [p for p in (*found.line, found.elastic, found.reduced, found.response) if p]
    reaches = [limit.displacement for limit in found.limits]
    furthest = max([0.0, *reaches, *(point.displacement for point in points)])
    greatest = max([found.strength, *(point.force for point in points)])
    kx, across = axis(furthest, display.factor("length"), WIDTH, 6)
    ky, up = axis(greatest, display.factor("force"), HEIGHT, 5)

    def amount(number: float, kind: str) -> str:
        return f"{display.number(number, kind)} {display.unit(kind)}"

    def at(point: Point) -> tuple[float, float]:
        return kx * point.displacement, -ky * point.force

    def level(force: float) -> list[tuple[float, float]]:
        return [(0, -ky * force), (WIDTH, -ky * force)]

    def traces() -> Iterator[Trace]:
        if end := found.elastic:
            name = display.say("Elastic force")
            yield Trace("elastic", name, amount(end.force, "force"), [(0, 0), at(end)], at(end))
        strength = amount(found.strength, "force")
        if found.line:
            yield Trace("capacity", display.say("Strength"), strength, list(map(at, found.line)))
            at_yield, end_at = (amount(p.displacement, "length") for p in found.line[1:])
            if found.line[1] == found.line[2]:
                yield Trace("", display.say(q.YIELD_DISPLACEMENT.label), at_yield, [])
            else:
                yield Trace("", display.say("Yield; ultimate"), f"{at_yield}; {end_at}", [])
        else:
            yield Trace("capacity", display.say("Design strength"), strength, level(found.strength))
        if reduced := found.reduced:
            name = display.say("Reduced demand")
            yield Trace("demand", name, amount(reduced.force, "force"), level(reduced.force))
        for quantity, reach in found.limits:
            name = display.say("Limit: {check}", check=display.say(quantity.label))
            upright = [(kx * reach, 0.0), (kx * reach, -HEIGHT)]
            yield Trace(f"limit by-{quantity.key}", name, amount(reach, "length"), upright)
        if response := found.response:
            figures = amount(response.displacement, "length")
            yield Trace("response", display.say("Response displacement"), figures, [], at(response))

    return CapacityPlot(
        result.label,
        verdict_cell(result, display),
        governing_label(result, display) if result.status == "failed" else "",
        (display.heading(_OWN if found.line else _DECK), display.heading(_FORCE)),
        across,
        up,
        list(traces()),
        list(verdicts(result, _CHECKS, display)),
    )
