"""Notes on the pier's keys that have no part in a result."""

from collections.abc import Iterable, Iterator
from typing import Any

from seismic_compare.mechanics.members.member import Member, Station
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.notes import ROUTINE, Phrase
from seismic_compare.sheets.sheet import Sheet

_SPRINGS = (
    "pier.foundation.{}sway",
    "pier.foundation.{}rocking",
    "superstructure.{}bearing_stiffness",
)
_TRANSVERSE = (
    "pier.transverse_height",
    "superstructure.transverse_weight",
    *(key.format("transverse_") for key in _SPRINGS),
)


def _is_given(owner: Any, key: str) -> bool:
    for step in key.split("."):
        if owner is None:
            break
        owner = getattr(owner, step, None)
    return bool(owner)


def _of_structure(structure: LonePier, key: str) -> bool:
    return _is_given(structure.member if key.startswith("pier.") else structure, key)


def keys_not_used(member: Member, why: str, keys: Iterable[str], sheet: Sheet) -> None:
    sheet.not_used(why, (key for key in keys if _is_given(member, key)))


def _of_the_other_direction(structure: LonePier) -> Iterator[str]:
    station = structure.member.base
    section = station.section
    if (section.pier.top if section.transverse else section.pier.transverse_top) == "fixed":
        yield "pier.top" if section.transverse else "pier.transverse_top"
    if not section.transverse:
        yield from _TRANSVERSE
        return
    # The longitudinal value serves both directions unless the transverse has its own.
    yield from (k.format("") for k in _SPRINGS if _of_structure(structure, k.format("transverse_")))
    pier, superstructure = section.pier, structure.superstructure
    if pier.transverse_height and pier.shaft_height and not pier.cap_weight:
        yield "pier.height"
    if superstructure.reaction is not None and structure.deck_weight != superstructure.weight:
        yield "superstructure.weight"


def heights_not_used(station: Station, sheet: Sheet) -> None:
    member = station.member
    if not member.fixed_top:
        return
    neither = station.crosswise.member.height <= member.height
    keys = ["pier.height"] * bool(neither and station.section.pier.shaft_height)
    keys += ["pier.transverse_height"] * (neither or station.section.transverse)
    keys_not_used(member, Phrase("Under a fixed top only the clear height counts."), keys, sheet)


def other_direction_not_used(structure: LonePier, sheet: Sheet, *more: str) -> None:
    why = Phrase("Only the other direction of shaking takes this.")
    keys = *_of_the_other_direction(structure), *more
    sheet.not_used(why, (key for key in keys if _of_structure(structure, key)), ROUTINE)
