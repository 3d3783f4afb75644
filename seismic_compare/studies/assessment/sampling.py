"""Monte Carlo simulation of the criteria, in blocks of a fixed size so that memory stays flat."""

from collections.abc import Callable, Mapping
from math import sqrt
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.blocks.assessment import VARIABLES, Assessment
from seismic_compare.inputs.layout import Array
from seismic_compare.studies.assessment import response
from seismic_compare.studies.assessment.capacity import Capacity
from seismic_compare.studies.assessment.criteria import CRITERIA
from seismic_compare.studies.assessment.rate.risk import Z_95
from seismic_compare.studies.assessment.rate.scatter import variables
from seismic_compare.studies.assessment.response import Shaking

_BLOCK = 2**14
_TINY = 1e-9


class Sampling(NamedTuple):
    samples: int = 100_000
    seed: int = 0
    on_samples: Callable[[int], None] = lambda count: None


class Histogram:
    """Equal bins from zero to `top`, and one more for all that lies beyond."""

    def __init__(self, top: float, bins: int) -> None:
        self.width, self.counts = top / bins, np.zeros(bins + 1, dtype=np.int64)

    def add(self, values: Array) -> None:
        last = len(self.counts) - 1
        places = np.minimum(values / self.width, last).astype(np.intp)
        self.counts += np.bincount(places, minlength=last + 1)


class Tally:
    def __init__(self, samples: int, top_ductility: float) -> None:
        self.samples, self.unphysical = samples, 0
        self.passes = dict.fromkeys((*CRITERIA, "all"), 0)
        self.ductilities = {key: Histogram(top_ductility, 80) for key in ("l2", "l3", "capacity")}


def wilson_interval(passes: int, samples: int) -> tuple[float, float]:
    """Unlike the normal approximation, it keeps its width when every sample passes."""
    centre = passes + Z_95**2 / 2
    spread = Z_95 * sqrt(passes * (samples - passes) / samples + Z_95**2 / 4)
    whole = samples + Z_95**2
    return max((centre - spread) / whole, 0.0), min((centre + spread) / whole, 1.0)


def simulate(
    mean: Capacity,
    shaking: Shaking,
    levels: Mapping[str, float],
    rules: Assessment,
    sampling: Sampling,
) -> Tally:
    """A sample with a negative strength or ductility counts as failing everything."""
    random = np.random.default_rng(np.random.SeedSequence(sampling.seed).spawn(1)[0])
    top_ductility = 1.6 * max(
        [mean.ductility, *(shaking.ductility(mean, a) for a in levels.values())]
    )
    tally = Tally(sampling.samples, top_ductility)
    for start in range(0, sampling.samples, _BLOCK):
        count = min(_BLOCK, sampling.samples - start)
        normals = random.standard_normal((len(VARIABLES), count))
        drawn = variables(mean, rules, rules.distribution, normals)
        physical = drawn.min(axis=0) >= 0
        tally.unphysical += count - int(np.count_nonzero(physical))
        pier = mean._replace(**dict(zip(VARIABLES, np.maximum(drawn, _TINY), strict=True)))
        _count_passes(pier, physical, shaking, levels, rules, tally)
        sampling.on_samples(count)
    return tally


def _count_passes(
    pier: Capacity,
    physical: Array,
    shaking: Shaking,
    levels: Mapping[str, float],
    rules: Assessment,
    tally: Tally,
) -> None:
    l2, l3 = (shaking.ductility(pier, levels[key]) for key in ("l2", "l3"))
    passes = [
        l2 * rules.margins.displacement <= pier.ductility,
        response.shear_strength(pier, l2) >= rules.margins.shear * pier.ultimate_strength,
        l3 <= pier.ductility,
        pier.last_shear >= pier.ultimate_strength,
    ]
    for key, passed in zip(tally.passes, [*passes, np.all(passes, axis=0)], strict=True):
        tally.passes[key] += int(np.count_nonzero(passed & physical))
    for histogram, values in zip(tally.ductilities.values(), (l2, l3, pier.ductility), strict=True):
        histogram.add(values)
