"""The time histories of each of a file's piers."""

from collections.abc import Sequence

from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.readers.records.pairing import pairs_of
from seismic_compare.mechanics.batch import Task, run_tasks
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.notes import Phrase
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection, select
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.dynamics import fatigue, summary
from seismic_compare.studies.dynamics.bridge_outcome import bridge_cases, shake_bridges
from seismic_compare.studies.dynamics.motions import require_spectra
from seismic_compare.studies.dynamics.pier_model import DynamicPier, dynamic_pier
from seismic_compare.studies.dynamics.plan import Plan
from seismic_compare.studies.dynamics.provisions import provisions_of
from seismic_compare.studies.dynamics.shaken_design import ShakenDesign as ShakenDesign
from seismic_compare.studies.dynamics.shaker import Shaker
from seismic_compare.studies.structures import Structure, on_a_sheet, structures


def shake(project: Project, selection: Selection, plan: Plan) -> list[ShakenDesign]:
    records = plan.records or project.file.optional.records
    if plan.match and not records:
        remedy = "Name them with --record, or leave --match out for artificial motions."
        raise InputError(Problem("has no records to scale", remedy, field="--match"))
    if plan.pairs and not records:
        remedy = "Name records with --record or --pair. Artificial motions have one component."
        raise InputError(Problem("has no records to pair", remedy, field="--pairs"))
    pairs = pairs_of(records) if plan.pairs else []
    need_spectra = plan.match or not records
    if project.is_bridge:
        cases = bridge_cases(project, selection, plan.match, need_spectra)
        return shake_bridges(cases, Shaker(project, selection, plan, pairs))
    chosen = structures(project, selection)
    if need_spectra:
        chosen = _with_spectra(project, selection, chosen, plan.match)
    shaker = Shaker[DynamicPier](project, selection, plan, pairs)
    return run_tasks(_shake_pier(each, shaker) for each in chosen)


def _shake_pier(structure: Structure, shaker: Shaker[DynamicPier]) -> Task[ShakenDesign]:
    plan, member = shaker.plan, structure.pier.member
    shaken = None

    def modelled(pier: LonePier, sheet: Sheet) -> Task[DynamicPier]:
        return dynamic_pier(pier, plan.model, shaker.damping, sheet, shaker.dynamics.analysis)

    def work(sheet: Sheet) -> Task[None]:
        nonlocal shaken
        pier = yield from modelled(structure.pier, sheet)
        if shaker.pairs:
            with sheet.part(Phrase("The other direction"), "crosswise_") as aside:
                other = yield from modelled(structure.pier.crosswise, aside)
            both = (other, pier) if member.transverse else (pier, other)
            found = shaker.in_pairs(both, int(member.transverse), structure.design, sheet)
            summary.record_pairs(pier.period, member.pier, found.runs, plan.ida, sheet)
        else:
            found = shaker.singly(pier, structure.design, sheet)
        summary.record_runs(pier.period, found.runs, sheet)
        fatigue.record_damages(fatigue.damages(pier, found.runs), found.runs, sheet)
        shaker.conclude(pier, [each.towards(pier.limit) for each in found.ida_curves], sheet)
        sheet.curve(summary.backbone_curve(pier.backbone))
        shaken = found

    result = yield from on_a_sheet(structure, provisions_of(plan.model), work, plan.pairs)
    return ShakenDesign(result, *shaken) if shaken else ShakenDesign(result)


def _with_spectra(
    project: Project, selection: Selection, piers: Sequence[Structure], match: bool
) -> list[Structure]:
    """The designs as `check` has them, one for each type of motion."""
    require_spectra(project, {each.label: each.design for each in piers if each.design}, match)
    return [
        Structure(d.label, d.edition.name, d.structure(), d) for d in select(project, selection)
    ]
