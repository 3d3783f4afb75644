"""The choice among a file's curves: one site, the usable measures, and each one's total or mean."""

import re
from functools import cache, partial

import numpy as np

from seismic_compare.errors import InputError, Refusal
from seismic_compare.inputs.hazard import HazardCurve, Offer
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.hazard.measures import Measure, is_mean, is_partial, is_total
from seismic_compare.inputs.readers.hazard.series import Listing, Series, read_series
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.tabular.choosing import distinct, listed, named, quoted
from seismic_compare.inputs.values.numbers import tidy
from seismic_compare.notes import Note, Phrase


def offers(
    listing: Listing, whole: Node, file: str, site: str | None, wanted: str | None
) -> list[Offer]:
    if not listing.series:
        raise Refusal("has headings but no hazard curve", "Export the curve again.")
    at_site, site_notes = _of_site(listing, site)
    by_measure: dict[Measure, list[Series]] = {}
    for series in at_site:
        by_measure.setdefault(series.measure, []).append(series)
    unusable = [measure.unusable for measure in by_measure if measure.unusable]
    if len(unusable) == len(by_measure):
        remedy = "Give a curve of horizontal PGA, or of Sa at one period."
        raise Refusal(f"is a curve of {listed(unusable)}, which cannot be used", remedy)

    def read(rivals: list[Series]) -> HazardCurve:
        chosen = _chosen(rivals, wanted, whole)
        curve = read_series(chosen, whole, file, listing.layout)
        others = [series.name for series in rivals if series is not chosen]
        notes = [*curve.notes, *site_notes, *listing.notes]
        if left_out := listed([*others, *unusable, *listing.left_out]):
            notes.append(Note("Left out of the hazard file: {names}.", {"names": left_out}))
        return curve._replace(notes=tuple(notes))

    return [
        Offer(measure.spectral, measure.period, str(measure), cache(partial(read, rivals)))
        for measure, rivals in by_measure.items()
        if not measure.unusable
    ]


def _of_site(listing: Listing, wanted: str | None) -> tuple[list[Series], list[Note]]:
    by_site: dict[tuple[object, ...], list[Series]] = {}
    for series in listing.series:
        by_site.setdefault((series.row, series.site), []).append(series)
    sites = list(by_site.values())
    if len(sites) == 1 and wanted is None:
        return sites[0], []
    if len(sites) == 1 and not sites[0][0].site:
        fields = {"keys": "assessment.hazard_site", "why": Phrase("The hazard names no site.")}
        return sites[0], [Note("Not used: {keys}. {why}", fields)]
    typed = tidy(wanted or "").lower()
    # A part is a name, or a heading and its value: 'vs30 400' answers to 400 too.
    matches = [
        number
        for number, (first, *_) in enumerate(sites, 1)
        if any(
            typed in (part.lower(), part.lower().partition(" ")[2] or None) for part in first.site
        )
    ]
    counted = int(float(typed)) if re.fullmatch(r"\d{1,9}(\.0*)?", typed) else 0
    if not 1 <= counted <= len(sites) and len(matches) != 1:
        shown = (f"{n} ({', '.join(site[0].site)})" for n, site in enumerate(sites, 1))
        message = f"holds {len(sites)} site" + "s or site classes" * (len(sites) > 1)
        if wanted is not None:
            message += f", and '{wanted}' names {len(matches) or 'none'} of them"
        remedy = (
            f"Choose one with assessment.hazard_site, by number or name: {listed(shown, most=6)}."
        )
        raise Refusal(message, remedy)
    number = counted if 1 <= counted <= len(sites) else matches[0]
    place = {"number": number, "count": len(sites)}
    note = Note("The hazard is that of site {number} of the file's {count}, in its order.", place)
    return sites[number - 1], [note] * (len(sites) > 1)


def _chosen(rivals: list[Series], wanted: str | None, whole: Node) -> Series:
    """The curve that was asked for, or else the only total or mean."""
    # What the names share is dropped, so that one choice holds for every measure.
    shared = set.intersection(*(set(series.parts) for series in rivals))
    own = (" / ".join(part for part in series.parts if part not in shared) for series in rivals)
    names = distinct([name or series.name or "?" for name, series in zip(own, rivals, strict=True)])
    if wanted is not None:
        found = [rivals[index] for index in named(names, wanted)]
        message = f"has {len(found) or 'no'} curves named '{wanted}'"
    else:
        entire = list(filter(_is_entire, rivals))
        totals = [series for series in entire if is_total(series.name)]
        found = [series for series in totals or entire if is_mean(series.name)] or totals
        found = found or _by_rates(rivals, whole) or rivals
        message = f"has {len(found)} curves, and no single total or mean"
    if len(found) == 1 or (found and _says_it_another_way(found[0], found[1:], whole)):
        return found[0]
    remedy = f"Choose one with assessment.hazard_curve: {quoted(names)}."
    raise InputError(whole.problem(message, remedy))


def _by_rates(rivals: list[Series], whole: Node) -> list[Series]:
    """In any language, the total is the curve whose rates are the sum of the others'.

    Failing that, the only curve with full headings is meant, provided that no other is above it.
    """
    if len(rivals) < 2:
        return []
    try:
        curves = [read_series(series, whole, "", "") for series in rivals]
    except InputError:
        return []
    sums = [
        series
        for series, own in zip(rivals, curves, strict=True)
        if np.allclose(2 * own.rates, sum(_rates_at(each, own) for each in curves), 0.01, 0)
    ]
    if sums and len(rivals) > 2:
        return sums
    headed = [series for series in rivals if series.is_headed]
    if len(headed) != 1 or not _is_entire(headed[0]):
        return []
    own = curves.pop(rivals.index(headed[0]))
    is_highest = all((each.rate(own.accelerations) <= own.rates).all() for each in curves)
    return headed if is_highest else []


def _is_entire(series: Series) -> bool:
    return not (series.partial or is_partial(series.name))


def _rates_at(part: HazardCurve, total: HazardCurve) -> Array:
    """A part ends where its rates become zero."""
    return part.rate(total.accelerations) * part.covers(total.accelerations)


def _says_it_another_way(first: Series, others: list[Series], whole: Node) -> bool:
    """A table may give one curve as rates, as return periods and as probabilities, rounded."""
    try:
        if len({series.read().frequency[:2] for series in (first, *others)}) <= len(others):
            return False
    except Refusal:
        return False
    curve = read_series(first, whole, "", "")
    for other in (read_series(series, whole, "", "") for series in others):
        if np.median(np.abs(np.log(curve.rate(other.accelerations) / other.rates))) > 0.05:
            return False
    return True
