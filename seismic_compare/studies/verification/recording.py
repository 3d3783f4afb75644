"""The recording of an edition's run: the functions that ran, and what each put on the sheet."""

import dis
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from types import CodeType, FrameType, ModuleType
from typing import Any, NamedTuple

from seismic_compare.sheets.formula import Formula
from seismic_compare.sheets.results import Criterion, Quantity
from seismic_compare.sheets.sheet import Sheet

Named = tuple[str, Any]  # a module-level object, and the name by which the code knows it


class Step(NamedTuple):
    """A formula or, with no function, a number that is taken by some method."""

    symbol: str
    label: str
    kind: str
    function: Callable[..., float] | None = None
    method: str = ""


class Rule(NamedTuple):
    label: str
    kind: str
    text: str


class Entry(NamedTuple):
    """One line that was put on a sheet."""

    provision: str
    line: Step | Rule
    numbers: tuple[Any, ...]
    author: CodeType


class Recording:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.names: dict[CodeType, list[Named]] = {}  # what each function that ran refers to
        self.callers: dict[CodeType, set[CodeType]] = {}

    @contextmanager
    def running(self) -> Iterator[None]:
        """A result would not do: it keeps only the worst of like checks, and not who made them."""
        outer = sys.getprofile()
        sys.setprofile(self._notice)
        try:
            yield
        finally:
            sys.setprofile(outer)

    def _notice(self, frame: FrameType, event: str, _: object) -> None:
        if event != "call" or not frame.f_back:
            return
        code, caller = frame.f_code, frame.f_back.f_code
        if code in _WRITERS:
            self.entries.append(Entry(*_WRITERS[code](**frame.f_locals), caller))
        elif holds_rules(frame.f_globals.get("__name__", "")):
            self.callers.setdefault(code, set()).add(caller)
            if code not in self.names:
                self.names[code] = named_by(code, frame.f_globals)


def holds_rules(module: str) -> bool:
    """The range of validity is left out, because it has a table of its own."""
    ours = module.startswith(("seismic_compare.codes.", "seismic_compare.models."))
    return ours and ".validity." not in module


def named_by(code: CodeType, namespace: Mapping[str, Any]) -> list[Named]:
    """The objects of its own module that a function names, and those of the modules it names."""
    found: list[Named] = []
    last = None
    for each in dis.get_instructions(code):
        if each.opname == "LOAD_GLOBAL":
            last = namespace.get(each.argval)
        elif each.opname in ("LOAD_ATTR", "LOAD_METHOD") and isinstance(last, ModuleType):
            last = vars(last).get(each.argval)
        else:
            last = None
        if last is not None:
            found.append((each.argval, last))
    return found


def step_of(formula: Formula[*tuple[Any, ...]]) -> Step:
    return Step(formula.symbol, formula.quantity.label, formula.quantity.kind, formula.function)


_Written = tuple[str, Step | Rule, tuple[Any, ...]]


def _calculated(formula: Formula[*tuple[Any, ...]], args: tuple[Any, ...], **_: Any) -> _Written:
    return formula.provision, step_of(formula), args


def _taken(
    quantity: Quantity, symbol: str, number: float, method: str, provision: str, **_: Any
) -> _Written:
    return provision, Step(symbol, quantity.label, quantity.kind, None, method), (number,)


def _checked(
    quantity: Criterion, demand: float, capacity: float, provision: str, rule: str, **_: Any
) -> _Written:
    return provision, Rule(quantity.label, quantity.kind, rule), (demand, capacity)


# Each is handed the arguments of the sheet's method, by name.
_WRITERS: Mapping[CodeType, Callable[..., _Written]] = {
    Sheet.calc.__code__: _calculated,
    Sheet.take.__code__: _taken,
    Sheet.check.__code__: _checked,
}
