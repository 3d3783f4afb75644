"""The tables of a comparison of lone piers, and the parts that a bridge's tables share."""

from collections.abc import Mapping
from math import ceil

from seismic_compare.inputs.cross_section import Ties
from seismic_compare.inputs.pier import Pier
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.studies.assessment.reliability import RATE
from seismic_compare.studies.comparison import factors, yardstick
from seismic_compare.studies.comparison.outcome import Comparison, Verdict
from seismic_compare.studies.comparison.plan import DYNAMIC
from seismic_compare.studies.sizing import quantities as amounts
from seismic_compare.studies.sizing.outcome import Sized
from seismic_compare.views.display import Display
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.grid import NOTHING, Cell, value_cell
from seismic_compare.views.tables.listings import Listing, with_units

_RATES = tuple(RATE._replace(key=RATE.key + end) for end in ("", "_low", "_high"))
SECTION = {q.DEPTH: Phrase("Size"), q.STEEL_RATIO: "Bars", q.TIE_SPACING: "Ties"}
_LETTERS = {"strength": "s", "displacement": "d", "shear": "v", "detailing": "t"}
_FACTOR_HEADINGS = (
    Phrase("Ratio"),
    "C",
    "W",
    "1/R",
    Phrase("2nd"),
    "1/phi",
    Phrase("Other"),
    Phrase("Extra"),
)


def listings(comparison: Comparison, display: Display, short: bool = False) -> list[Listing]:
    """The report puts its charts after the second and the third."""
    if not comparison.baseline:
        return [_designs(comparison, display)]
    drifts = [_drifts] if comparison.yardstick == DYNAMIC else []
    parts = [_designs, _rates, _factors, _pushovers, *drifts, matrix_listing]
    return [part(comparison, display) for part in ([_answer, *drifts] if short else parts)]


def _answer(comparison: Comparison, display: Display) -> Listing:
    rows = [
        [
            _marked_label(sized, result, display),
            *_built_cells(sized, result, display),
            *risk_cells(result, display),
        ]
        for sized, result in zip(comparison.sized, comparison.results, strict=True)
    ]
    remarks = [risk_remark(comparison, display), *_built_remarks(comparison, display)]
    if lacking := [each.design.label for each in comparison.sized if not each.found]:
        remarks.insert(0, f"{display.say('NO SECTION FOUND')}: {', '.join(lacking)}.")
    if odd := [
        (r.label, m.text)
        for r in comparison.results
        if (m := failure_mode(r, display)).tone == "bad"
    ]:
        names = ", ".join(f"{label} ({mode})" for label, mode in odd)
        remarks.append(display.say("These do not fail in flexure: {names}.", names=names))
    headings = [*_built_headings(display), *risk_headings(display)]
    return Listing("", headings, rows, range(1, 8), " ".join(remarks))


def _designs(comparison: Comparison, display: Display) -> Listing:
    rows = []
    for sized, result in zip(comparison.sized, comparison.results, strict=True):
        governing = Cell(grid.governing_label(result, display))
        if not sized.found:
            governing = Cell(display.say("NO SECTION FOUND"), "bad")
        elif not result.passed:
            governing = Cell(f"{grid.verdict_cell(result, display).text}: {governing.text}", "bad")
        elif not result.complete:
            governing = Cell(f"{governing.text} *", "doubt")
        rows.append([Cell(result.label), *_built_cells(sized, result, display), governing])
    headings = [*_built_headings(display), display.say("Governing check")]
    remark = " ".join(_built_remarks(comparison, display))
    return Listing(display.say("What each code builds"), headings, rows, range(1, 5), remark)


def _rates(comparison: Comparison, display: Display) -> Listing:
    rows = [
        [Cell(r.label), failure_mode(r, display), *risk_cells(r, display)]
        for r in comparison.results
    ]
    headings = [display.say("Design"), display.say("Failure mode"), *risk_headings(display)]
    remark = risk_remark(comparison, display)
    return Listing(display.say("One yardstick"), headings, rows, (2, 3, 4), remark)


def _numbers(
    comparison: Comparison, shown: Mapping[Quantity, str], title: str, display: Display
) -> Listing:
    rows = [
        [
            Cell(result.label),
            *(value_cell(result, each, display) if sized.found else NOTHING for each in shown),
        ]
        for sized, result in zip(comparison.sized, comparison.results, strict=True)
    ]
    headings = [display.say("Design"), *with_units(shown, display)]
    return Listing(title, headings, rows, range(1, len(headings)))


def _pushovers(comparison: Comparison, display: Display) -> Listing:
    shown = {
        amounts.concrete_volume.quantity: "Concrete",
        amounts.steel_mass.quantity: Phrase("Steel"),
    }
    shown |= {yardstick.STRENGTH: "Strength", yardstick.DRIFT: "Drift", yardstick.LOSS: "P-delta"}
    return _numbers(comparison, shown, display.say("Quantities, and the pushover"), display)


def _drifts(comparison: Comparison, display: Display) -> Listing:
    shown = {yardstick.PEAK: "Peak", yardstick.CODE_PEAK: Phrase("By code")}
    shown |= {yardstick.RESIDUAL: "Residual", yardstick.CODE_RESIDUAL: Phrase("By code")}
    shown |= {yardstick.COLLAPSES: "Collapses"}
    title = display.say("Drift in the design earthquake")
    remark = display.say("Medians, of the records scaled to the site's spectrum.")
    return _numbers(comparison, shown, title, display)._replace(remark=remark)


def _factors(comparison: Comparison, display: Display) -> Listing:
    shown = factors.RATIO, *factors.FACTORS, factors.OWN_EXTRA
    rows = [
        [Cell(result.label), *(value_cell(result, quantity, display) for quantity in shown)]
        for result in comparison.results
    ]
    remark = (
        "Ratio is the nominal strength over the baseline's. It is the product of the next six: "
        "elastic coefficient, weight, force reduction, second-order and directional effects, "
        "resistance factor, and other rules. Extra is what those other rules, such as a "
        "displacement limit or least steel, add to each design's own strength."
    )
    title = display.say("Why they differ from {label}", label=comparison.baseline)
    headings = list(map(display.say, ("Design", *_FACTOR_HEADINGS)))
    return Listing(title, headings, rows, range(1, 9), display.say(remark))


def _verdict_cell(verdict: Verdict) -> Cell:
    if verdict.status == "failed" and verdict.check:
        # Rounded up, so that a failure never reads as 1.0.
        ratio = ceil(min(verdict.check.ratio, 99) * 10) / 10
        letter = _LETTERS.get(verdict.check.quantity.group, "")
        return Cell(">" * (ratio == 99) + f"{ratio:.{ratio < 10:d}f}{letter}", "bad")
    if verdict.status != "ok":
        return Cell("n/a", "quiet")
    return Cell("OK", "ok") if verdict.complete else Cell("OK*", "doubt")


def matrix_listing(comparison: Comparison, display: Display) -> Listing:
    numbers = [str(number) for number in range(1, len(comparison.results) + 1)]
    rows = [
        [Cell(f"{number} {result.label}"), *map(_verdict_cell, verdicts)]
        for number, result, verdicts in zip(
            numbers, comparison.results, comparison.matrix, strict=True
        )
        if verdicts
    ]
    remark = (
        "A row is a design, and a column the code that checks it. A failure shows its ratio and "
        "kind: s strength, d displacement, v shear, t detailing. n/a: out of scope, or no result. "
        "*: partial."
    )
    headings, title = [display.say("Design"), *numbers], display.say("Each design under each code")
    return Listing(title, headings, rows, range(1, len(headings)), display.say(remark))


def _built_cells(sized: Sized, result: DesignResult, display: Display) -> list[Cell]:
    """Section, bars, ties and cost."""
    if not sized.found:
        return [NOTHING] * 4
    bars, cost = (
        value_cell(result, each, display) for each in (q.STEEL_RATIO, amounts.cost.quantity)
    )
    size, ties = size_and_ties(sized.design.pier, display)
    return [size, bars, ties, cost]


def size_and_ties(pier: Pier, display: Display) -> tuple[Cell, Cell]:
    section, ties = pier.section, pier.ties
    sizes = (f"{size * display.factor('length'):.4g}" for size in section.size[section.is_round :])
    hoops = f"{ties.bundle}x" * (ties.bundle > 1) + ties.size.name.replace(" ", "")
    hoops += f"@{ties.spacing * display.factor('detail'):.4g}"
    if _has_more_legs(ties):
        hoops += f" ({ties.legs:g}" + (f"x{ties.cross_legs:g})" if ties.cross_legs else ")")
    return Cell("x".join(sizes)), Cell(hoops)


def _has_more_legs(ties: Ties) -> bool:
    """Any count of legs but that of a plain hoop is shown."""
    return ties.legs != 2 or (ties.cross_legs or 2) != 2


def _built_headings(display: Display) -> list[str]:
    shown = SECTION | {amounts.cost.quantity: "Cost"}
    return [display.say("Design"), *with_units(shown, display)]


def _built_remarks(comparison: Comparison, display: Display) -> list[str]:
    remarks = []
    if any(result.passed and not result.complete for result in comparison.results):
        remarks.append(display.say("* A partial check: part of the code is left out."))
    if any(_has_more_legs(each.design.pier.ties) for each in comparison.sized if each.found):
        remarks.append(display.say("In brackets: the ties' legs along and across the shaking."))
    return remarks


def _marked_label(sized: Sized, result: DesignResult, display: Display) -> Cell:
    """A design's label, marked with whatever would make its rate mislead."""
    if not sized.found:
        return Cell(result.label, "bad")
    if not result.passed:
        return Cell(f"{result.label}: {grid.verdict_cell(result, display).text}", "bad")
    return Cell(result.label) if result.complete else Cell(f"{result.label}*", "doubt")


def risk_cells(result: DesignResult, display: Display) -> list[Cell]:
    rate, *ends = (value_cell(result, quantity, display) for quantity in _RATES)
    groups = result.facts.get(yardstick.GROUPS.key)
    return [rate, *(Cell(end.text, "quiet") for end in ends), Cell(groups.text if groups else "-")]


def risk_headings(display: Display) -> list[str]:
    rate = f"{display.say('Rate')}\n{display.unit(RATE.kind)}"
    return [rate, f"95%\n{display.say('from')}", f"\n{display.say('to')}", display.say("Group")]


def risk_remark(comparison: Comparison, display: Display) -> str:
    if comparison.yardstick == DYNAMIC:
        method = display.say("The rate of failure comes from records scaled until the pier fails.")
    else:
        method = display.say("The rate of failure comes from a pushover with P-delta.")
    caution = display.say(
        "It ranks the designs under one model, and is NOT absolute. Designs that share a letter "
        "cannot be told apart."
    )
    return f"{method} {caution}"


def failure_mode(result: DesignResult, display: Display) -> Cell:
    mode = result.facts.get(yardstick.CAUSE.key) or result.facts.get(yardstick.MODE.key)
    if not mode:
        return NOTHING
    return Cell(display.say(mode.text), "" if mode.text == q.FLEXURE else "bad")
