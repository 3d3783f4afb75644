"""How far a straight bar must run past the point where it is needed, in each tradition."""

from math import pi, sqrt

from seismic_compare.codes.rules.webs import web
from seismic_compare.inputs.values.units import INCH, KSI
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.sections.turned import CrossSection
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Detail, Length, Stress, empirical
from seismic_compare.sheets.formula import clip, formula, interpolate
from seismic_compare.sheets.sheet import Sheet

_BUNDLE_FACTORS = {1: 1.0, 2: 1.0, 3: 1.2, 4: 1.33}
LRFD_LEAST_CONTINUED = 0.5
LRFD_LEAST_LENGTH: Length = 0.305
_LARGE_BARS = {1.41: 1.95, 1.693: 2.7, 2.257: 3.5}


@formula("development", "k_d", "Factor for the bar's size")
def size_factor(db: Detail) -> float:
    """1.25 Ab in square inches up to #11, 2.7 for #14 and 3.5 for #18; linear between them"""
    inches = db / INCH
    return 1.25 * pi / 4 * inches**2 if inches <= 1.41 else interpolate(_LARGE_BARS, inches)


@formula("development", "ld", q.DEVELOPMENT_LENGTH)
def american_length(k_b: float, k_d: float, db: Detail, fy: Stress, fc: Stress) -> float:
    return k_b * max(k_d * INCH * fy / sqrt(fc * KSI), 0.4 * db * fy / KSI, 12 * INCH)


@formula("development", "ld", q.DEVELOPMENT_LENGTH)
def lrfd_length(k_b: float, db: Detail, fy: Stress, fc: Stress, cb: Detail) -> float:
    return k_b * max(2.4 * db * fy / sqrt(fc * KSI) * clip(db / cb, 0.4, 1), LRFD_LEAST_LENGTH)


@formula("development", "ld", q.DEVELOPMENT_LENGTH)
def bond_length(db: Detail, stress: Stress, bond: Stress) -> float:
    return db * stress / (4 * bond)


@formula("development", "ld", q.DEVELOPMENT_LENGTH)
@empirical
def new_zealand_length(k_b: float, db: Detail, fy: Stress, fc: Stress) -> float:
    return k_b * max(0.5 * fy * db / sqrt(min(fc, 70)), 0.3)


@formula("cut_off", "l_e", q.BAR_EXTENSION)
def american_extension(ld: Length, d: Length, db: Detail, H: Length) -> float:
    return max(ld, d, 15 * db, H / 20)


@formula("cut_off", "l_e", q.BAR_EXTENSION)
def new_zealand_extension(ld: Length, d: Length) -> float:
    return max(ld, 1.3 * d)


@formula("cut_off", "l_e", q.BAR_EXTENSION)
def shifted_extension(ld: Length, a_l: Length) -> float:
    return ld + a_l


def _extended(station: Station, ld: float, sheet: Sheet) -> float:
    sizes = web(station, sheet)[1], station.section.bar_diameters[1], station.member.shaft_height
    return sheet.calc(american_extension, ld, *sizes)


def _terms(section: CrossSection) -> tuple[float, float, float, float]:
    k_b, db = _BUNDLE_FACTORS[section.largest_bundle], section.bar_diameters[1]
    return k_b, db, section.yield_strength, section.concrete_strength


def american(station: Station, sheet: Sheet) -> float:
    k_b, db, fy, fc = _terms(station.section)
    ld = sheet.calc(american_length, k_b, sheet.calc(size_factor, db), db, fy, fc)
    return _extended(station, ld, sheet)


def lrfd(station: Station, sheet: Sheet) -> float:
    """Cover and spacing shorten it. No credit is taken for the ties."""
    section = station.section
    cb = min(section.outer_ring[0], section.bar_pitch / 2)
    return _extended(station, sheet.calc(lrfd_length, *_terms(section), cb), sheet)


def new_zealand(station: Station, sheet: Sheet) -> float:
    ld = sheet.calc(new_zealand_length, *_terms(station.section))
    return sheet.calc(new_zealand_extension, ld, web(station, sheet)[1])


def by_bond(section: CrossSection, stress: float, bond: float, sheet: Sheet) -> float:
    """A bundle is one bar of the same area."""
    db = section.bar_diameters[1] * sqrt(section.largest_bundle)
    return sheet.calc(bond_length, db, stress, bond)
