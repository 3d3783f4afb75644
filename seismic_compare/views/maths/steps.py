"""Every step of a calculation as lines to read, in text or in MathML."""

from collections.abc import Callable, Iterator
from html import escape
from itertools import groupby
from typing import Any, NamedTuple

from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import Check, DesignResult, Value
from seismic_compare.views.display import Display
from seismic_compare.views.maths import mathml, text
from seismic_compare.views.maths.tree import Node
from seismic_compare.views.maths.workings import Explanation, explain, quotient_of
from seismic_compare.views.numbers import ratio_text

UNITS_REMARK = Phrase("An empirical formula is worked in the units that it is written in.")


class Notation(NamedTuple):
    name: Callable[[str], str]
    tree: Callable[[Node, bool], str]
    words: Callable[[str], str]
    rule: Callable[[str], str]


class Line(NamedTuple):
    role: str  # "formula", "remark", "numbers" or "result"
    content: str


class Step(NamedTuple):
    title: str
    citation: str
    lines: list[Line]
    tone: str


TEXT = Notation(text.of_name, text.of_tree, str, text.of_rule)
HTML = Notation(mathml.of_name, mathml.of_tree, escape, mathml.of_rule)


def stages(
    result: DesignResult, display: Display, notation: Notation = TEXT
) -> Iterator[tuple[str, list[Step]]]:
    display = display.about([result])

    def step(record: Value | Check, written: list[Line], tone: str = "") -> Step:
        cited = record.provision
        citation = f"{display.say(cited.clause)}; {display.say(cited.evidence)}" if cited else ""
        return Step(display.say(record.quantity.label), citation, written, tone)

    for stage, values in groupby(result.values.values(), lambda value: value.stage):
        steps = [step(value, lines(value, display, notation)) for value in values]
        yield display.say(stage or "Values"), steps
    if result.checks:
        checks = [
            step(check, _check_lines(check, display, notation), "ok" if check.passed else "bad")
            for check in result.checks
        ]
        yield display.say("Checks"), checks


def lines(value: Value, display: Display, notation: Notation) -> list[Line]:
    working = explain(value, display.units)
    symbol = notation.name(value.working.symbol or value.quantity.key)
    result = " = ".join(notation.tree(each, True) for each in working.results)
    if working.formula is None or working.numbers is None:
        parts = notation.words(display.say(working.description)), _inputs(working, notation)
        how = "; ".join(filter(None, parts))
        return [Line("formula", f"{symbol} = {result}"), *[Line("remark", f"({how})")] * bool(how)]
    return [
        Line("formula", f"{symbol} = {notation.tree(working.formula, False)}"),
        *(Line("remark", each) for each in _remarks(working, display, notation)),
        Line("numbers", f"= {notation.tree(working.numbers, True)}"),
        Line("result", f"= {result}"),
    ]


def working_record(value: Value) -> dict[str, Any]:
    """A value's working for the JSON. It is in ASCII, so that the names are those of `symbol`."""
    working = explain(value)
    if working.formula is None or working.numbers is None:
        given = _inputs(working, TEXT)
        return {"formula": working.description, "numbers": text.in_ascii(given)}
    numbers = text.of_tree(working.numbers, numeric=True)
    if working.written_in and (unit := working.results[0].unit) not in ("", "%", "g"):
        numbers = f"({numbers}) {unit}"
    said = _remarks(working, Display(), TEXT)
    return {
        "formula": text.in_ascii(text.of_tree(working.formula)),
        "numbers": text.in_ascii(numbers),
    } | ({"remarks": list(map(text.in_ascii, said))} if said else {})


def _check_lines(check: Check, display: Display, notation: Notation) -> list[Line]:
    ratio = ratio_text(check.ratio, check.passed)
    quotient = notation.tree(quotient_of(check, ratio, display.units), True)
    verdict = notation.words(f"{ratio} {'OK' if check.passed else 'NG'}")
    return [
        Line("formula", f"{notation.rule(display.say(check.rule))}:"),
        Line("result", f"{quotient} = {verdict}"),
    ]


def _inputs(working: Explanation, notation: Notation) -> str:
    return ", ".join(
        " = ".join((notation.name(name), *(notation.tree(each, True) for each in amounts)))
        for name, amounts in working.given
    )


def _remarks(working: Explanation, display: Display, notation: Notation) -> list[str]:
    """The units that an empirical formula needs, and why this branch applies."""
    found = []
    if working.written_in:
        units = notation.words(display.say("in units of {units}", units=working.written_in))
        found.append(": ".join(filter(None, (units, _inputs(working, notation)))))
    for symbols, numbers in working.conditions:
        since = display.say("since {condition}", condition=notation.tree(symbols, False))
        found.append(f"{since}: {notation.tree(numbers, True)}")
    return found
