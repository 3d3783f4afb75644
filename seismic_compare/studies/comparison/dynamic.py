"""The dynamic yardstick: every design meets the same records. Importing this loads numba."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from math import ceil
from statistics import median, mode

from seismic_compare.inputs.blocks.dynamics import Dynamics
from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.batch import Task, run_tasks
from seismic_compare.mechanics.oscillators import matching
from seismic_compare.mechanics.oscillators.compiling import threaded
from seismic_compare.notes import BASIS, Note, Phrase
from seismic_compare.project.loading import Project
from seismic_compare.project.spectra import Spectrum, elastic_coefficient
from seismic_compare.project.variants import AnyDesign
from seismic_compare.sheets.results import DesignResult
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment.exposure import Hazard
from seismic_compare.studies.comparison import yardstick
from seismic_compare.studies.comparison.plan import Plan
from seismic_compare.studies.dynamics.incremental import Fragility, IdaCurve, scale_to_failure
from seismic_compare.studies.dynamics.motions import MATCHED, Motion
from seismic_compare.studies.dynamics.pier_model import DynamicPier, dynamic_pier
from seismic_compare.studies.dynamics.provisions import provisions_of
from seismic_compare.studies.dynamics.rate import record_dynamic_rate, without_copies
from seismic_compare.studies.dynamics.runs import Run, run_apart
from seismic_compare.studies.dynamics.shakeable import Exposed
from seismic_compare.studies.structures import Structure, on_a_sheet

ARTIFICIAL_MOTIONS = 11
_NO_DRIFT = 1e-6  # what is left of an elastic pier's free vibration


def motions(
    project: Project, plan: Plan, site: Spectrum, periods: Sequence[float]
) -> tuple[Sequence[Record], list[Note]]:
    """One set for all the designs, which have these periods."""
    if records := plan.records or project.file.optional.records:
        template = "Every design meets the same {count} records."
        return records, [Note(template, {"count": len(records)}, BASIS)]

    from seismic_compare.mechanics.oscillators.artificial import artificial_records

    span = 0.05 if min(periods) < 0.2 else 0.1, float(max(5, ceil(MATCHED[1] * max(periods))))
    seed = plan.sampling.seed
    records = artificial_records(lambda T: site.at(T, True), ARTIFICIAL_MOTIONS, seed, span)
    template = (
        "No records are given, so every design meets {count} ARTIFICIAL motions (seed {seed}) for "
        "the spectrum of '{name}'. They have no near-fault pulse."
    )
    notes = [Note(template, {"count": len(records), "seed": seed, "name": site.name})]
    return records, notes + [note for record in records for note in record.notes[1:]]


def shake_all(
    structures: Sequence[Structure],
    records: Sequence[Record],
    site: Spectrum,
    hazard: Hazard,
    dynamics: Dynamics,
    jobs: int | None,
    advance: Callable[[], None],
) -> list[DesignResult]:
    solved: dict[object, tuple[list[IdaCurve], list[Run]]] = {}  # codes often build the same pier

    def work(structure: Structure, sheet: Sheet) -> Task[None]:
        pier = yield from dynamic_pier(
            structure.pier, "mander", dynamics.damping, sheet, dynamics.analysis
        )
        if (key := (pier[1:], pier.structure.member.base_is_known)) not in solved:
            ida_curves = scale_to_failure(pier.model, records, jobs, advance)
            solved[key] = ida_curves, run_apart(pier, matched(pier, records, site, jobs), jobs)
        ida_curves, runs = solved[key]
        ida_curves = without_copies(ida_curves, sheet)
        with sheet.stage("One yardstick"):
            sheet.fact(yardstick.CAUSE, mode(each.cause for each in ida_curves))
            record_fragility(pier, ida_curves, records, hazard, sheet)
            _record_design_earthquake(pier, runs, sheet)
        assert structure.design
        review_spectrum(structure.design, pier, site, sheet)

    provisions = provisions_of("mander")
    return run_tasks(on_a_sheet(each, provisions, partial(work, each)) for each in structures)


def matched(
    pier: Exposed, records: Sequence[Record], site: Spectrum, jobs: int | None
) -> list[Motion]:
    """The motions as `shake --match` scales them."""
    target = cache(lambda period: site.at(period, pier.base_is_known))
    span = MATCHED[0] * pier.period, MATCHED[1] * pier.period
    return threaded(lambda each: Motion(each, matching.scale_to(each, target, span)), records, jobs)


def record_fragility(
    shaken: Exposed,
    ida_curves: Sequence[IdaCurve],
    records: Sequence[Record],
    hazard: Hazard,
    sheet: Sheet,
) -> None:
    fit = Fragility.of([each.failure_intensity for each in ida_curves])
    method = Phrase("the geometric mean of {count} first failures", count=len(ida_curves))
    sheet.take(yardstick.MEDIAN, "theta", fit.median, method, "fragility")
    artificial = any(record.artificial for record in records)
    record_dynamic_rate(shaken, ida_curves, artificial, hazard, sheet)


def _scaled(count: int) -> Phrase:
    return Phrase(
        "of {count} records, scaled to the site's spectrum from 0.2 T to 2 T", count=count
    )


def record_collapses(fallen: int, count: int, sheet: Sheet) -> None:
    sheet.take(yardstick.COLLAPSES, "n", fallen, _scaled(count))


def _record_design_earthquake(pier: DynamicPier, runs: Sequence[Run], sheet: Sheet) -> None:
    """The figures are medians, since a collapse has no peak to put in a mean."""
    fallen, method = sum(bool(run.cause) for run in runs), _scaled(len(runs))
    record_collapses(fallen, len(runs), sheet)
    if 2 * fallen >= len(runs):
        sheet.note(
            "It COLLAPSES in half or more of the design earthquakes, so has no median drift."
        )
        return
    peaks = [run.figures.peak_displacement for run in runs if not run.cause]
    rests = [run.figures.residual_displacement for run in runs if not run.cause]
    for quantity, found in (yardstick.PEAK, peaks), (yardstick.RESIDUAL, rests):
        middle = median([*found, *[float("inf")] * fallen]) / pier.structure.member.height
        middle *= middle > _NO_DRIFT
        median_of = Phrase("the deck's, over the height; the median {records}", records=method)
        sheet.take(quantity, "drift", middle, median_of)
    sheet.note(
        "Residual displacements are POOR: on a full-scale test some came out several times too "
        "large. Do not design by them."
    )


def review_spectrum(design: AnyDesign, pier: Exposed, site: Spectrum, sheet: Sheet) -> None:
    place = pier.period, pier.base_is_known
    if abs((ratio := elastic_coefficient(design, *place) / site.at(*place)) - 1) > 0.05:
        sheet.note(
            "Its own spectrum is {ratio:.2g} times that of '{name}', to which the records are "
            "scaled, so it was designed for ANOTHER earthquake.",
            ratio=ratio,
            name=site.name,
        )
    if site.action and site.action.is_flat:
        sheet.note(
            "The spectrum is one flat coefficient. No earthquake is as strong at long periods, "
            "so the displacements are overstated."
        )
