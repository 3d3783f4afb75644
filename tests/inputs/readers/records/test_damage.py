"""A sound record that is damaged at random is read rightly or refused, and never crashes."""

import random

import numpy as np
import pytest

from seismic_compare.errors import InputError
from seismic_compare.inputs.readers.records import read_paths
from tests import record_files as files
from tests.record_files import EW, GAL, NS, UD, timed

# Each of these has a count or times, without which a lost line cannot be seen.
SOUND = {
    "at2": (files.at2(), [NS]),
    "knet": (files.knet(), [NS]),
    "knet csv": (files.knet_csv(), [NS, EW]),
    "cwb": (files.cwb(), [NS, EW]),
    "csmip": (files.csmip(), [NS, EW]),
    "geonet": (files.geonet(), [NS, EW]),
    "smc": (files.smc(), [NS]),
    "esm": (files.esm(), [NS]),
    "itaca": (files.itaca(), [NS]),
    "csv": ("Kobe\ntime (s),UD (gal),NS (gal),EW (gal)\n" + timed(UD, NS, EW), [NS, EW]),
    "semicolons": ("t;a (gal)\n" + timed(NS, mark=";").replace(".", ","), [NS]),
    "spaces": ("# units: gal\n" + timed(NS, mark="  "), [NS]),
}
JUNK = "NaN", "#REF!", "?", "\0", '"', "****", "1e999", "<br>", "é", "n/a"


def lose_a_line(lines, at, rng):
    del lines[at]


def repeat_a_line(lines, at, rng):
    lines.insert(at, lines[at])


def join_two_lines(lines, at, rng):
    lines[at : at + 2] = [" ".join(lines[at : at + 2])]


def add_a_line(lines, at, rng):
    lines.insert(at, rng.choice(["", *JUNK]))


def add_junk(lines, at, rng):
    place = rng.randrange(len(lines[at]) + 1)
    lines[at] = lines[at][:place] + rng.choice(JUNK) + lines[at][place:]


def cut_short(lines, at, rng):
    lines[at:] = [lines[at][: rng.randrange(len(lines[at]) + 1)]]


DAMAGE = lose_a_line, repeat_a_line, join_two_lines, add_a_line, add_junk, cut_short


def is_a_stretch_of(found, gals):
    """A table with no count may lose its first row or its end unseen, and its last digits too."""
    whole = found[:-1] * GAL
    stretches = (gals[start : start + len(whole)] for start in (0, 1, 2))
    return any(len(s) == len(whole) and np.allclose(whole, s, atol=0.01) for s in stretches)


@pytest.fixture
def trials(request):
    return range(200 if request.config.getoption("thorough") else 20)


@pytest.mark.parametrize("layout", SOUND)
def test_what_is_read_is_the_motion_that_was_written(tmp_path, layout, trials):
    (text, horizontals), refused = SOUND[layout], 0
    for seed in trials:
        rng, lines = random.Random(f"{layout} {seed}"), text.splitlines()
        damage, at = (
            rng.choice(DAMAGE),
            rng.randrange(rng.choice([min(30, len(lines)), len(lines)])),
        )
        damage(lines, at, rng)
        path = files.write(tmp_path / "x", "\n".join(lines) + "\n" * (damage is not cut_short))
        try:
            records = read_paths([path])
        except InputError as error:
            refused += 1
            assert all(problem.file == path and problem.remedy for problem in error.problems)
            continue
        case = seed, damage.__name__, at
        # A file that is cut between two channels is a sound file of fewer.
        may_be_fewer = damage is cut_short and layout in ("csmip", "geonet")
        assert len(records) == len(horizontals) or may_be_fewer, case
        for record, gals in zip(records, horizontals, strict=False):
            assert record.step == pytest.approx(0.01), case
            assert is_a_stretch_of(record.accelerations, gals), case
            is_counted = layout not in ("csv", "semicolons", "spaces")
            assert len(record.accelerations) == len(gals) or not is_counted, case
    assert refused


@pytest.mark.parametrize("layout", SOUND)
@pytest.mark.sampled(every=3)
def test_no_scrambled_bytes_end_in_a_traceback(tmp_path, layout, trials):
    """A changed digit cannot be seen, so only the kind of the outcome is held here."""
    for seed in trials:
        rng, raw = random.Random(f"{layout} {seed}"), bytearray(SOUND[layout][0].encode())
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(rng.choice([400, len(raw)]))
            raw[at : at + rng.randrange(6)] = rng.choices(
                b'0019.,;-+eE \t\n"#(/:\xff', k=rng.randrange(6)
            )
        (tmp_path / "x").write_bytes(raw)
        try:
            records = read_paths([tmp_path / "x"])
        except InputError as error:
            assert error.problems[0].file
        else:
            assert all(0 < record.peak <= 5 and record.step > 0 for record in records)
