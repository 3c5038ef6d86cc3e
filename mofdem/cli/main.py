"""The entry point: finds the command, and turns every outcome into an exit code."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from mofdem.base.errors import InputError, MofdemError
from mofdem.cli.console import Exit

# Each is a module of this package with a function `run`.
COMMANDS = ("validate", "query", "inflect")


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        code = _run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        _drop_output()
        return Exit.DONE
    except KeyboardInterrupt:
        return Exit.INTERRUPTED
    except InputError as error:
        return _fail(str(error))
    except MofdemError as error:
        return _fail(f"mofdem: {error}")
    except OSError as error:
        _drop_output()
        return _fail(f"mofdem: {error}")
    except MemoryError:
        return _fail("mofdem: out of memory; try a smaller input")
    except Exception as error:
        if os.environ.get("MOFDEM_DEBUG"):
            raise
        return _fail(f"mofdem: internal error: {error!r}; please report it (MOFDEM_DEBUG=1 shows where)")
    return code


def _run(arguments: Sequence[str]) -> int:
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_root)
    for name in [name for name in COMMANDS if name in arguments[:1]] or COMMANDS:
        app.command(name)(import_module(f"mofdem.cli.{name}").run)
    try:
        typer.main.get_command(app).main(list(arguments), prog_name="mofdem")
    except SystemExit as end:
        # The option parser exits with 1 on a closed pipe, which would read as errors in the input.
        if isinstance(end.__context__, BrokenPipeError):
            raise end.__context__ from None
        return int(end.code or 0)
    return Exit.DONE


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"mofdem {version('mofdem')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Validate, query and inflect dictionaries kept in XML."""


def _fail(message: str) -> int:
    print(message, file=sys.stderr)
    return Exit.UNUSABLE


def _drop_output() -> None:
    """Keep Python from failing again when it flushes standard output at exit."""
    if sys.__stdout__ is not None:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())
