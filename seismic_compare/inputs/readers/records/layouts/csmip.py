"""CSMIP Volume 2: for each channel a header, then acceleration, velocity and displacement."""

import re

from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.directions import is_vertical
from seismic_compare.inputs.readers.records.header import quantity_in
from seismic_compare.inputs.readers.records.samples import COUNT, DECIMAL, read_series

_START = r"^\s*CORRECTED ACCELEROGRAM"
_BLOCK = rf"^\s*({COUNT}) +POINTS OF (ACCEL|VELOC|DISPL)\w* DATA EQUALLY SPACED AT +({DECIMAL})"
_END = r"^/&"


def recognises(source: Source) -> bool:
    kinds = r"^\s*((UN)?CORRECTED ACCELEROGRAM|RESPONSE AND FOURIER)"
    return bool(source.find(kinds, 0, 1) and source.find(r"\bCHAN +\d+ *:", 0, 10))


def read(source: Source) -> list[Channel]:
    if not source.find(_START, 0, 1):
        remedy = "Give the corrected accelerogram, V2, from the same download."
        raise source.other("is CSMIP's uncorrected volume or its spectra", remedy)
    return [_channel(source, start, end) for start, end in source.sections(_START)]


def _channel(source: Source, start: int, end: int) -> Channel:
    blocks = source.rows_with(_BLOCK, start, end)
    if not blocks:
        raise source.fault("is cut short: this channel has no values", row=start)
    if others := source.rows_with(r"POINTS OF ACCEL", blocks[0] + 1, end):
        raise source.fault("is damaged: this channel has no header", row=others[0])
    first, stop = blocks[0], [*blocks[1:], *source.rows_with(_END, blocks[-1], end), end][0]
    count, held, step = source.require("the count", _BLOCK, first, first + 1).groups()
    if (quantity := quantity_in(held)) != "acceleration":
        raise source.not_acceleration(quantity or held, first)
    pattern = r"(?:UNITS(?: +(?:OF|ARE))?|, *in\b)[ :=]*([\w/^*]+)"
    unit = source.require("the unit", pattern, first, first + 1)[1].lower()
    width = re.search(r"\(\d+[fe](\d\d?)\.\d+\)", source.lines[first], re.I)
    samples = read_series(source, first + 1, stop, int(count), int(width[1]) if width else 10)
    # The next channel may be the other horizontal, so a file that stops here has lost it.
    if len(blocks) > 1 and not source.find(_END, blocks[-1], end):
        raise source.fault("is cut short: this channel has no end", row=end - 1)
    way = source.require("the direction", r"\bCHAN +\d+ *: *(\S+)", start, first)[1]
    peak = source.find(rf"^\s*PEAK ACCELERATION *= *({DECIMAL}) +CM", start, first)
    vertical = is_vertical(way) or way in ("500", "600")  # the codes for up and down
    return Channel("CSMIP V2", way, samples, unit, float(step), vertical, peak and float(peak[1]))
