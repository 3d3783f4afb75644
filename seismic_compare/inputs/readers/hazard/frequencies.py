"""A curve's frequencies: an annual rate, a return period, or a probability in some years."""

import re
from contextlib import suppress
from typing import Literal, NamedTuple

from seismic_compare.errors import Refusal
from seismic_compare.inputs.hazard import rate_of
from seismic_compare.inputs.readers.hazard.measures import is_partial
from seismic_compare.inputs.readers.tabular import vocabulary
from seismic_compare.inputs.readers.tabular.headings import dimension_of, name_and_unit

_RETURN, _RATE = vocabulary.RETURN_PERIOD.pattern, vocabulary.RATE.pattern
_YEARS = vocabulary.YEARS.pattern
# P84 is a fractile.
_PROBABILITY = (
    vocabulary.PROBABILITY.pattern + r"|(?<![a-z\d])p(?![a-z]| ?(?:0?5|1[056]|8[45]|9[05])\b)"
)
_ANNUAL = (
    r"annu|anual|yearly|j[äa]+h?rli|yıllık|годов|연간|(?<![a-z])(?:apo?e|aep)(?![a-z])|yr\^?-1"
    rf"|(?:per |/ ?|\ba |\(){_YEARS}|(?<![\d一-龥])年(?:間|均|平均|超|発生|頻度|確率|あたり|当)"
)
_ONES = "one two three four five six seven eight nine ten".split()  # noqa: SIM905
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()  # noqa: SIM905
_WORDS = {word: n for n, word in enumerate(_ONES, 1)} | {"fifteen": 15, "hundred": 100}
_WORDS |= {word: 10 * n for n, word in enumerate(_TENS, 2)}
_WORDS |= {digit: n for n, digit in enumerate("一二三四五六七八九十", 1)} | {"百": 100}
_WORD = "|".join(sorted(_WORDS, key=len, reverse=True))
_ONE_IN = (
    r"(?<![\d.])(?:1|one)(?:[ -]in[ -](?:[xnyt](?![a-z])|\.\.|(?=[)\]]|$))| ?[:/] ?[xn](?![a-z]))"
)
_NO_EXCEEDANCE = r"non[ -]?exceed|not (?:being )?exceed|非超過"
_SPAN = rf"(?<![\d.,])\d+(?:[.,]\d+)?[ -]*{_YEARS}"
# In a title, the words that tie a number of years to the probabilities.
_BEFORE_WINDOW = (
    r"(?:\b(?:in|within|over|during|per|en|next|po?e|prob\w*(?: of exceedance)?)"
    r"(?: (?:an?|the|design|service|life|period|of))*|(?:investigation|exposure)(?: time| period)?"
    r"|time ?(?:span|window|frame)|window|今後|\bt)[ (=:-]*$"
)
_AFTER_WINDOW = rf"[ -]*(?:{_PROBABILITY}|exceed|exposure|window|investigation|超過|間|以内)"
_HEAD_IT = "Head it 'annual rate', 'return period' or 'probability in 50 years'."


class Frequency(NamedTuple):
    kind: Literal["rate", "return period", "probability"] = "rate"
    years: float = 1.0
    stated: bool = True

    def rate(self, value: float) -> float:
        if self.kind == "probability":
            if not 0 <= value <= 1:
                remedy = "If these are percentages, put (%) in the heading."
                raise Refusal(
                    "'{value:g}' is no probability, which is from 0 to 1", remedy, value=value
                )
            return rate_of(value, self.years)
        low, high = (0, 1e4) if self.kind == "rate" else (1e-4, 1e15)
        if not low <= value <= high:
            message = "'{value:g}' is outside the plausible range, {low:g} to {high:g}"
            remedy = f"{_HEAD_IT} Head logarithms ln(...) or log10(...)."
            raise Refusal(message, remedy, value=value, low=low, high=high)
        return value if self.kind == "rate" else 1 / value


def _plain(heading: str) -> str:
    """The text in lower case, with its spelt numbers as digits."""

    def digits(found: re.Match[str]) -> str:
        total = 0
        for value in map(_WORDS.__getitem__, re.findall(_WORD, found[0])):
            total = total * value if total and value in (10, 100) else total + value
        return str(total)

    words = vocabulary.without_damping(heading.lower().replace("_", " "))
    return re.sub(rf"(?<![a-z])(?:(?:{_WORD})[ -]?)+(?={_YEARS})", digits, words)


def _windows(words: str) -> set[float]:
    number = r"(\d+(?:[.,]\d+)?)"
    spans = re.findall(rf"(?<![\d.,]){number}[ -]*{_YEARS}", words)
    if not spans:
        coded = r"(?:po?e|prob[a-z]*|investigation time|exposure time)[ (=:-]*"
        bare = r"(?<![a-z])(?:p(?=(?:1|30|50|75|100)\b)|t ?=? ?(?=[1-9]\d))"
        other_unit = r"(?![\d.]| ?(?:%|th|s\b|sec|month|week|day))"
        spans = re.findall(rf"(?:{coded}|{bare}){number}{other_unit}", words)
    # A larger number is a date or a return period.
    return {years for span in spans if 0 < (years := float(span.replace(",", "."))) <= 1000}


def _about_values(titles: str) -> str:
    """The text less years that are no window: a life, an age, a design's return period or level."""
    words = re.sub(rf"\d ?(?:%|percent)[a-z ]*{_SPAN}", "", _plain(titles))
    recurs = rf"(?:{_RETURN})(?: period| interval|期間)?"
    words = re.sub(rf"{recurs}[ (=:]*(?:of )?(?:{_SPAN}|\d+)|{_SPAN} {recurs}", "", words)

    def kept(span: re.Match[str]) -> str:
        before, after = words[: span.start()].rpartition(";")[2], words[span.end() :]
        is_alone = not (before.strip() or after.partition(";")[0])
        is_tied = re.search(_BEFORE_WINDOW, before) or re.match(_AFTER_WINDOW, after)
        return span[0] if is_alone or is_tied else ""

    return re.sub(_SPAN, kept, words)


def names_frequency(heading: str) -> bool:
    pattern = rf"{_RETURN}|{_RATE}|{_PROBABILITY}|{_ONE_IN}|exceed|超過|\d[ -]*{_YEARS}"
    return _is_in_years(heading) or bool(re.search(pattern, _plain(heading)))


def _is_in_years(heading: str) -> bool:
    name, unit = name_and_unit(heading)
    return (
        dimension_of(unit) == "duration"
        and not re.search(rf"/{_YEARS}|\d", heading)
        and not (re.search(f"{_RATE}|{_PROBABILITY}|exceed|per$", name.lower()))
    )


def says_percent(words: str) -> bool:
    """After a number, as in '5% damping', the sign is no unit."""
    words = re.sub(r"\d\s*(?:%(?![)\]])|percent)|\(\d+%\)|(?:damping|減衰)[^;]*", "", words.lower())
    return bool(re.search(r"%(?! ?(?:of )?g\b)|per ?cent(?!ile)|\bpct\b", words))


def is_in_doubt(frequency: Frequency, in_percent: bool, title: str) -> bool:
    """Whether a title seems to contradict what the headings were taken to mean."""
    said = _about_values(title)
    if frequency.kind == "return period":
        return bool(re.search(r"\bk(?:yrs?|a)\b|thousands? (?:of )?years|千年", said))
    is_other = re.search(rf"{_NO_EXCEEDANCE}|per (?:month|week|day|century|decade)", said)
    return bool(is_other or _windows(said) - {frequency.years} or says_percent(title) > in_percent)


def frequency_of(heading: str, titles: str = "", look_like_years: bool = False) -> Frequency:
    """The titles only supply what the heading leaves unsaid, and the values may bear it out."""
    if look_like_years and re.search(rf"[(\[]{_YEARS}[)\]]$", heading):
        return Frequency("return period")
    if found := _stated(heading, _about_values(titles)):
        return found
    if look_like_years:
        return Frequency("return period", stated=bool(re.search(_RETURN, titles.lower())))
    # In a language that we do not know, only its number shows that a heading has a window.
    window = re.search(r"(?<![a-z\d.,=_-])(30|50|75|100)(?= ?[^\d .,%)/-]{3})", heading, re.I)
    if window and not is_partial(heading):
        message = f"has the heading '{heading}', which could be a probability in {window[1]} years"
        raise Refusal(message, _HEAD_IT)
    with suppress(Refusal):
        found = _stated(_about_values(titles), "")
    return found if found and found.kind != "return period" else Frequency(stated=False)


def _stated(heading: str, titles: str) -> Frequency | None:
    words = _plain(heading)
    rate, chance, recurs = (re.search(each, words) for each in (_RATE, _PROBABILITY, _RETURN))
    windows, annual = _windows(words), re.search(_ANNUAL, words)
    if re.search(f"{_NO_EXCEEDANCE}|month|week|day|centur|decade", words):
        raise Refusal(f"has the heading '{heading}', which is no exceedance in years", _HEAD_IT)
    if recurs and re.search(rf"1 ?/ ?\(?{_RETURN}|inverse|reciprocal", words):
        return Frequency("probability") if chance else Frequency()
    if re.search(_ONE_IN, words):
        if windows - {1}:
            raise Refusal(f"has the heading '{heading}', whose odds are not annual", _HEAD_IT)
        return Frequency("return period")
    if recurs and (rate or chance):
        raise Refusal(f"has the heading '{heading}', which has two readings", _HEAD_IT)
    if recurs or _is_in_years(heading):
        return Frequency("return period")
    if (rate or annual) and windows - {1}:
        message = f"has the heading '{heading}', which could be a rate or a probability"
        raise Refusal(message, _HEAD_IT)
    is_within = re.search(rf"\bin (?!1 )\w+ {_YEARS}", words)
    if not chance and (annual or rate) and not is_within:
        return Frequency()
    if not (chance or windows or is_within):
        return None
    if not (windows or annual):
        windows = _windows(titles) | ({1.0} if re.search(_ANNUAL, titles) else set())
    if len(windows) != 1 and not annual:
        remedy = "Head it 'annual probability' or 'probability in 50 years'."
        raise Refusal(f"does not say how long its probabilities are for: '{heading}'", remedy)
    return Frequency("probability", windows.pop() if windows else 1.0)
