"""What every edition adds for a pier of a bridge: its bearings, and what the model leaves out."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from seismic_compare.codes.edition import Design
from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.bridge import Bearing
from seismic_compare.models.analyses.actions import Actions, End
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import Abutment, Criterion, DesignResult, Quantity
from seismic_compare.sheets.sheet import Sheet

REACTION = Quantity("reaction", "Reaction", "force")
BEARING_FORCE = Quantity("bearing_force", "Force in the bearings", "force")
BEARING_DISPLACEMENT = Quantity("bearing_displacement", "Movement of the bearings", "length")
FRICTION_CHECK = Criterion(
    "friction", "Strength against friction", "force", "strength", strength_power=1.0
)
LEFT_OUT = (
    Phrase(
        "skew, curves, joints, pounding, backfill, and ground motion that varies along the bridge"
    ),
    Phrase("the deck, the bearings and the abutments themselves"),
)


def share_of(design: Design[Any, Any], direction: str, ends: Sequence[End]) -> Actions:
    found = design.in_bridge
    assert found and design.support is not None
    if found.error:
        raise AnalysisError(found.error)
    actions, record = found.responses[direction].shares[design.support]
    record(ends)
    ruling = found.rulings.get(direction)
    return actions._replace(most_reduction=ruling.most_reduction) if ruling else actions


def review(design: Design[Any, Any], sheet: Sheet) -> None:
    """It follows the edition's check of the pier."""
    bridge, found, at, direction = design.bridge, design.in_bridge, design.support, design.direction
    assert bridge and found and at is not None
    support, demand = bridge.supports[at], found.responses[direction].bearings[at]
    with sheet.stage("In the bridge"):
        sheet.take(REACTION, "R", support.reaction, "input, or else that of the continuous beam")
        method = "the analysis of the bridge, with no reduction"
        sheet.take(BEARING_FORCE, "F_b", demand.force, method)
        sheet.take(BEARING_DISPLACEMENT, "d_b", demand.displacement, method)
        if direction in found.rulings:
            found.rulings[direction].record(sheet)
    bearing = support.bearing(direction)
    if bearing.friction and sheet.has_check(q.STRENGTH_CHECK):
        # No hinge can shed friction, so it gets none of the edition's reduction.
        strength = sheet.found(q.STRENGTH_CHECK)
        # An edition's own analysis has allowed for friction in its design force already.
        alone = design.edition.by_displacement or design.edition.bridge_analysis
        others = 0.0 if alone else strength.required
        force, rule = (
            support.friction(direction) + others,
            "friction, with the design force, <= the strength",
        )
        sheet.check(FRICTION_CHECK, force, strength.available, "friction", rule)
    elif not design.edition.analysis:
        note_missing_friction(bearing, sheet)
    if (
        any(each.bearing(direction).yield_force for each in bridge.supports)
        and not design.edition.analysis
    ):
        sheet.leave_out(
            "We lack this edition's rules for seismic isolation. Yielding bearings take their "
            "secant stiffness, with no added damping."
        )
    weight = bridge.deck.weight * sum(bridge.deck.spans)
    if abs((carried := sum(each.reaction for each in bridge.supports) / weight) - 1) > 0.1:
        sheet.note(
            "The reactions add up to {share:.0%} of the deck's weight. Only deck.weight is shaken.",
            share=carried,
        )


def note_missing_friction(bearing: Bearing, sheet: Sheet) -> None:
    if bearing.slides and bearing.friction is None:
        sheet.note(
            "Its sliding bearings are taken to have NO friction; {{friction: {usual}}} adds it.",
            usual=0.05,
        )


def labelled(result: DesignResult, design: Design[Any, Any]) -> DesignResult:
    """The result with its pier's name, and with the abutments of the same analysis."""
    bridge, found = design.bridge, design.in_bridge
    assert bridge and found and design.support is not None
    demands = found.responses[design.direction].bearings if found.responses else ()
    left = (design.edition.left_in_a_bridge.get(item, item) for item in result.not_checked)
    return replace(
        result,
        pier=bridge.supports[design.support].name,
        of_design=design.of_design,
        supports=tuple(support.name for support in bridge.supports),
        abutments=tuple(
            Abutment(support.name, support.reaction, *demand)
            for support, demand in zip(bridge.supports, demands, strict=False)
            if not support.pier
        ),
        not_checked=(*filter(None, left), *LEFT_OUT),
    )
