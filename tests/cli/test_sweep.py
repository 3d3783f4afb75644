import csv
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests import piers

COMMAND = [sys.executable, "-m", "seismic_compare"]


def table(text):
    return list(csv.DictReader(text.splitlines()))


def test_the_templates_own_forces_and_overrides_are_not_carried_over_unseen(seiscmp):
    result = seiscmp(
        "sweep", piers.TABLE_3, "--vary", "depth=2m,3m", "--code", "AASHTO", "--format", "csv"
    )
    assert "may not reach AASHTO, JRA 2.0 II" in result.stderr
    assert all("belong to the template" in row["notes"] for row in table(result.stdout))
    assert table(result.stdout)[0]["period (s)"] != "1.55"


def test_a_sweep_sizes_and_plots_a_grid(seiscmp):
    piers.write("pier.yaml", name="<b>[red]$")
    result = seiscmp(
        "sweep",
        "--vary",
        "pier.height=8m:12m:3",
        "--vary",
        "zone=A,C",
        "--size",
        "--code",
        "jra",
        "--motion",
        "II",
        "--output",
        "s.csv",
        "--plot",
        "s.svg",
        "--jobs",
        "1",
    )
    rows = table(Path("s.csv").read_text("utf-8"))
    assert result.exit_code == 0 and "steel_ratio" in Path("s.svg").read_text("utf-8")
    assert [(row["pier.height (m)"], row["site.jra.zone"]) for row in rows[:3]] == [
        ("8", "A"),
        ("8", "C"),
        ("10", "A"),
    ]
    steel = [float(row["steel_ratio"]) for row in rows]
    assert steel[0] < steel[2] < steel[4] and steel[1] < steel[0]


@pytest.mark.parametrize(
    ("ranges", "words"),
    [
        (["height=5m:30ft:4"], "one unit"),
        (["height=5m:30m"], "not a range"),
        (["height=5m:30m:0"], "plausible range"),
        (["height=5m:9m:2000", "weight=1MN:9MN:2000"], "the most is"),
        (["height=5:9:2"], "has no unit"),
    ],
)
def test_bad_sweeps(seiscmp, ranges, words):
    piers.write("pier.yaml")
    result = seiscmp("sweep", *(part for each in ranges for part in ("--vary", each)))
    assert result.exit_code == 2 and words in result.stderr


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
@pytest.mark.thorough
def test_ctrl_c_leaves_whole_rows_and_the_earlier_file(seiscmp):
    piers.write("pier.yaml")
    Path("out.jsonl").write_text("earlier")
    arguments = (
        "sweep",
        "--vary",
        "height=8m:20m:10000",
        "--output",
        "out.jsonl",
        "--force",
        "--jobs",
        "2",
    )
    child = subprocess.Popen(
        [*COMMAND, *arguments],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while child.poll() is None and not any(p.stat().st_size for p in Path().glob("out.partial*")):
        time.sleep(0.05)
    os.killpg(child.pid, signal.SIGINT)
    assert "Traceback" not in child.communicate(timeout=60)[1] and child.returncode == 130
    (partial,) = Path().glob("out.partial*")
    assert len([json.loads(line) for line in partial.read_text().splitlines()]) % 3 == 0
    assert Path("out.jsonl").read_text() == "earlier"
