"""A fibre column pushed sideways, with and without equilibrium on its deformed shape.

`push` takes a uniform cantilever, and `chain` gives the same records for any other column.
The cantilever is statically determinate, so the path is followed by imposing the hinge's curvature.
That is displacement control which also passes a snap-back, and lands on the limit points exactly.
"""

from typing import NamedTuple

import numpy as np

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.batch import Task, gather, solve
from seismic_compare.mechanics.members.cantilever import Cantilever, Hinge, Shape, UpperCurves
from seismic_compare.mechanics.members.gravity import gravity_stiffness, gravity_terms
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.sections.curve import (
    Response,
    SectionModel,
    graded,
    moment_curvature,
    peak_of,
    require_balanced,
    trace,
)
from seismic_compare.mechanics.sections.equilibrium import AtCurvatures, Curve
from seismic_compare.mechanics.sections.states import State
from seismic_compare.notes import Phrase

OVERTURNING: str = Phrase("overturning by P-delta")
ABOVE_THE_HINGE: str = Phrase("failure above the hinge")
CANNOT_STAND = (
    "the pier cannot stand: it buckles under gravity alone. Check its height, loads and "
    "rocking spring"
)
ELASTIC_STEPS = np.append(0, np.geomspace(1e-4, 1, 56) ** 0.6)
PLASTIC_STEPS = np.geomspace(1e-3, 1, 32)


class PlasticHinge(NamedTuple):
    """A place where the column may hinge, under its axial load when upright."""

    station: Station  # the view there, whose `level` and `span` are the hinge's
    hinge: Hinge
    response: Response
    peak: State
    hangs: bool = False  # on a fixed top's side of the point of contraflexure


class Path(NamedTuple):
    displacement: Array
    force: Array
    yield_step: int | None
    ended_by: str
    curvatures: Array  # unsigned: a row for each step, with an entry for each of `Pushover.hinges`
    yielded_at: float = 0.0  # heights above the base
    ended_at: float = 0.0

    def force_at(self, displacement: float) -> float:
        return float(np.interp(displacement, np.maximum.accumulate(self.displacement), self.force))


class Pushover(NamedTuple):
    small: Path
    large: Path
    corrected: Array  # the force of `small`, less equation (2) of Takahashi and Yabe
    hinge: Response  # of the hinge that is nearest its limit at the end of `small`
    peak: State
    hinges: tuple[PlasticHinge, ...]  # from the base up, whether or not they form

    @property
    def governing(self) -> PlasticHinge:
        return next(each for each in self.hinges if each.response is self.hinge)

    def formed(self, path: Path) -> list[PlasticHinge]:
        """The hinges that pass their elastic limit on this path."""
        reached = zip(self.hinges, path.curvatures.max(axis=0), strict=True)
        return [each for each, most in reached if most > each.response.elastic_limit.curvature]


def push(station: Station, model: SectionModel, hinge: Hinge, steps: int) -> Task[Pushover]:
    member = station.member
    assert member.is_plain, "only a uniform cantilever has one hinge and no other"
    frame, section = Cantilever(station, hinge), model.section
    axial = frame.hinge_load
    response = yield from moment_curvature(model, axial)
    peak = yield from peak_of(section, axial, response)
    upper = yield from _upper_elements(frame, model, response, hinge.takes_all_plasticity)

    def curvatures(first_yield: State | None, ultimate: State) -> tuple[Array, int | None]:
        knee = first_yield.curvature if first_yield else None
        grid = graded(knee, ultimate.curvature, steps)
        # The tiny first step shows whether the pier stands at all.
        grid = np.array(sorted({*grid, 1e-3 * grid[1], min(peak.curvature, grid[-1])}))
        return grid, int(np.searchsorted(grid, knee)) if knee else None

    grid, yield_step = curvatures(response.first_yield, response.ultimate)
    curve = require_balanced((yield from trace(section, axial, grid, response.ultimate)))
    small = _path(frame.deform(curve, upper, large=False), grid, yield_step, response.ended_by)

    # As the hinge tilts, the lateral force eases its axial load. One correction is enough.
    tilted = frame.deform(curve, upper, large=True)
    loads = np.where(tilted.sound & (tilted.force > 0), tilted.hinge_load, axial)
    at_yield, at_end = yield from gather(
        moment_curvature(model, float(loads[step])) for step in (yield_step or 0, -1)
    )
    first_yield = at_yield.first_yield if at_end.first_yield and yield_step else None
    finer, yield_step = curvatures(first_yield, at_end.ultimate)
    loads = np.interp(finer / finer[-1], grid / grid[-1], loads)
    curve = require_balanced((yield from trace(section, loads, finer, at_end.ultimate)))
    shape = frame.deform(curve, upper, large=True)
    if shape.force[1] <= 0:
        raise AnalysisError(CANNOT_STAND)
    lean = small.displacement - small.force / member.sway_spring
    corrected = small.force - lean * gravity_stiffness(*gravity_terms(member))
    large, only = _path(shape, finer, yield_step, at_end.ended_by), (station, hinge, response, peak)
    return Pushover(small, large, corrected, response, peak, (PlasticHinge(*only),))


def _upper_elements(
    frame: Cantilever, model: SectionModel, hinge: Response, stay_elastic: bool
) -> Task[UpperCurves]:
    """Each element has its own curve, under its own share of the weight."""
    knee = hinge.elastic_limit.curvature
    grid = knee * ELASTIC_STEPS
    if not stay_elastic:
        grid = np.append(grid, knee + PLASTIC_STEPS * (hinge.ultimate.curvature - knee))
    curves: list[Curve] = list(
        (yield from solve(*(AtCurvatures(model.section, n, grid) for n in frame.upper_loads)))
    )
    moments = np.maximum.accumulate([curve.moment * curve.balanced for curve in curves], axis=1)
    at_knee = moments[:, np.searchsorted(grid, knee)]
    if stay_elastic:
        grid, moments = np.append(grid, 100 * knee), np.column_stack([moments, 100 * at_knee])
    return UpperCurves(grid, moments, knee / at_knee)


def _path(shape: Shape, curvature: Array, yield_step: int | None, ended_by: str) -> Path:
    """The path, cut where the pier can no longer be held."""
    displacement, force = shape.displacement, shape.force.copy()
    force[0] = 0.0
    lost = np.flatnonzero(~shape.sound[1:] | (force[1:] < 0)) + 1
    if not len(lost):
        return Path(displacement, force, yield_step, ended_by, curvature[:, None])
    end = int(lost[0])
    yield_step = yield_step if yield_step and yield_step < end else None
    if force[end] >= 0:
        kept = curvature[:end, None]
        return Path(displacement[:end], force[:end], yield_step, ABOVE_THE_HINGE, kept)
    displacement, curvature = (
        np.append(row[:end], np.interp(0, force[[end, end - 1]], row[[end, end - 1]]))
        for row in (displacement, curvature)
    )
    force = np.append(force[:end], 0)
    return Path(displacement, force, yield_step, OVERTURNING, curvature[:, None])
