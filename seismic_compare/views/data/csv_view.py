"""Results as CSV: a row for each value, check and note."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from seismic_compare.sheets.results import LARGEST_RATIO, DesignResult
from seismic_compare.views.escaping import for_spreadsheet
from seismic_compare.views.numbers import SYSTEMS
from seismic_compare.views.tables.bridge_supports import KINDS, abutments_once

HEADINGS = (
    *("design", "code", "direction", "type", "key", "value"),
    *("demand", "capacity", "unit", "ratio", "passed", "clause", "evidence"),
)


def csv_text(rows: Iterable[Iterable[Any]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(map(_fields, rows))
    return buffer.getvalue()


def _fields(row: Iterable[Any]) -> list[str]:
    # Most are floats or empty, and there are millions.
    return [
        f"{item:.8g}" if type(item) is float else "" if item is None else _field(item)
        for item in row
    ]


def _field(item: Any) -> str:
    if isinstance(item, str):
        return for_spreadsheet(item)
    if isinstance(item, bool):
        return str(item).lower()
    return f"{item:.8g}"


def results_csv(results: Sequence[DesignResult], units: str) -> str:
    """A bridge has a last column for the support, and rows for its abutments."""
    headings = (*HEADINGS, *["pier"] * any(result.pier for result in results))
    records = [
        {"design": r.label, "code": r.code, "direction": r.direction, "pier": r.pier} | record
        for r in results
        for record in _records(r, units)
    ]
    records += [each for r in abutments_once(results) for each in _abutment_records(r, units)]
    return csv_text([headings, *(map(record.get, headings) for record in records)])


def _abutment_records(result: DesignResult, units: str) -> Iterator[dict[str, Any]]:
    for abutment in result.abutments:
        for key, kind in KINDS.items():
            unit, factor = SYSTEMS[units][kind]
            yield {
                "design": abutment.name + result.label.removeprefix(result.pier),
                "code": result.code,
                "direction": result.direction,
                "pier": abutment.name,
                "type": "abutment",
                "key": key,
                "value": getattr(abutment, key) * factor,
                "unit": unit,
            }


def _records(result: DesignResult, units: str) -> Iterator[dict[str, Any]]:
    yield {"type": "result", "key": "status", "value": result.status, "passed": result.passed}
    yield {
        "type": "result",
        "key": "governing",
        "value": None if result.error else result.governing,
    }
    yield {"type": "result", "key": "complete", "value": result.complete}
    for key, fact in result.facts.items():
        yield {"type": "fact", "key": key, "value": fact.text}
    for key, value in result.values.items():
        unit, factor = SYSTEMS[units][value.quantity.kind]
        cited = value.provision._asdict() if value.provision else {}
        yield {"type": "value", "key": key, "value": value.number * factor, "unit": unit} | cited
    for check in result.checks:
        unit, factor = SYSTEMS[units][check.quantity.kind]
        yield check.provision._asdict() | {
            "type": "check",
            "key": check.id,
            "demand": check.required * factor,
            "capacity": check.available * factor,
            "unit": unit,
            "ratio": min(check.ratio, LARGEST_RATIO),
            "passed": check.passed,
        }
    for kind, texts in (
        ("error", [result.error] if result.error else []),
        ("out_of_scope", result.out_of_scope),
        ("note", (*result.left_out, *result.notes)),
        ("not_checked", result.not_checked),
    ):
        yield from ({"type": kind, "value": str(text)} for text in texts)
