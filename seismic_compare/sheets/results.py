"""Frozen records of what was computed: values, checks, notes and whole designs.

A record holds its numbers in the internal units (MN, m, s, MPa). Its `value`, `demand`,
`capacity` and `unit` give them as the JSON does: kN, m, s, MPa, and ratios as fractions.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import isclose
from typing import Any, Literal, NamedTuple

from seismic_compare.caching import cached_property
from seismic_compare.notes import Note, Phrase

Evidence = Literal["reproduced", "sourced", "unverified"]
Basis = Literal["standard", "manual", "paper", "program", "web page", "memory", "our own choice"]
Limit = Literal["least", "most"]
Remedy = Literal[
    "",  # a stronger or a larger section
    "thicker ties",
    "closer ties",
    "closer legs",
    "more confinement",
    "more shear strength",
    "more shear steel",
    "longer hinge cage",
    "longer bars",
    "fewer bars stopped",
    "smaller bundles",
]
Status = Literal["ok", "failed", "out_of_scope", "error"]

# What each kind of number is reported in, and the factor from the internal unit.
REPORTED_UNITS: Mapping[str, tuple[str, float]] = {
    "force": ("kN", 1e3),
    "moment": ("kN*m", 1e3),
    "stiffness": ("kN/m", 1e3),
    "rigidity": ("kN*m2", 1e3),
    "length": ("m", 1.0),
    "detail": ("m", 1.0),
    "area": ("m2", 1.0),
    "bar_area": ("m2", 1.0),
    "volume": ("m3", 1.0),
    "inertia": ("m4", 1.0),
    "curvature": ("1/m", 1.0),
    "stress": ("MPa", 1.0),
    "time": ("s", 1.0),
    "mass": ("t", 1.0),
    "acceleration": ("g", 1.0),
    "rate": ("1/yr", 1.0),
    "years": ("yr", 1.0),
    "percent": ("", 1.0),
    "strain": ("", 1.0),
    "factor": ("", 1.0),
    "probability": ("", 1.0),
    "count": ("", 1.0),
}

# Lets a value that equals its limit pass, whatever units it was typed in.
ROUNDING_SLACK = 1e-9
# JSON has no infinity; a demand on no capacity at all is written with this ratio.
LARGEST_RATIO = 1e9


class Provision(NamedTuple):
    """A rule of a code, and how far our reading of it can be trusted."""

    title: str
    clause: str
    evidence: Evidence
    source: str = ""
    basis: Basis = "memory"  # the kind of source that the grade rests on


class Quantity(NamedTuple):
    """The meaning of a number. With a `group`, it is a row of the side-by-side table."""

    key: str
    label: str
    kind: str
    group: str = ""


class Criterion(NamedTuple):
    """The subject of a check, the way that its limit runs, and the remedy for a failure."""

    key: str
    label: str
    kind: str
    group: str
    limit: Limit = "least"  # with "most", the demand is what the pier has or does
    remedy: Remedy = ""
    # The ratio to this power goes about as the inverse of the flexural strength.
    strength_power: float = 0.0
    outside_the_hinge: bool = False


class Place(NamedTuple):
    """The place on the shaft where a check is made, if not at the base's hinge."""

    level: float
    at_top: bool = False  # in the hinge under a fixed top


class Working(NamedTuple):
    """The origin of a value: a function and its arguments, or else a description."""

    symbol: str = ""
    function: Callable[..., float] | None = None
    arguments: tuple[Any, ...] = ()
    method: str = ""

    def __reduce__(self) -> tuple[Any, ...]:
        """pickle cannot find a function by its name once a formula has taken that name."""
        name = self.function and f"{self.function.__module__}:{self.function.__qualname__}"
        return _working, (self.symbol, name, self.arguments, self.method)


def _working(symbol: str, name: str | None, arguments: tuple[Any, ...], method: str) -> Working:
    from pkgutil import resolve_name

    found = resolve_name(name) if name else None
    return Working(symbol, getattr(found, "function", found), arguments, method)


class Value(NamedTuple):
    """One computed number."""

    quantity: Quantity
    number: float
    working: Working = Working()
    provision: Provision | None = None
    stage: str = ""

    @property
    def value(self) -> float:
        return self.number * REPORTED_UNITS[self.quantity.kind][1]

    @property
    def unit(self) -> str:
        return REPORTED_UNITS[self.quantity.kind][0]


# A value's quantity, number, provision and stage, then the fields of its working.
Jotting = tuple[
    Quantity, float, Provision | None, str, str, Callable[..., float] | None, tuple[Any, ...], str
]


class Values(Mapping[str, Value]):
    """A sheet's values by key. Each is made when it is read, because most never are."""

    def __init__(self, jottings: Mapping[str, Jotting]) -> None:
        self.jottings = jottings

    def __getitem__(self, key: str) -> Value:
        own = self.jottings[key]
        return Value(own[0], own[1], Working._make(own[4:]), own[2], own[3])

    def __contains__(self, key: object) -> bool:
        return key in self.jottings

    def __iter__(self) -> Iterator[str]:
        return iter(self.jottings)

    def __len__(self) -> int:
        return len(self.jottings)

    def __repr__(self) -> str:
        return repr(dict(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


class Check(NamedTuple):
    """A demand against a capacity. For a minimum rule the demand is the amount required."""

    quantity: Criterion
    required: float
    available: float
    provision: Provision
    statement: str  # of the rule, wherever it is applied
    place: Place | None = None

    @property
    def level(self) -> float:
        """The height above the base, in m."""
        return self.place.level if self.place else 0.0

    @property
    def limit(self) -> Limit:
        return self.quantity.limit

    @property
    def rule(self) -> str:
        """The rule in words, with its place."""
        if not self.place:
            return self.statement
        template = "{rule} (at the top)" if self.place.at_top else "{rule} (at {level:.3g} m)"
        return Phrase(template, rule=Phrase(self.statement), level=self.level)

    @property
    def id(self) -> str:
        return self.quantity.key

    @property
    def demand(self) -> float:
        return self.required * REPORTED_UNITS[self.quantity.kind][1]

    @property
    def capacity(self) -> float:
        return self.available * REPORTED_UNITS[self.quantity.kind][1]

    @property
    def unit(self) -> str:
        return REPORTED_UNITS[self.quantity.kind][0]

    @property
    def ratio(self) -> float:
        """Demand over capacity; infinite when there is no capacity."""
        if self.available > 0:
            return self.required / self.available
        return 0.0 if self.required <= self.available else float("inf")

    @property
    def passed(self) -> bool:
        return self.required <= self.available or self.ratio <= 1 + ROUNDING_SLACK


class Fact(NamedTuple):
    """A result that is a word, such as the failure mode."""

    quantity: Quantity
    text: str


class Mark(NamedTuple):
    """A named point on or near a curve."""

    name: str
    x: float
    y: float


class Band(NamedTuple):
    """The levels between which a check of shear holds."""

    start: float
    end: float
    check: Check


class Curve(NamedTuple):
    key: str
    x_axis: Quantity
    y_axis: Quantity
    x: Sequence[float]
    y: Sequence[float]
    marks: tuple[Mark, ...] = ()


class RecordResponse(NamedTuple):
    """The deck's displacements under one ground motion, in m. At a collapse they stop there."""

    name: str
    peak_displacement: float
    residual_displacement: float
    collapsed: bool


class PairResponse(NamedTuple):
    """The same under a pair of components. It is a type apart, since scripts unpack the other."""

    name: str
    peak_displacement: float
    residual_displacement: float
    collapsed: bool
    resultant_displacement: float


class Polyline(NamedTuple):
    """Points of one member, at `x` along the bridge and `z` up, in m, and how each sways."""

    x: tuple[float, ...]
    z: tuple[float, ...]
    sway: tuple[float, ...]  # in the design's direction


class Mode(NamedTuple):
    """A natural mode. Its shape has a line for each member, and its greatest sway is 1."""

    period: float
    participation: float  # as a fraction of the mass
    shape: tuple[Polyline, ...]


class Abutment(NamedTuple):
    """An abutment's reaction, and its bearings' force and movement, in MN and m."""

    name: str
    reaction: float
    bearing_force: float
    bearing_displacement: float


@dataclass(frozen=True)
class DesignResult:
    """One design of the table: a pier under one code."""

    label: str
    code: str
    direction: str = "longitudinal"
    values: Mapping[str, Value] = field(default_factory=dict)
    facts: Mapping[str, Fact] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    notes: tuple[Note, ...] = ()
    not_checked: tuple[str, ...] = ()
    waived: tuple[str, ...] = ()  # ids of checks that the code has, and that don't apply here
    out_of_scope: tuple[Note, ...] = ()
    error: str = ""
    limited_by: str = ""  # set by sizing: the check that stops a lighter section
    curves: Mapping[str, Curve] = field(default_factory=dict)
    left_out: tuple[Note, ...] = ()  # parts of the code that the user's choices removed
    not_used: tuple[str, ...] = ()  # keys that were given, and that this result does not rest on
    unmet: tuple[Check, ...] = ()  # conditions of our own, which put it out of scope
    sizable: bool = True  # false if out of scope so that meeting the checks would mean nothing
    superseded_by: str = ""
    both_directions: bool = False  # it stands for the worse of the two
    records: tuple[RecordResponse | PairResponse, ...] = ()
    modes: tuple[Mode, ...] = ()  # longest first
    # These are for a pier of a bridge.
    pier: str = ""
    of_design: str = ""  # the label without the pier and the direction
    abutments: tuple[Abutment, ...] = ()
    supports: tuple[str, ...] = ()  # the names of all, in order

    @cached_property
    def failures(self) -> tuple[Check, ...]:
        return tuple([check for check in self.checks if not check.passed])

    @cached_property
    def status(self) -> Status:
        if self.error:
            return "error"
        if self.failures:
            return "failed"
        return "out_of_scope" if self.out_of_scope else "ok"

    @property
    def passed(self) -> bool:
        return self.status == "ok"

    @property
    def complete(self) -> bool:
        return not self.left_out

    @property
    def meets_checks(self) -> bool:
        """Whether it passes but for the range of the method, which is what sizing asks for."""
        return self.passed or (self.status == "out_of_scope" and self.sizable and not self.unmet)

    @cached_property
    def worst(self) -> Check | None:
        """The worst failure or, if all pass, the fullest check that is not a detailing rule."""
        candidates = self.failures or [
            check for check in self.checks if check.quantity.group != "detailing"
        ]
        worst = max(candidates, key=lambda check: check.ratio, default=None)
        # Two checks may be one condition in two forms, and rounding must not choose between them.
        ratio = worst.ratio if worst else 0.0
        alike = (each for each in candidates if isclose(each.ratio, ratio, rel_tol=ROUNDING_SLACK))
        return next(alike, worst)

    @property
    def governing(self) -> str | None:
        worst = self.worst
        return self.limited_by or (worst.id if worst else None)

    def _cited(self) -> list[Provision | None]:
        if isinstance(self.values, Values):
            cited = [jotting[2] for jotting in self.values.jottings.values()]
        else:
            cited = [value.provision for value in self.values.values()]
        return cited + [check.provision for check in self.checks]

    @property
    def provisions(self) -> tuple[Provision, ...]:
        """The provisions that this result rests on, in order of use."""
        return tuple(filter(None, dict.fromkeys(self._cited())))

    @property
    def unverified(self) -> int:
        return [each.evidence for each in set(self._cited()) if each].count("unverified")

    def number(self, key: str, default: float | None = None) -> float:
        """A value in the internal units. With no default, the value must be there."""
        if isinstance(self.values, Values) and key in self.values.jottings:
            return self.values.jottings[key][1]
        return self.values[key].number if default is None or key in self.values else default

    def numbers(self, keys: Iterable[str]) -> list[float | None]:
        """Several values in the internal units, with None for any that is not there."""
        rows: Mapping[str, Sequence[Any]] = getattr(self.values, "jottings", self.values)
        return [rows[key][1] if key in rows else None for key in keys]

    def check(self, check_id: str) -> Check | None:
        return next((check for check in self.checks if check.id == check_id), None)
