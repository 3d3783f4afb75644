"""No formula or rule of an edition is missing from its checklist, and none is another edition's."""

import ast
import re
import sys
from functools import cache
from html import unescape
from pathlib import Path

import pytest

from seismic_compare.codes import registry
from seismic_compare.sheets.formula import Formula
from seismic_compare.studies.verification.catalogue import catalogue
from seismic_compare.views.maths.symbolic import symbolic
from tests import piers


@cache
def of(code):
    return catalogue(registry.edition(code))


def functions(*items):
    return {step.function for item in items for step in item.steps}


@pytest.mark.thorough
def test_every_formula_of_the_codes_is_listed_under_its_provision():
    """If one is missing, add a pier or an option that reaches it to verification/samples.py."""
    listed = set()
    for code in registry.EDITIONS:
        edition, items, general = of(code)
        for key, item in zip([*edition.provisions, ""], [*items, general], strict=True):
            listed |= {(key, function) for function in functions(item)}
    written = {
        (item.provision, item.function)
        for name, module in list(sys.modules.items())
        if name.startswith("seismic_compare.codes.")
        for item in vars(module).values()
        if isinstance(item, Formula)
    }
    assert len(written) > 150 and not written - listed

    for code in "jra-2002", "jra-2012", "jra-2017", "caltrans-1.2", "aashto-1996":
        homes = {f.__module__.rpartition(".")[2] for f in functions(*of(code).items) if f}
        own = registry.EDITIONS[code].rpartition(".")[2]
        assert {home for home in homes if home.startswith("edition_")} <= {own}


@pytest.mark.thorough
def test_the_samples_meet_every_rule_that_is_spelt_out_in_a_check():
    met = {
        rule.text for code in registry.EDITIONS for item in of(code).items for rule in item.rules
    }
    written = {
        node.args[-1].value
        for path in (piers.ROOT / "seismic_compare/codes").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "check"
        if node.args and isinstance(node.args[-1], ast.Constant)
    }
    assert len(written) > 40 and not written - met


@pytest.mark.thorough
def test_a_table_is_listed_under_its_own_provision_and_edition():
    def tables(code, key):
        items = dict(zip(of(code).edition.provisions, of(code).items, strict=True))
        return {each.name for each in items[key].constants}

    assert tables("jra-2012", "spectrum_I") == {"TYPE_I_2012"}
    assert tables("jsce-1996", "spectrum_I") == {"TYPE_I_2002"}
    assert tables("jra-2012", "zone") == {"ZONE_FACTORS", "TYPE_I_ZONE_FACTORS"}
    assert "_DEPTH_FACTORS" in tables("jra-2002", "shear_factors")
    assert "TYPE_I_2002" not in {each.name for each in of("jra-2012").general.constants}


@pytest.mark.thorough
def test_the_page(seiscmp):
    assert seiscmp("codes", "jra-2002", "--output", "page.html").exit_code == 0
    page, edition = unescape(Path("page.html").read_text("ascii")), registry.edition("jra-2002")
    sections = dict(zip(edition.provisions, page.split("<section")[1:], strict=False))
    for key, provision in edition.provisions.items():
        assert all(part in sections[key] for part in (*provision, 'type="checkbox"')), key

    from seismic_compare.codes.jra.edition_2002 import allowable_ductility

    shown = symbolic(allowable_ductility.function, "mu_a", "factor")
    assert unescape(shown.mathml) in sections["ductility"]
    assert "<td>2.4</td>" in sections["ductility"]  # the safety factor of class A, Type I
    assert "<td>3.22</td>" in sections["spectrum_II"] and "3.22" not in sections["spectrum_I"]
    assert "Check: Ductility" in sections["dynamic_check"]
    assert "section solve" in sections["ultimate"] and "150 mm" in sections["ties"]
    for value in piers.checked("jra-2002", "oval", {"motion": "I"}).values.values():
        assert not (value.working.function and value.provision) or value.quantity.label in page
    assert not re.search(r"<script|<link|src=|url\(", page)

    assert seiscmp("codes", "nz", "--output", "page.html").exit_code == 2
    assert seiscmp("codes", "nz", "--format", "json", "--output", "nz.html").exit_code == 2
