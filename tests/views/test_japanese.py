import pickle
import re
from functools import cache
from html import unescape
from io import BytesIO
from pathlib import Path

import pytest
from babel.messages.pofile import write_po
from rich.cells import cell_len

from seismic_compare.codes import registry
from seismic_compare.notes import Phrase, listed
from seismic_compare.sheets.results import Place
from seismic_compare.views.catalogue import catalogue, read_catalogue
from seismic_compare.views.display import Display
from seismic_compare.views.tables.grid import build_grid, check_rows
from tests import piers
from translations import catalogue as po
from translations.messages import extract_python

JAPANESE = Display(language="ja")
# Functions, units, Greek letters, names and symbols that no translation happens to hold.
ALLOWED = {
    *("min", "max", "sqrt", "exp", "log", "cos", "sin", "tan", "cot", "ksi", "psi", "kip", "lbf"),
    *("rad", "phi", "theta", "delta", "Ash", "Mne", "Vyd", "low", "high", "seiscmp"),
    *("mander", "hoshikuma"),
}
_WORD = re.compile(r"(?<![A-Za-z0-9_.-])(?:[A-Za-z][a-z]{2,}|of|to|at|or|is)(?![A-Za-z0-9_])")
_SPECTRUM = {"spectrum": [["0 s", "0.4 g"], ["0.2 s", "1 g"], ["0.6 s", "1 g"], ["6 s", "0.1 g"]]}
_SITES = {
    "jra": {"ground": "II", "zone": "A"},
    "aashto": {"acceleration": 0.4, "soil": "II", "pga": 0.4, "ss": 1, "s1": 0.4}
    | {"site_class": "D"},
    "ec8": {"acceleration": 0.3, "ground": "C"},
    "nz": {"hazard_factor": 0.4, "soil": "C", "return_period": "1000 yr"},
    "caltrans": _SPECTRUM,
}
_STRETCHED = {
    "top": "fixed",
    "above": [{"from": "4 m", "ties": {"spacing": "200 mm"}}],
    "foundation": {"sway": "1e6 kN/m", "rocking": "8e6 kN*m/rad"},
    "dead_load_moment": "500 kN*m",
}


@cache
def symbols():
    """The names in formulas are the same in every language."""
    found = set()
    for file in po.PACKAGE.rglob("*.py"):
        source = file.read_text("utf-8")
        for parameters in re.findall(r"(?s)@formula\(.*?\ndef \w+\((.*?)\) ->", source):
            found |= set(re.findall(r"(\w+):", parameters))
        found |= set(re.findall(r'(?:formula|take)\(\s*[^,]+,\s*"(\w+)"', source))
    return found


def english_in(text):
    """Keys, flags and names are the words that a translation itself keeps."""
    said = re.sub(r"{[^}]*}", "", " ".join(catalogue("ja").values()))
    text = re.sub(r"[A-Z][a-z]+(, [A-Z][a-z]+)* (and [A-Z][a-z]+|et al)", "", text)  # authors
    text = re.sub(r"artificial \d+", "", text)  # a motion's name
    text = re.sub(r"\b(jra|jsce|aashto|caltrans)[-a-z]*", "", text)
    return set(_WORD.findall(text)) - ALLOWED - symbols() - set(_WORD.findall(said))


def write(shape="circle", codes=registry.EDITIONS, site=_SITES, **pier):
    designs = [{"code": c} | ({"motion": "II"} if c.startswith("jra") else {}) for c in codes]
    piers.write("pier.yaml", shape, site=site, name="P1", pier=pier, designs=designs)


def test_the_catalogue_has_every_message_with_its_fields_and_nothing_obsolete():
    old = po.read()
    new = po.updated(old)
    obsolete = [message.id for message in old if message.id and message.id not in new]
    assert po.faults(new) + obsolete == [], "Run python -m translations, and mend what it lists."
    assert {message.context for message in new} <= {None, *registry.EDITIONS}
    assert po.FILE.read_text("utf-8") == po.written(new).decode(), "Run python -m translations."


def test_a_missing_doubtful_or_mismatched_translation_is_a_fault():
    entries = po.Catalog("ja")
    entries.add("at {level:.3g} m", "高さ {level} m")
    entries.add("Shear", "")
    entries.add("Bars", "鉄筋", flags=["fuzzy"])
    entries.add("zone {zone}", "地域区分 {zone}")
    assert len(po.faults(entries)) == 3


def test_the_catalogue_has_one_spelling():
    spellings = "靱性|靭性|ジン性|横拘束筋|P-Δ|超過強度|変位性能|である。"
    assert re.findall(spellings, po.FILE.read_text("utf-8")) == []


def test_the_catalogue_is_read_as_babel_reads_it_however_an_editor_saves_it():
    entries, wrapped = po.read(), BytesIO()
    expected = {(each.context or "", each.id): each.string for each in entries if each.id}
    assert catalogue("ja") == expected
    entries.add("Doubtful", "疑問", flags=["fuzzy"], previous_id=["Doubted"])
    entries.add("Lacking", "")
    entries.add('A "word"', '"語"', user_comments=["A remark"])
    write_po(wrapped, entries, width=30, include_previous=True)
    assert read_catalogue(wrapped.getvalue().decode()) == expected | {("", 'A "word"'): '"語"'}


def test_extraction_takes_both_branches_and_refuses_text_that_is_put_together(tmp_path):
    def extracted(source):
        (path := tmp_path / "edition.py").write_text(source)
        with path.open("rb") as file:
            return [each[2] for each in extract_python(file)]

    assert extracted('rule = "near" if close else "far"') == ["near", "far"]
    for source in 'rule = f"at most {most}"', 'sheet.take(V, "V", 1, method + " too")':
        with pytest.raises(ValueError, match=r"edition\.py:1: this text is put together"):
            extracted(source)


@pytest.mark.parametrize(
    ("shape", "site", "pier"), [("oval", _SPECTRUM, {}), ("circle", _SITES, _STRETCHED)]
)
def test_no_english_is_left_in_any_editions_check(seiscmp, shape, site, pier):
    write(shape, site=site, **pier)
    printed = seiscmp("check", "--lang", "ja", "--full", "--explain").stdout
    assert printed.count("== ") == len(registry.EDITIONS)
    assert english_in(printed) == set()


@pytest.mark.parametrize("command", ["section", "pushover", "assess", "shake"])
@pytest.mark.sampled(every=2)
def test_no_english_is_left_in_a_study(seiscmp, command):
    write("rectangle", ["jra-2002"])
    printed = seiscmp(command, "--lang", "ja", "--explain").stdout
    assert "断面解析" in printed or "プッシュオーバー" in printed
    assert english_in(printed) == set()


def test_no_english_is_left_in_a_report(seiscmp):
    write("rectangle", ["jra-2017"])
    seiscmp("report", "--lang", "ja", "--output", "report.html")
    page = Path("report.html").read_text("utf-8")
    # The inputs are listed as they were typed.
    page = re.sub(r'(?s)<(style|math|code)\b.*?</\1>|<div class="inputs">.*?</div>', "", page)
    assert "限界状態2の曲げモーメント" in page
    assert english_in(unescape(re.sub(r"(?s)<!--.*?-->|<[^>]*>", " ", page))) == set()


def test_a_row_takes_an_editions_own_term_unless_it_is_shared():
    def labels(*results):
        return {
            row.label.partition(",")[0] for g in build_grid(results, JAPANESE) for row in g.rows
        }

    old, new = (piers.checked(code, options={"motion": "II"}) for code in ("jra-2002", "jra-2017"))
    assert {"終局曲げモーメント", "横拘束鉄筋の体積比"} <= labels(old)
    assert "限界状態2の曲げモーメント" in labels(new)
    assert {"曲げ耐力", "保有水平耐力"} <= labels(old, new)
    assert "終局曲げモーメント" not in labels(old, new)


def test_detailing_rows_call_the_piers_own_figure_provided():
    result = piers.checked("jra-2002", options={"motion": "II"})

    def sides(key):
        _, *rows = check_rows(result.check(key).quantity, [result], JAPANESE)
        return {row.label.partition(",")[0]: float(row.cells[0].text) for row in rows}

    # The pier has D19 ties, of 19.1 mm, where D13 is the least; and 64 D32 of 794.2 mm2 in 6 m2.
    assert sides("tie_size") == {"必要値": 12.7, "配置値": 19.1}
    assert sides("max_steel") == {"配置値": pytest.approx(0.847, abs=0.005), "上限値": 6}


def test_a_phrase_translates_the_phrases_in_it_but_not_a_users_text():
    check = piers.checked("jra-2002", options={"motion": "II"}).check("tie_size")
    rule = pickle.loads(pickle.dumps(check._replace(place=Place(4.0)).rule))
    assert rule == Display().say(rule) == "D13 or larger (at 4 m)"
    assert JAPANESE.say(rule) == "D13 以上 （高さ 4 m）"
    assert JAPANESE.say(listed([Phrase("input"), "input", "{P1}"])) == "入力値, input, {P1}"


def test_a_japanese_table_fits_and_leaves_labels_alone(seiscmp):
    piers.write("pier.yaml", designs=[{"code": "jra", "motion": "I", "label": "Shear"}])
    printed = seiscmp("check", "--lang", "ja").stdout
    assert "残留変位" in printed and "Residual" not in printed and "Shear" in printed
    assert max(map(cell_len, printed.splitlines())) <= 80
