"""A frame with any number of piers as a `Model`. It fails when the first of them does."""

from collections.abc import Iterator, Mapping, Sequence
from math import copysign, inf, pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.records import Record
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.oscillators.shaken_frame import (
    FrameResponse,
    FrameState,
    ShakenFrame,
)
from seismic_compare.mechanics.oscillators.yielding_shaft import LoneFrame
from seismic_compare.studies.assessment.shear import degraded_shear
from seismic_compare.studies.dynamics.limits import SHEAR
from seismic_compare.studies.dynamics.shakeable import History, PeakResponse, PierLimit, Trace

# A hinge stops the kernel at its limit, so rounding must not leave its utilisation short of 1.
_ROUNDING = 1 + 1e-9


class ShearPlace(NamedTuple):
    """Some elements of a shaft, which share one shear strength."""

    elements: tuple[int, ...]
    concrete: float
    lasting: float
    hinge: int | None = None  # the pier's hinge whose ductility degrades it
    unit: float = inf  # that hinge's rotation at a ductility of 1
    gain: float = 1.0


class WatchedPier(NamedTuple):
    """One pier of a frame, with its limits. The arrays are rows for `FrameResponse.of`."""

    name: str  # empty for a lone pier
    deformation: Array
    slip: Array
    base_shear: Array
    shears: Array  # a row for each element
    hinges: tuple[int, ...]  # its own, among the frame's
    rotation_limits: Mapping[str, tuple[float, ...]]  # of each hinge by cause; the first wins a tie
    places: tuple[ShearPlace, ...]
    at_yield: float


class FramedState(NamedTuple):
    frame: FrameState
    turned: tuple[float, ...]  # each hinge's greatest rotation so far


class FrameRun(NamedTuple):
    response: FrameResponse  # whose rows end at a failure
    utilisations: dict[tuple[str, str], Array]  # by pier and cause
    failure: tuple[str, str] | None
    state: FramedState


class FrameModel:
    """`decks` has a row for each place on the deck that is watched.

    A history follows the place that moves furthest, and the pier that comes nearest to a limit.
    """

    def __init__(
        self,
        shaken: ShakenFrame,
        decks: Array,
        piers: Sequence[WatchedPier],
        lone: LoneFrame | None = None,
    ) -> None:
        self.lone = lone  # for a lone pier, so that another program can build it again
        self.shaken, self.decks, self.piers = shaken, decks, tuple(piers)
        self.period = shaken.period
        self.rest = FramedState(shaken.rest, (0.0,) * len(shaken.hinges))
        self.lean = float(np.abs(decks[:, -1]).max())
        self.senses = (1.0, -1.0) if shaken.forces[:, -1].any() else (1.0,)
        # Designs often build the same pier, and equal models share their runs.
        arrays = shaken.forces, shaken.damping_ratios, decks
        limits = ((p.name, *p.rotation_limits.items(), p.places) for p in piers)
        sliders = tuple(each[1:] for each in shaken.sliders)
        self._key = *(each.tobytes() for each in arrays), shaken.hinges, sliders, *limits

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FrameModel) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @property
    def elastic_intensity(self) -> float:
        shaken, modes = self.shaken, self.shaken.modes
        count, main = len(modes.periods), int(modes.participation.argmax())
        coordinate = modes.factors[main] * GRAVITY * (modes.periods[main] / (2 * pi)) ** 2
        return self._intensity_to_yield(np.abs(shaken.rotations[:, count + main] * coordinate))

    def _intensity_to_yield(self, turned: Array) -> float:
        """`turned` is each hinge's elastic rotation under an Sa of 1 g."""
        shaken = self.shaken
        reach = [min(each.law.d1, each.limit) for each in shaken.hinges]
        return float(1 / (turned / (reach - np.abs(shaken.rotations[:, -1]))).max())

    @property
    def fails_at_rest(self) -> str:
        """The cause, if the dead load alone brings a pier to a limit."""
        row = np.array(self.rest.frame.row)
        still = FrameResponse(row[None], 1.0, 1, row, self.rest.frame, None)
        failure = self._judged(still, self.rest).failure
        return failure[1] if failure else ""

    def shake(self, record: Record, scale: float, start: FramedState, settle: bool) -> PeakResponse:
        response, _, failure, state = self.run(record, scale, start, settle)
        deck, peak = self._furthest(response)
        own, shear, slip = (
            response.peaks(np.array(rows))
            for rows in zip(
                *((p.deformation, p.base_shear, p.slip) for p in self.piers), strict=True
            )
        )
        ductility = own / [each.at_yield for each in self.piers]
        peaks = float(own.max()), float(ductility.max()), float(shear.max()), float(slip.max())
        if not failure:
            return PeakResponse(peak, float(deck @ response.resting), *peaks, state)
        # A pier that has failed comes back from nothing.
        final, time = copysign(peak, deck @ response.rows[-1]), len(response.rows) - 1
        return PeakResponse(
            peak, final, *peaks, state, failure[1], time * response.step, failure[0]
        )

    def history(self, record: Record, scale: float, start: FramedState) -> History:
        response, used, _, _ = self.run(record, scale, start, True)
        name, _ = max(used, key=lambda each: used[each].max())
        pier = next(each for each in self.piers if each.name == name)
        rows = response.rows[record_samples(response)]
        shown = np.array(
            [self._furthest(response)[0], pier.deformation, pier.slip, pier.base_shear]
        )
        return History(
            record.step * np.arange(len(rows)), rows[:, -2], *response._replace(rows=rows).of(shown)
        )

    def trace(
        self, record: Record, scale: float, start: FramedState, settle: bool
    ) -> tuple[Trace, FramedState | None]:
        response, used, failure, state = self.run(record, scale, start, settle)
        samples, (deck, _) = record_samples(response), self._furthest(response)
        moved = response.of(deck)[samples]
        worst = {_named(*key): worst_by_sample(each, samples) for key, each in used.items()}
        if failure:
            return Trace(moved, worst), None
        held = {name: np.append(each, each[-1]) for name, each in worst.items()}
        return Trace(np.append(moved, deck @ response.resting), held), state

    def _furthest(self, response: FrameResponse) -> tuple[Array, float]:
        peaks = response.peaks(self.decks)
        return self.decks[peaks.argmax()], float(peaks.max())

    def run(self, record: Record, scale: float, start: FramedState, settle: bool) -> FrameRun:
        return self._judged(self.shaken.respond(record, scale, start.frame, settle), start)

    def _judged(self, response: FrameResponse, start: FramedState) -> FrameRun:
        turns = np.abs(response.of(self.shaken.rotations))
        reached = np.maximum(np.maximum.accumulate(turns, axis=1), np.array(start.turned)[:, None])
        used: dict[tuple[str, str], Array] = {}
        for pier in self.piers:
            own = list(pier.hinges)
            for cause, series in _utilisations(pier, response, turns[own], reached[own]):
                used[pier.name, cause] = np.maximum(used.get((pier.name, cause), 0.0), series)
        state = FramedState(response.state, tuple(reached[:, -1].tolist()))
        ends = {key: int(np.argmax(each >= 1)) for key, each in used.items() if each.max() >= 1}
        if not ends:
            return FrameRun(response, used, None, state)
        soonest = min(ends.values())
        tied = [key for key in ends if ends[key] == soonest]
        # Of piers that fail in one step, the one that is furthest past its limit was the first.
        name, _ = max(tied, key=lambda key: used[key][soonest])
        first = next(key for key in tied if key[0] == name)
        stood = slice(ends[first] + 1)
        used = {key: each[stood] for key, each in used.items()}
        return FrameRun(response._replace(rows=response.rows[stood]), used, first, state)


def _utilisations(
    pier: WatchedPier, response: FrameResponse, turns: Array, reached: Array
) -> Iterator[tuple[str, Array]]:
    shears = np.abs(response.of(pier.shears))
    for place in pier.places:
        ductility = 1.0 if place.hinge is None else reached[place.hinge] / place.unit
        strength = degraded_shear(place.concrete, place.lasting, ductility, place.gain)
        yield SHEAR, shears[list(place.elements)].max(axis=0) / strength
    for cause, limits in pier.rotation_limits.items():
        yield cause, _ROUNDING * (turns / np.array(limits)[:, None]).max(axis=0)


def record_samples(response: FrameResponse) -> NDArray[np.intp]:
    """The rows at the record's own steps. The last row stands for the step that it is in."""
    last = len(response.rows) - 1
    return np.minimum(np.arange(0, last + response.parts, response.parts), last)


def worst_by_sample(utilisations: Array, samples: NDArray[np.intp]) -> Array:
    """A higher mode may peak between the samples, so each takes the worst since the last."""
    return np.maximum.reduceat(utilisations[: samples[-1] + 1], np.append(0, samples[:-1] + 1))


def _named(pier: str, cause: str) -> str | PierLimit:
    return PierLimit(cause, pier) if pier else cause
