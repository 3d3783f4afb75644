"""Piers that must not pass, or not so easily. Each expected value is worked out in its test.

Figures marked "the review's" were calculated apart from the package, by a model.
"""

import json
from math import pi, sqrt
from pathlib import Path

import pytest
import yaml

import seismic_compare
from seismic_compare.codes import registry
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.project.loading import build_project
from seismic_compare.sheets.results import Check, Criterion, DesignResult, Provision
from tests import piers
from tests.piers import notes, number
from tests.random_piers import mapped, spectrum

FOLDER = Path(__file__).with_name("verdicts")
KSI, INCH = 6.894757, 0.0254
editions = pytest.mark.parametrize("code", registry.EDITIONS)


def run(name, codes=(), direction=None, **override):
    root = Node.of(yaml.safe_load((FOLDER / f"{name}.yaml").read_text("utf-8")), name, 1)
    file = build_project(root.merged(Node.of(override)), Path(name), [])
    return seismic_compare.check(file, codes, direction=direction)


def one(code, shape="circle", options=None, **overrides):
    options = ({"motion": "II"} if code.startswith("jra") else {}) | (options or {})
    return piers.checked(code, shape, options, **({"site": mapped(0.8)} | overrides))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("bearings-jra", "bearings needs a dynamic analysis"),
        ("tall-jra", "36 m, and the limit is 30 m"),
        ("tall-jra", "limit is 1.5 s"),
        ("weak-ties", "235 MPa, and the limit is 345 MPa"),
        ("grade-100", "689 MPa, and the limit is 552 MPa"),
        ("thin-wall", "39.1, and the limit is 35"),  # (24 x 12 - 14) / 7
    ],
)
def test_out_of_scope(name, words):
    for result in run(name):
        assert not result.passed and words in " ".join(map(str, result.out_of_scope))


@pytest.mark.parametrize(
    ("name", "check", "ratio"),
    [
        ("hoop-table", "confinement", 0.006 / (4 * 0.44 / ((72 - 7 + 1.41 + 0.75) * 7))),
        ("tie-spacing-jra", "tie_spacing", 200 / 150),
        ("wide-spiral", "tie_spacing", 12 / 6),
        ("crowded-cage", "tie_gap", 1 / 0.25),
        ("crowded-cage", "bar_gap", 1.5 * 1.27 / (64.5 * pi / 120 - 1.27)),
        ("stronger-passes", "min_steel", 0.135 * 35 / 414 / (33 * 1.56 * INCH**2 / pi)),
        ("thin-wall", "tie_spacing", 12 / (1.25 * 7)),
        ("thin-wall", "wall_layers", 2),
        # The review's.
        ("round-stiffness", "strength", 1.03),
        ("long-cell", "strength", 1.12),
        ("sustained-moment", "strength", 1.28),
        ("spectrum-drops-minimums", "level1_concrete_stress", 1.85),
    ],
)
def test_the_check_that_fails(name, check, ratio):
    for result in run(name):
        assert result.check(check).ratio == pytest.approx(ratio, rel=0.01) and not result.passed


def test_elastomeric_bearings_hold_eurocodes_q_to_one_and_a_half():
    (result,) = run("bearings-ec8")
    assert number(result, "force_reduction") == 1.5 and not result.passed


@pytest.mark.parametrize(
    ("code", "reduced", "own"),
    [
        ("aashto-1996", "force_reduction", 3),
        ("aashto-lrfd-2017", "force_reduction", 3),
        ("nz-2016", "system_ductility", 4),
        ("jsce-1996", "system_ductility", None),
    ],
)
def test_bearings_do_not_yield(code, reduced, own):
    result = one(code, superstructure={"bearing_stiffness": "15000 kN/m"})
    pier_share = 1 - number(result, "lateral_stiffness") / 15000
    mu = own or number(result, "allowable_ductility")
    assert number(result, reduced) == pytest.approx(1 + (mu - 1) * pier_share)


@pytest.mark.parametrize("code", ["jra-2002", "aashto-1996", "aashto-lrfd-2017", "ec8-2005"])
def test_a_soft_foundation_is_refused_only_if_the_pier_on_it_yields(code):
    pier = {"foundation": {"sway": "4000 kN/m", "rocking": "1e8 kN*m/rad"}}
    weak, strong = (one(code, pier=pier, site={"coefficient": C}) for C in (0.1, 0.8))
    assert "Springs do not yield" not in notes(weak)
    assert "Springs do not yield" in " ".join(map(str, strong.out_of_scope))


def test_a_replaced_spectrum_makes_jras_range_a_partial_check():
    (result,) = run("tall-jra", designs=[{"code": "jra-2017", "motion": "II", "khc0": 0.7}])
    assert result.passed and not result.complete and "30 m" in str(result.left_out)


@editions
def test_a_sites_spectrum_counts_for_two_thirds_of_the_map(code):
    own = one(code, site=mapped(1))
    site = mapped(1) | {"caltrans": spectrum(0.05)} | spectrum(0.05)
    floored = number(one(code, site=site), "elastic_coefficient")
    share = 0.05 if code.startswith("caltrans") else 2 / 3  # Caltrans has no map of its own
    assert floored == pytest.approx(share * number(own, "elastic_coefficient"))


@editions
def test_an_unstated_foundation_earns_no_rising_branch(code):
    site = {"spectrum": [["0 s", "0.4 g"], ["1 s", "1 g"], ["3 s", "0.3 g"]]}
    assumed, rigid = (
        one(code, site=site, pier={"height": "6 m", "foundation": base}) for base in (None, "rigid")
    )
    assert number(assumed, "elastic_coefficient") == 1
    assert number(rigid, "elastic_coefficient") == pytest.approx(
        0.4 + 0.6 * number(rigid, "period")
    )
    assert rigid.facts["structural_model"].text == "cantilever, fixed base, no bearings"
    assert "Model: cantilever, fixed base (assumed), no bearings." in notes(assumed)


def test_the_codes_own_rising_branch_needs_a_foundation_too():
    (assumed,), (rigid,) = run("fixed-base"), run("fixed-base", pier={"foundation": "rigid"})
    assert number(assumed, "elastic_coefficient") == 1.75 and not assumed.passed
    rising = 3.22 * number(rigid, "period") ** (2 / 3)
    assert number(rigid, "elastic_coefficient") == pytest.approx(rising) and rigid.passed


def test_transverse_inertia_acts_at_the_transverse_height():
    (absent,) = run("transverse-height")
    (given,) = run("transverse-height", pier={"transverse_height": "11.8 m"})
    assert "No transverse_height is given" in notes(absent)
    assert given.worst.ratio == pytest.approx(1.26, abs=0.02)  # the review's


def test_the_category_is_the_sites():
    short, tall = run("category-by-pier")
    # T (0.31 - 0.11 (T - 2)) is greatest at 2.409 s.
    assert number(short, "one_second_acceleration") == pytest.approx(0.9 * 0.53**2 / 0.44)
    (above,) = run("spectrum-above-map")
    assert {each.facts["category"].text for each in (short, tall, above)} == {"D"}


@pytest.mark.parametrize("direction", ["both", None])
def test_own_forces_stay_with_their_direction(direction):
    *_, transverse = run("own-forces", direction=direction)
    assert number(transverse, "elastic_moment") == pytest.approx(48000 * 1.355818)
    assert transverse.check("strength").ratio == pytest.approx(1.35, abs=0.01)  # the review's


def test_a_dead_load_moment_acts_in_both_load_cases():
    on_the_pier = {"transverse_dead_load_moment": "4000 kip*ft"}
    by_the_pier = run("dead-moment", "L", pier=on_the_pier)[0]
    by_the_option = run("dead-moment", "T", direction="both")[0]
    for result in by_the_pier, by_the_option:
        assert result.check("strength").ratio == pytest.approx(1.07, abs=0.01)  # the review's


@editions
@pytest.mark.parametrize("moment", ["3000 kN*m", "-3000 kN*m"])
def test_a_dead_load_moment_adds_its_share_to_the_shear_at_hinging(code, moment):
    strong = {"ties": {"size": "D25", "spacing": "100 mm"}}
    plain, loaded = (
        one(code, site=mapped(1.7), pier=strong | {"dead_load_moment": m})
        for m in ("0 kN*m", moment)
    )
    assert number(loaded, "shear_demand") == pytest.approx(number(plain, "shear_demand") + 300)
    worse = [check.id for check in loaded.checks if check.ratio > plain.check(check.id).ratio]
    assert {"strength", "ductility"} & set(worse)


def test_a_higher_ultimate_raises_the_shear_and_not_the_strength():
    hard, expected = run("ultimate-ignored")
    assert number(hard, "plastic_moment") == number(expected, "plastic_moment")
    assert 1 < number(hard, "shear_demand") / number(expected, "shear_demand") < 110 / 95


def test_ties_count_over_the_shaft_at_most():
    _, result = run("squat-wall", pier={"foundation": "rigid"})
    assert number(result, "shear_steel") == pytest.approx(3 * 198.6e-3 * 345 * 4000 / 150)


@editions
def test_ties_above_a_short_shaft_carry_nothing(code):
    taller, shorter = (one(code, pier={"shaft_height": f"{m} m"}) for m in (1, 0.5))
    assert number(taller, "shear_steel") == pytest.approx(2 * number(shorter, "shear_steel"))


def test_jsce_wants_a_least_amount_of_tension_steel():
    # One face has 12 bars of 387 mm2, and b d = 3 x 1.88 m2, so the ratio is 0.082%.
    result = one("jsce-1996", "rectangle", pier={"bars": [piers.bars("D22", 12, "faces")]})
    assert result.check("min_tension_steel").ratio == pytest.approx(0.2 / 0.0824, rel=0.01)


def test_jsce_checks_level_1_and_takes_the_smaller_ductility():
    (light,), (loaded,) = run("jsce-level-1"), run("jsce-axial")
    assert not light.check("level1_moment").passed
    assert number(loaded, "allowable_ductility") == pytest.approx(4.8, abs=0.05)  # the review's


def test_a_tiny_void_waives_nothing():
    solid, holed = run("tiny-void")
    assert holed.check("confinement").ratio == pytest.approx(solid.check("confinement").ratio, 1e-3)
    assert not holed.passed


def test_two_millimetres_of_oval_add_no_shear_depth():
    round_, nearly, _ = run("nearly-round")
    assert number(nearly, "shear_depth") == pytest.approx(number(round_, "shear_depth"), 1e-3)


def test_fewer_legs_of_equal_volume_do_not_raise_the_ultimate_strain():
    def strain(legs):
        ties = {"legs": legs, "cross_legs": legs, "spacing": f"{2.5 * legs} in"}
        return number(run("no-cross-ties", pier={"ties": ties})[0], "ultimate_strain")

    assert strain(2) <= strain(3) * (1 + 1e-9) <= strain(6) * (1 + 2e-9)


def test_a_slender_wall_loses_strength():
    (result,) = run("thin-wall", pier={"section": {"wall": "13 in"}})
    factor = 1 - 0.025 * ((288 - 26) / 13 - 15)
    assert number(result, "design_moment_capacity") == pytest.approx(
        factor * number(result, "resistance_factor") * number(result, "nominal_moment")
    )


def test_a_wall_is_capped_in_shear():
    ties = {"size": "D25", "spacing": "75 mm", "legs": 12}
    result = one("aashto-lrfd-2017", "rectangle", pier={"height": "4 m", "ties": ties})
    cap = 0.253 * sqrt(27 / KSI) * KSI * 3 * 1.88 * 1000
    assert number(result, "shear_capacity") == pytest.approx(cap, rel=1e-5)


def test_a615_is_for_low_categories_and_its_hoops_stretch_less():
    a706, a615 = (
        one("aashto-guide-2011", options={"steel": s}, site=mapped(1.7)) for s in ("A706", "A615")
    )
    assert "only A706" in notes(a615) and not a615.passed
    gains = (number(each, "ultimate_strain") - 0.004 for each in (a615, a706))
    assert next(gains) / next(gains) == pytest.approx(0.06 / 0.09)


def test_a_partial_check_says_so_and_exits_with_0(seiscmp):
    command = "size", "--code", "jra", "--khc0", "0.135"
    printed, data = seiscmp(*command), seiscmp(*command, "--format", "json")
    assert printed.exit_code == 0 and "OK (partial)" in printed.stdout
    for design in json.loads(data.stdout)["designs"]:
        assert design["passed"] and design["status"] == "ok" and not design["complete"]
        assert design["superseded_by"] == "jra-2012"


@editions
def test_only_an_imposed_action_makes_a_check_partial(code):
    site = mapped(0.8) | {"coefficient": 1.0}
    assert one(code, site=site).complete
    imposed = one(code, options={"imposed": True}, site=site)
    assert imposed.complete == code.startswith("caltrans")  # whose spectrum is always the user's


@pytest.mark.parametrize(
    ("code", "options"),
    [
        ("aashto-1996", {"category": "A"}),
        ("aashto-1996", {"slenderness": False}),
        ("aashto-lrfd-2017", {"zone": 1}),
        ("aashto-lrfd-2017", {"flexure_factor": 1}),
        ("aashto-guide-2011", {"category": "B"}),
        ("caltrans-2.0", {"shear_factor": 1}),
        ("nz-2016", {"performance_factor": 0.5}),
        ("jra-2012", {"buckling_bars": 90}),
        ("jsce-1996", {"ductility_factor": 1}),
        ("aashto-1996", {"period": "3 s"}),
        ("aashto-1996", {"elastic_moment": "0 kN*m", "elastic_shear": "0 kN"}),
        ("ec8-2005", {"stiffness": "gross"}),
        ("ec8-2005", {"importance": "III", "site": {"coefficient": 0.9}}),
        ("nz-2016", {"site": {"nz": {"return_period": "25 yr"}}}),
        ("jra-2002", {"khc0": 0.2, "code_minimums": True}),
    ],
)
def test_an_option_more_lenient_than_the_code_makes_a_check_partial(code, options):
    assert not one(code, options=options).complete


@editions
def test_a_pier_that_gravity_would_topple_cannot_pass(code):
    """6000 kN at 10 m overturns with 60000 kN m for a radian."""
    pier = {"foundation": {"sway": "1e7 kN/m", "rocking": "55000 kN*m/rad"}}
    result = one(code, site=mapped(0.05), pier=pier)
    assert "toppling" in notes(result) and not result.passed


@editions
def test_a_dead_load_moment_about_the_other_axis_can_fail_the_pier(code):
    result = one(code, site=mapped(0.05), pier={"transverse_dead_load_moment": "300 MN*m"})
    assert result.status == "failed"


def test_a_dead_load_moment_across_a_circle_leaves_the_rest_of_its_strength():
    result = one("jra-2002", pier={"transverse_dead_load_moment": "12 MN*m"})
    left = sqrt(number(result, "nominal_moment") ** 2 - 12000**2)
    assert number(result, "lateral_capacity") == pytest.approx(left / 10)


def test_jsce_borrows_the_spectrum_with_jras_site():
    site = {"jra": {"ground": "II", "zone": "A", "coefficient": 3}}
    assert number(one("jsce-1996", site=site), "elastic_coefficient") == 3


def test_a_shear_that_cannot_make_its_moment_is_questioned():
    forces = {"elastic_moment": "60 MN*m", "elastic_shear": "1349 kN"}  # kips, typed as kN
    assert "too small to make" in notes(one("aashto-1996", options=forces))


def test_the_legs_of_a_box_must_fit_in_its_webs():
    result = one("ec8-2005", "hollow-rectangle", pier={"ties": {"legs": 40}})
    web = 0.7 - 2 * (0.120 - 0.0318 / 2 - 0.0191 / 2)
    assert result.check("tie_gap").capacity == pytest.approx(web / 19 - 0.0191)


@pytest.mark.parametrize(
    ("rows", "admitted"),
    [
        ([(1.5, 0.7), (3, 0.3)], False),
        ([(0, 0.3), (0.02, 0.4)], False),
        ([(1.5, 0.7), (2, 0.7), (3, 0.3)], True),
        ([(0, 0.3), (0.1, 0.7), (0.2, 0.6)], True),
    ],
)
def test_a_spectrum_must_not_be_rising_towards_a_period_that_it_lacks(rows, admitted):
    result = one("caltrans-2.0", site={"spectrum": [[f"{T} s", f"{a} g"] for T, a in rows]})
    assert ("Extend the spectrum" not in notes(result)) == admitted


@pytest.mark.parametrize(
    ("code", "site", "key"),
    [
        ("jra-2002", {"jra-2017": {"ground": "III"}}, "site.jra-2017"),
        ("aashto-lrfd-2017", {"aashto": {"acceleration": 0.8}}, "site.aashto.acceleration"),
    ],
)
def test_a_designs_site_that_its_edition_cannot_read_is_named(code, site, key):
    result = one(code, options={"site": site})
    assert key in result.not_used and not result.complete


def test_layers_at_the_faces_hold_no_leg_along_a_bare_side():
    layers = [piers.bars("D32", 22, "faces", edge) for edge in (120, 220, 320, 420)]
    result = one(
        "jra-2002", "rectangle", pier={"bars": layers, "ties": {"legs": 12, "cross_legs": 8}}
    )
    assert "more tie legs than bars" in notes(result)


def test_the_shear_is_at_least_the_dead_loads():
    result = one("aashto-lrfd-2017", options={"dead_load_shear": "20 MN"})
    assert number(result, "shear_demand") == 20000 and not result.complete


def test_strong_ties_that_are_only_assumed_draw_a_warning():
    assert "as STRONG as the bars" in notes(one("nz-2016", pier={"steel": {"yield": "500 MPa"}}))


def test_legs_that_run_one_way_do_not_confine_a_circle():
    plain, legged = (one("caltrans-1.2", pier={"ties": {"legs": legs}}) for legs in (2, 8))
    assert number(legged, "ultimate_displacement") == number(plain, "ultimate_displacement")


def test_level_1_takes_the_resultant_with_a_dead_load_moment_across():
    result = one("jsce-1996", pier={"transverse_dead_load_moment": "9 MN*m"})
    along = number(result, "level1_base_moment")
    assert result.check("level1_moment").demand == pytest.approx(sqrt(along**2 + 9000**2))


@pytest.mark.parametrize(
    ("shape", "pier"),
    [
        ("oval", {"bars": [piers.bars("D32", 17, "faces")], "ties": {"cross_legs": 7}}),
        (
            "hollow-circle",
            {"bars": [piers.bars("D32", 70, "ring"), piers.bars("D16", 4, "ring", 580)]},
        ),
    ],
)
def test_legs_need_bars_in_every_shape(shape, pier):
    assert "more tie legs than bars" in notes(one("jra-2002", shape, pier=pier))
    assert "more tie legs than bars" not in notes(one("jra-2002", shape))


def out_of_scope(result):
    return " ".join(map(str, result.out_of_scope))


def test_the_piers_own_mode_under_soft_bearings_is_not_lost():
    """The review's two-mass model gives 18,400 kN m, where one mass gives 12,960: 42% more."""
    (result,) = run("two-mass")
    assert result.facts["analysis"].text == "modal"
    assert number(result, "elastic_moment") == pytest.approx(18_400, rel=0.1)


def test_eurocode_admits_one_mass_only_for_a_light_pier():
    (result,) = run("heavy-pier-ec8")
    assert result.facts["analysis"].text == "modal" and not result.out_of_scope
    forced = one("ec8-2005", options={"analysis": "one-mass"}, pier={"height": "14 m"})
    assert "admits one mass up to 20%" in out_of_scope(forced)


def test_an_uncracked_period_earns_nothing_below_the_hump_of_a_basin():
    uncracked, cracked = run("basin")
    assert "as the pier cracks" in out_of_scope(uncracked)
    assert not uncracked.passed and not cracked.passed and not cracked.out_of_scope


@editions
@pytest.mark.parametrize(
    ("pier", "words"),
    [
        ({"concrete": {"unit_weight": "100 pcf"}}, "Lightweight"),
        ({"steel": {"yield": "B500A"}}, "is 2.5%"),
        ({"steel": {"yield": "SR295"}}, "plain round"),
    ],
)
def test_materials_that_the_rules_were_not_made_for(code, pier, words):
    assert words in out_of_scope(one(code, pier=pier))


def test_one_motion_says_that_the_other_is_required():
    assert "only motion II. The code also requires I." in notes(one("jra-2002"))


def test_an_eccentric_deck_twists_the_pier():
    """By hand, shear and torsion together take 1.8 times the hoops (the review's)."""
    along, across = run("eccentric", direction="both")
    assert "torsion" in out_of_scope(along) and "torsion" not in out_of_scope(across)


def test_caltrans_warns_that_equal_displacement_fails_below_a_soft_sites_plateau():
    """The review's time histories give a ductility of 5.3, where the rule gives 2.2."""
    for result in run("soft-site", ["caltrans-2.0", "caltrans-1.2"]):
        (warning,) = (note for note in result.notes if "magnified" in note.fields)
        assert warning.fields["magnified"] > warning.fields["limit"] == 4


def test_caltrans_is_not_read_for_ties_that_the_guide_would_fail():
    along, *_ = run("no-cross-ties", ["caltrans"])
    assert along.status == "out_of_scope" and along.check("leg_spacing") is None
    assert along.unmet[0].ratio == pytest.approx((72 - 7.5 + 1.41 + 1) / 14, rel=0.01)


def test_ties_cannot_save_a_web_that_crushes():
    """22,014 kN on 0.9 x 3.645 m is 6.7 MPa, and 24 MPa concrete crushes at 3.2."""
    assert "crushes the web is 2.1," in out_of_scope(run("thin-webs", ["jra-2002"])[1])


def test_a_soft_foundation_on_the_plateau_does_not_keep_the_whole_reduction():
    """The springs take 29.2 mm/MN and the cracked pier about 8: 78%."""
    (result,) = run("soft-foundation", ["aashto-lrfd-2017"])
    assert "ductility on its springs" in notes(result)


def test_the_friction_of_a_sliding_span_is_said_to_be_left_out():
    deck = {"weight": "4000 kN", "reaction": "7000 kN"}
    assert "friction" in notes(one("jra-2002", superstructure=deck))
    assert "friction" not in notes(one("jra-2002"))


@pytest.mark.parametrize("name", ["caltrans-short-bent", "caltrans-short-period"])
def test_everyday_californian_bents_pass(name):
    assert all(result.passed and result.complete for result in run(name))


@pytest.mark.parametrize("code", ["caltrans-1.2", "caltrans-2.0", "aashto-guide-2011", "nz-2016"])
@pytest.mark.parametrize(("height", "admitted"), [(6, True), (5.9, False)])
def test_a_column_has_a_clear_height_of_two_and_a_half_depths(code, height, admitted):
    result = one(code, pier={"top": "fixed", "height": f"{height} m"})
    assert ("so squat" not in notes(result)) == admitted


@pytest.mark.parametrize(("weight", "cell"), [("10 MN", 0.2), ("42 MN", 0.38)])
def test_the_cell_through_a_wall_counts_only_where_it_must_confine(weight, cell):
    """The box has 6 m2 of C32, so the axial ratios are 0.06 and 0.23. 500 - 2 x 60 = 380 mm."""
    result, _ = run("ec8-hollow-wall", superstructure={"weight": weight})
    assert result.check("leg_spacing").demand == pytest.approx(cell) and not result.out_of_scope
    assert result.passed == (cell == 0.2)


def test_a_squat_ductile_pier_is_checked_for_diagonal_tension_and_sliding():
    """A wall of 3 by 2 m, 3.5 m high, with 20 D32 on its sides and five legs of D19 at 150 mm."""
    result = one("ec8-2005", "rectangle", pier={"height": "3.5 m", "steel": {"yield": "460 MPa"}})
    dowels = 20 * 794.2 * min(1.3 * sqrt(15.3 * 400), 100) / 1e3
    assert number(result, "squat_dowel_resistance") == pytest.approx(dowels)
    ties = 0.75 * 5 * 286.5 / 150 * 400 * 3.5
    concrete = number(result, "squat_unreinforced_shear")
    assert result.check("diagonal_tension").capacity == pytest.approx(concrete + ties)
    assert "squat" not in out_of_scope(result) and result.check("sliding").capacity > dowels


@pytest.mark.parametrize(
    "name",
    [
        "aashto-guide-2011-category-a-round",  # 8.2 asks for hoops only from SD1 = 0.10
        "aashto-lrfd-2017-zone-1-round",  # Vu = 564 kN is below 0.5 phi Vc = 656 kN
        "guide-b-ties-above",  # 8.8.8 is for categories C and D
        "jsce-1996-wall",  # it has 1.26% of steel, mostly along its sides
        "caltrans-squat",  # no clause bars a shear span of 1.83 depths
    ],
)
def test_a_rule_that_does_not_apply_fails_no_pier(name):
    results = seismic_compare.check(seismic_compare.load(FOLDER / f"{name}.yaml"))
    assert {result.status for result in results} == {"ok"}


def test_of_two_checks_that_differ_only_by_rounding_the_first_governs():
    def governing(second):
        cited = Provision("Any rule", "1.1", "unverified")
        checks = (
            Check(Criterion(key, key, "force", "strength"), demand, 1.0, cited, "")
            for key, demand in (("strength", 0.9), ("displacement", second))
        )
        return DesignResult("A", "any", checks=tuple(checks)).governing

    assert (governing(0.9 + 1e-15), governing(0.9001)) == ("strength", "displacement")
