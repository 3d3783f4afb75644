"""The remarks below a table: notes, and what was not checked."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from seismic_compare.notes import BASIS, ROUTINE, Note
from seismic_compare.sheets.results import DesignResult
from seismic_compare.views.display import Display
from seismic_compare.views.tables.note_ranges import with_ranges


def remarks(
    results: Sequence[DesignResult], display: Display, down_to: int = ROUTINE
) -> list[tuple[str, str]]:
    """Each note once, after the labels that it applies to; the gravest come first."""
    if down_to < ROUTINE:
        results = with_ranges([_beside(result, results) for result in results])
    found = labels_by_remark(results, display, down_to)
    if results and all(result.pier for result in results):
        from seismic_compare.views.tables.bridge_subjects import Subjects

        subjects = Subjects(results, display)
        return [(subjects.of(labels), text) for text, labels in found.items()]
    return [(_subject(labels, results, display), text) for text, labels in found.items()]


def _beside(result: DesignResult, results: Sequence[DesignResult]) -> DesignResult:
    """The result without the notes that another design of its edition answers."""
    same = [other for other in results if (other.code, other.pier) == (result.code, result.pier)]
    across = [other for other in same if other.direction != result.direction]
    checked = {note.variants[0] for other in same for note in other.notes if note.variants}

    def is_answered(note: Note) -> bool:
        if note.variants:
            return checked.issuperset(note.variants[1])
        return bool(note.unused and across) and all(
            set(note.unused).isdisjoint(other.not_used) for other in across
        )

    return replace(result, notes=tuple(note for note in result.notes if not is_answered(note)))


def labels_by_remark(
    results: Sequence[DesignResult], display: Display, down_to: int = ROUTINE
) -> dict[str, list[str]]:
    said = [(display.say("No result: {why}.", why=r.error), r.label) for r in results if r.error]
    for result in results:
        for note in result.out_of_scope:
            said.append((f"{display.say('Out of scope.')} {display.note(note)}", result.label))
    for result in results:
        for note in result.left_out:
            said.append((f"{display.say('Partial check.')} {display.note(note)}", result.label))
    notes = [(n, r.label) for r in results for n in (*r.notes, *_direction_note(r, results))]
    notes.sort(key=lambda pair: pair[0].rank)
    said += [(display.note(note), label) for note, label in notes if note.rank <= down_to]
    found: dict[str, list[str]] = {}
    for text, label in said:
        found.setdefault(text, []).append(label)
    return found


def _subject(labels: Sequence[str], results: Sequence[DesignResult], display: Display) -> str:
    """An edition's name stands for all of its designs, if it has several."""
    if len(labels) == len(results) > 1:
        return display.say("All")
    names = []
    for result in results:
        same = [other.label for other in results if other.code == result.code]
        if result.label in labels:
            whole = result.code and len(same) > 1 and set(same) <= set(labels)
            names.append(result.code if whole else result.label)
    return ", ".join(dict.fromkeys(names))


def closing_lines(results: Sequence[DesignResult], display: Display) -> list[str]:
    """The lines that say what a short view leaves to --full."""
    lines = []
    if old := dict.fromkeys(result.code for result in results if result.superseded_by):
        several = len(old) > 3 and all(result.superseded_by for result in results)
        codes = display.say("All") if several else ", ".join(old)
        lines.append(display.say("{codes}: superseded by a later edition.", codes=codes))
    omitted = {item for result in results for item in result.not_checked}
    template = (
        "{count} groups of rules are not checked. --full lists them, and every value and note."
    )
    if not omitted:
        template = "--full gives every value and note."
    return [*lines, display.say(template, count=len(omitted))]


def omissions(results: Sequence[DesignResult], display: Display) -> list[tuple[str, str]]:
    """Each code's requirements that were not checked; codes with the same list share a line."""
    codes: dict[tuple[str, ...], dict[str, None]] = {}
    for result in results:
        if result.not_checked:
            codes.setdefault(result.not_checked, {})[result.code] = None
    return [
        (", ".join(names), "; ".join(map(display.say, items))) for items, names in codes.items()
    ]


def _direction_note(result: DesignResult, results: Sequence[DesignResult]) -> Iterator[Note]:
    same_code = {other.direction for other in results if other.code == result.code}
    if result.not_checked and len(same_code) == 1 and not result.both_directions:
        template = "Only {direction} shaking is checked; --direction both adds the other."
        yield Note(template, {"direction": result.direction}, BASIS)
