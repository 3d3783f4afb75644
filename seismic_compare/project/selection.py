"""The designs of the table, from a file and the user's choices."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from seismic_compare.codes import registry
from seismic_compare.errors import InputError, Problem, read_argument
from seismic_compare.inputs.action import COEFFICIENT, Action
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.pier_file.validation import suggestion
from seismic_compare.inputs.values.fields import choice
from seismic_compare.mechanics.members.member import DIRECTIONS
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.notes import Wording
from seismic_compare.project.loading import Entry, Project
from seismic_compare.project.reading import lone_options, read_options
from seismic_compare.project.variants import AnyDesign, split_design, variants, without_own_action


@dataclass(frozen=True)
class Selection:
    """`options` are set on every selected design whose code has them."""

    codes: tuple[str, ...] = ()
    direction: str | None = None
    coefficient: str | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    pier: str | None = None  # the name of one pier of a bridge


def select(project: Project, selection: Selection) -> list[AnyDesign]:
    entries = select_entries(project, selection, takes_a_bridge=True)
    return of_the_pier([part for e in entries for part in split_design(e.design)], selection.pier)


def of_the_pier(designs: list[AnyDesign], name: str | None) -> list[AnyDesign]:
    """The designs of the pier that is named, or all of them if none is."""
    if name is None:
        return designs
    names = [d.bridge.supports[d.support or 0].name if d.bridge else "" for d in designs]
    bridges = dict.fromkeys(design.bridge for design in designs if design.bridge)
    chosen = pier_named(name, list(bridges))
    return [design for design, own in zip(designs, names, strict=True) if own == chosen]


def pier_named(typed: str, bridges: Sequence[Bridge]) -> str:
    """Capitals matter only where two names differ by nothing else."""
    if not bridges:
        raise InputError(
            Problem("is for a bridge, and this is a lone pier", "Leave it out.", field="--pier")
        )
    supports = [support for bridge in bridges for support in bridge.supports]
    piers = list(dict.fromkeys(support.name for support in supports if support.pier))
    alike = [name for name in piers if name.lower() == typed.strip().lower()]
    if typed in piers or len(alike) == 1:
        return typed if typed in piers else alike[0]
    message = Wording("'{name}' is not a pier of this bridge", name=typed)
    remedy = f"Name one of {', '.join(piers)}."
    if any(s.name.lower() == typed.strip().lower() and not s.pier for s in supports):
        message = Wording("'{name}' is an abutment, which is not checked", name=typed)
        remedy += " Without --pier, check gives the abutments' forces."
    raise InputError(Problem(message, remedy, field="--pier"))


def select_entries(
    project: Project, selection: Selection, need_hazard: bool = True, takes_a_bridge: bool = False
) -> list[Entry]:
    """The chosen designs with the user's overrides applied, each with a label of its own."""
    if not takes_a_bridge:
        project.require_a_lone_pier()
    entries = _chosen(project, selection)
    for option, typed in selection.options.items():
        entries = _with_option(entries, option, typed)
    changes: dict[str, Any] = {}
    if selection.coefficient is not None:
        changes["action"] = flat_action(selection.coefficient)
    if selection.direction:
        changes["direction"] = read_argument(
            "--direction", choice(*DIRECTIONS, "both"), selection.direction
        )
    seen: Counter[str] = Counter()
    adjusted = []
    for entry in entries:
        label = entry.design.label
        seen[label] += 1
        label = label if seen[label] == 1 else f"{label} ({seen[label]})"
        design = replace(entry.design, label=label, **changes)
        if "action" in changes:
            design = without_own_action(design, but=selection.options)
        adjusted.append(replace(entry, design=design))
    if need_hazard and (lacking := [e for e in adjusted if not has_hazard(e.design)]):
        raise InputError(map(_no_hazard, lacking))
    return adjusted


def flat_action(typed: str) -> Action:
    return Action((0.0,), (read_argument("--coefficient", COEFFICIENT, typed),), imposed=True)


def _chosen(project: Project, selection: Selection) -> list[Entry]:
    if selection.codes:
        found = [entry for name in selection.codes for entry in _named(project, name)]
        return [entry for index, entry in enumerate(found) if entry not in found[:index]]
    if project.entries:
        return list(project.entries)
    codes = list(registry.EDITIONS) if selection.coefficient else project.file.default_codes
    if not codes:
        (
            project.base_bridge if project.is_bridge else project.base_structure
        )()  # a missing pier is the graver fault
        remedy = "Give, say, jra: {ground: I, zone: A}, or a spectrum or coefficient."
        raise InputError(project.root["site"].problem("has no data for any code", remedy))
    return [project.plain_entry(code) for code in codes]


def _named(project: Project, name: str) -> list[Entry]:
    """'jra' is the family even if a design has that label, but 'JRA' is then the design."""
    code = name.strip().lower()
    if code in registry.EDITIONS or code in registry.FAMILIES:
        if labelled := [e for e in project.entries if e.design.label == name != code]:
            return labelled
        return [
            entry
            for entry in project.entries
            if code in (entry.design.edition.name, registry.family_of(entry.design.edition.name))
        ] or [project.plain_entry(code)]
    written = list(project.entries) or [project.plain_entry(c) for c in project.file.default_codes]
    labelled_entries = [*written, *_split(written)]
    exact = [entry for entry in labelled_entries if entry.design.label == name]
    if found := exact or [e for e in labelled_entries if e.design.label.lower() == code]:
        return found
    known = [*(entry.design.label for entry in written), *registry.EDITIONS, *registry.FAMILIES]
    message = Wording("'{name}' is neither a code nor the label of a design", name=name)
    raise InputError(Problem(message, suggestion(name, dict.fromkeys(known)), field="--code"))


def _split(entries: list[Entry]) -> Iterator[Entry]:
    for entry in entries:
        design = entry.design
        if len(parts := variants(design) if design.bridge else split_design(design)) > 1:
            yield from (replace(entry, design=part) for part in parts)


def _with_option(entries: list[Entry], option: str, typed: str) -> list[Entry]:
    """An option that picks a variant drops the designs written for another, if any remain."""
    flag = "--" + option.replace("_", "-")
    changed: dict[int, Entry] = {}
    contrary = set()
    for index, entry in enumerate(entries):
        design = entry.design
        if option not in design.edition.options.model_fields:
            continue
        problems: list[Problem] = []
        node = entry.node.merged(Node({option: Node(typed, field=flag)}))
        parsed = read_options(
            design.edition, node.only(design.edition.options.model_fields), problems
        )
        if parsed and design.bridge:
            problems += lone_options(design.edition, parsed, node)
        if parsed is None or problems:
            raise InputError(problems)
        value, written = getattr(parsed, option), getattr(design.options, option)
        label = design.label
        if option in design.edition.variants and written != value:
            label = f"{label} {value}" if written is None else f"{label} (as {value})"
            contrary |= {index} if written is not None else set()
        options = design.options.model_copy(update={option: value})
        changed[index] = Entry(replace(design, label=label, options=options), node)
    if not changed:
        remedy = "'seiscmp codes' lists each code's options."
        raise InputError(Problem("is not an option of any selected code", remedy, field=flag))
    dropped = contrary if len(contrary) < len(changed) else set()
    return [changed.get(i, entry) for i, entry in enumerate(entries) if i not in dropped]


def has_hazard(design: AnyDesign) -> bool:
    has_data = design.site is not None and bool(design.edition.site.model_fields)
    return has_data or not design.edition.needs_site(design.options, bool(design.action))


def _no_hazard(entry: Entry) -> Problem:
    edition = entry.design.edition
    keys = ", ".join(key for key, field in edition.site.model_fields.items() if field.is_required())
    alternative = "" if entry.design.action else ", or a spectrum or coefficient for all codes"
    remedy = f"Add '{edition.name}' with {keys or 'a spectrum'}{alternative}."
    return entry.node["site"].problem(f"has no data for {edition.name}", remedy)
