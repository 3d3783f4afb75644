"""The calculation sheet on which an edition works: every number it takes keeps its working."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import lru_cache
from math import isfinite
from typing import Any, NoReturn, Self

from seismic_compare.errors import AnalysisError
from seismic_compare.notes import BASIS, ROUTINE, WARNING, Note, Phrase
from seismic_compare.sheets.formula import Formula, Terms
from seismic_compare.sheets.results import (
    LARGEST_RATIO,
    Band,
    Check,
    Criterion,
    Curve,
    DesignResult,
    Fact,
    Jotting,
    Place,
    Provision,
    Quantity,
    Values,
)

# Twice as fast as calling a named tuple's class, and a check makes hundreds.
_make = tuple.__new__
_NO_STAGE = nullcontext()


@lru_cache(1024)
def _aside(prefix: str, quantity: Quantity) -> Quantity:
    return Quantity(prefix + quantity.key, quantity.label, quantity.kind)


def _refuse(quantity: Quantity, number: float) -> NoReturn:
    assert not isfinite(number), f"{quantity.key} is recorded twice"
    raise AnalysisError(f"{quantity.label.lower()} came out as {number}")


def _say_once(note: Note, notes: list[Note]) -> None:
    """Two hinges or directions may make one note, with numbers that differ in their last bits."""
    for each in notes:
        if each.template == note.template and str(each) == str(note):
            return
    notes.append(note)


class Sheet:
    keeps_workings = True
    of_a_code = False  # if so, a rule of our own can refuse a design but not fail it
    draws = False  # whether diagrams up the height are wanted

    def __init__(self, provisions: Mapping[str, Provision]) -> None:
        self.provisions = provisions
        self._values: dict[str, Jotting] = {}
        self._facts: dict[str, Fact] = {}
        self._checks: list[Check] = []
        self._notes: list[Note] = []
        self._out_of_scope: list[Note] = []
        self._left_out: list[Note] = []
        self._not_used: list[str] = []
        self._sizable = True
        self._waived: list[str] = []
        self._curves: dict[str, Curve] = {}
        self.shear_bands: list[Band] = []
        self._stage, self._prefix = "", ""
        self._outer: list[tuple[str, str]] = []

    def stage(self, title: str, prefix: str = "") -> AbstractContextManager[None]:
        """A run of steps under one heading, for a `with` statement.

        With a prefix they are a side calculation, kept out of the table.
        """
        self._outer.append((self._stage, self._prefix))
        self._stage, self._prefix = title, prefix
        return self

    # A sheet is its own stage's context, since a check opens dozens and an object costs more.
    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: object, trace: object) -> None:
        self._stage, self._prefix = self._outer.pop()

    def aside(self, prefix: str) -> AbstractContextManager[None]:
        """A side calculation within the present stage."""
        return self.stage(self._stage, self._prefix + prefix)

    def blank(self) -> Self:
        sheet = type(self)(self.provisions)
        sheet.draws = self.draws
        return sheet

    def go_on_from(self, start: "Sheet") -> None:
        """This sheet takes a copy of steps that several share. They cite and check nothing."""
        self._values |= start._values
        self._facts |= start._facts
        self._notes += start._notes
        self._out_of_scope += start._out_of_scope
        self._sizable &= start._sizable

    @contextmanager
    def part(
        self,
        title: str,
        prefix: str,
        place: Place | None = None,
        renamed: Mapping[Criterion, Criterion] = {},
    ) -> Iterator["Sheet"]:
        """A sheet for another section of the pier, which `absorb` takes in afterwards."""
        yield (part := self.blank())
        self.absorb(part, title, prefix, place, renamed)

    def absorb(
        self,
        part: "Sheet",
        title: str,
        prefix: str,
        place: Place | None = None,
        renamed: Mapping[Criterion, Criterion] = {},
    ) -> None:
        """The other sheet's values go aside.

        Of two like checks the worse is kept, and says where it is.
        """
        for value in part._values.values():
            aside = _aside(prefix, value[0])
            self._values[aside.key] = aside, *value[1:3], title, *value[4:]
        self._curves |= {prefix + k: c._replace(key=prefix + k) for k, c in part._curves.items()}
        self.shear_bands += part.shear_bands
        checks = {check.id: check for check in self._checks}
        for check in part._checks:
            criterion = renamed.get(check.quantity, check.quantity)
            check = check._replace(quantity=criterion, place=check.place or place)
            if check.id not in checks or check.ratio > checks[check.id].ratio * (1 + 1e-9):
                checks[check.id] = check
        self._checks = list(checks.values())
        self._waived = [key for key in self._waived if key not in checks]
        self._sizable &= part._sizable
        for own, more in (
            (self._notes, part._notes),
            (self._out_of_scope, part._out_of_scope),
            (self._left_out, part._left_out),
        ):
            said = {note.template for note in own if own is self._notes}
            for note in more:
                if note.template not in said:
                    _say_once(note, own)

    def calc(self, formula: Formula[*Terms], *args: *Terms) -> float:
        """The formula is evaluated and recorded."""
        number = formula.function(*args)
        quantity = _aside(self._prefix, formula.quantity) if self._prefix else formula.quantity
        if not isfinite(number) or quantity.key in self._values:
            _refuse(quantity, number)
        cited = self.provisions[formula.provision] if formula.provision else None
        self._values[quantity.key] = (
            quantity, float(number), cited, self._stage, formula.symbol, formula.function, args, ""
        )  # fmt: skip
        return number

    def take(
        self, quantity: Quantity, symbol: str, number: float, method: str, provision: str = ""
    ) -> float:
        """This records a number that comes from the input, a table or the section solver."""
        quantity = _aside(self._prefix, quantity) if self._prefix else quantity
        if not isfinite(number) or quantity.key in self._values:
            _refuse(quantity, number)
        cited = self.provisions[provision] if provision else None
        jotting = quantity, float(number), cited, self._stage, symbol, None, (), method
        self._values[quantity.key] = jotting
        return number

    def fact(self, quantity: Quantity, text: str) -> None:
        self._facts[quantity.key] = _make(Fact, (quantity, text))

    def number(self, quantity: Quantity) -> float | None:
        """The number recorded for the quantity, if any."""
        value = self._values.get(quantity.key)
        return value[1] if value else None

    def has_check(self, quantity: Criterion) -> bool:
        return quantity.key in [check.quantity.key for check in self._checks]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self._checks)

    def lacking(self, checks: Iterable[Criterion]) -> list[Criterion]:
        made = {check.quantity.key for check in self._checks}
        return [check for check in checks if check.key not in made]

    def found(self, quantity: Criterion) -> Check:
        return next(check for check in self._checks if check.quantity.key == quantity.key)

    def text(self, quantity: Quantity) -> str:
        fact = self._facts.get(quantity.key)
        return fact.text if fact else ""

    def curve(self, curve: Curve) -> None:
        self._curves[curve.key] = curve

    def tabulate(self, group: str, quantities: Iterable[Quantity]) -> None:
        """These recorded values or facts each get a row in a group of the table."""
        for quantity in quantities:
            key, shown = quantity.key, quantity._replace(group=group)
            if key in self._values:
                self._values[key] = shown, *self._values[key][1:]
            elif key in self._facts:
                self._facts[key] = self._facts[key]._replace(quantity=shown)

    def check(
        self, quantity: Criterion, demand: float, capacity: float, provision: str, rule: str
    ) -> None:
        if not isfinite(demand + capacity):
            raise AnalysisError(f"the check of {quantity.label.lower()} has no finite result")
        cited = self.provisions[provision]
        self._checks.append(
            _make(Check, (quantity, float(demand), float(capacity), cited, rule, None))
        )

    def replace_demand(self, quantity: Criterion, demand: float) -> None:
        check = self.found(quantity)
        self._checks[self._checks.index(check)] = check._replace(required=demand)

    def waive(self, *checks: Criterion) -> None:
        """The code has these checks, but they don't apply to this design."""
        self._waived += [check.key for check in checks]

    def note(self, template: str, **fields: Any) -> None:
        """A warning."""
        self.add(Note(template, fields))

    def basis(self, template: str, **fields: Any) -> None:
        """A note of what the result stands on, which is always shown."""
        self.add(Note(template, fields, BASIS))

    def routine(self, template: str, **fields: Any) -> None:
        """A reading or a default that errs on the safe side, or that the user chose."""
        self.add(Note(template, fields, ROUTINE))

    def caveat(self, template: str, **fields: Any) -> None:
        """A warning about the method, which holds for any design."""
        self.add(Note(template, fields, of_method=True))

    def add(self, note: Note) -> None:
        _say_once(note, self._notes)

    def outside_scope(self, template: str, *, sizable: bool = False, **fields: Any) -> None:
        """The numbers still print, but the design cannot pass. If `sizable`, sizing goes on."""
        self._sizable &= sizable
        _say_once(Note(template, fields), self._out_of_scope)

    def leave_out(self, template: str, **fields: Any) -> None:
        """The user's choice removes part of the code, so a pass is partial."""
        _say_once(Note(template, fields), self._left_out)

    def more_lenient(self, option: str, codes_own: float | str) -> None:
        self.leave_out(
            "The option {option} is more lenient than the code's own value, {value}.",
            option=option,
            value=codes_own if isinstance(codes_own, str) else f"{codes_own:.3g}",
        )

    def not_used(self, why: str, keys: Iterable[str], rank: int = WARNING) -> None:
        if new := [key for key in keys if key not in self._not_used]:
            self._not_used += new
            fields = {"keys": ", ".join(new), "why": Phrase(why)}
            self.add(Note("Not used: {keys}. {why}", fields, rank, unused=tuple(new)))

    def result(
        self,
        label: str,
        code: str,
        direction: str,
        not_checked: tuple[str, ...],
        error: str = "",
        superseded_by: str = "",
    ) -> DesignResult:
        checks = self._checks
        ours = [check for check in checks if check.provision.basis == "our own choice"]
        if unmet := [check for check in ours if self.of_a_code and not check.passed]:
            checks = [check for check in checks if check not in unmet]
        for check in unmet:
            self.outside_scope(
                "{check} misses a condition of ours by a ratio of {ratio:.3g}. The code has no "
                "such rule, but our reading of it needs this: {rule}.",
                sizable=True,
                check=Phrase(check.quantity.label),
                ratio=min(check.ratio, LARGEST_RATIO),
                rule=Phrase(check.rule),
            )
        return DesignResult(
            label,
            code,
            direction,
            Values(self._values),
            self._facts,
            tuple(checks),
            tuple(self._notes),
            not_checked,
            tuple(self._waived),
            tuple(self._out_of_scope),
            error,
            curves=self._curves,
            left_out=tuple(self._left_out),
            not_used=tuple(self._not_used),
            unmet=tuple(unmet),
            sizable=self._sizable,
            superseded_by=superseded_by,
        )


class Scratch(Sheet):
    """A sheet with checks and facts but no workings, for a search that tries thousands of piers."""

    keeps_workings = False

    def stage(self, title: str, prefix: str = "") -> AbstractContextManager[None]:
        return _NO_STAGE

    def calc(self, formula: Formula[*Terms], *args: *Terms) -> float:
        return formula.function(*args)

    def take(
        self, quantity: Quantity, symbol: str, number: float, method: str, provision: str = ""
    ) -> float:
        return number
