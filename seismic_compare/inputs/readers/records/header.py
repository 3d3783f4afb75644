"""The lines above a record's numbers may state its unit, its step and its count."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

from seismic_compare.inputs.readers.records.channels import Source
from seismic_compare.inputs.readers.records.samples import COUNT, DECIMAL, is_one_step
from seismic_compare.inputs.readers.tabular import vocabulary
from seismic_compare.inputs.readers.tabular.headings import are_one_unit, as_unit, dimension_of
from seismic_compare.inputs.readers.tabular.table import Line
from seismic_compare.notes import Note

T = TypeVar("T")

_QUANTITIES = {"acceleration": "acceleration", "velocity": "velocity", "length": "displacement"}
_ACCELERATION = vocabulary.ACCELERATION.pattern
_NUMBER = rf"(?>0,\d+|{DECIMAL})(?![\d.]|,\d|/)"
_IS = r"(?: +(?:of|are|is|in)\b)*+[ \t:=,;\"(\[]*+"
_UNITS_ARE = rf"(?:\bunits?\b|単位){_IS}"
_BEFORE_UNIT = (
    rf"{_UNITS_ARE}|{_ACCELERATION}\.?(?: +(?:data|values|time|series|history))*"
    r"(?: +(?:in|en|em) +(?!units)| *[(\[])"
    r"|\b(?:convert\w*|changed|now)\b[^.;]{0,30}?(?:\b(?:to|into|in) +|-> *|→ *)[(\[]?"
)
_STEP = (
    r"(?:\bdt|\bdelta[ _]?t|δt|\btime[ _]?(?:step|interval|increment)|\bstep(?![ :]*\d+\b(?![.,]\d"
    r"| *ms))|時間刻み|時間間隔|\bsampl\w+[ _](?:interval|period)|\bequal spacing)"
    rf" *(?:[(\[](?P<headed>\w+)[)\]])?{_IS}(?P<value>{_NUMBER}) *(?P<unit>ms\b|msec|milli)?",
    r"(?:\bsampl\w+[ _](?:rate|freq\w*)|サンプリング周波数) *(?:[(\[]hz[)\]])?"
    rf"{_IS}(?P<rate>{_NUMBER})(?! *k)",
    r"(?:(?:re|down|up|sub)-?sampl|decimat|interpolat|リサンプ)[^;]{0,40}?"
    r"(?:\b(?:to|at) +|[:=>→] *)"
    rf"(?:(?P<rate>{_NUMBER}) *(?:hz|sps|samples)|(?P<value>{_NUMBER}) *(?P<unit>m?s)(?:ec\w*)?)\b",
)
_COUNT = rf"(?:\bnpts|\bnumber of (?:points|samples|data)|データ数)[ \t:=,;]*({COUNT})"
_OF_THE_PEAK = r"(?:peak|pga|max\w*|rms|最大)[ .\w]{0,12}\Z"
_SUPERSEDED = r"(?:\b(?:orig(?:inal\w*)?|old|former\w*)\b|元の)[^,;]{0,20}\Z"

_NOT_ONE = r"(?!\+?1(?:[.,]0*)?(?:e[+-]?0+)?(?![\d.,/^]|e[+-]?\d))[+-]?\.?\d"
_TIMES = rf"[)\]]? ?[(\[]?(?:[x×*÷/]|times) ?{_NOT_ONE}"
_UNIT = r"(?:gals?|g|[cm]?m/s(?:ec)?(?:\^?2|/s(?:ec)?))(?![a-z])"
_SCALED_UNIT = (
    rf"(?<![a-z\d.])(?<!\d ){_UNIT}{_TIMES}|{_UNITS_ARE}[x×*]? ?{_NOT_ONE}\S* ?[x×*]? ?{_UNIT}"
)
_FACTOR = (
    r"(?:(?:scal\w+|conversion|calibration|multipl\w+|ampli\w+)[ _-]?factor|multiplier|divisor"
    r"|倍率|スケール\w*|^\W*(?:factor|scal(?:e|ing)|sf)|(?:scaled|multipl\w+|divided?|amplified"
    rf"|reduced)(?: [a-z]+){{0,5}})(?: *\([^)]*\))?{_IS}[x×*]? ?{_NOT_ONE}\S*"
)


class Header(NamedTuple):
    units: list[str]  # of acceleration, velocity or displacement
    steps: list[float]
    points: int | None
    notes: list[Note]


def read_header(source: Source, lines: Sequence[Line], headed_units: Sequence[str] = ()) -> Header:
    lines = [Line(number, text[:999].strip('#%! "')) for number, text in lines]
    texts = [line.text for line in lines]
    notes = [note for line in lines for note in _factor_notes(source, line)]
    units = _current([each for text in texts for each in _stated_units(text)])
    for text in texts if not units else ():
        for unit in _current(list(_named_unit(text))):
            if _is_overruled(unit, text, [source.given_unit or "", *headed_units]):
                remark = "Its header names another unit, which was NOT USED: '{line}'."
            else:
                remark = "Its unit was taken from the line '{line}'."
                units.append(unit)
            notes.append(Note(remark, {"line": text}))
    steps: list[float] = []
    for step in _current([each for text in texts for each in _stated_steps(text)]):
        steps += [] if any(is_one_step(step, other) for other in steps) else [step]
    count = re.search(_COUNT, "\n".join(texts), re.I)
    return Header(units, steps, int(count[1]) if count else None, notes)


def quantity_of(unit: str) -> str:
    """The motion that the unit measures, or nothing if it measures none."""
    return _QUANTITIES.get(dimension_of(unit), "")


def quantity_in(label: str) -> str:
    named = vocabulary.ACCELERATION, vocabulary.VELOCITY, vocabulary.DISPLACEMENT
    pairs = zip(_QUANTITIES.values(), named, strict=True)
    return next((quantity for quantity, words in pairs if words.found_in(label)), "")


def require_unscaled(source: Source, heading: str, row: int) -> None:
    """A file seldom says whether its factor has been applied, or which way it goes."""
    scaled = rf"{_SCALED_UNIT}|{_ACCELERATION} ?[×*/÷] ?{_NOT_ONE}|[(\[][x×*] ?{_NOT_ONE}|\d倍"
    if vocabulary.multiplier_in(heading) or re.search(scaled, heading, re.I):
        raise source.has_multiplier(heading, row)


def _factor_notes(source: Source, line: Line) -> list[Note]:
    """A factor in the unit, or on a line of its own, is refused. In a remark it is a warning."""
    factor = re.search(_FACTOR, line.text, re.I)
    is_setting = factor and factor[0] == line.text.rstrip(",; \t")
    if is_setting or re.search(rf"(?={_UNITS_ARE}).{{0,30}}?(?:{_SCALED_UNIT})", line.text, re.I):
        raise source.has_multiplier(line.text, line.number - 1)
    # In a header, a slash more often parts a list or a date than divides.
    if (
        factor
        or vocabulary.multiplier_in(line.text.replace("/", " "))
        or re.search(_SCALED_UNIT, line.text, re.I)
    ):
        remark = "Its header speaks of a factor, which was NOT APPLIED to the values: '{line}'."
        return [Note(remark, {"line": line.text})]
    return []


def _current(statements: list[tuple[T, str]]) -> list[T]:
    """Each value comes with the words before it. An 'original' one alone says nothing of now."""
    if all(re.search(_SUPERSEDED, before, re.I) for _, before in statements):
        return []
    return [value for value, _ in statements]


def _stated_units(text: str) -> Iterator[tuple[str, str]]:
    """In 'peak acceleration (g): 0.3', the g is the peak's alone."""
    for found in re.finditer(_BEFORE_UNIT, text, re.I):
        before, after = text[: found.start()], re.split(r"[()\[\]]", text[found.end() :])[0][:20]
        ends = [end.start() for end in re.finditer(r"(?<=\w)(?![a-z\d/*^])", after, re.I)]
        units = filter(quantity_of, (as_unit(after[:end]) for end in reversed(ends)))
        if (unit := next(units, "")) and not re.search(_OF_THE_PEAK, before, re.I):
            yield unit.lower(), before


def _named_unit(text: str) -> Iterator[tuple[str, str]]:
    """In any language, a line that is only a name and a unit states it. G may be a site's class."""
    found = re.fullmatch(r"([^\d:=(\[]+)[:=(\[] *([^()\[\]]+?)[)\] ,;\t]*(?:\(.*\))?", text)
    if (
        found
        and not re.fullmatch("[A-Z]+", found[2])
        and not re.search(_OF_THE_PEAK, found[1], re.I)
    ):
        unit = as_unit(found[2]).lower()
        if quantity_of(unit) in ("acceleration", "velocity"):
            yield unit, found[1]


def _is_overruled(unit: str, line: str, others: list[str]) -> bool:
    """A line like 'Full scale (g)' may be about anything, so it yields to any other unit."""
    if vocabulary.UNIT.found_in(line) or vocabulary.ACCELERATION.found_in(line):
        return False
    others = [each for each in others if quantity_of(each) == "acceleration"]
    return bool(others) and not any(are_one_unit(unit, each) for each in others)


def _stated_steps(text: str) -> Iterator[tuple[float, str]]:
    for found in (each for pattern in _STEP for each in re.finditer(pattern, text, re.I)):
        parts = {name: part.lower() for name, part in found.groupdict("").items()}
        number = float((parts.get("rate") or parts["value"]).replace(",", "."))
        is_milli = (parts.get("unit") or parts.get("headed", "")).startswith("m")
        if number:
            step = 1 / number if parts.get("rate") else number / (1000 if is_milli else 1)
            yield step, text[: found.start()]
