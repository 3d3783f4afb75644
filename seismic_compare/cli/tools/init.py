"""The `seiscmp init` command."""

import re
from importlib import resources
from pathlib import Path
from string import Template

import click

from seismic_compare.cli import options, output, saving
from seismic_compare.errors import read_argument

# By edition, or else by family: the file in examples/starters, and the units that it is in.
STARTERS = {
    "jra": ("japan", "si"),
    "jsce": ("japan", "si"),
    "aashto-1996": ("united-states-1996", "us"),
    "aashto": ("united-states", "us"),
    "caltrans": ("california", "us"),
    "ec8": ("europe", "si"),
    "nz": ("new-zealand", "si"),
}


@click.command()
@options.pier_file
@click.option(
    "--code",
    "names",
    multiple=True,
    metavar="NAME",
    help="A pier that passes this edition or family, in its country's units and bars.",
)
@click.option("--bridge", is_flag=True, help="A whole bridge of four spans, not a lone pier.")
def init(file: Path, names: tuple[str, ...], bridge: bool) -> None:
    """Write a commented pier or bridge file to start from. It never overwrites.

    \b
    Example:
      seiscmp init my-pier.yaml
      seiscmp init bent.yaml --code caltrans-2.0
      seiscmp init bridge.yaml --bridge
    """
    if len(names) > 1:  # other commands take several, and click would keep only the last
        raise click.UsageError("Give one --code. Add further codes to the file's designs.")
    if names:
        text, units = _starter(names[0])
        text = _under_a_deck(text, units) if bridge else text
    else:
        text, units = _example("bridge.yaml" if bridge else "pier.yaml"), "si"
    saving.require_writable(file, False, "It is left as it is. Name another file.")
    saving.write_file(file, text.encode("utf-8"))
    argument = "" if file == options.DEFAULT_FILE else f" {file}"
    flag = "" if units == "si" else f" --units {units}"
    output.say(f"Wrote {file}. Edit it, then run: seiscmp check{argument}{flag}")


def _example(name: str) -> str:
    return (resources.files("seismic_compare") / f"examples/{name}").read_text("utf-8")


def _under_a_deck(starter: str, units: str) -> str:
    """Three of the starter's piers, with a deck in place of its superstructure."""
    title = "# A bridge of four spans on three like piers. It is invented: put in your own."
    text = re.sub(r"(?m)^name: .*", "name: Four-span bridge", starter.partition("\n")[2], count=1)
    deck = _example(f"starters/deck-{units}.yaml")
    return f"{title}\n" + re.sub(r"(?m)^superstructure:.*\n( .*\n)+", lambda _: deck, text)


def _starter(typed: str) -> tuple[str, str]:
    from seismic_compare.codes import registry
    from seismic_compare.project.headings import read_code

    name = read_argument("--code", read_code, typed)
    code, family = registry.FAMILIES.get(name, name), registry.family_of(name)
    starter, units = STARTERS.get(code) or STARTERS[family]
    text = Template(_example(f"starters/{starter}.yaml")).substitute(code=code, family=family)
    return text, units
