"""Each support's reaction, and the force and movement of its bearings."""

from collections.abc import Mapping

from seismic_compare.notes import Phrase
from seismic_compare.sheets.results import Abutment
from seismic_compare.views.display import Display
from seismic_compare.views.tables.bridge_groups import Results, by_design
from seismic_compare.views.tables.grid import NOTHING, Cell
from seismic_compare.views.tables.listings import Listing, narrow_heading

KINDS = {"reaction": "force", "bearing_force": "force", "bearing_displacement": "length"}
_HEADINGS = {
    "longitudinal": (Phrase("Long. force"), Phrase("Long. movement")),
    "transverse": (Phrase("Trans. force"), Phrase("Trans. movement")),
}
_NIL = 5e-5

_Demands = list[tuple[str, Abutment]]  # Each has its direction.


def abutments_once(results: Results) -> Results:
    """One result of each analysis, since every pier's has the same abutments."""
    return list({(r.of_design, r.direction): r for r in results if r.abutments}.values())


def support_listings(results: Results, display: Display, apart: bool = False) -> list[Listing]:
    """One table holds the greatest of all designs, unless they are wanted `apart`."""
    designs = by_design(results)
    title = display.say("Supports and their bearings")
    if apart or len(designs) == 1:
        groups = {f"{title}: {name}": own for name, own in designs.items()}
    else:
        groups = {
            display.say("Supports and their bearings: the greatest of any design"): [*results]
        }
    return [
        listing
        for name, own in groups.items()
        for listing in _listings(name, Phrase("Support"), _by_support(own), display)
    ]


def bearing_listings(results: Results, display: Display) -> list[Listing]:
    """The same for one pier, with a row for each design."""
    rows = {name: _by_support(own).get(own[0].pier, []) for name, own in by_design(results).items()}
    return _listings(display.say("Bearings"), "Design", rows, display)


def _by_support(results: Results) -> dict[str, _Demands]:
    found: dict[str, _Demands] = {name: [] for each in results for name in each.supports}
    for result in results:
        demands = list(result.abutments)
        if all(key in result.values for key in KINDS):
            demands.append(Abutment(result.pier, *(result.number(key) for key in KINDS)))
        for demand in demands:
            found.setdefault(demand.name, []).append((result.direction, demand))
    return found


def _listings(
    title: str, first: str, demands: Mapping[str, _Demands], display: Display
) -> list[Listing]:
    shaken = {direction for own in demands.values() for direction, _ in own}
    columns: list[tuple[str, str, str]] = [("Reaction", "reaction", "")]
    for direction, (force, movement) in _HEADINGS.items():
        if direction in shaken:
            columns.append((force, "bearing_force", direction))
            columns.append((movement, "bearing_displacement", direction))

    def cell(own: _Demands, key: str, direction: str) -> Cell:
        numbers = [getattr(demand, key) for way, demand in own if direction in ("", way)]
        if not numbers:
            return NOTHING
        # A fixed bearing is a very stiff spring, whose movement means nothing.
        return Cell(display.number(max(numbers) if max(numbers) > _NIL else 0.0, KINDS[key]))

    if not shaken:
        return []
    headings = [narrow_heading(name, KINDS[key], display) for name, key, _ in columns]
    rows = [
        [Cell(name), *(cell(own, key, direction) for _, key, direction in columns)]
        for name, own in demands.items()
    ]
    remark = display.say("The bearings' forces are not reduced, and the bearings are not checked.")
    numeric = range(1, len(columns) + 1)
    return [Listing(title, [display.say(first), *headings], rows, numeric, remark)]
