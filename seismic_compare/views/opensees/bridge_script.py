"""The OpenSeesPy script of a bridge. Users' text enters it only as quoted literals."""

from math import inf

from seismic_compare.mechanics.oscillators.yielding_bridge import post_yield_springs
from seismic_compare.mechanics.structures.bridge_frame import (
    FIXED_BEARING,
    SHEAR_MODULUS,
    SPAN_ELEMENTS,
    lengthwise_stiffness,
)
from seismic_compare.studies.bridge_modes import axis_heights
from seismic_compare.studies.dynamics.bridge_model import ShakenBridge
from seismic_compare.studies.verification.bridge_specimen import BridgeSpecimen
from seismic_compare.version import VERSION
from seismic_compare.views.opensees.frame_figures import Figures, damping_ratios, shaft_figures
from seismic_compare.views.opensees.script import copied, template
from seismic_compare.views.shapes import LEAST_SHARE


def bridge_script(specimen: BridgeSpecimen) -> str:
    whole = specimen.shaken
    shaken, modes = whole.model.shaken, whole.model.shaken.modes
    each_mode = enumerate(zip(modes.periods.tolist(), modes.participation, strict=True), 1)
    return template("bridge.py.jinja").render(
        specimen._asdict(),
        version=VERSION,
        title=f"{specimen.name or 'Bridge'}: {specimen.label}",
        direction=whole.direction,
        builders=[copied("standalone.py"), copied("standalone_bridge.py")],
        deck=deck_figures(whole),
        supports=[support_figures(whole, at) for at in range(len(whole.bridge.supports))],
        damping=damping_ratios(shaken),
        periods=[(n, T) for n, (T, share) in each_mode if n == 1 or share >= LEAST_SHARE],
        limits=[min(each.limit, 1e8) for each in shaken.hinges],
    )


def deck_figures(whole: ShakenBridge) -> Figures:
    deck, across = whole.bridge.deck, whole.direction == "transverse"
    return {
        "across": across,
        "spans": list(deck.spans),
        "elements": SPAN_ELEMENTS,
        "weight": deck.weight,
        "EA": deck.modulus * deck.area,
        "EI": deck.modulus * (deck.lateral_inertia if across else deck.vertical_inertia),
        "GJ": SHEAR_MODULUS * deck.modulus * (deck.torsion_constant or 0.0),
    }


def support_figures(whole: ShakenBridge, at: int) -> Figures:
    support, framed, shaken = (
        whole.bridge.supports[at],
        whole.built.supports[at],
        whole.model.shaken,
    )
    bearing, across = support.bearing(whole.direction), whole.direction == "transverse"
    slider = next((each for each in shaken.sliders if each.slip is framed.slip), None)
    figures: Figures = {
        "name": support.name,
        "reaction": support.reaction,
        "spring": min(post_yield_springs(whole.bridge, whole.direction)[at], FIXED_BEARING),
        "slider": (slider.stiffness, slider.strength) if slider else None,
    }
    if not framed.shaft:
        return figures
    pier, axis = whole.bridge.piers[at], axis_heights(whole.bridge)[at]
    top = framed.shaft.nodes[-1].turn
    return figures | {
        "axis": axis,
        "built_in": pier.top == "fixed",
        "rubber": 0 < (bearing.stiffness or 0) < inf,
        "lengthwise": lengthwise_stiffness(pier, framed.shaft.shaft, across),
        "couple": float(sum(load for place, load in shaken.steady if place is top)),
        "shaft": shaft_figures(framed.shaft, shaken.hinges, axis if across else pier.height, False),
    }
