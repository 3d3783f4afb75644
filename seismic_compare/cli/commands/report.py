"""The `seiscmp report` command."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from seismic_compare.cli import options, output, saving


@click.command()
@options.pier_file
@click.option(
    "--output",
    "target",
    type=options.PATH,
    default="report.html",
    show_default=True,
    metavar="FILE",
)
@options.force
@click.option("--project", metavar="TEXT", help="For the title block; replaces the file's.")
@click.option("--author", metavar="TEXT", help="Likewise: who made the calculation.")
@click.option("--checker", metavar="TEXT", help="Likewise: who checks it.")
@options.selection
@options.model("mander")
@options.sampling
@options.units
@options.language
def report(file: Path, target: Path, **flags: Any) -> None:
    """Write one self-contained HTML page to hand to a checker.

    The page is written even if a check fails; the exit code is then 1.

    \b
    Example:
      seiscmp report pier.yaml --output report.html --lang ja
    """
    from seismic_compare.project.loading import load
    from seismic_compare.studies.assessment.sampling import Sampling
    from seismic_compare.studies.dossier import check_dossier
    from seismic_compare.views.report.page import report_html
    from seismic_compare.views.tables.bridge_verdicts import verdict_listings
    from seismic_compare.views.tables.listings import summary
    from seismic_compare.views.terminal.printing import print_listing

    saving.require_kind(target, options.PAGE_KINDS, flags["force"])
    display, sampling = options.display_from(flags), Sampling(flags["samples"], flags["seed"])
    dossier = check_dossier(load(file), options.selection_from(flags), flags["model"], sampling)
    typed = {key: flags[key] for key in dossier.title._fields if flags[key] is not None}
    dossier = replace(dossier, title=dossier.title._replace(**typed))
    saving.save(target, report_html(dossier, display))
    results = [*dossier.results, *dossier.assessments]
    screen = output.screen()
    if dossier.bridges:
        for listing in verdict_listings(results, display, screen.width):
            print_listing(screen, listing)
    else:
        print_listing(screen, summary(results, display))
    output.finish(results)
