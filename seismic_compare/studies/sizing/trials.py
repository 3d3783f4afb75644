"""Trials: the whole check of a candidate pier, and what a search needs of its results."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from seismic_compare.caching import replace
from seismic_compare.inputs.cross_section import Section, placed
from seismic_compare.inputs.feasibility import axial_faults, stretch_faults
from seismic_compare.inputs.pier import Pier
from seismic_compare.mechanics.batch import Task, gather
from seismic_compare.notes import Phrase
from seismic_compare.project.variants import AnyDesign, without_options
from seismic_compare.sheets.results import Criterion, DesignResult
from seismic_compare.studies.checking import check_all
from seismic_compare.studies.sizing.faults import Fault, brittle_need, faults_of, mode_of
from seismic_compare.studies.sizing.quantities import cost_of
from seismic_compare.studies.sizing.shaft.building import Builder
from seismic_compare.studies.sizing.shaft.plan import Plan, as_drawn
from seismic_compare.studies.sizing.shaft.remedies import Remedies
from seismic_compare.studies.sizing.space import Space
from seismic_compare.studies.sizing.ties import TieNeeds
from seismic_compare.studies.sizing.utilisation import Utilisation, utilisation_of

# Failures that are no check's, with the ratio that stands for each.
SCOPE, NO_RESULT, STRETCHES = "scope", "analysis", "stretches"
_STAND_INS = {SCOPE: 2.0, NO_RESULT: 1e6, STRETCHES: 1e7}
_MOST_REMEDIES = 20


class Trial(NamedTuple):
    pier: Pier  # as checked
    base: Pier  # as the search proposed it
    plan: Plan
    cost: float
    failures: Mapping[str, float]  # the worst ratio of each check that fails
    tie_failures: frozenset[str] = frozenset()  # those of them that ties can cure
    needs: tuple[TieNeeds, ...] = ()
    modes: tuple[str, ...] = ()
    utilisation: Utilisation | None = None  # only for the search that steers by it
    criteria: Mapping[str, Criterion] = {}  # of the checks that fail

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def worst(self) -> tuple[float, str]:
        return max(((ratio, key) for key, ratio in self.failures.items()), default=(0.0, ""))

    @property
    def worst_but_for_ties(self) -> float:
        return max(
            (r for key, r in self.failures.items() if key not in self.tie_failures), default=0
        )


def with_pier(design: AnyDesign, pier: Pier) -> AnyDesign:
    if pier.section != design.pier.section:
        reason = Phrase(
            "These options belong to the outline given, and are not used for this one: {keys}."
        )
        design = without_options(design, design.edition.own_analysis, reason)
    return replace(design, pier=pier)


def _loses_own_analysis(design: AnyDesign, pier: Pier) -> bool:
    given = (getattr(design.options, key) is not None for key in design.edition.own_analysis)
    return any(given) and pier.section != design.pier.section


class TrialRunner:
    """A candidate must pass all of `designs`. `log` lists every trial, in order.

    It is handed a base: an outline, bars and ties. The user's shaft is built on that, and put right
    where it fails, before the verdict is given.
    """

    def __init__(
        self, designs: Sequence[AnyDesign], space: Space, on_trial: Callable[[], None]
    ) -> None:
        self.designs, self.space, self._on_trial = designs, space, on_trial
        self.log: list[Trial] = []
        self.by_section: dict[Section, list[Trial]] = defaultdict(list)
        self._seen: dict[object, Trial] = {}
        self._builder = Builder(space)

    def __call__(self, bases: Iterable[Pier]) -> Task[list[Trial]]:
        return gather(map(self.trial, bases))

    def as_drawn(self, base: Pier) -> Pier:
        """The whole pier before any remedy, and so at its cheapest."""
        if self.space.pier.is_uniform:
            return base
        return self._builder.build(base, as_drawn(self.space, base))

    def has_tried(self, base: Pier) -> bool:
        return (base.section, base.bars, base.ties) in self._seen

    def results(self, pier: Pier, verdicts_only: bool = False) -> Task[list[DesignResult]]:
        return check_all((with_pier(design, pier) for design in self.designs), verdicts_only)

    def trial(self, base: Pier) -> Task[Trial]:
        if self.space.by_cover:
            base = base.model_copy(update={"bars": placed(base.bars, base.ties)})
        key = base.section, base.bars, base.ties
        if (known := self._seen.get(key)) is None:
            trial = yield from self._judged(base)
            if (known := self._seen.setdefault(key, trial)) is trial:
                self.log.append(trial)
                self.by_section[base.section].append(trial)
                self._on_trial()
        return known

    def _judged(self, base: Pier) -> Task[Trial]:
        if not self.space.pier.is_uniform:
            return (yield from self._with_shaft(base))
        results = yield from self._verdicts(base)
        return self._summary(base, base, (), results, faults_of(results, ()))

    def _verdicts(self, pier: Pier) -> Task[list[DesignResult]]:
        results = yield from self.results(pier, verdicts_only=True)
        # The user's forces are for another outline, but are not shed by changing it.
        held = [replace(d, pier=pier) for d in self.designs if _loses_own_analysis(d, pier)]
        return results + (yield from check_all(held, verdicts_only=True)) if held else results

    def _with_shaft(self, base: Pier) -> Task[Trial]:
        plan, trial = as_drawn(self.space, base), None
        for _ in range(_MOST_REMEDIES):
            pier = self._builder.build(base, plan)
            if stretch_faults(pier):
                failures = {STRETCHES: _STAND_INS[STRETCHES]}
                return trial or Trial(pier, base, plan, self._cost(pier), failures)
            results = yield from self._verdicts(pier)
            faults = faults_of(results, plan)
            above = [fault for fault in faults if fault.is_above(plan)]
            below = [fault for fault in faults if not fault.is_above(plan)]
            if below and not any(fault.weakens_the_hinge for fault in above):
                # The base has to change anyway, and the shaft with it.
                return self._summary(base, pier, plan, results, below)
            trial = self._summary(base, pier, plan, results, faults)
            if not (cured := Remedies(self.space, plan, pier).cure(above)):
                break
            plan = cured
        assert trial
        return trial

    def _cost(self, pier: Pier) -> float:
        return cost_of(pier, self.space.rules.prices)

    def _summary(
        self,
        base: Pier,
        pier: Pier,
        plan: Plan,
        results: Sequence[DesignResult],
        faults: Sequence[Fault],
    ) -> Trial:
        failures: dict[str, float] = {}
        if any(axial_faults(pier, self.designs[0].superstructure)):
            failures[NO_RESULT] = _STAND_INS[NO_RESULT]
        for result in results:
            if result.error or not result.sizable:
                key = NO_RESULT if result.error else SCOPE
                failures[key] = _STAND_INS[key]
        for check in (fault.check for fault in faults if not fault.check.passed):
            failures[check.id] = max(min(check.ratio, 1e6), failures.get(check.id, 0.0))
        # Sparse ties at the top can be behind any failure there, but are no rule's own fault.
        curable = [fault for fault in faults if fault.need and not fault.is_a_guess]
        needs = [fault.need for fault in curable if fault.need]
        needs += filter(None, map(brittle_need, results))
        tie_failures = frozenset(fault.check.id for fault in curable)
        utilisation = utilisation_of(results) if self.space.both_axes else None
        modes = tuple(map(mode_of, results))
        criteria = {fault.check.id: fault.check.quantity for fault in faults}
        found = failures, tie_failures, tuple(needs), modes, utilisation, criteria
        return Trial(pier, base, plan, self._cost(pier), *found)
