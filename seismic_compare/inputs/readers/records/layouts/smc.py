"""USGS SMC: 11 lines of text, 48 integers, 50 reals, comments, then one component in cm/s2."""

from seismic_compare.inputs.readers.records.channels import UNCORRECTED, Channel, Source
from seismic_compare.inputs.readers.records.directions import is_vertical
from seismic_compare.inputs.readers.records.samples import read_series

_KIND = r"^\s*([0-5]) +(UNKNOWN|(?:UN)?CORRECTED ACC|VELOCITY|DISPLACEMENT|RESPONSE|FOURIER)"
_INTEGERS, _REALS, _COMMENTS = 11, 17, 27  # the rows at which they start
_NO_INTEGER, _NO_REAL = -32768, 1e38
_OTHERS = {"0": "unknown data", "3": "velocity", "4": "displacement", "5": "a spectrum"}


def recognises(source: Source) -> bool:
    return bool(source.find(_KIND, 0, 1))


def read(source: Source) -> list[Channel]:
    kind = source.require("its kind", _KIND, 0, 1)[1]
    if kind in _OTHERS:
        raise source.not_acceleration(_OTHERS[kind], 0)
    if len(source.lines) <= _COMMENTS:
        raise source.fault("is cut short: it ends in its header")
    integers = read_series(source, _INTEGERS, _REALS, 48, 10)
    rate = float(read_series(source, _REALS, _COMMENTS, 50, 15)[1])
    from_up, azimuth, _, comments, count = map(int, integers[12:17])
    if not 0 < rate < _NO_REAL:
        remedy = "Give the corrected accelerogram of the same record."
        raise source.other("has no sampling rate: its samples are unevenly spaced", remedy)
    samples = read_series(source, _COMMENTS + max(comments, 0), None, count, 10)
    named = source.find(r"component *= *(\S+)", 0, _INTEGERS)
    way = named[1] if named else "" if azimuth == _NO_INTEGER else str(azimuth)
    # Some horizontals have 0 here and an azimuth in their text, which then decides.
    vertical = is_vertical(way) or (from_up in (0, 180) and not (named and way.isdecimal()))
    is_raw = kind == "1"
    notes = (UNCORRECTED,) if is_raw else ()
    return [
        Channel("USGS SMC", way, samples, "cm/s2", 1 / rate, vertical, None, is_raw, notes=notes)
    ]
