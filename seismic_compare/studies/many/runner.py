"""The check or sizing of a batch of piers. One that is faulty does not stop the rest."""

from collections.abc import Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from seismic_compare.caching import replace
from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.action import ACTION_KEYS
from seismic_compare.inputs.readers.pier_file.validation import validate_structure
from seismic_compare.mechanics.batch import Task, run_tasks
from seismic_compare.notes import Note, Phrase
from seismic_compare.project.headings import OVERRIDES
from seismic_compare.project.loading import Entry, Project, build_project, load
from seismic_compare.project.selection import Selection, of_the_pier, select_entries
from seismic_compare.project.variants import (
    AnyDesign,
    split_design,
    without_options,
    without_own_action,
)
from seismic_compare.sheets.results import DesignResult
from seismic_compare.studies.checking import check_designs
from seismic_compare.studies.many.template import Changes, Template, field_name
from seismic_compare.studies.sizing.outcome import size_all

_STRUCTURE = "pier", "superstructure"


class Item(NamedTuple):
    """With no template, `source` is a pier file."""

    name: str
    source: str
    changes: Changes = ()
    problem: Problem | None = None
    cells: tuple[str, ...] = ()  # its place in a sweep
    blank: tuple[str, ...] = ()  # the fields whose cells are empty
    shares_name: bool = False


class Outcome(NamedTuple):
    item: Item
    results: Sequence[DesignResult]
    problems: Sequence[Problem]


class Job(NamedTuple):
    template: Template | None
    selection: Selection
    free: frozenset[str] | None = None  # what sizing may vary; None to check without sizing
    one_section: bool = False


def run_items(job: Job, items: Sequence[Item]) -> list[Outcome]:
    if job.free is not None:
        return run_tasks(_size(job, job.free, item) for item in items)
    reader = _DesignReader(job)
    designs: list[list[AnyDesign]] = []
    problems: list[Sequence[Problem]] = []
    for item in items:
        try:
            designs.append(reader.designs_of(item))
            problems.append(())
        except InputError as error:
            designs.append([])
            problems.append(error.problems)
    results = iter(check_designs(chain.from_iterable(designs)))
    return list(map(Outcome, items, (list(islice(results, len(own))) for own in designs), problems))


def _size(job: Job, free: frozenset[str], item: Item) -> Task[Outcome]:
    try:
        project = _project(job, item)
        entries = _entries(job, item, project)
    except InputError as error:
        return Outcome(item, (), error.problems)
    sized = yield from size_all(entries, project.file.optional.sizing, free, job.one_section)
    notes = _notes(job, item)
    results = [replace(r, notes=(*notes, *r.notes)) for each in sized for r in each.results]
    return Outcome(item, results, ())


class _DesignReader:
    """Most rows change only the pier and its load, and then the rest is read once for them all."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self._common: list[AnyDesign] = []
        designs = job.template.root["designs"].items if job.template else []
        self._shared = not any(design.only(_STRUCTURE).entries for design in designs)

    def designs_of(self, item: Item) -> list[AnyDesign]:
        template, notes = self.job.template, _notes(self.job, item)
        plain = self._shared and all(field[0] in _STRUCTURE for field, _ in item.changes)
        if template and plain and item.changes and self._common and not item.problem:
            root = template.changed(item.changes)
            if structure := validate_structure(root["pier"], root["superstructure"], []):
                pier, load = structure
                return [
                    replace(design, pier=pier, superstructure=load, notes=(*notes, *design.notes))
                    for design in self._common
                ]
        entries = _entries(self.job, item, _project(self.job, item))
        designs = [part for entry in entries for part in split_design(entry.design)]
        designs = of_the_pier(designs, self.job.selection.pier)
        if plain and item.changes:
            self._common = designs
        return [replace(design, notes=(*notes, *design.notes)) for design in designs]


def _project(job: Job, item: Item) -> Project:
    if item.problem:
        raise InputError(item.problem)
    if not job.template:
        return load(Path(item.source))
    return build_project(job.template.changed(item.changes), job.template.path, [])


def _entries(job: Job, item: Item, project: Project) -> list[Entry]:
    takes_a_bridge = not job.template and job.free is None
    entries = select_entries(project, job.selection, takes_a_bridge=takes_a_bridge)
    return [_own_forces(entry, item.changes) for entry in entries]


def _notes(job: Job, item: Item) -> list[Note]:
    """What a row leaves as the template has it."""
    notes = []
    if item.blank:
        template = "Empty cells take the template's values: {keys}."
        notes.append(Note(template, {"keys": ", ".join(item.blank)}))
    if job.template and (kept := _weights_left_behind(job.template, item.changes)):
        template = "The weight changes, but these stay the TEMPLATE'S: {keys}."
        notes.append(Note(template, {"keys": ", ".join(kept)}))
    if job.template and (held := job.template.held_above([field for field, _ in item.changes])):
        template = (
            "These values hold only up to where the template's pier.above sets its own: {keys}."
        )
        notes.append(Note(template, {"keys": ", ".join(map(field_name, held))}))
    return notes


def _weights_left_behind(template: Template, changes: Changes) -> list[str]:
    changed = {field[1] for field, _ in changes if field[0] == "superstructure"}
    others = template.root["superstructure"].only(("reaction", "transverse_weight")).entries
    return [key for key in others if "weight" in changed and key not in changed]


def _own_forces(entry: Entry, changes: Changes) -> Entry:
    """Forces from the user's model of one pier must not be carried over to another."""
    if not any(field[0] in OVERRIDES for field, _ in changes):
        return entry
    given = {
        str(field[-1])
        for field, node in changes
        if field[0] == "designs" and entry.node[str(field[-1])] is node
    }
    stale = tuple(key for key in entry.design.edition.own_analysis if key not in given)
    reason = Phrase(
        "These options belong to the template's pier, and are not used for this one: {keys}."
    )
    design = without_options(entry.design, stale, reason)
    if (
        any(field[0] == "site" and field[-1] in ACTION_KEYS for field, _ in changes)
        and design.action
    ):
        design = without_own_action(design, but=given)
    return replace(entry, design=design)
