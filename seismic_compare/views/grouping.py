"""Things gathered by what they share, or dealt into even blocks."""

from collections.abc import Callable, Iterable, Sequence
from math import ceil
from typing import TypeVar

Item = TypeVar("Item")
Key = TypeVar("Key")


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    """The groups are in the order of their first items."""
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def in_blocks(items: Sequence[Item], most: int) -> list[Sequence[Item]]:
    """The blocks are as few as will do, and as even as they can be."""
    size = ceil(len(items) / ceil(len(items) / most))
    return [items[start : start + size] for start in range(0, len(items), size)]
