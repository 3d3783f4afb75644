"""A table has periods down one column, and one or more spectra beside them or below each other."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import Refusal
from seismic_compare.inputs.readers.spectra import caltrans, suitability
from seismic_compare.inputs.readers.spectra.columns import (
    are_one,
    gives_way,
    is_about,
    period_columns,
    spectrum_columns,
)
from seismic_compare.inputs.readers.spectra.reading import HEADER, Reading, Request, left_out
from seismic_compare.inputs.readers.tabular import vocabulary as words
from seismic_compare.inputs.readers.tabular.choosing import distinct, listed, named, quoted
from seismic_compare.inputs.readers.tabular.headings import are_one_unit
from seismic_compare.inputs.readers.tabular.stacks import is_one_run, may_label, stacks
from seismic_compare.inputs.readers.tabular.table import Column, Table
from seismic_compare.notes import Note, Phrase

_OPENQUAKE = ["poe", "period", "iml"]  # its export for one site


class Candidate(NamedTuple):
    name: str
    table: Table  # its own rows
    period: Column
    spectrum: Column

    @property
    def settings(self) -> list[tuple[str, str]]:
        """A column of dampings counts whatever its heading adds, and however its values vary."""
        found = list(self.table.settings())
        for column in self.table.columns:
            if words.DAMPING.found_in(column.heading) and _holds_dampings(column):
                found += [("damping", cell) for cell in set(column.cells)]
        # A lone word above the headings says what their percentages are.
        if any(words.DAMPING.is_all_of(title.text) for title in self.table.titles):
            found += [("damping", each) for each in re.findall(r"[\d.]+ ?%", self.spectrum.name)]
        return found

    def gives_way_to(self, other: "Candidate") -> bool:
        return self.period is other.period and gives_way(self.spectrum, other.spectrum, self.period)


def _holds_dampings(column: Column) -> bool:
    """A damped spectrum does not, nor does a factor that corrects for damping, which is near 1."""
    values = column.numbers[np.isfinite(column.numbers)].tolist()
    is_spectrum = words.dampings(column.heading) or words.SPECTRUM.found_in(column.heading)
    is_ratio = column.dimension in ("", "ratio") and all(v < 0.5 or v >= 2 for v in values)
    return is_ratio and not is_spectrum


def read(table: Table, request: Request) -> Reading:
    request.allow_only("curve", "units")
    if not table.rows:
        raise Refusal("has no rows of numbers", "Give a period and an acceleration in each row.")
    table.require_no_long_rows()
    periods, layout, usual = period_columns(table), Phrase("a table"), ("", "")
    keys = []
    if not is_one_run(periods[0]):
        keys = [c for c in table.columns if c not in periods and may_label(c)]
    others = [c for c in table.columns if c not in (*periods, *keys)]
    if caltrans.factors(others):
        layout, usual = Phrase("a Caltrans ARS table"), ("s", "g")
        spectra = caltrans.spectrum_columns(others, request)
    else:
        spectra = spectrum_columns(others, periods[0], any_may_be_named=bool(request.curve))
    if [column.heading.lower() for column in table.columns] == _OPENQUAKE:
        layout, usual = Phrase("OpenQuake's uniform hazard spectra"), ("s", "g")
    # A unit that is written once holds for the spectra beside it.
    units = {c.unit for c in spectra if c.dimension == "acceleration"}
    usual = (usual[0], units.pop()) if len(units) == 1 else usual
    candidates = list(_candidates(table, periods, spectra, keys))
    names = distinct([each.name for each in candidates])
    candidates = [each._replace(name=name) for each, name in zip(candidates, names, strict=True)]
    fit = _fit(_asked_for(candidates, request.curve))
    chosen = _chosen(fit, request)
    period, spectrum = _with_units((chosen.period, chosen.spectrum), usual, request)
    used = {each.place for each in (period, spectrum, *keys)}
    unused = [each for each in chosen.table.columns if each.place not in used]
    curves = [each.name for each in candidates if each.table is not chosen.table]
    notes = [*left_out([*curves, *(each.label for each in unused)]), *_doubts(chosen, fit, unused)]
    name = chosen.name if keys or spectrum.heading else "Sa"
    return Reading(layout, name, chosen.table, period, spectrum, tuple(notes))


def _candidates(
    table: Table, periods: list[Column], spectra: list[Column], keys: list[Column]
) -> Iterator[Candidate]:
    """Where each spectrum has periods of its own, they stand to its left."""
    for labels, own in stacks(table, keys).items():
        by_place = {column.place: column for column in own.columns}
        for spectrum in spectra:
            left = [each for each in periods if each.place < spectrum.place]
            period = left[-1] if periods[0].place < spectra[0].place else periods[0]
            name = " ".join([*labels, *[spectrum.label] * (len(spectra) > 1 or not keys)])
            yield Candidate(name, own, by_place[period.place], by_place[spectrum.place])


def _asked_for(candidates: list[Candidate], curve: str | None) -> list[Candidate]:
    if not curve:
        return candidates
    names = [each.name for each in candidates]
    if not (found := named(names, curve)):
        raise Refusal("has no curve '{curve}'", f"Choose one of {quoted(names)}.", curve=curve)
    return [candidates[index] for index in found]


def _fit(candidates: list[Candidate]) -> list[Candidate]:
    """The candidates that a code can use, without repeats."""
    faults = [suitability.fault(each.spectrum.heading, each.settings) for each in candidates]
    fit: list[Candidate] = []
    for each, fault in zip(candidates, faults, strict=True):
        beside = (other.spectrum for other in fit if other.period is each.period)
        if not (fault or any(are_one(other, each.spectrum) for other in beside)):
            fit.append(each)
    # The scatter of an unfit spectrum must not take its place.
    unfit = [each.spectrum for each, fault in zip(candidates, faults, strict=True) if fault]
    if all(any(is_about(each.spectrum, other) for other in unfit) for each in fit):
        raise next(filter(None, faults))
    return fit


def _chosen(fit: list[Candidate], request: Request) -> Candidate:
    """The only spectrum that can be meant."""
    for each in fit:
        others = [other.name for other in fit if not (other is each or other.gives_way_to(each))]
        if not others or suitability.is_elastic_beside(each.name, others):
            return each
    example = next((each for each in fit if each.spectrum.unit), fit[0])
    remedy = request.how_to_choose(curve=example.name)
    raise Refusal(f"holds {len(fit)} spectra: {quoted(each.name for each in fit)}", remedy)


def _with_units(
    columns: tuple[Column, Column], usual: tuple[str, str], request: Request
) -> Iterator[Column]:
    for column, asked, other in zip(columns, request.units or ("", ""), usual, strict=True):
        words.require_in_full(column.heading)
        if asked and column.unit and not are_one_unit(asked, column.unit):
            message = f"is headed '{column.unit}', but the pier file says '{asked}'"
            raise Refusal(message, "Make 'units' agree with the header, or remove it.")
        if not (column.unit or asked or other):
            message = f"has no unit that is known in the heading '{column.heading}'"
            how = request.how_to_choose(units=(columns[0].unit or "s", columns[1].unit or "g"))
            remedy = f"{HEADER} Or give the units in the pier file. {how}"
            raise Refusal(
                message if column.heading else "has no header, so it has no units", remedy
            )
        yield column if column.unit else replace(column, given_unit=asked or other)


def _doubts(chosen: Candidate, fit: list[Candidate], unused: list[Column]) -> Iterator[Note]:
    table, heading = chosen.table, chosen.spectrum.heading
    others = [each.name for each in fit if each is not chosen]
    if others and not suitability.is_elastic_beside(chosen.name, others):
        yield Note(
            "The spectrum file gives no unit for {names}. CHECK that '{name}' is the spectrum "
            "that you mean, or name another with 'curve'.",
            {"names": quoted(others), "name": chosen.name},
        )
    if table.comments:
        lines = {"lines": listed(str(line.number) for line in table.comments)}
        yield Note("Lines of the spectrum file skipped as comments: {lines}.", lines)
    if table.titles and not table.has_headings:
        yield Note("The spectrum's first row is on line {line}.", {"line": table.rows[0].line})
    yield from suitability.doubts(heading, table.remarks())
    for column in [] if words.dampings(heading) else unused:
        if _may_be_damping(column):
            yield Note(
                "The spectrum file gives {value} under '{heading}'. If that is its damping, it is "
                "NOT the 5% that the codes need.",
                {"value": column.constant, "heading": column.label},
            )


def _may_be_damping(column: Column) -> bool:
    """Under a word that we do not know, only its value shows that it may be one."""
    is_word = len(column.name) > 3 or not column.name.isascii()
    if not (column.constant and is_word) or column.dimension not in ("", "ratio"):
        return False
    value = np.nanmax([0, *column.numbers])
    return bool(0 < value <= 0.3 and value != 0.05) or value in (2, 10, 15, 20, 25, 30)
