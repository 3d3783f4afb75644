"""Records on a terminal: what was read, and each one's spectrum at a few periods."""

from collections.abc import Sequence

import numpy as np

from seismic_compare.studies.record_spectra import RecordSpectrum
from seismic_compare.views.display import Display
from seismic_compare.views.numbers import digits
from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.tables.listings import Listing
from seismic_compare.views.terminal.printing import print_list, print_listings
from seismic_compare.views.terminal.screen import Screen

SHOWN_PERIODS = (0.1, 0.2, 0.5, 1.0, 2.0, 3.0, 5.0)


def print_records(screen: Screen, spectra: Sequence[RecordSpectrum], display: Display) -> None:
    print_listings(screen, [_what_was_read(spectra, display), _ordinates(spectra, display)])
    notes = [(each.record.name, display.note(n)) for each in spectra for n in each.record.notes]
    print_list(screen, display.say("Notes"), notes)


def _what_was_read(spectra: Sequence[RecordSpectrum], display: Display) -> Listing:
    headings = (
        display.say("Record"),
        display.say("Points"),
        display.say("Step, s"),
        display.say("Duration, s"),
        display.say("Peak, g"),
    )
    rows = []
    for record, *_ in spectra:
        points = len(record.accelerations)
        sizes = str(points), f"{record.step:g}", f"{(points - 1) * record.step:.2f}"
        rows.append(list(map(Cell, (record.name, *sizes, digits(record.peak, 4)))))
    return Listing("", headings, rows, range(1, len(headings)))


def _ordinates(spectra: Sequence[RecordSpectrum], display: Display) -> Listing:
    title = display.say(
        "Pseudo-acceleration in g, at {damping:g}% damping", damping=100 * spectra[0].damping
    )
    headings = [display.say("Record"), *(f"{period:g} s" for period in SHOWN_PERIODS)]
    rows = [
        [Cell(record.name), *(Cell(digits(g)) for g in np.interp(SHOWN_PERIODS, periods, found))]
        for record, _, periods, found in spectra
    ]
    remark = "--format csv or json gives every period, up to 10 s."
    return Listing(title, headings, rows, range(1, len(headings)), display.say(remark))
