"""Results on standard output in the chosen format, and the exit code."""

import sys
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NoReturn

import click

from seismic_compare.cli import signals
from seismic_compare.cli.options import display_from
from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.escaping import one_line

if TYPE_CHECKING:
    from seismic_compare.views.tables.listings import Listing
    from seismic_compare.views.terminal.screen import Screen


def screen() -> "Screen":
    from seismic_compare.views.terminal.screen import Screen

    return Screen(sys.stdout)


def say(message: str) -> None:
    click.echo(one_line(message), err=True)


def emit(text: str) -> None:
    with signals.held():
        sys.stdout.write(text)
        sys.stdout.flush()


def show(
    title: str,
    results: Sequence[DesignResult],
    flags: Mapping[str, Any],
    listings: Sequence["Listing"] = (),
    **more: Any,
) -> None:
    """`more` goes into the JSON."""
    style, display, workings = flags["output_format"], display_from(flags), flags["explain"]
    if style == "json":
        from seismic_compare.views.data.json_view import results_json

        emit(results_json(title, results, workings, **more))
    elif style == "csv":
        from seismic_compare.views.data.csv_view import results_csv

        if workings:
            say("CSV holds the clauses but not the formulas; use another format for those.")
        emit(results_csv(results, display.units))
    elif style == "markdown":
        from seismic_compare.views.data.markdown import results_markdown

        one_pier = flags.get("pier") is not None
        emit(results_markdown(title, results, display, workings, listings, one_pier))
    else:
        _print(title, results, flags, listings)


def is_short(flags: Mapping[str, Any]) -> bool:
    """Only a command that has --full has a short view, and only on the terminal."""
    return flags["output_format"] == "table" and not (flags.get("full", True) or flags["explain"])


def _print(
    title: str,
    results: Sequence[DesignResult],
    flags: Mapping[str, Any],
    listings: Sequence["Listing"],
) -> None:
    """Each view is loaded only if it is used, to keep the start of a plain check quick."""
    terminal, display = screen(), display_from(flags)
    if listings or not any(result.pier for result in results):
        from seismic_compare.views.terminal.printing import print_results

        print_results(terminal, title, results, display, is_short(flags), listings)
    else:
        from seismic_compare.views.terminal.bridges import print_bridge, print_pier

        view = print_bridge if flags.get("pier") is None else print_pier
        view(terminal, title, results, display, is_short(flags))
    if flags["explain"]:
        from seismic_compare.views.terminal.calculations import print_calculations

        emit("\n")
        print_calculations(terminal, results, display)


def finish(results: Sequence[DesignResult]) -> NoReturn:
    for result in results:
        if result.error:
            say(f"error: {result.label}: the analysis could not finish: {result.error}")
    if any(result.error for result in results):
        sys.exit(3)
    sys.exit(0 if all(result.passed for result in results) else 1)
