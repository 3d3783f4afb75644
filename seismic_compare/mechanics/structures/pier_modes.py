"""What each mode of a frame does to one pier, and the sum of the modes."""

from math import pi
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.structures.frame import Modes, Sums
from seismic_compare.mechanics.structures.pier_frame import Support

DAMPING = 0.05


class PierModes(NamedTuple):
    """Each response has a column for each mode at 1 g, and a last one for the rigid remainder."""

    periods: Array
    participation: Array
    levels: Array
    moments: Array  # a row for each level
    shears: Array  # a row for each element
    sways: Array  # a row for each level, and a last one for the deck

    @classmethod
    def of(cls, modes: Modes, forces: Array, support: Support) -> "PierModes":
        """`forces` are those of the frame's springs under the modes' displacements."""
        shaft = support.shaft
        assert shaft
        places = Sums([*(node.sway for node in shaft.nodes), support.deck])
        shears, sways = shaft.shears(forces), places.of(modes.displacements)
        # A base on a spring moves, so the mass that is lumped there adds to the shear at the base.
        mass = shaft.shaft.pieces[0].weight * shaft.levels[1] / 2 / GRAVITY
        shears[0, :-1] += mass * (2 * pi / modes.periods) ** 2 * sways[0, :-1]
        responses = shaft.moments(forces), shears, sways
        return cls(modes.periods, modes.participation, shaft.levels, *responses)


def correlations(periods: Array) -> Array:
    """Der Kiureghian's, for equal damping. The rigid remainder goes with no mode."""
    r, size = periods[..., None] / periods[..., None, :], periods.shape[-1] + 1
    matrix = np.zeros((*periods.shape[:-1], size, size))
    matrix[..., -1, -1] = 1
    matrix[..., :-1, :-1] = (
        8 * DAMPING**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * DAMPING**2 * r * (1 + r) ** 2)
    )
    return matrix


def combined(responses: Array, correlation: Array) -> Array:
    """The complete quadratic combination of each row."""
    return np.asarray(np.sqrt(np.abs((responses @ correlation * responses).sum(axis=-1))))
