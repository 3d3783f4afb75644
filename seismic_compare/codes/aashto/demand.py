"""The force-based editions' stiffness, and their elastic forces with R and the dead loads."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from seismic_compare.codes.edition import Design
from seismic_compare.codes.rules import unused
from seismic_compare.codes.rules.directions import ACROSS
from seismic_compare.mechanics.batch import Task
from seismic_compare.mechanics.members.member import Station
from seismic_compare.models.analyses.actions import AnyHinge, End, Stiffness
from seismic_compare.models.analyses.own_figures import top_moment
from seismic_compare.models.pier import idle_keys, stiffness
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.formula import Formula, formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet

WALL_ASPECT = 2.5
COLUMN_REDUCTION = Quantity("column_reduction", "Force reduction of the pier alone", "factor")


class Reductions(NamedTuple):
    column: float
    wall: float


class Elastic(NamedTuple):
    """The forces at one hinge for one direction."""

    moment: float
    shear: float
    reduction: float
    dead_moment: float
    dead_shear: float


class Demand(NamedTuple):
    along: Elastic
    across: Elastic | None  # absent if nothing bends the pier about its other axis


bearing_reduction = formula("supports", "R", q.FORCE_REDUCTION)(stiffness.system_ductility.function)


def gross_stiffness(
    modulus: Formula[float], design: Design[Any, Any], ends: Sequence[End]
) -> Task[Stiffness[float]]:
    """Each end's section is known by its modulus."""
    yield from ()
    member = ends[0].station.member
    moduli = [
        stiffness.concrete_modulus(station.section, sheet, modulus) for station, sheet in ends
    ]
    return Stiffness(moduli[0] * member.equivalent_inertia, member.gross_steps, moduli)


def is_wall(station: Station) -> bool:
    return station.member.shaft_height / station.section.depth < WALL_ASPECT - 1e-9


def elastic_demand(
    design: Design[Any, Any],
    along: AnyHinge,
    across: AnyHinge,
    reductions: Reductions,
    sheet: Sheet,
) -> Demand:
    station, own = along.station, _elastic(design, along, reductions, sheet)
    if station.member.direction != design.given_for and not station.section.roundness:
        why = Phrase("Only the other direction of shaking takes this.")
        unused.options_not_used(design, why, sheet, "dead_load_shear")
    if not across.actions.shear:
        why = Phrase("The elastic forces are given.")
        idle_keys.keys_not_used(station.member, why, ("pier.foundation.sway",), sheet)
        dead = _dead_loads(design, across.station, sheet)
        return Demand(own, Elastic(0, 0, 1, *dead) if any(dead) else None)
    with sheet.stage(ACROSS, "across_"):
        return Demand(own, _elastic(design, across, reductions, sheet))


def _elastic(
    design: Design[Any, Any], hinge: AnyHinge, reductions: Reductions, sheet: Sheet
) -> Elastic:
    station, actions = hinge.station, hinge.actions
    if is_wall(station):
        R, method = reductions.wall, "a wall: clear height / D is below 2.5"
        sheet.note(
            "In {direction} shaking the pier is a wall, so R = {R:g}. It is still checked and "
            "detailed as a column.",
            direction=station.member.direction,
            R=R,
        )
    else:
        R, method = reductions.column, "a single column"
    if actions.bearings:
        sheet.take(COLUMN_REDUCTION, "R_pier", R, method, "reduction")
        own = station.member.own_flexibility(actions.rigidity)
        R = sheet.calc(bearing_reduction, R, own, actions.bearings)
    else:
        sheet.take(q.FORCE_REDUCTION, "R", R, method, "reduction")
    return Elastic(actions.moment(station), actions.shear, R, *_dead_loads(design, station, sheet))


def _dead_loads(design: Design[Any, Any], station: Station, sheet: Sheet) -> tuple[float, float]:
    """The options hold in the direction that they were given for, in both load cases."""
    member = station.member
    options = design.options
    if member.direction != design.given_for:
        return member.dead_moment, member.dead_shear
    if options.dead_load_moment and member.dead_moment:
        sheet.routine("The design and the pier each give a dead-load moment; the larger counts.")
    moment = max(options.dead_load_moment, member.dead_moment)
    if member.fixed_top:
        # The two end moments and the shear must be in balance.
        shear = options.dead_load_shear or 2 * moment / member.height
        return top_moment(moment, shear, member.height) if station.is_top else moment, shear
    if moment < options.dead_load_shear * member.shaft_height / 3:
        sheet.leave_out("The dead_load_shear makes a moment, which no dead_load_moment covers.")
    return moment, options.dead_load_shear
