"""The flags and the output that the commands which give curves share."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

import click

from seismic_compare.cli import options, output, saving
from seismic_compare.sheets.results import DesignResult

if TYPE_CHECKING:
    from seismic_compare.project.loading import Project
    from seismic_compare.studies.structures import Structure
    from seismic_compare.views.plots.panels import Panel

    Study = Callable[[list[Structure], str, int], list[DesignResult]]

MOST_STEPS = 10_000

files = options.together(
    options.target("Write the curves: .csv or .json."), options.plot, options.force
)
section_flags = options.together(
    options.pier_file,
    options.code,
    options.direction,
    options.pier,
    options.model("hoshikuma"),
    click.option(
        "--steps",
        type=click.IntRange(4, MOST_STEPS),
        default=100,
        show_default=True,
        metavar="N",
        help="Points on each curve. The limit points do not depend on it.",
    ),
    files,
    options.presentation,
)


def load_for_curves(file: Path, flags: Mapping[str, Any]) -> "Project":
    """The pier file, once it is clear that the output files can be written."""
    from seismic_compare.project.loading import load, named_files

    saving.require_kind(flags["target"], ("csv", "json"), flags["force"])
    saving.require_kind(flags["plot"], options.PLOT_KINDS, flags["force"])
    project = load(file)
    saving.require_no_input(flags["target"], [file, *named_files(project.root, file.parent)])
    return project


def write_files(
    title: str, results: Sequence[DesignResult], panels: Sequence["Panel"], flags: Mapping[str, Any]
) -> None:
    from seismic_compare.views.data.curves import curves_csv
    from seismic_compare.views.data.json_view import results_json

    target: Path | None = flags["target"]
    if target and saving.kind_of(target) == "csv":
        saving.save(target, curves_csv(results, flags["units"]))
    elif target:
        saving.save(target, results_json(title, results, flags["explain"]))
    if flags["plot"] and any(result.curves for result in results):
        from seismic_compare.views.plots.figures import plot_curves

        kind = saving.kind_of(flags["plot"])
        saving.save(
            flags["plot"], plot_curves(title, results, panels, options.display_from(flags), kind)
        )


def run(study: "Study", panels: Sequence["Panel"], file: Path, flags: dict[str, Any]) -> NoReturn:
    from seismic_compare.studies.structures import pier_by_pier
    from seismic_compare.views.data.curves import curves_csv

    project = load_for_curves(file, flags)
    chosen = pier_by_pier(project, options.selection_from(flags))
    results = study(chosen, flags["model"], flags["steps"])
    write_files(project.name, results, panels, flags)
    if flags["output_format"] == "csv":
        output.emit(curves_csv(results, flags["units"]))
    else:
        output.show(project.name, results, flags)
    output.finish(results)
