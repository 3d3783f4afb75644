"""Designs are checked many at a time: each edition's stiffness, an analysis, then its checks."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, ExitStack
from functools import partial
from typing import Any, NamedTuple

from seismic_compare.caching import replace
from seismic_compare.codes.rules import diagrams, in_bridge, p_delta, site_action, unused
from seismic_compare.codes.rules.directions import ACROSS
from seismic_compare.codes.validity.measures import Findings
from seismic_compare.codes.validity.review import review_scope
from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.own_figures import OwnFigures
from seismic_compare.inputs.values.watching import Watch
from seismic_compare.mechanics.batch import Task, gather, run_task
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.models.analyses import own_figures
from seismic_compare.models.analyses.actions import SOURCE, Actions, AnyHinge, End, Hinge, Stiffness
from seismic_compare.models.analyses.choice import Method, analyse
from seismic_compare.models.pier import description
from seismic_compare.models.pier.tie_review import review_ties
from seismic_compare.notes import Phrase
from seismic_compare.project.variants import AnyDesign
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import DesignResult, Place
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.studies.bridge_analysis import with_their_shares


def check_designs(designs: Iterable[AnyDesign]) -> list[DesignResult]:
    return run_task(check_all(designs))


def check_all(
    designs: Iterable[AnyDesign], verdicts_only: bool = False, diagrams: bool = False
) -> Task[list[DesignResult]]:
    """An analysis that cannot finish marks its own design and leaves the others alone.

    Each step is taken for all the designs before the next, which is quicker than a design at a
    time because its code then stays in the processor's cache.
    """
    designs = list(designs)
    if any(design.bridge for design in designs):
        designs = yield from with_their_shares(designs)
    sharing: dict[object, list[int]] = defaultdict(list)
    for index, design in enumerate(designs):
        sharing[id(design.pier), id(design.superstructure), design.direction].append(index)
    piers = [_describe(designs[own[0]], verdicts_only) for own in sharing.values()]
    # A watch cannot tell two readers apart, so the designs of a watched pier take turns.
    turns: dict[int, list[tuple[int, _Described]]] = defaultdict(list)
    for pier, own in zip(piers, sharing.values(), strict=True):
        for turn, index in enumerate(own):
            turns[turn if pier.watch else 0].append((index, pier))
    results: dict[int, DesignResult] = {}
    for members in turns.values():
        checks = {index: _Checking(designs[index], pier, diagrams) for index, pier in members}
        yield from gather(each.work() for each in checks.values())
        results |= {index: each.result() for index, each in checks.items()}
    return [results[index] for index in range(len(designs))]


class _Described(NamedTuple):
    """A pier in one direction, as all its designs share it."""

    structure: LonePier
    sheet: Sheet
    watch: Watch | None


def _describe(design: AnyDesign, verdicts_only: bool) -> _Described:
    if verdicts_only:
        structure, scratch = design.structure(), Scratch({})
        description.review(structure, scratch)
        return _Described(structure, scratch, None)
    sheet, watch = Sheet({}), Watch()
    pier = watch.copy(design.pier, "pier.")
    superstructure = watch.copy(design.superstructure, "superstructure.")
    structure = LonePier(pier, superstructure, design.direction, design.bridge is None)
    description.describe(structure, sheet)
    # Only the first design to ask for these would be seen to read their keys.
    _ = structure.crosswise, structure.member.stretches, structure.member.base.dead_moments
    watch.mark()
    return _Described(structure, sheet, watch)


class _Checking:
    """One design on its way to a result."""

    def __init__(self, design: AnyDesign, pier: _Described, draws: bool) -> None:
        self.structure, self.watches = pier.structure, list[Watch]()
        if pier.watch:
            pier.watch.rewind()
            self.watches = [pier.watch, own := Watch()]
            design = replace(
                design,
                pier=pier.structure.member.pier,
                superstructure=pier.structure.superstructure,
                options=own.copy(design.options),
            )
        self.design = design
        self.sheet = sheet = type(pier.sheet)(design.edition.provisions)
        sheet.of_a_code, sheet.draws = True, draws
        for note in design.notes:
            sheet.add(note)
        if keys := design.unread_site:
            sheet.not_used(Phrase("This edition does not read it."), keys)
            sheet.leave_out("The design's own site has data that its edition does not read.")
        sheet.go_on_from(pier.sheet)
        hinges = pier.structure.member.hinges
        self.ends = [End(each, sheet.blank() if each.level else sheet) for each in hinges]
        for station, top in self.ends[1:]:
            review_ties(station, top)
        self.findings: list[Findings] = []
        self.error = ""

    def work(self) -> Task[None]:
        try:
            self.findings = yield from _check_member(self.design, self.structure, self.ends)
        except AnalysisError as failure:
            self.error = str(failure)

    def result(self) -> DesignResult:
        design, edition, sheet = self.design, self.design.edition, self.sheet
        if not self.error:
            try:
                self._review()
            except AnalysisError as failure:
                self.error = str(failure)
        if self.error:
            review_scope(design, self.structure, self.structure.member.base, None, sheet)
        if successor := edition.successor:
            sheet.routine("This edition is superseded by {successor}.", successor=successor)
        result = sheet.result(
            design.label, edition.name, design.direction, edition.not_checked, self.error, successor
        )
        return in_bridge.labelled(result, design) if design.bridge else result

    def _review(self) -> None:
        design, structure, sheet = self.design, self.structure, self.sheet
        # The range of validity reads keys that the result does not rest on.
        unread = sorted(key for watch in self.watches for key in watch.unread)
        for (station, own), found in zip(self.ends, self.findings, strict=True):
            review_scope(design, structure, station, found, own)
        _take_in_the_top(self.ends)
        if design.bridge:
            in_bridge.review(design, sheet)
            # The bridge's frame has read the keys of both directions.
            unread = [key for key in unread if not key.startswith("pier.transverse_")]
        if sheet.draws:
            diagrams.draw_shears(sheet)
        if self.watches:
            p_delta.inform(structure.member.base, sheet)
            unused.review_inputs(structure, sheet)
            if unread:
                sheet.not_used(Phrase("Nothing in this check reads it."), unread)


def _check_member(
    design: AnyDesign, structure: LonePier, ends: Sequence[End]
) -> Task[list[Findings]]:
    edition = design.edition
    with _staged(ends, Phrase("Stiffness")):
        stiffness = yield from edition.stiffness(design, ends)
    with _staged(ends, "Demand"):
        actions = yield from _actions(design, structure, stiffness, design.options, ends)
    ends[0].sheet.fact(SOURCE, actions.source)
    along = _hinges(ends, stiffness, actions)
    across: Sequence[AnyHinge | None] = [None] * len(ends)
    if edition.combines_directions:
        across = yield from _other_direction(design, structure.crosswise, ends)
    checks = zip(along, across, (end.sheet for end in ends), strict=False)
    findings = yield from gather(edition.check(design, *each) for each in checks)
    if periods := actions.other_periods:
        findings = [each._replace(other_periods=periods) for each in findings]
    return findings


def _actions(
    design: AnyDesign,
    structure: LonePier,
    stiffness: Stiffness[Any],
    options: Any,
    ends: Sequence[End],
) -> Task[Actions]:
    edition = design.edition
    if design.bridge:
        actions = in_bridge.share_of(design, structure.member.direction, ends)
    elif edition.analysis:
        actions = edition.analysis(design, structure, stiffness, ends)
    else:
        spectrum = partial(edition.spectrum, design)
        for_modes = partial(edition.modal_spectrum or edition.spectrum, design)
        method = Method(spectrum, for_modes, edition.by_displacement, edition.heaviest_as_one_mass)
        actions = yield from analyse(structure, stiffness, method, options, ends)
    if design.action and actions.other_periods:
        site_action.review_other_modes(
            design.action, actions.period, actions.other_periods, ends[0].sheet
        )
    return actions


def _other_direction(
    design: AnyDesign, structure: LonePier, along: Sequence[End]
) -> Task[list[AnyHinge]]:
    """The same ends under the other direction's shaking, which may have one more or one fewer."""
    ends, sheet = [End(station.crosswise, own) for station, own in along], along[0].sheet
    ends += [End(top, Scratch(sheet.provisions)) for top in structure.member.hinges[len(ends) :]]
    with _staged(ends, ACROSS, "across_"):
        stiffness = yield from design.edition.stiffness(design, ends)
        if design.options.has_forces:
            sheet.routine(
                "The elastic forces are the user's own. They are taken to combine both directions "
                "already, and no earthquake moment about the other axis is added."
            )
            actions = own_figures.at_rest(structure, stiffness.rigidity)
        else:
            if structure.member.transverse:
                description.note_transverse_defaults(structure, sheet)
            # The user's period and displacement are for the design's own direction.
            options = OwnFigures.model_construct(analysis=design.options.analysis)
            actions = yield from _actions(design, structure, stiffness, options, ends)
    return _hinges(ends, stiffness, actions)


def _hinges(ends: Sequence[End], stiffness: Stiffness[object], actions: Actions) -> list[AnyHinge]:
    sections = stiffness.sections
    opposites = sections[::-1] if ends[0].station.member.fixed_top else [None] * len(ends)
    return [
        Hinge(end.station, own, opposite, actions)
        for end, own, opposite in zip(ends, sections, opposites, strict=True)
    ]


def _staged(ends: Sequence[End], title: str, prefix: str = "") -> AbstractContextManager[object]:
    if len(ends) == 1:
        return ends[0].sheet.stage(title, prefix)
    stages = ExitStack()
    for _, sheet in ends:
        stages.enter_context(sheet.stage(title, prefix))
    return stages


def _take_in_the_top(ends: Sequence[End]) -> None:
    """The worse of each check counts, and the more brittle way of failing."""
    sheet = ends[0].sheet
    for station, top in ends[1:]:
        mode = top.text(q.FAILURE_MODE)
        if mode not in ("", q.FLEXURE) and sheet.text(q.FAILURE_MODE) != q.SHEAR:
            sheet.fact(q.FAILURE_MODE, mode)
        sheet.absorb(top, "The hinge at the top", "top_", Place(station.level, at_top=True))
