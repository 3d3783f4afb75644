"""A cross-section as one direction of shaking sees it: its outline, bars and ties."""

import math
from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from seismic_compare.caching import cached_property
from seismic_compare.inputs.cross_section import BarGroup, Section
from seismic_compare.inputs.layout import Array, Layout, bundle_gaps, lay_out, nearest_gaps
from seismic_compare.inputs.pier import Pier
from seismic_compare.mechanics.roots import Mask
from seismic_compare.mechanics.sections import likeness
from seismic_compare.mechanics.sections.fibre import FibreSection, Zone
from seismic_compare.mechanics.sections.laws import ConcreteLaw, SteelLaw
from seismic_compare.mechanics.sections.shapes import Part, interlocked, outline
from seismic_compare.mechanics.sections.ties import TieCage, tie_cage

# A bar just past the end of a curved face counts in part, so that it does not drop out at once.
_FADING_ANGLE = math.radians(1)


T = TypeVar("T")


@lru_cache(256)
def _known_geometry(
    section: Section, bars: tuple[BarGroup, ...], transverse: bool
) -> dict[str, Any]:
    return {}


class geometric(cached_property[T]):
    """A property of the outline, the bars and the direction alone, which like sections share."""

    if not TYPE_CHECKING:

        def __get__(self, section: "CrossSection | None", owner: type | None = None) -> Any:
            if section is None:
                return self
            name, known = self.attrname, section._geometry
            if name not in known:
                known[name] = self.func(section)
            value = section.__dict__[name] = known[name]
            return value


class CrossSection:
    """`depth` lies along the shaking and `width` across it, whichever the direction."""

    def __init__(self, pier: Pier, transverse: bool) -> None:
        self.pier, self.transverse = pier, transverse
        section = pier.section
        self._geometry = _known_geometry(section, pier.bars, transverse)
        turn = -1 if self.transverse else 1
        self.roundness, self.hollowness = likeness.roundness(section), likeness.hollowness(section)
        self.is_round, self.is_hollow = self.roundness == 1, self.hollowness > 0
        self.interlocking = section.interlocking_hoops or 0
        self.hoop_roundness = 1.0 if self.interlocking else self.roundness
        # How far round hoops confine the whole core, as in a solid circle.
        self.hoop_action = self.hoop_roundness * (1 - self.hollowness)
        self.shape = likeness.shape_of(section)
        self.rounded = not section.shape.endswith("rectangle")
        self.width, self.depth = section.size[::turn]
        self.void_width, self.void_depth = section.void[::turn]
        self.least_dimension = min(section.size)
        self.area = section.area
        self.steel_area = pier.steel_area
        self.steel_ratio = self.steel_area / self.area
        self.concrete_strength = pier.concrete.strength
        self.yield_strength = pier.steel.yield_strength

    @geometric
    def parts(self) -> tuple[Part, ...]:
        return outline(self.rounded, (self.width, self.depth), (self.void_width, self.void_depth))

    @cached_property
    def core(self) -> tuple[Part, ...]:
        """The concrete within the hoops' centrelines."""
        ties = self.ties
        size = ties.core_width, ties.core_depth
        if self.interlocking:
            return interlocked(size, self.interlocking)
        return outline(self.rounded, size, (ties.void_width, ties.void_depth))

    @geometric
    def inertia(self) -> float:
        """The second moment of area of the gross concrete section."""
        return sum(part.inertia for part in self.parts)

    @geometric
    def bars(self) -> Layout:
        section, groups = self.pier.section, self.pier.bars
        if not self.transverse or section.is_round:
            return lay_out(section, groups)
        if all(group.at == "ring" for group in groups):
            # A ring has no set orientation, so both directions see a bar at the extreme fibre.
            turned = section.model_copy(update={"width": self.width, "depth": self.depth})
            return lay_out(turned, groups)
        layout = lay_out(section, groups)
        return layout._replace(x=layout.y, y=layout.x)

    @geometric
    def bar_gaps(self) -> dict[float, float]:
        if self.largest_bundle > 1:
            return bundle_gaps(self.pier.section, self.pier.bars)
        return nearest_gaps(self.bars)

    @geometric
    def bar_pitch(self) -> float:
        """The least distance between centres, with a bundle as a circle of its width."""
        return min(width + gap for width, gap in nearest_gaps(self.bars).items())

    @geometric
    def rows(self) -> tuple[Array, Array]:
        """The y and total area of each row of bars, from the tension side."""
        order = self.bars.y.argsort()
        y, area = self.bars.y[order], self.bars.area[order]
        (starts,) = np.concatenate([[True], y[1:] - y[:-1] > 1e-9 * self.depth]).nonzero()
        return y[starts], np.add.reduceat(area, starts)

    @geometric
    def tension_bar_y(self) -> float:
        return float(self.rows[0][0])

    @geometric
    def compression_bar_y(self) -> float:
        return float(self.rows[0][-1])

    @geometric
    def steel_inertia(self) -> float:
        y, area = self.rows
        return float(area @ y**2)

    @geometric
    def bar_diameters(self) -> tuple[float, float]:
        """The diameters of the smallest and the largest longitudinal bar."""
        diameters = [group.size.diameter for group in self.pier.bars if group.count]
        return min(diameters), max(diameters)

    @geometric
    def largest_bundle(self) -> int:
        return max(group.bundle for group in self.pier.bars if group.count)

    @geometric
    def outer_ring(self) -> tuple[float, int]:
        """The edge of the outermost bars, and the number of their places round the section."""
        groups = [group for group in self.pier.bars if group.count]
        outer = min(groups, key=lambda group: group.edge)
        if outer.at != "ring":
            return outer.edge, len(self.bars.y)
        return outer.edge, sum(g.count for g in groups if g.edge < outer.edge + outer.reach)

    @geometric
    def _face_shares(self) -> Array:
        """Each bar's share in the tension face. A curved face spans 45 degrees each way.

        The face of a wide oval is its flat, with more of its ends the nearer it is to a circle.
        """
        x, y, _, _, group = self.bars
        groups, flat = self.pier.bars, abs(self.width - self.depth) / 2
        outermost = y <= self.tension_bar_y + 1e-9
        if self.rounded:
            wide = self.width > self.depth
            angle = np.arctan2(np.abs(x) - flat * wide, -y - flat * (not wide))
            reach = math.pi / 4 * (self.roundness if wide else 1)
            shares = np.minimum(np.maximum(1 + (reach + 1e-9 - angle) / _FADING_ANGLE, 0), 1)
            return np.maximum(shares * (y < 0), outermost)
        if self.transverse:
            on_side = np.array([each.at == "sides" for each in groups])[group]
            corner = y[~on_side].min()
            on_face = (y < 0) & (on_side | (y <= corner + 1e-9))
        else:
            on_face = (y < 0) & np.array([each.at == "faces" for each in groups])[group]
        return (on_face | outermost).astype(float)

    @geometric
    def on_tension_face(self) -> Mask:
        return self._face_shares > 0.5

    @geometric
    def tension_face(self) -> tuple[float, float]:
        """The area of the bars along the tension face, and their centroid's lever arm."""
        area = self.bars.area * self._face_shares
        total = float(area.sum())
        return total, -float(area @ self.bars.y) / total

    @geometric
    def face_groups(self) -> tuple[BarGroup, ...]:
        """The groups with a bar on the faces that bending stretches and buckles."""
        return tuple(self.pier.bars[index] for index in set(self.bars.group[self.on_tension_face]))

    @geometric
    def face_diameters(self) -> tuple[float, float]:
        """The diameters of the smallest and the largest bar on the faces of `face_groups`."""
        diameters = [group.size.diameter for group in self.face_groups]
        return min(diameters), max(diameters)

    @geometric
    def tension_half_lever(self) -> float:
        """The distance from the centre to the centroid of the bars in the tension half."""
        y, area = self.rows
        return float(area @ np.abs(y)) / self.steel_area

    @cached_property
    def ties(self) -> TieCage:
        return tie_cage(self.pier, self.transverse)

    @cached_property
    def straight_leg_area(self) -> float:
        """The area of the legs along the shaking, with an oval hoop's curved part at pi / 4."""
        ties = self.ties
        if not self.rounded:
            return ties.shear_area
        curved = min(ties.core_width / ties.core_depth, 1) * (1 - self.roundness)
        legs = ties.legs if self.interlocking else 2
        return ties.shear_area - legs * ties.area * curved * (1 - math.pi / 4)

    def fibres(self, concrete: ConcreteLaw, steel: SteelLaw, net: bool = False) -> FibreSection:
        """The section with one law for all its concrete; `net` deducts what the bars displace."""
        zones = tuple([Zone(part, concrete) for part in self.parts])
        return FibreSection(self.depth, zones, *self.rows, steel, concrete if net else None)
