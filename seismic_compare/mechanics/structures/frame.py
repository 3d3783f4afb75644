"""A linear frame as springs and masses, with its static response and its modes.

A beam in bending is two springs: one on its mean curvature, and one on its double curvature. Every
spring and every mass acts on a sum of the unknowns, so a rigid arm needs no unknown of its own.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from math import inf, pi
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.structures.banded import solve_in_blocks

Movement = Mapping[int, float]  # a displacement or a rotation: the factor on each unknown
Part = Literal["pier", "deck", "foundation", "bearing", "gravity"]

HELD: Movement = {}
RIGID_PERIOD = 0.03  # A quicker mode only follows the ground.
LEAST_MASS = 0.9
LEAST_FLEXIBILITY = 1e-10  # of a mode, over that of the first


def summed(*terms: tuple[float, Movement]) -> Movement:
    total: dict[int, float] = {}
    for factor, movement in terms:
        for unknown, share in movement.items():
            total[unknown] = total.get(unknown, 0.0) + factor * share
    return total


def relative(one: Movement, other: Movement) -> Movement:
    return summed((1, one), (-1, other))


class Node(NamedTuple):
    """A point of a member in bending. `turn` is the slope of `sway` along the member."""

    sway: Movement
    turn: Movement

    def offset(self, distance: float) -> "Node":
        """The end of a rigid arm that carries the member on."""
        return Node(summed((1, self.sway), (distance, self.turn)), self.turn)


class Modes(NamedTuple):
    """The modes, longest first. The displacements' last column is the rigid remainder's."""

    periods: Array
    participation: Array  # as fractions of the mass
    displacements: Array  # of the unknowns, when the mode's spectral acceleration is 1 g
    shapes: Array  # of the unknowns, each with a modal mass of 1
    factors: Array  # of participation, for those shapes


def modes_needed(periods: Array, shares: Array, shortest: float = RIGID_PERIOD) -> NDArray[np.intp]:
    """The modes run along the last axis, longest first."""
    so_far = shares.cumsum(axis=-1)
    enough = (so_far < LEAST_MASS * so_far[..., -1:]).sum(axis=-1) + 1
    return np.maximum(enough, (periods >= shortest).sum(axis=-1))


class Sums:
    """Several movements, kept so that they can be worked out for many cases at once."""

    def __init__(self, movements: Sequence[Movement]) -> None:
        width = max(map(len, movements), default=0)
        unknowns: list[int] = []
        factors: list[float] = []
        for movement in movements:
            padding = [0] * (width - len(movement))
            unknowns += *movement, *padding
            factors += *movement.values(), *padding
        self.unknowns = np.array(unknowns, dtype=np.intp).reshape(len(movements), width)
        self.factors = np.array(factors, dtype=float).reshape(len(movements), width)

    def of(self, displacements: Array) -> Array:
        """A row for each movement, given a column of the unknowns for each case."""
        return np.asarray(np.einsum("rw,rwc->rc", self.factors, displacements[self.unknowns]))

    def loads(self, size: int) -> Array:
        """A column for each movement: the loads of a unit force that works on it."""
        loads = np.zeros((size, len(self.unknowns)))
        np.add.at(loads, (self.unknowns, np.arange(len(self.unknowns))[:, None]), self.factors)
        return loads


class Frame:
    """It is built up first, and must not be added to once it has been solved."""

    def __init__(self) -> None:
        self.size = 0
        self.stretches: list[Movement] = []  # of each spring
        self.stiffnesses: list[float] = []
        self.parts: list[Part] = []
        self.places: list[Movement] = []  # of each mass
        self.weights: list[float] = []

    def unknown(self) -> Movement:
        self.size += 1
        return {self.size - 1: 1.0}

    def node(self) -> Node:
        return Node(self.unknown(), self.unknown())

    def spring(self, stretch: Movement, stiffness: float, part: Part) -> int:
        self.stretches.append(stretch)
        self.stiffnesses.append(stiffness)
        self.parts.append(part)
        return len(self.parts) - 1

    def on_spring(self, stiffness: float, part: Part) -> Movement:
        """A movement that only this spring to the ground resists."""
        if stiffness == inf:
            return HELD
        self.spring(movement := self.unknown(), stiffness, part)
        return movement

    def beam(self, start: Node, end: Node, length: float, rigidity: float, part: Part) -> int:
        """Returns its first spring. With forces a and b in the two, its end moments are a -+ b."""
        first = self.spring(relative(end.turn, start.turn), rigidity / length, part)
        chord = (2 / length, start.sway), (-2 / length, end.sway)
        self.spring(summed((1, start.turn), (1, end.turn), *chord), 3 * rigidity / length, part)
        return first

    def mass(self, place: Movement, weight: float) -> None:
        if weight:
            self.places.append(place)
            self.weights.append(weight)

    @cached_property
    def springs(self) -> Sums:
        return Sums(self.stretches)

    @cached_property
    def stiffness(self) -> Array:
        at, factors = self.springs.unknowns, self.springs.factors
        terms = np.einsum("s,si,sj->sij", self.stiffnesses, factors, factors)
        cells = at[:, :, None] * self.size + at[:, None, :]
        flat = np.bincount(cells.ravel(), terms.ravel(), self.size**2)
        return np.asarray(flat, dtype=float).reshape(self.size, -1)

    def solve(self, loads: Array) -> Array:
        try:
            return solve_in_blocks(self.stiffness, loads)
        except np.linalg.LinAlgError:
            raise AnalysisError("the structure is free to move") from None

    def forces(self, displacements: Array) -> Array:
        """A row for each spring."""
        return np.asarray(np.array(self.stiffnesses)[:, None] * self.springs.of(displacements))

    def modes(self, shortest: float = RIGID_PERIOD) -> Modes:
        """Every mode down to this period, and any more that 90% of the mass takes."""
        places, masses = Sums(self.places), np.array(self.weights) / GRAVITY
        moved, roots = self.solve(places.loads(self.size)), np.sqrt(masses)
        flexibilities, vectors = np.linalg.eigh(roots[:, None] * places.of(moved) * roots)
        if flexibilities[0] < -1e-6 * abs(flexibilities[-1]):
            raise AnalysisError("the structure cannot stand: it buckles under gravity alone")
        # A mass on the ground, or a second one in the same place, makes no mode.
        real = np.flatnonzero(flexibilities > LEAST_FLEXIBILITY * flexibilities[-1])[::-1]
        flexibilities, vectors = flexibilities[real], vectors[:, real]
        periods, factors = 2 * pi * np.sqrt(flexibilities), roots @ vectors
        shares = factors**2 / masses.sum()
        count = int(modes_needed(periods, shares, shortest))
        inertia = roots[:, None] * vectors[:, :count]
        factors, bent = factors[:count], moved @ inertia
        displacements = np.column_stack([bent * factors, moved @ (masses - inertia @ factors)])
        shapes = bent / flexibilities[:count]
        return Modes(periods[:count], shares[:count], GRAVITY * displacements, shapes, factors)
