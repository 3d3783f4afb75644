"""A frame's modes as results: their periods, shares of the mass and shapes."""

from collections.abc import Iterable, Sequence

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.structures.frame import Modes, Movement, Sums
from seismic_compare.mechanics.structures.pier_frame import FramedShaft
from seismic_compare.models.analyses.modal import PARTICIPATION
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import Mode, Polyline
from seismic_compare.sheets.sheet import Sheet

# A place on the structure: its distance along the bridge, its level, and how it sways.
Point = tuple[float, float, Movement]


def pier_points(
    shaft: FramedShaft, height: float, x: float = 0.0, foot: float = 0.0
) -> list[Point]:
    """The shaft's nodes, and the top of any rigid part that reaches up to `height`."""
    levels = zip(shaft.levels.tolist(), shaft.nodes, strict=True)
    points = [(x, foot + z, node.sway) for z, node in levels]
    if height > shaft.shaft.height:
        points.append((x, foot + height, shaft.at(height).sway))
    return points


def described(modes: Modes, members: Iterable[Sequence[Point]]) -> tuple[Mode, ...]:
    """Any frame's modes, with a polyline for each member. Each shape's greatest sway is +1."""
    lines = [tuple(zip(*member, strict=True)) for member in members]
    sways: list[Array] = [Sums(places).of(modes.shapes) for *_, places in lines]
    every = np.vstack(sways)
    peaks = every[abs(every).argmax(axis=0), range(every.shape[1])]
    return tuple(
        Mode(
            float(modes.periods[index]),
            float(modes.participation[index]),
            tuple(
                Polyline(x, z, tuple((sway[:, index] / peak).tolist()))
                for (x, z, _), sway in zip(lines, sways, strict=True)
            ),
        )
        for index, peak in enumerate(peaks)
    )


def record(modes: Sequence[Mode], sheet: Sheet) -> None:
    """The keys are those of a modal `check`, so that a regression case can name them."""
    with sheet.stage("Modes"):
        main = max(modes, key=lambda mode: mode.participation)
        sheet.take(q.PERIOD, "T", main.period, "the mode with the most mass")
        for number, mode in enumerate(modes, 1):
            name = Phrase("mode {number}", number=number)
            with sheet.aside(f"mode_{number}_"):
                sheet.take(q.PERIOD, f"T_{number}", mode.period, name)
                sheet.take(PARTICIPATION, f"m_{number}", mode.participation, name)
