"""The judging of two directions, on traces written by hand. Each figure is from Pythagoras."""

import numpy as np
import pytest

from seismic_compare.inputs.records import Pair, Record
from seismic_compare.studies.dynamics.incremental import scale_pair_to_failure
from seismic_compare.studies.dynamics.motions import PairedMotion, aligned
from seismic_compare.studies.dynamics.shakeable import Trace
from seismic_compare.studies.dynamics.together import judge, worst_trial


def trace(deck, **limits):
    return Trace(np.array(deck, float), {k: np.abs(deck) / v for k, v in limits.items()})


def test_peaks_at_different_times_do_not_add():
    verdict = judge(trace([0, 4, 0, 0], flexure=5), trace([0, 0, -4, 0], flexure=5), 0.1)
    assert verdict == (4, 0, 0.8, "", None, "")


def test_the_shorter_trace_keeps_its_offset_and_the_pair_fails_where_neither_would():
    verdict = judge(trace([0, 3], flexure=4.9), trace([0, 0, 4, 4.5], flexure=4.9), 0.1)
    assert verdict == (5, 5, 1, "flexure", 0.2, "")


def test_only_limits_of_one_name_interact():
    verdict = judge(trace([0, 0.9], shear=1, flexure=3), trace([0, 0.8], flexure=2), 0.1)
    assert verdict.utilisation == 0.9 and not verdict.cause


class Follower:
    """A model with no oscillator, whose deck copies the ground and leans by `lean`."""

    rest = ()

    def __init__(self, limit, lean=0.0):
        self.limit, self.lean, self.senses = limit, lean, (1.0, -1.0) if lean else (1.0,)

    def trace(self, record, scale, start, settle):
        return trace(self.lean + scale * record.accelerations, flexure=self.limit), start


def pair(first, second):
    return Pair("p", *(Record(str(a), 0.01, np.array([0.0, a, 0.0])) for a in (first, second)))


def test_the_worse_order_and_senses_are_kept():
    trial = worst_trial([Follower(10, lean=1), Follower(5, lean=1)], [PairedMotion(pair(-3, 2))])
    assert [(m.record.name, m.scale) for (m,) in trial.motions] == [("2", 1), ("-3", -1)]
    assert trial.verdicts[0].resultant == pytest.approx(5)


def test_any_model_is_scaled_to_failure():
    curve = scale_pair_to_failure([Follower(10), Follower(10)], pair(3, 4), 0.5, 0.01)
    assert curve.failure_scale == pytest.approx(2, 0.011)
    assert curve.failure_pga == pytest.approx(2 * 12**0.5, 0.011)


def test_aligning_keeps_every_sample_of_both():
    short, long = Record("a", 0.02, np.array([0, 1.0, 0])), Record("b", 0.005, np.ones(13))
    _, first, second = aligned(Pair("p", short, long), 1.0)
    assert first.step == second.step == 0.005
    assert first.accelerations * 4 == pytest.approx([0, 1, 2, 3, 4, 3, 2, 1, 0, 0, 0, 0, 0])
