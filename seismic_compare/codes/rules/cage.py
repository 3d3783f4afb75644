"""Whether the cage can be built, and concrete cast through it."""

from collections.abc import Callable
from math import sqrt
from typing import NamedTuple

from seismic_compare.inputs.values.units import INCH
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.sections.likeness import between, boxiness
from seismic_compare.mechanics.sections.turned import CrossSection
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.sheet import Sheet

LEAST_IN_A_RING = 6


class Clearances(NamedTuple):
    bar_diameters: float
    between_bars: float
    between_ties: float
    in_a_bundle: Callable[[float], int] = lambda diameter: 4
    # The provisions, for the editions that take these two rules from others.
    tie_gap: str = "cage"
    ring: str = "cage"


AMERICAN = Clearances(1.5, 1.5 * INCH, INCH, lambda diameter: 4 if diameter < 1.42 * INCH else 2)
EUROPEAN = Clearances(
    1.0,
    0.025,
    0.025,
    lambda diameter: max(min(int((0.055 / diameter) ** 2), 4), 1),
    ring="buildable",
)
JRA = Clearances(1.5, 0.040, 0.025, tie_gap="buildable", ring="buildable")
JSCE = Clearances(1.5, 0.040, 0.025, lambda diameter: 3 if diameter < 0.0321 else 1, "buildable")
NEW_ZEALAND = Clearances(1.5, 0.040, 0.025)


def check_cage(section: CrossSection, least: Clearances, sheet: Sheet) -> None:
    if section.largest_bundle > 1:
        group = max(section.pier.bars, key=lambda g: g.bundle / least.in_a_bundle(g.size.diameter))
        most, rule = least.in_a_bundle(group.size.diameter), "n <= the most for bars of this size"
        sheet.check(q.BUNDLE_CHECK, group.bundle, most, "bundles", rule)
    # A bundle is spaced as one bar of the same area.
    widest = section.bar_diameters[1] * sqrt(section.largest_bundle)
    gaps = [
        (max(least.bar_diameters * min(diameter, widest), least.between_bars), gap)
        for diameter, gap in section.bar_gaps.items()
    ]
    needed, gap = min(gaps, key=lambda pair: pair[1] / pair[0])
    rule = Phrase(
        "{times:g} db and {gap:.0f} mm <= the clear gap",
        times=least.bar_diameters,
        gap=least.between_bars * 1e3,
    )
    sheet.check(q.BAR_GAP_CHECK, needed, gap, "cage", rule)

    ties = section.ties
    beside = min(
        between(section.hollowness, (core - void) / max(legs - 2, 2), core / (legs - 1))
        for core, void, legs in (
            (ties.core_width, ties.void_width, ties.legs),
            (ties.core_depth, ties.void_depth, ties.cross_legs),
        )
    )
    gap = min(ties.clear_spacing, beside - ties.diameter)
    rule = Phrase("{gap:.0f} mm <= the clear gap", gap=least.between_ties * 1e3)
    sheet.check(q.TIE_GAP_CHECK, least.between_ties, gap, least.tie_gap, rule)

    if section.rounded:
        sheet.check(
            q.RING_CHECK,
            LEAST_IN_A_RING,
            section.outer_ring[1],
            least.ring,
            "six bars or more",
        )
    else:
        sheet.waive(q.RING_CHECK)


def check_wall_layers(station: Station, sheet: Sheet) -> None:
    """Ties through a wall need bars at its inner face to hook round."""
    section = station.section.pier.section
    if not (section.wall and (share := boxiness(section)[1])):
        sheet.waive(q.WALL_LAYERS_CHECK)
        return
    walls = {"ring": section.wall}
    if not section.is_round:
        walls = {"faces": section.wall, "sides": section.side_wall or section.wall}
    layers = min(
        len({g.edge > wall / 2 for g in station.section.pier.bars if g.at == at and g.count})
        for at, wall in walls.items()
    )
    rule = "a layer of bars at each face of every wall"
    sheet.check(q.WALL_LAYERS_CHECK, 1 + share, layers, "hollow", rule)
