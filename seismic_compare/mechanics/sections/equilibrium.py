"""The strain planes that balance an axial load at given curvatures, all in one call."""

from collections.abc import Hashable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.roots import Bracket, Mask, first_bracket, refine
from seismic_compare.mechanics.sections.fibre import CurvedStack, FibreSection, SectionStack
from seismic_compare.mechanics.sections.states import State, axial_tolerance

# Where to look for the strain of the compressed face, as shares of 0.003 + curvature x depth.
_SHARES = np.array([-1, 0, 0.02, 0.045, 0.08, 0.12, 0.18, 0.26, 0.36, 0.5, 0.7, 1, 1.6, 4])
_FINE_SHARES = np.concatenate([[-1, 0], np.geomspace(0.01, 6, 90)])
_ANCHORS = 9
_FREE_STEPS = 10
# Larger arrays fall out of the processor's cache.
_MOST_STATES = 4000


class Curve(NamedTuple):
    """Where `balanced` is false the section has no equilibrium, and the numbers mean nothing."""

    curvature: Array
    moment: Array
    centre_strain: Array
    balanced: Mask

    def state(self, index: int) -> State:
        return State(*(float(column[index]) for column in self[:3]))


class AtCurvatures(NamedTuple):
    """`curvatures` rise. The axial load is one number, or one for each of them."""

    section: FibreSection
    axial: float | Array
    curvatures: Array

    @property
    def form(self) -> Hashable:
        return self.section.form, len(self.curvatures)

    @staticmethod
    def solve_all(requests: Sequence["AtCurvatures"]) -> list[Curve]:
        curves: list[Curve] = []
        size = max(_MOST_STATES // len(requests[0].curvatures), 1)
        for start in range(0, len(requests), size):
            batch = requests[start : start + size]
            stack = SectionStack([request.section for request in batch])
            curvature, axial = np.empty((2, len(batch[0].curvatures), len(batch)))
            for index, request in enumerate(batch):
                curvature[:, index], axial[:, index] = request.curvatures, request.axial
            curved = stack.at_curvature(curvature)
            centre, balanced = _balance(stack, curved, axial, curvature)
            moment = curved.forces(centre)[1]
            curves += map(Curve, curvature.T, moment.T, centre.T, balanced.T)
        return curves


def _balance(
    stack: SectionStack, curved: CurvedStack, axial: Array, curvature: Array
) -> tuple[Array, Mask]:
    """A few rows are scanned for the loading branch, and the rest start from between them.

    A row that strays from that branch, or is slow to settle, is then bracketed on its own.
    """
    tolerance, half = axial_tolerance(stack, axial[0]), curvature * (stack.depth / 2)
    anchors, before, after = _anchors(len(curvature))
    scanned = curvature[anchors]
    found = _scan(stack, axial[anchors], scanned, _SHARES)
    slope = np.where(found.exists, (found.at_high - found.at_low) / (found.high - found.low), 1.0)
    known = np.array([scanned, (found.low - found.at_low / slope) * found.exists, slope])
    start, end = known.take(before, axis=1), known.take(after, axis=1)
    change = end - start
    _, guess, slope = start + change * ((curvature - start[0]) / np.maximum(change[0], 1e-300))

    # The slope is kept positive, which makes a root on a falling branch repel the steps.
    centre = guess - half
    miss = curved.axial(centre) - axial
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        for _ in range(_FREE_STEPS):
            step = miss / slope
            centre = centre - step
            earlier, miss = miss, curved.axial(centre) - axial
            balanced = np.abs(miss) <= tolerance
            if balanced.all():
                break
            measured = (earlier - miss) / step
            slope = np.where(measured > 0, measured, slope)
    balanced &= np.abs(centre + half - guess) <= 0.5 * np.abs(guess) + 1e-4
    balanced &= found.exists[before] & found.exists[after]
    if not balanced.all():
        rows = np.flatnonzero(~balanced.all(axis=1))
        load, offset, strays = axial[rows], half[rows], stack.at_curvature(curvature[rows])
        bracket = _scan(stack, load, curvature[rows], _FINE_SHARES)
        face, converged = refine(
            lambda strain: strays.axial(strain - offset) - load,
            bracket._replace(exists=bracket.exists & ~balanced[rows]),
            tolerance,
        )
        centre[rows] = np.where(balanced[rows], centre[rows], face - offset)
        balanced[rows] |= bracket.exists & converged
    return centre, balanced


@cache
def _anchors(rows: int) -> tuple[NDArray[np.intp], ...]:
    """The rows to scan, closest where a curve bends most, and the two round each row."""
    spread = (np.linspace(0, 1, _ANCHORS) ** 2 * (rows - 1)).round()
    anchors = np.array(sorted(set(spread)), np.intp)  # np.unique is slow to load
    anchors = anchors if rows > 1 else np.zeros(2, dtype=np.intp)
    before = np.searchsorted(anchors, np.arange(rows), "right") - 1
    before = np.minimum(before, len(anchors) - 2)
    return anchors, before, before + 1


def _scan(stack: SectionStack, axial: Array, curvature: Array, shares: Array) -> Bracket:
    swing = curvature * stack.depth
    faces = shares[:, None, None] * (0.003 + swing)
    flat = -1, curvature.shape[1]
    repeated = np.concatenate([curvature] * len(shares))
    forces = stack.axial((faces - swing / 2).reshape(flat), repeated)
    return first_bracket(faces, forces.reshape(faces.shape) - axial)
