"""The `seiscmp codes` command."""

from pathlib import Path

import click

from seismic_compare.cli import options, output, saving
from seismic_compare.errors import InputError, Problem

STYLES = {"html": "html", "htm": "html", "md": "markdown", "json": "json"}


@click.command()
@click.argument("names", nargs=-1)
@click.option(
    "--format",
    "style",
    type=options.one_of("table", "json", "markdown", "html"),
    help="html is a checklist with every formula.  [default: table]",
)
@options.target("Write it: .html, .md or .json.")
@options.force
def codes(names: tuple[str, ...], style: str | None, target: Path | None, force: bool) -> None:
    """List the editions, their options, and what each does not cover.

    Name an edition to see its provisions too, each with its clause and evidence. As a page, it
    also has their formulas and tables, to print and tick off against the standard.

    \b
    Example:
      seiscmp codes jra-2002
      seiscmp codes jra-2002 --output jra-2002.html
    """
    from seismic_compare.codes import registry
    from seismic_compare.inputs.readers.pier_file.validation import suggestion
    from seismic_compare.views.tables import editions as view

    known = [*registry.EDITIONS, *registry.FAMILIES]
    for name in names:
        if name.lower() not in known:
            raise InputError(Problem(f"'{name}' is not a known code", suggestion(name, known)))
    editions = [registry.edition(name.lower()) for name in names or registry.EDITIONS]
    if target:
        if style == "table":
            remedy = "Leave out --format, or choose html, markdown or json."
            raise InputError(Problem("cannot write a table", remedy, field="--output"))
        saving.require_kind(target, [k for k, s in STYLES.items() if style in (s, None)], force)
        style = STYLES[saving.kind_of(target)]
    if style == "json":
        text = view.editions_json(editions)
    elif style == "markdown":
        text = "\n".join(map(view.edition_markdown, editions))
    elif style == "html":
        from seismic_compare.studies.verification.catalogue import catalogue
        from seismic_compare.views.checklist.page import checklist_html

        # In ASCII, so that the page is the same whatever the console's encoding.
        page = checklist_html(list(map(catalogue, editions)))
        text = page.encode("ascii", "xmlcharrefreplace").decode()
    else:
        from seismic_compare.views.terminal.editions import print_editions

        print_editions(output.screen(), editions, provisions=bool(names))
        return
    if target:
        saving.save(target, text)
    else:
        output.emit(text)
