"""A bridge's natural modes, for each design and direction, in the frame that `check` uses."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate

from seismic_compare.errors import AnalysisError
from seismic_compare.mechanics.batch import Task, gather, run_task, run_tasks
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.mechanics.structures.bridge_frame import BridgeFrame, bridge_frame
from seismic_compare.mechanics.structures.pier_frame import Shaft
from seismic_compare.models import neutral
from seismic_compare.models.pier.stiffness import concrete_modulus
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection, has_hazard, select_entries
from seismic_compare.project.variants import SHORT_DIRECTIONS, AnyDesign, split_design
from seismic_compare.sheets.results import DesignResult
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.studies.bridge_analysis import stiff_piers, with_their_shares
from seismic_compare.studies.mode_shapes import Point, described, pier_points, record

_PROVISIONS = neutral.MODELS["mander"].provisions


def find_bridge_modes(project: Project, selection: Selection) -> list[DesignResult]:
    if project.entries or selection.codes:
        entries = select_entries(project, selection, need_hazard=False, takes_a_bridge=True)
        return run_task(modes_of(d for entry in entries for d in split_design(entry.design)))
    return run_tasks(
        _result(f"Bridge {short}", project.base_bridge(), direction, None)
        for direction, short in SHORT_DIRECTIONS.items()
        if selection.direction in (None, "both", direction)
    )


def one_for_each_analysis(designs: Iterable[AnyDesign]) -> list[AnyDesign]:
    """The first pier's design stands for the bridge's, and has no pier's name in its label."""
    return [
        replace(each, label=each.label.removeprefix(each.bridge.supports[at].name + " "))
        for each in designs
        if each.bridge and each.support == (at := min(each.bridge.piers))
    ]


def modes_of(designs: Iterable[AnyDesign]) -> Task[list[DesignResult]]:
    """`designs` are split by pier and direction."""
    wholes = one_for_each_analysis(designs)
    return gather(_result(d.label, d.bridge, d.direction, d) for d in wholes if d.bridge)


def _result(
    label: str, bridge: Bridge, direction: str, design: AnyDesign | None
) -> Task[DesignResult]:
    sheet, code = Sheet(_PROVISIONS), design.edition.name if design else ""
    try:
        if design:
            piers = yield from stiff_piers(design, direction)
            shafts = {at: pier.shaft for at, pier in piers.items()}
        else:
            shafts = dict(_gross_shafts(bridge, direction))
            sheet.basis("The file has no designs, so the sections are gross and uncracked.")
        springs = yield from _springs(bridge, direction, design, sheet)
        built = bridge_frame(bridge, direction, shafts, springs)
        modes = described(built.frame.modes(), _members(bridge, built))
    except AnalysisError as failure:
        return sheet.result(label, code, direction, (), str(failure))
    record(modes, sheet)
    return replace(sheet.result(label, code, direction, ()), modes=modes)


def _gross_shafts(bridge: Bridge, direction: str) -> Iterator[tuple[int, Shaft]]:
    for at, pier in bridge.piers.items():
        member = Member(pier, bridge.supports[at].reaction, direction)
        modulus = concrete_modulus(member.base.section, Scratch(_PROVISIONS), neutral.modulus)
        yield at, Shaft.of(member, modulus * member.equivalent_inertia, member.gross_steps)


def _springs(
    bridge: Bridge, direction: str, design: AnyDesign | None, sheet: Sheet
) -> Task[Sequence[float]]:
    """A yielding bearing's stiffness depends on how far the design's earthquake moves it."""
    bearings = [support.bearing(direction) for support in bridge.supports]
    movements = [0.0] * len(bearings)
    if any(each.yield_force for each in bearings):
        if design and has_hazard(design):
            (analysed,) = yield from with_their_shares([design])
            assert analysed.in_bridge
            if analysed.in_bridge.error:
                raise AnalysisError(analysed.in_bridge.error)
            movements = [b.displacement for b in analysed.in_bridge.responses[direction].bearings]
            sheet.basis("Yielding bearings have their secant stiffness at the check's movement.")
        else:
            sheet.basis("With no earthquake given, yielding bearings have their first stiffness.")
    return [each.secant(moved) for each, moved in zip(bearings, movements, strict=True)]


def axis_heights(bridge: Bridge) -> Mapping[int, float]:
    """The height of the deck's axis above each pier's foot."""
    return {at: pier.transverse_height or pier.height for at, pier in bridge.piers.items()}


def _members(bridge: Bridge, built: BridgeFrame) -> Iterator[list[Point]]:
    """The piers in order and then the deck, which is level. The lowest foot is at zero."""
    heights, places = axis_heights(bridge), list(accumulate(bridge.deck.spans, initial=0.0))
    deck = max(heights.values())
    for at, pier in bridge.piers.items():
        shaft = built.supports[at].shaft
        assert shaft
        yield pier_points(shaft, pier.height, places[at], deck - heights[at])
    yield [(x, deck, sway) for x, sway in built.deck]
