"""One pier as `pushover` and `shake` model it, with their results, for another program."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.batch import run_task
from seismic_compare.mechanics.members.chain.layout import Segment
from seismic_compare.mechanics.members.pushover import Path
from seismic_compare.models.neutral import push_pier, segments_of
from seismic_compare.notes import Note
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection, has_hazard, select
from seismic_compare.project.variants import AnyDesign, split_design
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.studies.dynamics.motions import Motion, motions_for
from seismic_compare.studies.dynamics.pier_model import DynamicPier, dynamic_pier
from seismic_compare.studies.dynamics.plan import Plan
from seismic_compare.studies.dynamics.runs import Run, run_apart, run_chain, run_in_sequence
from seismic_compare.studies.section import STEPS
from seismic_compare.studies.structures import Structure, structures

PUSHOVER_MODEL = "hoshikuma"
PULSE_PEAK, PULSE_PERIOD, PULSE_STEP = 0.4, 1.0, 0.01


class LikeRun(NamedTuple):
    """One of the runs again, with the loops and the damping that the other program has."""

    peak: float
    residual: float | None  # None if the pier failed
    base_shear: float
    parts: int  # of each of the record's steps
    steps: int = 0  # that a frame takes, with its free vibration


class Specimen(NamedTuple):
    name: str
    structure: Structure
    passed_over: list[str]  # the labels of the other designs that were selected
    pushover_model: str
    segments: list[Segment]
    path: Path  # with P-delta
    shaking_model: str
    pier: DynamicPier
    is_sequence: bool
    runs: list[Run]
    notes: tuple[Note, ...]  # on the motions
    like_runs: list[LikeRun]


def specimen(
    project: Project, selection: Selection, model: str | None, records: Sequence[Record]
) -> Specimen:
    """The specimen of the first design selected.

    With no `model`, each analysis has its command's default.
    """
    structure, *others = structures(project, selection)
    station, blocks = structure.base, project.file.optional
    pushed_as, plan = model or PUSHOVER_MODEL, Plan(model or Plan().model, motions=1)
    damping, analysis = blocks.dynamics.damping, blocks.dynamics.analysis
    pier = run_task(dynamic_pier(structure.pier, plan.model, damping, Scratch({}), analysis))
    if chosen := records or blocks.records:
        motions, notes = list(map(Motion, chosen)), tuple(n for r in chosen for n in r.notes)
    elif design := _with_a_spectrum(project, selection, structure):
        sheet = Sheet({})
        motions = motions_for(pier, design, (), plan, sheet)
        notes = tuple(sheet.result(design.label, "", station.member.direction, ()).notes)
    else:
        motions, notes = [Motion(sine := pulse())], sine.notes
    is_sequence = blocks.dynamics.sequence
    run = run_in_sequence if is_sequence else run_apart
    runs = run(pier, motions)
    # The worse sense is chosen once, so that both sets of runs have the same motions.
    motions = [each.motion for each in runs]
    again = _frame_again if pier.frame else _oscillator_again
    return Specimen(
        project.name,
        structure,
        [each.label for each in others],
        pushed_as,
        segments_of(station, pushed_as, Scratch({})),
        run_task(push_pier(station, pushed_as, STEPS, Scratch({}))).large,
        plan.model,
        pier,
        is_sequence,
        runs,
        notes,
        list(again(pier, motions, is_sequence)),
    )


def _oscillator_again(
    pier: DynamicPier, motions: Sequence[Motion], is_sequence: bool
) -> Iterator[LikeRun]:
    alike = pier._replace(oscillator=pier.oscillator.as_in_opensees())
    chains = [motions] if is_sequence else [[motion] for motion in motions]
    for run in (run for chain in chains for run in run_chain(alike, chain)):
        found, parts = run.figures, max(pier.oscillator.parts_of(run.motion.record.step), 2)
        residual = None if run.cause else found.residual_displacement
        yield LikeRun(found.peak_displacement, residual, found.base_shear, parts)


def _frame_again(
    pier: DynamicPier, motions: Sequence[Motion], is_sequence: bool
) -> Iterator[LikeRun]:
    """Only a hinge's rotation ends these runs, since the other program has no shear strength."""
    assert pier.frame and pier.frame.lone
    lone = pier.frame.lone
    shaken, start = lone.shaken.as_in_opensees(), None
    for record, scale, _ in motions:
        response = shaken.respond(record, scale, start)
        peak, shear = response.peaks(np.array([lone.deck, lone.base_shear]))
        steps, residual = len(response.rows) - 1, None
        if response.broken is None:
            residual = abs(float(lone.deck @ response.resting))
            start = response.state if is_sequence else None
        else:  # The other program may fail a little later.
            steps = len(record.accelerations) * response.parts + steps
        yield LikeRun(float(peak), residual, float(shear), response.parts, steps)


def _with_a_spectrum(
    project: Project, selection: Selection, structure: Structure
) -> AnyDesign | None:
    if design := structure.design:
        return next(iter(split_design(design))) if has_hazard(design) else None
    return select(project, selection)[0] if project.file.default_codes else None


def pulse() -> Record:
    phases = np.linspace(0, 2 * np.pi, round(PULSE_PERIOD / PULSE_STEP) + 1)
    note = Note(
        "There is no record and no spectrum, so the motion is one cycle of a sine: {peak:g} g, "
        "{period:g} s. It says nothing of the site.",
        {"peak": PULSE_PEAK, "period": PULSE_PERIOD},
    )
    return Record("sine pulse", PULSE_STEP, (PULSE_PEAK * np.sin(phases)).round(9), (note,))
