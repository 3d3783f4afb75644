"""One time history for each motion, with what the static rules make of the same motion."""

from collections.abc import Callable, Hashable, Sequence
from math import ceil
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.oscillators.compiling import threaded
from seismic_compare.sheets.results import Abutment
from seismic_compare.studies.dynamics.motions import Motion
from seismic_compare.studies.dynamics.plan import unwatched
from seismic_compare.studies.dynamics.shakeable import Exposed, History, Subject


class Figures(NamedTuple):
    """Magnitudes, named as in the JSON. Those of a collapse are as far as the pier stood."""

    peak_displacement: float
    residual_displacement: float
    pier_deformation: float
    ductility: float
    base_shear: float
    bearing_displacement: float
    spectral_acceleration: float
    equal_displacement_estimate: float
    equal_energy_estimate: float
    residual_estimate: float

    @property
    def response(self) -> tuple[float, ...]:
        """The figures that come from the time history."""
        return self[:6]

    @property
    def estimates(self) -> tuple[float, ...]:
        """The figures that come from the motion's spectrum."""
        return self[6:]


class Joint(NamedTuple):
    """What a pair adds to the run of one direction."""

    name: str
    resultant_displacement: float
    resultant_residual: float
    utilisation: float
    crosswise_pier: Subject
    crosswise: "Run"


class InBridge(NamedTuple):
    """What a bridge adds to the run of one of its piers."""

    bearing_force: float
    utilisation: float
    fatigue: float
    abutments: tuple[Abutment, ...]


class Run(NamedTuple):
    motion: Motion
    figures: Figures
    final_displacement: float  # the residual, with its sign
    cause: str  # of the collapse; empty if the pier stood
    failed_at: float | None  # the time, if it failed in this very motion
    start: Hashable | None  # the model's state; None if the pier had collapsed before
    joint: Joint | None = None
    failed_pier: str = ""  # the name of the first to fail, where there are several
    in_bridge: InBridge | None = None

    @property
    def name(self) -> str:
        return self.joint.name if self.joint else self.motion.record.name

    @property
    def records(self) -> tuple[Record, ...]:
        return self.motion.record, *(self.joint.crosswise.records if self.joint else ())

    def repeated(self, motion: Motion, estimates: Sequence[float]) -> "Run":
        """The run of a motion that follows this one's collapse, and so only repeats it."""
        figures = Figures(*self.figures.response, *estimates)
        return self._replace(motion=motion, figures=figures, failed_at=None, start=None)


def run_apart(
    pier: Exposed,
    motions: Sequence[Motion],
    jobs: int | None = None,
    advance: Callable[[], None] = unwatched,
) -> list[Run]:
    """Each motion is run on the undamaged pier, in its worse sense."""

    def one(motion: Motion) -> Run:
        (run,) = run_in_sequence(pier, [motion], advance)
        return run

    return threaded(one, motions, jobs)


def run_in_sequence(
    pier: Exposed, motions: Sequence[Motion], advance: Callable[[], None] = unwatched
) -> list[Run]:
    """The runs take the worse sense of the whole sequence, which each run's motion then carries."""
    tried = [
        run_chain(
            pier,
            [motion._replace(scale=sense * motion.scale) for motion in motions],
            advance if sense > 0 else unwatched,
        )
        for sense in pier.model.senses
    ]
    return max(tried, key=_harm)


def _harm(runs: Sequence[Run]) -> tuple[int, float]:
    """The sooner collapse is the worse or, if there is none, the greater deformation."""
    if times := [run.failed_at for run in runs if run.failed_at is not None]:
        return sum(bool(run.cause) for run in runs), -times[0]
    return 0, max((run.figures.pier_deformation for run in runs), default=0.0)


def run_chain(
    pier: Exposed, motions: Sequence[Motion], advance: Callable[[], None] = unwatched
) -> list[Run]:
    runs: list[Run] = []
    state = pier.model.rest
    for motion in motions:
        if runs and runs[-1].cause:
            run = runs[-1].repeated(motion, pier.estimates(motion.record, motion.scale))
        else:
            run, state = _run(pier, motion, state)
        runs.append(run)
        advance()
    return runs


def _run(pier: Exposed, motion: Motion, start: Hashable) -> tuple[Run, Hashable]:
    found = pier.model.shake(motion.record, motion.scale, start, True)
    peaks = found.deformation, found.ductility, found.base_shear, found.slip
    estimates = pier.estimates(motion.record, motion.scale)
    figures = Figures(found.deck, abs(found.final), *peaks, *estimates)
    ending = found.final, found.cause, found.failed_at
    return Run(motion, figures, *ending, start, None, found.failed_pier), found.state


def history_of(pier: Subject, run: Run) -> History:
    """A history is worked out again when it is wanted, so that no run has to keep one."""
    assert run.start, "the pier had collapsed before this motion"
    record, scale, _ = run.motion
    history = pier.model.history(record, scale, run.start)
    if run.failed_at is None:
        return history
    # A pair may fail before this direction alone would.
    return History(*(each[: ceil(run.failed_at / record.step - 1e-6) + 1] for each in history))


def histories_of(pier: Subject, run: Run) -> list[History]:
    """The run's history and, under a pair, that of the other direction at the same times."""
    own = history_of(pier, run)
    if not run.joint:
        return [own]
    both = own, history_of(run.joint.crosswise_pier, run.joint.crosswise)
    time = max((each.time for each in both), key=len)
    return [
        History(time, *(np.pad(series, (0, len(time) - len(series)), "edge") for series in h[1:]))
        for h in both
    ]
