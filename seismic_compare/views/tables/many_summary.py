"""The summary of many piers, which keeps only what it will show."""

import heapq
from collections import Counter
from collections.abc import Iterable

from seismic_compare.notes import Phrase
from seismic_compare.views.data.many import BAD_INPUT, Layout, Rendered, SummaryRow
from seismic_compare.views.display import Display
from seismic_compare.views.numbers import ratio_text
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.tables.listings import Listing

# The gravest first.
STATUSES = (BAD_INPUT, *grid.VERDICTS)
_VERDICTS = grid.VERDICTS | {BAD_INPUT: Phrase("BAD INPUT")}


class Summary:
    """A summary keeps only the rows that it will show: the worst, or in a sweep the first."""

    def __init__(self, most: int, worst_first: bool) -> None:
        self.most, self.worst_first = most, worst_first
        self.piers, self.counts, self.notes = 0, Counter[str](), Counter[str]()
        self.rows: list[SummaryRow] = []

    def add(self, rendered: Rendered) -> None:
        self.piers += rendered.piers
        self.counts.update(pier.status for pier in rendered.summary_rows)
        self.notes = Counter(dict((self.notes + rendered.notes).most_common(200)))
        rows: Iterable[SummaryRow] = self.rows + rendered.summary_rows
        if self.worst_first:
            rows = heapq.nsmallest(self.most, rows, lambda b: (STATUSES.index(b.status), -b.ratio))
        self.rows = list(rows)[: self.most]

    def tally(self, display: Display) -> str:
        counts = (
            f"{display.say(_VERDICTS[s])} {self.counts[s]}" for s in STATUSES if self.counts[s]
        )
        return display.say(
            "Piers: {piers}. Results: {tally}.", piers=self.piers, tally=", ".join(counts)
        )

    def listing(self, layout: Layout) -> Listing:
        display, kind = layout.display, layout.values.get(layout.followed)
        kind = "percent" if layout.followed.endswith("_ratio") else kind

        def row(pier: SummaryRow) -> list[Cell]:
            last = ratio_text(pier.ratio, pier.status != "failed") if pier.ratio else "-"
            if kind:
                last = "-" if pier.shown is None else display.number(pier.shown, kind)
            verdict = Cell(display.say(_VERDICTS[pier.status]), grid.verdict_tone(pier.status))
            return [
                Cell(pier.pier),
                Cell(pier.design),
                verdict,
                Cell(pier.governing),
                Cell(last),
            ]

        total = self.counts.total()
        remark = self.tally(display)
        if total > len(self.rows):
            template = "{shown} of {total} rows are shown; --output writes them all."
            remark += " " + display.say(template, shown=len(self.rows), total=total)
        headings = list(
            map(display.say, ("Pier", "Design", "Verdict", "Governing check", Phrase("Ratio")))
        )
        if kind:
            headings[-1] = f"{layout.followed}\n{display.unit(kind)}".strip()
        return Listing("", headings, list(map(row, self.rows)), (4,), remark)

    def remarks(self, display: Display, most: int = 25) -> list[tuple[str, str]]:
        """The commonest, each with the number of piers that it applies to."""
        found = [
            (display.say("{some} of {all}", some=n, all=self.piers), text)
            for text, n in self.notes.most_common(most)
        ]
        if len(self.notes) > most:
            found.append(
                ("...", display.say("There are more; --output writes the notes of each pier."))
            )
        return found
