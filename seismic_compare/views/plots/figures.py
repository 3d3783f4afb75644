"""Results' curves, drawn with matplotlib. Importing this module is what loads it."""

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.util import find_spec
from math import ceil
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.display import Display
from seismic_compare.views.escaping import one_line
from seismic_compare.views.plots.panels import Panel

# Okabe and Ito's colours, which the colour-blind can tell apart, and five more.
COLOURS = (
    *("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"),
    *("#7F3C8D", "#8C6D31", "#999999", "#B2182B", "#66A61E", "#1B4F72", "#F781BF"),
)
_MARKERS = "osD^vP"


@cache
def _fonts() -> list[str]:
    """The package matplotlib-fontja brings a Japanese font to machines that have none."""
    spec = find_spec("matplotlib_fontja")
    files = Path(spec.origin).parent.rglob("*.ttf") if spec and spec.origin else ()
    names = ["DejaVu Sans"]
    for file in files:
        font_manager.fontManager.addfont(file)
        names.append(font_manager.FontProperties(fname=file).get_name())
    return names


@contextmanager
def style(**more: Any) -> Iterator[None]:
    settings: Any = {
        "font.family": _fonts(),
        "font.size": 9,
        "text.parse_math": False,  # a user's $ stays a dollar
        "axes.grid": True,
        "axes.axisbelow": True,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.formatter.limits": (-4, 7),
        "grid.color": "#e5e5e5",
        "legend.frameon": False,
        "pdf.fonttype": 42,
        "svg.hashsalt": "seiscmp",
    }
    with matplotlib.rc_context(settings | more), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def log_scale(axes: Axes, which: str, spec: str, ticks: Sequence[float] = (1, 2, 5)) -> None:
    """A logarithmic axis with plain labels, since mathematical text is switched off."""
    axes.set(**{f"{which}scale": "log"})
    axis = getattr(axes, f"{which}axis")
    axis.set_major_locator(LogLocator(subs=ticks))
    axis.set_major_formatter(FuncFormatter(lambda value, _: format(value, spec)))
    axis.set_minor_formatter(NullFormatter())


def plot_curves(
    title: str,
    results: Sequence[DesignResult],
    panels: Sequence[Panel],
    display: Display,
    kind: str,
) -> bytes:
    with style():
        return saved(curves_figure(title, results, panels, display), kind)


def saved(figure: Figure, kind: str) -> bytes:
    stream = io.BytesIO()
    blank = {"svg": ("Date", "Creator", "Format", "Type"), "pdf": ("CreationDate",)}.get(kind, ())
    figure.savefig(stream, format=kind, dpi=150, metadata=dict.fromkeys(blank))
    return stream.getvalue()


def curves_figure(
    title: str, results: Sequence[DesignResult], panels: Sequence[Panel], display: Display
) -> Figure:
    panels = [p for p in panels if any(key in r.curves for r in results for key in p.lines)]
    abreast, rows = min(len(panels), 2) or 1, ceil(len(panels) / 2) or 1
    legend_rows = ceil(len(results) / 4)
    figure = Figure(
        (9.5, (4.4 if rows == 1 else 3.4) * rows + 0.2 * legend_rows), layout="constrained"
    )
    for number, panel in enumerate(panels, 1):
        _draw(figure.add_subplot(rows, abreast, number), panel, results, display)
    if title:
        figure.suptitle(one_line(title))
    design_legend(figure, [result.label for result in results])
    return figure


def design_legend(figure: Figure, labels: Sequence[str]) -> None:
    swatches = [Line2D([], [], color=colour(index), lw=3) for index in range(len(labels))]
    legend(figure, swatches, labels, 4)


def legend(figure: Figure, lines: Sequence[Line2D], labels: Sequence[str], columns: int) -> None:
    texts = figure.legend(
        lines, ["-"] * len(labels), loc="outside lower center", ncols=columns
    ).texts
    for text, label in zip(texts, labels, strict=True):
        text.set_text(one_line(label))  # a legend would drop a label that starts with _


def _draw(axes: Axes, panel: Panel, results: Sequence[DesignResult], display: Display) -> None:
    keys: dict[str, Line2D] = {}
    markers: dict[str, str] = {}
    for index, result in enumerate(results):
        for key, (name, dashes) in panel.lines.items():
            if not (curve := result.curves.get(key)):
                continue
            x_factor, y_factor = map(display.factor, (curve.x_axis.kind, curve.y_axis.kind))
            x, y = [v * x_factor for v in curve.x], [v * y_factor for v in curve.y]
            drawn = "steps-mid" if dashes.startswith("steps") else "default"
            dashes = dashes.removeprefix("steps") or "-"
            axes.plot(x, y, dashes, color=colour(index), lw=1.3, drawstyle=drawn)
            if name:
                keys[name] = Line2D([], [], color="#444", ls=dashes)
            for mark in curve.marks:
                marker = markers.setdefault(mark.name, _MARKERS[len(markers) % len(_MARKERS)])
                point = mark.x * x_factor, mark.y * y_factor
                axes.plot(*point, marker, color=colour(index), mfc="white", ms=5, clip_on=False)
            axes.set(xlabel=display.heading(curve.x_axis), ylabel=display.heading(curve.y_axis))
    for name, marker in markers.items():
        keys[name] = Line2D([], [], color="#444", ls="", marker=marker, mfc="white", ms=5)
    axes.set_title(display.say(panel.title))
    axes.ticklabel_format(axis="x", scilimits=(-2, 6))  # a curvature's zeros would run together
    if axes.dataLim.x0 >= 0:
        axes.set_xlim(left=0)
    if axes.dataLim.y0 >= -1e-6 * axes.dataLim.y1:
        axes.set_ylim(bottom=0)
    if keys:
        axes.legend(
            keys.values(), map(display.say, keys), fontsize=8, frameon=True, edgecolor="none"
        )
