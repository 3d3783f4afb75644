"""The modal analysis against OpenSeesPy, closed forms, a finer mesh and one mass."""

import subprocess
import sys

import pytest
import yaml

import seismic_compare
from validation.modal import closed_forms, switch
from validation.modal.frames import CODE, FRAMES, SPECTRUM, Tall


@pytest.mark.parametrize("name", FRAMES)
def test_against_opensees(name):
    try:
        from validation.modal import peer
    except (ImportError, RuntimeError):  # the second is OpenSeesPy without its system libraries
        pytest.skip("OpenSeesPy is not installed")
    gaps = peer.gaps(FRAMES[name])
    assert max(map(abs, gaps[:2])) < 0.01
    assert max(abs(gap or 0) for gap in gaps[2:]) < 0.02


@pytest.mark.parametrize(
    ("analysis", "expected"),
    [("modal", (1.345, 290800, 8915)), ("one-mass", (1.545, 262600, 6565))],
)
def test_the_forty_metre_shaft(analysis, expected):
    """The modal figures are from a separate run of OpenSeesPy 3.7, the others from 3 EI / h^3."""
    values = Tall().checked(analysis=analysis).values
    found = [values[key].value for key in ("period", "elastic_moment", "elastic_shear")]
    assert found == pytest.approx(expected, rel=0.005)


def test_a_uniform_cantilever():
    """Lumped masses lengthen the third period by 1.02%, so the first two modes are held."""
    assert max(abs(row.gap) for row in closed_forms.cantilever()[:6]) < 0.01


def test_a_light_shaft_is_one_mass():
    assert max(abs(row.gap) for row in closed_forms.light_shaft()) < 0.005


@pytest.mark.parametrize("name", FRAMES)
def test_twice_the_elements_move_no_force(name):
    assert max(closed_forms.refinement(FRAMES[name])) < 0.01


@pytest.mark.parametrize("code", switch.CODES)
@pytest.mark.parametrize("name", switch.PIERS)
@pytest.mark.sampled(every=11)
def test_no_ratio_jumps_where_the_method_changes(name, code):
    assert abs(switch.greatest(code, switch.PIERS[name]).change) < 0.105


@pytest.mark.parametrize("command", ["check", "modes"])
@pytest.mark.sampled(every=2)
def test_the_modes_load_no_numba(tmp_path, command):
    (path := tmp_path / "pier.yaml").write_text(yaml.safe_dump(Tall().document()))
    arguments = [sys.executable, "-X", "importtime", "-m", "seismic_compare", command, path]
    imports = subprocess.run(arguments, capture_output=True, text=True).stderr
    assert "pier_modes" in imports and "numba" not in imports


def refusals(pier, code, rows):
    site = {"spectrum": [[f"{T} s", f"{Sa} g"] for T, Sa in rows]}
    (result,) = seismic_compare.check(pier.document(code) | {"site": site})
    return result.values["period"].value, [note.fields for note in result.out_of_scope]


def test_the_longest_mode_is_held_to_the_editions_limit_though_it_has_less_mass():
    """The deck alone on its bearings takes 2 pi sqrt(3000 / 9.81 / 500) = 4.91 s, and on the
    pier a little more. Eurocode 8's spectrum ends at 4 s."""
    period, said = refusals(Tall(deck=3000, bearings=500), "ec8-2005", SPECTRUM)
    (longest,) = (fields["value"] for fields in said if fields.get("limit") == "4 s")
    assert period < 2 and 4.91 < longest < 5.2
    _, said = refusals(Tall(deck=3000, bearings=1500), "ec8-2005", SPECTRUM)  # 2.84 s alone
    assert not any(fields.get("limit") == "4 s" for fields in said)


def test_the_longest_mode_must_lie_within_a_spectrum_that_ends_while_rising():
    period, said = refusals(Tall(deck=3000, bearings=1500), CODE, ((0, 0.3), (0.1, 0.4), (2, 0.6)))
    (longest,) = (fields["period"] for fields in said if fields.get("period", 0) > 2)
    assert period < 2 and 2.84 < longest < 3.1


@pytest.mark.parametrize(
    ("first", "warns", "partial"), [(0.1, False, False), (0.2, True, False), (0.4, False, True)]
)
def test_a_higher_mode_below_the_first_row_is_a_doubt_and_no_refusal(first, warns, partial):
    """The rows lie either side of the second mode, which `seiscmp modes` puts at 0.15 s."""
    site = {"spectrum": [[f"{T} s", f"{Sa} g"] for T, Sa in ((first, 1), (1, 0.6), (6, 0.1))]}
    (result,) = seismic_compare.check(Tall().document() | {"site": site})
    said = [any("first" in n.fields for n in notes) for notes in (result.notes, result.left_out)]
    assert said == [warns, partial] and not result.out_of_scope


@pytest.mark.thorough
def test_jras_time_histories_doubt_a_spectrum_that_starts_after_the_second_mode():
    """The row at 0.6 s lies between the modes, which `seiscmp modes` puts at 2.4 and 0.27 s."""
    document = Tall().document("jra-2002", analysis="dynamic", motion="II")

    def doubts(rows):
        site = {"spectrum": [[f"{T} s", f"{Sa} g"] for T, Sa in rows]}
        (result,) = seismic_compare.check(document | {"site": site})
        return [note.fields["first"] for note in result.left_out if "first" in note.fields]

    assert doubts(SPECTRUM[2:]) == [0.6] and doubts(SPECTRUM) == []
