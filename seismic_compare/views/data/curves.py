"""A result's curves as CSV rows and JSON."""

from collections.abc import Sequence
from typing import Any

from seismic_compare.sheets.results import REPORTED_UNITS, Curve, DesignResult
from seismic_compare.views.data.csv_view import csv_text
from seismic_compare.views.numbers import SYSTEMS

HEADINGS = ("design", "curve", "point", "x", "y", "x_name", "x_unit", "y_name", "y_unit")


def curve_record(curve: Curve) -> dict[str, Any]:
    x_unit, x_factor = REPORTED_UNITS[curve.x_axis.kind]
    y_unit, y_factor = REPORTED_UNITS[curve.y_axis.kind]
    return {
        "x": {"name": curve.x_axis.key, "unit": x_unit, "values": [x * x_factor for x in curve.x]},
        "y": {"name": curve.y_axis.key, "unit": y_unit, "values": [y * y_factor for y in curve.y]},
        "points": {
            name.replace(" ", "_"): {"x": x * x_factor, "y": y * y_factor}
            for name, x, y in curve.marks
        },
    }


def curves_csv(results: Sequence[DesignResult], units: str) -> str:
    """A marked point is a curve of its own, since it need not lie on the line."""
    rows: list[Sequence[Any]] = [(*HEADINGS, *["pier"] * any(r.pier for r in results))]
    for result in results:
        for curve in result.curves.values():
            x_unit, x_factor = SYSTEMS[units][curve.x_axis.kind]
            y_unit, y_factor = SYSTEMS[units][curve.y_axis.kind]
            axes = curve.x_axis.key, x_unit, curve.y_axis.key, y_unit
            pier = [result.pier] * bool(result.pier)
            points = [(curve.key, "", x, y) for x, y in zip(curve.x, curve.y, strict=True)]
            points += [(f"{curve.key}_points", *mark) for mark in curve.marks]
            rows += [
                (result.label, key, name, x * x_factor, y * y_factor, *axes, *pier)
                for key, name, x, y in points
            ]
    return csv_text(rows)
