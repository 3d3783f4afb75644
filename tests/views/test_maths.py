"""The printed workings, worked again by a calculator that knows only the text and its units."""

import importlib
import pkgutil
import re
from collections import defaultdict
from contextlib import suppress
from functools import cache
from math import inf, sqrt
from xml.etree import ElementTree

import numpy as np
import pytest

import seismic_compare
from seismic_compare.codes import registry
from seismic_compare.sheets.dimensions import Force, Length, Stress, empirical, is_empirical
from seismic_compare.sheets.formula import Formula, clip, formula
from seismic_compare.sheets.sheet import Sheet
from seismic_compare.views.display import Display
from seismic_compare.views.maths import mathml, text
from seismic_compare.views.maths.parsing import parsed
from seismic_compare.views.maths.reading import reading
from seismic_compare.views.maths.steps import HTML, TEXT, lines, stages
from seismic_compare.views.maths.symbolic import symbolic
from seismic_compare.views.maths.tree import OPPOSITES, evaluate, number, walk
from seismic_compare.views.maths.units import dimension
from seismic_compare.views.numbers import SYSTEMS
from tests import piers
from tests.random_piers import spectrum
from tests.reference.calculator import calculate, last_place, unit

PYTHON = re.compile(r"\b(clip|round2|hypot|if|else|where|inf|sqrt|[A-Z]{4,}|KSI|PSI)\b|\*\*")
CUT_OFF = [piers.bars("D35", 36, "ring"), piers.bars("D35", 18, "ring") | {"ends": "6 m"}]
STEP = {"from": "7 m", "section": {"diameter": "2.2 m"}}
SITES = {
    "aashto": {"acceleration": 0.15, "soil": "II"},
    "jra": {"ground": "II", "zone": "A"},
}
PIERS = [
    ("rectangle", {"site": SITES}),
    ("oval", {"site": spectrum(0.8), "pier": {"top": "fixed"}}),
    ("hollow-rectangle", {"site": spectrum(0.8)}),
    ("circle", {"site": spectrum(0.3), "pier": {"bars": CUT_OFF, "above": [STEP]}}),
]


def meets(amount, printed):
    return abs(amount.size - amount.like(calculate(printed))) <= last_place(printed)


def rework(step):
    """A step's lines: formula, remarks, numbers and result."""
    first, *remarks, numbers, result = step
    assert not PYTHON.search(first.partition(" = ")[2] + numbers)
    by_hand, results = calculate(numbers[2:]), result[2:].split(" = ")
    for remark in remarks:
        kind, _, rest = remark.partition(": ")
        if kind.startswith("since"):
            assert calculate(rest)
            continue
        if (name := results[0].partition(" ")[2]) not in ("", "g"):
            assert not any(by_hand.powers)
            by_hand *= unit(name)
        for given in filter(None, rest.split(", ")):
            _, *amounts = given.split(" = ")
            own, native = calculate(amounts[0]), calculate(amounts[-1])
            assert own.size == pytest.approx(own.like(native), rel=1.1e-3)
            assert amounts[-1].split()[0] in " ".join((numbers, *remarks[1:]))
    assert meets(by_hand, results[-1]) and meets(by_hand, results[0])
    assert meets(calculate(results[0]), results[-1])


def rework_all(results, system):
    count = 0
    for result in results:
        assert not result.error
        for value in result.values.values():
            if function := value.working.function:
                assert is_consistent(function, value.quantity.kind), function
                step = [line.content for line in lines(value, Display(system), TEXT)]
                assert function.__doc__ or len(step) > 2, step
                if not function.__doc__:
                    try:
                        rework(step)
                    except AssertionError as error:
                        raise AssertionError("\n".join(step)) from error
                    # The printed result is the recorded one, which `value` has in kN, m and MPa.
                    recorded = calculate(f"{value.value:.12e} {value.unit}".strip())
                    assert meets(recorded, step[-1].split("= ")[-1]), step
                    count += 1
    return count


@pytest.mark.parametrize("code", registry.EDITIONS)
@pytest.mark.sampled(every=2)
def test_every_step_of_an_edition_gives_its_printed_result(code):
    for shape, overrides in PIERS:
        if overrides["site"] is SITES and not code.startswith(("jra", "aashto-1996")):
            overrides = {"site": spectrum(1.2)}
        results = seismic_compare.check(piers.project(shape, **overrides), code)[-1:]
        for system in SYSTEMS:
            assert rework_all(results, system) > 15
    *_, (_, checks) = stages(results[0], Display("us"))
    for check in checks:
        quotient, verdict = check.lines[1].content.split(" = ")
        assert calculate(quotient).size == pytest.approx(float(verdict.split()[0]), abs=0.00501)


@pytest.mark.parametrize(
    "command",
    [
        ("section",),
        ("pushover",),
        ("assess", "--samples", "1000"),
        ("assess", piers.ROOT / "cases/aoto-yoshikawa.yaml", "--samples", "1000"),
        ("shake", "--record", "burst.txt", "--unit", "g"),
    ],
    ids=lambda command: command[0],
)
def test_every_step_of_a_study_gives_its_printed_result(seiscmp, monkeypatch, command):
    from seismic_compare.views.terminal import calculations

    piers.write("pier.yaml", designs=[{"code": "aashto-1996"}])
    times = np.arange(0, 3, 0.01)
    np.savetxt("burst.txt", np.column_stack([times, 0.4 * np.sin(9 * times) * np.sin(times)]))
    shown = []
    monkeypatch.setattr(calculations, "stages", lambda result, _: shown.append(result) or ())
    done = seiscmp(*command, "--explain")
    assert shown, done.output
    for system in SYSTEMS:
        assert rework_all(shown, system)


def test_the_calculator_refuses_numbers_that_miss_their_result():
    rework(["x = C W", "= 0.475 × 8700 kN", "= 929.0 kip"])
    for numbers in "= 0.475 × 8.6997", "= 0.475 × 8720 kN", "= 0.475 × 8700 kN*m":
        with pytest.raises(AssertionError):
            rework(["x = C W", numbers, "= 929.0 kip"])


@cache
def every_formula():
    found = {}
    for layer in ("codes", "models", "studies"):
        package = importlib.import_module(f"seismic_compare.{layer}")
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            for each in vars(importlib.import_module(module.name)).values():
                if isinstance(each, Formula):
                    found[each.function] = each
    return found.values()


def dimension_of(node, kinds):
    """Raises ValueError if unlike things are added or compared, or a function is given a unit."""
    if not node.args:
        return np.array(dimension(kinds[node.text] if node.op == "symbol" else node.kind), float)
    found = [dimension_of(each, kinds) for each in node.args]
    if node.op in ("*", "/"):
        return found[0] + found[1] * (1 if node.op == "*" else -1)
    if node.op in ("^", "sqrt") and found[0].any():
        if any(each.op == "symbol" for power in node.args[1:] for each in walk(power)):
            raise ValueError
        return (found[0] * (evaluate(node.args[1], {}) if node.op == "^" else 0.5)).round(6)
    none = np.zeros_like(found[0])
    # Zero is the same in every unit.
    terms = [each for each, arg in zip(found, node.args, strict=True) if arg != number(0)]
    terms = terms[node.op == "cases" :]
    keeps = node.op in ("+", "-", "neg", "abs", "min", "max", "cases", *OPPOSITES)
    own = terms[0] if keeps and terms else none
    if not all(np.allclose(each, own) for each in terms):
        raise ValueError
    return none if node.op in OPPOSITES else own


def is_homogeneous(function, kind):
    with suppress(ValueError):
        found = dimension_of(parsed(function), reading(function, kind).kinds)
        return np.allclose(found, dimension(kind))
    return False


def is_consistent(function, kind):
    """A formula is marked as empirical exactly when its declared dimensions don't balance."""
    if parsed(function) is None:
        return bool(function.__doc__)
    return is_homogeneous(function, kind) != is_empirical(function)


def test_a_formula_that_contradicts_its_declarations_is_caught():
    def unlike(N: Force, h: Length):
        return N + h

    def undeclared(N: Force, h):
        return N * h

    def bare_limit(fc: Stress):
        return min(0.2 * fc, 8)

    def moment(N: Force, h: Length):
        return max(N * h, 0)

    assert not is_consistent(unlike, "force") and not is_consistent(undeclared, "moment")
    assert not is_consistent(bare_limit, "stress") and is_consistent(
        empirical(bare_limit), "stress"
    )
    assert is_consistent(moment, "moment") and not is_consistent(moment, "force")
    assert not is_consistent(empirical(moment), "moment")


def test_every_formula_has_consistent_dimensions_and_well_formed_mathml():
    """If one fails: annotate its parameters from sheets/dimensions.py, or mark it `@empirical`."""
    formulas = every_formula()
    assert len(formulas) > 200
    assert not [f.function for f in formulas if not is_consistent(f.function, f.quantity.kind)]
    for each in formulas:
        shown = symbolic(each.function, each.symbol, each.quantity.kind)
        ElementTree.fromstring(f"<p>{shown.mathml.replace('<wbr>', '')}</p>")
        assert not (shown.is_equation and PYTHON.search(shown.text)), shown.text


def test_every_formula_gives_its_result_for_invented_arguments():
    """This reaches the formulas that none of the piers above need."""
    sheet = Sheet(defaultdict(lambda: None))
    for index, each in enumerate(every_formula()):
        if not each.function.__doc__:
            count = each.function.__code__.co_argcount
            with sheet.aside(f"{index}_"), suppress(ValueError):  # such as a negative root
                sheet.calc(each, *(1.9 * 0.87**n for n in range(count)))
    assert rework_all([sheet.result("", "", "", ())], "us") > 200


def worked(function, kind, *arguments, system="si", notation=TEXT):
    sheet = Sheet({})
    sheet.calc(formula("", "x", "X", kind)(function), *arguments)
    (value,) = sheet.result("", "", "", ()).values.values()
    return [line.content for line in lines(value, Display(system), notation)]


def test_only_the_branch_that_applied_is_shown_with_its_reason():
    def share(N: Force, Nb: Force):
        return clip(N / Nb, 0.1, 1) if 0 <= N < Nb else 1

    assert worked(share, "factor", 3.0, 2.0)[:2] == ["x = 1", "since N ≥ Nb: 3000 kN ≥ 2000 kN"]
    assert worked(share, "factor", 1.0, 2.0)[0] == "x = min(max(N / Nb, 0.1), 1)"


def test_an_infinite_limit_is_dropped():
    def lever(d: Length, hp: Length):
        return min(d, hp) / 2

    assert worked(lever, "length", 3.0, inf) == ["x = d / 2", "= 3 m / 2", "= 1.500 m"]


def test_an_empirical_formula_shows_its_conversions():
    """4700 x sqrt(25) = 23500 MPa, and 1 ksi = 6.89476 MPa."""

    @empirical
    def modulus(fc: Stress):
        return 4700 * sqrt(fc)

    assert worked(modulus, "stress", 25.0, system="us") == [
        "x = 4700 √(fc)",
        "in units of MPa: fc = 3.626 ksi = 25 MPa",
        "= 4700 × √(25)",
        "= 23500 MPa = 3408 ksi",
    ]
    assert (
        "<msqrt><msub><mi>f</mi><mtext>c</mtext></msub></msqrt>"
        in worked(modulus, "stress", 25.0, notation=HTML)[0]
    )


def test_a_small_difference_of_large_numbers_gets_more_digits():
    def gap(du: Length, dy: Length):
        return du - dy

    assert worked(gap, "length", 1.00012342, 1.0)[1:] == ["= 1.0001234 m - 1 m", "= 0.0001234 m"]


def test_rules_get_symbols_and_keep_their_words():
    assert text.of_rule("mean mu_r <= mu_a (at 3 m)") == "mean μ_r ≤ μ_a (at 3 m)"
    for words in "D13 or larger", "the area of a leg", "six bars or more", "50 psi or 0.35 MPa":
        assert mathml.of_rule(words) == words
    assert "<script>" not in mathml.of_rule("<script>")
