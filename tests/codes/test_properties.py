"""What must hold for any pier, under every edition. An edition lists its code's own steps."""

from itertools import chain, pairwise

import pytest

from seismic_compare.codes import registry
from tests import piers
from tests.random_piers import (
    changed,
    drawn_pier,
    mapped,
    random_pier,
    results,
    results_of,
    spectrum,
)

SEEDS = range(2)
editions = pytest.mark.parametrize("code", registry.EDITIONS)
shapes = pytest.mark.parametrize("shape", piers.SHAPES)


def ratios(result):
    return {check.id: check.ratio for check in result.checks}


def site(seed, scale=0.8):
    return (mapped, spectrum)[seed % 2](scale)


def each_series(series, code):
    """The results of several lists of piers and sites, all solved together."""
    found = iter(results_of(chain.from_iterable(series), code))
    return [[next(found) for _ in cases] for cases in series]


def on_a_step(check, before, after, jump=0.0):
    """Whether a step that the edition lists for this check lies between the two results."""

    def differs(key):
        if key in before.facts:
            return before.facts[key] != after.facts[key]
        if (key in before.values) != (key in after.values):
            return True
        return key in before.values and abs(after.number(key) / before.number(key) - 1) > jump

    steps = registry.edition(before.code).steps
    return any(differs(s.trigger) for s in steps if check in s.checks or not s.checks)


def assert_no_failure_is_cured(series):
    for lighter, heavier in pairwise(series):
        for before, after in zip(lighter, heavier, strict=True):
            assert not (before.error or after.error)
            for check in before.checks:
                now = after.check(check.id)
                if not check.passed and (now is None or now.passed):
                    assert on_a_step(check.id, before, after), (before.label, check.id)


def assert_alike(first, second, within):
    for before, after in zip(first, second, strict=True):
        a, b = ratios(before), ratios(after)
        for key in a.keys() | b.keys():
            if b.get(key, 0) != pytest.approx(a.get(key, 0), rel=within, abs=within):
                assert on_a_step(key, before, after, jump=0.004), (before.label, key)


@shapes
@editions
@pytest.mark.sampled(every=5)
def test_stronger_shaking_never_cures_a_failure(code, shape):
    series = [
        [(random_pier(seed, shape), site(seed, scale)) for scale in (0.2, 0.6, 1, 1.7)]
        for seed in SEEDS
    ]
    for found in each_series(series, code):
        assert_no_failure_is_cured(found)


@shapes
@editions
@pytest.mark.sampled(every=5)
def test_more_weight_never_cures_a_failure(code, shape):
    """The weight that moves. More reaction can rightly help, since compression adds strength."""
    series = []
    for seed in SEEDS:
        pier = random_pier(10 + seed, shape)
        heavier = (changed(pier, "superstructure.weight", w) for w in (9e3, 12e3, 20e3))
        series.append([(each, site(seed)) for each in heavier])
    for found in each_series(series, code):
        assert_no_failure_is_cured(found)


@shapes
@editions
@pytest.mark.sampled(every=5)
def test_a_millimetre_moves_no_ratio_far(code, shape):
    pairs = []
    for seed in SEEDS:
        pier = moved = random_pier(20 + seed, shape)
        paths = ["height", "shaft_height", "ties.spacing", "bars.0.edge"]
        paths += [f"section.{key}" for key in pier["pier"]["section"] if key != "shape"]
        for index, path in enumerate(paths):
            step = 0.001 if (index + seed) % 2 else -0.001
            moved = changed(moved, f"pier.{path}", lambda size, step=step: size + step)
        pairs.append([(pier, site(seed)), (moved, site(seed))])
    for before, after in each_series(pairs, code):
        assert_alike(before, after, 0.05)


def between_shapes(solid, sections, code):
    return results_of(((changed(solid, "pier.section", s), mapped(0.8)) for s in sections), code)


@pytest.mark.parametrize("shape", ["rectangle", "circle"])
@editions
@pytest.mark.sampled(every=2)
def test_a_tiny_void_is_a_solid_and_grows_without_a_jump(code, shape):
    solid = random_pier(30, shape)
    section = dict.fromkeys(solid["pier"]["section"], 2.0) | {"shape": shape}
    solid = changed(solid, "pier.bars", lambda groups: [g | {"count": 14} for g in groups])
    voids = [
        section | {"shape": f"hollow-{shape}", "wall": 1 - void / 2}
        for void in (0.002, 0.099, 0.101, 0.25, 0.251, 0.399, 0.401)
    ]
    whole, tiny, *rest = between_shapes(solid, [section, *voids], code)
    assert_alike(whole, tiny, 0.003)
    assert [each.status for each in whole] == [each.status for each in tiny]
    for before, after in zip(rest[::2], rest[1::2], strict=True):
        assert_alike(before, after, 0.08)


@pytest.mark.parametrize("legs", [2, 6])
@pytest.mark.parametrize("side", ["width", "depth"])
@editions
@pytest.mark.sampled(every=7)
def test_a_nearly_round_oval_is_a_circle_and_grows_without_a_jump(code, side, legs):
    round_ = changed(random_pier(31, "circle"), "pier.bars.0.count", 44)
    round_["pier"]["ties"] |= {"legs": legs, "cross_legs": legs}
    ovals = [
        {"shape": "oval", "width": 2.0, "depth": 2.0, side: size}
        for size in (2.002, 2.0095, 2.0105, 2.1, 2.101, 2.1995, 2.2005)
    ]
    circle, nearly, *rest = between_shapes(
        round_, [{"shape": "circle", "diameter": 2.0}, *ovals], code
    )
    assert_alike(circle, nearly, 0.01)
    assert [each.status for each in circle] == [each.status for each in nearly]
    for before, after in zip(rest[::2], rest[1::2], strict=True):
        assert_alike(before, after, 0.08)


@shapes
@editions
@pytest.mark.sampled(every=5)
def test_both_is_the_two_directions_and_the_units_change_nothing(code, shape):
    pier, hazard = random_pier(40, shape), mapped(0.8)
    apart = [
        result
        for direction in ("longitudinal", "transverse")
        for result in results(pier, code, hazard, direction=direction)
    ]
    for us in False, True:
        for alone, together in zip(apart, results(pier, code, hazard, us), strict=True):
            assert together.status == alone.status and together.direction == alone.direction
            assert ratios(together) == pytest.approx(ratios(alone), rel=1e-6)


@editions
@pytest.mark.sampled(every=2)
def test_the_same_holds_with_fixed_tops_stretches_and_cut_offs(code):
    """Each edition takes two shapes, and so every shape is taken by four editions or more."""
    number, names = list(registry.EDITIONS).index(code), list(piers.SHAPES)
    for seed in number, number + 2:
        pier = moved = drawn_pier(seed, names[seed % len(names)])
        for path in "shaft_height", "above.0.from", "above.1.from", "bars.0.edge":
            moved = changed(moved, f"pier.{path}", lambda size: size + 0.001)
        moved["pier"]["bars"][-1]["edge"] += 0.001
        heavier = changed(pier, "superstructure.weight", lambda weight: 1.6 * weight)
        cases = [(pier, site(seed, 1.5)), *((p, site(seed)) for p in (pier, heavier, moved))]
        stronger, given, heavier, moved = results_of(cases, code)
        assert_no_failure_is_cured([given, stronger])
        assert_no_failure_is_cured([given, heavier])
        assert_alike(given, moved, 0.05)
    across = results(pier, code, site(seed), us=True, direction="transverse")
    for alone, together in zip(across, given[len(across) :], strict=True):
        assert ratios(together) == pytest.approx(ratios(alone), rel=1e-6)
