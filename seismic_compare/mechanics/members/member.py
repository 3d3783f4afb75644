"""A shaft with its stretches and hinges, as one direction of shaking sees it."""

import math
from collections.abc import Hashable
from typing import Any

from seismic_compare.caching import cached_property
from seismic_compare.inputs.pier import Pier, RigidFoundation
from seismic_compare.inputs.stretches import Stretch, stretches_of
from seismic_compare.mechanics.members import flexibility
from seismic_compare.mechanics.sections.turned import CrossSection

DIRECTIONS = ("longitudinal", "transverse")


def spring(owner: object, name: str, transverse: bool) -> float:
    """A spring's stiffness in one direction. One that is not given is rigid."""
    own = getattr(owner, f"transverse_{name}", None) if transverse else None
    return own or getattr(owner, name, None) or math.inf


class Member:
    """The shaft stands on its foundation's springs, and carries its cap and the `reaction`.

    It knows nothing of the deck's mass or bearings, which belong to the structure.
    """

    def __init__(self, pier: Pier, reaction: float, direction: str = "longitudinal") -> None:
        self.pier, self.reaction, self.direction = pier, reaction, direction
        self.transverse = transverse = direction == "transverse"
        self.shaft_height = shaft = pier.shaft_height or pier.height
        self.fixed_top = (pier.transverse_top if transverse else pier.top) == "fixed"
        self.is_uniform = pier.is_uniform
        # The length that sways. Whatever stands on a fixed top moves with it, and does not turn.
        self.height = self.cap_height = shaft
        if not self.fixed_top:
            self.height = (transverse and pier.transverse_height) or pier.height
            self.cap_height = (shaft + pier.height) / 2
        self.dead_moment = abs(
            pier.transverse_dead_load_moment if transverse else pier.dead_load_moment
        )
        # Under a fixed top that moment is a frame's: it bends the ends opposite ways, and a hinge
        # sheds it. Under a free top it is that of a load off the axis, and stays.
        self.dead_shear = 2 * self.dead_moment / shaft * self.fixed_top
        self.shaft_weight, self.cap_weight = pier.shaft_weight, pier.cap_weight
        self.top_load = reaction + self.cap_weight
        self.sway_spring = spring(pier.foundation, "sway", transverse)
        self.rocking_spring = spring(pier.foundation, "rocking", transverse)
        self.base_is_known = isinstance(pier.foundation, RigidFoundation) or (
            max(self.sway_spring, self.rocking_spring) < math.inf
        )
        self.base = Station(self, 0.0, pier)

    @property
    def is_plain(self) -> bool:
        """Whether it is a uniform cantilever, which can hinge only at its base."""
        return self.is_uniform and not self.fixed_top

    @cached_property
    def crosswise(self) -> "Member":
        """The same shaft, shaken in the other direction."""
        return Member(self.pier, self.reaction, DIRECTIONS[not self.transverse])

    @cached_property
    def stretches(self) -> tuple[Stretch, ...]:
        return stretches_of(self.pier)

    def stretch_at(self, level: float) -> Stretch:
        return next(each for each in self.stretches[::-1] if each.start <= level)

    def at(self, level: float, stretch: Stretch) -> "Station":
        return Station(self, level, stretch.pier)

    @cached_property
    def top(self) -> "Station":
        return self.at(self.shaft_height, self.stretches[-1])

    @property
    def hinges(self) -> tuple["Station", ...]:
        return (self.base, self.top) if self.fixed_top else (self.base,)

    def axial_at(self, level: float) -> float:
        if not level:
            return self.top_load + self.shaft_weight
        return self.top_load + self.pier.concrete.unit_weight * self.pier.volume_above(level)

    @cached_property
    def gross_steps(self) -> flexibility.Steps:
        """The stretches from the base up, each with its inertia over the base's."""
        if self.is_uniform:
            return [(0.0, self.shaft_height, 1.0)]
        base = self.base.section.inertia
        return [(*s[:2], self.at(s.start, s).section.inertia / base) for s in self.stretches]

    def softening(self, steps: flexibility.Steps) -> float:
        """The shaft's flexibility over that of one whose steps are all 1."""
        if self.fixed_top:
            return flexibility.fixed_factor(steps)
        return flexibility.cantilever_factor(steps, self.height)

    @cached_property
    def equivalent_inertia(self) -> float:
        """The inertia of the uniform, uncracked shaft that is as stiff."""
        inertia = self.base.section.inertia
        return inertia if self.is_uniform else inertia / self.softening(self.gross_steps)

    def own_flexibility(self, rigidity: float) -> float:
        return self.height**3 / ((12 if self.fixed_top else 3) * rigidity)

    def _rocking(self, rigidity: float) -> tuple[float, float]:
        """A fixed top's height of contraflexure, and the flexibility that rocking adds."""
        own = rigidity * self.softening(self.gross_steps)
        height, added = flexibility.contraflexure(self.gross_steps, own / self.rocking_spring)
        return height, added / own

    def contraflexure(self, rigidity: float) -> float:
        """The level at which a force at the top causes no moment."""
        return self._rocking(rigidity)[0] if self.fixed_top else self.height

    def elastic_foundation(self, rigidity: float) -> float:
        """The springs' displacement at the inertia force, per unit force there."""
        if self.fixed_top:
            return 1 / self.sway_spring + self._rocking(rigidity)[1]
        return self.base.foundation_flexibility


class Station:
    """One level of a member, with the section and the axial load that are found there."""

    def __init__(self, member: Member, level: float, here: Pier) -> None:
        self.member, self.level = member, level
        self.section = CrossSection(here, member.transverse)
        self.axial = member.axial_at(level)
        self.is_top = level == member.shaft_height
        self.solved: dict[Hashable, Any] = {}  # what one design has found, and another may want

    @cached_property
    def crosswise(self) -> "Station":
        """The same place, shaken in the other direction."""
        across = self.member.crosswise
        if self is self.member.base:
            return across.base
        return Station(across, self.level, self.section.pier)

    @property
    def opposite(self) -> "Station | None":
        """The hinge at the member's other end, if its top is fixed."""
        if not self.member.fixed_top:
            return None
        return self.member.base if self.is_top else self.member.top

    @cached_property
    def dead_moments(self) -> tuple[float, float]:
        """The moment about this axis, and the other's scaled to the same share of this strength."""
        pier, section = self.member.pier, self.section
        other = pier.dead_load_moment if section.transverse else pier.transverse_dead_load_moment
        return self.member.dead_moment, abs(other) * section.depth / section.width

    @cached_property
    def eccentric_moments(self) -> tuple[float, float]:
        """The parts of `dead_moments` that come from a load off the axis, not from a frame."""
        (along, across), member = self.dead_moments, self.member
        return along * (not member.fixed_top), across and across * (not member.crosswise.fixed_top)

    def distances(self, start: float, end: float) -> tuple[float, float]:
        """The distances from this end to the nearer and the farther of two levels."""
        return (self.level - end, self.level - start) if self.is_top else (start, end)

    def lever(self, rigidity: float) -> float:
        """The elastic moment here, per unit of force at the top."""
        return abs(self.member.contraflexure(rigidity) - self.level)

    @cached_property
    def span(self) -> float:
        """The distance to the point of no moment, on a base that does not turn."""
        member = self.member
        if member.fixed_top:
            return abs(flexibility.contraflexure(member.gross_steps, 0)[0] - self.level)
        return abs(member.height - self.level)

    @property
    def shear_span(self) -> float:
        """The span of the hinge that governs this section."""
        return self.span if self.member.fixed_top else self.member.height

    @property
    def foundation_flexibility(self) -> float:
        """The springs' displacement per unit force, once this hinge has formed.

        A rocking base spares the top hinge nothing.
        """
        member = self.member
        rocking = 0.0 if self.is_top and member.fixed_top else 1 / member.rocking_spring
        return 1 / member.sway_spring + self.shear_span * member.height * rocking
