"""The ductility and shear strength that shaking brings, and the reverse. All work on arrays too."""

from typing import Any, NamedTuple

from numpy import inf, interp, minimum, sqrt, where

from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.sheets.dimensions import Time
from seismic_compare.studies.assessment.capacity import Capacity
from seismic_compare.studies.assessment.shear import DUCTILITIES, SHEAR_FACTORS, degraded_shear

GAL = 100 * GRAVITY  # to a g
CORNER_PERIOD: Time = 0.7


def amplified(a: Any) -> Any:
    return 19.44 * (a * GAL) ** 0.6523 / GAL


def falling(a: Any, T: Time) -> Any:
    return 19.44 * (a * GAL) ** 0.6523 / GAL * CORNER_PERIOD / T


def paper_ductility(R: Any, T: Time) -> Any:
    return where(R > 1, 1 + (R - 1) * max(CORNER_PERIOD / T, 1), R)


def equal_energy_ductility(R: Any, T: Time) -> Any:
    return where(R > 1, (R**2 + 1) / 2, R)


def equal_displacement_ductility(R: Any, T: Time) -> Any:
    return R


RULES = {
    "paper": paper_ductility,
    "equal-energy": equal_energy_ductility,
    "equal-displacement": equal_displacement_ductility,
}


def shear_strength(pier: Capacity, ductility: Any) -> Any:
    return degraded_shear(pier.shear_concrete, pier.shear_steel, ductility, pier.gain)


def ductility_at_shear(pier: Capacity, shear: Any) -> Any:
    """The ductility at which the strength falls below `shear`: 0 if at once, infinite if never."""
    needed = 0.29 * (shear - pier.shear_steel) / pier.shear_concrete
    column = interp(needed, SHEAR_FACTORS[::-1], DUCTILITIES[::-1], left=inf)
    return where(needed > 0.29, 0.0, 1 + (column - 1) / pier.gain)


def shear_failure_ductility(pier: Capacity) -> Any:
    """A pier too weak to reach its ultimate strength fails by the time that it yields."""
    degraded = ductility_at_shear(pier, pier.ultimate_strength)
    intact = (pier.shear_concrete + pier.shear_steel) / pier.yield_strength
    return where(degraded > 0, degraded, minimum(intact, 1))


def failure_ductility(pier: Capacity) -> Any:
    return minimum(pier.ductility, shear_failure_ductility(pier))


class Shaking(NamedTuple):
    """The rule by which the intensity that a hazard measures moves the pier."""

    rule: str
    amplification: float | None  # None for the paper's formula
    period: float = 0.0

    @property
    def falls(self) -> bool:
        """Whether the period is past the plateau that the paper's formula describes."""
        return not self.amplification and self.period > CORNER_PERIOD

    def spectral(self, intensity: Any) -> Any:
        if self.amplification:
            return intensity * self.amplification
        return falling(intensity, self.period) if self.falls else amplified(intensity)

    def intensity(self, spectral: Any) -> Any:
        if self.amplification:
            return spectral / self.amplification
        return (spectral / self.spectral(1.0)) ** (1 / 0.6523)

    def ductility(self, pier: Capacity, intensity: Any) -> Any:
        ratio = self.spectral(intensity) * pier.weight / pier.yield_strength
        return RULES[self.rule](ratio, pier.period)

    def spectral_at(self, pier: Capacity, ductility: Any) -> Any:
        """The spectral acceleration that brings the pier to this ductility."""
        if self.rule == "equal-energy":
            beyond = sqrt(abs(2 * ductility - 1))
        else:
            softer = min(pier.period / CORNER_PERIOD, 1) if self.rule == "paper" else 1
            beyond = 1 + (ductility - 1) * softer
        return where(ductility > 1, beyond, ductility) * (pier.yield_strength / pier.weight)
