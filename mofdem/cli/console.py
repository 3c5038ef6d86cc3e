"""What all commands share on the way out: results, findings, progress and the exit code."""

import atexit
import gc
import io
import json
import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict
from enum import IntEnum
from typing import NamedTuple, TextIO

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, Severity
from mofdem.base.output import Writer, as_unitex_text, atomic_write, refuse_to_replace
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.base.text import TextFile

_COLOURS = {"error": "31", "warning": "33", "note": "36"}


class Exit(IntEnum):
    DONE = 0
    INPUT_ERRORS = 1
    UNUSABLE = 2
    INTERRUPTED = 130


def say(remark: str) -> None:
    """Print on standard error. The work goes on if that is full or closed."""
    try:
        print(remark, file=sys.stderr)
    except OSError:
        abandon(sys.__stderr__)


def abandon(stream: TextIO | None) -> None:
    """Keep Python from failing again when it flushes a standard stream at exit."""
    if stream is not None:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


class Tally:
    """A `Report` that prints each finding on standard error and counts them."""

    def __init__(self, as_json: bool = False) -> None:
        self._as_json = as_json
        self.counts: Counter[Severity] = Counter()

    def __call__(self, finding: Finding) -> None:
        self.counts[finding.severity] += 1
        say(json_line(asdict(finding)) if self._as_json else painted(finding, sys.stderr))

    @property
    def exit_code(self) -> Exit:
        return Exit.INPUT_ERRORS if self.counts["error"] else Exit.DONE


@contextmanager
def refusal_as_finding(tally: Tally) -> Iterator[None]:
    """An input that is refused for its errors is no wrong call: it exits with 1."""
    try:
        yield
    except InputError as error:
        if error.finding.code != "invalid":
            raise
        tally(error.finding)


def painted(finding: Finding, stream: TextIO) -> str:
    """The finding as a line, in colour if `stream` is a terminal that wants it."""
    # The classic Windows console shows escape codes as text; Windows Terminal sets WT_SESSION.
    capable = os.environ.get("TERM") != "dumb" and (os.name != "nt" or "WT_SESSION" in os.environ)
    if not (stream.isatty() and capable) or os.environ.get("NO_COLOR"):
        return str(finding)
    label = f"{finding.severity} {finding.code}"
    return str(finding).replace(label, f"\x1b[{_COLOURS[finding.severity]}m{label}\x1b[0m", 1)


def json_line(record: Mapping[str, object]) -> str:
    return json.dumps(record, ensure_ascii=False)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


class Given(NamedTuple):
    """A word or query, with the place that a finding about it names."""

    text: str
    file: str
    line: int


def placed_words(arguments: Iterable[str], report: Report, encoding: str | None) -> Iterator[Given]:
    """The words of a command line, where - stands for the lines of standard input."""
    for number, argument in enumerate(arguments, 1):
        if argument == "-":
            file = TextFile(Source("-"), encoding=encoding, report=report)
            yield from (Given(text.strip(), file.name, line) for line, text in file.lines(report))
        else:
            # Python keeps bytes that the locale cannot decode as surrogates.
            text = argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
            yield Given(text, f"argument {number}", 0)


def given_words(arguments: Iterable[str], report: Report, encoding: str | None) -> Iterator[str]:
    return (given.text for given in placed_words(arguments, report, encoding))


@contextmanager
def results(
    path: str | None, inputs: Iterable[str | None], unitex: bool = False, write: Writer = atomic_write
) -> Iterator[TextIO]:
    """The stream for a command's results: standard output, or a file that appears whole or not at all."""
    if (path is None or path == "-") and not unitex:
        yield sys.stdout
        return
    refuse_to_replace(path or "-", inputs)
    with write(path or "-") as binary:
        stream = as_unitex_text(binary) if unitex else binary
        text = io.TextIOWrapper(stream, encoding="utf-8", errors="backslashreplace", newline="\n")
        try:
            yield text
        finally:
            text.detach()


@contextmanager
def rare_collections() -> Iterator[None]:
    """The caches hold many small objects. Searching them for cycles is wasted time, above all at exit."""
    atexit.register(gc.freeze)
    usual = gc.get_threshold()
    gc.set_threshold(1_000_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@contextmanager
def progress_bar(label: str, writes_to: str | None) -> Iterator[Progress]:
    """A bar on standard error, if that is a terminal and no results scroll over it."""
    if not sys.stderr.isatty() or (writes_to in (None, "-") and sys.stdout.isatty()):
        yield silent
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True, soft_wrap=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(escape(label), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
