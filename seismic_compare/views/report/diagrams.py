"""Each design's moment and shear up the height, as numbers for the template's SVG.

Lengths are in mm on paper, from a panel's lower left corner. As in SVG, y runs downwards.
"""

import re
from collections.abc import Iterator, Sequence
from math import floor
from typing import NamedTuple

from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import Criterion, DesignResult
from seismic_compare.studies.dossier import confined_in
from seismic_compare.views.display import Display
from seismic_compare.views.report.scales import Ticks, axis, level_unit, round_step
from seismic_compare.views.tables.grid import Cell, ratio_cell

WIDTH, HEIGHT = 34, 44
_CUT_OFF = re.compile(r"((?:top_)?change_\d+_)diagram_moment")


class Plot(NamedTuple):
    heading: str
    ticks: Ticks
    lines: list[tuple[str, str]]  # 'demand' or 'capacity', and the points
    marks: list[tuple[float, float]]


class Diagram(NamedTuple):
    label: str
    heading: str
    levels: Ticks
    zones: list[tuple[float, float]]
    plots: tuple[Plot, Plot]
    verdicts: list[tuple[str, Cell]]  # a check's name, and its ratio and verdict


def diagrams(results: Sequence[DesignResult], display: Display) -> list[Diagram]:
    """An analysis that did not finish has none."""
    return [_diagram(each, display) for each in results if "shear_capacity" in each.curves]


def _diagram(result: DesignResult, display: Display) -> Diagram:
    shear = result.curves["shear_capacity"]
    shaft = max(shear.y)
    k, (unit, factor) = HEIGHT / shaft, level_unit(display)
    step = round_step(shaft * factor, 6)
    levels = [step * n for n in range(floor(shaft * factor / step + 1e-9) + 1)]
    base, top = (k * min(length, shaft) for length in confined_in(result))
    checks = q.CUT_OFF_CHECK, q.HINGE_ZONE_CHECK, q.SHEAR_CHECK, q.SHEAR_ABOVE_CHECK
    return Diagram(
        result.label,
        f"{display.say(shear.y_axis.label)}, {unit}",
        [(-k * level / factor, f"{level:g}") for level in levels],
        [(0.0, -base), *[(top - HEIGHT, -HEIGHT)] * bool(top)],
        (
            _plot(result, "moment", list(_cut_offs(result)), k, display),
            _plot(result, "shear", [], k, display),
        ),
        list(verdicts(result, checks, display)),
    )


def verdicts(
    result: DesignResult, checks: Sequence[Criterion], display: Display
) -> Iterator[tuple[str, Cell]]:
    for quantity in checks:
        if check := result.check(quantity.key):
            yield display.say(quantity.label), ratio_cell(check)


def _cut_offs(result: DesignResult) -> Iterator[tuple[float, float]]:
    """The moment and the level of each change of section or bars that was checked."""
    for found in filter(None, map(_CUT_OFF.fullmatch, result.values)):
        yield result.number(found[0]), result.number(f"{found[1]}level")


def _plot(
    result: DesignResult, force: str, marks: list[tuple[float, float]], k: float, display: Display
) -> Plot:
    curves = [
        (role, curve)
        for role in ("capacity", "demand")
        for hinge in ("", "top_")
        if (curve := result.curves.get(f"{hinge}{force}_{role}"))
    ]
    quantity = curves[0][1].x_axis
    largest = max(max(curve.x) for _, curve in curves)
    across, ticks = axis(largest, display.factor(quantity.kind), WIDTH, 3)
    lines = [
        (role, " ".join(f"{across * x:.2f},{-k * y:.2f}" for x, y in zip(c.x, c.y, strict=True)))
        for role, c in curves
    ]
    return Plot(display.heading(quantity), ticks, lines, [(across * x, -k * y) for x, y in marks])
