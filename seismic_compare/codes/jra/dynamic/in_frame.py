"""One pier in any frame: its hinges, and its peaks from the frame's runs."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seismic_compare.codes.jra.dynamic.hinges import Yielding
from seismic_compare.codes.jra.dynamic.waves import Waves
from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.oscillators.hysteresis import TAKEDA, Spring
from seismic_compare.mechanics.oscillators.shaken_frame import (
    FrameHinge,
    FrameResponse,
    ShakenFrame,
)
from seismic_compare.mechanics.structures.frame import Movement
from seismic_compare.mechanics.structures.pier_frame import FramedShaft, Support
from seismic_compare.models.analyses.actions import Envelope, Peaks


class Runs(NamedTuple):
    """A frame's responses to each wave, in one sense or in both."""

    shaken: ShakenFrame
    waves: Waves
    responses: Sequence[Sequence[FrameResponse]]

    @classmethod
    def of(cls, shaken: ShakenFrame, waves: Waves, both_senses: bool) -> "Runs":
        scales = waves.senses(both_senses)
        responses = [[shaken.respond(r, k, settle=False) for k in scales] for r in waves.records]
        return cls(shaken, waves, responses)

    def peaks(self, rows: Array) -> Array:
        """A row for each of those given, with a column for each wave in its worse sense."""
        return np.column_stack(
            [np.max([each.peaks(rows) for each in senses], axis=0) for senses in self.responses]
        )


def frame_hinges(shaft: FramedShaft, hinges: Sequence[Yielding]) -> list[FrameHinge]:
    """Each is elastic-plastic with Takeda's loops. Its rotation is the pier's drift."""
    placed = []
    for station, line, displacement, force in hinges:
        turn, moment = displacement / station.member.height, force * line.span
        law = Spring(turn, moment, 2 * turn, moment, 2 * turn, moment, loops=TAKEDA)
        placed.append(FrameHinge(shaft.beams[-station.is_top], station.is_top, law))
    return placed


def dead_load(member: Member, shaft: FramedShaft) -> tuple[Movement, float]:
    """A fixed top takes no couple, so a force gives its hinges the dead-load moment instead."""
    seat = shaft.at(member.height)
    if member.fixed_top:
        return seat.sway, member.dead_shear
    return seat.turn, member.dead_moment


def pier_peaks(runs: Runs, support: Support, hinges: Sequence[Yielding]) -> dict[float, Peaks]:
    """The peaks by the level of each hinge, as `Actions` carries them."""
    shaken, shaft = runs.shaken, support.shaft
    assert shaft
    turns = shaken.rotations[[shaken.hinges.index(each) for each in frame_hinges(shaft, hinges)]]
    moved = shaken.movements([support.deck, support.slip])
    groups = turns, moved, shaft.moments(shaken.forces), shaft.shears(shaken.forces)
    starts = np.cumsum([len(group) for group in groups[:-1]])
    rotations, (deck, slip), moments, shears = np.split(runs.peaks(np.vstack(groups)), starts)
    means = moments.mean(axis=1), shears.mean(axis=1)
    # The peaks hold the shaft's own modes already, so there is nothing to add for them.
    forces = Envelope(shaft.levels, *means, 0 * means[0], 0 * means[1])
    return {
        station.level: Peaks(
            runs.waves.names,
            runs.waves.ground,
            (rotation * station.member.height).tolist(),
            deck.tolist(),
            shears[-station.is_top].tolist(),
            slip.tolist() if support.slip else (),
            forces,
        )
        for (station, *_), rotation in zip(hinges, rotations, strict=True)
    }
