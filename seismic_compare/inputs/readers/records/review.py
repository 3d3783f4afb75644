"""A file's channels become records: they are chosen, given a unit and a step, and reviewed."""

import math
import re
from dataclasses import replace

import numpy as np

from seismic_compare.errors import InputError
from seismic_compare.inputs.blocks.dynamics import RecordFile
from seismic_compare.inputs.layout import Array
from seismic_compare.inputs.readers.records.channels import Channel, Source
from seismic_compare.inputs.readers.records.samples import is_one_step
from seismic_compare.inputs.readers.tabular.headings import are_one_unit
from seismic_compare.inputs.records import Partner, Record
from seismic_compare.inputs.values.units import is_unit, unit_factor
from seismic_compare.notes import Note, Phrase

FEWEST_POINTS, MOST_POINTS = 10, 500_000
SHORTEST_STEP, LONGEST_STEP = 0.0001, 0.1
GREATEST_PEAK = 5.0  # no horizontal ground motion on record comes near it
LEAST_PEAK = 0.002  # of a file with no unit of its own: 2 g, read as gal, is this much
_WEAK_PEAK = 0.01


def records_of(source: Source, channels: list[Channel], request: RecordFile) -> list[Record]:
    records: list[Record] = []
    verticals = ", ".join(each.component for each in channels if each.vertical)
    for number in _chosen(source, channels, request.component):
        channel, name = channels[number - 1], source.path.name
        if len(channels) > 1:
            name += f" {channel.component or number}"
        if verticals and not records:
            note = Note("The file's vertical, {component}, is not used.", {"component": verticals})
            channel = channel._replace(notes=(*channel.notes, note))
        records.append(record_of(source, name, channel, request))
    if len(records) == 2:
        return [replace(record, partner=Partner(source.path.name)) for record in records]
    return records


def _key(component: str) -> str:
    """N-S is ns, and 090 is 90 DEG."""
    return re.sub(r"[\W_]|deg\w*", "", component.lower()).lstrip("0") or component[:1]


def _chosen(source: Source, channels: list[Channel], wanted: str | None) -> list[int]:
    """The chosen channels' numbers in the file, from one."""
    numbered = dict(enumerate(channels, 1))
    level = [number for number, channel in numbered.items() if not channel.vertical]
    if not level:
        named = ", ".join(channel.component for channel in channels)
        remedy = "Give a horizontal component of the same record."
        if channels[0].is_vertical_by_title:
            remedy += " If this one is, say so in a first line: 'Component: horizontal'."
        raise source.other(f"holds only a vertical component ({named})", remedy)
    listed = ", ".join(f"{n} ({c})" if (c := numbered[n].component) else str(n) for n in level)
    remedy = f"Choose one with --component, or 'component' in the pier file: {listed}."
    if not wanted:
        if any(numbered[number].must_be_chosen for number in level):
            message = "does not say which of its columns are horizontal accelerations"
            if len(channels) == 1:
                raise source.fault("speaks of both a vertical and a horizontal component", remedy)
            raise source.fault(message, f"{remedy} Or head them like 'time, NS, EW, UD'.")
        return level
    found = [n for n, each in numbered.items() if _key(each.component) == _key(wanted)]
    found = found or [number for number in numbered if str(number) == wanted]
    if not found:
        raise source.other(f"has no component '{wanted}'", remedy)
    if found[0] not in level:
        raise source.other(f"its component '{wanted}' is vertical", remedy)
    return found


def record_of(source: Source, name: str, channel: Channel, request: RecordFile) -> Record:
    points = len(channel.samples)
    if points < FEWEST_POINTS:
        raise source.fault(f"is too short: {points} points, and a record needs {FEWEST_POINTS}")
    if points > MOST_POINTS:
        remedy = "Cut it down to the shaking."
        raise source.fault(f"has {points} points, and the limit is {MOST_POINTS}", remedy)
    channel = _as_chosen(source, channel, request)
    _require_given(source, channel, request)
    unit, step = _unit(source, channel, request.unit), _step(source, channel, request.step)
    factor = unit_factor(unit, "acceleration")
    ground = channel.samples.clip(-1e100, 1e100) * factor  # so that no sum overflows
    mean = float(ground.mean()) if channel.has_offset else 0.0
    ground -= mean
    peak = float(np.abs(ground).max())
    _require_plausible(source, channel, ground, peak, unit)
    notes = [_summary(channel, unit, step), *channel.notes]
    if channel.has_offset:
        notes.append(Note("The mean, {mean:.3g} g, was taken off.", {"mean": mean}))
    if request.scale != 1:
        notes.append(Note("Scaled by {scale:g}.", {"scale": request.scale}))
    notes += _doubts(ground, peak, abs(channel.stated_peak or 0) * factor)
    ground *= request.scale
    return Record(name, step, ground, tuple(notes), request.motion, component=channel.component)


def _as_chosen(source: Source, channel: Channel, request: RecordFile) -> Channel:
    """A converted or resampled file may state both what it was and what it is."""

    def refusal(key: str, stated: str, given: object) -> InputError:
        message = f"names several {key}s: {stated}" + f", and the {key} given is none" * bool(given)
        remedy = f"Choose the true one with --{key}, or '{key}' beside 'file' in the pier file."
        return source.fault(message, remedy)

    notes, unit, step = list(channel.notes), request.unit, request.step
    if len(channel.units) > 1:
        stated = ", ".join(channel.units)
        if not (unit and any(are_one_unit(unit, each) for each in channel.units)):
            raise refusal("unit", stated, unit)
        notes.append(Note("Its header names several units: {units}.", {"units": stated}))
        channel = channel._replace(unit=None)
    if len(channel.steps) > 1:
        stated = ", ".join(f"{each:g} s" for each in channel.steps)
        if not (step and any(is_one_step(step, each) for each in channel.steps)):
            raise refusal("step", stated, step)
        notes.append(Note("Its header names several steps: {steps}.", {"steps": stated}))
        channel = channel._replace(step=None)
    return channel._replace(notes=tuple(notes))


def _require_given(source: Source, channel: Channel, request: RecordFile) -> None:
    lacking = {}
    if not (channel.unit or request.unit):
        lacking["unit"] = "--unit (g, gal or m/s2)"
    if channel.step is None and request.step is None:
        lacking["step"] = "--step (like 0.01s)"
    if lacking:
        keys = " and ".join(f"'{key}'" for key in lacking)
        remedy = f"Give {' and '.join(lacking.values())}, or {keys} beside 'file' in the pier file."
        raise source.fault(f"does not state its {' or its '.join(lacking)}", remedy)


def _unit(source: Source, channel: Channel, given: str | None) -> str:
    own = channel.unit
    if own and not is_unit(own, "acceleration"):
        raise source.fault(f"is in '{own}', which is not a known unit of acceleration")
    if own and given and not are_one_unit(own, given):
        remedy = "Leave the unit out. To change the record's size, scale it."
        raise source.fault(f"says that its unit is {own}, but {given} was given", remedy)
    return own or given or ""


def _step(source: Source, channel: Channel, given: float | None) -> float:
    step = channel.step if channel.step is not None else given or 0.0
    if not SHORTEST_STEP * 0.999 <= step <= LONGEST_STEP * 1.001:
        span = f"{SHORTEST_STEP:g} to {LONGEST_STEP:g} s"
        remedy = "Check the header. Times in milliseconds need a heading like 'time (ms)'."
        raise source.fault(f"has a step of {step:g} s, outside the plausible {span}", remedy)
    if given and not is_one_step(step, given):
        message = f"says that its step is {step:g} s, but {given:g} s was given"
        raise source.fault(message, "Leave the step out.")
    return step


def _require_plausible(
    source: Source, channel: Channel, ground: Array, peak: float, unit: str
) -> None:
    if ground.min() == ground.max():
        raise source.fault("holds no motion: every value is the same", "Check the file.")
    if peak > GREATEST_PEAK or (peak < LEAST_PEAK and not channel.unit):
        limit = f"above {GREATEST_PEAK:g}" if peak > GREATEST_PEAK else f"below {LEAST_PEAK:g}"
        message = f"read in {unit}, has an implausible peak of {peak:.3g} g, {limit} g"
        raise source.fault(message, "Check the unit, and look for a damaged value.")
    if (np.diff(ground) > 0).all():
        raise source.fault("only rises, like a time and unlike an acceleration", "Check the file.")


def _summary(channel: Channel, unit: str, step: float) -> Note:
    said, given = Phrase("from the file"), Phrase("as given")
    return Note(
        "Read as {layout}, component {component}: {points} points at {step:g} s ({step_origin}), "
        "in {unit} ({unit_origin}).",
        {
            "layout": channel.layout,
            "component": channel.component or Phrase("not stated, and taken as horizontal"),
            "points": len(channel.samples),
            "step": step,
            "step_origin": given if channel.step is None else said,
            "unit": unit,
            "unit_origin": said if channel.unit else given,
        },
    )


def _doubts(ground: Array, peak: float, stated_peak: float) -> list[Note]:
    doubts = []
    if stated_peak and not math.isclose(peak, stated_peak, rel_tol=0.02, abs_tol=1e-5):
        remark = "Its peak is {peak:.3g} g, but its header says {stated:.3g} g: it may be damaged."
        doubts.append(Note(remark, {"peak": peak, "stated": stated_peak}))
    if peak < _WEAK_PEAK:
        doubts.append(Note("Its peak, {peak:.2g} g, is weak shaking.", {"peak": peak}))
    if abs(mean := float(ground.mean())) > 0.02 * peak:
        remark = "Its mean, {mean:.2g} g, is far from zero and was left in. Check its baseline."
        doubts.append(Note(remark, {"mean": mean}))
    if np.abs(ground[-max(len(ground) // 50, 5) :]).max() > 0.3 * peak:
        doubts.append(Note("It ends while the shaking is still strong: it may be cut short."))
    return doubts
