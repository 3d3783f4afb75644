"""The sections and quantities of sized bridges, for JSON and CSV."""

from collections.abc import Mapping, Sequence
from typing import Any

from seismic_compare.sheets.results import Value
from seismic_compare.studies.sizing.bridge.outcome import SizedBridge
from seismic_compare.studies.sizing.shaft.notes import ties_text
from seismic_compare.views.data.csv_view import HEADINGS, csv_text
from seismic_compare.views.numbers import SYSTEMS


def _values(amounts: Mapping[str, Value]) -> dict[str, Any]:
    return {key: {"value": each.value, "unit": each.unit} for key, each in amounts.items()}


def quantity_record(sized: SizedBridge) -> dict[str, Any]:
    bridge = sized.design.bridge
    assert bridge
    piers = [
        {
            "name": bridge.supports[at].name,
            "group": bridge.supports[at].group or None,
            "width": pier.section.size[0],
            "depth": pier.section.size[1],
            "bars": pier.bar_schedule,
            "ties": ties_text(pier.ties),
            "values": _values({key: sized.amounts[at][key] for key in sized.totals}),
        }
        for at, pier in bridge.piers.items()
    ]
    design = {"label": sized.design.label, "code": sized.design.edition.name}
    return design | {"found": sized.found, "values": _values(sized.totals), "piers": piers}


def quantity_rows(bridges: Sequence[SizedBridge], units: str) -> str:
    """Rows to follow the results' own, which repeat a pier's quantities for each direction."""
    records = []
    for sized in bridges:
        design = sized.design
        assert design.bridge
        parts = [
            ("quantity", design.bridge.supports[at].name, own) for at, own in sized.amounts.items()
        ]
        for kind, pier, amounts in (*parts, ("total", "", sized.totals)):
            place = {"design": design.label, "code": design.edition.name, "pier": pier}
            for key in sized.totals:
                unit, factor = SYSTEMS[units][amounts[key].quantity.kind]
                amount = amounts[key].number * factor
                records.append(place | {"type": kind, "key": key, "value": amount, "unit": unit})
    return csv_text([list(map(record.get, (*HEADINGS, "pier"))) for record in records])
