"""The tables of `shake`."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.studies.assessment.reliability import RATE
from seismic_compare.studies.dynamics import backbone, pier_model, summary
from seismic_compare.studies.dynamics.outcome import ShakenDesign
from seismic_compare.studies.dynamics.runs import Run
from seismic_compare.views.display import Display
from seismic_compare.views.grouping import grouped
from seismic_compare.views.tables.grid import NOTHING, Cell
from seismic_compare.views.tables.listings import Listing, narrow_heading

_KINDS = {quantity.key: quantity.kind for quantity in (*summary.FIGURES, *summary.PAIR_FIGURES)}
BACKBONE: Mapping[Quantity, str] = {
    backbone.YIELD_STRENGTH: Phrase("Strength"),
    q.YIELD_DISPLACEMENT: Phrase("Yields at"),
    pier_model.LIMIT: Phrase("Fails at"),
}
_RESPONSE = {
    "peak_displacement": Phrase("Peak"),
    "residual_displacement": Phrase("Residual"),
    "pier_deformation": Phrase("Pier"),
    "ductility": Phrase("Ductility"),
    "base_shear": Phrase("Shear"),
    "bearing_displacement": Phrase("Bearing"),
}
ALONG, ACROSS = Phrase("Along"), Phrase("Across")
_STOPPED = {*_RESPONSE, *(quantity.key for quantity in summary.PAIR_FIGURES)}  # by a collapse
_STATIC = {
    "spectral_acceleration": Phrase("Sa"),
    "peak_displacement": Phrase("Peak"),
    "equal_displacement_estimate": Phrase("Equal displ."),
    "equal_energy_estimate": Phrase("Equal energy"),
    "residual_displacement": Phrase("Residual"),
    "residual_estimate": Phrase("JRA residual"),
}


def alike(designs: Sequence[ShakenDesign]) -> list[tuple[str, ShakenDesign]]:
    """Designs with one pier and the same motions are shown once, under all their labels."""
    groups = grouped((design for design in designs if design.runs), lambda design: id(design.runs))
    return [(", ".join(d.result.label for d in group), group[0]) for group in groups.values()]


def listings(designs: Sequence[ShakenDesign], display: Display) -> list[Listing]:
    tables = [list(_of_design(label, design, display)) for label, design in alike(designs)]
    found = [_piers(designs, display), *remarked_once(tables)]
    if any(design.ida_curves for design in designs):
        found.append(fragilities(designs, display))
    return [*found, _outcomes(designs, display)]


def remarked_once(tables: Sequence[Sequence[Listing]]) -> list[Listing]:
    """Every design has the same tables, so only the last design's keep their remarks."""
    return [
        listing if own is tables[-1] else listing._replace(remark="")
        for own in tables
        for listing in own
    ]


def record_notes(designs: Sequence[ShakenDesign], display: Display) -> list[tuple[str, str]]:
    """Notes on what was read. Artificial motions have one note, which is their design's."""
    read = (record for design in designs for run in design.runs for record in run.records)
    records = {record.name: record for record in read}.values()
    names: dict[str, list[str]] = {}
    for record in records:
        for note in () if record.artificial else record.notes:
            # The member of a named set has no file whose reading could be in doubt.
            if note.fields.get("layout") == "FEMA P695":
                continue
            names.setdefault(display.note(note), []).append(record.name)
    return [
        (display.say("All") if len(them) == len(records) > 1 else ", ".join(them), text)
        for text, them in names.items()
    ]


def figure_cell(result: DesignResult, key: str, display: Display) -> Cell:
    """A peak that a collapse cut short is only a lower bound, and it leaves no residual."""
    if result.error or not (value := result.values.get(key)):
        return NOTHING
    if key.removeprefix("worst_") in _STOPPED and result.number(summary.COLLAPSES.key):
        text = display.number(value.number, value.quantity.kind)
        return NOTHING if "residual" in key else Cell(f">{text}", "bad")
    return Cell(figure_text(value.number, value.quantity.kind, display))


def figure_text(number: float, kind: str, display: Display) -> str:
    """A residual of microns is round-off, and would only widen its column."""
    if kind != "length" or number >= 0.01:
        return display.number(number, kind)
    return f"{number * display.factor(kind):.{4 if display.units == 'si' else 3}f}"


def figure_cells(result: DesignResult, shown: Iterable[Quantity], display: Display) -> list[Cell]:
    return [figure_cell(result, quantity.key, display) for quantity in shown]


def headings_of(shown: Mapping[Quantity, str], display: Display) -> list[str]:
    return [narrow_heading(label, quantity.kind, display) for quantity, label in shown.items()]


def _piers(designs: Sequence[ShakenDesign], display: Display) -> Listing:
    shown = {q.PERIOD: Phrase("Period"), pier_model.DAMPING: Phrase("Damping"), **BACKBONE}
    say, rows, framed = display.say, [], False
    for design in designs:
        result, cause = design.result, NOTHING
        if isinstance(design.pier, pier_model.DynamicPier):
            cause, framed = Cell(say(design.pier.cause)), framed or bool(design.pier.frame)
        rows.append([Cell(result.label), *figure_cells(result, shown, display), cause])
        if design.runs and (joint := design.runs[0].joint):
            assert isinstance(joint.crosswise_pier, pier_model.DynamicPier)
            cells = (figure_cell(result, f"crosswise_{each.key}", display) for each in shown)
            way = ALONG if result.direction == "transverse" else ACROSS
            rows.append([Cell(f"- {say(way)}"), *cells, Cell(say(joint.crosswise_pier.cause))])
    title = say("The pier's model") if framed else say("The pier as an oscillator")
    headings = [say("Design"), *headings_of(shown, display), say("By")]
    return Listing(title, headings, rows, range(1, 6))


def _run_cell(run: Run, key: str, display: Display) -> Cell:
    figures = run.figures._asdict() | summary.pair_figures(run)
    text = figure_text(figures[key], _KINDS[key], display)
    if run.cause and key in _STOPPED:
        return Cell(f">{text}", "bad") if run.start and "residual" not in key else NOTHING
    return Cell(text)


def _by_record(
    design: ShakenDesign, shown: Mapping[str, str], display: Display
) -> tuple[list[str], list[list[Cell]]]:
    headings = [display.say("Record")]
    headings += (narrow_heading(label, _KINDS[key], display) for key, label in shown.items())
    rows = [[Cell(r.name), *(_run_cell(r, key, display) for key in shown)] for r in design.runs]
    for label, prefix in ((Phrase("Mean"), ""), (Phrase("Worst"), "worst_")) * (len(rows) > 1):
        cells = (figure_cell(design.result, prefix + key, display) for key in shown)
        rows.append([Cell(display.say(label), "title"), *cells])
    return headings, rows


def ending(run: Run, display: Display) -> Cell:
    if not run.cause:
        return Cell(display.say("no"))
    return Cell(display.say(run.cause) if run.start else display.say("earlier"), "bad")


def scalings(label: str, design: ShakenDesign, display: Display) -> Iterator[Listing]:
    say, runs = display.say, design.runs
    if runs[0].motion.misfit is not None:
        rows = [
            [Cell(name), Cell(display.number(scale, "factor")), Cell(f"{misfit:+.0%}")]
            for name, (_, scale, misfit) in ((run.name, run.motion) for run in runs)
        ]
        headings = [say("Record"), say("Factor"), say("Worst misfit")]
        yield Listing(say("{label}: scaled to the spectrum", label=label), headings, rows, (1, 2))


def orders(label: str, design: ShakenDesign, display: Display) -> Listing:
    say, turned = display.say, design.result.direction == "transverse"
    rows = [
        [Cell(each.name) for each in run.records[:: -1 if turned else 1]] for run in design.runs
    ]
    title = say("{label}: the worse order of the components", label=label)
    return Listing(title, [say(ALONG), say(ACROSS)], rows, ())


def scaled_to_failure(label: str, design: ShakenDesign, display: Display) -> Listing:
    say = display.say
    rows = []
    for curve in design.ida_curves:
        numbers = curve.failure_intensity, curve.failure_pga, curve.failure_scale
        rows.append([Cell(curve.name), *(Cell(display.number(n, "factor")) for n in numbers)])
    headings = [say("Record"), "Sa\ng", "PGA\ng", say("Factor")]
    return Listing(say("{label}: scaled to failure", label=label), headings, rows, range(1, 4))


def _of_pairs(label: str, design: ShakenDesign, display: Display) -> Iterator[Listing]:
    say, turned = display.say, design.result.direction == "transverse"
    yield orders(label, design, display)
    peaks = ("peak_displacement", "crosswise_displacement")[:: -1 if turned else 1]
    shown = dict(zip(peaks, (ALONG, ACROSS), strict=True)) | {
        "resultant_displacement": Phrase("Resultant"),
        "resultant_residual": Phrase("Residual"),
        "utilisation": Phrase("Utilisation"),
    }
    remark = "These are the deck's peaks, and its offset in plan. A utilisation of 1 is a collapse."
    title = say("{label}: both directions together", label=label)
    yield Listing(title, *_by_record(design, shown, display), range(1, 6), say(remark))


def _of_design(label: str, design: ShakenDesign, display: Display) -> Iterator[Listing]:
    say, runs = display.say, design.runs
    yield from scalings(label, design, display)
    if runs[0].joint:
        yield from _of_pairs(label, design, display)

    has_bearings = pier_model.BEARINGS.key in design.result.values
    shown = {key: words for key, words in _RESPONSE.items() if has_bearings or "bearing" not in key}
    headings, rows = _by_record(design, shown, display)
    fallen = design.result.number(summary.COLLAPSES.key)
    count = Cell(say("{some} of {all}", some=int(fallen), all=len(runs)), "bad" if fallen else "")
    for row, cell in zip(
        rows, [*(ending(r, display) for r in runs), count, Cell("")], strict=False
    ):
        row.append(cell)
    remark = (
        "Peak and Residual are the deck's. Pier and Ductility are the pier's own, without its "
        "foundation and bearings. Shear is at the base. >: it stopped at a collapse."
    )
    title, numeric = say("{label}: time histories", label=label), range(1, len(headings))
    if runs[0].joint and design.result.direction == "transverse":
        title = say("{label}: across the bridge", label=label)
    elif runs[0].joint:
        title = say("{label}: along the bridge", label=label)
    yield Listing(title, [*headings, say("Collapse")], rows, numeric, say(remark))

    remark = "The rules take each record's own Sa at 5% damping, whatever the pier's damping."
    title = say("{label}: beside the static rules", label=label)
    yield Listing(title, *_by_record(design, _STATIC, display), range(1, 7), say(remark))

    if design.ida_curves:
        yield scaled_to_failure(label, design, display)


def fragilities(designs: Sequence[ShakenDesign], display: Display) -> Listing:
    shown = {
        summary.MEDIAN: Phrase("Median Sa"),
        summary.DISPERSION: Phrase("Dispersion"),
        summary.MEDIAN_PGA: Phrase("Median PGA"),
        summary.DISPERSION_PGA: Phrase("Dispersion"),
        RATE: Phrase("Failures"),
        RATE._replace(key=f"{RATE.key}_low"): Phrase("95% from"),
        RATE._replace(key=f"{RATE.key}_high"): Phrase("to"),
    }
    headings = [display.say("Design"), *headings_of(shown, display)]
    rows = [[Cell(d.result.label), *figure_cells(d.result, shown, display)] for d in designs]
    return Listing(display.say("Fragility"), headings, rows, range(1, 8))


def outcome(design: ShakenDesign, display: Display) -> Cell:
    if not design.runs:
        return Cell(display.say("NO RESULT"), "bad")
    fallen, count = int(design.result.number(summary.COLLAPSES.key)), len(design.runs)
    if fallen:
        return Cell(display.say("COLLAPSE in {some} of {all}", some=fallen, all=count), "bad")
    if design.result.out_of_scope:
        return Cell(display.say("OUT OF SCOPE"), "bad")
    return Cell(display.say("no collapse in {all}", all=count))


def _outcomes(designs: Sequence[ShakenDesign], display: Display) -> Listing:
    shown = {
        summary.PEAK: Phrase("Mean peak"),
        summary.PEAK._replace(key="worst_peak_displacement"): Phrase("Worst peak"),
        Quantity("worst_ductility", "Ductility", "factor"): Phrase("Worst ductility"),
    }
    if any(design.runs[0].joint for design in designs if design.runs):
        shown = {
            summary.RESULTANT: Phrase("Mean resultant"),
            summary.RESULTANT._replace(key="worst_resultant_displacement"): Phrase(
                "Worst resultant"
            ),
            Quantity("worst_utilisation", "Utilisation", "factor"): Phrase("Worst utilisation"),
        }
    headings = [display.say("Design"), *headings_of(shown, display), display.say("Outcome")]
    rows = [
        [Cell(d.result.label), *figure_cells(d.result, shown, display), outcome(d, display)]
        for d in designs
    ]
    return Listing(display.say("Over all motions"), headings, rows, range(1, 4))
