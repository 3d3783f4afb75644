"""What the page of a bridge shows: the whole of it, and then each pier in turn."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from seismic_compare.sheets.results import Curve, DesignResult
from seismic_compare.studies.dossier import Dossier, pier_name
from seismic_compare.views.display import Display
from seismic_compare.views.grouping import grouped
from seismic_compare.views.plots import panels
from seismic_compare.views.report import bridge_drawings, charts
from seismic_compare.views.report.diagrams import Diagram, diagrams
from seismic_compare.views.report.drawings import Drawing, drawings
from seismic_compare.views.report.elevations import Elevation, elevations
from seismic_compare.views.tables import grid
from seismic_compare.views.tables.bridge_groups import by_pier, without_the_pier
from seismic_compare.views.tables.bridge_supports import support_listings
from seismic_compare.views.tables.bridge_verdicts import verdict_listings
from seismic_compare.views.tables.listings import Listing, summary

_LETTERS_ACROSS = 120


class PierPart(NamedTuple):
    name: str
    summary: Listing
    elevation_scale: int
    elevations: list[Elevation]
    scale: int
    sections: list[Drawing]
    diagrams: list[Diagram]
    results: list[DesignResult]


def bridge_parts(dossier: Dossier, display: Display) -> dict[str, Any]:
    """The names that the template of a bridge reads."""
    views: list[bridge_drawings.SideView] = []
    for label, bridge in dossier.bridges.items():
        view = bridge_drawings.side_view(label, bridge, display)
        if all(view.strips != earlier.strips for earlier in views):
            views.append(view)
    kinds = {kind for v in views for strip in v.strips for p in strip.posts for kind in p.kinds}
    spectra = [
        replace(own[0], label=label, curves={"spectrum": _unmarked(own[0])})
        for label, own in grouped(dossier.results, lambda result: result.of_design).items()
    ]
    piers = by_pier(dossier.results)
    return {
        "matrix": verdict_listings(dossier.results, display, _LETTERS_ACROSS),
        "side_views": views,
        "kinds": {k: display.say(name) for k, name in bridge_drawings.KINDS.items() if k in kinds},
        "bearings": support_listings(dossier.results, display, apart=True),
        "shapes": bridge_drawings.mode_shapes(dossier.modes, display),
        "shape_size": (bridge_drawings.MODE_WIDTH, bridge_drawings.MODE_HEIGHT),
        "spectra": charts.curves(spectra, panels.SPECTRA, display),
        "piers": [_part(name, own, dossier, display) for name, own in piers.items()],
        "worked": [each for own in piers.values() for each in _worked_in_full(own)],
    }


def _unmarked(result: DesignResult) -> Curve:
    """One period would stand for neither both directions nor all the modes."""
    return result.curves["spectrum"]._replace(marks=())


def _part(name: str, results: list[DesignResult], dossier: Dossier, display: Display) -> PierPart:
    own = [
        (structure, confined)
        for structure, confined in zip(dossier.structures, dossier.confined, strict=True)
        if structure.design and pier_name(structure.design) == name
    ]
    structures, confined = zip(*own, strict=True)
    return PierPart(
        name,
        summary(without_the_pier(results), display),
        *elevations(structures, confined, display, tallest_on_paper=55),
        *drawings(structures, display, largest_on_paper=46),
        diagrams(results, display),
        without_the_pier(results),
    )


def _worst(results: Iterable[DesignResult]) -> DesignResult:
    def gravity(result: DesignResult) -> tuple[int, float]:
        check = result.check(result.governing or "")
        return grid.gravity(result), check.ratio if check else 0.0

    return max(results, key=gravity)


def _worked_in_full(results: Sequence[DesignResult]) -> list[DesignResult]:
    """Of one pier's results: each edition's worst, and any that fails a check which that passes."""

    def failures(result: DesignResult) -> set[str]:
        return {check.quantity.key for check in result.failures}

    chosen = []
    for own in grouped(results, lambda result: result.code).values():
        chosen.append(first := _worst(own))
        seen = failures(first)
        for result in own:
            if failures(result) - seen:
                chosen.append(result)
                seen |= failures(result)
    return chosen
