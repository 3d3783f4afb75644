"""The pier as one mass on a spring: its modulus, weight, period and displacement."""

from math import pi, sqrt

from seismic_compare.inputs.values.units import GRAVITY, PSI
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.sections.turned import CrossSection
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import (
    Flexibility,
    Force,
    ForcePerLength,
    Length,
    Rigidity,
    Stress,
    Time,
)
from seismic_compare.sheets.formula import Formula, formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet


@formula("modulus", "Ec", q.CONCRETE_MODULUS)
def american_modulus(fc: Stress) -> float:
    return 57_000 * sqrt(fc / PSI) * PSI


@formula("period", "W", q.SEISMIC_WEIGHT)
def lumped_weight(deck: Force, cap: Force, shaft: Force) -> float:
    return deck + cap + shaft / 2


@formula("period", "K", "Lateral stiffness with the supports", "stiffness")
def lateral_stiffness(EI: Rigidity, h: Length, f_supports: Flexibility) -> float:
    return 1 / (h**3 / (3 * EI) + f_supports)


@formula("fixed_top", "K", lateral_stiffness.quantity)
def fixed_stiffness(EI: Rigidity, h: Length, f_supports: Flexibility) -> float:
    return 1 / (h**3 / (12 * EI) + f_supports)


@formula("period", "T", q.PERIOD)
def natural_period(W: Force, K: ForcePerLength) -> float:
    return 2 * pi * sqrt(W / (GRAVITY * K))


@formula("", "d_e", q.RESPONSE_DISPLACEMENT)
def elastic_displacement(C: float, T: Time) -> float:
    return C * GRAVITY * (T / (2 * pi)) ** 2


ELASTIC_DISPLACEMENT = Quantity(
    "elastic_displacement", "Displacement of the elastic analysis", "length"
)


@formula("", "d_e", ELASTIC_DISPLACEMENT)
def reduced_displacement(Sd: Length, C_d: float, C: float) -> float:
    return Sd * C_d / C


@formula("supports", "mu_s", "Ductility of the pier with its supports")
def system_ductility(mu: float, f_pier: Flexibility, f_supports: Flexibility) -> float:
    return 1 + (mu - 1) * f_pier / (f_pier + f_supports)


def concrete_modulus(
    section: CrossSection, sheet: Sheet, default: Formula[float], strength: float | None = None
) -> float:
    """The user's value, or else the code's for this strength."""
    if given := section.pier.concrete.modulus:
        return sheet.take(q.CONCRETE_MODULUS, "Ec", given, "input")
    return sheet.calc(default, strength or section.concrete_strength)


def weight_and_stiffness(
    member: Member, deck: float, rigidity: float, supports: float, sheet: Sheet
) -> tuple[float, float]:
    W = sheet.calc(lumped_weight, deck, member.cap_weight, member.shaft_weight)
    stiffness = fixed_stiffness if member.fixed_top else lateral_stiffness
    return W, sheet.calc(stiffness, rigidity, member.height, supports)


def period(structure: LonePier, rigidity: float, sheet: Sheet) -> tuple[float, float]:
    """The seismic weight, and the period of that one mass."""
    supports = structure.elastic_supports(rigidity)
    W, K = weight_and_stiffness(structure.member, structure.deck_weight, rigidity, supports, sheet)
    return W, sheet.calc(natural_period, W, K)
