"""The oscillator as a `Model`."""

from itertools import accumulate
from math import copysign, pi
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.records import Record
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.oscillators.kernel import State
from seismic_compare.mechanics.oscillators.oscillator import Oscillator, Response
from seismic_compare.studies.dynamics.shakeable import History, PeakResponse, Trace


class OneMass(NamedTuple):
    oscillator: Oscillator
    at_yield: float
    limits: tuple[tuple[str, float], ...]  # of the pier's own deformation by cause, least first
    stiff_bearings: float  # their movement for a unit of base shear, if they have no mass on them

    @property
    def period(self) -> float:
        return self.oscillator.system.period

    @property
    def senses(self) -> tuple[float, ...]:
        return self.oscillator.senses

    @property
    def rest(self) -> State:
        return self.oscillator.rest

    @property
    def lean(self) -> float:
        return self.rest.deck

    @property
    def elastic_intensity(self) -> float:
        system = self.oscillator.system
        reach = min(system.d1, system.limit) - self.rest.pier
        return reach * (2 * pi / self.period) ** 2 / GRAVITY

    def shake(self, record: Record, scale: float, start: State, settle: bool) -> PeakResponse:
        response = self.oscillator.respond(record, scale, start, settle)
        peaks, fell = response.peaks, response.collapsed
        # A pier that has failed comes back from nothing.
        final = copysign(peaks.deck, response.state.pier) if fell else peaks.residual
        two_masses = self.oscillator.system.deck_mass
        slip = peaks.bearing if two_masses else peaks.shear * self.stiff_bearings
        figures = peaks.deck, final, peaks.own, peaks.own / self.at_yield, peaks.shear, slip
        cause, failed_at = (self.limits[0][0], peaks.failed_at) if fell else ("", None)
        return PeakResponse(*figures, response.state, cause, failed_at)

    def history(self, record: Record, scale: float, start: State) -> History:
        response = self.oscillator.respond(record, scale, start, history=True)
        return self._history(record, scale, start, response)

    def trace(
        self, record: Record, scale: float, start: State, settle: bool
    ) -> tuple[Trace, State | None]:
        response = self.oscillator.respond(record, scale, start, settle, history=True)
        history = self._history(record, scale, start, response)
        own = history.pier_deformation
        # The history stops just short of a failure, and may stop short of rest.
        own = np.abs(np.append(own, self.limits[0][1] if response.collapsed else own[-1]))
        deck = np.append(history.deck_displacement, response.peaks.residual)
        trace = Trace(deck, {cause: own / most for cause, most in self.limits})
        return trace, None if response.collapsed else response.state

    def _history(self, record: Record, scale: float, start: State, response: Response) -> History:
        system = self.oscillator.system
        deck, top, force = response.history.T
        ground = scale * record.accelerations[: len(deck)]
        shear = force - system.gravity * top - system.bias
        own = top
        if system.series:
            # The foundation lags behind its force, by the same trapezoidal rule as in the kernel.
            span = 2 * system.lag + record.step
            memory = 1 - 2 * record.step / span
            pushes = system.series * (force[1:] + force[:-1]) * record.step / span
            base = accumulate(pushes.tolist(), lambda at, by: memory * at + by, initial=start.base)
            own = top - np.fromiter(base, float)
        return History(
            record.step * np.arange(len(deck)),
            np.pad(ground, (0, len(deck) - len(ground))),
            deck,
            own,
            deck - top if system.deck_mass else shear * self.stiff_bearings,
            shear,
        )
