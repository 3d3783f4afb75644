"""What a time history needs of each hinge: the edition's line, and whether it may yield."""

from collections.abc import Callable, Mapping, Sequence
from math import sqrt
from typing import Any, NamedTuple

from seismic_compare.codes.edition import Design
from seismic_compare.codes.jra import level2
from seismic_compare.codes.jra.resistance.capacity import Line
from seismic_compare.codes.jra.resistance.materials import tie_strength
from seismic_compare.codes.jra.resistance.shear import shear_strength
from seismic_compare.mechanics.members.member import Station
from seismic_compare.models.analyses.actions import End
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Moment
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.sheet import Scratch

_NEVER_YIELDS = 1e6


class Basis(NamedTuple):
    """All that the editions' time histories differ in."""

    hazards: Mapping[str, level2.Hazard]
    weight_factor: float = 1.0
    shear_factor: Callable[[Any], float] = lambda options: 1.0


class Yielding(NamedTuple):
    """A hinge, with the pier's displacement and force at which it yields."""

    station: Station
    line: Line
    displacement: float
    force: float


@formula("dynamic_model", "k_y", "Strength left by the dead-load moment across the shaking")
def strength_left(Md_across: Moment, Mu: Moment) -> float:
    return sqrt(max(1 - (Md_across / Mu) ** 2, 1e-6))


def yielding(
    basis: Basis, design: Design[Any, Any], ends: Sequence[End], lines: Sequence[Line]
) -> list[Yielding]:
    """The hinge at each end. The code keeps one elastic if it would fail in shear."""
    found, unrecorded, options = [], Scratch(design.edition.provisions), design.options
    for (station, _), line in zip(ends, lines, strict=True):
        shear = shear_strength(station, tie_strength(station, unrecorded), unrecorded)
        resistance = level2.failure_mode(
            station, line, shear, options.motion, unrecorded, basis.shear_factor(options)
        )
        left = strength_left.function(station.eccentric_moments[1], line.moment)
        reach = 1.0 if resistance.mode == q.FLEXURE else _NEVER_YIELDS
        corner = left * line.whole.at_yield * reach, left * line.strength * reach
        found.append(Yielding(station, line, *corner))
    return found
