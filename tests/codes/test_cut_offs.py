"""Where bars may end, by each edition's own rule. The arithmetic is in each test.

The circle is 2.4 m across and 10 m high, with 54 D35 of 345 MPa in concrete of 27 MPa. The centroid
of the tension half of its ring is 2 x 1.08 / pi = 0.687 m from the centre, so d = 1.887 m.
"""

import pytest
from pytest import approx

import seismic_compare
from seismic_compare.codes import registry
from tests import piers
from tests.codes.test_verdicts import FOLDER, run
from tests.piers import bars, number
from tests.random_piers import mapped, spectrum

D = 1.2 + 2 * 1.08 / 3.1416
LOOSE = [{"from": "3 m", "ties": {"spacing": "280 mm"}}]


def cut(code, level=6.0, stopped=18, options=None, site=None, **more):
    options = ({"motion": "II"} if code.startswith("jra") else {}) | (options or {})
    ending = bars("D35", stopped, "ring") | {"ends": f"{level} m"}
    pier = {"bars": [bars("D35", 54 - stopped, "ring"), ending], **more}
    return piers.checked(code, "circle", options, pier=pier, site=site or spectrum(1.6))


def share_at(result):
    return 1 - number(result, "change_1_level") / 10


@pytest.mark.parametrize(
    ("code", "extension"),
    [
        *((code, 2.4) for code in ("jra-2002", "jra-2012", "jra-2017")),  # the least side
        *((code, D) for code in registry.EDITIONS if code.startswith(("aashto", "caltrans"))),
        ("nz-2016", 1.3 * D),
        # 34.9 x 345 / (4 x 0.28 x 9 / 1.3), and d of the square of equal area: 1.0635 + 0.972.
        ("jsce-1996", 1.553 + 2.036),
    ],
)
def test_how_far_bars_run_past_where_they_are_needed(code, extension):
    assert number(cut(code), "change_1_level") == approx(6 - extension, abs=0.015)


def test_a_long_development_length_governs_the_extension():
    """3.5 x 60 / sqrt(4) = 105 in for a #18, as in WSDOT's WBFL. The pier's d is 76 in."""
    layer = {"size": "#18", "count": 14, "at": "ring", "cover": "2 in"}
    pier = {"bars": [layer, layer | {"ends": "8 m"}], "steel": {"yield": "60 ksi"}}
    pier["concrete"] = {"strength": "4 ksi"}
    result = piers.checked("caltrans-1.2", "circle", pier=pier, site=spectrum(1))
    assert number(result, "change_1_level") == approx(8 - 105 * 0.0254)


@pytest.mark.parametrize(("level", "passes"), [(16.6, False), (17.0, True)])
def test_jras_bars_reach_the_height_of_its_formula(level, passes):
    """With Myi / MyB = 0.62, hi = 20 (1 - 0.31) + 3 = 16.8 m (the review's)."""
    layers = [bars("D38", 38, "faces", 150), bars("D38", 38, "faces", 270) | {"ends": f"{level} m"}]
    result, _ = run("jra-cut-off", pier={"bars": [*layers, bars("D38", 19, "sides", 150)]})
    assert result.check("cut_off").passed == passes


def test_jra_stops_a_third_at_most_and_ties_the_cut_off_closely():
    result, _ = run("jra-cut-off")
    assert result.status == "failed"
    assert result.check("bars_continued").ratio == approx(2 / 3 / (114 / 190))
    assert result.check("tie_spacing_above").ratio == approx(300 / 150)


@pytest.mark.parametrize(("start", "passes"), [(9.5, False), (9.7, True)])
def test_jras_close_ties_run_for_one_and_a_half_sides(start, passes):
    """6 + 1.5 x 2.4 = 9.6 m."""
    above = [{"from": f"{start} m", "ties": {"spacing": "300 mm"}}]
    assert cut("jra-2002", above=above).check("tie_spacing_above").passed == passes


@pytest.mark.parametrize("code", ["jra-2012", "jra-2017"])
@pytest.mark.parametrize(("height", "least"), [(29.9, 1), (30, 2 / 3)])
def test_from_2012_bars_stop_only_in_a_tall_pier(code, height, least):
    assert cut(code, 26, 12, height=f"{height} m").check("bars_continued").demand == approx(least)


def test_bars_that_end_close_together_count_as_one_cut_off():
    def continued(second):
        groups = [bars("D35", 12, "ring") | {"ends": f"{z} m"} for z in (6, second)]
        pier = {"bars": [bars("D35", 30, "ring"), *groups]}
        return piers.checked("jra-2002", "circle", {"motion": "I"}, pier=pier).check(
            "bars_continued"
        )

    assert continued(6.5).capacity == approx(30 / 54)
    assert continued(9).capacity == approx(30 / 42)


@pytest.mark.parametrize("code", ["aashto-lrfd-2017", "aashto-guide-2011", "caltrans-2.0"])
@pytest.mark.parametrize(("stopped", "passes"), [(26, True), (28, False)])
def test_lrfd_stops_half_at_most(code, stopped, passes):
    assert cut(code, 9, stopped).check("bars_continued").passed == passes


def test_a_change_of_section_alone_is_no_cut_off_under_jra():
    above = [{"from": "5 m", "section": {"diameter": "2.3 m"}}]
    result = piers.checked("jra-2002", "circle", {"motion": "I"}, pier={"above": above})
    assert result.check("cut_off").demand == approx(0.6 * number(result, "first_yield_moment"))


@pytest.mark.parametrize("code", ["aashto-1996", "aashto-lrfd-2017"])
def test_aashto_keeps_a_hinge_away_from_loose_ties(code):
    close = {"ties": {"size": "D29", "spacing": "90 mm"}}
    site = mapped(1.0) | {"coefficient": 0.8}
    loose, tied = cut(code, site=site, above=LOOSE, **close), cut(code, site=site, **close)
    hinging = 1.3 * number(loose, "nominal_moment")
    assert loose.check("cut_off").demand == approx(hinging * share_at(loose))
    assert tied.check("cut_off").demand == approx(number(tied, "design_moment") * share_at(tied))


@pytest.mark.parametrize(
    ("code", "options"),
    [
        ("aashto-1996", {"category": "D"}),
        ("aashto-lrfd-2017", {"zone": 4}),
        ("aashto-guide-2011", {}),
        ("ec8-2005", {}),
        ("ec8-2005", {"behaviour": "limited"}),
        ("nz-2016", {}),
        ("jsce-1996", {}),
    ],
)
def test_a_pier_that_stays_elastic_needs_no_capacity_design(code, options):
    result = cut(code, 4.5, options=options, site={"coefficient": 0.05}, above=LOOSE)
    assert result.check("cut_off").passed


def test_aashto_1996_and_jsce_want_spare_shear_strength_where_bars_end():
    above = [{"from": "5 m", "ties": {"spacing": "250 mm"}}]
    old, jsce = (cut(code, above=above) for code in ("aashto-1996", "jsce-1996"))
    full = number(old, "stretch_3_shear_capacity")
    spare = 0.85 * 60 * 6.895 * 2.4 * D  # 60 psi on b d, in kN
    assert old.check("shear_above").capacity == approx(max(2 / 3 * full, full - spare), rel=2e-3)
    assert jsce.check("shear_above").demand == approx(1.5 * jsce.check("shear").demand)


def test_eurocode_shifts_the_tension_by_half_the_lever_arm():
    """z = 0.9 x (4 - 0.12) m, and ties of 11 legs carry the shear at 45 degrees."""
    (result,) = run("ec8-tension-shift")
    assert number(result, "change_1_tension_shift") == approx(0.9 * 3.88 / 2)
    assert result.check("cut_off").ratio == approx(1.16, abs=0.015)  # the review's


def test_light_ties_need_flat_struts_and_so_a_longer_shift():
    above = [{"from": "4 m", "ties": {"size": "10 mm", "spacing": "300 mm", "legs": 6}}]
    (result,) = run("ec8-tension-shift", pier={"above": above})
    assert number(result, "change_1_tension_shift") == approx(2.5 * 0.9 * 3.88 / 2)


def test_a_limited_ductile_pier_covers_its_design_moment_with_a_reserve():
    (result,) = run("ec8-limited-cut-off")
    there = number(result, "design_moment") * share_at(result)
    assert result.passed and result.check("cut_off").demand == approx(1.3 * there)


@pytest.mark.parametrize(("code", "most"), [("jra-2002", 1 / 3), ("jra-2017", 0)])
@pytest.mark.sampled(every=2)
def test_sizing_obeys_jras_rule(code, most, tmp_path, seiscmp):
    flags = "--code", code, "--one-section", "--output", "sized.yaml"
    assert seiscmp("size", FOLDER / "jra-cut-off.yaml", *flags).exit_code == 0
    pier, _ = seismic_compare.load("sized.yaml").base_structure()
    stopped = [group for group in pier.bars if group.ends]
    assert sum(g.total * g.size.area for g in stopped) <= most * pier.steel_area
    assert all(group.ends > 16 for group in stopped) and bool(stopped) == bool(most)
