"""The choice of the calculations that a bridge's report prints."""

from collections.abc import Iterable, Sequence

from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.grouping import grouped
from seismic_compare.views.tables import grid


def worst(results: Iterable[DesignResult]) -> DesignResult:
    def gravity(result: DesignResult) -> tuple[int, float]:
        check = result.check(result.governing or "")
        return grid.gravity(result), check.ratio if check else 0.0

    return max(results, key=gravity)


def worked_in_full(results: Sequence[DesignResult]) -> list[DesignResult]:
    """Of one pier's results: each edition's worst, and any that fails a check which that passes."""

    def failures(result: DesignResult) -> set[str]:
        return {check.quantity.key for check in result.checks if not check.passed}

    chosen = []
    for own in grouped(results, lambda result: result.code).values():
        chosen.append(first := worst(own))
        seen = failures(first)
        for result in own:
            if failures(result) - seen:
                chosen.append(result)
                seen |= failures(result)
    return chosen
