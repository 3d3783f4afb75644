"""A section as zones of concrete and rows of bars, and the forces that a strain plane gives."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.sections.laws import ConcreteLaw, Piece, SteelLaw, concrete_stress
from seismic_compare.mechanics.sections.shapes import Part, Sampler

# The least difference in strain across a section; it keeps uniform strain from dividing by zero.
FLATTEST = 1e-10


class Zone(NamedTuple):
    part: Part
    law: ConcreteLaw


class FibreSection(NamedTuple):
    depth: float
    zones: tuple[Zone, ...]
    bar_y: Array
    bar_area: Array
    steel: SteelLaw
    displaced: ConcreteLaw | None = None  # the concrete to deduct where the bars are

    @property
    def form(self) -> Hashable:
        """Sections of one form can be stacked."""
        kinds: list[object] = [type(self.steel), type(self.displaced)]
        for part, law in self.zones:
            kinds += type(part), type(law)
        return tuple(kinds)


def _stacked(records: Sequence[Any]) -> Any:
    """Many tuples of numbers as one of the same type, with an array for each field that varies."""
    first = records[0]
    if records.count(first) == len(records):
        return first
    fields = zip(*records, strict=True)
    return type(first)(*(f[0] if f.count(f[0]) == len(f) else np.array(f, float) for f in fields))


class SectionStack:
    """Sections of one form. Strain planes and forces have the shape (states, sections)."""

    def __init__(self, sections: Sequence[FibreSection]) -> None:
        self.depth = np.array([section.depth for section in sections])
        self._zones = [
            (
                _stacked([zone.part for zone in zones]),
                _stacked([zone.law for zone in zones]).pieces(),
            )
            for zones in zip(*(section.zones for section in sections), strict=True)
        ]
        self._steel = _stacked([section.steel for section in sections])
        self._displaced = _stacked([section.displaced for section in sections])
        counts = np.array([len(section.bar_y) for section in sections])
        filled = np.arange(counts.max()) < counts[:, None]
        self._bar_y, self._bar_area = np.zeros((2, counts.max(), 1, len(sections)))
        self._bar_y[:, 0].T[filled] = np.concatenate([section.bar_y for section in sections])
        self._bar_area[:, 0].T[filled] = np.concatenate([section.bar_area for section in sections])
        self._least_curvature = FLATTEST / self.depth

    @property
    def bar_strength(self) -> Array:
        return self._steel.stress(np.array(0.01)) * self._bar_area.sum(axis=0)[0]

    def at_curvature(self, curvature: Array) -> "CurvedStack":
        curvature = np.maximum(curvature, self._least_curvature)
        samplers = [(part.at_curvature(curvature), pieces) for part, pieces in self._zones]
        return CurvedStack(
            curvature, samplers, curvature * self._bar_y, self._bar_area, self._bar_stress
        )

    def _bar_stress(self, strain: Array) -> Array:
        stress = self._steel.stress(strain)
        return (
            stress if self._displaced is None else stress - concrete_stress(self._displaced, strain)
        )

    def axial(self, centre: Array, curvature: Array) -> Array:
        return self.at_curvature(curvature).axial(centre)

    def forces(self, centre: Array, curvature: Array) -> tuple[Array, Array]:
        return self.at_curvature(curvature).forces(centre)


def _weighted(weights: Array, values: Array) -> Array:
    """The weighted sum over the first axis."""
    return weights.dot(values.reshape(len(weights), -1)).reshape(values.shape[1:])


class CurvedStack(NamedTuple):
    """A stack at fixed curvatures, with all that depends on them alone worked out once."""

    curvature: Array
    samplers: list[tuple[Sampler, tuple[Piece, ...]]]
    bar_offsets: Array
    bar_area: Array
    bar_stress: Callable[[Array], Array]

    def axial(self, centre: Array) -> Array:
        total = np.add.reduce(self.bar_stress(centre + self.bar_offsets) * self.bar_area)
        for samples, pieces in self.samplers:
            for _, stress, weights, scale in samples(pieces, centre):
                total += _weighted(weights, stress) * scale
        return total

    def forces(self, centre: Array) -> tuple[Array, Array]:
        """Axial force, and moment about the centroid."""
        bars = self.bar_stress(centre + self.bar_offsets) * self.bar_area
        axial, moment = np.add.reduce(bars), np.add.reduce(bars * self.bar_offsets)
        for samples, pieces in self.samplers:
            for strain, stress, weights, scale in samples(pieces, centre):
                axial += _weighted(weights, stress) * scale
                moment += _weighted(weights, stress * (strain - centre)) * scale
        return axial, moment / self.curvature
