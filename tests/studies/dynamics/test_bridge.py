"""A shaken bridge against statics, symmetry, a lone pier and a second integrator."""

import csv
import json
from copy import deepcopy
from pathlib import Path

import numpy as np
import pytest
import yaml

import seismic_compare
from seismic_compare.inputs.readers.pier_file.nodes import Node
from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.batch import run_task
from seismic_compare.project.selection import Selection
from seismic_compare.studies.dynamics.bridge_model import shaken_bridge
from seismic_compare.studies.dynamics.outcome import shake
from seismic_compare.studies.dynamics.plan import Plan
from seismic_compare.studies.regression.commands import RUNNERS
from tests import bridges
from tests.bridges import abutment, document, pier

TIMES = np.arange(0, 8, 0.01)
ISOLATOR = {"stiffness": "100 MN/m", "yield_force": "1 MN", "post_yield_stiffness": "15 MN/m"}


def waves(peak):
    both = np.sin(2 * np.pi * TIMES / 1.1) + 0.5 * np.sin(2 * np.pi * TIMES / 0.37)
    return peak * both * np.sin(np.pi * TIMES / 8) ** 2


def record(peak, name="waves"):
    return Record(name, 0.01, waves(peak))


def shaken(data, *peaks, direction=None, **plan):
    records = [record(peak, f"waves {index}") for index, peak in enumerate(peaks)]
    found = shake(
        seismic_compare.load(data), Selection(direction=direction), Plan(records=records, **plan)
    )
    assert not any(each.result.error for each in found)
    return {(each.result.pier, each.result.direction[0]): each for each in found}


def built(data, direction):
    return run_task(shaken_bridge(seismic_compare.load(data).base_bridge(), direction))


@pytest.mark.parametrize("direction", ["longitudinal", "transverse"])
@pytest.mark.parametrize("bearing", ["fixed", "30 MN/m"])
@pytest.mark.sampled(every=3)
def test_equal_piers_under_a_rigid_free_deck_are_each_a_lone_pier(direction, bearing):
    data = document(spans=[45, 45], area="400 m2", lateral_inertia="5e5 m4")
    data["bridge"]["supports"] = [
        pier(f"P{n}", 12, bearing, bearing) | {"reaction": "6000 kN"} for n in range(3)
    ]
    deck = {"weight": "6000 kN"} | ({} if bearing == "fixed" else {"bearing_stiffness": bearing})
    lone = {"pier": bridges.PIER | {"height": "12 m"}, "superstructure": deck}
    (alone,) = shaken(lone | {"dynamics": {"analysis": "frame"}}, 0.3, direction=direction).values()
    assert alone.runs[0].figures.ductility > 1.2
    for each in shaken(data, 0.3, direction=direction).values():
        found, expected = each.runs[0].figures, alone.runs[0].figures
        for key in "peak_displacement", "pier_deformation", "base_shear":
            assert getattr(found, key) == pytest.approx(getattr(expected, key), rel=0.01)


@pytest.mark.thorough
def test_a_bridge_typed_from_its_other_end_is_the_same():
    piers = pier("P1", 10, top="fixed"), pier("P2", 16, ISOLATOR, ISOLATOR)
    data = document(*piers, pier("P3", 13, {"friction": 0.1}), spans=[30, 55, 45, 35])
    turned = deepcopy(data)
    turned["bridge"]["supports"].reverse()
    turned["bridge"]["deck"]["spans"].reverse()
    one, other = shaken(data, 0.35), shaken(turned, 0.35)
    assert one["P1", "l"].runs[0].figures.ductility > 1
    for key, each in one.items():
        assert each.runs[0].figures == pytest.approx(other[key].runs[0].figures, 2e-3, 1e-5)


def test_an_isolated_deck_moves_as_one_bilinear_mass():
    """The reference is central differences on the deck alone, since the pier is nearly rigid."""
    stocky = {"section": {"shape": "circle", "diameter": "4 m"}}
    data = document(pier("P1", 4, ISOLATOR, **stocky), area="400 m2")
    (found,) = shaken(data, 0.3, direction="longitudinal").values()
    mass, dt, k2, lead, strength = 16 / 9.80665, 5e-4, 15.0, 85.0, 0.85
    dashpot = 2 * 0.03 * np.sqrt(k2 * mass)
    u = v = force = peak = 0.0
    for ground in np.interp(np.arange(0, 12, dt), TIMES, waves(0.3), right=0):
        v -= dt * (9.80665 * ground + (k2 * u + force + dashpot * v) / mass)
        u, force = u + dt * v, min(max(force + lead * dt * v, -strength), strength)
        peak = max(peak, abs(u))
    number = found.result.number
    assert number("bearing_displacement") == pytest.approx(peak, rel=0.02)
    assert number("bearing_force") == pytest.approx(strength + k2 * peak, rel=0.03)


def test_friction_passes_on_its_share_of_the_reaction():
    data = document(pier("P1", 10), pier("P2", 10, {"friction": 0.05}))
    data["bridge"]["supports"][0] = abutment("A1", {"friction": 0.1})
    result = shaken(data, 0.3, direction="longitudinal")["P2", "l"].result
    # Three equal spans have reactions of 0.4 and 1.1 w L.
    assert result.number("bearing_force") == pytest.approx(0.05 * 1.1 * 8)
    assert [each.bearing_force for each in result.abutments] == pytest.approx([0.1 * 0.4 * 8, 0])


def test_the_decks_twist_hinges_a_top_and_so_caps_the_shear_at_twice_a_cantilevers():
    data = document(pier("P1", 10), torsion_constant="200 m4", lateral_inertia="2 m4")
    whole, along = built(data, "transverse"), built(data, "longitudinal")
    shaken_frame = whole.model.shaken
    response = shaken_frame.respond(record(0.9))
    turns = np.abs(response.of(shaken_frame.rotations)).max(axis=1)
    assert (turns > [2 * each.law.d1 for each in shaken_frame.hinges]).tolist() == [True, True]
    shear = np.abs(response.of(whole.model.piers[0].shears[8])).max()
    assert shear == pytest.approx(2 * along.piers[1].pushed.line.peak[1], rel=0.1)


def test_a_top_that_the_deck_barely_holds_is_a_cantilevers():
    loose, free = document(pier("P1", 10), torsion_constant="1e-3 m4"), document(pier("P1", 10))
    del free["bridge"]["deck"]["torsion_constant"]
    one, other = (shaken(each, 0.5, direction="transverse")["P1", "t"] for each in (loose, free))
    assert one.pier.whole.piers[1].held
    for key in "peak_displacement", "base_shear", "utilisation":
        assert one.result.number(key) == pytest.approx(other.result.number(key), rel=0.01)


def test_built_in_piers_start_from_their_dead_load_moments_in_opposite_senses():
    data = document(pier("P1", 12, top="fixed"), pier("P2", 12, top="fixed"), spans=[25, 60, 25])
    whole = built(data, "longitudinal")
    forces = whole.model.shaken.forces
    tops = [whole.built.supports[at].shaft.moments(forces)[-1, -1] for at in (1, 2)]
    assert tops[0] == pytest.approx(-tops[1])
    assert abs(tops[0]) == pytest.approx(whole.bridge.piers[1].dead_load_moment)


def test_the_short_pier_fails_first_and_fails_every_pier_of_the_bridge():
    data = document(pier("Tall", 20), pier("Short", 9))
    found = shaken(data, 0.1, 3.0, 0.1, direction="longitudinal", ida=True, sequence=True)
    for each in found.values():
        assert [run.failed_pier for run in each.runs] == ["", "Short", "Short"]
        assert each.result.facts["first_pier_to_fail"].text == "Short"
        assert not each.result.passed
    tall, short = (found[name, "l"] for name in ("Tall", "Short"))
    assert short.runs[1].in_bridge.utilisation == 1 > 2 * tall.runs[1].in_bridge.utilisation
    assert tall.result.number("fragility_median") == short.result.number("fragility_median")


def test_a_bridge_held_by_its_abutment_can_still_be_scaled_to_failure():
    data = document(pier("P1", 15, "sliding"))
    data["bridge"]["supports"][0] = abutment("A1", "fixed")
    (found,) = shaken(data, 0.1, direction="longitudinal", ida=True).values()
    assert found.ida_curves[0].failed_pier == "P1"


def files(data, **peaks):
    Path("bridge.yaml").write_text(yaml.safe_dump(data))
    for name, peak in peaks.items():
        np.savetxt(f"{name}.txt", np.column_stack([TIMES, waves(peak)]))


@pytest.mark.thorough
def test_a_pair_names_the_pier_and_gives_each_its_own_resultant(seiscmp):
    files(document(pier("P1", 20), pier("[b]P2", 9)), a=0.2, b=0.1, c=3.0, d=2.0)
    pairs = "--pair", "a.txt", "b.txt", "--pair", "c.txt", "d.txt", "--unit", "g"
    done = seiscmp("shake", "bridge.yaml", *pairs, "--ida", "--format", "json")
    found = json.loads(done.stdout)
    assert done.exit_code == 1
    assert [each["name"] for each in found["abutments"]] == ["A1", "A2"] * 2
    for design in found["designs"]:
        mild, strong = design["records"]
        peaks = mild["peak_displacement"], mild["crosswise_displacement"]
        assert max(peaks) <= mild["resultant_displacement"] <= np.hypot(*peaks) * 1.001
        assert (mild["failed_pier"], strong["failed_pier"]) == (None, "[b]P2")
        assert strong["cause"] in ("flexure", "shear")
        assert (strong["utilisation"] > 0.999) == (design["pier"] == "[b]P2")
    shown = seiscmp("shake", "bridge.yaml", *pairs, "--plot", "a.png", "--output", "a.csv").stdout
    assert "[b]P2 (" in shown
    assert max(map(len, shown.splitlines())) <= 100


def test_a_file_with_no_site_is_shaken_by_records_and_its_histories_are_each_piers(seiscmp):
    data = document(pier("P1", 20), pier("P2", 9))
    del data["site"], data["designs"]
    files(data, a=0.2)
    flags = "--record", "a.txt", "--unit", "g", "--format", "json", "--output", "a.csv"
    designs = json.loads(seiscmp("shake", "bridge.yaml", *flags).stdout)["designs"]
    rows = list(csv.DictReader(Path("a.csv").read_text().splitlines()))
    assert len(designs) == 4
    for design in designs:
        own = [float(row["base_shear (kN)"]) for row in rows if row["design"] == design["label"]]
        assert np.abs(own).max() == pytest.approx(design["records"][0]["base_shear"], rel=0.03)
    assert "has no spectrum" in seiscmp("shake", "bridge.yaml").stderr


def test_compare_judges_a_bridge_as_shake_does(seiscmp):
    data = document(pier("P1", 14), pier("P2", 11))
    files(data, a=0.2)
    flags = "bridge.yaml", "--record", "a.txt", "--unit", "g", "--format", "json"
    found = json.loads(seiscmp("compare", *flags, "--as-given").stdout)
    (design,), scaled = found["designs"], json.loads(seiscmp("shake", *flags, "--ida").stdout)
    same = next(
        d for d in scaled["designs"] if d["direction"] == design["facts"]["worse_direction"]
    )
    assert (found["yardstick"], design["facts"]["first_pier_to_fail"]) == ("dynamic", "P2")
    median = design["values"]["fragility_median"]["value"]
    assert median == pytest.approx(same["values"]["fragility_median"]["value"])
    assert design["values"]["concrete_volume"]["value"] == pytest.approx(np.pi * 1.25**2 * 25)
    assert design["values"]["annual_failure_rate"]["value"] > 0
    refused = seiscmp("compare", "bridge.yaml", "--yardstick", "static")
    assert (refused.exit_code, "cannot be static" in refused.stderr) == (2, True)


def test_compare_sizes_a_bridge_that_passes_its_own_code(seiscmp):
    files(document(pier("P1", 12)), a=0.2)
    flags = "--record", "a.txt", "--unit", "g", "--direction", "longitudinal", "--format", "json"
    done = seiscmp("compare", "bridge.yaml", *flags)
    found = json.loads(done.stdout)
    assert (done.exit_code, found["matrix"][0]["passed"]) == (0, True)
    assert "D32" in found["piers"][0]["bars"]


def test_python_and_regress_take_a_bridge(tmp_path):
    np.savetxt(path := tmp_path / "a.txt", np.column_stack([TIMES, waves(0.2)]))
    data = document(pier("P1", 12), options={"direction": "longitudinal"})
    project = seismic_compare.load(
        data | {"dynamics": {"records": [{"file": str(path), "unit": "g"}]}}
    )
    (result,) = seismic_compare.shake(project)
    assert (result.pier, len(result.records), len(result.abutments)) == ("P1", 1, 2)
    assert RUNNERS["shake"](project, Node({}))[0].values.keys() == result.values.keys()
    (compared,) = seismic_compare.compare(project, as_given=True)
    (again,) = RUNNERS["compare"](project, Node({"as-given": Node("true")}))
    assert compared.number("annual_failure_rate") == again.number("annual_failure_rate") > 0
