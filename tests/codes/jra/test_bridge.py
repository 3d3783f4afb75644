"""JRA's analyses of a whole bridge, against statics and against the lone pier."""

from math import pi, sqrt

import pytest
from pytest import approx

import seismic_compare
from tests import bridges
from tests.bridges import abutment, pier
from tests.piers import number

MATERIALS = {
    "concrete": {"strength": "30 MPa", "modulus": "28000 MPa"},
    "steel": {"yield": "345 MPa"},
}
SITE = {"jra": {"ground": "II", "zone": "A"}}
WEIGHTLESS = {"concrete": {"unit_weight": "0.01 kN/m3"}}
ISOLATOR = {
    "stiffness": "100000 kN/m",
    "yield_force": "1000 kN",
    "post_yield_stiffness": "15000 kN/m",
}


def bridge(*piers, code="jra-2012", direction="longitudinal", analysis=None, **deck):
    options = {"direction": direction} | ({"analysis": analysis} if analysis else {})
    options |= {"motion": "II"} if code.startswith("jra") else {}
    data = bridges.document(
        *piers, code=code, options=options, **{"spans": [20] * (len(piers) + 1)} | deck
    )
    return data | {"site": SITE, "pier": data["pier"] | MATERIALS}


def method(result):
    return result.facts["analysis"].text


def said(notes):
    return " ".join(map(str, notes))


def test_piers_share_a_stiff_deck_by_their_stiffness():
    """Springs of 3 EI / h^3 in parallel under 12 MN; uncracked in Level 1."""
    piers = pier("P1", 8, **WEIGHTLESS), pier("P2", 12, **WEIGHTLESS)
    results = seismic_compare.check(bridge(*piers, area="500 m2"))
    gross = 28e6 * pi * 2.5**4 / 64
    for prefix, rigidities in (
        ("", [number(each, "yield_rigidity") for each in results]),
        ("level1_", [gross, gross]),
    ):
        springs = [3 * EI / h**3 for EI, h in zip(rigidities, (8, 12), strict=True)]
        for result, k in zip(results, springs, strict=True):
            assert method(result) == "static"
            assert number(result, prefix + "attracted_weight") == approx(
                12000 * k / sum(springs), 1e-3
            )
            assert number(result, prefix + "period") == approx(
                2.01 * sqrt(12000 / sum(springs)), 1e-3
            )


@pytest.mark.parametrize("code", ["jra-2002", "jra-2017", "jsce-1996"])
def test_a_sliding_pier_takes_half_its_reaction(code):
    """Three equal spans put 1.1 w L on an inner support."""
    fixed, sliding = seismic_compare.check(
        bridge(pier("P1", 8), pier("P2", 8, "sliding"), code=code)
    )
    assert number(fixed, "level1_attracted_weight") == approx(12000, 1e-3)
    assert number(sliding, "level1_attracted_weight") == approx(1.1 * 200 * 20 / 2)
    if code != "jsce-1996":
        assert number(sliding, "attracted_weight") == approx(2200)


@pytest.mark.parametrize("analysis", ["static", "dynamic"])
@pytest.mark.parametrize("code", ["jra-2002", "jra-2017"])
def test_equal_piers_give_the_lone_piers_answer(code, analysis):
    data = bridge(code=code, analysis=analysis, spans=[30, 30], area="500 m2")
    data["bridge"]["supports"] = [pier(f"P{n}", 14) | {"reaction": "4 MN"} for n in (1, 2, 3)]
    lone = {key: data[key] for key in ("site", "designs")}
    lone |= {"pier": data["pier"] | {"height": "14 m"}, "superstructure": {"weight": "4 MN"}}
    (alone,) = seismic_compare.check(lone)
    # Rayleigh's quotient counts 33/140 of the shaft, and the code's formula for one pier 0.3.
    shaft = 0.0245 * pi * 2.5**2 / 4 * 14
    shorter = sqrt((4 + 33 / 140 * shaft) / (4 + 0.3 * shaft))
    for result in seismic_compare.check(data):
        assert number(result, "period") == approx(shorter * number(alone, "period"), 2e-3)
        ratios = {check.id: check.ratio for check in result.checks}
        assert ratios == approx({check.id: check.ratio for check in alone.checks}, 0.02)


@pytest.mark.parametrize(
    ("second", "reason"),
    [
        (pier("P2", 8, top="fixed"), "Number of hinges"),
        (pier("P2", 8, "20000 kN/m"), "bearings' share"),
        (pier("P2", 8, ISOLATOR), "P2 yield"),
        (pier("P2", 31), "Height"),
        (pier("P2", 8, {"friction": 0.3}), "friction"),
    ],
)
def test_the_static_methods_limits_choose_the_dynamic_one(second, reason):
    data = bridge(pier("P1", 8), second)
    data["designs"].append(data["designs"][0] | {"analysis": "static", "label": "stated"})
    results = seismic_compare.check(data)
    chosen = [each for each in results if "stated" not in each.label]
    stated = [each for each in results if "stated" in each.label]
    assert [method(each) for each in chosen + stated] == ["dynamic"] * 2 + ["static"] * 2
    assert all(reason in said(each.notes) and not each.not_used for each in chosen)
    assert stated[1].out_of_scope or stated[1].left_out


def test_bearings_follow_their_laws():
    """Friction is mu R, and an isolator's peak lies on its post-yield line."""
    data = bridge(pier("P1", 8, ISOLATOR), pier("P2", 8, ISOLATOR))
    data["bridge"]["supports"][0] = abutment("A1", {"friction": 0.1})
    result = seismic_compare.check(data)[0]
    line = 1000 + 15000 * (number(result, "bearing_displacement") - 0.01)
    assert number(result, "bearing_force") == approx(line, 0.03)
    assert [each[2] for each in result.abutments] == approx([0.1 * 0.4 * 4, 0], abs=1e-4)
    assert "isolation" in said(result.left_out)


def test_the_decks_twist_raises_the_shear_to_that_of_two_hinges():
    piers = pier("P1", 10), pier("P2", 10)
    deck = {"direction": "transverse", "spans": [50] * 3, "lateral_inertia": "10 m4"}
    held = seismic_compare.check(bridge(*piers, torsion_constant="100 m4", **deck))[0]
    data = bridge(*piers, **deck)
    del data["bridge"]["deck"]["torsion_constant"]
    free = seismic_compare.check(data)[0]
    assert (method(held), method(free)) == ("dynamic", "static")
    assert 1.9 < number(held, "shear_demand") / number(free, "shear_demand") < 2.3
    assert "held_ductility" in {check.id for check in held.checks}


@pytest.mark.parametrize("code", ["jra-2002", "jra-2017"])
@pytest.mark.sampled(every=2)
def test_a_bridge_typed_from_its_other_end_gives_the_same_ratios(code):
    built_in = pier("P1", 10, top="fixed"), pier("P2", 16, top="fixed")
    sliding = pier("P3", 12, {"friction": 0.1}, shaft_height="10.5 m", transverse_height="14 m")
    data = bridge(*built_in, sliding, code=code, direction="both", spans=[25, 40, 35, 20])

    def ratios():
        results = seismic_compare.check(data)
        return {(r.pier, r.direction, check.id): check.ratio for r in results for check in r.checks}

    forwards = ratios()
    data["bridge"]["supports"].reverse()
    data["bridge"]["deck"]["spans"].reverse()
    assert ("P3", "longitudinal", "friction") in forwards
    assert ratios() == approx(forwards, 1e-4)
