"""Quantities with units, converted to the internal system: MN, m, s, MPa, g and years."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

from seismic_compare.errors import Refusal
from seismic_compare.inputs.values.numbers import NUMBER, ambiguous_separator, read_number, tidy
from seismic_compare.notes import Wording

GRAVITY = 9.80665
INCH = 0.0254
FOOT = 12 * INCH
KIP = 453.59237 * GRAVITY * 1e-6
KSI = KIP / INCH**2
PSI = KSI / 1000

_LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": INCH, "ft": FOOT}
_FORCES = {
    **{"n": 1e-6, "kn": 1e-3, "mn": 1.0, "kgf": GRAVITY * 1e-6, "tf": GRAVITY * 1e-3},
    **{"kip": KIP, "kips": KIP, "lbf": KIP / 1000, "lb": KIP / 1000},
}


def _force_per_length(power: int) -> dict[str, float]:
    suffix = str(power) if power > 1 else ""
    return {
        f"{force}/{length}{suffix}": f / l**power
        for force, f in _FORCES.items()
        for length, l in _LENGTHS.items()
    }


_MOMENTS = {
    name: f * l
    for force, f in _FORCES.items()
    for length, l in _LENGTHS.items()
    for name in (force + length, length + force)
}

_SECONDS = ("s", "sec", "secs", "second", "seconds", "秒")
# m/s2, m/sec/sec, and m s-2, whose key has lost its minus sign.
_ACCELERATIONS = {
    length + per.format(second): factor / GRAVITY
    for length, factor in _LENGTHS.items()
    for second in ("s", "sec", "second", "秒")
    for per in ("/{0}2", "/{0}/{0}", "{0}2")
}

# Keys are lower case with no spaces or multiplication signs. Within one dimension that loses
# nothing, because no pier is measured in millinewtons or megametres.
UNITS: Mapping[str, Mapping[str, float]] = {
    "length": _LENGTHS | {"km": 1e3, "inch": INCH, "inches": INCH, "feet": FOOT, "foot": FOOT},
    "area": {f"{name}2": factor**2 for name, factor in _LENGTHS.items()},
    "second moment": {f"{name}4": factor**4 for name, factor in _LENGTHS.items()},
    "force": _FORCES,
    "moment": _MOMENTS,
    "stress": {"pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3, "psi": PSI, "ksi": KSI}
    | _force_per_length(2),
    "unit weight": {"pcf": KIP / 1000 / FOOT**3, "kcf": KIP / FOOT**3} | _force_per_length(3),
    "stiffness": _force_per_length(1),
    "rotational stiffness": {f"{name}/rad": factor for name, factor in _MOMENTS.items()},
    "weight per length": {"klf": KIP / FOOT, "plf": KIP / FOOT / 1000} | _force_per_length(1),
    "time": dict.fromkeys(_SECONDS, 1.0) | dict.fromkeys(("ms", "msec", "milliseconds"), 1e-3),
    "duration": {"yr": 1.0, "y": 1.0, "year": 1.0, "years": 1.0, "yrs": 1.0, "年": 1.0},
    "acceleration": {"g": 1.0, "g's": 1.0, "%g": 0.01, "%ofg": 0.01}
    | dict.fromkeys(("gal", "gals", "ガル"), 0.01 / GRAVITY)
    | _ACCELERATIONS,
    "curvature": {
        f"{top}/{length}": 1 / factor
        for length, factor in _LENGTHS.items()
        for top in ("", "1", "rad")
    },
}

EXAMPLES: Mapping[str, str] = {
    "length": "m, mm, ft or in",
    "area": "m2, ft2 or in2",
    "second moment": "m4, ft4 or in4",
    "force": "kN, MN, tf or kip",
    "moment": "kN*m, tf*m or kip*ft",
    "stress": "MPa, N/mm2, kgf/cm2 or ksi",
    "unit weight": "kN/m3, tf/m3 or pcf",
    "stiffness": "kN/m, tf/m or kip/in",
    "rotational stiffness": "kN*m/rad or kip*ft/rad",
    "weight per length": "kN/m, tf/m or kip/ft",
    "time": "s",
    "duration": "yr",
    "acceleration": "g, gal or m/s2",
    "curvature": "1/m or 1/in",
}

_QUANTITY = re.compile(rf"({NUMBER}) ?([^\d.,].*|)")
_FEET_AND_INCHES = re.compile(
    r"(\d+) ?(?:ft|feet|'|′)[ -]*(?:(\d+(?:\.\d+)?) ?(?:in|inch|inches|\"|''|′′|”))?", re.I
)
# 7.500 kN is how much of Europe writes 7500 kN, and nobody's way to write 7.5 kN.
_EUROPEAN_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d\d0")
_LARGE_IN_SMALL_UNITS = ("force", "moment", "stiffness", "rotational stiffness")


@lru_cache(256)
def _unit_key(unit: str) -> str:
    return re.sub(r"[\s*·⋅・×.^()-]", "", unit.lower())


def is_unit(unit: str, dimension: str) -> bool:
    return _unit_key(unit) in UNITS[dimension]


def unit_factor(unit: str, dimension: str) -> float:
    """The size of `unit` in internal units."""
    key = _unit_key(tidy(unit))
    if key in UNITS[dimension]:
        return UNITS[dimension][key]
    remedy = f"Use {EXAMPLES[dimension]}."
    if actual := next((name for name, units in UNITS.items() if key in units), None):
        raise Refusal(
            "'{unit}' is a unit of {actual}, not of {dimension}",
            remedy,
            unit=unit,
            actual=Wording(actual),
            dimension=dimension,
        )
    if key in ("t", "ton", "tons", "tonne", "kg") and dimension == "force":
        raise Refusal(
            "'{unit}' is a mass, and a weight is needed", f"Write tf or kgf. {remedy}", unit=unit
        )
    raise Refusal(
        "'{unit}' is not a known unit of {dimension}", remedy, unit=unit, dimension=dimension
    )


@lru_cache(256)
def read_quantity(text: str, dimension: str, example: str) -> float:
    """A number with its unit. `example` shows the user what to write."""
    typed = tidy(text).replace(" 1/", " /")
    if dimension == "length" and (mixed := _FEET_AND_INCHES.fullmatch(typed)):
        return float(mixed[1]) * FOOT + float(mixed[2] or 0) * INCH
    parts = _QUANTITY.fullmatch(typed) if len(typed) < 100 else None
    if not parts:
        raise Refusal(
            "'{text}' is not a number with a unit", f"Write it like '{example}'.", text=text
        )
    number, unit = parts.groups()
    if not unit:
        raise Refusal(
            "'{text}' has no unit",
            f"Write it like '{example}'; units of {dimension} include {EXAMPLES[dimension]}.",
            text=text,
        )
    factor = unit_factor(unit, dimension)
    if (
        dimension in _LARGE_IN_SMALL_UNITS
        and "mn" not in _unit_key(unit)
        and _EUROPEAN_THOUSANDS.fullmatch(number)
    ):
        raise ambiguous_separator(number)
    value = read_number(number) * factor
    if not math.isfinite(value):
        raise Refusal("'{text}' is too large", f"Write it like '{example}'.", text=text)
    return value


def read_fraction(text: str) -> float:
    """A fraction, typed as 0.15 or 15%."""
    typed = tidy(text)
    return read_number(typed[:-1]) / 100 if typed.endswith("%") else read_number(typed)
