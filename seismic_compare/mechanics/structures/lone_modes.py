"""The modes of many lone piers at once.

The mesh and the masses are those of `LoneShaft.frame`. Statics alone gives a lone pier's moments,
so its flexibility comes by virtual work, with no frame to build and solve.
"""

from collections.abc import Hashable, Sequence
from math import pi
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.structures.frame import LEAST_FLEXIBILITY, modes_needed
from seismic_compare.mechanics.structures.pier_frame import ELEMENTS, LoneShaft, mesh
from seismic_compare.mechanics.structures.pier_modes import PierModes, correlations


class _UnitLoads(NamedTuple):
    """A column for a unit force on each mass: the nodes from the base up, the cap and the deck."""

    weights: Array
    moments: Array
    shears: Array
    sways: Array


class LoneModes(NamedTuple):
    """A request for a pier's modes and their correlation."""

    pier: LoneShaft
    levels: list[float]

    @classmethod
    def of(cls, pier: LoneShaft, elements: int = ELEMENTS) -> "LoneModes":
        return cls(pier, mesh(pier.shaft, elements))

    @property
    def form(self) -> Hashable:
        return len(self.levels), len(self.pier.shaft.pieces)

    @staticmethod
    def solve_all(requests: Sequence["LoneModes"]) -> list[tuple[PierModes, Array]]:
        levels = np.array([request.levels for request in requests])
        unit = _unit_loads([request.pier for request in requests], levels)
        roots = np.sqrt(unit.weights)[:, :, None]
        flexibilities, vectors = np.linalg.eigh(roots * unit.sways * roots.swapaxes(1, 2))
        flexibilities, vectors = flexibilities[:, ::-1], vectors[:, :, ::-1]
        # A mass on the ground, or a second one in the same place, makes no mode.
        real = flexibilities > LEAST_FLEXIBILITY * flexibilities[:, :1]
        periods = 2 * pi * np.sqrt(flexibilities * real / GRAVITY)
        factors = (roots * vectors).sum(axis=1) * real
        shares = factors**2 / unit.weights.sum(axis=1, keepdims=True)
        inertia = roots * vectors * factors[:, None]
        # A base on a spring moves, so the mass that is lumped there adds to the shear at the base.
        unit.shears[:, 0, 0] = unit.sways[:, 0, 0] > 0
        sways = np.delete(unit.sways, -2, axis=1)

        answers: dict[int, tuple[PierModes, Array]] = {}
        counts = modes_needed(periods, shares)
        for count in set(counts.tolist()):
            own = np.flatnonzero(counts == count)
            loads = inertia[own, :, :count]
            loads = np.dstack([loads, unit.weights[own] - loads.sum(axis=2)])
            responses = (each[own] @ loads for each in (unit.moments, unit.shears, sways))
            kept = periods[own, :count]
            modes = map(PierModes, kept, shares[own, :count], levels[own], *responses)
            answers.update(
                zip(own.tolist(), zip(modes, correlations(kept), strict=True), strict=True)
            )
        return [answers[index] for index in range(len(requests))]


def _unit_loads(piers: Sequence[LoneShaft], levels: Array) -> _UnitLoads:
    cap_weight, cap_height, sway_spring, rocking_spring = np.array([p.shaft[1:] for p in piers]).T
    height, fixed_top, deck_weight, bearing_spring = np.array([p[1:] for p in piers]).T
    lengths, middles = np.diff(levels), (levels[:, 1:] + levels[:, :-1]) / 2
    pieces = np.array([pier.shaft.pieces for pier in piers])
    within = (pieces[:, None, :, 1] < middles[:, :, None]).sum(axis=2)
    _, _, rigidity, weight = pieces[np.arange(len(piers))[:, None], within].transpose(2, 0, 1)

    halves = np.zeros((len(piers), levels.shape[1] + 1))
    halves[:, 1:-1] = weight * lengths / 2
    weights = np.column_stack([halves[:, 1:] + halves[:, :-1], cap_weight, deck_weight])
    places = np.column_stack([levels, cap_height, height])
    moments = np.maximum(places[:, None] - levels[:, :, None], 0)
    shears = (places[:, None] > middles[:, :, None]).astype(float)

    # Each element turns under its mean moment, and the foundation under that at the base.
    turns = np.column_stack([lengths / rigidity, 1 / rocking_spring])[:, :, None]
    bending = np.concatenate([(moments[:, 1:] + moments[:, :-1]) / 2, moments[:, :1]], axis=1)
    # A fixed top takes the moment that turns it back.
    held = (turns * bending).sum(axis=1) / turns.sum(axis=1) * fixed_top[:, None]
    moments, bending = moments - held[:, None], bending - held[:, None]

    sways = bending.swapaxes(1, 2) @ (turns * bending)
    sways += shears.swapaxes(1, 2) @ ((lengths**3 / (12 * rigidity))[:, :, None] * shears)
    sways += 1 / sway_spring[:, None, None]
    sways[:, -1, -1] += 1 / bearing_spring
    return _UnitLoads(weights, moments, shears, sways)
