"""The sizing of a file's designs, whether it describes a lone pier or a bridge."""

from collections.abc import Callable, Sequence

from seismic_compare.inputs.blocks.sizing import Sizing
from seismic_compare.mechanics.batch import Task
from seismic_compare.project.loading import Entry
from seismic_compare.studies.sizing.outcome import Sized, size_all


def size_entries(
    entries: Sequence[Entry],
    rules: Sizing,
    vary: frozenset[str] = frozenset(),
    one_section: bool = False,
    on_trial: Callable[[], None] = lambda: None,
) -> Task[Sequence[Sized]]:
    """A bridge always serves every variant of its design, as if with `one_section`."""
    if any(entry.design.bridge for entry in entries):
        from seismic_compare.studies.sizing.bridge.outcome import size_bridges

        return size_bridges(entries, rules, vary, on_trial)
    return size_all(entries, rules, vary, one_section, on_trial)
