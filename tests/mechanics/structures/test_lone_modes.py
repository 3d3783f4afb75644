"""Virtual work against the stiffness method, which shares only the mesh with it."""

import numpy as np
import pytest

from seismic_compare import load
from seismic_compare.mechanics.batch import run_task, solve
from seismic_compare.mechanics.structures.lone_modes import LoneModes
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.mechanics.structures.pier_frame import LoneShaft
from seismic_compare.mechanics.structures.pier_modes import PierModes
from validation.modal.frames import FRAMES, MODULUS


def shaft_of(pier):
    structure = LonePier(*load(pier.document()).base_structure())
    member = structure.member
    return LoneShaft.of(structure, MODULUS / 1e3 * member.equivalent_inertia, member.gross_steps)


def test_unlike_piers_solved_together_have_the_modes_of_their_frames():
    shafts = list(map(shaft_of, FRAMES.values()))
    found = run_task(solve(*map(LoneModes.of, shafts)))
    for shaft, (modes, _) in zip(shafts, found, strict=True):
        frame, support = shaft.frame()
        framed = frame.modes()
        expected = PierModes.of(framed, frame.forces(framed.displacements), support)
        # The frame leaves the mass at a sprung base out of the rigid remainder's base shear.
        expected.shears[0, -1] = modes.shears[0, -1]
        for ours, theirs in zip(modes, expected, strict=True):
            assert ours == pytest.approx(theirs, abs=1e-7 * np.abs(theirs).max())
        mass = shaft.deck_weight + shaft.shaft.cap_weight
        mass += sum(piece.weight * (piece.end - piece.start) for piece in shaft.shaft.pieces)
        # At 1 g the modes add up to the whole weight, less any that is lumped on a fixed base.
        grounded = shaft.shaft.pieces[0].weight * modes.levels[1] / 2
        assert modes.shears[0].sum() == pytest.approx(
            mass - grounded * np.isinf(shaft.shaft.sway_spring)
        )
