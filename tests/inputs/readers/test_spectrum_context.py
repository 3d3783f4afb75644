"""Words around a spectrum. Every file that is read spells the same three points."""

import json
import re
from pathlib import Path

import pytest

from seismic_compare.errors import InputError
from seismic_compare.inputs.readers.hazard import read_hazard
from seismic_compare.inputs.readers.spectra.files import read_spectrum
from seismic_compare.inputs.readers.spectra.reading import Request
from seismic_compare.project.loading import load
from tests import piers

ROWS = "\n0,0.4\n0.5,1\n4,0.125"
TABLE = "\nT (s),Sa (g)" + ROWS
BESIDE_AG = "T (s),ag (g),S,Se(T)\n0,0.35,1.2,0.4\n0.5,0.35,1.2,1\n4,0.35,1.2,0.125"


def read(folder, text, **choice):
    (folder / "s.csv").write_text(text, "utf-8")
    return read_spectrum(folder, Request("s.csv", **choice))


def reply(label):
    about = {"xLabel": "Period (s)", "yLabel": label}
    return json.dumps({"response": {"data": {"xs": [0, 1], "ys": [1, 2]}, "metadata": about}})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Component,Vertical\nDamping,5%" + TABLE, "vertical"),
        ("Direction,Z" + TABLE, "vertical"),
        ("T (s),Sa (g),Component\n0,0.3,Vertical\n1,0.9,Vertical", "vertical"),
        ("q,3.5\nT (s),Sd (g)" + ROWS, "reduced"),
        ("T (s),Sa q=3.5 (g)" + ROWS, "reduced"),
        ("Nome,Periodo,Sa,Smorzamento\n-,s,g,%\nRS,0,0.4,20\nRS,1,1,", "20% damping"),
        ("T (s),Sa (g)\ns,gal" + ROWS, "no unit that is known"),
        ("T (s),Reduced Sa (g)" + ROWS, "reduced"),
        ("Damping,20" + TABLE, "20% damping"),
        ("ξ (%),20" + TABLE, "20% damping"),
        ("Damping,20,%" + TABLE, "20% damping"),
        ("T (s),log10 Sa (cm/s2)" + ROWS, "logarithms"),
        ("ln T (s),Sa (g)" + ROWS, "logarithms"),
        ("T (s),Sa ×10³ (gal)" + ROWS, "multiplier"),
        ("T (s),Sa/1000 (gal)" + ROWS, "multiplier"),
        ("T (s),Sa/PGA (g)" + ROWS, "shape"),
        (BESIDE_AG, r"no unit that is known in the heading 'Se\(T\)'"),
        (reply("Vertical SA (g)"), "vertical"),
        (reply("SA, 20% damping (g)"), "20% damping"),
        (reply("ln SA (g)"), "logarithms"),
        ("#,,\"kind='std'\"\nlon,lat,0.1~PGA,0.1~SA(1.0)\n1,2,0.1,0.1", "standard deviations"),
    ],
)
def test_it_is_refused_by_its_cause(tmp_path, text, cause):
    with pytest.raises(InputError) as caught:
        read(tmp_path, text)
    (problem,) = caught.value.problems
    assert re.search(cause, problem.message)


@pytest.mark.parametrize(
    ("text", "choice"),
    [
        ("Vertical datum NAVD88; boring log B-1; M = 7, R = 5 km; q = 1.0" + TABLE, {}),
        ("Design spectrum, AEP 1/1000, 4x10^-4 a year\nDamping,5" + TABLE, {}),
        ("Horizontal and vertical\nT (s),Horizontal Sa (g)" + ROWS, {}),
        ("q = 3.5\nT (s),Sd (g),Se (g)\n0,0.3,0.4\n0.5,0.3,1\n4,0.1,0.125", {}),
        (BESIDE_AG, {"units": ("s", "g")}),
        (BESIDE_AG.replace("Se(T)", "Acceleration (g)"), {}),
    ],
)
def test_harmless_words_stop_nothing(tmp_path, text, choice):
    found = read(tmp_path, text, **choice)
    assert found[:2] == ((0, 0.5, 4), (0.4, 1, 0.125))
    assert not any("check" in str(note).lower() for note in found.notes[1:])


@pytest.mark.parametrize(
    "text",
    [
        "Spettro di risposta - componente verticale" + TABLE,
        "Vertical (2/3 of horizontal)" + TABLE,
        "Design spectrum\nBehaviour factor q,3.5" + TABLE,
        "Design spectrum (R = 3.5)" + TABLE,
        "Ground,q\nC,3.5" + TABLE,
        "20% damped (from the 5% damped one)" + TABLE,
        "Bearing damping: 15%" + TABLE,
        "η = 0.63" + TABLE,
        "Values are log10" + TABLE,
        "Accelerations x 1000" + TABLE,
        "T (s),Sa (g),q\n0,0.4,3.5\n0.5,1,3.5\n4,0.125,3.5",
        "T (s),Sa (g),key,value\n0,0.4,Soil,C\n0.5,1,Damping,20\n4,0.125",
        TABLE + "\nNote: vertical component",
    ],
)
def test_free_text_only_warns(tmp_path, text):
    found = read(tmp_path, text)
    assert found[:2] == ((0, 0.5, 4), (0.4, 1, 0.125))
    assert "CHECK that the spectrum is horizontal" in " ".join(map(str, found.notes))


def test_a_lone_ratio_under_an_unknown_word_may_be_the_damping(tmp_path):
    text = "Nimi,Jakso,Kiihtyvyys,Vaimennus\nTeksti,s,g,Yksikötön\nRS,0,0.4,0.2\nRS,1,1,"
    assert "gives 0.2 under 'Vaimennus" in " ".join(map(str, read(tmp_path, text).notes))
    assert "damping" not in " ".join(map(str, read(tmp_path, text.replace("0.2", "0.05")).notes))


LOW, HIGH = (0.4, 1, 0.125), (0.5, 1.5, 0.25)
BESIDE = "\n0,0.4,0.5\n0.5,1,1.5\n4,0.125,0.25"


@pytest.mark.parametrize(
    "text",
    [
        "Periyot (sn),475 yıl (g),2475 yıl" + BESIDE,
        "T (s),475 (g),2475" + BESIDE,
        "T (s),Sa (X) [g],Sa (Y)" + BESIDE,
        "T (s),Sa (g),Sa (g)" + BESIDE,
        ",Kallio,Savi\nT (s),Sa (g),Sa (g)" + BESIDE,
        "T (s),Sa (g),T (s),Sa (g)\n0,0.4,0,0.5\n0.5,1,0.5,1.5\n4,0.125,4,0.25",
        "Kohde,T (s),Sa (g)\nA,0,0.4\nB,0,0.5\nA,0.5,1\nB,0.5,1.5\nA,4,0.125\nB,4,0.25",
        "地点,周期 (s),Sa (g)\n甲,0,0.4\n,0.5,1\n,4,0.125\n乙,0,0.5\n,0.5,1.5\n,4,0.25",
        "poe,period,iml\n0.1,0,0.4\n0.1,0.5,1\n0.1,4,0.125\n0.02,0,0.5\n0.02,0.5,1.5\n0.02,4,0.25",
    ],
)
def test_of_several_spectra_each_can_be_chosen_by_the_name_that_is_offered(tmp_path, text):
    with pytest.raises(InputError, match="holds 2 spectra") as caught:
        read(tmp_path, text)
    names = re.findall("'(.*?)'", caught.value.problems[0].message)
    assert [read(tmp_path, text, curve=name).accelerations for name in names] == [LOW, HIGH]


def test_a_column_that_follows_from_the_spectrum_is_no_rival(tmp_path):
    """They are 1 / T, Sa g T / 2 pi, Sa g (T / 2 pi)^2, Sa in gal, a shape and a factor."""
    text = (
        "No,T (s),f,Sa (g),Sv,Sd,Sa2,Ch(T),N\n1,0.1,10,0.4,6.24,0.0994,392,1,1\n"
        "2,0.5,2,1,78.0,6.21,981,2.5,1\n3,4,0.25,0.125,78.0,49.7,123,0.3125,1.6"
    )
    assert read(tmp_path, text).accelerations == LOW


@pytest.mark.parametrize(
    ("text", "doubt"),
    [("T (s),Sa (gal)" + ROWS, "IMPLAUSIBLY WEAK"), ("T (s),ag (g)\n0,0.3\n2,0.3", "HARDLY FALLS")],
)
def test_implausible_numbers_are_questioned(tmp_path, text, doubt):
    assert doubt in " ".join(map(str, read(tmp_path, text).notes))


def test_a_sized_file_finds_a_long_spectrum_and_its_hazard_from_another_folder(seiscmp):
    for folder in "in", "out":
        Path(folder).mkdir()
    rows = "".join(f"{n / 100},0.1,{0.5 / (1 + n / 100)}\n" for n in range(400))
    Path("in/s.csv").write_text("T,low,high\n" + rows)
    Path("in/plain.csv").write_text("T (s),note,Sa (g)\n" + rows)
    Path("in/h.csv").write_text("PGA (g),annual rate\n0.2,0.02\n0.8,0.002")
    chosen = {"file": "s.csv", "curve": "high", "units": ["s", "g"]}
    designs = [{"code": "ec8"}, {"code": "ec8", "label": "B", "site": {"spectrum": "plain.csv"}}]
    piers.write(
        "in/p.yaml", site={"spectrum": chosen}, designs=designs, assessment={"hazard": "h.csv"}
    )
    seiscmp("size", "in/p.yaml", "--vary", "ties", "--output", "out/p.yaml")
    before, after = load("in/p.yaml"), load("out/p.yaml")
    assert after.root["site"]["spectrum"].plain() == chosen | {"file": "../in/s.csv"}
    assert [e.design.action for e in after.entries] == [e.design.action for e in before.entries]
    (offer,) = read_hazard(after.root["assessment"]["hazard"], Path("out"), None)
    assert list(offer.read().rates) == [0.02, 0.002]
