"""A pier with its foundation and bearings as one or two masses, and its response to a motion."""

from math import ceil, inf, isfinite, pi, sqrt
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.records import Record
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.members.gravity import gravity_stiffness, gravity_terms
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.oscillators.hysteresis import MAHIN_BERTERO, NESTED, Spring, virgin
from seismic_compare.mechanics.oscillators.kernel import Peaks, State, System, integrate
from seismic_compare.mechanics.structures.lone_pier import LonePier

FOUNDATION_DAMPING, BEARING_DAMPING = 0.10, 0.03
STEPS_PER_PERIOD, STEPS_PER_SECOND_PERIOD = 100, 25
# Bearings with less than this share of the pier's flexibility are one more spring in series.
STIFF_BEARINGS = 0.01
_LIGHT_DECK = 1e-4  # and so are those on which its period, squared, is this share of the pier's
# A mode far quicker than the record only follows it, so its step need only be stable.
_ENOUGH_PARTS, _FEWEST_PER_PERIOD, _MOST_PARTS = 100, 8, 10_000
_LIGHTEST_PIER = 0.01  # of the deck's weight; without mass its top would have no period
_NO_HISTORY = np.empty((0, 3))

Point = tuple[float, float]


class Backbone(NamedTuple):
    """Displacement and force of the pier alone, on a rigid base and without P-delta."""

    at_yield: Point
    peak: Point
    last: Point
    limit: float = inf  # the displacement at which it has failed
    # A hinge part-way up has a shorter arm, so these take more of its strength than at the base.
    dead_load: float = 0.0
    gravity: float = 0.0

    @property
    def outline(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """The displacements and the forces of its corners, from the origin."""
        displacements, forces = zip((0.0, 0.0), self.at_yield, self.peak, self.last, strict=True)
        return displacements, forces

    def rigidity(self, member: Member) -> float:
        """The rigidity of the uniform shaft that is as stiff up to yield."""
        dy, Fy = self.at_yield
        return member.own_flexibility(1.0) * Fy / dy


class Response(NamedTuple):
    peaks: Peaks
    state: State
    history: Array  # at each step of the record: deck, pier's top, and the spring's force

    @property
    def collapsed(self) -> bool:
        return self.peaks.failed_at >= 0


class Oscillator(NamedTuple):
    system: System
    shortest_period: float
    rest: State

    @property
    def senses(self) -> tuple[float, ...]:
        """The signs with which a motion must be run: a dead-load moment makes one the worse."""
        return (1.0, -1.0) if self.system.bias else (1.0,)

    def as_in_opensees(self) -> "Oscillator":
        """The same pier on IMKPeakOriented's rule: one turning point, and no softer unloading."""
        return self._replace(system=self.system._replace(loops=MAHIN_BERTERO, power=0.0))

    def parts_of(self, step: float) -> int:
        longest = min(
            self.system.period / STEPS_PER_PERIOD, self.shortest_period / STEPS_PER_SECOND_PERIOD
        )
        stable = ceil(step * _FEWEST_PER_PERIOD / self.shortest_period)
        if stable > _MOST_PARTS:
            raise AnalysisError(f"a period of {self.shortest_period:.2g} s is too short to follow")
        return max(min(ceil(step / longest), _ENOUGH_PARTS), stable)

    def respond(
        self,
        record: Record,
        scale: float = 1.0,
        start: State | None = None,
        settle: bool = True,
        history: bool = False,
        refine: int = 1,
    ) -> Response:
        ground, step = record.accelerations, record.step
        rows = _NO_HISTORY
        if history:
            rows = np.empty((len(ground) + ceil(20 * self.system.period / step), 3))
        parts = self.parts_of(step) * refine
        state, peaks = integrate(
            self.system, start or self.rest, ground, scale * GRAVITY, step, parts, settle, rows
        )
        if not isfinite(state.deck):
            raise AnalysisError(f"the response to {record.name} is not a finite number")
        return Response(peaks, state, rows[: peaks.rows])


def oscillator(
    structure: LonePier,
    line: Backbone,
    damping: float,
    p_delta: bool = True,
    factor: float = 1.0,
    loops: int = NESTED,
) -> Oscillator:
    """`factor` is on the weights. Dashpots are constant, and set by the elastic springs."""
    station = structure.member.base
    member = station.member
    bias = max(line.dead_load, member.dead_moment / station.span)
    lost = max(line.gravity, gravity_stiffness(*gravity_terms(member)))
    line = checked(line)
    own = line.at_yield[0] / line.at_yield[1]
    rigidity = member.own_flexibility(1.0) / own
    foundation, bearings = member.elastic_foundation(rigidity), 1 / structure.bearing_spring
    deck, pier = structure.deck_weight, member.cap_weight + member.shaft_weight / 2
    carried, relative = deck / (deck + pier), bearings / (own + foundation)
    if relative < STIFF_BEARINGS or carried * relative < _LIGHT_DECK:
        foundation += bearings * carried**2  # in proportion to their strain energy
        bearings, pier, deck = 0.0, pier + deck, 0.0
    mass, deck_mass = (factor * w / GRAVITY for w in (max(pier, _LIGHTEST_PIER * deck), deck))

    # The deck's weight, moved over by its bearings, bends the pier too. That is the same as
    # making everything below the bearings weaker, softer and lighter in one proportion.
    share = structure.share_left_by_bearings if p_delta and bearings else 1.0
    gravity = share * p_delta * lost
    corners = [x for d, f in line[:3] for x in (d + f * foundation, f * share)]
    d1, f1, d2, f2, d3, f3 = map(float, corners)
    if (stiffness := f1 / d1 - gravity) <= 0:
        raise AnalysisError("the pier cannot stand: it buckles under gravity alone")
    mass *= share
    period, shortest = _periods(mass, stiffness, deck_mass, bearings)

    # Each spring damps the first mode by its own ratio, in its share of the strain energy. The
    # foundation's dashpot spans only the foundation, or it would resist the pier's yielding too.
    ratio = damping * own / (own + foundation)
    bearing = 1 / bearings if bearings else 0.0
    system = System(
        *(d1, f1, d2, f2, d3, f3),
        foundation / share,
        gravity,
        share * bias,
        inf,
        mass,
        ratio * stiffness * period / pi,
        deck_mass,
        bearing,
        BEARING_DAMPING * bearing * period / pi,
        period,
        FOUNDATION_DAMPING * period / pi,
        float(line.limit),
        loops,
    )
    if (lean := system.bias / stiffness) >= d1:
        raise AnalysisError("the dead-load moment is more than the pier's strength")
    broken = line.limit + float(np.interp(line.limit, *line.outline)) * foundation
    # On a soft foundation the top may come back as the pier softens, so take the furthest.
    broken = max([broken, *(d + f * foundation for d, f in line[:3] if d < line.limit)])
    spent = _overturning(system)
    (x1, _), (x2, _), (x3, _) = line[:3]
    force, alone = f1 / d1 * lean, Spring(x1, f1, x2, f2, x3, f3)
    rest = State(lean, lean, force, virgin(alone), base=force * system.series)
    return Oscillator(system._replace(limit=min(broken, spent)), shortest, rest)


def checked(line: Backbone) -> Backbone:
    """Corners may coincide, but none comes before the last or above the elastic line."""
    (d1, f1), (d2, f2), (d3, f3) = ((float(d), float(f)) for d, f in line[:3])
    if not (isfinite(d1 + f1 + d2 + f2 + d3 + f3) and min(d1, f1, f2, line.limit) > 0):
        raise AnalysisError("the pushover gives the pier no stiffness or no strength")
    d2 = max(d2, d1, f2 * d1 / f1)
    return Backbone((d1, f1), (d2, f2), (max(d3, d2, f3 * d1 / f1), max(f3, 0.0)), line.limit)


def _periods(mass: float, stiffness: float, deck_mass: float, bearings: float) -> Point:
    if not deck_mass:
        return (2 * pi * sqrt(mass / stiffness),) * 2
    mean = ((stiffness + 1 / bearings) / mass + 1 / (bearings * deck_mass)) / 2
    product = stiffness / (bearings * mass * deck_mass)
    high = mean + sqrt(mean**2 - product)
    return 2 * pi / sqrt(product / high), 2 * pi / sqrt(high)


def _overturning(s: System) -> float:
    """The sway at which P-delta takes the last strength, on the side where the dead load leans."""
    if not s.gravity:
        return inf
    corners = np.maximum.accumulate([s.d1, s.d2, s.d3, max(s.d3, s.f3 / s.gravity) * 1.001])
    left = np.array([s.f1, s.f2, s.f3, s.f3]) - s.gravity * corners - s.bias
    after = next(index for index, force in enumerate(left) if force <= 0)
    return float(np.interp(0, [left[after], left[after - 1]], [corners[after], corners[after - 1]]))
