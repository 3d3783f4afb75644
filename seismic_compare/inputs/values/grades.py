"""Material strengths, typed as a stress or as the name of a grade."""

import re
from functools import lru_cache
from typing import Annotated, NamedTuple

from seismic_compare.inputs.values.fields import Reader, measured
from seismic_compare.inputs.values.numbers import tidy

_CONCRETE = measured("stress", "10 MPa", "150 MPa", "30 MPa")
_YIELD = measured("stress", "150 MPa", "1500 MPa", "345 MPa")
# At the greatest force, by the classes of EN 1992 and AS/NZS 4671.
_ELONGATIONS = {"A": 0.025, "B": 0.05, "C": 0.075, "E": 0.10}


class Grade(NamedTuple):
    """The facts that the name of a steel gives beyond its yield stress."""

    elongation: float | None = None
    plain: bool = False


@lru_cache(64)
def grade_of(text: str) -> Grade:
    name = tidy(text).upper().replace(" ", "")
    classed = re.fullmatch(r"B\d{3}[ABC]|(?:GRADE)?\d{3}E", name)
    return Grade(_ELONGATIONS[name[-1]] if classed else None, name.startswith("SR"))


def _read_concrete(text: str) -> float:
    """An EN 206 class names the cylinder strength first."""
    grade = re.fullmatch(r"C ?(\d{2,3})/\d{2,3}", tidy(text), re.I)
    return _CONCRETE.read(f"{grade[1]} MPa" if grade else text)


def _read_yield(text: str) -> float:
    """JIS, EN and New Zealand grades name the yield stress in MPa; ASTM grades name it in ksi."""
    name = tidy(text).upper().replace(" ", "")
    if grade := re.fullmatch(r"(?:S[DR]|B)(\d{3})[ABC]?|(?:GRADE)?(\d{3})E", name):
        return _YIELD.read(f"{grade[1] or grade[2]} MPa")
    if grade := re.fullmatch(r"(?:GRADE|GR\.?)(40|50|60|75|80|100)", name):
        return _YIELD.read(f"{grade[1]} ksi")
    return _YIELD.read(text)


ConcreteStrength = Annotated[
    float, Reader(_read_concrete, "a stress like '30 MPa', or a class like C30/37", type="string")
]
YieldStrength = Annotated[
    float, Reader(_read_yield, "a stress like '345 MPa', or a grade like SD345", type="string")
]
