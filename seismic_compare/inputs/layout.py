"""Bars' positions from the centroid: x across the longitudinal shaking, and y along it."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from seismic_compare.inputs.cross_section import BUNDLES, BarGroup, Section

Array = NDArray[np.floating[Any]]


class Layout(NamedTuple):
    """One entry per bar, or per bundle with its whole area and its width as the diameter."""

    x: Array
    y: Array
    area: Array
    diameter: Array
    group: NDArray[np.intp]


@lru_cache(256)  # a pier is laid out to validate it, and again for each direction
def lay_out(section: Section, groups: tuple[BarGroup, ...]) -> Layout:
    face_edges = [group.edge for group in groups if group.at == "faces"] or [0.0]
    places = [_place(section, group, min(face_edges), max(face_edges)) for group in groups]
    if any(group.ends for group in groups):
        for row in _shared_rows(groups):
            count = sum(groups[i].count for i in row)
            for i, own in zip(row, _dealt([groups[i] for i in row]), strict=True):
                # Under one cover, bars of unlike sizes have their centres at unlike depths.
                whole = groups[i].model_copy(update={"count": count})
                x, y = _place(section, whole, min(face_edges), max(face_edges))
                own = own if whole.at == "ring" else np.append(own, own + whole.count)
                places[i] = x[own], y[own]
    index = np.arange(len(groups)).repeat([group.places for group in groups])
    return Layout(
        np.concatenate([x for x, _ in places]),
        np.concatenate([y for _, y in places]),
        np.array([group.size.area * group.bundle for group in groups])[index],
        np.array([group.size.diameter * min(group.bundle, 2) for group in groups])[index],
        index,
    )


def _shared_rows(groups: Sequence[BarGroup]) -> list[list[int]]:
    """Bars that end may alternate with others in one layer. Those that end first come first."""
    rows: dict[tuple[str, float], list[int]] = {}
    for index in sorted(range(len(groups)), key=lambda index: groups[index].ends or np.inf):
        group = groups[index]
        rows.setdefault((group.at, round(group.cover or group.edge, 6)), []).append(index)
    return [row for row in rows.values() if len(row) > 1 and groups[row[0]].ends]


def _dealt(row: Sequence[BarGroup]) -> list[NDArray[np.intp]]:
    """Each group's places in the row, evenly spread. The last keeps the corners of a face."""
    free, found = np.arange(sum(group.count for group in row)), []
    corners = int(row[0].at == "faces" and row[-1].count > 1)
    for group in row[:-1]:
        step = (len(free) - 2 * corners) / max(group.count, 1)
        picks = corners + ((np.arange(group.count) + 0.5) * step).astype(np.intp)
        found.append(free[picks])
        free = np.delete(free, picks)
    return [*found, free]


def _place(section: Section, group: BarGroup, outer: float, inner: float) -> tuple[Array, Array]:
    """`outer` and `inner` are the edges of the outermost and innermost face layers."""
    width, depth = section.size
    count, edge = group.count, group.edge
    if section.interlocking_hoops:
        return _round_the_hoops(section, edge, count)
    if group.at == "ring":
        return _ring(width, depth, edge, count)
    along, side = _unit_row(group.at, count)
    flat = abs(width - depth) / 2
    spread: Array
    offset: Array
    if section.shape == "oval" and (group.at == "faces") == (depth >= width):
        radius = min(width, depth) / 2 - edge
        spread, offset = (
            radius * np.sin(along * np.pi / 2),
            side * (flat + radius * np.cos(along * np.pi / 2)),
        )
    elif group.at == "faces":
        spread = along * (flat if section.shape == "oval" else width / 2 - outer)
        offset = side * (depth / 2 - edge)
    else:
        spread = along * (flat if section.shape == "oval" else depth / 2 - inner)
        offset = side * (width / 2 - edge)
    return (spread, offset) if group.at == "faces" else (offset, spread)


@lru_cache(256)
def _unit_row(at: str, count: int) -> tuple[Array, Array]:
    """Each bar's place along its row, from -1 to 1, and which of the two rows it is in.

    Face bars include both ends, and side bars neither.
    """
    if at == "faces":
        along = np.arange(count) * (2 / max(count - 1, 1)) - 1
    else:
        along = np.arange(1, count + 1) * (2 / (count + 1)) - 1
    return np.tile(along, 2), np.repeat([-1.0, 1.0], count)


def _ring(width: float, depth: float, edge: float, count: int) -> tuple[Array, Array]:
    """Bars evenly round a circle or an oval, starting at the extreme tension fibre."""
    radius = max(min(width, depth) / 2 - edge, 1e-9)
    flat_x, flat_y = max(width - depth, 0.0) / 2, max(depth - width, 0.0) / 2
    arc = np.pi * radius / 2
    stations = np.cumsum(
        [0, flat_x, arc, 2 * flat_y, arc, 2 * flat_x, arc, 2 * flat_y, arc, flat_x]
    )
    distance = np.arange(count) * (stations[-1] / max(count, 1))
    angle = np.interp(distance, stations, np.repeat(np.arange(5) * np.pi / 2, 2))
    centre_x = flat_x * np.interp(distance, stations, [0, 1, 1, 1, 1, -1, -1, -1, -1, 0])
    centre_y = flat_y * np.interp(distance, stations, [-1, -1, -1, 1, 1, 1, 1, -1, -1, -1])
    return centre_x + radius * np.sin(angle), centre_y - radius * np.cos(angle)


def _overlap_angle(section: Section, edge: float) -> float:
    """The angle at a ring's centre, from the row's axis to where the next ring crosses it."""
    return math.acos(min(section.hoop_centres / (min(section.size) - 2 * edge), 1))


def ring_length(section: Section, edge: float) -> float:
    """The length of the line round interlocking hoops, `edge` from the concrete's face."""
    hoops, hidden = section.interlocking_hoops or 1, 4 * _overlap_angle(section, edge)
    return (min(section.size) / 2 - edge) * (2 * math.pi * hoops - hidden * (hoops - 1))


def _round_the_hoops(section: Section, edge: float, count: int) -> tuple[Array, Array]:
    """Bars evenly along the hoops' outer arcs, starting at one end of the row."""
    hoops, radius = section.interlocking_hoops or 1, min(section.size) / 2 - edge
    hidden, half = _overlap_angle(section, edge), ring_length(section, edge) / radius / 2
    turned = np.arange(count) * (2 * half / max(count, 1))
    side = np.where(turned <= half, 1.0, -1.0)
    turned = np.where(turned <= half, turned, 2 * half - turned)
    arc = max(math.pi - 2 * hidden, 1e-9)
    hoop = np.clip((turned - hidden) // arc, 0, hoops - 1)
    angle = turned - hoop * arc
    along = (hoop - (hoops - 1) / 2) * section.hoop_centres - radius * np.cos(angle)
    across = side * radius * np.sin(angle)
    return (along, across) if section.size[0] > section.size[1] else (across, along)


def face_distances(section: Section, layout: Layout) -> tuple[Array, Array]:
    """Each bar's distance to the outer face and to the void; negative outside the concrete."""
    width, depth = section.size
    x, y = np.abs(layout.x), np.abs(layout.y)
    void_width, void_depth = section.void
    if section.shape.endswith("rectangle"):
        outer = np.minimum(width / 2 - x, depth / 2 - y)
        inner = np.maximum(x - void_width / 2, y - void_depth / 2)
    else:
        radius = min(width, depth) / 2
        reach = np.hypot(
            np.maximum(x - width / 2 + radius, 0), np.maximum(y - depth / 2 + radius, 0)
        )
        outer, inner = radius - reach, reach - void_width / 2
    return outer, inner if section.wall else np.full_like(outer, np.inf)


def nearest_gaps(layout: Layout) -> dict[float, float]:
    """For each diameter, the least clear distance from such a bar to another, up to a metre.

    A cage is symmetric, so the bars of one quadrant stand for all.
    """
    x, y, _, diameter, _ = layout
    own, near = (x > -1e-9) & (y < 1e-9), (x > -1) & (y < 1)
    squares, along = x[own, None] - x[near], y[own, None] - y[near]
    squares *= squares
    squares += np.square(along, out=along)
    squares[squares == 0] = np.inf
    sizes = diameter[own]
    if len(set(diameter.tolist())) == 1:  # then only the nearest needs its root
        return {float(sizes[0]): min(math.sqrt(squares.min()) - float(sizes[0]), 1.0)}
    gaps = (np.sqrt(squares) - diameter[near] / 2).min(axis=1) - sizes / 2
    return {size: min(float(gaps[sizes == size].min()), 1.0) for size in set(sizes.tolist())}


def bundle_gaps(section: Section, groups: tuple[BarGroup, ...]) -> dict[float, float]:
    """As `nearest_gaps`, by each bundle's width, but between the bars themselves.

    A pair is two bars wide and only one deep, so no circle can stand for it.
    """
    layout = lay_out(section, groups)
    outwards = _outwards(section, groups, layout)
    bars = [
        (place, groups[index].size.diameter, complex(towards, along))
        for place, index in enumerate(layout.group.tolist())
        for along, towards in BUNDLES[groups[index].bundle]
    ]
    places, diameters, offsets = map(np.array, zip(*bars, strict=True))
    centres = (layout.x + 1j * layout.y)[places] + outwards[places] * offsets * diameters
    own = ((layout.x > -1e-9) & (layout.y < 1e-9))[places]
    gaps = abs(centres[own, None] - centres) - (diameters[own, None] + diameters) / 2
    gaps[places[own, None] == places] = 1.0
    widths, least = layout.diameter[places[own]], gaps.min(axis=1)
    return {width: float(least[widths == width].min()) for width in set(widths.tolist())}


def _outwards(
    section: Section, groups: tuple[BarGroup, ...], layout: Layout
) -> NDArray[np.complex128]:
    """The unit vector from each bar towards its face."""
    x, y, (width, depth) = layout.x, layout.y, section.size
    if section.shape.endswith("rectangle"):
        on_side = np.array([group.at == "sides" for group in groups])[layout.group]
        return np.where(on_side, np.sign(x), 1j * np.sign(y))
    flat_x, flat_y = max(width - depth, 0) / 2, max(depth - width, 0) / 2
    return np.exp(1j * np.arctan2(y - y.clip(-flat_y, flat_y), x - x.clip(-flat_x, flat_x)))


def clear_gaps(layout: Layout, reach: float = 0.0) -> list[tuple[float, int, int]]:
    """The clear distance and two group indices of neighbouring bars closer than `reach`."""
    # Sorted along a skew axis, bars that are near each other are near in the list too.
    position = 0.8 * layout.x + 0.6 * layout.y
    order = position.argsort()
    position = position[order]
    places = (layout.x + 1j * layout.y)[order]
    found: dict[tuple[int, int], float] = {}
    window = reach + layout.diameter.max()
    within = position.searchsorted(position + window) - np.arange(len(order))
    for step in range(1, within.max()):
        apart = abs(places[step:] - places[:-step])
        if apart.min() >= window:
            continue
        diameter, group = layout.diameter[order], layout.group[order]
        gap = apart - (diameter[step:] + diameter[:-step]) / 2
        close = np.flatnonzero(gap < reach - 1e-9)
        if not len(close):
            continue
        pairs = np.sort([group[close], group[close + step]], axis=0).T.tolist()
        for (first, second), size in zip(pairs, gap[close].tolist(), strict=True):
            found[first, second] = min(size, found.get((first, second), size))
        if len(close) > len(order) // 2:
            break  # a heap of bars; more pairs would add nothing but time
    return [(gap, *pair) for pair, gap in found.items()]
