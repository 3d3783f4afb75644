"""Searches over outlines and ties, with a scan of the bars inside each."""

import math
from itertools import product

import numpy as np

from seismic_compare.inputs.cross_section import Section, Ties, placed
from seismic_compare.inputs.pier import Pier
from seismic_compare.mechanics.batch import Task, gather
from seismic_compare.studies.sizing.layouts import Layouts
from seismic_compare.studies.sizing.quantities import mean_steel_area, steel_area_for
from seismic_compare.studies.sizing.searches.descent import Descent
from seismic_compare.studies.sizing.searches.scan import (
    QUICK,
    THOROUGH,
    Effort,
    Scan,
    lightest_layout,
)
from seismic_compare.studies.sizing.space import Space
from seismic_compare.studies.sizing.ties import TieNeeds, TieOptions, carried_over
from seismic_compare.studies.sizing.trials import Trial, TrialRunner

FEW_CELLS = 40  # with this few outlines and ties, every pair is scanned thoroughly
_MOST_TIE_ROUNDS = 30
_RICHER_TIES = (1.3, 1.8, 2.5)


def cheapest(trials: list[Trial | None]) -> Trial | None:
    return min((t for t in trials if t and t.passed), key=lambda trial: trial.cost, default=None)


class Search:
    def __init__(self, space: Space, runner: TrialRunner) -> None:
        self.space, self.runner = space, runner
        self._tie_options: dict[Section, TieOptions] = {}

    def run(self) -> Task[Trial | None]:
        return self._least_cost() if self.space.vary else self._least_depth()

    def _options(self, section: Section) -> TieOptions:
        if section not in self._tie_options:
            self._tie_options[section] = TieOptions(self.space, section)
        return self._tie_options[section]

    def _pier(self, section: Section, ties: Ties | None = None) -> Pier:
        ties = ties or carried_over(self.space, section)
        bars = placed(self.space.pier.bars, ties)
        return self.space.pier.model_copy(update={"section": section, "ties": ties, "bars": bars})

    def _scan(self, pier: Pier, effort: Effort, budget: float = math.inf) -> Task[Scan]:
        layouts = Layouts(self.space, pier)
        most_area = math.inf
        if len(layouts) and budget < math.inf:
            # The hoop's size, and so the ties' cost, differs a little from layout to layout.
            drawn, lightest = self.space.pier, self.runner.as_drawn(layouts[0])
            mean = steel_area_for(1.005 * budget, lightest, self.space.rules.prices)
            most_area = mean * drawn.steel_area / mean_steel_area(drawn)
        return lightest_layout(self.runner, layouts, effort, most_area)

    def _settle(
        self, pier: Pier, effort: Effort, only_add: bool, budget: float = math.inf
    ) -> Task[Trial | None]:
        """The bars are scanned, and ties are added only while nothing passes for want of them."""
        options, limits = self._options(pier.section), list[TieNeeds]()
        for _ in range(_MOST_TIE_ROUNDS):
            best, trials = yield from self._scan(pier, effort, budget)
            wanting = [trial for trial in trials if trial.needs]
            if best or not wanting:
                return best
            lead = min(wanting, key=lambda t: (max(t.worst_but_for_ties, 1), t.pier.steel_area))
            ties = yield from self._cure(lead, options, limits, only_add)
            if ties is None:
                return None
            pier = self._pier(pier.section, ties)
        return None

    def _cure(
        self, trial: Trial, options: TieOptions, limits: list[TieNeeds], only_add: bool
    ) -> Task[Ties | None]:
        """The lightest ties with which this layout has no fault that ties can cure."""
        for _ in range(_MOST_TIE_ROUNDS):
            limits += [TieNeeds(*need[:3]) for need in trial.needs]
            ties = options.lightest(trial.pier, [*limits, *trial.needs], only_add)
            if ties is None:
                return None
            (trial,) = yield from self.runner([trial.base.model_copy(update={"ties": ties})])
            if not trial.needs:
                return ties
        return None

    def _least_depth(self) -> Task[Trial | None]:
        """The default: the given outline if it can be made to pass, else the next deeper."""
        sections = [self.space.outline(self.space.widths[0], depth) for depth in self.space.depths]
        piers = [self._pier(section) for section in sections if section]

        def settle(index: int, effort: Effort) -> Task[Trial | None]:
            return self._settle(piers[index], effort, only_add=True)

        if len(piers) <= 6:
            for index in range(len(piers)):
                if best := (yield from settle(index, THOROUGH)):
                    return best
            return None
        if best := (yield from settle(0, THOROUGH)):
            return best
        low, high, stride = 0, len(piers), max(len(piers) // 8, 1)
        while high - low > 1:
            index = min(low + stride, high - 1) if high == len(piers) else (low + high) // 2
            low, high = (low, index) if (yield from settle(index, QUICK)) else (index, high)
        # The quick scans only say where to look.
        for index in range(min(high, len(piers) - 1), len(piers)):
            if best := (yield from settle(index, THOROUGH)):
                while index > 1 and (shallower := (yield from settle(index - 1, THOROUGH))):
                    best, index = shallower, index - 1
                return best
        return None

    def _least_cost(self) -> Task[Trial | None]:
        space = self.space
        grid = {
            (i, j): section
            for (i, width), (j, depth) in product(enumerate(space.widths), enumerate(space.depths))
            if (section := space.outline(width, depth))
        }
        free_ties = "ties" in space.vary
        if len(grid) <= FEW_CELLS:
            cells = [pier for section in grid.values() for pier in self._cells(section, free_ties)]
            if len(cells) <= FEW_CELLS or ("bars" not in space.vary and len(cells) <= 2000):
                return (yield from self._every_cell(cells))

        crowded = space.both_axes and len(grid) > 1 and not space.keeps("bars")
        if crowded and (best := (yield from Descent(space, self.runner, grid).run())):
            return best

        found: dict[tuple[int, int], Trial | None] = {}

        def visit(places: list[tuple[int, int]]) -> Task[None]:
            best = cheapest(list(found.values()))
            budget = 1.08 * best.cost if best else math.inf
            new = [place for place in dict.fromkeys(places) if place in grid and place not in found]
            outcomes = yield from gather(self._explore(grid[place], QUICK, budget) for place in new)
            found.update(zip(new, outcomes, strict=True))

        def ranked() -> list[tuple[int, int]]:
            costs = {place: trial.cost for place, trial in found.items() if trial}
            return sorted(costs, key=costs.__getitem__)

        given = [place for place, section in grid.items() if section == space.pier.section]
        widths, depths = (
            sorted(set(np.linspace(0, len(sizes) - 1, 6).round().astype(int).tolist()))
            for sizes in (space.widths, space.depths)
        )
        yield from visit(given)
        for i in widths:
            yield from visit([(i, j) for j in depths])
        if not ranked() and "bars" not in space.vary:
            yield from visit(list(grid))  # fixed bars may pass only in a narrow band of outlines
        strides = [math.ceil(len(sizes) / 10) for sizes in (space.widths, space.depths)]
        while ranked():
            i, j = centre = ranked()[0]
            steps = product((-strides[0], 0, strides[0]), (-strides[1], 0, strides[1]))
            yield from visit([(i + di, j + dj) for di, dj in steps])
            if ranked()[0] == centre:
                if strides == [1, 1]:
                    break
                strides = [math.ceil(stride / 2) for stride in strides]
        best = cheapest(list(found.values()))
        for place in dict.fromkeys([*ranked()[:3], *given]):
            budget = best.cost if best else math.inf
            best = cheapest([best, (yield from self._explore(grid[place], THOROUGH, budget))])
        if best and free_ties:
            best = yield from self._trim_ties(best)
        return best

    def _cells(self, section: Section, free_ties: bool) -> list[Pier]:
        options = self._options(section)
        count = min(len(options), 2001) if free_ties else 0
        own = [self._pier(section)] if not free_ties or self._own_ties_allowed() else []
        return [*own, *(self._pier(section, options[index]) for index in range(count))]

    def _own_ties_allowed(self) -> bool:
        ties = self.space.pier.ties
        return ties.size in self.space.tie_sizes and ties.spacing in self.space.tie_spacings

    def _every_cell(self, cells: list[Pier]) -> Task[Trial | None]:
        best = None
        for start in range(0, len(cells), stride := max(len(cells) // 10, 1)):
            budget = best.cost if best else math.inf
            scans = yield from gather(
                self._scan(pier, THOROUGH, budget) for pier in cells[start : start + stride]
            )
            best = cheapest([best, *(trial for scan in scans for trial in scan.trials)])
        return best

    def _explore(self, section: Section, effort: Effort, budget: float) -> Task[Trial | None]:
        """The cheapest trial in one outline, with the least ties that do or with richer ones."""
        if "ties" not in self.space.vary:
            return (yield from self._scan(self._pier(section), effort, budget)).best
        options = self._options(section)
        if not len(options):
            return None
        start = self._pier(section, options[0])
        best = yield from self._settle(start, QUICK, only_add=False, budget=budget)
        tried = reversed(self.runner.by_section[section])
        least = best or next((trial for trial in tried if not trial.needs), None)
        if least is None:
            return None
        ties = least.pier.ties
        limits = TieNeeds(ties.size.diameter, ties.spacing)
        richer = [
            options.lightest(least.pier, [limits._replace(confining=factor)], only_add=False)
            for factor in (_RICHER_TIES if effort.varied else _RICHER_TIES[1:2])
        ]
        if effort.varied:
            richer += [ties, *[carried_over(self.space, section)] * self._own_ties_allowed()]
        for each in dict.fromkeys(filter(None, richer)):
            budget = min(budget, best.cost if best else budget)
            scan = yield from self._scan(self._pier(section, each), effort, budget)
            best = cheapest([best, scan.best])
        return best

    def _trim_ties(self, best: Trial) -> Task[Trial]:
        """The next lighter ties are tried on the winning layout."""
        options = self._options(best.pier.section)
        lighter = options.just_lighter(best.pier, 150)
        trials = yield from self.runner(best.base.model_copy(update={"ties": t}) for t in lighter)
        return cheapest([best, *trials]) or best
