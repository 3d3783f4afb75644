"""A curve as a file lists it, and its reading, with a record of what was read."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from seismic_compare.errors import InputError, Problem, Refusal, by_cause
from seismic_compare.inputs.hazard import HazardCurve, hazard_curve
from seismic_compare.inputs.readers.hazard.frequencies import Frequency
from seismic_compare.inputs.readers.hazard.measures import Measure, is_partial
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.tabular.vocabulary import dampings
from seismic_compare.inputs.values.fields import measured
from seismic_compare.inputs.values.units import read_fraction
from seismic_compare.notes import Note, Phrase

_ACCELERATION = measured("acceleration", "0 g", "100 g", "0.4 g")
_NOT_STATED = Phrase("measure not stated")
_RARE, _PLAUSIBLE = 1 / 2475, (0.005, 8.0)  # in g, from the quietest site to the worst
_KINDS = {"rate": Phrase("annual rates"), "return period": Phrase("return periods")}


class Point(NamedTuple):
    """A point as typed. The level has its unit; a value of None is a gap that the layout allows."""

    level: str
    value: str | None
    line: int = 0


class Reading(NamedTuple):
    frequency: Frequency
    points: Sequence[Point]
    notes: tuple[Note, ...] = ()


class Series(NamedTuple):
    """`read` is called only for a curve that is needed, so a fault elsewhere stops nothing."""

    measure: Measure
    name: str  # the statistic or component, in the file's words
    read: Callable[[], Reading]
    site: tuple[str, ...] = ()  # any part of it can be given as hazard_site
    line: int = 0
    partial: bool = False  # known from the layout not to be the total mean
    row: int = 0  # tells apart sites that have the same description
    is_headed: bool = True  # its own headings give its unit and its kind of frequency

    @property
    def parts(self) -> list[str]:
        """A table's curve is named by its headings and labels."""
        return self.name.split(" / ")


class Listing(NamedTuple):
    layout: str
    series: Sequence[Series]
    left_out: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()


def in_g(levels: Iterable[object], values: Iterable[object], line: int = 0) -> list[Point]:
    levels, values = list(levels), list(values)
    if len(levels) != len(values):
        message = f"has {len(values)} values for {len(levels)} accelerations"
        raise Refusal(message, "Export the curve again.")
    return [
        Point(f"{level} g", None if value is None else str(value), line)
        for level, value in zip(levels, values, strict=True)
    ]


def _numbers(reading: Reading, whole: Node) -> list[tuple[float, float]]:
    points, problems = [], []
    for level, value, line in reading.points:
        try:
            if value is not None:
                points.append((_ACCELERATION(level), reading.frequency.rate(read_fraction(value))))
        except Refusal as refusal:
            place = whole.file, line or whole.line, whole.field
            problems.append(Problem(refusal.message, refusal.remedy, *place))
    if problems:
        raise InputError(by_cause(problems))
    near_certain = [rate for _, rate in points if rate > 0.9]
    if not reading.frequency.stated and len(near_certain) > 1 and max(near_certain) <= 1:
        remedy = "Head it 'annual rate' or 'probability in 50 years'."
        raise Refusal("does not say what its values are, and they level off at 1", remedy)
    return points


def read_series(series: Series, whole: Node, file: str, layout: str) -> HazardCurve:
    """`file` is the name that the notes use."""
    whole = Node(None, whole.file, series.line or whole.line, whole.field)
    try:
        reading = series.read()
        curve = hazard_curve(_numbers(reading, whole), *series.measure[:2])
    except Refusal as refusal:
        line = [p.line for p in reading.points if p.value][int(refusal.at[0])] if refusal.at else 0
        place = whole.file, line or whole.line, whole.field
        raise InputError(Problem(refusal.message, refusal.remedy, *place)) from None
    said = _what_was_read(series, reading.frequency, len(curve.rates), file, layout)
    return curve._replace(notes=(said, *_doubts(series, reading, curve), *curve.notes))


def _what_was_read(series: Series, how: Frequency, points: int, file: str, layout: str) -> Note:
    fields = {
        "file": file,
        "layout": layout,
        "curve": ", ".join(filter(None, (series.name, *series.site))) or Phrase("one curve"),
        "measure": str(series.measure) or _NOT_STATED,
        "points": points,
    }
    if how.kind == "probability":
        return Note(
            "Hazard read from {file} ({layout}): {curve}; {measure}; {points} points, as "
            "probabilities in {years:g} yr.",
            fields | {"years": how.years},
        )
    return Note(
        "Hazard read from {file} ({layout}): {curve}; {measure}; {points} points, as {kind}.",
        fields | {"kind": _KINDS[how.kind]},
    )


def _doubts(series: Series, reading: Reading, curve: HazardCurve) -> Iterable[Note]:
    if series.partial or is_partial(series.name):
        yield Note("The hazard curve '{name}' is NOT the total mean hazard.", {"name": series.name})
    yield from reading.notes
    if not reading.frequency.stated and reading.frequency.kind == "return period":
        yield Note("The hazard file's values rise, so they are ASSUMED to be return periods.")
    elif not reading.frequency.stated:
        yield Note("The hazard file does not say what its values are: annual rates are ASSUMED.")
    if curve.spectral and not curve.period:
        yield Note("The hazard curve gives no period, so it is ASSUMED to be for the pier's.")
    if curve.spectral and dampings(series.name) - {5}:
        yield Note("The hazard curve is not for 5% damping, and is used as it is.")
    level, (low, high) = float(curve.acceleration(_RARE)), _PLAUSIBLE
    if not low / max(curve.period or 1, 1) ** 2 <= level <= high:
        yield Note(
            "The hazard curve is IMPLAUSIBLE, with {level:.3g} g once in 2475 years. Check its "
            "units, its thousands marks and its time window.",
            {"level": level},
        )
    if idle := len(reading.points) - len(curve.rates):
        yield Note(
            "Points left out of the hazard curve for {measure}: {count} (blank, zero, certain, "
            "or not falling).",
            {"count": idle, "measure": str(series.measure) or _NOT_STATED},
        )
