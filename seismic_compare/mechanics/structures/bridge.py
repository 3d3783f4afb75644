"""A straight, continuous deck on its supports, and the dead load that each of them carries."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from math import inf
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.bridge import Bearing, Bearings, Deck
from seismic_compare.inputs.pier import Pier, Superstructure
from seismic_compare.mechanics.members.member import Member

_LEAST_WEIGHT = 1e-3  # It stands for none, on a pier under sliding bearings.


class BridgeSupport(NamedTuple):
    """An abutment has no pier. A pier that is built in has fixed bearings, and a fixed top."""

    name: str
    pier: Pier | None
    reaction: float
    bearings: Bearings
    group: str = ""

    def bearing(self, direction: str) -> Bearing:
        return self.bearings.transverse if direction == "transverse" else self.bearings.longitudinal

    def friction(self, direction: str) -> float:
        """The force at which its bearings slide. An abutment that lifts has none."""
        return (self.bearing(direction).friction or 0.0) * max(self.reaction, 0.0)

    def superstructure(self, weights: Mapping[str, float] = {}) -> Superstructure:
        """The deck as this pier feels it, given the weight that it attracts in each direction."""

        def moving(direction: str) -> float:
            usual = 0.0 if self.bearing(direction).slides else self.reaction
            return max(weights.get(direction, usual), _LEAST_WEIGHT)

        along, across = (each.stiffness or inf for _, each in self.bearings)
        # Nothing here was typed, so nothing can be called unused.
        return Superstructure.model_construct(
            set(),
            weight=moving("longitudinal"),
            transverse_weight=moving("transverse"),
            reaction=self.reaction,
            bearing_stiffness=along,
            transverse_bearing_stiffness=across,
        )


@dataclass(frozen=True, eq=False)
class Bridge:
    deck: Deck
    supports: tuple[BridgeSupport, ...]

    @cached_property
    def piers(self) -> dict[int, Pier]:
        """By their places among the supports. A built-in one has the deck's dead-load moment."""
        piers = {at: each.pier for at, each in enumerate(self.supports) if each.pier}
        for at, moment in frame_moments(self.deck, piers).items():
            if "dead_load_moment" not in piers[at].model_fields_set:
                piers[at] = piers[at].__copy__()
                piers[at].__dict__["dead_load_moment"] = abs(moment)
        return piers

    def with_piers(self, piers: Mapping[int, Pier]) -> "Bridge":
        supports = (s._replace(pier=piers.get(at, s.pier)) for at, s in enumerate(self.supports))
        return replace(self, supports=tuple(supports))


def usual_modulus(pier: Pier) -> float:
    return pier.concrete.modulus or 4700 * pier.concrete.strength**0.5


def _under_gravity(deck: Deck, restraints: Mapping[int, float]) -> tuple[list[float], list[float]]:
    """Slope-deflection on supports that do not settle: each support's reaction and its turn."""
    count, EI = len(deck.spans) + 1, deck.modulus * deck.vertical_inertia
    stiffness, loads = np.diag([restraints.get(at, 0.0) for at in range(count)]), np.zeros(count)
    for at, L in enumerate(deck.spans):
        stiffness[at : at + 2, at : at + 2] += EI / L * np.array([[4, 2], [2, 4]])
        loads[at : at + 2] += deck.weight * L**2 / 12 * np.array([1, -1])
    turns, reactions = np.linalg.solve(stiffness, loads), np.zeros(count)
    for at, L in enumerate(deck.spans):
        shed = 6 * EI / L**2 * (turns[at] + turns[at + 1])
        reactions[at : at + 2] += deck.weight * L / 2 + shed * np.array([-1, 1])
    return reactions.tolist(), turns.tolist()


def beam_reactions(deck: Deck) -> list[float]:
    return _under_gravity(deck, {})[0]


def frame_moments(deck: Deck, piers: Mapping[int, Pier]) -> dict[int, float]:
    """At the built-in piers' tops, with signs. Uncracked and held against sway, they err high."""
    restraints = {}
    for at, pier in piers.items():
        if pier.top == "fixed":
            member = Member(pier, 0.0)
            restraints[at] = 4 * usual_modulus(pier) * member.top.section.inertia / member.height
    turns = _under_gravity(deck, restraints)[1] if restraints else []
    moments = {at: k * turns[at] for at, k in restraints.items()}
    return {at: moment for at, moment in moments.items() if abs(moment) > 1e-6}
