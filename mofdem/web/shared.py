"""Library objects for many requests. They have caches and connections, so threads take turns."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Generic, TypeVar

from mofdem.base.findings import Finding, Report, discard

Made = TypeVar("Made")


class Shared(Generic[Made]):
    """Made on first use. `log` gets the findings of its making."""

    def __init__(self, make: Callable[[Report], Made], log: Report) -> None:
        self._make, self._log, self._report = make, log, log
        self._lock = threading.Lock()
        self._made: Made | None = None

    @contextmanager
    def turn(self, report: Report = discard) -> Iterator[Made]:
        """The object, for this thread alone. Meanwhile its findings go to `report`."""
        with self._lock:
            if self._made is None:
                self._report = self._log
                self._made = self._make(self._relay)
            self._report = report
            yield self._made

    def _relay(self, finding: Finding) -> None:
        self._report(finding)
