"""Results as JSON: always kN, m, s, MPa and kN*m, and never NaN."""

import json
from collections.abc import Sequence
from typing import Any

from seismic_compare.sheets.results import LARGEST_RATIO, Check, DesignResult, Value
from seismic_compare.version import VERSION
from seismic_compare.views.data.curves import curve_record

FORMAT = 1


def results_json(
    name: str, results: Sequence[DesignResult], workings: bool = False, **more: Any
) -> str:
    designs = [design_record(result, workings) for result in results]
    if any(result.pier for result in results):
        more = {"abutments": abutment_records(results), **more}
    return dumps({"format": FORMAT, "version": VERSION, "name": name, "designs": designs, **more})


def abutment_records(results: Sequence[DesignResult]) -> list[dict[str, Any]]:
    """One record for each abutment, design and direction, though every pier's result has them."""
    analyses = {(each.of_design, each.direction): each for each in results}
    return [
        {
            "name": name,
            "label": result.of_design,
            "code": result.code,
            "direction": result.direction,
            "values": {
                "reaction": {"value": reaction * 1e3, "unit": "kN"},
                "bearing_force": {"value": force * 1e3, "unit": "kN"},
                "bearing_displacement": {"value": movement, "unit": "m"},
            },
        }
        for result in analyses.values()
        for name, reaction, force, movement in result.abutments
    ]


def dumps(document: Any) -> str:
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def design_record(result: DesignResult, workings: bool = False) -> dict[str, Any]:
    record: dict[str, Any] = {
        "label": result.label,
        **({"pier": result.pier} if result.pier else {}),
        "code": result.code,
        "direction": result.direction,
        "passed": result.passed,
        "status": result.status,
        "complete": result.complete,
        "governing": None if result.error else result.governing,
        "values": {key: _value(value, workings) for key, value in result.values.items()},
        "facts": {key: fact.text for key, fact in result.facts.items()},
        "checks": [_check(check) for check in result.checks],
        "notes": [
            *([f"No result: {result.error}."] if result.error else []),
            *(f"Out of scope. {note}" for note in result.out_of_scope),
            *(f"Partial check. {note}" for note in result.left_out),
            *map(str, result.notes),
        ],
        "not_used": list(result.not_used),
        "superseded_by": result.superseded_by or None,
        "not_checked": list(result.not_checked),
        "unverified_provisions": result.unverified,
    }
    if result.curves:
        record["curves"] = {key: curve_record(curve) for key, curve in result.curves.items()}
    if result.modes:
        record["modes"] = [
            mode._asdict() | {"shape": [line._asdict() for line in mode.shape]}
            for mode in result.modes
        ]
    return record


def _value(value: Value, workings: bool) -> dict[str, Any]:
    record: dict[str, Any] = {"value": value.value, "unit": value.unit}
    if workings:
        from seismic_compare.views.maths.steps import working_record

        record |= {"symbol": value.working.symbol, **working_record(value)}
        if value.provision:
            record |= {"clause": value.provision.clause, "evidence": value.provision.evidence}
    return record


def _check(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "ratio": min(check.ratio, LARGEST_RATIO),
        "passed": check.passed,
        "rule": check.rule,
        "level": check.level,
        "limit": check.limit,
        "clause": check.provision.clause,
        "evidence": check.provision.evidence,
    }
