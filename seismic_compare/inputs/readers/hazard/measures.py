"""A curve's measure and statistic, from the words that name it."""

import re
from typing import NamedTuple

from seismic_compare.inputs.readers.tabular import vocabulary
from seismic_compare.inputs.values.numbers import tidy

_DECIMAL = r"\d*[.,]?\d+"
_OTHER_ACCELERATION = rf"avg[ _-]?sa|sa[ _,-]?av[ge]|average spectral|{vocabulary.VERTICAL.pattern}"
_NO_ACCELERATION = f"{vocabulary.VELOCITY.pattern}|{vocabulary.DISPLACEMENT.pattern}|arias|震度"
_NO_ACCELERATION_CODES = r"p?sd|bv|cav|ia|mmi|i?jma|[ef]as|fiv3?"
_SPECTRAL = vocabulary.SPECTRUM.pattern
_PEAK = r"pga|pha|peak|bedrock|基盤|最大加速度|^a_?(?:g|max)(?![a-z])"
_CODED = re.compile(rf"pga|sa ?(?:\d+p\d+|[(\[]{_DECIMAL} ?s?[)\]])?", re.I)
_PART = re.compile(
    r"fractile|quantile|percentile|median|rlz|reali[sz]ation|branch|sigma|σ|\d ?(?:th\b|%(?! ?in))|"
    r"fault|grid|slab|interface|cluster|background|crustal|subduction|フラクタイル|中央値|断層|"
    r"(?<!\ba )\bmax\b(?!\.? (?:acc|ground|hor))|"
    r"\b(?:upper|lower|min|[pq] ?(?:0?5|1[056]|8[45]|9[05]))\b"
)


class Measure(NamedTuple):
    """`unusable` is the name of a measure that is neither PGA nor Sa at one period."""

    spectral: bool | None = None
    period: float | None = None
    unusable: str = ""

    def __str__(self) -> str:
        if self.spectral:
            return f"Sa({self.period:g} s)" if self.period else "Sa"
        return self.unusable or ("" if self.spectral is None else "PGA")


def coded_measure(code: str) -> Measure:
    """The measure of a service's own name, like PGA, SA(0.5) or SA0P5.

    Any other name is another measure.
    """
    code = tidy(code)
    return measure_in(code) if _CODED.fullmatch(code) else Measure(unusable=code or "?")


def measure_in(heading: str) -> Measure:
    words = vocabulary.without_damping(heading.lower())
    codes = rf"(?<![a-z])(?:{_NO_ACCELERATION_CODES})(?![a-z])"
    if re.search(f"{_OTHER_ACCELERATION}|{_NO_ACCELERATION}|{codes}", words):
        return Measure(unusable=heading)
    period = _period_in(words)
    if period == 0:
        return Measure(False)
    if re.search(_SPECTRAL, words):
        return Measure(True, period)
    if re.search(_PEAK, words) and not (period and "pga" not in words):
        return Measure(False)
    return Measure(True, period) if period else Measure()


def measure_in_titles(titles: str) -> Measure:
    """Titles also describe the ground, so its velocity and its bedrock are no measure there."""
    words = re.sub(f"{_NO_ACCELERATION}|bedrock|基盤", "", titles.lower())
    if other := re.search(_OTHER_ACCELERATION, words):
        return Measure(unusable=other[0])
    found = measure_in(words)
    both = re.search(_SPECTRAL, words) and "pga" in words
    return Measure() if both or found.unusable else found


def _period_in(words: str) -> float | None:
    if coded := re.search(r"sa[ _]?(\d+)[p_](\d+)(?![\d%])", words):
        return float(f"{coded[1]}.{coded[2]}")
    timed = rf"(?<![\d.,^/])({_DECIMAL})[ _-]?(?:(s|secs?|seconds?|ms|hz)(?![a-z])|秒)"
    if found := re.findall(timed, words):
        value, unit = float(found[0][0].replace(",", ".")), found[0][1]
        if len(set(found)) > 1 or (unit == "hz" and not value):
            return None
        return 1 / value if unit == "hz" else value / 1000 if unit == "ms" else value
    # SA10 is 0.1 s, 1 s or 10 s to different programs, so it gives no period.
    bare = rf"sa(?: ?[(\[](?:t ?= ?)?({_DECIMAL})|[ _]*(?:t ?= ?)?(\d*[.,]\d+|\d))(?![\d.]| ?%)"
    named = re.search(bare, words)
    return float((named[1] or named[2]).replace(",", ".")) if named else None


def is_partial(name: str) -> bool:
    """Whether the name is that of a fractile, a branch or one kind of source."""
    return bool(_PART.search(vocabulary.without_damping(name.lower().replace("_", " "))))


def is_total(name: str) -> bool:
    return bool(vocabulary.TOTAL.found_in(name) or re.search(r"\ball\b|combined|全", name, re.I))


def is_mean(name: str) -> bool:
    return bool(vocabulary.MEAN.found_in(name))


def is_whole(name: str) -> bool:
    return is_total(name) or is_mean(name)
