"""Files that a release read rightly are read the same. The expected values are those releases'."""

from pathlib import Path

import pytest

from seismic_compare.errors import InputError
from seismic_compare.inputs.readers.hazard import read_hazard
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.readers.spectra.files import read_spectrum
from seismic_compare.inputs.readers.spectra.reading import Request
from seismic_compare.studies.many.inventory import open_inventory
from seismic_compare.studies.many.template import Template
from tests import piers

WORKBOOKS = piers.ROOT / "tests/released/tables"
POINTS = "0,0.4\n0.5,1\n4,0.125\n"
SPECTRA = {
    "b460b87": [
        "# NZS 1170.5 elastic site spectrum, Z=0.4, R=1.8, N=1\nT (s),C(T) (g)\n" + POINTS,
        "Vertical loads are in another file\nperiod (s),sa (g)\n" + POINTS,
        "Bearings at 15% damping\nT\tSa\n(s)\t(g)\n" + POINTS.replace(",", "\t"),
        "T (s),Ch(T),C(T) (g)\n0,1,0.4\n0.5,2.5,1\n4,0.3125,0.125",
        "T (s),Sa (g),q\n0,0.4,3.5\n0.5,1,3.5\n4,0.125,3.5",
        "T (s),Sa (g)\nNaN\n" + POINTS,
    ],
    "8072016": [
        "Standort 7;\n\nT [s];Se [g];\n" + POINTS.replace(",", ";").replace(".", ","),
        "f (Hz),Sa (g)\n0.25,0.125\n2,1\nPGA,0.4",
        "T (s),Sa h=10% (g),Sa h=5% (g)\n0,0.3,0.4\n0.5,0.7,1\n4,0.1,0.125",
        "Lat,35.1\nDamping,5%\nPeriod,Sa\nsec,g\n" + POINTS,
    ],
}
HAZARDS = {
    "b460b87": [
        "Vertical lift span, design life 100 years\nPGA (g),annual rate\n0.2,0.02\n0.8,0.002",
        "Probabilistic study\nPGA (g),value\n0.2,0.02\n0.8,0.002",
        "Return period (yr),PGA [g]\n50,0.2\n500,0.8",
        "PGA (g),annual rate,std\n0.2,0.02,0.008\n0.8,0.002,0.001",
        "PGA (g),annual rate,Hajonta\n0.2,0.02,0.005\n0.8,0.002,0.0005",
        "PGA (g),annual rate\nNaN\n0.2,0.02\n0.8,0.002",
    ],
    "8072016": [
        "PGA (g);AEP (1 in X)\n0,2;50\n0,8;500",
        "PGA (g),Fault,Grid,Total\n0.2,0.01,0.01,0.02\n0.8,0.001,0.001,0.002",
        "PGA (g),events per year\n0.2,0.02\n0.8,0.002",
        "name,lon,lat,0.2,0.8\nA,1,2,0.02,0.002",
    ],
}
PIERS = [
    ["10.5 m", "2.4 m", "7000 kN", "150 mm", "D35"],
    ["12.25 m", "2.2 m", "16025 kN", "125 mm", "D32"],
    ["9 m", "2.4 m", "8000 kN", "150 mm", "D35"],
]


def by_release(texts):
    return [
        pytest.param(text, id=f"{release}-{number}")
        for release, some in texts.items()
        for number, text in enumerate(some)
    ]


def inventory(name):
    template = Template(Node.of(piers.document()), Path("pier.yaml"))
    _, items, notes = open_inventory(WORKBOOKS / name, template)
    rows = [str(i.problem) if i.problem else [n.value for _, n in i.changes][:5] for i in items]
    return rows, " ".join(map(str, notes()))


@pytest.mark.parametrize("text", by_release(SPECTRA))
def test_spectra(tmp_path, text):
    (tmp_path / "s.csv").write_text(text)
    assert read_spectrum(tmp_path, Request("s.csv"))[:2] == ((0, 0.5, 4), (0.4, 1, 0.125))


def beside(folder, heading, values, headed="Sa (g)", **choice):
    """Reads a table that has one more column than the spectrum of `POINTS`."""
    rows = (f"{row},{value}" for row, value in zip(POINTS.split(), values, strict=True))
    (folder / "s.csv").write_text("\n".join([f"T (s),{headed},{heading}", *rows]), "utf-8")
    return read_spectrum(folder, Request("s.csv", **choice))


@pytest.mark.parametrize(
    ("heading", "values"),
    [
        ("sigma", (0.5, 0.7, 0.2)),  # by its heading
        ("84th percentile", (0.7, 1.8, 0.25)),
        ("Hajonta", (0.1, 0.3, 0.05)),  # It is nowhere stronger.
        ("475", (0.2, 0.5, 0.125)),
        ("Hajonta", (0.65, 0.7, 0.6)),  # It is nearly flat.
        ("Hajonta", (0.7, 0.5, 0.2)),  # It has no peak.
        ("beta", (1, 2.5, 0.3125)),  # It is the spectrum over its first value.
        ("N", (9, 9, 2)),  # It is a count.
    ],
)
def test_the_column_with_a_unit_is_taken_with_a_warning(tmp_path, heading, values):
    found = beside(tmp_path, heading, values)
    assert found.accelerations == (0.4, 1, 0.125)
    assert f"no unit for '{heading}'. CHECK that 'Sa (g)'" in " ".join(map(str, found.notes))
    assert beside(tmp_path, heading, values, curve=heading).accelerations == values


@pytest.mark.parametrize("values", [(785, 1961, 245), (80, 200, 25)], ids=["gal", "%g"])
def test_a_column_that_may_be_a_spectrum_in_another_unit_draws_the_warning(tmp_path, values):
    """Each is twice the spectrum. Both releases took the column with the unit."""
    found = beside(tmp_path, "Level 2", values)
    assert found.accelerations == (0.4, 1, 0.125)
    assert "no unit for 'Level 2'. CHECK" in " ".join(map(str, found.notes))


@pytest.mark.parametrize("heading", ["sigma 475", "Sd 475"])
def test_a_name_that_two_columns_share_means_the_one_with_a_unit(tmp_path, heading):
    found = beside(tmp_path, heading, (0, 6.21, 49.7), "Sa 475 (g)", curve="475")
    assert found.accelerations == (0.4, 1, 0.125)


@pytest.mark.parametrize(
    ("headed", "heading", "values"),
    [
        ("Sa (g)", "Savi", (0.6, 1.5, 0.3)),
        ("Kallio (g)", "Savi", (0.3, 0.8, 0.2)),  # It is stronger only at long periods.
        ("Sa 475 yr (g)", "2475 yr", (1, 2.5, 0.3125)),
        ("Sa rock (g)", "Sa soil", (0.6, 0.9, 0.7)),
        ("16th percentile (g)", "84th percentile", (0.7, 1.8, 0.25)),
    ],
)
def test_a_stronger_spectrum_that_the_releases_missed_is_asked_about(
    tmp_path, headed, heading, values
):
    with pytest.raises(InputError, match="holds 2 spectra"):
        beside(tmp_path, heading, values, headed)


def test_a_scatter_does_not_stand_in_for_a_spectrum_that_is_refused(tmp_path):
    with pytest.raises(InputError, match="is a vertical spectrum"):
        beside(tmp_path, "sigma", (0.5, 0.7, 0.2), "Vertical (g)")


@pytest.mark.parametrize("text", by_release(HAZARDS))
def test_hazard_curves(tmp_path, text):
    (tmp_path / "h.csv").write_text(text)
    curve = read_hazard(Node("h.csv"), tmp_path, None)[0].read()
    assert curve.accelerations == pytest.approx([0.2, 0.8])
    assert curve.rates == pytest.approx([0.02, 0.002])


def test_a_higher_hazard_that_the_releases_missed_is_asked_about(tmp_path):
    (tmp_path / "h.csv").write_text("PGA (g),annual rate,Savi\n0.2,0.02,0.01\n0.8,0.002,0.003")
    with pytest.raises(InputError, match="has 2 curves"):
        read_hazard(Node("h.csv"), tmp_path, None)[0].read()


@pytest.mark.parametrize("name", ["title-word", "spacing-format", "pick-list-sheet", "unnamed-sum"])
def test_workbooks(name):
    assert inventory(f"{name}.xlsx")[0] == PIERS


def test_what_both_releases_misread_in_a_workbook_is_said():
    assert "averages are skipped, in rows: 5" in inventory("unnamed-sum.xlsx")[1]
    *sound, footnoted = inventory("superscript.xlsx")[0]
    assert sound == PIERS[:2] and "pier.height: has a raised or lowered '2'" in footnoted
