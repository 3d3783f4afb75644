"""A spectrum file's layout, and a note of what was read from it."""

import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from seismic_compare.errors import InputError, Problem, Refusal
from seismic_compare.inputs.readers.spectra import openquake, plain_table, usgs
from seismic_compare.inputs.readers.spectra.points import points_of
from seismic_compare.inputs.readers.spectra.reading import Reading, Request
from seismic_compare.inputs.readers.tabular.reading import read_table, without_fences
from seismic_compare.inputs.readers.text import read_text
from seismic_compare.notes import Note

MAX_SPECTRUM_BYTES = 30_000_000
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers")


class FileSpectrum(NamedTuple):
    periods: tuple[float, ...]
    accelerations: tuple[float, ...]
    notes: tuple[Note, ...]


def read_spectrum(folder: Path, request: Request) -> FileSpectrum:
    path = folder / request.file
    try:
        text = read_text(path, MAX_SPECTRUM_BYTES)
    except InputError:
        if not (path.suffix.lower() in _WORKBOOKS and path.is_file()):
            raise
        remedy = "Save the sheet with the spectrum as CSV, and name that file."
        raise InputError(Problem("is a workbook", remedy, str(path))) from None
    return _from_text(path, text, request)


@lru_cache(4)  # each row of an inventory loads its template afresh
def _from_text(path: Path, text: str, request: Request) -> FileSpectrum:
    try:
        reading = _by_layout(path, without_fences(text), request)
        periods, accelerations, changes = points_of(reading)
    except Refusal as refusal:
        raise InputError(Problem(refusal.message, refusal.remedy, str(path))) from None
    summary = Note(
        "The spectrum is read from {file} ({layout}): '{curve}' in {unit}, {count} points from "
        "{first:g} to {last:g} s, with a peak of {peak:.3g} g.",
        {"file": request.file, "layout": reading.layout, "curve": reading.curve}
        | {"unit": reading.spectrum.unit, "count": len(periods), "peak": max(accelerations)}
        | {"first": periods[0], "last": periods[-1]},
    )
    return FileSpectrum(periods, accelerations, (summary, *reading.notes, *changes))


def _by_layout(path: Path, text: str, request: Request) -> Reading:
    start = text.lstrip()[:200]
    if not start:
        raise Refusal("is empty", "Give rows under a header like period (s),sa (g).")
    if re.match(r"(//.*\s*)?(\{|\[\s*[\[{])", start):
        return usgs.read(text, str(path), request)
    if start.lower().startswith(("<?xml", "<!doctype", "<html", "<nrml")):
        raise Refusal("is XML or a web page", "Export the spectrum as CSV.")
    table = read_table(text, str(path), may_have_footer=True)
    return openquake.read(table, request) or plain_table.read(table, request)
