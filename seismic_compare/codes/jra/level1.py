"""Level 1: allowable stresses under the frequent earthquake."""

from collections.abc import Mapping
from functools import lru_cache
from math import hypot
from typing import Any

from seismic_compare.codes.edition import Design
from seismic_compare.codes.jra import spectra
from seismic_compare.codes.jra.bridge.sideways import ATTRACTED, Sideways, own_unit_weight, sideways
from seismic_compare.codes.jra.inputs import Site
from seismic_compare.codes.jra.level2 import whole_code
from seismic_compare.codes.jra.period import natural_period
from seismic_compare.codes.jra.resistance.materials import by_class
from seismic_compare.codes.jra.resistance.shear import Shear
from seismic_compare.codes.rules.site_action import past_the_rise
from seismic_compare.errors import AnalysisError
from seismic_compare.mechanics.batch import Task, once, solve
from seismic_compare.mechanics.members.member import Member, Station
from seismic_compare.mechanics.sections.laws import STEEL_MODULUS, UNBOUNDED, ElasticPlastic, Linear
from seismic_compare.mechanics.sections.states import ElasticState
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.mechanics.structures.pier_frame import Shaft
from seismic_compare.models import hoshikuma
from seismic_compare.models.analyses.actions import AnyHinge
from seismic_compare.models.pier import statics, stiffness
from seismic_compare.sheets.dimensions import (
    Area,
    BarArea,
    Detail,
    Force,
    Inertia,
    Length,
    Moment,
    Stress,
)
from seismic_compare.sheets.formula import clip, formula, round2
from seismic_compare.sheets.results import Criterion, Quantity
from seismic_compare.sheets.sheet import Scratch, Sheet

MODULAR_RATIO = 15
SEISMIC_INCREASE = 1.5

# Allowable stresses in MPa before the increase: bending, axial, and shear with ties.
CONCRETE_ALLOWABLES = {
    21: (7.0, 5.5, 1.6),
    24: (8.0, 6.5, 1.7),
    27: (9.0, 7.5, 1.8),
    30: (10.0, 8.5, 1.9),
}
STEEL_ALLOWABLES_2002 = {235: 140.0, 295: 180.0, 345: 200.0}

CONCRETE_CHECK = Criterion(
    "level1_concrete_stress", "Level 1 concrete", "stress", "strength", "most"
)
STEEL_CHECK = Criterion("level1_steel_stress", "Level 1 bars", "stress", "strength", "most")
SHEAR_CHECK = Criterion(
    "level1_shear", "Level 1 shear", "force", "shear", remedy="more shear strength"
)
CHECKS = (CONCRETE_CHECK, STEEL_CHECK, SHEAR_CHECK)

CONCRETE_STRESS = Quantity("concrete_stress", "Concrete stress", "stress")
STEEL_STRESS = Quantity("steel_stress", "Bar stress", "stress")
UNIT_MOMENT = Quantity("unit_moment", "Moment under the weights", "moment")


@formula("level1_spectrum", "kh", "Design coefficient")
def coefficient(cz: float, kh0: float) -> float:
    return max(round2(cz * kh0), 0.1)


@formula("", "S", "Base shear", "force")
def base_shear(kh: float, Wu: Force, Wp: Force, Wc: Force) -> float:
    return kh * (Wu + Wp + Wc)


@formula("", "M", "Base moment", "moment")
def base_moment(
    kh: float, Wu: Force, h: Length, Wp: Force, hp: Length, Wc: Force, hc: Length, Md: Moment
) -> float:
    return kh * (Wu * h + Wp * hp / 2 + Wc * hc) + Md


@formula("fixed_top", "M", "Moment at this end", "moment")
def end_moment(
    kh: float, Wu: Force, Wc: Force, Wp: Force, k: float, L: Length, Md: Moment
) -> float:
    return kh * (Wu + Wc + k * Wp) * L + Md


@formula("whole_bridge", "M", "Moment at this end", "moment")
def frame_moment(kh: float, M1: Moment, Md: Moment) -> float:
    return kh * M1 + Md


@formula("sliding_pier", "Wu", "Weight that stands for the friction", "force")
def friction_weight(F: Force, kh: float) -> float:
    return F / kh


@formula("", "M", "Resultant with the dead-load moment across", "moment")
def resultant_moment(M: Moment, Md_across: Moment) -> float:
    return hypot(M, Md_across)


@formula("level1_shear", "cN", "Factor for axial compression")
def axial_factor(N: Force, Ag: Area, Ig: Inertia, D: Length, M: Moment) -> float:
    return clip(1 + N / Ag * Ig / (D / 2) / M, 1, 2)


@formula("level1_shear", "Sa", "Allowable shear", "force")
def allowable_shear(
    cN: float,
    Sc0: Force,
    Aw: BarArea,
    fsa: Stress,
    b: Length,
    d: Length,
    hp: Length,
    s: Detail,
    tau_a2: Stress,
) -> float:
    return min(cN * Sc0 + Aw * 1.5 * fsa * min(d / 1.15, hp) / s, 1.5 * tau_a2 * b * d)


def check_level1(
    design: Design[Site, Any],
    hinge: AnyHinge,
    Ec: float,
    shear: Shear,
    steel_allowables: Mapping[int, float],
    sheet: Sheet,
) -> Task[None]:
    if not (whole_code(design) and design.site):
        sheet.waive(*CHECKS)
        return
    with sheet.stage("Level 1", "level1_"):
        forces = design_forces(design, hinge, Ec, sheet)
        yield from _check_stresses(hinge.station, forces, shear, steel_allowables, sheet)


def design_forces(
    design: Design[Site, Any], hinge: AnyHinge, Ec: float, sheet: Sheet
) -> tuple[float, float]:
    """The shear, and the moment at this hinge."""
    station, site, bridge, at = hinge.station, design.site, design.bridge, design.support
    member = station.member
    assert site
    if not bridge or at is None:
        deck, bearings = hinge.actions.deck_weight, hinge.actions.bearings
        shear, moment = _alone(station, Ec, site, deck, bearings, 0.0, sheet)
    elif bridge.supports[at].bearing(member.direction).slides:
        deck = own_unit_weight(bridge.supports[at], sheet)
        friction = bridge.supports[at].friction(member.direction)
        shear, moment = _alone(station, Ec, site, deck, 0.0, friction, sheet)
    else:
        shear, moment = _in_a_bridge(station, bridge, at, site, sheet)
    across = station.dead_moments[1]
    return shear, sheet.calc(resultant_moment, moment, across) if across else moment


def _coefficient(site: Site, known: bool, period: float, sheet: Sheet) -> float:
    table = spectra.LEVEL_1[site.ground]
    period = past_the_rise(period, table.start, known, sheet)
    kh0 = sheet.calc(spectra.level1_standard, period, *table)
    return sheet.calc(coefficient, spectra.ZONE_FACTORS[site.zone], kh0)


def _alone(
    station: Station,
    Ec: float,
    site: Site,
    deck: float,
    bearings: float,
    friction: float,
    sheet: Sheet,
) -> tuple[float, float]:
    member = station.member
    rigidity = Ec * member.equivalent_inertia
    period = natural_period(station, deck, bearings, rigidity, sheet)
    kh = _coefficient(site, member.base_is_known, period, sheet)
    if friction > kh * deck:
        deck = sheet.calc(friction_weight, friction, kh)
    shaft, cap = member.shaft_weight, member.cap_weight
    h, hp, hc = member.height, member.shaft_height, member.cap_height
    shear = statics.with_dead_shear(sheet.calc(base_shear, kh, deck, shaft, cap), member, sheet)
    if member.fixed_top:
        # The shaft's own inertia bends its base twice as much as its top.
        terms = ((1 if station.is_top else 2) / 3, station.lever(rigidity), member.dead_moment)
        return shear, sheet.calc(end_moment, kh, deck, cap, shaft, *terms)
    return shear, sheet.calc(base_moment, kh, deck, h, shaft, hp, cap, hc, member.dead_moment)


def _in_a_bridge(
    station: Station, bridge: Bridge, at: int, site: Site, sheet: Sheet
) -> tuple[float, float]:
    member = station.member
    unit, known = _uncracked(bridge, member.direction, site)
    kh = _coefficient(site, known, unit.record_period(sheet), sheet)
    force, shaft, cap = unit.forces[at], member.shaft_weight, member.cap_weight
    method = "the force in its bearings, with the weights applied sideways"
    # Where the deck props the pier, the shear may be greatest at the top.
    deck = sheet.take(ATTRACTED, "Wu", max(force, -force - shaft - cap), method, "whole_bridge")
    shear = statics.with_dead_shear(sheet.calc(base_shear, kh, deck, shaft, cap), member, sheet)
    moments = unit.moments[at]
    moment = moments[-station.is_top] if member.fixed_top else moments.max()
    method = "the bridge's frame, with the weights applied sideways"
    M1 = sheet.take(UNIT_MOMENT, "M1", float(moment), method, "whole_bridge")
    return shear, sheet.calc(frame_moment, kh, M1, member.dead_moment)


@lru_cache(maxsize=16)
def _uncracked(bridge: Bridge, direction: str, site: Site) -> tuple[Sideways, bool]:
    """Uncracked piers share the deck otherwise than in Level 2. Says if every base is known."""
    members = {at: Member(pier, 0.0, direction) for at, pier in bridge.piers.items()}
    known, unrecorded = all(each.base_is_known for each in members.values()), Scratch({})
    shafts = {}
    for at, member in members.items():
        Ec = stiffness.concrete_modulus(member.base.section, unrecorded, hoshikuma.modulus)
        shafts[at] = Shaft.of(member, Ec * member.equivalent_inertia, member.gross_steps)
    unit = sideways(bridge, direction, shafts, lambda T: _coefficient(site, known, T, unrecorded))
    return unit, known


def _check_stresses(
    station: Station,
    forces: tuple[float, float],
    shear: Shear,
    steel_allowables: Mapping[int, float],
    sheet: Sheet,
) -> Task[None]:
    S, M = forces
    modulus = STEEL_MODULUS / MODULAR_RATIO
    section = station.section.fibres(Linear(modulus), ElasticPlastic(UNBOUNDED))
    cracked = solve(ElasticState(section, station.axial, M))
    (state,) = yield from once(station.solved, (ElasticState, M), cracked)
    if state is None:
        raise AnalysisError("the cracked section has no equilibrium under the Level 1 forces")
    method = "section solve: cracked and elastic, modular ratio 15"
    concrete = modulus * state.strain_at(station.section.depth / 2)
    strains = (
        -state.strain_at(station.section.tension_bar_y),
        state.strain_at(station.section.compression_bar_y),
    )
    steel = STEEL_MODULUS * max(strains)
    sheet.take(CONCRETE_STRESS, "sigma_c", concrete, method, "level1_stresses")
    sheet.take(STEEL_STRESS, "sigma_s", steel, method, "level1_stresses")

    bending, _, web = by_class(CONCRETE_ALLOWABLES, station.section.concrete_strength)
    bars = by_class(steel_allowables, station.section.yield_strength)
    rule = "sigma_c <= 1.5 x the allowable stress of the concrete class"
    sheet.check(CONCRETE_CHECK, concrete, SEISMIC_INCREASE * bending, "allowables", rule)
    rule = "sigma_s <= 1.5 x the allowable stress of the steel grade"
    sheet.check(STEEL_CHECK, steel, SEISMIC_INCREASE * bars, "allowables", rule)

    ties = station.section.ties
    cN = sheet.calc(
        axial_factor,
        station.axial,
        station.section.area,
        station.section.inertia,
        station.section.depth,
        M,
    )
    tie_stress = by_class(STEEL_ALLOWABLES_2002, ties.strength)
    sizes = shear.width, shear.depth, station.member.shaft_height, ties.spacing
    Sa = sheet.calc(
        allowable_shear, cN, shear.monotonic_concrete, ties.shear_area, tie_stress, *sizes, web
    )
    sheet.check(SHEAR_CHECK, S, Sa, "level1_shear", "S <= Sa")
