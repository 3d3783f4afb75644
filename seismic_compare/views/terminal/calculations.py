"""Every step's working on a terminal, for --explain."""

from collections.abc import Sequence

from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.display import Display
from seismic_compare.views.maths.steps import UNITS_REMARK, stages
from seismic_compare.views.maths.text import in_ascii
from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.terminal.screen import Screen


def print_calculations(screen: Screen, results: Sequence[DesignResult], display: Display) -> None:
    spelled = str if screen.encoding.startswith("utf") else in_ascii
    key = display.say("Brackets hold the clause and its evidence grade.")
    screen.paragraph(Cell(f"{display.say(UNITS_REMARK)} {key}"))
    for result in results:
        screen.blank_line()
        about = ", ".join(filter(None, (result.code, display.say(result.direction))))
        screen.paragraph(Cell(f"== {result.label} ({about})", "title"))
        for stage, steps in stages(result, display):
            screen.blank_line()
            screen.paragraph(Cell(stage, "title"))
            for step in steps:
                screen.paragraph(Cell(step.title + f"  [{step.citation}]" * bool(step.citation)), 2)
                for line in step.lines:
                    screen.paragraph(Cell(spelled(line.content)), 6)
