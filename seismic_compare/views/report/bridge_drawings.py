"""A bridge from the side, and its modes, as numbers for the template's SVG.

Lengths are in mm on paper, from the deck's first end. As in SVG, y runs downwards.
"""

from collections.abc import Sequence
from itertools import accumulate
from math import ceil, inf
from typing import NamedTuple

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.member import DIRECTIONS, Member
from seismic_compare.mechanics.structures.bridge import Bridge, BridgeSupport
from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import DesignResult, Mode
from seismic_compare.studies.bridge_modes import axis_heights
from seismic_compare.views import shapes
from seismic_compare.views.display import Display
from seismic_compare.views.grouping import grouped, in_blocks
from seismic_compare.views.report.scales import level, scale_for

_WIDEST, _TALLEST, _SPANS_IN_A_ROW, _THINNEST = 160, 70, 6, 0.4
MODE_WIDTH, MODE_HEIGHT, _MOST_MODES = 50, 14, 3
KINDS = {
    "built-in": Phrase("built in"),
    "fixed": Phrase("fixed"),
    "sliding": Phrase("sliding"),
    "elastic": Phrase("elastic bearings"),
    "yielding": Phrase("yielding bearings"),
}


class Post(NamedTuple):
    """A support. An abutment has no blocks."""

    x: float
    name: str
    height: str
    blocks: list[tuple[float, float, float]]  # half the width, the foot and the head
    kinds: tuple[str, ...]  # of its bearings, along the bridge and across it


class Strip(NamedTuple):
    """A few spans. A long bridge is drawn in several strips, which share their end supports."""

    posts: list[Post]
    spans: list[tuple[float, float, str]]
    depth: float


class SideView(NamedTuple):
    label: str
    scale: int
    strips: list[Strip]


class Shape(NamedTuple):
    caption: str
    lines: list[tuple[str, str]]  # a member's points at rest, and in the mode
    hatching: str


def _kind_of(support: BridgeSupport, direction: str) -> str:
    if support.pier and support.pier.top == "fixed":
        return "built-in"
    bearing = support.bearing(direction)
    if bearing.slides:
        return "sliding"
    return "yielding" if bearing.yield_force else "fixed" if bearing.stiffness == inf else "elastic"


def side_view(label: str, bridge: Bridge, display: Display) -> SideView:
    spans, heights = bridge.deck.spans, axis_heights(bridge)
    rows = in_blocks(spans, _SPANS_IN_A_ROW)
    longest, tallest = max(map(sum, rows)), max(heights.values())
    scale = max(scale_for(longest, _WIDEST), scale_for(tallest, _TALLEST))
    if longest > 400:  # A very long bridge outruns the usual scales.
        scale = max(scale, 500 * ceil(2 * longest / _WIDEST))
    k, strips = 1e3 / scale, []
    for index, row in enumerate(rows):
        places = [k * x for x in accumulate(row, initial=0.0)]
        posts = [
            _post(x, bridge.supports[at], k * heights.get(at, 0.0), k, display)
            for at, x in enumerate(places, index * len(rows[0]))
        ]
        sizes = [(places[n], places[n + 1], level(display, span)) for n, span in enumerate(row)]
        depth = max((foot for post in posts for _, foot, _ in post.blocks), default=0.0)
        strips.append(Strip(posts, sizes, max(depth, 5.0)))
    return SideView(label, scale, strips)


def _post(x: float, support: BridgeSupport, foot: float, k: float, display: Display) -> Post:
    kinds = tuple(_kind_of(support, direction) for direction in DIRECTIONS)
    if not support.pier:
        return Post(x, support.name, "", [], kinds)
    member, blocks = Member(support.pier, 0.0), []
    for each in member.stretches:
        half = max(k * member.at(each.start, each).section.depth / 2, _THINNEST)
        blocks.append((half, foot - k * each.start, foot - k * each.end))
    if blocks[-1][2] > 0.01:  # The cap reaches the deck.
        blocks.append((blocks[-1][0] + 0.3, blocks[-1][2], 0.0))
    return Post(x, support.name, level(display, support.pier.height), blocks, kinds)


def mode_shapes(results: Sequence[DesignResult], display: Display) -> list[tuple[str, list[Shape]]]:
    """Designs with the same modes share a row."""
    alike = grouped((r for r in results if r.modes), lambda r: (r.direction, r.modes))
    return [
        (
            ", ".join(result.label for result in own),
            [_shape(*each, direction, display) for each in shapes.heaviest(modes, _MOST_MODES)],
        )
        for (direction, modes), own in alike.items()
    ]


def _shape(number: int, mode: Mode, direction: str, display: Display) -> Shape:
    length, height = shapes.extent(mode)

    def points(line: Array) -> list[str]:
        return [f"{MODE_WIDTH * x / length:.2f},{-MODE_HEIGHT * z / height:.2f}" for x, z in line.T]

    lines = [(points(rest), points(moved)) for rest, moved in shapes.lines(mode, direction)]
    deck = list(zip(*lines[-1], strict=True)) if direction == "transverse" else []
    return Shape(
        shapes.caption(number, mode, display),
        [(f"{rest[0]} {rest[-1]}", " ".join(moved)) for rest, moved in lines],
        "".join(f"M{rest}L{moved}" for rest, moved in deck[:: len(deck) // 60 + 1]),
    )
