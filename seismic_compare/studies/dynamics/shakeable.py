"""What the runs, the scaling to failure and the pairs ask of anything that is shaken."""

from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple, Protocol

from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.records import Record


class PeakResponse(NamedTuple):
    """One motion's peaks, as far as the model stood. Those of several piers are the greatest."""

    deck: float
    final: float  # the deck's offset at rest, with its sign, or its peak after a failure
    deformation: float  # of a pier, without its foundation and bearings
    ductility: float
    base_shear: float
    slip: float  # of the bearings
    state: Hashable  # from which the next motion may start
    cause: str = ""  # of the failure; empty if it stood
    failed_at: float | None = None
    failed_pier: str = ""  # the name of the first to fail, where there are several


class History(NamedTuple):
    time: Array
    ground_acceleration: Array
    deck_displacement: Array
    pier_deformation: Array
    bearing_displacement: Array
    base_shear: Array


class PierLimit(NamedTuple):
    """Limits of one name interact under a pair, so each pier of a bridge has its own."""

    cause: str
    pier: str


class Trace(NamedTuple):
    """One direction's response, at each step of its motion and then of its free vibration.

    The last sample is at rest, or else at a failure, where a utilisation is at least 1.
    """

    deck: Array  # its displacement
    utilisations: Mapping[str | PierLimit, Array]  # demand over its limit, by the limit's name


class Model(Protocol):
    """A structure in one direction. Only the model itself reads its states.

    Unless `settle`, the free vibration need only be followed past its peak.
    """

    @property
    def period(self) -> float: ...

    @property
    def senses(self) -> tuple[float, ...]:
        """The signs with which a motion must be run to find the worse."""

    @property
    def rest(self) -> Hashable:
        """The undamaged state."""

    @property
    def lean(self) -> float:
        """The deck's displacement at rest."""

    @property
    def elastic_intensity(self) -> float:
        """About the Sa at which it yields or fails, whichever is first."""

    def shake(self, record: Record, scale: float, start: Any, settle: bool) -> PeakResponse: ...

    def history(self, record: Record, scale: float, start: Any) -> History: ...

    def trace(
        self, record: Record, scale: float, start: Any, settle: bool
    ) -> tuple[Trace, Hashable | None]:
        """The trace, and the state that it leaves, which is None after a failure."""


class Subject(Protocol):
    """Anything whose runs have histories, such as one pier of a bridge."""

    @property
    def model(self) -> Model: ...


class Exposed(Subject, Protocol):
    """A whole structure, with what choosing its motions and reading the hazard need to know."""

    @property
    def identity(self) -> Hashable:
        """Designs that are alike in this share their runs."""

    @property
    def period(self) -> float: ...

    @property
    def shortest_period(self) -> float: ...

    @property
    def base_is_known(self) -> bool: ...

    @property
    def yield_intensity(self) -> float:
        """About the Sa at which it yields."""

    @property
    def limit(self) -> float:
        """The most that its failure can take of the deck's peak."""

    def estimates(self, record: Record, scale: float) -> tuple[float, float, float, float]:
        """The record's 5% spectrum at the period, and three rules of thumb from it."""
