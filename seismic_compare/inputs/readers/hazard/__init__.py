"""Hazard files. A module per layout lists a file's curves; `choosing` picks among them."""

import re
from pathlib import Path

from seismic_compare.errors import InputError, Refusal, by_cause
from seismic_compare.inputs.hazard import Offer
from seismic_compare.inputs.readers.hazard import plain_table
from seismic_compare.inputs.readers.hazard.choosing import offers
from seismic_compare.inputs.readers.hazard.frequencies import Frequency
from seismic_compare.inputs.readers.hazard.measures import Measure
from seismic_compare.inputs.readers.hazard.series import Listing, Point, Reading, Series
from seismic_compare.inputs.readers.hazard.services import (
    new_zealand,
    nrml,
    openquake,
    usgs_csv,
    usgs_json,
)
from seismic_compare.inputs.readers.hazard.site_rows import Export
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.tabular.reading import read_rows, read_table, without_fences
from seismic_compare.inputs.readers.text import read_text
from seismic_compare.notes import Phrase

_MOST_BYTES = 50_000_000  # a regional export has a row for each of its sites
_MOST_TITLES = 40


def read_hazard(
    node: Node, folder: Path, site: str | None, curve: str | None = None
) -> list[Offer]:
    """`node` is the name of a file, or rows of an acceleration and its annual rate."""
    is_file = isinstance(node.value, str)
    path = folder / str(node.value)
    whole, name = (Node(None, str(path)), node.value) if is_file else (node, "assessment.hazard")
    try:
        listing = _listing(path, read_text(path, _MOST_BYTES)) if is_file else _typed_rows(node)
        return offers(listing, whole, str(name), site, curve)
    except Refusal as refusal:
        raise InputError(whole.locate(refusal)) from None


def _typed_rows(node: Node) -> Listing:
    points, problems = [], []
    for row in node.items:
        cells = [cell.value for cell in row.items if isinstance(cell.value, str)]
        if len(cells) == len(row.items) == 2:
            points.append(Point(cells[0], cells[1], row.line))
        else:
            remedy = "Write [0.4 g, 2e-3]."
            problems.append(row.problem("must be an acceleration and a rate", remedy))
    if problems:
        raise InputError(by_cause(problems))
    series = Series(Measure(), "", lambda: Reading(Frequency(), points))
    return Listing(Phrase("typed rows"), [series])


def _listing(path: Path, text: str) -> Listing:
    text = without_fences(text)
    if not (opening := text.lstrip()[:100]):
        raise Refusal("is empty", "Save the hazard curve again.")
    if "PshmHzcv" in text or (re.search(r'"sim"\s*:', text) and re.search(r'"prob"\s*:', text)):
        message = "is a J-SHIS curve of peak velocity on the engineering bedrock, not acceleration"
        remedy = "Give a table of PGA or Sa, headed like: Sa(1.0 s) (gal),probability in 50 years."
        raise Refusal(message, remedy)
    if opening.startswith(("{", "[", "//", "/*")) and "{" in text:
        return usgs_json.listing(text, str(path))
    if opening.startswith("<") and text.rstrip().endswith(">"):
        return nrml.listing(text, str(path))
    rows, _ = read_rows(text, str(path))
    for index, row in enumerate(rows[:_MOST_TITLES]):
        for layout in openquake, new_zealand, usgs_csv:
            if layout.is_heading([cell.lower() for cell in row.cells]):
                return layout.listing(Export(path, rows[:index], row, rows[index + 1 :]))
    return plain_table.listing(read_table(text, str(path), may_have_footer=True))
