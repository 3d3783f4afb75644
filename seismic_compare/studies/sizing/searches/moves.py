"""Candidates near a trial, steered by what its checks say and kept within a budget."""

import math
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import islice, product
from random import Random
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.cross_section import Section, Ties
from seismic_compare.inputs.pier import Pier
from seismic_compare.inputs.values.bars import Bar
from seismic_compare.studies.sizing.layouts import nearest_layout
from seismic_compare.studies.sizing.quantities import bar_mass, cost_of
from seismic_compare.studies.sizing.shaft.plan import area_of
from seismic_compare.studies.sizing.space import Space
from seismic_compare.studies.sizing.ties import TieNeeds, TieOptions, carried_over
from seismic_compare.studies.sizing.trials import Trial

Grid = Mapping[tuple[int, int], Section]


class Proposal(NamedTuple):
    """A candidate before its bars are counted out."""

    section: Section
    ties: Ties | None
    bar: Bar
    area: float
    side_share: float


class Moves:
    def __init__(self, space: Space, grid: Grid, seed: int) -> None:
        self.space, self.grid = space, grid
        self.budget = math.inf
        self.random = Random(seed)
        self._places = {section: place for place, section in grid.items()}
        self._options = cache(lambda section: TieOptions(space, section))
        self._uniform = space.pier.model_copy(update={"above": ()})

    def seeds(self) -> Iterator[Pier | None]:
        """The outline given, and a spread of others that is closest among the small."""
        space, bars = self.space, self.space.bar_sizes
        count = 4 if len(space.widths) > 1 and len(space.depths) > 1 else 8
        spreads = (
            sorted(set((np.linspace(0, 0.85, count) ** 1.7 * (len(sizes) - 1)).round().tolist()))
            for sizes in (space.widths, space.depths)
        )
        places = [self._places.get(space.pier.section, (0, 0)), *product(*spreads)]
        for section in dict.fromkeys(self.grid[place] for place in places if place in self.grid):
            ties = self._ties(section, space.pier.ties, (0.5, 0.5), 1.0, TieNeeds())
            yield self._laid(
                Proposal(section, ties, bars[len(bars) * 3 // 4], 0.018 * section.area, 0.45)
            )

    def tuned(self, trial: Trial) -> Pier | None:
        """The same outline, with the bars and ties that its checks point to."""
        proposal = self._balanced(trial)
        return self._affordable(
            trial, proposal._replace(ties=self._needed_ties(trial, proposal, 1.0, 0))
        )

    def variations(self, trial: Trial) -> Iterator[Pier | None]:
        """The same outline with each size of bar, and with the lightest ties that may do."""
        proposal = self._balanced(trial)
        for bar in self.space.bar_sizes:
            yield self._affordable(trial, proposal._replace(bar=bar, area=math.inf))
        for skipped, confining in product(range(3), (1.0, 0.75, 1.3)):
            ties = self._needed_ties(trial, proposal, confining, skipped)
            yield self._affordable(trial, proposal._replace(ties=ties, area=math.inf))

    def neighbour(self, parent: Trial, reach: float) -> Pier | None:
        """`reach` falls from 1 to 0 as the search closes in."""
        proposal, base = self._balanced(parent), parent.base
        if not self.space.keeps("ties") and (parent.needs or self._chance(0.35)):
            skipped = int(self.random.expovariate(0.7))
            proposal = proposal._replace(
                ties=self._needed_ties(parent, proposal, self._factor(0.25), skipped)
            )
        if self._chance(0.45 + 0.4 * reach):
            if not (section := self._outline(base.section, reach)):
                return None
            proposal = self._moved(proposal, section)
        retie = self._chance(0.3)
        if proposal.ties and (retie or proposal.section != base.section):
            proposal = proposal._replace(ties=self._other_ties(parent, proposal, retie))
        if self._chance(0.45):
            steps = round(self.random.gauss(0, 2))
            proposal = proposal._replace(bar=_stepped(self.space.bar_sizes, proposal.bar, steps))
        share = proposal.side_share + self.random.gauss(0, 0.03 + 0.05 * reach)
        area = proposal.area * self._factor(0.03 + 0.1 * reach)
        return self._affordable(parent, proposal._replace(area=area, side_share=share))

    def _chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def _factor(self, spread: float) -> float:
        return math.exp(self.random.gauss(0, spread))

    def _balanced(self, trial: Trial) -> Proposal:
        """A proposal with about enough bars, shared so that both directions are as fully used."""
        base = trial.base
        area, share = base.steel_area, area_of(base.bars, "sides") / base.steel_area
        if trial.utilisation and min(trial.utilisation.bars) > 0.1:
            along, across = trial.utilisation.bars
            share += min(max(0.7 * math.log(across / along), -0.3), 0.3)
            utilisation = (
                max(along, across) if not 0.1 < share < 0.85 else math.sqrt(along * across)
            )
            area *= min(max(utilisation**1.4, 0.6), 1.6) * 1.01
        return Proposal(base.section, base.ties, base.bars[0].size, area, share)

    def _needed_ties(
        self, trial: Trial, proposal: Proposal, confining: float, skipped: int
    ) -> Ties | None:
        if self.space.keeps("ties") or not trial.utilisation:
            return proposal.ties
        need, shear = trial.utilisation.ties, (proposal.area / trial.base.steel_area) ** 0.7
        need = need._replace(
            along=need.along * shear,
            across=need.across * shear,
            confining=need.confining * max(confining, 1) if need.confining else confining,
        )
        ties = list(
            islice(self._options(proposal.section).meeting(trial.base, [need]), skipped + 1)
        )
        return ties[-1] if ties else proposal.ties

    def _outline(self, section: Section, reach: float) -> Section | None:
        """Width and depth often grow or shrink together."""
        common, place = self.random.gauss(0, 1) * self._chance(0.6), []
        axes = self.space.widths, self.space.depths
        for index, sizes in zip(self._places[section], axes, strict=True):
            spread = (0.5 + 0.012 * len(sizes) / 2) + 0.17 * reach**2 * (index + len(sizes) / 6)
            step = round(spread * (common + self.random.gauss(0, 0.8)))
            place.append(min(max(index + step, 0), len(sizes) - 1))
        return self.grid.get((place[0], place[1]))

    def _moved(self, proposal: Proposal, section: Section) -> Proposal:
        """The bars keep the strength or the ratio of steel, or spend what the concrete leaves."""
        wider, deeper = (
            new / old for new, old in zip(section.size, proposal.section.size, strict=True)
        )
        area = self.random.choice(
            (proposal.area / (wider * deeper), proposal.area * wider * deeper, math.inf, math.inf)
        )
        if area == self.budget == math.inf:
            area = proposal.area
        share = proposal.side_share + 0.7 * math.log(deeper / wider)
        return proposal._replace(section=section, area=area, side_share=share)

    def _other_ties(self, parent: Trial, proposal: Proposal, anew: bool) -> Ties | None:
        assert proposal.ties
        like, steel_factor = proposal.ties, 1.0
        cells = self._options(parent.base.section).cells(like)
        if anew:
            both = self._factor(0.35)
            cells = cells[0] * both * self._factor(0.1), cells[1] * both * self._factor(0.1)
            # Wider cells need more in each leg to hold the same.
            steel_factor = both * self._factor(0.15)
            size = _stepped(self.space.tie_sizes, like.size, self.random.choice((-2, -1, 0, 0, 1)))
            steel_factor *= like.size.area / size.area
            like = like.model_copy(update={"size": size})
        return self._ties(
            proposal.section,
            like,
            cells,
            steel_factor,
            parent.utilisation.ties if parent.utilisation else TieNeeds(),
        )

    def _ties(
        self,
        section: Section,
        like: Ties,
        cells: tuple[float, float],
        steel_factor: float,
        limits: TieNeeds,
    ) -> Ties | None:
        if self.space.keeps("ties"):
            return carried_over(self.space, section)
        return self._options(section).nearest(like, cells, steel_factor, limits)

    def _laid(self, proposal: Proposal) -> Pier | None:
        if not proposal.ties:
            return None
        pier = self._uniform.model_copy(update={"section": proposal.section, "ties": proposal.ties})
        share = min(max(proposal.side_share, 0.0), 0.95)
        return nearest_layout(self.space, pier, proposal.bar, proposal.area, share)

    def _affordable(self, parent: Trial, proposal: Proposal) -> Pier | None:
        """The proposed pier, with no more steel than leaves it cheaper than the budget."""
        if self.budget == math.inf or not proposal.ties:
            return self._laid(proposal)
        prices, base = self.space.rules.prices, parent.base
        # Costs here are of a uniform shaft, which the parent's own stretches put to scale.
        budget = self.budget * (cost_of(base, prices) / parent.cost if parent.plan else 1)
        bare = cost_of(
            base.model_copy(update={"section": proposal.section, "ties": proposal.ties}), prices
        )
        per_area = prices.steel * bar_mass(1.0, base.shaft_height or base.height)
        most = base.steel_area + (budget * 0.999 - bare) / per_area
        if most < self.space.steel_ratios(proposal.section)[0] * proposal.section.area:
            return None
        laid = self._laid(proposal._replace(area=min(proposal.area, most)))
        return laid if laid and cost_of(laid, prices) < budget else None


def _stepped(sizes: tuple[Bar, ...], bar: Bar, steps: int) -> Bar:
    index = sum(each.diameter < bar.diameter for each in sizes) + steps
    return sizes[min(max(index, 0), len(sizes) - 1)]
