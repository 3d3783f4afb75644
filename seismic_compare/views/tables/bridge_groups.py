"""A bridge's results, gathered by pier and by design."""

from collections.abc import Sequence
from dataclasses import replace

from seismic_compare.codes import registry
from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.grouping import grouped

Results = Sequence[DesignResult]


def by_pier(results: Results) -> dict[str, list[DesignResult]]:
    return grouped(results, lambda result: result.pier)


def by_design(results: Results) -> dict[str, list[DesignResult]]:
    """A design's directions go together, and so do its variants, such as two types of motion."""
    labels = dict.fromkeys((result.of_design, result.code) for result in results)
    stems = {(label, code): (_stem(label, code), code) for label, code in labels}
    taken, all_stems = {label for label, _ in labels}, list(stems.values())

    def name(result: DesignResult) -> str:
        stem = stems[result.of_design, result.code]
        joined = all_stems.count(stem) > 1 and stem[0] not in taken
        return stem[0] if joined else result.of_design

    return grouped(results, name)


def without_the_pier(results: Results) -> list[DesignResult]:
    """Under a title that names the pier, the labels need not."""
    return [replace(each, label=each.label.removeprefix(f"{each.pier} ")) for each in results]


def _stem(label: str, code: str) -> str:
    variants = registry.edition(code).variants.values() if code else ()
    stem, _, last = label.rpartition(" ")
    return stem if stem and any(last in values for values in variants) else label
