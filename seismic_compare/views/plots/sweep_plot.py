"""A sweep's value against its first axis: a line for each design, a panel for each other point."""

from collections.abc import Sequence
from math import ceil, nan

from matplotlib.figure import Figure

from seismic_compare.views.data.many import Layout, SummaryRow, as_number
from seismic_compare.views.escaping import one_line
from seismic_compare.views.plots import figures


def plot_sweep(title: str, summary_rows: Sequence[SummaryRow], layout: Layout, kind: str) -> bytes:
    """A pier with no result, or no section, leaves a gap."""
    display, key = layout.display, layout.followed
    measure = "percent" if key.endswith("_ratio") else layout.values.get(key, "factor")
    designs = list(dict.fromkeys(row.design for row in summary_rows if row.design != "-"))
    steps = list(dict.fromkeys(row.cells[0] for row in summary_rows))
    panels = list(dict.fromkeys(row.cells[1:] for row in summary_rows))
    found = {
        (b.cells, b.design): b.shown * display.factor(measure)
        for b in summary_rows
        if b.shown is not None
    }
    x = [as_number(step) for step in steps]
    numeric = all(isinstance(step, float) for step in x)
    abreast = min(len(panels), 3)
    rows = ceil(len(panels) / abreast)
    with figures.style():
        figure = Figure((9.5, 1.9 + 3 * rows), layout="constrained")
        first = None
        for number, rest in enumerate(panels, 1):
            axes = figure.add_subplot(rows, abreast, number, sharey=first)
            first = first or axes
            for index, design in enumerate(designs):
                y = [found.get(((step, *rest), design), nan) for step in steps]
                axes.plot(x if numeric else steps, y, ".-", color=figures.colour(index), lw=1.3)
            if key == "ratio":
                axes.axhline(1, color="black", lw=0.8, ls="--")
            pairs = zip(layout.axes[1:], rest, strict=True)
            axes.set_title(one_line(", ".join(f"{name} = {cell}" for name, cell in pairs)), size=9)
            label = display.say("Demand over capacity") if key == "ratio" else key
            axes.set(xlabel=layout.axes[0], ylabel=f"{label}, {display.unit(measure)}".rstrip(", "))
        if first:
            first.set_ylim(bottom=0)
        figure.suptitle(one_line(title))
        figures.design_legend(figure, designs)
        return figures.saved(figure, kind)
