"""The named constants and tables that an edition uses, with the comments beside them."""

import ast
import inspect
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from types import ModuleType
from typing import Any, NamedTuple

from seismic_compare.sheets.results import Criterion, Quantity
from seismic_compare.studies.verification.recording import Named, holds_rules


class Constant(NamedTuple):
    name: str
    value: Any
    written: str  # its expression, like 5 * KSI
    comment: str
    subject: str  # the first paragraph of its module's docstring

    @property
    def has_units(self) -> bool:
        """With units, the value is in our own, and only the expression reads as the code's."""
        return any(unit in self.written for unit in ("INCH", "KSI", "PSI", "FOOT", "KIP"))

    @property
    def rows(self) -> list[tuple[Any, ...]]:
        rows = self.value.values() if isinstance(self.value, Mapping) else ()
        return [row for row in rows if isinstance(row, tuple)]

    @property
    def numbers(self) -> set[float]:
        """Zero and one are left out: they turn up everywhere, and prove nothing."""
        return {each for each in _within(self.value) if isinstance(each, float)} - {0, 1}

    def is_among(self, named: Iterable[Named]) -> bool:
        """Equal numbers may be one object, so a constant is known by its name too."""
        return any(name == self.name and item is self.value for name, item in named)

    def has_row_in(self, arguments: tuple[Any, ...]) -> bool:
        """Whether a formula was handed a whole row, and one too long to be chance."""
        rows = (row for row in self.rows if len(row) > 2)
        return any(
            row == arguments[at : at + len(row)] for row in rows for at in range(len(arguments))
        )


def constants_in(named: Sequence[Named]) -> list[Constant]:
    """The constants that are named, and the tables inside anything that is named."""
    modules = (sys.modules[name] for name in sorted(filter(holds_rules, sys.modules)))
    every = [each for module in modules for each in _constants(module)]
    parts = (part for _, item in named for part in _within(item))
    inside = {id(part) for part in parts if isinstance(part, Mapping | tuple)}
    return [each for each in every if id(each.value) in inside or each.is_among(named)]


def _within(item: Any) -> Iterator[Any]:
    """A table, its rows and their cells."""
    yield item
    if isinstance(item, Mapping | tuple):
        for each in item.values() if isinstance(item, Mapping) else item:
            yield from _within(each)


@cache
def _constants(module: ModuleType) -> list[Constant]:
    source = inspect.getsource(module)
    lines, found = source.split("\n"), []
    for node in ast.parse(source).body:
        for name, written in _assignments(node):
            if name.isupper() and _is_data(value := vars(module)[name]):
                first = node.lineno - 1
                while lines[first - 1].startswith("#"):
                    first -= 1
                said = (line.partition("# ")[2] for line in lines[first : node.end_lineno])
                comment = " ".join(" ".join(e for e in said if not e.startswith("fmt:")).split())
                subject = " ".join((module.__doc__ or "").partition("\n\n")[0].split())
                found.append(Constant(name, value, ast.unparse(written), comment, subject))
    return found


def _assignments(node: ast.stmt) -> Iterator[tuple[str, ast.expr]]:
    if isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
        target = node.targets[0] if isinstance(node, ast.Assign) else node.target
        if isinstance(target, ast.Name):
            yield target.id, node.value
        elif isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple):
            yield from zip(map(ast.unparse, target.elts), node.value.elts, strict=True)


def _is_data(value: Any) -> bool:
    """Whether it is a number or a table of them. What only gathers tables is left to those."""
    if isinstance(value, Mapping):
        return bool(value) and all(map(_is_data, value.values()))
    if isinstance(value, tuple) and not isinstance(value, Quantity | Criterion):
        return any(isinstance(each, float) for each in value) or (
            bool(value) and all(map(_is_data, value))
        )
    return isinstance(value, int | float) and not isinstance(value, bool)
