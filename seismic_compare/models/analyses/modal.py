"""The modal response spectrum, as a source of one pier's actions."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from seismic_compare.inputs.layout import Array
from seismic_compare.mechanics.members.member import Member, Station
from seismic_compare.mechanics.structures.lone_pier import LonePier
from seismic_compare.mechanics.structures.pier_modes import PierModes, combined
from seismic_compare.models.analyses import actions
from seismic_compare.models.analyses.actions import Actions, End, Envelope, ModalSum, Spectrum
from seismic_compare.models.pier import statics, stiffness
from seismic_compare.notes import Phrase
from seismic_compare.sheets import quantities as q
from seismic_compare.sheets.results import Curve, Provision, Quantity
from seismic_compare.sheets.sheet import Scratch, Sheet
from seismic_compare.sheets.sources import recalled

MODAL = Phrase("modal")
PARTICIPATION = Quantity("participation", "Share of the mass", "percent")
SHAPE = Quantity("mode_shape", "Displacement in the mode", "length")
# A mode is the shaft's own if its mean shear is below the first share of its base shear. It is
# wholly a sway, which a hinge can limit, from the second. A cantilever's two have 0.73 and 0.21.
_OWN_MODE, _SWAY = 0.3, 0.7
_AT_ONCE = 0.01  # the period at which the ground's own acceleration is read
# Shares of the largest mode's response. A tenth adds half a percent to their sum.
_WORTH_LISTING, _MATTERS = 0.02, 0.1


def provisions(clause: str) -> dict[str, Provision]:
    return {
        "modes": recalled("Modal response spectrum, combined by CQC", clause),
        "own_modes": recalled(
            "The shaft's own modes, which a hinge does not limit",
            "Priestley and Amaris, modified modal superposition",
            "The code leaves them to the designer. Which modes are the shaft's own is our reading",
        ),
    }


class Shaking(NamedTuple):
    """A spectrum, read at each mode's period and last for the rigid remainder."""

    coefficients: Array
    correlation: Array

    @classmethod
    def of(
        cls, periods: Array, correlation: Array, spectrum: Spectrum, base_is_known: bool
    ) -> "Shaking":
        unrecorded = Scratch({})
        read = [spectrum(T, base_is_known, unrecorded) for T in (*periods.tolist(), _AT_ONCE)]
        return cls(np.array(read), correlation)

    def peak(self, responses: Array) -> Array:
        return combined(responses * self.coefficients, self.correlation)


class Response(NamedTuple):
    """The sum of a pier's modes."""

    envelope: Envelope
    displacement: float

    def moment(self, station: Station) -> float:
        return float(self.envelope.moments[-station.is_top])


class ShakenPier(NamedTuple):
    """A request for a `Response`.

    `held` is each mode's moment at a free top, where the deck's twist resists its turning.
    """

    member: Member
    modes: PierModes
    shaking: Shaking
    held: Array | None = None

    @property
    def form(self) -> Hashable:
        return self.modes.moments.shape, self.member.fixed_top, self.held is None

    @staticmethod
    def solve_all(requests: Sequence["ShakenPier"]) -> list[Response]:
        members, modes, shakings, held = zip(*requests, strict=True)
        coefficients, correlation = map(np.array, zip(*shakings, strict=True))
        moments = np.array([each.moments for each in modes])
        shears = np.array([each.shears for each in modes])
        deck = np.array([each.sways[-1] for each in modes])
        twist = np.zeros_like(deck) if held[0] is None else np.array(held)
        top = -moments[:, -1] if members[0].fixed_top else twist
        heights = np.array([member.height for member in members])
        mean, shear = (moments[:, 0] + top) / heights[:, None], shears[:, 0]
        share = np.divide(mean, shear, out=np.ones_like(mean), where=shear != 0)
        sway = np.clip((share - _OWN_MODE) / (_SWAY - _OWN_MODE), 0, 1)

        def peaks(rows: Array, shares: Array | float = 1.0) -> Array:
            return combined(rows * (coefficients * np.sqrt(shares))[:, None], correlation)

        at_base, on_average, inertia = peaks(np.stack([shear, mean, shear - mean], 1), sway).T
        gain = np.divide(at_base, on_average, out=np.ones_like(at_base), where=on_average != 0)
        twisting, moved = peaks(np.stack([twist, deck], 1)).T
        envelopes = map(
            Envelope,
            (each.levels for each in modes),
            peaks(moments),
            peaks(shears),
            peaks(moments, 1 - sway),
            peaks(shears, 1 - sway),
            np.maximum(gain, 1).tolist(),
            twisting.tolist(),
            inertia.tolist(),
        )
        return list(map(Response, envelopes, moved.tolist()))


def modal_actions(
    structure: LonePier, rigidity: float, modes: PierModes, shaking: Shaking, response: Response
) -> Actions:
    member, main = structure.member, int(modes.participation.argmax())
    (envelope, moved), deck = response, structure.deck_weight
    moments = {0.0: float(envelope.moments[0]), member.shaft_height: float(envelope.moments[-1])}
    responses = np.array([modes.moments[0], modes.shears[0], modes.sways[-1]])
    others = set(_notable(responses * shaking.coefficients, _MATTERS)) - {main, len(modes.periods)}
    return Actions(
        MODAL,
        period=float(modes.periods[main]),
        coefficient=float(shaking.coefficients[main]),
        weight=stiffness.lumped_weight(deck, member.cap_weight, member.shaft_weight),
        deck_weight=deck,
        rigidity=rigidity,
        bearings=1 / structure.bearing_spring,
        base_is_known=member.base_is_known,
        shear=float(envelope.shears[0]),
        moments=moments,
        displacement=moved,
        spectral_displacement=moved,
        envelope=envelope,
        other_periods=tuple(modes.periods[sorted(others)].tolist()),
        modes=ModalSum(
            np.append(modes.periods, _AT_ONCE),
            *shaking,
            {z: modes.moments[-bool(z)] * shaking.coefficients for z in moments},
            modes.sways[-1] * shaking.coefficients,
        ),
    )


def record(
    found: Actions, modes: PierModes, shaking: Shaking, spectrum: Spectrum, ends: Sequence[End]
) -> None:
    """Each end's sheet gets the modes that matter there, and their sum."""
    method = Phrase("CQC of {count} modes and a rigid remainder", count=len(modes.periods))
    if (longest := max(found.other_periods, default=0.0)) > 1.5 * found.period:
        ends[0].sheet.basis(
            "In {direction} shaking the period shown is that of the mode with the most mass. The "
            "longest is {period:.3g} s.",
            direction=ends[0].station.member.direction,
            period=longest,
        )
    for station, sheet in ends:
        stiffness.weight_and_stiffness(
            station.member, found.deck_weight, found.rigidity, found.supports(station), sheet
        )
        sheet.take(q.PERIOD, "T", found.period, "the mode with the most mass", "modes")
        spectrum(found.period, found.base_is_known, sheet)
        statics.lever(station, found.rigidity, sheet)
        if sheet.keeps_workings:
            _record_modes(modes, shaking, -station.is_top, sheet)
        sheet.take(actions.SHEAR, "Ve", found.shear, method, "modes")
        sheet.take(actions.MOMENT, "Me", found.moment(station), method, "modes")
        sheet.take(actions.DISPLACEMENT, "Sd", found.displacement, method, "modes")


def _notable(responses: Array, share: float) -> list[int]:
    """The modes that give more than this share of what the largest gives, in any row."""
    sizes = abs(responses)
    return np.flatnonzero((sizes > share * sizes.max(axis=1, keepdims=True)).any(axis=0)).tolist()


def _record_modes(modes: PierModes, shaking: Shaking, end: int, sheet: Sheet) -> None:
    moments, shears = (
        abs(row) * shaking.coefficients for row in (modes.moments[end], modes.shears[0])
    )
    for index in _notable(np.array([moments, shears]), _WORTH_LISTING):
        number, is_mode = index + 1, index < len(modes.periods)
        name = Phrase("mode {number}", number=number) if is_mode else Phrase("the rigid remainder")
        mark = f"_{number}" if is_mode else "_r"
        with sheet.aside(f"mode_{number}_" if is_mode else "remainder_"):
            if is_mode:
                sheet.take(q.PERIOD, "T" + mark, modes.periods[index], name, "modes")
                sheet.take(PARTICIPATION, "m" + mark, modes.participation[index], name, "modes")
            sheet.take(q.ELASTIC_COEFFICIENT, "C" + mark, shaking.coefficients[index], name)
            sheet.take(actions.SHEAR, "V" + mark, shears[index], name, "modes")
            sheet.take(actions.MOMENT, "M" + mark, moments[index], name, "modes")
        if sheet.draws and is_mode and not end:
            shape = modes.sways[:-1, index] * shaking.coefficients[index]
            sheet.curve(
                Curve(f"mode_{number}", SHAPE, q.LEVEL, shape.tolist(), modes.levels.tolist())
            )
