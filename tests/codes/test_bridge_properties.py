"""What must hold for any bridge, under every edition."""

from dataclasses import replace

import pytest
import yaml

import seismic_compare
from seismic_compare.codes import registry
from tests.codes.test_properties import assert_alike, assert_no_failure_is_cured, ratios
from tests.random_bridges import from_its_other_end, random_bridge
from tests.random_piers import spectrum
from validation.bridge.bridges import BRIDGES

editions = pytest.mark.parametrize("code", registry.EDITIONS)
seeds = pytest.mark.parametrize("seed", range(3))


def checked(document, code, scale=0.8):
    found = seismic_compare.check(document | {"site": spectrum(scale), "designs": [{"code": code}]})
    return sorted(found, key=lambda each: (each.pier, each.label))


def without_balance(result):
    """Shaking softens an isolator, which may rightly even out the piers' stiffness."""
    return replace(result, checks=[c for c in result.checks if not c.id.endswith("_stiffness")])


def drawn(seed, code, nudge=0.0):
    """Each edition meets bridges of its own."""
    return random_bridge(f"{code} {seed}", nudge)


@pytest.mark.parametrize("name", BRIDGES)
@editions
@pytest.mark.sampled(every=19)
def test_a_bridge_typed_from_its_other_end_gives_the_same_results(code, name):
    one, other = (
        checked(each, code) for each in (BRIDGES[name], from_its_other_end(BRIDGES[name]))
    )
    for before, after in zip(one, other, strict=True):
        assert not before.error
        assert (after.label, after.status) == (before.label, before.status)
        assert ratios(after) == pytest.approx(ratios(before), rel=1e-4)
        assert after.values.keys() == before.values.keys()
        for key in before.values:
            assert after.number(key) == pytest.approx(before.number(key), rel=1e-4, abs=1e-7), key
        for mine, mirrored in zip(before.abutments, after.abutments[::-1], strict=True):
            assert mirrored[1:] == pytest.approx(mine[1:], rel=1e-4, abs=1e-7)


@seeds
@editions
@pytest.mark.sampled(every=15)
def test_stronger_shaking_never_cures_a_failure(code, seed):
    document = drawn(seed, code)
    series = [checked(document, code, scale) for scale in (0.2, 0.6, 1, 1.7)]
    if "yield_force" in str(document):
        series = [list(map(without_balance, results)) for results in series]
    assert_no_failure_is_cured(series)


@seeds
@editions
@pytest.mark.sampled(every=15)
def test_a_millimetre_moves_no_ratio_far(code, seed):
    assert_alike(*(checked(drawn(10 + seed, code, nudge), code) for nudge in (0, 0.001)), 0.05)


@seeds
@editions
@pytest.mark.sampled(every=15)
def test_the_command_gives_a_verdict_and_no_traceback(code, seed, seiscmp, tmp_path):
    document = drawn(20 + seed, code) | {"designs": [{"code": code}]}
    (tmp_path / "bridge.yaml").write_text(yaml.safe_dump(document), "utf-8")
    assert seiscmp("check", "bridge.yaml").exit_code in (0, 1)
