"""The trials of a sizing search, in the order they were made."""

from collections.abc import Iterator, Sequence
from typing import Any

from seismic_compare.studies.sizing.bridge.outcome import SizedBridge
from seismic_compare.studies.sizing.outcome import Sized
from seismic_compare.studies.sizing.shaft.notes import ties_text
from seismic_compare.studies.sizing.trials import Trial
from seismic_compare.views.escaping import one_line
from seismic_compare.views.numbers import ratio_text


def _searches(all_sized: Sequence[Sized]) -> Iterator[tuple[str, str, Sequence[Trial]]]:
    """Each search has a design's label, the names of its piers if any, and its trials."""
    for sized in all_sized:
        groups = sized.trials_by_group if isinstance(sized, SizedBridge) else {"": sized.trials}
        for piers, trials in groups.items():
            yield sized.design.label, piers, trials


def trace_records(all_sized: Sequence[Sized]) -> list[dict[str, Any]]:
    return [
        {"design": label} | _record(trial) | ({"piers": piers} if piers else {})
        for label, piers, trials in _searches(all_sized)
        for trial in trials
    ]


def _record(trial: Trial) -> dict[str, Any]:
    pier, (ratio, check) = trial.pier, trial.worst
    return {
        "width": pier.section.size[0],
        "depth": pier.section.size[1],
        "bars": pier.bar_schedule,
        "ties": ties_text(pier.ties),
        "steel_ratio": pier.steel_area / pier.section.area,
        "cost": trial.cost,
        "passed": trial.passed,
        "governing": check or None,
        "ratio": ratio or None,
    }


def trace_text(all_sized: Sequence[Sized]) -> str:
    lines = []
    for label, piers, trials in _searches(all_sized):
        name = f"{piers} {label}" if piers else label
        lines += ["", f"Trials for {one_line(name)}: {len(trials)}"]
        lines += [f"{'':>4} {'Outline, m':<11} {'Steel':>6} {'Ties':<14} {'Result':<27} Bars"]
        for number, row in enumerate(map(_record, trials), 1):
            outcome = (
                "OK" if row["passed"] else f"{row['governing']} {ratio_text(row['ratio'], False)}"
            )
            outline = "{width:.4g} x {depth:.4g}".format(**row)
            lines.append(
                f"{number:>4} {outline:<11} {row['steel_ratio']:>6.2%} {row['ties']:<14} "
                f"{outcome:<27} {row['bars']}"
            )
    return "\n".join(lines) + "\n\n"
