"""What puts a bridge beyond the static method."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import Any

from seismic_compare.codes.edition import Design
from seismic_compare.codes.jra.bridge.sideways import Sideways
from seismic_compare.codes.validity.measures import Case, Findings
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.models.analyses.whole_bridge import Share, StiffPier
from seismic_compare.notes import Phrase
from seismic_compare.sheets.sheet import Scratch

# The static method takes each pier as a cantilever, and its shear at hinging as Mu / h.
_MOST_TWIST = 0.05
# Half the reaction under the least coefficient, 0.4, stands for this much friction.
_MOST_FRICTION = 0.2


def of_the_bearings(bridge: Bridge, direction: str) -> Iterator[Phrase]:
    """The code's own limits that no single pier's range of validity can see."""
    for support in bridge.supports:
        bearing = support.bearing(direction)
        if bearing.yield_force:
            yield Phrase("the bearings at {name} yield", name=support.name)
        elif not support.pier and 0 < (bearing.stiffness or 0) < inf:
            yield Phrase("the bearings at {name} are elastic", name=support.name)


def of_the_model(bridge: Bridge, direction: str, unit: Sideways) -> Iterator[Phrase]:
    """Our own limits: forces on a pier that the static method leaves out."""
    for at in bridge.piers:
        support = bridge.supports[at]
        bearing = support.bearing(direction)
        if (bearing.friction or 0) > _MOST_FRICTION:
            yield Phrase("the friction at {name} is above 0.2", name=support.name)
        # A sliding pier has no moment of its own in this unit, so its own unit's is the measure.
        own = support.reaction / 2 * bridge.piers[at].height * bearing.slides
        if unit.held[at] > _MOST_TWIST * (own or unit.moments[at][0]):
            yield Phrase("the deck's twist bends the top of {name}", name=support.name)


def of_the_piers(
    design: Design[Any, Any],
    direction: str,
    piers: Mapping[int, StiffPier],
    shares: Mapping[int, Share],
) -> Iterator[Phrase]:
    """The limits of the edition's range of validity that hold only for the static method."""
    assert design.bridge
    edition = design.edition
    limits = [(item, limit) for item, limit in edition.scope.limits if limit.applies]

    def spectrum(period: float) -> float:
        return edition.spectrum(design, period, True, Scratch({}))

    for at, (member, stiffness) in piers.items():
        support, actions = design.bridge.supports[at], shares[at].actions
        deck = support.superstructure({direction: actions.deck_weight})
        structure = LonePier(member.pier, deck, direction, is_alone=False)
        for station, line in zip(member.hinges, stiffness.sections, strict=True):
            found = Findings(actions.period, actions.rigidity, line.moment, 0.0, {}, line.ductility)
            for item, limit in limits:
                value = item.measure(Case(structure, station, found, spectrum))
                if value is not None and value > limit.ends(item)[1]:
                    yield Phrase(
                        "{name} is beyond a limit of the static one ({item})",
                        name=support.name,
                        item=Phrase(item.quantity.label),
                    )
