"""A tree of input values, each of which remembers where it was written."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from seismic_compare.errors import Problem, Refusal


@dataclass(slots=True)
class Node:
    """A node is never changed once made.

    It is not frozen only because that makes it slow to build.
    """

    value: "str | list[Node] | dict[str, Node] | None"
    file: str = ""
    line: int = 0
    field: str = ""
    span: tuple[int, int, int] | None = None  # a one-line scalar's row, start and end, from zero

    @classmethod
    def of(cls, data: Any, file: str = "", line: int = 0, field: str = "") -> "Node":
        """A node of plain data that all comes from one place, such as a flag or a table row."""
        if isinstance(data, Mapping):
            prefix = f"{field}." if field else ""
            entries = {str(k): cls.of(item, file, line, f"{prefix}{k}") for k, item in data.items()}
            return cls(entries, file, line, field)
        if isinstance(data, list | tuple):
            items = [cls.of(item, file, line, f"{field}[{i}]") for i, item in enumerate(data)]
            return cls(items, file, line, field)
        return cls(None if data is None else str(data), file, line, field)

    @property
    def entries(self) -> "dict[str, Node]":
        return self.value if isinstance(self.value, dict) else {}

    @property
    def items(self) -> "list[Node]":
        return self.value if isinstance(self.value, list) else []

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def find(self, path: Iterable[str | int]) -> "Node":
        """The node at `path`. One that is absent is empty, on the line of its parent."""
        node = self
        for step in path:
            if isinstance(step, int) and step < len(node.items):
                node = node.items[step]
            elif isinstance(step, str) and step in node.entries:
                node = node.entries[step]
            else:
                field = f"{node.field}.{step}" if node.field else str(step)
                node = Node(None, node.file, node.line, field)
        return node

    def __getitem__(self, key: str) -> "Node":
        if isinstance(self.value, dict) and key in self.value:
            return self.value[key]
        return self.find((key,))

    def holding(self, value: "list[Node] | dict[str, Node]") -> "Node":
        return Node(value, self.file, self.line, self.field)

    def only(self, keys: Iterable[str]) -> "Node":
        entries = self.entries
        return self.holding({key: entries[key] for key in keys if key in entries})

    def without(self, *keys: str) -> "Node":
        return self.only(key for key in self.entries if key not in keys)

    def merged(self, override: "Node") -> "Node":
        """Mappings merge, lists and scalars replace, null removes; a new `shape` starts afresh."""
        if override.value is None:
            return self
        if not (isinstance(self.value, dict) and isinstance(override.value, dict)):
            return override
        if override["shape"].value not in (None, self["shape"].value):
            return override
        entries = dict(self.value)
        for key, node in override.value.items():
            if key in entries and node.value is None:
                del entries[key]
            else:
                entries[key] = entries[key].merged(node) if key in entries else node
        return self.holding(entries)

    def replaced(self, path: Sequence[str | int], new: "Node") -> "Node":
        """A copy with `new` at `path`. Whatever is absent on the way to it is made."""
        if not path:
            return new
        step = path[0]
        if isinstance(step, str):
            inner = self[step].replaced(path[1:], new) if len(path) > 1 else new
            return Node(self.entries | {step: inner}, self.file, self.line, self.field)
        inner = self.find((step,)).replaced(path[1:], new)
        gap = [self.find((index,)) for index in range(len(self.items), step)]
        return self.holding([*self.items[:step], *gap, inner, *self.items[step + 1 :]])

    def problem(self, message: str, remedy: str = "") -> Problem:
        return Problem(message, remedy, self.file, self.line, self.field)

    def locate(self, refusal: Refusal) -> Problem:
        return self.find(refusal.at).problem(refusal.message, refusal.remedy)
