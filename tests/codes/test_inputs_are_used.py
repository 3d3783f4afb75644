"""Every key of the pier, and every option, moves the result or is said not to be used."""

import pytest
from pydantic import BaseModel

from seismic_compare import check, load
from seismic_compare.codes import registry
from seismic_compare.inputs.pier import Pier, Superstructure
from seismic_compare.inputs.readers.pier_file.validation import model_in
from tests.random_piers import changed, mapped, random_pier, results_of, spectrum, with_units


def more(value):
    return value * 1.04


PIER = {
    **dict.fromkeys(
        ("height", "transverse_height", "bars.0.edge", "ties.spacing"), lambda v: v + 0.02
    ),
    "shaft_height": lambda height: height - 0.5,
    "cap_weight": "700 kN",
    "dead_load_moment": "1200 kN*m",
    "transverse_dead_load_moment": "1700 kN*m",
    **dict.fromkeys(("section.width", "section.depth", "section.diameter", "section.wall"), more),
    "section.side_wall": "750 mm",
    "concrete.strength": "29 MPa",
    "concrete.modulus": "24000 MPa",
    "concrete.unit_weight": "23 kN/m3",
    "steel.yield": more,
    "steel.ultimate": "560 MPa",
    "bars.0.size": "D29",
    "bars.0.count": lambda count: count - 2,
    "ties.size": "D19",
    "ties.legs": 3,
    "ties.cross_legs": 3,
    "ties.yield": "300 MPa",
    "ties.effective_length": "2900 mm",
    "ties.spiral": True,
    "ties.bundle": 2,
    "top": "fixed",
    "transverse_top": "fixed",
    "above": [{"from": "5 m", "ties": {"spacing": "250 mm"}}],
    "bars.0.bundle": 2,
    **{f"foundation.{t}sway": "1e6 kN/m" for t in ("", "transverse_")},
    **{f"foundation.{t}rocking": "3e7 kN*m/rad" for t in ("", "transverse_")},
}
SUPERSTRUCTURE = {
    "weight": more,
    "reaction": more,
    "transverse_weight": "4321 kN",
    "bearing_stiffness": "5e5 kN/m",
    "transverse_bearing_stiffness": "4e5 kN/m",
}
# The shapes themselves are the parameters of the test, and they set where the bars are.
BY_SHAPE = {"section.shape", "bars.0.at"}
IN_TEST_MEMBERS = {"bars.0.cover", "bars.0.ends", "section.interlocking_hoops"}

OPTIONS = {
    "motion": "I",
    "importance": {"jra": "A", "aashto-1996": "other", "aashto-lrfd": "critical", "ec8": "III"},
    "category": {"aashto": "B", "caltrans": "recovery"},
    "analysis": "dynamic",
    "khc0": 0.9,
    "code_minimums": True,
    "buckling_bars": 1,
    "shear_correction": 1.1,
    "structure_factor": 1.1,
    "ductility_factor": 1.9,
    "steel_overstrength": 1.3,
    "period": "1.1 s",
    "elastic_moment": {"elastic_moment": "30 MN*m", "elastic_shear": "3 MN"},
    "elastic_shear": {"elastic_moment": "30 MN*m", "elastic_shear": "2 MN"},
    "top_elastic_moment": {
        "elastic_moment": "30 MN*m",
        "elastic_shear": "3 MN",
        "top_elastic_moment": "9 MN*m",
    },
    "elastic_displacement": {"elastic_displacement": "333 mm"},
    "dead_load_moment": "2000 kN*m",
    "dead_load_shear": "100 kN",
    "flexure_factor": 0.6,
    "interaction": "scaled",
    "slenderness": False,
    "length_factor": 2.5,
    "shear_demand": "reduced",
    "axial_shear": True,
    "zone": 1,
    "yield_ratio": 1.2,
    "ultimate_ratio": 1.7,
    "capacity": "pushover",
    "steel": "A615",
    "near_fault": True,
    "shear_factor": 0.7,
    "importance_factor": 1.2,
    "behaviour": "limited",
    "behaviour_factor": 2,
    "accessible": False,
    "stiffness": "yield",
    "gamma_c": 1.3,
    "gamma_s": 1.0,
    "alpha_cc": 1.0,
    "overstrength": 1.2,
    "gamma_bd": 1.1,
    "relieve_gamma_bd": True,
    "hoop_legs": 2,
    "hinge": "inaccessible",
    "ductility": 2,
    "performance_factor": 1.0,
}


def keys_of(model: type[BaseModel], prefix=""):
    for name, field in model.model_fields.items():
        key, inner = prefix + (field.alias or name), name != "above" and model_in(field.annotation)
        yield from keys_of(inner, key + (".0." if name == "bars" else ".")) if inner else [key]


def test_every_key_and_option_has_a_change():
    assert set(keys_of(Pier)) == PIER.keys() | BY_SHAPE | IN_TEST_MEMBERS
    assert set(keys_of(Superstructure)) == SUPERSTRUCTURE.keys()
    options = {key for name in registry.EDITIONS for key in keys_of(registry.edition(name).options)}
    assert options == OPTIONS.keys()


def assert_moved_or_said(key, before, after):
    def numbers(result):
        values = {name: value.number for name, value in result.values.items()}
        checks = [
            (each.id, each.required, each.available) for each in (*result.checks, *result.unmet)
        ]
        return values, checks, result.facts, result.status, result.complete

    for old, new in zip(before, after, strict=False):
        said = key in new.not_used or any(key in str(n) for n in new.notes if n not in old.notes)
        moved = numbers(old) != numbers(new)
        assert said or moved, (key, new.label)


def applies(key, pier):
    section = pier["pier"]["section"]
    if key == "section.side_wall":
        return section["shape"] == "hollow-rectangle"
    if key == "bars.0.bundle":
        return pier["pier"]["bars"][0]["size"] != "D38"
    if key == "ties.spiral":
        return "diameter" in section
    return not key.startswith("section.") or key.removeprefix("section.") in section


def plain_pier(shape):
    pier = random_pier(50, shape)
    pier["pier"] |= {"foundation": {"sway": 3e6, "rocking": 6e7}}
    pier["pier"]["steel"]["yield"] = 420.0
    return pier


@pytest.mark.parametrize("code", registry.EDITIONS)
@pytest.mark.parametrize(
    ("shape", "site"),
    [("rectangle", mapped(0.8)), ("circle", spectrum(0.1)), ("hollow-rectangle", mapped(0.2))],
    ids=["rectangle", "circle", "box"],
)
@pytest.mark.sampled(every=7)
def test_each_key_of_the_pier(code, shape, site):
    pier = plain_pier(shape)
    changes = {f"pier.{key}": change for key, change in PIER.items() if applies(key, pier)}
    changes |= {f"superstructure.{key}": change for key, change in SUPERSTRUCTURE.items()}
    variants = pier, *(changed(pier, key, change) for key, change in changes.items())
    before, *others = results_of(((each, site) for each in variants), code)
    for key, after in zip(changes, others, strict=True):
        assert_moved_or_said(key, before, after)


@pytest.mark.parametrize("code", registry.EDITIONS)
@pytest.mark.parametrize(
    ("shape", "site"),
    [("rectangle", mapped(1.5)), ("circle", spectrum(0.1)), ("circle", mapped(0.3) | spectrum(1))],
    ids=["mapped", "spectrum", "both"],
)
@pytest.mark.sampled(every=7)
def test_each_option(code, shape, site):
    def options_for(key):
        if "elastic_" in key:
            return OPTIONS[key]
        if isinstance(OPTIONS[key], dict):
            return {key: next(v for name, v in OPTIONS[key].items() if code.startswith(name))}
        return {key: OPTIONS[key]}

    keys = list(registry.edition(code).options.model_fields)
    if not code.startswith("jra"):
        keys.remove("analysis")  # It may name the one already chosen; test_own_modes.py holds it.
    if "jra" not in site and "code_minimums" in keys:
        keys.remove("code_minimums")  # refused, since the minimums need the code's site data
    design = {"code": code} | ({"motion": "II"} if code.startswith("jra") else {})
    designs = design, *(design | options_for(key) for key in keys)
    before, *others = results_of(
        ((plain_pier(shape) | {"designs": [d]}, site) for d in designs), code
    )
    for key, after in zip(keys, others, strict=True):
        assert_moved_or_said(key, before, after)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.sampled(every=4)
def test_a_design_is_told_the_same_keys_beside_others_as_alone(seed):
    """The designs of one pier share its structure, and whatever that has worked out."""
    pier = random_pier(seed, ("rectangle", "circle")[seed % 2])
    rarer = ("above", "top", "transverse_top", "transverse_dead_load_moment")[seed // 2 :]
    for key in "transverse_height", "concrete.modulus", "ties.yield", *rarer:
        pier = changed(pier, f"pier.{key}", PIER[key])
    pier = changed(pier, "superstructure.transverse_weight", "4321 kN")
    project = load(with_units(pier) | {"site": mapped(0.8)})
    codes = list(registry.EDITIONS)

    def said(*codes):
        return {r.label: (r.not_used, r.error) for r in check(project, codes, direction="both")}

    alone = {label: keys for code in codes for label, keys in said(code).items()}
    assert said(*codes) == alone == said(*codes[::-1])
    assert any(keys for keys, _ in alone.values())
