import json
import math
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from seismic_compare.studies.assessment.rate.risk import Effects, Risk
from seismic_compare.studies.comparison.factors import FACTORS
from seismic_compare.studies.comparison.groups import groups_of
from seismic_compare.studies.dynamics.incremental import IdaCurve
from seismic_compare.studies.dynamics.rate import capacity_dispersion
from tests import piers
from tests.worked_piers import SPECTRUM

ALL_CODES = piers.ROOT / "seismic_compare/examples/all-codes.yaml"


def compared(seiscmp, *arguments):
    result = seiscmp("compare", *arguments, "--format", "json")
    document = json.loads(result.stdout)
    values = {
        design["label"]: {key: each["value"] for key, each in design["values"].items()}
        for design in document["designs"]
    }
    return result, document, values


def test_the_factors_multiply_to_the_ratio_under_every_code(seiscmp):
    piers.write("pier.yaml", "circle", site=SPECTRUM)
    _, document, values = compared(seiscmp, "--as-given", "--baseline", "ec8")
    assert document["baseline"] == "ec8-2005" and len(document["matrix"]) == 121
    base = values["ec8-2005"]["nominal_moment"]
    for own in values.values():
        ratio = (own.get("plastic_moment") or own["nominal_moment"]) / base
        assert math.prod(own[factor.key] for factor in FACTORS) == pytest.approx(ratio)
        assert own["strength_ratio"] == pytest.approx(ratio)
    # One pier has one risk, whichever code looks at it.
    rates = [own["annual_failure_rate"] for own in values.values()]
    assert min(rates) == pytest.approx(max(rates), rel=1e-9)


def test_table_3_tells_the_papers_story(seiscmp):
    result, document, values = compared(seiscmp, piers.TABLE_3, "--as-given")
    first, second = values["JRA 0.135 I"], values["JRA 0.135 II"]
    assert first["factor_force_reduction"] > 1 > second["factor_force_reduction"]
    assert second["factor_resistance"] == pytest.approx(0.7)
    result, document, values = compared(seiscmp, piers.TABLE_3)
    assert result.exit_code == 0
    first, second, strong = (values[k] for k in ("JRA 0.135 I", "JRA 0.135 II", "JRA 2.0 II"))
    assert first["cost"] > second["cost"]
    assert second["residual_displacement"] > 0.85 * second["residual_limit"]
    assert (
        strong["cost"] > first["cost"]
        and strong["annual_failure_rate"] < first["annual_failure_rate"]
    )
    verdicts = {(cell["design"], cell["checked_as"]): cell["passed"] for cell in document["matrix"]}
    assert all(verdicts[label, label] for label in values)
    assert not verdicts["JRA 0.135 II", "JRA 0.135 I"]
    assert "ASSUMED" in " ".join(document["designs"][0]["notes"])


@pytest.mark.thorough
def test_a_code_with_no_section_does_not_stop_the_rest(seiscmp):
    designs = [{"label": "Hopeless", "code": "jra", "khc0": 9}, {"label": "Fine", "code": "nz"}]
    sizing = {
        "depth": {"max": "2.4 m", "step": "1.2 m"},
        "tie_sizes": ["D25"],
        "tie_spacings": ["100 mm"],
        "max_layers": 1,
    }
    piers.write("pier.yaml", "circle", site=SPECTRUM, designs=designs, sizing=sizing)
    result, document, values = compared(seiscmp)
    assert result.exit_code == 1 and document["baseline"] == "Fine"
    assert (
        "annual_failure_rate" in values["Fine"] and "annual_failure_rate" not in values["Hopeless"]
    )
    printed = seiscmp("compare", "--report", "c.html").stdout
    assert "NO SECTION FOUND" in printed and "NOT absolute" in " ".join(printed.split())
    assert max(map(len, printed.splitlines())) <= 80
    assert "NO SECTION FOUND" in Path("c.html").read_text("utf-8")


def test_a_hazard_curve_replaces_the_assumption(seiscmp):
    hazard = {"hazard": [["0.1 g", 1e-2], ["10 g", 1e-7]], "intensity": "spectral"}
    piers.write("pier.yaml", assessment=hazard)
    result = seiscmp("compare", "--as-given", "--samples", "500", "--format", "markdown")
    assert "| Design |" in result.stdout and "ASSUMED" not in result.stdout


def test_an_unknown_baseline_is_refused(seiscmp):
    result = seiscmp("compare", piers.TABLE_3, "--baseline", "AASHT0")
    assert result.exit_code == 2 and "Did you mean 'AASHTO'" in result.stderr


@pytest.mark.thorough
def test_the_files_steel_does_not_enter(seiscmp):
    starts = {
        "light.yaml": ("D19", 12, "90 mm", {"size": "D10", "spacing": "290 mm"}),
        "heavy.yaml": (
            *("D51", 40, "160 mm"),
            {"size": "D29", "spacing": "60 mm", "legs": 4, "effective_length": "500 mm"},
        ),
    }
    found = []
    for name, (size, count, edge, ties) in starts.items():
        document = yaml.safe_load(ALL_CODES.read_text("utf-8"))
        bars = [{"size": size, "count": count, "at": "ring", "edge": edge}]
        document["pier"] |= {"bars": bars, "ties": ties}
        document["sizing"] = {"tie_sizes": ["D16", "D22"]}  # for speed
        Path(name).write_text(yaml.safe_dump(document), "utf-8")
        found.append(compared(seiscmp, name, "--code", "caltrans-1.2", "--code", "nz")[1])
    assert found[0] == found[1] and all(design["passed"] for design in found[0]["designs"])
    assert all("bars of size D32" in " ".join(each["notes"]) for each in found[0]["designs"])
    assert len({each["values"]["tie_spacing"]["value"] for each in found[0]["designs"]}) == 2


def test_alike_designs_share_a_letter():
    """With an effect of 0.6, rates differ past exp(1.96 x 0.2 x sqrt 2) = 1.74."""
    rates = {"far": 9.0, "high": 2.25, "middle": 1.5, "low": 1.0}
    risks = {label: Risk(rate, 0, 0, Effects(0.6)) for label, rate in rates.items()}
    assert groups_of(risks) == {"a": ("low", "middle"), "b": ("middle", "high"), "c": ("far",)}


@pytest.mark.parametrize("power", [1, 2])
def test_the_capacitys_scatter_goes_through_the_slope(power):
    """Where the peak goes with Sa^b, a scatter s in its logarithm is s / b in that of Sa."""
    levels = tuple(step / 200 for step in range(201))
    ida_curve = IdaCurve("", 1, 1, 1, levels, tuple(level**power for level in levels))
    expected = math.sqrt(math.log(1 + 0.3**2)) / power
    assert capacity_dispersion([ida_curve], 1, 0.3) == pytest.approx(expected, 1e-3)


def test_the_dynamic_yardstick_agrees_with_shake(seiscmp):
    hazard = {"hazard": [["0.1 g", 1e-2], ["10 g", 1e-7]], "intensity": "spectral"}
    piers.write("pier.yaml", "circle", site=SPECTRUM, assessment=hazard)
    waves = (sum(math.sin(w * i / 100) for w in (2, 5, 9, 17, 31)) for i in range(800))
    ground = (0.1 * wave * math.sin(math.pi * i / 800) for i, wave in enumerate(waves))
    Path("a.txt").write_text("\n".join(f"{each:.5f}" for each in ground))
    common = "--code", "caltrans", "--record", "a.txt", "--unit", "g", "--step", "0.01s"
    _, document, values = compared(seiscmp, *common, "--as-given", "--yardstick", "dynamic")
    (own,) = values.values()
    shaken = json.loads(seiscmp("shake", *common, "--ida", "--match", "--format", "json").stdout)
    other = {key: each["value"] for key, each in shaken["designs"][0]["values"].items()}
    assert own["annual_failure_rate"] == pytest.approx(other["annual_failure_rate"], 0.02)
    assert own["peak_drift"] * own["height"] == pytest.approx(other["peak_displacement"])
    assert own["predicted_peak_drift"] * own["height"] == pytest.approx(
        own["response_displacement"]
    )
    assert document["yardstick"] == "dynamic" and "predicted_residual_drift" not in own

    refused = seiscmp("compare", *common)
    assert refused.exit_code == 2 and "--yardstick dynamic" in refused.stderr


def test_the_answer_is_short_and_says_what_is_not_used(seiscmp):
    flags = "compare", ALL_CODES, "--as-given", "--code", "nz", "--seed", "3"
    short, full = seiscmp(*flags).stdout, seiscmp(*flags, "--full").stdout
    assert "D22@100" in short and "Not used: --seed" in short and len(short.splitlines()) < 40
    assert "Why they differ" in full and "Why they differ" not in short


def test_an_outline_too_small_is_deepened(seiscmp):
    document = yaml.safe_load(ALL_CODES.read_text("utf-8"))
    document["sizing"] = {
        "max_steel_ratio": 0.025,
        "depth": {"step": "0.5 m"},
        "tie_sizes": ["D25"],
    }
    Path("pier.yaml").write_text(yaml.safe_dump(document), "utf-8")
    result, document, values = compared(seiscmp, "--code", "aashto-1996")
    assert result.exit_code == 0 and values["aashto-1996"]["depth"] == 2.5
    assert "DEEPENED" in " ".join(document["designs"][0]["notes"])


@pytest.mark.thorough
def test_jobs_change_no_result(seiscmp):
    """Six designs make two batches, whose workings come back from other processes."""
    codes = [f"--code={code}" for code in ("jsce", "aashto", "ec8", "nz")]
    arguments = "compare", str(ALL_CODES), *codes, "--format", "json", "--explain", "--jobs"
    command = [sys.executable, "-m", "seismic_compare", *arguments, "2"]
    two = subprocess.run(command, capture_output=True).stdout
    assert two == seiscmp(*arguments, 1).stdout_bytes and len(json.loads(two)["designs"]) == 6
