"""Recorded ground motions, from files, folders and named sets."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from os.path import isdir
from pathlib import Path

from seismic_compare.errors import InputError, Problem, read_argument
from seismic_compare.inputs.blocks.dynamics import STEP, RecordFile, names_a_set, read_unit
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.records.channels import MOST_BYTES, NoHorizontal, Source
from seismic_compare.inputs.readers.records.fema import read_set
from seismic_compare.inputs.readers.records.folders import files_in, is_other_kind
from seismic_compare.inputs.readers.records.layouts import read_channels
from seismic_compare.inputs.readers.records.layouts.unsupported import refuse_unsupported
from seismic_compare.inputs.readers.records.review import records_of
from seismic_compare.inputs.readers.text import read_text
from seismic_compare.inputs.records import Partner, Record
from seismic_compare.notes import Note


def read_paths(
    paths: Iterable[str],
    unit: str | None = None,
    step: str | float | None = None,
    component: str | None = None,
    pairs: Iterable[Sequence[str]] = (),
) -> list[Record]:
    """The records that flags name.

    Each path is a file, a folder or a set's name. A bare `step` is in seconds. Each of `pairs`
    holds the paths of one motion's components, and they follow the others.
    """
    unit = None if unit is None else read_argument("--unit", read_unit, unit)
    typed = str(step).strip()
    typed += " s" * typed[-1:].isdigit()
    seconds = None if step is None else read_argument("--step", STEP, typed)
    named: list[tuple[str, str | None]] = [(path, None) for path in paths]
    seen: Counter[str] = Counter()
    for pair in pairs:
        seen[name := " + ".join(Path(path).name for path in pair)] += 1
        named += [(path, name + f" ({seen[name]})" * (seen[name] > 1)) for path in pair]
    requests = [
        RecordFile.model_construct(
            file=str(path), unit=unit, step=seconds, component=component, pair=label
        )
        for path, label in named
    ]
    return read_records(requests, Path())


def read_records(
    requests: Sequence[RecordFile], folder: Path, nodes: Sequence[Node] = ()
) -> list[Record]:
    """Every file's fault is reported at once. `nodes` are where a pier file names them."""
    records: list[Record] = []
    problems: list[Problem] = []
    for index, request in enumerate(requests):
        try:
            found = _read(request, folder)
            if request.pair:
                found = [replace(each, partner=Partner(request.pair, True)) for each in found]
            records += found
        except InputError as error:
            problems += [
                nodes[index].problem(problem.message, problem.remedy)
                if nodes and not problem.file
                else problem
                for problem in error.problems
            ]
    if problems:
        raise InputError(problems)
    return _named_apart(records)


def _read(request: RecordFile, folder: Path) -> list[Record]:
    if names_a_set(request.file):
        return read_set(request)
    if not request.file.strip():
        raise InputError(Problem("the path of a record is empty", "Name a file or a folder."))
    path = folder / request.file
    return _read_folder(path, request) if isdir(path) else _read_file(path, request)


def _read_file(path: Path, request: RecordFile) -> list[Record]:
    with suppress(OSError, ValueError):  # the reading below says what is wrong
        if path.is_file() and path.stat().st_size <= MOST_BYTES:
            return _parsed_once(path, hash(path.read_bytes()), request)
    return _parsed(path, request)


@lru_cache(maxsize=128)
def _parsed_once(path: Path, contents: int, request: RecordFile) -> list[Record]:
    """Every pier of a sweep asks for the same records. A file that changes is read afresh."""
    return _parsed(path, request)


def _parsed(path: Path, request: RecordFile) -> list[Record]:
    refuse_unsupported(path)
    source = Source.of(path, read_text(path, MOST_BYTES), request.unit)
    return records_of(source, read_channels(source), request)


def _read_folder(folder: Path, request: RecordFile) -> list[Record]:
    """A download holds verticals and velocities too. They are named, and a damaged file stops."""
    records: list[Record] = []
    problems: list[Problem] = []
    passed_over: list[str] = []
    for path in files_in(folder):
        try:
            if is_other_kind(path):
                passed_over.append(path.name)
            else:
                records += _read_file(path, request)
        except NoHorizontal:
            passed_over.append(path.name)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    if not records:
        what = f"component '{request.component}'" if request.component else "horizontal record"
        remedy = "Name the folder that holds the files themselves, unpacked."
        raise InputError(Problem(f"holds no {what}", remedy, str(folder)))
    if passed_over:
        note = Note(
            "In {folder}, these are not the horizontal accelerations asked for, and were passed "
            "over: {files}.",
            {"folder": str(folder), "files": ", ".join(passed_over)},
        )
        records[0] = replace(records[0], notes=(*records[0].notes, note))
    return records


def _named_apart(records: list[Record]) -> list[Record]:
    """A sequence may repeat a record, and two folders may hold one name."""
    taken = {record.name for record in records}
    seen: Counter[str] = Counter()
    named = []
    for record in records:
        name = record.name
        seen[name] += 1
        if (number := seen[name]) > 1:
            while (name := f"{record.name} ({number})") in taken:
                number += 1
            taken.add(name)
        named.append(record if name == record.name else replace(record, name=name))
    return named
