"""A formula is written once, as a function. Explanations are read from its source."""

import math
from bisect import bisect_right
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVarTuple

from seismic_compare.sheets.results import Quantity

Terms = TypeVarTuple("Terms")


@dataclass(frozen=True, slots=True)
class Formula(Generic[*Terms]):
    """`provision` is a key of the edition's provisions, so that editions can share the formula.

    A function that is one `return` is shown as an equation. Any other is shown by its docstring.
    """

    function: Callable[[*Terms], float]
    provision: str
    symbol: str
    quantity: Quantity

    def __call__(self, *args: *Terms) -> float:
        return self.function(*args)


def formula(
    provision: str, symbol: str, meaning: Quantity | str, kind: str = "factor"
) -> Callable[[Callable[[*Terms], float]], Formula[*Terms]]:
    """`meaning` is a shared quantity, or the label of a new one named after the function."""

    def wrap(function: Callable[[*Terms], float]) -> Formula[*Terms]:
        if isinstance(meaning, Quantity):
            return Formula(function, provision, symbol, meaning)
        return Formula(function, provision, symbol, Quantity(function.__name__, meaning, kind))

    return wrap


def clip(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def round2(value: float) -> float:
    """To two decimals, halves upward."""
    return math.floor(value * 100 + 0.5 + 1e-9) / 100


def interpolate(table: Mapping[float, float], x: float) -> float:
    """Linear between the rows of a printed table; the end rows hold beyond it."""
    keys = list(table)
    index = bisect_right(keys, x)
    if index in (0, len(keys)):
        return table[keys[max(index - 1, 0)]]
    before, after = keys[index - 1], keys[index]
    return table[before] + (table[after] - table[before]) * (x - before) / (after - before)
