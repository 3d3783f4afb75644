"""What the analysis of a whole bridge gives each of its piers, and that analysis by the modes."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.mechanics.structures.bridge_frame import BridgeFrame, bridge_frame
from seismic_compare.mechanics.structures.frame import Modes, Sums
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.mechanics.structures.pier_frame import Shaft
from seismic_compare.mechanics.structures.pier_modes import PierModes, correlations
from seismic_compare.models.analyses import modal
from seismic_compare.models.analyses.actions import Actions, End, Spectrum, Stiffness

# A short pier under sliding bearings has all its own modes below the usual rigid period.
SHORTEST_PERIOD = 0.01
_MOST_ROUNDS, _SETTLED = 50, 1e-3


class StiffPier(NamedTuple):
    """A bridge's pier in one direction, with the stiffness that an edition gives it."""

    member: Member
    stiffness: Stiffness[Any]

    @property
    def shaft(self) -> Shaft:
        return Shaft.of(self.member, self.stiffness.rigidity, self.stiffness.steps)


class Share(NamedTuple):
    """One pier's actions, and the function that writes their working on its ends' sheets."""

    actions: Actions
    record: Callable[[Sequence[End]], None]


class BearingDemand(NamedTuple):
    force: float
    displacement: float


class BridgeResponse(NamedTuple):
    """A bridge under one direction's shaking. Everything goes by the support's place."""

    shares: Mapping[int, Share]
    bearings: Sequence[BearingDemand]
    options: Mapping[str, Any] = {}  # those of the edition that the analysis has settled


def by_the_modes(
    bridge: Bridge, direction: str, piers: Mapping[int, StiffPier], spectrum: Spectrum
) -> BridgeResponse:
    """A yielding bearing takes its secant stiffness, and no credit for its damping."""
    known = all(pier.member.base_is_known for pier in piers.values())
    shafts = {at: pier.shaft for at, pier in piers.items()}
    bearings = [support.bearing(direction) for support in bridge.supports]
    springs = [each.secant(0.0) for each in bearings]
    for _ in range(_MOST_ROUNDS):
        built = bridge_frame(bridge, direction, shafts, springs)
        modes = built.frame.modes(SHORTEST_PERIOD)
        shaking = modal.Shaking.of(modes.periods, correlations(modes.periods), spectrum, known)
        slips = shaking.peak(Sums([each.slip for each in built.supports]).of(modes.displacements))
        secants = [each.secant(slip) for each, slip in zip(bearings, slips.tolist(), strict=True)]
        if np.allclose(secants, springs, rtol=_SETTLED):
            break
        springs = secants
    else:
        raise AnalysisError("the yielding bearings' secant stiffness does not settle")

    forces, demands, shares = built.frame.forces(modes.displacements), [], {}
    for at, (support, framed) in enumerate(zip(bridge.supports, built.supports, strict=True)):
        friction = support.friction(direction)
        force = friction if framed.bearing is None else float(shaking.peak(forces[framed.bearing]))
        demands.append(BearingDemand(force, float(slips[at])))
        if at in piers:
            own = _pier_modes(built, at, modes, forces, piers[at].member)
            held = built.held(at, forces) if built.twists else None
            (response,) = modal.ShakenPier.solve_all(
                [modal.ShakenPier(piers[at].member, own, shaking, held)]
            )
            main = shaking.coefficients[modes.participation.argmax()]
            deck = support.superstructure({direction: (force - friction) / main})
            structure = LonePier(piers[at].member.pier, deck, direction)
            found = modal.modal_actions(
                structure, piers[at].stiffness.rigidity, own, shaking, response
            )
            found = found._replace(
                bearings=1 / springs[at] if springs[at] else 0.0, base_is_known=known
            )
            found = _with_friction(found, friction, piers[at].member)
            shares[at] = Share(found, partial(modal.record, found, own, shaking, spectrum))
    return BridgeResponse(shares, demands)


def _pier_modes(
    built: BridgeFrame, at: int, modes: Modes, forces: Array, member: Member
) -> PierModes:
    """Under sliding bearings, the displacement that matters to a pier is that of its own top."""
    support = built.supports[at]
    assert support.shaft
    if support.bearing is None:
        support = support._replace(deck=support.shaft.at(member.height).sway)
    return PierModes.of(modes, forces, support)


def _with_friction(actions: Actions, force: float, member: Member) -> Actions:
    """Friction is no mode, so it is added in full."""
    if not force:
        return actions
    moved = force * (member.own_flexibility(actions.rigidity) + actions.supports(member.base))
    return actions._replace(
        shear=actions.shear + force,
        moments={z: moment + force * (member.height - z) for z, moment in actions.moments.items()},
        displacement=actions.displacement + moved,
        spectral_displacement=actions.spectral_displacement + moved,
    )
