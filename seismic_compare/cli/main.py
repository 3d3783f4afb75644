"""The `seiscmp` command, and the exit codes that all its subcommands share."""

import atexit
import gc
import os
import signal
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

import click

from seismic_compare.cli import signals
from seismic_compare.cli.writing import WriteFailed, guard_standard_streams
from seismic_compare.errors import AnalysisError, InputError, by_cause
from seismic_compare.version import VERSION
from seismic_compare.views.escaping import one_line, printable

_STUDIES = (
    *("check", "size", "section", "pushover", "modes"),
    *("assess", "shake", "compare", "sweep", "report"),
)
COMMANDS = ("init", *_STUDIES, "record", "export", "regress", "codes", "schema")

BAD_INPUT, UNFINISHED, CLOSED_PIPE = 2, 3, 141


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        folder = "commands" if cmd_name in _STUDIES else "tools"
        return getattr(import_module(f"seismic_compare.cli.{folder}.{cmd_name}"), cmd_name)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except InputError as error:
            for problem in by_cause(error.problems):
                click.echo(printable(f"error: {problem}"), err=True)
            _say_last("", error)
            ctx.exit(BAD_INPUT)
        except AnalysisError as error:
            if signals.received():  # A signal to the whole group also kills the workers.
                raise
            _say_last(f"error: the analysis could not finish: {error}.", error)
            ctx.exit(UNFINISHED)
        except (WriteFailed, KeyboardInterrupt, EOFError) as error:
            # click would answer the last two with "Aborted!" and exit code 1.
            ctx.exit(_report(error))


def _report(error: BaseException) -> int:
    """This says why a run stopped through no fault of its input, and gives the exit code."""
    # A library may turn the signal's exception into another, so the signal itself decides.
    number = signal.SIGINT if isinstance(error, KeyboardInterrupt) else signals.received()
    if number:
        words, code = signals.last_word(number), 128 + number
    elif isinstance(error, WriteFailed) and error.is_closed_pipe:
        words, code = "", CLOSED_PIPE
    elif isinstance(error, WriteFailed):
        words, code = f"error: {error}", BAD_INPUT
        if not hasattr(error, "__notes__"):
            words += " The result is incomplete."
    elif isinstance(error, OSError):
        place = f"{error.filename}: " if error.filename else ""
        words, code = f"error: {place}{error.strerror or error}.", BAD_INPUT
    elif isinstance(error, MemoryError):
        words, code = "error: the analysis could not finish: memory ran out.", UNFINISHED
    else:
        words = f"error: seiscmp itself failed, with {error!r}. PYTHONDEVMODE=1 shows where."
        code = UNFINISHED
        if sys.flags.dev_mode:
            sys.excepthook(type(error), error, error.__traceback__)
    _say_last(words, error)
    return code


def _say_last(words: str, error: BaseException) -> None:
    """The exception's notes say what became of the files that were being written."""
    if line := " ".join([words, *getattr(error, "__notes__", ())]).strip():
        with suppress(WriteFailed, OSError):
            click.echo(one_line(line), err=True)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="seiscmp")
def main() -> None:
    """Check a reinforced-concrete bridge pier under several seismic codes, side by side.

    Exit codes: 0 every check passed, 1 a check failed, 2 bad input or a result that cannot be
    written, 3 the analysis could not finish.

    \b
    Example:
      seiscmp init && seiscmp check
    """


def run() -> None:
    # The arrays are small, and a pool of BLAS threads takes longer to start than they do to solve.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # the search for them is slow
    # Little of what we make is cyclic, and collecting it took a fifth of a short run.
    gc.set_threshold(250_000)
    atexit.register(gc.freeze)
    # Once glibc has freed a block this large, it keeps the pages of freed arrays for the next.
    bytes(16 * 2**20)
    _spare_bytecode()
    guard_standard_streams()
    try:
        try:
            signals.listen()
            main(prog_name="seiscmp")
        finally:
            signals.hold_until_exit()
    except (Exception, signals.Stopped) as error:  # Python would exit with 1, which means NG.
        sys.exit(_report(error))


def _spare_bytecode() -> None:
    """Under a limit on file size, Python 3.11 caches half a module, which no later run can load."""
    if sys.platform != "win32":
        import resource

        if resource.getrlimit(resource.RLIMIT_FSIZE)[0] != resource.RLIM_INFINITY:
            sys.dont_write_bytecode = True
