"""The two ways a run can stop: bad input, and an analysis that cannot finish."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import TypeVar

from seismic_compare.notes import Wording

T = TypeVar("T")

MOST_PROBLEMS = 20
_INDEX = re.compile(r"\d+")


class Omission(Wording):
    """The message for a key that was not given, which a template of many piers may leave out."""


MISSING = Omission("is missing")


def kind_of(message: str) -> tuple[object, ...]:
    """A kind is a template with those of the wordings inside it. Plain text is its own kind."""
    if not isinstance(message, Wording):
        return (message,)
    inner = (field for field in message.fields.values() if isinstance(field, Wording))
    return message.template, *map(kind_of, inner)


@dataclass(frozen=True)
class Problem:
    """One fault in the input, with where it is and what to do about it."""

    message: str
    remedy: str = ""
    file: str = ""
    line: int = 0
    field: str = ""

    @property
    def kind(self) -> tuple[object, ...]:
        """Problems of one kind differ only in their particulars, such as what was typed."""
        return kind_of(self.message)

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        heading = ": ".join(part for part in (place, self.field, self.message) if part)
        return f"{heading}\n    {self.remedy}" if self.remedy else heading


def by_cause(problems: Iterable[Problem]) -> list[Problem]:
    """A fault that many rows repeat is said once, and the list is capped."""
    causes: dict[tuple[object, ...], list[Problem]] = {}
    for problem in problems:
        cause = problem.file, _INDEX.sub("", problem.field), problem.kind
        causes.setdefault(cause, []).append(problem)
    said: list[Problem] = []
    for first, *others in causes.values():
        if len(others) < 2:
            said += first, *others
            continue
        lines = ", ".join(str(other.line) for other in others[:5]) + ", ..." * (len(others) > 5)
        where = f", on lines {lines}" if others[-1].line > first.line else ""
        said.append(replace(first, message=f"{first.message} (and {len(others)} more{where})"))
    said.sort(key=lambda problem: (problem.file, problem.line))
    if len(said) <= MOST_PROBLEMS:
        return said
    rest = Problem(f"and {len(said) - MOST_PROBLEMS} more", "Mend these first, and run it again.")
    return [*said[:MOST_PROBLEMS], rest]


class InputError(Exception):
    """Everything that is wrong with the input, in the order of the file."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        found = [problems] if isinstance(problems, Problem) else dict.fromkeys(problems)
        self.problems = tuple(sorted(found, key=lambda problem: (problem.file, problem.line)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, by_cause(self.problems)))


class Refusal(ValueError):
    """A value is unacceptable. Whoever catches this knows the file and line.

    `at` is the path from the object being validated down to the offending field. With
    `fields`, the message is a template, so that a fault which many rows repeat is known as one.
    """

    def __init__(
        self, message: str, remedy: str = "", at: tuple[str | int, ...] = (), **fields: object
    ) -> None:
        message = message if isinstance(message, Wording) else Wording(message, **fields)
        super().__init__(message)
        self.message, self.remedy, self.at = message, remedy, at


def read_argument(name: str, reader: Callable[[str], T], given: object) -> T:
    """A refusal of what was given is blamed on the flag or the parameter of this name."""
    try:
        return reader(str(given))
    except Refusal as refusal:
        raise InputError(Problem(refusal.message, refusal.remedy, field=name)) from None


class AnalysisError(Exception):
    """The mechanics could not produce a trustworthy number."""
