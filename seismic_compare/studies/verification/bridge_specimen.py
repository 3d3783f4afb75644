"""A whole bridge as `shake` models it, with its results, for another program."""

from collections.abc import Iterator, Sequence
from functools import cache
from math import ceil
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.batch import run_task
from seismic_compare.mechanics.members.member import DIRECTIONS
from seismic_compare.mechanics.oscillators.shaken_frame import FrameState
from seismic_compare.notes import Note
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection, has_hazard, select_entries
from seismic_compare.project.spectra import motion_target
from seismic_compare.project.variants import SHORT_DIRECTIONS, AnyDesign, split_design
from seismic_compare.studies.bridge_modes import one_for_each_analysis
from seismic_compare.studies.dynamics.bridge_model import ShakenBridge, shaken_bridge
from seismic_compare.studies.dynamics.motions import MATCHED
from seismic_compare.studies.dynamics.plan import Plan
from seismic_compare.studies.verification.specimen import pulse


class BridgeRun(NamedTuple):
    """A run with the loops and the damping that the other program has. Its figures are peaks."""

    record: Record
    parts: int  # of each of the record's steps
    steps: int
    fails: bool
    decks: list[float]  # at each support
    slips: list[float]
    shears: list[float]  # at each pier's base
    own_peak: float  # of the deck over the supports, with the loops and the damping of `shake`


class BridgeSpecimen(NamedTuple):
    name: str
    label: str
    passed_over: list[str]  # the labels of the other designs that were selected
    model: str
    shaken: ShakenBridge
    is_sequence: bool
    runs: list[BridgeRun]
    notes: tuple[Note, ...]  # on the motions


def bridge_specimen(
    project: Project, selection: Selection, model: str | None, records: Sequence[Record]
) -> BridgeSpecimen:
    """The specimen of the first design selected, in its first direction."""
    blocks, model, designs = project.file.optional, model or Plan().model, []
    if project.entries or selection.codes or project.file.default_codes:
        entries = select_entries(project, selection, need_hazard=False, takes_a_bridge=True)
        designs = one_for_each_analysis(d for entry in entries for d in split_design(entry.design))
    design = designs[0] if designs else None
    bridge = (design and design.bridge) or project.base_bridge()
    direction = design.direction if design else selection.direction or DIRECTIONS[0]
    shaken = run_task(shaken_bridge(bridge, direction, model, blocks.dynamics.damping))
    chosen = records or blocks.records or [_made_up(design, shaken)]
    return BridgeSpecimen(
        project.name,
        design.label if design else f"Bridge {SHORT_DIRECTIONS[direction]}",
        [each.label for each in designs[1:]],
        model,
        shaken,
        blocks.dynamics.sequence,
        list(_runs(shaken, chosen, blocks.dynamics.sequence)),
        tuple(note for record in chosen for note in record.notes),
    )


def _made_up(design: AnyDesign | None, shaken: ShakenBridge) -> Record:
    from seismic_compare.mechanics.oscillators.artificial import artificial_records

    if not (design and has_hazard(design)):
        return pulse()
    target = cache(lambda period: motion_target(design, period, shaken.base_is_known))
    periods = 0.05, float(max(5, ceil(MATCHED[1] * shaken.model.shaken.period)))
    return artificial_records(target, 1, 0, periods)[0]


def _runs(bridge: ShakenBridge, records: Sequence[Record], in_turn: bool) -> Iterator[BridgeRun]:
    """Only a hinge's rotation ends these runs, since the other program has no shear strength."""
    own = bridge.model.shaken
    like, shears = own.as_in_opensees(), np.array([p.base_shear for p in bridge.model.piers])
    starts: Sequence[FrameState | None] = None, None
    for record in records:
        found = like.respond(record, start=starts[0], settle=False)
        ours = own.respond(record, start=starts[1], settle=False)
        fails, steps = found.broken is not None, len(found.rows) - 1
        if fails:  # The other program may fail a little later.
            steps += len(record.accelerations) * found.parts
        decks, slips, forces = (
            found.peaks(rows).tolist() for rows in (bridge.decks, bridge.slips, shears)
        )
        peak = float(ours.peaks(bridge.decks).max())
        yield BridgeRun(record, found.parts, steps, fails, decks, slips, forces, peak)
        if in_turn and fails:
            return
        if in_turn:
            starts = found.state, ours.state
