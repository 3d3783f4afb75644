"""The pier's own deformation at which it fails: in flexure, in shear, or by P-delta."""

from math import inf

import numpy as np

from seismic_compare.mechanics.batch import Task
from seismic_compare.mechanics.members import hinging
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.members.pushover import Pushover
from seismic_compare.mechanics.oscillators.oscillator import Backbone, Oscillator
from seismic_compare.models import displacement_capacity as reach
from seismic_compare.models.neutral import push_pier
from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.studies.assessment import shear
from seismic_compare.studies.section import STEPS

FLEXURE, SHEAR, P_DELTA = Phrase("flexure"), Phrase("shear"), Phrase("P-delta")

GROUP = "failure"
FLEXURAL_LIMIT = Quantity("flexural_limit", "Flexural limit", "length", GROUP)
SHEAR_LIMIT = Quantity("shear_limit", "Shear limit", "length", GROUP)
P_DELTA_LIMIT = Quantity("p_delta_limit", "P-delta limit", "length", GROUP)
_LOOKS = 2000


def flexural_limit(
    station: Station, model: str, pushed: Pushover, line: Backbone, sheet: Sheet
) -> Task[float]:
    """The one place that says how far the pier can bend. `pushed` is on a rigid base."""
    rigid = pushed.hinges[0].station
    # The oscillator has P-delta of its own, and so its own limit for overturning.
    limits = {"dc": reach.displacement_capacity(rigid, pushed, sheet, overturning=False)}
    sheet.tabulate("", [reach.CAPACITY])
    sheet.tabulate(GROUP, [reach.SET_BY, reach.PLACE, reach.LEVEL])
    if station.member.fixed_top and station.member.rocking_spring < inf:
        # A rocking base spares the top hinge nothing, so its spring cannot simply be added.
        rocking = yield from push_pier(station, model, STEPS, Scratch({}))
        with sheet.part("On its rocking base", "rocking_") as aside:
            end = reach.displacement_capacity(station, rocking, aside, overturning=False)
        own = end - rocking.small.force_at(end) * foundation_flexibility(station, line)
        limits[Phrase("the capacity on its rocking base, less the springs' share")] = own
    method = min(limits, key=lambda name: limits[name])
    return sheet.take(FLEXURAL_LIMIT, "df", limits[method], method, "pushover")


def foundation_flexibility(station: Station, line: Backbone) -> float:
    return station.member.elastic_foundation(line.rigidity(station.member))


def shear_limit(
    station: Station, pushed: Pushover, line: Backbone, dy: float, last: float, sheet: Sheet
) -> float:
    """The deformation at shear failure, or infinity.

    The strength is that of `assess`, between `dy` and the capacity `last`. A pier whose fully
    degraded strength does not hold fails in shear by `last` at the latest.
    """
    member = station.member
    (Vc, Vs, gain, _), places = shear.pier_strength(
        station, pushed, pushed.small, last, last / dy, 1.0, sheet
    )
    corners, forces = line.outline
    moved = np.union1d(np.linspace(0, line.last[0], _LOOKS), corners)
    # Against the dead-load moment, it takes that much more shear to bend the pier as far.
    bias = hinging.dead_load_force(member, pushed.hinges)
    spare = (
        shear.degraded_shear(Vc, Vs, moved / dy, gain) - np.interp(moved, corners, forces) - bias
    )
    limit = inf
    if spare.min() <= 0:
        after = int(np.argmax(spare <= 0))
        pair = [after, max(after - 1, 0)]
        limit = float(np.interp(0, spare[pair], moved[pair]))
    Vu = float(pushed.small.force.max()) + bias
    holds = shear.fully_degraded(places, last / dy, sheet) >= Vu
    shear.review_flexure(member, pushed, Vu, holds and limit > last, sheet)
    if not holds and limit > last:
        why = Phrase("df, since the fully degraded shear strength is below the flexural strength")
        return sheet.take(SHEAR_LIMIT, "dv", last, why, "spent_shear")
    if limit == inf:
        sheet.fact(SHEAR_LIMIT, "never")
        return inf
    method = Phrase(
        "where {force} meets Vs + Vc0 k / 0.29; k falls from 0.29 at a ductility d / dy0 of 2 to "
        "0.10 at 4 and 0.05 at 8",
        force=Phrase("the backbone's force, plus Md / h," if bias else "the backbone's force"),
    )
    return sheet.take(SHEAR_LIMIT, "dv", limit, method, "degradation")


def p_delta_limit(unlimited: Oscillator, sheet: Sheet) -> float:
    """The P-delta limit of an oscillator whose backbone has no limit of its own."""
    system = unlimited.system
    if system.limit == inf:
        sheet.fact(P_DELTA_LIMIT, "never")
        return inf
    # What the spring carries there is all taken by gravity and the dead-load moment.
    own = system.limit - (system.gravity * system.limit + system.bias) * system.series
    method = "where kg d takes all the backbone's force, which is level past its end"
    return sheet.take(P_DELTA_LIMIT, "dg", own, method, "p_delta")
