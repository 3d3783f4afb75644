"""The `seiscmp size` command."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from seismic_compare.cli import options, output, saving
from seismic_compare.cli.progress import Progress

if TYPE_CHECKING:
    from seismic_compare.studies.sizing.outcome import Sized

BUNDLED = "No pier.yaml here: sizing the bundled pier of Hoshikuma and Unjoh."


@click.command()
@click.argument("file", type=options.PATH, required=False)
@options.selection
@options.vary
@options.one_section
@click.option("--trace", is_flag=True, help="Show every section tried.")
@options.target("Write a pier file.")
@options.force
@options.presentation
@options.full
def size(file: Path | None, target: Path | None, **flags: Any) -> None:
    """Find the lightest buildable section that each code accepts.

    The outline and ties are kept if they can be. FILE defaults to ./pier.yaml, or else to the
    bundled pier of Hoshikuma and Unjoh. The piers of a bridge are sized together.

    \b
    Example:
      seiscmp size --code jra --khc0 0.135
      seiscmp size bridge.yaml --output sized.yaml
    """
    from seismic_compare.mechanics.batch import run_task
    from seismic_compare.project.loading import load, load_example, named_files
    from seismic_compare.project.selection import select_entries
    from seismic_compare.studies.sizing.space import read_vary
    from seismic_compare.studies.sizing.study import size_entries

    # Only a table can share standard output with other text.
    aside = output.emit if flags["output_format"] == "table" else sys.stderr.write
    vary = read_vary(flags["vary"])
    saving.require_writable(target, flags["force"])
    bundled = file is None and not os.path.lexists(options.DEFAULT_FILE)
    project = (
        load_example("hoshikuma-unjoh.yaml") if bundled else load(file or options.DEFAULT_FILE)
    )
    entries = select_entries(project, options.selection_from(flags), takes_a_bridge=True)
    # The pier file itself may be replaced, but only if nothing in it would be lost.
    partial = len(entries) < len(project.entries) or project.file.expectations
    inputs = named_files(project.root, project.path.parent)
    saving.require_no_input(target, [*inputs, project.path] if partial else inputs)
    if bundled:
        aside(BUNDLED + "\n")
    with Progress("Sections tried") as progress:
        sized = run_task(
            size_entries(
                entries, project.file.optional.sizing, vary, flags["one_section"], progress.advance
            )
        )
    results = [result for each in sized for result in each.results]

    if (complete := all(each.found for each in sized)) and target:
        from seismic_compare.studies.sizing.pier_file import pier_file_text

        saving.save(target, pier_file_text(project, sized, target.parent))

    more: dict[str, Any] = {}
    if flags["trace"]:
        from seismic_compare.views.terminal.trace import trace_records, trace_text

        if flags["output_format"] == "json":
            more["trace"] = trace_records(sized)
        else:
            aside(trace_text(sized))
    if project.is_bridge:
        _show_bridges(project.name, sized, flags, more)
    else:
        output.show(project.name, results, flags, **more)
    for each in sized:
        if not each.found:
            output.say(f"{each.design.label}: {each.advice}")
        elif not all(result.passed for result in each.results):
            output.say(f"{each.design.label}: the section meets every check, but is OUT OF SCOPE.")
    if target and not complete:
        output.say(f"{target} is not written, because it would not pass.")
    output.finish(results)


def _show_bridges(
    title: str, sized: Sequence["Sized"], flags: dict[str, Any], more: dict[str, Any]
) -> None:
    from seismic_compare.studies.sizing.bridge.outcome import SizedBridge
    from seismic_compare.views.data.sized_bridges import quantity_record, quantity_rows
    from seismic_compare.views.tables.bridge_verdicts import verdict_listings
    from seismic_compare.views.tables.sized_bridges import sized_listings

    bridges = [each for each in sized if isinstance(each, SizedBridge)]
    results = [result for each in bridges for result in each.results]
    style, display = flags["output_format"], options.display_from(flags)
    listings = sized_listings(bridges, display)
    if output.is_short(flags):
        listings += verdict_listings(results, display, output.screen().width)
    elif style == "table":
        from seismic_compare.views.terminal.printing import print_listings

        output.show(title, results, flags)
        output.emit("\n")
        print_listings(output.screen(), listings)
        return
    else:
        listings += verdict_listings(results, display)
    records = list(map(quantity_record, bridges))
    output.show(title, results, flags, listings, quantities=records, **more)
    if style == "csv":
        output.emit(quantity_rows(bridges, display.units))
