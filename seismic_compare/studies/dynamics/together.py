"""Two uncoupled directions under a pair of components, judged together at each instant.

The axes are a `Model` in each direction. Limits of the same name in the two interact.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from math import hypot
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.studies.dynamics.motions import Motion, PairedMotion
from seismic_compare.studies.dynamics.shakeable import Model, PierLimit, Trace


class Verdict(NamedTuple):
    """A pair's response as far as the model stood."""

    resultant: float  # the deck's greatest distance from where it was built
    residual: float
    utilisation: float
    cause: str  # of the failure; empty if it stood
    failed_at: float | None
    failed_pier: str = ""  # the name of the first to fail, where there are several


class Trial(NamedTuple):
    """One way to lay a sequence of pairs on the axes. The verdicts end at a failure."""

    motions: tuple[Sequence[Motion], Sequence[Motion]]  # on each axis
    verdicts: list[Verdict]

    @property
    def harm(self) -> tuple[int, float, float]:
        """The sooner failure is the worse or, if there is none, the greater utilisation."""
        if (time := self.verdicts[-1].failed_at) is not None:
            return 1, -len(self.verdicts), -time
        return 0, max(each.utilisation for each in self.verdicts), 0.0


def judge(one: Trace, other: Trace, step: float) -> Verdict:
    """Each limit is an ellipse through its values in the two directions.

    Where those are equal, as in a circle, this judges the resultant deformation.
    """
    names, used, deck = _combined(one, other)
    worst = used.max(axis=0)
    if worst.max() < 1:
        residual = hypot(one.deck[-1], other.deck[-1])
        return Verdict(float(deck.max()), residual, float(worst.max()), "", None)
    at = int(np.argmax(worst >= 1))
    peak = float(deck[: at + 1].max())
    name = names[int(used[:, at].argmax())]
    cause, pier = name if isinstance(name, PierLimit) else (name, "")
    return Verdict(peak, peak, 1.0, cause, at * step, pier)


def peaks_together(one: Trace, other: Trace) -> tuple[float, float]:
    """The greatest resultant displacement, and the greatest utilisation."""
    _, used, deck = _combined(one, other)
    return float(deck.max()), float(used.max())


def _combined(one: Trace, other: Trace) -> tuple[list[str | PierLimit], Array, Array]:
    count = max(len(one.deck), len(other.deck))

    def combined(*series: Array | None) -> Array:
        squares = np.zeros(count)
        for each in series:
            if each is not None:
                squares[: len(each)] += each**2
                squares[len(each) :] += each[-1] ** 2
        return np.sqrt(squares)

    names = list({**one.utilisations, **other.utilisations})
    used = np.array([combined(one.utilisations.get(n), other.utilisations.get(n)) for n in names])
    return names, used, combined(one.deck, other.deck)


def worst_trial(axes: Sequence[Model], pairs: Sequence[PairedMotion], settle: bool = True) -> Trial:
    """The bridge's bearing is not known, so each component is tried on each axis, in each sense.

    A sequence keeps one way throughout. Of equals, the first component is on the first axis.
    """
    return max(_trials(axes, pairs, settle), key=lambda trial: trial.harm)


def _trials(axes: Sequence[Model], pairs: Sequence[PairedMotion], settle: bool) -> Iterator[Trial]:
    def ways(axis: Model, side: int) -> Iterator[tuple[list[Motion], list[Trace]]]:
        for sense in axis.senses:
            motions = [pair.component(side, sense) for pair in pairs]
            yield motions, list(_traces(axis, motions, settle))

    for side in 0, 1:
        for (along, ones), (across, others) in product(
            ways(axes[0], side), ways(axes[1], 1 - side)
        ):
            verdicts = []
            for one, other, motion in zip(ones, others, along, strict=False):
                verdicts.append(judge(one, other, motion.record.step))
                if verdicts[-1].cause:
                    break
            yield Trial((along, across), verdicts)


def _traces(model: Model, motions: Sequence[Motion], settle: bool) -> Iterator[Trace]:
    """A trace for each motion in turn, from the undamaged state as far as a failure."""
    state = model.rest
    for motion in motions:
        trace, state = model.trace(motion.record, motion.scale, state, settle)
        yield trace
        if state is None:
            return
