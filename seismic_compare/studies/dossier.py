"""Everything that a report shows, as the records that the other commands print."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from seismic_compare.mechanics.batch import run_task
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.project.bridge_listing import bridge_inputs
from seismic_compare.project.input_listing import (
    Input,
    design_inputs,
    input_hashes,
    model_inputs,
    option_inputs,
)
from seismic_compare.project.loading import Entry, Project
from seismic_compare.project.selection import Selection, select_entries
from seismic_compare.project.spectra import spectrum_curve
from seismic_compare.project.variants import AnyDesign, split_design
from seismic_compare.sheets.quantities import CONFINED_LENGTH
from seismic_compare.sheets.results import DesignResult
from seismic_compare.studies.assessment.outcome import Method, assess
from seismic_compare.studies.assessment.sampling import Sampling
from seismic_compare.studies.bridge_analysis import with_their_shares
from seismic_compare.studies.bridge_modes import modes_of
from seismic_compare.studies.capacity_lines import CapacityLine, capacity_line
from seismic_compare.studies.checking import check_all, check_designs
from seismic_compare.studies.comparison.outcome import Comparison
from seismic_compare.studies.pushover import push_over
from seismic_compare.studies.section import analyse_sections
from seismic_compare.studies.structures import Structure


class InputBlock(NamedTuple):
    label: str  # of a design; empty for what all share
    inputs: list[Input]


class TitleBlock(NamedTuple):
    """What is empty is left to be filled in by hand."""

    project: str
    author: str
    checker: str


class Confined(NamedTuple):
    """The length to confine at each end of the shaft."""

    base: float
    top: float


def confined_in(result: DesignResult) -> Confined:
    return Confined(*(result.number(end + CONFINED_LENGTH.key, 0.0) for end in ("", "top_")))


@dataclass(frozen=True)
class Dossier:
    name: str
    title: TitleBlock
    hashes: list[tuple[str, str]]
    inputs: list[InputBlock]
    structures: list[Structure]  # each different pier once, in each direction
    confined: list[Confined]  # for each of those, the longest that its designs need
    results: list[DesignResult]  # each with its spectrum and its diagrams as curves
    lines: list[CapacityLine | None]  # for each of those
    sections: list[DesignResult]
    pushovers: list[DesignResult]
    assessments: list[DesignResult]
    comparison: Comparison | None = None
    # These are for a bridge, which has no lines, sections, pushovers or assessments.
    bridges: Mapping[str, Bridge] = field(default_factory=dict)  # by the results' `of_design`
    modes: Sequence[DesignResult] = ()


def pier_name(design: AnyDesign) -> str:
    assert design.bridge and design.support is not None
    return design.bridge.supports[design.support].name


def check_dossier(
    project: Project, selection: Selection, model: str, sampling: Sampling
) -> Dossier:
    has_pier = project.file.structure or project.entries or project.is_bridge
    entries = select_entries(project, selection, takes_a_bridge=True) if has_pier else []
    designs = [each for entry in entries for each in split_design(entry.design)]
    designs, assessments = run_task(with_their_shares(designs)), []
    if project.root["assessment"].entries and not project.is_bridge:
        typed = Selection() if project.file.optional.assessment.capacity else selection
        assessments = assess(project, typed, Method(sampling=sampling))
    return _dossier(project, entries, designs, check_designs(designs), model, assessments)


def comparison_dossier(project: Project, comparison: Comparison) -> Dossier:
    entries = [each.entry for each in comparison.sized]
    designs = [design for each in comparison.sized for design in split_design(each.design)]
    results = [result for each in comparison.sized for result in each.results]
    return replace(
        _dossier(project, entries, designs, results, "mander", []), comparison=comparison
    )


def _dossier(
    project: Project,
    entries: Sequence[Entry],
    designs: Sequence[AnyDesign],
    results: Sequence[DesignResult],
    model: str,
    assessments: list[DesignResult],
) -> Dossier:
    designs = run_task(with_their_shares(designs))
    structures, confined = _different_piers(designs, results)
    inputs = _bridge_blocks(project, entries) if project.is_bridge else _input_blocks(entries)
    if project.root["assessment"].entries and not project.is_bridge:
        listed = model_inputs(
            project.file.optional.assessment, project.root["assessment"], "assessment."
        )
        inputs.append(InputBlock("assessment", list(listed)))
    drawn = run_task(check_all(designs, diagrams=True))
    with_curves = [
        replace(result, curves={"spectrum": spectrum_curve(design, result), **again.curves})
        for design, result, again in zip(designs, results, drawn, strict=True)
    ]
    lines = [
        capacity_line(result, design.structure().support_flexibility)
        for design, result in zip(designs, results, strict=True)
        if not design.bridge
    ]
    lone = [] if project.is_bridge else structures
    return Dossier(
        project.name or project.path.name,
        TitleBlock(*(str(project.root[key].value or "").strip() for key in TitleBlock._fields)),
        input_hashes(project),
        inputs,
        structures,
        confined,
        with_curves,
        lines,
        analyse_sections(lone, model),
        push_over(lone, model),
        assessments,
        bridges={design.of_design: design.bridge for design in designs if design.bridge},
        modes=run_task(modes_of(designs)),
    )


def _different_piers(
    designs: Sequence[AnyDesign], results: Sequence[DesignResult]
) -> tuple[list[Structure], list[Confined]]:
    """Each pier is named after the first design that has it."""
    users: dict[object, list[AnyDesign]] = {}
    longest: dict[object, Confined] = {}
    for design, result in zip(designs, results, strict=True):
        key: object = design.pier, design.superstructure, design.direction
        own = confined_in(result)
        if design.bridge:  # Each edition gives the same pier another share of the deck.
            key = design.pier, pier_name(design), design.direction
        users.setdefault(key, []).append(design)
        longest[key] = Confined(*map(max, own, longest.get(key, own)))
    structures = [
        Structure(
            first.label + (f" (+{len(rest)})" if rest else ""),
            "",
            first.structure(),
            first if first.bridge else None,
        )
        for first, *rest in users.values()
    ]
    return structures, list(longest.values())


def _input_blocks(entries: Sequence[Entry]) -> list[InputBlock]:
    listed = list(map(design_inputs, entries))
    if not listed:
        return []
    shared = _common([structure for structure, _ in listed])
    return [
        InputBlock("", shared),
        *(
            InputBlock(entry.design.label, [e for e in structure if e not in shared] + options)
            for entry, (structure, options) in zip(entries, listed, strict=True)
        ),
    ]


def _bridge_blocks(project: Project, entries: Sequence[Entry]) -> list[InputBlock]:
    """What all share, what every pier has, what each support adds, and what each design adds."""
    listed = [bridge_inputs(project, entry) for entry in entries]
    shared = {name: _common([each.get(name, []) for each in listed]) for name in listed[0]}
    piers = [own for each in listed for own in each.values() if any(map(_is_of_a_pier, own))]
    every_pier = list(filter(_is_of_a_pier, _common(piers)))
    blocks = [InputBlock("", shared[""] + every_pier)]
    for name, inputs in shared.items():
        if name and (own := [each for each in inputs if each not in every_pier]):
            blocks.append(InputBlock(name, own))
    for entry, parts in zip(entries, listed, strict=True):
        alike = _common([inputs for inputs in parts.values() if any(map(_is_of_a_pier, inputs))])
        alike = list(filter(_is_of_a_pier, alike))
        own = [each for each in alike if each not in every_pier] + [
            each._replace(key=f"{name} {each.key}".strip())
            for name, inputs in parts.items()
            for each in inputs
            if each not in shared.get(name, []) and each not in alike
        ]
        blocks.append(InputBlock(entry.design.label, own + option_inputs(entry)))
    return blocks


def _common(lists: Sequence[list[Input]]) -> list[Input]:
    return [each for each in lists[0] if all(each in other for other in lists)]


def _is_of_a_pier(each: Input) -> bool:
    return each.key.startswith("pier.")
