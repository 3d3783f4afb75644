"""Units and numbers show which columns hold periods, and which may hold a spectrum."""

import re
from collections.abc import Sequence

import numpy as np

from seismic_compare.errors import Refusal
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.spectra.points import STRONGEST, WEAKEST
from seismic_compare.inputs.readers.spectra.reading import HEADER
from seismic_compare.inputs.readers.tabular import vocabulary as words
from seismic_compare.inputs.readers.tabular.table import Column, Table
from seismic_compare.inputs.values.units import unit_factor

_PERIOD_SYMBOL = re.compile(r"\W*(?:t|tn|per)\b", re.I)
_SPECTRUM_SYMBOL = words.Words("s[ed]|sae|csm")
_SHAPE_SYMBOL = re.compile(r"[^S]\w? ?\(T\)|[α-ω]")  # like Ch(T), which is scaled to the spectrum
_USUAL_UNITS = ("g", "%g", "gal", "m/s2", "mm/s2", "ft/s2", "in/s2")
_ROUNDING = 0.025
_LEAST_SPREAD = 0.4  # Two spectra of one table span at least this share of each other's decades.
_LEAST_RISE = 1.5  # A spectrum that rises by this factor from its first row has a clear peak.


def period_columns(table: Table) -> list[Column]:
    numeric = [each for each in table.columns if each.is_numeric]
    varying = [each for each in numeric if not each.constant] or numeric
    plain = [each for each in varying if not each.dimension]
    for found in (
        [each for each in varying if each.dimension == "time"],
        [each for each in varying if each.dimension == "frequency"],
        [c for c in plain if _PERIOD_SYMBOL.match(c.heading) or words.PERIOD.found_in(c.heading)],
    ):
        if found:
            return found
    if any(words.names_hazard(each.heading) for each in numeric):
        raise Refusal(
            "has no periods, and looks like a hazard curve or map",
            "Give a uniform hazard spectrum here. A hazard curve goes under assessment.hazard.",
        )
    if len(varying) > 2:
        plain = [each for each in plain if _rises(each.numbers) and not each.counts_rows] or plain
    if not plain:
        raise Refusal("has no column of periods", HEADER)
    return plain[:1]


@np.errstate(all="ignore")
def spectrum_columns(columns: list[Column], period: Column, any_may_be_named: bool) -> list[Column]:
    """A column with no unit is a spectrum too, unless its numbers show that it is none."""
    numeric = [each for each in columns if each.is_numeric]
    if not any_may_be_named:
        varying = [each for each in numeric if not _is_parameter(each)]
        numeric = varying or [each for each in numeric if each.unit] or numeric
    headed = [each for each in numeric if each.dimension == "acceleration"]
    plain = [each for each in numeric if not (each.dimension or words.REMARK.found_in(each.name))]
    if not any_may_be_named:
        seconds = _seconds(period)
        # A spectrum falls at long periods, as a counter or a near-fault factor does not.
        order = np.argsort(np.nan_to_num(seconds), kind="stable")
        falling = [each for each in numeric if not _rises(each.numbers[order])]
        if any(each in falling for each in headed or plain):
            plain = [each for each in plain if each in falling and not each.counts_rows]
        plain = [
            each for each in plain if not headed or _may_rival(each, headed, seconds, _USUAL_UNITS)
        ]
    if headed or plain:
        return [each for each in numeric if each in headed or each in plain]
    for dimension, name, power in ("length", "displacement", "^2"), ("velocity", "velocity", ""):
        if any(each.dimension == dimension for each in numeric):
            remedy = f"Give the pseudo-acceleration: the {name} times (2 pi / T){power}."
            raise Refusal(f"is a spectrum of {name}", remedy)
    raise Refusal("has no column of accelerations", HEADER)


def _seconds(period: Column) -> Array:
    return 1 / period.numbers if period.dimension == "frequency" else period.numbers


def _is_parameter(column: Column) -> bool:
    """Whether the column holds one value, as ag and S do."""
    is_named = words.SPECTRUM.found_in(column.heading) or _SPECTRUM_SYMBOL.found_in(column.heading)
    return bool(column.constant) and not is_named


def _finite(values: Array) -> Array:
    return values[np.isfinite(values)]


def _rises(values: Array) -> bool:
    return bool(all(np.diff(_finite(values)) >= 0))


def _may_rival(
    column: Column, headed: list[Column], seconds: Array, units: Sequence[str] = ()
) -> bool:
    """Whether it may be a spectrum, in the unit of the headed ones or in one of these.

    A frequency, a velocity, a displacement or a shape follows from the other columns.
    """
    if len(values := _finite(column.numbers)) < 2:
        return False
    usual = float(np.median(values))
    in_g = [usual * unit_factor(unit, "acceleration") for unit in (headed[0].unit, *units)]
    derived: list[Array] = [
        1 / seconds,
        *(c.numbers * seconds**power for c in headed for power in (1, 2)),
    ]
    if _SHAPE_SYMBOL.fullmatch(column.heading):
        derived += [each.numbers for each in headed]
    is_derived = any(_is_multiple(column.numbers, each) for each in derived)
    return any(WEAKEST <= each <= STRONGEST for each in in_g) and not is_derived


def _is_multiple(values: Array, others: Array) -> bool:
    known = np.isfinite(values) & np.isfinite(others)
    values, others = values[known], others[known]
    if len(values) < 3 or not others.max() > 0:
        return False
    largest = values.max()
    return np.allclose(values, others * largest / others.max(), _ROUNDING, 0.002 * abs(largest))


def is_about(column: Column, headed: Column) -> bool:
    """Whether a column with no unit is, by its heading, a scatter, bound or factor of the other."""
    own, other = (words.ABOUT_A_CURVE.found_in(each.heading) for each in (column, headed))
    return bool(headed.unit and own) and not (column.unit or other)


@np.errstate(all="ignore")
def gives_way(column: Column, headed: Column, period: Column) -> bool:
    """A column with no unit gives way to one that has, unless it may be a stronger spectrum."""
    if column.unit or not headed.unit:
        return False
    if is_about(column, headed) or not any(column.numbers > headed.numbers):
        return True
    seconds = _seconds(period)
    if not _may_rival(column, [headed], seconds):
        return True
    return _is_unlike(column, headed, seconds) and not _is_named_alike(column, headed)


def _is_unlike(column: Column, headed: Column, seconds: Array) -> bool:
    """Whether the numbers are those of a scatter, a factor or a count, and of no like spectrum."""
    both = np.array([column.numbers, headed.numbers])[:, np.argsort(np.nan_to_num(seconds))]
    own, other = both[:, (both > 0).all(axis=0)]
    if len(own) < 3:
        return False
    is_flat = np.ptp(np.log(own)) < _LEAST_SPREAD * np.ptp(np.log(other))
    lacks_peak = own[0] > own[1:].max() and other.max() > _LEAST_RISE * other[0]
    is_normalised = own[0] == 1 and _is_multiple(own, other)
    is_count = all(own % 1 == 0) and any(other % 1 != 0)
    return bool(is_flat or lacks_peak or is_normalised or is_count)


def _is_named_alike(column: Column, headed: Column) -> bool:
    """The spectra of one table are numbered, or are headed like 'Sa rock' and 'Sa soil'."""
    own, other = (set(re.findall(r"[^\W_]+", each.name.lower())) for each in (column, headed))
    return bool(re.search(r"\d", column.name) or (own & other and other - own))


@np.errstate(all="ignore")
def are_one(first: Column, other: Column) -> bool:
    """A column that repeats the first, in any unit, is no second spectrum."""
    if len(first.cells) != len(other.cells) or not (first.unit or other.unit):
        return first.cells == other.cells
    for one in [first.unit] if first.unit else _USUAL_UNITS:
        for two in [other.unit] if other.unit else _USUAL_UNITS:
            sizes = unit_factor(one, "acceleration"), unit_factor(two, "acceleration")
            in_g = first.numbers * sizes[0], other.numbers * sizes[1]
            if np.allclose(*in_g, rtol=_ROUNDING * (sizes[0] != sizes[1]), equal_nan=True):
                return True
    return False
