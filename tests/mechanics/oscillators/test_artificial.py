"""Artificial motions, and the scaling of records to a spectrum."""

import numpy as np
import pytest

from seismic_compare.errors import AnalysisError
from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.oscillators import artificial
from seismic_compare.mechanics.oscillators.artificial import artificial_records
from seismic_compare.mechanics.oscillators.matching import misfit, scale_to
from seismic_compare.mechanics.oscillators.spectrum import pseudo_acceleration, response_spectrum

BUMPS = [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 1, 2, 5], [0.8, 1.2, 1, 1.5, 1.1, 1.3, 0.9, 0.45, 0.06]
TARGETS = {
    "flat": lambda T: 1.0,
    "bumpy": lambda T: np.interp(T, *BUMPS),
    # JRA's Type II on ground III, which rises the most steeply of the codes' spectra.
    "steep": lambda T: min(2.38 * T ** (2 / 3), 1.5, 2.57 / T ** (4 / 3)),
}


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.sampled(every=3)
def test_a_motion_meets_its_target_between_the_fitted_periods_and_ends_at_rest(name):
    (record,) = artificial_records(TARGETS[name], 1, 7)
    periods = np.geomspace(0.1, 5, 701)
    found = response_spectrum(record.accelerations, record.step, periods)
    assert found == pytest.approx([TARGETS[name](T) for T in periods], rel=0.1)
    assert record.artificial and "artificial" in str(record.notes[0]) and len(record.notes) == 1

    history = record.accelerations
    for _ in "velocity", "displacement":
        history = np.cumsum(np.append(0, history[1:] + history[:-1])) * record.step / 2
        assert abs(history[-1]) < 1e-6 * abs(history).max()
        assert abs(history[-100:]).max() < 0.05 * abs(history).max()


def test_a_seed_repeats_and_the_same_target_is_not_fitted_twice():
    def made(count, seed):
        return artificial_records(lambda T: 0.5 / T, count, seed, (0.5, 2.0), duration=15)

    first, second = made(2, 1)
    assert made(1, 1)[0] is first and len(first.accelerations) == 1501
    artificial._record.cache_clear()
    assert np.array_equal(made(1, 1)[0].accelerations, first.accelerations)
    for other in second, made(1, 2)[0]:
        assert abs(np.corrcoef(other.accelerations, first.accelerations)[0, 1]) < 0.6


def test_a_spectrum_that_cannot_be_met_is_said_to_be_missed_or_is_refused():
    (record,) = artificial_records(lambda T: 1.5 if T < 1 else 0.3, 1, 1, (0.8, 1.2), duration=10)
    assert "MISSES" in str(record.notes[1]) and record.notes[1].fields["misfit"] > 0.1
    with pytest.raises(AnalysisError, match="zero at"):
        artificial_records(lambda T: max(2 - T, 0), 1, 1)


def test_the_scale_is_the_geometric_mean_of_the_ratios():
    record = Record("sine", 0.01, np.sin(np.arange(500) / 10))

    def target(T):  # 3 T times the record's own: over 0.5 to 2 s, T's geometric mean is 1
        return 3 * T * pseudo_acceleration(record.accelerations, 0.01, T)

    assert scale_to(record, target, (0.5, 2)) == pytest.approx(3)
    assert misfit(record, target, (0.5, 2), 3) == pytest.approx(1)  # twice the target at 0.5 s
    assert misfit(record, target, (1, 2), 3) == pytest.approx(-0.5)
    with pytest.raises(AnalysisError, match="no motion"):
        scale_to(Record("still", 0.01, np.zeros(9)), target, (0.5, 2))
