"""The search against brute force, and its results against the rules of buildability."""

from dataclasses import replace
from itertools import chain, compress

import pytest

from seismic_compare.codes import registry
from seismic_compare.inputs.cross_section import BarGroup
from seismic_compare.inputs.feasibility import bar_faults
from seismic_compare.inputs.layout import clear_gaps, face_distances, lay_out
from seismic_compare.mechanics.batch import run_task
from seismic_compare.project.selection import Selection, select_entries
from seismic_compare.project.variants import split_design
from seismic_compare.studies.checking import check_designs
from seismic_compare.studies.sizing.layouts import Layouts
from seismic_compare.studies.sizing.outcome import size_all
from seismic_compare.studies.sizing.quantities import cost_of
from seismic_compare.studies.sizing.space import build_space, read_vary
from seismic_compare.studies.sizing.ties import carried_over
from tests import piers

JRA = {"code": "jra", "motion": "II", "khc0": 1.2}
AASHTO = {"code": "aashto"}
CLOSE_TIES = {"size": "D19", "spacing": "100 mm", "legs": 11, "cross_legs": 8}
GRADE_60 = {"yield": "420 MPa"}
# Eurocode 8 wants a deck of at least five times the pier's weight.
HEAVY_DECK = {"weight": "7.5 MN", "reaction": "6 MN"}


def sized(design, shape="rectangle", vary="", **overrides):
    project = piers.project(shape, designs=[design], **overrides)
    entries = select_entries(project, Selection())
    (found,) = run_task(size_all(entries, project.file.optional.sizing, read_vary([vary])))
    return found, project


def verdicts(design, candidates):
    each = split_design(design)
    results = check_designs(replace(one, pier=pier) for pier in candidates for one in each)
    passed = [result.passed for result in results]
    return [all(passed[i : i + len(each)]) for i in range(0, len(passed), len(each))]


def lazy_verdicts(design, candidates):
    for start in range(0, len(candidates), 50):
        yield from verdicts(design, candidates[start : start + 50])


def every_layout(project, vary="bars"):
    design = project.entries[0].design
    space = build_space(
        design.pier, project.file.optional.sizing, read_vary([vary]), design.direction == "both"
    )
    for depth in space.depths:
        section = space.outline(space.widths[0], depth)
        changes = {"section": section, "ties": carried_over(space, section)}
        layouts = Layouts(space, design.pier.model_copy(update=changes))
        yield from (layouts[index] for index in range(len(layouts)))


@pytest.mark.parametrize(
    ("design", "shape", "overrides"),
    [
        (JRA, "rectangle", {}),
        (JRA | {"motion": "I", "khc0": 0.5}, "rectangle", {}),
        (JRA | {"khc0": 0.8}, "circle", {}),
        (JRA | {"khc0": 0.9}, "oval", {}),
        (JRA | {"khc0": 1.6}, "hollow-rectangle", {}),
        (AASHTO, "rectangle", {"pier": {"ties": CLOSE_TIES}, "site": {"coefficient": 1.0}}),
        (AASHTO, "circle", {"pier": {"ties": {"size": "D25", "spacing": "90 mm"}}}),
    ],
)
@pytest.mark.sampled(every=2)
def test_the_least_steel_is_that_of_brute_force(design, shape, overrides):
    sizing = {"bar_sizes": ["D25", "D32", "D38"]}
    found, project = sized(design, shape, sizing=sizing, **overrides)
    candidates = list(every_layout(project))
    # No layout that is heavier than the one found could be the least.
    rivals = [pier for pier in candidates if pier.steel_area < 1.01 * found.design.pier.steel_area]
    passing = verdicts(project.entries[0].design, rivals)
    every_verdict = chain(passing, lazy_verdicts(project.entries[0].design, candidates[::-1]))
    assert len(candidates) > 100 and not all(every_verdict)
    least = min(pier.steel_area for pier, ok in zip(rivals, passing, strict=True) if ok)
    assert found.design.pier.steel_area == pytest.approx(least)
    assert found.design.pier.section == candidates[0].section


@pytest.mark.parametrize("design", [JRA, AASHTO])
@pytest.mark.sampled(every=2)
def test_the_least_cost_is_that_of_brute_force(design):
    sizing = {"bar_sizes": ["D32"], "depth": {"min": "1.4 m", "max": "2.2 m", "step": "200 mm"}}
    found, project = sized(
        design,
        vary="bars,depth",
        sizing=sizing,
        pier={"ties": CLOSE_TIES},
        site={"coefficient": 0.9},
    )
    prices, cost = project.file.optional.sizing.prices, found.results[0].values["cost"].value
    rivals = [p for p in every_layout(project, "bars,depth") if cost_of(p, prices) < 1.01 * cost]
    passing = verdicts(project.entries[0].design, rivals)
    least = min(cost_of(pier, prices) for pier, ok in zip(rivals, passing, strict=True) if ok)
    assert cost == pytest.approx(least)


def test_a_layout_that_passes_only_by_its_thick_side_bars_is_found():
    """Eurocode 8 ties the spacing to the thinnest bar, and most light layouts have thin ones."""
    pier = {"ties": CLOSE_TIES | {"legs": 21, "cross_legs": 12}, "steel": GRADE_60}
    found, project = sized(
        {"code": "ec8"},
        vary="bars",
        pier=pier,
        superstructure=HEAVY_DECK,
        site={"coefficient": 0.3},
    )
    candidates = list(every_layout(project))
    first = next(compress(candidates, lazy_verdicts(project.entries[0].design, candidates)))
    assert found.design.pier.bars == first.bars


def test_a_window_of_passing_steel_is_found():
    """Too little steel fails in strength; too much fails in shear. The counts are listed here."""
    overrides = {
        "pier": {"height": "6 m", "ties": {"size": "D13", "legs": 4, "cross_legs": 3}},
        "sizing": {"bar_sizes": ["D32"], "max_layers": 1},
    }
    found, project = sized(JRA | {"khc0": 1.35}, vary="bars", **overrides)
    design = project.entries[0].design
    sides = found.design.pier.bars[1]
    counts = range(11, 36)
    faces = [
        BarGroup.model_construct(size=sides.size, count=count, at="faces", edge=sides.edge)
        for count in counts
    ]
    passing = verdicts(design, [design.pier.model_copy(update={"bars": (f, sides)}) for f in faces])
    assert any(passing) and not passing[0] and not passing[-1]
    assert found.design.pier.bars[0].count == counts[passing.index(True)]


@pytest.mark.parametrize("design", [JRA, AASHTO], ids=["jra", "aashto"])
@pytest.mark.parametrize("shape", piers.SHAPES)
@pytest.mark.sampled(every=3)
def test_results_pass_and_can_be_built(design, shape):
    found, project = sized(design, shape)
    pier, given = found.design.pier, project.file.structure[0]
    assert found.found and verdicts(found.design, [pier]) == [True]
    layout = lay_out(pier.section, pier.bars)
    assert not bar_faults(pier)
    assert not clear_gaps(layout, max(0.040, 1.5 * layout.diameter.min()) - 1e-6)
    assert face_distances(pier.section, layout)[0].min() >= 0.120 - 1e-9
    assert max(sum(g.at == at for g in pier.bars) for at in ("faces", "sides", "ring")) <= 3
    assert all(group.size.catalogue == "JIS" for group in pier.bars)
    assert round(pier.ties.spacing * 1e3, 6) % 25 == 0
    assert pier.ties.spacing <= given.ties.spacing
    assert pier.section.size[1] * 10 == pytest.approx(round(pier.section.size[1] * 10))


def test_both_directions_need_side_bars_that_one_does_not():
    overrides = {
        "pier": {
            "section": {"width": "2 m", "depth": "3 m"},
            "bars": [piers.bars("D32", 12, "faces"), piers.bars("D32", 10, "sides")],
            "ties": {"legs": 3, "cross_legs": 4},
        },
        "sizing": {"bar_sizes": ["D25", "D32"]},
    }
    one, _ = sized(JRA, **overrides)
    both, _ = sized(JRA | {"direction": "both"}, **overrides)
    assert [result.passed for result in both.results] == [True, True]
    assert verdicts(both.design, [one.design.pier]) == [False]
    assert both.design.pier.steel_area > one.design.pier.steel_area


def test_ties_are_added_only_when_a_check_demands_it():
    kept, project = sized(JRA)
    assert kept.design.pier.ties == project.file.structure[0].ties
    added, _ = sized(JRA, pier={"ties": {"spacing": "300 mm"}})
    assert added.design.pier.ties.spacing <= 0.150
    assert "Ties are added" in piers.notes(added.results[0])


def test_the_section_deepens_only_when_no_layout_fits():
    found, _ = sized(JRA | {"khc0": 2.0}, superstructure={"weight": "16 MN"})
    width, depth = found.design.pier.section.size
    assert width == 3 and depth > 2
    bound = {"depth": {"max": f"{depth - 0.1:.1f} m"}}
    miss, _ = sized(JRA | {"khc0": 2.0}, superstructure={"weight": "16 MN"}, sizing=bound)
    assert not miss.found and not miss.results[0].passed
    assert "Relax sizing." in str(miss.advice)


def test_prices_steer_the_outline():
    def depth(concrete):
        sizing = {"prices": {"concrete": concrete}, "bar_sizes": ["D32"]}
        return sized(JRA, vary="bars,depth", sizing=sizing)[0].design.pier.section.size[1]

    assert depth(20) > depth(2000)


@pytest.mark.parametrize("shape", ["rectangle", "circle"])
@pytest.mark.parametrize("code", registry.EDITIONS)
@pytest.mark.sampled(every=5)
def test_every_edition_can_be_sized_in_the_outline_given(code, shape):
    design = {"code": code} | ({"motion": "II"} if code.startswith("jra") else {})
    pier = {} if code.startswith("j") else {"steel": GRADE_60}
    deck = HEAVY_DECK if code == "ec8-2005" else {}
    found, project = sized(design, shape, site={"coefficient": 0.5}, pier=pier, superstructure=deck)
    assert found.found and found.results[0].passed
    assert found.design.pier.section == project.file.structure[0].section
