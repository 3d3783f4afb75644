"""Tables and paragraphs on terminals of every width, and in pipes."""

import io
import re
import subprocess
import sys

import pytest
from rich.cells import cell_len

from seismic_compare.views.tables.grid import Cell
from seismic_compare.views.terminal.screen import Screen
from tests import piers

NUMBERS = ["1234567.89", "-0.000123", "1.23e-05", "12,345,678,901,234", "+12.5%", "98765"]
JAPANESE = "固有周期は1.234秒で、残留変位（許容値）は0.0567mです。" * 4


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in "COLUMNS", "FORCE_COLOR", "NO_COLOR", "TTY_COMPATIBLE":
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("TERM", "xterm")


@pytest.mark.parametrize("width", [30, 41, 60, 80, 140])
def test_no_number_is_cut_and_no_line_is_too_long(monkeypatch, width):
    monkeypatch.setenv("COLUMNS", str(width))
    row = [Cell("A label of many short words"), *map(Cell, NUMBERS), Cell(JAPANESE)]
    screen = Screen(stream := io.StringIO())
    screen.table(["Heading"] * len(row), [row], range(1, 7))
    screen.paragraph(Cell(JAPANESE), bullet="- ")
    text = stream.getvalue()
    assert set(NUMBERS) <= set(text.split())
    assert text.count("1.234") == text.count("0.0567") == 8
    assert max(map(cell_len, text.splitlines())) <= width
    assert not re.search(r"^ *[、。）]|\x1f|…| $", text, re.MULTILINE)


def test_a_pipe_has_no_colour_and_no_width():
    screen, words = Screen(stream := io.StringIO()), "word " * 60 + "end"
    screen.paragraph(Cell(words, "bad"))
    screen.table(["a", "b"], [[Cell(words, "ok"), Cell("1")]], [1])
    assert stream.getvalue().count(words) == 2 and "\x1b" not in stream.getvalue()


def test_a_terminal_has_colour_but_none_from_the_users_text():
    text = "[bold]:smile:\x1b[2J"
    Screen(stream := Terminal()).table([text], [[Cell(text)], [Cell("NG", "bad")]], [])
    assert stream.getvalue().count(r"[bold]:smile:\x1b[2J") == 2
    assert "\x1b[1;31mNG" in stream.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "ascii"])
def test_columns_line_up_in_any_encoding(encoding):
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    Screen(stream).table(
        ["橋脚", "kN"], [[Cell(name), Cell("1")] for name in ("é", "第1橋脚")], [1]
    )
    stream.seek(0)
    assert len(set(map(cell_len, stream.read().splitlines()))) == 1


@pytest.mark.thorough
def test_other_formats_do_not_import_rich(tmp_path):
    piers.write(tmp_path / "pier.yaml", designs=[{"code": "aashto-1996"}])
    script = """
import sys
from click.testing import CliRunner
from seismic_compare.cli.main import main
for command in "check --explain", "size --trace", "sweep --vary height=9m:10m:2", "section":
    for style in "json", "csv", "markdown":
        assert CliRunner().invoke(main, f"{command} --format {style}").stdout, command
assert CliRunner().invoke(main, "codes --format json").stdout
assert "rich" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)


@pytest.mark.thorough
def test_a_lone_pier_s_table_loads_no_view_that_it_does_not_use(tmp_path):
    piers.write(tmp_path / "pier.yaml", designs=[{"code": "aashto-1996"}])
    script = """
import sys
from click.testing import CliRunner
from seismic_compare.cli.main import main
for command in "check", "size":
    assert "Verdict" in CliRunner().invoke(main, command).stdout, command
idle = "maths", "data", "terminal.trace", "terminal.bridges", "tables.bridge_verdicts"
assert not [name for name in idle if f"seismic_compare.views.{name}" in sys.modules]
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
