"""A value's working: its formula, the same with numbers and units, and the result they give."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from numbers import Real
from typing import Any, NamedTuple

from seismic_compare.sheets.results import Check, Value
from seismic_compare.views.maths import units
from seismic_compare.views.maths.reading import Reading, description, reading, written_in
from seismic_compare.views.maths.tree import Node, applied, evaluate, walk, with_leaves

_DIGITS, _MOST_DIGITS = 4, 15


class Given(NamedTuple):
    """An input, and then the same in an empirical formula's units if they differ."""

    name: str
    amounts: tuple[Node, ...]


class Explanation(NamedTuple):
    results: tuple[Node, ...]  # the last is in the user's units
    formula: Node | None = None
    numbers: Node | None = None
    conditions: tuple[tuple[Node, Node], ...] = ()  # each in symbols and in numbers
    written_in: str = ""
    given: tuple[Given, ...] = ()
    description: str = ""  # in place of a formula


def explain(value: Value, system: str = "si") -> Explanation:
    kind, function = value.quantity.kind, value.working.function
    shown = units.SYSTEMS[system]
    result = units.written(value.number, shown[kind], _DIGITS, zeros=kind != "count")
    if function is None:
        return Explanation((result,), description=value.working.method)
    read = reading(function, kind)
    arguments = dict(zip(read.kinds, value.working.arguments, strict=False))
    with suppress(ArithmeticError, KeyError, TypeError, ValueError):
        if worked := _worked(read, arguments, value, result, shown):
            return worked
    given = (
        Given(name, (_input(each, shown[read.kinds[name]]),)) for name, each in arguments.items()
    )
    return Explanation((result,), given=tuple(given), description=description(function))


def quotient_of(check: Check, ratio: str, system: str) -> Node:
    """Demand over capacity, with digits enough to give the ratio as it is printed."""
    unit, places = units.SYSTEMS[system][check.quantity.kind], len(ratio.partition(".")[2])
    for digits in range(_DIGITS, _MOST_DIGITS):
        above, below = (units.written(x, unit, digits) for x in (check.required, check.available))
        if not places or below.value <= 0 or f"{above.value / below.value:.{places}f}" == ratio:
            break
    return Node("/", (above, below))


def _input(argument: Any, unit: tuple[str, float]) -> Node:
    if isinstance(argument, Real):
        return units.written(float(argument), unit, _DIGITS)
    return Node("word", text=str(argument))


def _worked(
    read: Reading, arguments: Mapping[str, float], value: Value, result: Node, shown: units.Units
) -> Explanation | None:
    """The working, with the fewest digits that give the result to within one in its last place."""
    if read.tree is None:
        return None
    kind, native = value.quantity.kind, read.native
    unit_of = native.unit if native else shown.__getitem__
    # An empirical formula is worked on bare numbers in its own units.
    scale = unit_of(kind)[1] if native else 1.0
    exact = {
        name: float(each) * (unit_of(read.kinds[name])[1] if native else 1)
        for name, each in arguments.items()
    }
    tests: list[Node] = []
    formula = applied(read.tree, exact, tests)
    for digits in range(_DIGITS, _MOST_DIGITS + 1):
        fill = _filler(read, arguments, unit_of, digits)
        numbers = with_leaves(formula, fill)
        conditions = tuple((test, with_leaves(test, fill)) for test in tests)
        with suppress(ArithmeticError, ValueError):  # rounding can put a root below zero
            by_hand = evaluate(numbers, {}) / scale
            holds = all(evaluate(test, {}) for _, test in conditions)
            if holds and abs(by_hand - result.value) < 0.99 * units.last_place(result):
                break
    else:
        return None
    if not native:
        return Explanation((result,), formula, numbers, conditions)
    used = {node.text for each in (formula, *tests) for node in walk(each) if node.op == "symbol"}
    given = tuple(
        Given(name, _converted(each, shown[of], native.unit(of), digits))
        for name, each in arguments.items()
        if name in used and (of := read.kinds[name]) in units.DIMENSIONS and math.isfinite(each)
    )
    results = _results(by_hand, result, native.unit(kind))
    return Explanation(results, formula, numbers, conditions, written_in(read, kind), given)


def _filler(
    read: Reading,
    arguments: Mapping[str, float],
    unit_of: Callable[[str], tuple[str, float]],
    digits: int,
) -> Callable[[Node], Node]:
    def fill(leaf: Node) -> Node:
        if leaf.op == "number":
            return leaf
        is_symbol = leaf.op == "symbol"
        amount = float(arguments[leaf.text]) if is_symbol else leaf.value
        unit = unit_of(read.kinds[leaf.text] if is_symbol else leaf.kind)
        if read.native:
            return units.written(amount * unit[1], ("", 1.0), digits)
        return units.written(amount, unit, digits)

    return fill


def _converted(
    amount: float, shown: tuple[str, float], native: tuple[str, float], digits: int
) -> tuple[Node, ...]:
    both = (native,) if shown[0] == native[0] else (shown, native)
    return tuple(units.written(amount, unit, digits) for unit in both)


def _results(by_hand: float, result: Node, native: tuple[str, float]) -> tuple[Node, ...]:
    """The result in the formula's own unit comes first, with digits enough to convert."""
    if native[0] in ("", result.unit):
        return (result,)
    for digits in range(_DIGITS, _MOST_DIGITS):
        own = units.written(by_hand, native, digits, zeros=True)
        if abs(own.value - result.value) < 0.995 * units.last_place(result):
            break
    return own, result
