"""Taiwan's Central Weather Bureau writes lines of #Key: value, then times and three components."""

import re

from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.header import quantity_of
from seismic_compare.inputs.readers.records.samples import DECIMAL, timed_columns

_LONGEST_HEADER = 80
_SEQUENCE = r"^\W*Data ?Sequence\s*:\s*Time(.*)"


def recognises(source: Source) -> bool:
    return bool(source.find(_SEQUENCE, 0, _LONGEST_HEADER))


def read(source: Source) -> list[Channel]:
    def stated(what: str, pattern: str) -> str:
        return source.require(what, rf"^\W*{pattern}", 0, _LONGEST_HEADER)[1]

    ways = re.findall(r"[A-Z]\w*", stated("the order of its columns", _SEQUENCE[4:]).upper())
    if sorted(ways) != ["E", "N", "U"]:
        raise source.fault("is damaged: its DataSequence does not name U, N and E")
    unit = stated("the unit", r"Amplitude ?Unit\s*:\s*([\w/^]+)")
    source.require_acceleration(quantity_of(unit))
    rate = float(stated("the sampling rate", rf"Sample ?Rate\S*\s*:\s*({DECIMAL})"))
    length = float(stated("the duration", rf"Record ?Length\S*\s*:\s*({DECIMAL})"))
    start = source.rows_with(r"^\W*Data ?(Sequence)?\s*:", 0, _LONGEST_HEADER)[-1] + 1
    step, columns = timed_columns(source, start, 0, len(ways), rate, length)
    has_offset = not source.find(r"DCoffset ?\(corr", 0, start)
    channels = []
    for way, samples in zip(ways, columns, strict=True):
        span = source.find(rf"AmplitudeMAX\. *{way}: *({DECIMAL})\s*~\s*({DECIMAL})", 0, start)
        peak = max(abs(float(end)) for end in span.groups()) if span and not has_offset else None
        channels.append(Channel("CWB", way, samples, unit, step, way == "U", peak, has_offset))
    return channels
