"""The entry point: finds the command, and turns every outcome into an exit code."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.suggest import did_you_mean
from mofdem.cli.console import Exit

# Each is a module of this package with a `command` that returns its exit code.
COMMANDS = (
    "validate",
    "query",
    "inflect",
    "learn",
    "evaluate",
    "lookup",
    "pronounce",
    "morphemes",
    "synonyms",
    "annotate",
    "load",
    "convert",
    "stats",
)


class _Commands(click.Group):
    """Imports a command only when it is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            raise click.UsageError(f"there is no command {cmd_name}{did_you_mean(cmd_name, COMMANDS)}", ctx)
        command: click.Command = import_module(f"mofdem.cli.{cmd_name}").command
        return command


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(package_name="mofdem", message="%(prog)s %(version)s")
def _mofdem() -> None:
    """Validate, query and inflect dictionaries kept in XML."""


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding="utf-8", errors="backslashreplace", newline="\n", write_through=stream is sys.stderr
            )
    # Commands build many small objects and few cycles, so the default of 700 mostly wastes time.
    gc.set_threshold(50_000)
    # Being told to stop must clear away a half-written file, just as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        code = _run(sys.argv[1:] if arguments is None else list(arguments))
        sys.stdout.flush()
    except BrokenPipeError:
        _drop_output()
        return Exit.DONE
    except KeyboardInterrupt:
        return Exit.INTERRUPTED
    except Exception as error:
        print(_explained(error), file=sys.stderr)
        return Exit.UNUSABLE
    return code


def _run(arguments: list[str]) -> int:
    try:
        with _mofdem.make_context("mofdem", arguments) as context:
            return int(_mofdem.invoke(context))
    except click.exceptions.Exit as end:
        return end.exit_code
    except click.ClickException as error:
        error.show()
        return Exit.UNUSABLE


def _explained(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, OSError):
        _drop_output()
    if isinstance(error, MofdemError | OSError):
        return f"mofdem: {error}"
    if isinstance(error, MemoryError):
        return "mofdem: out of memory; try a smaller input"
    if os.environ.get("MOFDEM_DEBUG"):
        raise error
    return f"mofdem: internal error: {error!r}; please report it (MOFDEM_DEBUG=1 shows where)"


def _drop_output() -> None:
    """Keep Python from failing again when it flushes standard output at exit."""
    if sys.__stdout__ is not None:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())
