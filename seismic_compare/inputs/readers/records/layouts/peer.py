"""PEER AT2: three lines of text, the count and the step, then values several to a line."""

import re

from seismic_compare.inputs.readers.records import directions
from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.header import quantity_in, quantity_of, read_header
from seismic_compare.inputs.readers.records.samples import (
    COUNT,
    DECIMAL,
    fields,
    is_float,
    is_one_step,
    read_series,
)

# "NPTS=  4000, DT= .01000 SEC", with or without its comma, and "4096  0.0100  NPTS, DT".
_SIZES = (
    rf"^\W*NPTS\s*[=:]?\s*({COUNT})[\s,;]+DT\s*[=:]?\s*({DECIMAL})(?![\d.]|,\d)\s*(ms)?"
    rf"|^\s*({COUNT})[\s,]+({DECIMAL})[\s,]+NPTS[\s,]+DT"
)
_LONGEST_HEADER = 12


def recognises(source: Source) -> bool:
    """A table under such a header, with headings or times, is left to the plain reader."""
    if not (rows := source.rows_with(_SIZES, 0, _LONGEST_HEADER)):
        return bool(source.find(r"^\s*(PEER|PACIFIC ENG).*STRONG.MOTION DATA", 0, 1))
    first = fields("".join(source.lines[rows[0] + 1 : rows[0] + 2]))
    return not first or (is_float(first[0]) and len(first) != 2) or len(first) > 4


def read(source: Source) -> list[Channel]:
    sizes = source.require("the count and step, NPTS and DT", _SIZES, 0, _LONGEST_HEADER)
    row = source.rows_with(_SIZES, 0, _LONGEST_HEADER)[0]
    titles = [line.text for line in source.above(row)]
    header = read_header(source, source.above(row))
    for held in quantity_in("".join(titles[2:3])), *map(quantity_of, header.units[:1]):
        source.require_acceleration(held)
    samples = read_series(source.without_end_mark(), row + 1, None, int(sizes[1] or sizes[4]))
    step = float(sizes[2] or sizes[5]) / (1000 if sizes[3] else 1)
    steps = step, *(each for each in header.steps if not is_one_step(each, step))
    channel = Channel.as_stated("PEER AT2", samples, header.units, steps)
    channel, label = channel._replace(notes=tuple(header.notes)), _component("".join(titles[1:2]))
    return [directions.with_direction(channel, label, titles, source.path)]


def _component(title: str) -> str:
    """The component ends the line of earthquake and station, before any remark in brackets."""
    _, comma, last = re.sub(r"\(.*", "", title.rpartition("),")[2]).rpartition(",")
    last = last.strip()
    if (ending := "".join(last.split()[-1:])) and directions.is_vertical(ending):
        return ending
    return last if (comma or ")," in title) and len(last) <= 12 else ""
