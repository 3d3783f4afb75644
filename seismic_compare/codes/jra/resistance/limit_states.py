"""The force-displacement relation since 2012, whose hinge follows from the buckling of the bars."""

from collections.abc import Sequence
from math import floor, inf, pi
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from seismic_compare.codes.edition import Design
from seismic_compare.codes.jra import inputs, level2, spectra
from seismic_compare.codes.jra.resistance import capacity
from seismic_compare.codes.jra.resistance.materials import tie_strength
from seismic_compare.inputs.values.fields import whole
from seismic_compare.mechanics.batch import Task, gather, solve
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.sections.fibre import FibreSection, Zone
from seismic_compare.mechanics.sections.laws import STEEL_MODULUS
from seismic_compare.mechanics.sections.likeness import between
from seismic_compare.mechanics.sections.states import State, StrainLimit
from seismic_compare.mechanics.sections.turned import CrossSection
from seismic_compare.models import hoshikuma
from seismic_compare.models.analyses.actions import End, Stiffness
from seismic_compare.models.pier import stiffness
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Detail, Inertia, Length, Stress, empirical
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet

HAZARDS = {
    "I": level2.Hazard(
        spectra.TYPE_I_2012, spectra.RESPONSE_I_2012, spectra.TYPE_I_ZONE_FACTORS, floor=0.4
    ),
    "II": level2.Hazard(spectra.TYPE_II, spectra.RESPONSE_II, spectra.ZONE_FACTORS, floor=0.6),
}
# The greatest spacing of ties that are thinner than each diameter.
_TIE_SPACINGS = {0.020: 0.15, 0.025: 0.20, 0.030: 0.25, inf: 0.30}

BUCKLING_BARS = Quantity("buckling_bars", "Compression bars in one cell", "count")
BUCKLING_CELL = Quantity("buckling_cell", "Length of a cell along the compressed face", "detail")
LIMIT_STRAIN_2 = Quantity("bar_strain_limit_2", "Bar strain at limit state 2", "strain")
LIMIT_STRAIN_3 = Quantity("bar_strain_limit_3", "Bar strain at limit state 3", "strain")


class Options(inputs.Options):
    buckling_bars: Annotated[int, whole(1, 1000)] | None = Field(
        None, description="ns, the compression bars in one cell; counted if absent"
    )


@formula("tie_inertia", "Ih", "Second moment of area of a tie", "inertia")
def tie_inertia(n: float, dh: Detail) -> float:
    return n * pi * dh**4 / 64


@formula("hinge", "beta_s", "Restraint by the ties", "stress")
def tie_restraint(Ih: Inertia, ns: float, d: Length, s: Detail) -> float:
    return 384 * STEEL_MODULUS * Ih / (ns * d**3 * s)


@formula("hinge", "beta_co", "Restraint by the cover", "stress")
@empirical
def cover_restraint(c0: Detail) -> float:
    return 0.01 * (1000 * c0)


@formula("hinge", "Lp", q.HINGE_LENGTH)
@empirical
def hinge_length(fy: Stress, beta_s: Stress, beta_co: Stress, db: Detail, h: Length) -> float:
    return min(9.5 * fy ** (1 / 6) * (beta_s + beta_co) ** (-1 / 3) * min(db, 0.04), 0.15 * h)


@empirical
def bar_strain_limit(k: float, Lp: Length, db: Detail, beta_s: Stress, beta_co: Stress) -> float:
    return k * (Lp / db) ** 0.15 * beta_s**0.2 * beta_co**0.22


_strain_2 = formula("bar_strain", "eps_st2", LIMIT_STRAIN_2)(bar_strain_limit)
_strain_3 = formula("bar_strain", "eps_st3", LIMIT_STRAIN_3)(bar_strain_limit)


def effective_stiffness(
    design: Design[Any, Any], ends: Sequence[End]
) -> Task[Stiffness[capacity.Line]]:
    limits = yield from gather(_limit_state(design, *end) for end in ends)
    return capacity.lines(ends, limits)


def _limit_state(
    design: Design[Any, Any], station: Station, sheet: Sheet
) -> Task[capacity.LimitState]:
    h, y_top = station.span, station.section.compression_bar_y
    if design.site and design.site.zone in ("A", "B") and design.options.motion == "I":
        sheet.routine("Zones A and B are now divided. The stronger, A1 or B1, is taken for Type I.")
    sheet.routine(
        "Ties that restrain the bars less make this model's hinge longer, so thinner ties or fewer "
        "legs can improve the result. That is no reason to weaken them."
    )
    with sheet.stage("Materials and hinge"):
        Ec = stiffness.concrete_modulus(station.section, sheet, hoshikuma.modulus)
        law = hoshikuma.confined_concrete(station, Ec, 0.5, sheet, fyh=tie_strength(station, sheet))
        restraints = _restraints(station.section, design.options.buckling_bars, sheet)
        # A thin bar shortens the hinge, and a thick one lowers the strain.
        thinnest, db = station.section.face_diameters
        Lp = sheet.calc(hinge_length, station.section.yield_strength, *restraints, thinnest, h)
        strain = sheet.calc(_strain_2, 0.025, Lp, db, *restraints)

    def requests(section: FibreSection, bar_strain: float) -> list[StrainLimit]:
        return [
            StrainLimit(
                section,
                station.axial,
                station.section.tension_bar_y,
                -bar_strain,
                3 * law.last_strain,
            ),
            StrainLimit(section, station.axial, y_top, law.last_strain),
        ]

    whole_section = capacity.fibres(station, law)
    yields, (by_bars, by_concrete) = yield from capacity.solve_with_yields(
        station, law, *requests(whole_section, strain)
    )
    second, reason = limit, _ = _first_reached([by_bars, by_concrete])
    with sheet.stage("Force and displacement"):
        method = Phrase(
            "section solve at limit state 2, reached by the {material}", material=reason
        )
        sheet.take(q.NOMINAL_MOMENT, "Mls2", second.moment, method, "limit_states")
        if design.options.importance == "A":
            strain = sheet.calc(_strain_3, 0.035, Lp, db, *restraints)
            spalled = tuple(Zone(part.below(y_top), law) for part in station.section.parts)
            ends = list(
                (yield from solve(*requests(whole_section._replace(zones=spalled), strain)))
            )
            limit, reason = _first_reached(ends)
            method = Phrase(
                "section solve at limit state 3, with no cover, reached by the {material}",
                material=reason,
            )
        phi = sheet.take(q.ULTIMATE_CURVATURE, "phi_ls", limit.curvature, method, "limit_states")
    return capacity.LimitState(Ec, law, yields, second, phi, Lp)


def _first_reached(states: list[State | None]) -> tuple[State, str]:
    reached = [
        (s, name) for s, name in zip(states, (Phrase("bars"), Phrase("concrete")), strict=True) if s
    ]
    state, name = min(reached, default=(None, ""))
    return capacity.require_ultimate(state), name


def _restraints(section: CrossSection, given: int | None, sheet: Sheet) -> tuple[float, float]:
    ties, in_a_circle = (
        section.ties,
        max(floor(0.3 * len(section.bars.y) / (section.interlocking or 1) + 1e-9), 1),
    )
    # A longer cell lengthens the hinge, so the longest of the section is not the safe one.
    cell = min(ties.longest_cell, ties.core_width / (ties.legs - 1))
    x = np.sort(section.bars.x[section.on_tension_face])
    in_a_cell = int((np.searchsorted(x, x + cell + 1e-6) - np.arange(len(x))).max())
    length = between(section.hoop_action, 0.8 * ties.effective_length, cell)
    sheet.take(BUCKLING_CELL, "d'", length, "between legs, or 0.8 of a round core", "hinge")
    count = between(section.hoop_action, in_a_circle, in_a_cell) * section.largest_bundle
    method = "the most face bars within that length, or 30% of all in a circle"
    ns = sheet.take(BUCKLING_BARS, "ns", given or count, "input" if given else method, "hinge")
    if ns > count:
        sheet.more_lenient("buckling_bars", count)
    cover = min(group.clear_cover for group in section.face_groups)
    Ih = sheet.calc(tie_inertia, ties.bundle, ties.diameter)
    return sheet.calc(tie_restraint, Ih, ns, length, ties.spacing), sheet.calc(
        cover_restraint, cover
    )


def greatest_tie_spacing(section: CrossSection) -> float:
    by_size = next(s for below, s in _TIE_SPACINGS.items() if section.ties.diameter < below - 1e-9)
    return min(by_size, 0.2 * section.least_dimension)
