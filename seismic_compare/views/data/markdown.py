"""Results as Markdown."""

from collections.abc import Iterable, Iterator, Sequence

from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.display import Display
from seismic_compare.views.escaping import for_markdown
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.bridge_groups import by_pier, without_the_pier
from seismic_compare.views.tables.bridge_supports import bearing_listings, support_listings
from seismic_compare.views.tables.bridge_verdicts import is_checked_bridge, verdict_listings
from seismic_compare.views.tables.listings import Listing
from seismic_compare.views.tables.remarks import omissions, remarks


def table(
    headings: Sequence[str], rows: Iterable[Sequence[str]], right_from: int = 99
) -> list[str]:
    """The cells must be escaped already."""
    rule = ["---:" if index >= right_from else "---" for index in range(len(headings))]
    return ["| " + " | ".join(row) + " |" for row in (headings, rule, *rows)]


def results_markdown(
    title: str,
    results: Sequence[DesignResult],
    display: Display,
    workings: bool,
    listings: Sequence[Listing],
    one_pier: bool,
) -> str:
    """`listings`, if there are any, take the place of the side-by-side table."""
    parts = [[f"# {for_markdown(title)}"]] if title else []
    parts += [part for listing in listings for part in listing_parts(listing)]
    if not listings and any(result.pier for result in results):
        parts += _bridge_parts(results, display, one_pier)
    elif not listings:
        parts.append(_side_by_side(results, display))
    parts += list_parts("Notes", remarks(results, display), display)
    heading = "Required by the code, and not checked here"
    parts += list_parts(heading, omissions(results, display), display)
    if workings:
        parts += _calculation_parts(results, display)
    return joined(parts)


def joined(parts: Iterable[list[str]]) -> str:
    return "\n\n".join(map("\n".join, parts)) + "\n"


def listing_parts(listing: Listing) -> list[list[str]]:
    rows = (list(map(_cell, row)) for row in listing.rows)
    return [
        *[[f"## {for_markdown(listing.title)}"]] * bool(listing.title),
        table(
            list(map(for_markdown, listing.headings)),
            rows,
            min(listing.numeric, default=len(listing.headings)),
        ),
        *[[for_markdown(listing.remark)]] * bool(listing.remark),
    ]


def list_parts(heading: str, items: Sequence[tuple[str, str]], display: Display) -> list[list[str]]:
    bullets = [f"- {for_markdown(f'{subject}: {text}')}" for subject, text in items]
    return [[f"## {display.say(heading)}"], bullets] if items else []


def _bridge_parts(
    results: Sequence[DesignResult], display: Display, one_pier: bool
) -> list[list[str]]:
    checked, listings = is_checked_bridge(results), []
    if checked and not one_pier:
        listings = verdict_listings(results, display) + support_listings(results, display, True)
    parts = [part for listing in listings for part in listing_parts(listing)]
    for pier, own in by_pier(results).items():
        parts += [[f"## {for_markdown(pier)}"], _side_by_side(without_the_pier(own), display)]
    for listing in bearing_listings(results, display) if checked and one_pier else ():
        parts += listing_parts(listing)
    return parts


def _calculation_parts(results: Sequence[DesignResult], display: Display) -> Iterator[list[str]]:
    from seismic_compare.views.maths.steps import UNITS_REMARK, stages

    say = display.say
    headings = [say("Step"), say("Working"), say("Clause and evidence")]
    for result in results:
        yield [f"## {say('Calculations')}: {for_markdown(result.label)}"]
        yield [say(UNITS_REMARK)]
        for stage, steps in stages(result, display):
            rows = (
                [title, for_markdown(" ".join(line.content for line in lines)), citation]
                for title, citation, lines, _ in steps
            )
            yield [f"### {stage}"]
            yield table(headings, rows)


def _side_by_side(results: Sequence[DesignResult], display: Display) -> list[str]:
    rows = []
    if any(result.code for result in results):
        rows.append([display.say("Code"), *(result.code for result in results)])
    for group in grid.build_grid(results, display):
        rows.append([f"**{group.title}**", *[""] * len(results)])
        for row in group.rows:
            rows.append(["&emsp;" * row.nested + for_markdown(row.label), *map(_cell, row.cells)])
    return table(["", *(for_markdown(result.label) for result in results)], rows, right_from=1)


def _cell(cell: grid.Cell) -> str:
    return f"**{for_markdown(cell.text)}**" if cell.tone == "bad" else for_markdown(cell.text)
