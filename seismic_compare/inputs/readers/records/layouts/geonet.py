"""GeoNet V2A: for each component 26 header lines, then acceleration, velocity and displacement."""

from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.directions import is_vertical
from seismic_compare.inputs.readers.records.samples import COUNT, DECIMAL, read_series

_START = r"^Corrected accelerogram"
_HEADER, _TO_A_LINE, _WIDTH = 26, 10, 8


def recognises(source: Source) -> bool:
    return bool(
        source.find(r"^(Un)?corrected accelerogram", 0, 1)
        and source.find(r"^Number of points", 0, _HEADER)
    )


def read(source: Source) -> list[Channel]:
    if not source.find(_START, 0, 1):
        remedy = "Give the corrected accelerogram, V2A, of the same record."
        raise source.other("is GeoNet's uncorrected volume", remedy)
    return [_channel(source, start, end) for start, end in source.sections(_START)]


def _channel(source: Source, start: int, end: int) -> Channel:
    first = start + _HEADER
    if first >= end:
        raise source.fault("is cut short: this component has no values", row=start)
    count = int(source.require("the count", rf"^Number of points +({COUNT})", start, first)[1])
    step = float(source.require("the step", rf"at +({DECIMAL}) +sec intervals", start, first)[1])
    way, rest = source.require("the direction", r"^Component +(\S+)(.*)", start, first).groups()
    pattern = rf"^Acceleration: +peak +({DECIMAL}) +(\S+)"
    peak, unit = source.require("the unit", pattern, start, first).groups()
    stop = min(first + -(-count // _TO_A_LINE), end)
    samples = read_series(source, first, stop, count, _WIDTH)
    # A lost line would be made up from the velocities, so they are counted too. The fourth to
    # sixth numbers of one line of the header count the three series.
    counts = rf"^(?:\s*-?\d+\b){{3}}\s+({count})\s+({COUNT})\s+({COUNT})\s"
    if stated := source.find(counts, first - 10, first):
        read_series(source, first, end, sum(map(int, stated.groups())), _WIDTH)
    elif len(source.rows_with(r"\S", first, end)) % max(stop - first, 1):
        raise source.fault("is damaged: this component has lost or gained a line", row=start)
    vertical = is_vertical(way) or "vertical" in rest.lower()
    return Channel("GeoNet V2A", way, samples, unit, step, vertical, float(peak))
