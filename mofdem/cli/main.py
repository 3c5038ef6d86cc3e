"""The entry point: finds the command, and turns every outcome into an exit code."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

import click

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.suggest import did_you_mean
from mofdem.cli.console import Exit, abandon, say

# Each is a module of this package with a `command` that returns its exit code.
GROUPS = {
    "Dictionaries": ("validate", "query", "stats", "annotate", "convert", "load"),
    "Words": ("lookup", "synonyms", "pronounce", "morphemes"),
    "Inflection": ("inflect", "learn", "evaluate"),
    "Search": ("expand", "search"),
    "In the browser": ("serve",),
}
COMMANDS = tuple(name for names in GROUPS.values() for name in names)

_COMPLETE = "_MOFDEM_COMPLETE"


def command_named(name: str) -> click.Command:
    command: click.Command = import_module(f"mofdem.cli.{name}").command
    # This mark keeps the example on one line, where it can be copied.
    command.epilog = "\b\n" + (command.epilog or "").removeprefix("\b\n")
    return command


class _Commands(click.Group):
    """Imports a command only when it is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS and ctx.resilient_parsing:
            return None
        if cmd_name not in COMMANDS:
            raise click.UsageError(f"there is no command {cmd_name}{did_you_mean(cmd_name, COMMANDS)}", ctx)
        command = command_named(cmd_name)
        if _COMPLETE in os.environ:
            from mofdem.cli.completion import complete_paths

            complete_paths(command)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, COMMANDS))
        for title, names in GROUPS.items():
            with formatter.section(title):
                formatter.write_dl(
                    [(n.ljust(width), command_named(n).get_short_help_str(100)) for n in names]
                )


@click.group(
    cls=_Commands,
    epilog="mofdem COMMAND --help shows its options and an example.",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="mofdem", message="%(prog)s %(version)s")
def _mofdem() -> None:
    """Validate, query and inflect dictionaries kept in XML."""


def main(arguments: Sequence[str] | None = None) -> int:
    if arguments is None and sys.getfilesystemencoding() == "ascii":
        # Only a fresh start can change how Python decodes arguments and file names.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    _prepare_streams()
    # Commands build many small objects and few cycles, so the default of 700 mostly wastes time.
    gc.set_threshold(50_000)
    # Being told to stop must clear away a half-written file, just as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        code = _run(sys.argv[1:] if arguments is None else list(arguments))
        sys.stdout.flush()
    except BrokenPipeError:
        abandon(sys.__stdout__)
        return Exit.DONE
    except KeyboardInterrupt:
        return Exit.INTERRUPTED
    except Exception as error:
        say(_explained(error))
        return Exit.UNUSABLE
    return code


def _prepare_streams() -> None:
    # Python has None for a stream that the shell closed, as with >&-.
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open(mode, encoding="utf-8"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding="utf-8", errors="backslashreplace", newline="\n", write_through=stream is sys.stderr
            )


def _run(arguments: list[str]) -> int:
    if instruction := os.environ.get(_COMPLETE):
        from click.shell_completion import shell_complete

        return shell_complete(_mofdem, {}, "mofdem", _COMPLETE, instruction)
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
        abandon(sys.__stdout__)
    if isinstance(error, MofdemError | OSError):
        return f"mofdem: {error}"
    if isinstance(error, MemoryError):
        return "mofdem: out of memory; try a smaller input"
    if os.environ.get("MOFDEM_DEBUG"):
        raise error
    return f"mofdem: internal error: {error!r}; please report it (MOFDEM_DEBUG=1 shows where)"
