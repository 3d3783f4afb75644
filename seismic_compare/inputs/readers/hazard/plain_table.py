"""A table has a row for each point of one or more curves, side by side or below each other."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from seismic_compare.errors import Refusal
from seismic_compare.inputs.readers.hazard import measures
from seismic_compare.inputs.readers.hazard.frequencies import (
    Frequency,
    frequency_of,
    is_in_doubt,
    names_frequency,
    says_percent,
)
from seismic_compare.inputs.readers.hazard.measures import Measure, measure_in
from seismic_compare.inputs.readers.hazard.series import Listing, Point, Reading, Series
from seismic_compare.inputs.readers.tabular import vocabulary as words
from seismic_compare.inputs.readers.tabular.choosing import listed
from seismic_compare.inputs.readers.tabular.headings import with_unit
from seismic_compare.inputs.readers.tabular.stacks import is_one_run, may_label, stacks
from seismic_compare.inputs.readers.tabular.table import Column, Table
from seismic_compare.notes import Note, Phrase

_HEADER = "A header gives the units: pga (g),annual rate."
_CODED = re.compile(r"[pP]\d+")  # alone, P50 is a probability; beside P16, it may be the median
_SITE = words.Words(r"site(?:[ _]?(?:id|name|class))?|name|station|lon\w*|lat\w*|vs30.*", "地点名?")
_MEASURE = words.Words("imt?|measure|t", words.PERIOD.pattern)
_STATISTIC = words.Words(
    "statistics?|stat|kind|component|source|curve|fractile|quantile|percentile|branch|rlz"
)
_MULTIPLIER = re.compile(
    r"10\^|(?<![a-z])[x×*] ?10|\de[+-]?\d|thousand|million|kilo|[千万]年"
    r"|(?<![a-z])(?:[km]yrs?|k[ay]|k ?years?|ma)(?![a-z])",
    re.I,
)


def listing(table: Table) -> Listing:
    if len(table.rows) < 2:
        raise Refusal("has fewer than two points", f"Give a row for each point. {_HEADER}")
    table.require_no_long_rows()
    keys = _keys(table)
    pairs = _pairs([each for each in table.columns if each not in keys and each.is_numeric])
    used = {each.place for each in (*keys, *(column for pair in pairs for column in pair))}
    unused = [each for each in table.columns if each.place not in used]
    titles = [title.text.replace(table.separator, " ").replace(";", " ;") for title in table.titles]
    titles += [f"{each.heading} {each.constant}" for each in unused if each.constant]
    series: list[Series] = []
    for labels, own in stacks(table, keys).items():
        series += _series(own, pairs, dict(zip(keys, labels, strict=True)), "; ".join(titles))
    lines = {"lines": listed(str(line.number) for line in table.comments)}
    skipped = [Note("Lines of the hazard file skipped as comments: {lines}.", lines)]
    left_out = tuple(each.label for each in unused)
    return Listing(Phrase("table"), series, left_out, tuple(skipped if table.comments else ()))


def _keys(table: Table) -> list[Column]:
    """A column tells curves apart by its heading, or by its values where the axes repeat."""
    axes = [c for c in table.columns if c.dimension == "acceleration" or names_frequency(c.heading)]
    is_stacked = not all(map(is_one_run, axes))

    def is_key(column: Column) -> bool:
        is_named = _SITE.is_all_of(column.heading) or _STATISTIC.is_all_of(column.heading)
        if is_named or _holds_measures(column):
            return 0 < 2 * len(set(column.cells) - {""}) <= len(table.rows)
        return is_stacked and may_label(column)

    return [c for c in table.columns if len(table.columns) > 2 and c not in axes and is_key(c)]


def _holds_measures(column: Column) -> bool:
    is_coded = not any(measures.coded_measure(cell).unusable for cell in set(column.cells) - {""})
    is_period = _MEASURE.is_all_of(column.name) and column.dimension in ("", "time")
    return is_coded or is_period


def _trend(column: Column) -> float:
    """The trend is 1 if the numbers rise down the table, and -1 if they fall."""
    with np.errstate(all="ignore"):
        return float(np.sign(np.nansum(np.sign(np.diff(column.numbers)))))


def _pairs(numeric: list[Column]) -> list[tuple[Column, Column]]:
    """An acceleration and its frequency for each of the curves that stand side by side."""
    if len(numeric) < 2:
        raise Refusal("has no two columns of numbers", f"Give a row for each point. {_HEADER}")
    coded = [each for each in numeric if _CODED.fullmatch(each.heading)]
    named = [c for c in numeric if names_frequency(c.heading) and (c not in coded or not coded[1:])]
    headed = [each for each in numeric if each.dimension == "acceleration"]
    levels = [each for each in headed if each not in named] or headed[:1]
    levels = levels or [next((each for each in numeric if each not in named), numeric[0])]
    named = [each for each in named if each not in levels]
    plain = [
        each
        for each in numeric
        if each not in (*levels, *named)
        and each.dimension in ("", "ratio", "duration")
        and not _MEASURE.is_all_of(each.name)
    ]
    # Where there is a choice, a row's number or a constant is no curve.
    varying = [each for each in plain if not (each.constant or each.counts_rows or each.unit)]
    others = named or [c for c in plain if not (c.constant or c.counts_rows)] or plain
    if len(named) == 1 == len(levels):
        # A heading that is written once holds for the columns beside it that are like it.
        varying = [each for each in varying if not measures.is_partial(each.heading)]
        rivals = [c for c in varying if measures.is_whole(c.heading) or _is_like(c, named[0], 100)]
        like = [each for each in varying if _is_like(each, levels[0], 10) and not rivals]
        levels += [_with_measure(each, levels[0]) for each in like]
        others = named + rivals
    elif named:
        others += [each for each in plain if measures.is_whole(each.heading)]
    if not others:
        names = listed(each.label for each in numeric)
        raise Refusal(f"has no column of rates among: {names}", _HEADER)
    if len(levels) == len(others) > 1:
        beside = list(zip(levels, sorted(others, key=lambda each: each.place), strict=True))
        if all(abs(level.place - other.place) == 1 for level, other in beside):
            return beside
    if len(levels) > 1 and len(others) > max(len(named), 1):
        message = f"has {len(levels)} columns of acceleration and {len(others)} others"
        raise Refusal(message, "Keep one column of either, and head the rates as such.")
    return [(level, other) for level in levels for other in others]


def _is_like(column: Column, model: Column, factor: float) -> bool:
    """Another site's curve is within this factor, and rises or falls about as steeply."""
    with np.errstate(all="ignore"):
        logarithms = np.log([column.numbers, model.numbers])
    own, other = logarithms[:, np.isfinite(logarithms).all(axis=0)]
    if len(own) < 2 or not np.ptp(other) or _trend(column) != _trend(model):
        return False
    return bool(
        min(abs(own - other)) < math.log(factor) and 0.4 < np.ptp(own) / np.ptp(other) < 2.5
    )


def _with_measure(column: Column, model: Column) -> Column:
    """The column takes the unit of the model, and its measure too if it names none."""
    measure = "" if str(measure_in(column.heading)) else measure_in(model.heading)
    return replace(column, heading=f"{measure} {column.heading}".strip(), given_unit=model.unit)


def _series(
    table: Table, pairs: list[tuple[Column, Column]], keys: dict[Column, str], titles: str
) -> Iterator[Series]:
    site, keyed, labels = [], [], []
    for key, cell in keys.items():
        if _SITE.is_all_of(key.heading):
            site.append(f"{key.heading} {cell}")
        elif _holds_measures(key):
            measure = measure_in(with_unit(cell, key.unit or "s"))
            keyed.append(measure if str(measure) else Measure(unusable=cell))
        else:
            labels.append(cell)
    keyed += [found for found in map(measures.measure_in_titles, labels) if found.unusable]
    # 'PoE in 50 years, Fault' beside a bare 'Total' says what both hold.
    beside = (other.heading for _, other in pairs if not _CODED.fullmatch(other.heading))
    context, by_place = "; ".join([titles, *beside]), {each.place: each for each in table.columns}
    for pair in pairs:
        level, other = (replace(each, cells=by_place[each.place].cells) for each in pair)
        stated = [*keyed, measure_in(level.heading), measure_in(other.heading)]
        if words.is_vertical(level.name):
            stated.append(Measure(unusable=level.heading))
        elif not words.is_horizontal(level.name):
            vertical = (v for name, v in table.settings() if words.states_vertical(name, v))
            stated += [Measure(unusable=value.lower()) for value in vertical]
        name = " / ".join(filter(None, (level.heading, other.heading, *labels)))
        is_part = any(
            _STATISTIC.is_all_of(k.heading) and not measures.is_whole(keys[k]) for k in keys
        )
        is_part |= bool(re.search(r"fractile|quantile|percentile|median", titles, re.I)) and not (
            measures.is_mean(name) or measures.is_mean(titles)
        )
        said = titles if names_frequency(other.heading) else context
        read = partial(_reading, table, level, other, said)
        measure = _most_exact(stated, titles)
        is_headed = names_frequency(other.heading) and not level.given_unit
        yield Series(measure, name, read, tuple(site), partial=is_part, is_headed=is_headed)


def _most_exact(stated: list[Measure], titles: str) -> Measure:
    """The titles only supply what the headings leave unsaid."""
    stated = [measure for measure in stated if str(measure)]
    exact = [each for each in stated if each.unusable]
    exact += [each for each in stated if each.period or not each.spectral]
    titled = measures.measure_in_titles(titles)
    return [*exact, *[titled] * bool(titled.period), *stated, titled._replace(unusable="")][0]


def _in_full(column: Column) -> list[float]:
    words.require_in_full(column.heading, may_be_logarithms=True)
    if _MULTIPLIER.search(column.heading):
        message = f"has a multiplier in the heading '{column.heading}'"
        raise Refusal(message, "Give the values in full.")
    if not (name := words.logarithm_in(column.heading)):
        return column.numbers.tolist()
    if name not in ("ln", "lg") and not name.endswith(("e", "10")):
        raise Refusal(f"does not give the base of '{column.heading}'", "Write ln or log10.")
    base = 10 if name.endswith(("lg", "10")) else math.e
    return (base ** np.minimum(column.numbers, 99)).tolist()


def _reading(table: Table, level: Column, other: Column, titles: str) -> Reading:
    levels, values = _in_full(level), _in_full(other)
    if level.dimension != "acceleration":
        raise Refusal(f"has no unit of acceleration for '{level.label}'", _HEADER)
    rises = _trend(level) * _trend(other) > 0
    frequency = frequency_of(other.heading, titles, rises and np.nanmax([0, *values]) > 100)
    if frequency.kind == "return period":
        other = replace(other, given_unit="yr")  # Only then may 2.475 be thousands.
        values = _in_full(other)
    for column in level, other:
        table.require_numbers(column, may_be_empty=len(table.columns) > 2)
    own = names_frequency(other.heading)
    percent = says_percent(other.heading) or (not own and frequency.stated and says_percent(titles))
    percent = (percent or other.unit == "%") and frequency.kind != "return period"
    if percent and not frequency.stated and says_percent(other.heading):
        remedy = "Head it 'probability in 50 years (%)'."
        raise Refusal("does not say how long its percentages are for", remedy)
    points = [
        Point(
            f"{x:.15e} {level.unit}", None if math.isnan(x + y) else f"{y:.15e}{'%' * percent}", n
        )
        for x, y, (n, _) in zip(levels, values, table.rows, strict=True)
    ]
    return Reading(frequency, points, tuple(_doubts(table, level, other, frequency, percent)))


def _doubts(
    table: Table, level: Column, other: Column, frequency: Frequency, percent: bool
) -> Iterator[Note]:
    """Free text may speak of anything, so it only warns."""
    is_logarithm = any(words.logarithm_in(each.heading) for each in (level, other))
    for number, text in table.remarks():
        if (
            (measures.measure_in_titles(text).unusable and not words.is_horizontal(level.name))
            or (words.scaling_in_title(text) and not is_logarithm)
            or is_in_doubt(frequency, percent, text)
        ):
            yield Note(
                "Line {line} of the hazard file says '{text}'. The curve is read by its headings "
                "alone; CHECK that they are right.",
                {"line": number, "text": text[:80]},
            )
            return
