"""The static and the dynamic rate read a curve of peak acceleration in the same way."""

import pytest

import seismic_compare
from seismic_compare.studies.assessment.response import Shaking
from tests import piers

CURVE = [
    [0.05, 6e-2],
    [0.1, 2.5e-2],
    [0.2, 8e-3],
    [0.4, 2e-3],
    [0.8, 2.5e-4],
    [1.6, 1.5e-5],
    [3, 4e-7],
]


def test_the_amplification_falls_with_the_period():
    # Equation (2) of Aoto and Yoshikawa gives 19.44 x 430^0.6523 = 1015 gal.
    found = [Shaking("paper", None, T).spectral(430 / 980.665) * 980.665 for T in (0.3, 0.7, 2.1)]
    assert found == pytest.approx([1015, 1015, 1015 / 3], abs=1)
    assert Shaking("paper", None, 2.1).intensity(found[2] / 980.665) == pytest.approx(430 / 980.665)


@pytest.mark.parametrize(("height", "diameter"), [(5, 2.2), (12, 1.8), (20, 2.0)])
@pytest.mark.sampled(every=3)
def test_the_two_rates_agree_within_a_factor_of_three(height, diameter):
    """The periods are about 0.35, 1.7 and 3 s. The motions are artificial."""
    project = piers.project(
        "circle",
        pier={
            "height": f"{height} m",
            "section": {"diameter": f"{diameter} m"},
            "bars": [piers.bars("D32", 40, "ring")],
            "ties": {"size": "D25", "spacing": "100 mm"},
        },
        assessment={"hazard": [[f"{a} g", rate] for a, rate in CURVE], "p_delta": True},
        site={"spectrum": [[f"{T} s", f"{min(1, 0.6 / T)} g"] for T in (0.1, 0.6, 1, 2, 4, 8)]},
    )
    (static,) = seismic_compare.assess(project, samples=200)
    (dynamic,) = seismic_compare.shake(project, "caltrans-2.0", ida=True)
    assert 1 / 3 < static.number("annual_failure_rate") / dynamic.number("annual_failure_rate") < 3
