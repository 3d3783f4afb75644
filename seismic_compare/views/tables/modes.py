"""Each design's natural modes, with a row for each."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from seismic_compare.models.analyses.modal import PARTICIPATION
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import DesignResult, Quantity
from seismic_compare.views import shapes
from seismic_compare.views.display import Display
from seismic_compare.views.tables.grid import NOTHING, Cell
from seismic_compare.views.tables.listings import Listing

_SO_FAR = Quantity("cumulative_participation", "Cumulative share", "percent")


def periods(results: Sequence[DesignResult], display: Display) -> Listing:
    def rows(result: DesignResult) -> Iterator[list[Cell]]:
        if not result.modes:
            yield [Cell(result.label), *[NOTHING] * 4]
        totals = list(accumulate(mode.participation for mode in result.modes))
        for number, mode in shapes.that_matter(result.modes):
            shares = (f"{100 * share:.1f}" for share in (mode.participation, totals[number - 1]))
            texts = str(number), display.number(mode.period, "time"), *shares
            yield [Cell(result.label if number == 1 else ""), *map(Cell, texts)]

    headings = [display.say("Design"), display.say("Mode")]
    headings += map(display.heading, (q.PERIOD, PARTICIPATION, _SO_FAR))
    remark = display.say("The mass that is left over moves with the ground.")
    if any(len(shapes.that_matter(each.modes)) < len(each.modes) for each in results):
        remark = display.say(
            "Higher modes with under {least:.0%} of the mass are counted but not listed. "
            "--format json has them.",
            least=shapes.LEAST_SHARE,
        )
    table = [row for result in results for row in rows(result)]
    return Listing("", headings, table, range(1, 5), remark)
