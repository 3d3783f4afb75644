"""OpenQuake's uniform hazard spectra: a row for each site, a column for each chance and period."""

import math
import re

from seismic_compare.errors import InputError, Problem, Refusal
from seismic_compare.inputs.readers.spectra.reading import Reading, Request, left_out, of_rows
from seismic_compare.inputs.readers.tabular.choosing import quoted
from seismic_compare.inputs.readers.tabular.rows import Row, wrong_length
from seismic_compare.inputs.readers.tabular.table import Table
from seismic_compare.inputs.values.numbers import read_number
from seismic_compare.inputs.values.units import read_fraction
from seismic_compare.notes import Note, Phrase

# 0.100000~SA(0.5); older engines write 0.1~SA(0.5) or 0.1-SA(0.5).
_HEADING = re.compile(r"(\d[\d.,]*(?:e-\d+)?)[~-]([a-z].*)", re.I)
_SPECTRAL = re.compile(r"PGA|SA\((\d+(?:[.,]\d*)?)\)", re.I)


def read(table: Table, request: Request) -> Reading | None:
    """The spectrum, or none for any other layout."""
    headings = [each.heading for each in table.columns]
    is_placed = {"lon", "lat"} <= set(map(str.lower, headings))
    if not (is_placed and any(map(_HEADING.fullmatch, headings))):
        return None
    request.allow_only("site", "curve")
    sites, header = table.rows, {each.place: each.heading for each in table.columns}
    measures: dict[float, dict[int, str]] = {}
    for place, heading in header.items():
        if found := _HEADING.fullmatch(heading):
            measures.setdefault(read_number(_decimal(found[1])), {})[place] = found[2]
    chance = _chosen(list(measures), len(sites), request)
    line, cells = sites[(request.site or 1) - 1]
    if len(cells) != max(header) + 1:
        message = wrong_length(cells, max(header) + 1)
        raise InputError(Problem(message, "Export the spectra again.", table.file, line))
    spectral = {p: m for p, name in measures[chance].items() if (m := _SPECTRAL.fullmatch(name))}
    rows = [Row(line, [_decimal(m[1] or "0"), _decimal(cells[p])]) for p, m in spectral.items()]
    rows.sort(key=lambda row: float(row.cells[0]))
    by_name = {heading.lower(): cells[place] for place, heading in header.items()}
    site: dict[str, object] = {"site": request.site or 1, "sites": len(sites)}
    site |= {"lon": by_name["lon"], "lat": by_name["lat"], "chance": 100 * chance}
    comment = " ".join(title.text for title in table.titles)
    kind = re.search(r"kind='([^']*)'|# ?(mean|max|quantile-[\d.]+|rlz-\d+)", comment)
    name = kind[1] or kind[2] or "UHS" if kind else "UHS"
    if name == "std":
        raise Refusal("holds standard deviations, not a spectrum", "Export the mean.")
    unused = [f"{other:g}~*" for other in measures if other != chance]
    unused += [header[place] for place in measures[chance] if place not in spectral]
    notes = [_site_note(site, comment), *left_out(unused)]
    if name != "mean":
        notes.append(Note("The file does not say that this is the MEAN spectrum."))
    if not any(0.1 <= float(period) <= 0.5 for _, (period, _) in rows):
        notes.append(Note("It has no period from 0.1 to 0.5 s, so its peak is probably MISSED."))
    layout = Phrase("OpenQuake's uniform hazard spectra")
    return of_rows(layout, name, table.file, ("s", "g"), rows)._replace(notes=tuple(notes))


def _decimal(typed: str) -> str:
    """No number here reaches a thousand, so a lone comma marks decimals."""
    return typed.replace(",", ".")


def _chosen(chances: list[float], sites: int, request: Request) -> float:
    """The probability, once the site is settled too. One message asks for both."""
    try:
        asked = read_fraction(request.curve) if request.curve else None
    except Refusal:
        asked = math.nan
    found = [each for each in chances if asked is None or math.isclose(each, asked, rel_tol=1e-3)]
    held, keys = [], dict[str, object]()
    if (request.site or 0) > sites or (sites > 1 and not request.site):
        held.append(f"{sites} site" + "s, numbered from 1" * (sites > 1))
        keys["site"] = 1
    if len(found) != 1:
        held.append(f"spectra for the probabilities {quoted(f'{each:g}' for each in chances)}")
        keys["curve"] = f"{chances[0]:g}"
    if held:
        raise Refusal(f"holds {', and '.join(held)}", request.how_to_choose(**keys))
    return found[0]


def _site_note(site: dict[str, object], comment: str) -> Note:
    if window := re.search(r"investigation_time='?(\d+(?:\.\d+)?)", comment):
        return Note(
            "It is that of site {site} of {sites} (lon {lon}, lat {lat}), exceeded with a "
            "probability of {chance:g}% in {years:g} yr.",
            site | {"years": read_number(window[1])},
        )
    return Note(
        "It is that of site {site} of {sites} (lon {lon}, lat {lat}), exceeded with a probability "
        "of {chance:g}% in a time that the file does NOT state.",
        site,
    )
