"""What a comparison adds to the JSON of its designs."""

from itertools import combinations
from typing import Any

from seismic_compare.sheets.results import LARGEST_RATIO
from seismic_compare.studies.comparison.outcome import Comparison
from seismic_compare.views.tables.bridge_comparison import built_piers


def comparison_record(comparison: Comparison) -> dict[str, Any]:
    matrix = [
        {
            "design": design.label,
            "checked_as": code.label,
            "code": code.code,
            "passed": verdict.status == "ok",
            "status": verdict.status,
            "complete": verdict.complete,
            "governing": verdict.check.id if verdict.check else None,
            "ratio": min(verdict.check.ratio, LARGEST_RATIO) if verdict.check else None,
        }
        for design, verdicts in zip(comparison.results, comparison.matrix, strict=True)
        for code, verdict in zip(comparison.results, verdicts or (), strict=False)
    ]
    alike = [
        pair
        for pair in combinations((result.label for result in comparison.results), 2)
        if any(set(pair) <= set(labels) for labels in comparison.groups.values())
    ]
    record: dict[str, Any] = {
        "baseline": comparison.baseline,
        "yardstick": comparison.yardstick,
        "groups": dict(comparison.groups),
        "not_told_apart": alike,
        "matrix": matrix,
    }
    if any(sized.design.bridge for sized in comparison.sized):
        record["piers"] = [
            {
                "design": sized.design.label,
                "pier": name,
                "width": pier.section.size[0],
                "depth": pier.section.size[1],
                "bars": pier.bar_schedule,
                "steel_ratio": pier.steel_area / pier.section.area,
                "tie_size": pier.ties.size.name,
                "tie_spacing": pier.ties.spacing,
            }
            for sized in comparison.sized
            for name, pier in built_piers(sized)
        ]
    return record
