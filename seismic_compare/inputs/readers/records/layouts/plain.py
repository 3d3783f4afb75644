"""Any other file is read as a plain table, whose columns are told apart by headings and values."""

import re

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.records import directions
from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.grid import Grid, no_table, read_grid
from seismic_compare.inputs.readers.records.header import (
    Header,
    quantity_in,
    quantity_of,
    read_header,
    require_unscaled,
)
from seismic_compare.inputs.readers.records.samples import is_one_step, require_count, step_of
from seismic_compare.inputs.readers.tabular import vocabulary
from seismic_compare.inputs.readers.tabular.headings import name_and_unit
from seismic_compare.inputs.values.units import is_unit, unit_factor
from seismic_compare.notes import Note, Phrase

Series = tuple[str, Array]  # a heading, and the numbers under it


def read(source: Source) -> list[Channel]:
    grid = read_grid(source)
    runs_on = _runs_along_lines(source, grid)
    series = [("", grid.values[~np.isnan(grid.values)])] if runs_on else _columns(source, grid)
    # A lone heading with no unit cannot be told from a title, so it is read as both.
    is_headed = any(heading for heading, _ in series)
    is_headed &= len(series) > 1 or bool(quantity_of(name_and_unit(series[0][0])[1]))
    titles = grid.above[:-1] if is_headed else grid.above
    headed_units = [name_and_unit(heading)[1] for heading, _ in series if is_headed]
    header = read_header(source, titles, headed_units)
    header.notes.extend(grid.notes)
    if runs_on:
        remark = "Its values run on from line to line, and were read as one series."
        header.notes.append(Note(remark))
    if header.points is not None:
        require_count(source, len(series[0][1]), header.points)
    if len(series) > 1 and _counts_rows(*series[0]):
        del series[0]
        header.notes.append(Note("Its first column was taken for row numbers."))
    if (place := _place_of_times(series)) is not None:
        header = header._replace(steps=[_step(source, grid.lines, *series.pop(place), header)])
    return _channels(source, series, header, [title.text for title in titles], list(grid.worded))


def _is_telling(heading: str) -> bool:
    tests = _is_time, quantity_in, directions.is_horizontal, directions.is_vertical
    return bool(name_and_unit(heading)[1]) or any(test(heading) for test in tests)


def _is_time(heading: str) -> bool:
    name, unit = name_and_unit(heading)
    is_named = name.lower() == "t" or re.match(vocabulary.TIME.pattern, name, re.I)
    return not quantity_of(unit) and bool(is_named or is_unit(unit, "time"))


def _runs_along_lines(source: Source, grid: Grid) -> bool:
    """In a series that runs on, a line starts nearer the end of the line above than its start."""
    full = grid.values[:-1].clip(-1e100, 1e100)
    if len(full.T) < 4 or _mostly_rises(full[:, 0]) or all(map(_is_telling, grid.headings)):
        return False
    onward, downward = (np.abs(full[1:, 0] - full[:-1, end]).sum() for end in (-1, 0))
    is_counted_so = read_header(source, grid.above).points == np.isfinite(grid.values).sum()
    return bool(is_counted_so or onward < 0.7 * downward)


def _columns(source: Source, grid: Grid) -> list[Series]:
    headings, first = grid.headings, grid.values[:, 0]
    if np.isnan(grid.values).any():
        raise no_table(source, "lacks a value", grid.lines[-1])
    if vocabulary.PERIOD.found_in(headings[0]) and _mostly_rises(first):
        raise source.not_acceleration("a spectrum")
    if len(headings) == 1 and first[0] in range(max(len(first) - 2, 10), len(first) + 1):
        message = "starts with what looks like the count of its values"
        raise source.fault(message, "Put # before each line of the header.", grid.lines[0] - 1)
    if not any(map(_is_telling, headings)):  # A title may have as many words as there are columns.
        headings = [""] * len(headings)
    for heading in filter(None, headings):
        require_unscaled(source, heading, grid.above[-1].number - 1)
    return list(zip(headings, grid.values.T, strict=True))


def _counts_rows(heading: str, first: Array) -> bool:
    counted = first[0] + np.arange(len(first))
    return first[0] in (0, 1) and bool((first == counted).all()) and not _is_time(heading)


def _place_of_times(series: list[Series]) -> int | None:
    """A bare T may also be the transverse component, so it counts only if its values rise."""
    for place, (heading, values) in enumerate(series if len(series) > 1 else ()):
        if _is_time(heading) and (heading.upper() != "T" or _mostly_rises(values)):
            return place
    return 0 if len(series) > 1 and _mostly_rises(series[0][1]) else None


def _mostly_rises(first: Array) -> bool:
    """Times rise, even with a gap, or with too few digits to tell each from the last."""
    return len(first) > 1 and first[-1] > first[0] and (first[1:] >= first[:-1]).mean() > 0.98


def _step(source: Source, lines: list[int], heading: str, times: Array, header: Header) -> float:
    if not is_unit(unit := name_and_unit(heading)[1], "time"):
        unit = "s"
        header.notes.append(Note("Its column of times was taken to be in seconds."))
    step = step_of(source, times * unit_factor(unit, "time"), lines)
    if header.steps and not any(is_one_step(step, each) for each in header.steps):
        message = (
            f"says that its step is {header.steps[-1]:g} s, but its times are {step:g} s apart"
        )
        raise source.fault(message, "Mend whichever is wrong.")
    return step


def _channels(
    source: Source, series: list[Series], header: Header, titles: list[str], passed_over: list[str]
) -> list[Channel]:
    stated = sorted(header.units, key=lambda unit: quantity_of(unit) != "acceleration")
    channels, held = [], ""
    for heading, samples in series:
        name, own = name_and_unit(heading)
        # Among several columns, a heading's own unit is the one that holds for it.
        own_units = [own.lower()] if quantity_of(own) else []
        units = own_units + (stated if len(series) == 1 or not own_units else [])
        if (held := _quantity(name, units, titles)) != "acceleration":
            passed_over.append(heading)
            continue
        channel = Channel.as_stated(Phrase("plain text"), samples, units, header.steps)
        is_vertical = directions.is_vertical(name)
        has_direction = is_vertical or directions.is_horizontal(name)
        if len(series) == 1:
            label = name if has_direction and len(name.split()) < 4 else ""
            channel = directions.with_direction(channel, label, [*titles, name], source.path)
        else:
            is_unknown = not (has_direction or quantity_in(name) or own)
            channel = channel._replace(
                component=name, vertical=is_vertical, must_be_chosen=is_unknown
            )
        channels.append(channel)
    if not channels:
        raise source.not_acceleration(held)
    notes = list(header.notes)
    if passed_over:
        remark = "These columns are not accelerations, and were passed over: {headings}."
        notes.append(Note(remark, {"headings": ", ".join(passed_over)}))
    return [each._replace(notes=(*notes, *each.notes)) for each in _doubting_directions(channels)]


def _quantity(name: str, units: list[str], titles: list[str]) -> str:
    """Only a series with neither a heading nor a unit is known by its title."""
    named = quantity_in(name)
    if re.search(rf"^(?:{vocabulary.SPECTRUM.pattern})", name, re.I) and not named:
        return "a spectrum"
    if named in ("velocity", "displacement") or not (units or named):
        unvalued = " ".join(re.split(r".*\d", title)[-1] for title in titles)
        return named or quantity_in(unvalued) or "acceleration"
    return quantity_of(units[0]) if units else named


def _doubting_directions(channels: list[Channel]) -> list[Channel]:
    """Unless a vertical is named, it may be any column whose heading gives no direction."""
    if len(channels) == 1 or any(each.vertical for each in channels):
        return channels
    remark = "The heading '{heading}' gives no known direction. Check that it is HORIZONTAL."
    return [
        each
        if directions.is_horizontal(each.component)
        else each._replace(
            must_be_chosen=each.must_be_chosen or len(channels) == 3,
            notes=(Note(remark, {"heading": each.component}),) * bool(each.component),
        )
        for each in channels
    ]
