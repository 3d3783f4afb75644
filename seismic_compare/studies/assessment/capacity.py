"""A pier as an elastic-plastic oscillator with a shear strength: typed in, or from its pushover."""

from typing import Any, NamedTuple

import numpy as np

from seismic_compare.codes.rules.p_delta import NOTABLE_LOSS
from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.blocks.assessment import TypedCapacity
from seismic_compare.mechanics.batch import Task
from seismic_compare.mechanics.members import hinging
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.members.pushover import Path, Pushover
from seismic_compare.mechanics.sections.curve import equal_area_moment
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.models.displacement_capacity import (
    CAPACITY,
    displacement_capacity,
    while_strong,
)
from seismic_compare.models.neutral import push_pier
from seismic_compare.models.pier import stiffness
from seismic_compare.notes import Phrase, listed
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Length
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment import shear
from seismic_compare.studies.assessment.shear import LASTING_SHEAR
from seismic_compare.studies.pushover import ULTIMATE_LEVEL, YIELD_LEVEL, record_places
from seismic_compare.studies.section import MODEL, STEPS, record_ending

GROUP = "capacity"
LONGEST_TYPED_PERIOD = 1.5  # over that of the yield stiffness; Aoto and Yoshikawa's is 1.38

YIELD_STRENGTH = Quantity("yield_strength", "Yield strength", "force", GROUP)
ULTIMATE_STRENGTH = Quantity("ultimate_strength", "Ultimate strength", "force", GROUP)
DUCTILITY = Quantity("ductility_capacity", "Ductility capacity", "factor", GROUP)
_ROWS = (
    q.YIELD_DISPLACEMENT,
    q.ULTIMATE_DISPLACEMENT,
    q.SHEAR_CONCRETE,
    q.SEISMIC_WEIGHT,
    q.PERIOD,
)


class Capacity(NamedTuple):
    """The first five fields are the random variables, and may be arrays."""

    yield_strength: Any
    ultimate_strength: Any
    shear_concrete: Any
    shear_steel: Any
    ductility: Any
    yield_displacement: float
    weight: float
    period: float
    # Flexible supports stay elastic, so the column's own ductility grows this much faster.
    gain: float = 1.0
    # The part of the concrete's share that outlasts any ductility. A typed capacity has none.
    spent_share: float | None = None

    @property
    def last_shear(self) -> Any:
        """The shear strength that must hold for the pier to be called flexural."""
        Vc, Vs = self.shear_concrete, self.shear_steel
        at_capacity = shear.degraded_shear(Vc, Vs, self.ductility, self.gain)
        if self.spent_share is None:
            return at_capacity
        return np.minimum(at_capacity, Vs + self.spent_share * Vc)


@formula("", "mu_u", DUCTILITY)
def ductility(du: Length, dy: Length) -> float:
    return du / dy


def typed_capacity(typed: TypedCapacity, sheet: Sheet) -> Capacity:
    with sheet.stage("Capacity"):
        Vy, Vu, dy, du, Vc, Vs, W = (
            sheet.take(quantity, symbol, number, "input")
            for quantity, symbol, number in (
                (YIELD_STRENGTH, "Vy", typed.yield_strength),
                (ULTIMATE_STRENGTH, "Vu", max(typed.ultimate_strength, typed.yield_strength)),
                (q.YIELD_DISPLACEMENT, "dy", typed.yield_displacement),
                (q.ULTIMATE_DISPLACEMENT, "du", typed.ultimate_displacement),
                (q.SHEAR_CONCRETE, "Vc0", typed.shear_concrete),
                (LASTING_SHEAR, "Vs", typed.shear_steel),
                (q.SEISMIC_WEIGHT, "W", typed.weight),
            )
        )
        T = (
            sheet.take(q.PERIOD, "T", typed.period, "input")
            if typed.period
            else sheet.calc(stiffness.natural_period, W, Vy / dy)
        )
        capacity = Capacity(Vy, Vu, Vc, Vs, sheet.calc(ductility, du, dy), dy, W, T)
    if typed.ultimate_strength < Vy:
        sheet.note(
            "The ultimate_strength is RAISED to the yield strength, which the shear must carry."
        )
    if T > LONGEST_TYPED_PERIOD * (own := stiffness.natural_period(W, Vy / dy)):
        sheet.outside_scope(
            "The period given is far longer than the {period:.2f} s of the weight on the yield "
            "stiffness. Correct one of them, or leave the period out.",
            period=own,
        )
    sheet.tabulate(GROUP, _ROWS)
    return capacity


def derived_capacity(
    structure: LonePier, name: str, p_delta: bool, sheet: Sheet
) -> Task[tuple[Capacity, Pushover]]:
    sheet.fact(MODEL, listed([name, Phrase("P-delta")]) if p_delta else name)
    station = structure.member.base
    member = station.member
    pushed = yield from push_pier(station, name, STEPS, sheet)
    path = pushed.large if p_delta else pushed.small
    last = displacement_capacity(station, pushed, sheet, p_delta)
    with sheet.stage("Capacity"):
        record_ending(pushed.governing.station.section, pushed.hinge, sheet)
        strength, slope, _ = idealised(path)
        method: str = Phrase("the pushover, idealised with equal areas through first yield")
        # The dead load uses up strength and displacement one way, and adds to the shear the other.
        bias = hinging.dead_load_force(member, pushed.hinges)
        share = (
            "Md / h"
            if member.is_plain
            else Phrase("the force that Md takes from the weakest hinges")
        )
        if bias >= min(strength, slope * last):
            raise AnalysisError("the dead-load moment is more than the pier's strength")
        if bias:
            method = Phrase("{what}, less {share}", what=method, share=share)
        net, kept = strength - bias, structure.share_left_by_bearings if p_delta else 1.0
        if kept < 1:
            template = "{what}, over 1 + P / (kb h) for the deck's movement on its bearings"
            method = Phrase(template, what=method)
        Vy = sheet.take(YIELD_STRENGTH, "Vy", kept * net, method, "pushover")
        method = Phrase("the pushover's peak without P-delta")
        if bias:
            method = Phrase("{what}, plus {share}", what=method, share=share)
        Vu = sheet.take(ULTIMATE_STRENGTH, "Vu", float(pushed.small.force.max()) + bias, method)
        end = last - bias / slope
        bearing = Vy / structure.bearing_spring
        dy = sheet.take(q.YIELD_DISPLACEMENT, "dy", net / slope + bearing, method, "pushover")
        method = Phrase("dc, less the dead load's lean") if bias else "dc"
        if bearing:
            method = Phrase("{what}, plus the bearings' movement", what=method)
        du = sheet.take(q.ULTIMATE_DISPLACEMENT, "du", end + bearing, method, "pushover")
        weights = structure.deck_weight, member.cap_weight, member.shaft_weight
        W = sheet.calc(stiffness.lumped_weight, *weights)
        T = sheet.calc(stiffness.natural_period, W, Vy / dy)
        own = _column_yield(station, pushed.small) * net / strength
        gain = dy / min(dy - net * _foundation(station) - bearing, own)
        if not member.is_plain:
            record_places(pushed, path, sheet)
            sheet.tabulate("", [YIELD_LEVEL, ULTIMATE_LEVEL])
        weakest, places = shear.pier_strength(station, pushed, path, last, du / dy, gain, sheet)
        Vc, Vs, gain, _ = weakest
        mu_u = sheet.calc(ductility, du, dy)
        spent = shear.fully_degraded(places, mu_u, sheet)
        capacity = Capacity(Vy, Vu, Vc, Vs, mu_u, dy, W, T, gain, (spent - Vs) / Vc)
        shear.review_flexure(member, pushed, Vu, capacity.last_shear >= Vu, sheet)
    sheet.tabulate(GROUP, _ROWS)
    sheet.tabulate("", [CAPACITY])
    if weakest.at(mu_u) >= Vu > spent:
        sheet.note(
            "SHEAR holds only because the displacement capacity comes first. That capacity is "
            "rough, so the pier is taken to fail in shear there."
        )
    leaning = structure.share_left_by_bearings * pushed.large.force_at(end)
    loss = 1 - leaning / pushed.small.force_at(end)
    if not p_delta and loss > NOTABLE_LOSS:
        template = (
            "P-delta is left out, and would take {loss:.0%} of the ultimate strength (--p-delta)."
        )
        sheet.note(template, loss=loss)
    return capacity, pushed


def _column_yield(station: Station, without_p_delta: Path) -> float:
    """The footing rocks under the whole base moment, which P-delta does not lower."""
    strength, slope, _ = idealised(without_p_delta)
    return strength * (1 / slope - _foundation(station))


def _foundation(station: Station) -> float:
    """Under a fixed top, rocking shows in each hinge's own ductility, and is not counted here."""
    return (
        1 / station.member.sway_spring
        if station.member.fixed_top
        else station.foundation_flexibility
    )


def idealised(path: Path) -> tuple[float, float, float]:
    """Strength, stiffness and last displacement of the elastic-plastic line of equal area."""
    (x, y), top = while_strong(path), int(path.force.argmax())
    if not top:
        raise AnalysisError("the pier can carry no lateral force")
    knee = min(path.yield_step or int(np.argmax(y >= 0.75 * y[top])), top)
    end, area = float(x.max()), float(np.diff(x[knee:]) @ (y[knee:-1] + y[knee + 1 :])) / 2
    strength = equal_area_moment(y[knee], x[knee], end, area)
    return float(strength), float(y[knee] / x[knee]), end
