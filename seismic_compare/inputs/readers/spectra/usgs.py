"""The JSON replies of the USGS design services for AASHTO 2023 and AASHTO 2009."""

import json
from typing import Any

from seismic_compare.errors import InputError, Problem, Refusal
from seismic_compare.inputs.readers.spectra.reading import Reading, Request, of_rows
from seismic_compare.inputs.readers.spectra.suitability import fault
from seismic_compare.inputs.readers.tabular.headings import dimension_of, name_and_unit
from seismic_compare.inputs.readers.tabular.rows import Row
from seismic_compare.inputs.readers.tabular.vocabulary import require_in_full
from seismic_compare.notes import Note, Phrase

_REMEDY = "Save the whole reply of the USGS service for AASHTO 2023 or 2009, or give a CSV table."


def read(text: str, file: str, request: Request) -> Reading:
    try:
        reply = json.loads(text)
    except json.JSONDecodeError as error:
        message = f"is not valid JSON: {error.msg}"
        raise InputError(Problem(message, "Save it again.", file, error.lineno)) from None
    except (RecursionError, ValueError):
        reply = None
    reply = reply if isinstance(reply, dict) else {}
    asked, response = _part(reply, "request"), _part(reply, "response")
    data, about = _part(response, "data"), _part(response, "metadata")
    if "error" in (reply.get("status"), asked.get("status")):
        raise Refusal("is the service's report of an error", "Check the request, and ask again.")
    document = str(asked.get("referenceDocument", ""))
    if document and "aashto" not in document.lower():
        raise Refusal(f"is a reply for {document}, which is not a code for bridges", _REMEDY)
    if "xs" in data and "ys" in data:
        reading = _of_2023(data, about, file)
    elif document and "sdSpectrum" in data:
        layout, rows = Phrase("USGS's AASHTO 2009 reply"), _rows(data["sdSpectrum"])
        reading = of_rows(layout, "sdSpectrum", file, ("s", "g"), rows)
    elif "hazardCurves" in response or isinstance(reply.get("response"), list):
        raise Refusal("holds hazard curves, not a spectrum", "Give it as assessment.hazard.")
    else:
        raise Refusal("is JSON with no AASHTO spectrum in it", _REMEDY)
    request.allow_only()
    known = asked | _part(asked, "parameters") | about
    site = {key: known.get(key, "?") for key in ("latitude", "longitude", "siteClass")}
    note = Note("It is that of lat {latitude}, lon {longitude}, site class {siteClass}.", site)
    return reading._replace(notes=(note,) if any(key in known for key in site) else ())


def _part(parent: dict[str, Any], key: str) -> dict[str, Any]:
    found = parent.get(key)
    return found if isinstance(found, dict) else {}


def _of_2023(data: dict[str, Any], about: dict[str, Any], file: str) -> Reading:
    """The hazard service has xs and ys too, so the labels decide."""
    across, up = (str(about.get(key, "")) for key in ("xLabel", "yLabel"))
    units = name_and_unit(across)[1], name_and_unit(up)[1]
    if tuple(map(dimension_of, units)) != ("time", "acceleration"):
        message = f"gives '{up}' against '{across}', not acceleration against period"
        raise Refusal(message if across or up else "does not label its xs and ys", _REMEDY)
    for label in across, up:
        require_in_full(label)
    if refusal := fault(f"{about.get('label', '')} {up}".strip()):
        raise refusal
    xs, ys = data["xs"], data["ys"]
    if not (isinstance(xs, list) and isinstance(ys, list) and len(xs) == len(ys)):
        raise Refusal("does not have one acceleration for each period", _REMEDY)
    rows = _rows([[x, y] for x, y in zip(xs, ys, strict=True)])
    return of_rows(Phrase("USGS's AASHTO 2023 reply"), up, file, units, rows)


def _rows(pairs: Any) -> list[Row]:
    """Where the service has no value for a site class, it sends null."""
    if not isinstance(pairs, list) or not all(
        isinstance(pair, list) and len(pair) == 2 and None not in pair for pair in pairs
    ):
        remedy = "Ask again, or give a site-specific spectrum."
        raise Refusal("lacks values in its spectrum", remedy)
    return [Row(0, list(map(str, pair))) for pair in pairs]
