"""The side-by-side table as rows of text, for the terminal, Markdown and HTML to lay out."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple, TypeVar

from seismic_compare.notes import Phrase
from seismic_compare.sheets.quantities import GROUPS, ROW_ORDER
from seismic_compare.sheets.results import Check, Criterion, DesignResult, Quantity
from seismic_compare.views.display import Display
from seismic_compare.views.numbers import ratio_text

Tone = Literal["", "ok", "doubt", "bad", "quiet", "title"]

Q = TypeVar("Q", Quantity, Criterion)

PARTIAL = "partial"
# The gravest come first.
VERDICTS = {
    "error": Phrase("NO RESULT"),
    "failed": Phrase("NG"),
    "out_of_scope": Phrase("OUT OF SCOPE"),
    PARTIAL: Phrase("OK (partial)"),
    "ok": Phrase("OK"),
}
_RANK = {quantity: rank for rank, quantity in enumerate(ROW_ORDER)}


class Cell(NamedTuple):
    text: str
    tone: Tone = ""


NOTHING = Cell("-", "quiet")


class Row(NamedTuple):
    label: str
    cells: tuple[Cell, ...]
    nested: bool = False


class Group(NamedTuple):
    name: str
    title: str
    rows: tuple[Row, ...]


def build_grid(results: Sequence[DesignResult], display: Display) -> list[Group]:
    values = [value.quantity for result in results for value in result.values.values()]
    values += [fact.quantity for result in results for fact in result.facts.values()]
    checks = [check.quantity for result in results for check in result.checks]
    groups = []
    for name in dict.fromkeys(
        [*GROUPS, *(each.group for each in values if each.group), *(c.group for c in checks)]
    ):
        rows = [
            row for each in _ordered(values, name) for row in _value_rows(each, results, display)
        ]
        rows += [
            row for each in _ordered(checks, name) for row in check_rows(each, results, display)
        ]
        if name == "displacement" and rows and checks and not _ordered(checks, name):
            rows.append(
                Row(display.say("Displacement"), tuple(_no_check(r, display) for r in results))
            )
        if rows:
            groups.append(Group(name, display.say(name[0].upper() + name[1:]), tuple(rows)))
    if checks or any(result.error and result.not_checked for result in results):
        groups.append(Group("result", display.say("Result"), tuple(_result_rows(results, display))))
    return groups


def verdict_key(result: DesignResult) -> str:
    return PARTIAL if result.passed and not result.complete else result.status


def gravity(result: DesignResult) -> int:
    """The graver the verdict is, the greater this is."""
    return -list(VERDICTS).index(verdict_key(result))


def verdict_tone(key: str) -> Tone:
    return "ok" if key == "ok" else "doubt" if key == PARTIAL else "bad"


def verdict_cell(result: DesignResult, display: Display) -> Cell:
    key = verdict_key(result)
    return Cell(display.say(VERDICTS[key]), verdict_tone(key))


def unverified_cell(result: DesignResult, display: Display) -> Cell:
    return Cell(display.say("{some} of {all}", some=result.unverified, all=len(result.provisions)))


def value_cell(result: DesignResult, quantity: Quantity, display: Display) -> Cell:
    value = result.values.get(quantity.key)
    return Cell(display.number(value.number, quantity.kind)) if value else NOTHING


def fact_cell(result: DesignResult, quantity: Quantity, display: Display) -> Cell:
    fact = result.facts.get(quantity.key)
    return Cell(display.say(fact.text)) if fact else NOTHING


def ratio_cell(check: Check | None) -> Cell:
    if check is None:
        return NOTHING
    ratio = ratio_text(check.ratio, check.passed)
    return Cell(f"{ratio} OK", "ok") if check.passed else Cell(f"{ratio} NG", "bad")


def governing_check(result: DesignResult) -> Check | None:
    return None if result.error else result.check(result.governing or "")


def governing_ratio(result: DesignResult) -> str:
    check = governing_check(result)
    return ratio_text(check.ratio, check.passed) if check else "-"


def governing_label(result: DesignResult, display: Display) -> str:
    if result.error or not result.governing:
        return "-"
    check = governing_check(result)
    return display.about([result]).say(
        check.quantity.label if check else result.governing.replace("_", " ").capitalize()
    )


def _ordered(quantities: list[Q], group: str) -> list[Q]:
    distinct = dict.fromkeys(each for each in quantities if each.group == group)
    return sorted(distinct, key=lambda each: _RANK.get(each, len(_RANK)))


def _value_rows(
    quantity: Quantity, results: Sequence[DesignResult], display: Display
) -> Iterator[Row]:
    def cell(result: DesignResult) -> Cell:
        if (fact := result.facts.get(quantity.key)) and fact.quantity == quantity:
            return Cell(display.say(fact.text))
        if (value := result.values.get(quantity.key)) and value.quantity == quantity:
            exact = quantity.key in ("width", "depth")
            return Cell(display.number(value.number, quantity.kind, 4 if exact else 3))
        return NOTHING

    terms = display.about(result for result in results if quantity.key in result.values)
    yield Row(terms.heading(quantity), tuple(map(cell, results)))
    for end, label in ("low", Phrase("95% interval from")), ("high", "to"):
        bounds = [result.values.get(f"{quantity.key}_{end}") for result in results]
        if any(bounds):
            texts = (display.number(each.number, quantity.kind) if each else "-" for each in bounds)
            yield Row(display.say(label), tuple(Cell(text, "quiet") for text in texts), nested=True)


def _no_check(result: DesignResult, display: Display) -> Cell:
    if result.error:
        return NOTHING
    waived = {"displacement", "residual_displacement", "ductility"} & set(result.waived)
    return Cell(display.say("does not apply" if waived else "not checked by this code"), "quiet")


def check_rows(quantity: Criterion, results: Sequence[DesignResult], display: Display) -> list[Row]:
    def cells(result: DesignResult) -> tuple[Cell, ...]:
        check = result.check(quantity.key)
        if check and check.quantity == quantity:
            return (
                ratio_cell(check),
                Cell(display.number(check.required, quantity.kind)),
                Cell(display.number(check.available, quantity.kind)),
            )
        if result.error or check:
            words = "-", "", ""
        elif quantity.key in result.waived:
            words = Phrase("not applied"), "", ""
        else:
            words = Phrase("not checked"), Phrase("by this code"), ""
        return tuple(Cell(display.say(word), "quiet") for word in words)

    verdicts, demands, capacities = zip(*map(cells, results), strict=True)
    demand, capacity = _sides_of(quantity)
    terms = display.about(result for result in results if result.check(quantity.key))
    return [
        Row(terms.say(quantity.label), verdicts),
        Row(display.heading(quantity._replace(label=demand)), demands, nested=True),
        Row(display.heading(quantity._replace(label=capacity)), capacities, nested=True),
    ]


def _sides_of(check: Criterion) -> tuple[Phrase, Phrase]:
    """The names of a check's demand and capacity. A detailing rule is a least or a most."""
    if check.group != "detailing":
        return Phrase("demand"), Phrase("capacity")
    if check.limit == "most":
        return Phrase("provided"), Phrase("greatest allowed")
    return Phrase("required"), Phrase("provided")


def _result_rows(results: Sequence[DesignResult], display: Display) -> Iterator[Row]:
    yield Row(display.say("Verdict"), tuple(verdict_cell(result, display) for result in results))
    labels = (governing_label(result, display) for result in results)
    yield Row(display.say("Governing check"), tuple(map(Cell, labels)))
    if any(result.provisions for result in results):
        counts = tuple(unverified_cell(result, display) for result in results)
        yield Row(display.say("Unverified provisions"), counts)
