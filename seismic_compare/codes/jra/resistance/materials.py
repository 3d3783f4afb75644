"""Classes of concrete and grades of steel."""

from collections.abc import Mapping
from typing import TypeVar

from seismic_compare.mechanics.members.member import Station
from seismic_compare.models.pier import tie_review
from seismic_compare.sheets.sheet import Sheet

T = TypeVar("T")

# Classes were once named in kgf/cm2, which runs 2% below the same figure in MPa.
CLASS_ALLOWANCE = 1.021


def by_class(table: Mapping[int, T], strength: float) -> T:
    """The row of the highest class that the strength reaches, or else the lowest row."""
    reached = [each for each in table if each <= strength * CLASS_ALLOWANCE]
    return table[max(reached) if reached else min(table)]


def tie_strength(station: Station, sheet: Sheet) -> float:
    """No edition's formulas were made for ties stronger than SD345."""
    return tie_review.tie_strength(station, 345.0, sheet)
