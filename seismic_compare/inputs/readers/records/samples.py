"""Lines of numbers as an array, with the faults that a broken download leaves."""

import math
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.records.channels import Source
from seismic_compare.inputs.readers.tabular.reading import read_rows

DECIMAL = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
COUNT = r"\d{1,9}"

_TOUCHING = re.compile(r"(?<=\d)-")
_FORTRAN = str.maketrans("Dd", "ee")
_LAST_FRACTION = re.compile(r"\.\d*(?:[eEdD][+-]?\d*)?$")


def is_float(text: str) -> bool:
    try:
        return math.isfinite(float(text.translate(_FORTRAN))) and "_" not in text
    except ValueError:
        return False


def numbers(source: Source, rows: Sequence[int], cells: Sequence[Sequence[str]]) -> Array:
    """Every cell in reading order. `rows` are the lines that they came from."""
    flat = [cell for line in cells for cell in line]
    try:
        values = np.array(flat, dtype=float)
        if np.isfinite(values).all() and "_" not in "".join(flat):
            return values
    except ValueError:
        pass
    for row, line in zip(rows, cells, strict=True):
        for cell in line:
            if not is_float(cell):
                what = (
                    f"'{cell.strip()[:30]}' is not a number"
                    if cell.strip()
                    else "a value is missing"
                )
                raise source.fault(f"is damaged: {what}", "Mend it, or download it again.", row)
    return np.array([cell.translate(_FORTRAN) for cell in flat], dtype=float)


def fields(line: str, width: int = 0) -> list[str]:
    """Numbers of a fixed `width` may touch. Without one, a minus sign still parts them."""
    if width:
        return [line[start : start + width] for start in range(0, len(line), width)]
    return _TOUCHING.sub(" -", line).split()


def read_series(source: Source, start: int, end: int | None, count: int, width: int = 0) -> Array:
    """The `count` values that lines `start` to `end` must hold."""
    lines = [line.rstrip() for line in source.lines[start:end]]
    if width and any(len(line) % width for line in lines):
        width = 0
    values = numbers(source, range(start, start + len(lines)), [fields(x, width) for x in lines])
    require_count(source, len(values), count)
    _require_full_lines(source, start, lines)
    return values


def timed_columns(
    source: Source, start: int, time_place: int, width: int, rate: float, duration: float
) -> tuple[float, list[Array]]:
    """The step and the `width` columns after the times, held against the header."""
    rows, separator = read_rows("\n" * start + "\n".join(source.lines[start:]), str(source.path))
    for line, cells in rows:
        if len(cells) != time_place + 1 + width:
            raise source.fault(f"is damaged: this line does not hold {width} values", row=line - 1)
    lines = [row.line for row in rows]
    typed = [row.cells[time_place:] for row in rows]
    if separator != ",":
        typed = [[cell.replace(",", ".") for cell in cells] for cells in typed]
    times, *columns = numbers(source, [n - 1 for n in lines], typed).reshape(-1, width + 1).T
    if not (0 < rate < 1e6 and 0 < duration < 1e6):
        raise source.fault("is damaged: its header has an impossible rate or duration")
    if len(times) < max(count := round(rate * duration), 2):
        require_count(source, len(times), max(count, 2))
    if not is_one_step(step := step_of(source, times, lines), 1 / rate):
        raise source.fault(f"is damaged: its times are {step:g} s apart, at a rate of {rate:g} Hz")
    return 1 / rate, columns


def step_of(source: Source, times: Array, lines: Sequence[int]) -> float:
    times = times.clip(-1e100, 1e100)
    step = float(times[-1] - times[0]) / max(len(times) - 1, 1)
    # Times are rounded when they are printed, so each need only be near its place.
    if (np.abs(times - times[0] - step * np.arange(len(times))) > 0.2 * abs(step)).any():
        gaps = np.diff(times)
        worst = int(np.abs(gaps - np.median(gaps)).argmax())
        message = (
            f"has uneven times: a step of {gaps[worst]:.6g} s here, "
            f"and {np.median(gaps):.6g} s elsewhere"
        )
        raise source.fault(message, "Resample it at one step.", lines[worst + 1] - 1)
    return float(f"{step:.7g}")


def is_one_step(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-3)


def require_count(source: Source, found: int, count: int) -> None:
    if found != count:
        fault = "is cut short" if found < count else "is too long"
        raise source.fault(f"{fault}: it holds {found} values where its header says {count}")


def _require_full_lines(source: Source, start: int, lines: list[str]) -> None:
    """A line that lost its last digits keeps the count, and 1.2E-03 becomes 1.2."""
    lengths = [len(line) for line in lines[:-1]]
    if len(lengths) < 20:
        return
    usual, times = Counter(lengths).most_common(1)[0]
    if usual >= 40 and times >= len(lengths) - 1:
        for row, length in enumerate(lengths, start):
            if usual - 8 < length < usual:
                raise source.fault("is damaged: this line is cut short", row=row)


def require_whole_ending(source: Source) -> None:
    """A last number is refused if it has fewer digits than every line before it ends with."""
    if not source.ends_openly or len(source.lines) < 20:
        return
    ends = [_LAST_FRACTION.search(line.rstrip()[-40:]) for line in source.lines[-200:]]
    *before, last = [len(end[0]) if end else 0 for end in ends]
    usual = {length for length in before if length}
    if len(usual) == 1 and all(before[-10:]) and 0 < last < min(usual):
        row = len(source.lines) - 1
        raise source.fault("is cut short: its last number is incomplete", row=row)
