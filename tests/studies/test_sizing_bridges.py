"""Sizing a bridge. The reference is a fresh `check` of the file written, or plain arithmetic."""

import csv
import io
import json
from math import pi

import pytest
import yaml
from click.testing import CliRunner
from pytest import approx

import seismic_compare
from seismic_compare.cli.commands.size import size
from seismic_compare.errors import InputError
from tests import bridges
from tests.bridges import pier

# Few layouts and outlines keep the searches short.
NARROW = {"bar_sizes": ["D38"], "max_layers": 2, "depth": {"step": "0.25 m", "max": "3.5 m"}}


def bridge(*piers, code="aashto-lrfd-2017", direction="longitudinal", **sizing):
    data = bridges.document(*piers, code=code, options={"direction": direction})
    return data | {"sizing": NARROW | sizing}


def grouped(*piers):
    return [each | {"group": "all"} for each in piers]


def run(folder, data, *flags):
    (folder / "bridge.yaml").write_text(yaml.safe_dump(data))
    arguments = [str(folder / "bridge.yaml"), "--output", str(folder / "sized.yaml"), *flags]
    return CliRunner().invoke(size, arguments, catch_exceptions=False)


def sized(folder, data, *flags):
    """The JSON's quantities, once a check of the written file has given the same ratios."""
    done = run(folder, data, "--format", "json", *flags)
    assert done.exit_code == 0, done.stderr
    shown, checked = json.loads(done.stdout), seismic_compare.check(folder / "sized.yaml")
    assert all(each.passed for each in checked)
    for record, result in zip(shown["designs"], checked, strict=True):
        assert record["label"] == result.label
        assert [c["ratio"] for c in record["checks"]] == approx([c.ratio for c in result.checks])
    return shown["quantities"]


def bars(record):
    return int(record["bars"].partition("-")[0])


def test_the_shorter_pier_gets_more_steel_and_each_design_keeps_its_own_bridge(tmp_path):
    data = bridge(pier("P1", 12), pier("P2", 16))
    weaker = {"concrete": {"strength": "30 MPa"}}
    data["designs"].append({"code": "nz-2016", "direction": "transverse", "pier": weaker})
    first, second = sized(tmp_path, data)
    assert bars(first["piers"][0]) > bars(first["piers"][1])
    assert first["piers"] != second["piers"]
    volume = pi / 4 * 2.5**2 * (12 + 16)
    assert first["values"]["concrete_volume"]["value"] == approx(volume)
    steel = first["values"]["steel_mass"]["value"]
    assert first["values"]["cost"]["value"] == approx(200 * volume + 1500 * steel)


def test_a_group_shares_the_section_that_its_worst_pier_needs(tmp_path):
    piers = pier("P1", 16), pier("P2", 12)
    (apart,) = sized(tmp_path, bridge(*piers))
    (together,) = sized(tmp_path, bridge(*grouped(*piers)), "--force")
    assert [each["bars"] for each in together["piers"]] == [apart["piers"][1]["bars"]] * 2


def test_a_group_of_unlike_shapes_is_refused():
    wall = {
        "section": {"shape": "rectangle", "width": "3 m", "depth": "2 m"},
        "bars": [{"size": "D38", "count": 20, "at": "faces", "cover": "60 mm"}],
    }
    with pytest.raises(InputError, match="different shapes"):
        seismic_compare.size(bridge(*grouped(pier("P1", 12), pier("P2", 12, **wall))))


def test_a_taller_pier_is_stiffened_to_balance_its_neighbour(tmp_path):
    # At one section, their stiffnesses are as (12 / 16)^3 = 0.42, and 0.75 is the least allowed.
    (found,) = sized(tmp_path, bridge(pier("P1", 12), pier("P2", 16), code="caltrans-2.0"))
    assert found["piers"][1]["depth"] > found["piers"][0]["depth"] == 2.5


def test_a_group_that_cannot_be_balanced_is_a_miss_and_its_remedy_works(tmp_path):
    piers = grouped(pier("P1", 12), pier("P2", 16))
    done = run(tmp_path, bridge(*piers, code="caltrans-2.0"))
    assert done.exit_code == 1 and not (tmp_path / "sized.yaml").exists()
    assert "nearest miss: adjacent_stiffness" in done.stderr
    piers = grouped(pier("P1", 12, along="40000 kN/m"), pier("P2", 16))
    sized(tmp_path, bridge(*piers, code="caltrans-2.0"))


def test_vary_keeps_what_it_does_not_name(tmp_path):
    data = bridge(pier("P1", 14, top="fixed"), pier("P2", 16, top="fixed"), code="nz-2016")
    (found,) = sized(tmp_path, data, "--vary", "bars")
    assert {(each["depth"], each["ties"]) for each in found["piers"]} == {(2.5, "D25@75/2")}


def test_the_csv_has_each_pier_once_and_their_total(tmp_path):
    done = run(tmp_path, bridge(pier("=P1", 14), pier("P2", 16)), "--format", "csv")
    rows = [row for row in csv.DictReader(io.StringIO(done.stdout)) if row["key"] == "cost"]
    parts = [row for row in rows if row["type"] == "quantity"]
    (total,) = (float(row["value"]) for row in rows if row["type"] == "total")
    assert [row["pier"] for row in parts] == ["'=P1", "P2"]
    assert total == approx(sum(float(row["value"]) for row in parts))


def test_a_group_keeps_each_piers_own_shaft(tmp_path):
    above = [{"from": "8 m", "ties": {"spacing": "150 mm"}}]
    piers = grouped(pier("P1", 14), pier("P2", 16, above=above))
    sized(tmp_path, bridge(*piers))
    written = yaml.safe_load((tmp_path / "sized.yaml").read_text())["bridge"]["supports"]
    assert ["above" in each["pier"] for each in written[1:3]] == [False, True]


@pytest.mark.parametrize("analysis", ["static", "dynamic"])
@pytest.mark.sampled(every=2)
def test_one_bridge_passes_both_of_jras_motions(tmp_path, analysis):
    data = bridges.document(pier("P1", 10), pier("P2", 11), spans=[20] * 3, code="jra-2012")
    data["designs"][0] |= {"direction": "longitudinal", "analysis": analysis}
    data["pier"] |= {"concrete": {"strength": "30 MPa"}, "steel": {"yield": "345 MPa"}}
    data |= {"site": {"jra": {"ground": "II", "zone": "A1"}}, "sizing": NARROW}
    assert len(sized(tmp_path, data)) == 1
    assert len(seismic_compare.check(tmp_path / "sized.yaml")) == 4
