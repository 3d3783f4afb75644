"""The `seiscmp assess` command."""

from pathlib import Path
from typing import Any

import click

from seismic_compare.cli import curves, options, output
from seismic_compare.cli.progress import Progress


@click.command()
@options.pier_file
@options.code
@options.direction
@options.model("mander")
@click.option("--p-delta/--no-p-delta", default=None, help="In a capacity from the pushover.")
@options.sampling
@curves.files
@options.presentation
def assess(file: Path, **flags: Any) -> None:
    """Judge safety in the design earthquake and in one beyond it.

    The capacity is typed under 'assessment', or comes from each pier's pushover.

    \b
    Example:
      seiscmp assess pier.yaml --samples 1000000 --plot safety.png
    """
    from seismic_compare.studies.assessment import outcome
    from seismic_compare.studies.assessment.sampling import Sampling
    from seismic_compare.views.plots import panels

    project = curves.load_for_curves(file, flags)
    with Progress("Samples") as progress:
        sampling = Sampling(flags["samples"], flags["seed"], progress.advance)
        method = outcome.Method(flags["model"], flags["p_delta"], sampling)
        results = outcome.assess(project, options.selection_from(flags), method)
    curves.write_files(project.name, results, panels.ASSESSMENT, flags)
    output.show(project.name, results, flags)
    output.finish(results)
