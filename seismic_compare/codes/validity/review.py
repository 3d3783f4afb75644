"""The one place that holds a design against its edition's range of validity."""

from typing import Any

from seismic_compare.codes.edition import Design
from seismic_compare.codes.validity.measures import Case, Findings
from seismic_compare.codes.validity.scope import (
    HOLLOW_WALL,
    OF_EVERY_STRETCH,
    THIN_WALL,
    Item,
    Limit,
)
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import REPORTED_UNITS
from seismic_compare.sheets.sheet import Scratch, Sheet


def amount(number: float, kind: str, digits: int = 3) -> str:
    unit, factor = ("%", 100) if kind == "percent" else REPORTED_UNITS[kind]
    rounded = float(f"{number * factor:.{digits}g}")
    return f"{rounded:g}%" if unit == "%" else f"{rounded:g} {unit}".strip()


class _Amount(float):
    """A number that prints with its unit, so that notes which differ only in it can be joined."""

    text: str

    @classmethod
    def of(cls, number: float, kind: str, digits: int) -> "_Amount":
        rounded = cls(f"{number:.{digits}g}")
        rounded.text = amount(number, kind, digits)
        return rounded

    def __format__(self, spec: str) -> str:
        return self.text


def review_scope(
    design: Design[Any, Any],
    structure: LonePier,
    station: Station,
    analysis: Findings | None,
    sheet: Sheet,
) -> None:
    section = station.section
    edition = design.edition
    if section.shape not in edition.scope.shapes:
        sheet.outside_scope(
            "The rules checked here are not for a section of this shape: {shape}. Use an edition "
            "that admits it; 'seiscmp codes' lists them.",
            shape=section.shape,
        )
    if section.pier.steel.grade.plain:
        sheet.outside_scope("The bars' grade is of plain round bars. The rules need deformed ones.")

    def spectrum(period: float) -> float:
        return edition.spectrum(design, period, True, Scratch(edition.provisions))

    case = Case(structure, station, analysis, spectrum)
    for item, limit, low, high in edition.scope.quiet_ranges:
        if limit.applies and not limit.applies(design.options):
            continue
        if (value := item.measure(case)) is not None and not low <= value <= high:
            _review(design, item, limit, value, sheet)
    if not station.member.is_uniform:
        _review_stretches(design, case, sheet)


def _review_stretches(design: Design[Any, Any], case: Case, sheet: Sheet) -> None:
    """Outside a hinge any shape will do, but the limits on walls and steel still hold."""
    limits = dict(design.edition.scope.limits) | {HOLLOW_WALL: THIN_WALL._replace(usual=None)}
    for stretch in case.station.member.stretches[1:]:
        there = case._replace(station=case.station.member.at(stretch.start, stretch))
        for item in OF_EVERY_STRETCH:
            if item in limits and (value := item.measure(there)) is not None:
                _review(design, item, limits[item], value, sheet)


def _review(design: Design[Any, Any], item: Item, limit: Limit, value: float, sheet: Sheet) -> None:
    least, most, usual = limit.ends(item)
    low, high = value < least, value > most
    if not (low or high or value > usual):
        return
    kind = item.quantity.kind
    bound = limit.low if low else limit.high if high else limit.usual
    assert bound is not None
    # A value beyond its limit must not read as equal to it.
    digits = 3 if amount(value, kind) != amount(bound, kind) else 6
    fields: dict[str, Any] = {
        "item": Phrase(item.quantity.label),
        "value": _Amount.of(value, kind, digits),
        "limit": amount(bound, kind),
    }
    if not (low or high):
        template = "{item} is {value}. Above {limit}, the edition is used with less confidence."
        sheet.note(template, **fields)
        return
    fields["remedy"] = limit.remedy or item.remedy
    if limit.warns:
        sheet.note("{item} is {value}, beyond the usual {limit}. {remedy}", **fields)
        return
    fields["clause"] = limit.provision.clause
    template = "{item} is {value}, and the limit is {limit} ({clause}). {remedy}"
    replaced = design.action or any(getattr(design.options, k) for k in design.edition.own_action)
    if limit.partial_if_replaced and replaced:
        sheet.leave_out(template, **fields)
    else:
        sizable = limit.sizable == "always" or (limit.sizable == "if low" and low)
        sheet.outside_scope(template, sizable=sizable, **fields)
