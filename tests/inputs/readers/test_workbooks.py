"""Expected values are what a spreadsheet shows for each small workbook."""

import datetime
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart
from openpyxl.styles import Font

from seismic_compare.errors import InputError
from seismic_compare.inputs.readers.spreadsheets.cells import Unusable, number_format
from seismic_compare.inputs.readers.spreadsheets.sheet import read_sheet
from seismic_compare.inputs.readers.spreadsheets.workbook import open_workbook
from seismic_compare.studies.many.inventory import open_inventory
from seismic_compare.studies.many.template import load_template
from tests import piers

FILE = Path("p.xlsx")
HEAD = ["name", "height (m)", "weight (kN)"]


@pytest.fixture(autouse=True)
def template(seiscmp):
    piers.write("pier.yaml")


def sheet_of(*rows, book=None, title="Piers"):
    sheet = book.create_sheet() if book else openpyxl.Workbook().active
    sheet.title = title
    for row in rows:
        sheet.append(row)
    return sheet


def save(sheet, edit=lambda xml: xml):
    sheet.parent.save("draft.xlsx")
    with zipfile.ZipFile("draft.xlsx") as draft, zipfile.ZipFile(FILE, "w") as final:
        for name in draft.namelist():
            xml = draft.read(name).decode()
            final.writestr(name, edit(xml) if name.endswith("sheet1.xml") else xml)


def read(sheet, edit=lambda xml: xml, wanted=None):
    save(sheet, edit)
    _, items, notes = open_inventory(FILE, load_template(Path("pier.yaml")), wanted)
    rows = [str(i.problem) if i.problem else [n.value for _, n in i.changes] for i in items]
    return rows, " ".join(map(str, notes()))


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_the_visible_sheet_of_piers_is_read_and_the_others_named(state):
    old = sheet_of(HEAD, ["P1", 10, 7000], title="old")
    book = old.parent
    book.create_chartsheet("Chart").add_chart(BarChart())
    sheet_of(["Key"], ["height", "to the bearings"], ["more"], book=book, title="Key")
    book.active = sheet_of(HEAD, ["P1", 10, 16000], book=book, title="now")
    old.sheet_state = state
    rows, said = read(old)
    assert rows == [["10 m", "16000 kN"]] and "sheet 'now'" in said
    assert "Sheets not read: 'Chart', 'Key'. Hidden sheets not read: 'old'." in said
    rows, said = read(old, wanted="OLD")
    assert rows == [["10 m", "7000 kN"]] and "is hidden" in said
    with pytest.raises(InputError, match="a chart"):
        read(old, wanted="Chart")


def test_two_sheets_of_piers_need_a_choice(seiscmp):
    north = sheet_of(HEAD, ["P1", 10, 7000], title="north")
    save(sheet_of(HEAD, ["P9", 10, 7000], book=north.parent, title="south"))
    command = "check", "--inventory", FILE
    assert "several sheets: 'north', 'south'" in seiscmp(*command).stderr
    assert "P9" in seiscmp(*command, "--sheet", "south").stdout
    assert "one of 'north', 'south'" in seiscmp(*command, "--sheet", "east").stderr
    assert seiscmp("check", "--sheet", "south").exit_code == 2


def test_merged_cells_and_headings():
    sheet = sheet_of(
        ["name", "section (m)", None, "weight (kN)"],
        [None, "width", "depth"],
        ["North route"],
        ["P1", 3, 2, 16000],
        ["P2", 2.5],
    )
    for area in "A1:A2", "B1:C1", "D1:E2", "A3:E3", "D4:E5", "B5:C5":
        sheet.merge_cells(area)
    rows, said = read(sheet)
    assert rows == [["3 m", "2 m", "16000 kN"], ["2.5 m", "2.5 m", "16000 kN"]]
    assert "3 (North route)" in said


def test_what_is_hidden_or_struck_is_said():
    rows = ([f"P{n}", 10, 7000 + n, 1, 99] for n in range(1, 5))
    sheet = sheet_of([*HEAD, "working", "height (m)"], *rows)
    sheet.row_dimensions[2].hidden = True
    sheet.column_dimensions.group("C", "E", hidden=True)
    for cell in *sheet[3], sheet["C4"]:
        cell.font = Font(strike=True)
    sheet["C5"] = CellRichText(TextBlock(InlineFont(strike=True), "7"), "8000")
    rows, said = read(sheet)
    assert rows[0] == ["10 m", "7001 kN"] and ["struck" in r for r in rows] == [False, True, True]
    for words in "the rest: 2 (P1)", "skipped: 3 (P2)", "used: 'weight (kN)'", "'working', 'height":
        assert words in said


@pytest.mark.parametrize(
    ("code", "number", "shown"),
    [
        ("0%", 2, "200%"),
        ('0"%"', 2, "2%"),
        ("#,##0.0_);[Red](#,##0.0)", 16025.25, "16025.25"),
        ('_-* #,##0_-;\\-* #,##0_-;_-* "-"_-;_-@_-', 7000, "7000"),
        ("0.00E+00", 7000, "7000"),
        ("# ?/?", 2.5, "2.5"),
        ("#\\ ##0", 7000, "7000"),
        ('0.0" ft"', 35.25, "35.25 ft"),
        ("General\\ \\m\\m", 150, "150 mm"),
        ('0" mm c/c"', 150, "150 mm"),
        ('0" v/v"', 150, "150"),
        ('0" ton"', 700, "700 ton"),
        ('"@"0', 150, "150"),
        ('0"本"', 24, "24"),
        ('0.0," MN"', 16025, "16.025 MN"),
        ("#,##0,", 16025, None),
        ('[>=1000]0," MN";0" kN"', 16025, None),
        ('0"000"', 16, None),
        (";;;", 16, None),
        ("[$-411]ge.m.d", 45000, None),
    ],
)
def test_number_formats(code, number, shown):
    cell = number_format(code).shown(number)
    assert (None if isinstance(cell, Unusable) else cell) == shown


def test_words_in_a_format_name_a_pier_or_a_bar_and_are_otherwise_no_part_of_the_value():
    sheet = sheet_of(["name", "height (m)", "ties.size", "spacing (mm)"], [1, 10, 22, 150])
    for cell, code in zip(sheet[2], ('"P"0', '"H="0.0', '"D"0', '0" h.o.h."'), strict=True):
        cell.number_format = code
    rows, said = read(sheet)
    assert rows == [["10 m", "D22", "150 mm"]] and "not taken for units: h.o.h." in said


@pytest.mark.parametrize(
    ("before", "raised", "value"),
    [("3", "2", None), ("30 ", "1)", None), ("", "1", None), ("30 N/mm", "2", "30 N/mm2")],
)
def test_a_raised_digit_does_not_run_into_a_number(before, raised, value):
    text = CellRichText(before, TextBlock(InlineFont(vertAlign="superscript"), raised))
    (row,), _ = read(sheet_of(["name", "strength (MPa)"], ["P1", text]))
    assert row == [value] if value else "raised or lowered" in row


@pytest.mark.parametrize(
    ("rows", "is_list"),
    [
        ([["ground"], ["I"], ["II"]], True),
        ([["ground", "zone"], ["I", "A"], ["II", "B"]], True),
        ([["ground", "spacing"], ["I", 100], ["II", 150], [None, 200]], True),
        ([["height (m)", "weight (kN)"], [9, 7000], [12, 8000]], False),
    ],
)
def test_a_pick_list_is_no_second_sheet_of_piers(rows, is_list):
    sheet = sheet_of(HEAD, ["P1", 10, 7000])
    sheet_of(*rows, book=sheet.parent, title="Other")
    if is_list:
        assert read(sheet)[0] == [["10 m", "7000 kN"]]
    else:
        with pytest.raises(InputError, match="several sheets"):
            read(sheet)


@pytest.mark.parametrize("middle", ["", '<row r="20000"><c r="A20000"><v>7</v></c></row>'])
def test_nothing_is_lost_among_or_after_many_empty_rows(middle):
    def edit(xml):
        empty = '<row r="{0}"><c r="A{0}" s="0"/></row>'.format
        rows = "".join((*map(empty, range(4, 20_000)), middle, *map(empty, range(20_001, 40_000))))
        return xml.replace("</sheetData>", rows + "</sheetData>")

    sheet = sheet_of(HEAD, ["P1", 10, 7000], ["P2", 11])
    sheet.merge_cells("C2:C3")
    save(sheet, edit)
    book = open_workbook(FILE)
    rows = [row.cells for row in read_sheet(book, book.sheets[0]).rows]
    assert rows[2:] == [["P2", "11", "7000"], *[["7"]] * bool(middle)]


def test_dates_errors_and_truth_values_are_no_numbers_but_may_be_remarks():
    day = datetime.date(2026, 5, 10)
    rows = ["A", day], ["B", "#REF!"], ["C", True], ["D", 10.125, 16.025, day, "#N/A"]
    rows, _ = read(sheet_of([*HEAD, "# seen", "note"], *rows))
    assert "is a date" in rows[0] and "#REF!" in rows[1]
    assert rows[2:] == [["true"], ["10.125 m", "16.025 kN"]]


@pytest.mark.parametrize(
    ("cell", "values"),
    [
        ('<c r="C2"><f>1+1</f><v>0</v></c>', None),
        ('<c r="C2"><f>1+1</f></c>', None),
        ('<c r="C2" t="str"><f>""</f><v></v></c>', ["10 m"]),
        ('<c r="C2"><f>1+1</f><v>2</v></c>', ["10 m", "2 kN"]),
        ("<c><v>0</v></c>", ["10 m", "0 kN"]),
    ],
)
def test_formulas_in_a_workbook_that_awaits_calculation(cell, values):
    sheet = sheet_of(HEAD, ["P1", 10, 1])
    sheet.parent.calculation.fullCalcOnLoad = True
    (row,), _ = read(sheet, lambda xml: re.sub('<c r="C2".*?</c>', cell, xml))
    assert row == values if values else "never calculated" in row


@pytest.mark.parametrize("prefix", ["", "x:"])
@pytest.mark.parametrize("empty", ['<row r="{}"><c s="0"/></row>', "<row/>"])
@pytest.mark.sampled(every=3)
def test_a_pier_far_below_empty_rows_keeps_its_line(prefix, empty):
    def edit(xml):
        last = "<row><c><is><t>橋</t><rPh><t>ハシ</t></rPh></is></c></row></sheetData>"
        xml = xml.replace("</sheetData>", "".join(map(empty.format, range(2, 60_000))) + last)
        if prefix:
            xml = re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")
        return xml

    save(sheet_of(HEAD), edit)
    book = open_workbook(FILE)
    rows = read_sheet(book, book.sheets[0]).rows
    assert [row[:2] for row in rows] == [(1, HEAD), (60_000, ["橋"])]


def test_other_kinds_of_workbook_are_refused_by_their_cause(seiscmp):
    for name, part in ("p.ods", "content.xml"), ("p.xlsb", "xl/workbook.bin"):
        with zipfile.ZipFile(name, "w") as archive:
            archive.writestr(part, "")
    save(sheet_of(HEAD))  # An old workbook holds its theme as a zip.
    Path("p.xls").write_bytes(b"\xd0\xcf\x11\xe0" + FILE.read_bytes())
    FILE.write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"))
    causes = {"p.ods": "OpenDocument", "p.xlsb": "binary", "p.xls": "old Office", FILE: "encrypted"}
    for name, words in causes.items():
        result = seiscmp("check", "--inventory", name)
        assert result.exit_code == 2 and words in result.stderr
