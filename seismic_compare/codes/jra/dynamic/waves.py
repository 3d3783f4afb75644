"""The waves that a design is shaken by, and whether they can stand for the code's own."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from math import ceil, exp, floor, log
from statistics import fmean
from typing import Any, NamedTuple

from seismic_compare.codes.edition import Design
from seismic_compare.codes.rules import site_action
from seismic_compare.inputs.blocks.dynamics import Dynamics
from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.oscillators.artificial import artificial_records
from seismic_compare.mechanics.oscillators.spectrum import pseudo_acceleration
from seismic_compare.notes import Note, Phrase
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet

WAVES, SEED = 3, 1
# Waves that are fitted to a spectrum stray from it by about a tenth.
LEAST_SHARE = 0.9
NEAR, LENGTHENED = 1.2, 2.0  # over the pier's period
_SPACING = 0.05  # of the logarithms of the periods at which spectra are compared
_RIGID_MODE = 0.12  # a second mode that is quicker adds little, and is judged here

_FIRST_MODE = Phrase("first mode of the pier, its foundation and its bearings")
SPECTRUM_SHARE = Quantity("wave_spectrum_share", "The waves' spectrum over the code's", "percent")
DAMPING = Quantity("damping", "Damping of the pier", "percent")
MODEL_PERIOD = Quantity("model_period", "Period of the dynamic model", "time")
WAVE_SCALE = Quantity("wave_scale", "Factor on the waves", "factor")
SHAFT_ORDINATE = Quantity("shaft_ordinate", "Spectral acceleration of the shaft", "acceleration")

_made: dict[tuple[object, ...], tuple[Record, ...]] = {}


class Waves(NamedTuple):
    records: tuple[Record, ...]
    scale: float

    @property
    def names(self) -> list[str]:
        return [record.name for record in self.records]

    @property
    def ground(self) -> float:
        return self.scale * fmean(record.peak for record in self.records)

    def senses(self, both: bool) -> tuple[float, ...]:
        """The scales to run. A dead-load moment makes one sense of each wave the worse."""
        return (self.scale, -self.scale) if both else (self.scale,)

    def spectrum(self, index: int) -> float:
        return self.scale * fmean(_ordinate(record, index) for record in self.records)

    def highest_up_to(self, period: float) -> float:
        last = ceil(log(period) / _SPACING)
        return max(map(self.spectrum, range(last - 10, last + 1)))


@lru_cache(maxsize=4096)
def _ordinate(record: Record, index: int) -> float:
    """An ordinate on a fixed grid, so that the trials of a search share their ordinates."""
    return pseudo_acceleration(record.accelerations, record.step, exp(index * _SPACING))


def target_of(design: Design[Any, Any]) -> Callable[[float], float]:
    return lambda period: design.edition.motion_target(design, period, True)


def damping(design: Design[Any, Any], sheet: Sheet) -> float:
    usual = Dynamics.model_validate({})
    given = design.motions.dynamics if design.motions else usual
    if given.sequence:
        why = Phrase("The code shakes an undamaged pier with each wave.")
        sheet.not_used(why, ("dynamics.sequence",))
    if given.damping > usual.damping * (1 + 1e-9):
        sheet.more_lenient("dynamics.damping", f"{usual.damping:.0%}")
    return sheet.take(DAMPING, "h", given.damping, "input, or 2%", "dynamic_model")


def choose(design: Design[Any, Any], zone: float, period: float, sheet: Sheet) -> Waves:
    motion, given = design.options.motion, design.motions.records if design.motions else ()
    if untyped := [record.name for record in given if record.motion is None]:
        sheet.note(
            "Records with no 'motion' are NOT USED: {names}. Give each its type, like "
            "'motion: II'.",
            names=", ".join(untyped[:5]) + f" (+{len(untyped) - 5})" * (len(untyped) > 5),
        )
    if not (records := tuple(record for record in given if record.motion == motion)):
        sheet.leave_out(
            "No record has 'motion: {motion}', so ARTIFICIAL motions stand in for the code's "
            "standard waves. Give three under 'dynamics.records'.",
            motion=motion,
        )
        records = _artificial(design, period)
        _pass_on((note for record in records for note in record.notes[1:]), sheet)  # misfits
        return Waves(records, 1.0)
    for number, record in enumerate(records, 1):
        sheet.note("Wave {number} is {name}.", number=number, name=record.name)
        _pass_on(record.notes, sheet)
    if (count := _distinct(records)) < WAVES:
        sheet.leave_out(
            "The code takes the mean of three different waves of Type {motion}, and the file "
            "gives {count}.",
            motion=motion,
            count=count,
        )
    if design.action or design.options.khc0:
        sheet.note("The waves are not scaled to the spectrum given, only held against it.")
    return Waves(records, zone)


def _pass_on(notes: Iterable[Note], sheet: Sheet) -> None:
    for note in notes:
        sheet.add(note)


@lru_cache(maxsize=8)
def _distinct(records: tuple[Record, ...]) -> int:
    """A copy is the same wave at any scale."""
    shapes = (abs(r.accelerations) / (r.peak or 1) for r in records)
    return len({(len(shape), int(shape.argmax()), round(shape.mean(), 6)) for shape in shapes})


def _artificial(design: Design[Any, Any], period: float) -> tuple[Record, ...]:
    """The waves match the design's spectrum, which has the zone factor in it already."""
    periods = 0.1 if period / NEAR >= 0.1 else 0.03, 5.0 if period * LENGTHENED <= 5 else 10.0
    key = design.edition.name, design.site, design.action, design.options, periods
    if key not in _made:
        if len(_made) > 64:
            _made.clear()
        _made[key] = tuple(artificial_records(target_of(design), WAVES, SEED, periods))
    return _made[key]


def record(
    design: Design[Any, Any],
    waves: Waves,
    period: float,
    second: float,
    sheet: Sheet,
    method: str = _FIRST_MODE,
) -> None:
    """The sheet gets the model's period, the waves' scale, and their fit to the spectrum."""
    sheet.take(MODEL_PERIOD, "T1", period, method, "dynamic_model")
    method = "the zone factor; 1 for artificial motions, whose spectrum includes it"
    sheet.take(WAVE_SCALE, "k", waves.scale, method, "waves")
    review_spectrum(design, waves, period, second, sheet)


def review_spectrum(
    design: Design[Any, Any], waves: Waves, period: float, second: float, sheet: Sheet
) -> None:
    """The fit counts at the pier's period, as yielding lengthens it, and in the second mode."""
    target = target_of(design)

    def share(start: float, end: float) -> float:
        grid = range(floor(log(start) / _SPACING), ceil(log(end) / _SPACING) + 1)
        return fmean(min(waves.spectrum(i) / target(exp(i * _SPACING)), 1.1) for i in grid)

    bands = [(period / NEAR, period * NEAR), (period * NEAR, period * LENGTHENED)]
    if second < period:
        if design.action and not design.options.khc0:
            site_action.review_other_modes(design.action, period, (second,), sheet)
        bands.append((max(second, _RIGID_MODE) / NEAR, max(second, _RIGID_MODE) * NEAR))
    least, start, end = min((share(*band), *band) for band in bands)
    method = Phrase(
        "mean spectra at 5% damping, from {start:.2f} to {end:.2f} s, where it is least; no "
        "period counts for more than 110%",
        start=start,
        end=end,
    )
    if sheet.take(SPECTRUM_SHARE, "k_w", least, method, "response_spectrum") < LEAST_SHARE:
        sheet.outside_scope(
            "From {start:.2f} to {end:.2f} s the waves' mean spectrum is only {share:.0%} of the "
            "code's. Use the standard waves for this ground and motion, or scale these up.",
            sizable=True,
            start=start,
            end=end,
            share=floor(100 * least) / 100,
        )
