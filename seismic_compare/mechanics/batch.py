"""Many calculations run side by side, so that their section solves share numpy calls.

A task is written for one pier, as a generator: it yields the solves that it needs next and is sent
their answers. `run_tasks` gathers what all its tasks are waiting for and solves like with like.
"""

from collections import defaultdict
from collections.abc import Generator, Hashable, Iterable, Sequence
from typing import Any, Protocol, TypeVar

from seismic_compare.errors import AnalysisError

T = TypeVar("T")

# Larger arrays fall out of the processor's cache.
LARGEST_BATCH = 256


class Request(Protocol):
    @property
    def form(self) -> Hashable:
        """Requests of one type and form are solved together."""

    @staticmethod
    def solve_all(requests: Sequence[Any]) -> Sequence[Any]:
        """An answer, or an AnalysisError, for each request."""


Task = Generator[Sequence[Request], Sequence[Any], T]


def solve(*requests: Request) -> Task[Sequence[Any]]:
    answers = yield requests
    for answer in answers:
        if isinstance(answer, AnalysisError):
            raise answer
    return answers


def once(known: dict[Hashable, Any], key: Hashable, task: Task[T]) -> Task[T]:
    """The task is not run if its answer is known."""
    if key not in known:
        known[key] = yield from task
    return known[key]


def gather(tasks: Iterable[Task[T]]) -> Task[list[T]]:
    """Many tasks as one, which asks in each round for all that they are waiting for.

    An error that a task does not catch stops them all.
    """
    running: list[tuple[int, Task[T], Any]] = [(i, task, None) for i, task in enumerate(tasks)]
    if len(running) == 1:
        return [(yield from running[0][1])]
    results: list[Any] = [None] * len(running)
    while True:
        waiting, requests = [], list[Request]()
        for index, task, answer in running:
            try:
                asked = task.send(answer)
            except StopIteration as finished:
                results[index] = finished.value
                continue
            waiting.append((index, task, slice(len(requests), len(requests) + len(asked))))
            requests += asked
        if not waiting:
            return results
        answers = yield requests
        running = [(index, task, answers[own]) for index, task, own in waiting]


def run_task(task: Task[T]) -> T:
    answers: Any = None
    while True:
        try:
            requests = task.send(answers)
        except StopIteration as finished:
            return finished.value
        answers = _solve_together(requests)


def run_tasks(tasks: Iterable[Task[T]]) -> list[T]:
    return run_task(gather(tasks))


def _solve_together(requests: Sequence[Request]) -> list[Any]:
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for index, request in enumerate(requests):
        groups[type(request), request.form].append(index)
    answers: list[Any] = [None] * len(requests)
    for group in groups.values():
        for start in range(0, len(group), LARGEST_BATCH):
            batch = [requests[index] for index in group[start : start + LARGEST_BATCH]]
            for index, answer in zip(group[start:], batch[0].solve_all(batch), strict=False):
                answers[index] = answer
    return answers
