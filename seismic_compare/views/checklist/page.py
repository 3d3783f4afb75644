"""The checklist's page. All is escaped but the mathematics, which escapes itself."""

from collections.abc import Mapping, Sequence
from itertools import compress
from typing import Any, NamedTuple

import jinja2
from markupsafe import Markup

from seismic_compare.studies.verification.catalogue import Catalogue, Item
from seismic_compare.studies.verification.constants import Constant
from seismic_compare.studies.verification.recording import Rule, Step
from seismic_compare.version import VERSION
from seismic_compare.views.maths import mathml, text, units
from seismic_compare.views.maths.reading import reading
from seismic_compare.views.maths.symbolic import symbolic
from seismic_compare.views.tables import editions


class Line(NamedTuple):
    label: str
    working: Markup
    remarks: list[str]


class Table(NamedTuple):
    title: str
    comment: str
    subject: str
    rows: list[list[str]]  # the first holds the headings; or else one cell, for a single value


def checklist_html(catalogues: Sequence[Catalogue]) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("seismic_compare.views.checklist"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("page.html").render(
        version=VERSION,
        catalogues=catalogues,
        steps=step_rows,
        rules=lambda item: [_rule(*each) for each in item.rules.items()],
        tables=lambda item: list(map(_table, item.constants)),
        heading=editions.heading_of,
        tally=editions.tally_of,
        scope=editions.scope_rows,
        jumps=editions.step_rows,
    )


def _amount(number: float, kind: str) -> str:
    return text.of_tree(units.written(number, units.SYSTEMS["si"].get(kind, ("", 1.0)), 4))


def step_rows(item: Item) -> list[Line]:
    """A formula that is recorded under several labels is shown once."""
    lines: dict[Markup, Line] = {}
    for step, fixed in item.steps.items():
        line = _step(step, fixed)
        lines.setdefault(line.working, line)
    return list(lines.values())


def _step(step: Step, fixed: Mapping[int, float]) -> Line:
    if step.function is None:
        working = f"{mathml.of_name(step.symbol)}: {mathml.of_rule(step.method)}"
        same = [f"{_amount(number, step.kind)} in every sample" for number in fixed.values()]
        return Line(step.label, Markup(working), same)
    shown = symbolic(step.function, step.symbol, step.kind)
    remarks = [*shown.constants, *([f"in {shown.written_in}"] if shown.written_in else [])]
    same = [
        f"{text.of_name(name)} = {_amount(fixed[place], kind)}"
        for place, (name, kind) in enumerate(reading(step.function, step.kind).kinds.items())
        if isinstance(fixed.get(place), int | float)
    ]
    remarks += [f"{', '.join(same)} in every sample"] if same else []
    return Line(step.label, Markup(shown.mathml), remarks)


def _rule(rule: Rule, fixed: Mapping[int, float]) -> Line:
    same = [
        f"{('at least', 'at most')[side]} {_amount(number, rule.kind)} in every sample"
        for side, number in fixed.items()
    ]
    return Line(rule.label, Markup(mathml.of_rule(rule.text)), same)


def _cell(item: Any) -> str:
    if isinstance(item, Mapping):
        return "; ".join(f"{_cell(key)}: {_cell(each)}" for key, each in item.items())
    if hasattr(item, "_asdict"):
        shown = {k: v for k, v in item._asdict().items() if isinstance(v, int | float | str)}
        return _cell({key.replace("_", " "): each for key, each in shown.items()})
    if isinstance(item, tuple):
        return ", ".join(map(_cell, item))
    return f"{item:.5g}" if isinstance(item, float) else str(item)


def _table(constant: Constant) -> Table:
    title, value = constant.name.strip("_").replace("_", " "), constant.value
    if constant.has_units:
        written = constant.written.replace(" * INCH", " in").replace(" * FOOT", " ft")
        rows = [[written.replace(" * KSI", " ksi").replace(" * PSI", " psi")]]
    elif not isinstance(value, Mapping):
        rows = [[_cell(value)]]
    elif constant.rows:
        first = constant.rows[0]
        # A table within a table is shown under its own name.
        kept = [True, *(not isinstance(cell, Mapping) for cell in first)]
        lines = [("", *getattr(first, "_fields", [""] * len(first)))]
        lines += [(key, *row) for key, row in value.items()]
        rows = [list(map(_cell, compress(line, kept))) for line in lines]
    else:
        rows = [list(map(_cell, value)), list(map(_cell, value.values()))]
    return Table(title, constant.comment, constant.subject, rows)
