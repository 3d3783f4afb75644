"""Specifications for Highway Bridges, Part V, 2002."""

from collections.abc import Sequence
from functools import partial

from seismic_compare.codes.edition import Design, Edition
from seismic_compare.codes.jra import level1, level2, scope, spectra
from seismic_compare.codes.jra.bridge.analysis import analyse_bridge
from seismic_compare.codes.jra.dynamic import check as dynamic
from seismic_compare.codes.jra.dynamic.analysis import analyse
from seismic_compare.codes.jra.dynamic.hinges import Basis
from seismic_compare.codes.jra.inputs import MOTIONS, Options, Site, is_dynamic, needs_site
from seismic_compare.codes.jra.provisions import NOT_CHECKED, OTHER_PIERS, PROVISIONS_2002
from seismic_compare.codes.jra.resistance import capacity, materials, upper_shaft
from seismic_compare.codes.jra.resistance.capacity import LimitState, Line
from seismic_compare.codes.jra.resistance.detailing import check_detailing
from seismic_compare.codes.jra.resistance.shear import shear_strength
from seismic_compare.codes.validity.measures import Findings
from seismic_compare.mechanics.batch import Task, gather
from seismic_compare.mechanics.members.member import Station
from seismic_compare.models import hoshikuma
from seismic_compare.models.analyses.actions import End, Hinge, Stiffness
from seismic_compare.models.pier import stiffness
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Length
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.sheet import Sheet

HAZARDS = {
    "I": level2.Hazard(
        spectra.TYPE_I_2002, spectra.RESPONSE_I_2002, spectra.ZONE_FACTORS, floor=0.3
    ),
    "II": level2.Hazard(spectra.TYPE_II, spectra.RESPONSE_II, spectra.ZONE_FACTORS, floor=0.6),
}
# The share of its strength that the concrete has lost at its ultimate strain.
STRENGTH_LOSS = {"I": 0.0, "II": 0.2}
SAFETY_FACTORS = {("B", "I"): 3.0, ("B", "II"): 1.5, ("A", "I"): 2.4, ("A", "II"): 1.2}


@formula("ductility", "mu_a", q.ALLOWABLE_DUCTILITY)
def allowable_ductility(du: Length, dy: Length, alpha: float) -> float:
    return 1 + max(du - dy, 0) / (alpha * dy)


def effective_stiffness(
    design: Design[Site, Options], ends: Sequence[End]
) -> Task[Stiffness[Line]]:
    motion = design.options.motion
    assert motion
    limits = yield from gather(_ultimate_state(motion, *end) for end in ends)
    return capacity.lines(ends, limits)


def _ultimate_state(motion: str, station: Station, sheet: Sheet) -> Task[LimitState]:
    section = station.section
    if section.yield_strength > 345 * materials.CLASS_ALLOWANCE:
        sheet.note(
            "This edition knows steel up to SD345. Stronger bars are used at their yield stress in "
            "Level 2, and with the allowable stress of SD345 in Level 1."
        )

    with sheet.stage("Materials"):
        Ec = stiffness.concrete_modulus(section, sheet, hoshikuma.modulus)
        fyh = materials.tie_strength(station, sheet)
        law = hoshikuma.confined_concrete(station, Ec, STRENGTH_LOSS[motion], sheet, fyh=fyh)
    crushing = capacity.crushing_request(station, law)
    yields, (state,) = yield from capacity.solve_with_yields(station, law, crushing)
    ultimate = capacity.require_ultimate(state)

    with sheet.stage("Force and displacement"):
        method = "section solve: eps_cu at the outermost compression bar, the cover beyond it lost"
        sheet.take(q.NOMINAL_MOMENT, "Mu", ultimate.moment, method, "ultimate")
        phi_u = sheet.take(q.ULTIMATE_CURVATURE, "phi_u", ultimate.curvature, method, "ultimate")
        hoshikuma.record_bar_strain(section, ultimate, sheet)
        Lp = sheet.calc(hoshikuma.hinge_length, station.span, section.depth)
    return LimitState(Ec, law, yields, ultimate, phi_u, Lp)


def check(
    design: Design[Site, Options], hinge: Hinge[Line], _: None, sheet: Sheet
) -> Task[Findings]:
    station, line = hinge.station, hinge.section
    motion, importance, (dy, du) = design.options.motion, design.options.importance, line.own
    assert motion
    with sheet.stage("Shear and failure mode"):
        shear = shear_strength(station, materials.tie_strength(station, sheet), sheet)
        resistance = level2.failure_mode(station, line, shear, motion, sheet)
        mu_a = level2.unless_brittle(resistance, sheet) or sheet.calc(
            allowable_ductility, du, dy, SAFETY_FACTORS[importance, motion]
        )
        zone = sheet.calc(upper_shaft.four_hinges, line.hinge_length)
    check_demand = dynamic.check_demand if is_dynamic(design.options) else level2.check_demand
    findings, S = check_demand(design, hinge, HAZARDS, resistance, mu_a, sheet)
    yield from level1.check_level1(
        design, hinge, line.modulus, shear, level1.STEEL_ALLOWABLES_2002, sheet
    )
    check_detailing(station, shear, line.first_yield.cracking_moment, line.moment, 0.150, sheet)
    yield from upper_shaft.check_shaft(hinge, S, zone, sheet)
    return findings


BASIS = Basis(HAZARDS)
EDITION = Edition(
    name="jra-2002",
    title="Japan Road Association, Specifications for Highway Bridges, Part V (2002)",
    site=Site,
    options=Options,
    provisions=PROVISIONS_2002,
    not_checked=NOT_CHECKED,
    scope=scope.SCOPE_2002,
    steps=scope.STEPS,
    successor="jra-2012",
    stiffness=effective_stiffness,
    check=check,
    spectrum=partial(level2.spectrum, HAZARDS),
    response_spectrum=partial(level2.response_spectrum, HAZARDS),
    hazard=spectra.LEVEL_2_HAZARD,
    analysis=partial(analyse, BASIS),
    bridge_analysis=partial(analyse_bridge, BASIS),
    left_in_a_bridge={OTHER_PIERS: ""},
    variants={"motion": MOTIONS},
    own_action=("khc0",),
    needs_site=needs_site,
)
