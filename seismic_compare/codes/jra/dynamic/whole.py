"""A whole bridge's time histories: one frame with every hinge, friction and isolator."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from math import inf
from typing import Any

import numpy as np

from seismic_compare.codes.edition import Design
from seismic_compare.codes.jra import level2
from seismic_compare.codes.jra.dynamic import held_top, in_frame, waves
from seismic_compare.codes.jra.dynamic.hinges import Basis, Yielding, yielding
from seismic_compare.codes.rules import in_bridge
from seismic_compare.inputs.bridge import Bearing
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.oscillators.yielding_bridge import (
    post_yield_springs,
    yielding_bridge,
)
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.mechanics.structures.bridge_frame import (
    BridgeFrame,
    bridge_frame,
    built_in_couples,
)
from seismic_compare.mechanics.structures.frame import Movement
from seismic_compare.mechanics.structures.pier_frame import FramedShaft
from seismic_compare.models.analyses.actions import Actions, End, Peaks
from seismic_compare.models.analyses.whole_bridge import (
    BearingDemand,
    BridgeResponse,
    Share,
    StiffPier,
)
from seismic_compare.notes import Phrase
from seismic_compare.sheets.sheet import Scratch, Sheet

_MAIN_PERIOD = Phrase("the mode with the most mass, or the secant period on isolators")

_SHORTEST_FITTED = 0.04  # No wave is fitted to the spectrum much below this period.


def shake(
    basis: Basis,
    design: Design[Any, Any],
    direction: str,
    piers: Mapping[int, StiffPier],
    static: BridgeResponse,
    secant_period: float,
) -> BridgeResponse:
    """The peaks are added to the static method's shares, which still give the least strength."""
    bridge, unrecorded = design.bridge, Scratch(design.edition.provisions)
    assert bridge
    bearings = [support.bearing(direction) for support in bridge.supports]
    springs = post_yield_springs(bridge, direction)
    built = bridge_frame(bridge, direction, {at: p.shaft for at, p in piers.items()}, springs)
    built.frame.weights = [basis.weight_factor * weight for weight in built.frame.weights]
    shafts = {at: each.shaft for at, each in enumerate(built.supports) if each.shaft}
    hinges = {
        at: yielding(basis, design, [End(s, unrecorded) for s in member.hinges], found.sections)
        for at, (member, found) in piers.items()
    }
    members = {at: pier.member for at, pier in piers.items()}
    held = held_top.as_if_fixed(basis, design, members) if built.twists else {}
    for at, (_, top) in held.items():
        hinges[at].append(top)
    steady = _dead_loads(bridge, built, shafts, members)
    placed = [each for at in piers for each in in_frame.frame_hinges(shafts[at], hinges[at])]
    damping = waves.damping(design, unrecorded)
    shaken, slips, forces = yielding_bridge(bridge, direction, built, placed, steady, damping)

    # The frame's own modes have the isolators' post-yield stiffness, and so are too long.
    isolated, modes = any(each.yield_force for each in bearings), shaken.modes
    main = secant_period if isolated else float(modes.periods[modes.participation.argmax()])
    main, zone = max(main, _SHORTEST_FITTED), level2.bounds(design, basis.hazards).zone
    chosen = waves.choose(design, zone, main, unrecorded)
    runs = in_frame.Runs.of(shaken, chosen, bool(steady))
    modal_forces = built.frame.forces(modes.displacements[:, :-1])

    def record(at: int, actions: Actions, ends: Sequence[End]) -> None:
        static.shares[at].record(ends)
        own = float(modes.periods[abs(shafts[at].shears(modal_forces)[0]).argmax()])
        for _, sheet in ends:
            waves.damping(design, sheet)
            waves.choose(design, zone, main, sheet)
            waves.record(design, chosen, main, own, sheet, _MAIN_PERIOD)
        _note_bearings(bearings[at], isolated, ends[0].sheet)
        if at in held:
            own_design = replace(design, support=at)
            held_top.check(own_design, actions, hinges[at][0], held[at], ends[0].sheet)

    shares = {}
    for at, share in static.shares.items():
        actions = share.actions._replace(peaks=_peaks(runs, built, at, bearings[at], hinges[at]))
        shares[at] = Share(actions, partial(record, at, actions))
    means = runs.peaks(np.vstack([forces, slips])).mean(axis=1).reshape(2, -1)
    return BridgeResponse(shares, [BearingDemand(*each) for each in means.T.tolist()])


def _dead_loads(
    bridge: Bridge,
    built: BridgeFrame,
    shafts: Mapping[int, FramedShaft],
    members: Mapping[int, Member],
) -> list[tuple[Movement, float]]:
    loaded = {at: member for at, member in members.items() if member.dead_moment}
    steady = [in_frame.dead_load(m, shafts[at]) for at, m in loaded.items() if not m.fixed_top]
    fixed = {at: member.dead_moment for at, member in loaded.items() if member.fixed_top}
    return steady + built_in_couples(bridge, built, fixed)


def _peaks(
    runs: in_frame.Runs, built: BridgeFrame, at: int, bearing: Bearing, hinges: Sequence[Yielding]
) -> dict[float, Peaks]:
    support = built.supports[at]
    assert support.shaft
    if bearing.slides:  # The displacement that matters to such a pier is that of its own top.
        support = support._replace(deck=support.shaft.at(hinges[0].station.member.height).sway)
    if bearing.stiffness == inf:
        support = support._replace(slip={})
    found = in_frame.pier_peaks(runs, support, hinges)
    if not built.twists:
        return found
    held = float(runs.peaks(built.held(at, runs.shaken.forces)[None]).mean())
    return {
        level: peaks._replace(forces=peaks.forces and peaks.forces._replace(held=held))
        for level, peaks in found.items()
    }


def _note_bearings(bearing: Bearing, isolated: bool, sheet: Sheet) -> None:
    if isolated:
        sheet.leave_out(
            "The code's own rules for seismic isolation are not checked, such as its lower "
            "allowable ductility for the piers."
        )
    in_bridge.note_missing_friction(bearing, sheet)
    if not bearing.yield_force and 0 < (bearing.stiffness or 0) < inf:
        sheet.note("The bearings are linear springs with 3% damping: no yielding, gap or stopper.")
