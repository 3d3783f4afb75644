"""Any frame with hinges and sliders, and its response to a motion.

A response is a few columns in time. Every displacement, force and rotation is linear in them, so
`response.of(matrix)` gives the history of any rows made from the frame's three matrices.
"""

from collections.abc import Sequence
from copy import copy
from math import ceil, inf, pi
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.records import Record
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.oscillators.frame_kernel import Scheme, advance, product
from seismic_compare.mechanics.oscillators.hysteresis import MAHIN_BERTERO, Memory, Spring, virgin
from seismic_compare.mechanics.oscillators.oscillator import (
    BEARING_DAMPING,
    FOUNDATION_DAMPING,
    STEPS_PER_PERIOD,
)
from seismic_compare.mechanics.structures.frame import RIGID_PERIOD, Frame, Movement, Sums

# A higher mode with this share of the mass gets this many steps, unless they would be shorter.
_HEAVY_MODE, _STEPS_PER_HIGHER_PERIOD, _SHORT_STEP = 0.02, 40, 0.002
_MOST_PARTS = 100
_STILL = 2e-3  # of the peak: the range of a vibration that has died out
_LONGEST_WAIT = 400  # periods


class FrameHinge(NamedTuple):
    """A hinge at one end of a beam. Its law is of moment against rotation.

    The rotation is the kink, plus the law's elastic part, which stands for the beams' own bending.
    """

    beam: int  # its first spring
    at_head: bool
    law: Spring
    limit: float = inf  # the rotation at which the run stops


class Slider(NamedTuple):
    """An elastic-perfectly-plastic element, such as friction or an isolator's lead."""

    slip: Movement
    stiffness: float  # It should be finite, since the force in a rigid one chatters.
    strength: float


class FrameState(NamedTuple):
    """All that one motion leaves to the next. Nothing in it depends on the time step."""

    row: tuple[float, ...]
    rates: tuple[float, ...]
    memories: tuple[Memory, ...]
    slipped: tuple[float, ...]


class FrameResponse(NamedTuple):
    rows: Array  # one for each time step, from the start
    step: float
    parts: int  # of each of the record's steps
    resting: Array  # the row about which it vibrates at the end
    state: FrameState
    broken: int | None  # the hinge that stopped the run by reaching its limit

    def of(self, matrix: Array) -> Array:
        """The history of each of the matrix's rows."""
        found = product(np.ascontiguousarray(np.atleast_2d(matrix)), self.rows)
        return found.reshape(*matrix.shape[:-1], len(self.rows))

    def peaks(self, matrix: Array) -> Array:
        """The greatest magnitude of each of the matrix's rows."""
        histories = self.of(matrix)
        return np.asarray(np.abs(histories, out=histories).max(axis=-1))


class ShakenFrame:
    """`steady` forces stand for dead loads. `damping` is that of the piers and the deck.

    `displacements` has a row for each unknown, and `forces` one for each spring. `moments` and
    `rotations` have one for each hinge, and `slider_forces` one for each slider.
    """

    def __init__(
        self,
        frame: Frame,
        hinges: Sequence[FrameHinge] = (),
        sliders: Sequence[Slider] = (),
        steady: Sequence[tuple[Movement, float]] = (),
        damping: float = 0.02,
        shortest: float = RIGID_PERIOD,
    ) -> None:
        self.frame, self.hinges, self.sliders = frame, tuple(hinges), tuple(sliders)
        self.steady = tuple(steady)
        self.modes = modes = frame.modes(shortest)
        self.period = float(modes.periods[0])
        shapes, count, size = modes.shapes, len(modes.periods), frame.size
        self._squares = squares = (2 * pi / modes.periods) ** 2

        offsets = np.zeros((len(frame.parts), len(hinges)))
        for j, hinge in enumerate(hinges):
            offsets[hinge.beam : hinge.beam + 2, j] = 1, 1 if hinge.at_head else -1
        locked = np.array(frame.stiffnesses)[:, None] * offsets
        slips = Sums([each.slip for each in sliders])
        loads = np.hstack([frame.springs.loads(size) @ locked, -slips.loads(size)])
        dead = Sums([place for place, _ in steady]).loads(size) @ [force for _, force in steady]
        static = frame.solve(np.column_stack([loads, dead]))
        self._loads = np.ascontiguousarray(loads.T @ shapes)
        left_out = static[:, :-1] - shapes / squares @ self._loads.T
        others = np.column_stack([left_out, -modes.displacements[:, -1], static[:, -1]])

        self.displacements = np.hstack([shapes, 0 * shapes, others])
        self.forces = frame.forces(np.hstack([0 * shapes, shapes, others]))
        self.forces[:, 2 * count : 2 * count + len(hinges)] -= locked
        self.moments = offsets.T @ self.forces
        unknowns = np.eye(self.forces.shape[1])[2 * count : -2]
        flexible = np.array([each.law.d1 / each.law.f1 for each in hinges])
        self.rotations = unknowns[: len(hinges)] + flexible[:, None] * self.moments
        self.slider_forces = unknowns[len(hinges) :]
        self._demands = np.vstack([self.moments, slips.of(self.displacements)])[:, 2 * count :]
        self.own_damping, self._support_damping = _by_strain_energy(frame, shapes, damping)
        self.damping_ratios = self.own_damping + self._support_damping
        self._schemes: dict[float, Scheme] = {}

        if any(abs(m) >= h.law.f1 for m, h in zip(self.moments[:, -1], hinges, strict=True)):
            raise AnalysisError("the dead-load moment is more than the pier's strength")
        row = (0.0,) * (self.forces.shape[1] - 1) + (1.0,)
        memories = tuple(virgin(each.law) for each in hinges)
        # The dead load came on slowly, so no slider holds any of it.
        slipped = tuple(self._demands[len(hinges) :, -1].tolist())
        self.rest = FrameState(row, (0.0,) * 2 * count, memories, slipped)

    def as_in_opensees(self, keep_damping: bool = False) -> "ShakenFrame":
        """The same frame on IMKPeakOriented's rule, with all its damping as plain modal damping."""
        like = copy(self)
        like.hinges = tuple(
            each._replace(law=each.law._replace(loops=MAHIN_BERTERO, power=0.0))
            for each in self.hinges
        )
        like._schemes = {}
        if not keep_damping:
            like._support_damping = 0 * self._support_damping
        return like

    def movements(self, movements: Sequence[Movement]) -> Array:
        """A row for each, to give to `FrameResponse.of`."""
        return Sums(movements).of(self.displacements)

    def parts_of(self, step: float) -> int:
        heavy = self.modes.periods[self.modes.participation >= _HEAVY_MODE]
        higher = max(heavy.min(initial=inf) / _STEPS_PER_HIGHER_PERIOD, _SHORT_STEP)
        longest = min(self.period / STEPS_PER_PERIOD, _SHORT_STEP if self.sliders else higher)
        return min(ceil(step / longest - 1e-9), _MOST_PARTS)

    def respond(
        self,
        record: Record,
        scale: float = 1.0,
        start: FrameState | None = None,
        settle: bool = True,
    ) -> FrameResponse:
        """Free vibration follows: until it dies out if `settle`, or else until it has peaked."""
        parts, count = self.parts_of(record.step), len(self._squares)
        scheme, start = self._scheme(record.step / parts), start or self.rest
        samples = scale * np.append(record.accelerations, 0.0)
        ground = (samples[:-1, None] + np.diff(samples)[:, None] * np.arange(parts) / parts).ravel()
        rates, slipped = np.reshape(start.rates, (2, -1)), np.array(start.slipped, dtype=float)
        memories = np.array(start.memories, dtype=float).reshape(-1, len(Memory._fields))
        rates[1] += scheme.shaking * (ground[0] - start.row[-2])

        def run(row: Array, ground: Array) -> tuple[Array, int]:
            rows = np.empty((len(ground) + 1, len(row)))
            rows[0] = row
            done, broken = advance(scheme, rows, ground, rates, memories, slipped)
            return rows[: done + 1], broken

        last, broken = run(np.array([*start.row[:-2], ground[0], 1.0]), ground[1:])
        found, peak = [last], np.abs(last[:, :count]).max()
        periods = 8 if settle else 2
        still = np.zeros(ceil(periods * self.period / scheme.step))
        for _ in range(_LONGEST_WAIT // periods if broken < 0 else 0):
            last, broken = run(last[-1], still)
            found.append(last[1:])
            modal = last[:, :count]
            earlier, peak = peak, max(peak, np.abs(modal).max())
            if broken >= 0 or (not settle and peak <= 1.001 * earlier):
                break
            if np.ptp(modal[len(modal) // 2 :], axis=0).max() <= _STILL * peak:
                break
        if not np.isfinite(last[-1]).all():
            raise AnalysisError(f"the response to {record.name} is not a finite number")
        tail = last[-1:] if broken >= 0 else last[len(last) // 2 :]
        state = FrameState(
            tuple(last[-1].tolist()),
            tuple(rates.ravel().tolist()),
            tuple(Memory(*each) for each in memories.tolist()),
            tuple(slipped.tolist()),
        )
        resting = (tail.max(axis=0) + tail.min(axis=0)) / 2
        stopped = broken if broken >= 0 else None
        return FrameResponse(np.vstack(found), scheme.step, parts, resting, state, stopped)

    def _scheme(self, dt: float) -> Scheme:
        if dt in self._schemes:
            return self._schemes[dt]
        squares, loads, hinges = self._squares, self._loads, len(self.hinges)
        dashpots = 2 * self.damping_ratios * np.sqrt(squares)
        lags = 2 * self._support_damping / np.sqrt(squares)
        # What a unit of each unknown adds to the modal coordinates within a step, and to their lag.
        moved = loads / (4 / dt**2 + 2 * dashpots / dt + squares)
        moved[:hinges] *= 1 + lags / dt
        lagged = moved * (1 + 2 * lags / dt)
        lagged[:hinges] -= loads[:hinges] * lags / (dt * squares)
        within = np.vstack([loads[:hinges] @ lagged.T, -loads[hinges:] @ moved.T])
        coupling = -(within + self._demands[:, :-2])
        if (coupling.diagonal()[:hinges] <= 0).any():
            raise AnalysisError("the structure cannot stand once a hinge forms")
        self._schemes[dt] = Scheme(
            dt,
            squares,
            dashpots,
            lags,
            -GRAVITY * self.modes.factors,
            loads,
            np.ascontiguousarray(self._demands[:, -2:].T),
            np.ascontiguousarray(coupling),
            np.array([(*each.law, each.limit) for each in self.hinges]).reshape(-1, 10),
            np.array([(1 / each.stiffness, each.strength) for each in self.sliders]).reshape(-1, 2),
        )
        return self._schemes[dt]


def _by_strain_energy(frame: Frame, shapes: Array, damping: float) -> tuple[Array, Array]:
    """Each mode's damping ratio from the members, and that from foundations and bearings.

    The second acts only on the mode's elastic part, or it would resist the piers' yielding too.
    """
    energies, parts = frame.forces(shapes) * frame.springs.of(shapes), np.array(frame.parts)
    pier, deck, foundation, bearing = (
        energies[parts == part].sum(axis=0) for part in ("pier", "deck", "foundation", "bearing")
    )
    whole = pier + deck + foundation + bearing
    supports = FOUNDATION_DAMPING * foundation + BEARING_DAMPING * bearing
    return damping * (pier + deck) / whole, supports / whole
