"""The three criteria at the mean capacity, and the acceleration that breaks each."""

import math
from collections.abc import Mapping

from seismic_compare.inputs.blocks.assessment import Margins
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Force
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Criterion, Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment import response
from seismic_compare.studies.assessment.capacity import Capacity
from seismic_compare.studies.assessment.response import Shaking
from seismic_compare.studies.assessment.shear import degraded_shear

CRITERIA = {
    "l2_displacement": Phrase("L2 displacement"),
    "l2_shear": Phrase("L2 shear"),
    "l3_displacement": Phrase("L3 displacement"),
    "l3_shear": Phrase("L3 shear"),
}
LIMITS = "first broken at"
FAILURE_ACCELERATION = Quantity("failure_acceleration", "Failure", "acceleration", LIMITS)


def force_ratio(Sa: float, W: Force, Vy: Force) -> float:
    return Sa * W / Vy


def displacement_index(mu: float, mu_u: float) -> float:
    return mu / mu_u


def shear_index(V: Force, Vu: Force) -> float:
    return V / Vu


def _ductility(pier: Capacity, shaking: Shaking, key: str, intensity: float, sheet: Sheet) -> float:
    name = key.upper()
    spectral = Quantity(
        f"spectral_acceleration_{key}",
        Phrase("{name} spectral acceleration", name=name),
        "acceleration",
    )
    if shaking.amplification:
        method = Phrase(
            "{amplification:g} x the level's acceleration", amplification=shaking.amplification
        )
        Sa = sheet.take(spectral, "Sa", shaking.spectral(intensity), method)
    elif shaking.falls:
        Sa = sheet.calc(
            formula("falling", "Sa", spectral)(response.falling), intensity, pier.period
        )
    else:
        Sa = sheet.calc(formula("amplification", "Sa", spectral)(response.amplified), intensity)
    ratio = Quantity(
        f"force_ratio_{key}", Phrase("{name} elastic force over strength", name=name), "factor"
    )
    R = sheet.calc(formula("", "R", ratio)(force_ratio), Sa, pier.weight, pier.yield_strength)
    demand = Quantity(
        f"ductility_{key}", Phrase("{name} ductility", name=name), "factor", "response"
    )
    rule = formula("response" if shaking.rule == "paper" else "equal_rule", "mu", demand)
    return float(sheet.calc(rule(response.RULES[shaking.rule]), R, pier.period))


def check_criteria(
    pier: Capacity, shaking: Shaking, levels: Mapping[str, float], margins: Margins, sheet: Sheet
) -> None:
    demands = {key: _ductility(pier, shaking, key, level, sheet) for key, level in levels.items()}
    dy, mu_u, Vu = pier.yield_displacement, pier.ductility, pier.ultimate_strength
    for level, at, (beta_1, beta_2), rules in (
        (
            "l2",
            demands["l2"],
            (margins.displacement, margins.shear),
            ("criterion_1", "criterion_2"),
        ),
        ("l3", mu_u, (1.0, 1.0), ("criterion_3", "criterion_3")),
    ):
        key, mu = f"{level}_displacement", demands[level]
        sheet.calc(formula(rules[0], "phi", _index(key))(displacement_index), mu, mu_u)
        check = Criterion(key, CRITERIA[key], "length", "criteria", "most")
        rule = Phrase("index <= {limit:.3g}", limit=1 / beta_1)
        sheet.check(check, mu * dy, mu_u * dy / beta_1, rules[0], rule)

        key = f"{level}_shear"
        strength = Quantity(
            f"shear_capacity_{level}", Phrase("{name} shear strength", name=level.upper()), "force"
        )
        if level == "l3" and pier.spent_share is not None:
            method = Phrase("the fully degraded strength")
            V = sheet.take(strength, "V", float(pier.last_shear), method, "spent_shear")
        else:
            degraded = formula("degradation", "V", strength)(degraded_shear)
            V = sheet.calc(degraded, pier.shear_concrete, pier.shear_steel, at, pier.gain)
        sheet.calc(formula(rules[1], "phi", _index(key))(shear_index), V, Vu)
        check = Criterion(key, CRITERIA[key], "force", "criteria")
        sheet.check(check, beta_2 * Vu, V, rules[1], Phrase("index >= {limit:.3g}", limit=beta_2))
    if shaking.rule == "paper" and pier.period >= response.CORNER_PERIOD:
        sheet.note("From a period of 0.7 s, equation (3) gives way to equal displacement.")


def _index(key: str) -> Quantity:
    return Quantity(f"index_{key}", CRITERIA[key], "factor", "indices")


def failure_mode(pier: Capacity) -> str:
    in_shear = response.shear_failure_ductility(pier)
    if in_shear >= pier.ductility:
        return q.FLEXURE if pier.last_shear >= pier.ultimate_strength else q.FLEXURE_THEN_SHEAR
    return q.FLEXURE_THEN_SHEAR if in_shear > 1 else q.SHEAR


def record_failure(pier: Capacity, shaking: Shaking, sheet: Sheet) -> None:
    """The failure mode, and the acceleration that brings it on."""
    sheet.fact(q.FAILURE_MODE._replace(group="capacity"), failure_mode(pier))
    mu = float(response.failure_ductility(pier))
    _record_limit(FAILURE_ACCELERATION, pier, shaking, mu, sheet)


def record_limits(pier: Capacity, shaking: Shaking, margins: Margins, sheet: Sheet) -> None:
    ductilities = (
        pier.ductility / margins.displacement,
        float(response.ductility_at_shear(pier, margins.shear * pier.ultimate_strength)),
        pier.ductility,
        math.inf if failure_mode(pier) == q.FLEXURE else float(response.failure_ductility(pier)),
    )
    for (key, label), mu in zip(CRITERIA.items(), ductilities, strict=True):
        quantity = Quantity(f"limit_acceleration_{key}", label, "acceleration", LIMITS)
        if math.isfinite(mu):
            _record_limit(quantity, pier, shaking, mu, sheet)
        else:
            sheet.fact(quantity, "never")


def _record_limit(
    quantity: Quantity, pier: Capacity, shaking: Shaking, mu: float, sheet: Sheet
) -> None:
    intensity = float(shaking.intensity(shaking.spectral_at(pier, mu)))
    method = Phrase("that which gives a ductility of {ductility:.4g}", ductility=mu)
    sheet.take(quantity, "a", intensity, method)
