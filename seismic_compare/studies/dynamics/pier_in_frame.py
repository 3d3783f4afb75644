"""A pier's hinges and limits in a frame, from its pushover."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members import hinging
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.members.pushover import PlasticHinge, Pushover
from seismic_compare.mechanics.oscillators.oscillator import Backbone
from seismic_compare.mechanics.oscillators.yielding_shaft import ShaftHinge, lone_frame
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.sheets.sheet import Scratch
from seismic_compare.studies.assessment import shear
from seismic_compare.studies.dynamics.frame_model import FrameModel, ShearPlace, WatchedPier
from seismic_compare.studies.dynamics.limits import FLEXURE, P_DELTA, SHEAR


class PushedPier(NamedTuple):
    """What a pushover on a rigid base tells of a pier."""

    member: Member  # on that base
    pushed: Pushover
    line: Backbone  # whose limit is the least of the `limits`
    plastic_strength: float  # of the elastic-plastic line of equal area
    plastic_yield: float  # of that line; the shear strength's ductility is reckoned on it
    limits: Mapping[str, float]  # of the pier's own deformation by cause, least first

    @property
    def backbone(self) -> Backbone:
        """Its limit leaves out shear, which a frame judges by the force itself."""
        return self.line._replace(limit=min(self.limits[FLEXURE], self.limits[P_DELTA]))

    def hinges(self) -> list[ShaftHinge]:
        """Their moments are scaled alike, so that the weakest mechanism has the pier's strength."""
        scale = self.line.peak[1] / hinging.mechanism_strength(self.member, self.pushed.hinges)
        found = []
        for each in self.pushed.hinges:
            level = each.station.level
            arm = level if each.hangs else self.member.height - level
            # The flexural limit is the governing hinge's, and the tests have calibrated it.
            limit = inf if each is self.pushed.governing else self._section_limit(each, arm)
            found.append(ShaftHinge(level, scale * each.peak.moment, arm, each.hangs, limit))
        return found

    def _section_limit(self, hinge: PlasticHinge, arm: float) -> float:
        plastic = hinge.response.ultimate.curvature - hinge.response.elastic_limit.curvature
        length = hinge.hinge.length + hinge.hinge.penetration
        return self.line.at_yield[0] / arm + max(plastic, 0.0) * length

    def rotation_limits(self) -> dict[str, tuple[float, ...]]:
        """The flexural limit is one of shear too, if the degraded strength does not hold."""
        hinges, limits = self.hinges(), self.limits
        flexure = tuple(min(each.limit, limits[FLEXURE] / each.arm) for each in hinges)
        found: dict[str, tuple[float, ...]] = {FLEXURE: flexure}
        if limits[SHEAR] <= limits[FLEXURE]:
            found = {SHEAR: flexure} | found
        if limits[P_DELTA] < inf:
            found[P_DELTA] = tuple(limits[P_DELTA] / each.arm for each in hinges)
        return found

    def shear_places(self, levels: Array) -> Iterator[ShearPlace]:
        """`levels` are those of the shaft's nodes. Only the elements near a hinge degrade."""
        member, pushed, hinges = self.member, self.pushed, self.hinges()
        gains, last = [1.0], self.limits[FLEXURE]
        if not member.is_plain:
            gains = shear.hinge_gains(pushed, pushed.small, last, last / self.plastic_yield, 1.0)
        strengths = shear.strengths_along(member, pushed, gains, Scratch({}))
        sections = hinging.shear_sections(member, pushed.hinges)

        def elements(low: float, high: float) -> tuple[int, ...]:
            inside = (levels[1:] > low + 1e-6) & (levels[:-1] < high - 1e-6)
            return tuple(inside.nonzero()[0].tolist())

        for (there, number, within), (Vc, Vs, gain, _) in zip(sections, strengths, strict=True):
            start, end = next(
                (each.start, each.end)
                for each in member.stretches
                if each.start <= there.level <= each.end and each.pier == there.section.pier
            )
            if whole := elements(start, end):
                yield ShearPlace(whole, Vc, Vs)
            low, high = hinging.cracked_reach(pushed.hinges[number])
            if within and (near := elements(max(low, start), min(high, end))):
                # A hinge that the pushover spares may still yield under a higher mode.
                unit = self.plastic_yield / hinges[number].arm
                yield ShearPlace(near, Vc, Vs, number, unit, max(gain, 1.0))


def lone_model(structure: LonePier, pier: PushedPier, damping: float) -> FrameModel:
    hinges = pier.hinges()
    lone = lone_frame(structure, pier.backbone, damping, hinges)
    assert lone.support.shaft
    watched = WatchedPier(
        "",
        lone.deformation,
        lone.slip,
        lone.base_shear,
        lone.shears,
        tuple(range(len(hinges))),
        pier.rotation_limits(),
        tuple(pier.shear_places(lone.support.shaft.levels)),
        pier.line.at_yield[0],
    )
    return FrameModel(lone.shaken, lone.deck[None], [watched], lone)
