"""A formula with no numbers put in, as a standard would print it."""

from collections.abc import Callable
from html import escape
from typing import NamedTuple

from seismic_compare.views.maths import mathml, text, units
from seismic_compare.views.maths.reading import description, reading, written_in
from seismic_compare.views.maths.tree import walk


class Symbolic(NamedTuple):
    text: str  # like "Vc = 2 √(fc) b d", with every branch; or the symbol and its description
    mathml: str  # the same, as HTML that is safe to include
    constants: tuple[str, ...]  # those that it shows by a symbol, like "Es = 200000 MPa"
    written_in: str  # for an empirical formula, like "lbf, in, psi"
    is_equation: bool


def symbolic(
    function: Callable[..., float], symbol: str, kind: str, system: str = "si"
) -> Symbolic:
    """The arguments are a recorded value's function and symbol, and its quantity's kind."""
    read = reading(function, kind)
    name, marked = text.of_name(symbol), mathml.of_name(symbol)
    if read.tree is None:
        words = description(function)
        return Symbolic(f"{name}: {words}", f"{marked}: {escape(words)}", (), "", False)
    constants = dict.fromkeys(
        f"{text.of_name(node.symbol)} = "
        + text.of_tree(units.written(node.value, units.SYSTEMS[system][node.kind], 6))
        for node in walk(read.tree)
        if node.symbol
    )
    return Symbolic(
        f"{name} = {text.of_tree(read.tree)}",
        f"{marked} = {mathml.of_tree(read.tree)}",
        tuple(constants),
        written_in(read, kind),
        True,
    )
