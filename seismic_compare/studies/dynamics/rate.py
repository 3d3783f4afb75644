"""The annual rate from the records' failures, with the scatter that they leave out."""

from collections.abc import Sequence
from math import exp, hypot, log, log1p, sqrt
from statistics import fmean

import numpy as np

from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment.exposure import Hazard
from seismic_compare.studies.assessment.rate.risk import lognormal_risk
from seismic_compare.studies.assessment.rate.scatter import (
    AMPLIFICATION_SCATTER,
    intensity_exponent,
    record_scatter,
    with_model_scatter,
)
from seismic_compare.studies.assessment.reliability import RECORD_SCATTER, record_rate
from seismic_compare.studies.dynamics.incremental import Fragility, IdaCurve, distinct
from seismic_compare.studies.dynamics.shakeable import Exposed

FEW_RECORDS = 10
LEAST_SCATTER = 0.2  # the least that assess takes between records
CAPACITY_DISPERSION = Quantity("capacity_dispersion", "Scatter from the capacity", "factor")
TOTAL_DISPERSION = Quantity("total_dispersion", "Total dispersion", "factor")


def capacity_dispersion(ida_curves: Sequence[IdaCurve], limit: float, variation: float) -> float:
    """The fall in ln Sa at failure when the limit is one standard deviation less."""
    share = 1 - exp(-sqrt(log1p(variation**2)))

    def sooner(ida_curve: IdaCurve) -> float:
        peaks = np.maximum.accumulate(ida_curve.peaks)
        # A higher mode may break a frame in shear well short of its limit.
        lost = share * min(limit, peaks[-1])
        # A pier that leans under its dead load may have less than that to lose.
        wanted = max(peaks[-1] - lost, peaks[0] + 0.1 * (peaks[-1] - peaks[0]))
        after = max(int(np.argmax(peaks >= wanted)), 1)
        pair = slice(after - 1, after + 1)
        level = np.interp(wanted, peaks[pair], ida_curve.intensities[pair])
        return log(ida_curve.failure_intensity / level)

    return fmean(map(sooner, ida_curves))


def without_copies(ida_curves: Sequence[IdaCurve], sheet: Sheet) -> list[IdaCurve]:
    kept = distinct(ida_curves)
    if len(kept) < len(ida_curves):
        sheet.note(
            "Some motions are COPIES of others. The fragility counts {kept} of the {count}.",
            kept=len(kept),
            count=len(ida_curves),
        )
    return kept


def record_dynamic_rate(
    pier: Exposed, ida_curves: Sequence[IdaCurve], artificial: bool, hazard: Hazard, sheet: Sheet
) -> None:
    """`ida_curves` are of distinct motions."""
    curve = hazard.curve(pier.period, pier.base_is_known, sheet)
    assert curve
    spectral = Fragility.of([each.failure_intensity for each in ida_curves])
    shaking = hazard.shaking(pier.period)
    between = spectral.dispersion
    method = Phrase("the standard deviation of ln(intensity at failure)")
    if between < LEAST_SCATTER and not artificial and len(ida_curves) >= FEW_RECORDS:
        between = LEAST_SCATTER
        method = Phrase("{what}, RAISED to {least:g}", what=method, least=LEAST_SCATTER)
        sheet.note(
            "The records are too much alike. For the rate their scatter is raised to {least:g}.",
            least=LEAST_SCATTER,
        )
    if not hazard.spectral:
        between = hypot(between, AMPLIFICATION_SCATTER)
        template = "{what}; with {scatter:g} for the amplification"
        method = Phrase(template, what=method, scatter=AMPLIFICATION_SCATTER)
    if artificial or len(ida_curves) < FEW_RECORDS:
        ratio = np.array(spectral.median / pier.yield_intensity)
        usual = float(record_scatter(ratio, hazard.rules, hazard.spectral))
        between = max(between, usual)
        method = Phrase("{what}, but no less than {least:.3g}", what=method, least=usual)
        sheet.note(
            "Artificial motions, or fewer than ten records, lack the scatter between real records. "
            "For the rate it is raised to that which assess takes."
        )
    elif hazard.rules.record_scatter is not None:
        sheet.not_used(Phrase("The records give their own."), ["assessment.record_scatter"])
    sheet.take(RECORD_SCATTER, "beta_r", between, method, "record_scatter")
    variation = with_model_scatter(hazard.rules).variation.ductility
    own = capacity_dispersion(ida_curves, pier.limit, variation)
    method = Phrase(
        "a scatter of {variation:.0%} in the limit, through the slope of the records' curves",
        variation=variation,
    )
    sheet.take(CAPACITY_DISPERSION, "beta_c", own, method, "fragility")
    total = sheet.take(TOTAL_DISPERSION, "beta", hypot(between, own), "the two, in quadrature")
    median, spread = shaking.intensity(spectral.median), total * intensity_exponent(shaking)
    risk = lognormal_risk(median, spread, curve, len(ida_curves))
    record_rate(risk, curve, hazard.rules.service_life, sheet)
    if not hazard.spectral:
        sheet.note(
            "The hazard is of peak acceleration at the bedrock. As in assess, it is amplified to "
            "Sa, by {amplification:.2g} at the median failure; the records' peaks do not enter.",
            amplification=spectral.median / median,
        )
    sheet.caveat(
        "Of assessment, only the hazard, the amplification, the service life and the scatters of "
        "the ductility and between records are used."
    )
