"""Responses that are known exactly. Each check returns ours, and then the exact value."""

from collections.abc import Callable
from math import exp, inf, pi, sqrt

import numpy as np

from seismic_compare.inputs.records import Record
from seismic_compare.inputs.values.units import GRAVITY
from seismic_compare.mechanics.oscillators.oscillator import Backbone, Oscillator, oscillator
from seismic_compare.views.data.markdown import table
from tests import piers
from validation.dynamics import models

Pair = tuple[float, float]
# A weightless shaft 10 m tall, elastic and then level, under a deck of 6 MN.
HEIGHT, WEIGHT, CAP, BEARINGS = 10.0, 6.0, 1.5, 30.0
YIELD, STRENGTH = 0.05, 2.0
STIFFNESS, MASS = STRENGTH / YIELD, WEIGHT / GRAVITY
PERIOD = 2 * pi * sqrt(MASS / STIFFNESS)
LEVEL = Backbone(*[(YIELD, STRENGTH)] * 3)
_STEP, _ZETA = 0.005, 0.05
_DECAY = exp(-pi * _ZETA / sqrt(1 - _ZETA**2))  # in half a cycle


def plain(damping: float = 0.0, p_delta: bool = False, **more: str) -> Oscillator:
    pier = {"concrete": {"unit_weight": "0 kN/m3"}, **more}
    return oscillator(piers.structure(pier=pier), LEVEL, damping, p_delta)


def steady(acceleration: float, duration: float, step: float = _STEP) -> Record:
    return Record("steady", step, np.full(round(duration / step) + 1, acceleration))


def _period_of(motion: np.ndarray) -> float:
    at = np.flatnonzero(motion[:-1] * motion[1:] < 0)
    crossings = _STEP * (at + motion[at] / (motion[at] - motion[at + 1]))
    return float(2 * np.diff(crossings).mean())


def free_decay() -> Pair:
    pier = plain(_ZETA)
    start = pier.rest._replace(pier=0.01, deck=0.01, force=0.01 * STIFFNESS)
    history = pier.respond(steady(0, 1), start=start, history=True).history
    return -history[:, 0].min(), 0.01 * _DECAY


def step_load() -> Pair:
    return plain(_ZETA).respond(steady(0.1, 20)).peaks.deck, 0.1 * WEIGHT / STIFFNESS * (1 + _DECAY)


def resonance() -> Pair:
    ground = 0.02 * np.sin(2 * pi * np.arange(0, 60, _STEP) / PERIOD)
    ours = plain(_ZETA).respond(Record("sine", _STEP, ground)).peaks.deck
    return ours, 0.02 * WEIGHT / STIFFNESS / (2 * _ZETA)


def plastic_pulse() -> Pair:
    """A steady force F does the work F d, and the spring stores Fy (d - dy / 2)."""
    ours = plain().respond(steady(0.9 * STRENGTH / WEIGHT, 3), settle=False).peaks.deck
    return ours, YIELD / (2 * (1 - 0.9))


def plastic_residual() -> Pair:
    """A blow that reaches a ductility of 3 leaves the first unloading at 3 dy - dy 3^0.4."""
    pier = plain()
    speed = sqrt(2 * STRENGTH * (3 - 0.5) * YIELD / MASS)
    start = pier.rest._replace(pier_velocity=speed, deck_velocity=speed)
    moved, _, force = pier.respond(steady(0, 1), start=start, history=True).history.T
    at = int(np.argmax(force < 0)) - 1  # the last point on the straight line of unloading
    slope = (force[at] - force[at - 1]) / (moved[at] - moved[at - 1])
    return moved[at] - force[at] / slope, YIELD * (3 - 3**0.4)


def p_delta_period() -> Pair:
    history = plain(p_delta=True).respond(steady(0.1, 0.1), history=True).history
    return _period_of(history[100:, 0]), 2 * pi * sqrt(MASS / (STIFFNESS - WEIGHT / HEIGHT))


def overturning() -> Pair:
    """The least blow that topples the pier brings the energy to climb to Fy h / W."""
    pier, slow, fast = plain(p_delta=True), 0.0, 10.0
    for _ in range(16):
        speed = (slow + fast) / 2
        start = pier.rest._replace(pier_velocity=speed, deck_velocity=speed)
        fell = pier.respond(steady(0, 0.1), start=start, settle=False).collapsed
        slow, fast = (slow, speed) if fell else (speed, fast)
    return MASS * fast**2 / 2, STRENGTH * (STRENGTH * HEIGHT / WEIGHT - YIELD) / 2


def _mode(number: int) -> Pair:
    """From the unscaled equations, in which the deck's weight bends the pier as it moves over."""
    pier = {"concrete": {"unit_weight": "0 kN/m3"}, "cap_weight": f"{CAP} MN"}
    column = piers.structure(pier=pier, superstructure={"bearing_stiffness": f"{BEARINGS} MN/m"})
    ours = oscillator(column, LEVEL, 0.0)
    ours = ours._replace(system=ours.system._replace(bearing_dashpot=0.0))
    top = STIFFNESS - CAP / HEIGHT + BEARINGS, -BEARINGS - WEIGHT / HEIGHT
    masses = np.array([[CAP], [WEIGHT]]) / GRAVITY
    # From numpy 2.5 these come as complex numbers, even when they are real.
    squares, shapes = map(np.real, np.linalg.eig(np.array([top, (-BEARINGS, BEARINGS)]) / masses))
    which = squares.argsort()[number - 1]
    u, deck = (0.01 * shapes[:, which]).tolist()
    start = ours.rest._replace(pier=u, deck=deck, force=u * ours.system.f1 / YIELD)
    history = ours.respond(steady(0, 1), start=start, history=True).history
    return _period_of(history[:, 1]), 2 * pi / sqrt(squares[which])


def foundation_resonance() -> Pair:
    """By complex stiffnesses: the pier in series with a spring and a dashpot of 10%."""
    pier = {"concrete": {"unit_weight": "0 kN/m3"}, "foundation": {"sway": f"{STIFFNESS} MN/m"}}
    w = sqrt(STIFFNESS / 2 / MASS)
    times = np.arange(0, 60, _STEP)
    ground = 0.02 * np.sin(w * times) * np.minimum(times / 20, 1)
    ours = oscillator(piers.structure(pier=pier), LEVEL, 0.0, False).respond(
        Record("", _STEP, ground)
    )
    stiffness = 1 / (1 / STIFFNESS + 1 / (STIFFNESS * (1 + 0.2j)))
    return ours.peaks.deck, 0.02 * WEIGHT / abs(stiffness - MASS * w**2)


def energy(supports: str) -> Pair:
    """What the springs, the dashpots and the masses took, and what the ground put in."""
    pier, record = models.model(supports), models.noise(1, _STEP / 5)
    s = pier.system._replace(limit=inf, own_limit=inf)
    history = pier._replace(system=s).respond(record, history=True).history
    deck, u, force = history[: len(record.accelerations)].T
    v, deck_v = np.gradient(u, record.step), np.gradient(deck, record.step)

    def work(forces: np.ndarray, moved: np.ndarray) -> float:
        return float((forces[1:] + forces[:-1]) @ np.diff(moved) / 2)

    pier_work = work(force - s.gravity * u + s.dashpot * v, u)
    bearing_work = work(s.bearing * (deck - u) + s.bearing_dashpot * (deck_v - v), deck - u)
    kinetic = (s.mass * v[-1] ** 2 + s.deck_mass * deck_v[-1] ** 2) / 2
    supplied = work(-GRAVITY * record.accelerations, s.mass * u + s.deck_mass * deck)
    return pier_work + bearing_work + kinetic, supplied


CHECKS: dict[str, Callable[[], Pair]] = {
    "Free decay: the first trough, m": free_decay,
    "Step load: the peak, m": step_load,
    "Resonance: the steady peak, m": resonance,
    "Resonance on a damped foundation, m": foundation_resonance,
    "Elastic-plastic pulse: the peak, m": plastic_pulse,
    "Blow to a ductility of 3: where the force returns to zero, m": plastic_residual,
    "Period with P-delta, s": p_delta_period,
    "Energy that overturns, MJ": overturning,
    "Two masses with P-delta: first period, s": lambda: _mode(1),
    "Two masses with P-delta: second period, s": lambda: _mode(2),
    "Energy taken against energy put in, MJ": lambda: energy("Fixed"),
    "The same, on bearings and springs, MJ": lambda: energy("Bearings and springs"),
}


def blocks() -> dict[str, list[str]]:
    pairs = {name: check() for name, check in CHECKS.items()}
    rows = [[name, f"{b:.4g}", f"{abs(a / b - 1):.2%}"] for name, (a, b) in pairs.items()]
    return {"closed-forms": table(("Check", "Exact", "Our error"), rows, right_from=1)}
