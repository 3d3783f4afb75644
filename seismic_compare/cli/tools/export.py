"""The `seiscmp export` command."""

from pathlib import Path
from typing import Any

import click

from seismic_compare.cli import options, output, saving


@click.command()
@options.pier_file
@click.option("--to", type=options.one_of("opensees"), default="opensees", show_default=True)
@options.code
@click.option(
    "--direction",
    type=options.one_of("longitudinal", "transverse"),
    help="Direction of shaking.  [default: longitudinal]",
)
@click.option(
    "--model",
    type=options.one_of("hoshikuma", "mander"),
    help="For both analyses.  [default: hoshikuma to push and mander to shake, as those commands]",
)
@click.option(
    "--record", multiple=True, metavar="PATH", help="In place of the file's records. Repeatable."
)
@options.record_units
@options.target("Write it: .py.")
@options.force
def export(file: Path, target: Path | None, **flags: Any) -> None:
    """Write the pier or bridge as an OpenSeesPy script, to verify our results.

    The script runs the pushover and the time history, and prints OpenSees' results beside ours.
    It holds one design: the first, or the one that --code names. A bridge has its periods and its
    time history, in one direction.

    \b
    Example:
      seiscmp export pier.yaml --to opensees --output pier.py && python pier.py
    """
    from seismic_compare.inputs.readers.records import read_paths
    from seismic_compare.inputs.readers.records.folders import record_files
    from seismic_compare.project.loading import load, named_files
    from seismic_compare.studies.verification.bridge_specimen import BridgeSpecimen, bridge_specimen
    from seismic_compare.studies.verification.specimen import Specimen, specimen
    from seismic_compare.views.opensees.bridge_script import bridge_script
    from seismic_compare.views.opensees.script import opensees_script

    options.require_a_record_for_units(flags)
    saving.require_kind(target, ("py",), flags["force"])
    project = load(file)
    inputs = [file, *named_files(project.root, file.parent), *record_files(flags["record"])]
    saving.require_no_input(target, inputs)
    records = read_paths(flags["record"], flags["unit"], flags["step"])
    chosen = project, options.selection_from(flags), flags["model"], records
    found: BridgeSpecimen | Specimen
    if project.is_bridge:
        found = bridge_specimen(*chosen)
        label, script = found.label, bridge_script(found)
    else:
        found = specimen(*chosen)
        label, script = found.structure.label, opensees_script(found)
    if found.passed_over:
        output.say(
            f"The script is of {label}. --code and --direction choose another: "
            f"{', '.join(found.passed_over)}."
        )
    if records and project.file.optional.dynamics.records:
        output.say("dynamics.records is not used: --record replaces it.")
    for note in found.notes:
        output.say(str(note))
    if target:
        saving.save(target, script)
    else:
        output.emit(script)
