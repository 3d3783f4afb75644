"""Level 2's static method for a bridge: one period, and the weight that each pier attracts."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from seismic_compare.codes.edition import Design
from seismic_compare.codes.jra import level2
from seismic_compare.codes.jra.bridge.sideways import ATTRACTED, Sideways, own_unit_weight
from seismic_compare.codes.jra.dynamic.hinges import Basis
from seismic_compare.codes.jra.inputs import Site, is_dynamic
from seismic_compare.codes.jra.period import natural_period
from seismic_compare.models.analyses.actions import Actions, End
from seismic_compare.models.analyses.whole_bridge import (
    BearingDemand,
    BridgeResponse,
    Share,
    StiffPier,
)
from seismic_compare.sheets.sheet import Scratch


def respond(
    basis: Basis,
    design: Design[Site, Any],
    direction: str,
    piers: Mapping[int, StiffPier],
    unit: Sideways,
) -> BridgeResponse:
    """The bearings' forces and movements are elastic."""
    assert design.bridge
    known, unrecorded = all(p.member.base_is_known for p in piers.values()), Scratch({})
    C = basis.weight_factor * level2.spectrum(basis.hazards, design, unit.period, known, unrecorded)
    shares, demands = {}, []
    for at, support in enumerate(design.bridge.supports):
        bearing, friction = support.bearing(direction), support.friction(direction)
        force, slip = C * abs(unit.forces[at]) + friction, C * unit.slips[at]
        if at in piers:
            work = partial(_actions, basis, design, at, piers[at], unit, known)
            actions = work([End(piers[at].member.base, unrecorded)])
            shares[at] = Share(actions, partial(_record, work))
            if bearing.slides:  # The pier and the deck may swing opposite ways.
                own = actions.coefficient * (actions.period / 2.01) ** 2
                slip += basis.weight_factor * own
        demands.append(BearingDemand(force, slip))
    return BridgeResponse(shares, demands)


def _record(work: "partial[Actions]", ends: Sequence[End]) -> None:
    work(ends)


def _actions(
    basis: Basis,
    design: Design[Site, Any],
    at: int,
    pier: StiffPier,
    unit: Sideways,
    known: bool,
    ends: Sequence[End],
) -> Actions:
    assert design.bridge
    rigidity, spring = pier.stiffness.rigidity, unit.springs[at]
    for station, sheet in ends:
        if spring:
            method = "the force in its bearings, with the weights applied sideways"
            deck = sheet.take(ATTRACTED, "Wu", abs(unit.forces[at]), method, "whole_bridge")
            T = unit.record_period(sheet)
        else:
            deck, known = (
                own_unit_weight(design.bridge.supports[at], sheet),
                pier.member.base_is_known,
            )
            T = natural_period(station, deck, 0.0, rigidity, sheet)
        C = level2.spectrum(basis.hazards, design, T, known or is_dynamic(design.options), sheet)
    bearings = 1 / spring if spring else 0.0
    return Actions(design.options.analysis, T, C, deck, deck, rigidity, bearings, known)
