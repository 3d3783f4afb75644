"""The dynamic yardstick for whole bridges. Importing this loads numba."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.records import Record
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection
from seismic_compare.project.spectra import file_anchor
from seismic_compare.project.variants import AnyDesign, split_design
from seismic_compare.sheets.results import DesignResult
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment.exposure import Hazard
from seismic_compare.studies.assessment.reliability import RATE
from seismic_compare.studies.comparison import dynamic, yardstick
from seismic_compare.studies.comparison.plan import Plan
from seismic_compare.studies.dynamics import bridge_summary
from seismic_compare.studies.dynamics.bridge_outcome import BridgeModels
from seismic_compare.studies.dynamics.incremental import IdaCurve, scale_to_failure
from seismic_compare.studies.dynamics.provisions import provisions_of
from seismic_compare.studies.dynamics.rate import without_copies
from seismic_compare.studies.dynamics.runs import run_apart
from seismic_compare.studies.sizing.outcome import Sized


def judge_bridges(
    project: Project,
    selection: Selection,
    plan: Plan,
    built: Sequence[Sized],
    hazard: Hazard,
    advance: Callable[[], None],
) -> tuple[dict[str, DesignResult], Sequence[Record]]:
    """The results by label, each in its worse direction, and the records that all have met."""
    damping = project.file.optional.dynamics.damping
    ways = {
        each.design.label: {part.direction: part for part in split_design(each.design)}
        for each in built
    }
    wanted = [(d.bridge, d.direction) for own in ways.values() for d in own.values() if d.bridge]
    models, periods = BridgeModels("mander", damping), []
    models.build(wanted)
    for bridge, direction in wanted:
        with suppress(AnalysisError):
            periods.append(models.of(bridge, direction).period)
    anchor = file_anchor(project, selection)
    assert anchor
    site = anchor.spectrum
    records, notes = dynamic.motions(project, plan, site, periods) if periods else ((), [])
    solved: dict[int, tuple[list[IdaCurve], int]] = {}  # Codes may build the same bridge.

    def work(design: AnyDesign, sheet: Sheet) -> None:
        assert design.bridge
        whole = models.of(design.bridge, design.direction)
        if id(whole) not in solved:
            runs = run_apart(whole, dynamic.matched(whole, records, site, plan.jobs), plan.jobs)
            curves = scale_to_failure(whole.model, records, plan.jobs, advance)
            solved[id(whole)] = curves, sum(bool(run.cause) for run in runs)
        ida_curves, fallen = without_copies(solved[id(whole)][0], sheet), solved[id(whole)][1]
        for note in notes:
            sheet.add(note)
        bridge_summary.record_model(whole, damping, sheet, yardstick.PERIOD)
        with sheet.stage("One yardstick"):
            sheet.fact(yardstick.WORSE_DIRECTION, design.direction)
            bridge_summary.record_first(ida_curves, sheet, yardstick.CAUSE)
            dynamic.record_fragility(whole, ida_curves, records, hazard, sheet)
            dynamic.record_collapses(fallen, len(records), sheet)
        dynamic.review_spectrum(design, whole, site, sheet)

    def measure(label: str, design: AnyDesign) -> DesignResult:
        sheet, error = Sheet(provisions_of("mander")), ""
        try:
            work(design, sheet)
        except AnalysisError as failure:
            error = str(failure)
        return sheet.result(label, design.edition.name, design.direction, (), error)

    return {
        label: max(
            (measure(label, design) for design in own.values()),
            key=lambda each: (bool(each.error), each.number(RATE.key, 0)),
        )
        for label, own in ways.items()
    }, records
