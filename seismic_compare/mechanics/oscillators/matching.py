"""The fit of a record to a target spectrum, and the factor that brings it nearest."""

from collections.abc import Callable
from math import ceil, log

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.oscillators.spectrum import response_spectrum

Target = Callable[[float], float]  # the 5%-damped pseudo-acceleration at a period, in g
Periods = tuple[float, float]


def period_grid(periods: Periods, spacing: float = 0.03) -> Array:
    """Periods evenly spaced in the logarithm, with both ends."""
    shortest, longest = periods
    if not 0 < shortest <= longest:
        raise ValueError(f"{periods} is not a range of periods")
    return np.geomspace(shortest, longest, ceil(log(longest / shortest) / spacing) + 1)


def ordinates(target: Target, grid: Array) -> Array:
    values = np.array([target(period) for period in grid.tolist()], dtype=float)
    if not (usable := np.isfinite(values) & (values > 0)).all():
        period = grid[~usable][0]
        raise AnalysisError(f"no motion can match a spectrum that is zero at {period:.3g} s")
    return values


def ratios(record: Record, target: Target, periods: Periods) -> Array:
    """The record's spectrum over the target, across the range."""
    grid = period_grid(periods)
    return response_spectrum(record.accelerations, record.step, grid) / ordinates(target, grid)


def scale_to(record: Record, target: Target, periods: Periods) -> float:
    """The record's factor, by least squares in the logarithms."""
    if not record.peak:
        raise AnalysisError(f"{record.name} has no motion, so it cannot be scaled to a spectrum")
    return float(np.exp(-np.log(ratios(record, target, periods)).mean()))


def misfit(record: Record, target: Target, periods: Periods, scale: float) -> float:
    """The scaled record's greatest departure from the target, as a fraction; negative if below."""
    return worst_departure(scale * ratios(record, target, periods))


def worst_departure(shares: Array) -> float:
    """The departure from 1 of the share that is furthest from it."""
    departures = shares - 1
    return float(departures[np.abs(departures).argmax()])
