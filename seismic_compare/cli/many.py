"""The steps that `check` and `sweep` share when there are many piers."""

import gc
import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack, closing
from functools import partial
from typing import Any, NoReturn

import click

from seismic_compare.cli import options, output, saving, streams
from seismic_compare.cli.progress import Progress
from seismic_compare.mechanics.cores import usable_cores
from seismic_compare.studies.many.parallel import in_order
from seismic_compare.studies.many.runner import Item, Job, run_items
from seismic_compare.studies.many.template import Field, Template, field_name
from seismic_compare.views.data.many import BAD_INPUT, Layout, Rendered, SummaryRow, render
from seismic_compare.views.escaping import printable
from seismic_compare.views.tables.many_faults import Faults
from seismic_compare.views.tables.many_summary import Summary

# A larger batch shares more of its solves, and a smaller one spreads slow work over more cores.
_ROWS_IN_A_BATCH, _FILES_IN_A_BATCH, _SIZINGS_IN_A_BATCH = 64, 32, 1


def warn_of_overrides(template: Template, fields: Sequence[Field]) -> None:
    for key in template.following_heights(fields):
        output.say(f"The {key} follows the height, at the template's distance from it.")
    for field in fields:
        if labels := template.overriding_designs(field):
            names = ", ".join(labels)
            output.say(f"warning: {field_name(field)} may not reach {names}: they set their own.")


def layout_from(flags: Mapping[str, Any], **more: Any) -> Layout:
    """The layout's styles are those of standard output and of --output, where each takes rows."""
    style, target = flags["output_format"], flags["target"]
    styles = [style] if style in ("csv", "json", "jsonl") else []
    styles += [saving.kind_of(target)] if target else []
    return Layout(tuple(styles), options.display_from(flags), **more)


def _work(job: Job, layout: Layout, items: list[Item]) -> Rendered:
    rendered = render(run_items(job, items), layout)
    # A batch's garbage costs less to collect now, while it is still in the processor's cache.
    gc.collect(0)
    return rendered


def stream_results(
    job: Job,
    items: Iterable[Item],
    layout: Layout,
    flags: Mapping[str, Any],
    total: int | None = None,
    kept: list[SummaryRow] | None = None,
) -> Summary:
    summary, faults = Summary(flags["rows"], worst_first=not layout.axes), Faults()
    checks = _ROWS_IN_A_BATCH if job.template else _FILES_IN_A_BATCH
    size = checks if job.free is None else _SIZINGS_IN_A_BATCH
    with ExitStack() as stack:
        writers = []
        if flags["output_format"] in ("csv", "json", "jsonl"):
            writers.append(stack.enter_context(streams.to_standard_output(flags["output_format"])))
        if flags["target"]:
            writers.append(stack.enter_context(streams.to_file(flags["target"])))
        for write, style in zip(writers, layout.styles, strict=True):
            write(layout.csv_header() if style == "csv" else "")
        progress = stack.enter_context(Progress("Piers", total))
        batches = in_order(
            partial(_work, job, layout), items, size, flags["jobs"] or usable_cores()
        )
        for rendered in stack.enter_context(closing(batches)):
            for write, text in zip(writers, rendered.texts, strict=True):
                write(text)
            for complaint in faults.add(rendered.complaints):
                click.echo(printable(f"error: {complaint}"), err=True)
            summary.add(rendered)
            if kept is not None:
                kept += rendered.summary_rows
            progress.advance(rendered.items)
    for complaint in faults.closing():
        output.say(f"error: {complaint}")
    return summary


def finish(summary: Summary, layout: Layout, style: str) -> NoReturn:
    from seismic_compare.views.data import markdown

    listing, display = summary.listing(layout), layout.display
    read = " ".join(map(display.note, layout.read))
    remarks = [(display.say("Inventory"), read)] * bool(read) + summary.remarks(display)
    if style == "table":
        from seismic_compare.views.terminal import printing

        printing.print_listing(output.screen(), listing)
        printing.print_list(output.screen(), display.say("Notes"), remarks)
    elif style == "markdown":
        parts = markdown.listing_parts(listing) + markdown.list_parts("Notes", remarks, display)
        output.emit(markdown.joined(parts))
    else:
        output.say(f"{read} {summary.tally(display)}".lstrip())
    counts = summary.counts
    failed = counts["failed"] + counts["out_of_scope"]
    sys.exit(2 if counts[BAD_INPUT] else 3 if counts["error"] else int(failed > 0))
