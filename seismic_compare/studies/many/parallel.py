"""Batches run on several cores, in order, and with only a few in hand at a time."""

import gc
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, TypeVar

from seismic_compare.errors import AnalysisError
from seismic_compare.mechanics.batch import Task, run_tasks

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

T = TypeVar("T")
R = TypeVar("R")


def in_order(
    work: Callable[[list[T]], R], items: Iterable[T], size: int, jobs: int
) -> Generator[R, None, None]:
    """The batches are the same for any number of jobs, and so are the results to the last digit.

    The standard library's pools are not used: their workers outlive a parent that is killed, and
    cannot safely be stopped in the middle of a batch.
    """
    stream = iter(items)
    batches = iter(lambda: list(islice(stream, size)), [])
    first = list(islice(batches, jobs))
    if len(first) < 2:
        yield from map(work, chain(first, batches))
        return

    from multiprocessing import Pipe, Process

    workers, pipes = [], []
    try:
        for _ in first:
            ours, theirs = Pipe()
            worker = Process(target=_serve, args=(work, theirs), daemon=True)
            worker.start()
            workers.append(worker)
            pipes.append(ours)
            theirs.close()
        yield from _share_out(chain(first, batches), pipes)
    finally:
        for worker in workers:
            worker.kill()
        for worker in workers:
            worker.join()


def share_tasks(
    start: Callable[[T], Task[R]], items: Sequence[T], size: int, jobs: int
) -> Iterator[R]:
    """A task runs for each item. Only results are pickled, so sharing needs a system that forks."""

    def work(indices: list[int]) -> list[R]:
        return run_tasks(start(items[index]) for index in indices)

    jobs = jobs if jobs > 1 and _forks() else 1
    with closing(in_order(work, range(len(items)), size, jobs)) as batches:
        yield from chain.from_iterable(batches)


def _forks() -> bool:
    from multiprocessing import get_start_method

    return get_start_method() == "fork"


def _share_out(batches: Iterator[Any], pipes: list["Connection"]) -> Iterator[Any]:
    """A worker has one batch at a time, so the two ends of a pipe never both wait to send."""
    from multiprocessing.connection import wait

    idle, busy, finished = list(pipes), dict[Any, int](), dict[int, Any]()
    sent = given = 0
    upcoming = next(batches, None)
    while upcoming or given < sent:
        if upcoming and idle and sent - given <= 2 * len(pipes):
            pipe = idle.pop()
            _exchange(pipe.send, upcoming)
            busy[pipe], sent = sent, sent + 1
            upcoming = next(batches, None)
        elif given in finished:
            if isinstance(result := finished.pop(given), Exception):
                raise result
            given += 1
            yield result
        else:
            ready = wait(list(busy))
            for pipe in [each for each in busy if each in ready]:
                finished[busy.pop(pipe)] = _exchange(pipe.recv)
                idle.append(pipe)


def _exchange(transfer: Callable[..., Any], *message: Any) -> Any:
    try:
        return transfer(*message)
    except (EOFError, OSError):
        raise AnalysisError("a worker process was killed; try fewer --jobs") from None


def _serve(work: Callable[[Any], Any], pipe: "Connection") -> None:
    gc.freeze()  # To look through what it inherits would copy every page of the parent.
    # Ctrl-C reaches every process, and only the parent should act on it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    try:
        while True:
            pipe.send(_result_or_error(work, pipe.recv()))
    except (EOFError, OSError):  # The parent has gone.
        return


def _result_or_error(work: Callable[[Any], Any], batch: Any) -> Any:
    try:
        return work(batch)
    except Exception as error:
        return error


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(0)
