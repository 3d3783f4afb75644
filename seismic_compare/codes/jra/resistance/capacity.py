"""The force-displacement relation: cracking, first yield, and the idealisation through them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.mechanics.batch import Task, gather, once, solve
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.sections.fibre import FibreSection
from seismic_compare.mechanics.sections.laws import STEEL_MODULUS, ElasticPlastic, Hoshikuma
from seismic_compare.mechanics.sections.states import State, StrainLimit
from seismic_compare.mechanics.sections.turned import CrossSection
from seismic_compare.models import cracking, hoshikuma
from seismic_compare.models.analyses.actions import End, Stiffness
from seismic_compare.models.pier import hinges
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Curvature, Force, Length, Moment
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet

SLICES = 50
DOUBTFUL_CRACKING_SHARE = 0.8

FIRST_YIELD_DISPLACEMENT = Quantity(
    "first_yield_displacement", "Displacement at first yield", "length"
)

_ALONG = (np.arange(SLICES) + 0.5) / SLICES


class FirstYield(NamedTuple):
    cracking_moment: float
    moment: float
    curvature: float
    displacement: float


class LimitState(NamedTuple):
    """An edition's findings for a hinge's section, from which its line is drawn."""

    modulus: float
    law: Hoshikuma
    yields: Sequence[State | None]  # as `solve_with_yields` gives them
    state: State  # which gives the line its strength
    curvature: float  # at the end of the line
    hinge_length: float


class Line(NamedTuple):
    """The elastic-plastic line. `own` is of the cantilever that this hinge ends."""

    modulus: float
    law: Hoshikuma
    hinge_length: float
    first_yield: FirstYield
    moment: float
    span: float
    strength: float
    own: hinges.Displacements
    whole: hinges.Displacements

    @property
    def ductility(self) -> float:
        return self.own.ultimate / self.own.at_yield


@formula("idealisation", "Pu", "Ultimate lateral strength", "force")
def ultimate_strength(Mu: Moment, h: Length) -> float:
    return Mu / h


@formula("idealisation", "phi_y", q.YIELD_CURVATURE)
def yield_curvature(Mu: Moment, My0: Moment, phi_y0: Curvature) -> float:
    return Mu / My0 * phi_y0


@formula("idealisation", "dy", q.YIELD_DISPLACEMENT)
def yield_displacement(Mu: Moment, My0: Moment, dy0: Length) -> float:
    return Mu / My0 * dy0


@formula("idealisation", "du", q.ULTIMATE_DISPLACEMENT)
def ultimate_displacement(
    dy: Length, phi_u: Curvature, phi_y: Curvature, Lp: Length, h: Length
) -> float:
    return dy + (phi_u - phi_y) * Lp * (h - Lp / 2)


@formula("period", "EI", q.RIGIDITY)
def yield_rigidity(Py: Force, h: Length, dy: Length) -> float:
    return Py * h**3 / (3 * dy)


@formula("fixed_top", "EI", q.RIGIDITY)
def fixed_rigidity(Py: Force, h: Length, dy: Length) -> float:
    return Py * h**3 / (12 * dy)


def fibres(station: Station, law: Hoshikuma) -> FibreSection:
    return station.section.fibres(law, ElasticPlastic(station.section.yield_strength))


def yield_request(station: Station, law: Hoshikuma, axial: float) -> StrainLimit:
    """Both motions share it, so no cover is lost yet."""
    whole = law._replace(last_strain=law.peak_strain + 0.5 * law.strength / law.descent)
    strain = -station.section.yield_strength / STEEL_MODULUS
    return StrainLimit(
        fibres(station, whole), axial, station.section.tension_bar_y, strain, whole.last_strain
    )


def _outwards(station: Station) -> list[tuple[Station, float, float]]:
    """Each stretch from the hinge outwards, with its nearer and its farther level."""
    member = station.member
    if station.is_top:
        return [(member.at(s.end, s), s.end, s.start) for s in member.stretches[::-1]]
    return [(member.at(s.start, s) if s.start else station, *s[:2]) for s in member.stretches]


def solve_with_yields(
    station: Station, law: Hoshikuma, *requests: StrainLimit
) -> Task[tuple[Sequence[State | None], Sequence[State | None]]]:
    """First yield at both ends of every stretch, the hinge first, and the states asked for."""

    def first_yields() -> Task[Sequence[State | None]]:
        ends = [
            yield_request(there, law, axial)
            for there, _, far in _outwards(station)
            for axial in (there.axial, there.member.axial_at(far))
        ]
        return (yield from solve(*ends))

    # The two motions' laws differ only in their last strain, on which first yield does not depend.
    shared = once(station.solved, law._replace(last_strain=0.0), first_yields())
    yields, states = yield from gather([shared, solve(*requests)])
    return yields, states


def crushing_request(station: Station, law: Hoshikuma) -> StrainLimit:
    """The law ends at its ultimate strain, so the cover outside the bar then carries nothing."""
    return StrainLimit(
        fibres(station, law), station.axial, station.section.compression_bar_y, law.last_strain
    )


def require_ultimate(state: State | None) -> State:
    if state is None or state.moment <= 0:
        raise AnalysisError(
            "the section has no equilibrium at its ultimate strain: the axial load is more than "
            "the damaged section can carry, or too light to crush its core"
        )
    return state


def first_yield(
    station: Station,
    Ec: float,
    yields: Sequence[State | None],
    ultimate: State,
    span: float,
    sheet: Sheet,
) -> FirstYield:
    base = yields[0]
    fbt = sheet.calc(hoshikuma.tensile_strength, station.section.concrete_strength)
    _, _, Mc = cracking.uncracked(station, Ec, fbt, sheet)
    if base is None or base.curvature >= ultimate.curvature:
        sheet.outside_scope(
            "The concrete crushes before the bars yield. The code's model needs a yielding "
            "section, so the ultimate state stands in for first yield."
        )
        base, yields = ultimate, [None] * len(yields)
    if Mc >= base.moment:
        sheet.outside_scope(
            "The bars yield as soon as the section cracks. The code's model needs more steel."
        )
    elif Mc > DOUBTFUL_CRACKING_SHARE * base.moment:
        sheet.note(
            "The pier is nearly uncracked at first yield, so its yield displacement is very small. "
            "Real damage would gather at one crack: the ductility and residual displacement are "
            "doubtful."
        )
    method = "section solve: the outermost tension bar at its yield strain"
    sheet.take(q.FIRST_YIELD_MOMENT, "My0", base.moment, method, "first_yield")
    sheet.take(q.FIRST_YIELD_CURVATURE, "phi_y0", base.curvature, method, "first_yield")
    displacement, states = 0.0, (state or base for state in yields)
    for there, near, far in _outwards(station):
        ends = next(states), next(states)
        levers = span - abs(near - station.level), span - abs(far - station.level)
        loads = there.axial, there.member.axial_at(far)
        displacement += _integrate(there.section, Ec, fbt, loads, ends, levers, base.moment / span)
    method = Phrase(
        "curvature x lever arm over {count} slices, each on its own cracking-yield line",
        count=SLICES,
    )
    sheet.take(FIRST_YIELD_DISPLACEMENT, "dy0", displacement, method, "first_yield")
    return FirstYield(Mc, base.moment, base.curvature, displacement)


def lines(ends: Sequence[End], limits: Sequence[LimitState]) -> Stiffness[Line]:
    """Each hinge's elastic-plastic line, and the secant to the whole pier's yield."""
    member, found = ends[0].station.member, []
    for index, ((station, sheet), limit) in enumerate(zip(ends, limits, strict=True)):
        opposite = limits[1 - index].state.moment if member.fixed_top else None
        with sheet.stage("Force and displacement"):
            found.append(_line(station, limit, opposite, sheet))
    secant, rigidities = fixed_rigidity if member.fixed_top else yield_rigidity, []
    for index, (_, sheet) in enumerate(ends):
        far = found[1 - index].own if member.fixed_top else None
        with sheet.stage("Force and displacement"):
            whole = hinges.displacements(found[index].own, far, sheet)
            found[index] = found[index]._replace(whole=whole)
            rigidities.append(
                sheet.calc(secant, found[index].strength, member.height, whole.at_yield)
            )
    return Stiffness(rigidities[0], member.gross_steps, found)


def _line(station: Station, limit: LimitState, opposite: float | None, sheet: Sheet) -> Line:
    Ec, law, yields, state, phi_u, Lp = limit
    Mu = state.moment
    span = hinges.hinging_span(station, Mu, opposite, sheet)
    first = first_yield(station, Ec, yields, state, span, sheet)
    Pu = sheet.calc(ultimate_strength, Mu, span)
    phi_y = sheet.calc(yield_curvature, Mu, first.moment, first.curvature)
    with sheet.aside("hinge_" * station.member.fixed_top):
        dy = sheet.calc(yield_displacement, Mu, first.moment, first.displacement)
        own = hinges.Displacements(
            dy, sheet.calc(ultimate_displacement, dy, phi_u, phi_y, Lp, span)
        )
    return Line(Ec, law, Lp, first, Mu, span, Pu, own, own)


@lru_cache(256)  # The two motions ask for the same.
def _integrate(
    section: CrossSection,
    Ec: float,
    fbt: float,
    loads: tuple[float, float],
    yields: tuple[State, State],
    levers: tuple[float, float],
    force: float,
) -> float:
    """The integral over one stretch.

    Each slice's limit points lie between its ends', by its axial load.
    """
    if levers[0] <= 0:
        return 0.0
    length = levers[0] - max(levers[1], 0)
    share = _ALONG * (length / (levers[0] - levers[1]))

    area = cracking.transformed_area(section.area, section.steel_area, Ec)
    inertia = cracking.transformed_inertia(section.inertia, section.steel_inertia, Ec)
    cracks = [cracking.cracking_moment(inertia, section.depth, fbt, N, area) for N in loads]
    at_ends = cracks, [each.curvature for each in yields], [each.moment for each in yields], levers
    near, far = np.array(at_ends).T[:, :, None]
    Mc, phi_y, My, lever = near + (far - near) * share
    rigidity = Ec * inertia
    moment = force * lever
    cracked = np.minimum((moment - Mc) / np.maximum(My - Mc, 1e-12), 1)
    curvature = np.where(
        moment <= Mc, moment / rigidity, Mc / rigidity + cracked * (phi_y - Mc / rigidity)
    )
    return float(curvature @ lever) * length / SLICES
