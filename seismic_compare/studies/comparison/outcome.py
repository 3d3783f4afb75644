"""The pier is sized under each code, judged by one yardstick, and checked under the others."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from seismic_compare.codes.registry import family_of
from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.pier import Pier
from seismic_compare.inputs.readers.pier_file.validation import suggestion
from seismic_compare.mechanics.batch import Task, gather, run_tasks
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.notes import ROUTINE, Note, Phrase
from seismic_compare.project.loading import Entry, Project
from seismic_compare.project.selection import Selection, select_entries
from seismic_compare.project.variants import AnyDesign, split_design
from seismic_compare.sheets.results import Check, DesignResult, Fact, Value, Working
from seismic_compare.studies.assessment.exposure import hazard_of
from seismic_compare.studies.assessment.reliability import recorded_risk
from seismic_compare.studies.checking import check_all
from seismic_compare.studies.comparison import factors, yardstick
from seismic_compare.studies.comparison.contest import fair_sizing
from seismic_compare.studies.comparison.groups import groups_of
from seismic_compare.studies.comparison.judging import judge_all
from seismic_compare.studies.comparison.plan import DESIGNS_IN_A_BATCH, STATIC, review, settled
from seismic_compare.studies.comparison.plan import Plan as Plan
from seismic_compare.studies.dynamics.plan import unwatched
from seismic_compare.studies.many.parallel import share_tasks
from seismic_compare.studies.sizing.bridge.outcome import size_bridge
from seismic_compare.studies.sizing.outcome import Sized, size_task
from seismic_compare.studies.sizing.quantities import concrete_volume, cost, quantities, steel_mass
from seismic_compare.studies.sizing.trials import with_pier

RANKING_ONLY = Note(
    "The failure rates rank the designs under one model and one hazard. They are not absolute.",
    of_method=True,
)


class Verdict(NamedTuple):
    """The verdict on one design under one code.

    `check` is the gravest failure, or else the fullest check.
    """

    status: str
    check: Check | None
    complete: bool


@dataclass(frozen=True)
class Comparison:
    sized: tuple[Sized, ...]
    results: tuple[DesignResult, ...]  # for each design, its governing result and the yardstick
    baseline: str | None
    matrix: tuple[tuple[Verdict, ...] | None, ...]  # a row for each design; None if it has none
    groups: Mapping[str, tuple[str, ...]]  # the labels in one cannot be told apart
    yardstick: str


def compare(
    project: Project,
    selection: Selection,
    plan: Plan,
    on_trial: Callable[..., None] = unwatched,
    on_record: Callable[[], None] = unwatched,
) -> Comparison:
    sized = build(project, selection, plan, on_trial)
    return judge(project, selection, plan, sized, on_record)


def build(
    project: Project, selection: Selection, plan: Plan, on_trial: Callable[..., None] = unwatched
) -> list[Sized]:
    """Faults in the rest of the request are told first, before the long work."""
    review(settled(plan, project.is_bridge))
    entries = select_entries(project, selection, takes_a_bridge=True)
    rules = project.file.optional.sizing
    _baseline_label(entries, plan.baseline)
    hazard_of(project, selection, need_curve=True)
    if plan.as_given:
        return run_tasks(_as_given(entry, project) for entry in entries)
    fairly = fair_sizing(entries, rules)
    # Workers cannot report their progress, so a design's trials are counted when it is done.
    live = plan.processes == 1 or len(entries) <= DESIGNS_IN_A_BATCH
    report = on_trial if live else unwatched

    def size(
        entry: Entry,
    ) -> Task[tuple[Pier | Bridge, tuple[DesignResult, ...], Note | None, int]]:
        sized: Sized
        if plan.vary and project.is_bridge:
            sized = yield from size_bridge(entry, rules, plan.vary, report)
        elif plan.vary:
            sized = yield from size_task(entry, entry.design, rules, plan.vary, report)
        else:
            sized = yield from fairly(entry, report)
        return _built(sized.design), sized.results, sized.advice, len(sized.trials)

    found, answers = [], share_tasks(size, entries, DESIGNS_IN_A_BATCH, plan.processes)
    for entry, (pier, results, advice, trials) in zip(entries, answers, strict=True):
        found.append(Sized(entry, _rebuilt(entry.design, pier), results, (), advice))
        if not live:
            on_trial(trials)
    return found


def judge(
    project: Project,
    selection: Selection,
    plan: Plan,
    sized: Sequence[Sized],
    on_record: Callable[[], None] = unwatched,
) -> Comparison:
    plan = settled(plan, project.is_bridge)
    entries, built = [each.entry for each in sized], [each for each in sized if each.found]
    wanted = _baseline_label(entries, plan.baseline)
    measures = judge_all(project, selection, plan, built, on_record)
    groups = groups_of({k: risk for k, m in measures.items() if (risk := recorded_risk(m))})
    leading = {each.design.label: _governing(each, project) for each in sized}
    usable = [label for label in measures if not leading[label].error]
    baseline = wanted if wanted in usable else next(iter(usable), None)
    results = []
    for label, result in leading.items():
        if label in measures:
            letters = "".join(letter for letter, labels in groups.items() if label in labels)
            result = _with_measure(result, measures[label], letters)
        if baseline and label in usable and not project.is_bridge:
            values = {**result.values, **factors.against(result, leading[baseline])}
            result = replace(result, values=values)
        results.append(result)
    row = partial(_row, entries=entries)
    designs = [each.design for each in built]
    rows = iter(list(share_tasks(row, designs, DESIGNS_IN_A_BATCH, plan.processes)))
    matrix = tuple(next(rows) if each.found else None for each in sized)
    return Comparison(
        tuple(sized), tuple(results), baseline, matrix, groups, plan.yardstick or STATIC
    )


def _built(design: AnyDesign) -> Pier | Bridge:
    return design.bridge or design.pier


def _rebuilt(design: AnyDesign, built: Pier | Bridge) -> AnyDesign:
    return replace(design, bridge=built) if isinstance(built, Bridge) else with_pier(design, built)


def _baseline_label(entries: Sequence[Entry], name: str | None) -> str:
    """The baseline, named by a design's label, its edition or its family."""
    designs = [entry.design for entry in entries]
    if name is None:
        return designs[0].label
    names = [(design.label.lower(), design) for design in designs]
    names += [(design.edition.name, design) for design in designs]
    names += [(family_of(design.edition.name), design) for design in designs]
    if found := [design.label for known, design in names if known == name.lower()]:
        return found[0]
    remedy = suggestion(name, [design.label for design in designs])
    raise InputError(Problem(f"'{name}' is not among the designs", remedy, field="--baseline"))


def _amounts(design: AnyDesign, project: Project) -> dict[str, Value]:
    prices = project.file.optional.sizing.prices
    if not design.bridge:
        return quantities(design.pier, prices)
    own = [quantities(pier, prices) for pier in design.bridge.piers.values()]
    working = Working("sum", method=Phrase("of all the piers"))
    return {
        total.key: Value(
            total, sum(each[total.key].number for each in own), working, stage="Quantities"
        )
        for total in (each.quantity for each in (concrete_volume, steel_mass, cost))
    }


def _as_given(entry: Entry, project: Project) -> Task[Sized]:
    amounts = _amounts(entry.design, project)
    results = yield from check_all(split_design(entry.design))
    priced = tuple(replace(each, values={**each.values, **amounts}) for each in results)
    return Sized(entry, entry.design, priced, (), None)


def _gravity(result: DesignResult) -> tuple[bool, bool, bool, bool, float]:
    check = result.check(result.governing or "") or result.worst
    doubts = result.status == "failed", not result.passed, not result.complete
    return bool(result.error), *doubts, check.ratio if check else 0.0


def _governing(sized: Sized, project: Project) -> DesignResult:
    """A bridge has the checks of its worst pier, and the quantities of them all."""
    worst, both = max(sized.results, key=_gravity), sized.design.direction == "both"
    if worst.pier:
        advice = [sized.advice] if sized.advice and sized.advice not in worst.notes else []
        worst = replace(
            worst,
            values=_amounts(sized.design, project),
            facts={yardstick.GOVERNING_PIER.key: Fact(yardstick.GOVERNING_PIER, worst.pier)},
            notes=(*advice, *worst.notes),
            pier="",
            abutments=(),
        )
    return replace(worst, label=sized.design.label, both_directions=both)


def _with_measure(result: DesignResult, measure: DesignResult, groups: str) -> DesignResult:
    values = {key: measure.values[key] for key in yardstick.KEYS if key in measure.values}
    facts = {k: f for k, f in measure.facts.items() if f.quantity in yardstick.FACTS}
    if groups:
        facts[yardstick.GROUPS.key] = Fact(yardstick.GROUPS, groups)
    added = [note for note in measure.notes if note not in result.notes]
    # The tables' remarks already say how every design is treated.
    notes = (
        note._replace(rank=ROUTINE) if note.of_method else note
        for note in (RANKING_ONLY, *added, *result.notes)
    )
    return replace(
        result,
        values={**result.values, **values},
        facts={**result.facts, **facts},
        notes=tuple(notes),
        error=result.error or measure.error,
    )


def _row(built: AnyDesign, entries: Sequence[Entry]) -> Task[tuple[Verdict, ...]]:
    def under(code: AnyDesign) -> Task[Verdict]:
        design = replace(_rebuilt(code, _built(built)), superstructure=built.superstructure)
        results = yield from check_all(split_design(design), verdicts_only=True)
        worst = max(results, key=_gravity)
        failed = [check for result in results for check in result.failures]
        # A want of strength says more than a tie in the wrong place.
        gravest = max(
            failed, key=lambda c: (c.quantity.group != "detailing", c.ratio), default=None
        )
        return Verdict(worst.status, gravest or worst.worst, all(r.complete for r in results))

    return tuple((yield from gather(under(entry.design) for entry in entries)))
