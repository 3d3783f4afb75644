"""The report's page. All that its template is given is escaped, but for charts and MathML."""

from collections.abc import Sequence
from typing import Any

import jinja2

from seismic_compare.sheets.results import DesignResult
from seismic_compare.studies.dossier import Dossier
from seismic_compare.version import VERSION
from seismic_compare.views.display import Display
from seismic_compare.views.escaping import one_line
from seismic_compare.views.grouping import in_blocks
from seismic_compare.views.maths.steps import HTML, UNITS_REMARK, stages
from seismic_compare.views.plots import panels
from seismic_compare.views.report import capacity_plots, charts, diagrams, modes
from seismic_compare.views.report.bridge_page import bridge_parts
from seismic_compare.views.report.drawings import drawings
from seismic_compare.views.report.elevations import elevations
from seismic_compare.views.tables import comparison, grid, listings
from seismic_compare.views.tables.remarks import omissions, remarks

_MOST_DESIGNS = 5


def report_html(dossier: Dossier, display: Display) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("seismic_compare.views.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda item: one_line(item) if type(item) is str and "\n" not in item else item,
        trim_blocks=True,
        lstrip_blocks=True,
    )

    def tables(results: Sequence[DesignResult], skip: Sequence[str] = ()) -> list[object]:
        return [
            (block, [g for g in grid.build_grid(block, display) if g.name not in skip])
            for block in in_blocks(results, _MOST_DESIGNS)
        ]

    compared = dossier.comparison
    judged = compared.results if compared and compared.baseline else ()
    studied = [*(compared.results if compared else ()), *dossier.results]
    return environment.get_template("page.html").render(
        (bridge_parts if dossier.bridges else _pier_parts)(dossier, display),
        _=display.say,
        language=display.language,
        version=VERSION,
        dossier=dossier,
        title=[one_line(text) for text in dossier.title],
        comparison=comparison.listings(compared, display) if compared else [],
        factor_chart=charts.factor_chart(judged, display) if judged else "",
        risk_chart=charts.cost_and_risk(judged, display) if judged else "",
        diagram_size=(diagrams.WIDTH, diagrams.HEIGHT),
        tables=tables,
        remarks=lambda results: remarks(results, display),
        notes=remarks(compared.results if compared else dossier.results, display),
        omissions=omissions(studied, display),
        stages=lambda result: stages(result, display, HTML),
        units_remark=display.say(UNITS_REMARK),
    )


def _pier_parts(dossier: Dossier, display: Display) -> dict[str, Any]:
    """The names that the template of a lone pier reads."""
    scale, sections = drawings(dossier.structures, display)
    elevation_scale, sides = elevations(dossier.structures, dossier.confined, display)
    return {
        "summary": listings.summary([*dossier.results, *dossier.assessments], display),
        "scale": scale,
        "drawings": sections,
        "elevation_scale": elevation_scale,
        "elevations": sides,
        "masses": modes.masses(dossier.results, display),
        "modal_sums": modes.modal_sums(dossier.results, display),
        "mode_size": (modes.HEIGHT, modes.SWAY),
        "diagrams": diagrams.diagrams(dossier.results, display),
        "capacity_plots": capacity_plots.capacity_plots(dossier, display),
        "capacity_size": (capacity_plots.WIDTH, capacity_plots.HEIGHT),
        "undrawn": [
            result.label
            for result, line in zip(dossier.results, dossier.lines, strict=True)
            if not line
        ],
        "spectra": charts.curves(dossier.results, panels.SPECTRA, display),
        "section_chart": charts.curves(dossier.sections, panels.SECTION, display),
        "pushover_chart": charts.curves(dossier.pushovers, panels.PUSHOVER, display),
        "assessment_chart": charts.curves(dossier.assessments, panels.ASSESSMENT, display),
        "worked": [*dossier.results, *dossier.assessments],
    }
