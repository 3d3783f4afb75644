"""An oblong column of 99 by 66 in, with two #8 hoops at 5 in under 2 in of cover.

Each hoop's centreline is 61 in across, and their centres are 33 in apart.
"""

from math import acos, pi, sqrt

import numpy as np
import pytest
import yaml
from pytest import approx

import seismic_compare
from seismic_compare.errors import InputError
from seismic_compare.mechanics.structures.lone_pier import LonePier
from tests.codes.test_verdicts import FOLDER, run
from tests.piers import notes, number

INCH, KIP = 0.0254, 4.448222


def hooped(codes=(), hoops=2, direction=None, section=None, **pier):
    section = {"interlocking_hoops": hoops} | (section or {})
    return run("caltrans-interlocking", codes, direction, pier={"section": section, **pier})


@pytest.fixture
def file(seiscmp):
    document = yaml.safe_load((FOLDER / "caltrans-interlocking.yaml").read_text("utf-8"))
    document["pier"]["section"]["interlocking_hoops"] = 2
    with open("pier.yaml", "w", encoding="utf-8") as stream:
        yaml.safe_dump(document, stream)
    return "pier.yaml"


def test_caltrans_passes_its_standard_oblong_column():
    for result in hooped():
        assert result.passed and result.check("leg_spacing") is None
        assert result.check("confinement").capacity == approx(4 * 0.79 / (61 * 5))
        assert number(result, "shear_steel") == approx(2 * pi / 2 * 0.79 * 60 * 61 / 5 * KIP)
        assert result.check("hoop_centres").ratio == approx(33 / (0.75 * 61))


def test_typed_as_ties_it_is_not_failed_but_told_of_the_key():
    for result in run("caltrans-interlocking"):
        assert result.status == "out_of_scope" and "interlocking_hoops" in notes(result)


def test_each_core_is_confined_as_a_round_columns():
    round_ = {"shape": "circle", "diameter": "5.5 ft"}
    (one, _), (two, _) = (
        run("caltrans-interlocking", pier={"section": round_, "ties": {"legs": 2}}),
        hooped(),
    )
    assert number(two, "confined_strength") == approx(number(one, "confined_strength"), rel=5e-3)


@pytest.mark.parametrize(
    ("code", "share"),
    [("caltrans-1.2", 0.75), ("aashto-guide-2011", 0.75), ("aashto-lrfd-2017", 0.75), ("ec8", 0.6)],
)
def test_the_hoops_must_overlap_enough(code, share):
    (result,) = hooped([code], direction="longitudinal", section={"width": "112 in"})
    assert result.check("hoop_centres").ratio == approx(46 / (share * 61))
    assert not result.passed


@pytest.mark.parametrize(
    "code", ["jra-2002", "jra-2012", "jra-2017", "jsce-1996", "aashto-1996", "nz-2016"]
)
def test_an_edition_with_no_rule_for_them_says_so(code):
    for result in hooped([code]):
        assert not result.passed and "interlocking hoops" in " ".join(map(str, result.out_of_scope))


@pytest.mark.parametrize("direction", ["longitudinal", "transverse"])
def test_the_core_is_the_two_circles_and_the_bars_lie_against_them(file, direction):
    column = LonePier(*seismic_compare.load(file).base_structure(), direction).member.base
    lens = 61**2 / 2 * (acos(33 / 61) - 33 / 61 * sqrt(1 - (33 / 61) ** 2))
    assert column.section.ties.core_area == approx((pi / 2 * 61**2 - lens) * INCH**2)
    grid = np.linspace(-50, 50, 1501)
    along, across = np.meshgrid(grid, grid)
    inside = np.hypot(np.abs(along) - 16.5, across) < 30.5
    lever = along if column.section.transverse else across
    inertia = (lever[inside] ** 2).sum() * (100 / 1500) ** 2 * INCH**4
    assert sum(part.inertia for part in column.section.core) == approx(inertia, rel=2e-3)
    along, across = (column.section.bars.y, column.section.bars.x)[
        :: 1 if column.section.transverse else -1
    ]
    assert np.hypot(np.abs(along) - 16.5 * INCH, across) == approx((30 - 0.705) * INCH)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"section": {"width": "14 ft"}}, "too few to overlap"),
        ({"ties": {"legs": 7}}, "does not go with interlocking hoops"),
        ({"bars": [{"size": "#11", "count": 9, "at": "faces", "cover": "2 in"}]}, "Use ring"),
        ({"section": {"shape": "rectangle", "width": "8 ft", "depth": "5 ft"}}, "does not belong"),
    ],
)
def test_what_cannot_be_built(change, words):
    with pytest.raises(InputError, match=words):
        hooped(**change)


@pytest.mark.thorough
def test_they_are_sized_written_and_drawn(seiscmp, file):
    assert seiscmp("size", file, "--vary", "bars,ties", "--output", "sized.yaml").exit_code == 0
    assert seismic_compare.load("sized.yaml").base_structure()[0].section.interlocking_hoops == 2
    assert seiscmp("report", "sized.yaml").exit_code == 0
    with open("report.html", encoding="utf-8") as page:
        assert page.read().count('<g transform="translate(') >= 2
