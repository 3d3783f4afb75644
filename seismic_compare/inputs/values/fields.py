"""Building blocks of the input models. Every scalar arrives as the text that was typed."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import core_schema

from seismic_compare.errors import Refusal
from seismic_compare.inputs.values.bars import Bar, read_bar
from seismic_compare.inputs.values.numbers import read_number, tidy
from seismic_compare.inputs.values.units import read_fraction, read_quantity

_ROMAN = {"1": "I", "2": "II", "3": "III", "4": "IV"}


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Reader:
    """A field's annotation: the function that reads its text, and what it accepts."""

    def __init__(self, read: Callable[[str], Any], accepts: str, **json_schema: Any) -> None:
        self.read = lru_cache(256)(read)  # the rows of an inventory repeat their template's texts
        self.accepts, self.json_schema = accepts, json_schema

    def __call__(self, typed: Any) -> Any:
        if type(typed) is str:
            return self.read(typed)
        if typed is None:
            raise Refusal("has no value", f"Give {self.accepts}.")
        if isinstance(typed, list | dict):
            raise Refusal("must be a single value", f"Give {self.accepts}.")
        return self.read(str(typed))

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self)

    def __get_pydantic_json_schema__(
        self, schema: core_schema.CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return dict(self.json_schema)


def _within(value: float, low: float, high: float, typed: str, span: str) -> float:
    slack = 1e-9 * abs(value)
    if not low - slack <= value <= high + slack:
        raise Refusal(
            "'{typed}' is outside the plausible range, {span}",
            "Check the number and its unit.",
            typed=typed,
            span=span,
        )
    return value


def measured(dimension: str, low: str, high: str, example: str) -> Reader:
    """A quantity with a unit, between two plausible extremes."""
    bounds = read_quantity(low, dimension, low), read_quantity(high, dimension, high)

    def read(text: str) -> float:
        return _within(read_quantity(text, dimension, example), *bounds, text, f"{low} to {high}")

    return Reader(read, f"a value like '{example}'", type="string", examples=[example])


def number(low: float, high: float) -> Reader:
    """A pure number; a percentage is accepted too."""
    span = f"{low:g} to {high:g}"
    return Reader(
        lambda text: _within(read_fraction(text), low, high, text, span),
        f"a number from {span}",
        type=["number", "string"],
        minimum=low,
        maximum=high,
    )


def coefficient(low: float, high: float) -> Reader:
    """An acceleration in g, as a pure number or with a unit."""

    def read(text: str) -> float:
        has_unit = tidy(text)[-1:].isalpha() or "/" in tidy(text)
        value = read_quantity(text, "acceleration", "0.4 g") if has_unit else read_fraction(text)
        return _within(value, low, high, text, f"{low:g} to {high:g} g")

    return Reader(read, f"a number from {low:g} to {high:g} (in g)", type=["number", "string"])


def whole(low: int, high: int) -> Reader:
    def read(text: str) -> int:
        value = read_number(text)
        if value != int(value):
            raise Refusal("'{text}' is not a whole number", "Round it.", text=text)
        return int(_within(value, low, high, text, f"{low} to {high}"))

    accepts = f"a whole number from {low} to {high}"
    return Reader(read, accepts, type="integer", minimum=low, maximum=high)


def _choice_key(text: str) -> str:
    return tidy(text).lower().replace("_", "-").replace(" ", "-")


def choice(*options: str, aliases: Mapping[str, str] | None = None) -> Reader:
    """One of a few words, in any letter case. Roman numerals may be typed as digits."""
    spellings = {digit: roman for digit, roman in _ROMAN.items() if roman in options}
    spellings |= {_choice_key(alias): option for alias, option in (aliases or {}).items()}
    spellings |= {_choice_key(option): option for option in options}
    accepts = "one of " + ", ".join(options)

    def read(text: str) -> str:
        if (option := spellings.get(_choice_key(text))) is None:
            raise Refusal("'{text}' is not allowed here", f"Use {accepts}.", text=text)
        return option

    typed_as_numbers = [int(spelling) for spelling in spellings if spelling.isdigit()]
    return Reader(read, accepts, enum=[*options, *(aliases or ()), *typed_as_numbers])


def _read_flag(text: str) -> bool:
    word = tidy(text).lower()
    if word not in ("true", "yes", "on", "false", "no", "off"):
        raise Refusal("'{text}' is not true or false", "Write true or false.", text=text)
    return word in ("true", "yes", "on")


Flag = Annotated[bool, Reader(_read_flag, "true or false", type="boolean")]
Text = Annotated[str, Reader(str.strip, "some text", type=["string", "number"])]
BarSize = Annotated[
    Bar,
    Reader(
        read_bar, 'a bar like D32, "#11" (in quotes: # starts a comment) or 25 mm', type="string"
    ),
]
Period = Annotated[float, measured("time", "0.01 s", "20 s", "1.2 s")]
