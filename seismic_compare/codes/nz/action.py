"""The elastic spectrum of NZS 1170.5, and the design coefficient."""

from functools import partial

from seismic_compare.codes.edition import Design
from seismic_compare.codes.nz.inputs import Options, Site
from seismic_compare.codes.rules import site_action
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Time, Years, empirical
from seismic_compare.sheets.formula import clip, formula, interpolate
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet

# fmt: off
SHAPES = {
    #     plateau  a     T0    b     c
    "A": (1.89,    1.6,  0.5,  1.05, 3.15),
    "B": (1.89,    1.6,  0.5,  1.05, 3.15),
    "C": (2.36,    2.0,  0.5,  1.32, 3.96),
    "D": (3.00,    2.4,  0.75, 2.14, 6.42),
    "E": (3.00,    3.0,  1.0,  3.32, 9.96),
}
# For the modes: the shape at no period, and a plateau from 0.1 s that the static method cuts off.
MODAL_SHAPES = {
    "A": (1.0, 2.35), "B": (1.0, 2.35), "C": (1.33, 2.93), "D": (1.12, 3.0), "E": (1.12, 3.0),
}
_RETURN_FACTORS = {
    20.0: 0.2, 25: 0.25, 50: 0.35, 100: 0.5, 250: 0.75, 500: 1.0, 1000: 1.3, 2000: 1.7, 2500: 1.8,
}
# fmt: on
_NEAR_FAULT = {1.5: 1.0, 2: 1.12, 3: 1.36, 4: 1.60, 5: 1.72}
LEAST_RETURN_PERIOD = 500.0  # of the least important bridges
PERFORMANCE_FACTORS = {"A": 0.9, "B": 0.9, "C": 0.8, "D": 0.7, "E": 0.7}

PERFORMANCE_FACTOR = Quantity("performance_factor", "Structural performance factor", "factor")
INELASTIC_FACTOR = Quantity("inelastic_factor", "Inelastic spectrum scaling factor", "factor")


@formula("spectrum", "Ch", "Spectral shape factor")
@empirical
def shape_factor(T: Time, plateau: float, a: float, T0: Time, b: float, c: float) -> float:
    return min(plateau, a * (T0 / T) ** 0.75) if T <= 1.5 else b / T if T <= 3 else c / T**2


@formula("spectrum", "Ch_max", "Greatest shape factor for a mode")
@empirical
def modal_plateau(T: Time, ground: float, plateau: float) -> float:
    return ground + (plateau - ground) * min(T / 0.1, 1)


@formula("hazard", "Ru", "Return period factor")
def return_factor(years: Years) -> float:
    """linear in the table: 1.0 at 500 years, 1.3 at 1000, 1.7 at 2000, 1.8 at 2500"""
    return interpolate(_RETURN_FACTORS, years)


@formula("hazard", "N", "Near-fault factor")
def near_fault_factor(T: Time, km: float) -> float:
    """1 beyond 20 km, rising to Nmax within 2 km; Nmax is 1 up to 1.5 s, and 1.72 from 5 s"""
    return 1 + (interpolate(_NEAR_FAULT, T) - 1) * clip((20 - km) / 18, 0, 1)


@formula("hazard", "C", q.ELASTIC_COEFFICIENT)
def site_coefficient(Ch: float, Z: float, Ru: float, N: float) -> float:
    return Ch * clip(Z * Ru, 0.13, 0.7) * N


@formula("reduction", "k_mu", INELASTIC_FACTOR)
@empirical
def inelastic_factor(mu: float, T: Time) -> float:
    return (mu - 1) * clip(T, 0.4, 0.7) / 0.7 + 1


@formula("reduction", "k_mu", INELASTIC_FACTOR)
@empirical
def soft_inelastic_factor(mu: float, T: Time) -> float:
    return (mu - 1.5) * clip(T, 0.4, 1) + 1.5 if mu >= 1.5 else mu


@formula("reduction", "R", q.FORCE_REDUCTION)
def force_reduction(k_mu: float, Sp: float) -> float:
    return k_mu / Sp


@formula("reduction", "Cd_min", "Least design coefficient")
def least_coefficient(Z: float, Ru: float) -> float:
    return max(Z / 20 + 0.02, 0.03) * Ru


@formula("reduction", "Cd", q.DESIGN_COEFFICIENT)
def design_coefficient(C: float, R: float, Cd_min: float) -> float:
    return max(C / R, Cd_min)


def _mapped(modal: bool, design: Design[Site, Options], period: float, sheet: Sheet) -> float:
    site = design.site
    assert site
    plateau, falling = SHAPES[site.soil][0], SHAPES[site.soil][1:]
    if modal:
        plateau = sheet.calc(modal_plateau, period, *MODAL_SHAPES[site.soil])
    Ch, N = sheet.calc(shape_factor, period, plateau, *falling), 1.0
    if site.fault_distance is None and period > 1.5:
        sheet.note("No fault_distance is given, so no major fault is taken to lie within 20 km.")
    elif site.fault_distance is not None and site.return_period > 250:
        N = sheet.calc(near_fault_factor, period, site.fault_distance / 1e3)
    if site.return_period < LEAST_RETURN_PERIOD:
        sheet.more_lenient("return_period", LEAST_RETURN_PERIOD)
    Ru = sheet.calc(return_factor, site.return_period)
    return sheet.calc(site_coefficient, Ch, site.hazard_factor, Ru, N)


_MINIMUMS = Phrase("its least hazard and least design coefficient")
elastic_coefficient = partial(
    site_action.coefficient,
    site_action.CodeSpectrum(partial(_mapped, False), lambda site: 0.0, _MINIMUMS),
)
modal_coefficient = partial(
    site_action.coefficient,
    site_action.CodeSpectrum(partial(_mapped, True), lambda site: 0.1, _MINIMUMS),
)


def unfactored_coefficient(design: Design[Site, Options], period: float, _: bool) -> float:
    """The coefficient at a return period factor of 1, without design's bounds on Z Ru."""
    site = design.site
    assert site
    N = 1.0 if site.fault_distance is None else near_fault_factor(period, site.fault_distance / 1e3)
    return shape_factor(period, *SHAPES[site.soil]) * site.hazard_factor * N


def reduced_coefficient(
    design: Design[Site, Options], period: float, C: float, mu: float, sheet: Sheet
) -> float:
    site, action, given = design.site, design.action, design.options.performance_factor
    if site:
        soft, Sp, basis = (
            site.soil == "E",
            PERFORMANCE_FACTORS[site.soil],
            Phrase("soil {soil}", soil=site.soil),
        )
    else:
        assert action
        soft, Sp, basis = (
            site_action.corner_period(action, sheet) > 0.8,
            0.9,
            Phrase("the greatest"),
        )
        if not given:
            sheet.routine(
                "With no soil class, Sp is 0.9, the greatest (option performance_factor)."
            )
    if given and given < Sp and site:
        sheet.more_lenient("performance_factor", Sp)
    Sp = sheet.take(
        PERFORMANCE_FACTOR, "Sp", given or Sp, "input" if given else basis, "performance"
    )
    if soft and not site:
        # A long corner only hints at soil E, whose formula is not always the safer.
        soft = soft_inelastic_factor(mu, period) < inelastic_factor(mu, period)
    k_mu = sheet.calc(soft_inelastic_factor if soft else inelastic_factor, mu, period)
    least = 0.0
    if site and design.keeps_minimums:
        least = sheet.calc(least_coefficient, site.hazard_factor, return_factor(site.return_period))
    return sheet.calc(design_coefficient, C, sheet.calc(force_reduction, k_mu, Sp), least)
