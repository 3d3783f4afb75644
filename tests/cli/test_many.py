import csv
import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from tests import piers

HEADER = [
    "name",
    "pier.height (m)",
    "depth (mm)",
    "bars[0].count",
    "weight (kN)",
    "ground",
    "# route",
]
ROWS = [["P1", 10.5, 2000, 22, 6000, "II", "x"], ["=橋脚", 14.25, 2200, 20, 7500, "I", "y"]]
COMMAND = [sys.executable, "-m", "seismic_compare"]


def table(text):
    return list(csv.DictReader(text.splitlines()))


def inventory(rows=ROWS, header=HEADER):
    piers.write("pier.yaml")
    lines = (",".join(map(str, row)) + "\n" for row in (header, *rows))
    Path("piers.csv").write_text("".join(lines), "utf-8")
    return "check", "--inventory", "piers.csv"


def test_a_row_gives_what_the_same_pier_file_gives(seiscmp):
    lines = seiscmp(*inventory(), "--format", "jsonl").stdout.splitlines()
    changes = {"height": "14.25 m", "section": {"depth": "2.2 m"}}
    changes["bars"] = [piers.bars("D32", 20, "faces"), piers.bars("D32", 10, "sides")]
    site = {"jra": {"ground": "I", "zone": "A"}, "aashto": {"acceleration": 0.15, "soil": "II"}}
    piers.write("same.yaml", pier=changes, superstructure={"weight": "7500 kN"}, site=site)
    alone = json.loads(seiscmp("check", "same.yaml", "--format", "json").stdout)["designs"]
    for streamed, single in zip(map(json.loads, lines[3:]), alone, strict=True):
        assert streamed["pier"] == "=橋脚" and streamed["source"] == "piers.csv:3"
        ratios = [[check["ratio"] for check in each["checks"]] for each in (streamed, single)]
        assert ratios[0] == pytest.approx(ratios[1])


def test_a_european_csv_and_a_workbook_give_the_same_rows(seiscmp):
    plain = table(seiscmp(*inventory(), "--format", "csv").stdout)
    assert plain[3]["pier"] == "'=橋脚"
    lines = [
        "Survey 2026;;",
        ";".join(HEADER),
        ";;",
        *(";".join(map(str, r)).replace(".", ",") for r in ROWS),
    ]
    Path("other.csv").write_bytes("\r\n".join(lines).encode("cp932"))
    book = openpyxl.Workbook()
    for row in ["Survey"], HEADER, *ROWS:
        book.active.append(row)
    book.active["A4"].data_type = "s"
    book.save("other.xlsx")
    for name in "other.csv", "other.xlsx":
        found = table(seiscmp("check", "--inventory", name, "--format", "csv").stdout)
        origin = {"source": "", "notes": ""}
        assert [row | origin for row in found] == [row | origin for row in plain]


def test_a_formula_with_no_result_is_not_taken_for_an_empty_cell(seiscmp):
    piers.write("pier.yaml")
    book = openpyxl.Workbook()
    for row in ["name", "height (m)"], ["P1", "=5+5"]:
        book.active.append(row)
    book.save("p.xlsx")
    assert "formula" in seiscmp("check", "--inventory", "p.xlsx").stderr
    Path("p.xlsx").write_text("no workbook")
    assert "cannot be read as a workbook" in seiscmp("check", "--inventory", "p.xlsx").stderr


def test_bad_rows_are_named_and_the_rest_finish_worst_first(seiscmp):
    rows = [
        *ROWS,
        ["Bad", "tall", 2000, 22, 6000, "II"],
        ["Comma", 10, 5, 2000, 22, 6000, "II", "x"],
        ["Gap", "", 2000],
    ]
    result = seiscmp(*inventory(rows), "--output", "out.csv")
    assert result.exit_code == 2
    assert (
        "Bad: piers.csv:4: pier.height" in result.stderr and "Comma: piers.csv:5" in result.stderr
    )
    verdicts = [
        word for word in result.stdout.split("Piers:")[0].split() if word in ("BAD", "NG", "OK")
    ]
    assert verdicts == sorted(verdicts) and len(verdicts) == 11
    written = table(Path("out.csv").read_text("utf-8"))
    assert [row["status"] for row in written].count("bad_input") == 2
    assert None not in written[6].values() and "Empty cells" in written[-1]["notes"]


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("pier.hieght (m)", "Did you mean 'pier.height'"),
        ("size", "several fields"),
        ("depth (m)", "two columns"),
    ],
)
def test_headings_are_checked_first(seiscmp, heading, words):
    result = seiscmp(*inventory(header=[*HEADER, heading]))
    assert result.exit_code == 2 and words in result.stderr and not result.stdout


def test_a_row_may_change_the_shape(seiscmp):
    header = ["shape", "diameter (m)", "bars[0].at", "bars[0].count", "bars[1].count", "legs"]
    found = table(
        seiscmp(*inventory([["circle", 2.4, "ring", 50, 0, 2]], header), "--format", "csv").stdout
    )
    assert (found[0]["width (m)"], found[0]["bars"]) == ("2.4", "50-D32")


def test_files_and_folders(seiscmp):
    Path("piers/deep").mkdir(parents=True)
    piers.write("piers/a.yaml", site={"coefficient": 0.05})
    piers.write("piers/deep/b.yml", site={"coefficient": 3})
    document = json.loads(
        seiscmp("check", "piers", "--code", "jra", "--motion", "I", "--format", "json").stdout
    )
    assert [(Path(d["pier"]).name, d["passed"]) for d in document["designs"]] == [
        ("a.yaml", True),
        ("b.yml", False),
    ]
    assert seiscmp("check", "piers", "--code", "jra").exit_code == 1
    assert (
        seiscmp(
            "check", "piers/a.yaml", "gone.yaml", "--code", "jra", "--format", "markdown"
        ).exit_code
        == 2
    )


def test_an_inventory_is_never_overwritten_by_its_results(seiscmp):
    assert "is an input" in seiscmp(*inventory(), "--output", "piers.csv", "--force").stderr


@pytest.mark.thorough
def test_jobs_change_neither_results_nor_order(seiscmp):
    """200 piers make more batches than there are jobs."""
    arguments = inventory([[f"P{n}", 8 + n / 20, 2000, 22, 6000, "II"] for n in range(200)])
    arguments = *arguments, "--format", "jsonl", "--jobs"
    one = seiscmp(*arguments, 1).stdout_bytes
    three = subprocess.run([*COMMAND, *arguments, "3"], capture_output=True).stdout
    assert one == three and one.count(b"\n") == 600


@pytest.mark.parametrize("example", ["pier.yaml", "all-codes.yaml"])
@pytest.mark.sampled(every=2)
def test_a_row_gives_the_same_alone_as_among_others(seiscmp, example):
    """The first row of a batch is read in full, and later ones reuse its designs."""
    template = Path(piers.__file__).parent.parent / "seismic_compare/examples" / example
    rows = ["A,110,,", "B,,5000,", "C,120,5500,0.7", "D,9000,,", "E,130,6000,"]

    def results(*lines):
        heading = "name,ties.spacing (mm),weight (kN),site.coefficient"
        Path("piers.csv").write_text("\n".join([heading, *lines]))
        flags = "--inventory", "piers.csv", "--format", "jsonl"
        records = list(map(json.loads, seiscmp("check", template, *flags).stdout.splitlines()))
        return [
            (each["pier"], each["status"], [round(c["ratio"], 8) for c in each.get("checks", ())])
            for each in records
        ]

    together = results(*rows)
    assert together == [each for row in rows for each in results(row)]
    assert [each[0] for each in together if each[1] == "bad_input"] == ["D"]
