"""The time histories of each of a file's bridges, as a design for each pier."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from seismic_compare.errors import AnalysisError
from seismic_compare.mechanics.batch import Task, run_tasks
from seismic_compare.mechanics.members.member import DIRECTIONS
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.notes import Phrase
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection, select_entries
from seismic_compare.project.variants import SHORT_DIRECTIONS, AnyDesign, variants
from seismic_compare.sheets.results import DesignResult
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.dynamics import bridge_summary, summary
from seismic_compare.studies.dynamics.bridge_model import ShakenBridge, shaken_bridge
from seismic_compare.studies.dynamics.bridge_runs import PierOfBridge, by_pier
from seismic_compare.studies.dynamics.motions import require_spectra
from seismic_compare.studies.dynamics.plan import Plan
from seismic_compare.studies.dynamics.provisions import provisions_of
from seismic_compare.studies.dynamics.runs import Run
from seismic_compare.studies.dynamics.shaken_design import ShakenDesign
from seismic_compare.studies.dynamics.shaker import Shaken, Shaker


class BridgeCase(NamedTuple):
    """A bridge in one direction."""

    label: str
    suffix: str  # that names the direction
    bridge: Bridge
    direction: str
    design: AnyDesign | None


class BridgeModels:
    """Each bridge is built once, since designs often share one."""

    def __init__(self, model: str, damping: float) -> None:
        self.model, self.damping = model, damping
        self._built: dict[Hashable, ShakenBridge | str] = {}

    def build(self, wanted: Sequence[tuple[Bridge, str]]) -> None:
        distinct = {self._key(*each): each for each in wanted}
        built = run_tasks(self._tried(*each) for each in distinct.values())
        self._built |= zip(distinct, built, strict=True)

    def of(self, bridge: Bridge, direction: str) -> ShakenBridge:
        if isinstance(found := self._built[self._key(bridge, direction)], str):
            raise AnalysisError(found)
        return found

    def _tried(self, bridge: Bridge, direction: str) -> Task[ShakenBridge | str]:
        try:
            return (yield from shaken_bridge(bridge, direction, self.model, self.damping))
        except AnalysisError as failure:
            return str(failure)

    @staticmethod
    def _key(bridge: Bridge, direction: str) -> Hashable:
        return bridge.deck, bridge.supports, tuple(bridge.piers.values()), direction


def shake_bridges(cases: Sequence[BridgeCase], shaker: Shaker[ShakenBridge]) -> list[ShakenDesign]:
    plan, models = shaker.plan, BridgeModels(shaker.plan.model, shaker.damping)
    models.build(
        [(c.bridge, way) for c in cases for way in DIRECTIONS if shaker.pairs or way == c.direction]
    )
    felt: dict[int, dict[int, list[Run]]] = {}  # Designs that share their runs share these too.

    def designs_of(case: BridgeCase) -> list[ShakenDesign]:
        sheet = Sheet(provisions_of(plan.model))
        try:
            whole = models.of(case.bridge, case.direction)
            if shaker.pairs:
                both = [models.of(case.bridge, way) for way in DIRECTIONS]
                shaken = shaker.in_pairs(both, DIRECTIONS.index(case.direction), case.design, sheet)
            else:
                shaken = shaker.singly(whole, case.design, sheet)
            if id(shaken) not in felt:
                felt[id(shaken)] = by_pier(whole, shaken.runs, plan.jobs)
            bridge_summary.record_collapses(whole, shaken.runs, sheet)
            bridge_summary.record_model(whole, shaker.damping, sheet)
            bridge_summary.record_first(shaken.ida_curves or shaken.runs, sheet)
            shaker.conclude(whole, shaken.ida_curves, sheet)
        except AnalysisError as failure:
            lost = DesignResult("", "", case.direction, error=str(failure))
            return [ShakenDesign(_labelled(lost, case, at)) for at in case.bridge.piers]
        if "analysis" in shaker.dynamics.model_fields_set:
            sheet.not_used(Phrase("A bridge is always a frame."), ["dynamics.analysis"])
        shared = sheet.result("", "", case.direction, (), "")
        return [
            _of_pier(case, at, shaken._replace(runs=runs), shared, plan)
            for at, runs in felt[id(shaken)].items()
        ]

    return [design for case in cases for design in designs_of(case)]


def bridge_cases(
    project: Project, selection: Selection, match: bool, need_spectra: bool
) -> list[BridgeCase]:
    designs: list[AnyDesign] = []
    if project.entries or selection.codes or (need_spectra and project.file.default_codes):
        entries = select_entries(project, selection, need_hazard=False, takes_a_bridge=True)
        designs = [entry.design for entry in entries]
    if need_spectra:
        require_spectra(project, {each.label: each for each in designs}, match)
        designs = [variant for design in designs for variant in variants(design)]
    chosen: list[tuple[str, Bridge, str, AnyDesign | None]] = [
        (each.label, each.bridge, each.direction, each) for each in designs if each.bridge
    ]
    if not chosen:
        chosen = [("Bridge", project.base_bridge(), selection.direction or "both", None)]
    return [
        BridgeCase(
            label, f" {short}" * (wanted == "both"), bridge, way, d and replace(d, direction=way)
        )
        for label, bridge, wanted, d in chosen
        for way, short in SHORT_DIRECTIONS.items()
        if wanted in (way, "both")
    ]


def _of_pier(
    case: BridgeCase, at: int, shaken: Shaken[ShakenBridge], shared: DesignResult, plan: Plan
) -> ShakenDesign:
    """The runs are the pier's own, and `shared` is the result of the whole bridge."""
    (whole, runs, ida_curves), sheet = shaken, Sheet(provisions_of(plan.model))
    bridge_summary.record_pier(whole, at, runs, ida_curves, sheet)
    if runs[0].joint:
        summary.record_pairs(whole.period, case.bridge.piers[at], runs, plan.ida, sheet)
    parts = whole.piers[at].described, sheet.result("", "", case.direction, (), ""), shared
    result = replace(
        shared,
        values={key: value for part in parts for key, value in part.values.items()},
        facts={key: fact for part in parts for key, fact in part.facts.items()},
        curves={key: curve for part in parts for key, curve in part.curves.items()},
        notes=tuple(note for part in parts[::-1] for note in part.notes),
        out_of_scope=tuple(note for part in parts for note in part.out_of_scope),
        not_used=tuple(key for part in parts for key in part.not_used),
        abutments=bridge_summary.mean_abutments(runs),
    )
    return ShakenDesign(_labelled(result, case, at), PierOfBridge(whole, at), runs, ida_curves)


def _labelled(result: DesignResult, case: BridgeCase, at: int) -> DesignResult:
    name, code = case.bridge.supports[at].name, case.design.edition.name if case.design else ""
    label = f"{name} {case.label}{case.suffix}"
    return replace(result, label=label, code=code, pier=name, of_design=case.label)
