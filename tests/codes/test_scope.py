"""The range of validity: declared by every edition, enforced, and printed."""

import json
from pathlib import Path

import pytest

import seismic_compare
from seismic_compare.codes import registry
from seismic_compare.codes.validity import scope
from seismic_compare.mechanics.sections.likeness import INTERLOCKING
from seismic_compare.sheets.sources import NTC_2018
from tests import piers
from tests.random_piers import mapped

VERDICTS = Path(__file__).with_name("verdicts")
editions = pytest.mark.parametrize("code", registry.EDITIONS)


def reasons(code, shape="circle", **overrides):
    options = {"motion": "II"} if code.startswith("jra") else {}
    result = piers.checked(code, shape, options, site=mapped(0.2), **overrides)
    return " ".join(map(str, result.out_of_scope))


@editions
def test_no_edition_is_silent_on_an_item(code):
    declared = registry.edition(code).scope
    assert declared.shapes and set(declared.shapes) <= {*piers.SHAPES, INTERLOCKING}
    assert {item for item, _ in declared.ranges()} >= set(scope.REQUIRED_ITEMS)
    assert declared.ties.low <= declared.bars.low  # since ties may take the bars' grade unsaid
    for item, admitted in declared.ranges():
        if isinstance(admitted, scope.Unlimited):
            assert admitted.reason, item.quantity.key
        else:
            assert (admitted.low or admitted.high) and admitted.provision.clause, item.quantity.key


def test_a_scope_cannot_leave_an_item_out():
    with pytest.raises(TypeError, match="foundation"):
        scope.Scope(shapes=scope.SOLID_SHAPES)


@editions
@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"pier": {"steel": {"yield": "690 MPa"}}}, "Yield stress of the bars is 690 MPa"),
        ({"pier": {"steel": {"yield": "200 MPa"}}}, "Yield stress of the bars is 200 MPa"),
        ({"pier": {"ties": {"yield": "1275 MPa"}}}, "Yield stress of the ties"),
        ({"pier": {"concrete": {"strength": "12 MPa"}}}, "concrete is 12 MPa"),
        ({"pier": {"concrete": {"strength": "80 MPa", "modulus": None}}}, "concrete is 80 MPa"),
        ({"pier": {"concrete": {"modulus": "9 GPa"}}}, "Modulus given"),
        ({"superstructure": {"weight": "16.025 kN"}}, "Check the deck's weight and its unit"),
    ],
)
def test_what_no_edition_admits(code, overrides, words):
    assert words in reasons(code, **overrides)


@editions
@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"pier": {"steel": {"ultimate": "350 MPa"}}}, "Ultimate over yield"),
        ({"pier": {"bars": [piers.bars("80 mm", 10, "ring")]}}, "largest bar"),
        ({"superstructure": {"reaction": "6 kN"}}, "Reaction over"),
        ({"superstructure": {"weight": "1500 MN", "reaction": "6 MN"}}, "Period is"),
    ],
)
def test_what_every_edition_at_least_warns_of(code, overrides, words):
    options = {"motion": "II"} if code.startswith("jra") else {}
    assert words in piers.notes(
        piers.checked(code, "circle", options, site=mapped(0.2), **overrides)
    )


@pytest.mark.parametrize(("fy", "admitted"), [(420, True), (490, False)])
def test_jra_2002_lets_420_mpa_pass(fy, admitted):
    assert (not reasons("jra-2002", pier={"steel": {"yield": f"{fy} MPa"}})) == admitted


@pytest.mark.parametrize(("width", "is_a_wall"), [(4.99, False), (5, True)])
def test_a_wall_is_outside_caltrans(width, is_a_wall):
    section = {"width": f"{width} m"}
    assert (
        "wall pier" in reasons("caltrans-2.0", "rectangle", pier={"section": section})
    ) == is_a_wall


def test_codes_prints_every_range(seiscmp):
    assert seiscmp("codes").stdout.count("Range of validity") == len(registry.EDITIONS)
    (record,) = json.loads(seiscmp("codes", "jra-2017", "--format", "json").stdout)["codes"]
    assert {row["key"]: row.get("high") for row in record["scope"]}["height"] == 30


@editions
def test_a_grade_needs_a_kind_of_source_that_can_bear_it(code):
    for provision in registry.edition(code).provisions.values():
        if provision.evidence != "unverified":
            assert provision.basis in ("standard", "manual", "paper", "program")
            assert "a model" not in provision.source.replace(NTC_2018.name, "")


@pytest.mark.parametrize(
    "command",
    [("size",), ("compare", "--samples", "100"), ("sweep", "--size", "--vary", "height=10m")],
)
@pytest.mark.sampled(every=3)
def test_beyond_the_methods_range_a_section_is_still_given_and_marked(seiscmp, command):
    ran = seiscmp(*command, VERDICTS / "bearings-jra.yaml", "--format", "json")
    (design,) = json.loads(ran.stdout)["designs"]
    assert ran.exit_code == 1 and design["status"] == "out_of_scope"
    assert all(check["passed"] for check in design["checks"]) and design["values"]["cost"]["value"]


def test_a_sized_file_keeps_an_imposed_action_and_the_direction_of_its_forces(seiscmp):
    design = {"code": "aashto", "direction": "transverse", "dead_load_moment": "5000 kN*m"}
    piers.write("pier.yaml", "circle", designs=[design, {"code": "jra", "motion": "II"}])
    flags = "--coefficient", "0.3", "--direction", "both", "--format", "json"
    sized = seiscmp("size", *flags, "--output", "sized.yaml")
    again = seiscmp("check", "sized.yaml", "--format", "json")
    first, second = (json.loads(each.stdout)["designs"] for each in (sized, again))
    assert [d["checks"] for d in first] == [d["checks"] for d in second] and again.exit_code == 0


def test_sizing_does_not_shed_the_users_forces_by_changing_the_outline(seiscmp):
    forces = {"code": "aashto", "elastic_moment": "220 MN*m", "elastic_shear": "22 MN"}
    piers.write("pier.yaml", "circle", designs=[forces])
    (design,) = json.loads(seiscmp("size", "--format", "json").stdout)["designs"]
    values = {key: value["value"] for key, value in design["values"].items()}
    assert values["depth"] > 2.4 and values["design_moment_capacity"] >= 220_000 / 3


@pytest.mark.parametrize(
    ("code", "shape", "pier", "words"),
    [
        ("caltrans-2.0", "hollow-circle", {}, "hollow"),
        ("nz-2016", "circle", {"steel": {"yield": "550 MPa"}}, "the limit is 500 MPa"),
        ("ec8-2005", "circle", {"concrete": {"strength": "60 MPa"}}, "the limit is 50 MPa"),
        ("jra-2012", "circle", {"concrete": {"strength": "36 MPa"}}, "the limit is 30 MPa"),
        ("jra-2017", "circle", {"cap_weight": "7 MN"}, "Axial stress is 3.12 MPa"),
    ],
)
def test_out_of_scope_never_passes_and_leaves_the_other_designs(code, shape, pier, words):
    grade_60 = {"steel": {"yield": "420 MPa"}}  # which every edition admits
    file = piers.project(shape, site={"coefficient": 0.05}, pier=grade_60 | pier)
    admitting = "ec8-2005" if "steel" in pier else "aashto-1996"
    *results, other = seismic_compare.check(file, [code, admitting])
    assert other.checks and not other.out_of_scope
    for result in results:
        assert not result.passed and words in " ".join(map(str, result.out_of_scope))
