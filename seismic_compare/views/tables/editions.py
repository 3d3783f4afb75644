"""Each edition's inputs, provisions and omissions, for `seiscmp codes` and the manual."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from seismic_compare.codes.edition import Edition
from seismic_compare.codes.validity.review import amount
from seismic_compare.codes.validity.scope import Limit, Range
from seismic_compare.inputs.readers.pier_file.validation import readers
from seismic_compare.inputs.values.fields import Model
from seismic_compare.views.data import markdown
from seismic_compare.views.data.json_view import FORMAT, dumps
from seismic_compare.views.escaping import for_markdown

NO_SITE = "Give your own spectrum or coefficient."
STEPS = "Where the code's own results step"
GRADES = ("reproduced", "sourced", "unverified")


def key_rows(model: type[Model]) -> list[dict[str, str]]:
    described = []
    for name, field in model.model_fields.items():
        found = [r for part in (*field.metadata, field.annotation) for r in readers(part)]
        default = "required" if field.is_required() else str(field.default)
        if isinstance(field.default, float):
            default = f"{field.default:.5g}"
        default = {"None": "none", "True": "true", "False": "false"}.get(default, default)
        described.append(
            {
                "key": field.alias or name,
                "accepts": found[0].accepts,
                "default": default,
                "meaning": field.description or "",
            }
        )
    return described


def _admitted(limit: Limit, kind: str) -> str:
    low, high, usual = (n and amount(n, kind) for n in (limit.low, limit.high, limit.usual))
    if low and high:
        text = low if low == high else f"{low} to {high}"
    else:
        text = f"at least {low}" if low else f"{'below' if limit.exclusive else 'at most'} {high}"
    extras = (
        f"with {limit.condition}" * bool(limit.condition),
        "beyond it, only a warning" * limit.warns,
        f"noted above {usual}" * bool(usual),
        "beyond it, a replaced spectrum gives a partial check" * limit.partial_if_replaced,
    )
    return "; ".join(filter(None, (text, *extras)))


def _range(key: str, label: str, kind: str, admitted: Range) -> dict[str, Any]:
    record = {"key": key, "item": label}
    if not isinstance(admitted, Limit):
        return record | {"admits": "any", "low": None, "high": None, "basis": admitted.reason}
    _, clause, evidence, source, _ = admitted.provision
    return record | {
        "admits": _admitted(admitted, kind),
        "low": admitted.low,
        "high": admitted.high,
        "basis": f"{clause}; {evidence}" + f". {source}" * bool(source),
    }


def scope_rows(edition: Edition) -> list[dict[str, Any]]:
    shapes = ", ".join(edition.scope.shapes)
    return [
        {"key": "shapes", "item": "Shapes", "admits": shapes, "basis": "The rules that we check"},
        *(_range(*item.quantity[:3], admitted) for item, admitted in edition.scope.ranges()),
    ]


def step_rows(edition: Edition) -> list[str]:
    return list(dict.fromkeys(f"{step.what} ({step.clause})" for step in edition.steps))


def heading_of(edition: Edition) -> str:
    return f"{edition.title}." + f" Superseded by {edition.successor}." * bool(edition.successor)


def tally_of(edition: Edition) -> str:
    counts: Counter[str] = Counter(provision.evidence for provision in edition.provisions.values())
    return ", ".join(f"{counts[grade]} {grade}" for grade in GRADES)


def editions_json(editions: Sequence[Edition]) -> str:
    codes: list[dict[str, Any]] = [
        {
            "code": edition.name,
            "title": edition.title,
            "site": key_rows(edition.site),
            "options": key_rows(edition.options),
            "provisions": [provision._asdict() for provision in edition.provisions.values()],
            "not_checked": edition.not_checked,
            "scope": scope_rows(edition),
            "steps": [step._asdict() for step in edition.steps],
            "superseded_by": edition.successor or None,
        }
        for edition in editions
    ]
    return dumps({"format": FORMAT, "codes": codes})


def edition_markdown(edition: Edition) -> str:
    lines = [f"# {edition.name}", "", heading_of(edition), ""]
    lines += [f"This page is the output of `seiscmp codes {edition.name} --format markdown`."]
    for title, model in ("Site", edition.site), ("Options", edition.options):
        rows = [
            [f"`{key['key']}`", *(for_markdown(key[k]) for k in ("accepts", "default", "meaning"))]
            for key in key_rows(model)
        ]
        keys = markdown.table(["Key", "Takes", "Default", "Meaning"], rows)
        lines += ["", f"## {title}", "", *(keys if rows else [NO_SITE])]
    rows = [
        [for_markdown(row[k]) for k in ("item", "admits", "basis")] for row in scope_rows(edition)
    ]
    lines += ["", "## Range of validity", "", *markdown.table(["Item", "Admitted", "Basis"], rows)]
    if edition.steps:
        lines += ["", f"## {STEPS}", "", *(f"- {for_markdown(s)}" for s in step_rows(edition))]
    rows = [list(map(for_markdown, provision)) for provision in edition.provisions.values()]
    tally = f"{tally_of(edition)}. [The grades](../codes.md#evidence-grades)."
    lines += ["", "## Provisions", "", tally, ""]
    lines += markdown.table(["Provision", "Clause", "Grade", "Evidence", "Rests on"], rows)
    lines += ["", "## Required by the code, and not checked", ""]
    lines += [f"- {for_markdown(item)}" for item in edition.not_checked]
    return "\n".join(lines) + "\n"
