"""A pier file as a project: the designs that are built from its values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from seismic_compare.codes import registry
from seismic_compare.codes.edition import Design
from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.readers.pier_file.document import parse_document
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.text import read_text
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.project.bridge import read_bridge
from seismic_compare.project.reading import (
    DesignValues,
    FileValues,
    Structure,
    read_plain_design,
    read_structure,
    read_values,
)

EXAMPLES = Path(__file__).parent.parent / "examples"


@dataclass(frozen=True)
class Entry:
    """A design as the file gives it, before it is split by variant and direction."""

    design: Design[Any, Any]
    node: Node  # with the file's pier, superstructure and site merged in


@dataclass(frozen=True)
class Project:
    """A validated pier file. Only `name` and `path` belong to the public API."""

    name: str
    path: Path
    root: Node
    file: FileValues
    entries: tuple[Entry, ...]

    @property
    def is_bridge(self) -> bool:
        return "bridge" in self.root.entries

    def require_a_lone_pier(self, instead: str = "") -> None:
        if self.is_bridge:
            remedy = (
                "Write the pier in a file of its own, with a superstructure; 'seiscmp check' gives "
                "its reaction. For a bridge, use check, size, shake, compare, modes, section, "
                "pushover, report or export."
            )
            message = "makes this a bridge, and this command takes a lone pier"
            raise InputError(self.root["bridge"].problem(message, f"{instead} {remedy}".lstrip()))

    def base_bridge(self) -> Bridge:
        problems: list[Problem] = []
        if (bridge := self.file.bridge or read_bridge(self.root, Node(None), problems)) is None:
            raise InputError(problems)
        return bridge

    def base_structure(self) -> Structure:
        self.require_a_lone_pier()
        problems: list[Problem] = []
        structure = self.file.structure or read_structure(self.root, problems)
        if structure is None:
            raise InputError(problems)
        return structure

    def plain_entry(self, code: str) -> Entry:
        """The file's own pier under a code, with that code's default options."""
        base = self.base_bridge() if self.is_bridge else self.base_structure()
        values = read_plain_design(code, self.root, self.file, base)
        return _entry(values, self.root, self.file)


def load(path: str | Path) -> Project:
    """A pier file, read and validated. An InputError lists every problem found."""
    root, problems = parse_document(read_text(Path(path)), str(path))
    return build_project(root, Path(path), problems)


def load_mapping(data: Mapping[str, Any]) -> Project:
    """The files that it names are found from the working folder."""
    try:
        root = Node.of(data, "mapping")
    except RecursionError:
        raise InputError(Problem("holds itself", "Give plain data.", "mapping")) from None
    return build_project(root, Path("mapping"), [])


def load_example(name: str) -> Project:
    """One of the pier files that come with the package."""
    text = (EXAMPLES / name).read_text("utf-8")
    root, problems = parse_document(text, name)
    return build_project(root, Path(name), problems)


def build_project(root: Node, path: Path, problems: list[Problem]) -> Project:
    file = read_values(root, path.parent, problems)
    return Project(file.name, path, root, file, tuple(_entry(d, root, file) for d in file.designs))


def _entry(values: DesignValues, root: Node, file: FileValues) -> Entry:
    heading, action = values.heading, values.action
    edition, direction = registry.edition(heading.code), heading.direction
    design = Design(
        heading.label or edition.name,
        edition,
        *values.structure,
        values.options,
        values.site,
        replace(action, imposed=True) if action and heading.imposed else action,
        direction,
        heading.given_for or ("longitudinal" if direction == "both" else direction),
        values.unread_site,
        motions=file.optional if "dynamics" in root.entries else None,
        bridge=values.bridge,
    )
    return Entry(design, values.node)


def named_files(node: Node, folder: Path) -> list[Path]:
    """The spectra, hazard curves and records that a pier file reads."""
    named = node.only(("spectrum", "hazard")).entries.values()
    files = [each["file"] if each.entries else each for each in named]
    found = [folder / each.value for each in files if isinstance(each.value, str)]
    for record in node["dynamics"]["records"].items:
        if isinstance(name := (record["file"] if record.entries else record).value, str):
            from seismic_compare.inputs.readers.records.folders import record_files

            found += record_files([name.strip()], folder)
    found += [
        path for item in (*node.entries.values(), *node.items) for path in named_files(item, folder)
    ]
    return list(dict.fromkeys(found))
