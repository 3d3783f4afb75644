"""The motions of one `shake`, run on a lone pier or a bridge alike."""

from collections.abc import Hashable, Sequence
from typing import Generic, NamedTuple, TypeVar

from seismic_compare.inputs.records import Pair
from seismic_compare.notes import Phrase
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection
from seismic_compare.project.variants import AnyDesign
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment.exposure import hazard_of
from seismic_compare.studies.dynamics import summary
from seismic_compare.studies.dynamics.incremental import IdaCurve, scale_to_failure
from seismic_compare.studies.dynamics.motions import motions_for, paired_motions
from seismic_compare.studies.dynamics.paired_runs import shake_pairs
from seismic_compare.studies.dynamics.plan import Plan
from seismic_compare.studies.dynamics.runs import Run, run_apart, run_in_sequence
from seismic_compare.studies.dynamics.shakeable import Exposed

S = TypeVar("S", bound=Exposed)


class Shaken(NamedTuple, Generic[S]):
    structure: S
    runs: list[Run]
    ida_curves: list[IdaCurve]


class Shaker(Generic[S]):
    """It runs the plan, and takes from the file whatever the plan leaves open."""

    def __init__(
        self, project: Project, selection: Selection, plan: Plan, pairs: Sequence[Pair]
    ) -> None:
        blocks = project.file.optional
        self.plan, self.pairs, self.dynamics = plan, pairs, blocks.dynamics
        self.records = plan.records or blocks.records
        self.hazard = hazard_of(project, selection) if plan.ida and blocks.hazard_curves else None
        self.damping = self.dynamics.damping if plan.damping is None else plan.damping
        self.sequence = self.dynamics.sequence if plan.sequence is None else plan.sequence
        self._solved: dict[Hashable, Shaken[S]] = {}  # Designs often share a structure and motions.

    def singly(self, structure: S, design: AnyDesign | None, sheet: Sheet) -> Shaken[S]:
        plan = self.plan
        motions = motions_for(structure, design, self.records, plan, sheet)
        if (key := (structure.identity, *motions)) not in self._solved:
            if self.sequence:
                runs = run_in_sequence(structure, motions, plan.advance)
            else:
                runs = run_apart(structure, motions, plan.jobs, plan.advance)
            scaled = [motion.record for motion in motions if plan.ida]
            curves = scale_to_failure(structure.model, scaled, plan.jobs, plan.advance, plan.scale)
            self._solved[key] = Shaken(structure, runs, curves)
        sheet.caveat(
            "The second horizontal component is LEFT OUT. With it a round pier moves about a third "
            "further, and fails sooner. --pair FIRST SECOND runs two files together."
        )
        return self._solved[key]

    def in_pairs(
        self, both: Sequence[S], shown: int, design: AnyDesign | None, sheet: Sheet
    ) -> Shaken[S]:
        """`both` are along the bridge and across it. The figures are those of the one `shown`."""
        motions = paired_motions(both, design, self.pairs, self.plan, sheet)
        if (key := (*(each.identity for each in both), shown, *motions)) not in self._solved:
            runs, curves = shake_pairs(both, shown, motions, self.sequence, self.plan)
            self._solved[key] = Shaken(both[shown], runs, curves)
        return self._solved[key]

    def conclude(self, structure: S, ida_curves: Sequence[IdaCurve], sheet: Sheet) -> None:
        """The sheet gets any fragility, and the notes on the plan."""
        if self.plan.ida:
            summary.record_fragility(structure, ida_curves, not self.records, self.hazard, sheet)
        if self.plan.records and self.dynamics.records:
            sheet.not_used(Phrase("--record replaces them."), ["dynamics.records"])
        if self.sequence:
            sheet.note("The motions run in SEQUENCE: each starts from the damage of the last.")
        if self.sequence and self.plan.ida:
            sheet.note("The scaling to failure starts each motion on the undamaged pier.")
