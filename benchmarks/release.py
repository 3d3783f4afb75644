"""An inventory, a sizing and a comparison, each against the same under an earlier release."""

import compileall
import io
import resource
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.inventory import write_piers
from benchmarks.measure import ROOT, SEISCMP, Row, process

RELEASE = "8072016"
PIERS = 1000
# What any command must load and do before it reads a pier.
LIBRARIES = """
import gc, os
gc.disable()
import click, numpy, pydantic, rich.console, rich.table, yaml
pydantic.create_model("Empty")()
os._exit(0)
"""


class Times(NamedTuple):
    elapsed: float
    processor: float


def _unpack(folder: Path) -> None:
    command = "git", "archive", RELEASE, "seismic_compare"
    packed = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        archive.extractall(folder, filter="data")


def _run(command: Sequence[object], folder: Path, tree: Path) -> Times:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    elapsed = process(command, folder, tree)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return Times(elapsed, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder, release = Path(name), Path(name, "release")
        _unpack(release)
        for tree in ROOT, release:
            compileall.compile_dir(tree / "seismic_compare", quiet=2)

        def best(*arguments: object, rounds: int) -> list[Times]:
            """Ours and the release take turns, so that a busy machine slows them alike."""
            command = *SEISCMP, *arguments
            runs = [[_run(command, folder, t) for t in (ROOT, release)] for _ in range(rounds)]
            return [Times(*map(min, zip(*own, strict=True))) for own in zip(*runs, strict=True)]

        examples = release / "seismic_compare/examples"

        def inventory(count: int) -> list[Times]:
            write_piers(folder / "piers.csv", count)
            flags = "--inventory", "piers.csv", "--output", "results.csv", "--force", "--jobs", 1
            return best("check", examples / "pier.yaml", *flags, rounds=5)

        pairs = zip(inventory(PIERS + 1), inventory(1), strict=True)
        ours, theirs = (1e3 * (many.processor - one.processor) / PIERS for many, one in pairs)
        yield Row("An inventory, for each pier, processor time", ours, theirs, RELEASE, "ms")

        new, old = best("size", examples / "pier.yaml", "--code", "jra", "--khc0", 0.135, rounds=7)
        work = "`size --code jra --khc0 0.135`, processor time"
        yield Row(work, new.processor, old.processor, RELEASE)

        floor = min(_run((sys.executable, "-c", LIBRARIES), folder, ROOT) for _ in range(7))
        yield Row("Loading the libraries alone", floor.processor, old.processor, "that `size`")

        new, old = best("compare", examples / "all-codes.yaml", rounds=5)
        yield Row("`compare` of eleven editions, elapsed", new.elapsed, old.elapsed, RELEASE)
        yield Row("The same, processor time", new.processor, old.processor, RELEASE)
