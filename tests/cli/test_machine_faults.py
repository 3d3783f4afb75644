"""A full disk or a signal ends a run with one line, whole rows, and an exit code that is not 1."""

import csv
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from seismic_compare.cli.main import COMMANDS
from tests import piers, record_files

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(
    sys.platform != "linux", reason="The tests use /dev/full and /proc."
)

COMMAND = [sys.executable, "-m", "seismic_compare"]
SWEEP = "sweep", "--vary", "height=9m:12m:200", "--jobs", "2"
ENDLESS = "sweep", "--vary", "height=9m:12m:900", "--vary", "weight=5000kN:7000kN:900"
ARGUMENTS = {
    "check": (),
    "init": ("--help",),
    "size": ("--code", "aashto"),
    "assess": ("--samples", "200"),
    "compare": ("--as-given", "--samples", "200"),
    "sweep": ("--vary", "height=9m,10m", "--format", "json"),
    "report": ("--samples", "200"),
    "record": ("a.AT2",),
    "shake": ("--record", "a.AT2"),
    "regress": (str(piers.ROOT / "cases/cerema.yaml"),),
}
SAVED = [
    ("section", "--force", "--output", "old.csv"),
    ("pushover", "--force", "--plot", "old.png"),
    ("size", "--code", "aashto", "--force", "--output", "old.yaml"),
    ("report", "--samples", "200", "--force", "--output", "old.html"),
    ("record", "a.AT2", "--force", "--output", "old.json"),
    ("export", "--force", "--output", "old.py"),
    ("codes", "--force", "--output", "old.md"),
    ("regress", *ARGUMENTS["regress"], "--junit", "old.xml"),
]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    piers.write("pier.yaml")
    record_files.write("a.AT2", record_files.at2())


def run(*arguments, room=None, command=COMMAND, **streams):
    """The disk is full once a file has `room` bytes."""

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run(
        [*command, *arguments], text=True, preexec_fn=None if room is None else limit, **streams
    )


def whole_rows(text):
    heading, *rows = csv.reader(text.splitlines())
    assert text.endswith("\n") and {len(row) for row in rows} == {len(heading)}
    return rows


@pytest.mark.parametrize("command", dict.fromkeys(["check", "--version", *COMMANDS]))
@pytest.mark.sampled(every=20)
def test_standard_output_is_a_full_device(command):
    with open("/dev/full", "w") as full:
        done = run(command, *ARGUMENTS.get(command, ()), stdout=full)
    said = [line for line in done.stderr.splitlines() if line.startswith("error")]
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert said == done.stderr.splitlines()[-1:]
    assert "standard output: cannot be written: No space left" in said[0]


@pytest.mark.parametrize("arguments", [("check", "--no-such-flag"), ("check", "gone.yaml")])
def test_standard_error_is_a_full_device(arguments):
    with open("/dev/full", "w") as full:
        assert run(*arguments, stderr=full).returncode == 2


def test_with_standard_output_closed_the_exit_code_is_the_verdict():
    done = run("check", command=["sh", "-c", '"$@" >&-', "sh", *COMMAND])
    assert (done.returncode, done.stderr) == (run("check").returncode, "")


def test_a_closed_pipe_is_no_failed_check_in_colour_either(monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    reading, writing = os.pipe()
    os.close(reading)
    done = run("check", stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.parametrize("arguments", SAVED, ids=lambda arguments: arguments[0])
@pytest.mark.sampled(every=8)
def test_a_full_disk_leaves_an_earlier_file_as_it_was(arguments):
    old = Path(arguments[-1])
    old.write_text("<testsuite/>")
    before = sorted(Path().iterdir())
    done = run(*arguments, room=100)
    assert done.returncode == 2 and f"{old}: cannot be written" in done.stderr.splitlines()[-1]
    assert old.read_text() == "<testsuite/>" and sorted(Path().iterdir()) == before


@pytest.mark.parametrize("earlier", [False, True])
@pytest.mark.sampled(every=2)
def test_a_full_disk_leaves_whole_rows_under_another_name(earlier):
    if earlier:
        Path("out.csv").write_text("old")
    done = run(*SWEEP, "--output", "out.csv", "--force", room=30_000)
    (partial,) = Path().glob("out.partial-*.csv")
    assert done.returncode == 2 and whole_rows(partial.read_text("utf-8"))
    assert done.stderr.endswith(f"incomplete: the rows finished so far are in {partial}.\n")
    assert Path("out.csv").read_text() == "old" if earlier else not Path("out.csv").exists()


def test_rows_appended_to_a_file_by_the_shell_end_whole_and_spare_what_it_held():
    Path("log").write_text("kept")
    with open("log", "a") as log:
        done = run("section", "--format", "csv", stdout=log, room=5_000)
    text = Path("log").read_text("utf-8")
    assert done.returncode == 2 and text.startswith("kept") and whole_rows(text)
    assert done.stderr.count("\n") == 1 and "incomplete" in done.stderr


def started(*arguments):
    """This returns once the first rows are out, so the workers are at work."""
    process = subprocess.Popen(
        [*COMMAND, *ENDLESS, "--jobs", "2", *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        bufsize=0,
        start_new_session=True,
    )
    return process, process.stdout.readline() + process.stdout.readline()


def finished(process):
    """The pipes reach their end only when no worker is left to hold them open."""
    try:
        out, err = process.communicate(timeout=120)
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        raise
    return out, [line for line in err.decode().splitlines() if not line.startswith("Piers:")]


@pytest.mark.parametrize(
    ("send", "number", "word"),
    [
        (os.kill, signal.SIGTERM, "Terminated."),
        (os.killpg, signal.SIGTERM, "Terminated."),
        (os.kill, signal.SIGHUP, "Terminated."),
        (os.killpg, signal.SIGINT, "Interrupted."),
    ],
)
@pytest.mark.sampled(every=6)
def test_a_signal_ends_the_workers_and_leaves_whole_rows(send, number, word):
    if signal.getsignal(number) == signal.SIG_IGN:
        pytest.skip("The tests were started with this signal ignored.")
    process, first = started("--format", "json", "--output", "out.csv")
    send(process.pid, number)
    rest, said = finished(process)
    assert process.returncode == 128 + number
    assert said == [f"{word} The result is incomplete: the rows finished so far are in out.csv."]
    document = json.loads(first + rest)
    assert document["incomplete"] and document["designs"]
    assert Path("out.csv").read_text("utf-8").endswith("\n")


@pytest.mark.thorough
def test_the_workers_end_even_if_their_parent_is_killed():
    process, _ = started("--format", "csv")
    process.kill()
    assert finished(process)[1] == []


@pytest.mark.thorough
def test_a_killed_worker_is_an_unfinished_analysis():
    process, first = started("--format", "csv")
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    if not children.exists() or sys.version_info >= (3, 14):
        process.terminate()
        finished(process)
        pytest.skip("The workers cannot be told from other processes here.")
    os.kill(int(children.read_text().split()[0]), signal.SIGKILL)
    rest, (said,) = finished(process)
    assert process.returncode == 3 and "a worker process was killed" in said
    assert whole_rows((first + rest).decode())


@pytest.mark.parametrize("error", ["MemoryError", "EOFError", "ZeroDivisionError"])
def test_an_unforeseen_error_is_no_failed_check(error):
    script = (
        "from unittest.mock import patch; from seismic_compare.cli.main import run\n"
        f"with patch('seismic_compare.cli.saving.write_file', side_effect={error}): run()"
    )
    done = run("init", "new.yaml", command=[sys.executable, "-c", script])
    assert done.returncode == 3 and done.stderr.count("\n") == 1
