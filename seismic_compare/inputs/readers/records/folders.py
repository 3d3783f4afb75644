"""The files of a folder that may be records."""

import re
from collections.abc import Iterable
from os.path import isdir
from pathlib import Path

from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.blocks.dynamics import names_a_set

_OTHER_SUFFIXES = frozenset(
    (
        *(".md", ".pdf", ".ps", ".html", ".htm", ".xml", ".json", ".yaml", ".yml", ".py", ".ini"),
        *(".png", ".jpg", ".jpeg", ".gif", ".svg", ".xls", ".xlsx", ".docx", ".db"),
        *(".zip", ".gz", ".tar", ".tgz", ".kwin", ".v3", ".rs2", ".fs2", ".fs1"),
    )
)
_OTHER_NAMES = re.compile(r"readme|licen[cs]e|_searchresults", re.I)


def files_in(folder: Path) -> list[Path]:
    """The files by name, with 2 before 10. Hidden files are left out."""

    def order(path: Path) -> list[str]:
        return [re.sub(r"\d+", lambda run: run[0].zfill(20), path.name.lower()), path.name]

    try:
        return sorted((p for p in folder.iterdir() if not p.name.startswith(".")), key=order)
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}", file=str(folder))) from None


def is_other_kind(path: Path) -> bool:
    """Whether the path is no record, but a picture, archive, spectrum, notice or inner folder."""
    by_name = path.suffix.lower() in _OTHER_SUFFIXES or bool(_OTHER_NAMES.match(path.name))
    return by_name or path.is_dir()


def record_files(names: Iterable[str], folder: Path = Path()) -> list[Path]:
    """The files behind the names of records: a folder has many, and a set has none."""
    paths = [folder / name for name in names if not names_a_set(name)]
    return [file for path in paths for file in (sorted(path.glob("*")) if isdir(path) else [path])]
