"""The stiffness that an edition gives an analysis, and the actions that it gets back."""

from collections.abc import Callable, Mapping, Sequence
from math import inf, sqrt
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.flexibility import Steps
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.structures.pier_modes import combined
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet

T = TypeVar("T")

# The elastic coefficient at a period, given whether a rising branch may be read.
Spectrum = Callable[[float, bool, Sheet], float]

SOURCE = Quantity("analysis", "Analysis", "text")
MOMENT = Quantity("elastic_moment", "Elastic moment", "moment")
SHEAR = Quantity("elastic_shear", "Elastic shear", "force")
DISPLACEMENT = Quantity("spectral_displacement", "Elastic displacement", "length")


class End(NamedTuple):
    """An end of a member that may hinge, with the sheet on which its working goes."""

    station: Station
    sheet: Sheet


class Stiffness(NamedTuple, Generic[T]):
    """An edition's effective stiffness of a member, with what it found at each end on the way."""

    rigidity: float  # of the uniform shaft that is as stiff
    steps: Steps  # how the stretches' rigidities compare
    sections: Sequence[T]


class Envelope(NamedTuple):
    """The elastic forces up a shaft with mass of its own. Shears are those between the levels."""

    levels: Array
    moments: Array
    shears: Array
    own_moments: Array  # of the shaft's own modes, which a hinge does not limit
    own_shears: Array
    gain: float = 1.0  # on the shear at hinging, because the shaft's inertia acts below the deck's
    held: float = 0.0  # the moment with which the deck's twist holds a top that is otherwise free
    inertia: float = (
        0.0  # the most that the gain can add, which is what it adds to the elastic shear
    )

    def shear_between(self, low: float, high: float, at_base: float) -> float:
        """The greatest there, when the base is checked for this shear."""
        whole, own = self.shears, self.own_shears
        sway = np.sqrt(np.maximum(whole**2 - own**2, 0))
        own = own * min(at_base / own[0], 1) if own[0] else own
        left = sqrt(max(at_base**2 - own[0] ** 2, 0))
        shears = np.hypot(left * sway / sway[0] if sway[0] else left, own)
        within = (self.levels[:-1] < high) & (self.levels[1:] > low)
        return float(shears[within].max()) if within.any() else at_base


class Peaks(NamedTuple):
    """What time histories found at one end of a member. Each sequence has a peak for each wave."""

    waves: Sequence[str]
    ground: float  # the mean of their peak accelerations
    own: Sequence[float]  # the pier's deformation, as this hinge feels it
    deck: Sequence[float]
    shear: Sequence[float]
    bearing: Sequence[float]  # empty if the bearings do not move
    forces: Envelope | None = None  # the mean peaks up a shaft that has mass, with its dead load


class ModalSum(NamedTuple):
    """A member's modes, for a code that does not reduce them all alike."""

    periods: Array  # with the rigid remainder's last
    coefficients: Array
    correlation: Array
    moments: Mapping[float, Array]  # of each mode under its coefficient, by the level of each end
    displacements: Array

    def shares(
        self, station: Station, reduced: Callable[[float, float], float]
    ) -> tuple[float, float]:
        """What is left of the moment and the displacement when each mode is reduced."""
        pairs = zip(self.periods.tolist(), self.coefficients.tolist(), strict=True)
        left = np.array([reduced(T, C) / C if C else 0.0 for T, C in pairs])
        # The top of a bare cantilever has no moment to share, and is reduced as the base is.
        own = self.moments[station.level]
        rows = np.array([own if own.any() else self.moments[0.0], self.displacements])
        moment, displacement = combined(rows * left, self.correlation) / combined(
            rows, self.correlation
        )
        return float(moment), float(displacement)


class Actions(NamedTuple):
    """The elastic response of one member to shaking in one direction, before any reduction."""

    source: str
    period: float
    coefficient: float  # the spectrum at that period
    weight: float  # of the pier and the deck that move together
    deck_weight: float
    rigidity: float
    bearings: float  # their flexibility
    base_is_known: bool
    shear: float = 0.0
    moments: Mapping[float, float] = {}  # by the level of each end
    displacement: float = 0.0
    spectral_displacement: float = 0.0  # the same, but not raised to suit the user's forces
    forces_known: bool = True  # false if they don't come from the model that gave the displacement
    envelope: Envelope | None = None  # None where one mass stands for the pier
    peaks: Mapping[float, Peaks] = {}  # of nonlinear time histories, by the level of each end
    modes: ModalSum | None = None
    other_periods: tuple[float, ...] = ()  # of the other modes that matter to this member
    most_reduction: float = inf  # that the rules for the whole bridge allow

    def moment(self, station: Station) -> float:
        return self.moments.get(station.level, 0.0)

    def arm(self, station: Station) -> float:
        """The moment here over the shear."""
        return self.moment(station) / self.shear if self.shear else station.lever(self.rigidity)

    def supports(self, station: Station) -> float:
        """The flexibility of the foundation and the bearings, while the member is elastic."""
        return station.member.elastic_foundation(self.rigidity) + self.bearings

    def hinged_supports(self, station: Station) -> float:
        """The supports' flexibility once this hinge has formed."""
        return station.foundation_flexibility + self.bearings

    def bearing_share(self, station: Station) -> float:
        """The bearings' share of the whole flexibility."""
        return self.bearings / (
            station.member.own_flexibility(self.rigidity) + self.supports(station)
        )


class Hinge(NamedTuple, Generic[T]):
    """One end of a member under shaking in one direction, as an edition checks it."""

    station: Station
    section: T  # what the edition's stiffness found here
    opposite: T | None  # and at the other end, if that hinges too
    actions: Actions


AnyHinge = Hinge[Any]
