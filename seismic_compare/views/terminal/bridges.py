"""A bridge's results on a terminal: all its piers, or the one that --pier names."""

from seismic_compare.views.display import Display
from seismic_compare.views.tables.bridge_groups import Results, by_pier, without_the_pier
from seismic_compare.views.tables.bridge_supports import bearing_listings, support_listings
from seismic_compare.views.tables.bridge_verdicts import is_checked_bridge, verdict_listings
from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.terminal import printing
from seismic_compare.views.terminal.screen import Screen


def print_bridge(
    screen: Screen, title: str, results: Results, display: Display, short: bool
) -> None:
    """A check starts with the piers against the designs. Each pier's own table follows in full."""
    printing.print_title(screen, title)
    if checked := is_checked_bridge(results):
        listings = verdict_listings(results, display, screen.width)
        listings += support_listings(results, display, apart=not short)
        printing.print_listings(screen, listings)
    if not short:
        for index, (pier, own) in enumerate(by_pier(results).items()):
            if index or checked:
                screen.blank_line()
            screen.paragraph(Cell(f"== {pier}", "title"))
            printing.print_designs(screen, without_the_pier(own), display, short)
    printing.print_remarks(screen, results, display, short)
    if short:
        line = display.say("--pier {name} gives that pier's own table.", name=results[0].pier)
        screen.paragraph(Cell(line, "quiet"))


def print_pier(screen: Screen, title: str, results: Results, display: Display, short: bool) -> None:
    printing.print_title(screen, ": ".join(filter(None, (title, results[0].pier))))
    results = without_the_pier(results)
    printing.print_designs(screen, results, display, short)
    for listing in bearing_listings(results, display) if is_checked_bridge(results) else ():
        screen.blank_line()
        printing.print_listing(screen, listing)
    printing.print_remarks(screen, results, display, short)
