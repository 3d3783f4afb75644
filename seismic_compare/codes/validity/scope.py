"""The range in which an edition's rules and our reading of its method hold, as data.

An edition must speak to every item of `Scope`: with a limit, or with the reason that it needs none.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import hypot, inf
from typing import Any, Literal, NamedTuple

from seismic_compare.codes.validity import measures
from seismic_compare.codes.validity.measures import Case, Findings
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.sections.likeness import wall_slenderness
from seismic_compare.notes import Phrase
from seismic_compare.sheets import sources
from seismic_compare.sheets.results import Provision, Quantity

SOLID_SHAPES = ("rectangle", "circle", "oval")
ALL_SHAPES = (*SOLID_SHAPES, "hollow-rectangle", "hollow-circle")
# Grades were once named in kgf/cm2 or ksi, which run up to 2% off the same grade in MPa.
GRADE_ALLOWANCE = 0.021


class Item(NamedTuple):
    """`measure` gives None where the item does not arise."""

    quantity: Quantity
    measure: Callable[[Case], float | None]
    remedy: Phrase
    allowance: float = 1e-9


class Limit(NamedTuple):
    """`sizable` says when sizing still gives the section that meets every check, and marks it."""

    low: float | None
    high: float | None
    provision: Provision
    sizable: Literal["always", "if low", "never"] = "never"
    exclusive: bool = False  # the high end itself is outside
    usual: float | None = None  # above this, the design passes with a note
    warns: bool = False  # beyond the limit itself too
    applies: Callable[[Any], bool] | None = None  # given the design's options
    condition: str = ""  # `applies`, in words
    partial_if_replaced: bool = False  # with the code's spectrum replaced, a pass is only partial
    remedy: Phrase | None = None  # in place of the item's

    def ends(self, item: Item) -> tuple[float, float, float]:
        """The low, the high and the usual, each with the item's allowance."""
        slack = 1 + item.allowance
        return (
            -inf if self.low is None else self.low / slack,
            inf if self.high is None else self.high * (1 / slack if self.exclusive else slack),
            inf if self.usual is None else self.usual * slack,
        )


class Unlimited(NamedTuple):
    reason: str


def own_choice(reason: str) -> Provision:
    """The provision for a limit that no code sets."""
    return sources.ours("Range of validity", reason)


def recalled(clause: str, remark: str = "") -> Provision:
    return sources.recalled("Range of validity", clause, remark)


def analysed(
    measure: Callable[[Station, Findings], float | None],
) -> Callable[[Case], float | None]:
    return lambda case: measure(case.station, case.analysis) if case.analysis else None


_STIFFEN = Phrase("Enlarge the section, or stiffen its supports.")

WALL_PIER = Item(
    Quantity("wall_pier", "Longer side over shorter", "factor"),
    lambda case: max(case.station.section.pier.section.size) / case.station.section.least_dimension,
    Phrase("It is a wall pier, whose rules are not checked. Use an edition that admits walls."),
)
WALL_IN_PLANE = WALL_PIER._replace(
    quantity=Quantity("wall_in_plane", "Depth along the shaking over width", "factor"),
    measure=lambda case: case.station.section.depth / case.station.section.width,
)
HOLLOW_WALL = Item(
    Quantity("hollow_wall", "Clear length of a wall over its thickness", "factor"),
    lambda case: wall_slenderness(case.station.section.pier.section),
    Phrase("So thin a wall may buckle or burst. Thicken it."),
)
BARS = Item(
    Quantity("bars", "Yield stress of the bars", "stress"),
    lambda case: case.station.section.yield_strength,
    Phrase("The edition does not admit this steel in a hinge. Use a grade that it does."),
    GRADE_ALLOWANCE,
)
# Ties with no grade of their own take the bars', and then count for no more than the edition's.
TIES = BARS._replace(
    quantity=Quantity("ties", "Yield stress of the ties", "stress"),
    measure=lambda case: case.station.section.pier.ties.yield_strength,
)
HARDENING = BARS._replace(
    quantity=Quantity("hardening", "Ultimate over yield stress of the bars", "factor"),
    measure=measures.hardening,
    allowance=0.005,
)
CONCRETE = Item(
    Quantity("concrete", "Strength of the concrete", "stress"),
    lambda case: case.station.section.concrete_strength,
    Phrase("The edition's tables and strains do not cover it. Use a class that they do."),
    GRADE_ALLOWANCE,
)
BEARINGS = Item(
    Quantity("bearings", "The bearings' share of the flexibility", "percent"),
    measures.bearing_share,
    Phrase("Use an edition that admits such bearings."),
)
FOUNDATION = Item(
    Quantity("foundation", "The pier's ductility on its springs over its hinge's", "factor"),
    measures.ductility_on_springs,
    Phrase(
        "Springs do not yield, so the pier takes all the plastic movement. Strengthen it, or "
        "stiffen the foundation."
    ),
)
HEIGHT = Item(
    Quantity("height", "Height of the pier", "length"),
    lambda case: case.station.section.pier.height,
    Phrase("Use an edition that admits so tall a pier."),
)
PERIOD = Item(
    Quantity("period", "Period", "time"),
    analysed(lambda _, analysis: max((analysis.period, *analysis.other_periods))),
    _STIFFEN,
)
PIER_WEIGHT = Item(
    Quantity("pier_weight", "Weight of the pier over the deck's", "percent"),
    lambda case: (
        (case.station.member.shaft_weight + case.station.member.cap_weight)
        / case.structure.deck_weight
    ),
    Phrase("One mass cannot stand for so heavy a pier."),
)
LIGHT_DECK = Item(
    Quantity("light_deck", "Weight of the pier over the load that it carries", "factor"),
    measures.weight_over_load,
    Phrase("Check the deck's weight and its unit."),
)
SHEAR_SPAN = Item(
    Quantity("shear_span", "Shear span over depth", "factor"),
    measures.squatness,
    Phrase("Diagonal tension and sliding, which can govern so squat a pier, are not checked."),
)
DEAD_MOMENT = Item(
    Quantity("dead_moment", "Dead-load moment over the strength", "percent"),
    analysed(lambda station, analysis: hypot(*station.dead_moments) / analysis.moment),
    Phrase("The pier yields under its dead load alone. Strengthen it."),
)
RATCHETING = Item(
    Quantity("ratcheting", "Moment of an eccentric load over the strength", "percent"),
    analysed(lambda station, analysis: hypot(*station.eccentric_moments) / analysis.moment),
    Phrase("The pier would ratchet further one way with each cycle. Strengthen it."),
)
P_DELTA = Item(
    Quantity("p_delta", "Strength lost to P-delta at the response", "percent"),
    analysed(measures.p_delta_loss),
    Phrase("The method ignores that loss. Strengthen the pier."),
)

STABILITY = Item(
    Quantity("stability", "Stiffness lost to gravity", "percent"),
    analysed(measures.stability),
    Phrase(
        "The pier is too near to buckling or toppling under its dead load for a first-order "
        "method. Stiffen it or its foundation."
    ),
)
MODULUS = Item(
    Quantity("modulus", "Modulus given over 4700 sqrt(fc)", "factor"),
    measures.modulus,
    Phrase("Give the modulus of the uncracked concrete, or leave it to the code."),
)
REACTION = Item(
    Quantity("reaction", "Reaction over the weight that moves", "percent"),
    lambda case: case.station.member.reaction / case.structure.superstructure.weight,
    Phrase("Check both, and their units."),
)

BAR_SIZE = Item(
    Quantity("bar_size", "Diameter of the largest bar", "detail"),
    lambda case: case.station.section.bar_diameters[1],
    Phrase("No code's rules were made for so large a bar. Use more, and smaller."),
)

CRACKING = Item(
    Quantity("cracking", "Rise of the spectrum as the pier cracks", "percent"),
    measures.rise_on_cracking,
    Phrase("The period is that of the uncracked pier. Give the cracked period as 'period'."),
)
TWIST = Item(
    Quantity("twist", "Torque of the eccentric deck over the cracking torque", "percent"),
    measures.twist,
    Phrase(
        "The ties must then carry torsion with the shear, which is not checked. Centre the deck, "
        "or enlarge the section."
    ),
)
DENSITY = Item(
    Quantity("density", "Unit weight over 24.5 kN/m3", "percent"),
    measures.density,
    Phrase(
        "Lightweight concrete is weaker in shear and less ductile, which is not allowed for. Use "
        "ordinary concrete."
    ),
)
ELONGATION = Item(
    Quantity("elongation", "Least elongation of the bars' class", "percent"),
    lambda case: case.station.section.pier.steel.grade.elongation,
    BARS.remedy,
)

HINGES = Item(
    Quantity("hinges", "Number of hinges", "count"),
    lambda case: 2.0 if case.station.member.fixed_top else None,
    Phrase("Use an edition that admits a fixed top."),
)
BUNDLES = Item(
    Quantity("bundles", "Bars in a bundle", "count"),
    lambda case: case.station.section.largest_bundle,
    Phrase("We know of no rule for bundled bars in this edition's hinge."),
)
TOP_HEAVY = Item(
    Quantity("top_heavy", "Height of the shaft's weight over its middle's", "percent"),
    measures.top_heaviness,
    Phrase("The formulas put the shaft's weight at its middle. Give the wider part as cap_weight."),
)
OF_EVERY_STRETCH = (HOLLOW_WALL, TIES, BAR_SIZE, BUNDLES)

THIN_WALL = Limit(
    None,
    15.0,
    own_choice("Beyond this, AASHTO takes a wall's buckling off its strength"),
    usual=8.0,
)
UNCRACKED = Limit(None, 0.1, own_choice("A pier that is to yield will crack first"), "always")
EVERY_EDITION = {
    TWIST: Limit(None, 0.25, own_choice("ACI 318 and LRFD neglect torsion below this"), "always"),
    DENSITY: Limit(0.85, None, own_choice("The rules are those for normal-weight concrete")),
    ELONGATION: Limit(0.05, None, own_choice("Class A is too brittle for a hinge")),
    BAR_SIZE: Limit(None, 0.058, own_choice("The largest in any catalogue, #18"), warns=True),
    STABILITY: Limit(None, 0.5, own_choice("At 100% the pier cannot stand"), usual=0.3),
    MODULUS: Limit(0.7, None, own_choice("A lower one lengthens the period"), "always", usual=1.6),
    LIGHT_DECK: Limit(None, 50.0, own_choice("No bridge has so light a deck")),
    REACTION: Limit(0.02, None, own_choice("One pier seldom holds fifty spans"), warns=True),
    DEAD_MOMENT: Limit(None, 1.0, own_choice("The pier must stand before it is shaken")),
}

# Limits and reasons that several editions share.
NO_HOLLOW = Unlimited("Hollow shapes are not admitted")
LONG_PERIOD = Limit(None, 5.0, own_choice("Design spectra are seldom drawn further"), warns=True)
LITTLE_HARDENING = Limit(1.15, None, own_choice("Every JIS grade hardens by more"), warns=True)
SOFT_FOUNDATION = Limit(
    None,
    1.0,
    own_choice("The code reduces the force as if the springs yielded too"),
    "always",
    usual=2 / 3,
)
FLEXURAL_HINGE = Limit(
    2.0,
    None,
    own_choice("The hinge is flexural. A clear height of 2.5 depths is always admitted"),
    warns=True,
)
RATCHETING_LIMIT = Limit(
    None, 0.2, own_choice("The strengths in the two senses then differ by half"), "always"
)
RATCHETING_DOUBT = RATCHETING_LIMIT._replace(warns=True)
NO_P_DELTA_RULE = Limit(
    None,
    0.5,
    own_choice("The code has no P-delta rule, and such a pier can topple"),
    "always",
    usual=0.3,
)

Range = Limit | Unlimited


@dataclass(frozen=True, kw_only=True)
class Scope:
    shapes: tuple[str, ...]
    wall_pier: Range
    hollow_wall: Range
    bars: Range
    ties: Range
    hardening: Range
    concrete: Range
    bearings: Range
    foundation: Range
    period: Range
    others: Mapping[Item, Limit] = field(default_factory=dict)

    def ranges(self) -> Iterator[tuple[Item, Range]]:
        yield from ((item, getattr(self, item.quantity.key)) for item in REQUIRED_ITEMS)
        yield from (EVERY_EDITION | dict(self.others)).items()

    @cached_property
    def limits(self) -> list[tuple[Item, Limit]]:
        return [(item, each) for item, each in self.ranges() if isinstance(each, Limit)]

    @cached_property
    def quiet_ranges(self) -> list[tuple[Item, Limit, float, float]]:
        """Each limit with the values between which there is nothing to say."""
        found = []
        for item, limit in self.limits:
            low, high, usual = limit.ends(item)
            found.append((item, limit, low, min(high, usual)))
        return found


REQUIRED_ITEMS = (
    *(WALL_PIER, HOLLOW_WALL, BARS, TIES, HARDENING, CONCRETE),
    *(BEARINGS, FOUNDATION, PERIOD),
)
