"""Running a command in a process of its own, under caps that stop a runaway."""

import multiprocessing
import os
import resource
import signal
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from mofdem.cli.main import main

MEMORY = 1536 * 2**20
SECONDS = 30
CLOSED_PIPE = "a closed pipe"

# A server that has done the slow imports makes each process cheap.
_context = multiprocessing.get_context("forkserver")
_context.set_forkserver_preload(
    [
        *("scipy.sparse", "xmlschema", "mofdem.cli.main", "mofdem.store.loading", "mofdem.search.expander"),
        *("mofdem.compounds.inflector", "mofdem.dictionary.conversion", "mofdem.store.query", "pytest"),
    ]
)


class Ended(NamedTuple):
    code: int
    out: str
    err: str


def capped(*arguments, out=None, file_size=None, stop_at=None, limits=None):
    """`out` replaces standard output, and no file may grow past `file_size`.

    Ctrl-C comes at change number `stop_at` to a file. `limits` lowers those that take too long to reach.
    """
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder, "out")
        saved.touch()
        # A pipe, because a full disk must not cut the message short.
        errors, to_errors = _context.Pipe(duplex=False)
        settings = (dict(os.environ), out or saved, to_errors, file_size, stop_at, limits or {})
        process = _context.Process(target=_run, args=([*map(str, arguments)], *settings))
        process.start()
        to_errors.close()
        with open(errors.fileno(), encoding="utf-8", closefd=False) as stream:
            err = stream.read()
        process.join()
        assert process.exitcode >= 0, f"ended by {signal.Signals(-process.exitcode).name}"
        assert "Traceback" not in err and "out of memory" not in err, err
        return Ended(process.exitcode, saved.read_text("utf-8"), err)


def _run(arguments, environment, out, errors, file_size, stop_at, limits):
    from mofdem.base import limits as bounds

    os.environ.update(environment, MOFDEM_DEBUG="1")
    for name, value in limits.items():
        assert value < getattr(bounds, name)
        setattr(bounds, name, value)
    os.dup2(errors.fileno(), 2)
    if out == CLOSED_PIPE:
        reader, writer = os.pipe()
        os.close(reader)
    os.dup2(writer if out == CLOSED_PIPE else os.open(out, os.O_WRONLY), 1)
    sys.stdout, sys.stderr = (open(number, "w", closefd=False) for number in (1, 2))  # noqa: SIM115
    signal.alarm(SECONDS)
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    if file_size is not None:
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))
    if stop_at is not None:
        _interrupt_at(stop_at)
    sys.exit(main(arguments))


def _interrupt_at(count):
    def watch(event, details):
        nonlocal count
        changes = ("open", "os.rename", "os.mkdir", "os.rmdir", "sqlite3.connect/handle")
        if event in changes and (event == "sqlite3.connect/handle" or ".mofdem-" in str(details)):
            count -= 1
            if count == 0:
                signal.raise_signal(signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.addaudithook(watch)
