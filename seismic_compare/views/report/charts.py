"""The report's charts, as SVG to go inside the page."""

import re
from collections.abc import Sequence

from markupsafe import Markup
from matplotlib.figure import Figure

from seismic_compare.sheets.results import DesignResult
from seismic_compare.studies.assessment.reliability import RATE
from seismic_compare.studies.comparison import factors
from seismic_compare.studies.sizing.quantities import cost
from seismic_compare.views.display import Display
from seismic_compare.views.escaping import one_line
from seismic_compare.views.plots import figures
from seismic_compare.views.plots.panels import Panel

_TEXT_AS_TEXT = {"svg.fonttype": "none", "font.size": 10.5}


def _inline(figure: Figure) -> Markup:
    """matplotlib has escaped the text. Names that every figure repeats are dropped."""
    svg = figures.saved(figure, "svg").decode()
    svg = re.sub(r' xmlns(:xlink)?="[^"]*"', "", svg[svg.index("<svg") :], count=2)
    return Markup(re.sub(r'<g id="[^"]*"', "<g", svg).replace("<use xlink:href", "<use href"))


def curves(results: Sequence[DesignResult], panels: Sequence[Panel], display: Display) -> Markup:
    if not any(result.curves for result in results):
        return Markup()
    with figures.style(**_TEXT_AS_TEXT):
        return _inline(figures.curves_figure("", results, panels, display))


@figures.style(**_TEXT_AS_TEXT)
def factor_chart(results: Sequence[DesignResult], display: Display) -> Markup:
    """On a log scale, the lengths of the bars add up to the ratio."""
    results = [result for result in results if factors.RATIO.key in result.values]
    figure = Figure((9.5, 1.6 + 0.36 * len(results)), layout="constrained")
    axes = figure.add_subplot()
    for row, result in enumerate(results):
        reached = [1.0, 1.0]  # below one, and above it
        for index, quantity in enumerate(factors.FACTORS):
            factor = result.number(quantity.key)
            start = reached[factor > 1]
            reached[factor > 1] *= factor
            label = display.say(quantity.label) if row == 0 else None
            axes.barh(
                row, start * (factor - 1), 0.6, start, color=figures.colour(index), label=label
            )
    ratios = [result.number(factors.RATIO.key) for result in results]
    label = display.say(factors.RATIO.label)
    axes.plot(ratios, range(len(results)), "D", color="black", mfc="white", label=label)
    axes.axvline(1, color="black", lw=0.8)
    axes.set_yticks(range(len(results)), [one_line(result.label) for result in results])
    axes.invert_yaxis()
    axes.use_sticky_edges = False
    axes.set_xlabel(display.say("Factor on the baseline's strength"))
    figures.log_scale(axes, "x", "g", ticks=(1, 1.5, 2, 3, 5, 7))
    figure.legend(loc="outside lower center", ncols=4)
    return _inline(figure)


@figures.style(**_TEXT_AS_TEXT)
def cost_and_risk(results: Sequence[DesignResult], display: Display) -> Markup:
    """Points are numbered as in the matrix, since neighbours leave no room for names."""
    figure = Figure((9.5, 4.6), layout="constrained")
    axes = figure.add_subplot()
    places: dict[tuple[float, float], list[str]] = {}
    for index, result in enumerate(results):
        if rate := result.number(RATE.key, 0):
            point = result.number(cost.quantity.key), rate
            label = f"{index + 1} {one_line(result.label)}"
            axes.plot(*point, "o", color=figures.colour(index), ms=8, label=label)
            low, high = (result.number(f"{RATE.key}_{end}") for end in ("low", "high"))
            axes.vlines(point[0], low, high, color=figures.colour(index), lw=1, alpha=0.5)
            places.setdefault(point, []).append(str(index + 1))
    for point, numbers in places.items():
        axes.annotate(", ".join(numbers), point, (7, 4), textcoords="offset points")
    axes.set(xlabel=display.heading(cost.quantity), ylabel=display.heading(RATE))
    figures.log_scale(axes, "y", ".0e")
    axes.margins(0.08)
    figure.legend(loc="outside right upper")
    return _inline(figure)
