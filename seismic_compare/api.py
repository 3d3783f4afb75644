"""The commands as functions. Each imports its study when it is called, so importing is quick.

`pier` is a loaded pier, the path of a file, or a mapping laid out as the file is. `codes` are
editions, families or labels. `options`, such as `khc0=0.135`, are set on every selected design
whose code has them.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from seismic_compare.errors import InputError, Problem, read_argument
from seismic_compare.sheets.results import DesignResult, PairResponse, RecordResponse

if TYPE_CHECKING:
    from seismic_compare.inputs.records import Record
    from seismic_compare.project.loading import Project
    from seismic_compare.project.selection import Selection

Source: TypeAlias = "Project | str | PathLike[str] | Mapping[str, Any]"
Names: TypeAlias = "str | PathLike[str] | Iterable[str | PathLike[str]]"
Option: TypeAlias = str | float | bool


def load(path: "str | PathLike[str] | Mapping[str, Any]") -> "Project":
    """A pier, read and validated. An InputError lists every problem found."""
    from seismic_compare.project import loading

    return loading.load_mapping(path) if isinstance(path, Mapping) else loading.load(Path(path))


def check(
    pier: Source,
    codes: Names = (),
    *,
    direction: str | None = None,
    coefficient: float | None = None,
    **options: Option,
) -> list[DesignResult]:
    """The results of `seiscmp check`, one for each design."""
    from seismic_compare.project.selection import select
    from seismic_compare.studies.checking import check_designs

    return check_designs(select(_loaded(pier), _selection(codes, direction, coefficient, options)))


def size(
    pier: Source,
    codes: Names = (),
    *,
    vary: Names = (),
    one_section: bool = False,
    direction: str | None = None,
    coefficient: float | None = None,
    **options: Option,
) -> list[DesignResult]:
    """The results of `seiscmp size`: the check of each section found, or of the nearest miss."""
    from seismic_compare.mechanics.batch import run_task
    from seismic_compare.project.selection import select_entries
    from seismic_compare.studies.sizing.space import read_vary
    from seismic_compare.studies.sizing.study import size_entries

    project, chosen = _loaded(pier), _selection(codes, direction, coefficient, options)
    entries = select_entries(project, chosen, takes_a_bridge=True)
    rules, free = project.file.optional.sizing, read_vary(_names(vary))
    sized = run_task(size_entries(entries, rules, free, one_section))
    return [result for each in sized for result in each.results]


def pushover(
    pier: Source, codes: Names = (), *, model: str = "hoshikuma", direction: str | None = None
) -> list[DesignResult]:
    """The results of `seiscmp pushover`.

    Each result's `curves` hold the force against the displacement.
    """
    from seismic_compare.studies.pushover import push_over
    from seismic_compare.studies.structures import pier_by_pier

    return push_over(pier_by_pier(_loaded(pier), _selection(codes, direction)), _model(model))


def modes(pier: Source, codes: Names = (), *, direction: str | None = None) -> list[DesignResult]:
    """The results of `seiscmp modes`. Each result's `modes` are its own, longest first.

    A bridge has one result for each design and direction.
    """
    from seismic_compare.studies.modes import find_modes

    return find_modes(_loaded(pier), _selection(codes, direction))


def assess(
    pier: Source,
    codes: Names = (),
    *,
    model: str = "mander",
    p_delta: bool | None = None,
    samples: int = 100_000,
    seed: int = 0,
    direction: str | None = None,
    coefficient: float | None = None,
) -> list[DesignResult]:
    """The results of `seiscmp assess`."""
    from seismic_compare.studies.assessment import outcome
    from seismic_compare.studies.assessment.sampling import Sampling

    sampling = Sampling(_whole("samples", samples, 100, 10**9), _whole("seed", seed))
    method = outcome.Method(_model(model), p_delta, sampling)
    return outcome.assess(_loaded(pier), _selection(codes, direction, coefficient), method)


def shake(
    pier: Source,
    codes: Names = (),
    *,
    records: Names = (),
    pairs: bool | Sequence[Sequence[str | PathLike[str]]] = False,
    scale: float = 1.0,
    match: bool = False,
    ida: bool = False,
    seed: int | None = None,
    model: str = "mander",
    direction: str | None = None,
) -> list[DesignResult]:
    """The results of `seiscmp shake`. Each result's `records` hold the response to each motion.

    `pairs` is true to run both components at once, or lists pairs of files to run in that way.
    A bridge has a result for each pier and direction, and its collapses are those of the whole.
    """
    from seismic_compare.inputs.blocks.dynamics import read_scale
    from seismic_compare.studies.dynamics import outcome
    from seismic_compare.studies.dynamics.plan import Plan

    seed = None if seed is None else _whole("seed", seed)
    read, factor = _records(records, _pairs(pairs)), read_argument("scale", read_scale, scale)
    plan = Plan(_model(model), read, factor, match, ida, seed, pairs=bool(pairs))
    results = []
    for shaken in outcome.shake(_loaded(pier), _selection(codes, direction), plan):
        responses: list[RecordResponse | PairResponse] = []
        for run in shaken.runs:
            peak, residual = run.figures.peak_displacement, abs(run.final_displacement)
            own = RecordResponse(run.name, peak, residual, bool(run.cause))
            joint = run.joint
            responses.append(PairResponse(*own, joint.resultant_displacement) if joint else own)
        results.append(replace(shaken.result, records=tuple(responses)))
    return results


def compare(
    pier: Source,
    codes: Names = (),
    *,
    vary: Names = (),
    as_given: bool = False,
    baseline: str | None = None,
    yardstick: str | None = None,
    records: Names = (),
    direction: str | None = None,
    coefficient: float | None = None,
    **options: Option,
) -> list[DesignResult]:
    """The results of `seiscmp compare`: each design's governing check, cost and failure rate.

    The `yardstick` is static for a pier and dynamic for a bridge, unless it is given.
    """
    from seismic_compare.inputs.values.fields import choice
    from seismic_compare.studies.comparison import outcome
    from seismic_compare.studies.sizing.space import read_vary

    if as_given and vary:
        raise InputError(Problem("keeps the sections", "Leave vary out.", field="as_given"))
    plan = outcome.Plan(
        vary=read_vary(_names(vary)),
        as_given=as_given,
        baseline=baseline,
        yardstick=None
        if yardstick is None
        else read_argument("yardstick", choice("static", "dynamic"), yardstick),
        records=_records(records),
    )
    selection = _selection(codes, direction, coefficient, options)
    return list(outcome.compare(_loaded(pier), selection, plan).results)


def _loaded(pier: Source) -> "Project":
    return load(pier) if isinstance(pier, str | PathLike | Mapping) else pier


def _names(given: Names) -> tuple[str, ...]:
    return tuple(map(str, [given] if isinstance(given, str | PathLike) else given))


def _selection(
    codes: Names,
    direction: str | None,
    coefficient: float | None = None,
    options: Mapping[str, Option] = {},
) -> "Selection":
    from seismic_compare.project.selection import Selection

    flat = None if coefficient is None else str(coefficient)
    return Selection(_names(codes), direction, flat, {k: str(v) for k, v in options.items()})


def _whole(name: str, given: int, least: int = 0, most: int = 10**15) -> int:
    from seismic_compare.inputs.values.fields import whole

    return read_argument(name, whole(least, most), given)


def _model(name: str) -> str:
    from seismic_compare.inputs.values.fields import choice
    from seismic_compare.models.neutral import MODELS

    return read_argument("model", choice(*MODELS), name)


def _pairs(given: object) -> list[Sequence[str]]:
    if isinstance(given, bool):
        return []
    if not isinstance(given, list | tuple) or not all(
        isinstance(pair, list | tuple) and len(pair) == 2 for pair in given
    ):
        remedy = "Give True, or a list like [('first.AT2', 'second.AT2')]."
        raise InputError(Problem("is not a list of pairs of files", remedy, field="pairs"))
    return [[str(path) for path in pair] for pair in given]


def _records(given: Names, pairs: Sequence[Sequence[str]] = ()) -> "list[Record]":
    if not (paths := _names(given)) and not pairs:
        return []
    from seismic_compare.inputs.readers.records import read_paths

    return read_paths(paths, pairs=pairs)
