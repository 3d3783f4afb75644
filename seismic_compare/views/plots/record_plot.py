"""Plots of records: their histories, and their spectra of acceleration and displacement."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from seismic_compare.studies.record_spectra import RecordSpectrum
from seismic_compare.views.display import Display
from seismic_compare.views.plots.figures import COLOURS, colour, legend, log_scale, saved, style


@style()
def plot_records(spectra: Sequence[RecordSpectrum], display: Display, kind: str) -> bytes:
    """More records than there are colours are drawn in grey, under their median."""
    is_crowd = len(spectra) > len(COLOURS)
    figure = Figure((9.5, 7), layout="constrained")
    grid = figure.add_gridspec(2, 2, height_ratios=(2, 3))
    history, forces, movements = map(figure.add_subplot, (grid[0, :], grid[1, 0], grid[1, 1]))
    for index, each in enumerate(spectra):
        shade, ground = "#aaa" if is_crowd else colour(index), each.record.accelerations
        history.plot(np.arange(len(ground)) * each.record.step, ground, color=shade, lw=0.5)
        forces.plot(each.periods[1:], each.accelerations[1:], color=shade, lw=1.1)
        movements.plot(each.periods[1:], each.displacements[1:], color=shade, lw=1.1)
    lines, labels = forces.get_lines(), [each.record.name for each in spectra]
    if is_crowd:
        for axes in forces, movements:
            median = np.median([line.get_ydata() for line in axes.get_lines()], axis=0)
            lines = axes.plot(spectra[0].periods[1:], median, color=colour(0), lw=2)
        labels = [display.say("Median of {count} records", count=len(spectra))]
    history.set(xlabel=display.say("Time, s"), ylabel=display.say("Ground acceleration, g"))
    forces.set_ylabel(display.say("Pseudo-acceleration, g"))
    movements.set_ylabel(display.say("Spectral displacement, m"))
    title = display.say("{damping:g}% damping", damping=100 * spectra[0].damping)
    for axes in forces, movements:
        log_scale(axes, "x", "g")
        axes.set(title=title, xlabel=display.say("Period, s"), ylim=(0, None), xlim=(0.01, 10))
    legend(figure, lines, labels, 3)
    return saved(figure, kind)
