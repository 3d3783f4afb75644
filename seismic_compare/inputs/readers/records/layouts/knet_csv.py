"""K-NET's and KiK-net's CSV has each name above its value, then times and every component."""

import re

from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.layouts.knet import channel_of
from seismic_compare.inputs.readers.records.samples import DECIMAL, timed_columns
from seismic_compare.notes import Note

_LONGEST_HEADER = 40
_HEADINGS = r"^\W*Time\W+RelativeTime\(s\)(.*)"


def recognises(source: Source) -> bool:
    """A table that was copied out from under the header is left to the plain reader."""
    marks = r"^\W*(?:K(?:iK)?-NET CSV|SamplingFrequency\(Hz\)|Offset)\W*$"
    return len(source.rows_with(marks, 0, _LONGEST_HEADER)) >= 2


def read(source: Source) -> list[Channel]:
    (rate,) = _below(source, "SamplingFrequency", 1)
    (duration,) = _below(source, "DurationTime", 1)
    headings = source.require("the columns", _HEADINGS, 0, _LONGEST_HEADER)[1]
    ways = re.findall(r"\b(N-S|E-W|U-D|[1-6])\(gal\)", headings)
    if not ways or len(set(ways)) != headings.count("("):
        raise source.fault("is damaged: its headings are not directions in gal")
    start = source.rows_with(_HEADINGS, 0, _LONGEST_HEADER)[0] + 1
    step, columns = timed_columns(source, start, 1, len(ways), rate, duration)
    offsets = _below(source, "Offset", len(ways))
    channels = []
    for way, gals, offset in zip(ways, columns, offsets, strict=True):
        channel = channel_of(way, gals - offset, step, " CSV")
        note = Note("The header's offset, {offset:g} gal, was taken off.", {"offset": offset})
        channels.append(channel._replace(notes=(*channel.notes, note)))
    return channels


def _below(source: Source, name: str, count: int) -> list[float]:
    """The numbers of the first line under `name` that has no words."""
    for row in source.rows_with(rf"^\W*{name}", 0, _LONGEST_HEADER)[:1]:
        if line := source.find(r"^[^a-z]*\d[^a-z]*$", row + 1, row + 5):
            has_decimal_commas = re.search(r"[;\t]", line[0])
            typed = re.findall(DECIMAL, line[0].replace(",", "." if has_decimal_commas else " "))
            if len(typed) == count and max(map(len, typed)) < 20:
                return list(map(float, typed))
    raise source.fault(f"is damaged: its header does not give {name}")
