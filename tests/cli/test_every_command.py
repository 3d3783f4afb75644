"""What must hold for every command: help, odd consoles, closed pipes, and users' text."""

import json
import os
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

from seismic_compare.cli.main import COMMANDS
from tests import piers

COMMAND = [sys.executable, "-m", "seismic_compare"]
QUICK = {
    "check": (),
    "size": (),
    "section": (),
    "pushover": (),
    "modes": (),
    "assess": ("--samples", "200"),
    "compare": ("--as-given", "--samples", "200"),
    "sweep": ("--vary", "height=9m,10m"),
}
LABEL = "[red]<b>=1+1\x1b[2J"


def hostile_file():
    piers.write(
        "pier.yaml", name="橋脚 é 😀", designs=[{"label": LABEL, "code": "jra", "motion": "II"}]
    )


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(seiscmp, command):
    assert f"seiscmp {command}" in seiscmp(command, "--help").stdout.split("Example:")[1]


@pytest.mark.parametrize("command", QUICK)
def test_a_label_stays_text(seiscmp, command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "160")
    hostile_file()
    shown, markdown = (
        seiscmp(command, *QUICK[command], "--format", f).stdout for f in ("table", "markdown")
    )
    assert "[red]<b>=1+1" in shown and "\x1b[2J" not in shown
    assert r"\[red\]&lt;b&gt;" in markdown and "<b>" not in markdown


@pytest.mark.parametrize("encoding", ["ascii", "cp932"])
@pytest.mark.sampled(every=2)
def test_a_narrow_console_encoding(seiscmp, encoding):
    hostile_file()
    done = subprocess.run(
        [*COMMAND, "check", "--lang", "ja", "--explain"],
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": encoding},
    )
    assert done.returncode in (0, 1) and not done.stderr
    assert ("残留変位" in done.stdout.decode(encoding)) == (encoding == "cp932")


@pytest.mark.parametrize(
    "arguments",
    [("check",), ("schema",), ("sweep", "--vary", "height=9m:12m:300", "--format", "json")],
)
@pytest.mark.sampled(every=3)
def test_a_closed_pipe(seiscmp, arguments):
    hostile_file()
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, *arguments], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert done.returncode == 141 and not done.stderr


def test_shell_completion(seiscmp):
    asking = {"_SEISCMP_COMPLETE": "bash_complete", "COMP_WORDS": "seiscmp pu", "COMP_CWORD": "1"}
    assert (
        b"pushover" in subprocess.run(COMMAND, capture_output=True, env=os.environ | asking).stdout
    )


def test_the_schema_accepts_our_files_and_refuses_a_slip(seiscmp):
    schema = json.loads(seiscmp("schema").stdout)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for path in [*piers.ROOT.glob("cases/**/*.yaml"), *piers.EXAMPLE.parent.glob("*.yaml")]:
        validator.validate(yaml.safe_load(path.read_text("utf-8")))
    assert not validator.is_valid(piers.document(pier={"hieght": "3 m"}))
    assert not validator.is_valid(piers.document(designs=[{"code": "nz", "khc0": 1}]))


@pytest.mark.parametrize(
    "command",
    [
        ("pushover", "--output", "s.csv"),
        ("assess", "--output", "s.csv"),
        ("sweep", "--vary", "height=9m,10m", "--output", "s.csv"),
        ("size", "--code", "nz", "--output", "pier.yaml"),
    ],
)
def test_force_does_not_replace_an_input(seiscmp, command):
    Path("s.csv").write_text("T (s),Sa (g)\n0,0.4\n4,0.4\n")
    piers.write("pier.yaml", site={"spectrum": "s.csv"}, designs=[{"code": "nz"}, {"code": "ec8"}])
    before = [path.read_bytes() for path in sorted(Path().iterdir())]
    assert "is an input" in seiscmp(*command, "--force").stderr
    assert [path.read_bytes() for path in sorted(Path().iterdir())] == before
