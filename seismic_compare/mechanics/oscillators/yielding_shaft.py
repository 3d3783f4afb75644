"""What a time history adds to a shaft in a frame: gravity, hinges and the dead-load moment."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.oscillators.hysteresis import Spring
from seismic_compare.mechanics.oscillators.oscillator import Backbone, checked
from seismic_compare.mechanics.oscillators.shaken_frame import FrameHinge, ShakenFrame
from seismic_compare.mechanics.structures.frame import HELD, Frame, Movement, relative, summed
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.mechanics.structures.pier_frame import (
    FramedShaft,
    LoneShaft,
    Support,
)


class ShaftHinge(NamedTuple):
    """A place where a shaft may hinge."""

    level: float
    moment: float  # at its peak
    arm: float  # the pier's plastic displacement for a unit of rotation here
    hangs: bool = False  # It is at the head of an element, as under a fixed top.
    limit: float = inf  # of its rotation, if that is less than the backbone's

    def placed(self, shaft: FramedShaft, line: Backbone) -> FrameHinge:
        """Its law is the pier's backbone, scaled to its own moment and arm."""
        line = checked(line)
        lever = self.moment / line.peak[1]
        d1, f1, d2, f2, d3, f3 = (x for d, f in line[:3] for x in (d / self.arm, f * lever))
        node = int(np.abs(shaft.levels - self.level).argmin())
        at_head = node == len(shaft.beams) or (self.hangs and node > 0)
        law = Spring(d1, f1, d2, f2, d3, f3)
        limit = min(self.limit, line.limit / self.arm)
        return FrameHinge(shaft.beams[node - at_head], at_head, law, limit)


def add_gravity(
    frame: Frame, shaft: FramedShaft, reaction: float, height: float, slip: Movement = HELD
) -> list[int]:
    """P-delta, as negative springs. The `reaction` acts at `height`, and moves over by `slip`.

    It returns the springs whose forces, with the lowest element's shear, make the base shear.
    """
    plain, foot = shaft.shaft, shaft.nodes[0]
    chords = []
    for (low, high), (start, end) in zip(
        pairwise(shaft.levels.tolist()), pairwise(shaft.nodes), strict=True
    ):
        middle = (low + high) / 2
        above = sum(p.weight * max(p.end - max(p.start, middle), 0) for p in plain.pieces)
        lost = (reaction + plain.cap_weight + above) / (high - low)
        chords.append(frame.spring(relative(end.sway, start.sway), -lost, "gravity"))
    raised = reaction * (height - plain.height)
    raised += plain.cap_weight * (plain.cap_height - plain.height)
    if raised:
        frame.spring(shaft.nodes[-1].turn, -raised, "gravity")
    if not slip:
        return chords[:1]
    # The weight does work on the product of slip and tilt, which is a difference of two squares.
    lean, lost = relative(shaft.at(height).sway, foot.sway), reaction / (2 * height)
    moved = [frame.spring(summed((1, lean), (s, slip)), -s * lost, "gravity") for s in (1, -1)]
    return chords[:1] + moved


def base_shear(shaft: FramedShaft, gravity: Sequence[int], forces: Array) -> Array:
    """The horizontal force at the foot. `gravity` is what `add_gravity` returned."""
    return np.asarray(shaft.shears(forces)[0] + forces[list(gravity)].sum(axis=0))


def own_deformation(member: Member, shaft: FramedShaft) -> Movement:
    """The sway of the pier's top, less that from the sliding and rocking of its foot."""
    seat, foot = shaft.at(member.height), shaft.nodes[0]
    return summed((1, seat.sway), (-1, foot.sway), (-member.base.span, foot.turn))


class LoneFrame(NamedTuple):
    """A lone pier that can be shaken. Its other fields are rows for `FrameResponse.of`."""

    shaken: ShakenFrame
    support: Support
    deck: Array
    deformation: Array  # of the pier, without its foundation and bearings
    slip: Array
    base_shear: Array
    shears: Array  # a row for each element, square to its chord


def lone_frame(
    structure: LonePier, line: Backbone, damping: float, hinges: Sequence[ShaftHinge] = ()
) -> LoneFrame:
    """The counterpart of `oscillator`. With no `hinges`, there is one at each end that is held."""
    member = structure.member
    lone = LoneShaft.of(structure, line.rigidity(member), member.gross_steps)
    hinges = hinges or [
        ShaftHinge(end.level, line.peak[1] * end.span, member.height, end is not member.base)
        for end in member.hinges
    ]
    frame, support = lone.frame(hinges=[each.level for each in hinges])
    shaft = support.shaft
    assert shaft
    gravity = add_gravity(frame, shaft, member.reaction, member.height, support.slip)
    seat = shaft.at(member.height)
    steady = [(seat.turn, member.dead_moment)]
    if member.fixed_top:
        # A fixed top takes no couple, so a force gives its hinges that moment instead.
        steady = [(seat.sway, max(line.dead_load, member.dead_moment / member.base.span))]
    placed = [each.placed(shaft, line) for each in hinges]
    shaken = ShakenFrame(frame, placed, (), steady, damping)
    own = own_deformation(member, shaft)
    deck, deformation, slip = shaken.movements([support.deck, own, support.slip])
    base, shears = base_shear(shaft, gravity, shaken.forces), shaft.shears(shaken.forces)
    if member.fixed_top:
        base[-1] -= steady[0][1]
        shears[:, -1] -= steady[0][1]
    return LoneFrame(shaken, support, deck, deformation, slip, base, shears)
