"""Which analysis gives a lone pier its actions: the user's own, one mass, or the modes."""

from collections.abc import Sequence
from math import hypot
from typing import Any, NamedTuple

from seismic_compare.inputs.own_figures import OwnFigures
from seismic_compare.mechanics.batch import Task, solve
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.structures.lone_modes import LoneModes
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.mechanics.structures.pier_frame import LoneShaft
from seismic_compare.models.analyses import modal
from seismic_compare.models.analyses.actions import Actions, End, Spectrum, Stiffness
from seismic_compare.models.analyses.one_mass import ONE_MASS, one_mass
from seismic_compare.models.analyses.own_figures import own_figures
from seismic_compare.sheets.sheet import Scratch

MOST_ADDED = 0.1
# So light a pier, as a share of its deck, cannot add that much unless it has bearings.
_LIGHT = 0.05
# The bars' force and the axial load act at no less than about this share of the depth.
_LEAST_LEVER = 0.35


class Method(NamedTuple):
    """What an edition asks of its analysis."""

    spectrum: Spectrum
    modal_spectrum: Spectrum
    by_displacement: bool
    heaviest: float  # the pier's weight over the deck's, up to which it admits one mass


def analyse(
    structure: LonePier,
    stiffness: Stiffness[Any],
    method: Method,
    options: OwnFigures,
    ends: Sequence[End],
) -> Task[Actions]:
    member, rigidity, spectrum = structure.member, stiffness.rigidity, method.spectrum
    weight = (member.shaft_weight + member.cap_weight) / structure.deck_weight
    admitted, added, envelope = weight <= method.heaviest * (1 + 1e-9), 0.0, None
    has_modes = weight > _LIGHT or (weight and structure.bearing_spring < float("inf"))
    if has_modes or options.analysis == modal.MODAL:
        pier = LoneShaft.of(structure, rigidity, stiffness.steps)
        ((modes, correlation),) = yield from solve(LoneModes.of(pier))
        shaking = modal.Shaking.of(
            modes.periods, correlation, method.modal_spectrum, member.base_is_known
        )
        (response,) = yield from solve(modal.ShakenPier(member, modes, shaking))
        unrecorded = [End(station, Scratch({})) for station in member.hinges]
        alone = one_mass(structure, rigidity, spectrum, unrecorded)
        added = _added(member, response, alone, method)
        wanted = options.analysis or (ONE_MASS if admitted and added < MOST_ADDED else modal.MODAL)
        envelope = None if wanted == ONE_MASS else response.envelope
        if envelope and not options.has_figures:
            found = modal.modal_actions(structure, rigidity, modes, shaking, response)
            modal.record(found, modes, shaking, method.modal_spectrum, ends)
            return found
    if options.has_figures:
        own = own_figures(structure, rigidity, spectrum, ends, options, method.by_displacement)
        answers = options.elastic_displacement if method.by_displacement else options.has_forces
        if added >= MOST_ADDED and not answers:
            ends[0].sheet.leave_out(
                "Your period is used with one mass, to which the pier's modes add {added:.0%}. "
                "Give your model's results too, or leave the period out.",
                added=added,
            )
        return own._replace(envelope=envelope)
    if not admitted:
        ends[0].sheet.outside_scope(
            "The pier weighs {weight:.0%} of its deck, and the code admits one mass up to "
            "{most:.0%}. Leave out 'analysis: one-mass'.",
            sizable=True,
            weight=weight,
            most=method.heaviest,
        )
    elif added >= MOST_ADDED:
        ends[0].sheet.leave_out(
            "The pier's modes would add {added:.0%} to a force, and 'analysis: one-mass' leaves "
            "them out.",
            added=added,
        )
    return one_mass(structure, rigidity, spectrum, ends)


def _added(member: Member, modes: modal.Response, alone: Actions, method: Method) -> float:
    """The most that the modes add to any force, the shear at hinging included."""
    section = member.base.section
    strength = (
        _LEAST_LEVER
        * section.depth
        * (section.steel_area * section.yield_strength + member.base.axial)
    )
    hinging = min(strength / member.base.span, alone.shear)
    ratios = [modes.moment(station) / alone.moment(station) for station in member.hinges]
    ratios.append(modes.envelope.shears[0] / alone.shear)
    ratios.append(hypot(modes.envelope.gain, modes.envelope.own_shears[0] / hinging))
    if method.by_displacement:
        ratios.append(modes.displacement / alone.displacement)
    return float(max(ratios)) - 1
