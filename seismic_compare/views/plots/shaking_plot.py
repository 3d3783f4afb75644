"""Histories and loops, or incremental curves and fragility."""

from collections.abc import Sequence
from textwrap import shorten

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from seismic_compare.sheets.results import Quantity
from seismic_compare.studies.dynamics import summary
from seismic_compare.studies.dynamics.outcome import ShakenDesign
from seismic_compare.studies.dynamics.runs import Run, histories_of, history_of
from seismic_compare.views.display import Display
from seismic_compare.views.escaping import one_line
from seismic_compare.views.grouping import grouped
from seismic_compare.views.plots.figures import colour, saved, style
from seismic_compare.views.tables.shaking import ACROSS, ALONG, alike

MOST_HISTORIES = 8
_TIME = Quantity("time", "Time", "time")
_DISPLACEMENT = Quantity("displacement", "Displacement", "length")
_LINE, _ALARM, _QUIET = colour(0), colour(1), "#999999"
_Groups = Sequence[tuple[str, ShakenDesign]]


@style()
def plot_shaking(title: str, designs: Sequence[ShakenDesign], display: Display, kind: str) -> bytes:
    groups = alike(designs)
    figure = (_fragilities if groups[0][1].ida_curves else _histories)(groups, display)
    if title:
        figure.suptitle(one_line(title))
    return saved(figure, kind)


def _fragilities(groups: _Groups, display: Display) -> Figure:
    if groups[0][1].result.pier:
        # A bridge's piers all have its curves.
        bridges = grouped((design for _, design in groups), lambda design: id(design.ida_curves))
        groups = [(_without_the_pier(first), first) for first, *_ in bridges.values()]
    figure = Figure((9.5, 3.8 * len(groups)), layout="constrained")
    rows = figure.subplots(len(groups), 2, squeeze=False)
    for (left, right), (label, design) in zip(rows, groups, strict=True):
        _draw_ida_curves(left, right, _short(label), design, display)
    return figure


def _histories(groups: _Groups, display: Display) -> Figure:
    most = max(MOST_HISTORIES // len(groups), 1)
    shown = [(label, d, run) for label, d in groups for run in _worst_runs(d.runs, most)]
    figure = Figure((9.5, 0.6 + 2.3 * len(shown)), layout="constrained")
    rows = figure.subplots(len(shown), 2, squeeze=False, width_ratios=(2, 1))
    for (left, right), (label, design, run) in zip(rows, shown, strict=True):
        (_draw_pair if run.joint else _draw_run)(left, right, design, run, display)
        heading = f"{_short(label)}: {one_line(run.name)}"
        if run.cause:
            heading += " - " + _collapse(run, display)
        left.set_title(heading, loc="left", fontsize=9)
        left.set(xlabel=display.heading(_TIME), ylabel=display.heading(_DISPLACEMENT))
        left.set_xlim(0, None)
    if len(shown) < (total := sum(bool(r.start) for _, d in groups for r in d.runs)):
        said = display.say("The largest {some} of {all}", some=len(shown), all=total)
        figure.supxlabel(said, fontsize=9)
    return figure


def _short(label: str) -> str:
    return shorten(one_line(label), 40, placeholder=" ...")


def _without_the_pier(design: ShakenDesign) -> str:
    return design.result.label.removeprefix(f"{design.result.pier} ")


def _worst_runs(runs: Sequence[Run], most: int) -> list[Run]:
    """The worst runs, in their own order."""

    def mildness(run: Run) -> tuple[bool, float]:
        return not run.cause, -(run.joint.utilisation if run.joint else run.figures.ductility)

    ranked = sorted((run for run in runs if run.start), key=mildness)
    names = {run.name for run in ranked[:most]}
    return [run for run in runs if run.name in names]


def _collapse(run: Run, display: Display) -> str:
    cause = display.say(run.cause)
    if run.failed_pier:
        cause = display.say("{cause} of {pier}", cause=cause, pier=one_line(run.failed_pier))
    return display.say("COLLAPSE by {cause}", cause=cause)


def _draw_run(left: Axes, right: Axes, design: ShakenDesign, run: Run, display: Display) -> None:
    pier = design.pier
    assert pier
    history, length, force = history_of(pier, run), *map(display.factor, ("length", "force"))
    deck, own = history.deck_displacement * length, history.pier_deformation * length
    left.plot(history.time, deck, color=_LINE, lw=0.9, label=display.say("deck"))
    if pier.structure.support_flexibility:
        left.plot(history.time, own, color=colour(2), lw=0.7, label=display.say("pier's own"))
        left.legend(fontsize=8, ncols=2, loc="upper left" if run.cause else "upper right")
    right.plot(own, history.base_shear * force, color=_LINE, lw=0.7)
    if run.cause:
        left.plot(history.time[-1], deck[-1], "X", color=_ALARM, ms=8)
        right.plot(own[-1], history.base_shear[-1] * force, "X", color=_ALARM, ms=8)
    if pier.backbone.limit < 1.5 * run.figures.pier_deformation:
        limits = np.array([-1, 1]) * pier.backbone.limit * length
        right.vlines(limits, 0, 1, _ALARM, ":", lw=1, transform=right.get_xaxis_transform())
    right.locator_params(axis="x", nbins=5)
    right.set(
        xlabel=display.heading(summary.DEFORMATION), ylabel=display.heading(summary.BASE_SHEAR)
    )


def _draw_pair(left: Axes, right: Axes, design: ShakenDesign, run: Run, display: Display) -> None:
    """The deck's two histories, and its path in plan."""
    assert design.pier
    both = histories_of(design.pier, run)
    if design.result.direction == "transverse":
        both.reverse()
    time, length = both[0].time, display.factor("length")
    along, across = (each.deck_displacement * length for each in both)
    resultant = np.hypot(along, across)
    left.plot(time, resultant, color=_QUIET, lw=0.7, label=display.say("Resultant"))
    left.plot(time, along, color=_LINE, lw=0.9, label=display.say(ALONG))
    left.plot(time, across, color=colour(2), lw=0.9, label=display.say(ACROSS))
    left.legend(fontsize=8, ncols=3, loc="lower left" if run.cause else "lower right")
    right.plot(along, across, color=_LINE, lw=0.7)
    if run.cause:
        left.plot(time[-1], resultant[-1], "X", color=_ALARM, ms=8)
        right.plot(along[-1], across[-1], "X", color=_ALARM, ms=8)
    x, y = (display.heading(_DISPLACEMENT._replace(label=way)) for way in (ALONG, ACROSS))
    right.set(xlabel=x, ylabel=y)
    right.set_aspect("equal", "datalim")
    right.locator_params(nbins=5)


def _draw_ida_curves(
    left: Axes, right: Axes, label: str, design: ShakenDesign, display: Display
) -> None:
    length = display.factor("length")
    for each in design.ida_curves:
        peaks = np.array(each.peaks) * length
        left.plot(peaks, each.intensities, color=_QUIET, lw=0.7)
        left.plot(peaks[-1], each.failure_intensity, "X", color=_ALARM, ms=5, mew=0)
    intensity = display.heading(summary.INTENSITY)
    peak = summary.RESULTANT if design.runs[0].joint else summary.PEAK
    left.set(xlabel=display.heading(peak), ylabel=intensity, xlim=(0, None), ylim=(0, None))
    left.set_title(display.say("{label}: scaled to failure", label=label))

    failures, fit = sorted(a.failure_intensity for a in design.ida_curves), design.result.curves
    shares, end = np.linspace(0, 1, len(failures) + 1), 1.25 * failures[-1]
    steps = [0, *failures, end], [*shares, 1]
    right.step(*steps, where="post", color=_QUIET, lw=1, label=display.say("the motions"))
    right.plot(fit["fragility"].x, fit["fragility"].y, color=_LINE, label=display.say("lognormal"))
    right.set(xlabel=intensity, ylabel=display.heading(summary.PROBABILITY), xlim=(0, end))
    right.set_title(display.say("Fragility"))
    right.legend(loc="lower right")
