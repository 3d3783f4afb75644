"""The two code-neutral models of a pier. Both take the strengths as given, unfactored."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import sqrt
from typing import NamedTuple

from seismic_compare.inputs.stretches import developed
from seismic_compare.mechanics.batch import Task
from seismic_compare.mechanics.members.cantilever import Hinge
from seismic_compare.mechanics.members.chain.layout import Segment, lay_out
from seismic_compare.mechanics.members.chain.pushing import push_chain
from seismic_compare.mechanics.members.member import Station
from seismic_compare.mechanics.members.pushover import Pushover, push
from seismic_compare.mechanics.sections import curve
from seismic_compare.mechanics.sections.curve import Limit, Response, SectionModel
from seismic_compare.mechanics.sections.laws import STEEL_MODULUS, ElasticPlastic, Hardening
from seismic_compare.models import hoshikuma, mander
from seismic_compare.models.pier import idle_keys, stiffness, tie_review
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Detail, Stress, empirical
from seismic_compare.sheets.formula import Formula, formula
from seismic_compare.sheets.results import Provision
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.sheets.sources import CUMBIA, TAKAHASHI_YABE, ours, recalled

# The steel is the default of the program CUMBIA. No value is fitted to the tests that judge them.
HARDENING_RATIO, HARDENING_ONSET, HARDENING_POWER, STEEL_STRAIN = 1.35, 0.008, 3.5, 0.12
# Bars break sooner in reversed cycles (Priestley, Calvi and Kowalsky).
CYCLIC_SHARE = 0.6
# Hoshikuma's model has no limit on the bars. This one only ends a curve that would never crush.
ABSURD_BAR_STRAIN = 0.25
# Stronger ties do not yield before the core or the web fails. The figure is Eurocode 2's.
MOST_TIE_STRENGTH = 600.0

_PRIESTLEY = "Priestley, Calvi and Kowalsky"
_SHARED = {
    "cracking": recalled("Cracking moment", Phrase("elastic section")),
    "development": recalled("Development length", "NZS 3101 8.6.3"),
    "p_delta": TAKAHASHI_YABE.reproduced("Loss to P-delta", "Takahashi and Yabe (2)"),
    "pushover": TAKAHASHI_YABE.reproduced("Fibre cantilever", "Takahashi and Yabe 3"),
    "bar_buckling": recalled("Drift at bar buckling", "Berry and Eberhard (2005)"),
    "tie_spacing": ours(
        Phrase("Ties lose their worth from four to six bar diameters"),
        "Berry and Eberhard's 40 for ties and 150 for round hoops drop to nothing at six",
    ),
    "softening": recalled(
        Phrase("Rotation at which a hinge softens"),
        "Haselton et al. (2008)",
        "Agrees with several public scripts. The bounds on the steel ratios are ours",
    ),
    "column_rotation": recalled(
        Phrase("Plastic rotation at the loss of lateral strength"),
        "ASCE 41-17; Ghannoum and Matamoros (2014)",
        "The rectangle's agrees with several public scripts. The circle's is from memory",
    ),
    "column_shear": recalled(Phrase("Shear strength of a column"), "Sezen and Moehle (2004)"),
    "yield_rotation": recalled(Phrase("Chord rotation at yield"), "Biskinis and Fardis (2010)"),
    "mean_drift": ours(
        Phrase("Geometric mean of two drift capacities"),
        "Chosen among 26 candidates with sight of the laboratory tests",
    ),
    "nearby_ties": ours(
        Phrase("Weaker ties near a hinge limit it"),
        "In full within one depth, and fading to two depths or the end of the yielded length",
    ),
    "loose_ties": ours(
        Phrase("Ties beyond six bar diameters cost plastic deformation"),
        "The rate is that of Haselton et al., applied to limits that ignore the spacing",
    ),
}


class Built(NamedTuple):
    model: SectionModel
    hinge: Hinge
    modulus: float


class PierModel(NamedTuple):
    provisions: Mapping[str, Provision]
    build: Callable[[Station, Sheet], Built]
    tensile_strength: Formula[float]
    # Records the elastic-plastic idealisation, and returns its moment and yield curvature.
    idealise: Callable[[Response, Sheet], tuple[float, float]]


@formula("modulus", "Ec", q.CONCRETE_MODULUS)
@empirical
def modulus(fc: Stress) -> float:
    return 5000 * sqrt(fc)


@formula("cracking", "fbt", hoshikuma.tensile_strength.quantity)
@empirical
def rupture_modulus(fc: Stress) -> float:
    return 0.6 * sqrt(fc)


@formula("development", "ld", q.DEVELOPMENT_LENGTH)
@empirical
def development_length(db: Detail, fy: Stress, fc: Stress) -> float:
    return 0.5 * fy * db / sqrt(fc)


def tie_strength(station: Station, sheet: Sheet) -> float:
    return tie_review.tie_strength(station, MOST_TIE_STRENGTH, sheet)


def _hoshikuma(station: Station, sheet: Sheet) -> Built:
    section = station.section
    Ec = stiffness.concrete_modulus(section, sheet, hoshikuma.modulus)
    why = Phrase("This model has no hardening, and treats a spiral as it does hoops.")
    idle_keys.keys_not_used(station.member, why, ("pier.steel.ultimate", "pier.ties.spiral"), sheet)
    law = hoshikuma.confined_concrete(
        station, Ec, 0.2, sheet, capped=False, fyh=tie_strength(station, sheet)
    )
    model = SectionModel(
        section.fibres(law, ElasticPlastic(section.yield_strength)),
        Limit(
            "first yield",
            section.tension_bar_y,
            -section.yield_strength / STEEL_MODULUS,
        ),
        (
            Limit(curve.CRUSHING, section.compression_bar_y, law.last_strain),
            Limit(curve.BAR_STRAIN, section.tension_bar_y, -ABSURD_BAR_STRAIN),
        ),
    )
    return Built(model, Hinge(sheet.calc(hoshikuma.hinge_length, station.span, section.depth)), Ec)


def _through_ultimate(response: Response, sheet: Sheet) -> tuple[float, float]:
    phi_y, My, _ = response.elastic_limit
    Mp = sheet.take(q.PLASTIC_MOMENT, "Mp", response.ultimate.moment, "Mu", "idealisation")
    return Mp, sheet.calc(mander.yield_curvature, Mp, My, phi_y)


def _mander(station: Station, sheet: Sheet) -> Built:
    section = station.section
    Ec, fy = stiffness.concrete_modulus(section, sheet, modulus), section.yield_strength
    if not section.pier.steel.ultimate:
        sheet.note(
            "No steel.ultimate is given, so the bars harden to 1.35 times their yield stress."
        )
    fu = section.pier.steel.ultimate or HARDENING_RATIO * fy
    steel = Hardening(fy, fu, HARDENING_ONSET, STEEL_STRAIN, HARDENING_POWER)
    materials = mander.Materials(
        section.concrete_strength,
        Ec,
        steel,
        CYCLIC_SHARE * STEEL_STRAIN,
        tie_strength(station, sheet),
        STEEL_STRAIN,
        spalling=3.2,
    )
    model = mander.section_model(section, materials, sheet)
    Lsp = sheet.calc(mander.strain_penetration, fy, section.face_diameters[0])
    Lp = sheet.calc(mander.hinge_length, station.span, Lsp)
    return Built(model, Hinge(Lp - Lsp, Lsp, takes_all_plasticity=True), Ec)


MODELS = {
    "hoshikuma": PierModel(
        _SHARED
        | {
            "modulus": recalled("Modulus of concrete", "JRA I 3.3"),
            "concrete": recalled("Confined concrete", "Hoshikuma et al."),
            "ultimate_strain": recalled("Ultimate state, Type II", "JRA V 10.4"),
            "idealisation": recalled("Elastic-plastic idealisation", "JRA V 10.3"),
            "hinge": TAKAHASHI_YABE.gives("Hinge length", "Takahashi and Yabe (1)"),
        },
        _hoshikuma,
        hoshikuma.tensile_strength,
        _through_ultimate,
    ),
    "mander": PierModel(
        _SHARED
        | {
            "modulus": CUMBIA.gives("Modulus of concrete", "Mander et al."),
            "mander": CUMBIA.gives("Confined concrete", "Mander et al."),
            "ultimate_strain": recalled("Limits of strain", _PRIESTLEY),
            "idealisation": recalled("Equal-area idealisation", Phrase("equal areas")),
            "hinge": CUMBIA.gives("Hinge length", "Paulay and Priestley"),
        },
        _mander,
        rupture_modulus,
        mander.equal_area_fit,
    ),
}


def segments_of(station: Station, name: str, sheet: Sheet) -> list[Segment]:
    """Each place where the column may hinge. The base's materials are the sheet's own values."""
    member = station.member
    kind = MODELS[name]
    lengths = {}
    for number, stretch in enumerate(member.stretches, 1):
        there = member.at(stretch.start, stretch)
        with sheet.part("Stretch", f"stretch_{number}_") as own:
            if number > 1:
                tie_review.review_ties(there, own)
            if len({each.pier.bars for each in member.stretches}) > 1:
                # A bundle is one bar of the same area.
                db = there.section.bar_diameters[1] * sqrt(there.section.largest_bundle)
                strengths = there.section.yield_strength, there.section.concrete_strength
                lengths[stretch.start] = own.calc(development_length, db, *strengths)
                own.note(
                    "Bars that end count only where a development length, 0.5 fy db / sqrt(fc), "
                    "lies beyond."
                )
    working = developed(
        member.stretches, lambda stretch: lengths[stretch.start], station.section.transverse
    )
    segments = lay_out(station, working, lambda there: kind.build(there, Scratch({}))[:2])
    for segment, prefix in zip(
        segments, hinge_prefixes([s.station for s in segments]), strict=True
    ):
        if not prefix:
            kind.build(segment.station, sheet)
            continue
        title = "The hinge at the top" if segment.station.is_top else "Stretch"
        with sheet.part(title, prefix) as own:
            own.take(q.LEVEL, "z", segment.station.level, "where its moment is greatest")
            kind.build(segment.station, own)
    if segments[0].station.section.pier != member.stretches[0].pier:
        sheet.note("The bars or ties change so near the base that its hinge takes those above.")
    return segments


def hinge_prefixes(views: Sequence[Station]) -> Iterator[str]:
    """The prefixes of the keys of each hinge's values, from the base up."""
    for number, station in enumerate(views):
        yield "" if not number else "top_" if station.is_top else f"change_{number}_"


def push_pier(station: Station, name: str, steps: int, sheet: Sheet) -> Task[Pushover]:
    """The pushover of any pier under the model of this name."""
    with sheet.stage("Materials"):
        if station.member.is_plain:
            model, hinge, _ = MODELS[name].build(station, sheet)
        else:
            segments = segments_of(station, name, sheet)
    if station.member.is_plain:
        return (yield from push(station, model, hinge, steps))
    pushed = yield from push_chain(station, segments, steps)
    formed = [each.station for each in pushed.formed(pushed.small)]
    for segment in segments:
        if segment.cut_short and segment.station in formed:
            sheet.note(
                "The hinge at {level:.3g} m is cut short to {length:.3g} m by the next change of "
                "section or bars, which lowers the displacement capacity.",
                level=segment.station.level,
                length=segment.hinge.length,
            )
    return pushed
