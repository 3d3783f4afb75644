"""A series is vertical or horizontal by its own label, or else by its header or its file's name."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from seismic_compare.inputs.readers.records.channels import Channel
from seismic_compare.inputs.readers.tabular import vocabulary
from seismic_compare.inputs.readers.tabular.vocabulary import COMPONENT, HORIZONTAL, VERTICAL
from seismic_compare.notes import Note

_SETTING = (
    rf"(?:{COMPONENT.pattern}|\b(?:orienta\w+|chan|ch|stream|axis)\b)\.?"
    r"(?:[ _](?:code|name|id|\d+))?[ \t\"]*[:=,;\t][ \t\"]*([\w.+-]++)(?! zu)"
)
_MOTION = rf"(?:{COMPONENT.pattern}|{vocabulary.ACCELERATION.pattern}|\b(?:motion|axis)|動)"
# A clause of a title is a label if it ends with the direction, or joins it to the motion.
_VERTICAL_LABEL = (
    rf"{VERTICAL.pattern}[\W\d]*$|(?-i:\b(?:UP|DWN|DOWN))$|(?<=component )(?:z|up|v)\b"
    rf"|(?:{VERTICAL.pattern}[ -]?(?:\w+ )?|\b(?:z|up|v)[ -]){_MOTION}"
    rf"|{_MOTION}s? ?{VERTICAL.pattern}"
)
# The third letter of a SEED channel's code is its direction, and a location may follow.
_SEED_VERTICAL = r"[bcdehlms][hnlgp]z[\W\d]*"
# These end a vertical's name beyond doubt, as 'up' does not in set_up_01.
_SURE_ENDING = r"(?i:up|dwn|z)(?:\.\w+)?$|[BCDEHLMS][HN]Z"


def is_vertical(label: str) -> bool:
    is_named = VERTICAL.found_in(label) or re.fullmatch(_SEED_VERTICAL, label, re.I)
    return bool(is_named) or any(map(vocabulary.is_vertical, _parts(label)))


def is_horizontal(label: str) -> bool:
    return any(map(vocabulary.is_horizontal, _parts(label))) and not is_vertical(label)


def _parts(label: str) -> list[str]:
    """Any word of a label may give the direction, as in 'Ch3 up', but few letters do so."""
    words = re.findall(r"[^\W_]+", label)
    return [label, *(w for w in words if len(words) == 1 or len(w) > 1 or w.lower() in "xyz")]


def with_direction(lone: Channel, label: str, titles: Sequence[str], path: Path) -> Channel:
    """A file's only series, with its direction.

    The label is a column's heading, or the field that a layout keeps for the component.
    """
    if is_vertical(label):
        return lone._replace(component=label, vertical=True)
    header, in_doubt = "\n".join(titles), lone._replace(must_be_chosen=True)
    settings = re.findall(_SETTING, header, re.I)
    is_azimuth = label.isdecimal() and int(label) <= 360
    level = [label] if is_azimuth else list(filter(is_horizontal, [label, *settings]))
    if upright := next(filter(is_vertical, settings), None):
        return in_doubt if level else lone._replace(component=upright, vertical=True)
    if level:
        return lone._replace(component=level[0])
    ending = _vertical_ending(path.name)
    if upright := _vertical_label(header) or (ending if ending and _is_meant(ending, path) else ""):
        if HORIZONTAL.found_in(header):
            return in_doubt
        return lone._replace(component=upright, vertical=True, is_vertical_by_title=True)
    notes = list(lone.notes)
    if word := VERTICAL.found_in(header):
        remark = "Its header says '{word}'. Check that the record is HORIZONTAL."
        notes.append(Note(remark, {"word": word}))
    if ending:
        remark = "Its file's name has '{word}'. Check that the record is HORIZONTAL."
        notes.append(Note(remark, {"word": ending}))
    return lone._replace(component=label or next(iter(settings), ""), notes=tuple(notes))


def _vertical_label(header: str) -> str:
    for clause in re.split(r"[\n,;()]", header):
        if found := re.search(_VERTICAL_LABEL, clause.strip()[:999], re.I):
            return found[0]
    return ""


def _vertical_ending(file_name: str) -> str:
    endings = re.search(r"([^\W_]+)(?:[._ -]\d\d)?(?:\.([^\W_]+))?$", file_name)
    # V1 and V2 end the names of CSMIP's volumes, whatever their direction.
    named = [each for each in (endings.groups("") if endings else ()) if is_vertical(each)]
    return next((each for each in named if not re.fullmatch(r"u|v\d|down|ver", each, re.I)), "")


def _is_meant(ending: str, path: Path) -> bool:
    """V may be a numeral and AZ a place, unless the two horizontals lie in the same folder."""
    before, _, after = path.name.rpartition(ending)
    if _vertical_label(ending) or re.match(_SURE_ENDING, ending + after):
        return True
    others = []
    with suppress(OSError):
        beside = (each.name for each in path.parent.iterdir())
        alike = (name for name in beside if name.startswith(before) and name.endswith(after))
        others = [name.removeprefix(before).removesuffix(after) for name in alike]
    return sum(is_horizontal(each) or bool(re.fullmatch(r"\d{3}", each)) for each in others) > 1
