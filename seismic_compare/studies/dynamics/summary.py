"""The summary of all the motions, on the sheet: means, worst cases, collapses and risk."""

from collections.abc import Sequence
from statistics import NormalDist, fmean
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.pier import Pier
from seismic_compare.mechanics.oscillators.oscillator import Backbone
from seismic_compare.mechanics.sections.likeness import roundness
from seismic_compare.notes import Phrase, listed
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import Criterion, Curve, Mark, Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment.exposure import Hazard
from seismic_compare.studies.dynamics.incremental import Fragility, IdaCurve
from seismic_compare.studies.dynamics.rate import FEW_RECORDS, record_dynamic_rate, without_copies
from seismic_compare.studies.dynamics.runs import Run
from seismic_compare.studies.dynamics.shakeable import Exposed
from seismic_compare.studies.pushover import FORCE

LONGEST_PERIOD = 10.0

PEAK = Quantity("peak_displacement", "Peak displacement", "length")
DEFORMATION = Quantity("pier_deformation", "Pier's own deformation", "length")
DUCTILITY = Quantity("ductility", "Ductility", "factor")
BEARING_MOVEMENT = Quantity("bearing_displacement", "Bearing movement", "length")
BASE_SHEAR = Quantity("base_shear", "Base shear", "force")
INTENSITY = Quantity("spectral_acceleration", "Sa at the period", "acceleration")
# In the order of `runs.Figures`, each with its working and provision.
FIGURES = {
    PEAK: (Phrase("the deck's peaks"), "hysteresis"),
    q.RESIDUAL_DISPLACEMENT: (Phrase("the deck's offsets at rest"), "hysteresis"),
    DEFORMATION: (Phrase("the peaks, without foundation and bearings"), "hysteresis"),
    DUCTILITY: (Phrase("the pier's own peaks over dy"), ""),
    BASE_SHEAR: (Phrase("the peaks of the horizontal force at the base"), "hysteresis"),
    BEARING_MOVEMENT: (Phrase("the peaks"), ""),
    INTENSITY: (Phrase("each record's 5% spectrum at T"), ""),
    Quantity("equal_displacement_estimate", "Equal displacement", "length"): (
        "Sa g (T / 2 pi)^2",
        "equal_rule",
    ),
    Quantity("equal_energy_estimate", "Equal energy", "length"): (
        Phrase("mu dy0 plus the supports' share, where mu = ((Sa W / Pa)^2 + 1) / 2 past yield"),
        "equal_rule",
    ),
    Quantity("residual_estimate", "JRA's residual displacement", "length"): (
        Phrase("0.6 (mu - 1) dy0, with mu by equal energy"),
        "static_residual",
    ),
}
RESULTANT = Quantity("resultant_displacement", "Resultant displacement", "length")
# Each is a key of `pair_figures`.
PAIR_FIGURES = {
    RESULTANT: Phrase("the deck's greatest distances in plan"),
    Quantity("resultant_residual", "Resultant residual", "length"): Phrase(
        "the deck's offsets at rest"
    ),
    Quantity("crosswise_displacement", "Peak in the other direction", "length"): Phrase(
        "the deck's peaks"
    ),
    Quantity("utilisation", "Utilisation", "factor"): Phrase(
        "the peaks of sqrt(uL^2 + uT^2), where u is a deformation over its limit"
    ),
}
COLLAPSES = Quantity("collapses", "Collapses", "count")
COLLAPSE = Criterion("collapse", "Collapse", "count", "failure", "most")
MEANS = Quantity("means", "Means", "text")
MEDIAN = Quantity("fragility_median", "Median Sa at failure", "acceleration")
DISPERSION = Quantity("fragility_dispersion", "Dispersion", "factor")
MEDIAN_PGA = Quantity("fragility_median_pga", "Median PGA at failure", "acceleration")
DISPERSION_PGA = Quantity("fragility_dispersion_pga", "Dispersion", "factor")
PROBABILITY = Quantity("failure_probability", "Probability of failure", "probability")
_OF_THE_SPECTRUM = list(FIGURES)[6:]  # No collapse cuts these short.
_OVER_MOTIONS = Phrase("Mean over the motions"), Phrase("Worst of the motions")
_OVER_PAIRS = Phrase("Mean over the pairs"), Phrase("Worst of the pairs")


class Series(NamedTuple):
    """One figure in each of the runs."""

    quantity: Quantity
    numbers: Sequence[float]
    method: str
    provision: str = ""


def record_series(
    series: Sequence[Series],
    runs: Sequence[Run],
    sheet: Sheet,
    titles: tuple[str, str] = _OVER_MOTIONS,
) -> None:
    """The mean of each figure goes under the first title, and its worst under the second."""
    with sheet.stage(titles[0]):
        for quantity, numbers, what, provision in series:
            method = Phrase("of {what}", what=Phrase(what))
            if quantity not in _OF_THE_SPECTRUM and any(run.cause for run in runs):
                method = Phrase("{what}; a LOWER BOUND", what=method)
            sheet.take(quantity, "mean", fmean(numbers), method, provision)
    with sheet.stage(titles[1], "worst_"):
        for quantity, numbers, *_ in series:
            sheet.take(quantity, "max", max(numbers), runs[numbers.index(max(numbers))].name)


def count_collapses(runs: Sequence[Run], sheet: Sheet) -> list[Run]:
    """The runs that end in a collapse, whose number goes on the sheet."""
    fallen = [run for run in runs if run.cause]
    with sheet.stage("Mean over the motions"):
        sheet.take(COLLAPSES, "n", len(fallen), Phrase("of {what}", what=len(runs)))
    sheet.fact(MEANS, "lower bounds" if fallen else "of every motion")
    return fallen


def pair_figures(run: Run) -> dict[str, float]:
    """What a pair adds to a run's figures, named as in the JSON."""
    if not (joint := run.joint):
        return {}
    return {
        "resultant_displacement": joint.resultant_displacement,
        "resultant_residual": joint.resultant_residual,
        "crosswise_displacement": joint.crosswise.figures.peak_displacement,
        "utilisation": joint.utilisation,
    }


def record_pairs(period: float, pier: Pier, runs: Sequence[Run], ida: bool, sheet: Sheet) -> None:
    series = [
        Series(quantity, [pair_figures(run)[quantity.key] for run in runs], method)
        for quantity, method in PAIR_FIGURES.items()
    ]
    record_series(series, runs, sheet, _OVER_PAIRS)
    sheet.basis(
        "Both components act at once, on two uncoupled directions. Each is tried along the "
        "bridge, and the worse order is kept."
    )
    if roundness(pier.section) == 1:
        sheet.basis(
            "The round pier is judged by its resultant deformation. Where a limit differs between "
            "the directions, each is first divided by its own."
        )
    else:
        sheet.basis(
            "The pier fails when (dL / limit L)^2 + (dT / limit T)^2 reaches 1, for any one cause. "
            "This ellipse is our ASSUMPTION for a section that is not round."
        )
    if ida:
        sheet.basis(
            "A pair's Sa and PGA are the geometric means of its components'. Sa is at {period:.3g} "
            "s, the period in the design's direction.",
            period=period,
        )


def backbone_curve(line: Backbone) -> Curve:
    marks = Mark("yield", *line.at_yield), Mark("peak", *line.peak)
    return Curve("backbone", DEFORMATION, FORCE, *line.outline, marks)


def record_runs(period: float, runs: Sequence[Run], sheet: Sheet) -> None:
    fallen = count_collapses(runs, sheet)
    series = [
        Series(quantity, [run.figures[index] for run in runs], *working)
        for index, (quantity, working) in enumerate(FIGURES.items())
    ]
    record_series(series, runs, sheet)
    if fallen:
        sheet.check(COLLAPSE, len(fallen), 0, "backbone", "no motion brings the pier to its limit")
        sheet.note(
            "The pier COLLAPSES in {fallen} of {count} motions, by {cause}. Each stops at the "
            "failure, so the means are only lower bounds.",
            fallen=len(fallen),
            count=len(runs),
            cause=listed(dict.fromkeys(run.cause for run in fallen)),
        )
    record_caveats(period, sheet)


def record_caveats(period: float, sheet: Sheet) -> None:
    if period > LONGEST_PERIOD:
        sheet.outside_scope(
            "The period is over 10 s, where records hold little that is real. Gravity may have "
            "taken nearly all the pier's stiffness."
        )
    sheet.note("This is a best estimate on unfactored strengths. It checks NO code's limits.")
    sheet.note(
        "Residual displacements are POOR: on a full-scale test some came out several times too "
        "large. Do not design by them."
    )


def record_fragility(
    pier: Exposed,
    ida_curves: Sequence[IdaCurve],
    artificial: bool,
    hazard: Hazard | None,
    sheet: Sheet,
) -> None:
    ida_curves = without_copies(ida_curves, sheet)
    spectral = Fragility.of([each.failure_intensity for each in ida_curves])
    ground = Fragility.of([each.failure_pga for each in ida_curves])
    with sheet.stage("Fragility"):
        for fit, median, spread in (
            (spectral, MEDIAN, DISPERSION),
            (ground, MEDIAN_PGA, DISPERSION_PGA),
        ):
            method: str = Phrase(
                "the geometric mean of {count} first failures", count=len(ida_curves)
            )
            sheet.take(median, "theta", fit.median, method, "fragility")
            method = "the standard deviation of their logarithms"
            sheet.take(spread, "beta", fit.dispersion, method, "fragility")
        if hazard:
            record_dynamic_rate(pier, ida_curves, artificial, hazard, sheet)
        else:
            sheet.note("Add assessment.hazard for the annual rate of failure.")
    z = np.linspace(-3.5, 3.5, 71)
    levels = (spectral.median * np.exp(spectral.dispersion * z)).tolist()
    chances, middle = list(map(NormalDist().cdf, z.tolist())), Mark("median", spectral.median, 0.5)
    sheet.curve(Curve("fragility", INTENSITY, PROBABILITY, levels, chances, (middle,)))
    sheet.note(
        "The fragility's dispersion is that between the motions alone. A failure rate adds the "
        "scatter of the pier's capacity."
    )
    if len(ida_curves) < FEW_RECORDS:
        sheet.note("Fewer than ten motions give only a rough fragility.")
