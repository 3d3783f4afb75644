"""What must not flatter a pier: a motion's sign, copies of it, and inputs left out."""

from math import hypot

import numpy as np
import pytest

from seismic_compare.inputs.records import Record
from seismic_compare.mechanics.batch import run_task
from seismic_compare.project.selection import Selection
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.studies.assessment.exposure import hazard_of
from seismic_compare.studies.assessment.provisions import PROVISIONS
from seismic_compare.studies.dynamics.incremental import IdaCurve, distinct, scale_to_failure
from seismic_compare.studies.dynamics.motions import Motion
from seismic_compare.studies.dynamics.pier_model import dynamic_pier
from seismic_compare.studies.dynamics.provisions import provisions_of
from seismic_compare.studies.dynamics.runs import history_of, run_apart, run_in_sequence
from seismic_compare.studies.dynamics.summary import record_fragility
from tests import piers

PUSH = Record("push", 0.01, 0.5 * np.sin(np.linspace(0, np.pi, 50)))


@pytest.fixture(scope="module")
def pier():
    column = piers.structure(pier={"dead_load_moment": "5000 kN*m"})
    return run_task(dynamic_pier(column, "mander", 0.02, Scratch({})))


@pytest.mark.parametrize("shake", [run_apart, run_in_sequence])
def test_either_sign_of_a_motion_gives_the_worse_response(pier, shake):
    mild, severe = sorted(pier.oscillator.respond(PUSH, sign).peaks.deck for sign in (1, -1))
    assert severe > 1.1 * mild
    for sign in 1, -1:
        first, _ = shake(pier, [Motion(PUSH, sign), Motion(PUSH, 0.1)])
        assert first.figures.peak_displacement == severe
        assert abs(history_of(pier, first).deck_displacement).max() == pytest.approx(severe, 0.01)


def test_either_sign_and_any_scale_fail_alike_and_count_once(pier):
    copy = Record("copy", 0.01, -3 * PUSH.accelerations)
    one, other = scale_to_failure(pier.model, [PUSH, copy], 1)
    assert one.failure_scale == pytest.approx(-3 * other.failure_scale)
    assert distinct([one, other]) == [one]


def rated(pier, pgas, **assessment):
    """Each motion fails at an Sa of 2 g, on a hazard of slope 3."""
    rows = [[f"{a} g", 1e-5 / a**3] for a in (0.01, 0.1, 1, 10)]
    project = piers.project(assessment={"hazard": rows, **assessment})
    ida_curves = [IdaCurve("", 2.0, pga, 1.0, (0.0, 2.0), (0.0, 0.4)) for pga in pgas]
    sheet = Sheet({**PROVISIONS, **provisions_of("mander")})
    hazard = hazard_of(project, Selection())
    record_fragility(pier, ida_curves, False, hazard, sheet)
    return sheet.result("", "", "longitudinal", ())


def test_copies_and_near_copies_keep_a_floor_on_the_scatter(pier):
    copies, single = rated(pier, [1.0] * 10), rated(pier, [1.0])
    assert copies.number("annual_failure_rate") == single.number("annual_failure_rate")
    assert any("COPIES" in str(note) for note in copies.notes)
    alike = rated(pier, np.linspace(1, 1.01, 10), intensity="spectral")
    assert alike.number("record_scatter") == 0.2


def test_a_typed_amplification_divides_the_fragility(pier):
    once, twice = (rated(pier, np.linspace(1, 2, 10), amplification=k) for k in (1, 2))
    rate = once.number("annual_failure_rate")
    assert twice.number("annual_failure_rate") == pytest.approx(2**3 * rate, 0.02)
    assert twice.number("record_scatter") == pytest.approx(hypot(0.2, 0.5))
