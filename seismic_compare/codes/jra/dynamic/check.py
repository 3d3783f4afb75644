"""Level 2 by time history: the mean of the waves' peaks against the edition's limits."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import Any

from seismic_compare.codes.edition import Design
from seismic_compare.codes.jra import level2
from seismic_compare.codes.jra.dynamic.hinges import strength_left
from seismic_compare.codes.jra.inputs import Site
from seismic_compare.codes.jra.resistance.capacity import Line
from seismic_compare.codes.jra.scope import WEB
from seismic_compare.codes.validity.measures import Findings
from seismic_compare.models.analyses.actions import Actions, Envelope, Hinge, Peaks
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Force, Length
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Scratch, Sheet

OWN_PEAK = Quantity("pier_peak", "Peak deformation of the pier", "length", "displacement")
BEARING_PEAK = Quantity("bearing_peak", "Peak movement of the bearings", "length", "displacement")
FORCE_PEAK = Quantity("force_peak", "Peak force in the pier", "force")
GROUND_PEAK = Quantity("ground_peak", "Peak ground acceleration", "acceleration")


@formula("dynamic_check", "H", q.LATERAL_DEMAND)
def least_strength(cz: float, W: Force) -> float:
    return 0.4 * cz * W


@formula("dynamic_check", "mu_r", "Response ductility")
def response_ductility(d: Length, dy: Length) -> float:
    return d / dy


@formula("dynamic_check", "S", q.SHEAR_DEMAND)
def elastic_shear(P: Force, a_g: float, gamma: float, Wp: Force) -> float:
    return P + a_g * gamma * Wp / 2


def check_demand(
    design: Design[Site, Any],
    hinge: Hinge[Line],
    hazards: Mapping[str, level2.Hazard],
    resistance: level2.Resistance,
    mu_a: float,
    sheet: Sheet,
) -> tuple[Findings, float]:
    """The checks of the editions before partial factors, and the shear demand."""
    with sheet.stage("Level 2 time history"):
        mu_a = level2.of_the_pier(hinge.station.member, mu_a, hinge.section, sheet)
        findings, S, mu_r = respond(design, hinge, hazards, resistance, sheet)
        sheet.check(q.DUCTILITY_CHECK, mu_r, mu_a, "dynamic_check", "mean mu_r <= mu_a")
    return findings._replace(own={**findings.own, WEB: S / resistance.crushing}), S


def respond(
    design: Design[Site, Any],
    hinge: Hinge[Line],
    hazards: Mapping[str, level2.Hazard],
    resistance: level2.Resistance,
    sheet: Sheet,
    factor: float = 1.0,
) -> tuple[Findings, float, float]:
    """The checks of strength, shear and residual displacement, with the shear and ductility."""
    station, line, _, actions = hinge
    action = level2.bounds(design, hazards)
    _review_base(design, actions, sheet)
    W = level2.seismic_weight(hinge, resistance.mode, sheet, factor)
    if action.floor:
        H = sheet.calc(least_strength, action.zone, W)
        sheet.check(q.STRENGTH_CHECK, H, resistance.capacity, "dynamic_check", "0.4 cz W <= Pa")
    else:
        sheet.waive(q.STRENGTH_CHECK)

    across, brittle = station.eccentric_moments[1], resistance.mode != q.FLEXURE
    left = sheet.calc(strength_left, across, line.moment) if across else 1.0
    dy, peaks = left * line.whole.at_yield, actions.peaks[station.level]
    own, deck, force = _means(peaks, line, sheet)
    mu_r = sheet.calc(response_ductility, own, dy)

    if peaks.forces:
        S = _check_carried_shear(hinge, peaks.forces, resistance, sheet)
    elif brittle:  # the lower half of the shaft is no part of the model's mass
        S = sheet.calc(elastic_shear, force, peaks.ground, factor, station.member.shaft_weight)
        sheet.check(q.SHEAR_CHECK, S, resistance.shear, "shear", "the elastic pier's S <= Ps0")
    else:
        S = level2.check_shear(force, station, resistance, sheet)
    level2.check_residual(station.member, design.options.importance, mu_r, dy, sheet)
    if actions.bearings and not design.bridge:
        sheet.note("The bearings are linear springs with 3% damping: no yielding, gap or stopper.")
    return Findings(actions.period, actions.rigidity, line.moment, deck), S, mu_r


def _means(peaks: Peaks, line: Line, sheet: Sheet) -> tuple[float, float, float]:
    """The means of the pier's deformation, the deck's displacement and the force."""

    def mean(quantity: Quantity, symbol: str, each: Sequence[float]) -> float:
        if sheet.keeps_workings:
            for number, (name, peak) in enumerate(zip(peaks.waves, each, strict=True), 1):
                with sheet.aside(f"wave_{number}_"):
                    method = Phrase("time history under {name}", name=name)
                    sheet.take(quantity, f"{symbol}_{number}", peak, method, "dynamic_model")
        method = Phrase("the mean of {symbol}_i over {count} waves", symbol=symbol, count=len(each))
        return sheet.take(quantity, symbol, fmean(each), method, "waves")

    own = mean(OWN_PEAK, "d", peaks.own)
    deck = mean(q.RESPONSE_DISPLACEMENT, "dr", peaks.deck)
    force = mean(FORCE_PEAK, "P", peaks.shear)
    if peaks.bearing:
        mean(BEARING_PEAK, "dB", peaks.bearing)
    if (most := max(peaks.own)) > line.whole.ultimate:
        sheet.note(
            "Under {name} the pier goes past the end of its line, which is taken to stay level. "
            "The code judges only the mean.",
            name=peaks.waves[peaks.own.index(most)],
        )
    sheet.take(GROUND_PEAK, "a_g", peaks.ground, "the mean over the waves", "waves")
    return own, deck, force


def _check_carried_shear(
    hinge: Hinge[Line], forces: Envelope, resistance: level2.Resistance, sheet: Sheet
) -> float:
    """The hinge's check stands for its whole stretch, as far as the point of contraflexure."""
    station, span = hinge.station, hinge.section.span
    stretch = station.member.stretches[-station.is_top]
    low, high = max(stretch.start, station.level - span), min(stretch.end, station.level + span)
    S = forces.shear_between(low, high, float(forces.shears[0]))
    method, rule = "the greatest mean peak in the hinge's stretch", "the elastic pier's S <= Ps0"
    if resistance.mode == q.FLEXURE:
        S = max(S, resistance.hinging)
        method = "the greatest mean peak in the hinge's stretch, and at least Pu"
        rule = "S <= Ps"
    sheet.check(q.SHEAR_CHECK, S, resistance.shear, "shear", rule)
    return sheet.take(q.SHEAR_DEMAND, "S", S, method, "shaft_mass")


def _review_base(design: Design[Site, Any], actions: Actions, sheet: Sheet) -> None:
    """A real foundation would lengthen the period, and so climb a spectrum that is rising."""
    if actions.base_is_known:
        return
    if (
        design.edition.spectrum(design, actions.period, False, Scratch({}))
        > 1.05 * actions.coefficient
    ):
        sheet.leave_out(
            "The foundation is not stated, and a longer period would raise the response. Give its "
            "sway and rocking springs, or 'foundation: rigid'."
        )
