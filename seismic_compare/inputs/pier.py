"""The pier and what it carries, as described in the file."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, ModelWrapValidatorHandler, PrivateAttr, model_validator

from seismic_compare.errors import Refusal
from seismic_compare.inputs.changes import Change
from seismic_compare.inputs.cross_section import Height, Reinforced, Ties, placed
from seismic_compare.inputs.values.fields import Model, choice, measured
from seismic_compare.inputs.values.grades import ConcreteStrength, Grade, YieldStrength, grade_of
from seismic_compare.inputs.values.watching import Watched

Top = Annotated[str, choice("free", "fixed", aliases={"pinned": "free"})]
Weight = Annotated[float, measured("force", "1 kN", "2000 MN", "7000 kN")]
Load = Annotated[float, measured("force", "0 kN", "2000 MN", "7000 kN")]
DeadMoment = Annotated[float, measured("moment", "-1e8 kN*m", "1e8 kN*m", "4000 kN*m")]
Spring = Annotated[float, measured("stiffness", "100 kN/m", "1e12 kN/m", "2e6 kN/m")]
RockingSpring = Annotated[
    float, measured("rotational stiffness", "100 kN*m/rad", "1e14 kN*m/rad", "4e7 kN*m/rad")
]

LIGHTEST_CONCRETE, USUAL_CONCRETE = 0.014, 0.0245


class Concrete(Watched):
    strength: ConcreteStrength
    modulus: Annotated[float, measured("stress", "8 GPa", "70 GPa", "28000 MPa")] | None = Field(
        None, description="Each code's own formula if absent"
    )
    unit_weight: Annotated[float, measured("unit weight", "0 kN/m3", "40 kN/m3", "24.5 kN/m3")] = (
        USUAL_CONCRETE
    )


class Steel(Watched):
    yield_strength: YieldStrength = Field(alias="yield")
    ultimate: Annotated[float, measured("stress", "150 MPa", "2500 MPa", "490 MPa")] | None = None
    _grade: Grade = PrivateAttr(default_factory=Grade)

    @property
    def grade(self) -> Grade:
        # pydantic's own way to a private attribute is slow.
        return (self.__pydantic_private__ or {})["_grade"]

    @model_validator(mode="wrap")
    @classmethod
    def _keeps_its_grade(cls, typed: Any, read: ModelWrapValidatorHandler[Self]) -> Self:
        steel = read(typed)
        if isinstance(typed, dict):
            steel._grade = grade_of(str(typed["yield"]))
        return steel

    @model_validator(mode="after")
    def _hardens(self) -> Self:
        if self.ultimate is not None and self.ultimate < self.yield_strength:
            raise Refusal("is below the yield stress", "Correct one of the two.", ("ultimate",))
        return self


class Foundation(Model):
    sway: Spring | None = None
    rocking: RockingSpring | None = None
    transverse_sway: Spring | None = None
    transverse_rocking: RockingSpring | None = None


class RigidFoundation(Foundation):
    """A base that is known to be fixed, unlike one that the file says nothing of."""


_RIGID = choice("rigid", aliases={"fixed": "rigid"})


def _rigid_or_springs(typed: Any) -> Any:
    if not isinstance(typed, str):
        return typed
    try:
        _RIGID(typed)
    except Refusal as refusal:
        remedy = "Write rigid, or springs like {sway: 2e6 kN/m, rocking: 4e7 kN*m/rad}."
        raise Refusal(refusal.message, remedy) from None
    return RigidFoundation.model_construct()


class Pier(Reinforced, Watched):
    height: Height = Field(description="From the base to the superstructure's inertia force")
    transverse_height: Height | None = Field(
        None, description="To the inertia force in transverse shaking: the deck's centre of gravity"
    )
    shaft_height: Height | None = None
    top: Top = Field("free", description="Against rotation, in longitudinal shaking")
    transverse_top: Top = Field("free", description="The same in transverse shaking")
    above: tuple[Change, ...] = Field((), max_length=20, description="From the base upwards")
    cap_weight: Load = 0.0
    dead_load_moment: DeadMoment = Field(0.0, description="At the base, bending along the bridge")
    transverse_dead_load_moment: DeadMoment = Field(0.0, description="Bending across the bridge")
    concrete: Concrete
    steel: Steel
    ties: Ties
    foundation: Annotated[Foundation | None, BeforeValidator(_rigid_or_springs)] = None

    @model_validator(mode="after")
    def _anchors_its_bars(self) -> Self:
        if "fixed" not in (self.top, self.transverse_top):
            return self
        cages = [((), self.bars), *((("above", i), c.bars) for i, c in enumerate(self.above))]
        for at, groups in cages:
            for index, group in enumerate(groups or ()):
                if (group.ends or 0) >= (self.shaft_height or self.height):
                    remedy = "Leave it out for bars that are anchored in the deck, or lower it."
                    raise Refusal("is at or in a fixed top", remedy, (*at, "bars", index, "ends"))
        return self

    @model_validator(mode="after")
    def _places_its_bars(self) -> Self:
        if any(group.cover for group in self.bars):
            return self.model_copy(update={"bars": placed(self.bars, self.ties)})
        return self

    @property
    def is_uniform(self) -> bool:
        return not (self.above or [group for group in self.bars if group.ends])

    def volume_above(self, level: float = 0.0) -> float:
        """The volume of the shaft above a level."""
        shaft, section = self.shaft_height or self.height, self.section
        volume = section.area * (shaft - level)
        for change in self.above:
            if change.section:
                below, section = section, change.section.over(section)
                volume += (section.area - below.area) * (shaft - max(change.start, level))
        return volume

    @property
    def shaft_weight(self) -> float:
        return self.concrete.unit_weight * self.volume_above()

    @property
    def steel_area(self) -> float:
        return sum(group.total * group.size.area for group in self.bars)

    @property
    def bar_schedule(self) -> str:
        """The bars' counts and sizes, like '96-D35, 28-D19'."""
        counts: dict[str, int] = {}
        for group in self.bars:
            counts[group.size.name] = counts.get(group.size.name, 0) + group.total
        return ", ".join(f"{count}-{name}" for name, count in counts.items() if count)


class Superstructure(Watched):
    weight: Weight = Field(description="Moves with the pier in longitudinal shaking")
    reaction: Load | None = Field(None, description="Bears on the pier; the weight if absent")
    transverse_weight: Weight | None = None
    bearing_stiffness: Spring | None = None
    transverse_bearing_stiffness: Spring | None = None

    @property
    def vertical_load(self) -> float:
        return self.weight if self.reaction is None else self.reaction
