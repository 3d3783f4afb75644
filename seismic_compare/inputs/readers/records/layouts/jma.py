"""The Japan Meteorological Agency's CSV: seven header lines, then NS, EW and UD with no count."""

from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.header import quantity_of, read_header
from seismic_compare.inputs.readers.records.samples import DECIMAL, numbers
from seismic_compare.notes import Note

_LONGEST_HEADER = 12
_HEADINGS = r"^\W*NS\W*,\W*EW\W*,\W*UD\W*$"


def recognises(source: Source) -> bool:
    return bool(source.find(r"^\W*SITE CODE", 0, 2) and source.find(_HEADINGS, 0, _LONGEST_HEADER))


def read(source: Source) -> list[Channel]:
    pattern = rf"SAMPLING RATE\s*=\s*({DECIMAL})\s*Hz"
    rate = float(source.require("the sampling rate", pattern, 0, _LONGEST_HEADER)[1])
    if not 0 < rate < 1e6:
        raise source.fault("is damaged: its header has an impossible sampling rate")
    start = source.rows_with(_HEADINGS, 0, _LONGEST_HEADER)[0] + 1
    header = read_header(source, source.above(start))
    unit = source.require("the unit", r"^\W*UNIT\s*=\s*([^\s(,\"]+)", 0, start)[1]
    source.require_acceleration(quantity_of(unit))
    # A spreadsheet pads each row to the width of the first line.
    cells = [line.replace('"', "").rstrip(", \t").split(",") for line in source.lines[start:]]
    while cells and cells[-1] == [""]:
        cells.pop()
    for row, line in enumerate(cells, start):
        if len(line) != 3:
            raise source.fault("is damaged: this line does not hold three values", row=row)
    table = numbers(source, range(start, start + len(cells)), cells).reshape(-1, 3)
    cut = Note("It does not last a whole number of seconds: it may be cut short.")
    notes = (*header.notes, cut) if len(table) % rate else tuple(header.notes)
    return [
        Channel("JMA CSV", way, each, unit, 1 / rate, way == "UD", None, _is_off(each), notes=notes)
        for way, each in zip(("NS", "EW", "UD"), table.T, strict=True)
    ]


def _is_off(samples: Array) -> bool:
    """A mean too small to matter stays, so that the peak is the file's own."""
    return bool(abs(samples.sum()) > 1e-3 * len(samples) * abs(samples).max(initial=0))
