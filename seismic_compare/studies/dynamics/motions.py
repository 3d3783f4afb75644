"""The motions that shake one design: the user's records, as given or matched, or else our own."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from math import ceil, gcd, sqrt
from typing import NamedTuple

import numpy as np

from seismic_compare.codes.rules.site_action import review_reach
from seismic_compare.errors import InputError
from seismic_compare.inputs.records import Pair, Record
from seismic_compare.mechanics.oscillators import matching
from seismic_compare.notes import Phrase
from seismic_compare.project.loading import Project
from seismic_compare.project.selection import has_hazard
from seismic_compare.project.spectra import motion_target
from seismic_compare.project.variants import AnyDesign
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.dynamics.plan import MOTIONS, Plan
from seismic_compare.studies.dynamics.shakeable import Exposed

KIND = Quantity("motions", "Motions", "text")
MATCHED = 0.2, 2.0  # times the period
LARGEST_USUAL_FACTOR = 4.0
_LOOKS_PER_PERIOD = 40  # so that a peak between two samples is missed by under 0.4%
_MOST_PARTS = 10


class Motion(NamedTuple):
    record: Record
    scale: float = 1.0  # on the record, which has the pier file's own scale in it
    misfit: float | None = None  # of a matched record, before --scale


class PairedMotion(NamedTuple):
    """One factor is on both components, which have the same step and length."""

    pair: Pair
    scale: float = 1.0
    misfit: float | None = None

    def component(self, side: int, sense: float = 1.0) -> Motion:
        record = self.pair.second if side else self.pair.first
        return Motion(record, sense * self.scale, self.misfit)


def require_spectra(project: Project, designs: Mapping[str, AnyDesign], match: bool) -> None:
    """`designs` go by their labels. With none, the site must serve some code."""
    lacking = [label for label, design in designs.items() if not has_hazard(design)]
    if lacking or not (designs or project.file.default_codes):
        whose = f" for {', '.join(lacking)}" * bool(lacking)
        if match:
            remedy = "Give the site a spectrum or a code's data, or leave --match out."
            raise InputError(project.root["site"].problem(f"has no spectrum{whose}", remedy))
        remedy = (
            "Name a record with --record or under dynamics.records. For artificial motions, give "
            "the site a spectrum or a code's data."
        )
        message = f"has no spectrum{whose}, and there are no records"
        raise InputError(project.root["site"].problem(message, remedy))


def aligned(pair: Pair, period: float) -> Pair:
    """The pair on one grid of times, which is fine enough to show a vibration of that period."""
    records = pair.first, pair.second
    finer = min(record.step for record in records)
    # A step that divides both keeps every sample, and so leaves the motions as they were.
    common = gcd(*(round(record.step * 1e7) for record in records)) / 1e7
    parts = round(finer / common) if finer / common < _MOST_PARTS + 0.5 else 1
    parts *= min(ceil(finer / parts * _LOOKS_PER_PERIOD / period), _MOST_PARTS // parts)
    step = finer / parts
    times = step * np.arange(round(max(record.duration for record in records) / step) + 1)

    def resampled(record: Record) -> Record:
        ground = np.append(record.accelerations, 0.0)
        samples = np.interp(times, record.step * np.arange(len(ground)), ground)
        return replace(record, step=step, accelerations=samples)

    return Pair(pair.name, *map(resampled, records))


def paired_motions(
    piers: Sequence[Exposed],
    design: AnyDesign | None,
    pairs: Sequence[Pair],
    plan: Plan,
    sheet: Sheet,
) -> list[PairedMotion]:
    """`piers` are the two directions. The motions are not yet aligned."""
    _options_not_used([record for _, *both in pairs for record in both], plan, sheet)
    sheet.fact(KIND, "matched" if plan.match else "recorded")
    found = [PairedMotion(pair) for pair in pairs]
    if plan.match:
        assert design
        quick, slow = sorted(piers, key=lambda pier: pier.period)
        target = _target(slow, design, sheet)
        periods = MATCHED[0] * quick.period, MATCHED[1] * slow.period
        found = [_matched_pair(pair, target, periods) for pair in pairs]
        sheet.note(
            "One factor scales both components, so that the geometric mean of their spectra fits "
            "the design's from {shortest:.3g} to {longest:.3g} s.",
            shortest=periods[0],
            longest=periods[1],
        )
        _note_large_factors({each.pair.name: each.scale for each in found}, sheet)
    _note_scale(plan, sheet)
    return [each._replace(scale=each.scale * plan.scale) for each in found]


def _matched_pair(pair: Pair, target: matching.Target, periods: matching.Periods) -> PairedMotion:
    both = pair.first, pair.second
    one, other = (matching.scale_to(record, target, periods) for record in both)
    factor = sqrt(one * other)
    first, second = (matching.ratios(record, target, periods) for record in both)
    return PairedMotion(pair, factor, matching.worst_departure(factor * np.sqrt(first * second)))


def _options_not_used(records: Sequence[Record], plan: Plan, sheet: Sheet) -> None:
    idle = ["--seed"] * (plan.seed is not None) + ["--count"] * (plan.motions is not None)
    sheet.not_used(Phrase("Only artificial motions take this."), idle)
    if any(record.motion for record in records):
        why = Phrase("Every record is run, whatever its type.")
        sheet.not_used(why, ["dynamics.records.motion"])


def _note_scale(plan: Plan, sheet: Sheet) -> None:
    if plan.scale != 1:
        sheet.note("Every motion is then multiplied by {scale:g}.", scale=plan.scale)


def motions_for(
    pier: Exposed, design: AnyDesign | None, records: Sequence[Record], plan: Plan, sheet: Sheet
) -> list[Motion]:
    if records:
        _options_not_used(records, plan, sheet)
    if records and not plan.match:
        sheet.fact(KIND, "recorded")
        found = [Motion(record) for record in records]
    else:
        assert design
        target = _target(pier, design, sheet)
        sheet.fact(KIND, "matched" if records else "artificial")
        if records:
            found = _matched(pier.period, target, records, plan, sheet)
        else:
            found = _artificial(pier, target, plan, sheet)
    _note_scale(plan, sheet)
    return [motion._replace(scale=motion.scale * plan.scale) for motion in found]


def _target(pier: Exposed, design: AnyDesign, sheet: Sheet) -> matching.Target:
    if action := design.action:
        review_reach(action, pier.period, sheet)
        if action.is_flat:
            sheet.note(
                "The spectrum is one flat coefficient. No earthquake is as strong at long periods, "
                "so the displacements are overstated."
            )
        elif not action.covers(MATCHED[1] * pier.period):
            sheet.note("The spectrum ends short of twice the period, and its last value is held.")
    return cache(lambda period: motion_target(design, period, pier.base_is_known))


def _matched(
    period: float, target: matching.Target, records: Sequence[Record], plan: Plan, sheet: Sheet
) -> list[Motion]:
    periods, found = (MATCHED[0] * period, MATCHED[1] * period), []
    for record in records:
        factor = matching.scale_to(record, target, periods)
        found.append(Motion(record, factor, matching.misfit(record, target, periods, factor)))
        plan.advance()
    sheet.note(
        "Each record is scaled to the design's spectrum from {shortest:.3g} to {longest:.3g} s, by "
        "least squares in the logarithms. Of a scale in the pier file, only the sign is left.",
        shortest=periods[0],
        longest=periods[1],
    )
    _note_large_factors({each.record.name: each.scale for each in found}, sheet)
    return found


def _note_large_factors(factors: Mapping[str, float], sheet: Sheet) -> None:
    if far := [name for name, by in factors.items() if max(by, 1 / by) > LARGEST_USUAL_FACTOR]:
        sheet.note(
            "These are scaled by more than 4, and may not be like an earthquake of that strength: "
            "{names}.",
            names=", ".join(far),
        )


def _artificial(pier: Exposed, target: matching.Target, plan: Plan, sheet: Sheet) -> list[Motion]:
    from seismic_compare.mechanics.oscillators.artificial import artificial_records

    # One range serves most piers, so that those on one spectrum meet the same motions.
    is_stiff = min(pier.period / 2, pier.shortest_period) < 0.1
    periods = 0.05 if is_stiff else 0.1, float(max(5, ceil(MATCHED[1] * pier.period)))
    seed, records = plan.seed or 0, []
    for count in range(1, (plan.motions or MOTIONS) + 1):  # they are cached, so each is made once
        records = artificial_records(target, count, seed, periods)
        plan.advance()
    sheet.note(
        "The motions are ARTIFICIAL (seed {seed}), not recordings, and have no near-fault pulse. "
        "They are within {misfit:.0%} of the design's spectrum from {shortest:g} to {longest:g} s.",
        seed=seed,
        misfit=max(record.notes[0].fields["misfit"] for record in records),
        shortest=periods[0],
        longest=periods[1],
    )
    if plan.ida:
        sheet.note(
            "Motions of one spectrum scatter less than records, so the fragility is too steep."
        )
    for note in (note for record in records for note in record.notes[1:]):
        sheet.add(note)
    return [Motion(record) for record in records]
