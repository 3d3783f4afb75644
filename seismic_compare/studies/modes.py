"""The natural modes of each design, with its own edition's stiffness."""

from dataclasses import replace

from seismic_compare.mechanics.batch import Task, run_tasks
from seismic_compare.mechanics.structures.pier_frame import LoneShaft
from seismic_compare.models import neutral
from seismic_compare.models.analyses.actions import End, Stiffness
from seismic_compare.models.pier.stiffness import concrete_modulus
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import Selection, select_entries
from seismic_compare.project.variants import split_design
from seismic_compare.sheets.results import DesignResult, Mode, Quantity
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.studies.bridge_modes import find_bridge_modes
from seismic_compare.studies.mode_shapes import described, pier_points, record
from seismic_compare.studies.structures import Structure, on_a_sheet, structures

RIGIDITY = Quantity("rigidity", "Rigidity of the uniform shaft that is as stiff", "rigidity")


def find_modes(project: Project, selection: Selection) -> list[DesignResult]:
    """The designs are those of `check`, since JRA's stiffness depends on the type of motion."""
    if project.is_bridge:
        return find_bridge_modes(project, selection)
    if project.entries or selection.codes:
        entries = select_entries(project, selection, need_hazard=False)
        designs = (design for entry in entries for design in split_design(entry.design))
        chosen = [Structure(d.label, d.edition.name, d.structure(), d) for d in designs]
    else:
        chosen = structures(project, selection)
    return run_tasks(map(_of_a_pier, chosen))


def _of_a_pier(structure: Structure) -> Task[DesignResult]:
    found: list[Mode] = []

    def work(sheet: Sheet) -> Task[None]:
        with sheet.stage("Stiffness"):
            rigidity, steps, _ = yield from _stiffness(structure, sheet)
        pier = LoneShaft.of(structure.pier, rigidity, steps)
        frame, (shaft, deck, *_) = pier.frame()
        assert shaft
        column = pier_points(shaft, pier.height)
        found.extend(described(frame.modes(), [column, [(0.0, pier.height, deck)]]))
        record(found, sheet)

    result = yield from on_a_sheet(structure, neutral.MODELS["mander"].provisions, work)
    return replace(result, modes=tuple(found))


def _stiffness(structure: Structure, sheet: Sheet) -> Task[Stiffness[object]]:
    member, design = structure.pier.member, structure.design
    if design:
        ends = [End(station, Scratch(design.edition.provisions)) for station in member.hinges]
        stiffness = yield from design.edition.stiffness(design, ends)
        method = "the edition's own, as its check works it out"
    else:
        modulus = concrete_modulus(member.base.section, sheet, neutral.modulus)
        stiffness = Stiffness(modulus * member.equivalent_inertia, member.gross_steps, ())
        method = "the gross section's"
        sheet.basis("The file has no designs, so the sections are gross and uncracked.")
    sheet.take(RIGIDITY, "EI", stiffness.rigidity, method)
    return stiffness
