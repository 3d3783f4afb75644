import json
from pathlib import Path

import pytest
import yaml

from tests import piers
from tests.worked_piers import SPECTRUM


def designs(result):
    return json.loads(result.stdout)["designs"]


def test_with_no_file_it_sizes_the_bundled_pier_and_says_so(seiscmp):
    result = seiscmp("size", "--code", "jra", "--khc0", "0.135")
    assert result.exit_code == 0
    assert "bundled pier of Hoshikuma and Unjoh" in result.stdout.splitlines()[0]
    assert max(map(len, result.stdout.splitlines())) <= 80
    assert "Residual displacement" in result.stdout.split("Governing check")[1]


def test_it_prefers_the_file_here(seiscmp):
    piers.write("pier.yaml", name="Mine")
    result = seiscmp("size", "--code", "jra", "--khc0", "0.5", "--format", "json")
    assert json.loads(result.stdout)["name"] == "Mine" and "bundled" not in result.output


@pytest.mark.parametrize(
    ("source", "flags"),
    [
        (piers.TABLE_3, ()),
        (piers.EXAMPLE, ("--code", "jra", "--khc0", "0.4", "--code-minimums")),
        (piers.EXAMPLE, ("--coefficient", "0.5", "--one-section")),
        (piers.EXAMPLE, ("--code", "AASHTO", "--direction", "transverse", "--vary", "bars,ties")),
        ("hollow.yaml", ("--code", "jra", "--code", "aashto", "--motion", "II")),
    ],
)
@pytest.mark.sampled(every=7)
def test_the_file_written_passes_check_with_no_flags(seiscmp, source, flags):
    Path("site.csv").write_text("T (s),Sa (g)\n0,0.4\n0.5,1\n4,0.1\n")
    piers.write("hollow.yaml", "hollow-circle", site={"spectrum": "site.csv"})
    Path("out").mkdir()
    sized = seiscmp("size", source, *flags, "--output", "out/sized.yaml", "--format", "json")
    checked = seiscmp("check", "out/sized.yaml", "--format", "json")
    assert sized.exit_code == checked.exit_code == 0
    for before, after in zip(designs(sized), designs(checked), strict=True):
        assert before["label"] == after["label"]
        ratios = [[check["ratio"] for check in each["checks"]] for each in (before, after)]
        assert ratios[0] == pytest.approx(ratios[1])


def test_nothing_is_overwritten_without_force(seiscmp):
    Path("mine.yaml").write_text("keep")
    arguments = "size", "--code", "jra", "--khc0", "0.135", "--output", "mine.yaml"
    assert seiscmp(*arguments).exit_code == 2 and Path("mine.yaml").read_text() == "keep"
    assert seiscmp(*arguments, "--force").exit_code == 0
    assert seiscmp("check", "mine.yaml").exit_code == 0


def test_no_section_exits_1_with_the_bound_to_relax(seiscmp):
    piers.write("pier.yaml", superstructure={"weight": "30 MN"}, sizing={"depth": {"max": "2.1 m"}})
    result = seiscmp("size", "--code", "jra", "--motion", "II", "--output", "out.yaml")
    assert result.exit_code == 1 and not Path("out.yaml").exists()
    assert "nearest miss" in result.stderr and "Relax" in result.stderr


def test_the_trace_holds_the_winner(seiscmp):
    arguments = "size", "--code", "jra", "--khc0", "0.135", "--motion", "I", "--trace"
    document = json.loads(seiscmp(*arguments, "--format", "json").stdout)
    least = min(trial["steel_ratio"] for trial in document["trace"] if trial["passed"])
    assert least == pytest.approx(document["designs"][0]["values"]["steel_ratio"]["value"])
    assert "Trials for" in seiscmp(*arguments).stdout


def test_an_unknown_variable_is_refused(seiscmp):
    result = seiscmp("size", "--vary", "height")
    assert result.exit_code == 2 and "bars, ties, depth, width" in result.stderr


def test_sized_designs_keep_their_own_spectra(seiscmp):
    site = {"caltrans": SPECTRUM, "jra": {"ground": "I", "zone": "C"}}
    piers.write("pier.yaml", "circle", site=site, pier={"steel": {"yield": "420 MPa"}})
    assert seiscmp("size", "--motion", "I", "--output", "sized.yaml").exit_code == 0
    assert seiscmp("check", "sized.yaml").exit_code == 0


def test_a_bound_that_is_not_enforced_and_a_suspect_weight_are_noted(seiscmp):
    piers.write(
        "pier.yaml",
        sizing={"width": {"min": "4 m"}},
        superstructure={"weight": "6000 N", "reaction": "6 MN"},
    )
    printed = " ".join(seiscmp("size", "--code", "aashto").stdout.split())
    assert "OUTSIDE sizing.width" in printed and "only 0.1% of the reaction" in printed


def test_a_sized_file_keeps_its_assessment(seiscmp):
    Path("h.csv").write_text("pga (g),annual rate\n0.1,0.01\n1,0.0001\n")
    Path("out").mkdir()
    piers.write("pier.yaml", assessment={"hazard": "h.csv"})
    seiscmp("size", "--code", "aashto", "--output", "out/sized.yaml")
    printed = seiscmp("assess", "out/sized.yaml", "--samples", "100").stdout
    assert "Annual failure rate" in printed and "ASSUMED" not in printed


def test_the_file_written_keeps_its_records(seiscmp):
    Path("wave.txt").write_text("0\n0.1\n" * 20)
    record = {"file": "wave.txt", "unit": "g", "step": "0.01 s"}
    piers.write("pier.yaml", "circle", dynamics={"records": [record], "damping": "3%"})
    Path("out").mkdir()
    assert seiscmp("size", "--code", "aashto", "--output", "out/sized.yaml").exit_code == 0
    written = yaml.safe_load(Path("out/sized.yaml").read_text("utf-8"))["dynamics"]
    assert written == {"records": [record | {"file": "../wave.txt"}], "damping": "3%"}
