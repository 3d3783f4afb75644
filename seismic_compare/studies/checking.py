"""Designs are checked many at a time: each edition's stiffness, an analysis, then its checks."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from seismic_compare.codes.rules import diagrams, in_bridge, p_delta, unused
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
from seismic_compare.sheets.sheet import Scratch, Sheet, Stage
from seismic_compare.studies.bridge_analysis import with_their_shares


def check_designs(designs: Iterable[AnyDesign]) -> list[DesignResult]:
    return run_task(check_all(designs))


def check_all(
    designs: Iterable[AnyDesign], verdicts_only: bool = False, diagrams: bool = False
) -> Task[list[DesignResult]]:
    """An analysis that cannot finish marks its own design and leaves the others alone."""
    designs = yield from with_their_shares(list(designs))
    if not verdicts_only:
        return (yield from gather(_watched(design, diagrams) for design in designs))
    structures: dict[tuple[int, int, str], LonePier] = {}

    def structure(design: AnyDesign) -> LonePier:
        """The designs of one pier share its geometry."""
        key = id(design.pier), id(design.superstructure), design.direction
        if key not in structures:
            structures[key] = design.structure()
        return structures[key]

    checks = (_check(each, structure(each), Scratch(each.edition.provisions)) for each in designs)
    return (yield from gather(checks))


def _watched(design: AnyDesign, draws: bool) -> Task[DesignResult]:
    sheet, watch = Sheet(design.edition.provisions), Watch()
    sheet.draws = draws
    design = replace(
        design,
        pier=watch.copy(design.pier, "pier."),
        superstructure=watch.copy(design.superstructure, "superstructure."),
        options=watch.copy(design.options),
    )
    return _check(design, design.structure(), sheet, watch)


def _check(
    design: AnyDesign, structure: LonePier, sheet: Sheet, watch: Watch | None = None
) -> Task[DesignResult]:
    edition, member, error = design.edition, structure.member, ""
    sheet.of_a_code = True
    for note in design.notes:
        sheet.add(note)
    if keys := design.unread_site:
        sheet.not_used(Phrase("This edition does not read it."), keys)
        sheet.leave_out("The design's own site has data that its edition does not read.")
    try:
        (description.describe if watch else description.review)(structure, sheet)
        ends = [
            End(station, sheet.blank() if station.level else sheet) for station in member.hinges
        ]
        for station, own in ends[1:]:
            review_ties(station, own)
        findings = yield from _check_member(design, structure, ends)
        # The range of validity reads keys that the result does not rest on.
        unread = watch.unread if watch else []
        for (station, own), found in zip(ends, findings, strict=True):
            review_scope(design, structure, station, found, own)
        _take_in_the_top(ends)
        if design.bridge:
            in_bridge.review(design, sheet)
            # The bridge's frame has read the keys of both directions.
            unread = [key for key in unread if not key.startswith("pier.transverse_")]
        if sheet.draws:
            diagrams.draw_shears(sheet)
        if watch:
            p_delta.inform(member.base, sheet)
            unused.review_inputs(structure, sheet)
            sheet.not_used(Phrase("Nothing in this check reads it."), unread)
    except AnalysisError as failure:
        error = str(failure)
        review_scope(design, structure, member.base, None, sheet)
    if edition.successor:
        sheet.routine("This edition is superseded by {successor}.", successor=edition.successor)
    result = sheet.result(
        design.label, edition.name, design.direction, edition.not_checked, error, edition.successor
    )
    return in_bridge.labelled(result, design) if design.bridge else result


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
    return (yield from gather(edition.check(design, *each) for each in checks))


def _actions(
    design: AnyDesign,
    structure: LonePier,
    stiffness: Stiffness[Any],
    options: Any,
    ends: Sequence[End],
) -> Task[Actions]:
    edition = design.edition
    if design.bridge:
        return in_bridge.share_of(design, structure.member.direction, ends)
    if edition.analysis:
        return edition.analysis(design, structure, stiffness, ends)
    spectrum = partial(edition.spectrum, design)
    for_modes = partial(edition.modal_spectrum or edition.spectrum, design)
    method = Method(spectrum, for_modes, edition.by_displacement, edition.heaviest_as_one_mass)
    return (yield from analyse(structure, stiffness, method, options, ends))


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


def _staged(ends: Sequence[End], title: str, prefix: str = "") -> Stage:
    return Stage([end.sheet for end in ends], title, prefix)


def _take_in_the_top(ends: Sequence[End]) -> None:
    """The worse of each check counts, and the more brittle way of failing."""
    sheet = ends[0].sheet
    for station, top in ends[1:]:
        mode = top.text(q.FAILURE_MODE)
        if mode not in ("", q.FLEXURE) and sheet.text(q.FAILURE_MODE) != q.SHEAR:
            sheet.fact(q.FAILURE_MODE, mode)
        sheet.absorb(top, "The hinge at the top", "top_", Place(station.level, at_top=True))
