"""The runs of a structure under pairs of components, and their scaling to failure."""

from collections.abc import Sequence
from math import copysign

import numpy as np

from seismic_compare.mechanics.oscillators.compiling import threaded
from seismic_compare.studies.dynamics.incremental import IdaCurve, scale_pair_to_failure
from seismic_compare.studies.dynamics.motions import Motion, PairedMotion, aligned
from seismic_compare.studies.dynamics.plan import Plan
from seismic_compare.studies.dynamics.runs import Figures, Joint, Run, history_of, run_chain
from seismic_compare.studies.dynamics.shakeable import Exposed
from seismic_compare.studies.dynamics.together import Verdict, worst_trial


def shake_pairs(
    both: Sequence[Exposed],
    shown: int,
    motions: Sequence[PairedMotion],
    sequence: bool,
    plan: Plan,
) -> tuple[list[Run], list[IdaCurve]]:
    """`both` are along the bridge and across it. The figures are those of the one `shown`."""
    models = [each.model for each in both]
    period, shortest = models[shown].period, min(model.period for model in models)
    motions = [each._replace(pair=aligned(each.pair, shortest)) for each in motions]
    elastic = min(model.elastic_intensity for model in models)

    def scaled(motion: PairedMotion) -> IdaCurve:
        ida_curve = scale_pair_to_failure(models, motion.pair, period, elastic, plan.scale)
        plan.advance()
        return ida_curve

    runs = _run_pairs(both, shown, motions, sequence, plan)
    return runs, threaded(scaled, motions if plan.ida else (), plan.jobs)


def _run_pairs(
    both: Sequence[Exposed], shown: int, pairs: Sequence[PairedMotion], sequence: bool, plan: Plan
) -> list[Run]:
    def chain(some: Sequence[PairedMotion]) -> list[Run]:
        trial = worst_trial([each.model for each in both], some)
        sides = [
            _stopped(each, motions, trial.verdicts)
            for each, motions in zip(both, trial.motions, strict=True)
        ]
        runs = []
        for index, pair in enumerate(some):
            verdict = trial.verdicts[min(index, len(trial.verdicts) - 1)]
            own, other = sides[shown][index], sides[1 - shown][index]
            # Each direction's own peak is found between the samples too.
            peak = max(
                verdict.resultant, own.figures.peak_displacement, other.figures.peak_displacement
            )
            residual = peak if verdict.cause else verdict.residual
            joint = Joint(
                pair.pair.name, peak, residual, verdict.utilisation, both[1 - shown], other
            )
            runs.append(own._replace(joint=joint))
            plan.advance()
        return runs

    if sequence:
        return chain(pairs)
    return [run for (run,) in threaded(chain, [[pair] for pair in pairs], plan.jobs)]


def _stopped(pier: Exposed, motions: Sequence[Motion], verdicts: Sequence[Verdict]) -> list[Run]:
    """One direction's runs, which end when the two together fail."""
    runs, verdict = run_chain(pier, motions[: len(verdicts)]), verdicts[-1]
    if not verdict.cause:
        return runs
    last = runs[-1]._replace(
        cause=verdict.cause, failed_at=verdict.failed_at, failed_pier=verdict.failed_pier
    )
    if runs[-1].failed_at is None or runs[-1].failed_at > (verdict.failed_at or 0.0):
        _, _, *series = history_of(pier, last)
        deck, own, slip, shear = (float(np.abs(each).max()) for each in series)
        whole = last.figures
        ductility = whole.ductility * own / whole.pier_deformation if own else 0.0
        figures = Figures(deck, deck, own, ductility, shear, slip, *whole.estimates)
        last = last._replace(figures=figures, final_displacement=copysign(deck, series[0][-1]))
    runs[-1] = last
    for motion in motions[len(verdicts) :]:
        runs.append(last.repeated(motion, pier.estimates(motion.record, motion.scale)))
    return runs
