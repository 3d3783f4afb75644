"""The summary of a bridge's motions, on the sheets of the whole and of each pier."""

from collections.abc import Sequence
from statistics import fmean, mode

from seismic_compare.codes.rules.in_bridge import BEARING_FORCE, LEFT_OUT, REACTION
from seismic_compare.mechanics.oscillators.oscillator import BEARING_DAMPING
from seismic_compare.mechanics.oscillators.yielding_bridge import STICKING_SLIP
from seismic_compare.notes import Phrase, listed
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import Abutment, Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.dynamics import pier_model, summary
from seismic_compare.studies.dynamics.bridge_model import ShakenBridge
from seismic_compare.studies.dynamics.fatigue import record_damages
from seismic_compare.studies.dynamics.incremental import IdaCurve
from seismic_compare.studies.dynamics.runs import Run
from seismic_compare.studies.dynamics.summary import Series

FIRST_PIER = Quantity("first_pier_to_fail", "First pier to fail", "text")
FIRST_CAUSE = Quantity("first_failure_cause", "Failure mode", "text")
FIRST_FAILURES = Quantity("first_failures", "Motions in which it fails first", "count")
UTILISATION = Quantity("utilisation", "Utilisation", "factor")
# The figures of `runs.Figures` that a pier of a bridge has.
FIGURES = tuple(summary.FIGURES)[:7]


def record_model(
    whole: ShakenBridge, damping: float, sheet: Sheet, period: Quantity = q.PERIOD
) -> None:
    bearings = [each.bearing(whole.direction) for each in whole.bridge.supports]
    with sheet.stage("Frame"):
        method = "the bridge's mode with the most mass, with P-delta and with every slider free"
        sheet.take(period, "T", whole.period, method, "period")
        pier_model.record_damping(damping, sheet)
    sheet.basis(
        "The bridge is shaken as one frame, and fails when its first pier does. Left out: {what}.",
        what=LEFT_OUT[0],
    )
    sheet.note("Bearings, deck and abutments NEVER fail here. Check their forces and movements.")
    if any(each.friction for each in bearings):
        template = "Friction is constant, and a bearing moves {slip:g} mm before it slides."
        sheet.basis(template, slip=1e3 * STICKING_SLIP)
    if any(each.slides and each.friction is None for each in bearings):
        sheet.basis("A sliding bearing has NO friction unless the file gives it.")
    if any(each.yield_force for each in bearings):
        sheet.basis(
            "Isolators are bilinear. The period, and their viscous damping of {ratio:.0%}, are at "
            "their stiffness after yield.",
            ratio=BEARING_DAMPING,
        )
    if len(whole.model.senses) > 1:
        sheet.basis(
            "The dead load bends some piers, so each motion is also run reversed. The sense that "
            "is worse for the bridge is kept, and a pier's own peaks may be greater in the other."
        )


def record_first(
    failures: Sequence[Run | IdaCurve], sheet: Sheet, cause: Quantity = FIRST_CAUSE
) -> None:
    """The pier that is most often the first to fail, and its commonest cause."""
    if failures := [each for each in failures if each.cause]:
        name = mode(each.failed_pier for each in failures)
        sheet.fact(FIRST_PIER, name)
        sheet.fact(cause, mode(each.cause for each in failures if each.failed_pier == name))


def record_collapses(whole: ShakenBridge, runs: Sequence[Run], sheet: Sheet) -> None:
    if fallen := summary.count_collapses(runs, sheet):
        rule = "no motion brings any pier to its limit"
        sheet.check(summary.COLLAPSE, len(fallen), 0, "backbone", rule)
        causes = (Phrase("{cause} of {pier}", cause=r.cause, pier=r.failed_pier) for r in fallen)
        sheet.note(
            "The bridge COLLAPSES in {fallen} of {count} motions, by {cause}. Each stops at the "
            "first failure, so every support's means are only lower bounds.",
            fallen=len(fallen),
            count=len(runs),
            cause=listed(dict.fromkeys(causes)),
        )
    if runs[0].joint:
        sheet.basis(
            "The order of the components is the worse for the bridge. A pier's own peaks may be "
            "greater in the other."
        )
    summary.record_caveats(whole.period, sheet)


def record_pier(
    whole: ShakenBridge, at: int, runs: Sequence[Run], ida_curves: Sequence[IdaCurve], sheet: Sheet
) -> None:
    support, added = whole.bridge.supports[at], [run.in_bridge for run in runs if run.in_bridge]
    methods: dict[Quantity, str] = {each: summary.FIGURES[each][0] for each in FIGURES}
    methods[summary.DUCTILITY] = Phrase("the hinges' greatest rotations over those at yield")
    series = [
        Series(quantity, [run.figures[index] for run in runs], method)
        for index, (quantity, method) in enumerate(methods.items())
    ]
    series.append(
        Series(BEARING_FORCE, [each.bearing_force for each in added], Phrase("the peaks"))
    )
    if not runs[0].joint:
        method = Phrase("the peaks of a rotation or a shear over its limit")
        series.append(Series(UTILISATION, [each.utilisation for each in added], method))
    with sheet.stage("In the bridge"):
        sheet.take(REACTION, "R", support.reaction, "input, or else that of the continuous beam")
        # A motion that follows a collapse only repeats it.
        failures: Sequence[Run | IdaCurve] = ida_curves or [run for run in runs if run.start]
        count = sum(each.failed_pier == support.name for each in failures)
        sheet.take(FIRST_FAILURES, "n", count, Phrase("of {what}", what=len(runs)))
    summary.record_series(series, runs, sheet)
    record_damages([each.fatigue for each in added], runs, sheet)
    pier = whole.piers[at]
    sheet.curve(summary.backbone_curve(pier.pushed.line))
    if whole.direction == "transverse" and pier.structure.member.fixed_top:
        sheet.basis("The deck's twist holds its top, so its limits are those of a fixed top.")


def mean_abutments(runs: Sequence[Run]) -> tuple[Abutment, ...]:
    return tuple(
        same[0]._replace(
            bearing_force=fmean(each.bearing_force for each in same),
            bearing_displacement=fmean(each.bearing_displacement for each in same),
        )
        for same in zip(*(run.in_bridge.abutments for run in runs if run.in_bridge), strict=True)
    )
