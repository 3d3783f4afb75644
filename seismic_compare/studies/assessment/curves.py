"""The curves of an assessment: its indices, strengths, histograms and fragility."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from seismic_compare.inputs.blocks.assessment import Margins
from seismic_compare.inputs.layout import Array
from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import Curve, Mark, Quantity
from seismic_compare.studies.assessment.capacity import Capacity
from seismic_compare.studies.assessment.exposure import Hazard
from seismic_compare.studies.assessment.rate.risk import Failures
from seismic_compare.studies.assessment.response import shear_strength
from seismic_compare.studies.assessment.sampling import Tally
from seismic_compare.studies.pushover import DISPLACEMENT, FORCE

INDEX = Quantity("index", "Index", "factor")
DUCTILITY = Quantity("ductility", "Ductility", "factor")
DENSITY = Quantity("density", "Probability density", "factor")
FAILING = Quantity("probability", "Probability of failure", "probability")


def _axis(hazard: Hazard) -> Quantity:
    label = Phrase("Spectral acceleration") if hazard.spectral else Phrase("Bedrock acceleration")
    return Quantity("acceleration", label, "acceleration")


def index_curves(
    pier: Capacity, hazard: Hazard, levels: Mapping[str, float], margins: Margins
) -> Iterator[Curve]:
    axis, shaking = _axis(hazard), hazard.shaking(pier.period)
    intensity = np.linspace(0, 1.5 * max(levels.values()), 121)
    at_levels = shaking.ductility(pier, np.array(list(levels.values())))
    both: tuple[tuple[str, Callable[[Array], Array], float], ...] = (
        ("displacement", lambda mu: mu / pier.ductility, 1 / margins.displacement),
        ("shear", lambda mu: shear_strength(pier, mu) / pier.ultimate_strength, margins.shear),
    )
    for name, index, limit in both:
        marks = map(Mark, map(str.upper, levels), levels.values(), index(at_levels).tolist())
        indices = index(shaking.ductility(pier, intensity)).tolist()
        yield Curve(f"{name}_index", axis, INDEX, intensity.tolist(), indices, tuple(marks))
        ends = [0.0, float(intensity[-1])]
        yield Curve(f"{name}_l2_limit", axis, INDEX, ends, [limit, limit])
        yield Curve(f"{name}_l3_limit", axis, INDEX, ends, [1.0, 1.0])


def strength_curves(pier: Capacity, hazard: Hazard, levels: Mapping[str, float]) -> Iterator[Curve]:
    dy, du = pier.yield_displacement, pier.yield_displacement * pier.ductility
    x, y = [0.0, dy, du], [0.0, pier.yield_strength, pier.ultimate_strength]
    reached = {
        k.upper(): float(hazard.shaking(pier.period).ductility(pier, a)) * dy
        for k, a in levels.items()
    }
    marks = tuple(Mark(name, d, float(np.interp(d, x, y))) for name, d in reached.items())
    yield Curve("force_displacement", DISPLACEMENT, FORCE, x, y, marks)
    moved = np.linspace(0, 1.2 * max(du, *reached.values()), 121)
    strength = shear_strength(pier, moved / dy).tolist()
    yield Curve("shear_strength", DISPLACEMENT, FORCE, moved.tolist(), strength)


def histograms(tally: Tally) -> Iterator[Curve]:
    for key, histogram in tally.ductilities.items():
        density = histogram.counts[:-1] / (tally.samples * histogram.width)
        middles = (np.arange(len(density)) + 0.5) * histogram.width
        yield Curve(f"ductility_{key}", DUCTILITY, DENSITY, middles.tolist(), density.tolist())


def fragility(failures: Failures, hazard: Hazard, levels: Mapping[str, float]) -> Curve:
    order = failures.intensities.argsort()
    rising, chances = failures.intensities[order], failures.chances[order]
    below = chances.cumsum() - chances / 2
    intensity = np.linspace(0, 1.2 * np.interp(0.98, below, rising), 201)
    failed = np.interp(intensity, rising, below, left=0).clip(0, 1)
    marks = [Mark(k.upper(), a, float(np.interp(a, intensity, failed))) for k, a in levels.items()]
    within = tuple(mark for mark in marks if mark.x <= intensity[-1])
    return Curve("fragility", _axis(hazard), FAILING, intensity.tolist(), failed.tolist(), within)
