"""ESM and ITACA ASCII: lines of KEY: value, then one component with a value to a line."""

import re

from seismic_compare.inputs.readers.records.channels import UNCORRECTED, Channel, Source
from seismic_compare.inputs.readers.records.directions import is_vertical
from seismic_compare.inputs.readers.records.header import quantity_in, quantity_of
from seismic_compare.inputs.readers.records.samples import COUNT, DECIMAL, read_series

_LONGEST_HEADER = 100


def recognises(source: Source) -> bool:
    keys = r"^(EVENT_NAME|SAMPLING_INTERVAL_S|NDATA|STREAM):"
    return len(source.rows_with(keys, 0, _LONGEST_HEADER)) >= 2


def read(source: Source) -> list[Channel]:
    start = source.rows_with(r"^[A-Z][^:]*:", 0, _LONGEST_HEADER)[-1] + 1
    kind = source.find(r"^DATA_TYPE: *(\S.*)", 0, start)
    if kind and re.search("spectr", kind[1], re.I):
        raise source.not_acceleration("a spectrum")
    if kind and (quantity := quantity_in(kind[1])) != "acceleration":
        raise source.not_acceleration(quantity or f"'{kind[1].strip()}'")
    unit = source.require("UNITS", r"^UNITS: *(.*\S)", 0, start)[1]
    source.require_acceleration(quantity_of(unit))
    count = source.require("NDATA", rf"^NDATA: *({COUNT})\s*$", 0, start)[1]
    step = source.require("the step", rf"^SAMPLING_INTERVAL_S: *({DECIMAL})\s*$", 0, start)[1]
    way = source.require("STREAM", r"^(?:STREAM|COMPONENT): *(\S+)", 0, start)[1]
    peak = source.find(rf"^PGA_CM/S\^2: *({DECIMAL})", 0, start)
    samples = read_series(source, start, None, int(count))
    is_raw = bool(source.find(r"^BASELINE_CORRECTION:.*NOT REMOVED", 0, start))
    notes = (UNCORRECTED,) if is_raw else ()
    vertical = is_vertical(way) or way.upper().endswith("Z")
    stated = float(peak[1]) if peak and not is_raw else None
    return [Channel("ESM", way, samples, unit, float(step), vertical, stated, is_raw, notes=notes)]
