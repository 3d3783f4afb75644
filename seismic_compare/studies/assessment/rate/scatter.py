"""The scatter of the capacity and between records, and the fragility that follows from it."""

from functools import cache
from math import log

import numpy as np

from seismic_compare.inputs.blocks.assessment import VARIABLES, Assessment, Correlation
from seismic_compare.inputs.layout import Array
from seismic_compare.models.displacement_capacity import CAPACITY_SCATTER
from seismic_compare.studies.assessment.capacity import Capacity
from seismic_compare.studies.assessment.rate.risk import Failures
from seismic_compare.studies.assessment.response import Shaking, failure_ductility

SHEAR_SCATTER = 0.124  # measured over predicted, in Priestley, Verma and Xiao
# Of Sa at a given peak acceleration: 0.65 sqrt(1 - rho^2), with a correlation of about 0.65.
AMPLIFICATION_SCATTER = 0.5

_SHEAR = ("shear_concrete", "shear_steel")
_POINTS, _GENERATOR = 32749, 7422  # a Korobov lattice, chosen for its small P2 in five dimensions
_WIDTH = 0.8  # of the logistic that spreads its points further into the tails than a normal would
_BIN = 0.02  # of the logarithm of the spectral acceleration at failure


def with_model_scatter(rules: Assessment) -> Assessment:
    """The defaults of a derived capacity. Whatever the file gives is kept."""
    given = rules.variation.model_fields_set
    measured = {"ductility": CAPACITY_SCATTER, "shear_steel": SHEAR_SCATTER}
    variation = rules.variation.model_copy(
        update={name: scatter for name, scatter in measured.items() if name not in given}
    )
    correlation = rules.correlation
    if given.union(*(entry.between for entry in correlation)).isdisjoint(_SHEAR):
        # The shear model's error is that of the sum, so its two shares must not offset each other.
        correlation += (Correlation.model_construct(between=_SHEAR, coefficient=1.0),)
    changes = {"variation": variation, "correlation": correlation}
    distribution = rules.distribution if "distribution" in rules.model_fields_set else "lognormal"
    return rules.model_copy(update=changes | {"distribution": distribution})


def variables(mean: Capacity, rules: Assessment, distribution: str, normals: Array) -> Array:
    """The five variables with these means, from independent standard normals."""
    means = np.array(mean[: len(VARIABLES)])[:, None]
    scatter = np.array([getattr(rules.variation, name) for name in VARIABLES])[:, None]
    if rules.correlation:
        sizes, axes = np.linalg.eigh(rules.correlations)
        normals = (axes * np.sqrt(np.maximum(sizes, 0))) @ axes.T @ normals
    if distribution == "lognormal":
        sigma = np.sqrt(np.log1p(scatter**2))
        return np.asarray(means * np.exp(sigma * normals - sigma**2 / 2))
    return np.asarray(means * (1 + scatter * normals))


def record_scatter(force_ratio: Array, rules: Assessment, is_spectral: bool) -> Array:
    """FEMA P695's 0.1 + 0.1 mu, with the force ratio at failure for the ductility.

    The two are equal from 0.7 s. With the ductility itself, a very stiff pier would gain more
    scatter than capacity from it, and more ties would raise its rate.
    """
    if rules.record_scatter is not None:
        return np.full_like(force_ratio, rules.record_scatter)
    of_response = np.clip(0.1 + 0.1 * force_ratio, 0.2, 0.4)
    return np.asarray(np.hypot(of_response, 0.0 if is_spectral else AMPLIFICATION_SCATTER))


@cache
def _lattice() -> tuple[Array, Array]:
    """Points and weights that stand for five independent standard normals."""
    steps = [pow(_GENERATOR, power, _POINTS) for power in range(len(VARIABLES))]
    u = np.outer(steps, np.arange(1, _POINTS, dtype=np.int64)) % _POINTS / _POINTS
    normals = _WIDTH * np.log(u / (1 - u))
    weights = np.exp(-(normals**2).sum(axis=0) / 2) / (u * (1 - u)).prod(axis=0)
    return normals, weights / weights.sum()


def failures_of(mean: Capacity, shaking: Shaking, rules: Assessment, is_spectral: bool) -> Failures:
    """The capacity is always lognormal: a normal one can be nil, which makes the rate unbounded."""
    normals, weights = _lattice()
    drawn = variables(mean, rules, "lognormal", normals)
    pier = mean._replace(**dict(zip(VARIABLES, drawn, strict=True)))
    logs = np.log(shaking.spectral_at(pier, failure_ductility(pier)))

    bins = ((logs - logs.min()) / _BIN).astype(np.intp)
    chances, sums = np.bincount(bins, weights), np.bincount(bins, weights * logs)
    kept = chances > 1e-30
    spectral = np.exp(sums[kept] / chances[kept])
    dispersions = record_scatter(spectral * mean.weight / mean.yield_strength, rules, is_spectral)
    found = Failures.lognormal(spectral, dispersions, chances[kept].astype(float))
    return found._replace(intensities=shaking.intensity(found.intensities))


def intensity_exponent(shaking: Shaking) -> float:
    """The hazard's measure goes with this power of the spectral acceleration."""
    return log(shaking.intensity(2.0) / shaking.intensity(1.0), 2)
