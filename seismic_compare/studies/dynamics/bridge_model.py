"""A whole bridge in one direction as a frame with hinges, sliders and P-delta."""

from collections.abc import Mapping, Sequence
from math import inf, pi
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.pier import Pier
from seismic_compare.inputs.records import Record
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.batch import Task, gather
from seismic_compare.mechanics.oscillators.shaken_frame import FrameHinge, ShakenFrame
from seismic_compare.mechanics.oscillators.spectrum import pseudo_acceleration
from seismic_compare.mechanics.oscillators.yielding_bridge import (
    post_yield_springs,
    yielding_bridge,
)
from seismic_compare.mechanics.oscillators.yielding_shaft import (
    add_gravity,
    base_shear,
    own_deformation,
)
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.mechanics.structures.bridge_frame import (
    BridgeFrame,
    bridge_frame,
    built_in_couples,
)
from seismic_compare.mechanics.structures.frame import HELD, Movement, Sums
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.mechanics.structures.pier_frame import FramedShaft, Shaft
from seismic_compare.models.pier import description
from seismic_compare.sheets.results import DesignResult
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.dynamics.frame_model import FrameModel, WatchedPier
from seismic_compare.studies.dynamics.limits import FLEXURE
from seismic_compare.studies.dynamics.pier_in_frame import PushedPier
from seismic_compare.studies.dynamics.pier_model import pushed_pier
from seismic_compare.studies.dynamics.provisions import provisions_of

# A top that takes this share of the base's moment by the time of failure counts as held.
HELD_SHARE = 0.5


class BridgePier(NamedTuple):
    """A pier as it was pushed: with a fixed top, if the deck holds that."""

    structure: LonePier
    pushed: PushedPier
    shaft: Shaft
    described: DesignResult  # the workings of its backbone and its limits
    held: PushedPier | None = None  # It lends its top hinge to a pier that the deck barely holds.


class BridgeModel(FrameModel):
    """Its period is that of the mode with the most mass, which need not bend any pier."""

    def __init__(self, shaken: ShakenFrame, decks: Array, piers: Sequence[WatchedPier]) -> None:
        super().__init__(shaken, decks, piers)
        self.period = float(shaken.modes.periods[shaken.modes.participation.argmax()])

    @property
    def elastic_intensity(self) -> float:
        shaken, modes = self.shaken, self.shaken.modes
        count = len(modes.periods)
        # The spectrum is taken to fall as 1 / T beyond the period, and to be level short of it.
        spectrum = GRAVITY * np.minimum(self.period / modes.periods, 1.0)
        coordinates = modes.factors * spectrum * (modes.periods / (2 * pi)) ** 2
        modal = shaken.rotations[:, count : 2 * count] * coordinates
        turned = np.hypot(np.linalg.norm(modal, axis=1), shaken.rotations[:, -2])
        return self._intensity_to_yield(turned)


class ShakenBridge(NamedTuple):
    """Its arrays have a row for each support, to give to `FrameResponse.of`."""

    bridge: Bridge
    direction: str
    model: FrameModel  # whose piers are in the order of `piers`
    built: BridgeFrame
    piers: Mapping[int, BridgePier]  # by the support's place
    decks: Array
    slips: Array
    bearing_forces: Array

    @property
    def identity(self) -> int:
        """`BridgeModels` builds each different bridge only once."""
        return id(self)

    @property
    def period(self) -> float:
        return self.model.period

    @property
    def shortest_period(self) -> float:
        return float(self.model.shaken.modes.periods[-1])

    @property
    def base_is_known(self) -> bool:
        return all(each.structure.member.base_is_known for each in self.piers.values())

    @property
    def yield_intensity(self) -> float:
        return self.model.elastic_intensity

    @property
    def limit(self) -> float:
        """No one pier's limit bounds the deck's peak."""
        return inf

    def estimates(self, record: Record, scale: float) -> tuple[float, float, float, float]:
        """Only the spectrum means anything here, since the rules of thumb are for one pier."""
        Sa = abs(scale) * pseudo_acceleration(record.accelerations, record.step, self.period)
        return Sa, 0.0, 0.0, 0.0


def shaken_bridge(
    bridge: Bridge, direction: str, model: str = "mander", damping: float = 0.02
) -> Task[ShakenBridge]:
    """`model` is the concrete's, as in `shake --model`."""
    piers = yield from _pushed_piers(bridge, direction, model)
    built = _frame(bridge, direction, piers, post_yield_springs(bridge, direction))
    hinges: list[FrameHinge] = []
    owned, gravity = {}, {}
    for at, pier in piers.items():
        shaft, first = _shaft(built, at), len(hinges)
        hinges += [each.placed(shaft, pier.pushed.backbone) for each in pier.pushed.hinges()]
        if pier.held:
            hinges.append(pier.held.hinges()[_top(pier.held)].placed(shaft, pier.held.backbone))
        owned[at] = tuple(range(first, len(hinges)))
        support, bearing = bridge.supports[at], bridge.supports[at].bearing(direction)
        # Rubber carries the weight over with the deck. A sliding plate leaves it on the pier.
        slip = built.supports[at].slip if 0 < (bearing.stiffness or 0) < inf else HELD
        height = _seat_height(bridge.piers[at], direction)
        gravity[at] = add_gravity(built.frame, shaft, support.reaction, height, slip)
    steady = _dead_moments(bridge, direction, built)
    shaken, slips, forces = yielding_bridge(bridge, direction, built, hinges, steady, damping)
    watched = [
        _watched(bridge.supports[at].name, pier, _shaft(built, at), shaken, slips[at], *own)
        for (at, pier), *own in zip(piers.items(), owned.values(), gravity.values(), strict=True)
    ]
    # The supports, the middles of the spans and their quarters.
    places = [
        sway for _, sway in built.deck[:: (len(built.deck) - 1) // len(bridge.deck.spans) // 4]
    ]
    whole = BridgeModel(shaken, shaken.movements(places), watched)
    if cause := whole.fails_at_rest:
        raise AnalysisError(f"the dead-load moment alone brings a pier to its {cause} limit")
    decks = shaken.movements([each.deck for each in built.supports])
    return ShakenBridge(bridge, direction, whole, built, piers, decks, slips, forces)


def _pushed_piers(bridge: Bridge, direction: str, model: str) -> Task[dict[int, BridgePier]]:
    def one(at: int, pier: Pier) -> Task[BridgePier]:
        structure = LonePier(pier, bridge.supports[at].superstructure(), direction, False)
        sheet = Sheet(provisions_of(model))
        try:
            description.describe(structure, sheet)
            pushed = yield from pushed_pier(structure, model, sheet)
        except AnalysisError as failure:
            raise AnalysisError(f"at {bridge.supports[at].name}, {failure}") from None
        member = structure.member
        shaft = Shaft.of(member, pushed.line.rigidity(member), member.gross_steps)
        return BridgePier(structure, pushed, shaft, sheet.result("", "", direction, (), ""))

    found = yield from gather(one(*each) for each in bridge.piers.items())
    piers = dict(zip(bridge.piers, found, strict=True))
    if direction != "transverse" or not bridge.deck.torsion_constant:
        return piers
    free = [at for at, pier in piers.items() if not pier.structure.member.fixed_top]
    fixed = yield from gather(
        one(at, bridge.piers[at].model_copy(update={"transverse_top": "fixed"})) for at in free
    )
    elastic = [support.bearing(direction).stiffness or 0.0 for support in bridge.supports]
    built = _frame(bridge, direction, piers, elastic)
    weights = Sums(built.frame.places).loads(built.frame.size) @ built.frame.weights
    forces = built.frame.forces(built.frame.solve(weights[:, None]))
    for at, held in zip(free, fixed, strict=True):
        pier, moments = piers[at], _shaft(built, at).moments(forces)[:, 0].tolist()
        # Once the base has yielded, the top's moment goes on growing with the ductility.
        ductility = max(pier.pushed.limits[FLEXURE] / pier.pushed.line.at_yield[0], 1.0)
        if -moments[-1] * moments[0] * ductility > HELD_SHARE * moments[0] ** 2:
            piers[at] = held._replace(shaft=held.shaft._replace(cap_height=pier.shaft.cap_height))
        else:
            piers[at] = pier._replace(held=held.pushed)
    return piers


def _frame(
    bridge: Bridge, direction: str, piers: Mapping[int, BridgePier], springs: Sequence[float]
) -> BridgeFrame:
    shafts = {at: pier.shaft for at, pier in piers.items()}
    levels = {at: [each.level for each in pier.pushed.hinges()] for at, pier in piers.items()}
    return bridge_frame(bridge, direction, shafts, springs, levels)


def _shaft(built: BridgeFrame, at: int) -> FramedShaft:
    shaft = built.supports[at].shaft
    assert shaft
    return shaft


def _top(pier: PushedPier) -> int:
    levels = [each.level for each in pier.hinges()]
    return levels.index(max(levels))


def _seat_height(pier: Pier, direction: str) -> float:
    return (direction == "transverse" and pier.transverse_height) or pier.height


def _dead_moments(
    bridge: Bridge, direction: str, built: BridgeFrame
) -> list[tuple[Movement, float]]:
    """Couples on the piers' tops. Those of built-in piers give just each pier's own moment."""
    across, steady, wanted = direction == "transverse", [], {}
    for at, pier in bridge.piers.items():
        moment = pier.transverse_dead_load_moment if across else pier.dead_load_moment
        if moment and pier.top == "fixed" and not across:
            wanted[at] = moment
        elif moment:
            steady.append((_shaft(built, at).nodes[-1].turn, moment))
    return steady + built_in_couples(bridge, built, wanted)


def _watched(
    name: str,
    pier: BridgePier,
    shaft: FramedShaft,
    shaken: ShakenFrame,
    slip: Array,
    hinges: Sequence[int],
    gravity: Sequence[int],
) -> WatchedPier:
    limits, places = pier.pushed.rotation_limits(), list(pier.pushed.shear_places(shaft.levels))
    if pier.held:
        top = _top(pier.held)
        limits = {cause: (*each, inf) for cause, each in limits.items()}
        limits[FLEXURE] = *limits[FLEXURE][:-1], pier.held.rotation_limits()[FLEXURE][top]
        near = (each for each in pier.held.shear_places(shaft.levels) if each.hinge == top)
        places += (each._replace(hinge=len(hinges) - 1) for each in near)
    return WatchedPier(
        name,
        shaken.movements([own_deformation(pier.structure.member, shaft)])[0],
        slip,
        base_shear(shaft, gravity, shaken.forces),
        shaft.shears(shaken.forces),
        tuple(hinges),
        limits,
        tuple(places),
        pier.pushed.line.at_yield[0],
    )
