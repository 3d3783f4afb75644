import itertools

import numpy as np
import pytest

from seismic_compare.inputs.cross_section import BarGroup, Section, Ties, placed
from seismic_compare.inputs.layout import bundle_gaps, clear_gaps, lay_out
from tests import piers
from tests.piers import bars
from tests.reference import strips


def points(x, y):
    return sorted(zip(np.round(x, 5) + 0.0, np.round(y, 5) + 0.0, strict=True))


@pytest.mark.parametrize("shape", piers.SHAPES)
def test_bars_and_outline_match_the_reference(shape):
    column = piers.base(shape)
    reference = piers.reference(piers.structure(shape))
    x, y, _ = strips.bar_coordinates(reference)
    assert points(column.section.bars.x, column.section.bars.y) == points(x / 1e3, y / 1e3)
    assert column.section.area == pytest.approx(reference.area / 1e6)
    assert column.section.inertia == pytest.approx(reference.inertia / 1e12, rel=1e-5)


def test_side_bars_lie_between_the_innermost_layers():
    groups = [bars("D32", 5, "faces", 100), bars("D32", 5, "faces", 400), bars("D32", 2, "sides")]
    y, _ = piers.base(pier={"bars": groups}).section.rows
    assert y == pytest.approx([-0.9, -0.6, -0.2, 0.2, 0.6, 0.9])


def test_a_ring_in_an_oval_is_evenly_spaced():
    column = piers.base("oval", pier={"bars": [bars("D32", 60, "ring", 100)]})
    x, y = column.section.bars[:2]
    pitch = (2 * 2.2 + np.pi * 1.6) / 60
    assert np.hypot(x - np.roll(x, 1), y - np.roll(y, 1)) == pytest.approx(pitch, rel=2e-3)


@pytest.mark.parametrize("shape", piers.SHAPES)
def test_the_smallest_gap_is_that_of_all_pairs(shape):
    layout = piers.base(shape).section.bars
    smallest = min(
        np.hypot(a[0] - b[0], a[1] - b[1]) - (a[3] + b[3]) / 2
        for a, b in itertools.combinations(zip(*layout, strict=True), 2)
    )
    assert clear_gaps(layout, smallest - 1e-6) == []
    assert min(clear_gaps(layout, smallest + 1e-6))[0] == pytest.approx(smallest)


@pytest.mark.parametrize(
    ("outer", "inner", "expected"),
    [
        (2, 2, 110 - 32),  # pairs lie along the face, so each is one bar deep
        (3, 1, 110 - 32 / 3**0.5 - 32),  # a triangle's third bar is d / sqrt 3 behind its centre
        (4, 4, 110 - 2 * 32),
    ],
)
@pytest.mark.parametrize("shape", ["rectangle", "circle"])
def test_the_gap_between_layers_of_bundles(shape, outer, inner, expected):
    """Two layers of 32 mm bars lie 110 mm apart, and are far apart along the face."""
    sizes = {"diameter": "3 m"} if shape == "circle" else {"width": "3 m", "depth": "2 m"}
    at = "ring" if shape == "circle" else "faces"
    groups = tuple(
        BarGroup(size="32 mm", count="12", at=at, edge=edge, bundle=str(bundle))
        for edge, bundle in (("100 mm", outer), ("210 mm", inner))
    )
    gaps = bundle_gaps(Section(shape=shape, **sizes), groups)
    assert 1e3 * min(gaps.values()) == pytest.approx(expected)


def test_bars_that_share_a_ring_each_lie_under_its_cover():
    """Under 50 mm of cover and 25 mm ties, the outer 32 mm bars lie 91 mm from the face. A triple
    bundle's centre is 32 / sqrt(12) mm further in."""
    ring = {"size": "32 mm", "count": "22", "at": "ring", "cover": "50 mm"}
    groups = BarGroup(**ring, bundle="3"), BarGroup(**ring, ends="4 m")
    ties = Ties(size="25 mm", spacing="100 mm")
    layout = lay_out(Section(shape="circle", diameter="2 m"), placed(groups, ties))
    radii = 1e3 * np.hypot(layout.x, layout.y)
    assert radii[layout.group == 0] == pytest.approx(909 - 32 / 12**0.5)
    assert radii[layout.group == 1] == pytest.approx(909)
