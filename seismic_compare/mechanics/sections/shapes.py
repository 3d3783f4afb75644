"""Outlines as signed sums of bands and slices of discs, which need no mesh."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.sections.laws import Piece

# The strains at a piece's Gauss points, what is to be integrated there, their weights, and a scale.
Sample = tuple[Array, Array, Array, Array]
# A part at given curvatures: from a law's pieces and the strains at the centroid, their samples.
Sampler = Callable[[Sequence[Piece], Array], Iterator[Sample]]


@cache
def _gauss(points: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes on [0, 1], shaped to lead a (states, sections) array, and weights."""
    k = np.arange(1, points)
    nodes, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4 * k**2 - 1), -1))
    return ((nodes + 1) / 2)[:, None, None], vectors[0] ** 2


class Band(NamedTuple):
    """A rectangle. A negative width takes area away."""

    bottom: float
    top: float
    width: float

    def negated(self) -> "Band":
        return Band(self.bottom, self.top, -self.width)

    def below(self, y: float) -> "Band":
        return self._replace(top=max(min(self.top, y), self.bottom))

    @property
    def inertia(self) -> float:
        return self.width * (self.top**3 - self.bottom**3) / 3

    def at_curvature(self, curvature: Array) -> Sampler:
        offsets, scale = (
            np.array([curvature * self.bottom, curvature * self.top]),
            self.width / curvature,
        )

        def samples(pieces: Sequence[Piece], centre: Array) -> Iterator[Sample]:
            edges = centre + offsets
            for piece in pieces:
                nodes, weights = _gauss(piece.points)
                ends = np.minimum(np.maximum(edges, piece.start), piece.end)
                if not np.count_nonzero(span := ends[1] - ends[0]):
                    continue
                strain = ends[0] + nodes * span
                yield strain, piece.stress(strain), weights, span * scale

        return samples


class Disc(NamedTuple):
    """The part of a disc between two heights, given as sines: -1 is its bottom and 1 its top."""

    y: float
    radius: float
    lowest: float = -1.0
    highest: float = 1.0
    sign: float = 1.0

    def negated(self) -> "Disc":
        return self._replace(sign=-self.sign)

    def below(self, y: float) -> "Disc":
        sine = (y - self.y) / self.radius
        return self._replace(highest=max(min(self.highest, sine), self.lowest))

    @property
    def inertia(self) -> float:
        def integral(sine: float) -> float:
            angle, r = math.asin(sine), self.radius
            area = r**2 * (angle + math.sin(2 * angle) / 2)
            first = -2 / 3 * r**3 * math.cos(angle) ** 3
            second = r**4 * (angle - math.sin(4 * angle) / 4) / 4
            return second + 2 * self.y * first + self.y**2 * area

        return self.sign * (integral(self.highest) - integral(self.lowest))

    def at_curvature(self, curvature: Array) -> Sampler:
        offset, swing = curvature * self.y, curvature * self.radius
        scale = 2 * self.sign * self.radius**2

        def angle(strain: Array) -> Array:
            return np.arcsin(np.minimum(np.maximum(strain / swing, self.lowest), self.highest))

        def samples(pieces: Sequence[Piece], centre: Array) -> Iterator[Sample]:
            # Integrating in the angle removes the square root at the disc's rim.
            middle = centre + offset
            high = angle(pieces[0].start - middle)
            for piece in pieces:
                nodes, weights = _gauss(piece.points + 5)
                low, high = high, angle(piece.end - middle)
                if not np.count_nonzero(span := high - low):
                    continue
                # On many processors numpy's tangent is several times as quick as its sine.
                tangent = np.tan(low + nodes * span)
                cosine_squared = 1 / (1 + tangent * tangent)
                sine = tangent * np.sqrt(cosine_squared)
                strain = np.minimum(np.maximum(middle + swing * sine, piece.start), piece.end)
                yield strain, piece.stress(strain) * cosine_squared, weights, span * scale

        return samples


Part = Band | Disc


def outline(
    rounded: bool, size: tuple[float, float], void: tuple[float, float] = (0.0, 0.0)
) -> tuple[Part, ...]:
    """A rectangle or, if `rounded`, a circle or oval of this width and depth, less its void."""
    width, depth = size
    flat = abs(depth - width) / 2
    parts: tuple[Part, ...]
    if not rounded:
        parts = (Band(-depth / 2, depth / 2, width),)
    elif width == depth:
        parts = (Disc(0.0, depth / 2),)
    elif width > depth:
        parts = Disc(0.0, depth / 2), Band(-depth / 2, depth / 2, 2 * flat)
    else:
        ends = Disc(flat, width / 2, lowest=0.0), Disc(-flat, width / 2, highest=0.0)
        parts = (*ends, Band(-flat, flat, width))
    if min(void) > 0:
        parts += tuple(part.negated() for part in outline(rounded, void))
    return parts


def interlocked(size: tuple[float, float], count: int) -> tuple[Part, ...]:
    """The area within this many equal circles, which overlap in a row of this width and depth."""
    (width, depth), radius = size, min(size) / 2
    apart = abs(width - depth) / (count - 1)
    half = min(apart / (2 * radius), 1.0)
    if depth > width:
        return tuple(
            Disc(
                (index - (count - 1) / 2) * apart,
                radius,
                -half if index else -1.0,
                half if index < count - 1 else 1.0,
            )
            for index in range(count)
        )
    # Side by side, the circles merge up to the height at which they cross, and stand apart beyond.
    neck, others = math.sqrt(1 - half**2), count - 1.0
    return (
        Disc(0.0, radius),
        Band(-neck * radius, neck * radius, others * 2 * half * radius),
        Disc(0.0, radius, lowest=neck, sign=others),
        Disc(0.0, radius, highest=-neck, sign=others),
    )
