"""The quantities that a range of validity measures in a pier, and in the analysis made of it."""

from collections.abc import Callable, Mapping
from math import pi, sqrt
from typing import NamedTuple

from seismic_compare.codes.validity import one_period
from seismic_compare.inputs.pier import LIGHTEST_CONCRETE, USUAL_CONCRETE
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.members.gravity import gravity_stiffness, gravity_terms
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.sections.turned import CrossSection
from seismic_compare.mechanics.structures.lone_pier import LonePier

_COLUMN = 2.5  # the clear height, in depths, from which the American codes call a pier a column


class Findings(NamedTuple):
    """The findings of an edition's check on which the range of its method depends."""

    period: float
    rigidity: float
    moment: float  # the section's strength
    displacement: float
    own: Mapping[str, float] = {}  # the measures of items that only this edition has
    ductility: float = 6.0  # what its hinge can bear; 6 is the most that any code here allows
    other_periods: tuple[float, ...] = ()  # the analysis adds those of its other modes


class Case(NamedTuple):
    """`analysis` is None if the check could not finish."""

    structure: LonePier
    station: Station
    analysis: Findings | None
    spectrum: Callable[[float], float]


def hardening(case: Case) -> float | None:
    steel = case.station.section.pier.steel
    return steel.ultimate / steel.yield_strength if steel.ultimate else None


def ductility_on_springs(case: Case) -> float | None:
    """The demand by equal displacement, over what the hinge can bear. Springs do not yield."""
    structure, station, analysis, spectrum = case
    member = station.member
    if not (analysis and station.foundation_flexibility):
        return None
    rigidity = min(analysis.rigidity, _cracked_rigidity(station))
    weight = structure.deck_weight + member.cap_weight + member.shaft_weight / 2
    own = member.own_flexibility(rigidity)
    whole = own + structure.elastic_supports(rigidity)
    period = 2 * pi * sqrt(weight * whole / GRAVITY)
    excess = spectrum(period) * weight * station.span / analysis.moment - 1
    return (1 + excess * whole / own) / analysis.ductility if excess > 0 else None


def weight_over_load(case: Case) -> float:
    member = case.station.member
    return member.shaft_weight / max(case.structure.deck_weight, member.reaction)


def top_heaviness(case: Case) -> float | None:
    station = case.station
    member = station.member
    if member.is_uniform:
        return None
    moment = sum(s.pier.section.area * (s.end**2 - s.start**2) for s in member.stretches)
    return moment / (member.pier.volume_above() * member.shaft_height)


def _cracked_rigidity(station: Station) -> float:
    return _usual_modulus(station.section) * station.member.equivalent_inertia * 0.4


def rise_on_cracking(case: Case) -> float | None:
    structure, station, analysis, spectrum = case
    if not (analysis and station.member.base_is_known):  # else the spectrum is read at its crest
        return None
    cracked = _cracked_rigidity(station)
    return one_period.rise_on_cracking(
        structure, analysis.rigidity, cracked, analysis.period, spectrum
    )


def twist(case: Case) -> float | None:
    """An eccentric deck's inertia acts off the axis. A continuous one holds the pier square."""
    structure, station, analysis, spectrum = case
    section = station.section
    if (
        not (analysis and station.eccentric_moments[1] and structure.is_alone)
        or section.pier.top == "fixed"
    ):
        return None
    offset = station.crosswise.member.dead_moment / max(
        station.member.top_load, structure.deck_weight
    )
    force = min(spectrum(analysis.period) * structure.deck_weight, analysis.moment / station.span)
    perimeter = 2 * (section.width + section.depth)
    perimeter -= (4 - pi) * section.least_dimension * section.rounded
    stress = 0.33 * sqrt(section.concrete_strength)
    cracking = section.area**2 / perimeter * sqrt(stress * (stress + station.axial / section.area))
    return force * offset / cracking


def density(case: Case) -> float | None:
    """A weight below any concrete's means that the pier's own weight is left out, as is noted."""
    weight = case.station.section.pier.concrete.unit_weight
    return weight / USUAL_CONCRETE if weight >= LIGHTEST_CONCRETE else None


def p_delta_loss(station: Station, analysis: Findings) -> float:
    lost = gravity_stiffness(*gravity_terms(station.member)) * analysis.displacement
    return lost * station.span / analysis.moment


def _usual_modulus(section: CrossSection) -> float:
    return 4700 * section.concrete_strength**0.5


def stability(station: Station, analysis: Findings) -> float:
    """The stability index on a cracked section, even if the code's period takes the gross one."""
    member = station.member
    rigidity = min(
        analysis.rigidity, _usual_modulus(station.section) * member.equivalent_inertia / 2
    )
    rocking = member.elastic_foundation(rigidity) - 1 / member.sway_spring
    flexibility = member.own_flexibility(rigidity) + rocking
    return gravity_stiffness(*gravity_terms(member)) * flexibility


def modulus(case: Case) -> float | None:
    given = case.station.section.pier.concrete.modulus
    return given / _usual_modulus(case.station.section) if given else None


def squatness(case: Case) -> float | None:
    """The shear span over the depth. A short shaft under a tall cap has no room for a hinge."""
    station = case.station
    if station.member.shaft_height >= _COLUMN * station.section.depth * (1 - 1e-9):
        return None
    return min(station.span, 2 * station.member.shaft_height) / station.section.depth


def bearing_share(case: Case) -> float | None:
    """The bearings' share of the whole flexibility."""
    structure, _, analysis, _ = case
    if not analysis:
        return None
    whole = structure.member.own_flexibility(analysis.rigidity) + structure.elastic_supports(
        analysis.rigidity
    )
    return 1 / structure.bearing_spring / whole
