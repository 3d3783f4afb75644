"""The probabilities of passing and the rate of failure, on the sheet."""

from math import exp

from seismic_compare.inputs.blocks.assessment import Assessment
from seismic_compare.inputs.hazard import HazardCurve
from seismic_compare.notes import Phrase
from seismic_compare.sheets.dimensions import AnnualRate, Years
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment.capacity import Capacity
from seismic_compare.studies.assessment.criteria import CRITERIA
from seismic_compare.studies.assessment.exposure import Hazard
from seismic_compare.studies.assessment.rate import scatter
from seismic_compare.studies.assessment.rate.risk import (
    MEDIAN_DOUBT,
    AssumedCurve,
    Effects,
    Failures,
    Risk,
    risk_of,
)
from seismic_compare.studies.assessment.response import failure_ductility
from seismic_compare.studies.assessment.sampling import Tally, wilson_interval

PASSING, RISK = "probability of passing", "risk"
RATE = Quantity("annual_failure_rate", "Annual failure rate", "rate", RISK)
RECORD_SCATTER = Quantity("record_scatter", "Scatter between records", "factor")
EFFECTS = (  # in the order of `risk.Effects`
    Quantity("rate_effect_median", "Effect of the doubt in capacity and response", "factor"),
    Quantity("rate_effect_level", "Effect of the doubt in the hazard's level", "factor"),
    Quantity("rate_effect_slope", "Effect of the doubt in the hazard's slope", "factor"),
)
# All that `recorded_risk` reads.
RISK_KEYS = (*(RATE.key + end for end in ("", "_low", "_high")), *(each.key for each in EFFECTS))


@formula(
    "poisson",
    "Pf",
    Quantity("service_life_failure_probability", "In the service life", "probability", RISK),
)
def life_probability(rate: AnnualRate, years: Years) -> float:
    return 1 - exp(-rate * years)


def _record_interval(
    quantity: Quantity, ends: tuple[float, float], method: str, sheet: Sheet
) -> None:
    """The table shows the two ends under the quantity's own row."""
    labels = Phrase("Low end of its 95% interval"), Phrase("High end of its 95% interval")
    for end, label, bound in zip(("low", "high"), labels, ends, strict=True):
        sheet.take(Quantity(f"{quantity.key}_{end}", label, quantity.kind), end, bound, method)


def record_probabilities(tally: Tally, sheet: Sheet) -> None:
    for key, passes in tally.passes.items():
        quantity = Quantity(
            f"probability_{key}", CRITERIA.get(key, Phrase("All together")), "probability", PASSING
        )
        method = Phrase("{passes} of {samples} samples", passes=passes, samples=tally.samples)
        sheet.take(quantity, "P", passes / tally.samples, method, "sampling")
        _record_interval(
            quantity, wilson_interval(passes, tally.samples), Phrase("Wilson's interval"), sheet
        )


def record_risk(
    pier: Capacity, failures: Failures, hazard: Hazard, curve: HazardCurve, sheet: Sheet
) -> None:
    """The risk of the static model, with the scatter that went into its fragility."""
    rules, shaking = hazard.rules, hazard.shaking(pier.period)
    spectral = shaking.spectral_at(pier, failure_ductility(pier))
    ratio = spectral * pier.weight / pier.yield_strength
    beta = float(scatter.record_scatter(ratio, rules, hazard.spectral))
    if rules.record_scatter is None:
        method = Phrase(
            "0.1 + 0.1 R within 0.2 to 0.4, where R = {ratio:.3g} fails the mean pier", ratio=ratio
        )
        if not hazard.spectral:
            template = "{what}; with {scatter:g} for the amplification"
            method = Phrase(template, what=method, scatter=scatter.AMPLIFICATION_SCATTER)
        provision = "record_scatter" if hazard.spectral else "bedrock_scatter"
        sheet.take(RECORD_SCATTER, "beta", beta, method, provision)
    else:
        sheet.take(RECORD_SCATTER, "beta", beta, "input")
    risk = risk_of(failures, curve, MEDIAN_DOUBT * scatter.intensity_exponent(shaking))
    record_rate(risk, curve, rules.service_life, sheet)
    sheet.caveat(
        "The failure rate takes lognormal variables, with a scatter of {ductility:.0%} in the "
        "ductility, {concrete:.0%} and {steel:.0%} in the two shares of the shear strength, and "
        "{records:.2f} between records. No seed or number of samples enters it.",
        ductility=rules.variation.ductility,
        concrete=rules.variation.shear_concrete,
        steel=rules.variation.shear_steel,
        records=beta,
    )
    if rules.record_scatter == 0:
        sheet.note("With no record_scatter, the failure rate is understated.")


def record_rate(risk: Risk, curve: HazardCurve, service_life: float, sheet: Sheet) -> None:
    """The rate of any fragility. The sheet needs the assessment's provisions."""
    method = "the hazard's rate, averaged over the acceleration at failure"
    sheet.take(RATE, "nu", risk.rate, method, "risk")
    _record_interval(
        RATE, (risk.low, risk.high), Phrase("the doubts' effects, in quadrature"), sheet
    )
    for quantity, effect in zip(EFFECTS, risk.effects, strict=True):
        sheet.take(quantity, "s", effect, "on ln(nu), of one standard deviation", "doubt")
    sheet.calc(life_probability, risk.rate, service_life)
    if isinstance(curve, AssumedCurve):
        sheet.caveat(
            "The rate's interval is a judgement. It covers the median capacity, the response, and "
            "the assumed hazard's level and slope."
        )
    else:
        sheet.caveat(
            "The rate's interval is a judgement. It covers the median capacity and the response, "
            "and takes the hazard curve as exact."
        )
    if risk.extrapolated > 0.05:
        template = "{share:.0%} of the failure rate comes from EXTRAPOLATING the hazard curve."
        sheet.note(template, share=risk.extrapolated)


def recorded_risk(result: DesignResult) -> Risk | None:
    """The risk that a result holds, for `risk.told_apart`."""
    if RATE.key not in result.values:
        return None
    rate, low, high, *effects = (result.number(key) for key in RISK_KEYS)
    return Risk(rate, low, high, Effects(*effects))


def note_sampling(tally: Tally, rules: Assessment, seed: int, sheet: Sheet) -> None:
    sheet.note(
        "{samples} samples, {distribution}, seed {seed}. The probabilities' intervals show the "
        "sampling error alone, and not that of the model.",
        samples=tally.samples,
        distribution=rules.distribution,
        seed=seed,
    )
    if tally.unphysical:
        sheet.note(
            "{count} samples had a negative strength or ductility, and count as failures. "
            "'distribution: lognormal' has none.",
            count=tally.unphysical,
        )
