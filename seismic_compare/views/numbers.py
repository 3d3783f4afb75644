"""Numbers for people: the display units, and a sensible number of digits."""

import math
from collections.abc import Mapping

from seismic_compare.inputs.values.units import FOOT, INCH, KIP, KSI
from seismic_compare.sheets.results import REPORTED_UNITS

_SI = dict(REPORTED_UNITS) | {
    "detail": ("mm", 1e3),
    "bar_area": ("mm2", 1e6),
    "percent": ("%", 100.0),
}
_US = _SI | {
    "force": ("kip", 1 / KIP),
    "moment": ("kip*ft", 1 / (KIP * FOOT)),
    "stiffness": ("kip/in", INCH / KIP),
    "rigidity": ("kip*ft2", 1 / (KIP * FOOT**2)),
    "length": ("in", 1 / INCH),
    "detail": ("in", 1 / INCH),
    "area": ("ft2", 1 / FOOT**2),
    "bar_area": ("in2", 1 / INCH**2),
    "volume": ("yd3", 1 / (3 * FOOT) ** 3),
    "inertia": ("ft4", 1 / FOOT**4),
    "curvature": ("1/in", INCH),
    "stress": ("ksi", 1 / KSI),
    "mass": ("lb", 1000 / 0.45359237),
}
SYSTEMS: Mapping[str, Mapping[str, tuple[str, float]]] = {"si": _SI, "us": _US}


def digits(number: float, significant: int = 3) -> str:
    """At least `significant` digits, with an exponent only for the very small or large."""
    if number == 0:
        return "0"
    if not 1e-4 <= abs(number) < 1e9:
        return f"{number:.{significant - 1}e}"
    rounded = float(f"{number:.{significant - 1}e}")
    return f"{number:.{max(significant - 1 - math.floor(math.log10(abs(rounded))), 0)}f}"


def unit_of(kind: str, system: str) -> str:
    return SYSTEMS[system][kind][0] if kind != "text" else ""


def shown(number: float, kind: str, system: str, significant: int = 3) -> str:
    if kind == "count":
        return f"{number:.0f}"
    if kind == "probability" and number > 0.5:
        return f"{number:.4f}" if number < 0.99995 else ">0.9999"
    if kind == "rate":  # known to a factor of a few
        return f"{number:.1e}"
    return digits(number * SYSTEMS[system][kind][1], significant)


def ratio_text(ratio: float, passed: bool) -> str:
    """A ratio that fails never reads as 1.00."""
    if ratio > 999:
        return ">999"
    places = 2
    while not passed and places < 9 and float(f"{ratio:.{places}f}") <= 1:
        places += 1
    return f"{ratio:.{places}f}"
