"""The elastic coefficient: from the code's own spectrum, the site's, or the one bounded by the
other. Also what a code's rules need derived from the site's."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from seismic_compare.codes.edition import Design
from seismic_compare.inputs.action import Action
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.dimensions import Acceleration
from seismic_compare.sheets.formula import formula
from seismic_compare.sheets.results import Quantity
from seismic_compare.sheets.sheet import Sheet

# The longest of Eurocode 8's. A longer corner period magnifies displacements more.
FLAT_CORNER_PERIOD = 0.8
LATEST_CORNER = 2.0
USUAL_PEAK = 0.2  # the period at which hazard maps give the top of a spectrum

CORNER_PERIOD = Quantity("corner_period", "Corner period", "time")
ONE_SECOND = Quantity("one_second_acceleration", "Spectral acceleration at 1 s", "acceleration")


class CodeSpectrum(NamedTuple):
    at: Callable[[Design[Any, Any], float, Sheet], float]  # records the elastic coefficient
    plateau_start: Callable[[Any], float]  # given the code's site data
    # What goes with the code's own site data; None if the edition says so itself.
    minimums: Phrase | None


@formula("site_floor", "C", q.ELASTIC_COEFFICIENT)
def bounded_coefficient(C_site: float, C_mapped: float) -> float:
    return max(C_site, 2 / 3 * C_mapped)


@formula("category", "SD1", ONE_SECOND)
def implied_one_second(Sa_1: Acceleration, greatest_T_Sa: Acceleration) -> float:
    return max(Sa_1, 0.9 * greatest_T_Sa)


def coefficient(
    own: CodeSpectrum, design: Design[Any, Any], period: float, base_is_known: bool, sheet: Sheet
) -> float:
    def mapped() -> float:
        start = own.plateau_start(design.site)
        return own.at(design, past_the_rise(period, start, base_is_known, sheet), sheet)

    if not (action := design.action):
        return mapped()
    if not design.keeps_minimums:
        if own.minimums:
            leave_out_minimums(own.minimums, sheet)
        return site_coefficient(action, period, base_is_known, sheet)
    with sheet.aside("site_"):
        given = site_coefficient(action, period, base_is_known, sheet)
    with sheet.aside("mapped_"):
        from_map = mapped()
    if (bounded := sheet.calc(bounded_coefficient, given, from_map)) > given:
        sheet.note("The site's action is RAISED to two thirds of the code's own spectrum.")
    return bounded


def leave_out_minimums(what: Phrase, sheet: Sheet) -> None:
    sheet.leave_out("The code's spectrum is replaced, which leaves out {what}.", what=what)


def past_the_rise(period: float, crest: float, base_is_known: bool, sheet: Sheet) -> float:
    """A real foundation lengthens the period, so an assumed fixed base must not lower the force."""
    if base_is_known or period >= crest:
        return period
    sheet.note(
        "The foundation is not stated, so the spectrum's rising branch earns no credit. Give its "
        "sway and rocking springs, or 'foundation: rigid'."
    )
    return crest


def site_coefficient(action: Action, period: float, base_is_known: bool, sheet: Sheet) -> float:
    if action.is_flat:
        sheet.routine("The site's flat elastic coefficient replaces the code's spectrum.")
        return sheet.take(q.ELASTIC_COEFFICIENT, "C", action.peak, "input: the site's coefficient")
    sheet.routine("The site's spectrum replaces the code's own.")
    review_reach(action, period, sheet)
    read_at = past_the_rise(period, action.crest_from(period), base_is_known, sheet)
    method = Phrase("the site's spectrum at {period:.4g} s, linear between rows", period=read_at)
    return sheet.take(q.ELASTIC_COEFFICIENT, "C", action.at(read_at), method)


def review_reach(action: Action, period: float, sheet: Sheet) -> None:
    """Notes say what was read from the spectrum's file, and whether it reaches this period."""
    for note in action.notes:
        sheet.add(note)
    if not action.bounds(period):
        sheet.outside_scope(
            "The period, {period:.2f} s, lies outside the spectrum given, which is still rising "
            "towards it. Extend the spectrum to that period.",
            sizable=True,
            period=period,
        )
    elif not action.covers(period):
        sheet.note(
            "The period, {period:.2f} s, lies outside the spectrum given; the peak is used below "
            "its first row and the last value beyond its last.",
            period=period,
        )


def review_other_modes(action: Action, main: float, periods: Sequence[float], sheet: Sheet) -> None:
    """A higher mode is only a part of the force, so a spectrum that starts late refuses none."""
    first, shortest, longest = action.periods[0], min(periods), max(periods)
    if longest > max(action.periods[-1], main):
        review_reach(action, longest, sheet)
    if shortest < first and not action.bounds(shortest):
        template = (
            "Higher modes lie below the spectrum's first row, at {first:g} s, and take its peak. "
            "If it climbs further there, the shear is too LOW: add rows at shorter periods."
        )
        tell = sheet.note if first <= USUAL_PEAK else sheet.leave_out
        tell(template, first=first)


def corner_period(action: Action, sheet: Sheet) -> float:
    if action.is_flat:
        sheet.routine("A flat coefficient has no corner period, so 0.8 s is assumed.")
        return sheet.take(CORNER_PERIOD, "Tc", FLAT_CORNER_PERIOD, "assumed")
    corner = max(action.greatest_product(0, LATEST_CORNER) / action.peak, action.plateau[1])
    sheet.routine("The spectrum's corner period is taken as {corner:.2f} s.", corner=corner)
    return sheet.take(CORNER_PERIOD, "Tc", corner, "the greatest T Sa / peak, up to 2 s")


def one_second_acceleration(action: Action, on_rock: bool, sheet: Sheet) -> float:
    """The acceleration belongs to the site, so no pier's period enters."""
    greatest = action.greatest_product(1.0, 2.0 if on_rock else 5.0)
    return sheet.calc(implied_one_second, action.at(1.0), greatest)
