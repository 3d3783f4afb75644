"""Sound files are damaged at random. Each must be read rightly or refused, with no traceback.

No damage here turns a number into another one, which no reader could tell. A row may be lost only
if the damage made it a comment or a title, or cut it off.
"""

import io
import json
import random
import zipfile
from pathlib import Path

import openpyxl
import pytest

from seismic_compare.errors import InputError, Refusal
from seismic_compare.inputs.readers.hazard import read_hazard
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.spectra.files import read_spectrum
from seismic_compare.inputs.readers.spectra.reading import Request
from seismic_compare.inputs.values.units import read_quantity
from seismic_compare.studies.many.inventory import open_inventory
from seismic_compare.studies.many.template import Template
from tests import piers

SPECTRUM = {0: 0.4, 0.2: 1.1, 0.6: 1.05, 1: 0.65, 2.5: 0.26, 4: 0.12}
HAZARD = {0.05: 0.04, 0.1: 0.012, 0.2: 0.003, 0.4: 0.0006, 0.8: 0.00007}
PIERS = {"P1": (10.5, 7000), "P2": (12.25, 16025), "P3": (9, 8200), "P4": (14.5, 9100)}
CELLS = [
    "",
    "n/a",
    "#REF!",
    "#N/A",
    "####",
    "nan",
    "inf",
    "-",
    "?",
    "0.4.1",
    "1e999",
    "—",
    '"',
    "x1",
]
TITLES = ["Site 4", "Lat,35.1", "# by A; for B", "Вертикаль", "2026-01-05", "q = 1", ",,", "1 of 3"]
NOISE = [*'0123456789.,;\t\n "#-e()[]{}%/|:\x00', "é", "年", "(g)", "(s)", "1e308", "PGA", "\n\n"]
TEMPLATE = Template(Node.of(piers.document()), Path("pier.yaml"))


@pytest.fixture
def seeds(request):
    return map(random.Random, range(1000 if request.config.getoption("thorough") else 100))


def saved(chance, headings, rows):
    """Returns the text as one of several programs saves it, with one cell or row damaged."""
    separator, mark = chance.choice([",.", ";,", ";.", "\t.", "\t,", "|."])
    rows = [[str(cell).replace(".", mark) for cell in row] for row in rows]
    row = chance.choice(rows)
    match chance.randrange(5):
        case 0 | 1:
            row[chance.randrange(len(row))] = chance.choice(CELLS)
        case 2:
            row.append(chance.choice(["5", "x"]))
        case 3:
            rows.insert(chance.randrange(len(rows)), chance.choice([headings, row, [], ["", ""]]))
    lines = [*chance.sample(TITLES, chance.randrange(3)), *map(separator.join, [headings, *rows])]
    return chance.choice(["\n", "\r\n"]).join(lines)


def spectrum(path):
    periods, accelerations, _ = read_spectrum(path.parent, Request(path.name))
    return dict(zip(periods, accelerations, strict=True))


def hazard(path):
    curves = [offer.read() for offer in read_hazard(Node(path.name), path.parent, None)]
    return dict(zip(curves[0].accelerations.tolist(), curves[0].rates.tolist(), strict=True))


def inventory(path):
    return list(open_inventory(path, TEMPLATE).items)


def outcome(read, path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    try:
        return read(path)
    except InputError as error:
        assert all(problem.file and problem.message for problem in error.problems)
        return None


@pytest.mark.parametrize(
    ("read", "headings", "points"),
    [(spectrum, ["T (s)", "Sa (g)"], SPECTRUM), (hazard, ["PGA (g)", "annual rate"], HAZARD)],
)
def test_a_damaged_curve_is_read_whole_or_refused(tmp_path, seeds, read, headings, points):
    outcomes = set()
    for chance in seeds:
        text = saved(chance, headings, points.items())
        found = outcome(read, tmp_path / "t.csv", text)
        assert found is None or found == pytest.approx(points), text
        outcomes.add(found is None)
    assert outcomes == {True, False}


def values_are_right(item):
    right = dict(zip(("pier", "superstructure"), PIERS.get(item.name, ()), strict=False))
    for (block, _), node in item.changes if right else ():
        try:
            value = read_quantity(node.value, "length" if block == "pier" else "force", "")
        except Refusal:
            continue
        if value != pytest.approx(right[block] / (1 if block == "pier" else 1000)):
            return False
    return True


def test_a_damaged_inventory_loses_no_pier_and_changes_no_value(tmp_path, seeds):
    rows = [(name, *values) for name, values in PIERS.items()]
    for chance in seeds:
        text = saved(chance, ["name", "height (m)", "weight (kN)"], rows)
        if (items := outcome(inventory, tmp_path / "p.csv", text)) is not None:
            assert len(items) >= len(PIERS) and all(map(values_are_right, items)), text


SOUND = {
    spectrum: [
        "Damping,5\nT (s),Sa (g),2475,Sd\n0,0.4,0.8,0\n0.5,1,2,6\n4,0.125,0.3,50\n",
        "T\tSa\n(s)\t(gal)\nPGA\t392\n0,5\t1.100\n4\t122,5\n",
        "poe,period,iml\n0.1,0,0.4\n0.1,1,1\n0.02,0,0.5\n0.02,1,1.5\n",
        "f (Hz) Sa (g)\n0.25 0.125\n2 1\n50 0.4\n",
        "#,\"kind='mean'\"\nlon,lat,0.1~PGA,0.1~SA(0.5)\n10,45,0.4,1\n",
        "Period(s),Sa(g),Basin,Near Fault,Design Sa(g)\nPGA,0.4,1,1,0.4\n1,0.8,1.25,1,1\n",
        json.dumps(
            {
                "request": {"referenceDocument": "AASHTO"},
                "response": {"data": {"sdSpectrum": [[0, 1], [1, 1]]}},
            }
        ),
    ],
    hazard: [
        "50 years\nPGA (g),PoE (%),Fault,Total\n0.1,60,1,2\n0.4,9,0.1,0.2\n0.8,2,0,0.1\n",
        "imt,TR (yr),ln(a) (g)\nPGA,50,-2\nPGA,500,-1\nSA(1),50,-3\nSA(1),500,-2\n",
        "TR;PGA (gal);soil\n50;100,5;150\n2.475;400;600\n",
        "#,\"investigation_time=50.0, imt='PGA'\"\nlon,lat,poe-0.1,poe-0.4\n10,45,0.6,0.1\n",
    ],
    inventory: [
        "Survey\n,Column\nname,height,ties,\n,(m),size,spacing (mm)\n"
        "P1,8,D16,150\nP2,9,D16,100\nSum,17"
    ],
}


@pytest.mark.parametrize("read", SOUND)
@pytest.mark.sampled(every=3)
def test_no_noise_gives_a_traceback(tmp_path, seeds, read):
    refused = 0
    for chance in seeds:
        text = chance.choice(SOUND[read])
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(text) + 1)
            text = text[:at] + chance.choice(NOISE) + text[at + chance.choice([0, 1, 1, 5, 99]) :]
        refused += outcome(read, tmp_path / "t.csv", text) is None
    assert refused > 10


def test_a_damaged_workbook_is_read_rightly_or_refused(tmp_path, seeds):
    book, sound = openpyxl.Workbook(), io.BytesIO()
    for row in ("name", "height (m)", "weight (kN)"), *((n, *v) for n, v in PIERS.items()):
        book.active.append(row)
    book.save(sound)
    with zipfile.ZipFile(sound) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for chance in seeds:
        name, damaged = chance.choice(sorted(parts)), io.BytesIO()
        with zipfile.ZipFile(damaged, "w") as archive:
            for each, part in parts.items():
                cut = chance.randrange(len(part)) if each == name else len(part)
                archive.writestr(each, part[:cut])
        raw = bytearray(chance.choice([sound, damaged]).getvalue())
        raw[chance.randrange(len(raw))] ^= chance.choice([0, 1, 255])
        if (items := outcome(inventory, tmp_path / "p.xlsx", bytes(raw))) is not None:
            assert [item.name for item in items] == list(PIERS)
            assert all(map(values_are_right, items))
