"""Findings: what is wrong or worth knowing at one place in a user's file."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning", "note"]


@dataclass(frozen=True, slots=True)
class Finding:
    """One remark on an input. `code` is stable, `message` is for people, and line 0 is the whole file."""

    file: str
    line: int
    severity: Severity
    code: str
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.severity} {self.code}: {self.message}"


Report = Callable[[Finding], None]
"""Receives the findings of work that goes on after a fault."""


def discard(finding: Finding) -> None:
    """The `Report` of a caller who does not want findings."""
