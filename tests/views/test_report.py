import hashlib
import html
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from seismic_compare.codes import registry
from seismic_compare.mechanics.batch import run_task
from seismic_compare.project.variants import split_design
from seismic_compare.studies.checking import check_all
from tests import piers

HOSTILE = "<script>document.title='ran'</script> $x$ &amp;"
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")


def page(seiscmp, *arguments):
    seiscmp("report", *arguments, "--output", "r.html", "--samples", "500", "--force")
    return Path("r.html").read_text("utf-8")


def test_the_report_shows_what_the_terminal_shows(seiscmp):
    text = page(seiscmp, piers.TABLE_3)
    cells = set(re.findall(r"<td[^>]*>([^<]*)</td>", html.unescape(text)))
    printed = seiscmp("check", piers.TABLE_3, "--full").stdout.split("Notes")[0]
    numbers = re.findall(r"(?<=  )\d+\.?\d*(?: OK| NG)?(?=  |\n)", printed)
    assert len(numbers) > 150 and set(numbers) <= cells
    assert hashlib.sha256(piers.TABLE_3.read_bytes()).hexdigest() in text
    assert "24.5 kN/m3 *" in text and "V 10.5; reproduced" in text
    assert text.count("<circle") == 114 + 258 + 206 + 84  # the bars of the four sections
    assert not re.search(r"https?:|<script|<link|<img", text)
    headings = re.findall(r"<h2[^>]*>([^<]*)", text)
    links = re.findall(r'<a href="#([^"]*)">([^<]*)', text)
    assert [name for _, name in links] == headings and "Demand and limit" in headings
    assert all(text.count(f' id="{target}"') == 1 for target, _ in links)
    assert text.count('class="section diagram line"') == 4
    assert "<th>Author</th><td></td>" in text


def test_the_title_block_takes_flags_before_the_file(seiscmp):
    piers.write("pier.yaml", project=HOSTILE, author="from the file", checker=12)
    text = page(seiscmp, "--code", "aashto", "--author", "<b>typed\n\x1b")
    cells = re.findall(r"<td[^>]*>([^<]+)</td>", text.split("</table>")[0])
    assert list(map(html.unescape, cells)) == [HOSTILE, "<b>typed \\x1b", "12"]


@pytest.mark.parametrize("shape", piers.SHAPES)
@pytest.mark.sampled(every=6)
def test_every_shape_is_drawn(seiscmp, shape):
    piers.write("pier.yaml", shape)
    text = page(seiscmp, "--code", "aashto", "--units", "us")
    assert text.count("<circle") == len(piers.base(shape).section.bars.x)
    assert ('class="void"' in text) == shape.startswith("hollow")


STEPPED = {
    "height": "20 m",
    "bars": [
        piers.bars("D32", 24, "ring") | {"bundle": 3},
        piers.bars("D32", 12, "ring") | {"ends": "7 m"},
    ],
    "above": [
        {"from": "5 m", "section": {"shape": "hollow-circle", "wall": "600 mm"}},
        {"from": "12 m", "ties": {"spacing": "300 mm"}},
    ],
}


@pytest.mark.thorough
def test_a_stepped_pier_is_drawn_as_it_is_built(seiscmp):
    piers.write("pier.yaml", "circle", pier=STEPPED)
    text = html.unescape(page(seiscmp, "--code", "aashto"))
    # The solid and the hollow section with both groups, and the hollow one with the bundles alone.
    assert text.count("<circle") == 3 * 72 + 2 * 12 and text.count('<circle class="ends"') == 24
    assert "5–7 m: Ø 2.4 m, wall 600 mm" in text and "72-D32; D19 @ 300 mm" in text
    assert "Free top" in text and "3.333 m" in text  # AASHTO confines a sixth of the height
    assert "Scale 1:200" in text and 'y="-100.0" width="12.0" height="40.0"' in text  # 12 to 20 m
    assert "pier.above[1].ties.spacing" in text and text.count('class="checked"') == 2


@pytest.mark.parametrize("top", ["free", "fixed"])
def test_the_diagrams_show_the_numbers_that_were_checked(top):
    site = {"coefficient": 0.5, "jra": {"ground": "II", "zone": "A"}}
    project = piers.project(
        "circle",
        pier=STEPPED | {"top": top, "dead_load_moment": "500 kN*m"},
        site=site,
        designs=[{"code": code} for code in registry.EDITIONS],
    )
    designs = [split_design(entry.design)[0] for entry in project.entries]
    for result in run_task(check_all(designs, diagrams=True)):
        curves = result.curves
        ratios = np.divide(curves["shear_demand"].x, curves["shear_capacity"].x)
        worst = max(result.check(key).ratio for key in ("shear", "shear_above"))
        assert ratios.max() == pytest.approx(worst), result.code
        line = curves["moment_demand"]
        levels = [result.number(f"change_{number}_level", 0) for number in (1, 2, 3)]
        if top == "free":
            checked = pytest.approx(result.check("cut_off").required)
            assert checked in np.interp(levels, line.y, line.x).tolist(), result.code
        strengths = curves["moment_capacity"].x
        # The check takes the axial load at the bars' end, which is a little less.
        assert pytest.approx(result.check("cut_off").available, rel=0.03) in strengths
        if top == "fixed":
            assert curves["top_moment_demand"].y[-1] == curves["top_moment_capacity"].y[-1] == 20
            assert max(20 - result.number("top_confined_length"), 0) in curves["shear_capacity"].y


def test_a_typed_capacity_alone_makes_a_report(seiscmp):
    text = page(seiscmp, piers.ROOT / "cases/aoto-yoshikawa.yaml")
    assert "Fragility" in text and "0.563" in text and "Side by side" not in text


def test_it_overwrites_only_when_forced(seiscmp):
    Path("report.html").write_text("mine")
    assert seiscmp("report", piers.EXAMPLE).exit_code == 2
    assert Path("report.html").read_text() == "mine"


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
@pytest.mark.thorough
def test_the_page_opens_and_prints_in_chromium(seiscmp, tmp_path):
    designs = [{"code": "jra", "label": HOSTILE, "motion": "II"}, {"code": "aashto"}]
    piers.write("pier.yaml", name=HOSTILE, designs=designs)
    seiscmp("compare", "--as-given", "--samples", "500", "--report", "r.html", "--lang", "ja")
    flags = "--headless", "--no-sandbox", "--disable-background-networking", "--dump-dom"
    paths = f"--user-data-dir={tmp_path}/profile", f"--print-to-pdf={tmp_path}/r.pdf"
    command = [CHROMIUM, *flags, *paths, (tmp_path / "r.html").as_uri()]
    dom = subprocess.run(command, capture_output=True, check=True, timeout=120).stdout.decode()
    assert "<script" not in re.sub(r'aria-label="[^"]*"', "", dom)
    assert f"<h1>{html.escape(HOSTILE, quote=False)}</h1>" in dom
    assert (
        dom.count("<svg") - dom.count("<svg aria-hidden") == 6 + 1 + 2 + 2 and "共通の尺度" in dom
    )
    width, height = re.search(
        rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)", Path("r.pdf").read_bytes()
    ).groups()
    assert (float(width), float(height)) == pytest.approx((595, 842), abs=1)
