"""Fatigue of the bars, against the standard's count and the published law's arithmetic."""

from collections import Counter

import numpy as np
import pytest

from seismic_compare.inputs.records import Record
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.studies.dynamics import fatigue
from seismic_compare.studies.dynamics.motions import Motion
from seismic_compare.studies.dynamics.provisions import provisions_of
from seismic_compare.studies.dynamics.runs import run_apart, run_in_sequence
from validation.dynamics import san_diego


def sine(seconds):
    times = np.arange(0, seconds, 0.01)
    return Motion(
        Record("sine", 0.01, 0.45 * np.sin(2 * np.pi * times / 1.2) * np.minimum(times / 6, 1))
    )


def test_the_rainflow_example_of_astm_e1049():
    """As recalled: ranges of 3, 4, 6, 8 and 9 in 0.5, 1.5, 0.5, 1 and 0.5 cycles."""
    ranges = fatigue.half_cycles(np.array([-2.0, 1, 1, -3, 0, 5, -1, 3, -4, 4, -2]))
    assert Counter(ranges) == {3: 1, 4: 3, 6: 1, 8: 2, 9: 1}


def test_eight_cycles_at_two_percent_are_one_life():
    """0.08 (2 x 8)^-0.5 = 0.02, which is (0.3 - 0.1) m at 0.1 a metre."""
    assert fatigue.damage(0.3 * (-1.0) ** np.arange(17), 0.1, 0.1) == pytest.approx(1)
    assert fatigue.damage(np.zeros(3), 0.1, 0.1) == 0


def test_the_strain_of_the_san_diego_column():
    """The bars are 0.525 m out, and Lp = 0.08 x 7.32 + 0.022 x 519 x 0.0358 = 0.994 m."""
    found = fatigue.strain_per_metre(san_diego.pier_of("mander").structure.member)
    assert found == pytest.approx(0.525 / (0.994 * 7.32), rel=0.02)


@pytest.mark.parametrize(("seconds", "warned"), [(8, False), (120, True)])
def test_only_long_shaking_is_warned_of(seconds, warned):
    pier, sheet = san_diego.pier_of("mander"), Sheet(provisions_of("mander"))
    (run,) = run_apart(pier, [sine(seconds)])
    fatigue.record_damages(fatigue.damages(pier, [run]), [run], sheet)
    assert not run.cause
    assert ("FATIGUE" in str(sheet.result("", "", "longitudinal", ()).notes)) == warned


def test_damage_adds_up_only_in_a_sequence():
    pier, motions = san_diego.pier_of("mander"), [sine(20)] * 2
    first, second = fatigue.damages(pier, run_apart(pier, motions))
    assert first == second > 0
    assert fatigue.damages(pier, run_in_sequence(pier, motions))[1] > 1.5 * first
