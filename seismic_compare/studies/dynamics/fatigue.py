"""The share of the bars' low-cycle fatigue life that each motion uses."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.member import Member
from seismic_compare.models import mander
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.dynamics.pier_model import DynamicPier
from seismic_compare.studies.dynamics.runs import Run

# Mander, Panthaki and Kasalanati (1994): the plastic strain amplitude is 0.08 (2 Nf)^-0.5.
FATIGUE_DUCTILITY = 0.08

DAMAGE = Quantity("fatigue_damage", "Share of the bars' fatigue life used", "factor")


def half_cycles(history: Array) -> list[float]:
    """The range of each half cycle, by the rainflow count of ASTM E1049."""
    points = history[np.diff(history, prepend=np.inf) != 0]
    rising = np.diff(points) > 0
    turns = [*points[:1], *points[1:-1][rising[1:] != rising[:-1]], *points[1:][-1:]]
    ranges: list[float] = []
    stack: list[float] = []
    for turn in map(float, turns):
        stack.append(turn)
        while len(stack) > 2 and abs(turn - stack[-2]) >= (span := abs(stack[-2] - stack[-3])):
            if len(stack) == 3:
                ranges.append(span)
                del stack[0]
            else:
                ranges += span, span
                del stack[-3:-1]
    return ranges + [abs(b - a) for a, b in pairwise(stack)]


def damage(deformation: Array, at_yield: float, strain_per_metre: float) -> float:
    """Miner's sum, in which a half cycle uses 1 / (2 Nf) of the life."""
    plastic = np.maximum(np.array(half_cycles(deformation)) / 2 - at_yield, 0)
    return float(((plastic * strain_per_metre / FATIGUE_DUCTILITY) ** 2).sum())


def strain_per_metre(member: Member) -> float:
    """The outer bars' strain amplitude for a unit of plastic sway.

    A bar is stretched one way and squeezed the other, so its lever is from the section's middle.
    """
    section = member.base.section
    penetration = mander.strain_penetration(section.yield_strength, section.face_diameters[0])
    hinge = mander.hinge_length(member.base.span, penetration)
    return abs(section.tension_bar_y) / (hinge * member.height)


def damages(pier: DynamicPier, runs: Sequence[Run]) -> list[float]:
    """The damage after each run. One that starts where the last ended adds to it."""
    model, at_yield = pier.model, pier.backbone.at_yield[0]
    lever = strain_per_metre(pier.structure.member)
    found: list[float] = []
    for run in runs:
        used = found[-1] if found and run.start != model.rest else 0.0
        if run.start and run.figures.ductility > 1:
            history = model.history(run.motion.record, run.motion.scale, run.start)
            used += damage(history.pier_deformation, at_yield, lever)
        found.append(used)
    return found


def record_damages(used: Sequence[float], runs: Sequence[Run], sheet: Sheet) -> None:
    with sheet.stage("Fatigue of the bars"):
        method = "the worst motion's sum of (plastic strain amplitude / 0.08)^2 over half cycles"
        sheet.take(DAMAGE, "D", max(used), method, "fatigue")
    # A collapse has its own warning, and leaves no pier to fatigue.
    spent = [(d, run.name) for d, run in zip(used, runs, strict=True) if d >= 1 and not run.cause]
    if spent:
        worst, name = max(spent)
        sheet.note(
            "The bars may BREAK BY FATIGUE in {spent} of {count} motions: by the end of {name} "
            "the cycles have used {worst:.2f} times their life. The loops leave that out.",
            spent=len(spent),
            count=len(runs),
            name=name,
            worst=worst,
        )
