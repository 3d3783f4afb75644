"""Incremental dynamic analysis: each record is scaled up until the pier first fails."""

from collections.abc import Callable, Sequence
from math import copysign, hypot, isclose, sqrt
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.records import Pair, Record
from seismic_compare.mechanics.oscillators.compiling import threaded
from seismic_compare.mechanics.oscillators.spectrum import pseudo_acceleration
from seismic_compare.studies.dynamics.motions import PairedMotion
from seismic_compare.studies.dynamics.plan import unwatched
from seismic_compare.studies.dynamics.shakeable import Model, PeakResponse
from seismic_compare.studies.dynamics.together import Verdict, worst_trial

RISE, PRECISION = 1.1, 1.01
_MOST_STEPS = 150
_ALIKE = 1e-4  # allows for the rounding of a copy that was saved at another scale


class IdaCurve(NamedTuple):
    """One record's way to failure. Intensities are Sa at the pier's period, 5% damped, in g."""

    name: str
    failure_intensity: float  # the least at which it was seen to fail
    failure_pga: float
    failure_scale: float  # on the record
    intensities: tuple[float, ...]  # rising, from zero to the failure
    peaks: tuple[float, ...]  # of the deck
    utilisations: tuple[float, ...] = ()  # under a pair
    cause: str = ""  # of the failure
    failed_pier: str = ""  # the name of the first to fail, where there are several

    def towards(self, limit: float) -> "IdaCurve":
        """A pair's curve as that of one direction with this limit, whichever way it failed."""
        if not self.utilisations:
            return self
        return self._replace(peaks=tuple(limit * each for each in self.utilisations))


class Fragility(NamedTuple):
    """A lognormal fragility, fitted by the moments of the logarithms."""

    median: float
    dispersion: float

    @classmethod
    def of(cls, failures: Sequence[float]) -> "Fragility":
        logs = np.log(failures)
        return cls(float(np.exp(logs.mean())), float(logs.std(ddof=1)) if len(logs) > 1 else 0.0)


def distinct(ida_curves: Sequence[IdaCurve]) -> list[IdaCurve]:
    """The curves without copies, which fail at the same Sa and peak acceleration at any scale."""
    kept: list[IdaCurve] = []
    for each in ida_curves:
        if not any(
            isclose(each.failure_intensity, other.failure_intensity, rel_tol=_ALIKE)
            and isclose(each.failure_pga, other.failure_pga, rel_tol=_ALIKE)
            for other in kept
        ):
            kept.append(each)
    return kept


def scale_to_failure(
    model: Model,
    records: Sequence[Record],
    jobs: int | None = None,
    advance: Callable[[], None] = unwatched,
    sign: float = 1.0,
) -> list[IdaCurve]:
    """Each run starts from the undamaged pier, in its worse sense.

    A negative `sign` reverses all.
    """

    def one(record: Record) -> IdaCurve:
        tried = [_scale_up(model, record, sign * sense) for sense in model.senses]
        advance()
        return min(tried, key=lambda each: each.failure_intensity)

    return threaded(one, records, jobs)


def _scale_up(model: Model, record: Record, sign: float) -> IdaCurve:
    own = pseudo_acceleration(record.accelerations, record.step, model.period)
    if not own > 0:
        raise AnalysisError(f"{record.name} has no motion, so it cannot be scaled to failure")
    found: dict[float, PeakResponse] = {}

    def fails(intensity: float) -> bool:
        found[intensity] = model.shake(record, copysign(intensity / own, sign), model.rest, False)
        return bool(found[intensity].cause)

    level = _first_failure(fails, model.elastic_intensity, record.name)
    tried = sorted(each for each in found if each <= level)
    scale = level / own
    return IdaCurve(
        record.name,
        level,
        scale * record.peak,
        copysign(scale, sign),
        (0.0, *tried),
        (abs(model.lean), *(found[each].deck for each in tried)),
        cause=found[level].cause,
        failed_pier=found[level].failed_pier,
    )


def scale_pair_to_failure(
    axes: Sequence[Model], pair: Pair, period: float, elastic: float, sign: float = 1.0
) -> IdaCurve:
    """The intensity is the geometric mean of the components' Sa, and the peaks are resultants.

    `elastic` is an Sa at which the model would about stay elastic.
    """
    one, other = (pseudo_acceleration(r.accelerations, r.step, period) for r in pair[1:])
    if not (own := sqrt(one * other)) > 0:
        raise AnalysisError(f"{pair.name} has no motion, so it cannot be scaled to failure")
    verdicts: dict[float, Verdict] = {}

    def fails(intensity: float) -> bool:
        motion = PairedMotion(pair, copysign(intensity / own, sign))
        (verdicts[intensity],) = worst_trial(axes, [motion], settle=False).verdicts
        return bool(verdicts[intensity].cause)

    if fails(0.0):
        raise AnalysisError("the two dead-load moments together bring the pier to its limit")
    level = _first_failure(fails, elastic * own / hypot(one, other), pair.name)
    tried, scale = sorted(each for each in verdicts if each <= level), level / own
    return IdaCurve(
        pair.name,
        level,
        scale * sqrt(pair.first.peak * pair.second.peak),
        copysign(scale, sign),
        tuple(tried),
        tuple(verdicts[each].resultant for each in tried),
        tuple(verdicts[each].utilisation for each in tried),
        verdicts[level].cause,
        verdicts[level].failed_pier,
    )


def _first_failure(fails: Callable[[float], bool], level: float, name: str) -> float:
    """A stronger motion may spare a pier that a weaker one fails, so the search is from below."""
    stood = 0.0
    for _ in range(_MOST_STEPS):
        if not fails(level):
            stood, level = level, level * RISE
        elif stood:
            break
        else:
            level /= 4
    else:
        raise AnalysisError(f"no scale of {name} was found that just fails the pier")
    while level > stood * PRECISION:
        middle = sqrt(stood * level)
        stood, level = (stood, middle) if fails(middle) else (middle, level)
    return level
