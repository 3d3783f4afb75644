"""A count of work done, on standard error, once the work has run long enough to need one."""

import sys
import time
from typing import Self

_QUIET_SECONDS = 1.0


class Progress:
    """On a terminal it rewrites one line; in a log it adds a line now and then."""

    def __init__(self, what: str, total: int | None = None) -> None:
        self._what, self._total, self._count = what, total, 0
        self._live, self._shown = sys.stderr.isatty(), 0
        self._next = time.monotonic() + _QUIET_SECONDS

    def __enter__(self) -> Self:
        return self

    def advance(self, count: int = 1) -> None:
        self._count += count
        if (now := time.monotonic()) < self._next:
            return
        self._next = now + (0.1 if self._live else 5.0)
        line = f"{self._what}: {self._count}" + (f" of {self._total}" if self._total else "")
        self._shown = len(line)
        sys.stderr.write(f"\r{line}" if self._live else f"{line}\n")
        sys.stderr.flush()

    def __exit__(self, *_: object) -> None:
        if self._live and self._shown:
            print("\r" + " " * self._shown, end="\r", file=sys.stderr, flush=True)
