"""The modes against the uniform cantilever's closed forms, one mass, and a finer mesh."""

from math import cos, cosh, inf, pi, sin, sinh, sqrt
from typing import NamedTuple

import numpy as np

import seismic_compare
from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.structures.lone_modes import LoneModes
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.mechanics.structures.pier_frame import ELEMENTS, LoneShaft, Piece, Shaft
from seismic_compare.mechanics.structures.pier_modes import PierModes, combined, correlations
from seismic_compare.views.data.markdown import table
from validation.modal.frames import FRAMES, MODULUS, SPECTRUM, Tall

_G = 9.80665
_ROOTS = 1.875104, 4.694091, 7.854757  # of cos x cosh x = -1


class Row(NamedTuple):
    name: str
    expected: float
    ours: float

    @property
    def gap(self) -> float:
        return self.ours / self.expected - 1


def _solved(pier: LoneShaft, elements: int = ELEMENTS) -> PierModes:
    ((modes, _),) = LoneModes.solve_all([LoneModes.of(pier, elements)])
    return modes


def cantilever() -> list[Row]:
    """An Euler-Bernoulli beam with no deck. Forces are at 1 g, over its weight and height."""
    H, EI, w = 40.0, 6e5, 0.4
    modes = _solved(LoneShaft(Shaft((Piece(0, H, EI, w),), 0, H, inf, inf), H, False, 0, inf))
    rows = []
    for index, x in enumerate(_ROOTS):
        sigma, name = (cosh(x) + cos(x)) / (sinh(x) + sin(x)), f"Mode {index + 1}"
        period, moment = 2 * pi * (H / x) ** 2 * sqrt(w / _G / EI), modes.moments[0, index]
        rows += [
            Row(f"{name}: period, s", period, modes.periods[index]),
            Row(f"{name}: share of the mass", (2 * sigma / x) ** 2, modes.participation[index]),
            Row(f"{name}: base moment / W H", 4 * sigma / x**3, abs(moment) / (w * H**2)),
        ]
    return rows


def light_shaft() -> list[Row]:
    """The shaft weighs under 1% of the deck. One mass on 3 EI / h^3 is worked out here."""
    pier = Tall(shaft=5, diameter=1.5, deck=25_000)
    stiffness = 3 * MODULUS * pi * pier.diameter**4 / 64 / pier.shaft**3
    period = 2 * pi * sqrt(pier.deck / _G / stiffness)
    shear = pier.deck * float(np.interp(period, *np.transpose(SPECTRUM)))
    values = pier.checked(analysis="modal").values
    return [
        Row("Light shaft: period, s", period, values["period"].value),
        Row("Light shaft: base shear, kN", shear, values["elastic_shear"].value),
        Row("Light shaft: base moment, kN m", shear * pier.shaft, values["elastic_moment"].value),
    ]


def refinement(pier: Tall) -> tuple[float, float]:
    """The most that twice the elements move a moment and the base shear.

    A moment's change is over the greatest moment, since that at a free top is zero.
    """
    structure = LonePier(*seismic_compare.load(pier.document()).base_structure())
    member = structure.member
    shaft = LoneShaft.of(structure, MODULUS / 1e3 * member.equivalent_inertia, member.gross_steps)

    def forces(elements: int) -> tuple[Array, Array, float]:
        modes = _solved(shaft, elements)
        read, rho = np.interp([*modes.periods, 0], *np.transpose(SPECTRUM)), correlations(modes[0])
        shear = float(combined(modes.shears[0] * read, rho))
        return modes.levels, combined(modes.moments * read, rho), shear

    (levels, moments, shear), (finer, others, other) = forces(ELEMENTS), forces(2 * ELEMENTS)
    moved = abs(np.interp(levels, finer, others) - moments).max() / moments.max()
    return float(moved), abs(other / shear - 1)


def blocks() -> dict[str, list[str]]:
    rows = [
        [row.name, f"{row.expected:.5g}", f"{row.ours:.5g}", f"{row.gap:+.2%}"]
        for row in (*cantilever(), *light_shaft())
    ]
    mesh = [[name, *(f"{gap:.2%}" for gap in refinement(pier))] for name, pier in FRAMES.items()]
    return {
        "modal-closed-forms": table(("Figure", "Closed form", "Ours", "Difference"), rows, 1),
        "modal-mesh": table(("Pier", "Any moment", "Base shear"), mesh, 1),
    }
