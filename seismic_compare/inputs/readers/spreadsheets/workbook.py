"""An Excel workbook's sheets, and the texts and styles that they share."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse

from seismic_compare.errors import InputError, Problem
from seismic_compare.inputs.readers.spreadsheets.cells import (
    NumberFormat,
    Unusable,
    number_format,
    unusable,
)
from seismic_compare.notes import Wording

MAX_UNPACKED_BYTES = 1_000_000_000
TRUE = ("1", "true")
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE_AGAIN = "Save it again as .xlsx, or as CSV."
_OTHER_KINDS = {
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "content.xml": "an OpenDocument file (.ods)",
    "Index/Document.iwa": "a Numbers file",
    "word/document.xml": "a Word document",
}
_EAST_ASIAN_DATES = (*range(27, 37), *range(50, 59))  # built-in formats, which no file spells out


class Sheet(NamedTuple):
    name: str
    part: str
    hidden: bool
    has_cells: bool  # a chart has none


class Style(NamedTuple):
    number: NumberFormat = NumberFormat()
    struck: bool = False


class Workbook(NamedTuple):
    path: Path
    sheets: list[Sheet]
    texts: list[str]
    styles: list[Style]
    awaits_calculation: bool  # its writer asks for every formula to be calculated on opening
    calculated_by_hand: bool


def is_workbook(path: Path) -> bool:
    """The first bytes count too, since a workbook may have any name."""
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as stream:
            return stream.read(4) in (_ZIP, _COMPOUND)
    except OSError:
        return False  # the reader of text says why


@contextmanager
def opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with path.open("rb") as stream, zipfile.ZipFile(stream) as archive:
            stream.seek(0)
            if stream.read(4) == _COMPOUND:  # which may hold its theme as a zip
                raise ValueError("it is no zip")
            yield archive
    except InputError:
        raise
    except FileNotFoundError:
        raise InputError(Problem("no such file", "Check the path.", str(path))) from None
    except OSError as error:
        reason = error.strerror or error
        raise InputError(Problem(f"cannot be read: {reason}", file=str(path))) from None
    except Exception as error:  # a damaged workbook can raise almost anything
        raise InputError(_why_unreadable(path, error)) from None


def _why_unreadable(path: Path, error: Exception) -> Problem:
    with path.open("rb") as stream:
        raw = stream.read(50_000_000)
    if not raw.startswith(_COMPOUND):
        return Problem(f"cannot be read as a workbook: {error}", _SAVE_AGAIN, str(path))
    if "EncryptedPackage".encode("utf-16-le") in raw:
        return Problem("is encrypted", "Save a copy without its password or protection.", str(path))
    return Problem("is in the old Office format (.xls), which is not read", _SAVE_AGAIN, str(path))


def open_workbook(path: Path) -> Workbook:
    with opened(path) as archive:
        for part, kind in _OTHER_KINDS.items():
            if part in archive.namelist():
                raise InputError(Problem(f"is {kind}, which is not read", _SAVE_AGAIN, str(path)))
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise ValueError(f"it unpacks to more than {MAX_UNPACKED_BYTES} bytes")
        main = dict(_links(archive, "").values())["officeDocument"]
        root, links = fromstring(archive.read(main)), _links(archive, main)
        sheets = []
        for sheet in root.iterfind("{*}sheets/{*}sheet"):
            link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            kind, part = links.get(link, ("", ""))
            hidden = sheet.get("state", "visible") != "visible"
            sheets.append(Sheet(sheet.get("name", ""), part, hidden, kind == "worksheet"))
        parts = dict(links.values())
        settings = next((each.attrib for each in root.iterfind("{*}calcPr")), {})
        return Workbook(
            path,
            sheets,
            _texts(archive, parts["sharedStrings"]) if "sharedStrings" in parts else [],
            _styles(fromstring(archive.read(parts["styles"]))) if "styles" in parts else [],
            settings.get("fullCalcOnLoad") in TRUE,
            settings.get("calcMode") == "manual",
        )


def _links(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part that this one refers to, by its id."""
    folder, name = posixpath.split(part)
    names = {each.lower(): each for each in archive.namelist()}
    found = {}
    for link in fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
        target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        kind = link.attrib["Type"].rpartition("/")[2]
        if target.lower() in names or kind == "worksheet":
            found[link.attrib["Id"]] = kind, names.get(target.lower(), target)
    return found


def _texts(archive: zipfile.ZipFile, part: str) -> list[str]:
    texts = []
    with archive.open(part) as stream:
        for _, element in iterparse(stream):
            if element.tag.endswith("}si"):
                texts.append(text_of(element))
                element.clear()
    return texts


def text_of(item: Element) -> str:
    """The text without the phonetic reading that Japanese Excel keeps beside it."""
    plain = len(item) == 1 and item[0].tag.endswith("}t")
    runs = [item[0]] if plain else item.findall("{*}t") + item.findall("{*}r/{*}t")
    text = "".join(run.text or "" for run in runs)
    if "_x00" in text:
        text = re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda code: chr(int(code[1], 16)), text)
    text = text.strip()
    if text and not plain and any(map(_is_struck, item.iterfind("{*}r/{*}rPr"))):
        return struck_cell(text)
    before = ""
    for run in [] if plain else item.iterfind("{*}r"):
        own, level = run.findtext("{*}t") or "", run.find("{*}rPr/{*}vertAlign")
        is_raised = level is not None and level.get("val") != "baseline"
        # The 2 of mm2 follows a letter. Any other raised digit would run into the number.
        if is_raised and re.search(r"\d", own) and not before[-1:].isalpha():
            message = Wording(
                "has a raised or lowered '{own}', which may be a footnote or a power", own=own
            )
            return unusable(text, message, "Type the value alone, and put the note in a column.")
        before += own
    return text


def struck_cell(text: str) -> Unusable:
    return unusable(text, "is struck through", "Delete what is struck, or clear the line.")


def _is_struck(font: Element) -> bool:
    return any(each.get("val", "1") in TRUE for each in font.iterfind("{*}strike"))


def _styles(root: Element) -> list[Style]:
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    codes = dict.fromkeys(_EAST_ASIAN_DATES, "y") | dict(BUILTIN_FORMATS)
    for each in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[int(each.attrib["numFmtId"])] = each.get("formatCode", "")
    formats = {key: number_format(code) for key, code in codes.items()}
    struck = {n for n, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return [
        Style(
            formats.get(int(xf.get("numFmtId", 0)), formats[0]), int(xf.get("fontId", 0)) in struck
        )
        for xf in root.iterfind("{*}cellXfs/{*}xf")
    ]
