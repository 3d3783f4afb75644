"""Accelerations at rising periods, from rows as they were typed."""

from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import InputError, Problem, Refusal
from seismic_compare.inputs.readers.spectra.reading import Reading
from seismic_compare.inputs.readers.tabular.decimal_marks import has_two_readings
from seismic_compare.inputs.readers.tabular.rows import number_and_unit
from seismic_compare.inputs.values.fields import measured
from seismic_compare.inputs.values.numbers import ambiguous_separator
from seismic_compare.inputs.values.units import unit_factor
from seismic_compare.notes import Note, Wording

_LONGEST, WEAKEST, STRONGEST = 100, 0.00001, 10
PERIOD = measured("time", "0 s", f"{_LONGEST} s", "0.6 s")
ORDINATE = measured("acceleration", f"{WEAKEST:f}".rstrip("0") + " g", f"{STRONGEST} g", "1.0 g")
_GROUND = frozenset(("pga", "zpa", "0 (pga)", "pga (0)", "0(pga)", "最大加速度"))
_ROUNDING = 1.02  # two branches of a spectrum that meet at a rounded period differ by less
_NEAR = 5  # neighbours in a spectrum differ by less than this factor
_WEAK_PEAK = 0.03  # in g: less than any code designs for
_LONG_PERIOD, _LEAST_FALL = 3.0, 0.7  # by this period, spectra are far below this share of the peak


class Point(NamedTuple):
    line: int
    period: float
    acceleration: float


def points_of(reading: Reading) -> tuple[tuple[float, ...], tuple[float, ...], list[Note]]:
    """The periods, their accelerations, and what was done to put them in order."""
    points, notes = _points(reading), []
    if reading.period.dimension == "frequency":
        notes.append(Note("The spectrum's frequencies are turned into periods."))
    if points and points[0].period > points[-1].period:
        points.reverse()
    kept = _rising(points, reading.table.file)
    if len(kept) < 2:
        raise Refusal("needs at least two periods", "Give the whole spectrum, or a coefficient.")
    if count := len(points) - len(kept):
        template = "Rows that repeat a period: {count}. It counts once, at the higher value."
        notes.append(Note(template, {"count": count}))
    _, periods, accelerations = zip(*kept, strict=True)
    return periods, accelerations, notes + _doubts(periods, accelerations)


def _doubts(periods: tuple[float, ...], accelerations: tuple[float, ...]) -> list[Note]:
    """A wrong unit, scale or column shows in the numbers, whatever the words around them."""
    notes, peak = [], max(accelerations)
    if peak < _WEAK_PEAK:
        template = "The spectrum is IMPLAUSIBLY WEAK, at {peak:.3g} g. Check its unit and scale."
        notes.append(Note(template, {"peak": peak}))
    is_long = periods[-1] >= _LONG_PERIOD
    if min(accelerations) == peak or (is_long and accelerations[-1] > _LEAST_FALL * peak):
        template = "The spectrum HARDLY FALLS by {last:g} s. Check that it is the right column."
        notes.append(Note(template, {"last": periods[-1]}))
    return notes


@np.errstate(all="ignore")
def _points(reading: Reading) -> list[Point]:
    table, period, spectrum = reading.table, reading.period, reading.spectrum
    is_ground = np.array([cell.lower() in _GROUND for cell in period.cells])
    if is_ground.any():
        cells = ["0" if cell.lower() in _GROUND else cell for cell in period.cells]
        period = replace(period, cells=cells, given_unit=period.unit)
    across, up = table.require_pairs(period, spectrum)
    if period.dimension == "frequency":
        seconds = np.where(is_ground, 0, 1 / across)
    else:
        seconds = across * unit_factor(period.unit, "time")
    in_g = up * unit_factor(spectrum.unit, "acceleration")
    # The mark in 1.250 parts thousands if that fits the neighbours, as it does next to 980.
    ratios = np.array([[np.nan, *up[:-1]], [*up[1:], np.nan]]) / (1000 * up)
    is_dip = ((1 / _NEAR < ratios) & (ratios < _NEAR)).any(axis=0)
    is_odd = (seconds < 0) | (seconds > _LONGEST) | (in_g < WEAKEST) | (in_g > STRONGEST)
    problems = []
    for index in np.flatnonzero(is_odd | is_dip).tolist()[:1000]:
        try:
            if is_dip[index] and has_two_readings(spectrum.cells[index]):
                raise ambiguous_separator(number_and_unit(spectrum.cells[index])[0])
            PERIOD(f"{min(seconds[index], 1e9):.9g} s")
            ORDINATE(f"{up[index]:.9g} {spectrum.unit}")
        except Refusal as refusal:
            line = table.rows[index].line
            problems.append(Problem(refusal.message, refusal.remedy, table.file, line))
    if problems:
        raise InputError(problems)
    points = map(Point, (row.line for row in table.rows), seconds.tolist(), in_g.tolist())
    return list(compress(points, np.isfinite(in_g).tolist()))


def _rising(points: list[Point], file: str) -> list[Point]:
    """Rows out of order are a slip or a second spectrum, so they are never sorted."""
    kept = points[:1]
    for point in points[1:]:
        last = kept[-1]
        if point.period > last.period:
            kept.append(point)
            continue
        low, high = sorted((last.acceleration, point.acceleration))
        if point.period < last.period:
            fault = "is out of order: {period:g} s is next to {last:g} s"
            remedy = "Sort by rising period, and keep one spectrum under each heading."
        elif high > _ROUNDING * low:
            fault = "gives {period:g} s a second, different acceleration"
            remedy = "Keep one. For a vertical step, part the two periods by 0.001 s."
        else:
            kept[-1] = last._replace(acceleration=high)
            continue
        message = Wording(fault, period=point.period, last=last.period)
        raise InputError(Problem(message, remedy, file, point.line))
    return kept
