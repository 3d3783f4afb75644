"""A cross-section: its outline, bars and ties."""

import math
from typing import Annotated, Self

from pydantic import Field, model_validator

from seismic_compare.errors import MISSING, Omission, Refusal
from seismic_compare.inputs.values.fields import (
    BarSize,
    Flag,
    Model,
    choice,
    measured,
    number,
    whole,
)
from seismic_compare.inputs.values.grades import YieldStrength
from seismic_compare.inputs.values.watching import Watched

Height = Annotated[float, measured("length", "0.2 m", "200 m", "12 m")]
Dimension = Annotated[float, measured("length", "0.1 m", "30 m", "2.2 m")]
Wall = Annotated[float, measured("length", "30 mm", "5 m", "600 mm")]
Edge = Annotated[float, measured("length", "5 mm", "5 m", "150 mm")]
Spacing = Annotated[float, measured("length", "10 mm", "1.5 m", "150 mm")]
Legs = Annotated[float, number(2, 200)]
Level = Annotated[float, measured("length", "50 mm", "200 m", "4 m")]
EffectiveLength = Annotated[float, measured("length", "20 mm", "30 m", "1000 mm")]
Hoops = Annotated[int, whole(2, 6)]
Bundle = Annotated[int, whole(1, 4)]

# The centres of a bundle's bars from its own, in diameters: along the face, and towards it.
BUNDLES = {
    1: ((0.0, 0.0),),
    2: ((-0.5, 0.0), (0.5, 0.0)),
    3: ((-0.5, 3**0.5 / 6), (0.5, 3**0.5 / 6), (0.0, -(3**0.5) / 3)),
    4: ((-0.5, 0.5), (0.5, 0.5), (-0.5, -0.5), (0.5, -0.5)),
}

SHAPE_KEYS = {
    "rectangle": ("width", "depth"),
    "circle": ("diameter",),
    "oval": ("width", "depth"),
    "hollow-rectangle": ("width", "depth", "wall"),
    "hollow-circle": ("diameter", "wall"),
}
_OPTIONAL_KEYS = {"hollow-rectangle": ("side_wall",), "oval": ("interlocking_hoops",)}


class Section(Model):
    shape: Annotated[str, choice(*SHAPE_KEYS)]
    width: Dimension | None = Field(None, description="Across the longitudinal shaking")
    depth: Dimension | None = Field(None, description="Along the longitudinal shaking")
    diameter: Dimension | None = None
    wall: Wall | None = Field(None, description="Wall thickness of a hollow section")
    side_wall: Wall | None = Field(None, description="The two side walls, if they differ")
    interlocking_hoops: Hoops | None = Field(
        None, description="Round hoops that overlap in a row along an oval, in place of its ties"
    )

    @model_validator(mode="after")
    def has_its_dimensions(self) -> Self:
        needed = SHAPE_KEYS[self.shape]
        allowed = (*needed, *_OPTIONAL_KEYS.get(self.shape, ()))
        remedy = f"Shape {self.shape} takes {', '.join(allowed)}."
        for key in ("width", "depth", "diameter", "wall", "side_wall", "interlocking_hoops"):
            if getattr(self, key) is not None and key not in allowed:
                raise Refusal(f"does not belong to shape {self.shape}", remedy, (key,))
        if missing := [key for key in needed if getattr(self, key) is None]:
            raise Refusal(Omission(f"lacks {' and '.join(missing)}"), remedy)
        if self.wall and min(self.void) <= 0:
            raise Refusal("leaves no void", "Thin the wall, or use a solid shape.", ("wall",))
        return self

    @property
    def is_round(self) -> bool:
        return self.diameter is not None

    @property
    def size(self) -> tuple[float, float]:
        """Overall width and depth."""
        return self.width or self.diameter or 0.0, self.depth or self.diameter or 0.0

    @property
    def hoop_centres(self) -> float:
        """The distance between those of interlocking hoops."""
        return (max(self.size) - min(self.size)) / ((self.interlocking_hoops or 2) - 1)

    @property
    def void(self) -> tuple[float, float]:
        """Width and depth of the hole; zero in a solid section."""
        if not self.wall:
            return 0.0, 0.0
        width, depth = self.size
        return width - 2 * (self.side_wall or self.wall), depth - 2 * self.wall

    @property
    def area(self) -> float:
        boxed = math.prod(self.size) - math.prod(self.void)
        if self.shape == "oval":
            return boxed - (1 - math.pi / 4) * min(self.size) ** 2
        return boxed * math.pi / 4 if self.is_round else boxed


class BarGroup(Model):
    size: BarSize
    count: Annotated[int, whole(0, 2000)] = Field(description="On each face or side, or the ring")
    at: Annotated[str, choice("faces", "sides", "ring")]
    edge: Edge = Field(0.0, description="From the outer concrete face to the bar centre")
    cover: Edge | None = Field(None, description="Clear cover to the ties, in place of edge")
    bundle: Bundle = Field(1, description="Bars at each of the count's places")
    ends: Level | None = Field(None, description="The height where the bars stop")

    @model_validator(mode="after")
    def _has_one_place(self) -> Self:
        if self.edge and self.cover:
            raise Refusal("is given as well as edge", "Keep one of the two.", ("cover",))
        if not (self.edge or self.cover):
            remedy = "Add it, with a length like '150 mm', or give the clear 'cover' to the ties."
            raise Refusal(MISSING, remedy, ("edge",))
        return self

    @property
    def places(self) -> int:
        return self.count if self.at == "ring" else 2 * self.count

    @property
    def total(self) -> int:
        return self.places * self.bundle

    @property
    def reach(self) -> float:
        """The distance from the centre of a bar or bundle to its surface nearest the face."""
        return self.size.diameter * (0.5 + BUNDLES[self.bundle][0][1])

    @property
    def clear_cover(self) -> float:
        return self.edge - self.reach


class Ties(Watched):
    size: BarSize
    spacing: Spacing
    legs: Legs = Field(2.0, description="Parallel to the longitudinal shaking")
    cross_legs: Legs | None = Field(None, description="At right angles to it")
    yield_strength: YieldStrength | None = Field(None, alias="yield")
    effective_length: EffectiveLength | None = Field(
        None, description="Longest side of a cell between legs"
    )
    spiral: Flag = False
    bundle: Bundle = Field(1, description="Hoops, with their cross-ties, at each spacing")

    @model_validator(mode="after")
    def can_be_placed(self) -> Self:
        if self.spacing <= self.size.diameter * self.bundle:
            raise Refusal("makes the ties overlap", "Exceed the tie's diameter.", ("spacing",))
        return self


class Reinforced(Model):
    """The part of a pier that decides where the bars are."""

    section: Section
    bars: tuple[BarGroup, ...] = Field(min_length=1, max_length=40)


def placed(groups: tuple[BarGroup, ...], ties: Ties) -> tuple[BarGroup, ...]:
    """The bars, with the edge of each group that is given by its cover."""
    return tuple(
        group.model_copy(update={"edge": group.cover + ties.size.diameter + group.reach})
        if group.cover
        else group
        for group in groups
    )
