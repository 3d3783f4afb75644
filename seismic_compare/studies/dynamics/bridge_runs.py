"""A bridge's runs, as each of its piers and abutments felt them."""

from collections.abc import Mapping, Sequence
from copy import copy
from math import ceil, copysign, hypot
from typing import NamedTuple

import numpy as np

from seismic_compare.mechanics.oscillators.compiling import threaded
from seismic_compare.mechanics.oscillators.oscillator import Backbone
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.sheets.results import Abutment
from seismic_compare.studies.dynamics import fatigue
from seismic_compare.studies.dynamics.bridge_model import ShakenBridge
from seismic_compare.studies.dynamics.frame_model import (
    FramedState,
    FrameModel,
    record_samples,
    worst_by_sample,
)
from seismic_compare.studies.dynamics.runs import Figures, InBridge, Run
from seismic_compare.studies.dynamics.shakeable import Trace
from seismic_compare.studies.dynamics.together import peaks_together


class PierOfBridge(NamedTuple):
    """A subject whose histories are those of one pier, and of the deck above it."""

    whole: ShakenBridge
    at: int

    @property
    def structure(self) -> LonePier:
        return self.whole.piers[self.at].structure

    @property
    def backbone(self) -> Backbone:
        return self.whole.piers[self.at].pushed.line

    @property
    def model(self) -> FrameModel:
        seen = copy(self.whole.model)
        seen.decks = self.whole.decks[self.at][None]
        seen.piers = (seen.piers[list(self.whole.piers).index(self.at)],)
        return seen


def by_pier(whole: ShakenBridge, runs: Sequence[Run], jobs: int | None) -> dict[int, list[Run]]:
    """The bridge's runs, with each pier's own figures. A failure anywhere ends them all."""
    felt = threaded(lambda run: _with_both(whole, run) if run.start else {}, runs, jobs)
    found: dict[int, list[Run]] = {at: [] for at in whole.piers}
    for run, piers in zip(runs, felt, strict=True):
        for at, own in found.items():
            if not run.start:
                own.append(_after_a_collapse(own[-1], run))
            elif own and run.start != whole.model.rest:
                own.append(_with_earlier_fatigue(piers[at], own[-1]))
            else:
                own.append(piers[at])
    return found


def _after_a_collapse(last: Run, run: Run) -> Run:
    joint = last.joint
    if joint and run.joint:
        crosswise = _after_a_collapse(joint.crosswise, run.joint.crosswise)
        joint = joint._replace(name=run.name, crosswise=crosswise)
    return last.repeated(run.motion, run.figures.estimates)._replace(joint=joint)


def _with_earlier_fatigue(run: Run, last: Run) -> Run:
    assert run.in_bridge and last.in_bridge
    used = run.in_bridge.fatigue + last.in_bridge.fatigue
    return run._replace(in_bridge=run.in_bridge._replace(fatigue=used))


def _with_both(whole: ShakenBridge, run: Run) -> Mapping[int, Run]:
    runs, traces = _felt(whole, run)
    if not (joint := run.joint):
        return runs
    other = joint.crosswise_pier
    assert isinstance(other, ShakenBridge)
    others, crosswise = _felt(other, joint.crosswise)
    for at, own in runs.items():
        resultant, used = peaks_together(traces[at], crosswise[at])
        resultant = max(
            resultant, own.figures.peak_displacement, others[at].figures.peak_displacement
        )
        residual = hypot(own.final_displacement, others[at].final_displacement)
        both = joint._replace(
            resultant_displacement=resultant,
            resultant_residual=resultant if run.cause else residual,
            utilisation=min(used, 1.0),
            crosswise_pier=PierOfBridge(other, at),
            crosswise=others[at],
        )
        assert own.in_bridge
        runs[at] = own._replace(
            joint=both, in_bridge=own.in_bridge._replace(utilisation=both.utilisation)
        )
    return runs


def _felt(whole: ShakenBridge, run: Run) -> tuple[dict[int, Run], dict[int, Trace]]:
    (record, scale, _), model = run.motion, whole.model
    assert isinstance(run.start, FramedState)
    response, used, _, _ = model.run(record, scale, run.start, True)
    if run.failed_at is not None:  # A pair may fail before this direction alone would.
        stood = ceil(run.failed_at / response.step - 1e-6) + 1
        response = response._replace(rows=response.rows[:stood])

    slips, forces, turns = (
        response.peaks(rows).tolist()
        for rows in (whole.slips, whole.bearing_forces, model.shaken.rotations)
    )
    decks, samples = response.of(whole.decks), record_samples(response)
    abutments = tuple(
        Abutment(support.name, support.reaction, forces[at], slips[at])
        for at, support in enumerate(whole.bridge.supports)
        if not support.pier
    )
    runs, traces = {}, {}
    for (at, pier), watched in zip(whole.piers.items(), model.piers, strict=True):
        own, shear = response.of(np.array([watched.deformation, watched.base_shear]))
        peak = float(np.abs(decks[at]).max())
        final = copysign(peak, decks[at, -1]) if run.cause else whole.decks[at] @ response.resting
        # A top that turns adds to the deformation, so only the hinges tell the ductility.
        ductility = max(turns[j] / model.shaken.hinges[j].law.d1 for j in watched.hinges)
        dynamic = peak, abs(final), np.abs(own).max(), ductility, np.abs(shear).max(), slips[at]
        traces[at] = Trace(
            decks[at, samples],
            {
                cause: worst_by_sample(series, samples)
                for (name, cause), series in used.items()
                if name == watched.name
            },
        )
        most = min(max(float(each.max()) for each in traces[at].utilisations.values()), 1.0)
        worn = 0.0
        if ductility > 1:
            lever = fatigue.strain_per_metre(pier.structure.member)
            worn = fatigue.damage(own[samples], watched.at_yield, lever)
        runs[at] = run._replace(
            figures=Figures(*map(float, dynamic), *run.figures.estimates),
            final_displacement=float(final),
            in_bridge=InBridge(forces[at], most, worn, abutments),
        )
    return runs, traces
