"""What a time history adds to a bridge's frame: bearings that slide or yield."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.bridge import Bearing
from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.oscillators.shaken_frame import FrameHinge, ShakenFrame, Slider
from seismic_compare.mechanics.structures.bridge import Bridge
from seismic_compare.mechanics.structures.bridge_frame import BridgeFrame
from seismic_compare.mechanics.structures.frame import Movement

STICKING_SLIP = 1e-3  # A bearing with friction moves this far before it slides.


class YieldingBridge(NamedTuple):
    """Its arrays have a row for each support, to give to `FrameResponse.of`."""

    shaken: ShakenFrame
    slips: Array
    bearing_forces: Array


def post_yield_springs(bridge: Bridge, direction: str) -> list[float]:
    """Each bearing's spring in the frame. A slider carries the rest of an isolator's stiffness."""
    bearings = (support.bearing(direction) for support in bridge.supports)
    return [each.post_yield_stiffness or each.stiffness or 0.0 for each in bearings]


def yielding_bridge(
    bridge: Bridge,
    direction: str,
    built: BridgeFrame,
    hinges: Sequence[FrameHinge],
    steady: Sequence[tuple[Movement, float]],
    damping: float,
) -> YieldingBridge:
    """The frame must have been built with the `post_yield_springs`."""
    sliders = {
        at: slider
        for at, (support, framed) in enumerate(zip(bridge.supports, built.supports, strict=True))
        if (slider := _slider(support.bearing(direction), support.friction(direction), framed.slip))
    }
    shaken = ShakenFrame(built.frame, hinges, list(sliders.values()), steady, damping)
    slips = shaken.movements([each.slip for each in built.supports])
    forces = np.zeros_like(slips)
    for at, framed in enumerate(built.supports):
        if framed.bearing is not None:
            forces[at] = shaken.forces[framed.bearing]
    forces[list(sliders)] += shaken.slider_forces
    return YieldingBridge(shaken, slips, forces)


def _slider(bearing: Bearing, friction: float, slip: Movement) -> Slider | None:
    """The bearing's friction, or the part of an isolator that its post-yield spring leaves."""
    if bearing.stiffness and bearing.yield_force and bearing.post_yield_stiffness:
        lost = bearing.stiffness - bearing.post_yield_stiffness
        return Slider(slip, lost, bearing.yield_force * lost / bearing.stiffness)
    return Slider(slip, friction / STICKING_SLIP, friction) if friction > 0 else None
