"""A pier as the oscillator or the frame that is shaken, with every figure of it on the sheet."""

from collections.abc import Hashable
from math import inf, pi
from typing import NamedTuple

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.blocks.dynamics import FRAME, ONE_MASS
from seismic_compare.inputs.records import Record
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.batch import Task
from seismic_compare.mechanics.members import hinging
from seismic_compare.mechanics.members.gravity import gravity_stiffness, gravity_terms
from seismic_compare.mechanics.members.member import Member
from seismic_compare.mechanics.members.pushover import Pushover
from seismic_compare.mechanics.oscillators import oscillator as springs
from seismic_compare.mechanics.oscillators.hysteresis import UNLOADING_POWER
from seismic_compare.mechanics.oscillators.oscillator import Backbone, Oscillator, oscillator
from seismic_compare.mechanics.oscillators.spectrum import pseudo_acceleration
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.models import equal_energy
from seismic_compare.models.analyses.actions import SOURCE
from seismic_compare.models.neutral import push_pier
from seismic_compare.models.pier import stiffness
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.assessment import capacity
from seismic_compare.studies.assessment.shear import LASTING_SHEAR
from seismic_compare.studies.dynamics import limits
from seismic_compare.studies.dynamics.backbone import GROUP, backbone_of
from seismic_compare.studies.dynamics.frame_model import FrameModel
from seismic_compare.studies.dynamics.limits import FLEXURE, P_DELTA, SHEAR
from seismic_compare.studies.dynamics.one_mass import OneMass
from seismic_compare.studies.dynamics.pier_in_frame import PushedPier, lone_model
from seismic_compare.studies.dynamics.shakeable import Model
from seismic_compare.studies.section import MODEL, STEPS, record_ending

JRA_RESIDUAL_FACTOR = 0.6
USUAL_DAMPING = 0.05 + 1e-9
# A shaft's own inertia adds to a shear that the hinge otherwise caps, and one mass overstates the
# period. Each costs about a tenth at these weights, over the strength and over the seismic weight.
HEAVY_FOR_STRENGTH, HEAVY_FOR_WEIGHT = 0.25, 0.2

DAMPING = Quantity("damping", "Damping of the pier", "percent", GROUP)
FOUNDATION_DAMPING = Quantity("foundation_damping", "Damping of the foundation", "percent")
BEARING_DAMPING = Quantity("bearing_damping", "Damping of the bearings", "percent")
FOUNDATION = Quantity("foundation_stiffness", "Stiffness of the foundation", "stiffness")
BEARINGS = Quantity("bearing_stiffness", "Stiffness of the bearings", "stiffness")
UNLOADING = Quantity("unloading_power", "Softening of unloading with ductility", "factor")
SECOND_PERIOD = Quantity("second_period", "Second period", "time")
PUSHED_GRAVITY = Quantity("pushover_gravity_stiffness", "Stiffness that P-delta takes", "stiffness")
LEAN = Quantity("dead_load_displacement", "Lean under the dead-load moment", "length")
PLASTIC_STRENGTH = Quantity("elastic_plastic_strength", "Elastic-plastic strength", "force")
PLASTIC_YIELD = Quantity("elastic_plastic_yield", "Elastic-plastic yield displacement", "length")
HEAVINESS = Quantity("shaft_weight_ratio", "Shaft's weight over the peak strength", "factor")
SHARE = Quantity("shaft_weight_share", "Shaft's weight over the seismic weight", "factor")
LIMIT = Quantity("failure_displacement", "Deformation at failure", "length")
CAUSE = Quantity("failure_cause", "First to be reached", "text", limits.GROUP)

_gravity = formula("p_delta", "kg", "Stiffness that P-delta takes", "stiffness")(gravity_stiffness)


class DynamicPier(NamedTuple):
    structure: LonePier
    backbone: Backbone  # whose limit is the least of the three
    oscillator: Oscillator
    weight: float
    plastic_strength: float  # of the elastic-plastic line of equal area, for the static rules
    limits: tuple[tuple[str, float], ...]  # of the pier's own deformation by cause, least first
    frame: FrameModel | None = None  # If there is one, it is shaken in the oscillator's place.

    @property
    def cause(self) -> str:
        """The cause of its failure."""
        return self.limits[0][0]

    @property
    def identity(self) -> Hashable:
        return self[1:]

    @property
    def model(self) -> Model:
        stiff_bearings = self.structure.deck_weight / self.weight / self.structure.bearing_spring
        at_yield = self.backbone.at_yield[0]
        return self.frame or OneMass(self.oscillator, at_yield, self.limits, stiff_bearings)

    @property
    def period(self) -> float:
        return self.model.period

    @property
    def shortest_period(self) -> float:
        return self.oscillator.shortest_period

    @property
    def base_is_known(self) -> bool:
        return self.structure.member.base_is_known

    @property
    def yield_intensity(self) -> float:
        return self.plastic_strength / self.weight

    @property
    def limit(self) -> float:
        return self.backbone.limit

    def estimates(self, record: Record, scale: float) -> tuple[float, float, float, float]:
        """The record's 5% spectrum at the period, and three rules of thumb from it."""
        (yielding, force), Pa, T = self.backbone.at_yield, self.plastic_strength, self.period
        Sa = abs(scale) * pseudo_acceleration(record.accelerations, record.step, T)
        dy, mu = Pa * yielding / force, equal_energy.response_ductility(Sa, self.weight, Pa)
        supports = (
            limits.foundation_flexibility(self.structure.member.base, self.backbone)
            + 1 / self.structure.bearing_spring
        )
        return (
            Sa,
            Sa * GRAVITY * (T / (2 * pi)) ** 2,
            equal_energy.response_displacement(mu, dy, Pa, supports),
            JRA_RESIDUAL_FACTOR * max(mu - 1, 0) * dy,
        )


def dynamic_pier(
    structure: LonePier, model: str, damping: float, sheet: Sheet, analysis: str = ONE_MASS
) -> Task[DynamicPier]:
    """`analysis` is as in the `dynamics` block.

    The sheet needs `provisions_of(model)`, unless it is a Scratch.
    """
    member = structure.member
    pier = yield from _idealised(member, model, sheet)
    with sheet.stage("Oscillator"):
        unlimited = oscillator(structure, pier.line, damping)
        weights = structure.deck_weight, member.cap_weight, member.shaft_weight
        weight = sheet.calc(stiffness.lumped_weight, *weights)
        framed = _needs_a_frame(member.shaft_weight, pier.line.peak[1], weight, analysis, sheet)
        _record_springs(structure, pier.line, damping, sheet)
        if not framed:
            _record_oscillator(unlimited, sheet)
    pier = yield from _with_limits(pier, member, model, unlimited, sheet)
    finite = tuple((cause, limit) for cause, limit in pier.limits.items() if limit < inf)
    shaken = oscillator(structure, pier.line, damping)
    frame, reached = None, finite[0][0] if shaken.rest.pier >= shaken.system.limit else ""
    if framed:
        frame = lone_model(structure, pier, damping)
        reached = frame.fails_at_rest
        _record_frame(frame, structure.bearing_spring < inf, sheet)
    if reached:
        raise AnalysisError(f"the dead-load moment alone brings the pier to its {reached} limit")
    sheet.tabulate(GROUP, (MODEL, q.SEISMIC_WEIGHT, q.PERIOD))
    sheet.tabulate("", (q.SHEAR_CONCRETE, LASTING_SHEAR))
    return DynamicPier(structure, pier.line, shaken, weight, pier.plastic_strength, finite, frame)


def pushed_pier(structure: LonePier, model: str, sheet: Sheet) -> Task[PushedPier]:
    """A pier of a bridge, which has a backbone and limits but no period of its own."""
    pier = yield from _idealised(structure.member, model, sheet)
    try:
        alone = oscillator(structure, pier.line, 0.0)
    except AnalysisError:
        # The deck may hold a pier that could not stand alone, and the frame will tell.
        alone = None
    return (yield from _with_limits(pier, structure.member, model, alone, sheet))


def _idealised(member: Member, model: str, sheet: Sheet) -> Task[PushedPier]:
    """The pier has no limits yet. Its base is rigid, because the models add the springs."""
    sheet.fact(MODEL, model)
    unsprung = member.pier.model_copy(update={"foundation": None})
    rigid = Member(unsprung, member.reaction, member.direction)
    pushed = yield from push_pier(rigid.base, model, STEPS, sheet)
    strength, slope, end = capacity.idealised(pushed.small)
    with sheet.stage("Backbone"):
        record_ending(pushed.governing.station.section, pushed.hinge, sheet)
        line = backbone_of(pushed.small, slope, end, sheet)
        method = "the pushover, idealised with equal areas through first yield"
        sheet.take(PLASTIC_STRENGTH, "Pa", strength, method)
        line = _with_raised_hinge(rigid, pushed, line, sheet)
        dy0 = sheet.take(PLASTIC_YIELD, "dy0", strength / slope, "Pa / k")
    return PushedPier(rigid, pushed, line, strength, dy0, {})


def _with_limits(
    pier: PushedPier, member: Member, model: str, unlimited: Oscillator | None, sheet: Sheet
) -> Task[PushedPier]:
    """`member` is on its own foundation."""
    rigid, pushed, line, _, dy0, _ = pier
    with sheet.stage("Failure"):
        flexure = yield from limits.flexural_limit(member.base, model, pushed, line, sheet)
        found: dict[str, float] = {
            SHEAR: limits.shear_limit(rigid.base, pushed, line, dy0, flexure, sheet),
            FLEXURE: flexure,  # Shear comes first, so that it wins a tie.
            P_DELTA: limits.p_delta_limit(unlimited, sheet) if unlimited else inf,
        }
        ranked = sorted(found.items(), key=lambda each: each[1])
        cause, least = ranked[0]
        sheet.fact(CAUSE, cause)
        sheet.take(LIMIT, "dmax", least, "the least of them")
    return pier._replace(line=line._replace(limit=least), limits=dict(ranked))


def _needs_a_frame(Wp: float, Fp: float, W: float, analysis: str, sheet: Sheet) -> bool:
    heavy = False
    for quantity, symbol, ratio, most in (
        (HEAVINESS, "Wp/Fp", Wp / Fp, HEAVY_FOR_STRENGTH),
        (SHARE, "Wp/W", Wp / W, HEAVY_FOR_WEIGHT),
    ):
        method = Phrase("one mass is enough up to {most:g}", most=most)
        heavy |= sheet.take(quantity, symbol, ratio, method) > most
    framed = analysis == FRAME or (heavy and analysis != ONE_MASS)
    sheet.fact(SOURCE, Phrase("frame") if framed else Phrase("one mass"))
    if heavy and not framed:
        sheet.note(
            "The shaft is heavy, so one mass may UNDERSTATE its shear. A frame would carry the "
            "shaft's own inertia."
        )
    return framed


def _record_frame(frame: FrameModel, on_bearings: bool, sheet: Sheet) -> None:
    periods = frame.shaken.modes.periods.tolist()
    with sheet.stage("Frame"):
        method = "a mode of the frame, at the stiffness through first yield, with P-delta"
        sheet.take(q.PERIOD, "T", periods[0], method, "period")
        if len(periods) > 1:
            sheet.take(SECOND_PERIOD, "T2", periods[1], method)
        if on_bearings:
            sheet.take(BEARING_DAMPING, "xib", springs.BEARING_DAMPING, "assumed", "damping")
        if frame.lean:
            _record_lean(frame.lean, Phrase("Md on the elastic frame, with P-delta"), sheet)
    sheet.basis(
        "The pier is shaken as a frame with mass along its shaft, which is elastic between its "
        "hinges. Shear is judged on the force at each place, so it may fail before the deformation "
        "that is listed."
    )


def _with_raised_hinge(member: Member, pushed: Pushover, line: Backbone, sheet: Sheet) -> Backbone:
    if member.is_uniform:
        return line
    if 0 < (level := pushed.small.ended_at) < member.shaft_height:
        template = "The pier fails PART-WAY UP its shaft, {level:.3g} m above the base."
        sheet.note(template, level=level)
    end = min(pushed.small.displacement.max(), pushed.large.displacement.max())
    lost = (pushed.small.force_at(end) - pushed.large.force_at(end)) / end
    method = "the two pushovers' difference at their end, over that displacement; used if above kg"
    sheet.take(PUSHED_GRAVITY, "kgp", lost, method, "p_delta")
    return line._replace(dead_load=hinging.dead_load_force(member, pushed.hinges), gravity=lost)


def record_damping(damping: float, sheet: Sheet) -> None:
    sheet.take(DAMPING, "xi", damping, "input, or else 2%", "damping")
    if damping > USUAL_DAMPING:
        sheet.note("Damping above 5% FLATTERS a pier whose yielding is already in the model.")


def _record_springs(structure: LonePier, line: Backbone, damping: float, sheet: Sheet) -> None:
    station = structure.member.base
    sheet.calc(_gravity, *gravity_terms(station.member))
    sheet.take(UNLOADING, "beta", UNLOADING_POWER, "unloading is at k / mu^beta", "hysteresis")
    record_damping(damping, sheet)
    if flexibility := limits.foundation_flexibility(station, line):
        sheet.take(FOUNDATION, "kf", 1 / flexibility, "sway and rocking, at the inertia force")
        sheet.take(FOUNDATION_DAMPING, "xif", springs.FOUNDATION_DAMPING, "assumed", "damping")
    if structure.bearing_spring < inf:
        sheet.take(BEARINGS, "kb", structure.bearing_spring, "input")


def _record_oscillator(model: Oscillator, sheet: Sheet) -> None:
    system = model.system
    method = "2 pi sqrt(W / (g K)), where K is the springs in series, less kg"
    if system.deck_mass:
        sheet.take(BEARING_DAMPING, "xib", springs.BEARING_DAMPING, "assumed", "damping")
        sheet.take(SECOND_PERIOD, "T2", model.shortest_period, "the pier's top against the deck")
        method = "the first mode of the deck on its bearings and the pier's top, with P-delta"
    sheet.take(q.PERIOD, "T", system.period, method, "period")
    if model.rest.pier:
        _record_lean(model.rest.pier, Phrase("Md / h on the elastic springs, less kg"), sheet)


def _record_lean(lean: float, method: str, sheet: Sheet) -> None:
    sheet.take(LEAN, "d0", lean, method)
    sheet.note(
        "Displacements include a lean of {lean:.3g} m under the dead-load moment.", lean=lean
    )
    sheet.note(
        "The dead-load moment is taken the worse way: each motion, or the whole sequence, is "
        "also run reversed, and the worse is kept."
    )
