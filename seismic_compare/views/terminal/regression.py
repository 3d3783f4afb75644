"""Expected and obtained values, on the terminal and as JUnit XML."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from xml.etree import ElementTree

from seismic_compare.studies.regression.cases import Case, Outcome
from seismic_compare.views.escaping import one_line, printable
from seismic_compare.views.numbers import shown, unit_of
from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.terminal.screen import Screen

_ORIGINS = {
    "independent-program": "program",
    "second-calculation": "our own",
    "closed-form": "formula",
}
_MARKS = {"ok": Cell("ok", "ok"), "miss": Cell("MISS", "bad"), "reported": Cell("shown", "quiet")}


def _with_unit(number: float, kind: str) -> str:
    """Here a rate too keeps its four digits."""
    unit = unit_of(kind, "si")
    text = f"{number:.3e}" if kind == "rate" else shown(number, kind, "si", 4)
    return text + (unit if unit in ("", "%") else f" {unit}")


def _expected_and_obtained(outcome: Outcome) -> tuple[str, str]:
    entry = outcome.expectation
    expected, obtained = (
        _with_unit(item, outcome.kind) if isinstance(item, float) else item
        for item in (outcome.expected, outcome.obtained)
    )
    if entry.at_most or entry.at_least:
        bounds = (">=", entry.at_least), ("<=", entry.at_most)
        expected = ", ".join(f"{sign} {bound}" for sign, bound in bounds if bound)
    return expected or entry.equals or "-", obtained or outcome.error or "absent"


def print_cases(screen: Screen, cases: Sequence[Case]) -> None:
    headings = "", "Expected", "Obtained", "Off by", "", "Origin"
    for case in cases:
        for (command, label), outcomes in groupby(
            case.outcomes, lambda outcome: (outcome.expectation.command, outcome.label)
        ):
            screen.paragraph(Cell(f"{case.path}: {command}: {label}", "title"))
            screen.table(headings, list(map(_row, outcomes)), (1, 2, 3))
            screen.blank_line()
    counts = Counter(outcome.verdict for case in cases for outcome in case.outcomes)
    faulty = sum(bool(case.problems) for case in cases)
    tally = (
        f"Cases: {len(cases)}. Expectations met: {counts['ok']}, missed: {counts['miss']}, "
        f"shown without judging: {counts['reported']}."
    )
    screen.paragraph(Cell(tally + f" Faulty case files: {faulty}." * bool(faulty)))


def _row(outcome: Outcome) -> list[Cell]:
    entry = outcome.expectation
    expected, obtained = _expected_and_obtained(outcome)
    if entry.tolerance not in (None, "report"):
        expected += f" +-{entry.tolerance}"
    off_by = "" if outcome.difference is None else f"{outcome.difference:+.1%}"
    texts = outcome.subject, expected, obtained, off_by
    return [
        *map(Cell, texts),
        _MARKS[outcome.verdict],
        Cell(_ORIGINS.get(entry.origin, entry.origin)),
    ]


def junit_xml(cases: Sequence[Case]) -> str:
    root = ElementTree.Element("testsuites", name="seiscmp regress")
    for case in cases:
        path = one_line(str(case.path))
        suite = ElementTree.SubElement(root, "testsuite", name=path)
        for outcome in case.outcomes:
            name = one_line(f"{outcome.expectation.command}: {outcome.label}: {outcome.subject}")
            test = ElementTree.SubElement(
                suite, "testcase", classname=path, name=name, line=str(outcome.node.line)
            )
            message = one_line("expected {}, obtained {}".format(*_expected_and_obtained(outcome)))
            if outcome.verdict != "ok":
                tag = "failure" if outcome.verdict == "miss" else "skipped"
                ElementTree.SubElement(test, tag, message=message)
        if case.problems:
            test = ElementTree.SubElement(suite, "testcase", classname=path, name="the case file")
            error = ElementTree.SubElement(test, "error", message="bad input")
            error.text = printable("\n".join(map(str, case.problems)))
    totals = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for element in (root, *root):
        for attribute, tag in totals.items():
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + ElementTree.tostring(root, "unicode") + "\n"
