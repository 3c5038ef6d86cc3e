"""Running a job of `worker.py` in a process of its own, which can be stopped while others are served."""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from mofdem.web.limits import Allowance
from mofdem.web.refusal import RefusalError

_WATCH_SECONDS = 0.02
# All that Python needs to start, and to read paths as this process does.
_INHERITED = ("SYSTEMROOT", "LD_LIBRARY_PATH", "PYTHONHOME", "PYTHONUTF8", "LANG", "LC_ALL", "LC_CTYPE")
_REMEDY = "ask for less, or use the command line, which has no such limit"


class Isolation:
    """At most `jobs` run at once. More are refused, as waiting ones would hold the server's threads."""

    def __init__(self, jobs: int) -> None:
        self._jobs, self._slots = jobs, threading.BoundedSemaphore(jobs)
        self._closed = False

    def run(self, job: str, allowance: Allowance, **arguments: object) -> Any:
        if not self._slots.acquire(timeout=1):
            raise RefusalError("busy", f"{self._jobs} long jobs are running; try again when one ends", 429)
        try:
            with tempfile.TemporaryFile() as order, tempfile.TemporaryFile() as answer:
                order.write(json.dumps([job, allowance.seconds, arguments]).encode())
                order.seek(0)
                command = [sys.executable, "-P", "-m", "mofdem.web.worker"]
                with subprocess.Popen(command, stdin=order, stdout=answer, env=_environment()) as process:
                    self._watch(process, allowance)
                answer.seek(0)
                outcome = json.load(answer)
        finally:
            self._slots.release()
        if "refusal" in outcome:
            raise RefusalError(*outcome["refusal"])
        return outcome["result"]

    def close(self) -> None:
        """Stop the jobs that are running."""
        self._closed = True

    def _watch(self, process: "subprocess.Popen[bytes]", allowance: Allowance) -> None:
        deadline = time.monotonic() + allowance.seconds
        while True:
            with suppress(subprocess.TimeoutExpired):
                if process.wait(_WATCH_SECONDS):
                    raise RefusalError("stopped", f"the job ended with the code {process.returncode}", 500)
                return
            family = _family(process.pid)
            if self._closed:
                refusal = RefusalError("stopped", "the server is shutting down", 503)
            elif time.monotonic() > deadline:
                refusal = RefusalError("limit", f"stopped after {allowance.seconds:g} seconds; {_REMEDY}")
            elif sum(map(_resident, family)) > allowance.megabytes * 10**6:
                refusal = RefusalError("limit", f"stopped at {allowance.megabytes:,} MB of memory; {_REMEDY}")
            else:
                continue
            for member in family:
                with suppress(psutil.Error):
                    member.kill()
            process.kill()
            raise refusal


def _family(pid: int) -> list[psutil.Process]:
    """On Windows, the Python of a virtual environment only launches the real one."""
    with suppress(psutil.Error):
        process = psutil.Process(pid)
        return [process, *(process.children() if os.name == "nt" else ())]
    return []


def _resident(process: psutil.Process) -> int:
    with suppress(psutil.Error):
        return process.memory_info().rss
    return 0


def _environment() -> dict[str, str]:
    kept = {name: os.environ[name] for name in _INHERITED if name in os.environ}
    return kept | {"PYTHONPATH": os.pathsep.join(str(Path(folder).resolve()) for folder in sys.path)}
