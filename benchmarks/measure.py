"""Time and peak memory of whole commands, for the benchmarks in this folder. Needs Linux or macOS."""

import compileall
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence[str | Path]

MOFDEM = (sys.executable, "-m", "mofdem")

_MAXRSS_BYTES = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def measure(command: Command, expect: int = 0) -> Cost:
    """One run, with its output thrown away. It must exit with `expect`, or the figures mean nothing.

    A child starts with its parent's peak memory, so call this from a process that has stayed small.
    """
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != expect:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _MAXRSS_BYTES / 1e6)


def compare(commands: Mapping[str, Command], repeats: int = 3) -> dict[str, Cost]:
    """The median cost of each command. They take turns, so that a busy machine slows them alike."""
    # An installed package has its bytecode; a checkout may not.
    compileall.compile_dir(Path(__file__).resolve().parent.parent / "mofdem", quiet=1)
    rounds = [{name: measure(command) for name, command in commands.items()} for _ in range(repeats)]
    return {
        name: Cost(*map(statistics.median, zip(*(costs[name] for costs in rounds), strict=True)))
        for name in commands
    }


def table(costs: Mapping[str, Cost]) -> str:
    """A Markdown table, with times also as multiples of the first row's."""
    base = next(iter(costs.values())).seconds
    rows = [
        f"| {name} | {seconds:.2f} | {seconds / base:.2f} | {cpu_seconds:.2f} | {megabytes:.0f} |"
        for name, (seconds, cpu_seconds, megabytes) in costs.items()
    ]
    return "\n".join(
        ["| command | seconds | ratio | CPU seconds | peak MB |", "|---|---|---|---|---|", *rows]
    )
