"""The results of `shake` as JSON, and its records, histories and curves as CSV."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import Any

import numpy as np

from seismic_compare.sheets.results import REPORTED_UNITS
from seismic_compare.studies.dynamics import bridge_summary
from seismic_compare.studies.dynamics.incremental import IdaCurve
from seismic_compare.studies.dynamics.outcome import ShakenDesign
from seismic_compare.studies.dynamics.runs import Run, histories_of
from seismic_compare.studies.dynamics.shakeable import History
from seismic_compare.studies.dynamics.summary import FIGURES, PAIR_FIGURES, pair_figures
from seismic_compare.version import VERSION
from seismic_compare.views.data.csv_view import csv_text
from seismic_compare.views.data.json_view import FORMAT, abutment_records, design_record, dumps
from seismic_compare.views.numbers import SYSTEMS

_HISTORY_KINDS = ("time", "acceleration", "length", "length", "length", "force")
_KINDS = {quantity.key: quantity.kind for quantity in (*FIGURES, *PAIR_FIGURES)} | {
    "final_displacement": "length",
    "collapse_time": "time",
    "bearing_force": "force",
    "failure_intensity": "acceleration",
    "failure_pga": "acceleration",
}


def _fields(run: Run, ida_curve: IdaCurve | None) -> dict[str, Any]:
    """One record's figures, in the internal units."""
    fields = {
        "name": run.name,
        "collapsed": bool(run.cause),
        "cause": run.cause or None,
        "collapse_time": run.failed_at,
        **run.figures._asdict(),
        "final_displacement": run.final_displacement,
        "scale": run.motion.scale,
        "misfit": run.motion.misfit,
        "artificial": run.motion.record.artificial,
    }
    if run.in_bridge:
        for key in run.figures._fields[len(bridge_summary.FIGURES) :]:
            del fields[key]
        fields |= {
            "failed_pier": run.failed_pier or None,
            "bearing_force": run.in_bridge.bearing_force,
            "utilisation": run.in_bridge.utilisation,
        }
    if run.in_bridge and ida_curve:
        fields |= {"first_pier_to_fail": ida_curve.failed_pier, "failure_cause": ida_curve.cause}
    if run.joint:
        fields |= pair_figures(run) | {
            "component": run.motion.record.name,
            "crosswise_component": run.joint.crosswise.name,
            "crosswise_scale": run.joint.crosswise.motion.scale,
        }
    if ida_curve:
        fields |= {
            "failure_intensity": ida_curve.failure_intensity,
            "failure_pga": ida_curve.failure_pga,
            "failure_scale": ida_curve.failure_scale,
        }
    return fields


def _records(
    design: ShakenDesign, system: Mapping[str, tuple[str, float]]
) -> Iterator[dict[str, Any]]:
    for run, ida_curve in zip_longest(design.runs, design.ida_curves):
        yield {
            key: item * system[_KINDS[key]][1] if key in _KINDS and item else item
            for key, item in _fields(run, ida_curve).items()
        }


def _are_pairs(designs: Sequence[ShakenDesign]) -> bool:
    return any(design.runs[0].joint for design in designs if design.runs)


def _ida_key(designs: Sequence[ShakenDesign]) -> str:
    return "resultant_displacement" if _are_pairs(designs) else "peak_displacement"


def shaking_json(name: str, designs: Sequence[ShakenDesign], workings: bool) -> str:
    described = []
    for design in designs:
        records = list(_records(design, REPORTED_UNITS))
        for record, run in zip(records, design.runs, strict=True):
            record["notes"] = [
                f"{each.name}: " * bool(run.joint) + str(note)
                for each in run.records
                for note in each.notes
            ]
        for record, ida_curve in zip(records, design.ida_curves, strict=False):
            record["ida"] = {
                "spectral_acceleration": ida_curve.intensities,
                _ida_key(designs): ida_curve.peaks,
            }
            # A script that reads the curve of one direction reads that of a pair too.
            record["ida"]["peak_displacement"] = ida_curve.peaks
        described.append(design_record(design.result, workings) | {"records": records})
    document = {"format": FORMAT, "version": VERSION, "name": name, "designs": described}
    if any(design.result.pier for design in designs):
        document["abutments"] = abutment_records([design.result for design in designs])
    return dumps(document)


def _heading(key: str, kind: str | None, units: str) -> str:
    unit = SYSTEMS[units][kind][0] if kind else ""
    return f"{key} ({unit})" if unit else key


def records_csv(designs: Sequence[ShakenDesign], units: str) -> str:
    system = SYSTEMS[units]
    rows = [{"design": d.result.label} | each for d in designs for each in _records(d, system)]
    keys = list(rows[0]) if rows else ["design", "name", "collapsed"]
    headings = [_heading(key, _KINDS.get(key), units) for key in keys]
    return csv_text([headings, *(row.values() for row in rows)])


def ida_csv(designs: Sequence[ShakenDesign], units: str) -> str:
    unit, factor = SYSTEMS[units]["length"]
    headings = "design", "record", "spectral_acceleration (g)", f"{_ida_key(designs)} ({unit})"
    rows = (
        (design.result.label, each.name, level, peak * factor, level == each.failure_intensity)
        for design in designs
        for each in design.ida_curves
        for level, peak in zip(each.intensities, each.peaks, strict=True)
    )
    return csv_text([(*headings, "collapsed"), *rows])


def histories_csv(designs: Sequence[ShakenDesign], units: str) -> Iterator[str]:
    """A piece for each record, so that only one history is held at a time."""
    named = list(zip(History._fields, _HISTORY_KINDS, strict=True))
    if _are_pairs(designs):
        named += [(f"crosswise_{key}", kind) for key, kind in named[1:]]
        named.append(("resultant_displacement", "length"))
    yield csv_text([["design", "record", *(_heading(key, kind, units) for key, kind in named)]])
    factors = [SYSTEMS[units][kind][1] for _, kind in named]
    numbers = ",".join(["%.8g"] + ["%.6g"] * (len(factors) - 1)) + "\n"
    for result, pier, runs, _ in designs:
        for run in runs:
            if pier and run.start:
                start = csv_text([[result.label, run.name]])[:-1] + ","
                own, *others = histories_of(pier, run)
                columns = list(own)
                for other in others:
                    columns += [
                        *other[1:],
                        np.hypot(own.deck_displacement, other.deck_displacement),
                    ]
                rows = (np.column_stack(columns) * factors + 0.0).tolist()
                yield "".join(start + numbers % tuple(row) for row in rows)
