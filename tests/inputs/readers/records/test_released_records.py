"""An earlier release read these files, so every later one must read them alike."""

import pytest

from seismic_compare.errors import InputError
from seismic_compare.inputs.readers.records import read_paths
from tests import record_files as files
from tests.record_files import EW, GAL, NS, UD, rows, timed

SPACED, ALONG_LINES = timed(NS, mark=" "), files.block(NS, "%.4f,", 8)
# Each is the file, what the user gives, and the components that come back under their names.
RELEASED = [
    ("Magnitude 6.9\nUNITS OF CM/SEC/SEC\n" + SPACED, {}, {"x": NS}),
    ('"An open quote\nunits: gals.\n1995 Kobe earthquake\n' + SPACED, {}, {"x": NS}),
    ("Soil: m\nSite class: G\nThe units are (gal)\n" + SPACED, {}, {"x": NS}),
    ("単位,gal\n時間刻み,0.01\n" + ALONG_LINES, {}, {"x": NS}),
    ("Unit\tGal\nTime step: 0.01 s\n" + files.block(NS, "%10.4f", 4), {}, {"x": NS}),
    ("dt (ms): 10\n090 (Gal)\n" + rows(NS), {}, {"x": NS}),
    ("Peak 3.0 x 10^2 gal\nSet up in May\n" + rows(NS), {"unit": "gal", "step": 0.01}, {"x": NS}),
    ("A spectrum-compatible motion\nsec\tAcc_gal\n" + timed(NS, mark="\t"), {}, {"x": NS}),
    ("No.,t (s),a (m/s²)\n" + rows(range(1, 201), files.TIMES, NS / 100), {}, {"x": NS}),
    ("t,acc1 (gal),acc2 (gal)\n" + timed(NS, EW), {}, {"x acc1": NS, "x acc2": EW}),
    ("% t,Ch3 Up,Ch1 North\n" + timed(UD, NS), {"unit": "gal"}, {"x Ch1 North": NS}),
    ("t,Long(gal),Trans(gal),V(gal)\n" + timed(NS, EW, UD), {}, {"x Long": NS, "x Trans": EW}),
    ("dt = 0.01\n% NS (gal),EW (gal)\n" + rows(NS, EW), {}, {"x NS": NS, "x EW": EW}),
    ("t,note,NS (gal)\n" + timed(NS, mark=",,"), {}, {"x": NS}),
    ("Units: gal\n" + timed(NS, EW, UD), {"component": "2"}, {"x 2": EW}),
    ("断層垂直方向\nunits: gal\n" + SPACED, {}, {"x": NS}),
    ("Richtung: senkrecht zur Achse\nunits: gal\n" + SPACED, {}, {"x": NS}),
    ("Vertically incident motion\nunits: gal\n" + SPACED, {}, {"x": NS}),
]


@pytest.mark.parametrize(("text", "given", "expected"), RELEASED, ids=range(len(RELEASED)))
def test_it_is_read_as_it_was(tmp_path, text, given, expected):
    records = read_paths([files.write(tmp_path / "x", text)], **given)
    assert [(record.name, record.step) for record in records] == [(name, 0.01) for name in expected]
    for record in records:
        assert record.accelerations == pytest.approx(expected[record.name] / GAL, abs=1e-5)


@pytest.mark.parametrize(
    ("name", "text", "unit", "warning"),
    [
        ("x", "Full scale (g)\n" + timed(NS), "gal", "another unit, which was NOT USED"),
        ("x", "Vs (m/s)\n" + SPACED, "gal", "another unit, which was NOT USED"),
        ("x", "Sensor range: g\nt (s),a (gal)\n" + timed(NS), None, "NOT USED"),
        ("x", "t (s),a (gal)\n0,n/a\n" + rows(files.TIMES + 0.01, NS), "gal", "Line 2 lacks"),
        ("wave-V.txt", SPACED, "gal", "name has 'V'. Check that the record is HORIZONTAL"),
        ("Tucson_AZ.txt", SPACED, "gal", "HORIZONTAL"),
        ("set_up_01.txt", SPACED, "gal", "HORIZONTAL"),
    ],
    ids=range(7),
)
def test_it_is_read_as_it_was_with_a_warning(tmp_path, name, text, unit, warning):
    (record,) = read_paths([files.write(tmp_path / name, text)], unit=unit)
    assert record.accelerations == pytest.approx(NS / GAL, abs=1e-5)
    assert warning in " ".join(map(str, record.notes))


def test_a_folder_that_is_numbered_in_roman_numerals_is_read_whole(tmp_path):
    for numeral in "IV", "V", "X":
        files.write(tmp_path / f"wave-{numeral}.txt", SPACED)
    assert len(read_paths([tmp_path], unit="gal")) == 3


def test_a_stated_unit_that_the_release_missed_is_not_overruled(tmp_path):
    with pytest.raises(InputError, match="its unit is m/s2, but g was given"):
        read_paths([files.write(tmp_path / "x", "Einheit: m/s2\n" + timed(NS / 100))], unit="g")
