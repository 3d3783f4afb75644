"""Single states of a section, each solved for exactly."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.roots import Roots, first_root
from seismic_compare.mechanics.sections.fibre import FibreSection, SectionStack

# Axial residual allowed, as a share of the axial load plus the bars' strength.
AXIAL_TOLERANCE = 1e-10

# Where to look for equilibrium: the neutral axis below a compressed fibre, in section depths,
# and the strain of the compressed face, as a share of the way to its limit. The last share is
# repeated so that the two grids have one length.
_AXIS_DEPTHS = np.array([1e-5, 0.02, 0.06, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8, 1.0, 1.4, 2.5, 8, 1e4])
_FACE_SHARES = np.array([0, 0.03, 0.07, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8, 1.0, 1.0, 1.0, 1.0])


class State(NamedTuple):
    curvature: float
    moment: float
    centre_strain: float

    def strain_at(self, y: float) -> float:
        return self.centre_strain + self.curvature * y

    @property
    def neutral_axis(self) -> float:
        """The y at which the strain is zero."""
        return -self.centre_strain / self.curvature


def axial_tolerance(stack: SectionStack, axial: Array) -> Array:
    return AXIAL_TOLERANCE * (np.abs(axial) + stack.bar_strength)


def _answers(
    roots: Roots, curvature: Array, moment: Array, centre: Array
) -> list[State | AnalysisError | None]:
    states = map(State, curvature[0].tolist(), moment[0].tolist(), centre[0].tolist())
    failure = AnalysisError("the section's axial forces could not be brought into balance")
    return [
        None if not exists else state if converged else failure
        for state, exists, converged in zip(states, roots.exists, roots.converged, strict=True)
    ]


class StrainLimit(NamedTuple):
    """The state in which the fibre at `y` reaches `strain`; None if there is none.

    A limit in tension is sought only until the compressed face reaches `face_limit`.
    """

    section: FibreSection
    axial: float
    y: float
    strain: float
    face_limit: float = 0.01

    @property
    def form(self) -> Hashable:
        return self.section.form

    @staticmethod
    def solve_all(requests: Sequence["StrainLimit"]) -> list[State | AnalysisError | None]:
        stack = SectionStack([request.section for request in requests])
        axial, y, strain, face_limit = np.array([request[1:] for request in requests]).T
        compressed = strain > 0
        # A fibre in compression is sought by the neutral axis, and one in tension by the curvature.
        grid = _AXIS_DEPTHS[:, None] * stack.depth
        swings = np.vstack([0 * strain, _FACE_SHARES[:, None] * face_limit - strain])
        np.divide(swings, stack.depth / 2 - y, out=grid, where=~compressed)

        def plane(x: Array) -> tuple[Array, Array]:
            curvature = np.divide(strain, x, out=x.copy(), where=compressed)
            return strain - curvature * y, curvature

        roots = first_root(
            lambda x: stack.axial(*plane(x)) - axial, grid, axial_tolerance(stack, axial)
        )
        centre, curvature = plane(roots.x)
        return _answers(roots, curvature, stack.forces(centre, curvature)[1], centre)


class ElasticState(NamedTuple):
    """The state of a cracked section with linear laws under a given axial force and moment."""

    section: FibreSection
    axial: float
    moment: float

    @property
    def form(self) -> Hashable:
        return self.section.form

    @staticmethod
    def solve_all(requests: Sequence["ElasticState"]) -> list[State | AnalysisError | None]:
        stack = SectionStack([request.section for request in requests])
        axial, moment = np.array([request[1:] for request in requests]).T
        unit_strain = 1e-4

        def plane(axis_depth: Array) -> tuple[Array, Array]:
            curvature = unit_strain / np.hypot(axis_depth, stack.depth)
            return curvature * (axis_depth - stack.depth / 2), curvature

        def misalignment(axis_depth: Array) -> Array:
            """A residual that is zero when the plane's forces are in proportion to the loads."""
            n, m = stack.forces(*plane(axis_depth))
            size = np.hypot(n * stack.depth, m) * np.hypot(axial * stack.depth, moment)
            return (n * moment - m * axial) * stack.depth / size

        grid = np.append(_AXIS_DEPTHS, 1e8)[:, None] * stack.depth
        roots = first_root(misalignment, grid, np.full(len(requests), AXIAL_TOLERANCE))
        centre, curvature = plane(roots.x)
        n, m = stack.forces(centre, curvature)
        scale = np.hypot(axial * stack.depth, moment) / np.hypot(n * stack.depth, m)
        return _answers(roots, curvature * scale, m * scale, centre * scale)


class GivenPlane(NamedTuple):
    """The axial force and moment of a known strain plane."""

    section: FibreSection
    centre_strain: float
    curvature: float

    @property
    def form(self) -> Hashable:
        return self.section.form

    @staticmethod
    def solve_all(requests: Sequence["GivenPlane"]) -> list[tuple[float, float]]:
        stack = SectionStack([request.section for request in requests])
        centre, curvature = np.array([request[1:] for request in requests]).T
        axial, moment = stack.forces(centre[None], curvature[None])
        return list(zip(axial[0].tolist(), moment[0].tolist(), strict=True))
