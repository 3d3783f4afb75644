"""A pier in a frame: its shaft as beams with their own mass, on its foundation's springs."""

from collections.abc import Iterable
from itertools import pairwise
from math import ceil, inf
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.flexibility import Steps
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.structures.frame import HELD, Frame, Movement, Node, Sums, relative
from seismic_compare.mechanics.structures.lone_pier import LonePier

ELEMENTS = 16  # Twice as many move no force by 1%.
# A shorter element, as a share of the shaft, would only spoil the arithmetic.
_SHORTEST = 1e-3


class Piece(NamedTuple):
    start: float
    end: float
    rigidity: float
    weight: float  # for a unit of length


class Shaft(NamedTuple):
    """All that a frame needs of a pier in one direction. It is rigid above its last piece."""

    pieces: tuple[Piece, ...]
    cap_weight: float
    cap_height: float
    sway_spring: float
    rocking_spring: float

    @classmethod
    def of(cls, member: Member, rigidity: float, steps: Steps) -> "Shaft":
        """`rigidity` is that of the uniform shaft that is as stiff."""
        scale, density = rigidity * member.softening(steps), member.pier.concrete.unit_weight
        pieces = (
            Piece(start, end, scale * ratio, density * stretch.pier.section.area)
            for (start, end, ratio), stretch in zip(steps, member.stretches, strict=True)
        )
        cap = member.cap_weight, member.cap_height
        return cls(tuple(pieces), *cap, member.sway_spring, member.rocking_spring)

    @property
    def height(self) -> float:
        return self.pieces[-1].end


class FramedShaft(NamedTuple):
    """Where a shaft is in its frame."""

    shaft: Shaft
    levels: Array  # of its nodes
    nodes: tuple[Node, ...]
    beams: tuple[int, ...]  # the first spring of each element

    def at(self, level: float) -> Node:
        """A point on the rigid part above the shaft."""
        return self.nodes[-1].offset(level - self.shaft.height)

    def sways(self, displacements: Array) -> Array:
        """A row for each level."""
        return Sums([node.sway for node in self.nodes]).of(displacements)

    def moments(self, forces: Array) -> Array:
        """A row for each level, given the forces in the frame's springs."""
        first = np.array(self.beams)
        mean, double = forces[first], forces[first + 1]
        return np.vstack([mean - double, mean[-1] + double[-1]])

    def shears(self, forces: Array) -> Array:
        """A row for each element, from the base up."""
        return np.asarray(-2 * forces[np.array(self.beams) + 1] / np.diff(self.levels)[:, None])


def mesh(shaft: Shaft, elements: int, wanted: Iterable[float] = ()) -> list[float]:
    """The nodes' levels. They include those wanted, and those where the section changes."""
    H, breaks = shaft.height, [0.0]
    for level in sorted({*wanted, *(piece.start for piece in shaft.pieces)}):
        if breaks[-1] + _SHORTEST * H < level < (1 - _SHORTEST) * H:
            breaks.append(level)
    levels = [0.0]
    for low, high in pairwise([*breaks, H]):
        count = ceil(elements * (high - low) / H - 1e-9)
        levels += [low + (high - low) * step / count for step in range(1, count + 1)]
    return levels


def add_shaft(
    frame: Frame,
    shaft: Shaft,
    turn: Movement | None = None,
    elements: int = ELEMENTS,
    hinges: Iterable[float] = (),
) -> FramedShaft:
    """The top turns with `turn`, or else freely. There is a node at each of the `hinges`."""
    levels = mesh(shaft, elements, hinges)
    base = (frame.on_spring(k, "foundation") for k in (shaft.sway_spring, shaft.rocking_spring))
    nodes = [Node(*base), *(frame.node() for _ in levels[2:])]
    nodes.append(Node(frame.unknown(), frame.unknown() if turn is None else turn))
    beams, weights = [], [0.0] * len(levels)
    for index, (low, high) in enumerate(pairwise(levels)):
        piece = next(each for each in shaft.pieces if each.end >= (low + high) / 2)
        beams.append(frame.beam(nodes[index], nodes[index + 1], high - low, piece.rigidity, "pier"))
        for end in index, index + 1:
            weights[end] += piece.weight * (high - low) / 2
    framed = FramedShaft(shaft, np.array(levels), tuple(nodes), tuple(beams))
    for node, weight in zip(nodes, weights, strict=True):
        frame.mass(node.sway, weight)
    frame.mass(framed.at(shaft.cap_height).sway, shaft.cap_weight)
    return framed


class Support(NamedTuple):
    """A place where the deck is carried. An abutment has no shaft."""

    shaft: FramedShaft | None
    deck: Movement  # of its axis there
    slip: Movement  # of the deck over the bearings
    bearing: int | None  # its spring, if it has one


class LoneShaft(NamedTuple):
    """A lone pier in one direction, as plain figures."""

    shaft: Shaft
    height: float
    fixed_top: bool
    deck_weight: float
    bearing_spring: float

    @classmethod
    def of(cls, structure: LonePier, rigidity: float, steps: Steps) -> "LoneShaft":
        member = structure.member
        deck = structure.deck_weight, structure.bearing_spring
        return cls(Shaft.of(member, rigidity, steps), member.height, member.fixed_top, *deck)

    def frame(
        self, elements: int = ELEMENTS, hinges: Iterable[float] = ()
    ) -> tuple[Frame, Support]:
        """A frame with one support."""
        frame = Frame()
        shaft = add_shaft(frame, self.shaft, HELD if self.fixed_top else None, elements, hinges)
        deck = seat = shaft.at(self.height).sway
        slip, bearing = HELD, None
        if self.bearing_spring < inf:
            slip = relative(deck := frame.unknown(), seat)
            bearing = frame.spring(slip, self.bearing_spring, "bearing")
        frame.mass(deck, self.deck_weight)
        return frame, Support(shaft, deck, slip, bearing)
