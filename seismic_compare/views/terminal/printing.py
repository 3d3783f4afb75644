"""Designs' results and listings on a terminal."""

from collections.abc import Sequence

from rich.cells import cell_len

from seismic_compare.notes import BASIS
from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.display import Display
from seismic_compare.views.escaping import one_line
from seismic_compare.views.grouping import in_blocks
from seismic_compare.views.tables import brief, grid
from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.tables.listings import Listing, summary
from seismic_compare.views.tables.remarks import closing_lines, omissions, remarks
from seismic_compare.views.terminal.screen import Screen

LABEL_WIDTH, NARROWEST_DESIGN, WIDEST_DESIGN = 24, 12, 26
MOST_ABREAST = 8


def print_results(
    screen: Screen,
    title: str,
    results: Sequence[DesignResult],
    display: Display,
    short: bool,
    listings: Sequence[Listing],
) -> None:
    """`listings`, if there are any, take the place of the side-by-side table."""
    print_title(screen, title)
    if listings:
        print_listings(screen, listings)
    else:
        print_designs(screen, results, display, short)
    print_remarks(screen, results, display, short)


def print_title(screen: Screen, title: str) -> None:
    if title:
        screen.paragraph(Cell(title, "title"))
        screen.blank_line()


def print_designs(
    screen: Screen, results: Sequence[DesignResult], display: Display, short: bool
) -> None:
    abreast = min(max((screen.width - LABEL_WIDTH) // (NARROWEST_DESIGN + 2), 1), MOST_ABREAST)
    if not short:
        _print_blocks(screen, results, abreast, display)
    elif len(results) > abreast:
        print_listings(screen, brief.one_to_a_row(results, display))
    else:
        groups = brief.side_by_side(results, display)
        _print_side_by_side(screen, results, [("", rows) for rows in groups])


def print_remarks(
    screen: Screen, results: Sequence[DesignResult], display: Display, short: bool
) -> None:
    if short:
        print_list(screen, display.say("Notes"), remarks(results, display, BASIS))
        for line in closing_lines(results, display):
            screen.paragraph(Cell(line, "quiet"))
    else:
        print_list(screen, display.say("Notes"), remarks(results, display))
        heading = display.say("Required by the code, and not checked here")
        print_list(screen, heading, omissions(results, display))


def print_listings(screen: Screen, listings: Sequence[Listing]) -> None:
    for index, listing in enumerate(listings):
        if index:
            screen.blank_line()
        print_listing(screen, listing)


def print_listing(screen: Screen, listing: Listing) -> None:
    if listing.title:
        screen.paragraph(Cell(listing.title, "title"))
    screen.table(listing.headings, listing.rows, listing.numeric)
    if listing.remark:
        screen.paragraph(Cell(listing.remark, "quiet"))


def print_list(screen: Screen, title: str, items: Sequence[tuple[str, str]]) -> None:
    if items:
        screen.blank_line()
        screen.paragraph(Cell(title, "title"))
    for subject, remark in items:
        screen.paragraph(Cell(f"{subject}: {remark}"), bullet="- ")


def _print_blocks(
    screen: Screen, results: Sequence[DesignResult], abreast: int, display: Display
) -> None:
    blocks = in_blocks(results, abreast)
    has_checks = any(result.checks for result in results)
    if len(blocks) > 1 and has_checks:
        print_listing(screen, summary(results, display))
        screen.blank_line()
    for index, block in enumerate(blocks):
        if index:
            screen.blank_line()
        groups = grid.build_grid(block, display)
        _print_side_by_side(screen, block, [(group.title, group.rows) for group in groups])
    if has_checks:
        screen.blank_line()
        screen.paragraph(
            Cell(display.say("Each check shows demand / capacity; NG means that it fails."))
        )


def _print_side_by_side(
    screen: Screen,
    results: Sequence[DesignResult],
    groups: Sequence[tuple[str, Sequence[grid.Row]]],
) -> None:
    rows: list[list[Cell]] = []
    for title, group in groups:
        rows += [[Cell("")]] * bool(rows) + [[Cell(title.upper(), "title")]] * bool(title)
        rows += [[Cell("  " * row.nested + row.label), *row.cells] for row in group]
    widest = max((cell_len(row[0].text) for row in rows), default=0)
    labels = max(min(widest, screen.width - (NARROWEST_DESIGN + 2) * len(results)), 10)
    room = min((screen.width - labels) // len(results) - 2, WIDEST_DESIGN)
    headings = [
        one_line(result.label) + ("" if result.code in result.label else f"\n{result.code}")
        for result in results
    ]
    screen.table(
        ["", *headings], rows, range(1, len(results) + 1), [labels, *[room] * len(results)]
    )
