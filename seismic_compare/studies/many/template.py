"""A pier file whose fields are replaced, pier by pier."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from seismic_compare.errors import InputError, Omission, Refusal
from seismic_compare.inputs.readers.pier_file.document import parse_document
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.text import read_text
from seismic_compare.inputs.values.units import read_quantity
from seismic_compare.project.loading import build_project
from seismic_compare.project.sites import overridden

Field = tuple[str | int, ...]
Changes = Sequence[tuple[Field, Node]]

_OTHER_PLACE = {"edge": "cover", "cover": "edge"}


class Template(NamedTuple):
    root: Node
    path: Path

    def changed(self, changes: Changes) -> Node:
        """A new shape starts its section afresh, so it goes in first. Empty bar groups go."""
        root, site, fields = self.root, Node(None), [field for field, _ in changes]
        for field, node in sorted(changes, key=lambda change: change[0][-1] != "shape"):
            if field[0] == "site":
                site = site.replaced(field[1:], node)
                continue
            if field[-1] == "shape" and _is_another_shape(root.find(field), field, node):
                root = root.replaced(field[:-1], replace(root.find(field[:-1]), value={}))
            other = _OTHER_PLACE.get(str(field[-1]))
            if other and (*field[:-1], other) not in fields:
                root = root.replaced(field[:-1], root.find(field[:-1]).without(other))
            root = root.replaced(field, node)
        if site.entries:
            root = root.replaced(("site",), overridden(root["site"], site))
        for key in self.following_heights(fields):
            root = _with_height_moved(self.root["pier"], root, key)
        for index, entry in enumerate(root["pier"]["above"].items):
            if entry.value is None:
                last = max((c for c in changes if c[0][1] == "above"), key=lambda c: c[0][2])[1]
                remedy = f"Give pier.above[{index}] too, in the template or beside this."
                raise InputError(last.problem("skips an entry of pier.above", remedy))
            root = _without_empty_groups(root, ("pier", "above", index, "bars"))
        return _without_empty_groups(root, ("pier", "bars"))

    def held_above(self, fields: Sequence[Field]) -> list[Field]:
        """The fields that stop part of the way up, where the template's stretches set their own."""
        entries = self.root["pier"]["above"].items
        return [
            field
            for field in fields
            if field[0] == "pier"
            and any(
                entry.find(field[1:2] if field[1] == "bars" else field[1:]).value
                and ("pier", "above", index, *field[1:]) not in fields
                for index, entry in enumerate(entries)
            )
        ]

    def following_heights(self, fields: Sequence[Field]) -> list[str]:
        """The keys that a new height takes with it, at the template's distance."""
        pier = self.root["pier"]
        if not (pier["height"].value and ("pier", "height") in fields):
            return []
        others = "shaft_height", "transverse_height"
        return [key for key in others if pier[key].value and ("pier", key) not in fields]

    def overriding_designs(self, field: Field) -> list[str]:
        """The designs that set this field themselves, and so don't see a change to it."""
        place = next((field[:i] for i, step in enumerate(field) if isinstance(step, int)), field)
        if field[0] == "site":
            place = ("site",)  # which it may do under another name
        return [
            str(design["label"].value or design["code"].value)
            for design in self.root["designs"].items
            if design.find(place).value is not None
        ]


def _is_another_shape(old: Node, field: Field, new: Node) -> bool:
    """A stretch that names no shape has that below it, and keeps the dimensions it gives."""
    return old.value != new.value and (old.value is not None or "above" not in field)


def _without_empty_groups(root: Node, place: Field) -> Node:
    groups = root.find(place)
    kept = [group for group in groups.items if group["count"].value != "0"]
    return root.replaced(place, groups.holding(kept)) if 0 < len(kept) < len(groups.items) else root


def _with_height_moved(template: Node, root: Node, key: str) -> Node:
    height = root["pier"]["height"]
    try:
        old, other, new = (
            read_quantity(str(node.value), "length", "")
            for node in (template["height"], template[key], height)
        )
    except Refusal:
        return root  # validation will say what is wrong
    moved = Node(f"{other + new - old:.10g} m", height.file, height.line, f"pier.{key}")
    return root.replaced(("pier", key), moved)


def load_template(path: Path) -> Template:
    """A template may leave out what every pier supplies, but it must have no other fault."""
    root, problems = parse_document(read_text(path), str(path))
    root = root.without("expect", "assessment")
    if "bridge" in root.entries:
        message = "makes this a bridge, and a sweep or an inventory varies a lone pier"
        remedy = (
            "Give the bridge a design for each case, with its own 'pier' or 'bridge', or check a "
            "folder of bridge files. 'seiscmp init' writes a lone pier."
        )
        raise InputError(root["bridge"].problem(message, remedy))
    try:
        build_project(root, path, problems)
    except InputError as error:
        if faults := [p for p in error.problems if not isinstance(p.message, Omission)]:
            raise InputError(faults) from None
    return Template(root, path)


@cache
def field_name(field: Field) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in field)[1:]
