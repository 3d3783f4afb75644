"""A formula as it is to be shown: its tree, its parameters' kinds, and any units that it needs."""

import inspect
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from seismic_compare.sheets.dimensions import LikeResult, is_empirical, kind_of
from seismic_compare.views.maths import units
from seismic_compare.views.maths.parsing import parsed
from seismic_compare.views.maths.tree import Node, number, walk, with_leaves
from seismic_compare.views.maths.units import Native


class Reading(NamedTuple):
    tree: Node | None  # None for a formula that is shown by its description
    kinds: Mapping[str, str]  # of each parameter, in order
    native: Native | None = None  # set if it holds only in these units


@cache
def reading(function: Callable[..., float], result: str) -> Reading:
    like_result = result if result in units.DIMENSIONS else "factor"
    kinds = {
        name: like_result if each.annotation == LikeResult else kind_of(each.annotation) or "factor"
        for name, each in inspect.signature(function).parameters.items()
    }
    tree = parsed(function)
    if tree is None:
        return Reading(None, kinds)
    if is_empirical(function):
        bare = with_leaves(tree, lambda leaf: number(leaf.value) if leaf.op == "unit" else leaf)
        return Reading(bare, kinds, units.INTERNAL)
    return _in_its_units(tree, kinds)


def description(function: Callable[..., float]) -> str:
    return " ".join((function.__doc__ or function.__name__.replace("_", " ")).split())


def written_in(read: Reading, kind: str) -> str:
    """The units that an empirical formula's result and arguments must be in."""
    if not read.native:
        return ""
    kinds = {kind, *read.kinds.values()}
    others = [units.dimension(each) for each in kinds - {"stress"}]
    force, length, time = (any(each[index] for each in others) for index in range(3))
    native = read.native
    names = native.force * force, native.length * length, native.stress * ("stress" in kinds)
    return ", ".join(filter(None, (*names, "s" * time)))


def _in_its_units(tree: Node, known: Mapping[str, str]) -> Reading:
    """2 sqrt(fc / psi) psi b d is written as its standard has it: 2 sqrt(fc) b d, in psi."""
    alone = {node.unit for node in walk(tree) if node.op == "unit"}
    if not alone:
        return Reading(tree, known)
    native = units.IN_PSI if "psi" in alone else units.IN_KSI
    return Reading(_without_units(tree, native), known, native)


def _without_units(node: Node, native: Native) -> Node:
    if node.op == "unit":
        return number(round(node.value * native.unit(node.kind)[1], 9))
    if not node.args:
        return node
    args = tuple(_without_units(each, native) for each in node.args)
    if node.op in ("*", "/") and node.args[1].op == "unit" and args[1].value == 1:
        return args[0]
    return Node(node.op, args)
