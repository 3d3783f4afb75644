"""The shear strength of a pier's hinges and shaft, as one strength that falls with ductility."""

from math import pi, sqrt, tan
from typing import Any, NamedTuple

from numpy import interp

from seismic_compare.mechanics.members import hinging
from seismic_compare.mechanics.members.member import Member, Station
from seismic_compare.mechanics.members.pushover import Path, Pushover
from seismic_compare.mechanics.sections.likeness import between
from seismic_compare.mechanics.sections.states import State
from seismic_compare.models import column_rotation
from seismic_compare.models.neutral import tie_strength
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import (
    Area,
    BarArea,
    Detail,
    Force,
    Forces,
    Length,
    Stress,
    empirical,
)
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Scratch, Sheet

LASTING_SHEAR = Quantity("shear_steel", "Lasting shear share", "force", "capacity")
GAIN = Quantity("ductility_gain", "Growth of the hinge's ductility over the pier's", "factor")
DUCTILITIES, SHEAR_FACTORS = (2.0, 4.0, 8.0), (0.29, 0.10, 0.05)
SPENT_SHEAR = Quantity("shear_fully_degraded", "Fully degraded shear strength", "force")
SHEAR_RATIO = Quantity("shear_demand_ratio", "Flexural over shear strength", "factor")
FLEXURAL_RATIO = 0.6  # of Vu to Vo, which is ASCE 41's bound of a flexural column (recalled)


def degraded_shear(Vc0: Forces, Vs: Forces, mu: Any, gain: float) -> Any:
    """Vs + Vc0 k / 0.29, with k = 0.29 up to a column ductility of 2, 0.10 at 4 and 0.05 from 8"""
    return Vs + Vc0 / 0.29 * interp(1 + (mu - 1) * gain, DUCTILITIES, SHEAR_FACTORS)


class ShearStrength(NamedTuple):
    """The shear strength of one part of the shaft."""

    concrete: float
    lasting: float
    gain: float
    level: float

    def at(self, mu: float) -> float:
        return float(degraded_shear(self.concrete, self.lasting, mu, self.gain))


@formula("neutral_shear", "Vc0", q.SHEAR_CONCRETE)
@empirical
def concrete_shear(fc: Stress, A: Area) -> float:
    return 0.29 * sqrt(fc) * 0.8 * A


@formula("neutral_shear", "Vt", "Shear that the ties carry", "force")
def tie_shear(Av: BarArea, fyh: Stress, dc: Length, h: Length, s: Detail) -> float:
    return Av * fyh * min(dc / tan(35 * pi / 180), h) / s


@formula("neutral_shear", "Vp", "Shear that the axial strut carries", "force")
def strut_shear(N: Force, D: Length, c: Length, h: Length) -> float:
    return 0.85 * N * max(D - c, 0) / (2 * h)


@formula("neutral_shear", "Vs", LASTING_SHEAR)
def lasting_shear(Vt: Force, Vp: Force, fc: Stress, A: Area) -> float:
    return min(Vt + Vp, 0.2 * fc * 0.8 * A)


def section_strength(
    station: Station, peak: State, span: float, sheet: Sheet
) -> tuple[float, float]:
    section = station.section
    ties, h, D = section.ties, station.member.shaft_height, section.depth
    area = min((section.width - section.void_width) * D, section.area)
    Vc = sheet.calc(concrete_shear, section.concrete_strength, area)
    legs = section.straight_leg_area * between(section.roundness, pi / 4, 1)
    Vt = sheet.calc(tie_shear, legs, tie_strength(station, sheet), ties.core_depth, h, ties.spacing)
    compressed = D / 2 - peak.neutral_axis
    Vp = sheet.calc(strut_shear, station.axial, D, compressed, span)
    return Vc, sheet.calc(lasting_shear, Vt, Vp, section.concrete_strength, area)


def fully_degraded(places: list[ShearStrength], mu_u: float, sheet: Sheet) -> float:
    """The least strength once the busiest hinge has lost all that it can.

    The other places degrade in proportion, so one that barely yields keeps its strength.
    """
    mu = max(mu_u, 1 + (DUCTILITIES[-1] - 1) / max(*(place.gain for place in places), 1e-9))
    method = Phrase("the least strength, with the busiest hinge at a ductility of 8 or more")
    least = min(place.at(mu) for place in places)
    return sheet.take(SPENT_SHEAR, "Vd", least, method, "spent_shear")


def review_flexure(member: Member, pushed: Pushover, Vu: float, holds: bool, sheet: Sheet) -> None:
    """A second shear model is held against the flexural strength, and may doubt the first."""
    Vo = min(
        column_rotation.shear_strength(there, _span(member, pushed, number), Scratch({}))
        for there, number, _ in hinging.shear_sections(member, pushed.hinges)
    )
    method = Phrase("Vu over the least strength by Sezen and Moehle")
    ratio = sheet.take(SHEAR_RATIO, "v", Vu / Vo, method, "column_shear")
    if holds and ratio > FLEXURAL_RATIO:
        sheet.note(
            "SHEAR is not excluded: the flexural strength is {ratio:.2f} of Sezen and Moehle's "
            "shear strength, and laboratory columns above {bound:g} have often failed with shear.",
            ratio=ratio,
            bound=FLEXURAL_RATIO,
        )


def _span(member: Member, pushed: Pushover, number: int) -> float:
    """One strut runs from end to end, so the shorter of two spans does not steepen it."""
    end = pushed.hinges[-1 if pushed.hinges[number].hangs else 0].station
    return max(end.span, member.height / 2)


def hinge_gains(
    pushed: Pushover, path: Path, last: float, mu_u: float, least: float
) -> list[float]:
    """The gains that give each hinge its own ductility when the pier has `mu_u`, at `last`."""
    reached = hinging.ductilities(pushed.hinges, path, last)
    gains = [max(mu - 1, 0) / max(mu_u - 1, 0.1) for mu in reached]
    busiest = reached.index(max(reached))
    gains[busiest] = max(gains[busiest], least)
    return gains


def strengths_along(
    member: Member, pushed: Pushover, gains: list[float], sheet: Sheet
) -> list[ShearStrength]:
    places: list[ShearStrength] = []
    for there, number, within in hinging.shear_sections(member, pushed.hinges):
        hinge, span = pushed.hinges[number], _span(member, pushed, number)
        with sheet.aside(f"shear_{len(places) + 1}_"):
            sheet.take(q.LEVEL, "z", there.level, "within a hinge" if within else "no hinge")
            Vc, Vs = section_strength(there, hinge.peak, span, sheet)
        places.append(ShearStrength(Vc, Vs, gains[number] * within, there.level))
    return places


def pier_strength(
    station: Station,
    pushed: Pushover,
    path: Path,
    last: float,
    mu_u: float,
    gain: float,
    sheet: Sheet,
) -> tuple[ShearStrength, list[ShearStrength]]:
    """The one strength that stands for the pier, and those of its places.

    The pier has the ductility `mu_u` at the displacement `last` of the path. `gain` is the least
    that its busiest hinge has.
    """
    member = station.member
    if member.is_plain:
        Vc, Vs = section_strength(station, pushed.peak, member.height, sheet)
        only = ShearStrength(Vc, Vs, gain, 0.0)
        return only, [only]
    places = strengths_along(member, pushed, hinge_gains(pushed, path, last, mu_u, gain), sheet)
    return _weakest(places, mu_u, sheet), places


def _weakest(places: list[ShearStrength], mu_u: float, sheet: Sheet) -> ShearStrength:
    """One degrading strength that exceeds no place's, and is the least one's at both ends."""
    first, last = (min(places, key=lambda place: place.at(mu)) for mu in (1.0, mu_u))
    intact, spent = first.at(1), last.at(mu_u)
    gain = max(place.gain for place in places if place.at(mu_u) <= intact)
    # A place that never hinges keeps its strength to twice the pier's ductility capacity.
    gain = max(gain, 1 / (2 * max(mu_u, 1) - 1))
    Vc = first.concrete
    method = Phrase("that at {first:.3g} m, the weakest place", first=first.level)
    if spent < intact * (1 - 1e-9):
        Vc = (intact - spent) / (1 - ShearStrength(1, 0, gain, 0).at(mu_u))
        if first is not last or gain != first.gain:
            method = Phrase(
                "fitted to the strength at {first:.3g} m when intact, and at {last:.3g} m at the "
                "ultimate ductility",
                first=first.level,
                last=last.level,
            )
    else:
        gain = min(gain, 1 / max(mu_u - 1, 1e-9))
    sheet.note(
        "The shear strength is least at {first:.3g} m above the base before yielding, and at "
        "{last:.3g} m at the ultimate ductility.",
        first=first.level,
        last=last.level,
    )
    return ShearStrength(
        sheet.take(q.SHEAR_CONCRETE, "Vc0", Vc, method, "neutral_shear"),
        sheet.take(LASTING_SHEAR, "Vs", intact - Vc, method, "neutral_shear"),
        sheet.take(GAIN, "gain", gain, "the hinge's own ductility at the pushover's end"),
        first.level,
    )
